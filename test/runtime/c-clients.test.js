// The part of the C header that gives each thread a language of its own.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cHeader } from '../../src/runtime/c-header.ts';
import { appProject, configWith, outputOf, poOf } from '../catalog/support.js';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';

const ARABIC = 'nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : !(n%100<11) ? 4 : 5;';
const FILES = {
  'i18n.h': cHeader(configWith()),
  'main.c': `#include "i18n.h"
void speak(void);
int main(int count, char **names) {
  bindtextdomain(GETTEXT_PACKAGE, "locale");
  while (--count > 0) {
    const struct i18n_catalog *before = i18n_use(i18n_language(*++names));
    speak();
    i18n_use(before);
  }
  return puts(_("Open")) < 0;
}
`,
  'speak.c': `#include "i18n.h"
void speak(void) {
  static const int counts[] = { 0, 1, 2, 5, 22, 100 };
  int at;
  printf("%s %s [%s] ", _("Open"), C_("state", "Open"), _(""));
  printf(_("%" PRIu64 " bytes"), (uint64_t) 7);
  for (at = 0; at < 6; at++) printf(" %s", ngettext("one", "many", counts[at]));
  puts("");
}
`,
  'po/pl.po': poOf({ Open: 'Otwórz', 'state::Open': 'Otwarte', 'one//many': ['a', 'b', 'c'] }).concat(
    '\n#, c-format\nmsgid "%<PRIu64> bytes"\nmsgstr "bajty: %<PRIu64>"\n',
  ),
  'po/ar.po': poOf({ 'one//many': [...'012345'] }, { language: 'ar', forms: ARABIC }),
};
const ENGLISH = 'Open Open [] 7 bytes many one many many many many';
const POLISH = 'Otwórz Otwarte [] bajty: 7 c a b c b c';

function built(context) {
  needTools(context, 'gcc', 'msgfmt');
  const project = appProject(FILES);
  outputOf(project.gettextify('compile'));
  const flags = '-Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover -DI18N_CLIENT_LANGUAGES';
  outputOf(project.run('sh', ['-c', `gcc ${flags} main.c speak.c -o app`]));
  const speak = (...names) => outputOf(project.run('./app', names, { ASAN_OPTIONS: 'detect_leaks=0' })).split('\n');
  return { project, speak };
}

test('it switches with no system locale, and falls back from a region and from what is no language', (context) => {
  const { project, speak } = built(context);
  fs.mkdirSync(project.path('locale/big/LC_MESSAGES'), { recursive: true });
  outputOf(project.run('msgfmt', ['--endianness=big', '-o', 'locale/big/LC_MESSAGES/app.mo', 'po/pl.po']));
  expect(speak('pl', 'ar', 'pl-PL', 'big', 'de', '../locale/pl', 'x'.repeat(99))).toEqual([
    POLISH,
    'Open Open [] 7 bytes 0 1 2 3 4 5',
    POLISH,
    POLISH,
    ENGLISH,
    ENGLISH,
    ENGLISH,
    'Open',
    '',
  ]);
});

test('a catalog that is cut short or whose tables are damaged is never read past its end', (context) => {
  const { project, speak } = built(context);
  const whole = fs.readFileSync(project.path('locale/pl/LC_MESSAGES/app.mo'));
  const { below } = seededRandom(3);
  const names = Array.from({ length: 120 }, (_item, index) => {
    const bytes = Buffer.from(index < 20 ? whole.subarray(0, below(whole.length - 1)) : whole);
    if (index >= 20) bytes.writeUInt32LE(whole.length + below(2 ** 31), 4 * below(40));
    project.write(`locale/x${index}/LC_MESSAGES/app.mo`, bytes);
    return `x${index}`;
  });
  expect(speak(...names).filter((line) => line === ENGLISH).length).toBeGreaterThan(60);
});
