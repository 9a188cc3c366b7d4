// Whether a translation can stand in for its message without losing a value, breaking markup or crashing printf.
import { mayBeUsedInC, mayBeUsedInJs, type Entry, type Message } from './catalog.ts';
import {
  looksDeliberate,
  parseBraceFormat,
  parseCFormat,
  parseJsFormat,
  strayDirective,
  type Parsed,
} from './formats.ts';
import { tagFault, xmlFault } from './markup.ts';
import type { PluralForms } from './plural-rule.ts';

/** The runtime's `{name}`, ttag's `${ name }` and sprintf's `%(name)s`. */
export const NAMED_PLACEHOLDER = /\$\{[^{}]{1,200}\}|\{[\p{ID_Start}_$\d][\p{ID_Continue}$]*\}|%\(\w+\)[\d.]*[a-z]/gu;

const PARSERS: Record<string, (text: string) => Parsed> = {
  'c-format': parseCFormat,
  'javascript-format': parseJsFormat,
  'c++-format': parseBraceFormat,
};

/** One translated form, and the texts that it is held against. */
interface Comparison {
  translation: string;
  one: string;
  many: string;
  /** A form for a few numbers may spell the number out. */
  mayOmit: boolean;
}

/** Why a translation must not be used. `source` is its text: for a logical id the English one, or null for none. */
export function mismatchOf(entry: Entry, forms: PluralForms, source: Message | null = entry): string | undefined {
  const isPlural = entry.plural !== undefined;
  if (isPlural && entry.translations.length < forms.count)
    return `the translation has ${entry.translations.length} of the ${forms.count} plural forms`;
  // GTK's about dialogs ask for the translators' names under this id.
  if (!source || source.id === 'translator-credits') return undefined;
  for (const [form, translation] of entry.translations.slice(0, forms.count).entries()) {
    const comparison = {
      translation,
      one: source.id,
      many: source.plural ?? source.id,
      mayOmit: isPlural && !forms.common.has(form),
    };
    const fault =
      newlineFault(comparison) ??
      parsersOf(entry, source)
        .map((parse) => formatFault(comparison, parse))
        .find(Boolean) ??
      (hasNamedPlaceholders(entry) ? nameFault(comparison) : undefined) ??
      strayPlaceholderFault(comparison, entry) ??
      tagFault(translation, comparison.one, comparison.many) ??
      xmlFault(translation, comparison.many, entry);
    if (fault) return `${isPlural ? `msgstr[${form}]` : 'the translation'} ${fault}`;
  }
  return undefined;
}

/** The flags decide. An entry with none was perhaps written by hand, so its text does. */
export function parsersOf({ flags }: Entry, source: Message): ((text: string) => Parsed)[] {
  if (flags.some((flag) => flag.endsWith('-format')))
    return flags.filter((flag) => Object.hasOwn(PARSERS, flag)).map((flag) => PARSERS[flag]);
  const text = source.plural ?? source.id;
  const format = parseCFormat(text);
  const isPlain =
    typeof format !== 'string' &&
    looksDeliberate(text, format) &&
    format.directives.every((directive) => /[sd%]$/.test(directive.text));
  return isPlain ? [parseCFormat] : [];
}

/** In C, braces are more often part of a usage line, whose words are translated. */
function hasNamedPlaceholders(entry: Entry): boolean {
  return (
    entry.flags.includes('python-brace-format') ||
    (mayBeUsedInJs(entry) && !entry.flags.includes('no-python-brace-format') && !entry.flags.includes('c++-format'))
  );
}

function newlineFault({ translation, one }: Comparison): string | undefined {
  if (translation.startsWith('\n') !== one.startsWith('\n')) return 'and the message do not both begin with \\n';
  if (translation.endsWith('\n') !== one.endsWith('\n')) return 'and the message do not both end with \\n';
  // A protocol or a raw terminal needs the carriage return of every line.
  const [wanted, found] = [one, translation].map((text) => text.split(/(?<=\n)/));
  const hasReturn = (line = ''): boolean => line.includes('\r');
  const isEnded = (line: string): boolean => line.endsWith('\n');
  if (/\r\n?$/.test(one) && !hasReturn(found.at(-1))) return 'lacks the \\r at the end of the message';
  const hasReturns = wanted.some(isEnded) && wanted.filter(isEnded).every(hasReturn);
  return hasReturns && !found.filter(isEnded).every(hasReturn) ? 'has \\n where the message has \\r\\n' : undefined;
}

/** A text with no placeholder may still be a format: the program may hand it to printf through code of its own. */
function strayPlaceholderFault({ translation, one, many }: Comparison, entry: Entry): string | undefined {
  const isOpen = (format: string, sign: string): boolean =>
    !entry.flags.includes(`no-${format}`) && !(one + many).includes(sign);
  const isInC = mayBeUsedInC(entry);
  const stray =
    (isOpen('c-format', '%') && !entry.flags.includes('c++-format') ? strayDirective(translation, isInC) : undefined) ??
    (isInC && isOpen('c++-format', '{') ? /\{\d*(:[^{}\s]*)?\}/.exec(translation)?.[0] : undefined);
  return stray && `has "${stray}", which the message lacks and which a format takes for a placeholder`;
}

function formatFault(
  { translation, one, many, mayOmit }: Comparison,
  parse: (text: string) => Parsed,
): string | undefined {
  const [singular, wanted, found] = [one, many, translation].map(parse);
  if (typeof wanted === 'string') return undefined;
  if (typeof found === 'string') return found;
  const passed = new Map([...(typeof singular === 'string' ? [] : singular.types), ...wanted.types]);
  const listed = wanted.directives.map(({ text }) => text).join(' ') || 'none';
  for (const [position, type] of found.types) {
    if (!passed.has(position))
      return `has a placeholder for argument ${position}, which the message lacks (it has ${listed})`;
    if (passed.get(position) !== type)
      return `has a placeholder of another type for argument ${position} (the message has ${listed})`;
  }
  const missing = [...wanted.types.keys()].find((position) => !found.types.has(position));
  return missing && !mayOmit ? `lacks the placeholder for argument ${missing} (the message has ${listed})` : undefined;
}

function nameFault({ translation, one, many, mayOmit }: Comparison): string | undefined {
  const [singular, wanted, found] = [one, many, translation].map((text) => [
    ...new Set(text.match(NAMED_PLACEHOLDER)?.map((name) => name.replace(/\s/g, ''))),
  ]);
  const extra = found.find((name) => !wanted.includes(name) && !singular.includes(name));
  const missing = wanted.filter((name) => !found.includes(name));
  if (extra)
    return `has ${extra}, which the message lacks${missing.length > 0 ? ` (it has ${missing.join(' ')})` : ''}`;
  // The two halves of an element stand for its tags, so neither is the number.
  const half = missing.find((name) => /(Start|End)\d*\}$/.test(name));
  const isLikeSingular = mayOmit && missing.every((name) => !singular.includes(name));
  if (!isLikeSingular && (half || missing.length > Number(mayOmit))) return `lacks ${half ?? missing.join(' and ')}`;
  const isReversed = (names: string[], start: string): boolean =>
    names.slice(0, names.indexOf(start)).includes(start.replace(/Start(\d*\})$/, 'End$1'));
  const reversed = found.find((name) => isReversed(found, name) && !isReversed(wanted, name));
  return reversed ? `has ${reversed} after its end` : undefined;
}
