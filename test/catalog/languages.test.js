// add-language, status and pseudo.
import { expect, test } from 'vitest';
import { needTools } from '../support/tools.js';
import { appProject, entriesOf, outputOf, poOf, POLISH_FORMS, runtimeFiles } from './support.js';

const MAIN = `import { _, format, ngettext } from './i18n.mjs';
console.log(format(_('Hi <b>{name}</b> &amp; see https://example.com\\n'), { name: 'Ann' }) + format(ngettext('{n} file', '{n} files', 2), { n: 2 }), 'Missed');`;

function extracted(files = {}) {
  const project = appProject({
    ...runtimeFiles(),
    'src/main.mjs': MAIN,
    'src/a.c': 'printf(_("_Save %s, --force"), name);',
    ...files,
  });
  outputOf(project.gettextify('extract'));
  return project;
}

test('a new language has its plural forms, passes msgfmt and is listed with the older ones', (context) => {
  needTools(context, 'msgfmt');
  const project = extracted({ 'po/de.po': poOf({}) });
  outputOf(project.gettextify('pseudo'));
  outputOf(project.gettextify('add-language', 'pl', 'pt-br', 'sr-Latn'));
  expect(project.read('po/LINGUAS')).toBe('de\npl\npt_BR\nsr@latin\n');
  expect(project.read('po/pl.po')).toContain(POLISH_FORMS);
  expect(entriesOf(project, 'po/pl.po')['{n} file'].translations).toEqual(['', '', '']);
  for (const language of ['pl', 'en_XA'])
    expect(project.run('msgfmt', ['--check', '-o', 'a.mo', `po/${language}.po`])).toMatchObject({
      status: 0,
      stderr: '',
    });

  project.write('po/LINGUAS', '# Not yet: tlh\r\npl de');
  outputOf(project.gettextify('add-language', 'tlh', '--plural-forms', 'nplurals=1; plural=0;'));
  expect(project.read('po/LINGUAS')).toBe('# Not yet: tlh\r\npl de\r\ntlh\r\n');
});

test('what would overwrite or guess is refused, and nothing is written', () => {
  const project = extracted({ 'po/de.po': poOf({}) });
  const before = project.read('po/de.po');
  for (const [args, message] of [
    [['add-language', 'fi', 'de'], 'po/de.po exists already'],
    [['add-language', 'fi', 'tlh'], '--plural-forms'],
    [['add-language', 'fi', '--plural-forms', 'nplurals=1; plural=n;'], 'Plural-Forms is not valid'],
    [['add-language', '../fi'], 'not a language code'],
    [['add-language'], 'Name a language'],
    [['pseudo', '--language', 'de'], "a translator's catalog"],
  ])
    expect(project.gettextify(...args), args.join(' ')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  expect([project.exists('po/fi.po'), project.read('po/de.po')]).toEqual([false, before]);
  expect(appProject().gettextify('add-language', 'fi').stderr).toContain('Run "gettextify extract" first');
});

test('status counts against the template', () => {
  const project = extracted();
  project.write(
    'po/pl.po',
    poOf({ '{n} file//{n} files': ['{n} a', '{n} b', '{n} c'], '_Save %s, --force': 'Zapisz', Stale: 'x' }),
  );
  expect(outputOf(project.gettextify('status'))).toBe(
    [
      'Language  Done  Translated  Fuzzy  Untranslated  Refused\n',
      'pl         33%           1      0             1        1\n',
    ].join(''),
  );
  expect(JSON.parse(outputOf(project.gettextify('status', '--format', 'json')))).toEqual({
    version: 1,
    languages: [{ language: 'pl', percent: 33, translated: 1, fuzzy: 0, untranslated: 1, refused: 1 }],
  });
});

test('the pseudo-language shows what is marked, keeps what a program reads, and follows the sources', () => {
  const project = extracted();
  outputOf(project.gettextify('pseudo'));
  outputOf(project.gettextify('compile'));
  expect(outputOf(project.run('node', ['src/main.mjs'], { LANGUAGE: 'en_XA' }))).toBe(
    '⟦Ĥí <b>Ann</b> &amp; šéé https://example.com ~~~~~~~~ ~~~~~~⟧\n⟦2 ƒíĺéš ~~~⟧ Missed\n',
  );
  expect(entriesOf(project, 'po/en_XA.po')['_Save %s, --force'].translations).toEqual(['⟦_Sáṽé %s, --force ~~~~~~⟧']);
  project.write('src/a.c', 'puts(_("New"));');
  expect(outputOf(project.gettextify('extract'))).toContain('po/en_XA.po: 3 translated\n');
});

test('the pseudo-language of logical ids is made from their English', () => {
  const project = extracted({
    'src/a.c': 'printf(_("app_saved"), name);',
    'po/en_GB.po': poOf({ app_saved: 'Saved %s' }),
  });
  outputOf(project.gettextify('pseudo'));
  expect(entriesOf(project, 'po/en_XA.po').app_saved.translations).toEqual(['⟦Šáṽéð %s ~~~⟧']);
});
