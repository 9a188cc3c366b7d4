// Plurals and choices of words in printf formats: each branch becomes a whole sentence.
import type { Range } from '../../../base/location.ts';
import { shapeOf } from '../../../judge/shape.ts';
import type { Choice, Expression, Literal, Part } from '../outline.ts';
import { amend, isPure, sourceOf, withoutParentheses, type Context, type Value } from './context.ts';
import { discard, evaluate } from './expressions.ts';
import { addText } from './texts.ts';
import { CHARS, kindOf } from './types.ts';

/** Each further choice doubles the sentences that a translator gets. */
const MOST_CHOICES = 2;
const FLAGS_WIDTH_AND_PRECISION = /[-+ #0']*(\*|\d*)(?:\.(\*|\d*))?/.source;
const CONVERSION = /(?:hh|ll|[hlLqjzt])?[diouxXeEfFgGaAcspn]/.source;
/** As it stands in the source, and in a message. */
const PRI_MACRO = /"\s*PRI\w+|<PRI\w+>/.source;
const DIRECTIVE = new RegExp(`%(?:%|m|${FLAGS_WIDTH_AND_PRECISION}(?:${CONVERSION}|${PRI_MACRO}))`, 'g');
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

/** `test ? "a" : "b"`. For a plural, `words` is the singular and then the plural. */
export interface WordChoice {
  test: Expression;
  words: [Literal, Literal];
  /** What ngettext is given as the number. */
  count?: Part[];
  /** Choices with the same key go the same way. */
  key: string;
}

export function wordChoiceOf(expression: Expression, at: Context): WordChoice | undefined {
  const choice = withoutParentheses(expression);
  if (choice.kind !== 'choice') return undefined;
  const [yes, no] = [withoutParentheses(choice.yes), withoutParentheses(choice.no)];
  if (yes.kind !== 'literal' || no.kind !== 'literal' || !isPlain(yes, at) || !isPlain(no, at)) return undefined;
  const test = withoutParentheses(choice.test);
  const counted = countOf(test, at);
  const words: [Literal, Literal] = counted?.isPluralFirst ? [no, yes] : [yes, no];
  if (counted && isPluralOf(words[0].value, words[1].value))
    return { test, words, count: counted.count, key: `count ${counted.key}` };
  return { test: choice.test, words: [yes, no], key: sourceOf(test, at) };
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

function countOf(test: Expression, at: Context): { count: Part[]; key: string; isPluralFirst: boolean } | undefined {
  if (test.kind !== 'chain' || test.operands.length !== 2) return undefined;
  const isReversed = test.operands[0].kind === 'number' && /^[=!]=$/.test(test.operator);
  const [given, limit] = isReversed ? [test.operands[1], test.operands[0]] : test.operands;
  const comparison = limit.kind === 'number' ? `${test.operator}${limit.value}` : '';
  if (!['==1', '!=1', '>1', '>=2', '<2', '<=1'].includes(comparison)) return undefined;
  const number = withoutParentheses(given);
  const isExact = /^[=!]=/.test(comparison);
  if (!isPure(number) && !(isExact && number.kind === 'call' && number.arguments.every(isPure))) return undefined;
  const type = isPure(number) ? evaluate(number, amend(at, { bias: -Infinity })).type : undefined;
  if (kindOf(type) !== 'integer' && kindOf(type) !== 'other') return undefined;
  // A number of unknown type may be a fraction, unless the function prints it as an integer.
  if (kindOf(type) === 'other' && at.routine && /%[-\d.]*l?[fg]/.test(sourceOf(at.routine, at))) return undefined;
  const range = rangeOf(number.kind === 'chain' || number.kind === 'choice' ? given : number);
  // With `n > 1`, the English for 0 is the singular, and it has to stay so.
  const count = isExact ? [range] : [range, ' > 1 ? ', range, ' : 1'];
  return { count, key: `${isExact} ${sourceOf(number, at)}`, isPluralFirst: /^(!=|>)/.test(comparison) };
}

function isPluralOf(one: string, many: string): boolean {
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

function canCompose(at: Context): boolean {
  return !at.expansion && !at.isConstant && !at.held && at.bias > -Infinity;
}

/** `n == 1 ? "%d file" : "%d files"` */
export function pluralValue(expression: Choice, at: Context): Value | undefined {
  const choice = canCompose(at) ? wordChoiceOf(expression, at) : undefined;
  if (!choice?.count || choice.words.some(({ value }) => !/\p{L}{2}/u.test(value))) return undefined;
  const parts: Part[] = [
    { marker: 'plural', arguments: [...choice.words.map((word) => [sourceOf(word, at)]), choice.count] },
  ];
  const text = addText(
    expression,
    'plural',
    choice.words.map(({ value }) => value),
    { parts },
    at,
  );
  if (text) discard(choice.test, at);
  return text && { place: text.place, type: CHARS, texts: [text] };
}

/** Rewrites a format whose `%s` arguments choose between words. `covers` are the arguments that it takes in. */
export function composeFormat(
  given: readonly Expression[],
  index: number,
  fewest: number,
  at: Context,
): { value: Value; covers: Set<number> } | undefined {
  const format = given[index];
  if (
    format?.kind !== 'literal' ||
    given.length <= index + 1 ||
    !canCompose(at) ||
    !format.value.includes('%s') ||
    !isPlain(format, at)
  )
    return undefined;
  const slots = directivesOf(format.value);
  if (slots.length !== given.length - index - 1 || format.value.replace(DIRECTIVE, '').includes('%')) return undefined;
  const choices = new Map<number, WordChoice>();
  slots.forEach((directive, slot) => {
    const choice = directive === '%s' ? wordChoiceOf(given[index + 1 + slot], at) : undefined;
    if (choice && (choice.count || (isPure(choice.test) && areWords(choice.words)))) choices.set(slot, choice);
  });
  const distinct = [...new Map([...choices.values()].map((choice) => [choice.key, choice])).values()];
  const plural = distinct.find(({ count }) => count);
  const hasOwnWords = /\p{L}{2}/u.test(format.value.replace(DIRECTIVE, ''));
  if (
    distinct.length === 0 ||
    distinct.length > MOST_CHOICES ||
    given.length - choices.size < fewest ||
    !(hasOwnWords || plural)
  )
    return undefined;

  const messages: string[] = [];
  const fill = (template: string, sides: Map<string, number>, wordOf: (literal: Literal) => string): string => {
    let slot = -1;
    return template.replace(DIRECTIVE, (directive, ...groups: string[]) => {
      const taken = argumentsOfDirective([directive, groups[0], groups[1]]).length;
      const choice = taken > 0 ? choices.get((slot += taken)) : undefined;
      return choice ? wordOf(choice.words[sides.get(choice.key) as number]).replaceAll('%', '%%') : directive;
    });
  };
  const sentence = (sides: Map<string, number>): Part[] => {
    messages.push(fill(format.value, sides, ({ value }) => value));
    return [fill(sourceOf(format, at), sides, (word) => sourceOf(word, at).slice(1, -1))];
  };
  const branch = (open: WordChoice[], sides: Map<string, number>): Part[] => {
    const side = (choice: WordChoice, which: number): Map<string, number> => new Map(sides).set(choice.key, which);
    if (open.length === 0) {
      if (!plural) return [{ marker: 'translate', arguments: [sentence(sides)] }];
      return [
        { marker: 'plural', arguments: [sentence(side(plural, 0)), sentence(side(plural, 1)), plural.count as Part[]] },
      ];
    }
    const [choice, ...rest] = open;
    const test: Part[] = choice.count ? ['(', ...choice.count, ') == 1'] : [rangeOf(choice.test)];
    const nested = (which: number): Part[] =>
      rest.length > 0 ? ['(', ...branch(rest, side(choice, which)), ')'] : branch(rest, side(choice, which));
    return [...test, ' ? ', ...nested(0), ' : ', ...nested(1)];
  };
  const parts = branch(
    distinct.filter((choice) => choice !== plural),
    new Map(),
  );

  const covers = new Set([index, ...[...choices.keys()].map((slot) => index + 1 + slot)]);
  const last = Math.max(...covers);
  for (let kept = index + 1; kept < last; kept++)
    if (!covers.has(kept)) parts.push({ start: given[kept - 1].end, end: given[kept].end });
  const range = { start: format.start, end: given[last].end };
  const isInterrupted = /^[ \t]*#/m.test(sourceOf(range, at));
  const text = isInterrupted ? undefined : addText(range, plural ? 'plural' : 'sentence', messages, { parts }, at);
  if (!text) return undefined;
  for (const { test } of distinct) discard(test, at);
  return { value: { place: text.place, type: CHARS, texts: [text] }, covers };
}

/** The directive that prints each argument of a format. */
export function directivesOf(format: string): string[] {
  return [...format.matchAll(DIRECTIVE)].flatMap(argumentsOfDirective);
}

/** One entry for each argument that a directive takes, the last being the directive itself. */
function argumentsOfDirective([directive, width, precision]: readonly string[]): string[] {
  if (directive === '%%' || directive === '%m') return [];
  return [...[width, precision].filter((part) => part === '*'), directive];
}

function areWords(words: readonly Literal[]): boolean {
  const shapes = words.filter(({ value }) => value.trim() !== '').map(({ value }) => shapeOf(value));
  return (
    shapes.length > 0 && shapes.every((shape) => shape !== undefined && shape !== 'identifier' && shape !== 'capitals')
  );
}
