// Includes, start-up code, POTFILES.in and advice for the build.
import { expect, test } from 'vitest';
import { migrate, migrated } from './support.js';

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

test('start-up is doubtful with two programs, and absent where it exists or nothing is shown', async () => {
  const levels = async (files) =>
    (await migrate(files)).result.changes.filter(({ rule }) => rule === 'start-up').map(({ level }) => level);
  expect(await levels({ 'src/a.c': MAIN, 'src/b.c': MAIN })).toEqual(['doubtful', 'doubtful']);
  expect(await levels({ 'src/a.c': MAIN.replace('\t', '\ttextdomain("x");') })).toEqual([]);
  expect(await levels({ 'src/a.c': MAIN.replace('puts', 'getenv') })).toEqual([]);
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

test.for([
  ['configure.ac', 'AM_GNU_GETTEXT([external])'],
  ['meson.build', "subdir('po')"],
  ['CMakeLists.txt', 'add_compile_definitions(LOCALEDIR='],
])('the lines that %s lacks are printed', async ([file, line]) => {
  expect((await migrate({ 'src/a.c': MAIN, [file]: '' })).plan.advice.join('\n')).toContain(line);
  expect((await migrate({ 'src/a.c': MAIN, [file]: line })).plan.advice.join('\n')).not.toContain(line);
});
