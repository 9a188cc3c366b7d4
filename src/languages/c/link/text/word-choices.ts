// Reads `test ? "a" : "b"` as a choice of words, and tells whether it is a plural.
import type { Range } from '../../../../base/location.ts';
import type { Expression, Form, Literal, Part } from '../../outline.ts';
import { amend, isPure, sourceOf, withoutParentheses, type Context } from '../context.ts';
import { evaluate } from '../expressions.ts';
import { isExpression, macrosFor } from '../macros.ts';
import { kindOf } from '../types.ts';

const IRREGULAR = new Set([
  'is are',
  'has have',
  'was were',
  'this these',
  'it they',
  'it them',
  'does do',
  'child children',
  'person people',
  'index indices',
]);

export interface Word {
  value: string;
  /** As the source has it, without the outer quotes. */
  spelled: string;
}

/** For a plural, `words` is the singular and then the plural. */
export interface WordChoice {
  test: Expression;
  words: [Word, Word];
  /** What ngettext is given as the number. */
  count?: Part[];
  /** Choices with the same key go the same way. */
  key: string;
  /**
   * For a choice that is made elsewhere: what keeps the compiler from warning that its variable or function is unused.
   */
  extras?: Form['extras'];
  keeps?: string;
  /** Call it once a sentence has taken the choice in. */
  takeIn?(): void;
}

export interface Counted {
  count: Part[];
  key: string;
  isPluralFirst: boolean;
}

export function wordOf(literal: Literal, at: Context): Word {
  return { value: literal.value, spelled: sourceOf(literal, at).slice(1, -1) };
}

export function wordChoiceOf(expression: Expression, at: Context): WordChoice | undefined {
  const choice = withoutParentheses(expression);
  if (choice.kind !== 'choice') return undefined;
  const [yes, no] = [choice.yes, choice.no].map((branch) => plainWordOf(branch, at));
  if (!yes || !no) return undefined;
  const test = withoutParentheses(choice.test);
  return pluralChoice(test, [yes, no], at) ?? { test: choice.test, words: [yes, no], key: sourceOf(test, at) };
}

export function plainWordOf(expression: Expression, at: Context): Word | undefined {
  const literal = withoutParentheses(expression);
  return literal.kind === 'literal' && isPlain(literal, at) && sourceOf(literal, at).endsWith('"')
    ? wordOf(literal, at)
    : undefined;
}

export function pluralChoice(test: Expression, [yes, no]: [Word, Word], at: Context): WordChoice | undefined {
  const counted = countOf(test, at);
  const words: [Word, Word] = counted?.isPluralFirst ? [no, yes] : [yes, no];
  if (!counted || !isPluralOf(words[0].value, words[1].value)) return undefined;
  return { test, words, count: counted.count, key: `count ${counted.key}` };
}

/** `number == 1` and the like, for a test that is written elsewhere than the number. */
export function comparisonOf(number: Expression, operator: string, limit: number): Expression {
  const { start, end } = number;
  return { kind: 'chain', start, end, operator, operands: [number, { kind: 'number', value: limit, start: end, end }] };
}

/** It can be cut and joined as source text. */
export function isPlain(literal: Literal, at: Context): boolean {
  const code = sourceOf(literal, at);
  return (
    !literal.flaw &&
    !literal.suffix &&
    code.startsWith('"') &&
    !/\\(x[\da-fA-F]+|[0-7]{1,2})["%]|"\s*\/[*/]|\sR"/.test(code)
  );
}

export function countOf(test: Expression, at: Context): Counted | undefined {
  if (test.kind !== 'chain' || test.operands.length !== 2) return undefined;
  const isReversed = test.operands[0].kind === 'number' && /^[=!]=$/.test(test.operator);
  const [given, limit] = isReversed ? [test.operands[1], test.operands[0]] : test.operands;
  const comparison = limit.kind === 'number' ? `${test.operator}${limit.value}` : '';
  if (!['==1', '!=1', '>1', '>=2', '<2', '<=1'].includes(comparison)) return undefined;
  const number = withoutParentheses(given);
  const isExact = /^[=!]=/.test(comparison);
  const isRepeatable = isPure(number) || isPureMacro(number, at);
  if (!isRepeatable && !(isExact && number.kind === 'call' && number.arguments.every(isPure))) return undefined;
  const type = isRepeatable ? evaluate(number, amend(at, { isProbe: true })).type : undefined;
  if (kindOf(type) !== 'integer' && kindOf(type) !== 'other') return undefined;
  // A number of unknown type may be a fraction, unless the function prints it as an integer.
  if (kindOf(type) === 'other' && at.routine && /%[-\d.]*l?[fg]/.test(sourceOf(at.routine, at))) return undefined;
  const range = rangeOf(number.kind === 'chain' || number.kind === 'choice' ? given : number);
  // With `n > 1`, the English for 0 is the singular, and it has to stay so.
  const count = isExact ? [range] : [range, ' > 1 ? ', range, ' : 1'];
  return { count, key: `${isExact} ${sourceOf(number, at)}`, isPluralFirst: /^(!=|>)/.test(comparison) };
}

/** `WINS(player)`, which only reads a field. */
function isPureMacro(call: Expression, at: Context): boolean {
  if (call.kind !== 'call' || call.callee.kind !== 'name' || !call.arguments.every(isPure)) return false;
  const macros = macrosFor(call.callee.name, true, at);
  return macros.length > 0 && macros.every(({ body }) => body.length === 1 && isExpression(body[0]) && isPure(body[0]));
}

export function isPluralOf(one: string, many: string): boolean {
  if (/^(|y|is|ex|um) (s|es|ies|ices|a)$|^s $/.test(`${one} ${many}`)) return true;
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const plurals = wordsOf(many);
  return wordsOf(one).some((word) =>
    plurals.some(
      (plural) =>
        ([`${word}s`, `${word}es`, word.replace(/y$/, 'ies')].includes(plural) && plural !== word) ||
        IRREGULAR.has(`${word} ${plural}`),
    ),
  );
}

export function rangeOf({ start, end }: Range): Range {
  return { start, end };
}
