import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { messagesInSource } from '../../src/scan/messages/in-source.ts';
import { seededRandom } from '../support/random.js';
import { needTools } from '../support/tools.js';
import { appProject, catalogOf, configWith, entriesOf, outputOf } from './support.js';

const read = (file, text, settings, encoding = 'utf8') =>
  messagesInSource({ file, text, encoding, bom: false }, configWith(settings));
const nameOf = ({ context, id, plural }) =>
  `${context === undefined ? '' : `${context}::`}${id}${plural === undefined ? '' : `//${plural}`}`;
const namesIn = async (...source) => (await read(...source)).entries.map(nameOf);

const C_SOURCE = String.raw`#include <stdio.h>
#define _(text) gettext (text)
#define GREETING \
  _("In a " \
    "macro")
char *gettext (const char *msgid);
#if 0
It's not code
#endif
static const char *table[] = { N_("Red"), NC_("colour", "Blue"), "plain" };
void f (int n, char quote) {
  /* _("In a comment") */ // _("In a line comment") \
     _("continued")
  if (quote == '"') puts (_("Escapes \t\"\\ \x41\101 \033[0m \a é \303\251"));
  /* TRANSLATORS: The first line,
     and the second. */
  printf (ngettext ("%d file", "%d files", n), n);
  printf (_("Copied %" PRIu64 " bytes, "
            "all checked\n"), g (1, 2));
  // TRANSLATORS: A verb.
  puts (C_("menu", "Open")); puts (Q_("state|Open")); puts (Q_("No bar"));
  puts (dgettext (f (1, 2), "In a domain")); puts (dngettext ("d", "one", "many", n));
  puts (_(table[n])); puts (_("Red")); puts ("_(\"In a string\")");
  /* xgettext:no-c-format */
  g (_("%d %s as they are"));
  printf (_("No directive"));
}
`;
const JS_SOURCE = String.raw`var quote = /["']/, half = a / 2;
// TRANSLATORS: A greeting.
alert(_('Hello "you"' + ", and \u00e9\n"));
var table = [N_("Red"), NC_('colour', 'Blue')];
function f(n) {
  /* _('In a comment') */
  return sprintf(ngettext('%d file', '%d files', n), n) + C_('menu', 'Open') + i18n._('Member') + _(table[n]) + Q_('state|Open')
    + npgettext('disk', 'one', 'many', n) + _x('Post', 'verb') + _nx('a', 'b', n, 'c') + __('Twice') + __('Twice');
}
`;

test.for([
  ['src/a.c', C_SOURCE, 13],
  ['src/a.js', JS_SOURCE, 11],
])('%s gives what xgettext gives with the printed keywords', ([file, text, count], context) => {
  needTools(context, 'xgettext', 'msgfmt');
  const project = appProject({ [file]: text });
  expect(project.gettextify('extract', 'src')).toMatchObject({ status: 0, stderr: '' });
  const options = outputOf(project.gettextify('extract', '--keywords')).trim().split(' ');
  expect(options).toEqual(expect.arrayContaining(['--keyword=C_:1c,2', '--keyword=NC_:1c,2', '--keyword=Q_:1g']));
  outputOf(project.run('xgettext', [...options, '--flag=_:1:pass-c-format', '-o', 'gnu.pot', file]));
  const summary = (template) =>
    catalogOf(project, template).entries.map((entry) => [
      nameOf(entry),
      entry.references,
      entry.flags,
      entry.notes.filter((note) => !note.startsWith('%')),
    ]);
  const ours = summary('po/app.pot');
  expect(ours).toEqual(summary('gnu.pot'));
  expect(ours).toHaveLength(count);
  outputOf(project.run('msgfmt', ['--check', '-o', 'app.mo', 'po/app.pot']));
});

