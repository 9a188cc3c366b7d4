// Old, odd, huge and broken sources.
import path from 'node:path';
import { expect, test } from 'vitest';
import { isAtLeast, plan } from '../../dist/index.js';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { filesIn, heldIn, migrate, migrated, scanOf } from './support.js';

const SLOW = 120_000;

test('C++ in a .h file', async () => {
  const code = 'namespace a { class B { public: void f() { std::cout << "Some text"; } }; }\n';
  expect(await migrated(code, 'src/a.H')).toContain('<< _("Some text")');
});

test('a lone CR ends a line, as it does for the compiler', async () => {
  const text = await migrated('#include <stdio.h>\r// Says it.\rvoid f(void) { puts("Some text"); }\r');
  expect(text).toMatch(/^#include <stdio.h>\r#include "i18n.h"\s\/\/ Says it.\r.*_\("Some text"\)/);
});

test('a K&R main with no type', async () => {
  const text = await migrated(
    '#include <stdio.h>\n\nmain(argc, argv)\nint argc;\nchar **argv;\n{\n  puts("Some text");\n}\n',
  );
  expect(text).toMatch(/char \*\*argv;\n\{\n {2}setlocale[^]*puts\(_\("Some text"\)\)/);
});

test('every branch of a conditional is read, even where braces pair up across them', async () => {
  const text = await migrated(
    [
      'void f(int n) {',
      '#ifdef A',
      'if (n) {',
      '#else',
      'if (!n) {',
      '#endif',
      'puts("Both ways"); }',
      '#ifdef B',
      'puts("With it");',
      '#else',
      'puts("Without it");',
      '#endif',
      '#if 0',
      'puts("Dead code\'s text"); {',
      '#endif',
      '}',
      '',
    ].join('\n'),
  );
  expect(text.match(/_\(".*?"\)/g)).toEqual(['_("Both ways")', '_("With it")', '_("Without it")']);
});

test('text that is not ASCII is held in a legacy encoding, and its bytes stay', async () => {
  const { project, result } = await migrate({
    'src/a.c': Buffer.from('/* é */ void f(void) { puts("Café noir"); puts("Black tea"); }\n', 'latin1'),
  });
  expect(heldIn(result)).toEqual({ 'Café noir': expect.stringContaining('convert the file to UTF-8') });
  expect(project.run('cat', ['src/a.c']).stdout).toContain(
    '/* \uFFFD */ void f(void) { puts("Caf\uFFFD noir"); puts(_("Black tea")); }',
  );
});

test.for([
  ['void f(void) {\n\nif (1) {\n}\n', 1, 'never closed'],
  ['int a;\n}\n', 2, 'closes nothing'],
  ['int a;\n/* open\n', 2, 'comment is never closed'],
  [`int a;\nint b = ${'('.repeat(5000)}1${')'.repeat(5000)};\n`, 2, 'nested more than 400 deep'],
])('a file that cannot be read is named with its line (%#)', async ([code, line, message]) => {
  const { failed } = await scanOf(scratchProject({ 'src/a.c': code }));
  expect(failed).toEqual([{ file: 'src/a.c', line, message: expect.stringContaining(message) }]);
});

test(
  'long chains, deep blocks and a huge table',
  async () => {
    const many = (count, line) => Array.from({ length: count }, (_item, index) => line(index)).join('\n');
    const { changes, failed } = await scanOf(
      scratchProject({
        'src/table.c': `const char *t[] = {\n${many(50_000, (index) => `"Row number ${index}",`)}\n};\nvoid f(int i) { puts(t[i]); }\n`,
        'src/chain.cpp': `void g(std::string s) { std::cout << s ${many(5000, () => '+ s')} ${many(5000, () => '<< s')} << "Long chain"; }\n`,
        'src/blocks.c': `void h(int i) {\n${many(2000, (index) => `if (i == ${index}) i++; else`)} ${many(2000, () => '{')} puts("Deep down"); ${many(2000, () => '}')} }\n`,
        'src/calls.c': `${many(5000, (index) => `void c${index}(char *s) { c${index + 1}(s); }`)}\nvoid c5000(char *s) { puts(s); c0("Far away"); }\n`,
        'src/macros.c': `#define M0(x) puts(x)\n${many(40, (index) => `#define M${index + 1}(x) M${index}(x); M${index}(x); M${index}(x)`)}\nvoid m(void) { M40("Too far to see"); }\n`,
      }),
    );
    expect(failed).toEqual([]);
    expect(changes.map(({ entries, level }) => [entries[0].message, entries.length, level])).toEqual([
      ['Deep down', 1, 'sure'],
      ['Far away', 1, 'sure'],
      ['Long chain', 1, 'sure'],
      ['Too far to see', 1, 'held'],
      ['Row number 0', 50_000, 'sure'],
    ]);
  },
  SLOW,
);

/** Scans and plans, and checks that every entry is a range of its file that holds a literal. */
async function survives(files) {
  const result = await scanOf(scratchProject(files));
  for (const { file, start, end } of result.changes.flatMap(({ entries }) => entries))
    expect(files[file].slice(start, end), files[file]).toContain('"');
  const { dropped } = plan(
    result,
    result.changes.filter(({ level }) => isAtLeast(level, 'doubtful')),
  );
  expect(dropped.filter(({ reason }) => !/does not parse|differs from line/.test(reason))).toEqual([]);
  return result;
}

test(
  'fuzzed macro bodies',
  async () => {
    const tokens = [
      'a',
      'b',
      '__VA_ARGS__',
      'puts',
      'printf',
      'M0',
      'M1',
      'M2',
      '"Some text"',
      '"%s"',
      '"',
      "'",
      '#',
      '##',
      '(',
      ')',
      '(',
      ')',
      '{',
      '}',
      '[',
      ']',
      ',',
      ';',
      '\\\n',
      '/* c */',
      '?',
      ':',
      '=',
      '<<',
      'sizeof',
      'static',
      'char',
      '*',
      'do',
      'while',
      'return',
      '1',
      'L"Wide one"',
      'é',
      'puts(a)',
      'M1(a, b)',
      'puts("In a macro")',
    ];
    let found = 0;
    for (let seed = 0; seed < 6; seed++) {
      const { below, pick } = seededRandom(seed);
      const macro = (name) =>
        `#define ${name}${pick(['', '(a)', '(a, b)', '(a, ...)', '(a...)', '('])} ${Array.from({ length: below(7) }, () => pick(tokens)).join(pick([' ', ' ', '']))}\n\n`;
      const user =
        'void f(void) { M0("First text", "Next text"); puts(M1); static char *t[] = { M2("Last text") }; puts(t[0]); }\n';
      const files = Object.fromEntries(
        Array.from({ length: 60 }, (_file, index) => [
          `src/f${index}.${pick(['c', 'cpp'])}`,
          ['M0', 'M1', 'M2'].map(macro).join('') + user,
        ]),
      );
      found += (await survives(files)).changes.length;
    }
    expect(found).toBeGreaterThan(300);
  },
  SLOW,
);

test(
  'fuzzed programs',
  async () => {
    const originals = ['hazards', 'tables', 'cpp'].flatMap((name) =>
      Object.entries(filesIn(path.join(import.meta.dirname, 'fixtures', name))).map(([file, text]) => [
        file.replace('/', `/${name}-`),
        text,
      ]),
    );
    for (let seed = 0; seed < 12; seed++) {
      const { below, pick } = seededRandom(seed);
      const mutate = (text) => {
        const tokens = text.match(/"(?:\\.|[^"\\\n])*"|\w+|\s+|[^]/g);
        for (let count = 0; count < 25; count++) {
          const [at, replacement] = [below(tokens.length), pick(['', pick(tokens)])];
          if (!/[{}]/.test(tokens[at] + replacement)) tokens[at] = replacement;
        }
        return tokens.join('');
      };
      expect(
        (await survives(Object.fromEntries(originals.map(([file, text]) => [file, mutate(String(text))])))).changes
          .length,
      ).toBeGreaterThan(0);
    }
  },
  SLOW,
);
