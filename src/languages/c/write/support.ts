// What the edited files need round them: includes, the generated header and a line in POTFILES.in.
import type { Program, Support } from '../../../changes/language.ts';
import { cHeader } from '../../../runtime/c-header.ts';
import type { Source } from '../../../workspace/source.ts';
import type { CFacts } from '../outline.ts';
import { adviceFor } from './advice.ts';
import { quoted } from './edits.ts';
import { lookUpInContext, PLURAL_IN_CONTEXT, unlessDefined } from './fallbacks.ts';
import { GLIB_MARKERS, Headers, type GeneratedHeader } from './headers.ts';
import { appendLines, placeInclude } from './include-order.ts';
import { START_UP } from './start-up.ts';

/** For a header that lacks them. */
function fallbacks(translate: string, defer: string): Record<string, string[]> {
  return {
    [defer]: unlessDefined(`${defer}(text) text`),
    NC_: unlessDefined('NC_(context, text) text'),
    C_: [...lookUpInContext(translate), ...unlessDefined('C_(context, text) i18n_pgettext(context, text)')],
    i18n_pgettext: lookUpInContext(translate),
  };
}

export function support(needs: ReadonlyMap<string, ReadonlySet<string>>, program: Program<CFacts>): Support {
  const headers = new Headers(program);
  const result: Support = { edits: [], files: [], advice: [] };
  let generated: GeneratedHeader | undefined;
  for (const facts of program.files) {
    const needed = needs.get(facts.file);
    if (!needed?.size) continue;
    const { flavour } = facts.detail;
    const { text } = program.sources.get(facts.file) as Source;
    const lines =
      flavour === 'generated' || flavour === 'wx'
        ? generatedLines(facts, (generated ??= headers.generated()), headers)
        : foreignLines(facts, needed, text, headers, program);
    const lacksCtype =
      needed.has('tolower') && !headers.includes(facts, (header) => /^<(ctype\.h|cctype)>/.test(header));
    // A header of the project's own may need those before it, and definitions have their order.
    const isFree = flavour !== 'own' && lines.every((line) => line.startsWith('#include '));
    const free = [...(lacksCtype ? ['<ctype.h>'] : []), ...(isFree ? lines.map((line) => line.split(' ')[1]) : [])];
    const edits = free.map((header) => placeInclude(header, facts, text, headers));
    if (!isFree && lines.length > 0) edits.push(appendLines(lines, facts, text));
    result.edits.push(...edits.map((edit) => ({ ...edit, file: facts.file })));
  }
  if (generated && !generated.exists)
    result.files.push({ file: generated.file, text: cHeader(program.config, generated.options) });
  const withMessages = program.files.filter(
    ({ file, marked }) =>
      marked.length > 0 || [...(needs.get(file) ?? [])].some((need) => need !== START_UP && need !== 'tolower'),
  );
  result.listed = withMessages.map(({ file }) => file);
  result.advice = adviceFor(needs, program, headers, generated?.exists === false);
  return result;
}

function generatedLines(facts: CFacts, { file, options }: GeneratedHeader, headers: Headers): string[] {
  if (headers.includes(facts, (header, includer) => headers.paths.leadsTo(header, includer, file))) return [];
  // A header that was generated earlier may not know that a name is taken.
  const exposed = headers.takenNames().filter((name) => !options.keptNames?.includes(name));
  return [
    ...exposed.map((name) => `#pragma push_macro("${name}")`),
    `#include ${headers.paths.spell(file, facts)}`,
    ...exposed.map((name) => `#pragma pop_macro("${name}")`),
  ];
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
  const { flavour, isLibrary } = facts.detail;
  const isGlib = flavour === 'glib';
  const lines: string[] = [];
  const include = (header: string): void => {
    if (!headers.includes(facts, (other) => other === header)) lines.push(`#include ${header}`);
  };
  const define = (name: string, definition: string[]): void => {
    if (!text.includes(`#define ${name}`) && !headers.sees(facts, name)) lines.push(...definition);
  };
  const domain = (): void => define('GETTEXT_PACKAGE', unlessDefined(`GETTEXT_PACKAGE ${quoted(config.domain)}`));

  if (needed.has(START_UP) || (isGlib && isLibrary)) domain();
  if (needed.has(START_UP)) define('LOCALEDIR', unlessDefined('LOCALEDIR "/usr/local/share/locale"'));
  if (!headers.sees(facts, translate)) {
    if (config.header) include(/^["<]/.test(config.header) ? config.header : `"${config.header}"`);
    else if (isGlib && !headers.includes(facts, (header) => GLIB_MARKERS.test(header)))
      include(isLibrary ? '<glib/gi18n-lib.h>' : '<glib/gi18n.h>');
    else if (!isGlib && headers.own) include(headers.paths.spell(headers.own.file, facts));
  }
  if (needed.has(START_UP)) include('<locale.h>');
  const needsPlural = needed.has('ngettext') || needed.has('npgettext');
  if (!isGlib && (needed.has(START_UP) || needsPlural) && !headers.sees(facts, needsPlural ? 'ngettext' : 'textdomain'))
    include('<libintl.h>');
  // gi18n-lib.h leaves ngettext in the application's domain.
  if (isGlib && isLibrary && needsPlural)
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
