import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import * as prettier from 'prettier';
import { describe, expect, test } from 'vitest';
import { cHeader } from '../../src/runtime/c-header.ts';
import { isGeneratedRuntime } from '../../src/runtime/js.ts';
import { readStamp, stamp } from '../../src/sources/stamp.ts';
import { appProject, configWith, outputOf, poOf, runtimeFiles } from '../catalog/support.js';
import { scratchProject } from '../support/project.js';

const GENERATED = {
  ...runtimeFiles({ moduleSystem: 'umd', extension: '.cjs', declarations: true, jsxLibrary: 'preact' }),
  ...runtimeFiles({ extension: '.ts', jsxLibrary: 'react', importEnding: '' }),
  'src/i18n.h': cHeader(configWith()),
};
const CURRENT = Object.fromEntries(Object.entries(GENERATED).filter(([file]) => !file.includes('-catalogs')));
const older = (text) => stamp(`${text.slice(text.indexOf('\n') + 1)}/* since removed */\n`);

test('only a stamped file counts as generated', () => {
  expect(Object.values(GENERATED).every(isGeneratedRuntime)).toBe(true);
  expect(isGeneratedRuntime('// gettextify-ignore-file\nexport const _ = (text) => text;')).toBe(false);
});

test("a formatter's work is no edit, and it leaves compiled catalogs as they are", async () => {
  const project = appProject({ ...GENERATED, 'po/pl.po': poOf({ Open: `It's "${'open '.repeat(30)}"` }) });
  outputOf(project.gettextify('compile'));
  const options = { semi: false, useTabs: true, printWidth: 60, arrowParens: 'avoid', trailingComma: 'none' };
  for (const file of Object.keys(GENERATED).filter((name) => !name.endsWith('.h'))) {
    for (const style of [options, {}]) {
      const formatted = await prettier.format(project.read(file), { ...style, filepath: file });
      if (file in CURRENT) expect(readStamp(formatted).edited, file).toBe(false);
      else expect(formatted).toBe(project.read(file));
    }
  }
});

test('ESLint finds neither a problem nor an idle comment in a generated file', () => {
  for (const [file, text] of Object.entries({
    ...runtimeFiles(),
    ...runtimeFiles({ moduleSystem: 'umd', extension: '.js' }),
  }))
    for (const rules of [{}, { 'no-undef': 'error', quotes: 'error' }])
      expect(
        new Linter().verify(text, { rules, linterOptions: { reportUnusedDisableDirectives: 'error' } }),
        file,
      ).toEqual([]);
});

test('pristine files of every kind are upgraded, and keep their catalogs and line ends', () => {
  const project = appProject({
    ...Object.fromEntries(Object.entries(CURRENT).map(([file, text]) => [file, older(text).replaceAll('\n', '\r\n')])),
    'po/pl.po': poOf({ Open: 'Otwarte' }),
  });
  outputOf(project.gettextify('compile'));
  expect(outputOf(project.gettextify('runtime')).match(/upgraded/g)).toHaveLength(Object.keys(CURRENT).length);
  for (const [file, text] of Object.entries(CURRENT))
    expect(project.read(file), file).toBe(text.replaceAll('\n', '\r\n'));
  expect(project.read('src/i18n-catalogs.ts')).toContain('Otwarte');
  expect(outputOf(project.gettextify('runtime'))).not.toContain('upgraded');
});

test('edits are never lost', () => {
  const edited = `${older(CURRENT['src/i18n.ts'])}export const mine = 1;\n`;
  const project = appProject({
    'src/i18n.ts': edited,
    'src/i18n.h': older(CURRENT['src/i18n.h']),
    'src/i18n.ts.orig': 'earlier',
  });
  expect(project.gettextify('runtime')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('edits in src/i18n.ts,'),
  });
  expect(outputOf(project.gettextify('runtime', '--diff'))).toContain('-export const mine = 1;');
  expect([project.read('src/i18n.ts'), project.read('src/i18n.h')]).toEqual([edited, older(CURRENT['src/i18n.h'])]);
  outputOf(project.gettextify('runtime', '--force'));
  expect(['src/i18n.ts', 'src/i18n.ts.orig', 'src/i18n.ts.orig.2'].map(project.read)).toEqual([
    CURRENT['src/i18n.ts'],
    'earlier',
    edited,
  ]);
});

