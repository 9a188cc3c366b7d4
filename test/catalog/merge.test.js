import { expect, test } from 'vitest';
import { hasTranslation, isFuzzy, isTranslated, keyOf, newCatalog, newEntry } from '../../src/catalog/catalog.ts';
import { mergeCatalog } from '../../src/catalog/merge.ts';
import { parsePo } from '../../src/catalog/po-read.ts';
import { writePo } from '../../src/catalog/po-write.ts';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { appProject, entriesOf, outputOf, poHeader, poOf } from './support.js';

const HEADER = `# Copyright of the translators\n${poHeader()}"X-Custom: kept\\n"\n`;
const OLD = `${HEADER}
# Asked the designer.
#: src/old.js:9
#, no-wrap, c-format
msgid "Open"
msgstr "Otwórz"

msgid "Save the file"
msgstr "Zapisz plik"

#, fuzzy
#| msgid "Exit"
msgid "Quit"
msgstr "Wyjdź"

msgid "One job"
msgstr "Zadanie"

msgid "Vanished"
msgstr "Zniknęło"

msgid "Never translated"
msgstr ""

#: ../ui/window.qml:3
msgid "From a form"
msgstr "Z formularza"

#~ msgid "Back again"
#~ msgstr "Znowu"
`;
const SOURCE =
  "_('Open'); _('Save this file'); _('Quit'); ngettext('One job', 'Jobs', n); _('Back again'); ngettext('New', 'News', n);";

test('keeps the work of the translator', (context) => {
  needTools(context, 'msgfmt');
  const project = appProject({ 'src/a.js': SOURCE, 'ui/window.qml': '', 'po/pl.po': OLD });
  expect(outputOf(project.gettextify('extract', 'src'))).toContain('po/pl.po: 3 translated, 3 fuzzy, 1 untranslated');
  expect(project.read('po/pl.po').startsWith(HEADER)).toBe(true);
  const entries = entriesOf(project, 'po/pl.po');
  expect(entries).toMatchObject({
    Open: {
      translations: ['Otwórz'],
      comments: ['Asked the designer.'],
      references: ['src/a.js:1'],
      flags: ['no-wrap'],
    },
    'Save this file': { translations: ['Zapisz plik'], flags: ['fuzzy'], previous: { id: 'Save the file' } },
    Quit: { flags: ['fuzzy'], previous: { id: 'Exit' } },
    'One job': { plural: 'Jobs', translations: ['Zadanie', 'Zadanie', 'Zadanie'], flags: ['fuzzy'] },
    'Back again': { translations: ['Znowu'], obsolete: false, flags: [] },
    New: { translations: ['', '', ''] },
    'From a form': { obsolete: false },
    Vanished: { translations: ['Zniknęło'], obsolete: true },
  });
  expect(entries).not.toHaveProperty('Never translated');
  outputOf(project.run('msgfmt', ['--check', '-o', 'pl.mo', 'po/pl.po']));
  expect(outputOf(project.gettextify('extract', 'src'))).toMatch(/pl\.po.*\(unchanged\)/);
});

test.each([
  [
    'a source with messages is not asked for',
    { 'lib/b.js': "_('Elsewhere')" },
    'lib/b.js has messages but was not asked for',
  ],
  ['a source does not parse', { 'src/b.js': '\n_(' }, 'src/b.js:2: does not parse'],
])('nothing becomes obsolete when %s', (_name, files, warning) => {
  const project = appProject({ 'src/a.js': SOURCE, 'po/pl.po': OLD, ...files });
  expect(project.gettextify('extract', 'src')).toMatchObject({ status: 0, stderr: expect.stringContaining(warning) });
  expect(Object.values(entriesOf(project, 'po/pl.po')).filter(({ obsolete }) => obsolete)).toEqual([]);
});

test('a broken catalog is named and left alone, and the others are merged', () => {
  const project = appProject({ 'src/a.js': SOURCE, 'po/de.po': 'msgid "a\n', 'po/pl.po': poOf({}, { forms: null }) });
  expect(project.gettextify('extract')).toMatchObject({
    status: 2,
    stderr: 'po/de.po:1: has a string with no closing quote\n',
  });
  expect(project.read('po/de.po')).toBe('msgid "a\n');
  expect(project.read('po/pl.po')).toMatch(/nplurals=3[^]*msgstr\[2\]/);
});

test('logical ids that look alike share no translation', () => {
  const project = appProject({
    'src/a.c': 'f(_("app_save_changed"));',
    'po/en_GB.po': poOf({ app_save_changes: 'Save changes' }),
  });
  outputOf(project.gettextify('extract'));
  expect(entriesOf(project, 'po/en_GB.po').app_save_changed.translations).toEqual(['']);
});

test('on random catalogs it keeps all that msgmerge keeps, loses nothing, and is done in one pass', (context) => {
  needTools(context, 'msgmerge');
  const random = seededRandom(8);
  const words = 'open save close file folder window print cannot remove the selected every network quickly'.split(' ');
  const sentence = () => Array.from({ length: 2 + random.below(4) }, () => random.pick(words)).join(' ');
  const messages = [
    ...new Map(
      Array.from({ length: 500 }, () => ({ id: sentence(), context: random.chance(0.1) ? 'menu' : undefined })).map(
        (message) => [keyOf(message), message],
      ),
    ).values(),
  ];
  const old = messages
    .filter(() => random.chance(0.7))
    .map((message, index) => {
      const plural = random.chance(0.2) ? 'many' : undefined;
      const translations = Array.from({ length: plural ? 3 : 1 }, (_item, form) => `t${index}.${form}`);
      return newEntry({
        ...message,
        plural,
        translations,
        comments: [`c${index}`],
        flags: random.chance(0.2) ? ['fuzzy'] : [],
        obsolete: random.chance(0.1),
      });
    });
  const plurals = new Map(old.map((entry) => [keyOf(entry), entry.plural]));
  const template = messages
    .filter(() => random.chance(0.7))
    .map((message) => {
      const plural = random.chance(0.05) ? 'other' : plurals.get(keyOf(message));
      return newEntry({ ...message, plural, translations: plural ? ['', ''] : [''] });
    });
  const { header } = parsePo(Buffer.from(poHeader()));
  const merge = (catalog) => mergeCatalog(catalog, template, { forms: 3, mayBeInUse: () => false });
  const ours = merge(newCatalog(header, old));
  const project = appProject({
    'old.po': writePo(newCatalog(header, old)),
    'new.pot': writePo(newCatalog(header, template)),
  });
  const theirs = parsePo(Buffer.from(outputOf(project.run('msgmerge', ['-q', 'old.po', 'new.pot']))));

  const usable = ({ entries }) =>
    entries.filter(isTranslated).map((entry) => [keyOf(entry), entry.translations, entry.comments]);
  expect(usable(ours)).toEqual(usable(theirs));
  const texts = (entries) => entries.flatMap((entry) => [...entry.translations.filter(Boolean), ...entry.comments]);
  expect(texts(ours.entries)).toEqual(expect.arrayContaining([...texts(old), ...texts(theirs.entries)]));
  const suggestions = ({ entries }) =>
    entries.filter((entry) => !entry.obsolete && isFuzzy(entry) && hasTranslation(entry)).length;
  expect(suggestions(ours)).toBeGreaterThanOrEqual(suggestions(theirs) * 0.95);
  expect(writePo(merge(parsePo(writePo(ours))))).toEqual(writePo(ours));
});
