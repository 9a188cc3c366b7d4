// Calls through function pointers. The address of a function flows like a text, so its calls are found once all code is read.
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import type { Name } from '../outline.ts';
import type { Site } from './arguments.ts';
import { invoke } from './calls.ts';
import { copy, newPlace, NOTHING, type Context, type Linker, type Value } from './context.ts';
import { Index } from './declarations.ts';
import { calleeOf } from './statements.ts';
import type { Callee } from './summaries.ts';
import { innermostOf, isText, kindOf } from './types.ts';

/** A pointer to more functions than this is a table of commands, and says little about any one call. */
const MOST_TARGETS = 8;

export interface IndirectCall {
  pointer: Place;
  site: Site;
  values: readonly Value[];
  result: Value;
  at: Context;
}

/** The value of a function's name. Only those that take or give text are followed. */
export function addressOf({ name, scope }: Name, at: Context): Value {
  const { symbols, addresses } = at.linker;
  const callees = symbols
    .functions(name, scope, at.file)
    .filter(
      ({ routine }) =>
        routine.body &&
        [routine.returns, ...routine.parameters.map(({ type }) => type)].some((type) => isText(symbols.resolve(type))),
    )
    .map(({ routine }) => calleeOf(routine, at.linker));
  if (callees.length === 0) return NOTHING;
  const place = newPlace(at);
  for (const callee of callees) addresses.set(callee, [...(addresses.get(callee) ?? []), place]);
  return { place };
}

export function isFunctionPointer(pointer: Pick<Value, 'place' | 'type'> | undefined): pointer is Value {
  return pointer !== undefined && pointer.place !== NOWHERE && kindOf(innermostOf(pointer.type)) === 'function';
}

/** Notes the call, and gives the value that its targets will return. */
export function callThrough(pointer: Value, site: Site, values: readonly Value[], at: Context): Value {
  const type = innermostOf(pointer.type)?.of?.[0];
  const result = isText(type) ? { place: newPlace(at), type } : NOTHING;
  if (result !== NOTHING) at.linker.network.blanks.push(result.place);
  at.linker.indirectCalls.push({ pointer: pointer.place, site, values, result, at });
  return result;
}

export function resolveIndirectCalls({ network, callees, addresses, indirectCalls }: Linker): void {
  if (indirectCalls.length === 0 || addresses.size === 0) return;
  // Arguments are not connected to their parameters yet.
  const parametersOf = new Index<Place, Place>();
  for (const { calls } of callees.values()) {
    for (const call of calls) {
      call.callee.parameters.forEach(
        (parameter, index) => isFunctionPointer(parameter) && parametersOf.add(call.arguments[index], parameter.place),
      );
    }
  }
  const targetsAt = new Index<Callee, Place>();
  for (const [callee, places] of addresses) {
    const reached = new Set(places);
    for (const place of reached) {
      targetsAt.add(place, callee);
      network.forEachEdge(place, 'forwards', (next, isDerived) => isDerived || reached.add(next));
      for (const parameter of parametersOf.get(place) ?? []) reached.add(parameter);
    }
  }
  for (const { pointer, site, values, result, at } of indirectCalls) {
    const targets = targetsAt.get(pointer) ?? [];
    if (targets.length === 0 || targets.length > MOST_TARGETS) continue;
    const uncalled = targets.filter(({ isCalled }) => !isCalled);
    copy(invoke(targets, site, values, result.type ?? { name: 'void' }, at), result.place, at);
    // Code that cannot be seen may have the address too.
    for (const callee of uncalled) callee.isCalled = false;
  }
}
