// Keeps apart the values that one local variable holds in turn, as a reused `char *str` does.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, type Assignment, type Routine } from '../outline.ts';
import { newPlace, sourceOf, type Context } from './context.ts';
import type { Slot } from './symbols.ts';
import { isText } from './types.ts';

const escapingByRoutine = new WeakMap<Routine, Set<string> | 'all'>();
const walkedByRoutine = new WeakMap<Routine, Set<string>>();

export function addLocal(slot: Slot, { scope }: Context): Slot {
  const namesakes = scope.variables.get(slot.name);
  if (namesakes) namesakes.push(slot);
  else scope.variables.set(slot.name, [slot]);
  return slot;
}

/**
 * After `x = …;` the rest of that block can only see the new value, so it gets a slot of its own, which the caller
 * adds once the right side is evaluated. The value also joins the variable's slot outside the block.
 */
export function freshSlot(
  { until, start, target }: Assignment,
  current: Slot | undefined,
  at: Context,
): Slot | undefined {
  if (
    until === undefined ||
    target.kind !== 'name' ||
    !current ||
    current.place === NOWHERE ||
    at.expansion ||
    !at.routine
  )
    return undefined;
  const namesakes = at.scope.variables.get(current.name);
  if (!namesakes?.includes(current) || current.isStatic || current.type?.isReference || !isText(current.type))
    return undefined;
  const { start: routineStart } = at.routine;
  const escaping = escapingNames(at.routine, at);
  if (escaping === 'all' || escaping.has(current.name)) return undefined;
  // The branches of an #if are read one after the other, though only one of them runs.
  if (
    at.facts.detail.conditionals.some(
      (range) => routineStart < range.start && range.start < start && start < range.end && range.end < until,
    )
  )
    return undefined;
  const outer = current.until === until ? current.outer : current;
  const slot: Slot = changed(current, { place: newPlace(at), until, outer });
  if (outer) at.linker.network.connect(slot.place, outer.place);
  return slot;
}

/** The function moves this pointer along its string. */
export function isWalked({ name }: Slot, at: Context): boolean {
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
    names = /\bgoto\b|\[\s*&/.test(code)
      ? 'all'
      : new Set([...code.matchAll(/(?<!&)&\s*(\w+)/g)].map(([, name]) => name));
    escapingByRoutine.set(routine, names);
  }
  return names;
}
