// The example server is migrated and built, and two clients then talk to it at once over loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import readline from 'node:readline';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { filesIn, migrate, removeLocale, sh, translate } from '../c/support.js';
import { REPOSITORY } from '../support/project.js';
import { needTools } from '../support/tools.js';

afterAll(removeLocale);

const linesOf = (input) => readline.createInterface({ input })[Symbol.asyncIterator]();

/** Gives a function that sends commands and reads so many lines of the reply. */
async function connect(port) {
  const socket = net.connect(port, '127.0.0.1');
  onTestFinished(() => socket.destroy());
  const lines = linesOf(socket);
  await once(socket, 'connect');
  expect((await lines.next()).value).toBe('Welcome to the harbour.');
  return async (commands, count = 1) => {
    socket.write(`${commands}\n`);
    const reply = [];
    while (reply.length < count) reply.push((await lines.next()).value);
    return reply.join('\n');
  };
}

test('each client is answered in its own language, and commands and the saved game stay English', async (context) => {
  needTools(context, 'g++');
  const { project } = await migrate(filesIn(path.join(REPOSITORY, 'examples/cpp-server/src')));
  expect(project.read('src/world.cpp')).toContain('{ N_("Red") },');
  translate(context, project);
  const flags = `-std=c++17 -pthread -Wall -Wextra -Werror -DLOCALEDIR='"locale"' -DI18N_CLIENT_LANGUAGES`;
  sh(project, `g++ ${flags} -o server src/*.cpp`);
  const server = spawn('./server', ['0'], {
    cwd: project.root,
    env: { LC_ALL: 'C' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => server.kill());
  const port = Number(/\d+$/.exec((await linesOf(server.stdout).next()).value));

  const [finn, briton] = await Promise.all([connect(port), connect(port)]);
  expect(await finn('language fi\npaint 2')).toBe('«The color is: »«Yellow»');
  expect(await briton('paint 2')).toBe('The color is: Yellow');
  expect(await Promise.all([finn('take Lantern\nbag', 2), briton('bag')])).toEqual([
    expect.stringMatching(/^«Taken: «?Lantern»?»\n«You carry 1 thing, 1.50 kg in all.»$/),
    'You carry 0 things, 0.00 kg in all.',
  ]);
  expect(await finn('save\nhelp', 2)).toBe('«The game is saved.»\nlook     «describe this place»');
  expect(project.read('game.sav')).toBe('Saved Game\nItem Lantern\n');
});
