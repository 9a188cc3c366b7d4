// Plurals and choices of words in printf formats: each branch becomes a whole sentence.
import { shapeOf } from '../../../../judge/shape.ts';
import type { Choice, Expression, Part } from '../../outline.ts';
import type { Site } from '../arguments.ts';
import { isPure, sourceOf, type Context, type Value } from '../context.ts';
import { discard } from '../expressions.ts';
import { addText } from '../texts.ts';
import { CHARS } from '../types.ts';
import { indirectChoiceOf } from './plural-helpers.ts';
import { isPlain, isPluralOf, rangeOf, wordChoiceOf, type Word, type WordChoice } from './word-choices.ts';

/** Each further choice doubles the sentences that a translator gets. */
const MOST_CHOICES = 2;
const FLAGS_WIDTH_AND_PRECISION = /[-+ #0']*(\*|\d*)(?:\.(\*|\d*))?/.source;
const CONVERSION = /(?:hh|ll|[hlLqjzt])?[diouxXeEfFgGaAcspn]/.source;
/** As it stands in the source, and in a message. */
const PRI_MACRO = /"\s*PRI\w+|<PRI\w+>/.source;
const DIRECTIVE = new RegExp(`%(?:%|m|${FLAGS_WIDTH_AND_PRECISION}(?:${CONVERSION}|${PRI_MACRO}))`, 'g');
export function canCompose(at: Context): boolean {
  return !at.expansion && !at.isConstant && !at.held && !at.isProbe;
}

/** `n == 1 ? "%d file" : "%d files"` */
export function pluralValue(expression: Choice, at: Context): Value | undefined {
  const choice = canCompose(at) ? wordChoiceOf(expression, at) : undefined;
  if (!choice?.count || choice.words.some(({ value }) => !/\p{L}{2}/u.test(value))) return undefined;
  const parts: Part[] = [
    { marker: 'plural', arguments: [...choice.words.map(({ spelled }) => [`"${spelled}"`]), choice.count] },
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

export function choiceIn(expression: Expression, at: Context): WordChoice | undefined {
  return wordChoiceOf(expression, at) ?? indirectChoiceOf(expression, at);
}

/**
 * The format among the arguments of a function whose body is not followed, if it is declared to take any number of
 * them.
 */
export function formatAmong({ name, given }: Site, at: Context): number {
  const index = given.findIndex((argument) => argument.kind === 'literal' && argument.value.includes('%s'));
  if (index < 0 || index === given.length - 1) return -1;
  const { symbols } = at.linker;
  const bare = name.replace(/^.*::/, '');
  const declared = [...symbols.functions(bare, undefined, at.file), ...symbols.methods(undefined, bare, at.file)];
  const takesAny = ({ routine }: (typeof declared)[number]): boolean =>
    routine.isVariadic && routine.parameters.length <= index + 1;
  return (declared.length > 0 ? declared.every(takesAny) : /printf$/i.test(bare)) ? index : -1;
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
    const choice = directive === '%s' ? choiceIn(given[index + 1 + slot], at) : undefined;
    if (choice && (choice.count || (isPure(choice.test) && areWords(choice.words)))) choices.set(slot, choice);
  });
  const distinct = [...new Map([...choices.values()].map((choice) => [choice.key, choice])).values()];
  const plural = distinct.find(({ count }) => count);
  // Choices that go the same way share a count, which has to keep each of their variables in use.
  const kept = [...choices.values()].flatMap((choice) => (choice.keeps ? [`(void) ${choice.keeps}, `] : []));
  const count = kept.length > 0 ? ['(', ...kept, ...(plural?.count ?? []), ')'] : plural?.count;
  const hasOwnWords = /\p{L}{2}/u.test(format.value.replace(DIRECTIVE, ''));
  if (
    distinct.length === 0 ||
    distinct.length > MOST_CHOICES ||
    given.length - choices.size < fewest ||
    !(hasOwnWords || plural)
  )
    return undefined;

  const messages: string[] = [];
  const fill = (template: string, sides: Map<string, number>, wordOf: (word: Word) => string): string => {
    let slot = -1;
    return template.replace(DIRECTIVE, (directive, ...groups: string[]) => {
      const taken = argumentsOfDirective([directive, groups[0], groups[1]]).length;
      const choice = taken > 0 ? choices.get((slot += taken)) : undefined;
      return choice ? wordOf(choice.words[sides.get(choice.key) as number]).replaceAll('%', '%%') : directive;
    });
  };
  const sentence = (sides: Map<string, number>): Part[] => {
    messages.push(fill(format.value, sides, ({ value }) => value));
    return [fill(sourceOf(format, at), sides, ({ spelled }) => spelled)];
  };
  const branch = (open: WordChoice[], sides: Map<string, number>): Part[] => {
    const side = (choice: WordChoice, which: number): Map<string, number> => new Map(sides).set(choice.key, which);
    if (open.length === 0) {
      if (!plural) return [{ marker: 'translate', arguments: [sentence(sides)] }];
      return [{ marker: 'plural', arguments: [sentence(side(plural, 0)), sentence(side(plural, 1)), count as Part[]] }];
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
  const extras = [...choices.values()].flatMap((choice) => choice.extras ?? []);
  const isInterrupted = /^[ \t]*#/m.test(sourceOf(range, at));
  const text = isInterrupted
    ? undefined
    : addText(range, plural ? 'plural' : 'sentence', messages, { parts, extras }, at);
  if (!text) return undefined;
  for (const { test } of distinct) discard(test, at);
  for (const choice of choices.values()) choice.takeIn?.();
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

function areWords(words: readonly Word[]): boolean {
  const [first, second] = words.map(({ value }) => value);
  if (isPluralOf(first, second) || isPluralOf(second, first)) return true;
  const shapes = words.filter(({ value }) => value.trim() !== '').map(({ value }) => shapeOf(value));
  return (
    shapes.length > 0 && shapes.every((shape) => shape !== undefined && shape !== 'identifier' && shape !== 'capitals')
  );
}
