// Code that a translation could upset counts only for the texts that it can touch. This tests each against each.
import { addToGroup } from '../../../../base/groups.ts';
import { LOAD_TIME, NOWHERE, type Place, type Role } from '../../../../flow/facts.ts';
import { Arrivals, CHANGED, FAR, findTravellers, SHARED, TOLD, type Arrival, type Traveller } from './arrivals.ts';
import { holdWhatComesBack, type Sought } from './read-back.ts';
import { addHazard, type InFile, type Network } from '../network.ts';
import { mayMatch, phraseOf, type Phrase, type Test } from './phrases.ts';

/** Memory of an unknown size that has this many uses is trusted with the translation of a short line. */
export const MANY_USES = 8;
export const SHORT_LINE = 64;

/** One side of a comparison of two strings. */
export interface Match {
  kind: 'match';
  test: Test;
  /** The other side, which may be `network.input`. */
  other: Place;
  /** The other side, if it is a literal that is no text. */
  literal?: string;
}

/** The text's pointer is compared with another. */
export interface Identity {
  kind: 'identity';
  other: Place;
}

export interface Room {
  kind: 'room';
  /** The longest English text whose translation can be trusted to fit. */
  longest: number;
  capacity?: number;
  /** Too little room would corrupt memory, and not only cut the text short. */
  mayOverflow?: boolean;
  /** Goes on from "The text". */
  reason: string;
}

export type Danger = InFile<{
  place: Place;
  start: number;
  /** What uses the text, as a person would say. */
  name: string;
  /** The variable in the way. */
  variable: string;
  about:
    | Match
    | Room
    /** One character of the text is compared with these. */
    | { kind: 'letters'; letters: string; position: number }
    /** It is shown as the name of an option. */
    | { kind: 'option' }
    | Identity
    /** Taken as a key, a path or a command; written to a file; given to unseen code with a name that suggests so. */
    | { kind: 'data' | 'compared' | 'file' | 'guess' };
}>;

/** A place where this many sentences pass, and they are this share of all, is on the way to people. */
const FEWEST_SENTENCES = 5;
const SHARE_OF_SENTENCES = 0.25;
/** A key in a shared table may meet thousands of comparisons. A few of them tell all that is needed. */
const MOST_USES_OF_TEXT = 12;
const MANY_SENTENCES = 30;
/** Where the other side has more texts than this, only equal ones are looked for. */
const MOST_PATTERNS = 40;
/**
 * Below this, hardly any text fits, so for a table the copy counts as data, and a lookup may still translate other
 * uses.
 */
