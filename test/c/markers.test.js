// Programs that have their own use for a marker's name, and lookups in a context with each kind of header.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { need, needTools } from '../support/tools.js';
import { migrate, removeLocale, sh, translate } from './support.js';

afterAll(removeLocale);

const FLAGS = `-O1 -Wall -Werror -DLOCALEDIR='"locale"' -o app`;

test.for([
  ['a macro _', 'c', '#define _(x) ((x) + 1)', '_(6)'],
  ['a list of _', 'c', '#define _(name) name,\nenum { _(a) _(b) count };\n#undef _', 'count + 5'],
  ['a function gettext', 'c', 'static int gettext(int left, int top) { return left + top; }', 'gettext(3, 4)'],
  ['a variable _', 'cpp', 'struct Guard { Guard(int) {} };\nint seven(int n) { Guard _(n); return n; }', 'seven(7)'],
  ['both', 'cpp', 'struct Box { int gettext() { return 7; } };\nint _(int n) { return n; }', '_(Box().gettext())'],
])('%s keeps its meaning', async ([, extension, head, seven], context) => {
  needTools(context, 'gcc', 'g++');
  const main = `#include <stdio.h>\n${head}\nint main(void)\n{\n  printf("The answer is %d\\n", ${seven});\n  return 0;\n}\n`;
  const { project } = await migrate({ [`src/main.${extension}`]: main });
  sh(project, `${extension === 'c' ? 'gcc -std=c99' : 'g++'} ${FLAGS} src/main.${extension}`);
  expect(sh(project, './app', translate(context, project))).toBe('«The answer is 7»\n');
  expect(project.gettextify('runtime').status).toBe(0);
  expect(project.read('src/i18n.h')).toContain('pop_macro');
});

test.for([
  ['generated', '', {}],
  ['own', '', { 'src/nls.h': '#include <libintl.h>\n#define _(text) gettext(text)\n' }],
  [
    'configured',
    '',
    { 'nls.h': '#include <libintl.h>\n#define _ gettext\n', 'gettextify.config.json': '{ "header": "../nls.h" }' },
  ],
  ['GLib', '#include <glib.h>', {}],
])('a lookup in a context copes with NULL and "", with the %s header', async ([, include, files], context) => {
  needTools(context, 'gcc', 'pkg-config');
  const main = `#include <stdio.h>
${include}
static char *moods[] = { "Very calm", "", NULL };
static void show(char *text) { printf("[%s]", text ? text : "-"); }
int main(void)
{
  int i;
  for (i = 0; i < 3; i++) {
    char *mood = moods[i];
    show(mood);
  }
  return 0;
}
`;
  const { project } = await migrate({ ...files, 'src/main.c': main }, { context: 'mood' });
  if (include) need(context, project.run('pkg-config', ['glib-2.0']).status === 0, 'GLib');
  sh(project, `gcc ${FLAGS} src/main.c ${include && '$(pkg-config --cflags --libs glib-2.0)'}`);
  expect(sh(project, './app', translate(context, project))).toBe('[«Very calm»][][-]');
  expect(project.read('po/fi.po')).toContain('msgctxt "mood"\nmsgid "Very calm"');
});

test('a header of the first release is kept, works, and can be upgraded', async (context) => {
  needTools(context, 'g++');
  const header = fs.readFileSync(path.join(import.meta.dirname, 'fixtures/version-1/i18n.h'), 'utf8');
  const { project } = await migrate({
    'gettextify.config.json': JSON.stringify({ domain: /GETTEXT_PACKAGE "(.*)"/.exec(header)[1] }),
    'include/util.h': 'struct Guard { Guard(int) {} };\n',
    'src/i18n.h': header,
    'src/main.cpp':
      '#include <stdio.h>\n#include "util.h"\nint main(int n, char **) {\n  Guard _(n);\n  puts("Still at work");\n}\n',
  });
  expect([project.read('src/i18n.h'), project.exists('include/i18n.h')]).toEqual([header, false]);
  const finnish = translate(context, project);
  const run = `g++ -Iinclude ${FLAGS} src/main.cpp && ./app`;
  expect(sh(project, run, finnish)).toBe('«Still at work»\n');
  expect(project.gettextify('runtime').stdout).toContain('upgraded');
  expect(sh(project, run, finnish)).toBe('«Still at work»\n');
});
