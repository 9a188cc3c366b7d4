// The library and the transforms run inside another program, whose V8 flags are its own.
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, scratchProject } from '../support/project.js';

/** The tag of cached code is a hash of the flags, among other things. */
const HOST = `
import fs from 'node:fs';
import { createRequire } from 'node:module';
import v8 from 'node:v8';
const before = v8.cachedDataVersionTag();
const { scan } = await import(${JSON.stringify(path.join(REPOSITORY, 'dist/index.js'))});
const transform = createRequire(import.meta.url)(${JSON.stringify(path.join(REPOSITORY, 'dist/transforms/all.cjs'))});
const { changes } = await scan({ paths: ['src'] });
const output = transform.default({ path: 'src/a.js', source: fs.readFileSync('src/a.js', 'utf8') }, {}, { dry: true });
const messages = changes.flatMap(({ entries }) => entries.map(({ message }) => message));
console.log(JSON.stringify({ messages, output, areFlagsKept: v8.cachedDataVersionTag() === before }));
`;

const FILES = {
  'package.json': '{ "name": "shop", "type": "module" }\n',
  'host.js': HOST,
  'src/a.js': "export const show = () => alert('Your order was saved.');\n",
  'src/b.c': '#include <stdio.h>\nvoid show(void) { puts("Your order was sent."); }\n',
};

test.each([[[]], [['--freeze-flags-after-init']]])('scan() and a transform leave the flags alone: node %j', (flags) => {
  const { status, stdout, stderr } = scratchProject(FILES).run(process.execPath, [...flags, 'host.js']);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    messages: ['Your order was saved.', 'Your order was sent.'],
    output: expect.stringContaining("_('Your order was saved.')"),
    areFlagsKept: true,
  });
});

test('the command runs with frozen flags too', () => {
  const cli = path.join(REPOSITORY, 'bin/gettextify.js');
  const { status, stdout } = scratchProject(FILES).run(process.execPath, ['--freeze-flags-after-init', cli, 'src']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Your order was sent.')]);
});
