// Every module system runs after migration, in English and translated.
import vm from 'node:vm';
import { expect, test } from 'vitest';
import { apply } from '../../dist/index.js';
import { scratchProject } from '../support/project.js';
import { COMMAND, migrate, migrated, output, scanOf, translate } from './support.js';

const SAY = "function main() { console.log('Good morning'); }\nmain();\n";

test.each([
  ['an ES module', { 'package.json': COMMAND, 'src/main.js': SAY }, 'src/main.js'],
  ['CommonJS', { 'package.json': '{ "bin": "x" }', 'src/main.js': SAY }, 'src/main.js'],
  ['.cjs in a package of modules', { 'package.json': COMMAND, 'src/main.cjs': SAY }, 'src/main.cjs'],
  [
    '.mjs that imports CommonJS',
    {
      'package.json': '{ "bin": "x" }',
      'src/main.mjs': "import './b.js';\nconsole.error;\n",
      'src/b.js': `module.exports = 1;\n${SAY}`,
    },
    'src/main.mjs',
  ],
  [
    'no semicolons before a bracket',
    { 'package.json': '{ "bin": "x" }', 'src/main.js': "[1].forEach(() => {\n  console.log('Good morning')\n})\n" },
    'src/main.js',
  ],
  [
    'a project with an i18n.js of its own',
    { 'package.json': COMMAND, 'src/i18n.js': 'export const a = 1;\n', 'src/main.js': `import './i18n.js';\n${SAY}` },
    'src/main.js',
  ],
  [
    'every usual name taken',
    { 'package.json': COMMAND, 'src/main.js': `const _ = 1, __ = 2, gettext = 3;\n${SAY}` },
    'src/main.js',
  ],
])('%s', async (_kind, files, main) => {
  const project = await migrated(files);
  expect(output(project, '', main)).toBe('Good morning\n');
  translate(project);
  expect(output(project, 'xx', main)).toBe('«Good morning»\n');
});

test('a second migration adds to the import that the first wrote', async () => {
  const project = await migrated({ 'package.json': COMMAND, 'src/main.js': SAY });
  project.write(
    'src/main.js',
    `${project.read('src/main.js')}export const f = (n) => console.log(\`Got \${n} rows\`);\n`,
  );
  await migrate(project);
  expect(project.read('src/main.js').match(/import .*/g)).toEqual(["import { _, format } from './i18n.js';"]);
});

test("a project's own format(), or a module named Gettext, is not taken for a helper", async () => {
  const project = await migrated({
    'package.json': COMMAND,
    'src/locale/dates.js': 'export const format = () => 0;\nexport default { gettext: {} };\n',
    'src/main.js':
      "import all, { format } from './locale/dates.js';\nconst Gettext = all.gettext, gettext = all.gettext;\nconst f = (n) => console.log(`Got ${n} rows`);\nf(format(Gettext, gettext));\n",
  });
  expect(output(project)).toBe('Got 0 rows\n');
});

test("the project's gettext serves new files, and is never given null or an empty text", async () => {
  const project = await migrated({
    'package.json': COMMAND,
    'src/lib/l10n.js': "export function _(text) { return text ? `[${text.trim()}]` : 'HEADER'; }\n",
    'src/old.js': "import { _ } from './lib/l10n.js';\nexport const old = () => _('Old text');\n",
    'src/main.js':
      "const TIPS = ['Zoom in', '', null];\nfunction main() { console.log('New text'); TIPS.forEach((tip) => console.log(tip)); }\nmain();\n",
  });
  expect(output(project)).toBe('[New text]\n[Zoom in]\n\nnull\n');
  expect(project.exists('src/i18n.js')).toBe(false);
});

test('importFrom and the marker names of the configuration are used', async () => {
  const project = await migrated({
    'gettextify.config.json':
      '{ "version": 1, "importFrom": "@acme/text", "markers": { "translate": "tr", "defer": "mark" }, "displays": ["banner(2)"] }',
    'src/main.js': "const NAMES = ['First one'];\nexport const f = (i) => [banner('top', 'hello'), alert(NAMES[i])];\n",
  });
  expect(project.read('src/main.js')).toMatch(
    /import \{ tr, mark \} from '@acme\/text';[^]*\[mark\('First one'\)\][^]*banner\('top', tr\('hello'\)\)/,
  );
});

test('a plain script runs with or without the runtime, and leaves a global Underscore alone', async () => {
  const project = await migrated({
    'src/page.js': "function greet(names) { alert('Hello, ' + _.first(names) + '!'); }\n",
  });
  translate(project);
  const run = (...files) => {
    const shown = [];
    const page = vm.createContext({
      alert: (text) => shown.push(text),
      _: { first: (list) => list[0] },
      navigator: { languages: ['xx'] },
    });
    for (const code of [...files.map((file) => project.read(file)), "greet(['Ada'])"]) vm.runInContext(code, page);
    return shown;
  };
  expect(run('src/page.js')).toEqual(['Hello, Ada!']);
  expect(run('src/i18n-catalogs.js', 'src/i18n.js', 'src/page.js')).toEqual(['«Hello, Ada!»']);
  expect(run('src/i18n.js', 'src/i18n-catalogs.js', 'src/page.js')).toEqual(['«Hello, Ada!»']);
});

test.each([
  ["define(['more', 'unnamed'], function (more) {\n  alert('Good morning' + more);\n});\n"],
  ["define(function (require) {\n  alert('Good morning' + require('more'));\n});\n"],
  ["define(function () {\n  alert('Good morning' + '!');\n});\n"],
])('AMD: %s', async (code) => {
  const project = await migrated({ 'src/page.js': code });
  translate(project);
  const shown = [];
  const modules = { more: '!' };
  const page = vm.createContext({ alert: (text) => shown.push(text), navigator: { languages: ['xx'] } });
  page.define = Object.assign(
    (...args) => {
      const [exports, require] = [{}, (name) => modules[name]];
      const given = Array.isArray(args[0])
        ? args[0].map((name) => (name === 'exports' ? exports : require(name)))
        : [require, exports];
      const defined = args.at(-1)(...given) ?? exports;
      modules['./i18n'] ??= defined;
    },
    { amd: {} },
  );
  for (const file of ['src/i18n.js', 'src/i18n-catalogs.js', 'src/page.js']) vm.runInContext(project.read(file), page);
  expect(shown).toEqual(['«Good morning!»']);
});

test('the library applies only the chosen changes, with a context, a comment and a new placeholder name', async () => {
  const project = scratchProject({
    'src/main.js':
      "const SIZES = ['Small size'];\nexport const f = (a, i) => [alert('Left alone'), alert(`Hello ${a}`), alert(SIZES[i])];\n",
  });
  const result = await scanOf(project);
  const [table, , sentence] = result.changes;
  apply(result, [
    { change: table, tweaks: { context: 'paper' } },
    { change: sentence, tweaks: { comment: 'a */ person', rename: { a: 'who' } } },
  ]);
  expect(project.read('src/main.js')).toBe(
    [
      "import { _, C_, NC_, format } from './i18n.js';",
      '',
      "const SIZES = [NC_('paper', 'Small size')];",
      "export const f = (a, i) => [alert('Left alone'), alert(/* TRANSLATORS: a * / person */ format(_('Hello {who}'), { who: a })), alert(C_('paper', SIZES[i]))];\n",
    ].join('\n'),
  );
});
