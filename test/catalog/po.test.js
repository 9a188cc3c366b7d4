import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { newCatalog, newEntry } from '../../src/catalog/catalog.ts';
import { parsePo } from '../../src/catalog/po-read.ts';
import { writePo } from '../../src/catalog/po-write.ts';
import { SourceError } from '../../src/base/errors.ts';
import { scratchProject } from '../support/project.js';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { outputOf, poHeader, poOf } from './support.js';

const BODY = `
# A comment
#
#. A note
#: src/a.c:1 \u2068src/my file.c\u2069:2
#, fuzzy, c-format
#| msgid "%d old"
msgctxt ""
msgid "%d one"
msgid_plural ""
"%d ma"
"ny"
msgstr[0] "\\033[1m\\a\\t\\"\\\\"
msgstr[1] "b"

#~| msgid "Older"
#~ msgid "Gone"
#~ msgstr ""
#~ "Nie "
#~ "ma"

# The end
`;

const parse = (text) => parsePo(Buffer.from(text));
const meaningOf = ({ entries }) => entries.map((entry) => ({ ...entry, line: undefined }));

test('reads every part of an entry, and writes the same bytes back', () => {
  const catalog = parse(poHeader() + BODY);
  expect(catalog.entries).toMatchObject([
    {
      context: '',
      id: '%d one',
      plural: '%d many',
      translations: ['\x1b[1m\x07\t"\\', 'b'],
      comments: ['A comment', ''],
      notes: ['A note'],
      references: ['src/a.c:1', 'src/my file.c:2'],
      flags: ['fuzzy', 'c-format'],
      previous: { id: '%d old' },
      obsolete: false,
      line: 24,
    },
    { id: 'Gone', translations: ['Nie ma'], previous: { id: 'Older' }, obsolete: true },
  ]);
  expect(writePo(catalog).toString()).toBe(poHeader() + BODY);
});

describe('a file reads the same', () => {
  const text = (charset) => poOf({ Open: 'Otwórz żółć', 'a::b': 'c\n' }, { charset });
  const clean = text('UTF-8');
  test.each([
    ['with a BOM', Buffer.from(`\uFEFF${clean}`)],
    ['with a BOM and a stale charset', Buffer.from(`\uFEFF${text('ISO-8859-2')}`)],
    ['with CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
    ['with CR', Buffer.from(clean.replaceAll('\n', '\r'))],
    ['without blank lines or a last newline', Buffer.from(clean.replaceAll('\n\n', '\n').trimEnd())],
    ['indented, with trailing spaces', Buffer.from(clean.replaceAll('\n', ' \n\t'))],
    ['on one line', Buffer.from(clean.replace('"Open"\n', '"Op" "en" '))],
    ["with a template's charset", Buffer.from(text('CHARSET'))],
    ['with escaped bytes', Buffer.from(clean.replace('Otwórz', 'Otw\\303\\xb3rz'))],
    ['in UTF-16LE', iconv.encode(clean, 'utf16le', { addBOM: true })],
    ['in UTF-16BE without a BOM', iconv.encode(clean, 'utf16be')],
    ['in ISO-8859-2', iconv.encode(text('ISO-8859-2'), 'iso-8859-2')],
    [
      'in CP1250, declared across two lines',
      iconv.encode(text('CP1250').replace('; charset', '; "\n"charset'), 'cp1250'),
    ],
  ])('%s', (_name, bytes) => {
    expect(meaningOf(parsePo(bytes))).toEqual(meaningOf(parse(clean)));
    expect(meaningOf(parsePo(writePo(parsePo(bytes))))).toEqual(meaningOf(parse(clean)));
  });
});

test('a Shift_JIS character that ends in the byte of a backslash is no escape', () => {
  expect(
    parsePo(iconv.encode(poOf({ Table: '表' }, { charset: 'Shift_JIS' }), 'shift_jis')).entries[0].translations,
  ).toEqual(['表']);
});

test('a file keeps its charset until a character does not fit', () => {
  const bytes = iconv.encode(poOf({ Open: 'Otwórz' }, { charset: 'ISO-8859-2' }), 'iso-8859-2');
  const catalog = parsePo(bytes);
  expect(writePo(catalog)).toEqual(bytes);
  catalog.entries.push(newEntry({ id: 'Wait…' }));
  expect(writePo(catalog).toString()).toMatch(/charset=UTF-8[^]*Otwórz[^]*Wait…/);
});

test.each([
  ['msgid "a"\nmsgstr "b', 2, 'no closing quote'],
  ['msgid "a"\nmsgstr "say "hi""', 2, 'a quote inside it'],
  ['msgid "a"\nmsgstr “b”', 2, 'plain quotes'],
  ['msgid "a"\nmsgstr "C:\\dir"', 2, 'unknown escape \\d'],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 3, 'msgid where msgstr should be'],
  ['msgid "a"', 1, 'no msgstr'],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', 3, 'where msgstr[0] should be'],
  ['msgid "a"\nmsgstr ""\nmsgid "a"\nmsgstr ""', 3, 'repeats the message of line 1'],
  ['msgid "a"\n<<<<<<< HEAD\nmsgstr ""', 2, 'merge conflict'],
  ['msgid "a"\n#~ msgstr ""', 2, 'only a part'],
  [Buffer.from('msgid "a"\nmsgstr "\xe9"', 'latin1'), 2, 'not valid UTF-8'],
  [poOf({ a: 'é' }, { charset: 'ISO-8859-1' }), undefined, 'but is written in UTF-8'],
  [poOf({}, { charset: 'klingon' }), undefined, 'charset klingon'],
])('refuses %j', (text, line, message) => {
  expect(() => parse(text)).toThrow(expect.objectContaining({ line, message: expect.stringContaining(message) }));
});

