import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cHeader } from '../../src/runtime/c-header.ts';
import { REPOSITORY } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { appProject, C_START, configWith, localeOf, outputOf, poOf, runtimeFiles } from './support.js';

const JS_PO = poOf({
  Open: 'Otwórz "it\'s" \\\u2028',
  'state::Open': 'Otwarte',
  Closed: 'Zamknięte',
  'state::Idle': 'Bezczynny',
  '{n} file//{n} files': ['{n} plik', '{n} pliki', '{n} plików'],
});
const JS_MAIN = `import { _, C_, format, N_, NC_, ngettext, Q_ } from './i18n.js';
const STATES = [N_('Closed'), NC_('state', 'Idle')];
let calls = 0;
console.log(_('Open'), _("Open").length, C_('state', 'Open'), Q_('state|Open'), Q_('none|Bare'), _('Un' + 'translated').length);
for (const n of [0, 1, 2, 5, 22, 112]) console.log(format(ngettext('{n} file', '{n} files', (calls++, n)), { n }), ngettext('a', 'b', n));
console.log(_(STATES[0]), C_('state', STATES[1]), STATES.indexOf('Closed'), calls, _(calls ? 'Open' : 'Closed'));
`;

test('baked JS prints what the compiled program prints, in any environment', () => {
  const project = appProject({
    'package.json': '{"type":"module"}',
    ...runtimeFiles({ extension: '.js' }),
    'src/main.js': JS_MAIN,
    'po/pl.po': JS_PO,
  });
  expect(project.gettextify('bake', '--language', 'pl', '--out', 'pl')).toMatchObject({ status: 0, stderr: '' });
  outputOf(project.gettextify('compile'));
  const expected = outputOf(project.run('node', ['src/main.js'], { LANGUAGE: 'pl' }));
  expect(expected).toMatch(/22 pliki b\n112 plików b\nZamknięte Bezczynny 0 6 Otwórz/);
  expect(outputOf(project.run('node', ['pl/src/main.js'], { LANGUAGE: 'de' }))).toBe(expected);
  expect(project.read('pl/src/main.js')).not.toMatch(/ngettext|Q_|_\('Open'\)/);
  expect(project.read('pl/src/i18n-catalogs.js')).not.toContain('plików');
  expect(project.read('src/main.js')).toBe(JS_MAIN);
  expect(outputOf(project.gettextify('extract'))).toContain('from 3 files');
});

test('baked TypeScript is strict-clean', () => {
  const project = appProject({
    ...runtimeFiles({ extension: '.ts' }),
    'po/pl.po': JS_PO,
    'src/a.ts':
      "import { _, ngettext } from './i18n.js';\nexport const a: string[] = [_('Open'), ngettext('{n} file', '{n} files', 2), ngettext('a', 'b', 2)];",
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        noUnusedLocals: true,
        noUncheckedIndexedAccess: true,
        lib: ['es5'],
        types: [],
        module: 'nodenext',
      },
    }),
  });
  outputOf(project.gettextify('bake', '--language', 'pl', '--out', 'out'));
  expect(outputOf(project.run('node', [path.join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '-p', 'out']))).toBe(
    '',
  );
});

test.for(['gcc -std=c99', 'g++ -x c++'])(
  'baked C prints what glibc gives, with gettext compiled out: %s',
  (compiler, context) => {
    needTools(context, 'gcc', 'g++');
    const project = appProject({
      'src/i18n.h': cHeader(configWith()),
      'po/pl.po': poOf({
        Open: 'Otwórz "??!" \\',
        Red: 'Czerwony',
        Blue: 'Niebieski',
        'mood::Blue': 'Smutny',
        'Size %<PRIu64>\n': 'Rozmiar %<PRIu64>\n',
        '%d file\n//%d files\n': ['%d plik\n', '%d pliki\n', '%d plików\n'],
      }),
      'src/main.c': Buffer.from(
        `/* caf\xe9 */\n#include <inttypes.h>\n#include <stdio.h>\n#include <string.h>\n#include "i18n.h"
#define OPEN _("Op" \\\n "en")
static const char *table[] = { N_("Red"), N_("Blue"), NC_("mood", "Blue"), N_("Green"), "", N_("Size %" PRIu64 "\\n") };
int main(void) {
  ${C_START}
  puts(OPEN);
  printf(_("Size %" PRIu64 "\\n"), (uint64_t) 7);
  for (int n = 0; n < 25;) { printf(ngettext("%d file\\n", "%d files\\n", n), n); puts(ngettext("a", "b", n++)); }
  for (int i = 0; i < 6; i++) printf("[%s|%s]", _(table[i]), C_("mood", table[i]));
  return strcmp(table[0], "Red");
}\n`,
        'latin1',
      ),
    });
    outputOf(project.gettextify('compile'));
    outputOf(project.gettextify('bake', '--language', 'pl', '--out', 'out'));
    outputOf(
      project.run('sh', [
        '-c',
        `${compiler} src/main.c -o app && ${compiler} -O2 -Wall -Wextra -Werror -DENABLE_NLS=0 out/src/main.c -o baked`,
      ]),
    );
    const expected = outputOf(project.run('./app', [], localeOf(context, project)));
    expect(expected).toMatch(/Rozmiar 7[^]*22 pliki[^]*\[Niebieski\|Smutny\].*\[Rozmiar/);
    expect(outputOf(project.run('./baked'))).toBe(expected);
  },
);

test('a call that cannot be baked is named', () => {
  const project = appProject({ 'src/a.js': "\ndgettext('other', 'Open');\n_(table[0]);", 'po/pl.po': JS_PO });
  expect(project.gettextify('bake', '--language', 'pl', '--out', 'out').stderr).toMatch(
    /^src\/a\.js:2: dgettext\(\) is left.*\nsrc\/a\.js:3: _\(\) is left/,
  );
  expect(project.read('out/src/a.js')).toBe(project.read('src/a.js'));
});

test('a second bake replaces the first, and no other folder is ever written to', () => {
  const project = appProject({
    'src/a.js': "_('Closed')",
    'src/old.js': '',
    'mine/notes.txt': 'mine',
    'po/pl.po': JS_PO,
    'po/fi.po': poOf({ '{a}': 'b' }),
  });
  const bake = (out, language = 'pl') => project.gettextify('bake', '--language', language, '--out', out);
  outputOf(bake('out'));
  project.write('out/a.o', 'built');
  fs.rmSync(project.path('src/old.js'));
  outputOf(bake('out'));
  expect(['out/src/old.js', 'out/out', 'out/a.o'].map(project.exists)).toEqual([false, false, true]);
  for (const [args, message] of [
    [['mine'], 'not empty'],
    [['src'], 'not empty'],
    [['.'], 'the project itself'],
    [['new', 'pt'], 'no po/pt.po'],
    [['new', 'fi'], 'po/fi.po:14'],
  ]) {
    expect(bake(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
  expect([project.read('src/a.js'), project.read('out/src/a.js'), project.exists('new')]).toEqual([
    "_('Closed')",
    "'Zamknięte'",
    false,
  ]);
});
