// Finds which texts arrive at each of some places, and how. Texts that share their whole way are followed together.
import { addToGroup, groupBy } from '../../../../base/groups.ts';
import type { Place } from '../../../../flow/facts.ts';
import type { FoundText, Network } from '../network.ts';
import { phraseOf, type Phrase } from './phrases.ts';

/** The text has been copied into another string. */
export const CHANGED = 1;
/** The text has been in a field or a global variable, where its way may have been mixed up with another's. */
export const SHARED = 2;
/** The text has been in two of them. */
export const FAR = 4;
/** The text has passed a place that mostly sentences are handed to, so from there on it is a part of a message. */
export const TOLD = 8;
const WAYS = 16;

const [LEADS_TO_GOAL, IS_GOAL, IS_STORAGE, IS_HUB, IS_LOOKUP] = [1, 2, 4, 8, 16];
/** So many sentences make a hub of a place, if they are most of its texts. */
const FEWEST_AT_HUB = 10;

const BUILDS_ANYTHING = /sn?printf$|strdup|str[nl]?c(py|at)$|concat$/;
/** A channel is one of sentences if it has this many, and they are this share of its texts. */
const FEWEST_SENTENCES = 3;
const SHARE_OF_SENTENCES = 0.3;

export interface Traveller extends Phrase {
  place: Place;
  message: string;
  /** Absent where the source has marked it already. */
  text?: FoundText;
  /** A sentence, or a shorter text in a channel of sentences. */
  isMessage: boolean;
  isAmongSentences: boolean;
  /** It also goes to a display, a log, or code that cannot be seen. */
  isShown: boolean;
  /** The function that it stands in. */
  routine?: string;
  /** How many dangers have touched it. */
  useCount: number;
}

export interface Party {
  members: Traveller[];
  sentenceCount: number;
}

export interface Arrival {
  party: Party;
  /** The flags above, as far as they hold for every way there. */
  way: number;
}

export function findTravellers(network: Network, shown: ReadonlySet<Place>): Traveller[] {
  const travellers: Traveller[] = [];
  const add = (place: Place, message: string, routine: string | undefined, text?: FoundText): void => {
    const { key, pieces, hasValues, isSentence, isProse } = phraseOf(message);
    const [isMessage, isAmongSentences, isShown] = [isSentence, false, shown.has(place)];
    travellers.push({
      key,
      pieces,
      hasValues,
      isSentence,
      isProse,
      place,
      message,
      text,
      isMessage,
      isAmongSentences,
      isShown,
      routine,
      useCount: 0,
    });
  };
  for (const text of network.texts) add(text.place, text.message, text.within, text);
  for (const { place, message, within } of network.marked) if (message) add(place, message, within);

  const channels = new Map<Place, string>(travellers.map(({ place }) => [place, '']));
  for (const [{ file }, { place, kind, channel, owner }] of network.handovers)
    if (channels.has(place) && !BUILDS_ANYTHING.test(owner))
      channels.set(place, kind === 'variable' ? `${file} ${channel}` : channel);
  for (const [channel, members] of groupBy(travellers, ({ place }) => channels.get(place))) {
    const count = countSentences(members);
    if (!channel || count < FEWEST_SENTENCES || count < members.length * SHARE_OF_SENTENCES) continue;
    for (const member of members) member.isMessage = member.isAmongSentences = true;
  }
  return travellers;
}

function countSentences(travellers: readonly Traveller[]): number {
  return travellers.reduce((count, { isSentence }) => count + Number(isSentence), 0);
}

export class Arrivals {
  private readonly network: Network;
  private readonly marks: Uint8Array;
  /** Pairs of a party's index and its way, as one number. */
  private readonly arrived = new Map<Place, number[]>();
  private readonly parties: Party[] = [];
  /** For the search under way: one more than the way to each place, or 0. */
  private readonly ways: Uint8Array;

