// A helper that returns its argument would hand every caller's value to every other caller.
// Its summary lets each call pass its own arguments straight to its own result.
import type { FileFacts, Place } from './facts.ts';
import { Edges } from './graph.ts';

const MOST_PLACES = 40;
const WHOLE = 1;
const DERIVED = 2;

export interface Passage {
  parameter: number;
  isDerived: boolean;
}

export interface Summary {
  passages: Passage[];
  /** The other things that the function returns. */
  sources: { place: Place; isDerived: boolean }[];
}

/** Summarises a file's functions on demand, by its plain flows alone. */
export class Summaries {
  private readonly facts: FileFacts;
  private readonly known = new Map<number, Summary | undefined>();
  private readonly into: [whole: Edges, derived: Edges];
  private readonly pinned: Set<Place>;
  /** Places that get values by other means than the file's plain flows. */
  private readonly written: Set<Place>;

  constructor(facts: FileFacts) {
    this.facts = facts;
    this.into = [reversed(facts.flows, facts.placeCount), reversed(facts.derivations, facts.placeCount)];
    this.pinned = new Set(
      facts.uses
        .filter(({ role }) => role === 'compared' || role === 'matched' || role === 'translated')
        .map(({ place }) => place),
    );
    this.written = new Set([
      ...facts.lasting,
      ...facts.loads.map(({ value }) => value),
      ...facts.calls.map(({ result }) => result),
      ...facts.calls.map(({ throws }) => throws),
      ...facts.functions.flatMap(({ parameters }) => parameters),
    ]);
  }

  /** Undefined where no argument is returned, or where a lookup may have to go inside the function. */
  of(index: number): Summary | undefined {
    if (!this.known.has(index)) this.known.set(index, this.summarise(index));
    return this.known.get(index);
  }

  private summarise(index: number): Summary | undefined {
    const { parameters, returns } = this.facts.functions[index];
    if (parameters.length === 0 || returns < 0) return undefined;
    const ways = new Map<Place, number>([[returns, WHOLE]]);
    const summary: Summary = { passages: [], sources: [] };
    const pending: [Place, number][] = [[returns, WHOLE]];
    for (const [place, way] of pending) {
      if (pending.length > MOST_PLACES || this.pinned.has(place)) return undefined;
      const [parameter, isDerived] = [parameters.indexOf(place), way === DERIVED];
      const isSource = parameter < 0 && (this.written.has(place) || !this.into.some((edges) => edges.leaves(place)));
      if (parameter >= 0) summary.passages.push({ parameter, isDerived });
      if (isSource) {
        summary.sources.push({ place, isDerived });
        continue;
      }
      this.into.forEach((edges, kind) =>
        edges.forEach(place, (earlier) => {
          const next = kind === 1 ? DERIVED : way;
          if (((ways.get(earlier) ?? 0) & next) === 0) pending.push([earlier, next]);
          ways.set(earlier, (ways.get(earlier) ?? 0) | next);
        }),
      );
    }
    return summary.passages.length > 0 ? summary : undefined;
  }
}

function reversed(pairs: readonly Place[], size: number): Edges {
  const edges = new Edges(size);
  for (let index = 0; index < pairs.length; index += 2) edges.add(pairs[index + 1], pairs[index]);
  return edges;
}
