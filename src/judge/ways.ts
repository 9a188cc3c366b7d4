// Finds the channels that each text passes, and the nearest one that tells its readers apart.
import { addToGroup } from '../base/groups.ts';
import { anyOf } from '../base/regexps.ts';
import type { FileFacts, Handover, Role, Text } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import type { Node } from '../flow/graph.ts';

/** A handover, in the whole program. */
export interface Stop extends Omit<Handover, 'place' | 'end'> {
  facts: FileFacts;
  node: Node;
}

/** A text and its way. Marked ones count too, so that marking a text does not change how its neighbours are judged. */
export interface Subject {
  /** Absent for one that is marked already. */
  text?: Text;
  message: string;
  facts: FileFacts;
  node: Node;
  start: number;
  within?: string;
  /** What only passes it on to `main`, as `sprintf` does. */
  via?: Stop;
  main?: Stop;
  /** The next channels, nearest first. */
  beyond: Stop[];
}

const MOST_ENCLOSING = 4;
const MOST_BEYOND = 3;
const MOST_NODES = 300;
const MOST_STOPS_AT_A_NODE = 8;
/** Functions that build, copy or measure a string for any reader. */
const CONDUIT = anyOf(
  [
    /^\.\?$/, // a callee with no name
    /(s|sn|dup_|^t)w?printf(_s)?$/,
    /str[a-z]?(cpy|cat|dup|len)|dup$|concat|(^|_)free$/,
    /(^|[.:])(fmt|format|[wqu]?string|qstringliteral|arg|from(utf8|latin1)|transcode|escape|trim)$/,
  ],
  'i',
);

export class Ways {
  readonly subjects: Subject[] = [];
  private readonly byChannel = new Map<string, Stop[]>();
  /** The arguments that fill the placeholders of a message, by the function. */
  private readonly echoedBy = new Map<string, Stop[]>();
  private readonly stopsAt = new Map<Node, Stop[]>();
  private readonly conduits = new Map<string, boolean>();
  private readonly flow: Flow;

  constructor(flow: Flow) {
    this.flow = flow;
    const enclosing = new Map<Subject, Stop[]>();
    for (const facts of flow.graph.files) this.readFile(facts, enclosing);
    for (const { node, role, name, facts, start } of flow.ends) {
      if (this.stopsAt.has(node) || role === 'translated' || role === 'slot') continue;
      this.add({ kind: 'argument', channel: name, owner: name, facts, node, start });
    }
    for (const subject of this.subjects) this.trace(subject, enclosing.get(subject) ?? []);
  }

  /** Those that a text can reach. */
  stopsOf(channel: string): Stop[] {
    return this.byChannel.get(channel) ?? [];
  }

  /** The stops of a channel, and those of the values that fill its formats. */
  stopsWithValues({ channel, owner }: Stop): Stop[] {
    const values = / to \w+$/.test(channel) ? [] : (this.echoedBy.get(owner) ?? []);
    return [...this.stopsOf(channel), ...values];
  }

  /** The stops on the way from a node to the nearest end of a role. */
  stopsAlong(node: Node, role: Role): Stop[] {
    const stops: Stop[] = [];
    for (let at: Node | undefined = node; at !== undefined; at = this.flow.route(at, role)?.next) {
      stops.push(...(this.stopsAt.get(at) ?? []));
    }
    return stops;
  }

