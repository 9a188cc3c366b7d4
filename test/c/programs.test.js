// Whole programs: they build without a warning, print the same in English, and differ only by translations in Finnish.
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { REPOSITORY, scratchProject } from '../support/project.js';
import { need, needTools } from '../support/tools.js';
import { filesIn, heldIn, migrate, removeLocale, sh, translate } from './support.js';

const FLAGS = `-Wall -Wextra -Wformat-security -Werror -DLOCALEDIR='"locale"' -o app`;
const BUILD_C = `gcc -O1 -fsanitize=address -Wno-implicit-int -Wdeclaration-after-statement ${FLAGS} src/*.c`;
const BUILD_CPP = `g++ -std=c++17 ${FLAGS} src/*.cpp`;

afterAll(removeLocale);

async function runBothWays(context, folder, build, run = './app', tweaks) {
  needTools(context, build.split(' ')[0]);
  const files = typeof folder === 'string' ? filesIn(path.join(REPOSITORY, folder)) : folder;
  const english = sh(scratchProject(files), `${build} && ${run}`);
  const { project, result } = await migrate(files, tweaks);
  expect(sh(project, `${build} && ${run}`)).toBe(english);
  const finnish = sh(project, run, translate(context, project));
  expect(finnish.replace(/[«»]/g, '')).toBe(english);
  return { project, result, finnish, translated: [...finnish.matchAll(/«([^«»]*)/g)].map(([, text]) => text) };
}

test('text is held where a translation would break the program', async (context) => {
  const { result, translated } = await runBothWays(context, 'test/c/fixtures/hazards', BUILD_C);
  expect(translated).toEqual([
    'Through a macro 1',
    'Through a list 2',
    'Static in a macro',
    'Measured at run time',
    'Saved 3 files',
    'Tuesday',
    'Running',
    'Yes',
    'Copied text',
    'Shown fallback',
  ]);
  expect(heldIn(result)).toMatchObject({
    'Array banner': expect.stringContaining('initialises an array'),
    'Joined to a prefix': expect.stringContaining('COMPLAIN joins it to another literal'),
    'Measured by a macro\n': expect.stringMatching(/counted by hand|sizeof/),
    'Counted argument\n': expect.stringContaining('counted by hand'),
    'Counted row\n': expect.stringContaining('field length'),
    'Level %d': expect.stringContaining('a buffer of 16 bytes'),
    'Cut off': expect.stringContaining('a buffer of 8 bytes'),
    'New player': expect.stringContaining('a buffer of 12 bytes'),
    'Window Title\n': expect.stringContaining('may write to a file'),
  });
}, 120_000);

test('text is followed through function pointers, characters and lengths', async (context) => {
  const { result, translated } = await runBothWays(
    context,
    'test/c/fixtures/indirect',
    `gcc -fsanitize=address ${FLAGS} src/*.c`,
  );
  expect(translated).toEqual(
    expect.arrayContaining([
      'Through a pointer',
      'Good morning',
      'Keep going',
      'High score',
      'Options',
      'South side',
      'You wake up.',
      'Old castle',
      'World one',
      'World two',
      'Go west',
      'Quit the game',
      'Disk is full',
      'Deep blue',
    ]),
  );
  expect(heldIn(result)).toMatchObject({
    'Final score': expect.stringContaining('12 bytes'),
    'Hello again': expect.stringContaining('a buffer of 12 bytes'),
    'Unnamed hero': expect.stringContaining('may write to a file'),
  });
}, 120_000);

test('C++ operators, and streams that are read back', async (context) => {
  const { translated } = await runBothWays(context, 'test/c/fixtures/operators', BUILD_CPP);
  expect(translated).toEqual(['Great hall', 'Last name', 'Level one', 'Stored state']);
}, 120_000);

test('tables of every form are translated where they are shown', async (context) => {
  const { project, translated } = await runBothWays(context, 'test/c/fixtures/tables', BUILD_C);
  expect(translated.slice(0, 13)).toEqual([
    'Short sword',
    'Long bow',
    'South west',
    'Open a file',
    'Close the file',
    'captain',
    'Second name',
    'Ripe pear',
    'Main menu',
    'Choose one',
    'Leave game',
    'Unnamed struct',
    'Old style',
  ]);
  expect(translated).toEqual(
    expect.arrayContaining([
      '0 copy found',
      '2 copies found',
      '5 files in 5 folders',
      '1 day ago',
      'The light is on at 2%',
    ]),
  );
  expect(project.read('src/tables.c')).toContain('{ "Alpha Key", "Beta Key" }');
}, 120_000);

test('C++ strings, containers, classes and deduced types', async (context) => {
  const { finnish } = await runBothWays(context, 'test/c/fixtures/cpp', BUILD_CPP);
  expect(finnish.split('\n').filter((line) => /[a-z]/.test(line.replace(/«.*»/, '')))).toEqual([]);
}, 120_000);

test.for([
  ['the generated header', {}],
  ["the project's own header", { 'src/own.h': '#include <libintl.h>\n#define _(text) gettext(text)\n' }],
])(
  'a context and a comment work with %s',
  async ([, header], context) => {
    const files = {
      ...header,
      'src/main.c': `#include <stdio.h>
static const char *moods[] = { "Very calm", "" };
int main(int argc, char **argv)
{
  (void) argv;
  printf("%s[%s]\\n", moods[0], moods[argc]);
  printf("%d cat%s\\n", argc, argc == 1 ? "" : "s");
  return puts("Good night") < 0;
}
`,
    };
    const { project, finnish } = await runBothWays(context, files, BUILD_C, './app', {
      context: 'a "mood"',
      comment: 'ends */ here',
    });
    expect(finnish).toBe('«Very calm»[]\n«1 cat»\n«Good night»\n');
    expect(project.read('po/fi.po')).toContain('msgctxt "a \\"mood\\""');
  },
  120_000,
);

test('the example editor shows its menus, toolbar and dialog in Finnish', async (context) => {
  needTools(context, 'gcc', 'pkg-config', 'xvfb-run');
  const { project } = await migrate(filesIn(path.join(REPOSITORY, 'examples/gtk-editor/src')));
  need(context, project.run('pkg-config', ['gtk+-3.0']).status === 0, 'GTK 3');
  expect(project.exists('src/i18n.h')).toBe(false);
  const probe = path.join(import.meta.dirname, 'fixtures/print-widgets.c');
  sh(project, `gcc -Wno-deprecated-declarations ${FLAGS} src/*.c '${probe}' $(pkg-config --cflags --libs gtk+-3.0)`);
  const finnish = { ...translate(context, project), NO_AT_BRIDGE: '1' };
  expect(sh(project, 'xvfb-run -a ./app missing.txt', finnish).split('\n')).toEqual(
    expect.arrayContaining([
      '«Untitled Document»',
      '«File»',
      '«Save As…»',
      '«Start an empty document»',
      '«Type here»',
      '«1 line»',
      '«The file could not be opened.»',
    ]),
  );
  expect(sh(project, './app --help', finnish)).toContain('«Wrap long lines»');
}, 120_000);
