// Spells markers and lookups.
import type { Tweaks } from '../../../changes/change.ts';
import { wrap, type Edit } from '../../../changes/edit.ts';
import type { Range } from '../../../base/location.ts';
import type { Spot, Text } from '../../../flow/facts.ts';
import type { Source } from '../../../workspace/source.ts';
import type { CFacts, Form, Outline, Part } from '../outline.ts';

const DEFAULT_MARKERS = { translate: '_', defer: 'N_' };

export function quoted(text: string): string {
  const escape = (character: string): string =>
    /["\\?]/.test(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${text.replace(/["\\\p{Cc}]|(?<=\?)\?/gu, escape)}"`;
}

/** The name of a marker, and the start of its call up to the message. */
function opening(
  kind: 'translate' | 'defer' | 'plural',
  context: string | undefined,
  { markers = DEFAULT_MARKERS }: Outline,
): [string, string] {
  const name = context
    ? { translate: 'C_', defer: 'NC_', plural: 'npgettext' }[kind]
    : { ...markers, plural: 'ngettext' }[kind];
  return [name, context ? `${name}(${quoted(context)}, ` : `${name}(`];
}

export function markText(
  text: Text<Form>,
  action: 'translate' | 'defer',
  { context, comment }: Tweaks,
  { detail }: CFacts,
  source: Source,
): Edit[] {
  const { parts, around: [before, after] = ['', ''], suffixLength = 0, extras = [] } = text.form;
  const needs: string[] = [];
  const note = comment
    ? `/* TRANSLATORS: ${comment.replace(/\s+/g, ' ').replaceAll('*/', '* /').replaceAll('/*', '/ *')} */ `
    : '';
  const spell = (part: Part): (string | Range)[] => {
    if (typeof part === 'string' || !('marker' in part)) return [part];
    const [name, open] = opening(action === 'defer' ? action : part.marker, context, detail);
    needs.push(name);
    return [
      note + open,
      ...part.arguments.flatMap((argument, index) => [index > 0 ? ', ' : '', ...argument.flatMap(spell)]),
      ')',
    ];
  };
  const marked: Part = { marker: 'translate', arguments: [[source.text.slice(text.start, text.end - suffixLength)]] };
  const keepsType = action === 'defer' && suffixLength === 0;
  const spelled = (keepsType ? [marked] : [before, ...(parts ?? [marked]), after]).flatMap(spell);
  // `return"text"` needs a space once the quote is gone.
  const space = /\w/.test(source.text[text.start - 1] ?? '') ? ' ' : '';
  return [
    { start: text.start, end: text.end, parts: [space, ...spelled], needs },
    ...(keepsType ? [] : extras.map(({ start, end, text: replacement }) => ({ start, end, parts: [replacement] }))),
  ];
}

export function lookUp(spot: Spot, { context }: Tweaks, { detail }: CFacts, source: Source): Edit[] {
  const [style, guarded] = (spot.style ?? 'chars').split(' ');
  const code = source.text.slice(spot.start, spot.end);
  let [name, open] = opening('translate', context, detail);
  // GLib's C_() joins its arguments at compile time.
  if (context && detail.flavour === 'glib')
    [name, open] = ['_', `g_dpgettext2(${detail.isLibrary ? 'GETTEXT_PACKAGE' : 'NULL'}, ${quoted(context)}, `];
  else if (context && detail.flavour === 'own') [name, open] = ['i18n_pgettext', `i18n_pgettext(${quoted(context)}, `];

  const [first, last] = !style.startsWith('string')
    ? ['', '']
    : /^[*+-]|\?/.test(code)
      ? ['(', ').c_str()']
      : ['', '.c_str()'];
  let [before, after] = style === 'view' ? [`${open}std::string(`, ').c_str())'] : [open + first, `${last})`];
  if (guarded) {
    const text = (first + code + last).replace(/\s*\n\s*/g, ' ');
    [before, after] = [
      `(${style === 'chars' || style === 'const' ? `${text} && ` : ''}*${text} ? ${before}`,
      `${after} : ${text})`,
    ];
  }
  if (style === 'string-copy') [before, after] = [`std::string(${before}`, `${after})`];
  if (style === 'const') [before, after] = [`static_cast<const char *>(${before}`, `${after})`];
  return [wrap(spot, /\w/.test(source.text[spot.start - 1] ?? '') ? ` ${before}` : before, after, [name])];
}
