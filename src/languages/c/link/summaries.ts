// Connects calls to functions. What a function only hands back, as a wrapper of strdup does, goes from each
// call's argument straight to that call's result: otherwise the texts of all its callers would mix.
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import { GLOBAL, type InFile, type Network } from './network.ts';
import type { Slot } from './symbols.ts';

/** A way out of a function: its result, or what it writes through a parameter. */
export interface Exit {
  inside: Place;
  /** What comes out whoever calls. */
  outside: Place;
  /** The inputs that come out here, and whether as part of a new string. */
  passes: Map<number, boolean>;
}

export interface Callee {
  id: number;
  /** Set once its body is read. */
  file?: string;
  parameters: Slot[];
  /** The arguments past the parameters. */
  rest: Place;
  result: Exit;
  /** By parameter. */
  outputs: (Exit | undefined)[];
  calls: Invocation[];
  isCalled: boolean;
  returnsFunction: boolean;
}

export interface Invocation {
  callee: Callee;
  arguments: Place[];
  /** Where a write through each argument arrives. */
  outputs: Place[];
  result: Place;
  /** The call is made only when debugging. */
  isForDebugging: boolean;
  /** Kept for the calls that hand over two strings, which may be compared. */
  site?: InFile<{ name: string; start: number; variables: string[] }>;
}

export function newExit(network: Network, owner: number): Exit {
  return { inside: network.add(owner), outside: network.add(GLOBAL), passes: new Map() };
}

/** The ids of the functions that are called only when debugging, directly or through one another. */
export function findDebuggingFunctions(callees: readonly Callee[]): Set<number> {
  const calledFrom = (roots: Callee[], follows: (call: Invocation) => boolean): Set<Callee> => {
    const reached = new Set(roots);
    for (const { calls } of reached) for (const call of calls) if (follows(call)) reached.add(call.callee);
    return reached;
  };
  const suspects = calledFrom(
    callees.flatMap(({ calls }) => calls.filter((call) => call.isForDebugging).map((call) => call.callee)),
    () => true,
  );
  const cleared = calledFrom(
    callees.filter((callee) => !suspects.has(callee)),
    (call) => !call.isForDebugging,
  );
  return new Set([...suspects].filter((callee) => !cleared.has(callee)).map(({ id }) => id));
}

/** Summarises each function after those that it calls. A call that closes a cycle passes nothing straight through. */
export function connectCalls(network: Network, callees: Iterable<Callee>): void {
  const entered = new Set<Callee>();
  for (const first of callees) {
    if (entered.has(first)) continue;
    entered.add(first);
    const path = [{ callee: first, next: 0 }];
    while (path.length > 0) {
      const top = path[path.length - 1];
      const called = top.callee.calls[top.next++]?.callee;
      if (!called) {
        for (const call of top.callee.calls) connectCall(network, call);
        summarise(network, top.callee);
        path.pop();
      } else if (!entered.has(called)) {
        entered.add(called);
        path.push({ callee: called, next: 0 });
      }
    }
  }
}

function connectCall(network: Network, call: Invocation): void {
  const { parameters, rest, result, outputs } = call.callee;
  const leave = (exit: Exit | undefined, target: Place): void => {
    if (!exit || target === NOWHERE) return;
    network.connect(exit.outside, target);
    call.arguments.forEach((argument, index) => {
      const isDerived = exit.passes.get(Math.min(index, parameters.length));
      if (isDerived === undefined) return;
      network.connect(argument, target, isDerived);
      if (argument === NOWHERE) network.blanks.push(target);
    });
  };
  call.arguments.forEach((argument, index) => network.connect(argument, parameters[index]?.place ?? rest));
  leave(result, call.result);
  call.outputs.forEach((target, index) => leave(outputs[index], target));
}

function summarise(network: Network, callee: Callee): void {
  const inputs = [...callee.parameters.map(({ place }) => place), callee.rest];
  const reaches = inputs.map((input) =>
    walk(network, input, 'forwards', (place) => network.owners[place] === callee.id),
  );
  const carriesInput = (place: Place): boolean => reaches.some((reached) => reached.has(place));
  for (const exit of [callee.result, ...callee.outputs]) {
    if (!exit) continue;
    if (!carriesInput(exit.inside)) {
      network.connect(exit.inside, exit.outside);
      continue;
    }
    reaches.forEach((reached, index) => {
      const isDerived = reached.get(exit.inside);
      if (isDerived !== undefined) exit.passes.set(index, isDerived);
    });
    for (const [place, isDerived] of walk(network, exit.inside, 'backwards', carriesInput)) {
      // The graph no longer shows where this value goes next, so it cannot be translated here.
      const spot = network.spots.get(place);
      if (spot) spot.isDropped = true;
      if (inputs.includes(place)) continue;
      network.forEachEdge(place, 'backwards', (source, isStepDerived) => {
        if (!carriesInput(source)) network.connect(source, exit.outside, isDerived || isStepDerived);
      });
    }
    network.blanks.push(exit.outside);
  }
}

/** The places that can be reached, and whether some way there builds a new string. */
function walk(
  network: Network,
  start: Place,
  direction: 'forwards' | 'backwards',
  mayEnter: (place: Place) => boolean,
): Map<Place, boolean> {
  const reached = new Map<Place, boolean>();
  if (start === NOWHERE) return reached;
  reached.set(start, false);
  const pending = [start];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    const wasDerived = reached.get(place) as boolean;
    network.forEachEdge(place, direction, (other, isStepDerived) => {
      const isDerived = wasDerived || isStepDerived;
      if (!mayEnter(other) || reached.get(other) === true || reached.get(other) === isDerived) return;
      reached.set(other, isDerived);
      pending.push(other);
    });
  }
  return reached;
}
