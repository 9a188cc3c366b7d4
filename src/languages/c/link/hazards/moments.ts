// The moments at which no lookup may run: before `main` has chosen a language, and inside a signal handler.
import { LOAD_TIME, NOWHERE, type Place } from '../../../../flow/facts.ts';
import type { Routine } from '../../outline.ts';
import type { Site } from '../arguments.ts';
import type { Context, Linker, Value } from '../context.ts';
import { addHazard } from '../network.ts';
import type { Callee } from '../summaries.ts';

const HANDLER_FIELD = /^sa_(handler|sigaction)$/;
const INSTALLS_HANDLER = /^(std::|::)?(bsd_|sysv_)?(signal|sigset)$/;
/** These call back from their main loop, where anything may run. */
const DEFERS_SIGNAL = /^(g|uv|ev|event|evsignal|sd|wl)_/;
/** A handler that leads to more functions than this runs a good part of the program, and is not safe as it is. */
const MOST_IN_HANDLER = 12;
const CONSTRUCTOR = String.raw`__attribute__\s*\(\(\s*(?:__)?constructor[^)]*\)+`;
const RUNS_BEFORE_MAIN = new RegExp(
  String.raw`${CONSTRUCTOR}[\w\s*]*?(\w+)\s*\(|(\w+)\s*\([^()]*\)\s*${CONSTRUCTOR}`,
  'g',
);

/** Gives back the value that a field gets. */
export function noteHandler(field: string | undefined, value: Value, at: Context): Value {
  if (field && value.place !== NOWHERE && HANDLER_FIELD.test(field)) at.linker.handlerPlaces.add(value.place);
  return value;
}

export function noteInstaller({ name, given }: Site, values: readonly Value[], at: Context): void {
  const namesSignal = given.some((argument) => argument.kind === 'name' && /^SIG[A-Z\d]+$/.test(argument.name));
  if (INSTALLS_HANDLER.test(name) || (namesSignal && !DEFERS_SIGNAL.test(name)))
    for (const { place } of values) at.linker.handlerPlaces.add(place);
}

export function mayHandleSignals({ returns, parameters }: Routine): boolean {
  const isOfNumber = parameters.length === 0 || parameters[0].type.name === 'int';
  return isOfNumber && parameters.length !== 2 && parameters.length <= 3 && !returns.of;
}

function calledFrom(roots: Iterable<Callee>): Set<Callee> {
  const reached = new Set(roots);
  for (const { calls } of reached) for (const { callee } of calls) reached.add(callee);
  return reached;
}

/** Those of some functions that nothing else calls. */
function calledOnlyThere(roots: ReadonlySet<Callee>, reached: ReadonlySet<Callee>, linker: Linker): Set<Callee> {
  const others = [...linker.callees].filter(([{ end }, callee]) => end > 0 && !reached.has(callee));
  const shared = calledFrom(others.map(([, callee]) => callee));
  return new Set(
    [...reached].filter((callee) => !shared.has(callee) || (roots.has(callee) && linker.handlers.has(callee))),
  );
}

/** gettext takes a lock and allocates memory, so a signal that interrupts either would hang the program. */
export function holdInSignalHandlers(linker: Linker): void {
  const { network, callees, handlers } = linker;
  const handlerOf = new Map<number, [Routine, Callee]>();
  const withoutLookups = new Set<number>();
  for (const [routine, handler] of callees) {
    if (!handlers.has(handler)) continue;
    const reached = calledFrom([handler]);
    const isSmall = reached.size <= MOST_IN_HANDLER;
    // What the rest of the program calls too keeps its own texts, unless the handler calls it directly.
    const near = isSmall ? handler.calls.map(({ callee }) => callee) : [];
    const own = [...calledOnlyThere(new Set([handler]), reached, linker), ...near];
    for (const { id } of own) handlerOf.set(id, [routine, handler]);
    for (const { id } of isSmall ? reached : own) withoutLookups.add(id);
  }
  for (const spot of network.spots.values()) if (withoutLookups.has(network.owners[spot.place])) spot.isDropped = true;
  for (const text of network.texts) {
    const [routine, handler] = handlerOf.get(network.owners[text.place]) ?? [];
    if (!routine || text.owner === LOAD_TIME) continue;
    const name = routine.name || 'a lambda';
    const reason = `would be looked up in the signal handler ${name}, where gettext is not safe`;
    addHazard(text, { file: handler?.file ?? text.facts.file, start: routine.start, name, reason });
  }
}

/** What static initialisers call keeps its texts in English, for a lookup where they are shown. */
export function deferBeforeMain(linker: Linker): void {
  const { network, early } = linker;
  for (const callee of markedAsConstructors(linker)) early.add(callee);
  if (early.size === 0) return;
  const reached = calledFrom(early);
  const idsOf = (some: Iterable<Callee>): Set<number> => new Set([...some].map(({ id }) => id));
  const [sometimes, always] = [idsOf(reached), idsOf(calledOnlyThere(early, reached, linker))];
  // Of a function that also runs later, only what the initialiser itself calls for is kept.
  const direct = idsOf(early);
  const stored = network.reach(network.storage, 'backwards', true);
  const isEarly = (place: Place): boolean =>
    always.has(network.owners[place]) || (direct.has(network.owners[place]) && stored.has(place));
  for (const text of network.texts) {
    if (!isEarly(text.place)) continue;
    text.owner = LOAD_TIME;
    network.lasting.push(text.place);
  }
  const constants = network.texts.filter(({ owner }) => owner === LOAD_TIME).map(({ place }) => place);
  const handedOver = new Set(constants);
  for (const place of handedOver)
    network.forEachEdge(place, 'forwards', (next) => network.storage.has(next) || handedOver.add(next));
  for (const spot of network.spots.values()) {
    const isPassed = sometimes.has(network.owners[spot.place]) && handedOver.has(spot.place) && stored.has(spot.place);
    if (isPassed || isEarly(spot.place)) spot.isDropped = true;
  }
}

function markedAsConstructors({ sources, symbols, callees }: Linker): Callee[] {
  return [...sources.values()]
    .filter(({ text }) => text.includes('constructor'))
    .flatMap(({ file, text }) =>
      [...text.matchAll(RUNS_BEFORE_MAIN)]
        .flatMap(([, after, before]) => symbols.functions(after ?? before, undefined, file))
        .flatMap(({ routine }) => callees.get(routine) ?? []),
    );
}