  constructor(network: Network, travellers: readonly Traveller[], goals: ReadonlySet<Place>) {
    this.network = network;
    this.marks = new Uint8Array(network.owners.length);
    for (const place of network.reach(goals, 'backwards', true)) this.marks[place] = LEADS_TO_GOAL;
    for (const place of goals) this.marks[place] |= IS_GOAL;
    for (const place of network.storage) if (this.marks[place]) this.marks[place] |= IS_STORAGE;
    this.ways = new Uint8Array(network.owners.length);
    for (const place of network.lookups) if (this.marks[place]) this.marks[place] |= IS_LOOKUP;
    const onTheWay = travellers.filter(({ place }) => this.marks[place]);
    this.markHubs(onTheWay);
    for (const [fork, members] of groupBy(onTheWay, ({ place }) => this.firstFork(place))) {
      const index = this.parties.push({ members, sentenceCount: countSentences(members) }) - 1;
      this.search(Math.floor(fork / WAYS), fork % WAYS, 0, (place, way) => {
        if (this.marks[place] & IS_GOAL) addToGroup(this.arrived, place, index * WAYS + way);
      });
    }
  }

  at(goal: Place): Arrival[] {
    return (this.arrived.get(goal) ?? []).map((entry) => ({
      party: this.parties[Math.floor(entry / WAYS)],
      way: entry % WAYS,
    }));
  }

  reaches(goal: Place): boolean {
    return this.arrived.has(goal);
  }

  goalsFrom(place: Place): Set<Place> {
    const goals = new Set<Place>();
    this.search(place, 0, 0, (other) => this.marks[other] & IS_GOAL && goals.add(other));
    return goals;
  }

  /** Only what is handed on directly counts, as the texts in a shared variable go everywhere. */
  private markHubs(travellers: readonly Traveller[]): void {
    const [sentences, others] = [new Int32Array(this.marks.length), new Int32Array(this.marks.length)];
    const byNext = new Map<Place, Traveller[]>();
    for (const traveller of travellers) {
      this.network.forEachEdge(traveller.place, 'forwards', (next) => {
        if (this.marks[next] && !(this.marks[next] & IS_STORAGE)) addToGroup(byNext, next, traveller);
      });
    }
    for (const [next, members] of byNext) {
      const count = members.filter(({ isProse }) => isProse).length;
      this.search(next, 0, IS_STORAGE, (place) => {
        sentences[place] += count;
        others[place] += members.length - count;
      });
    }
    sentences.forEach((count, place) => {
      if (count >= FEWEST_AT_HUB && count > others[place]) this.marks[place] |= IS_HUB;
    });
  }

  private step(way: number, to: Place, isDerived: boolean): number {
    const stored = (this.marks[to] & IS_STORAGE) === 0 ? 0 : way & SHARED ? FAR : SHARED;
    return (
      way | (isDerived && !(this.marks[to] & IS_LOOKUP) ? CHANGED : 0) | stored | (this.marks[to] & IS_HUB ? TOLD : 0)
    );
  }

  /** The first place with a goal or a choice of ways, and the way there. Every place on a circle would be a choice. */
  private firstFork(start: Place): number {
    let [place, way] = [start, 0];
    while (!(this.marks[place] & IS_GOAL)) {
      let [next, nextWay, isFork] = [-1, way, false];
      this.network.forEachEdge(place, 'forwards', (other, isDerived) => {
        if (!this.marks[other]) return;
        isFork ||= next >= 0 && (next !== other || nextWay !== this.step(way, other, isDerived));
        [next, nextWay] = [other, this.step(way, other, isDerived)];
      });
      if (isFork) break;
      [place, way] = [next, nextWay];
    }
    return place * WAYS + way;
  }

  private search(start: Place, firstWay: number, barred: number, arrive: (place: Place, way: number) => void): void {
    const { ways } = this;
    const pending = [start];
    ways[start] = firstWay + 1;
    let way = 0;
    const visit = (next: Place, isDerived: boolean): void => {
      if (!this.marks[next] || this.marks[next] & barred) return;
      const best = this.step(way, next, isDerived) & (ways[next] === 0 ? WAYS - 1 : ways[next] - 1);
      if (best + 1 !== ways[next]) pending.push(next);
      ways[next] = best + 1;
    };
    for (const place of pending) {
      way = ways[place] - 1;
      this.network.forEachEdge(place, 'forwards', visit);
    }
    for (const place of pending) {
      if (ways[place] > 0) arrive(place, ways[place] - 1);
      ways[place] = 0;
    }
  }
}
