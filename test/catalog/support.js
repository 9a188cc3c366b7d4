import fs from 'node:fs';
import { expect } from 'vitest';
import { keyOf } from '../../src/catalog/catalog.ts';
import { parsePo } from '../../src/catalog/po-read.ts';
import { defaultConfig } from '../../src/config/config.ts';
import { jsRuntimeFiles } from '../../src/runtime/js.ts';
import { scratchProject } from '../support/project.js';
import { need } from '../support/tools.js';

export const POLISH_FORMS = 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';
const BUILT_IN_LOCALE = '/usr/lib/locale/C.utf8';

export function configWith(settings = {}) {
  return { ...defaultConfig('app'), ...settings };
}

export function appProject(files = {}, settings = {}) {
  return scratchProject({
    'gettextify.config.json': JSON.stringify({ version: 1, domain: 'app', ...settings }),
    ...files,
  });
}

export function runtimeFiles(options = {}, settings = {}) {
  const files = jsRuntimeFiles({
    directory: 'src',
    moduleSystem: 'esm',
    extension: '.mjs',
    declarations: false,
    config: configWith(settings),
    ...options,
  });
  return Object.fromEntries(files.map(({ file, text }) => [file, text]));
}

export function poHeader({ language = 'pl', forms = POLISH_FORMS, charset = 'UTF-8' } = {}) {
  const fields = [
    'Project-Id-Version: app',
    'PO-Revision-Date: 2020-01-01 00:00+0000',
    'Last-Translator: none',
    'Language-Team: none',
    `Language: ${language}`,
    'MIME-Version: 1.0',
    `Content-Type: text/plain; charset=${charset}`,
    'Content-Transfer-Encoding: 8bit',
    ...(forms ? [`Plural-Forms: ${forms}`] : []),
  ];
  return `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join('')}`;
}

/** A PO file from `{ 'Open': 'Otwórz', 'menu::Open': '…', 'one//many': ['…', '…'] }`. */
export function poOf(messages, header = {}) {
  const entries = Object.entries(messages).map(([key, translation]) => {
    const [, context, id, plural] = /^(?:(.*?)::)?([^]*?)(?:\/\/([^]*))?$/.exec(key);
    const lines = [
      ['msgctxt', context],
      ['msgid', id],
      ['msgid_plural', plural],
      ...(plural ? translation.map((form, index) => [`msgstr[${index}]`, form]) : [['msgstr', translation]]),
    ];
    return lines
      .filter(([, value]) => value !== undefined)
      .map(([keyword, value]) => `${keyword} ${JSON.stringify(value)}\n`)
      .join('');
  });
  return [poHeader(header), ...entries].join('\n');
}

export function catalogOf(project, file) {
  return parsePo(fs.readFileSync(project.path(file)));
}

/** The entries by msgid, or by `context::msgid`. */
export function entriesOf(project, file) {
  return Object.fromEntries(
    catalogOf(project, file).entries.map((entry) => [keyOf(entry).replace('\u0004', '::'), entry]),
  );
}

/** The standard output of a command that must succeed. */
export function outputOf({ status, stdout, stderr }) {
  expect(status, stderr || stdout).toBe(0);
  return stdout;
}

/** The environment of a locale. glibc translates under any name but C, so a copy of C.utf8 will do. */
export function localeOf(context, project, name = 'pl_PL') {
  need(context, fs.existsSync(BUILT_IN_LOCALE), "glibc's C.utf8 locale");
  fs.cpSync(BUILT_IN_LOCALE, project.path(`.locales/${name}.UTF-8`), { recursive: true });
  return { LOCPATH: project.path('.locales'), LC_ALL: `${name}.UTF-8` };
}

export const C_START = 'setlocale(LC_ALL, ""); bindtextdomain(GETTEXT_PACKAGE, "locale"); textdomain(GETTEXT_PACKAGE);';
