// Whether a rewritten sentence still has the words of the original, and the same values in the same order.
import { oneOf } from '../../../base/regexps.ts';
import type { BareStatement } from './bare-code.ts';

/** A token, or what stands in a pair of parentheses. */
type Item = string | Item[];

const LITERAL = /^(u8)?["']/;
const PLACEHOLDER = /%\d+%|%[-+ #0']*[\d*]*(?:\.[\d*]*)?[hlLqjzt]*[a-zA-Z]?|[{}]/;
const FORMATTER = oneOf('std fmt boost :: format i18n_format');
/** One call of printf stands for several of these. */
const PRINTING = oneOf('printf fprintf puts fputs putchar putc fputc stdout stderr');

/** The variables that hold one of two literals. */
export function suffixNamesIn(statements: readonly BareStatement[]): Set<string> {
  return new Set(
    statements.flatMap(({ tokens }) => {
      const equals = tokens.indexOf('=');
      const isChoice = equals > 1 && tokens.includes('?') && isWording(nest(tokens.slice(equals + 1, -1)));
      return isChoice ? [tokens[equals - 1]] : [];
    }),
  );
}

export function isSameSentence(
  before: readonly string[],
  after: readonly string[],
  suffixes: ReadonlySet<string>,
): boolean {
  const balanceOf = (tokens: readonly string[]): number =>
    tokens.filter((token) => token === '{').length - tokens.filter((token) => token === '}').length;
  const messages = after.filter((token) => LITERAL.test(token));
  if (balanceOf(before) !== balanceOf(after) || !hasWordsOf(before, messages)) return false;
  const [old, now] = [nest(before), nest(after)];
  const counts = countsIn(now);
  // A plural takes in the variable or the helper that chose its ending.
  const isTakenIn = ([name, given, ...rest]: Item[]): boolean =>
    counts.size > 0 &&
    rest.length === 0 &&
    (given === undefined
      ? suffixes.has(name as string)
      : Array.isArray(given) && flat(given).some((token) => counts.has(token)));
  const statementsIn = (tokens: readonly string[]): number => tokens.filter((token) => token === ';').length;
  const isMerged = statementsIn(before) > statementsIn(after);
  const kept = (values: string[]): string => values.filter((token) => !isMerged || !PRINTING.test(token)).join(' ');
  // The words must have moved: with the same literals, only an edit that is no sentence can be the difference.
  const isRewritten = before.filter((token) => LITERAL.test(token)).join() !== messages.join() || counts.size > 0;
  const streamOf = (tokens: readonly string[]): boolean => tokens.includes('stderr');
  if (!isRewritten || streamOf(before) !== streamOf(after)) return false;
  return [() => false, isTakenIn].some((isDropped) =>
    (isMerged ? branchesOf(old) : [old]).some(
      (items) => kept(valuesOf(items, isDropped)) === kept(valuesOf(now, isDropped)),
    ),
  );
}

function hasWordsOf(before: readonly string[], messages: readonly string[]): boolean {
  const wordsOf = (literal: string): string[] => literal.slice(1, -1).replaceAll('%%', '%').split(PLACEHOLDER);
  const kept = messages.map((message) => wordsOf(message).join('\0'));
  return before
    .filter((token) => token.startsWith('"'))
    .flatMap(wordsOf)
    .every((words) => kept.some((message) => message.includes(words)));
}

function nest(tokens: readonly string[]): Item[] {
  const open: Item[][] = [[]];
  for (const token of tokens) {
    const current = open[open.length - 1];
    if (token === '(') current.push((open[open.length] = []));
    else if (token === ')' && open.length > 1) open.pop();
    else current.push(token);
  }
  return open[0];
}

function flat(items: readonly Item[]): string[] {
  return items.flatMap((item) => (Array.isArray(item) ? flat(item) : item));
}

function split(items: readonly Item[], separators: readonly string[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (separators.includes(item as string)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}

/** The names in the numbers that are given to ngettext. */
function countsIn(items: readonly Item[]): Set<string> {
  return new Set(
    items.flatMap((item, index) => {
      if (!Array.isArray(item)) return [];
      const count = items[index - 1] === 'ngettext' ? flat(split(item, [',']).at(-1) ?? []) : [...countsIn(item)];
      return count.filter((token) => /^\w/.test(token));
    }),
  );
}

/** `if (…) a; else b;` becomes one statement with the values of `a` or of `b`. Anything else stays as it is. */
function branchesOf(items: readonly Item[]): Item[][] {
  const [start, middle] = [items.lastIndexOf('if'), items.lastIndexOf('else')];
  if (start < 0 || middle < start) return [[...items]];
  const isComplete = items.slice(middle).includes(';');
  const branches = isComplete ? [items.slice(start + 2, middle), items.slice(middle + 1)] : [];
  return branches.map((branch) => [...items.slice(0, start), ...branch]);
}

/** The test and the two results of `a ? b : c`. */
function choiceOf(items: readonly Item[]): Item[][] | undefined {
  const question = items.indexOf('?');
  let depth = 0;
  const colon = items.findIndex(
    (item, index) => index >= question && (depth += Number(item === '?') - Number(item === ':')) === 0,
  );
  return question < 0 || colon < 0
    ? undefined
    : [items.slice(0, question), items.slice(question + 1, colon), items.slice(colon + 1)];
}

/** Literals, a plural, or a choice between such. */
function isWording(items: readonly Item[]): boolean {
  const [first] = items;
  if (items.includes(',')) return false;
  if (items.length === 1 && Array.isArray(first)) return isWording(first);
  if (items.length === 2 && first === 'ngettext') return true;
  const choice = choiceOf(items);
  if (choice) return isWording(choice[1]) && isWording(choice[2]);
  const isPiece = (item: Item): boolean => !Array.isArray(item) && (LITERAL.test(item) || item.startsWith('PRI'));
  return items.length > 0 && items.every(isPiece);
}

/** All the tokens that are neither wording nor the punctuation between values. */
function valuesOf(items: readonly Item[], isDropped: (argument: Item[]) => boolean, isInside = false): string[] {
  const ofExpression = (expression: Item[]): string[] => {
    const head = Math.max(expression.lastIndexOf('='), expression.lastIndexOf('return')) + 1;
    if (head > 0) return [...flat(expression.slice(0, head)), ...ofExpression(expression.slice(head))];
    if (isWording(expression) || (isInside && isDropped(expression))) return [];
    const parts = choiceOf(expression) ?? split(expression, ['<<', '%', '+']);
    if (parts.length > 1) return parts.flatMap(ofExpression);
    return expression.flatMap((item) => {
      if (Array.isArray(item)) return valuesOf(item, isDropped, true);
      return FORMATTER.test(item) ? [] : [item];
    });
  };
  return split(items, [',', ';', '{', '}']).flatMap(ofExpression);
}
