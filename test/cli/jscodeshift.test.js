import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { installPrettier, REPOSITORY, scratchProject } from '../support/project.js';
import { snapshot } from '../write/support.js';

const JSCODESHIFT = path.join(REPOSITORY, 'node_modules/jscodeshift');
const ALL = path.join(REPOSITORY, 'dist/transforms/all.cjs');

const FILES = {
  'package.json': '{ "name": "shop", "type": "module" }\n',
  'gettextify.config.json': '{ "exclude": ["src/old"] }\n',
  '.prettierrc': '{ "singleQuote": true, "printWidth": 50 }\n',
  'src/colors.js': "export const COLORS = ['Dark red', 'Light blue'];\n",
  'src/show.js': "import { COLORS } from './colors.js';\n\nexport const show = (id) => alert(COLORS[id]);\n",
  'src/state.js': "export const state = () => 'Order placed';\nexport const tell = () => alert(state());\n",
  'src/deep/paid.js': "import { state } from '../state.js';\nexport const isPaid = () => state() === 'Order placed';\n",
  'src/latin.js': Buffer.from("// Café\nexport const f = () => alert('The shop is closed.');\n", 'latin1'),
  'src/wide.js': Buffer.from("\uFEFFexport const f = () => alert('Each letter is wide.');\n", 'utf16le'),
  'src/old/a.js': "export const f = () => alert('This one is excluded.');\n",
  'src/vendor/b.js': "export const f = () => alert('This one is vendored.');\n",
};

const shop = () => installPrettier(scratchProject(FILES));

let applied;
function treeOfApply() {
  if (applied) return applied;
  const project = shop();
  expect(project.gettextify('apply').stdout).toContain("with the project's Prettier");
  expect(project.read('src/show.js')).toContain('_(COLORS[id])');
  expect(project.read('src/state.js')).toContain("N_('Order placed')");
  expect(project.read('src/latin.js')).toContain("_('The shop is closed.')");
  return (applied = snapshot(project.root));
}

function jscodeshift(project, transform, args, env) {
  const bin = path.join(JSCODESHIFT, 'bin/jscodeshift.js');
  const { status, stdout } = project.run(process.execPath, [bin, '--fail-on-error', '-t', transform, ...args], env);
  expect(status, stdout).toBe(0);
  return stdout;
}

test('all writes the bytes that apply writes, with three workers, and clears up after itself', async () => {
  const project = shop();
  const temporary = scratchProject({ 'cores.cjs': "require('node:os').cpus = () => Array(4).fill({});" });
  const env = { TMPDIR: temporary.root, NODE_OPTIONS: `--require ${temporary.path('cores.cjs')}` };
  const output = jscodeshift(project, ALL, ['--no-babel', 'src'], env);
  expect(snapshot(project.root)).toEqual(treeOfApply());
  expect(output).toContain('Spawning 3 workers');
  expect(output).toMatch(/vendor.b\.js skipped: vendored/);
  expect(output.match(/with the project's Prettier/g)).toHaveLength(1);
  const leftOver = () => fs.readdirSync(temporary.root).filter((name) => name.startsWith('gettextify'));
  await expect.poll(leftOver, { timeout: 30_000 }).toEqual([]);
});

test('a worker that starts when another has written gets its share of the same analysis', async () => {
  const project = shop();
  const reports = [];
  const sources = Object.keys(FILES).filter((file) => file.startsWith('src/'));
  for (const files of [sources.slice(0, 1), sources.slice(1)]) {
    const worker = fork(path.join(JSCODESHIFT, 'src/Worker.js'), [ALL], { cwd: project.root, execArgv: [] });
    worker.on('message', ({ action, msg }) => (action === 'free' ? worker.send({ files: [] }) : reports.push(msg)));
    worker.send({ files, options: {} });
    await once(worker, 'exit');
  }
  expect(snapshot(project.root)).toEqual(treeOfApply());
  expect(reports.filter((line) => line.includes("with the project's Prettier"))).toHaveLength(1);
});

test('--dry writes nothing, and --format=false leaves the layout', () => {
  const project = shop();
  const before = snapshot(project.root);
  const output = jscodeshift(project, ALL, [
    'src',
    '--no-babel',
    '--run-in-band',
    '--dry',
    '--print',
    '--format=false',
  ]);
  expect(output).toContain("export const COLORS = [N_('Dark red'), N_('Light blue')];");
  expect(snapshot(project.root)).toEqual(before);
});

test('one rule from its source, on one file, knows what other files do with its texts', () => {
  const project = scratchProject({ ...FILES, 'site/package.json': '{}', 'site/a.js': FILES['src/old/a.js'] });
  jscodeshift(project, path.join(REPOSITORY, 'transforms/ui-text.ts'), ['src/state.js', 'src/latin.js']);
  expect(project.read('src/state.js')).toBe(FILES['src/state.js']);
  expect(fs.readdirSync(project.path('site'))).toEqual(['a.js', 'package.json']);
  expect(project.read('src/latin.js')).toContain("_('The shop is closed.')");
  expect([project.exists('src/i18n.js'), fs.readFileSync(project.path('src/wide.js'))]).toEqual([
    true,
    FILES['src/wide.js'],
  ]);
});

test('a program may call a transform synchronously, also with a text that is not on disk', () => {
  const { default: transform, RULES } = createRequire(import.meta.url)(ALL);
  const project = scratchProject({ ...FILES, 'src/broken.js': 'export const = ;\n' });
  const run = (file, source = project.read(file)) => transform({ path: project.path(file), source }, {}, { dry: true });
  expect(RULES.map(({ name }) => name)).toContain('ui-text');
  expect(run('src/latin.js')).toBeInstanceOf(Buffer);
  expect(run('src/vendor/b.js')).toBeUndefined();
  expect(() => run('src/broken.js')).toThrow('src/broken.js:1:');
  for (const file of ['src/new.js', 'src/show.js'])
    expect(run(file, "export const f = () => alert('Not saved yet.');\n")).toContain("_('Not saved yet.')");
});
