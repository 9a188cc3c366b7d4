// Lists what speaks for or against a text, as the features that the model weighs.
import type { Role } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import { kindsOfName, wordsOfName } from './names.ts';
import type { Subject, Ways } from './ways.ts';
import { wordingOf, type Wording } from './wording.ts';
import { findOutlets, mayBeAVoice, voiceOf, type Outlet } from './outlets.ts';
import { groupBy } from '../base/groups.ts';

export const FAMILIES = ['c', 'js'] as const;
export type Family = (typeof FAMILIES)[number];

/** The other texts that a text is compared with. */
export const CIRCLES = ['channel', 'call', 'next channel', 'column', 'function', 'file'] as const;

/** Plain data, which the fitting keeps for each text of the corpus. A feature with a colon is a word or a name. */
export interface Evidence {
  family: Family;
  wording: Wording;
  outlet: Outlet;
  /** It reaches a known display, by an outlet that the program speaks to people through. */
  isShown: boolean;
  /** It is shown, and nothing on its way speaks against it. */
  isTraced: boolean;
  surroundings: string[];
  /** The key of each of its CIRCLES. */
  circles: (string | undefined)[];
}

type NameFeatures = (part: string, name: string | undefined) => string[];

const MANY_SENTENCES = 500;
const FEW_WORDS = 4;
const BARE_WORD = /^([a-z]+|[A-Z]+)$/;
const ROLES: readonly Role[] = [
  'named-display',
  'log',
  'compared',
  'matched',
  'inspected',
  'data',
  'name',
  'named-data',
  'unknown',
  'slot',
];

export function gatherEvidence(ways: Ways, flow: Flow, comparedWords: ReadonlySet<string>): Evidence[] {
  const { subjects } = ways;
  const known = new Map<string, Wording>();
  const wordings = subjects.map(({ message }) => {
    if (!known.has(message)) known.set(message, wordingOf(message));
    return known.get(message) as Wording;
  });
  const ends = findOutlets(ways, flow).map((outlet, index) => ({ subject: subjects[index], outlet }));
  const voice = voiceOf(
    ends.filter((_end, index) => wordings[index].shape === 'prose'),
    flow,
  );
  const outlets = ends.map(({ subject, outlet }) =>
    outlet === 'log' && voice === 'log' && mayBeAVoice(subject) ? 'terminal' : outlet,
  );
  const sentenceCount = wordings.filter(({ shape }) => shape === 'prose').length;
  // Lone words that a channel prints in numbers are keywords, or the names of calls that failed.
  const loneWords = groupBy(
    subjects.filter(({ message, main }) => BARE_WORD.test(message) && main?.kind === 'argument'),
    ({ main }) => main?.owner,
  );
  const isOneOfManyWords = ({ message, main }: Subject): boolean =>
    BARE_WORD.test(message) && (main?.owner === 'perror' || (loneWords.get(main?.owner)?.length ?? 0) > FEW_WORDS);
  const shown = new Set(
    subjects.filter((_subject, index) => outlets[index] === 'widget').map(({ message }) => message),
  );

  const named = { word: nameFeatures('word'), words: nameFeatures('words') };
  return subjects.map((subject, index): Evidence => {
    const [wording, outlet] = [wordings[index], outlets[index]];
    const hasTerminal = voice === 'terminal' || voice === 'log' || subject.facts.language === 'js';
    const isPrinted =
      outlet === 'terminal' ||
      outlet === 'echo' ||
      (outlet === 'exception' && isReported(subject, flow, sentenceCount));
    const isShown = outlet === 'widget' || (hasTerminal && isPrinted);
    const isTraced =
      isShown && isOnlyShown(subject, wording, outlet, flow) && !(outlet === 'terminal' && isOneOfManyWords(subject));
    const surroundings = isTraced ? ['is traced'] : [];
    if (subject.text) {
      const length = wording.isShort ? 'word' : 'words';
      surroundings.push(`${length} to ${outlet}`, `${wording.shape} to ${outlet}`);
      if (!hasTerminal && /terminal|echo|exception/.test(outlet)) surroundings.push(`${outlet} beside ${voice}`);
      if (subject.main && kindsOfName(subject.main.owner).includes('errors'))
        surroundings.push(`${length} to ${outlet} as a complaint`);
      if (comparedWords.has(subject.message)) surroundings.push('is compared elsewhere');
      if (outlet !== 'widget' && shown.has(subject.message)) surroundings.push('is shown elsewhere');
      addFlow(surroundings, subject, flow, length);
      addNames(surroundings, subject, length, named[length]);
    }
    return {
      family: subject.facts.language === 'c' ? 'c' : 'js',
      wording,
      outlet,
      isShown,
      isTraced,
      surroundings,
      circles: circlesOf(subject),
    };
  });
}

