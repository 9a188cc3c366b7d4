// What the words of a message say about who reads it.
import { anyOf } from '../base/regexps.ts';
import type { Shape } from '../flow/facts.ts';
import { machineKindOf } from './machine-text.ts';
import { shapeOf } from './shape.ts';

const PLACEHOLDER = anyOf(
  [
    /%(?:\d+\$)?[-+#0']*(?:\*|\d+)?(?:\.(?:\*|\d+))?(?:<PRI\w+>|(?:hh|ll|[hlLqjzt])?[a-zA-Z%])/, // printf
    /%\d+%?/, // Qt and Boost
    /\{\w*(?::[^{}]*)?\}/,
  ],
  'g',
);
const STYLING = anyOf(
  [
    // eslint-disable-next-line no-control-regex
    /\x1b[[(][\d;?]*[A-Za-z]/,
    /<\/?(?:b|i|u|s|tt|big|small|span|sub|sup|a|em|strong|code)(?:\s[^<>]*)?>/,
    /<\w+ ?\/>/,
  ],
  'g',
);
/** `[Modified]` in a status line. With a line end, it would head a section of an INI file. */
const STATUS_FLAG = /^ *\[(\p{Lu}\p{Ll}+)\] *$/u;
const MOST_WORDS = 10;

/** Tests of the message as it is written. */
const TRAITS = Object.entries({
  'has a mnemonic': /(^|[\s\p{Ll}])[_&]\p{L}(?![\p{L}\d]*[_;])/u,
  'has a value among words': /\p{L}{2}[,:]? ['"(`]?[%{]|(%\w+|\})['")]? \p{L}{2}/u,
  'has a quoted value': /['"`“‘][%{]/,
  'has a value for programmers': /%[#\d]*l*[xXp]/,
  'names a failed call': /^(%s: )?(?!error|warning|usage|note|fatal|failed)[a-z_]+(\(.*\))?: %s\n?$/,
  'names a key': /^(\^|[CMS]-|Sh-)+\w+$/,
  'is a legal notice': /^\s*(Copyright|\(C\)|©)\s|<\S+@\S+>/,
  'is an internal error':
    /internal error|should never|(can't|cannot|shouldn't) happen|sanity.check|assert|unreachable/i,
  'is a line of help': /^\s+--?\w.*\s\s\p{L}/u,
  'starts with a space': /^ /,
  'starts with a value': /^[%{]/,
  'starts with a line end': /^\n/,
  'starts with a sign': /^\s*[-*#=>[]/,
  'ends with a space': / $/,
  'ends with a line end': /\n$/,
  'has several lines': /\S\n+\s*\S/,
  'has a tab': /\t/,
  'has an equals sign': /=/,
  'has a digit': /(^|\s)\d|\p{L}\d/u,
  'has other letters': /[^\0-\x7f]/,
});
/** Tests of its words, without placeholders. */
const TRAITS_OF_WORDS = Object.entries({
  'starts with a capital': /^\P{L}*\p{Lu}/u,
  'has only capitalised words': /^\s*\p{Lu}\p{Ll}+( \p{Lu}\p{Ll}+)+\s*$/u,
  'has a word in capitals': /\b[A-Z]{3,}\b/,
  'starts with a tag': /^\s*[\w-]+: ./,
  'ends with a full stop': /[^.]\.\s*$/,
  'ends with a colon': /:\s*$/,
  'ends with an ellipsis': /(\.\.\.|…)\s*$/,
  'ends with a question mark': /\?\s*$/,
  'ends with an exclamation mark': /!\s*$/,
  'has a call': /\w\(\)|\w::\w|\w->\w/,
  'has snake case': /[a-z]_[a-z]+(_|\b)/i,
  'has camel case': /\p{Ll}\p{Lu}/u,
  'has a hyphen': /\p{L}-\p{L}/u,
  'has a slash': /\//,
  'has a dot between letters': /\w\.\w/,
  'has parentheses': /\(.*\)/,
});

const TRAITS_OF_A_TOKEN = TRAITS_OF_WORDS.filter(([trait]) => /capital|camel/.test(trait));

export interface Wording {
  shape: Shape;
  /** One word, which says little by itself. */
  isShort: boolean;
  machineKind?: string;
  /** The features of its form. */
  traits: string[];
  /** Those of its vocabulary. */
  words: string[];
}

export function withoutPlaceholders(message: string, replacement: string): string {
  return message.replace(PLACEHOLDER, replacement);
}

/** What a message looks like, or undefined if it cannot be for people wherever it goes. */
export function shapeOfMessage(message: string): Shape | undefined {
  const words = message.replace(STYLING, '').replace(PLACEHOLDER, ' ');
  return shapeOf(
    words
      .replace(/\^(?=\p{L})/u, '')
      .replace(/<(\p{L}+)>/gu, '$1')
      .replace(STATUS_FLAG, '$1'),
  );
}

export function wordingOf(message: string): Wording {
  const unstyled = message.replace(STYLING, '');
  const bare = unstyled.replace(PLACEHOLDER, ' ');
  const shape = shapeOfMessage(message) ?? 'identifier';
  const tokens = bare.split(/\s+/).filter((token) => /\p{L}/u.test(token)).length;
  const isShort = tokens <= 1;
  const machineKind = machineKindOf(unstyled);

  const length = tokens <= 3 ? tokens : tokens <= 6 ? 'some' : 'many';
  const traits = [`shape ${shape}`, `${length} words`, `shape ${shape} of ${length}`];
  if (bare.trim().length <= 3) traits.push('is tiny');
  if (bare !== unstyled) traits.push(isShort ? 'has a value beside a word' : 'has a value');
  if (unstyled !== message) traits.push('is styled');
  if (machineKind) traits.push('is for machines');
  // A single token has few of the traits, and most literals are one.
  const [ofMessage, ofWords] = /^[A-Za-z]+$/.test(message) ? [[], TRAITS_OF_A_TOKEN] : [TRAITS, TRAITS_OF_WORDS];
  for (const [trait, pattern] of ofMessage)
    if (pattern.test(unstyled)) traits.push(isShort ? `${trait}, short` : trait);
  for (const [trait, pattern] of ofWords) if (pattern.test(bare)) traits.push(isShort ? `${trait}, short` : trait);

  const vocabulary = new Set(
    bare
      .toLowerCase()
      .replace(/(?<!\w{3})[_&]/g, '')
      .match(/\p{L}[\p{L}']*/gu),
  );
  const words = [...vocabulary].slice(0, MOST_WORDS).map((word) => `${isShort ? 'is' : 'says'}:${word}`);
  return { shape, isShort, machineKind, traits, words };
}
