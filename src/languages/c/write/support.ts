// What the edited files need round them: includes, the generated header, POTFILES.in and the build's settings.
import path from 'node:path';
import { insert } from '../../../changes/edit.ts';
import { cHeader } from '../../../runtime/c-header.ts';
import { lineEndAt, type Source } from '../../../workspace/source.ts';
import type { Program, Support } from '../../../changes/language.ts';
import type { CFacts } from '../outline.ts';
import { buildAdvice } from './build-advice.ts';
import { readTextIfPresent } from '../../../workspace/files.ts';
import { certainIncludes, Headers } from './headers.ts';
import { quoted } from './edits.ts';
import { START_UP } from './start-up.ts';

const { posix } = path;

/** For a header that lacks them. They are built on its own `_()`, so they use its domain. */
function fallbacks(translate: string, defer: string): Record<string, string[]> {
  const lookUpInContext = [
    '#include <stdio.h>',
    '#ifndef I18N_PGETTEXT',
    '#define I18N_PGETTEXT',
    'static inline char *i18n_pgettext(const char *context, const char *text)',
    '{',
    '  char key[1024];',
    `  const char *found = snprintf(key, sizeof key, "%s\\004%s", context, text) < (int) sizeof key ? ${translate}(key) : key;`,
    '  return (char *) (found == key ? text : found);',
    '}',
    '#endif',
  ];
  return {
    [defer]: unlessDefined(`${defer}(text) text`),
    NC_: unlessDefined('NC_(context, text) text'),
    C_: [...lookUpInContext, ...unlessDefined('C_(context, text) i18n_pgettext(context, text)')],
    i18n_pgettext: lookUpInContext,
  };
}

const PLURAL_IN_CONTEXT = unlessDefined(
  'npgettext(context, one, many, n) (strchr(ngettext(context "\\004" one, many, n), 4) ? (one) : ngettext(context "\\004" one, many, n))',
);

function unlessDefined(definition: string): string[] {
  return [`#ifndef ${definition.split(/[ (]/, 1)[0]}`, `#define ${definition}`, '#endif'];
}

export function support(needs: ReadonlyMap<string, ReadonlySet<string>>, program: Program<CFacts>): Support {
  const headers = new Headers(program);
  const generated = headers.generated();
  const result: Support = { edits: [], files: [], advice: [] };
  let usesGenerated = false;
  for (const facts of program.files) {
    const needed = needs.get(facts.file);
    if (!needed?.size) continue;
    const { flavour, includeAt } = facts.detail;
    const isGenerated = flavour === 'generated' || flavour === 'wx';
    usesGenerated ||= isGenerated;
    const { text } = program.sources.get(facts.file) as Source;
    const lines = isGenerated
      ? generatedLines(facts, generated.file, headers)
      : foreignLines(facts, needed, text, headers, program);
    if (lines.length === 0) continue;
    const newLine = lineEndAt(text, includeAt);
    const before = includeAt > 0 && !/[\r\n]/.test(text[includeAt - 1]) ? newLine : '';
    result.edits.push({
      ...insert(includeAt, before + lines.map((line) => line + newLine).join('')),
      file: facts.file,
    });
  }
  if (usesGenerated && !generated.exists) result.files.push({ file: generated.file, text: cHeader(program.config) });
  const withMessages = program.files.filter(
    ({ file, marked }) => marked.length > 0 || [...(needs.get(file) ?? [])].some((need) => need !== START_UP),
  );
  result.files.push(
    ...potfiles(
      withMessages.map(({ file }) => file),
      program,
    ),
  );
  if ([...needs.values()].some((needed) => needed.has(START_UP)) || (usesGenerated && !generated.exists))
    result.advice = buildAdvice(program, usesGenerated ? generated.file : undefined);
  return result;
}

function includeOf(header: string, from: CFacts): string {
  return `"${posix.relative(posix.dirname(from.file), header)}"`;
}