test('any entry survives being written and read, by us and by msgcat', (context) => {
  needTools(context, 'msgcat');
  const random = seededRandom(1);
  const pieces = [
    'word',
    ' ',
    '  ',
    '\n',
    '\t',
    '\r',
    '"',
    '\\',
    '\\n',
    '\x1b',
    '1',
    'é',
    '表',
    '🌍',
    '#',
    'x'.repeat(50),
  ];
  const text = () => Array.from({ length: random.below(14) }, () => random.pick(pieces)).join('');
  const entries = Array.from({ length: 400 }, (_item, index) => {
    const plural = random.chance(0.3) ? text() : undefined;
    return newEntry({
      id: `${text()}${index}.`,
      plural,
      context: random.chance(0.3) ? text() : undefined,
      obsolete: index >= 350,
      translations: plural === undefined ? [`a${text()}`] : [`a${text()}`, text()],
      flags: random.chance(0.2) ? ['no-wrap'] : [],
    });
  });
  const project = scratchProject({ 'a.po': writePo(newCatalog(parse(poHeader()).header, entries)) });
  expect(meaningOf(parse(project.read('a.po')))).toEqual(entries);
  expect(meaningOf(parse(outputOf(project.run('msgcat', ['a.po']))))).toEqual(entries);
});

test('a damaged file is either refused or read to something that can be written again', () => {
  const random = seededRandom(2);
  const original = Buffer.from(poHeader() + BODY);
  const insertions = ['"', '\\', '\n', '#', '#~ ', '#| ', 'msgid ', 'msgstr[0] ', '\0', '\xff', ''].map((text) =>
    Buffer.from(text, 'latin1'),
  );
  let refused = 0;
  for (let round = 0; round < 3000; round++) {
    const at = random.below(original.length);
    const damaged = Buffer.concat([
      original.subarray(0, at),
      random.pick(insertions),
      original.subarray(at + random.below(30)),
    ]);
    let catalog;
    try {
      catalog = parsePo(damaged);
    } catch (error) {
      expect(error, damaged.toString()).toBeInstanceOf(SourceError);
      refused++;
      continue;
    }
    expect(meaningOf(parsePo(writePo(catalog))), damaged.toString()).toEqual(meaningOf(catalog));
  }
  expect(refused).toBeGreaterThan(500);
  expect(refused).toBeLessThan(2900);
});
