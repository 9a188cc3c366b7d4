import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Formatting } from '../../src/apply/format/formatting.ts';
import { flagsInScripts } from '../../src/apply/format/prettier-flags.ts';
import { openProject } from '../../src/config/project.ts';
import { readStamp } from '../../src/sources/stamp.ts';
import { decide } from '../report/support.js';
import { installPrettier, REPOSITORY, scratchProject } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { snapshot } from './support.js';

const LONG =
  'export function greet(user) {\n\talert(`Good morning to you, ${user.name}, and welcome to our shop!`)\n}\n';
const UNFORMATTED = 'alert(format(_(';
const JS = {
  'package.json': '{\n\t"name": "shop",\n\t"type": "module"\n}\n',
  'prettier.config.js': 'export default { useTabs: true, semi: false }\n',
  '.prettierignore': 'src/ignored.js\n',
  'src/clean.js': LONG,
  'src/ignored.js': LONG,
  'src/unclean.js': `${LONG}export const   x = 1\n`,
};

function uncleanFiles(project) {
  const bin = path.join(REPOSITORY, 'node_modules/prettier/bin/prettier.cjs');
  const { stdout, stderr } = project.run(process.execPath, [bin, '--list-different', '.']);
  return (stdout + stderr).split('\n').filter(Boolean);
}

test('what was clean for Prettier stays clean, with all that is generated, and undo takes it back', async () => {
  const project = installPrettier(
    scratchProject({ ...JS, 'src/no.js': 'export const f = () => alert("Not this.")\n' }),
  );
  await decide(project, 'rejected', 'Not this.');
  const before = snapshot(project.root);
  const { stdout } = project.gettextify('apply');
  expect(stdout).toMatch(/Formatted \d+ files with the project's Prettier/);
  expect(stdout).toContain('Did not format 1 file that Prettier would have changed before too: src/unclean.js.');
  expect(uncleanFiles(project)).toEqual(['src/unclean.js']);
  expect(project.read('src/clean.js')).toContain('\talert(\n');
  expect(project.read('src/ignored.js')).toContain(UNFORMATTED);
  expect(project.read('src/unclean.js')).toContain('const   x');
  expect(project.read('.gettextify/.gitignore')).toContain('!.prettierrc');
  expect(readStamp(project.read('src/i18n.js')).edited).toBe(false);
  expect(project.gettextify('runtime').stdout).toMatch(/^src\/i18n.js: up to date$/m);
  project.gettextify('undo');
  expect(snapshot(project.root)).toEqual(before);
});

test('scan, check and --no-format run none of the code of the project', () => {
  const spy = "import fs from 'node:fs'\nfs.writeFileSync('ran', '')\nthrow new Error('No style today')\n";
  const project = installPrettier(scratchProject({ ...JS, 'prettier.config.js': spy }));
  expect(project.gettextify('scan', '--format', 'diff').stderr).toMatch(/The diff is unformatted.*Prettier/);
  expect(project.gettextify('check', '--format', 'markdown').stdout).toContain('The diff is unformatted');
  expect(project.gettextify('apply', '--no-format').stdout).not.toContain('Prettier');
  expect([project.exists('ran'), project.read('src/clean.js')]).toEqual([false, expect.stringContaining(UNFORMATTED)]);

  project.gettextify('undo');
  expect(project.exists('.gettextify')).toBe(false);
  expect(project.gettextify('apply').stdout).toMatch(/Wrote 3 changes[^]*as Prettier failed: .*No style today/);
  expect(project.exists('ran')).toBe(true);
});

test('a Prettier that is not installed is missed, and one that is only installed is not run', () => {
  expect(scratchProject(JS).gettextify('apply').stdout).toContain('has Prettier, but it is not installed');
  const project = installPrettier(scratchProject(JS));
  fs.rmSync(project.path('prettier.config.js'));
  expect(project.gettextify('apply').stdout).not.toContain('Prettier');
});

test.each([
  ['biome.json', 'biome', 'format --stdin-file-path='],
  ['.oxfmtrc.json', 'oxfmt', '--stdin-filepath='],
])('with %s, each file goes through the installed %s', async (config, name, flags) => {
  const program = `node_modules/.bin/${name}`;
  const project = scratchProject({ [config]: '{}', [program]: '#!/bin/sh\necho "$*" > called; tr -d ";"\n' });
  fs.chmodSync(project.path(program), 0o755);
  const write = { file: 'src/a.ts', before: Buffer.from('f(1)'), after: Buffer.from('f(_(1));') };
  const { writes } = await new Formatting(openProject(project.root)).format([write]);
  expect([String(writes[0].after), project.read('called')]).toEqual([
    'f(_(1))',
    `${flags}${project.path('src/a.ts')}\n`,
  ]);
});

test('a style that a script gives on the command line counts', () => {
  const scripts = {
    fix: 'prettier --write --use-tabs .',
    lint: 'eslint . && prettier --no-semi --print-width 100 --config="etc/style.json" --check "src/**" && tsc --use-tabs',
  };
  expect(flagsInScripts(scripts)).toEqual({ config: 'etc/style.json', options: { semi: false, printWidth: 100 } });
  expect(flagsInScripts(undefined)).toEqual({ options: {} });
});

test('what was clean for clang-format stays clean, and still builds', (context) => {
  needTools(context, 'clang-format', 'gcc');
  const project = scratchProject({
    '.clang-format': 'BasedOnStyle: LLVM\n',
    'src/main.c': `#include <stdio.h>

int main(int argc, char **argv) {
  printf("Reading the file %s, which may now take a good while.\\n", argv[argc]);
}
`,
    'src/rough.c': '#include <stdio.h>\nvoid  rough(void) { puts("Nothing is tidy here."); }\n',
  });
  const check = (...files) => project.run('clang-format', ['--dry-run', '--Werror', ...files]).stderr;
  expect(check('src/main.c')).toBe('');
  expect(project.gettextify('apply').stdout).toMatch(/with the project's clang-format/);
  expect(check('src/main.c', 'src/i18n.h')).toBe('');
  expect(project.read('src/rough.c')).toContain('void  rough(void) { puts(_("Nothing is tidy here.")); }');
  expect(readStamp(project.read('src/i18n.h')).edited).toBe(false);
  expect(project.run('gcc', ['-fsyntax-only', '-Wall', '-Werror', 'src/main.c']).stderr).toBe('');
});
