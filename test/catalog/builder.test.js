// GtkBuilder and Glade files, and their XML in C strings.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parseXml } from '../../src/catalog/xml.ts';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { scanned } from './scans.js';
import { appProject, catalogOf, entriesOf, outputOf, poOf } from './support.js';

const property = (name, value, more = '') => `<property name="${name}"${more}>${value}</property>`;
const object = (type, id, ...content) => `<object class="${type}" id="${id}">\n${content.join('\n')}\n</object>`;
const ui = (...content) => `<?xml version="1.0"?>\n<interface>\n${content.join('\n')}\n</interface>\n`;
const label = (id, text) => object('GtkLabel', id, property('label', text));
const inC = (xml) => xml.replace(/.*\n/g, (line) => `  ${JSON.stringify(line)}\n`);

const WINDOW = ui(
  object(
    'AdwApplicationWindow',
    'main',
    property('title', 'Notes'),
    property('icon-name', 'Accessories Editor'),
    `<child>${object('GtkButton', 'b', property('label', '_Save'), property('tooltip_text', 'Save &amp; close'))}</child>`,
    `<accessibility>${property('label', 'Main window')}<relation name="labelled-by">b</relation></accessibility>`,
  ),
  object('GtkStackPage', 'p', property('name', 'General'), property('title', 'General')),
  object('AtkObject', 'a', property('AtkObject::accessible-name', 'Toolbar')),
  object('GtkButton', 'stock', property('label', 'gtk-ok'), property('use-stock', 'True')),
  object('GtkFileFilter', 'f', property('name', 'Text files'), '<patterns><pattern>*.txt</pattern></patterns>'),
  object('GtkFontButton', 'font', property('font', 'Sans Bold 12')),
  object('GtkEntry', 'e', property('text', 'localhost'), property('placeholder-text', 'Server name')),
  object('GtkScale', 's', '<marks><mark value="0">Slow</mark><mark value="1">100%</mark></marks>'),
  object('GtkStringList', 'l', '<items><item>Small</item><item>Large</item></items>'),
  object('AdwAlertDialog', 'd', '<responses><response id="discard">_Discard</response></responses>'),
  object(
    'AdwBreakpoint',
    'k',
    '<condition>max-width: 400sp</condition><setter object="b" property="label">Keep</setter>',
  ),
  object('PadRow', 'r', property('empty-message', 'Nothing here'), property('settings-key', 'Last Folder')),
  object('GtkLabel', 'no', property('label', 'Pad', ' translatable="no"')),
  ['label', 'page 2', 'Lorem ipsum dolor', '12:00', 'https://example.org']
    .map((text, at) => label(at, text))
    .join('\n'),
  '<menu id="m"><item><attribute name="label">_Quit</attribute><attribute name="action">app.quit</attribute>',
  '<attribute name="target">Now</attribute><attribute name="accel">&lt;Primary&gt;q</attribute></item></menu>',
  object(
    'GtkListStore',
    'store',
    '<columns><column type="gchararray"/><column type="gchararray"/></columns>',
    '<data><row><col id="0">Daily</col><col id="1">Every day</col></row></data>',
  ),
  object(
    'GtkComboBox',
    'c',
    property('model', 'store'),
    '<child><object class="GtkCellRendererText"/><attributes><attribute name="text">1</attribute></attributes></child>',
  ),
);

test('what people read is marked, and nothing else', async () => {
  const { marked } = await scanned({ 'a.ui': WINDOW });
  expect(marked.join('|')).toBe(
    'Notes|_Save|Save & close|Main window|General|Toolbar|Text files|Server name|Slow|Small|Large|_Discard|Keep|' +
      'Nothing here|_Quit|Every day',
  );
});

