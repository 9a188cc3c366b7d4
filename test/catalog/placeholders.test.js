import { expect, test } from 'vitest';
import { newCatalog, newEntry } from '../../src/catalog/catalog.ts';
import { parseCFormat, parseJsFormat } from '../../src/catalog/formats.ts';
import { mismatchOf } from '../../src/catalog/mismatch.ts';
import { parsePluralForms } from '../../src/catalog/plural-rule.ts';
import { parsePo } from '../../src/catalog/po-read.ts';
import { writePo } from '../../src/catalog/po-write.ts';
import { pseudoCatalog } from '../../src/catalog/pseudo.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { poHeader, POLISH_FORMS } from './support.js';

const FORMS = parsePluralForms(POLISH_FORMS);
const mismatch = (flag, id, translation, more = {}) =>
  mismatchOf(newEntry({ id, translations: [translation].flat(), flags: flag ? [flag] : [], ...more }), FORMS);

test.each([
  ['c-format', '%s has %d', '%2$d w %1$s'],
  ['c-format', '%-10s %*d %<PRIu64> 5%%', '%s %I*d %5<PRIu64>'],
  ['c++-format', '{} of {:.2f} {{x}}', '{1:.1f} z {0}'],
  ['javascript-format', '%s of %d', '%2$d %1$s'],
  ['python-brace-format', '{a} and {b}', '{b} {a} {a}'],
  ['', '${ n } of %(total)s', '%(total)s ${n}'],
  ['', 'Now 20% faster', 'O 20% szybciej'],
  ['no-c-format', '%d %a', '%e'],
  ['', 'Use <file>', 'Użyj <plik>'],
  ['', '<a href="x">A <b>b</b></a><br/>', '<br /><b>b</b> <a href="y">a</a>'],
  ['', 'translator-credits', '<a>me</a>\n'],
])('accepts %s %j as %j', (flag, id, translation) => {
  expect(mismatch(flag, id, translation)).toBeUndefined();
});

test.each([
  ['c-format', '%s has %d', '%d w %s', 'another type for argument 1'],
  ['c-format', '%d', '%ld', 'another type'],
  ['c-format', '%<PRIu64>', '%<PRIu32>', 'another type'],
  ['c-format', 'Done', 'Gotowe %n', 'which the message lacks'],
  ['c-format', '%s %s', '%2$s', 'skips argument 1'],
  ['c-format', '%s %s', '%1$s %s', 'mixes'],
  ['c-format', '%d%%', '%d%', 'no placeholder'],
  ['', 'Hello %s', 'Witaj', 'lacks the placeholder'],
  ['c++-format', '{} of {}', '{} z {', 'lone {'],
  ['c++-format', '{}', '{:d}', 'another type'],
  ['', 'Hello {name}', 'Witaj {imię}', 'has {imię}, which the message lacks (it has {name})'],
  ['', 'Hello {name}', 'Witaj', 'lacks {name}'],
  ['', '{linkStart}a{linkEnd}', '{linkEnd}a{linkStart}', 'after its end'],
  ['', '<a>b</a>', 'b', 'lacks <a>'],
  ['', 'b', '<script>b</script>', 'has <script>'],
  ['', '<a><b>c</b></a>', '<a><b>c</a></b>', 'do not pair up'],
  ['', 'Line\n', 'Linia', 'both end with'],
])('refuses %s %j as %j', (flag, id, translation, why) => {
  expect(mismatch(flag, id, translation)).toContain(why);
});

test('only a form for a few numbers may spell its number out', () => {
  for (const [flag, n] of [
    ['c-format', '%d'],
    ['', '{n}'],
  ]) {
    const check = (translations) => mismatch(flag, 'One file', translations, { plural: `${n} files` });
    expect(check(['jeden', `${n} pliki`, `${n} plików`])).toBeUndefined();
    expect(check([`${n}`, 'pliki', `${n} plików`])).toMatch(/^msgstr\[1\] lacks/);
    expect(check([n, n])).toContain('2 of the 3 plural forms');
  }
});

test('braces in a message from C are words', () => {
  expect(mismatch('', 'mode {on}', 'tryb {tak}', { references: ['a.c:1'] })).toBeUndefined();
});

test.for([
  ['c-format', parseCFormat],
  ['javascript-format', parseJsFormat],
])('random %s translations are judged as msgfmt judges them', ([flag, parse], context) => {
  needTools(context, 'msgfmt');
  const random = seededRandom(5);
  const pieces = [
    '%s',
    '%s',
    '%d',
    '%d',
    '%x',
    '%f',
    '%5.2f',
    '%c',
    '%%',
    'ż',
    '%',
    '%1$s',
    '%2$d',
    '%1$d',
    ...(flag === 'c-format' ? ['%i', '%ld', '%lf', '%zu', '%*d', '%.*s', '%<PRIu64>', '%m'] : []),
  ];
  const text = () => `${Array.from({ length: random.below(3) }, () => `${random.pick(pieces)};`).join('')}!`;
  const entries = Array.from({ length: 4000 }, (_item, index) =>
    newEntry({ context: String(index), id: text(), translations: [text()], flags: [flag] }),
  );
  const valid = entries.filter(({ id }) => typeof parse(id) !== 'string');
  const bytes = writePo(newCatalog(parsePo(Buffer.from(poHeader())).header, valid));
  const { stderr } = scratchProject({ 'a.po': bytes }).run('msgfmt', ['--check', '-o', 'a.mo', 'a.po']);
  const refusedLines = new Set([...stderr.matchAll(/^a\.po:(\d+):/gm)].map(([, line]) => Number(line)));
  const disagreements = parsePo(bytes).entries.filter(
    (entry) => refusedLines.has(entry.line) !== (mismatchOf(entry, FORMS) !== undefined),
  );
  expect(disagreements.slice(0, 5).map(({ id, translations }) => [id, translations[0]])).toEqual([]);
  expect(valid.length - refusedLines.size).toBeGreaterThan(300);
});

test('whatever a message holds, it matches itself and its pseudo-translation', () => {
  const random = seededRandom(6);
  const pieces = [
    'word',
    ' ',
    '\n',
    '%',
    '%s',
    '%1$d',
    '%<PRIu64>',
    '%(a)s',
    '{',
    '}',
    '{}',
    '{a}',
    '{0:>5}',
    '${ b }',
    '{aStart}',
    '{aEnd}',
    '<',
    '>',
    '<b>',
    '</b>',
    '<br/>',
    '<a href="x">',
    '</a>',
    '&amp;',
    '🌍',
  ];
  const entries = Array.from({ length: 8000 }, () =>
    newEntry({
      id: Array.from({ length: 1 + random.below(7) }, () => random.pick(pieces)).join(''),
      flags: random.pick([[], ['c-format'], ['c++-format'], ['javascript-format'], ['python-brace-format']]),
    }),
  );
  for (const entry of pseudoCatalog(entries, 'en_XA', 'app', (same) => same).entries) {
    expect(mismatchOf({ ...entry, translations: [entry.id] }, FORMS), entry.id).toBeUndefined();
    expect(mismatchOf(entry, FORMS), JSON.stringify(entry)).toBeUndefined();
  }
});
