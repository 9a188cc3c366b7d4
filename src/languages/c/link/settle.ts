// What can only be decided once every flow is known: where streams lead, what fits its buffer, and which lookups are safe.
import { NOWHERE, type Place, type Role, type Table } from '../../../flow/facts.ts';
import { isLogName } from '../../../judge/names/c.ts';
import type { CFacts, Routine, Statement } from '../outline.ts';
import type { FoundText, Network, Room, StreamKind } from './network.ts';
import { wordingOf } from './wording.ts';

const CROWD = 16;
const FEWEST_SENTENCES = 3;
const READABLE_SHARE = 0.6;

export function settleStreams(network: Network): void {
  const reachedBy = (kind: StreamKind): Set<Place> =>
    network.reach(
      network.streams.filter((stream) => stream[1] === kind).map(([place]) => place),
      'forwards',
      false,
    );
  const [output, errors, file, log, memory] = (['output', 'errors', 'file', 'log', 'memory'] as const).map(reachedBy);
  const rolesOf = (stream: Place, name: string): Role[] => {
    // Messages may be sent to a file instead of stderr, but what goes to a file or else to stdout is data.
    if (errors.has(stream)) return ['display'];
    if (output.has(stream)) return file.has(stream) ? ['display', 'data'] : ['display'];
    if (log.has(stream) || isLogName(name)) return ['log'];
    if (memory.has(stream) && !file.has(stream)) return [];
    return !file.has(stream) && /(\b|_)(err|tty|term|cons|std)/i.test(name) ? ['named-display'] : ['data'];
  };
  for (const { stream, streamName, ...write } of network.writes) {
    for (const role of rolesOf(stream, streamName))
      network.uses.push({
        ...write,
        role,
        name: role === 'data' ? `${write.name}, which may write to a file` : write.name,
      });
  }
}

/** What is printed only when debugging is a log, wherever its text was written. */
export function silenceDebugging(
  network: Network,
  debuggingRoutines: readonly Routine[],
  files: readonly CFacts[],
): void {
  const routines = new Set<Statement>(debuggingRoutines);
  const rangesIn = new Map(
    files.map((facts) => [
      facts,
      [
        ...facts.detail.debugRanges,
        ...facts.detail.statements.filter((statement): statement is Routine => routines.has(statement)),
      ],
    ]),
  );
  for (const use of network.uses) {
    const isShown = use.role === 'display' || use.role === 'named-display';
    if (isShown && rangesIn.get(use.facts)?.some(({ start, end }) => start < use.start && use.start < end))
      use.role = 'log';
  }
}

/**
 * All structs of a type share the places of their fields. A field that is filled from many sources, as the line of an
 * editor is, does not tell which of its uses one message meets. A sentence that is copied there counts as lost from sight.
 */
export function cutCrowdedFields(network: Network): void {
  const fillings = new Map<Place, number>();
  for (const place of network.blanks)
    if (network.textFields.has(place)) fillings.set(place, (fillings.get(place) ?? 0) + 1);
  const literalOrigins = network.reach(
    network.texts.map(({ place }) => place),
    'forwards',
    false,
  );
  const crowded: Place[] = [];
  for (const field of network.textFields.keys()) {
    const copies: Place[] = [];
    network.forEachEdge(field, 'backwards', (source) => literalOrigins.has(source) || copies.push(source));
    if (copies.length + (fillings.get(field) ?? 0) < CROWD) continue;
    crowded.push(...copies);
    network.disconnect(copies, field);
  }
  const lost = network.reach(crowded, 'backwards', true);
  const compared = [...network.dataWords].filter((word) => word.length > 3);
  for (const text of network.texts) {
    if (!lost.has(text.place)) continue;
    const word = compared.find(
      (other) => text.message === other || (other.includes(' ') && text.message.includes(other)),
    );
    if (word) text.held ??= `is copied into a field, and the program compares something with "${word}"`;
  }
}

/**
 * A text that is lost from sight may come back as the value that the program compares with an equal literal.
 * Returns the words for which that is so. Such a text is held unless a display can translate it.
 */