test('compile writes only the catalogs, and undo works after it', () => {
  const main = "function main() { console.log('Open the door'); }\nmain();\n";
  const project = appProject({
    'package.json': '{ "bin": "src/main.js" }',
    'src/main.js': main,
    'po/pl.po': poOf({ 'Open the door': 'Otwórz' }),
  });
  outputOf(project.gettextify('apply'));
  const runtime = project.read('src/i18n.js');
  const run = () => outputOf(project.run('node', ['src/main.js'], { LANGUAGE: 'pl' }));
  expect(run()).toBe('Open the door\n');
  outputOf(project.gettextify('compile'));
  expect([run(), project.read('src/i18n.js')]).toEqual(['Otwórz\n', runtime]);
  outputOf(project.gettextify('undo'));
  expect([fs.readdirSync(project.path('src')), project.read('src/main.js')]).toEqual([['main.js'], main]);
});

test('a runtime from a newer version is refused', () => {
  const project = appProject({
    'src/i18n.ts': CURRENT['src/i18n.ts'].replace(/runtime \d+,/, 'runtime 99,'),
    'po/pl.po': poOf({}),
  });
  for (const command of ['runtime', 'compile'])
    expect(project.gettextify(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('newer gettextify'),
    });
});

test("compile leaves alone a nested project's runtime, and a file of the user's that has the catalogs' name", () => {
  const project = appProject({
    'inner/gettextify.config.json': '{}',
    'inner/i18n.ts': CURRENT['src/i18n.ts'],
    'src/i18n.ts': CURRENT['src/i18n.ts'],
    'src/i18n-catalogs.ts': 'export const mine = 1;\n',
    'po/pl.po': poOf({ Open: 'Otwórz' }),
  });
  for (const command of ['compile', 'runtime'])
    expect(project.gettextify(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did not write it'),
    });
  expect([project.exists('inner/i18n-catalogs.ts'), project.read('src/i18n-catalogs.ts')]).toEqual([
    false,
    'export const mine = 1;\n',
  ]);
});

describe('what the first release wrote', () => {
  function released(kind) {
    const project = scratchProject();
    fs.cpSync(path.join(import.meta.dirname, 'fixtures/version-1', kind), project.root, { recursive: true });
    return project;
  }

  test.each(['esm', 'cjs'])('%s is compiled into, and upgraded with its catalogs', (kind) => {
    const project = released(kind);
    const run = () => outputOf(project.run('node', ['src/main.js'], { LANGUAGE: 'fi' }));
    project.write('po/fi.po', project.read('po/fi.po').replace('{n} tilausta', '{n} kpl'));
    outputOf(project.gettextify('compile'));
    expect([run(), project.exists('src/i18n-catalogs.js')]).toEqual(['Kauppa on auki tänään\n2 kpl\n', false]);
    outputOf(project.gettextify('runtime'));
    expect([run(), readStamp(project.read('src/i18n.js')).version]).toEqual(['Kauppa on auki tänään\n2 kpl\n', 2]);
  });

  test('a TypeScript runtime imports its catalogs as the project imports it', () => {
    const project = released('ts');
    outputOf(project.gettextify('runtime'));
    expect(project.read('src/i18n.ts')).toContain("from './i18n-catalogs';");
    expect(project.read('src/i18n-catalogs.ts')).toContain('Hei ');
  });

  test('one that has lost its marks is named', () => {
    const project = released('esm');
    project.write('src/i18n.js', project.read('src/i18n.js').replace('// gettextify-catalogs-end', ''));
    expect(project.gettextify('compile')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('src/i18n.js: has lost'),
    });
  });

  test.each([
    ['is upgraded', '', './i18n.js'],
    ['is left with its edits', '// mine\n', './gettext/i18n.js'],
  ])('a runtime that lacks a helper %s', (_outcome, edit, source) => {
    const project = released('esm');
    project.write('src/i18n.js', project.read('src/i18n.js') + edit);
    project.write(
      'src/view.js',
      "import { html } from 'lit';\nexport const view = (who) => html`<p>Signed in as ${who}</p>`;\n",
    );
    outputOf(project.gettextify('apply'));
    expect(project.read('src/view.js')).toContain(`formatParts } from '${source}'`);
    expect(project.read(path.join('src', source))).toContain('function formatParts');
    expect(project.read('src/i18n.js').endsWith(edit)).toBe(true);
    expect(outputOf(project.run('node', ['src/main.js'], { LANGUAGE: 'fi' }))).toContain('Kauppa');
  });
});
