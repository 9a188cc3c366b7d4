// From the outlines of all files to their facts.
import { emptyFacts, NOWHERE, type Place } from '../../../flow/facts.ts';
import { Libraries } from '../../../libraries/c/index.ts';
import { applyIgnoreComments } from '../../ignore-comments.ts';
import type { Program } from '../../../changes/language.ts';
import { markersOf } from '../../../libraries/markers.ts';
import type { CFacts, Routine } from '../outline.ts';
import { chooseFlavours } from '../write/headers.ts';
import { amend, copy, NOTHING, type Context, type Linker } from './context.ts';
import { moveComparisonsToCallers } from './hazards/comparers.ts';
import { settleDangers } from './hazards/dangers.ts';
import { Index } from './declarations.ts';
import { lowerLeftovers } from './leftovers.ts';
import { holdMenuPaths } from './hazards/menu-paths.ts';
import { deferBeforeMain, holdInSignalHandlers } from './hazards/moments.ts';
import { settleRooms } from './hazards/rooms.ts';
import { resolveIndirectCalls } from './indirect.ts';
import { GLOBAL, Network } from './network.ts';
import {
  cutCrowdedFields,
  holdArrays,
  refuteLogNames,
  settleSpots,
  settleStreams,
  silenceComplaints,
  silenceDebugging,
} from './settle.ts';
import { calleeOf, lowerStatements } from './statements.ts';
import { connectCalls, findDebuggingFunctions } from './summaries.ts';
import { Symbols } from './symbols.ts';
import { lowerOverrides } from './toolkits/index.ts';

const UNREAD = 'this code could not be parsed, so its texts are held and what it does with others is not known';
const SYSTEM_SIZES: [string, number][] = [
  ['BUFSIZ', 1024],
  ['PATH_MAX', 1024],
  ['MAXPATHLEN', 1024],
  ['LINE_MAX', 2048],
  ['NAME_MAX', 255],
];

export function link(program: Program<CFacts>): void {
  const { files, config, sources } = program;
  if (files.length === 0) return;
  const foreignNames = chooseFlavours(program);
  const network = new Network();
  const libraries = new Libraries(config, [
    ...new Set(files.flatMap(({ detail }) => detail.includes.map(({ header }) => header))),
  ]);
  const linker: Linker = {
    network,
    libraries,
    sources,
    symbols: new Symbols(files, network, libraries),
    markers: new Map([
      ...[...markersOf(config)].filter(([name]) => !foreignNames.includes(name)),
      ['wxTRANSLATE', { message: 0, deferred: true }],
      ['wxGetTranslation', { message: 0 }],
    ]),
    callees: new Map(),
    addresses: new Index(),
    indirectCalls: [],
    macroValues: new Map(),
    expanded: new Set(),
    constants: new Map(SYSTEM_SIZES),
    exceptions: network.add(GLOBAL),
    handlerPlaces: new Set(),
    handlers: new Set(),
    early: new Set(),
    memory: { fillings: [], unbounded: new Set() },
  };
  const contexts = files.map((facts) => fileContext(facts, linker));
  for (const at of contexts) lowerStatements(at.facts.detail.statements, at);
  lowerLeftovers(contexts);
  for (const at of contexts) lowerOverrides(at);
  resolveIndirectCalls(linker);
  silenceComplaints(linker);
  connectCalls(network, linker.callees.values());
  // Code that cannot be seen may call a function that has no callers, or whose address is taken.
  for (const callee of linker.callees.values()) {
    if (callee.isCalled && !linker.addresses.has(callee)) continue;
    for (const { place } of callee.parameters) copy(NOTHING, place, contexts[0]);
  }
  copy(NOTHING, linker.exceptions, contexts[0]);
  const debugging = findDebuggingFunctions([...linker.callees.values()]);
  for (const text of network.texts) if (debugging.has(network.owners[text.place])) text.clue = 'debugging';
  moveComparisonsToCallers(linker);
  settleStreams(network);
  silenceDebugging(
    network,
    [...linker.callees].filter(([, { id }]) => debugging.has(id)).map(([routine]) => routine),
    files,
  );
  cutCrowdedFields(network);
  refuteLogNames(network);
  holdInSignalHandlers(linker);
  deferBeforeMain(linker);
  settleRooms(linker);
  settleDangers(network);
  holdArrays(network);
  holdMenuPaths(network);
  settleSpots(network);
  emit(network, program);
  files[0].dataWords = [...network.lateWords];
}

