// Calls through function pointers. The address of a function flows like a text, so its calls are found once
// all code is read.
import { NOWHERE, type Place, type Use } from '../../../flow/facts.ts';
import type { Name } from '../outline.ts';
import type { Site } from './arguments.ts';
import { invoke } from './calls.ts';
import { copy, newPlace, NOTHING, type Context, type Linker, type Value } from './context.ts';
import { Index } from './declarations.ts';
import { applyLibrary, isKnown } from './library-calls.ts';
import { mayHandleSignals } from './hazards/moments.ts';
import { calleeOf } from './statements.ts';
import type { Callee } from './summaries.ts';
import { innermostOf, isDeduced, isText, kindOf } from './types.ts';

/** A pointer to more functions than this is a table of commands, and says little about any one call. */
const MOST_TARGETS = 32;

/** A function of the project, or the name of a library's. */
export type Target = Callee | string;

export interface IndirectCall {
  pointer: Place;
  site: Site;
  values: readonly Value[];
  /** What the pointer's name suggests, which stands unless every target is known. */
  guesses: readonly Use[];
  result: Value;
  at: Context;
}

/** The value of a function's name. Only those that take or give text, or may handle signals, are followed. */
export function addressOf({ name, scope }: Name, at: Context): Value {
  const { symbols, libraries } = at.linker;
  const defined = symbols.functions(name, scope, at.file).filter(({ routine }) => routine.body);
  const callees = defined
    .filter(
      ({ routine }) =>
        mayHandleSignals(routine) ||
        [routine.returns, ...routine.parameters.map(({ type }) => type)].some((type) => isText(symbols.resolve(type))),
    )
    .map(({ routine }) => calleeOf(routine, at.linker));
  if (defined.length > 0) return callees.length > 0 ? addressValue(callees, at) : { place: NOWHERE, isBlank: true };
  const known = /[a-z]/.test(name) ? libraries.ofCall(name) : undefined;
  return known && isKnown(known) ? addressValue([name], at) : NOTHING;
}

export function addressValue(targets: readonly Target[], at: Context): Value {
  const place = newPlace(at);
  for (const target of targets) at.linker.addresses.add(target, place);
  return { place, isFinal: true };
}

/** A pointer to a function, a `std::function`, or a variable whose type is deduced. */
export function mayBeCalled(pointer: Pick<Value, 'place' | 'type'> | undefined): boolean {
  if (pointer === undefined || pointer.place === NOWHERE) return false;
  const type = innermostOf(pointer.type);
  return (
    kindOf(type) === 'function' ||
    (type !== undefined && (isDeduced(type) || /^Fu?nc?\w*$|^Call|handler_t$|^sig_t$/.test(type.name)))
  );
}

/** Notes the call, and gives the value that its targets will return. */
export function callThrough(
  pointer: Value,
  site: Site,
  values: readonly Value[],
  guesses: readonly Use[],
  at: Context,
): Value {
  if (pointer.place === NOWHERE) return NOTHING;
  const signature = innermostOf(pointer.type);
  const type = kindOf(signature) === 'function' ? signature?.of?.[0] : undefined;
  const result = !type || isText(type) ? { place: newPlace(at), type } : NOTHING;
  if (result !== NOTHING) at.linker.network.blanks.push(result.place);
  at.linker.indirectCalls.push({ pointer: pointer.place, site, values, guesses, result, at });
  return result;
}

export function resolveIndirectCalls(linker: Linker): void {
  const { network, libraries, addresses, indirectCalls } = linker;
  const follow = followerOfPointers(linker);
  const pointers = new Set(indirectCalls.map(({ pointer }) => pointer));
  const targetsAt = new Index<Target, Place>();
  for (const [target, places] of addresses) {
    for (const place of follow(places)) {
      if (pointers.has(place)) targetsAt.add(place, target);
      if (linker.handlerPlaces.has(place) && typeof target !== 'string') linker.handlers.add(target);
    }
  }
  const mayBeUnseen = follow([network.input]);
  const refuted = new Set<Use>();
  for (const { pointer, site, values, guesses, result, at } of indirectCalls) {
    const found = targetsAt.get(pointer) ?? [];
    const targets = found.length > MOST_TARGETS ? [] : found;
    if (targets.length === 0 || mayBeUnseen.has(pointer)) copy(NOTHING, result.place, at);
    // The functions that are seen tell more than the pointer's name does.
    for (const guess of targets.length > 0 ? guesses : []) {
      if (mayBeUnseen.has(pointer)) guess.role = guess.role === 'log' ? 'unknown' : guess.role;
      else refuted.add(guess);
    }
    for (const name of targets.filter((target) => typeof target === 'string'))
      copy(applyLibrary({ ...site, name, isLate: true }, libraries.ofCall(name), values, at), result.place, at);
    const callees = targets.filter((target) => typeof target !== 'string');
    if (callees.length === 0) continue;
    const type = result === NOTHING ? { name: 'void' } : result.type;
    copy(invoke(callees, { ...site, isLate: true }, values, type, at), result.place, at);
  }
  network.removeUses(refuted);
}

/**
 * Gives the places that some pointers get to. Arguments and results are not connected yet, so this does it for
 * them.
 */
function followerOfPointers({ network, callees }: Linker): (places: readonly Place[]) => Set<Place> {
  const passages = new Index<Place, Place>();
  for (const { calls } of callees.values()) {
    for (const { callee, arguments: given, result } of calls) {
      callee.parameters.forEach(
        (parameter, index) => mayBeCalled(parameter) && passages.add(given[index], parameter.place),
      );
      if (callee.returnsFunction) passages.add(callee.result.inside, result);
    }
  }
  return (places) => {
    const reached = new Set(places);
    for (const place of reached) {
      network.forEachEdge(place, 'forwards', (next, isDerived) => isDerived || reached.add(next));
      for (const next of passages.get(place) ?? []) reached.add(next);
    }
    return reached;
  };
}
