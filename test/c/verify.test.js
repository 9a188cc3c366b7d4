// The check before a write has to refuse an edit that does more than mark.
import { expect, test } from 'vitest';
import { bareCode } from '../../src/languages/c/write/bare-code.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { migrated, scanOf } from './support.js';

let verify;

async function faultOf(before, after) {
  verify ??= (await scanOf(scratchProject({ 'src/a.cpp': '' }))).languages.get('c').verify;
  const wrap = (code) => `#include <a.h>\nvoid f() {\n${code}\n}\n`;
  return verify({ file: 'a.cpp', text: wrap(before), encoding: 'utf8', bom: false }, wrap(after));
}

const PLURAL = 'printf("%d file%s in %s", n, n == 1 ? "" : "s", dir);';
const BY_IF = 'if (n == 1) say("One file"); else say("%d files", n);';
const PIECES = 'printf("Moved "); fputs(a, stdout); printf(" to %s", b);';
const SPLIT = 'printf("a %s"\n#if X\n"b %d"\n#endif\n, s, n);';
const STREAM = 'cout << "Put " << a << " in " << b;';

test.for([
  ['puts(t[i]);', 'puts((t[i] && *t[i] ? _(t[i]) : t[i]));'],
  ['show(*name);', 'show(std::string(C_("x", (*name).c_str())));'],
  ['show(*p);', 'show(((*p) && *(*p) ? (unsigned char *) _((const char *) (*p)) : (*p)));'],
  [PLURAL, 'printf(ngettext("%d file in %s", "%d files in %s", n), n, dir);'],
  [BY_IF, 'say(ngettext("One file", "%d files", n), n);'],
  [PIECES, 'printf(_("Moved %s to %s"), a, b);'],
  [SPLIT, 'printf(_("a %s"), s);\n#if X\nprintf(_("b %d"), n);\n#endif'],
  [
    'puts("a"\n#if X\n"b"\n#endif\n);',
    'fputs(_("a"), stdout);\n#if X\nfputs(_("b"), stdout);\n#endif\nputchar(\'\\n\');',
  ],
  [
    'fputs("a"\n#if X\n"b"\n#endif\n"c", out);',
    'fputs(_("a"), out);\n#if X\nfputs("b", out);\n#endif\nfputs("c", out);',
  ],
  ['cout << "a"\n#if X\n"b"\n#endif\n<< n;', 'cout << _("a")\n#if X\n<< _("b")\n#endif\n<< n;'],
  [STREAM, 'cout << i18n_format(_("Put {0} in {1}"), a, b);'],
  ['say(a + " is in " + b);', 'say(i18n_make<std::string>(_("{0} is in {1}"), a, b));'],
  [STREAM, 'cout << boost::format(_("Put %1% in %2%")) % a % b;'],
])('%s may become %s', async ([before, after]) => {
  expect(await faultOf(before, after)).toBeUndefined();
});

test.for([
  ['puts("Good day");', 'puts(_("Good night"));'],
  ['puts("Good day");', 'puts(translate("Good day"));'],
  ['puts("Good day"); n++;', 'puts(_("Good day"));'],
  ['puts(t[i]);', 'puts(_(t[i + 1]));'],
  ['puts(t[i]);', 'puts((t[i] && *t[i] ? _(t[i]) : t[j]));'],
  ['show(pick(a), b);', 'show(pick(_(a), b));'],
  ['#define HI "Hi" + 1', '#define HI N_("Hi")\n+ 1;'],
  [PLURAL, 'printf(ngettext("%d file in %s", "%d files in %s", n), dir, n);'],
  [PLURAL, 'printf(ngettext("%d file in %s", "%d files in %s", n), n);'],
  [PLURAL, 'printf(ngettext("%d file", "%d files", n), n, dir);'],
  [BY_IF, 'say(ngettext("One file", "%d files", n), m);'],
  ['SAY(("%d is %s", n, on ? "up" : "down"));', 'SAY((on ? _("%d is up") : _("%d is down"), m));'],
  [PIECES, 'printf(_("Moved %s to %s"), b, a);'],
  [SPLIT, 'printf(_("a %s"), n);\n#if X\nprintf(_("b %d"), s);\n#endif'],
  [SPLIT, 'printf(_("a %s"), s);\n#if X\n#endif\nprintf(_("b %d"), n);'],
  [PIECES, 'fprintf(stderr, _("Moved %s to %s"), a, b);'],
  ['say(a + " is in " + b);', 'say(i18n_make<std::string>(_("{0} is in {1}"), b, a));'],
  [STREAM, 'cout << fmt::format(fmt::runtime(_("Put {0} in {1}")), b, a);'],
])('%s may not become %s', async ([before, after]) => {
  expect(await faultOf(before, after)).toMatch(/differs from line \d/);
});

test('any word that is lost or changed in a migrated file is noticed', async () => {
  const original = `#include <stdio.h>
static const char *moods[] = { "Very calm", "Quite cross" };
int main(int argc, char **argv) {
  int left = argc - 1;
  printf("%s is %s\\n", argv[0], moods[left]);
  return puts("Good night to you") < left;
}
`;
  const edited = await migrated(original);
  await faultOf('', '');
  const source = { file: 'a.c', text: original, encoding: 'utf8', bom: false };
  expect(verify(source, edited)).toBeUndefined();
  const kept = new Set(bareCode(original, []).statements.flatMap(({ tokens }) => tokens));
  const words = [...edited.matchAll(/\w+/g)].filter(([word]) => kept.has(word) || word === 'stdio');
  const { pick } = seededRandom(1);
  for (const { 0: word, index } of words) {
    const wrong = edited.slice(0, index) + pick(['', 'other', `${word}, other`]) + edited.slice(index + word.length);
    expect(verify(source, wrong), wrong).toBeDefined();
  }
});
