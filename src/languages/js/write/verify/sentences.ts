// Two rows are the same sentence if they give the same words and values, in the same order, in each of their branches.
import type * as t from '@babel/types';
import { countTestOf } from '../../read/text/counts.ts';
import { characterOf, ENTITY, withoutIndentation } from '../../read/text/html-text.ts';
import { constantOf } from '../../syntax.ts';
import type { Piece } from './rows.ts';

type Choice = Extract<Piece, { test: t.Node }>;
type Slot = Exclude<Piece, string | Choice>;
/** The outcome of each test that is settled. The others hold. */
export type World = ReadonlyMap<string, boolean>;

export interface Judge {
  /** The same for a node of the original and for what it has become. */
  keyOf(node: t.Node): string;
  areAlike(before: t.Node, after: t.Node): boolean;
}

const SLOT = '\uFFFC';

/** `n === 1`, `n !== 1` and the count `n` are one test, as are `n > 1` and the count `n > 1 ? n : 1`. */
export function conditionOf(
  { test, isCount }: Pick<Choice, 'test' | 'isCount'>,
  judge: Judge,
): [key: string, holds: boolean] {
  if (isCount && test.type === 'CallExpression' && judge.keyOf(test.callee) === 'Number')
    return conditionOf({ test: test.arguments[0], isCount }, judge);
  if (isCount && test.type === 'ConditionalExpression' && countTestOf(test.test)) {
    const [key, holds] = conditionOf({ test: test.test, isCount: false }, judge);
    return [key, holds === (test.consequent.type === 'NumericLiteral')];
  }
  if (isCount) return [`${judge.keyOf(test)} is one`, true];
  const count = countTestOf(test);
  if (!count) return [judge.keyOf(test), true];
  const relation = count.relation === 'strict' || count.relation === 'loose' ? 'is one' : `is not ${count.relation}`;
  return [`${judge.keyOf(count.node)} ${relation}`, count.isOneFirst];
}

export function areSameSentence(
  before: Piece[],
  after: Piece[],
  judge: Judge,
  given: World,
  isMarkup: boolean,
): boolean {
  const worlds = new Map([['[]', given]]);
  const defaults = new Map<string, boolean>();
  const counts: string[] = [];
  const collect = (row: readonly Piece[], world: World): void => {
    for (const choice of row.filter((piece) => typeof piece !== 'string' && 'test' in piece)) {
      const [key, holds] = conditionOf(choice, judge);
      defaults.set(key, true);
      if (choice.isCount) counts.push(key);
      for (const outcome of [true, false].filter((each) => (world.get(key) ?? each) === each)) {
        const inner = new Map(world).set(key, outcome);
        worlds.set(JSON.stringify([...inner].filter(([, value]) => !value)), inner);
        collect(outcome === holds ? choice.consequent : choice.alternate, inner);
      }
    }
  };
  collect(before, given);
  collect(after, given);

  return [...worlds.values()].every((path) => {
    // The children of an element are compared in the same world.
    const world = new Map([...defaults, ...path]);
    const [old, fresh] = [settled(before, world, judge), settled(after, world, judge)];
    const areSlotsAlike = (a: Slot, b: Slot): boolean => {
      if ('value' in a || 'value' in b) return 'value' in a && 'value' in b && judge.areAlike(a.value, b.value);
      return (
        judge.areAlike(a.element.openingElement, b.element.openingElement) &&
        areSameSentence(a.children, b.children, judge, world, false)
      );
    };
    const asShown = (words: string): string => withoutIndentation(words.replace(ENTITY, characterOf));
    const isHtml = isMarkup || /[<>]/.test(old.words);
    if (old.words === fresh.words || (isHtml && asShown(old.words) === asShown(fresh.words)))
      if (
        old.slots.length === fresh.slots.length &&
        old.slots.every((slot, at) => areSlotsAlike(slot, fresh.slots[at]))
      )
        return true;
    return counts.length > 0 && matchesWithHelpers(old, fresh, counts, judge, areSlotsAlike, isHtml ? asShown : String);
  });
}

interface Settled {
  words: string;
  slots: Slot[];
}

function settled(row: readonly Piece[], world: World, judge: Judge): Settled {
  const result: Settled = { words: '', slots: [] };
  const add = (piece: Piece): void => {
    if (typeof piece === 'string') result.words += piece.replaceAll(SLOT, '\uFFFD');
    else if ('test' in piece) {
      const [key, holds] = conditionOf(piece, judge);
      ((world.get(key) ?? true) === holds ? piece.consequent : piece.alternate).forEach(add);
    } else {
      result.words += SLOT;
      result.slots.push(piece);
    }
  };
  row.forEach(add);
  return result;
}

/** A call of the project's `plural(n, 'file')` may have become any words and its count, as its body is elsewhere. */
function matchesWithHelpers(
  old: Settled,
  fresh: Settled,
  counts: readonly string[],
  judge: Judge,
  areAlike: (a: Slot, b: Slot) => boolean,
  asShown: (words: string) => string,
): boolean {
  const countOf = (slot: Slot): t.Node | undefined => {
    if (!('value' in slot) || slot.value.type !== 'CallExpression' || slot.value.callee.type !== 'Identifier')
      return undefined;
    const [count, ...others] = slot.value.arguments.filter((argument) => constantOf(argument) === undefined);
    return count && others.length === 0 && counts.some((key) => key.startsWith(`${judge.keyOf(count)} is `))
      ? count
      : undefined;
  };
  const [before, after] = [asShown(old.words), asShown(fresh.words)];
  const matches = (from: number, slot: number, to: number, freshSlot: number): boolean => {
    let [at, freshAt] = [from, to];
    for (; at < before.length && before[at] !== SLOT; at++, freshAt++) if (before[at] !== after[freshAt]) return false;
    if (at === before.length) return freshAt === after.length;
    const isKept = after[freshAt] === SLOT && areAlike(old.slots[slot], fresh.slots[freshSlot]);
    if (isKept && matches(at + 1, slot + 1, freshAt + 1, freshSlot + 1)) return true;
    const count = countOf(old.slots[slot]);
    for (let [end, next] = [freshAt, freshSlot]; count && end <= after.length; end++) {
      if (matches(at + 1, slot + 1, end, next)) return true;
      if (after[end] === SLOT && !areAlike({ value: count }, fresh.slots[next++])) return false;
    }
    return false;
  };
  return matches(0, 0, 0, 0);
}
