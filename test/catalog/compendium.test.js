import fs from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { needTools } from '../support/tools.js';
import { appProject, entriesOf, outputOf, poOf } from './support.js';

const SOURCE = `_("Cancel"); _("_Open"); _("Save As..."); _("&Print"); C_("door", "Close"); C_("menu", "View"); _("Unsure");
  printf(_("Hello %s"), name); ngettext("%d file", "%d files", n); _("Unknown"); _("translator-credits");`;

function extracted(files) {
  const project = appProject({ 'a.c': SOURCE, ...files });
  outputOf(project.gettextify('extract'));
  return project;
}

/** The translations that there are, a fuzzy one after a question mark. */
function filled(project, language) {
  const entries = Object.entries(entriesOf(project, `po/${language}.po`));
  return Object.fromEntries(
    entries
      .filter(([, { translations }]) => translations[0] !== '')
      .map(([key, { translations, flags }]) => [key, (flags.includes('fuzzy') ? '?' : '') + translations.join('|')]),
  );
}

test('the same message is translated, a like one is fuzzy, and a wrong one is left out', () => {
  const first = poOf({
    _Cancel: '_Przerwij',
    _Open: '_Otwórz',
    'Save _As…': 'Zapisz _jako…',
    _Print: 'Wy_drukuj',
    Close: 'Zamknij',
    'noun::View': 'Widok',
    'menu::View': 'Pokaż',
    'Hello %s': 'Witaj %d',
    'translator-credits': 'Somebody else',
  });
  const project = extracted({
    'old/first.po': `${first}\n#, fuzzy\nmsgid "Unsure"\nmsgstr "Może"\n\n#~ msgid "Unknown"\n#~ msgstr "Stare"\n`,
    'old/second.po': poOf({ Cancel: 'Anuluj', _Open: '_Inne' }),
  });
  const run = project.gettextify('add-language', 'pl', '--compendium', 'old/first.po', '--compendium', 'old/second.po');
  expect(outputOf(run)).toContain('po/pl.po: 3 translated, 4 fuzzy, 4 untranslated\n');
  expect(run.stderr).toContain('left out 1 translation');
  expect(filled(project, 'pl')).toEqual({
    Cancel: 'Anuluj',
    _Open: '_Otwórz',
    'Save As...': '?Zapisz jako...',
    '&Print': '?Wy&drukuj',
    'door::Close': '?Zamknij',
    'menu::View': 'Pokaż',
    Unsure: '?Może',
  });
  outputOf(project.gettextify('compile'));
});

test('MO files of either byte order and a legacy charset go to their own languages', (context) => {
  needTools(context, 'msgfmt');
  const project = extracted({
    'pl.po': iconv.encode(poOf({ 'menu::View': 'Pokaż' }, { charset: 'ISO-8859-2' }), 'iso-8859-2'),
    'ja.po': iconv.encode(poOf({ _Cancel: '取消(_C)' }, { language: 'ja_JP', charset: 'EUC-JP' }), 'euc-jp'),
  });
  outputOf(project.run('msgfmt', ['--endianness=big', '-o', 'pl.gmo', 'pl.po']));
  outputOf(project.run('msgfmt', ['-o', 'ja.mo', 'ja.po']));
  outputOf(project.gettextify('add-language', 'pl', 'ja', '--compendium', 'pl.gmo', 'ja.mo'));
  expect([filled(project, 'pl'), filled(project, 'ja')]).toEqual([{ 'menu::View': 'Pokaż' }, { Cancel: '?取消' }]);
});

test('plural forms are taken by the numbers that they serve, not by their order', () => {
  const reversed = 'nplurals=3; plural=(n==1 ? 2 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 0);';
  const files = (forms) => ({ '%d file//%d files': forms });
  const project = extracted({
    'a.po': poOf(files(['%d plik', '%d pliki']), { forms: 'nplurals=2; plural=(n != 1);' }),
    'b.po': poOf(files(['%d plików', '%d pliki', '%d plik']), { forms: reversed }),
    'c.po': poOf(files(['%d teywI']), { language: 'tlh', forms: 'nplurals=1; plural=0;' }),
  });
  outputOf(project.gettextify('add-language', 'pl', 'tlh', '--compendium', 'a.po', 'b.po', 'c.po'));
  expect(filled(project, 'pl')).toEqual({ '%d file': '%d plik|%d pliki|%d plików' });
  expect(filled(project, 'tlh')).toEqual({ '%d file': '%d teywI' });
});

test('a compendium that cannot be used is named, and nothing is written', () => {
  const project = extracted({ 'po/de.po': poOf({ Cancel: 'Abbrechen' }, { language: 'de' }), 'text.mo': 'Hello' });
  outputOf(project.gettextify('compile'));
  project.write('cut.mo', fs.readFileSync(project.path('locale/de/LC_MESSAGES/app.mo')).subarray(0, -4));
  for (const [file, why] of [
    ['po/de.po', 'po/de.po is a catalog for de, not for pl'],
    ['cut.mo', 'cut.mo: is a damaged MO file'],
    ['text.mo', 'text.mo: is not an MO file'],
    ['none.po', 'none.po: does not exist'],
  ])
    expect(project.gettextify('add-language', 'pl', '--compendium', file)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(why),
    });
  expect(project.exists('po/pl.po')).toBe(false);
});
