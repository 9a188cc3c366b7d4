import path from 'node:path';
import { expect, test } from 'vitest';
import { cHeader } from '../../src/runtime/c-header.ts';
import { appProject, C_START, configWith, localeOf, outputOf, poOf } from '../catalog/support.js';
import { REPOSITORY } from '../support/project.js';
import { needTools } from '../support/tools.js';

const LONG = 'long '.repeat(99);
const WARNINGS =
  '-Wall -Wextra -pedantic -Wformat=2 -Wcast-qual -Wconversion -Wundef -Wshadow -Wnull-dereference -Werror';
const CPP_WARNINGS = '-x c++ -Wold-style-cast -Wuseless-cast';

const PROGRAM = `#include <stdio.h>
#include "i18n.h"
static void take(char *text) { puts(text); }
static const char *table[] = { N_("Open"), NC_("state", "Open"), "", NULL };
int main(int count, char **arguments) {
  const char **next = table;
  char array[] = N_("Open");
  ${C_START}
  take(_("Open"));
  printf("%s|%s|%s|%d\\n", _(*next++), C_("state", table[1]), _(table[2]), _(table[3]) == NULL && C_("state", table[3]) == NULL);
  printf("%d %s %s\\n", next == table + 1, array, _(arguments[0]));
  printf(ngettext("%d file\\n", "%d files\\n", count + 4), count + 4);
  printf(npgettext("disk", "%d file\\n", "%d files\\n", count + 1), count + 1);
  printf("%s %s %s %s %s\\n", Q_("state|Open"), Q_("verb|Print"), Q_("none|Shut|down"), Q_("old|Style"), C_("none", "Open"));
  printf("%.4s %s\\n", C_("a context that makes the key long", "${LONG}"), dcgettext(NULL, "Open", LC_MESSAGES));
  return 0;
}
`;
const ENGLISH = 'Open\nOpen|Open||1\n1 Open ./app\n5 files\n2 files\nOpen Print Shut|down Style Open\nlong Open\n';
const POLISH =
  'Otwórz\nOtwórz|Otwarte||1\n1 Open ./app\n5 plików\n2 b\nOtwarte Drukuj Shut|down Styl Open\ndlug Otwórz\n';
const PO = poOf({
  Open: 'Otwórz',
  'state::Open': 'Otwarte',
  'verb::Print': 'verb|Drukuj',
  'old|Style': 'old|Styl',
  [`a context that makes the key long::${LONG}`]: 'dlugi',
  '%d file\n//%d files\n': ['%d plik\n', '%d pliki\n', '%d plików\n'],
  'disk::%d file\n//%d files\n': ['%d a\n', '%d b\n', '%d c\n'],
});

test.for([
  ['gcc -std=c89 -O0 -Wstrict-prototypes -Wmissing-prototypes -fsanitize=address', POLISH],
  ['gcc -std=c17 -O2 -DENABLE_NLS=', POLISH],
  ['gcc -std=c99 -O2 -DENABLE_NLS=0', ENGLISH],
  [`g++ -std=c++98 -O2 -DENABLE_NLS=1 ${CPP_WARNINGS}`, POLISH],
  [`g++ -std=c++20 -O2 -Wzero-as-null-pointer-constant ${CPP_WARNINGS}`, POLISH],
])('%s builds with no warning and runs', ([command, expected], context) => {
  needTools(context, 'gcc', 'g++');
  const project = appProject({ 'i18n.h': cHeader(configWith()), 'main.c': PROGRAM, 'po/pl.po': PO });
  outputOf(project.gettextify('compile'));
  outputOf(project.run('sh', ['-c', `${command} ${WARNINGS} main.c -o app`]));
  const env = { ASAN_OPTIONS: 'detect_leaks=0' };
  expect(outputOf(project.run('./app', [], env))).toBe(ENGLISH);
  expect(outputOf(project.run('./app', [], { ...env, ...localeOf(context, project) }))).toBe(expected);
});

