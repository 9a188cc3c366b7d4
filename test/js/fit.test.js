// What is written fits the project: its imports, its package, its linter and its frameworks.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { apply, scan } from '../../dist/index.js';
import { scratchProject } from '../support/project.js';
import { output, proposed, translate } from './support.js';

const SAY = "export const say = () => alert('Good morning');\n";
const FILL = 'export const fill = (who) => alert(`Good morning, ${who}`);\n';

async function applied(files) {
  const project = scratchProject(files);
  const migrate = async () => {
    const result = await scan({ directory: project.root });
    return proposed(result).length > 0 ? apply(result, proposed(result)) : undefined;
  };
  const plan = await migrate();
  expect(plan.dropped).toEqual([]);
  expect(await migrate()).toBeUndefined();
  const runtimes = fs.readdirSync(project.root, { recursive: true }).filter((file) => /(^|\/)i18n\.\w+$/.test(file));
  return { ...project, advice: plan.advice.join('\n'), runtimes: runtimes.sort() };
}

const headOf = (project, file) => project.read(file).replace(/\n*(export|module\.exports)[^]*/, '');

test("an import takes the project's alias, order, groups and braces, and a later one adds to it", async () => {
  const project = await applied({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/core/a.ts': 'export const a = 1, B = 2, c = 3;\n',
    'src/util/z.ts': 'export const z = 1;\n',
    'src/ui/near.ts': 'export const near = 1;\n',
    'src/ui/one.ts': `import {a, B} from 'first';\n\nimport {B as b, c} from '@/core/a';\n// Why.\nimport {z} from '@/util/z';\n\nimport {near} from './near';\n\n${SAY}`,
    'src/ui/two.ts': `import {a, B} from 'first';\nimport 'second';\n\nimport {near} from './near';\n\n${FILL}`,
  });
  expect(headOf(project, 'src/ui/one.ts')).toContain("from '@/core/a';\nimport {_} from '@/i18n';\n// Why.\n");
  expect(project.read('src/ui/two.ts')).toContain("\n\nimport {_, format} from '@/i18n';\n");
  expect(project.read('src/ui/two.ts')).toContain('{who})');
  expect(project.read('src/i18n.ts')).toContain("from './i18n-catalogs';");

  project.write(
    'src/ui/one.ts',
    `${project.read('src/ui/one.ts')}${FILL}const TIPS = ['Zoom in'];\nexport const tip = (at) => alert(TIPS[at]);\n`,
  );
  const again = await scan({ directory: project.root });
  apply(again, proposed(again));
  expect(project.read('src/ui/one.ts').match(/.*i18n.*/g)).toEqual(["import {_, format, N_} from '@/i18n';"]);
});

test('an alias that does not reach the runtime is not used, and a require goes among the others', async () => {
  const project = await applied({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/core/*": ["./src/core/*"] } } }',
    'src/core/a.ts': 'export const a = 1;\n',
    'src/ui/one.ts': `import { a } from '@/core/a';\n\n${SAY}`,
    'tool/b.js': 'module.exports = 1;\n',
    'tool/run.js':
      "const fs = require('fs');\nconst b = require('./b');\n\nmodule.exports = () => alert('Good night', fs, b);\n",
  });
  expect(headOf(project, 'src/ui/one.ts')).toBe("import { a } from '@/core/a';\nimport { _ } from '../i18n';");
  expect(headOf(project, 'tool/run.js')).toMatch(/require\('.\/b'\);\nconst \{ _ \} = require\('.\/i18n'\);$/);
});

test.each([
  ['a folder of routes', { dependencies: { next: '16' } }, ['src/pages/a.js', 'src/pages/shop/b.js'], ['src/i18n.js']],
  ["Next's app folder", { dependencies: { next: '16' } }, ['app/a.js'], ['i18n.js']],
  ['a folder of commands', {}, ['lib/commands/a.js'], ['lib/i18n.js']],
  ['scripts beside the sources', {}, ['src/a.js', 'scripts/b.js'], ['src/i18n.js']],
  ['one .mjs script', { type: undefined }, ['app/a.ts', 'scripts/b.mjs'], ['app/i18n.ts', 'scripts/i18n.mjs']],
  ['a served folder', {}, ['server.js', 'public/js/a.js'], ['i18n.js', 'public/js/i18n.js']],
  ['a list of files', { files: ['bin', 'core/'] }, ['bin/a.js', 'core/b.js'], ['bin/i18n.js']],
])('the place of the runtime, with %s', async (_kind, manifest, sources, runtimes) => {
  const files = Object.fromEntries(sources.map((file) => [file, SAY]));
  expect(
    (await applied({ 'package.json': JSON.stringify({ type: 'module', ...manifest }), ...files })).runtimes,
  ).toEqual(runtimes);
});

test('a library that lists its files one by one ships the runtime, in a domain of its own', async () => {
  const manifest = (files) =>
    `{\n\t"name": "@acme/dates",\n\t"type": "module",\n\t"exports": "./index.js",\n\t"files": [\n\t\t${files}\n\t]\n}\n`;
  const project = await applied({ 'package.json': manifest('"index.js"'), 'index.js': SAY });
  expect(project.read('package.json')).toBe(manifest('"index.js",\n\t\t"i18n.js",\n\t\t"i18n-catalogs.js"'));
  expect(project.read('i18n.js')).toContain("DOMAIN = 'acme-dates';\nconst IS_LIBRARY = true;");
});

test('in a monorepo each runtime has its own messages, test helpers have none, and together they translate', async () => {
  const manifest = (name) => JSON.stringify({ name, type: 'module', exports: './index.js', bin: 'index.js' });
  const project = await applied({
    'package.json': '{ "private": true, "workspaces": ["src/*"] }',
    'src/core/package.json': manifest('core'),
    'src/core/index.js': "export const open = () => console.log('The gate is open');\n",
    'src/cli/package.json': manifest('cli'),
    'src/cli/index.js':
      "import { open } from '../core/index.js';\nconst main = () => { open(); console.log('Walk in'); };\nmain();\n",
    'src/test-utils/package.json': manifest('test-utils'),
    'src/test-utils/index.js': "export const fake = () => console.log('This is only a test');\n",
  });
  expect(project.runtimes).toEqual(['src/cli/i18n.js', 'src/core/i18n.js']);
  translate(project);
  expect(project.read('src/core/i18n-catalogs.js')).not.toContain('Walk in');
  expect(project.read('src/cli/i18n-catalogs.js')).not.toContain('The gate');
  expect(output(project, 'xx', 'src/cli/index.js')).toBe('«The gate is open»\n«Walk in»\n');
});

test('apply names the lint setting that a marker needs, and what to wire up', async () => {
  const table = "const TIPS = ['Zoom in'];\nexport const tip = (at) => alert(TIPS[at]);\n";
  const adviceWith = async (manifest, more) =>
    (await applied({ 'package.json': JSON.stringify(manifest), 'src/a.js': table, ...more })).advice;
  const rules = (setting) => ({ 'eslint.config.js': `export default [{ rules: { 'new-cap': ${setting} } }];` });
  expect(await adviceWith({ devDependencies: { xo: '1' } })).toContain("capIsNewExceptions: ['N_']");
  expect(await adviceWith({}, rules("'error'"))).toContain('new-cap');
  expect(await adviceWith({}, rules("['error', { capIsNewExceptions: ['N_'] }]"))).toBe('');
  expect(await adviceWith({ dependencies: { express: '5', electron: '38' } })).toMatch(
    /withLanguage[^]*getPreferredSystemLanguages/,
  );
});
