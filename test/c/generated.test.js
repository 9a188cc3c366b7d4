// Programs made at random of the ways in which a text can also be data. Translated, each must still decide the same.
import { afterAll, expect, test } from 'vitest';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { migrate, removeLocale, sh, translate } from './support.js';

const SEEDS = [1, 2];
const SCENES_IN_A_PROGRAM = 70;
const NOUNS = ['lantern', 'bridge', 'kettle', 'ladder', 'window', 'garden'];

const PRELUDE = `#include <ctype.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define PURE __attribute__((pure))
#define NEVER_NULL(n) __attribute__((nonnull(n)))
/* Gives English that no migration can see. */
static char *typed(const char *hex) {
  char *text = calloc(200, 1);
  for (int i = 0; hex[2 * i]; i++) sscanf(hex + 2 * i, "%2hhx", &text[i]);
  return text;
}
static void decide(int outcome) { printf("=%d\\n", outcome); }
`;

const typed = (text) => `typed("${Buffer.from(text).toString('hex')}")`;

/** Each gives what goes before the function, and an expression that has the text. `$` is the scene's number. */
const CARRIERS = [
  (text) => ['', `"${text}"`],
  (text) => [`static const char *table$[] = { "${text}" };`, 'table$[0]'],
  (text) => [`static struct { int id; const char *label; } rows$[] = { { 1, "${text}" } };`, 'rows$[0].label'],
  (text) => [`static const char *get$(void) { return "${text}"; }`, 'get$()'],
  (text) => [`#define TEXT$ "${text}"`, 'TEXT$'],
  (text) => ['', `strdup("${text}")`],
  (text) => [
    `typedef struct { char *chars; } box$;\nstatic box$ make$(const char *s) { box$ b = { strdup(s) }; return b; }`,
    `make$("${text}").chars`,
  ],
  (text) => [
    `static char *into$(const char *s) { static char b[300]; snprintf(b, sizeof b, "%s", s); return b; }`,
    `into$("${text}")`,
  ],
];

/** Each gives what goes before the function, and what it does with `text` besides showing it. */
const USES = [
  (text) => ['', `decide(strcmp(text, ${typed(text)}) == 0);`],
  (text) => ['', `decide(strncmp(text, "${text.slice(0, 3)}", 3) == 0);`],
  (text) => ['', `decide(text[0] == '${text[0]}');`],
  (text) => ['', `switch (*text) { case '${text[0]}': decide(1); break; default: decide(0); }`],
  (text) => [
    'static int same$(const char *a, const char *b) { while (*a && (*a | 32) == (*b | 32)) a++, b++; return !*a; }',
    `decide(same$(text, ${typed(text)}));`,
  ],
  (text) => [
    'static int gap$(const char *a, const char *b) { int i = 0; while (a[i] && !(tolower(a[i]) - tolower(b[i]))) i++; return a[i]; }',
    `decide(gap$(${typed(text)}, text));`,
  ],
  (text) => [
    'PURE NEVER_NULL(1)\nstatic int is$(const char *a, const char *b) { return !strcmp(a, b); }',
    `decide(is$(text, ${typed(text)}));`,
  ],
  (text) => ['', `int (*order)(const char *, const char *) = strcmp; decide(order(text, ${typed(text)}) == 0);`],
  (text) => [
    `static void check$(const char *s) { decide(!strcmp(s, ${typed(text)})); }\nstatic void (*hook$)(const char *) = check$;`,
    'hook$(text);',
  ],
  () => [
    '',
    'FILE *file = tmpfile(); int (*put)(const char *, FILE *) = fputs; put(text, file); rewind(file); decide(fgetc(file));',
  ],
  (text) => ['', `printf("%.${text.length + 1}s\\n", text);`],
  () => ['', 'printf("(%c)\\n", text[0]);'],
  (text) => ['', `char tight[${text.length + 1}]; strcpy(tight, text); puts(tight);`],
  (text) => [
    'static void fill$(char *to, const char *from) { sprintf(to, "%s", from); }',
    `char tight[${text.length + 2}]; fill$(tight, text); puts(tight);`,
  ],
  (text) => [
    '',
    `char b[400]; for (int i = 0; i < 2; i++) { if (i) decide(!strcmp(b, ${typed(text)})); snprintf(b, sizeof b, "%s", text); }`,
  ],
];

/** These cannot touch the text, so it has to come out translated. */
const HARMLESS = [
  () => ['', 'decide(strncmp(text, "Oops", 4) == 0);'],
  () => ['', 'decide(strstr(text, "\\n") != NULL);'],
  () => [
    '',
    'char code[8] = ""; for (int i = 0, n = 0; text[i]; i++) if (text[i] == \'{\' && n < 7) code[n++] = text[i + 1]; decide(atoi(code));',
  ],
  () => [
    '',
    'char b[400]; snprintf(b, sizeof b, "%d", 7); decide(atoi(b)); snprintf(b, sizeof b, "%s", text); puts(b);',
  ],
];

function generate(seed) {
  const { below, pick } = seededRandom(seed);
  const free = [];
  const scenes = Array.from({ length: SCENES_IN_A_PROGRAM }, (_scene, number) => {
    const isHarmless = below(4) === 0;
    const word = `${'abcdefghij'[number % 10]}${'klmnopqrst'[Math.floor(number / 10)]}`;
    const text = isHarmless || below(2) ? `The ${pick(NOUNS)} of ${word} is shut.` : `Old ${pick(NOUNS)} ${word}`;
    if (isHarmless) free.push(text);
    const [[above, value], [helper, use]] = [pick(CARRIERS)(text), pick(isHarmless ? HARMLESS : USES)(text)];
    const steps = below(2) ? ['puts(text);', use] : [use, 'puts(text);'];
    const body = `static void use$(const char *text) { ${steps.join(' ')} }\nstatic void scene$(void) { use$(${value}); }`;
    return [above, helper, body].join('\n').replaceAll('$', number);
  });
  const calls = scenes.map((_scene, number) => `  scene${number}();`);
  return { free, code: `${PRELUDE}${scenes.join('\n')}\nint main(void)\n{\n${calls.join('\n')}\n  return 0;\n}\n` };
}

afterAll(removeLocale);

test.for(SEEDS)(
  'a generated program decides the same in another language (seed %i)',
  { timeout: 120_000 },
  async (seed, context) => {
    needTools(context, 'cc');
    const { code, free } = generate(seed);
    const { project } = await migrate({ 'src/main.c': code, 'before/main.c': code });
    const build = (folder) => `cc -w -fsanitize=address -DLOCALEDIR='"locale"' ${folder}/main.c -o ${folder}.out`;
    const english = sh(project, `${build('before')} && ./before.out`);
    expect(sh(project, `${build('src')} && ./src.out`)).toBe(english);

    const translated = sh(project, './src.out', translate(context, project));
    // A letter that is cut shows as U+FFFD, and a cut translation lacks its closing mark.
    expect(translated.replace(/«(.*)»/g, '$1')).toBe(english);
    expect(free.filter((text) => !translated.includes(`«${text}»`))).toEqual([]);
  },
);
