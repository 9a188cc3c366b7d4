// Plurals and sentences that are written in more than one expression.
import { afterAll, expect, test } from 'vitest';
import { needTools } from '../support/tools.js';
import { heldIn, migrate, migrated, removeLocale, sh, translate } from './support.js';

afterAll(removeLocale);

const bodyOf = async (code, head = '', others = {}) =>
  /\bf\(.*\n\{\n([^]*)\n\}\n$/.exec(
    await migrated(
      `#include <stdio.h>\n${head}\nvoid f(int n, const char *name, double s)\n{\n${code}\n}\n`,
      'src/a.c',
      others,
    ),
  )[1];

test.for([
  [
    'if (n == 1)\n  printf("One door is open\\n");\nelse\n  printf("%d doors are open\\n", n);',
    'printf(ngettext("One door is open\\n", "%d doors are open\\n", n), n);',
  ],
  [
    'if (n > 1) { printf("%s has %d keys\\n", name, n); } else { printf("%s has %d key\\n", name, n); }',
    'printf(ngettext("%s has %d key\\n", "%s has %d keys\\n", n > 1 ? n : 1), name, n);',
  ],
  [
    'if (!n) { return; } else if (n != 1) { printf("%d days to go\\n", n); } else { printf("One day to go\\n"); }',
    'if (!n) { return; } else { printf(ngettext("One day to go\\n", "%d days to go\\n", n), n); }',
  ],
  [
    'if (n == 1) printf("One page of %s\\n", name); else printf("%d pages of %s\\n", n, name);',
    'if (n == 1) printf(_("One page of %s\\n"), name); else printf(_("%d pages of %s\\n"), n, name);',
  ],
  [
    '  const char *ending = n == 1 ? "" : "s";\n  printf("Found %d error%s\\n", n, ending);',
    '  printf(ngettext("Found %d error\\n", "Found %d errors\\n", n), n);',
  ],
  [
    'const char *ending = n == 1 ? "" : "s";\nn++;\nprintf("Found %d error%s\\n", n, ending);',
    'const char *ending = n == 1 ? "" : "s";\nn++;\nprintf(_("Found %d error%s\\n"), n, ending);',
  ],
  [
    'printf("Took %.1f second%s\\n", s, s == 1 ? "" : "s");',
    'printf(s == 1 ? _("Took %.1f second\\n") : _("Took %.1f seconds\\n"), s);',
  ],
  [
    'fprintf(stderr, "Cannot copy ");\nfputs(name, stderr);\nfprintf(stderr, " to drive %d", n);\nfputc(\'\\n\', stderr);',
    'fprintf(stderr, _("Cannot copy %s to drive %d\\n"), name, n);',
  ],
  [
    'printf("Checking the disk... ");\nputs("all is well");',
    'printf(_("Checking the disk... "));\nputs(_("all is well"));',
  ],
  [
    'printf("Replace the file? [y/N] ");',
    'printf(/* TRANSLATORS: Keep [y/N] as it is: the program expects these answers. */ _("Replace the file? [y/N] "));',
  ],
])('%s', async ([before, after]) => {
  expect(await bodyOf(before)).toBe(after);
});

test.for([
  ['#define S(count) ((count) == 1 ? "" : "s")', 'mile%s", n, S(n)'],
  ['const char *many(int count) { if (count != 1) return "s"; return ""; }', 'mile%s", n, many(n)'],
  [
    'const char *pick(int i, const char *a, const char *b) { return i == 1 ? a : b; }',
    '%s", n, pick(n, "mile", "miles")',
  ],
])('the helper %s makes a plural', async ([helper, use]) => {
  expect(await bodyOf(`printf("You walked %d ${use});`, helper)).toBe(
    'printf(ngettext("You walked %d mile", "You walked %d miles", n), n);',
  );
});

test('a configured display gets plurals, unless its arguments are fixed', async () => {
  const config = { 'gettextify.config.json': '{ "displays": ["say(2...)"] }' };
  const call = 'say(0, "You hold %d card%s", n, n == 1 ? "" : "s");';
  expect(await bodyOf(call, 'void say(int to, const char *format, ...);', config)).toContain('ngettext(');
  expect(await bodyOf(call, 'void say(int to, const char *format, int a, char *b);', config)).toContain(
    'card%s"), n, n ==',
  );
});

test('pieces that cannot be joined are held, and whole lines beside them are not', async () => {
  const { result, project } = await migrate({
    'src/a.c': `void show_name(int id);
void f(int id) {
  printf("The spell was cast by ");
  show_name(id);
  printf(" in the great hall\\n");
  printf("Your companions are: ");
  show_name(id);
}
`,
  });
  expect(Object.keys(heldIn(result))).toEqual(['The spell was cast by ', ' in the great hall\n']);
  expect(project.read('src/a.c')).toContain('_("Your companions are: ")');
});

test.for([
  'std::cout << "The gift from " << name; std::cout << " has arrived\\n";',
  'std::string s; s = "The gift from "; s += name; s += " has arrived\\n"; std::cout << s;',
  'char s[2048]; strcpy(s, "The gift from "); strcat(s, name); strcat(s, " has arrived\\n"); puts(s);',
])('the pieces of %s are held', async (code) => {
  const { result } = await migrate({ 'src/a.cpp': `void f(const char *name) { ${code} }\n` });
  const reason = expect.stringContaining('piece of a sentence');
  expect(heldIn(result)).toEqual({ 'The gift from ': reason, ' has arrived\n': reason });
});

test('the rewritten program builds with no warning and says the same', async (context) => {
  needTools(context, 'gcc');
  const code = `#include <stdio.h>
static const char *ending(int n) { return n == 1 ? "" : "s"; }
static void count(int n, const char *who)
{
  const char *s = n != 1 ? "s" : "";
  printf("You own %d goat%s\\n", n, s);
  printf("You fed %d goat%s\\n", n, s);
  printf("You sold %d hen%s\\n", n, ending(n));
  if (n == 1)
    printf("There is one lamb\\n");
  else
    printf("There are %d lambs\\n", n);
  printf("The farm of ");
  fputs(who, stdout);
  puts(" is thriving");
}
int main(int argc, char **argv)
{
  count(argc, argv[0]);
  count(argc + 1, argv[0]);
  return 0;
}
`;
  const { project } = await migrate({ 'src/main.c': code, 'original.c': code });
  const run = (file) => `gcc -std=c99 -Wall -Wextra -Wformat=2 -Werror -DLOCALEDIR='"locale"' -o app ${file} && ./app`;
  const english = sh(project, run('original.c'));
  expect(sh(project, run('src/main.c'))).toBe(english);
  expect(sh(project, './app', translate(context, project)).split('\n').slice(5, 10)).toEqual([
    '«You own 2 goats»',
    '«You fed 2 goats»',
    '«You sold 2 hens»',
    '«There are 2 lambs»',
    '«The farm of ./app is thriving»',
  ]);
});

test('a C++ sentence with values in it becomes one message, whose values a translator can reorder', async (context) => {
  needTools(context, 'g++');
  const code = `#include <iostream>
#include <sstream>
#include <string>
struct Hero {
  static const int lives = 3;
  std::string title;
  const std::string &name() const { return title; }
  int roll() { std::cout << "(a die falls)"; return 6; }
};
static void tell(const std::string &text) { std::cout << text << '\\n'; }
int main() {
  Hero hero = { "007" };
  const char *place = "\\101";
  std::cout << std::hex << "You give " << Hero::lives << " coins {gold} to " << hero.name() << " at once\\n" << std::dec;
  std::cout << hero.title << " has left the hall" << std::endl;
  std::cout << "You throw " << hero.roll() << " with the dice\\n";
  tell("You cannot carry " + hero.name() + " into room " + place + '.');
}
`;
  const { project } = await migrate({ 'src/main.cpp': code, 'original.cpp': code });
  const text = project.read('src/main.cpp');
  expect(text).toContain('i18n_format(_("You give {0} coins {{gold}} to {1} at once\\n"), Hero::lives, hero.name())');
  expect(text).toContain('i18n_format(_("{0} has left the hall"), hero.title) << std::endl');
  expect(text).toContain('_("You throw ") << hero.roll()');
  expect(text).toContain(
    `tell(i18n_make<std::string>(_("You cannot carry {0} into room {1}"), hero.name(), place) + '.')`,
  );
  const run = (file) => `g++ -std=c++98 -Wall -Wextra -pedantic -Werror -DLOCALEDIR='"locale"' -o app ${file} && ./app`;
  const english = sh(project, run('original.cpp'));
  expect(sh(project, run('src/main.cpp'))).toBe(english);
  const finnish = translate(context, project);
  project.write('po/fi.po', project.read('po/fi.po').replace('«You cannot carry {0} into room {1}»', '{1}: ei {0}'));
  expect(project.gettextify('compile').status).toBe(0);
  expect(sh(project, './app', finnish)).toContain('\nA: ei 007.\n');
});
