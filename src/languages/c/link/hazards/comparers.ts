// A function that compares one of its arguments with another does so for each caller apart. Were the comparison left
// inside it, every text that any caller hands it would meet whatever any other caller does.
import { addToGroup } from '../../../../base/groups.ts';
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import type { Linker } from '../context.ts';
import type { Danger } from './dangers.ts';
import type { Network } from '../network.ts';
import type { Test } from './phrases.ts';
import type { Callee, Invocation } from '../summaries.ts';
import { isText } from '../types.ts';

export function mayCompare({ parameters }: Callee): boolean {
  return parameters.filter(({ type }) => isText(type)).length > 1;
}

/** Call it once the calls are connected. */
export function moveComparisonsToCallers({ network, callees }: Linker): void {
  const byId = new Map([...callees.values()].filter(mayCompare).map((callee) => [callee.id, callee]));
  const callsOf = new Map<Callee, Invocation[]>();
  for (const { calls } of callees.values())
    for (const call of calls) if (call.site) addToGroup(callsOf, call.callee, call);
  const moved = new Set<string>();
  const pending = network.dangers.splice(0);
  for (const danger of pending) {
    const { about, place } = danger;
    const callee = about.kind === 'match' ? byId.get(network.owners[place]) : undefined;
    const calls = callee && callsOf.get(callee);
    const sides =
      calls && about.kind === 'match'
        ? [place, about.other].map((side) => wayFromParameter(side, callee, network))
        : [];
    const [own, other] = sides;
    if (!own || !other || own.index === other.index || about.kind !== 'match') {
      network.dangers.push(danger);
      continue;
    }
    for (const step of own.places) {
      const spot = network.spots.get(step);
      if (spot) spot.isDropped = true;
    }
    const key = `${callee?.id} ${own.index} ${other.index} ${about.test}`;
    if (moved.has(key)) continue;
    moved.add(key);
    for (const call of calls ?? []) pending.push(...atCall(call, own.index, other.index, about.test));
  }
}

function atCall({ site, arguments: given }: Invocation, own: number, other: number, test: Test): Danger[] {
  const [place = NOWHERE, second = NOWHERE] = [given[own], given[other]];
  if (!site || place === NOWHERE || second === NOWHERE) return [];
  const { facts, name, start, variables } = site;
  const variable = variables[own] || variables[other] || name;
  return [{ facts, place, start, name, variable, about: { kind: 'match', test, other: second } }];
}

/** The one parameter that all values of a place come from, if there is such a one. */
function wayFromParameter(
  side: Place,
  callee: Callee,
  network: Network,
): { index: number; places: Set<Place> } | undefined {
  const places = new Set([side]);
  const indices: number[] = [];
  for (const place of places) {
    const index = callee.parameters.findIndex((parameter) => parameter.place === place);
    if (index >= 0) indices.push(index);
    else if (network.owners[place] !== callee.id || !network.hasSource(place)) return undefined;
    else network.forEachEdge(place, 'backwards', (source) => places.add(source));
  }
  return indices.length === 1 ? { index: indices[0], places } : undefined;
}