/** A large program prints every exception that it did not expect, so that says nothing about any one of them. */
function isReported({ node, facts }: Subject, flow: Flow, sentenceCount: number): boolean {
  return flow.route(node, 'display') !== undefined && (facts.language === 'js' || sentenceCount < MANY_SENTENCES);
}

export function isOnlyShown({ node, text, main }: Subject, { shape }: Wording, outlet: Outlet, flow: Flow): boolean {
  if (shape === 'identifier' || (text?.clue && text.clue !== 'error')) return false;
  if (shape === 'title' && main?.table === undefined && flow.route(node, 'data')) return false;
  if (shape === 'prose' || shape === 'title')
    return outlet !== 'echo' || !flow.route(node, 'compared') || main?.table !== undefined;
  // A lower-case word that is passed into a sentence is as often a name, such as that of a folder.
  if (shape !== 'phrase' && main?.table === undefined && (outlet === 'echo' || flow.route(node, 'slot'))) return false;
  return !flow.route(node, 'compared') && !flow.route(node, 'data');
}

function addFlow(features: string[], { node, text }: Subject, flow: Flow, length: string): void {
  const display = flow.route(node, 'display');
  if (display) features.push(`${length} shown ${display.distance === 0 ? 'at once' : 'later'}`);
  for (const role of ROLES) {
    const route = flow.route(node, role);
    if (route) features.push(`${length} ${role} ${route.distance === 0 ? 'at once' : 'later'}`);
  }
  if (flow.route(node, 'translated')?.distance === 0) features.push('is translated by a library');
  features.push(`is ${text?.kind}`);
  if (text?.clue) features.push(`clue of ${text.clue}`);
}

function addNames(features: string[], subject: Subject, length: string, named: NameFeatures): void {
  const { facts, text, within, via, main, beyond } = subject;
  features.push(`${length} as ${main?.kind ?? 'nothing'}${main?.table === undefined ? '' : ' of a table'}`);
  if (main?.kind === 'argument') features.push(`channel:${main.channel}`);
  features.push(
    ...named(main?.kind === 'argument' ? 'callee' : 'holder', main?.owner),
    ...named('label', main?.label ?? text?.name),
    ...named('company', main?.company),
    ...named('via', via?.owner),
    ...named('next', beyond[0] && `${beyond[0].owner} ${beyond[0].label ?? ''}`),
    ...named('function', within),
    ...named('file', facts.file),
  );
}

/** Most texts share their names with others, and a string that is used again is not hashed again. */
function nameFeatures(length: string): NameFeatures {
  const known = new Map<string, Map<string, string[]>>();
  return (part, given) => {
    if (!given) return [];
    const ofPart = known.get(part) ?? new Map<string, string[]>();
    let features = ofPart.get(given);
    if (features) return features;
    const name =
      part === 'file'
        ? given
            .replace(/\.\w+$/, '')
            .split('/')
            .slice(-2)
            .join(' ')
        : given;
    features = [
      ...kindsOfName(name).map((kind) => `${length} with ${part} for ${kind}`),
      ...[...new Set(wordsOfName(name))].map((word) => `${part}:${word}`),
    ];
    known.set(part, ofPart.set(given, features));
    return features;
  };
}

function circlesOf({ facts: { file }, within, main, beyond }: Subject): Evidence['circles'] {
  return [
    main?.channel,
    main?.company?.trim() && `${main.channel} ${main.company}`,
    beyond[0]?.channel,
    main?.table === undefined ? undefined : `${file} ${main.table.start} ${main.label}`,
    within && `${file} ${within}`,
    file,
  ].map((key) => key || undefined);
}