describe('JS markers', () => {
  test.each([
    [
      'a.ts',
      "import { _ as __, C_ as inContext } from './i18n.js'; __('a' as const); inContext<string>('c', `b`);",
      ['a', 'c::b'],
    ],
    ['a.js', "const { _: tr, ngettext: many } = require('./i18n'); tr('a'); many('b', 'c', 1);", ['a', 'b//c']],
    ['a.js', "const tr = require('./i18n')._, ctx = i18nRuntime.C_; tr('a'); ctx('c', 'b');", ['a', 'c::b']],
    [
      'a.js',
      "define(['./i18n'], function (i18n) { i18n._('a'); i18n['N_']('b'); i18n?._('c'); (0, i18n._)('d'); });",
      ['a', 'b', 'c', 'd'],
    ],
    ['a.js', "import _ from 'lodash'; import * as u from 'underscore'; _('a').chain(); u._('b'); __('c');", ['c']],
    ['a.js', "const _ = require('lodash/fp'); _('a');", []],
    ['a.js', "import { t as _ } from './mine.js'; _('a'); this._n('b', 'c'); wp.i18n._n('d', 'e', 1);", ['a', 'd//e']],
    [
      'a.tsx',
      'const a = <p title={`${x}`} alt={_("a")}>{_(on ? "b" : "c")}{_(name || "d")}{_("")}</p>;',
      ['a', 'b', 'c', 'd'],
    ],
    [
      'a.js',
      "import { t, jt, c, msgid, ngettext } from 'ttag'; t`a ${x.y}`; c('k').jt`b ${f()} ${z}`; ngettext(msgid`${n} c`, `${n} d`, n); css`e`;",
      ['a ${ x.y }', 'k::b ${ 0 } ${ 1 }', '${ n } c//${ n } d'],
    ],
    ['a.js', 't`not ttag`', []],
    ['a.js', "const C_ = lib.gettext, x = this._x; C_('c', 'a'); x('b', 'c');", ['c::a']],
    ['a.js', "var gettext2 = function (text) { /* gettextify */ return text; }; gettext2('a');", ['a']],
  ])('%s: %s', async (file, text, expected) => {
    expect(await namesIn(file, text)).toEqual(expected);
  });

  test('have the names of the configuration', async () => {
    expect(await namesIn('a.js', "tr('a'); later('b')", { markers: { translate: 'tr', defer: 'later' } })).toEqual([
      'a',
      'b',
    ]);
  });

  test('are found after a very long concatenation', async () => {
    expect(await namesIn('a.js', `x = ${'y + '.repeat(3000)}_('a');`)).toEqual(['a']);
  });
});

test('C++ has raw strings, digit separators and prefixes', async () => {
  expect(
    await namesIn(
      'a.cpp',
      'int n = 1\'000; _(R"x(a "b" \\n)x"); ::gettext(u8"c"); _(on ? "d" : "e"); _(ns::get("key")); N_(("f"));',
    ),
  ).toEqual(['a "b" \\n', 'c', 'd', 'e', 'f']);
});

test.each([
  ['a.c', 'puts(_("Now 20% faster")); g(_("50%-off"));', [[], []]],
  [
    'a.c',
    'say(_("%5.2f%% of %s")); printf(_("% d left"), n); fprintf(out, _("Plain")); fprintf(out, "%s", _("Plain"));',
    [['c-format'], ['c-format'], ['c-format'], []],
  ],
  [
    'a.c',
    'strftime(b, n, _("%d %a"), t); printf(_("app_file_count"), n); g(_("find {} ;"));',
    [['no-c-format'], [], []],
  ],
  [
    'a.cpp',
    'fmt::print(fmt::runtime(_("{name} won")), x); g(_("{0} of {1:>3}")); g(_("{on|off}"));',
    [['c++-format'], ['c++-format'], []],
  ],
  [
    'a.js',
    "_('Hi {name}'); _('%s left'); _('20% faster'); _('{a} { b');",
    [['python-brace-format'], ['javascript-format'], [], []],
  ],
])('format flags of %s: %s', async (file, text, expected) => {
  expect((await read(file, text)).entries.map(({ flags }) => flags)).toEqual(expected);
});

test.each([
  ['a.js', "format(escapeHtml(_('{who} has {n}')), { who: user.name, n })", [['{who}: user.name']]],
  ['a.js', "sprintf(_('%2$s of %1$d'), total, part)", [['%2$s: part', '%1$d: total']]],
  [
    'a.cpp',
    'printf(_("%s: %d%%"), name, f(a, b)); std::vformat(_("{} left"), n);',
    [['%s: name', '%d: f(a, b)'], ['{}: n']],
  ],
  ['a.jsx', "<p>\n{/* TRANSLATORS: A verb. */}\n{_('a')}\n{_('b')}</p>", [['TRANSLATORS: A verb.'], []]],
  [
    'a.js',
    "/**\n * Not this.\n * translators: One,\n * two.\n */\nshow(\n  1,\n  _('a'));",
    [['translators: One,', 'two.']],
  ],
  ['a.js', "// TRANSLATORS: Orphan.\nrun();\n_('a')", [[]]],
])('notes of %s: %s', async (file, text, expected) => {
  expect((await read(file, text)).entries.map(({ notes }) => notes)).toEqual(expected);
});

