// Translations that msgfmt would pass and that would break the program, and PO files that are easily misread.
import { expect, test } from 'vitest';
import { isFuzzy, newCatalog, newEntry } from '../../src/catalog/catalog.ts';
import { parsePo } from '../../src/catalog/po-read.ts';
import { writePo } from '../../src/catalog/po-write.ts';
import { sourceTexts, usableTranslations } from '../../src/catalog/usable.ts';
import { seededRandom } from '../support/random.js';
import { appProject, entriesOf, outputOf, poHeader } from './support.js';

const PROSE = ['Open a file', 'Close it', 'Quit now'].map((id) => newEntry({ id }));

function refusal(id, translation, { file = 'a.c', flags = [], others = PROSE } = {}) {
  const entry = newEntry({ id, translations: [translation], flags, references: [`${file}:1`] });
  const catalog = { language: 'pl', file: 'pl.po', catalog: newCatalog(undefined, [entry, ...others]) };
  return usableTranslations(catalog, sourceTexts([catalog])).refused[0]?.message;
}

test.each([
  ['No file was saved', 'Nie zapisano %s', '"%s"'],
  ['No file was saved', '100% i %2$d', '"%2$d"'],
  ['Quite sure', 'Na 100 % spokojnie', '"% s"'],
  ['No file was saved', 'Nie zapisano {}', '"{}"'],
  ['Loading...ready', '%s', '"%s"'],
  ['Pre_view', '%d', '"%d"'],
  ['re_name', '%d', '"%d"'],
  ['notes.txt', '%s', '"%s"'],
  ['<b>Cut</b>', '<b>Wytnij & wklej</b>', 'written &amp;'],
  ['<b>Cut</b>', '<b>Wytnij&nbsp;to</b>', 'written &amp;'],
  ['<i>Less</i>', '<i>a < b</i>', 'not well-formed'],
  ['<span size="large">A</span>', '<span size=„large”>A</span>', 'not well-formed'],
  ['<span size="large">A</span>', '<span rozmiar="large">A</span>', 'attribute rozmiar'],
  ['Cut &amp; paste', 'Wytnij & wklej', 'written &amp;'],
  ['Welcome\r\n', 'Witaj\n', 'lacks the \\r'],
  ['Working\r', 'Pracuję', 'lacks the \\r'],
  ['\r\nWelcome', '\nWitaj', 'begin with \\n'],
  ['One\r\ntwo', 'Raz\ndwa', 'the message has \\r\\n'],
  ['One two\r\n', 'Raz\ndwa\r\n', 'the message has \\r\\n'],
])('%j is not translated as %j', (id, translation, why) => {
  expect(refusal(id, translation)).toContain(why);
});

test.each([
  ['Half of the time', '50 % der Zeit'],
  ['Half of it', '%50 kadarı, 50%%'],
  ['Welcome\r\n', '«Witaj\r»\n'],
  ['100% sure', '100 % sicher'],
  ['See https://example.org/a', 'Katso https://example.org/%C3%A4'],
  ['Today', '%e. %B', { flags: ['no-c-format'] }],
  ['&Save and quit', '&Zapisz & wyjdź'],
  ['<b>Cut</b>', '<b>Wytnij &amp; wklej &#8230;</b>'],
  ['<b>Cut</b>', '<b>Wytnij & wklej</b>', { file: 'a.js' }],
  ['<b>%<PRIu64></b> & more', '<b>%<PRIu64></b> & więcej', { flags: ['c-format'] }],
  ['app_file_saved', 'Zapisano %s'],
  ['menu.saved', 'Zapisano %s', { others: [] }],
])('%j may be translated as %j', (id, translation, options) => {
  expect(refusal(id, translation, options)).toBeUndefined();
});

test('a text that is known to be parsed as markup is checked without tags too', () => {
  expect(refusal('Cut', 'Wytnij & wklej', { flags: ['xml-text'] })).toContain('&amp;');
});

test('compile refuses a placeholder in a text that reaches printf through the program, or looks like an id', () => {
  const project = appProject({
    'a.c': 'say(_("No file was saved"));\nprintf(_("Loading...ready"));\nprintf(_("a.txt"));',
  });
  outputOf(project.gettextify('extract'));
  project.write('po/pl.po', project.read('po/app.pot').replace(/(msgid ".+"\nmsgstr )""/g, '$1"%s"'));
  const { status, stderr } = project.gettextify('compile');
  expect([status, stderr]).toEqual([2, expect.stringContaining('3 translations were refused')]);
});

test.each(['#, fuzzy c-format', '#,c-format\tfuzzy', '#, range: 1..5 fuzzy', '#! fuzzy'])('%j is fuzzy', (line) => {
  expect(isFuzzy(parsePo(Buffer.from(`${line}\nmsgid "a"\nmsgstr "b"\n`)).entries[0])).toBe(true);
});

test('flags with a value stay whole', () => {
  const flags = '#, range: 0..9, placeholders:"a b", max-length:10\n';
  expect(writePo(parsePo(Buffer.from(`${flags}msgid "a"\nmsgstr "b"\n`))).toString()).toContain(flags);
});

test('escaped bytes make the same characters wherever the strings are broken', () => {
  const random = seededRandom(3);
  for (let round = 0; round < 200; round++) {
    const text = Array.from({ length: 5 }, () => random.pick(['ä', '語', '🌍', 'z', ' '])).join('');
    const escaped = (byte) => random.pick([`\\${byte.toString(8).padStart(3, '0')}`, `\\x${byte.toString(16)}`]);
    const spelled = [...text].flatMap((letter) =>
      random.chance(0.3) ? letter : [...Buffer.from(letter)].map(escaped),
    );
    const strings = spelled.map((piece) => piece + random.pick(['', '" "', '"\n"'])).join('');
    expect(parsePo(Buffer.from(`msgid "a"\nmsgstr "${strings}"`)).entries[0].translations).toEqual([text]);
  }
  const shiftJis = `${poHeader({ charset: 'Shift_JIS' })}\nmsgid "a"\nmsgstr "\\225" "\\\\"`;
  expect(parsePo(Buffer.from(shiftJis)).entries[0].translations).toEqual(['表']);
  expect(() => parsePo(Buffer.from('msgid "a"\nmsgstr "\\303("'))).toThrow('escaped bytes that are not valid UTF-8');
});

test('extract names two plurals that share one singular', () => {
  const project = appProject({
    'a.c': 'ngettext("One left", "%d files left", n);\nnpgettext("jobs", "One left", "%d jobs left", n);',
    'b.js': "\nngettext('One left', '%d days left', n); ngettext('One left', '%d files left', n);",
  });
  expect(project.gettextify('extract').stderr).toMatch(
    /^b\.js:2: "One left" has the plural "%d days left" here, but "%d files left" at a\.c:1; .*\n$/,
  );
});

test('a list of C files does not keep the JS of the project from being extracted', () => {
  const project = appProject({
    'po/POTFILES.in': 'a.c\n',
    'po/POTFILES.skip': 'old\n',
    'a.c': '_("In C");',
    'b.c': '_("Not listed");',
    'web/a.js': "_('In JS');",
    'old/a.js': "_('Waived');",
  });
  expect(project.gettextify('extract').stderr).toContain('b.c has messages but is not in POTFILES.in');
  expect(Object.keys(entriesOf(project, 'po/app.pot'))).toEqual(['In C', 'In JS']);
});
