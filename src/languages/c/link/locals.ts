// Keeps apart the values that one variable holds in turn, as a reused `char *str` or `char buf[256]` does.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, type Expression, type Routine } from '../outline.ts';
import { newPlace, sourceOf, withoutParentheses, type Context, type Value } from './context.ts';
import type { Slot } from './symbols.ts';
import { isCharArray, isText } from './types.ts';

const escapingByRoutine = new WeakMap<Routine, Set<string> | 'all'>();
const walkedByRoutine = new WeakMap<Routine, Set<string>>();

/** A statement or expression that writes to a variable. */
interface Writing {
  start: number;
  /** The end of the block, if the write replaces the whole value and the rest of that block cannot run without it. */
  until?: number;
}

export function addLocal(slot: Slot, { scope }: Context): Slot {
  const namesakes = scope.variables.get(slot.name);
  if (namesakes) namesakes.push(slot);
  else scope.variables.set(slot.name, [slot]);
  return slot;
}

/**
 * The slot that a write to a variable goes to, so that code before the write does not see it. Code after the block
 * sees the old value or the new. Call it once the written value is evaluated.
 */
export function nextVersion(current: Slot, { start, until }: Writing, at: Context): Slot {
  const { routine } = at;
  if (!routine || !canHaveVersions(current, routine, at)) return current;
  const { network } = at.linker;
  const first = current.first ?? current;
  const isGlobal = !at.scope.variables.get(current.name)?.includes(current);
  const old = isGlobal ? changed(current, { until: routine.end, first, since: -1 }) : current;
  const loops = [
    ...(routine.loops ?? []),
    ...(routine.labels ?? []).map((label) => ({ start: label, end: routine.end })),
  ];
  const versions = at.scope.variables.get(current.name) ?? [];
  // The next round of a loop begins with what this one wrote.
  const entries = loops
    .filter((loop) => loop.start <= start && start < loop.end)
    .flatMap(
      (loop) =>
        versions.findLast(
          (slot) => (slot.first ?? slot) === first && (slot.since ?? -1) < loop.start && loop.start < (slot.until ?? 0),
        ) ?? [],
    );
  const lasting = isGlobal || current.isStatic ? (current.lasting ?? current) : current.lasting;
  const add = (like: Slot, end: number | undefined, outer: Slot | undefined): Slot => {
    const slot = changed(like, { place: newPlace(at), until: end, outer, first, since: start, lasting });
    slot.callCount = at.callee.calls.length;
    for (const later of [outer, lasting, ...entries]) if (later) network.connect(slot.place, later.place);
    return addLocal(slot, at);
  };
  const merge = (level: Slot | undefined): Slot | undefined => {
    if (!level) return undefined;
    const slot = add(level, level.until, merge(level.outer));
    network.connect(level.place, slot.place);
    return slot;
  };
  const end = reachOf({ start, until }, old, routine, at);
  return end === undefined ? (merge(old) as Slot) : add(old, end, merge(old.until === end ? old.outer : old));
}

/** How far the code can only see the new value. */
function reachOf({ start, until }: Writing, old: Slot, routine: Routine, at: Context): number | undefined {
  if (until === undefined) return undefined;
  const end = Math.min(until, old.until ?? Infinity, routine.labels?.find((label) => label > start) ?? Infinity);
  // The branches of an #if are read one after the other, though only one of them runs.
  const isInBranch = at.facts.detail.conditionals.some(
    (range) => routine.start < range.start && range.start < start && start < range.end && range.end < end,
  );
  return isInBranch ? undefined : end;
}

function canHaveVersions(slot: Slot, routine: Routine, at: Context): boolean {
  if (slot.place === NOWHERE || at.expansion || slot.type?.isReference || !isText(slot.type)) return false;
  if ((slot.first ?? slot).isAliased) return false;
  const isLocal = at.scope.variables.get(slot.name)?.includes(slot);
  if (isCharArray(slot.type)) return isLocal || slot.until === undefined || slot.until === Infinity;
  const escaping = escapingNames(routine, at);
  return Boolean(isLocal) && !slot.isStatic && escaping !== 'all' && !escaping.has(slot.name);
}

/** The buffer that an argument names, as a call that writes to it leaves it. */
export function overwritten(buffer: Value, argument: Expression | undefined, writing: Writing, at: Context): Value {
  const { slot } = buffer;
  let named = argument && withoutParentheses(argument);
  if (named?.kind === 'cast') named = withoutParentheses(named.value);
  if (!slot || named?.kind !== 'name' || named.name !== slot.name || named.scope) return buffer;
  const next = nextVersion(slot, writing, at);
  if (next === slot) return buffer;
  next.memory = slot.memory ?? slot.place;
  return { place: next.place, type: buffer.type, slot: next };
}

/** Any function that was called since may have written to a global buffer. */
export function currentVersion(slot: Slot, at: Context): Slot {
  const { lasting } = slot;
  const isLocal = lasting !== undefined && Number.isFinite(lasting.until);
  return lasting && !isLocal && slot.callCount !== at.callee.calls.length ? lasting : slot;
}

/** The function or macro has this word in it. */
export function mentions(word: string, at: Context): boolean {
  const scope = at.expansion?.macro ?? at.routine;
  return scope !== undefined && sourceOf(scope, at).includes(word);
}

/** The function moves this pointer along its string. */
export function isWalked({ name }: Pick<Slot, 'name'>, at: Context): boolean {
  if (!at.routine || at.expansion) return true;
  let names = walkedByRoutine.get(at.routine);
  if (!names) {
    const moves = sourceOf(at.routine, at).matchAll(/(?:\+\+|--)\s*(\w+)|\b(\w+)\s*(?:\+\+|--|[+-]=)|&\s*(\w+)/g);
    walkedByRoutine.set(
      at.routine,
      (names = new Set([...moves].map(([, before, after, given]) => before ?? after ?? given))),
    );
  }
  return names.has(name);
}

/** The variables that can be read or written out of the order of the statements. */
function escapingNames(routine: Routine, at: Context): Set<string> | 'all' {
  let names = escapingByRoutine.get(routine);
  if (!names) {
    const code = sourceOf(routine, at);
    names = /\[\s*&|\bsetjmp\b/.test(code)
      ? 'all'
      : new Set([...code.matchAll(/(?<!&)&\s*(\w+)/g)].map(([, name]) => name));
    escapingByRoutine.set(routine, names);
  }
  return names;
}
