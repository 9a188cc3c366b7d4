// Lists what speaks for or against a text, as the features that the model weighs.
import type { Role } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import { kindsOfName, wordsOfName } from './names/kinds.ts';
import type { Subject, Ways } from './ways.ts';
import { wordingOf, type Wording } from './wording.ts';
import { outletOf, voiceOf, type Outlet, type Voice } from './outlets.ts';

export const FAMILIES = ['c', 'js'] as const;
export type Family = (typeof FAMILIES)[number];

/** The other texts that a text is compared with. */
export const CIRCLES = ['channel', 'call', 'next channel', 'column', 'function', 'file'] as const;

/** Plain data, which the fitting keeps for each text of the corpus. A feature with a colon is a word or a name. */
export interface Evidence {
  family: Family;
  wording: Wording;
  outlet: Outlet;
  voice: Voice;
  /** It is followed to a known display, and nothing on its way speaks against it. */
  isTraced: boolean;
  surroundings: string[];
  /** The key of each of its CIRCLES. */
  circles: (string | undefined)[];
}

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
  const outlets = subjects.map((subject) => outletOf(subject, flow, ways));
  const sentences = subjects.flatMap(({ main }, index) =>
    wordings[index].shape === 'prose' ? [{ main, outlet: outlets[index] }] : [],
  );
  const voice = voiceOf(sentences);
  const shown = new Set(
    subjects.filter((_subject, index) => outlets[index] === 'widget').map(({ message }) => message),
  );

  return subjects.map((subject, index): Evidence => {
    const [wording, outlet] = [wordings[index], outlets[index]];
    const isTerminalForPeople = voice !== 'another voice' || subject.facts.language === 'js';
    const isTraced =
      (outlet === 'widget' || (isTerminalForPeople && /terminal|echo/.test(outlet))) &&
      isOnlyShown(subject, wording, outlet, flow);
    const surroundings = isTraced ? ['is traced'] : [];
    if (subject.text) {
      const length = wording.isShort ? 'word' : 'words';
      surroundings.push(`${length} to ${outlet}`, `${wording.shape} to ${outlet}`);
      if (outlet === 'log' || outlet === 'terminal' || outlet === 'exception')
        surroundings.push(`${outlet} of a program with ${voice}`);
      if (comparedWords.has(subject.message)) surroundings.push('is compared elsewhere');
      if (outlet !== 'widget' && shown.has(subject.message)) surroundings.push('is shown elsewhere');
      addFlow(surroundings, subject, flow, length);
      addNames(surroundings, subject, length);
    }
    return {
      family: subject.facts.language === 'c' ? 'c' : 'js',
      wording,
      outlet,
      voice,
      isTraced,
      surroundings,
      circles: circlesOf(subject),
    };
  });
}

function isOnlyShown({ node, text, main }: Subject, { shape }: Wording, outlet: Outlet, flow: Flow): boolean {
  if (shape === 'identifier' || (text?.bias ?? 0) <= -2) return false;
  if (shape === 'title' && flow.route(node, 'data')) return false;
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
  if (text?.bias && text.bias < -1) features.push(`bias ${Math.max(-4, Math.round(text.bias * 2) / 2)}`);
}

function addNames(features: string[], { facts, text, within, via, main, beyond }: Subject, length: string): void {
  const addName = (part: string, name: string | undefined): void => {
    if (!name) return;
    for (const kind of kindsOfName(name)) features.push(`${length} with ${part} for ${kind}`);
    for (const word of wordsOfName(name)) features.push(`${part}:${word}`);
  };
  features.push(`${length} as ${main?.kind ?? 'nothing'}${main?.table === undefined ? '' : ' of a table'}`);
  if (main?.kind === 'argument') features.push(`channel:${main.channel}`);
  addName(main?.kind === 'argument' ? 'callee' : 'holder', main?.owner);
  addName('label', main?.label ?? text?.name);
  addName('company', main?.company);
  addName('via', via?.owner);
  addName('next', beyond[0] && `${beyond[0].owner} ${beyond[0].label ?? ''}`);
  addName('function', within);
  addName(
    'file',
    facts.file
      .replace(/\.\w+$/, '')
      .split('/')
      .slice(-2)
      .join(' '),
  );
}

function circlesOf({ facts: { file }, within, main, beyond }: Subject): Evidence['circles'] {
  return [
    main?.channel,
    main?.company?.trim() && `${main.channel} ${main.company}`,
    beyond[0]?.channel,
    main?.table === undefined ? undefined : `${file} ${main.table} ${main.label}`,
    within && `${file} ${within}`,
    file,
  ].map((key) => key || undefined);
}
