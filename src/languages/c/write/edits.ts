// Spells markers and lookups.
import type { Tweaks } from '../../../changes/change.ts';
import { wrap, type Edit } from '../../../changes/edit.ts';
import type { Range } from '../../../base/location.ts';
import type { Spot, Text } from '../../../flow/facts.ts';
import type { Source } from '../../../workspace/source.ts';
import type { CFacts, Form, Outline, Part } from '../outline.ts';

const DEFAULT_MARKERS = { translate: '_', defer: 'N_' };
const TYPED_ANSWERS = /[[(](y(es)?\/no?|no?\/y(es)?)(\/[\w?]+)*[\])]/i;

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
  { context, comment = commentOn(text) }: Tweaks,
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

/** What is to be typed stays what the program compares it with. */
function commentOn({ message }: Text<Form>): string | undefined {
  const [answers] = TYPED_ANSWERS.exec(message) ?? [];
  return answers && `Keep ${answers} as it is: the program expects these answers.`;
}

export function lookUp(spot: Spot, { context }: Tweaks, { detail }: CFacts, source: Source): Edit[] {
  const [style, guarded] = (spot.style ?? 'chars').split(' ');
  const code = source.text.slice(spot.start, spot.end);
  const isCompound = /^[*+-]|\?/.test(code);
  const [name, open, close] = lookupCall(context, style, detail);
  const [first, last] = toChars(style, isCompound, detail);
  let [before, after] = [open + first, last + close];
  if (style === 'bytes') [before, after] = cast('reinterpret', 'unsigned char *', [before, after], detail);
  if (guarded) {
    const text = (style === 'bytes' ? (isCompound ? `(${code})` : code) : first + code + last).replace(
      /\s*\n\s*/g,
      ' ',
    );
    const mayBeNull = ['chars', 'const', 'bytes'].includes(style);
    [before, after] = [`(${mayBeNull ? `${text} && ` : ''}*${text} ? ${before}`, `${after} : ${text})`];
  }
  if (style === 'string-copy') [before, after] = [`std::string(${before}`, `${after})`];
  if (style === 'const') [before, after] = [`static_cast<const char *>(${before}`, `${after})`];
  return [wrap(spot, /\w/.test(source.text[spot.start - 1] ?? '') ? ` ${before}` : before, after, [name])];
}

type Brackets = [before: string, after: string];

/** The name that has to be defined, and what goes round the text. */
function lookupCall(context: string | undefined, style: string, detail: Outline): [string, ...Brackets] {
  if (context && detail.flavour === 'own') return ['i18n_pgettext', `i18n_pgettext(${quoted(context)}, `, ')'];
  if (!context || detail.flavour !== 'glib') return [...opening('translate', context, detail), ')'];
  // GLib's C_() joins its arguments at compile time. Its function gives a constant, which fits in fewer places.
  const call: Brackets = [`g_dpgettext2(${detail.isLibrary ? 'GETTEXT_PACKAGE' : 'NULL'}, ${quoted(context)}, `, ')'];
  return ['_', ...(['chars', 'array', 'bytes'].includes(style) ? cast('const', 'char *', call, detail) : call)];
}

function toChars(style: string, isCompound: boolean, detail: Outline): Brackets {
  if (style === 'view') return ['std::string(', ').c_str()'];
  if (style === 'bytes') return cast('reinterpret', 'const char *', isCompound ? ['(', ')'] : ['', ''], detail);
  if (!style.startsWith('string')) return ['', ''];
  return isCompound ? ['(', ').c_str()'] : ['', '.c_str()'];
}

function cast(kind: 'const' | 'reinterpret', type: string, [before, after]: Brackets, { isCpp }: Outline): Brackets {
  return isCpp ? [`${kind}_cast<${type}>(${before}`, `${after})`] : [`(${type}) ${before}`, after];
}
