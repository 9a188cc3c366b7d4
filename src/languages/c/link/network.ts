// The flows of the whole program, with what C needs to know about them before they become facts.
import {
  NOWHERE,
  type Handover,
  type Hazard,
  type Marked,
  type Place,
  type Spot,
  type Text,
  type Use,
} from '../../../flow/facts.ts';
import { Edges } from '../../../flow/graph.ts';
import type { CFacts, Form } from '../outline.ts';
import type { Danger } from './hazards/dangers.ts';

/** The owner of the places that no one call of a function has to itself. */
export const GLOBAL = 0;

export type InFile<Fact> = Fact & { facts: CFacts };
export type FoundText = InFile<Text<Form>> & { isArray?: boolean; isMarked?: boolean };
export type FoundSpot = InFile<Spot> & { isDropped?: boolean; isPure: boolean };
export type StreamKind = 'output' | 'errors' | 'file' | 'log' | 'memory' | 'socket';

/** A use whose role depends on which stream it writes to. */
export type Write = InFile<Omit<Use, 'role'>> & { stream: Place; streamName: string; isDescriptor?: boolean };

export function addHazard(text: FoundText, hazard: Hazard): void {
  const isKnown = text.hazards?.some(({ file, name }) => file === hazard.file && name === hazard.name);
  if (!isKnown) (text.hazards ??= []).push(hazard);
}

export class Network {
  /** The function that each place belongs to. */
  readonly owners: number[] = [];
  readonly texts: FoundText[] = [];
  readonly marked: InFile<Marked>[] = [];
  readonly spots = new Map<Place, FoundSpot>();
  readonly uses: InFile<Use>[] = [];
  readonly handovers: [CFacts, Handover][] = [];
  /** The uses that only the name of one of the project's functions suggests, each with the parameter. */
  readonly namedLogs: [Use, Place][] = [];
  readonly writes: Write[] = [];
  readonly streams: [Place, StreamKind][] = [];
  /** Code that a translation may upset, depending on the text. */
  readonly dangers: Danger[] = [];
  /** The bytes that the memory at a place has, where that is known. */
  readonly capacities = new Map<Place, number>();
  /** For a pointer that was moved along its string, the pointer that it was. */
  readonly offsets = new Map<Place, Place>();
  /** The source of every string whose origin cannot be seen. */
  readonly input = this.add(GLOBAL);
  /** The labels that are read back from widgets, each with the function that does it. */
  readonly readBacks: [Place, string][] = [];
  /** The results of the lookups that the source has already. */
  readonly lookups: Place[] = [];
  /** Fields and global variables, which all code shares. */
  readonly storage = new Set<Place>();
  /** Variables and fields, but for those that are given a literal. Unseen code fills one that nothing flows into. */
  readonly unfilled = new Set<Place>();
  /** Places that get a constant that is no text. */
  readonly constants: Place[] = [];
  readonly lasting: Place[] = [];
  /** Places whose pointer is freed, so that it must not become a catalog's. */
  readonly freed: Place[] = [];
  /** Places that receive "", NULL or a value of unknown origin. */
  readonly blanks: Place[] = [];
  /** Places that a library looks up in the catalog itself. */
  readonly translatedByLibrary: Place[] = [];
  /** The fields that hold strings of their own, with their names. */
  readonly textFields = new Map<Place, InFile<{ name: string; start: number }>>();
  /** Texts that may come back from unseen code to be compared, so that only a display may translate them. */
  readonly lateWords = new Set<string>();
  private readonly cuts = new Map<Place, Set<Place>>();
  private readonly keys = new Map<Place, Place>();
  // An edge is its other end times two, plus one if it is a derivation.
  private readonly forwards = new Edges(0);
  private readonly backwards = new Edges(0);

  add(owner: number): Place {
    return this.owners.push(owner) - 1;
  }

  connect(from: Place, to: Place, isDerived = false): void {
    if (from === NOWHERE || to === NOWHERE || from === to) return;
    this.forwards.add(from, to * 2 + Number(isDerived));
    this.backwards.add(to, from * 2 + Number(isDerived));
  }

  /** The place of a map's keys or a pair's first halves. The values are in the place itself. */
  keysOf(place: Place): Place {
    if (place === NOWHERE) return NOWHERE;
    let keys = this.keys.get(place);
    if (keys === undefined) this.keys.set(place, (keys = this.add(GLOBAL)));
    return keys;
  }

  forEachEdge(
    place: Place,
    direction: 'forwards' | 'backwards',
    visit: (other: Place, isDerived: boolean) => void,
  ): void {
    this[direction].forEach(place, (edge) => {
      const other = edge >> 1;
      const isCut =
        this.cuts.size > 0 &&
        (direction === 'forwards' ? this.cuts.get(other)?.has(place) : this.cuts.get(place)?.has(other));
      if (!isCut) visit(other, (edge & 1) === 1);
    });
  }

  removeUses(unwanted: ReadonlySet<Use>): void {
    let kept = 0;
    for (const use of this.uses) if (!unwanted.has(use)) this.uses[kept++] = use;
    this.uses.length = kept;
  }

  hasSource(place: Place): boolean {
    return this.backwards.leaves(place);
  }

  disconnect(sources: readonly Place[], target: Place): void {
    this.cuts.set(target, new Set(sources));
  }

  /** The given places and all that they lead to. */
  reach(from: Iterable<Place>, direction: 'forwards' | 'backwards', throughDerivations: boolean): Set<Place> {
    const reached = new Set(from);
    reached.delete(NOWHERE);
    const visit = (other: Place, isDerived: boolean): void => {
      if (throughDerivations || !isDerived) reached.add(other);
    };
    for (const place of reached) this.forEachEdge(place, direction, visit);
    return reached;
  }
}
