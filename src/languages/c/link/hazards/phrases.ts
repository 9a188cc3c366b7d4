// What can be told of a text by itself: whether it may be a key, and whether a comparison can tell it from
// its translation.
import { anyOf, oneOf } from '../../../../base/regexps.ts';
import { withoutPlaceholders } from '../../../../judge/wording.ts';

/** How two strings are compared. */
export type Test = 'equal' | 'prefix' | 'within' | 'pattern';

export interface Phrase {
  /** In lower case, without the white space round it. */
  key: string;
  /** The parts of the key between its placeholders that have letters. */
  pieces: string[];
  hasValues: boolean;
  /** It is worded or punctuated as no key is. */
  isSentence: boolean;
  /** A sentence that is no command line either. */
  isProse: boolean;
}

const HOLE = '\0';
const ENDS_SENTENCE = /[\p{L})'"\0](\.|!|\?|…| \.\.\.)+\s*$/u;
const ENDS_LINE = /[\n:]\s*$/;
const MNEMONIC = /^[_&]\p{Lu}\p{Ll}|^\p{Lu}[\p{L} ]* [_&]\p{L}[\p{L} ]*$/u;
const PUNCTUATED = anyOf([ENDS_SENTENCE, MNEMONIC], 'u');
const WORD = /(?<![\w./=-])\p{L}[\p{L}'’]*(?![\w/=]|\.\w)/gu;
const CAPITALISED = /^\P{L}*\p{Lu}\P{Lu}/u;
const OF_CLAUSES = oneOf("is are was were be been has have must cannot can't could not too failed required expected");
/** The name of a thing seldom has this many words. */
const MANY_WORDS = 5;

export function phraseOf(message: string): Phrase {
  const holed = withoutPlaceholders(message, HOLE);
  const key = holed.trim().toLowerCase();
  const hasValues = holed.includes(HOLE);
  const words = holed.match(WORD) ?? [];
  const isPunctuated =
    words.length > 0 && (PUNCTUATED.test(holed) || (holed.endsWith('\n') && CAPITALISED.test(holed)));
  const isClause =
    words.length >= MANY_WORDS || (words.length > 2 && words.slice(1).some((word) => OF_CLAUSES.test(word)));
  const isSentence = isPunctuated || isClause || (words.length > 1 && (hasValues || ENDS_LINE.test(holed)));
  const pieces = (hasValues ? key.split(HOLE).map((piece) => piece.trim()) : [key]).filter(hasLetter);
  const isProse = isPunctuated || isClause || (isSentence && (CAPITALISED.test(holed) || holed.endsWith('\n')));
  return { key, pieces, hasValues, isSentence, isProse };
}

export function hasLetter(text: string): boolean {
  return /\p{L}/u.test(text);
}

/**
 * The comparison may succeed for the English of `text`. With `isChanged`, what is compared is a longer string that
 * the text was copied into, or a part of the text.
 */
export function mayMatch(text: Phrase, other: Phrase, test: Test, isChanged: boolean): boolean {
  const [key, sought] = [text.key, other.key];
  if (key === sought) return true;
  if (other.pieces.length === 0) return false;
  if (test === 'pattern') return wordsOfPattern(sought).some((word) => key.includes(word));
  if (test === 'within' && (key.includes(sought) || sought.includes(key))) return true;
  if (test === 'prefix' && (key.startsWith(sought) || sought.startsWith(key))) return true;
  if (!isChanged && !text.hasValues && !other.hasValues) return false;
  const isIn = (whole: string, { pieces }: Phrase): boolean =>
    pieces.length > 0 && pieces.every((piece) => hasWords(whole, piece));
  return isIn(sought, text) || ((other.hasValues || !text.isSentence) && isIn(key, other));
}

function hasWords(whole: string, words: string): boolean {
  const at = whole.indexOf(words);
  return at >= 0 && !hasLetter((whole[at - 1] ?? '') + (whole[at + words.length] ?? ''));
}

function wordsOfPattern(pattern: string): string[] {
  return pattern.replace(/\[[^\]]*\]+|\\./g, ' ').match(/\p{L}{2,}/gu) ?? [];
}

/** A label as a widget gives it back: without its mnemonic, its ellipsis or its colon. */
export function bareLabel(label: string): string {
  return label.replace(/[_&]|(\.\.\.|…|:)$/g, '').trim();
}
