// What can only be decided once every flow is known: where streams lead, what fits its buffer, and which
// lookups are safe.
import type { Place, Role } from '../../../flow/facts.ts';
import { isLogName } from '../../../judge/names.ts';
import type { CFacts, Routine, Statement } from '../outline.ts';
import { addHazard, type Network, type StreamKind, type Write } from './network.ts';
import type { Linker } from './context.ts';
import { PRINTS } from './hazards/read-back.ts';
import { isText } from './types.ts';

const STREAM_KINDS: readonly StreamKind[] = ['output', 'errors', 'file', 'log', 'memory', 'socket'];
const FOR_MESSAGES = /log|err|msg|message|diag|warn|status|report|out/i;
const WHOLE_SENTENCE = /^\s*\p{Lu}\p{Ll}* [^]*[.!?]\s*$/u;
const CROWD = 16;

export function settleStreams(network: Network): void {
  const reachedBy = (kind: StreamKind): Set<Place> =>
    network.reach(
      network.streams.filter((stream) => stream[1] === kind).map(([place]) => place),
      'forwards',
      false,
    );
  const [output, errors, file, log, memory, socket] = STREAM_KINDS.map(reachedBy);
  const rolesOf = ({ stream, streamName, isDescriptor }: Write): (Role | 'file')[] => {
    // Messages may be sent to a file instead of stderr, but what goes to a file or else to stdout is data.
    if (errors.has(stream))
      return file.has(stream) && !FOR_MESSAGES.test(streamName) ? ['display', 'file'] : ['display'];
    if (output.has(stream)) return file.has(stream) ? ['display', 'file'] : ['display'];
    if (log.has(stream) || isLogName(streamName)) return ['log'];
    // At the other end of a socket there may be a person or a program.
    if (socket.has(stream)) return file.has(stream) ? ['unknown', 'file'] : ['unknown'];
    if (file.has(stream)) return ['file'];
    if (memory.has(stream)) return [];
    if (/(\b|_)(err|tty|term|cons|std)/i.test(streamName)) return ['named-display'];
    return isDescriptor && !/pipe|file/i.test(streamName) ? ['unknown'] : ['file'];
  };
  const messages = new Map([...network.texts, ...network.marked].map(({ place, message }) => [place, message]));
  // A peer that is sent nothing but whole sentences is a person.
  const getsOnlySentences = (place: Place): boolean => {
    const sent = [...network.reach([place], 'backwards', true)].flatMap((source) => messages.get(source) ?? []);
    return sent.length > 1 && sent.every((message) => WHOLE_SENTENCE.test(message));
  };
  for (const write of network.writes) {
    const { facts, place, start, name, streamName: variable } = write;
    for (const role of rolesOf(write)) {
      if (role === 'unknown' && getsOnlySentences(place))
        network.uses.push({ facts, place, start, name, role: 'named-display' });
      else if (role !== 'file') network.uses.push({ facts, place, start, name, role });
      else
        network.dangers.push({
          facts,
          place,
          start,
          name: `${name}, which may write to a file`,
          variable,
          about: { kind: role },
        });
    }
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
 * editor is, does not tell which of its uses one message meets. A sentence that is copied there counts as lost from
 * sight.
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
  for (const [field, { name, facts, start }] of network.textFields) {
    const copies: Place[] = [];
    network.forEachEdge(field, 'backwards', (source) => {
      if (source !== network.input && !literalOrigins.has(source)) copies.push(source);
    });
    if (copies.length + (fillings.get(field) ?? 0) < CROWD) continue;
    network.disconnect(copies, field);
    network.connect(network.input, field);
    for (const place of copies) network.uses.push({ facts, place, start, name, role: 'unknown' });
  }
}

export function holdArrays(network: Network): void {
  const translatedByLibrary = network.reach(network.translatedByLibrary, 'backwards', false);
  for (const text of network.texts) {
    if (!text.isArray || translatedByLibrary.has(text.place)) continue;
    const reason = 'initialises an array, whose size is that of the English; make it a `const char *`';
    addHazard(text, { file: text.facts.file, start: text.start, name: text.name ?? text.within ?? '', reason });
  }
}

export function settleSpots(network: Network): void {
  for (const place of network.reach(network.freed, 'backwards', false)) {
    const spot = network.spots.get(place);
    if (spot) spot.isDropped = true;
  }
  const mayBeBlank = network.reach([...network.blanks, network.input], 'forwards', false);
  for (const spot of network.spots.values()) {
    // The generated `_()` copes with "" and NULL itself. Any other needs a test, which evaluates the expression again.
    if (spot.facts.detail.flavour === 'generated' || !mayBeBlank.has(spot.place)) continue;
    if (spot.isPure && spot.style !== 'view') spot.style += ' guarded';
    else spot.isDropped = true;
  }
}

/** A function that compares its arguments may print one when the other is null. That is a remark for its developers. */
export function silenceComplaints({ network, callees }: Linker): void {
  const compared = new Set(network.dangers.flatMap(({ about, place }) => (about.kind === 'match' ? place : [])));
  for (const [{ complaints }, { id, parameters }] of callees) {
    for (const { place, name, type } of complaints ? parameters : []) {
      if (!isText(type)) continue;
      const inside = new Set([place]);
      for (const from of inside)
        network.forEachEdge(from, 'forwards', (next) => network.owners[next] === id && inside.add(next));
      if (![...inside].some((other) => compared.has(other))) continue;
      network.forEachEdge(place, 'forwards', (next) => {
        const spot = network.spots.get(next);
        if (!spot || !complaints?.some(({ start, end }) => start <= spot.start && spot.end <= end)) return;
        network.disconnect([place], next);
        network.uses.push({
          facts: spot.facts,
          place,
          start: spot.start,
          role: 'log',
          name: `a complaint about ${name}`,
        });
      });
    }
  }
}

/** A function that is called a log, and writes to a window, speaks to the user. */
export function refuteLogNames(network: Network): void {
  const inWindows = network.uses.filter(({ role, name }) => role === 'display' && !PRINTS.test(name));
  const shown = network.reach(
    inWindows.map(({ place }) => place),
    'backwards',
    true,
  );
  const sinks = new Set(network.namedLogs.flatMap(([use, parameter]) => (shown.has(parameter) ? use : [])));
  network.removeUses(sinks);
}