export function settleDataWords(network: Network): string[] {
  const reaching = (roles: Role[]): Set<Place> =>
    network.reach(
      network.uses.filter(({ role }) => roles.includes(role)).map(({ place }) => place),
      'backwards',
      true,
    );
  const [lost, shown] = [reaching(['unknown', 'named-display']), reaching(['display', 'translated'])];
  const texts = network.texts.filter(({ place, message }) => lost.has(place) && network.dataWords.has(message));
  for (const text of texts) {
    if (!shown.has(text.place))
      text.held ??= 'goes where it cannot be followed, and the program compares something with the same words';
  }
  return texts.map(({ message }) => message);
}

export function settleIdentities(network: Network): void {
  const seen = new Set<Place>();
  for (const comparison of network.identities) {
    const pending = [comparison.place];
    for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
      if (place === NOWHERE || seen.has(place)) continue;
      seen.add(place);
      if (network.spots.has(place) || !hasSource(network, place)) network.uses.push({ ...comparison, place });
      network.forEachEdge(place, 'backwards', (source, isDerived) => isDerived || pending.push(source));
    }
  }
}

function hasSource(network: Network, place: Place): boolean {
  let found = false;
  network.forEachEdge(place, 'backwards', () => (found = true));
  return found;
}

/** An unseen function that is nearly always given text for people in some argument shows that argument. */
export function inferDisplays(network: Network): void {
  const textAt = new Map([...network.texts, ...network.marked].map((text) => [text.place, text]));
  for (const uses of network.unseen.values()) {
    const messages = new Set(uses.flatMap(({ place }) => textAt.get(place)?.message ?? []));
    const readable = [...messages].filter((message) => /^(prose|title|phrase)$/.test(wordingOf(message)?.shape ?? ''));
    const sentences = readable.filter((message) => /\S\s+\S/.test(message));
    if (sentences.length >= FEWEST_SENTENCES && readable.length >= messages.size * READABLE_SHARE)
      for (const use of uses) use.role = 'named-display';
  }
}

/** In a column of a table that has sentences and titles, the single words are titles too. */
export function judgeColumns(network: Network): void {
  const columns = new Map<Table, Map<string | undefined, FoundText[]>>();
  for (const text of network.texts) {
    if (!text.table) continue;
    const table = columns.get(text.table) ?? new Map<string | undefined, FoundText[]>();
    columns.set(text.table, table.set(text.name, table.get(text.name) ?? []));
    table.get(text.name)?.push(text);
  }
  for (const column of [...columns.values()].flatMap((table) => [...table.values()])) {
    const titles = column.filter(({ shape }) => shape === 'title');
    const sentences = column.filter(({ shape }) => shape === 'prose');
    if (sentences.length === 0 || titles.length + sentences.length < column.length * READABLE_SHARE) continue;
    for (const title of titles) title.bias = (title.bias ?? 0) + 0.5;
  }
}

export function holdWhatMayNotFit(network: Network): void {
  const tightest = new Map<Place, Room>();
  for (const room of network.rooms.toSorted((a, b) => a.longest - b.longest)) {
    const pending = tightest.has(room.place) ? [] : [room.place];
    if (pending.length > 0) tightest.set(room.place, room);
    for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
      network.forEachEdge(place, 'backwards', (source) => {
        if (tightest.has(source)) return;
        tightest.set(source, room);
        pending.push(source);
      });
    }
  }
  const translatedByLibrary = network.reach(network.translatedByLibrary, 'backwards', false);
  for (const text of network.texts) {
    const room = tightest.get(text.place);
    if (room && Buffer.byteLength(text.message) > room.longest) text.held ??= room.reason;
    if (text.isArray && !translatedByLibrary.has(text.place))
      text.held ??= 'initialises an array, whose size is that of the English; make it a `const char *`';
  }
}

export function settleSpots(network: Network): void {
  for (const place of network.reach(network.freed, 'backwards', false)) {
    const spot = network.spots.get(place);
    if (spot) spot.isDropped = true;
  }
  const mayBeBlank = network.reach(network.blanks, 'forwards', false);
  for (const spot of network.spots.values()) {
    // The generated `_()` copes with "" and NULL itself. Any other needs a test, which evaluates the expression again.
    if (spot.facts.detail.flavour === 'generated' || !mayBeBlank.has(spot.place)) continue;
    if (spot.isPure && spot.style !== 'view') spot.style += ' guarded';
    else spot.isDropped = true;
  }
}