const SHORTEST_TEXT = 8;
const READS_NUMBER = /^(std::)?(ato[ilf]l?|(g_ascii_)?strto(u?ll?|d|f)|sto(i|u?ll?|d|f))\(/;
const TAKES_PATH = /^(g_)?(f?open|opendir|mkdir\w*|chdir|build_filename|getenv|system|exec[lv]\w*)\(/;
const RUNS = /system|popen|exec|spawn|sql|query|dostring|loadstring/i;
const SHOWING_ROLES: readonly Role[] = ['display', 'named-display', 'translated', 'log', 'unknown'];

type Touches = (traveller: Traveller, way: number) => boolean;

interface Scene {
  network: Network;
  arrivals: Arrivals;
  /** The places that may hold a string from outside the program. */
  foreign: ReadonlySet<Place>;
  /** The places that may hold a constant that is no text. */
  constant: ReadonlySet<Place>;
  goalsBySpot: Map<Place, Set<Place>>;
  sought: Sought[];
}

/** Turns the dangers into uses and hazards of the texts that they touch. */
export function settleDangers(network: Network): void {
  takeUses(network);
  const { dangers, uses } = network;
  const showing = [
    ...uses.filter(({ role }) => SHOWING_ROLES.includes(role)),
    ...dangers.filter(({ about }) => about.kind === 'guess'),
  ];
  const travellers = findTravellers(network, network.reach(placesOf(showing), 'backwards', true));
  const unfilled = [...network.unfilled].filter((place) => !network.hasSource(place));
  const scene: Scene = {
    network,
    arrivals: new Arrivals(network, travellers, new Set(placesOf(dangers))),
    foreign: network.reach([network.input, ...unfilled], 'forwards', true),
    constant: network.reach(network.constants, 'forwards', true),
    goalsBySpot: new Map(),
    sought: [],
  };
  for (const danger of dangers) settle(danger, scene);
  holdWhatComesBack(network, travellers, scene.sought);
}

function placesOf(items: readonly { place: Place }[]): Place[] {
  return items.map(({ place }) => place);
}

/** Uses that take a text as data are dangers like the others. */
function takeUses(network: Network): void {
  const taken = network.uses.filter(({ role }) => role === 'data' || role === 'compared' || role === 'named-data');
  for (const { facts, place, start, name, role } of taken) {
    const kind = role === 'data' || role === 'compared' ? role : 'guess';
    network.dangers.push({ facts, place, start, name, variable: name, about: { kind } });
  }
  network.removeUses(new Set(taken));
}

function settle(danger: Danger, scene: Scene): void {
  const { facts, place, start, name, variable, about } = danger;
  const { network } = scene;
  const arrivals = scene.arrivals.at(place);
  if (arrivals.length === 0) return;
  const touches = testOf(danger, arrivals, scene);
  let touched: Traveller[] = [];
  let isForAll = true;
  for (const { party, way } of arrivals) {
    for (const member of party.members) {
      if (touches(member, way)) touched.push(member);
      else isForAll = false;
    }
  }
  if (about.kind === 'match' && isOpen(about, scene)) scene.sought.push({ danger, match: about, words: touched });

  if (about.kind === 'room') {
    const hazard = { file: facts.file, start, name: variable, reason: about.reason };
    const staysEnglish = ({ text }: Traveller): boolean => about.longest < SHORTEST_TEXT && text?.owner === LOAD_TIME;
    for (const traveller of touched) if (traveller.text && !staysEnglish(traveller)) addHazard(traveller.text, hazard);
    [touched, isForAll] = [touched.filter(staysEnglish), false];
  }
  const role = roleOf(danger);
  if (about.kind === 'data' && TAKES_PATH.test(name) && touched.length < MANY_USES)
    for (const { place: own } of touched) network.uses.push({ facts, place: own, start, name, role: 'name' });
  if (isForAll) return void network.uses.push({ facts, place, start, name, role });
  if (about.kind === 'guess') network.uses.push({ facts, place, start, name, role: 'unknown' });
  for (const traveller of touched)
    if (traveller.useCount++ < MOST_USES_OF_TEXT)
      network.uses.push({ facts, place: traveller.place, start, name, role });
  dropSpotsBetween(touched, place, scene);
}

function roleOf({ about: { kind } }: Danger): Role {
  if (kind === 'guess') return 'named-data';
  if (kind === 'option') return 'name';
  return kind === 'data' || kind === 'file' || kind === 'room' ? 'data' : 'compared';
}

/** A lookup on the way would hand the danger a translation after all. */
function dropSpotsBetween(travellers: readonly Traveller[], goal: Place, scene: Scene): void {
  const { network, arrivals, goalsBySpot } = scene;
  for (const place of network.reach(placesOf(travellers), 'forwards', false)) {
    const spot = network.spots.get(place);
    if (!spot || spot.isDropped) continue;
    if (!goalsBySpot.has(place)) goalsBySpot.set(place, arrivals.goalsFrom(place));
    spot.isDropped = goalsBySpot.get(place)?.has(goal);
  }
}

function testOf(danger: Danger, arrivals: readonly Arrival[], scene: Scene): Touches {
  const { about, name } = danger;
  const sentenceCount = arrivals.reduce((count, { party }) => count + party.sentenceCount, 0);
  const textCount = arrivals.reduce((count, { party }) => count + party.members.length, 0);
  const isStream =
    sentenceCount >= Math.min(MANY_SENTENCES, Math.max(FEWEST_SENTENCES, textCount * SHARE_OF_SENTENCES));
  if (about.kind === 'match') return testOfMatch(about, arrivals, isStream, scene);
  if (about.kind === 'identity') {
    const others = scene.arrivals.at(about.other).flatMap(({ party, way }) => (way & CHANGED ? [] : party.members));
    const keys = new Set(others.map(({ key }) => key));
    return (traveller, way) => keys.has(traveller.key) && !(way & CHANGED) && !(isStream && isTold(traveller, way));
  }
  const touches = about.kind === 'room' ? testOfRoom(about, arrivals, isStream) : testOfUse(about, name, isStream);
  const isOfLabels = (about.kind === 'data' || (about.kind === 'room' && !about.mayOverflow)) && areLabels(arrivals);
  const isLabel = ({ text, isShown }: Traveller, way: number): boolean =>
    isOfLabels && isShown && text?.owner !== LOAD_TIME && (way & (CHANGED | SHARED)) !== 0;
  const isSlight = about.kind === 'room' && !about.mayOverflow;
  return (traveller, way) =>
    !((isStream || isSlight) && isAstray(traveller, way)) && !isLabel(traveller, way) && touches(traveller, way);
}

/** Labels from all over the program pass one routine, such as that of a menu, which treats some other items as data. */
function areLabels(arrivals: readonly Arrival[]): boolean {
  const members = arrivals.flatMap(({ party }) => party.members);
  const labels = members.filter(({ isShown, message, routine }) => isShown && routine && /^\p{Lu}.* \S/u.test(message));
  const routines = new Set(labels.map(({ routine }) => routine));
  return labels.length >= Math.max(MANY_SENTENCES, members.length * SHARE_OF_SENTENCES) && routines.size >= MANY_USES;
}

/** Copied, and passed from one shared variable to another, a message seems to go wherever any string there does. */
function isAstray(traveller: Traveller, way: number): boolean {
  return isTold(traveller, way) && (way & ~TOLD) === (CHANGED | SHARED | FAR);
}

/** Such as "part %s", handed straight to the code that looks up its first word. */
function mayBeCommand({ isProse, message }: Traveller, way: number): boolean {
  return !isProse && !(way & (TOLD | SHARED)) && !/^\P{L}*\p{Lu}\p{Ll}/u.test(message);
}

function isTold({ isMessage }: Traveller, way: number): boolean {
  return isMessage || (way & TOLD) !== 0;
}

function testOfUse(about: Exclude<Danger['about'], Match | Room | Identity>, name: string, isStream: boolean): Touches {
  if (about.kind === 'letters') {
    return ({ message, isMessage }) =>
      about.letters.includes((message[about.position] ?? ' ').toLowerCase()) || !(isMessage || isStream);
  }
  if (about.kind === 'guess') {
    return ({ isProse, isAmongSentences, message }, way) =>
      !isProse && !(isAmongSentences && /^\p{Lu}/u.test(message)) && !(isStream && way & TOLD && way & SHARED);
  }
  if (about.kind === 'option') return ({ key }) => !key.includes(' ');
  // A copy of what people are told is a log or a transcript.
  if (about.kind === 'file') return (traveller, way) => !(isStream && isTold(traveller, way) && traveller.isShown);
  const [readsNumber, runs] = [READS_NUMBER.test(name), RUNS.test(name)];
  return (traveller, way) => {
    const { message, isSentence, isShown } = traveller;
    if (readsNumber && (isShown || isSentence) && !/[\d%]/.test(message)) return false;
    const [isChanged, isShared] = [(way & CHANGED) !== 0, (way & SHARED) !== 0];
    if (!isStream || !isTold(traveller, way) || (runs && !isShared) || mayBeCommand(traveller, way)) return true;
    return isChanged ? !isShown && !(isShared && (isSentence || way & TOLD)) : !(isShared && isShown && isSentence);
  };
}

/** The other side may be any string. That is so too where nothing at all is seen to get there. */
function isOpen({ other }: Match, { foreign, constant, arrivals }: Scene): boolean {
  return foreign.has(other) || (other !== NOWHERE && !constant.has(other) && !arrivals.reaches(other));
}

function testOfMatch(match: Match, arrivals: readonly Arrival[], isStream: boolean, scene: Scene): Touches {
  const { test, other, literal } = match;
  const others = other === NOWHERE ? [] : scene.arrivals.at(other);
  const ownParties = new Set(arrivals.map(({ party }) => party));
  const patterns: Phrase[] = literal === undefined ? [] : [phraseOf(literal)];
  const twins = new Map<string, Traveller[]>();
  const onBothSides: Traveller[] = [];
  for (const { party } of others) {
    const isOwn = ownParties.has(party);
    // A filter of repeats, or a sort, works as well on translations.
    if (isOwn && isStream && party.members.length > MOST_PATTERNS) continue;
    for (const member of party.members) {
      if (isOwn) onBothSides.push(member);
      if (isOwn && (isStream || member.isSentence)) continue;
      addToGroup(twins, member.key, member);
      if (!isOwn) patterns.push(member);
    }
  }
  if (patterns.length > MOST_PATTERNS) patterns.length = 0;
  if (!isStream) dropSpotsBetween(onBothSides, other, scene);
  const repeated = new Set(onBothSides);
  const isOfLabels = repeated.size > 0 && areLabels(arrivals);
  const mayBeAnything = isOpen(match, scene);
  return (traveller, way) => {
    const { isSentence, isAmongSentences, isShown } = traveller;
    const isChanged = (way & CHANGED) !== 0;
    if (isStream && isAstray(traveller, way)) return patterns.some(({ key }) => key === traveller.key);
    if (twins.get(traveller.key)?.some((twin) => twin !== traveller)) return true;
    if (patterns.some((pattern) => mayMatch(traveller, pattern, test, isChanged))) return true;
    // A text that goes nowhere else is there to be compared.
    if (!mayBeAnything) return !isShown && !isStream && !(isSentence && isChanged);
    if (mayBeCommand(traveller, way)) return true;
    if (isStream && (isAmongSentences || way & TOLD) && (isShown || isChanged)) return false;
    if ((isSentence || isOfLabels) && repeated.has(traveller)) return false;
    if (!isSentence) return true;
    if (isStream) return !isChanged && !(isShown && way & SHARED);
    // A copy of a sentence may still be all of it. A search, or a sentence with values, is a filter of what is shown.
    return !(isChanged && isShown && (traveller.hasValues || test === 'within' || test === 'pattern'));
  };
}

function testOfRoom({ longest, capacity }: Room, arrivals: readonly Arrival[], isStream: boolean): Touches {
  const fits = ({ message }: Traveller, bytes: number): boolean => Buffer.byteLength(message) <= bytes;
  // Memory that takes many texts was not measured for any one of them.
  const isGeneral = arrivals.reduce((count, { party }) => count + party.members.length, 0) >= MANY_USES;
  if (capacity === undefined) return (traveller) => !fits(traveller, isGeneral ? SHORT_LINE : longest);
  // Memory that is too small for the English was not meant for it: the flow that leads there is not a true one.
  let [tooLong, all] = [0, 0];
  for (const { party } of isStream ? arrivals : []) {
    all += party.members.length;
    for (const { message } of party.members) tooLong += Number(message.length >= capacity);
  }
  const isForOthers = isStream && tooLong >= all * SHARE_OF_SENTENCES;
  return (traveller, way) => {
    const isMixed = (way & CHANGED) !== 0 && (way & SHARED) !== 0;
    return !fits(traveller, longest) && !(isForOthers && way & ~TOLD) && !(isMixed && !fits(traveller, capacity - 1));
  };
}