test('apply adds attributes alone, lists the file, and extract agrees with xgettext', (context) => {
  needTools(context, 'xgettext');
  const marked = ' translatable="yes"';
  const files = {
    'a.ui': WINDOW.replaceAll('\n', '\r\n'),
    'b.ui': ui(
      '<!-- A verb -->',
      property('label', ' Two\n lines', `${marked} context="c"`),
      property('x', '', marked),
    ),
    'c.glade': `<glade-interface>${property('label', 'door|Open', `${marked}\n context="yes" comments="Note"`)}</glade-interface>`,
  };
  const project = appProject({ ...files, 'a.desktop': '[Desktop Entry]\nName=Pad\n' });
  outputOf(project.gettextify('apply'));
  expect(project.read('a.ui').replaceAll(marked, '')).toBe(files['a.ui']);
  expect(project.read('po/POTFILES.in')).toBe('a.desktop\na.ui\nb.ui\nc.glade\n');
  outputOf(project.gettextify('check'));
  outputOf(project.gettextify('extract', ...Object.keys(files)));
  outputOf(project.run('xgettext', ['-o', 'gnu.pot', ...Object.keys(files)]));
  const messages = (file) =>
    catalogOf(project, file).entries.map(({ context, id, notes, references }) => [context, id, notes, references]);
  expect(messages('po/app.pot')).toEqual(messages('gnu.pot'));
  expect(messages('po/app.pot')).toHaveLength(18);
});

test('a text that the code replaces at once is a placeholder, and one that it may replace later is not', async () => {
  const code = `void build(void)\n{
    GtkBuilder *builder = gtk_builder_new_from_file("a.ui");
    GObject *widget = gtk_builder_get_object(builder, "user");
    gtk_label_set_text(GTK_LABEL(widget), name);
    widget = gtk_builder_get_object(builder, "state");
    if (busy)
      gtk_label_set_text(GTK_LABEL(widget), task);
    gtk_widget_set_tooltip_text(GTK_WIDGET(gtk_builder_get_object(builder, "help")), name);\n}\n`;
  const labels = [label('user', 'Jane Doe'), label('state', 'Ready'), label('help', 'Help')];
  const { marked, at } = await scanned({ 'a.c': code, 'a.ui': ui(...labels), 'b.ui': ui(label('other', 'User')) });
  expect([marked, at('doubtful')]).toEqual([['Ready', 'Help', 'User'], expect.arrayContaining(['Jane Doe'])]);
});

test('a text that the code reads back as a value is held', async () => {
  const code = `void on_unit(GtkComboBoxText *box)\n{\n  save(gtk_combo_box_text_get_active_text(box));\n}
void on_run(GtkButton *button)\n{\n  if (strcmp(gtk_button_get_label(button), "Start") == 0) run();\n}\n`;
  const items = (...texts) => `<items>${texts.map((text) => `<item>${text}</item>`).join('')}</items>`;
  const { marked, at } = await scanned({
    'a.c': code,
    'a.ui': ui(
      object('GtkComboBoxText', 'unit', items('Metres', 'Feet'), '<signal name="changed" handler="on_unit"/>'),
      object('GtkComboBoxText', 'size', items('Small')),
      object('GtkButton', 'run', property('label', 'Start')),
    ),
  });
  expect([marked, at('held')]).toEqual([['Small'], expect.arrayContaining(['Metres', 'Feet', 'Start'])]);
});

test('ignore comments, contexts, comments and the domain of a library', async () => {
  const { marked, written } = await scanned(
    {
      'a.ui': ui('<!-- gettextify-ignore -->', label('a', 'Ignored'), label('b', 'Open').replaceAll('"', "'")),
      'b.ui': ui('<!-- gettextify-ignore-file -->', label('a', 'Skipped')),
    },
    { library: true },
  );
  expect(marked).toEqual(['Open']);
  expect(String(written({ context: 'door', comment: `Isn't <a> verb` })['a.ui'])).toMatch(
    /<interface domain="app">[^]*'label' translatable='yes' context='door' comments='Isn&apos;t &lt;a&gt; verb'>Open/,
  );
});

test('a file that is broken, too deep or of another toolkit is named, and the others go on', async () => {
  const { scan, marked, written } = await scanned({
    'bad.ui': '<interface>\n<object></interface>',
    'deep.ui': `<interface>${'<child>'.repeat(2000)}`,
    'qt.ui': '<ui version="4.0"><string>Hello there</string></ui>',
    'latin.ui': Buffer.from(ui(label('a', 'Café menu')), 'latin1'),
  });
  expect(scan.failed).toEqual([
    { file: 'bad.ui', line: 2, message: expect.stringContaining('is not well-formed XML') },
    { file: 'deep.ui', line: 1, message: 'is nested more than 1000 deep' },
  ]);
  expect([marked, scan.skipped]).toEqual([['Café menu'], [{ file: 'qt.ui', reason: 'Qt Designer form' }]]);
  expect(written()['latin.ui'].toString('latin1')).toContain('translatable="yes">Café menu');
});

