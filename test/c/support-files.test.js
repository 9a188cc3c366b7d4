// Includes, start-up code, POTFILES.in and advice.
import { expect, test } from 'vitest';
import { apply } from '../../dist/index.js';
import { scratchProject } from '../support/project.js';
import { migrate, migrated, scanOf } from './support.js';

const CODE = 'void f(void) { puts("Some text"); }\n';
const MAIN = 'int main(void)\n{\n\tputs("Some text");\n}\n';
const config = (settings) => ({ 'gettextify.config.json': JSON.stringify({ domain: 'demo', ...settings }) });

test.for([
  ['after config.h and its #endif', '#ifdef HAVE_CONFIG_H\n#include "config.h"\n#endif\n@\n'],
  ['outside a conditional', '#include <stdio.h>\n#ifdef A\n#include <a.h>\n#endif\n@#ifdef B\nint b;\n#endif\n'],
  ['before a conditional that has code', '#include <stdio.h>\n@#ifdef A\n#include <a.h>\nint a;\n#endif\n'],
  ['after feature macros', '#define _GNU_SOURCE\n@\n'],
  ['below the licence', '/* Licence */\n@\n/* Says it. */\n'],
])('the include goes %s', async ([, head]) => {
  expect(await migrated(head.replace('@', '') + CODE)).toBe(
    head.replace('@', '#include "i18n.h"\n') + CODE.replace('"Some text"', '_($&)'),
  );
});