function generatedLines(facts: CFacts, header: string, headers: Headers): string[] {
  const isIncluded = [...headers.closureOf(facts)].some((seen) =>
    certainIncludes(seen).includes(includeOf(header, seen)),
  );
  if (isIncluded) return [];
  // wxWidgets must define its own `_` first, and keep it.
  if (facts.detail.flavour === 'wx')
    return [
      '#include <wx/intl.h>',
      '#pragma push_macro("_")',
      `#include ${includeOf(header, facts)}`,
      '#pragma pop_macro("_")',
    ];
  return [`#include ${includeOf(header, facts)}`];
}

/** The lines for a file whose markers come from GLib or from the project. */
function foreignLines(
  facts: CFacts,
  needed: ReadonlySet<string>,
  text: string,
  headers: Headers,
  { config }: Program<CFacts>,
): string[] {
  const { translate, defer } = config.markers;
  const isGlib = facts.detail.flavour === 'glib';
  const lines: string[] = [];
  const include = (header: string): void => {
    const isThere = [...headers.closureOf(facts)].some((seen) => certainIncludes(seen).includes(header));
    if (!isThere) lines.push(`#include ${header}`);
  };
  const define = (name: string, definition: string[]): void => {
    if (!text.includes(`#define ${name}`) && !headers.sees(facts, name)) lines.push(...definition);
  };
  const domain = (): void => define('GETTEXT_PACKAGE', unlessDefined(`GETTEXT_PACKAGE ${quoted(config.domain)}`));

  if (needed.has(START_UP) || (isGlib && config.library)) domain();
  if (needed.has(START_UP)) define('LOCALEDIR', unlessDefined('LOCALEDIR "/usr/local/share/locale"'));
  if (!headers.sees(facts, translate)) {
    if (config.header) include(/^["<]/.test(config.header) ? config.header : `"${config.header}"`);
    else if (isGlib && !headers.includes(facts, /gi18n(-lib)?\.h|glibmm\/i18n/))
      include(config.library ? '<glib/gi18n-lib.h>' : '<glib/gi18n.h>');
    else if (!isGlib && headers.own) include(includeOf(headers.own.file, facts));
  }
  if (needed.has(START_UP)) include('<locale.h>');
  const needsPlural = needed.has('ngettext') || needed.has('npgettext');
  if (!isGlib && (needed.has(START_UP) || needsPlural) && !headers.sees(facts, needsPlural ? 'ngettext' : 'textdomain'))
    include('<libintl.h>');
  // gi18n-lib.h leaves ngettext in the application's domain.
  if (isGlib && config.library && needsPlural)
    define('ngettext', [
      '#undef ngettext',
      '#define ngettext(one, many, n) g_dngettext(GETTEXT_PACKAGE, one, many, n)',
    ]);
  if (needed.has('npgettext')) define('npgettext', ['#include <string.h>', ...PLURAL_IN_CONTEXT]);
  if (isGlib && translate !== '_' && needed.has(translate))
    define(translate, unlessDefined(`${translate}(text) _(text)`));
  for (const [name, definition] of Object.entries(fallbacks(translate, defer))) {
    const isProvided = isGlib
      ? name !== defer || defer === 'N_'
      : headers.own !== undefined &&
        headers.sees(headers.own, name) &&
        !facts.detail.macros.some((macro) => macro.name === translate);
    if (needed.has(name) && !isProvided && !(config.header && name === defer)) define(name, definition);
  }
  return lines;
}

/** Adds to the list of files that the gettext build rules extract from, keeping its comments and order. */
function potfiles(files: readonly string[], { root, config }: Program<CFacts>): Support['files'] {
  const read = (file: string): string | undefined => readTextIfPresent(root, file);
  const names = ['POTFILES.in', 'POTFILES'].map((name) => posix.join(config.poDirectory, name));
  const file = names.find((name) => read(name) !== undefined) ?? names[0];
  const text = read(file) ?? '';
  const listed = new Set(
    text.split('\n').map((line) =>
      line
        .replace(/^\[.*?\]/, '')
        .trim()
        .replace(/^\.\//, ''),
    ),
  );
  const missing = files.filter((source) => !listed.has(source));
  if (missing.length === 0) return [];
  const newLine = lineEndAt(text, 0);
  return [
    {
      file,
      text:
        (text === '' || text.endsWith('\n') ? text : text + newLine) +
        missing.map((source) => source + newLine).join(''),
    },
  ];
}
