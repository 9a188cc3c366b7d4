import { expect, test } from 'vitest';
import { scratchProject } from '../support/project.js';
import { snapshot } from '../write/support.js';
import { APP } from './app.js';
import { startReview } from './tmux.js';

const marked = (project) =>
  Object.keys(APP).flatMap((file) => [...project.read(file).matchAll(/_\('(.*?)'/g)].map(([, text]) => text));

test('y, n, q and y write what was accepted, and undo takes it back', async (context) => {
  const project = scratchProject(APP);
  const before = snapshot(project.root);
  const terminal = startReview(context, project);
  await terminal.shows(/\+ +if \(cart.isEmpty\) alert\(_\('Your cart is empty'\)\);/);
  expect(terminal.screen('-e')).toContain('\x1b[32m');
  await terminal.press('y n', '1 accepted · 1 rejected · 5 to go');
  await terminal.press('q', 'Write 1 change to 1 file?');
  expect(snapshot(project.root)).toEqual(before);
  await terminal.press('y', /Wrote 1 change[^]*exit 0\nicanon/);
  expect(marked(project)).toEqual(['Your cart is empty']);

  expect(project.gettextify('undo').status).toBe(0);
  expect(snapshot(project.root)).toEqual(before);
  project.gettextify('apply');
  expect(marked(project)).toContain('You are signed out');
  expect(marked(project)).not.toContain('Your cart has expired');
});

test('keys that are typed ahead count, with Enter between them or a q after the last change', async (context) => {
  const project = scratchProject(APP);
  await startReview(context, project).press('y Enter n Enter n n n n n q Enter y', 'exit 0');
  expect(marked(project)).toEqual(['Your cart is empty']);
});

test('a list settles many changes, and back takes them all back', async (context) => {
  const project = scratchProject(APP);
  const terminal = startReview(context, project);
  await terminal.press('a', /3 changes for alert\(\)[^]*is empty[^]*has expired[^]*signed out/);
  await terminal.press('n', '0 accepted · 3 rejected');
  await terminal.press('b', /0 accepted · 0 rejected[^]*Message +Your cart is empty/);
  await terminal.press('a Space A B y', /2 accepted[^]*Message +Your cart has expired/);
  await terminal.press('q y', 'exit 0');
  expect(marked(project)).toEqual(['Your cart is empty', 'You are signed out']);
});

test.for([
  ['Ctrl-C', /exit 130\nicanon/],
  ['SIGTERM', /exit 130\nicanon/],
  ['SIGKILL', 'exit 137'],
])('after %s the next run resumes, though lines have moved', async ([how, ending], context) => {
  const project = scratchProject(APP);
  const first = startReview(context, project);
  await first.press('y n', '1 accepted · 1 rejected');
  if (how === 'Ctrl-C') first.keys('C-c');
  else first.kill(how);
  await first.shows(ending);
  expect(marked(project)).toEqual([]);

  project.write('src/cart.js', `// A new line\n\n${APP['src/cart.js']}`);
  const second = startReview(context, project);
  await second.shows('1 accepted · 1 rejected · 5 to go');
  await second.press('q y', 'exit 0');
  expect(marked(project)).toEqual(['Your cart is empty']);
});

test('a file that changes during the review is not overwritten', async (context) => {
  const project = scratchProject(APP);
  const terminal = startReview(context, project);
  await terminal.press('a y q', 'Write 3 changes');
  project.write('src/user.js', `${APP['src/user.js']}// mine\n`);
  await terminal.press('y', /src\/user.js has changed since the scan[^]*exit 2/);
  expect(marked(project)).toEqual([]);
  project.gettextify('apply', '--level', 'reviewed');
  expect(marked(project)).toHaveLength(3);
  expect(project.read('src/user.js')).toContain('// mine');
});

test('a context, a comment and a new placeholder name are typed, shown and written', async (context) => {
  const project = scratchProject(APP);
  const terminal = startReview(context, project);
  await terminal.press('c basket BSpace t Enter', /Context +basket\n/);
  await terminal.press('m quny', 'Comment: quny');
  await terminal.press('Escape', 'y accept');
  await terminal.press('m Shown Space once Enter', /Comment +Shown once\n/);
  await terminal.press('y / user Enter s s', 'Goodbye, {name}!');
  await terminal.press('r 1 Enter', 'A name has only letters');
  await terminal.press('BSpace person Enter', /Message +Goodbye, \{person\}!/);
  await terminal.press('y q y', 'exit 0');
  expect(project.read('src/cart.js')).toMatch(/Shown once[^]*'basket', 'Your cart is empty'/);
  expect(project.read('src/user.js')).toContain('Goodbye, {person}!');
});

test('the editor opens at the line, and its edit is scanned', async (context) => {
  const project = scratchProject({
    ...APP,
    'edit.sh': 'echo "$1" > line; sed "s/has expired/is too old/" "$2" > next; mv next "$2"',
  });
  const terminal = startReview(context, project, { EDITOR: 'sh edit.sh' });
  await terminal.press('y e', /1 accepted[^]*Message +Your cart is too old/);
  expect(project.read('line')).toBe('+3\n');
  await terminal.press('y q y', 'exit 0');
  expect(marked(project)).toEqual(['Your cart is empty', 'Your cart is too old']);
});

test('never ask again saves rules that take effect at once', async (context) => {
  const project = scratchProject(APP);
  const terminal = startReview(context, project);
  await terminal.press('x t', /6 to go[^]*1 change fewer/);
  await terminal.press('x l', /4 to go[^]*2 changes fewer/);
  await terminal.press('x f', /3 to go[^]*"exclude"/);
  expect(JSON.parse(project.read('gettextify.config.json'))).toMatchObject({
    neverMark: ['Your cart is empty'],
    logs: ['alert'],
    exclude: ['src/cart.js'],
  });
});

test('wide and control characters, a long line, NO_COLOR and a resize leave the frame whole', async (context) => {
  const text = `Saved \x1b[2J\x1b[31m ${'保存しました 🎉 '.repeat(12)}the end`;
  const project = scratchProject({
    'a.js': `export function f(x) {\n  x.run(${'x.a, '.repeat(80)}alert('${text}'));\n}\n`,
  });
  const terminal = startReview(context, project, { NO_COLOR: '1' });
  const frame = (rows) => new RegExp(`^.*1 to go\n(.*\n){${rows - 2}}y accept.*q end\n$`);
  await terminal.shows(frame(24));
  expect(terminal.screen()).toMatch(/Message +Saved \\u001b\[2J/);
  expect(terminal.screen('-e')).not.toContain('\x1b');
  for (const [columns, rows] of [
    [50, 14],
    [140, 40],
  ]) {
    terminal.tmux('resize-window', '-x', String(columns), '-y', String(rows));
    await terminal.shows(frame(rows));
  }
});

test('without a terminal, review points to scan and apply', () => {
  const project = scratchProject(APP);
  expect(project.gettextify('review')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/gettextify scan.*gettextify apply/),
  });
});