test.for(['gcc -x c -std=c89', `g++ -std=c++20 ${CPP_WARNINGS}`])(
  'the source of the header compiles with %s in every variant',
  (compiler, context) => {
    needTools(context, 'gcc', 'g++');
    const header = path.join(REPOSITORY, 'src/runtime/c/i18n.h');
    const project = appProject({});
    for (const flags of [
      '-DVARIANT_LIBRARY=0',
      '-DVARIANT_LIBRARY=1 -DI18N_FOLLOW_APPLICATION -DI18N_CLIENT_LANGUAGES -DLOCALEDIR=\\"x\\"',
    ])
      outputOf(project.run('sh', ['-c', `${compiler} ${WARNINGS} ${flags} -fsyntax-only "$0"`, header]));
  },
);

test.for(['', '-DENABLE_NLS=0'])('the compiler still checks formats %s', (flag, context) => {
  needTools(context, 'gcc');
  const calls = [
    '_("%s")',
    'C_("c", "%s")',
    'ngettext("%s", "%s", 2)',
    'npgettext("c", "%s", "%s", 2)',
    'Q_("c|%s")',
    'L_("%s")',
  ];
  const project = appProject({
    'i18n.h': cHeader(configWith()),
    'main.c': `#include <stdio.h>\n#include "i18n.h"\nvoid f(void) {\n${calls.map((call) => `printf(${call}, 1);\n`).join('')}}`,
  });
  const { stderr } = project.run('sh', ['-c', `gcc -Wall -fsyntax-only ${flag} main.c`]);
  expect(new Set([...stderr.matchAll(/main\.c:(\d+):\d+: warning: format/g)].map(([, line]) => line)).size).toBe(
    calls.length,
  );
});

test('when disabled it needs no gettext, and the C++ library may follow it', (context) => {
  needTools(context, 'g++', 'nm');
  const project = appProject({
    'i18n.h': cHeader(configWith({ markers: { translate: 'tr', defer: 'later' } })),
    'main.cpp': `extern "C" {\n#include "i18n.h"\n}\n#include <locale>\nint main() { ${C_START} return *tr(later("a")) + *ngettext("a", "b", 1u); }`,
  });
  expect(
    outputOf(project.run('sh', ['-c', 'g++ -Wall -Werror -DENABLE_NLS=0 -c main.cpp && nm -u main.o'])),
  ).not.toMatch(/gettext|textdomain/);
});

test('a library has its own domain, and can stay untranslated with its application', (context) => {
  needTools(context, 'gcc', 'msgfmt');
  const project = appProject(
    {
      'i18n.h': cHeader(configWith({ library: true })),
      'main.c': `#include <stdio.h>\n#include "i18n.h"
      int main(void) {
        setlocale(LC_ALL, ""); bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR); bindtextdomain("host", LOCALEDIR); textdomain("host");
        printf("%s %s %s %s %s", _("Both"), D_("Both"), L_("Both"), L_("Theirs"), ngettext("one", "many", 1));
        return 0;
      }`,
      'po/pl.po': poOf({ Both: 'lib', 'one//many': ['lib1', 'b', 'c'] }),
      'po/fi.po': poOf({ Both: 'lib' }),
      'host.po': poOf({ Both: 'host', Theirs: 'host' }),
    },
    { domain: 'renamed' },
  );
  outputOf(project.gettextify('compile'));
  outputOf(project.run('msgfmt', ['-o', 'locale/pl/LC_MESSAGES/host.mo', 'host.po']));
  const shown = (flag) => {
    outputOf(
      project.run('gcc', [
        '-Wall',
        '-Werror',
        '-DLOCALEDIR="locale"',
        '-DGETTEXT_PACKAGE="renamed"',
        flag,
        'main.c',
        '-o',
        'app',
      ]),
    );
    return ['pl_PL', 'fi_FI'].map((name) => outputOf(project.run('./app', [], localeOf(context, project, name))));
  };
  expect(shown('-O1')).toEqual(['lib host lib host lib1', 'lib Both lib Theirs one']);
  expect(shown('-DI18N_FOLLOW_APPLICATION')).toEqual(['lib host lib host lib1', 'Both Both Both Theirs one']);
});
