// Holds extract and compile against GNU gettext and glibc on a real project, in a scratch copy.
// node bench/catalogs.js SOURCES PO_FOLDER     (needs gettext and gcc)
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { po } from 'gettext-parser';

const HOME = path.join(import.meta.dirname, '..');
const [sources, poFolder] = process.argv.slice(2);
if (!poFolder) {
  console.error('Usage: node bench/catalogs.js SOURCES PO_FOLDER');
  process.exit(2);
}

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'gettextify-catalogs-'));
const at = (file) => path.join(root, file);
const run = (command, args, env = {}) =>
  spawnSync(command, args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, ...env } });
const gettextify = (...args) => run(process.execPath, [path.join(HOME, 'bin/gettextify.js'), ...args]);

/** Read by msgcat and gettext-parser, so that our own reader is not the judge. */
function read(file) {
  const {
    translations,
    obsolete = {},
    headers,
  } = po.parse(run('msgcat', ['--to-code=UTF-8', '--force-po', file]).stdout);
  const [active, gone] = [translations, obsolete].map((contexts) =>
    Object.values(contexts)
      .flatMap(Object.values)
      .filter(({ msgid }) => msgid),
  );
  return { active, all: [...active, ...gone], headers };
}

const keyOf = ({ msgctxt, msgid }) => JSON.stringify([msgctxt, msgid]);
const formsOf = (entries) =>
  entries.flatMap((entry) => entry.msgstr.filter(Boolean).map((text) => keyOf(entry) + text));
const isUsable = ({ comments, msgstr }) => !comments?.flag?.includes('fuzzy') && msgstr.every(Boolean);
const missing = (wanted, found) => {
  const present = new Set(found);
  return wanted.filter((item) => !present.has(item)).length;
};

function compareExtraction() {
  const files = fs
    .readdirSync(at('src'), { recursive: true })
    .filter((file) => /\.(c|cc|cpp|h|js)$/.test(file))
    .map((file) => `src/${file}`);
  run('xgettext', [...gettextify('extract', '--keywords').stdout.trim().split(' '), '-o', 'gnu.pot', ...files]);
  const [ours, theirs] = ['po/app.pot', 'gnu.pot'].map((file) =>
    read(file).active.map((entry) => keyOf(entry) + entry.msgid_plural),
  );
  return { messages: ours.length, onlyOurs: missing(ours, theirs), onlyXgettext: missing(theirs, ours) };
}

function compareMerges(languages) {
  const totals = { translations: 0, lost: 0, usableOnlyAfterMsgmerge: 0, newlyRejectedByMsgfmt: 0 };
  const passes = (file) => run('msgfmt', ['--check', '-o', 'check.mo', file]).status === 0;
  for (const language of languages) {
    const [before, after] = [`before/${language}.po`, `po/${language}.po`];
    run('msgmerge', ['-q', '--no-fuzzy-matching', '-o', 'gnu.po', before, 'po/app.pot']);
    const [old, ours, theirs] = [before, after, 'gnu.po'].map(read);
    totals.translations += formsOf(old.all).length;
    totals.lost += missing(formsOf(old.all), formsOf(ours.all));
    totals.usableOnlyAfterMsgmerge += missing(
      formsOf(theirs.active.filter(isUsable)),
      formsOf(ours.active.filter(isUsable)),
    );
    totals.newlyRejectedByMsgfmt += Number(passes('gnu.po') && !passes(after));
  }
  return totals;
}

/** Each language's own Plural-Forms, with one message whose forms are their own numbers. */
async function comparePlurals(languages) {
  const headers = languages.map((language) => read(`before/${language}.po`).headers?.['Plural-Forms']);
  const rules = headers.filter((header) => /nplurals\s*=\s*\d/.test(header ?? ''));
  const names = rules.map((_rule, index) => `x${String.fromCharCode(97 + (index % 26), 97 + Math.floor(index / 26))}`);
  fs.rmSync(at('po'), { recursive: true });
  for (const [index, rule] of rules.entries()) {
    const forms = Array.from(
      { length: Number(/\d+/.exec(rule)[0]) },
      (_item, form) => `msgstr[${form}] "${form}"\n`,
    ).join('');
    fs.mkdirSync(at(`gnu/${names[index]}/LC_MESSAGES`), { recursive: true });
    fs.mkdirSync(at('po'), { recursive: true });
    fs.writeFileSync(
      at(`po/${names[index]}.po`),
      `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: ${rule}\\n"\n\nmsgid "one"\nmsgid_plural "many"\n${forms}`,
    );
    run('msgfmt', ['-o', `gnu/${names[index]}/LC_MESSAGES/app.mo`, `po/${names[index]}.po`]);
  }
  // The first write of a script creates the runtime.
  fs.writeFileSync(at('greeting.mjs'), "export const greet = () => alert('Good morning');\n");
  gettextify('apply', 'greeting.mjs');
  const runtime = /from '\.\/(.+)'/.exec(fs.readFileSync(at('greeting.mjs'), 'utf8'))[1];
  gettextify('compile');
  const { ngettext, withLanguage } = await import(at(runtime));

  fs.writeFileSync(
    at('forms.c'),
    `#include <libintl.h>\n#include <locale.h>\n#include <stdio.h>
    int main(void) { setlocale(LC_ALL, ""); bindtextdomain("app", "gnu"); for (int n = 0; n <= 200; n++) fputs(dngettext("app", "one", "many", n), stdout); }`,
  );
  run('gcc', ['forms.c', '-o', 'forms']);
  fs.cpSync('/usr/lib/locale/C.utf8', at('locales/xx_XX.UTF-8'), { recursive: true });
  const differing = names.filter((name) => {
    const byGlibc = run('./forms', [], { LOCPATH: at('locales'), LC_ALL: 'xx_XX.UTF-8', LANGUAGE: name }).stdout;
    return (
      !/^\d{201}$/.test(byGlibc) ||
      byGlibc !==
        withLanguage(name, () => Array.from({ length: 201 }, (_item, n) => ngettext('one', 'many', n)).join(''))
    );
  });
  return { pluralRules: rules.length, differingFromGlibc: differing.map((name) => rules[names.indexOf(name)]) };
}

try {
  fs.cpSync(sources, at('src'), { recursive: true });
  fs.writeFileSync(at('gettextify.config.json'), '{ "version": 1, "domain": "app" }');
  const languages = fs
    .readdirSync(poFolder)
    .filter((name) => name.endsWith('.po'))
    .map((name) => name.slice(0, -3));
  for (const folder of ['po', 'before']) {
    for (const language of languages) fs.cpSync(path.join(poFolder, `${language}.po`), at(`${folder}/${language}.po`));
  }
  const start = performance.now();
  const { status } = gettextify('extract', 'src');
  const seconds = Math.round((performance.now() - start) / 100) / 10;
  const rewrittenBySecondRun = gettextify('extract', 'src')
    .stdout.split('\n')
    .filter((line) => line && !line.endsWith('(unchanged)')).length;
  const refused = gettextify('compile')
    .stderr.split('\n')
    .filter((line) => line.startsWith('po/'));
  console.log({
    catalogs: languages.length,
    status,
    seconds,
    rewrittenBySecondRun,
    ...compareExtraction(),
    ...compareMerges(languages),
    refused,
    ...(await comparePlurals(languages)),
  });
} finally {
  fs.rmSync(root, { recursive: true, force: true });
}
