// The command in a real terminal, which util-linux's `script` supplies.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';

const CTRL_C = '\x03';
const SMALL = { 'a.js': "export const warn = () => alert('The file is too large.');\n" };

/** Runs to the end, and presses Ctrl-C once `interruptOn` is on the screen. */
async function inTerminal(context, project, args, interruptOn) {
  needTools(context, 'script');
  const env = { ...process.env, TERM: 'xterm', SHELL: '/bin/sh', NODE: process.execPath, CLI };
  const terminal = spawn('script', ['-qfec', `stty rows 30 cols 100; exec "$NODE" "$CLI" ${args}`, '/dev/null'], {
    cwd: project.root,
    env,
  });
  onTestFinished(() => terminal.kill());
  let output = '';
  terminal.stdout.on('data', (chunk) => {
    const wasShown = output.includes(interruptOn);
    output += chunk;
    if (interruptOn && !wasShown && output.includes(interruptOn)) terminal.stdin.write(CTRL_C);
  });
  const [status] = await once(terminal, 'close');
  return { status, output };
}

test('with no command, it reviews', async (context) => {
  const project = scratchProject(SMALL);
  const { output } = await inTerminal(context, project, '', 'too large');
  expect(output).toMatch(/reject/i);
  expect(project.read('a.js')).toBe(SMALL['a.js']);
});

test('with no command but a format, it scans', async (context) => {
  const { status, output } = await inTerminal(context, scratchProject(SMALL), '--format diff');
  expect(status).toBe(0);
  expect(output).toContain('+++ b/a.js');
});

test('a long run shows progress, and Ctrl-C stops it with nothing written', async (context) => {
  const text = 'function step(a) { return a.map((b) => ({ b, c: b + 1 })); }\n'.repeat(1500);
  const project = scratchProject({
    ...SMALL,
    ...Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`src/${index}.js`, text])),
  });
  const { status, output } = await inTerminal(context, project, 'apply', ' of 201');
  expect(status).toBe(130);
  expect(output).toMatch(/Reading files: \d+ of 201/);
  expect(output).not.toMatch(/error|\n\s+at /i);
  expect(fs.readdirSync(project.root)).toEqual(['a.js', 'src']);
  expect(project.read('a.js')).toBe(SMALL['a.js']);
});
