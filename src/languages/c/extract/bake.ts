import path from 'node:path';
import type { Baking } from '../../../catalog/baking.ts';
import type { Entry } from '../../../catalog/catalog.ts';
import type { Argument } from '../../../catalog/marker-call.ts';
import { ruleSource, type PluralForms } from '../../../catalog/plural-rule.ts';
import { applyEdits, type Edit } from '../../../changes/edit.ts';
import { isLegacyEncoding, lineEndAt, type Source } from '../../../workspace/source.ts';
import type { CMarkerCall } from './markers.ts';

export const BAKED_HEADER = 'i18n-baked.h';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\', '"': '\\"', '?': '\\?' };
const PRI_MACRO = /<(PRI[diouxX]\w+)>/;

/** The source with translations in the place of its markers. Plurals and lookups call functions of BAKED_HEADER. */
export function bakeC(source: Source, bakings: ReadonlyMap<CMarkerCall, Baking>, formCount: number): string {
  const literal = (text: string): string => literalOf(text, isLegacyEncoding(source));
  const rangeOf = ({ start, end }: Argument): Edit['parts'][number] => ({ start, end });
  const edits: Edit[] = [];
  for (const [{ start, end, shape, arguments: given }, baking] of bakings) {
    if (baking.kind === 'text') {
      edits.push({ start, end, parts: [literal(baking.text)] });
    } else if (baking.kind === 'plural') {
      // A singular entry can answer a plural call, so there may be too few forms.
      const forms = baking.isTranslated
        ? Array.from({ length: formCount }, (_item, form) => baking.forms[form] ?? baking.forms[0])
        : baking.forms;
      const name = baking.isTranslated ? 'i18n_baked_plural' : 'i18n_baked_english';
      edits.push({
        start,
        end,
        parts: [`${name}(${forms.map(literal).join(', ')}, I18N_BAKED_COUNT(`, rangeOf(baking.count), '))'],
      });
    } else if (baking.kind === 'lookup') {
      edits.push({
        start,
        end,
        parts: [
          'i18n_baked_text(',
          shape.context === undefined ? '""' : rangeOf(given[shape.context]),
          ', ',
          rangeOf(given[shape.message]),
          ')',
        ],
      });
    }
  }
  const baked = applyEdits(source.text, edits);
  if (![...bakings.values()].some(({ kind }) => kind === 'plural' || kind === 'lookup')) return baked;
  // The header includes nothing, so it may come before config.h.
  const lineEnd = lineEndAt(source.text, 0);
  return `#include "${path.posix.relative(path.posix.dirname(source.file), BAKED_HEADER)}"${lineEnd}#line 1${lineEnd}${baked}`;
}

/** `entries` are the translations that a lookup may be asked for. */
export function bakedHeader(entries: readonly Entry[], { count, rule }: PluralForms): string {
  const order = (entry: Entry): Buffer => Buffer.from(`${entry.id}\0${entry.context ?? ''}`);
  const sorted = entries.filter(({ id }) => !PRI_MACRO.test(id)).sort((a, b) => Buffer.compare(order(a), order(b)));
  const unsorted = entries.filter(({ id }) => PRI_MACRO.test(id));
  const row = ({ context = '', id, translations }: Entry): string =>
    `  { ${[id, context, translations[0]].map((text) => literalOf(text, true)).join(', ')} },\n`;
  const forms = Array.from({ length: count }, (_item, form) => form);
  return `/* Written by gettextify bake. gettextify-ignore-file */
#ifndef I18N_BAKED_H
#define I18N_BAKED_H
${unsorted.length > 0 ? '#include <inttypes.h>\n' : ''}
#ifdef __GNUC__
# define I18N_BAKED static __attribute__((__unused__, __noinline__))
# define I18N_BAKED_FORMAT(n) __attribute__((__format_arg__(n)))
#else
# define I18N_BAKED static
# define I18N_BAKED_FORMAT(n)
#endif
#ifdef __cplusplus
# define I18N_BAKED_COUNT(n) static_cast<unsigned long>(n)
#else
# define I18N_BAKED_COUNT(n) ((unsigned long) (n))
#endif

I18N_BAKED char *i18n_baked_same(const char *text)
{
  union { const char *in; char *out; } pointer;
  pointer.in = text;
  return pointer.out;
}

I18N_BAKED I18N_BAKED_FORMAT(1) I18N_BAKED_FORMAT(2) char *i18n_baked_english(const char *one, const char *many, unsigned long n)
{
  return i18n_baked_same(n == 1 ? one : many);
}

I18N_BAKED ${forms.map((form) => `I18N_BAKED_FORMAT(${form + 1})`).join(' ')}
char *i18n_baked_plural(${forms.map((form) => `const char *form${form}, `).join('')}unsigned long n)
{
  (void) n;
  switch (${ruleSource(rule, 'c')}) {
${forms
  .slice(1)
  .map((form) => `  case ${form}: return i18n_baked_same(form${form});\n`)
  .join('')}  default: return i18n_baked_same(form0);
  }
}

/* The texts that are marked in one place and shown in another: text, context, translation. The first ${sorted.length + 1} are sorted. */
static const char *const i18n_baked_table[][3] = {
  { "", "", "" },
${[...sorted, ...unsorted].map(row).join('')}};

I18N_BAKED int i18n_baked_order(const char *a, const char *b)
{
  while (*a && *a == *b) a++, b++;
  return (*a & 255) - (*b & 255);
}

I18N_BAKED I18N_BAKED_FORMAT(2) char *i18n_baked_text(const char *context, const char *text)
{
  int low = 0, high = ${sorted.length + 1}, at;
  if (!text || !*text) return i18n_baked_same(text);
  while (low < high) {
    int middle = (low + high) / 2, order = i18n_baked_order(text, i18n_baked_table[middle][0]);
    if (order == 0) order = i18n_baked_order(context, i18n_baked_table[middle][1]);
    if (order == 0) return i18n_baked_same(i18n_baked_table[middle][2]);
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  for (at = ${sorted.length + 1}; at < ${entries.length + 1}; at++) {
    if (!i18n_baked_order(text, i18n_baked_table[at][0]) && !i18n_baked_order(context, i18n_baked_table[at][1])) return i18n_baked_same(i18n_baked_table[at][2]);
  }
  return i18n_baked_same(text);
}

#endif
`;
}

/** In UTF-8, whatever the file's own encoding. A second question mark is escaped, lest it start a trigraph. */
function literalOf(text: string, isAsciiOnly: boolean): string {
  const unsafe = isAsciiOnly ? /[^ -~]|["\\]|(?<=\?)\?/gu : /[\p{Cc}\u202a-\u202e\u2066-\u2069"\\]|(?<=\?)\?/gu;
  const escape = (character: string): string =>
    ESCAPES[character] ?? [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return text
    .split(PRI_MACRO)
    .map((piece, index) => (index % 2 === 1 ? piece : `"${piece.replace(unsafe, escape)}"`))
    .join(' ');
}