test.each([
  ['a.js', '\n_(`Hi ${name}`)', 'put together at run time'],
  ['a.js', "\nN_('Hi ' + name)", 'put together at run time'],
  ['a.js', "\nC_(kind, 'Open')", 'context or plural'],
  ['a.js', "\n_('a\\0b')", 'cannot hold'],
  ['a.c', '\n_("Reading " PATH)', 'the macro PATH'],
  ['a.c', '\n_("caf\\xe9")', 'not UTF-8'],
])('warns of %s: %s', async (file, text, why) => {
  expect(await read(file, text)).toEqual({
    entries: [],
    warnings: [{ file, line: 2, message: expect.stringContaining(why) }],
  });
});

test('warns of accents in a C file of a legacy encoding', async () => {
  expect((await read('a.c', '_("café"); _("tea");', {}, 'windows-1252')).warnings).toMatchObject([
    { message: expect.stringContaining('windows-1252') },
  ]);
});

test.each(['\r\n', '\r'])('C reads the same with the line end %j', async (lineEnd) => {
  const source = `${C_SOURCE}_("a \\\nb"); _(R"(c\nd)");`;
  expect(await read('a.cpp', source.replaceAll('\n', lineEnd))).toEqual(await read('a.cpp', source));
});

test('absurd nesting is refused at once', async () => {
  await expect(read('a.c', `${'_('.repeat(20_000)}"a"${')'.repeat(20_000)}`)).rejects.toThrow(
    'nested more than 1000 deep',
  );
});

test('no damage to a C file stops the scanner', async () => {
  const random = seededRandom(7);
  let found = 0;
  for (let round = 0; round < 1500; round++) {
    const at = random.below(C_SOURCE.length);
    const insertion = random.pick([
      '"',
      "'",
      '(',
      ')',
      ',',
      '_(',
      '_()',
      '/*',
      'R"(',
      '\\',
      '?',
      ':',
      '}',
      ',)',
      '\\U99999999',
      '(()',
    ]);
    found += (await read('a.cpp', C_SOURCE.slice(0, at) + insertion + C_SOURCE.slice(at + random.below(20)))).entries
      .length;
  }
  expect(found).toBeGreaterThan(14_000);
});

describe('the command', () => {
  const SOURCES = {
    'src/b.js': "_('Shared'); _('In b');",
    'src/a.c': 'x = _("In a"), _("Shared");',
    'lib/c d.js': "_('In c'); _('Shared');",
  };

  test('makes no diff while nothing changes, even on a partial run or at another time', () => {
    const project = appProject(SOURCES);
    outputOf(project.gettextify('extract'));
    expect(entriesOf(project, 'po/app.pot').Shared.references).toEqual(['lib/c d.js:1', 'src/a.c:1', 'src/b.js:1']);
    const aged = project.read('po/app.pot').replace(/Creation-Date: \d{4}/, 'Creation-Date: 1999');
    project.write('po/app.pot', aged);
    for (const paths of [[], ['src'], ['lib'], ['src/b.js']]) {
      expect(outputOf(project.gettextify('extract', ...paths))).toContain('(unchanged)');
      expect(project.read('po/app.pot')).toBe(aged);
    }
    project.write('src/b.js', "_('Other')");
    outputOf(project.gettextify('extract'));
    expect(project.read('po/app.pot')).not.toMatch(/1999|In b/);
  });

  test('follows POTFILES.in, and says what it lacks', () => {
    const project = appProject({
      ...SOURCES,
      'ui/w.qml': '',
      'lib/d.js': '',
      'po/POTFILES.in':
        '\uFEFF# Sources\r\n[encoding: UTF-8]\r\nsrc/a.c\r\n[type: gettext/qml]ui/w.qml\r\nsrc/gone.c\r\nlib/d.js',
    });
    const { status, stderr } = project.gettextify('extract');
    expect([status, Object.keys(entriesOf(project, 'po/app.pot'))]).toEqual([0, ['In a', 'Shared']]);
    expect(stderr).toMatch(/POTFILES\.in:5: src\/gone\.c does not exist[^]*\.qml is not read[^]*not in POTFILES\.in/);
    project.write('po/POTFILES.skip', 'lib/\nsrc/b.js\n');
    expect(project.gettextify('extract').stderr).not.toContain('is not in');
  });

  test('reads a file that is closed to marking, and no test', () => {
    const project = appProject({ 'src/a.js': "// gettextify-ignore-file\n_('By hand')", 'src/a.test.js': "_('Test')" });
    outputOf(project.gettextify('extract'));
    expect(Object.keys(entriesOf(project, 'po/app.pot'))).toEqual(['By hand']);
  });

  test('writes nothing when one catalog is read-only', () => {
    const project = appProject({ ...SOURCES, 'po/fi.po': '' });
    fs.chmodSync(project.path('po/fi.po'), 0o444);
    expect(project.gettextify('extract')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('po/fi.po is read-only'),
    });
    expect(fs.readdirSync(project.path('po'))).toEqual(['fi.po']);
  });
});