test('XML in a C string is marked, extracted and baked', (context) => {
  needTools(context, 'g++');
  const project = appProject({
    'a.cc': `#include <stdio.h>
const char *a =\n${inC(ui(label('a', 'Hello there'))).replace('there', 'th" /* split */ "ere')};
const char *b = R"(<interface>${label('b', 'Good night')}</interface>)";
void dump(FILE *file) { fputs(a, file); fputs(b, file); }\n`,
    'po/fi.po': poOf({ 'Hello there': '"Hei" & ??/ ä', 'Good night': 'Öitä)"' }),
    'test/main.cc': '#include "../out/a.cc"\nint main() { dump(stdout); }',
  });
  outputOf(project.gettextify('apply'));
  expect(project.read('a.cc')).toMatch(/label\\" translatable=\\"yes\\">Hello[^]*label" translatable="yes">Good/);
  outputOf(project.gettextify('extract'));
  expect(entriesOf(project, 'po/app.pot')['Hello there'].references).toEqual(['a.cc:6']);
  outputOf(project.gettextify('bake', '--language', 'fi', '--out', 'out'));
  outputOf(project.run('g++', ['-std=c++11', 'test/main.cc', '-o', 'app']));
  expect(outputOf(project.run('./app'))).toBe(
    `${ui(label('a', '"Hei" &amp; ??/ ä'))}<interface>${label('b', 'Öitä&#41;"')}</interface>`,
  );
});

test('XML in a C string is held where its length is fixed, and reported where it is in pieces', async () => {
  const xml = (text) => inC(ui(label('a', text)));
  const { scan, marked, at } = await scanned({
    'a.c': `char sized[200] =\n${xml('In an array')};`,
    'b.c': `void f(void) { gtk_builder_new_from_string(\n${xml('Counted')}, 130); }`,
    'c.c': 'const char *top = "<interface><object class=\'GtkBox\'>";',
    'd.c': `/* gettextify-ignore */\nconst char *ignored =\n${xml('Not &amp; this')};\nconst char *format =\n${xml('Hi %s')};`,
  });
  expect([marked, at('held')]).toEqual([[], ['In an array', 'Counted']]);
  expect(scan.warnings).toContainEqual({ file: 'c.c', line: 1, message: expect.stringContaining('pieces') });
});

test('a translation is refused where Pango would reject it', () => {
  const marked = ' translatable="yes"';
  const project = appProject({
    'a.ui': ui(
      object('AdwActionRow', 'a', property('title', 'Cut', marked)),
      object('GtkLabel', 'b', property('label', 'Copy', marked)),
    ),
  });
  outputOf(project.gettextify('extract'));
  // Only the template says that the first is markup.
  project.write('po/fi.po', poOf({ Cut: 'A & B', Copy: 'C & D' }));
  expect(project.gettextify('compile').stderr).toMatch(/^po\/fi\.po:\d+: .*&amp;, in "Cut"\n1 translation/);
  expect(fs.readFileSync(project.path('locale/fi/LC_MESSAGES/app.mo'), 'utf8')).toContain('C & D');
});

test('every element and comment knows where it stands, whatever comes before it', () => {
  const random = seededRandom(15);
  const fillers = ['\r\n', '🌍', '&lt;', '<![CDATA[<!-- <a> -->]]>', '<!-- <b> -->', '<c x="a>b"/>', '<?pi <d ?>', ' '];
  const filler = () => Array.from({ length: random.below(5) }, () => random.pick(fillers)).join('');
  for (let round = 0; round < 300; round++) {
    const inner = filler();
    const xml = `<r>${filler()}<e\r\n a='"'>${inner}</e\n>${filler()}</r>`;
    const { elements, comments } = parseXml(xml);
    const { start, content, end } = elements.find(({ name }) => name === 'e');
    expect([xml.slice(content.start, content.end), xml.slice(start, end)]).toEqual([
      inner,
      `<e\r\n a='"'>${inner}</e\n>`,
    ]);
    for (const comment of comments) expect(xml.slice(comment.start, comment.end)).toBe('<!-- <b> -->');
  }
});