  private readFile(facts: FileFacts, enclosing: Map<Subject, Stop[]>): void {
    const nodeOf = this.flow.graph.numbering(facts);
    const subjects: Subject[] = [];
    for (const found of [...facts.texts, ...facts.marked]) {
      const { message, place, start, within } = found;
      const text = 'form' in found ? found : undefined;
      if (!message || text?.verdict) continue;
      subjects.push({
        text,
        message,
        facts,
        node: nodeOf(place),
        start,
        within,
        via: undefined,
        main: undefined,
        beyond: [],
      });
    }
    subjects.sort((a, b) => a.start - b.start);
    for (const subject of subjects) this.subjects.push(subject);

    for (const handover of facts.handovers) {
      const { place, start, end, within } = handover;
      const node = nodeOf(place);
      const first = firstFrom(subjects, start);
      const isReached = this.flow.carriesText.has(node);
      if (!isReached && !(subjects[first]?.start < end)) continue;
      const stop: Stop = Object.assign({ facts, node }, handover);
      if (isReached) this.add(stop);
      for (let index = first; subjects[index]?.start < end; index++) {
        const subject = subjects[index];
        if (subject.within === within && (enclosing.get(subject)?.length ?? 0) < MOST_ENCLOSING)
          addToGroup(enclosing, subject, stop);
      }
    }
  }

  private add(stop: Stop): void {
    addToGroup(this.byChannel, stop.channel, stop);
    if (stop.fills) addToGroup(this.echoedBy, stop.owner, stop);
    if ((this.stopsAt.get(stop.node)?.length ?? 0) < MOST_STOPS_AT_A_NODE) addToGroup(this.stopsAt, stop.node, stop);
  }

  private trace(subject: Subject, enclosing: Stop[]): void {
    const { local, distant } = this.reachedBy(subject, enclosing);
    // A buffer is used many times, and what follows the text says most about it.
    const later = local.filter((stop) => !enclosing.includes(stop)).sort((a, b) => a.start - b.start);
    // A JSX child or an assignment has no handover, and is nearer than the call round its element.
    const direct = distant.filter(({ node }) => node === subject.node && !enclosing.some((stop) => stop.node === node));
    const way = [...direct, ...enclosing, ...later, ...distant];
    const [first] = way;
    const goesOn =
      local.some(({ node }) => node !== first.node) ||
      (enclosing[1]?.node === subject.node && enclosing[1].start < first.start);
    const isPassedOn = first?.kind === 'argument' && enclosing[0] === first && goesOn;
    const telling = way.filter((stop) => !(stop === first && isPassedOn) && !this.isConduit(stop));
    subject.main = telling[0] ?? first;
    if (subject.main !== first) subject.via = first;
    for (const stop of telling) {
      const isNew =
        stop.channel !== subject.main.channel && !subject.beyond.some(({ channel }) => channel === stop.channel);
      if (isNew && subject.beyond.length < MOST_BEYOND) subject.beyond.push(stop);
    }
  }

  /** The stops that the flow leads to: those further on in the text's own function, and the nearest few elsewhere. */
  private reachedBy({ node, facts, within, start }: Subject, enclosing: Stop[]): { local: Stop[]; distant: Stop[] } {
    const local: Stop[] = [];
    const distant: Stop[] = [];
    const reached = new Set([node]);
    const follow = (next: Node): void => void (reached.size < MOST_NODES && reached.add(next));
    for (const at of reached) {
      let isDistant = false;
      for (const stop of this.stopsAt.get(at) ?? []) {
        const isLocal = stop.facts === facts && within !== undefined && stop.within === within;
        if (isLocal && (stop.start >= start || enclosing.includes(stop))) local.push(stop);
        else if (!isLocal && distant.length <= MOST_BEYOND * 2) distant.push(stop);
        isDistant ||= !isLocal;
      }
      if (isDistant && distant.length > MOST_BEYOND) continue;
      this.flow.graph.flows.forEach(at, follow);
      this.flow.graph.derivations.forEach(at, follow);
    }
    return { local, distant };
  }

  private isConduit({ kind, owner }: Stop): boolean {
    if (kind !== 'argument') return kind === 'variable' || (kind === 'element' && owner === '');
    let isConduit = this.conduits.get(owner);
    if (isConduit === undefined) this.conduits.set(owner, (isConduit = CONDUIT.test(owner)));
    return isConduit;
  }
}

function firstFrom(sorted: readonly Subject[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