function fileContext(facts: CFacts, linker: Linker): Context {
  const topLevel: Routine = {
    kind: 'routine',
    name: '',
    start: 0,
    end: 0,
    returns: { name: 'void' },
    parameters: [],
    isVariadic: false,
  };
  return amend(
    { linker, facts, file: facts.file, callee: calleeOf(topLevel, linker), scope: { variables: new Map() } },
    {},
  );
}

/**
 * Hands on the part of the network that texts can reach. The first file gets its flows, and the others share its
 * places.
 */
function emit(network: Network, { files, sources }: Program<CFacts>): void {
  const texts = network.texts.filter(({ isMarked }) => !isMarked);
  const reached = network.reach(
    [...texts, ...network.marked].map(({ place }) => place),
    'forwards',
    true,
  );
  const numbers = new Map([...reached].map((place, number) => [place, number]));
  for (const facts of files) Object.assign(facts, emptyFacts(facts.file, 'c', facts.detail));
  const [home] = files;
  home.placeCount = numbers.size;
  home.lasting = network.lasting.flatMap((place) => numbers.get(place) ?? []);
  home.foreign = [...network.reach([network.input], 'forwards', true)].flatMap((place) => numbers.get(place) ?? []);
  for (const [place, number] of numbers) {
    network.forEachEdge(place, 'forwards', (target, isDerived) =>
      (isDerived ? home.derivations : home.flows).push(number, numbers.get(target) as number),
    );
  }
  const names = new Array<string>(numbers.size);
  const localPlaces = new Map(files.map((facts) => [facts, new Map<number, Place>()]));
  const placeIn = (facts: CFacts, place: Place): Place => {
    const number = numbers.get(place) ?? NOWHERE;
    if (facts === home) return number;
    const known = localPlaces.get(facts) as Map<number, Place>;
    if (!known.has(number)) {
      if (!names[number]) home.shared.push([number, (names[number] = String(number))]);
      facts.shared.push([facts.placeCount, names[number]]);
      known.set(number, facts.placeCount++);
    }
    return known.get(number) as Place;
  };

  const shown = network.reach(
    network.uses.filter(({ role }) => /display|translated/.test(role)).map(({ place }) => place),
    'backwards',
    true,
  );
  for (const { facts, place, shape, held, hazards } of texts)
    facts.detail.showsText ||= shown.has(place) && shape !== 'identifier' && !held && !hazards;
  for (const { facts, ...text } of texts) facts.texts.push({ ...text, place: placeIn(facts, text.place) });
  for (const { facts, ...marked } of network.marked)
    facts.marked.push({ ...marked, place: placeIn(facts, marked.place) });
  for (const { facts, place, role, name, start } of network.uses)
    if (reached.has(place)) facts.uses.push({ place: placeIn(facts, place), role, name, start });
  for (const [facts, handover] of network.handovers) {
    handover.place = reached.has(handover.place) ? placeIn(facts, handover.place) : NOWHERE;
    facts.handovers.push(handover);
  }
  for (const { facts, place, start, end, owner, style, isDropped } of network.spots.values()) {
    if (reached.has(place) && !isDropped) facts.spots.push({ start, end, owner, style, place: placeIn(facts, place) });
  }
  for (const facts of files) {
    const { ignores } = facts.detail;
    facts.warnings = facts.detail.unread.map((start) => ({ start, message: UNREAD }));
    facts.texts.sort((a, b) => a.start - b.start);
    if (ignores.length > 0)
      applyIgnoreComments(
        facts,
        sources.get(facts.file)?.text ?? '',
        ignores,
        (offset) => ignores.find(({ end }) => end === offset)?.reach ?? offset,
      );
  }
}