test('a header gets it inside its guard, and a subfolder by a relative path', async () => {
  const { project } = await migrate({ 'src/ui/a.h': `#ifndef A_H\n#define A_H\n${CODE}#endif\n`, 'src/b.c': '' });
  expect(project.read('src/ui/a.h')).toMatch(/^#ifndef A_H\n#define A_H\n#include "..\/i18n.h"\n/);
  expect(project.exists('src/i18n.h')).toBe(true);
});

test('an i18n.h that is something else is left alone', async () => {
  const { project } = await migrate({ 'src/a.c': CODE, 'src/i18n.h': 'int language;\n' });
  expect(project.read('src/i18n.h')).toBe('int language;\n');
  expect(project.read('src/a.c')).toContain('#include "gettextify-i18n.h"');
});

test("the project's own header is used, completed and guarded", async () => {
  const { project } = await migrate({
    'src/nls.h': '#define _(s) gettext(s)\n',
    'src/a.c': 'static char *t[] = { "Some text", "" };\nvoid f(int i) { puts(t[i]); }\n',
    'src/b.c': `#include "nls.h"\n${CODE}`,
  });
  expect(project.read('src/a.c')).toMatch(
    /^#include "nls.h"\n#ifndef N_\n[^]*puts\(\(t\[i\] && \*t\[i\] \? _\(t\[i\]\) : t\[i\]\)\)/,
  );
  expect(project.read('src/b.c')).toBe('#include "nls.h"\nvoid f(void) { puts(_("Some text")); }\n');
  expect(project.exists('src/i18n.h')).toBe(false);
});

test('GLib gives the markers, and a table with no blanks needs no guard', async () => {
  const text = await migrated(
    '#include <glib.h>\nstatic char *t[] = { "Some text" };\nvoid f(int i) { g_print("%s", t[i]); }\n',
  );
  expect(text).toBe(
    '#include <glib.h>\n#include <glib/gi18n.h>\nstatic char *t[] = { N_("Some text") };\nvoid f(int i) { g_print("%s", _(t[i])); }\n',
  );
});

test('a GLib library uses its own domain and has no start-up code', async () => {
  const text = await migrated(`#include <glib.h>\n${MAIN}`, 'src/a.c', config({ library: true }));
  expect(text).toContain('#define GETTEXT_PACKAGE "demo"\n#endif\n#include <glib/gi18n-lib.h>\n');
  expect(text).not.toContain('textdomain');
});

test('a configured header is included as written', async () => {
  expect(await migrated(CODE, 'src/a.c', config({ header: '<app/nls.h>' }))).toMatch(/^#include <app\/nls.h>\nvoid/);
});

test('start-up follows plain declarations, precedes any that needs it, and keeps the style', async () => {
  const text = await migrated(
    'int main(void)\r\n{\r\n\tint a, b = 1;\r\n\tchar *s = "Some text";\r\n\tputs(s);\r\n}\r\n',
  );
  expect(text).toMatch(
    /b = 1;\r\n\r\n\tsetlocale\(LC_MESSAGES, ""\);\r\n[^]*\ttextdomain\(GETTEXT_PACKAGE\);\r\n\r\n\tchar \*s = _/,
  );
  expect(text).not.toMatch(/[^\r]\n|LC_ALL/);
});

const startedIn = async (files) =>
  (await migrate(files)).result.changes.filter(({ rule }) => rule === 'start-up').map(({ location }) => location.file);

test('each program that shows text gets start-up code, and no other', async () => {
  expect(
    await startedIn({
      'src/game.c': MAIN,
      'src/talk.c': CODE,
      'src/tools/caller.c': 'int main(void) { f(); }\n',
      'src/tools/silent.c': MAIN.replace('puts', 'getenv'),
      'src/tools/started.c': MAIN.replace('\t', '\ttextdomain("x");'),
    }),
  ).toEqual(['src/game.c', 'src/tools/caller.c']);
});

test.for([
  ['one body', '#if A\nint start(void)\n#else\nint main(void)\n#endif\n{@\n  puts("Some text");\n}\n'],
  ['two braces', '#if A\nint wmain(void) {\n#else\nint main(void) {\n#endif@\n  puts("Some text");\n}\n'],
  [
    'wxWidgets',
    '#include <wx/app.h>\nwxIMPLEMENT_APP(App);\nbool App::OnInit()\n{@\n  wxMessageBox("Some text");\n}\n',
  ],
])('start-up finds its place with %s', async ([, code]) => {
  const text = await migrated(code.replace('@', ''), 'src/a.cpp');
  expect(text.replace(/#include "i18n.h"\n+/, '').replace(/\s*setlocale[^]*\(GETTEXT_PACKAGE\);\n/, '@')).toContain(
    code.slice(0, code.indexOf('@') + 1),
  );
});

test('a program that folds case keeps its LC_CTYPE, or with curses its letter i', async () => {
  const folding = MAIN.replace('\t', '\tstrcasecmp(a, b);');
  expect(await migrated(folding)).not.toContain('LC_CTYPE');
  expect(await migrated(folding.replace('\t', '\tinitscr();'))).toMatch(
    /<ctype.h>[^]*LC_CTYPE[^]*tolower\('I'\) != 'i'/,
  );
});

test('apply says which program has no start-up code, and which file must be generated again', async () => {
  const { plan } = await migrate({
    'src/parser.in.cc': CODE,
    'src/parser.cc': '/* Generated by re2c. Do not edit. */\n',
  });
  expect(plan.advice.join('\n')).toMatch(
    /No main\(\) was read[^]*Generate src\/parser.cc again from src\/parser.in.cc/,
  );

  const result = await scanOf(scratchProject({ 'src/a.c': MAIN }));
  const texts = result.changes.filter(({ entries }) => entries.length > 0).map((change) => ({ change }));
  expect(apply(result, texts).advice.join('\n')).toContain('The program in src/a.c has no start-up code');
});

test('a group of options gets a domain', async () => {
  const text = await migrated(`#include <glib.h>
static GOptionEntry entries[] = { { "wide", 0, 0, 0, 0, "Use the whole screen" } };
void add(GOptionGroup *group) {
  g_option_group_add_entries(group, entries);
}
`);
  expect(text).toContain('  g_option_group_set_translation_domain(group, NULL);\n  g_option_group_add_entries(');
});

test.for([
  ['include/', 'include/util.h', '#include "util.h"\n', 'include/i18n.h', '#include "util.h"\n#include "i18n.h"\n'],
  ['include/app/', 'include/app/util.h', '#include <app/util.h>\n', 'include/app/i18n.h', '#include <app/i18n.h>\n'],
  ['src/', 'src/util.h', '#include "../util.h"\n', 'src/i18n.h', '#include "../i18n.h"\n'],
])('the header joins those in %s, and is named as they are', async ([, other, include, header, expected]) => {
  const { project } = await migrate({ [other]: 'int util;\n', 'src/deep/a.c': include + CODE });
  expect(project.exists(header)).toBe(true);
  expect(project.read('src/deep/a.c')).toContain(expected);
});

test.for([
  ['in a sorted block', '#include <stdio.h>\n\n#include "a.h"\n@#include "z.h"\n'],
  ['last in a block that is not sorted', '#include <stdio.h>\n\n#include "z.h"\n#include "a.h"\n@'],
  ["among the project's, where those come first", '#include "m.h"\n\n#include "a.h"\n@\n#include <stdio.h>\n'],
  ['after config.h, whatever the order', '#include <a.h>\n#include "k.h"\n#include "my_config.h"\n@#include "z.h"\n'],
  ['apart, as in the other files', '#include <stdio.h>\n~@'],
])('the include stands %s', async ([, head]) => {
  const other = { 'src/b.c': '#include <stdio.h>\n\n#include "a.h"\n' };
  expect(await migrated(`${head.replace(/[@~]/g, '')}\n${CODE}`, 'src/a.c', other)).toContain(
    `${head.replace('~', '\n').replace('@', '#include "i18n.h"\n')}\nvoid`,
  );
});

test('POTFILES.in gains the edited files and keeps its lines', async () => {
  const { project } = await migrate({
    'src/a.c': CODE,
    'src/b.c': CODE,
    'src/c.c': '',
    'po/POTFILES.in': '# Sources\nsrc/b.c',
  });
  expect(project.read('po/POTFILES.in')).toBe('# Sources\nsrc/b.c\nsrc/a.c\n');
});
