import fs from 'node:fs';
import { mo } from 'gettext-parser';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { cHeader } from '../../src/runtime/c-header.ts';
import { REPOSITORY } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { appProject, C_START, configWith, localeOf, outputOf, poHeader, poOf, runtimeFiles } from './support.js';

const MO = 'locale/pl/LC_MESSAGES/app.mo';
const compiledIds = (project) =>
  Object.keys(mo.parse(fs.readFileSync(project.path(MO))).translations['']).filter(Boolean);

test('an MO file holds what that of msgfmt holds', (context) => {
  needTools(context, 'msgfmt', 'msgunfmt');
  const po = `${poOf({ Zebra: 'z', Ärger: 'ä', 'menu::Open': 'Otwórz', '::Empty context': 'e', 'one//many': ['a', 'b', 'c'], Untranslated: '' })}
#, fuzzy\nmsgid "Unsure"\nmsgstr "x"\n
#, c-format\nmsgid "%<PRIu64> of %5<PRIx32>"\nmsgstr "%<PRIu64> z %5<PRIx32>"\n
#, c-format\nmsgid "%d items"\nmsgstr "%Id rzeczy"\n
#~ msgid "Gone"\n#~ msgstr "y"\n`;
  const project = appProject({ 'po/pl.po': po });
  expect(outputOf(project.gettextify('compile'))).toBe(`${MO}: 7 translated, 1 fuzzy, 1 untranslated\n`);
  outputOf(project.run('msgfmt', ['--check', '-o', 'gnu.mo', 'po/pl.po']));
  expect(outputOf(project.run('msgunfmt', [MO]))).toBe(outputOf(project.run('msgunfmt', ['gnu.mo'])));
});

test('glibc finds every message, those with PRI macros too, from a catalog in a legacy charset', (context) => {
  needTools(context, 'gcc');
  const many = Object.fromEntries(Array.from({ length: 500 }, (_item, index) => [`Message é ${index}`, `ż${index}`]));
  const po = poOf(
    {
      ...many,
      'Copied %<PRIu64> bytes\n': 'Skopiowano %<PRIu64>\n',
      'c::%<PRId32> file//%<PRId32> files': ['%<PRId32> a', '%<PRId32> b', '%<PRId32> c'],
    },
    { charset: 'ISO-8859-2' },
  );
  const project = appProject({
    'po/pl.po': iconv.encode(po.replaceAll('\n', '\r\n'), 'iso-8859-2'),
    'i18n.h': cHeader(configWith()),
    'main.c': `#include <inttypes.h>\n#include <stdio.h>\n#include "i18n.h"
      int main(void) {
        char id[40];
        ${C_START}
        for (int i = 0; i < 500; i++) { sprintf(id, "Message é %d", i); puts(_(id)); }
        printf(_("Copied %" PRIu64 " bytes\\n"), (uint64_t) 7);
        printf(npgettext("c", "%" PRId32 " file", "%" PRId32 " files", 5), 5);
      }`,
  });
  outputOf(project.gettextify('compile'));
  outputOf(project.run('gcc', ['-Wall', '-Werror', 'main.c', '-o', 'app']));
  expect(outputOf(project.run('./app', [], localeOf(context, project))).split('\n')).toEqual([
    ...Object.values(many),
    'Skopiowano 7',
    '5 c',
  ]);
});

test('a translation that does not match is named with its line and left out', () => {
  const project = appProject({
    ...runtimeFiles(),
    'po/pl.po': poOf({ Good: 'Dobrze', 'Hi {name}': 'Cześć {imię}', 'one//many': ['a', '', 'c'] }),
  });
  const { status, stderr } = project.gettextify('compile');
  expect([status, stderr.split('\n')[0]]).toEqual([
    2,
    'po/pl.po:17: the translation has {imię}, which the message lacks (it has {name}), in "Hi {name}"',
  ]);
  expect(compiledIds(project)).toEqual(['Good']);
  expect(project.read('src/i18n-catalogs.mjs')).toMatch(/"messages":\{"Good":"Dobrze"\}/);
});

test('Plural-Forms is never run, and a language that breaks keeps its last catalog', () => {
  const messages = { 'one//many': ['a', 'b', 'c'] };
  const project = appProject({ ...runtimeFiles(), 'po/pl.po': poOf(messages) });
  outputOf(project.gettextify('compile'));
  const runtime = project.read('src/i18n-catalogs.mjs');
  project.write('po/pl.po', poOf(messages, { forms: "nplurals=3; plural=require('fs').writeFileSync('ran', '');" }));
  expect(project.gettextify('compile')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^po\/pl\.po:2: Plural-Forms is not valid/),
  });
  expect([project.exists('ran'), project.read('src/i18n-catalogs.mjs'), compiledIds(project)]).toEqual([
    false,
    runtime,
    ['one'],
  ]);
});

test("a template's Plural-Forms does no harm where there is no plural", () => {
  const project = appProject({ 'po/pl.po': poOf({ a: 'b' }, { forms: 'nplurals=INTEGER; plural=EXPRESSION;' }) });
  outputOf(project.gettextify('compile'));
  expect(compiledIds(project)).toEqual(['a']);
});

test('logical ids are checked against the English catalog', () => {
  const project = appProject({
    'po/en_GB.po': poOf({ app_save_changes: 'Save %s?\n', app_hello: 'Hello {name}' }),
    'po/pl.po': poOf({ app_save_changes: 'Zapisać %s?\n', app_hello: 'Cześć', app_only_here: '%d' }),
  });
  expect(project.gettextify('compile').stderr).toMatch(
    /^po\/pl\.po:17: the translation lacks \{name\}.*\n1 translation/,
  );
  expect(compiledIds(project)).toEqual(['app_only_here', 'app_save_changes']);
});

test('JS gets no message that only C uses, and a removed language leaves the runtime', () => {
  const project = appProject(
    {
      ...runtimeFiles(),
      'po/pl.po': `${poHeader()}\n#: a.c:1\nmsgid "In C"\nmsgstr "x"\n\n#: a.js:1\nmsgid "__proto__"\nmsgstr "y"\n`,
      'po/fi.po': poOf({ a: 'b' }),
      'src/main.mjs': "import { _ } from './i18n.mjs'; console.log(_('In C'), _('__proto__'), _('a'));",
    },
    { localeDirectory: 'share/locale' },
  );
  const run = () => outputOf(project.run('node', ['src/main.mjs'], { LANGUAGE: 'pl:fi' }));
  outputOf(project.gettextify('compile'));
  expect([run(), project.exists('share/locale/pl/LC_MESSAGES/app.json')]).toEqual(['In C y b\n', true]);
  fs.rmSync(project.path('po/fi.po'));
  outputOf(project.gettextify('compile'));
  expect(run()).toBe('In C y a\n');
});

test('with no catalog it says what to do', () => {
  expect(appProject().gettextify('compile')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('add-language'),
  });
});

test("the compiled catalogs pass a project's Prettier", () => {
  const project = appProject({ '.prettierrc': '{}\n', 'po/pl.po': poOf({ Open: 'Otwórz' }) });
  outputOf(project.gettextify('compile'));
  expect(project.exists('locale/pl/LC_MESSAGES/app.json')).toBe(true);
  outputOf(project.run(`${REPOSITORY}/node_modules/.bin/prettier`, ['--check', 'locale']));
});
