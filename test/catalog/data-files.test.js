// Desktop entries, AppStream metadata and GSettings schemas, against the GNU tools.
import { expect, test } from 'vitest';
import { parseXml, textOf } from '../../src/catalog/xml.ts';
import { needTools } from '../support/tools.js';
import { appProject, catalogOf, entriesOf, outputOf, poOf } from './support.js';

const DESKTOP = String.raw`[Desktop Entry]
# TRANSLATORS: The name of the program.
Name=Pad
GenericName=\sText\\editor
Comment=Edit 100%s of\nyour notes
Keywords=text;a\;b;
Icon=pad
Exec=pad %f

[Desktop Action new]
Name=New window
`;
const METAINFO = `<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.example.Pad</id>
  <!-- The name in stores -->
  <name>Pad</name>
  <summary>Write notes</summary>
  <description>
    <p>A small
      editor.</p>
    <ul>
      <li>Starts fast</li>
    </ul>
  </description>
  <screenshots>
    <screenshot>
      <caption>The window</caption>
    </screenshot>
  </screenshots>
</component>
`;
const SCHEMA = `<schemalist><schema id="org.example.Pad"><key name="title" type="s">
  <default l10n="messages" context="title">'Untitled  note'</default>
  <summary>Title &amp; name</summary>
  <description>
    Shown at
    the top.
  </description>
</key><key name="font" type="s"><default>'Sans'</default></key></schema></schemalist>`;
const WITH_MARKUP = '<component><description><p>Cut &amp; <em>paste</em></p><p>Less</p></description></component>';

const TRANSLATED = [
  'Pad',
  ' Text\\editor',
  'Edit 100%s of\nyour notes',
  'text;a\\;b;',
  'A small editor.',
  'The window',
];
const catalogs = (prefixes) =>
  Object.fromEntries(
    Object.entries(prefixes).map(([language, prefix]) => [
      `po/${language}.po`,
      poOf(Object.fromEntries(TRANSLATED.map((id) => [id, prefix + id])), { language }),
    ]),
  );

test('extract takes what xgettext takes', (context) => {
  needTools(context, 'xgettext');
  const files = { 'a.desktop.in': DESKTOP, 'a.gschema.xml': SCHEMA, 'a.metainfo.xml': METAINFO };
  const project = appProject(files);
  outputOf(project.gettextify('extract'));
  outputOf(project.run('xgettext', ['--from-code=UTF-8', '-cTRANSLATORS:', '-o', 'gnu.pot', ...Object.keys(files)]));
  const messages = (file) => catalogOf(project, file).entries.map(({ context, id, notes }) => [context, id, notes]);
  expect(messages('po/app.pot')).toEqual(messages('gnu.pot'));
  expect(messages('po/app.pot')).toHaveLength(12);
});

test('compile makes of a template what msgfmt makes of it', (context) => {
  needTools(context, 'msgfmt');
  const project = appProject({
    'a.desktop.in': DESKTOP,
    'a.metainfo.xml.in': METAINFO,
    'po/LINGUAS': 'sr@latin fi\n',
    ...catalogs({ fi: 'Ä ', 'sr@latin': ' Š' }),
  });
  expect(outputOf(project.gettextify('compile'))).toContain('a.desktop: translations merged\n');
  for (const [mode, file] of Object.entries({ '--desktop': 'a.desktop', '--xml': 'a.metainfo.xml' }))
    expect(project.read(file)).toBe(outputOf(project.run('msgfmt', [mode, '--template', `${file}.in`, '-dpo', '-o-'])));
  outputOf(project.gettextify('extract'));
  expect(entriesOf(project, 'po/app.pot').Pad.references).toEqual(['a.desktop.in:3', 'a.metainfo.xml.in:5']);
});

test('a file that is no template is merged in place, again and again, and keeps what was translated by hand', () => {
  const project = appProject({
    'a.desktop': '[Desktop Entry]\r\nName=Pad\r\nName[de]=Block\r\nName[fi]=Vanha',
    'a.appdata.xml': '<component>\n\t<name>Pad</name>\n\t<name xml:lang="de">Block</name>\n</component>',
    ...catalogs({ fi: 'Old ' }),
  });
  outputOf(project.gettextify('extract'));
  outputOf(project.gettextify('pseudo'));
  outputOf(project.gettextify('compile'));
  project.write('po/fi.po', poOf({ Pad: 'Lehtiö' }));
  outputOf(project.gettextify('compile'));
  expect(project.read('a.desktop')).toBe('[Desktop Entry]\r\nName[fi]=Lehtiö\r\nName=Pad\r\nName[de]=Block\r\n');
  expect(project.read('a.appdata.xml')).toBe(
    '<component>\n\t<name>Pad</name>\n\t<name xml:lang="fi">Lehtiö</name>\n\t<name xml:lang="de">Block</name>\n</component>',
  );
  expect(Object.keys(entriesOf(project, 'po/app.pot'))).toEqual(['Pad']);
});

test('a translation keeps the inline tags of its message, and adds no markup of its own', () => {
  const project = appProject({
    'a.metainfo.xml.in': WITH_MARKUP,
    'po/fi.po': poOf({ 'Cut &amp; <em>paste</em>': '<em>Liitä</em> &amp; leikkaa', Less: 'a < b & <c>' }),
  });
  outputOf(project.gettextify('compile'));
  const translated = parseXml(project.read('a.metainfo.xml')).elements.filter(({ name }) => /^(p|em)$/.test(name));
  expect(translated.map(textOf)).toEqual(['Cut & ', 'paste', ' & leikkaa', 'Liitä', 'Less', 'a < b & <c>']);
});

test('what the build merges, what intltool reads and what does not parse is left alone', () => {
  const files = {
    'data/meson.build': "i18n.merge_file(input: desktop, type: 'desktop')",
    'data/a.desktop.in': '[Desktop Entry]\nName=Pad\nExec=@bindir@/pad\n',
    'old.desktop.in': '[Desktop Entry]\n_Name=Old pad\n',
    'bad.metainfo.xml': '<component>\n<name>Pad</nam>',
  };
  const project = appProject({ ...files, ...catalogs({ fi: 'Ä ' }) });
  expect(project.gettextify('extract').stderr).toMatch(
    /^bad\.metainfo\.xml:2: is not well-formed XML[^]*intltool \(1\)/,
  );
  expect(project.gettextify('compile')).toMatchObject({ status: 2, stdout: expect.not.stringContaining('merged') });
  for (const [file, text] of Object.entries(files)) expect(project.read(file)).toBe(text);
});
