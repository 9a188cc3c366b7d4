import { expect, test } from 'vitest';
import { cHeader } from '../../src/runtime/c-header.ts';
import { isGeneratedRuntime } from '../../src/runtime/js.ts';
import { stamp } from '../../src/sources/stamp.ts';
import { appProject, configWith, outputOf, poOf, runtimeFiles } from '../catalog/support.js';

const CURRENT = {
  ...runtimeFiles({ moduleSystem: 'umd', extension: '.cjs', declarations: true, jsxLibrary: 'preact' }),
  ...runtimeFiles({ extension: '.ts', jsxLibrary: 'react' }),
  'src/i18n.h': cHeader(configWith()),
};
const older = (text) => stamp(`${text.slice(text.indexOf('\n') + 1)}/* since removed */\n`);

test('only a stamped file counts as generated', () => {
  expect(Object.values(CURRENT).every(isGeneratedRuntime)).toBe(true);
  expect(isGeneratedRuntime('// gettextify-ignore-file\nexport const _ = (text) => text;')).toBe(false);
});

test('pristine files of every kind are upgraded, and keep their catalogs and line ends', () => {
  const project = appProject({
    ...Object.fromEntries(Object.entries(CURRENT).map(([file, text]) => [file, older(text).replaceAll('\n', '\r\n')])),
    'po/pl.po': poOf({ Open: 'Otwarte' }),
  });
  outputOf(project.gettextify('compile'));
  expect(outputOf(project.gettextify('runtime')).match(/upgraded/g)).toHaveLength(Object.keys(CURRENT).length);
  for (const [file, text] of Object.entries(CURRENT))
    expect(project.read(file).replace(/^addCatalog.*\r\n/m, ''), file).toBe(text.replaceAll('\n', '\r\n'));
  expect(project.read('src/i18n.ts')).toContain('Otwarte');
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

test('compile keeps edits, and an edited runtime that is current is left alone', () => {
  const project = appProject({
    'src/i18n.ts': `// Licence\n${CURRENT['src/i18n.ts']}export const mine = 1;\n`,
    'po/pl.po': poOf({ Open: 'Otwórz' }),
  });
  outputOf(project.gettextify('compile'));
  expect(outputOf(project.gettextify('runtime'))).toBe('src/i18n.ts: up to date, with your edits\n');
  expect(project.read('src/i18n.ts')).toMatch(/^\/\/ Licence[^]*Otwórz[^]*mine = 1;\n$/);
});

test('a runtime from a newer version is refused', () => {
  const project = appProject({
    'src/i18n.ts': CURRENT['src/i18n.ts'].replace('runtime 1,', 'runtime 99,'),
    'po/pl.po': poOf({}),
  });
  for (const command of ['runtime', 'compile'])
    expect(project.gettextify(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('newer gettextify'),
    });
});

test("compile leaves a nested project's runtime alone, and names one that has lost its marks", () => {
  const project = appProject({
    'inner/gettextify.config.json': '{}',
    'inner/i18n.ts': CURRENT['src/i18n.ts'],
    'src/i18n.ts': CURRENT['src/i18n.ts'].replace('// gettextify-catalogs-end', ''),
    'po/pl.po': poOf({ Open: 'Otwórz' }),
  });
  expect(project.gettextify('compile')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('src/i18n.ts: has lost'),
  });
  expect(project.read('inner/i18n.ts')).toBe(CURRENT['src/i18n.ts']);
});
