// From the probability of a text to its level, with the reason in plain words.
import { counted } from '../base/words.ts';
import type { End } from '../flow/ends.ts';
import type { Role } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import type { Evidence } from './evidence.ts';
import type { Subject } from './ways.ts';
import { oneOf } from '../base/regexps.ts';

export interface Verdict {
  level: 'sure' | 'likely' | 'doubtful';
  reason: string;
  /** The end that the reason speaks of. */
  end?: End;
  channel?: string;
  /** Its channel is what shows it: any known display that it reaches lies on a side branch, such as a log. */
  isShownByChannel?: boolean;
}

export interface Weighed {
  subject: Subject;
  evidence: Evidence;
  /** That a developer would mark it. */
  probability: number;
}

export interface Circumstances {
  flow: Flow;
  /** A person has said that its channel is for people. */
  isDecided: boolean;
  /** How many its channel has, if that is for people. */
  sentences: number;
  /** The program compares something with the same words. */
  isCompared: boolean;
}

/** Below one half, because developers leave some true text unmarked, and because a missed text costs more. */
export const LIKELY = 0.25;
export const SURE = 0.6;
/** A channel with fewer is only a guess at a display. */
const FEW_SENTENCES = 4;
const SHORT_DATE_NAME = oneOf('Jan Feb Mar Apr Jun Jul Aug Sep Oct Nov Dec Mon Tue Wed Thu Fri Sat Sun');
const COMMENT = /^\n*(#+|;+|\/\/|\/\*) \p{L}.*\n/u;
const DATA_ROLES: readonly Role[] = ['compared', 'data', 'name'];

export function verdictOn(weighed: Weighed, circumstances: Circumstances): Verdict {
  const { subject, evidence, probability } = weighed;
  const { flow, isDecided, sentences } = circumstances;
  const { node, main } = subject;
  // A lookup counts last, or those that one run adds would raise the levels in the next.
  const end = (flow.routeToDisplay(node) ?? flow.route(node, 'translated'))?.end;
  const verdict = (level: Verdict['level'], reason: string, of = end): Verdict => ({
    level,
    reason,
    end: of,
    channel: main?.channel,
    isShownByChannel: sentences > 0 && !evidence.isShown,
  });
  const doubt = doubtAbout(weighed, circumstances, end);
  if (doubt) return verdict('doubtful', doubt);

  const isKnown = end !== undefined && end.role !== 'named-display';
  if (isKnown && (isDecided || (probability >= SURE && evidence.isShown))) {
    return verdict('sure', `is ${end.role === 'translated' ? 'translated' : 'shown'} by ${end.name}`);
  }
  const others = sentences - Number(!evidence.wording.isShort);
  if (main && isDecided) return verdict('likely', `is given to ${main.channel}, which is for people`);
  if (main && others > 0)
    return verdict('likely', `is given to ${main.channel}, like ${counted(others, 'other sentence')}`);
  if (end)
    return verdict('likely', isKnown ? `is shown by ${end.name}` : `goes to ${end.name}, which seems to show it`);
  const goal = main ? `and is given to ${main.channel}` : 'but goes where it cannot be followed';
  return verdict('likely', `reads like text, ${goal}`, flow.route(node, 'unknown')?.end);
}

/** Why a text is not to be marked unreviewed. No probability outweighs a sign that a program may read it. */
function doubtAbout(
  { subject, evidence, probability }: Weighed,
  circumstances: Circumstances,
  display?: End,
): string | undefined {
  const { flow, isDecided, sentences, isCompared } = circumstances;
  const { outlet, isTraced, wording } = evidence;
  const { node, main, message, text } = subject;
  if (wording.machineKind && !(wording.machineKind === 'markup' && outlet === 'widget'))
    return `reads like ${wording.machineKind}`;
  if (isDecided)
    return wording.shape === 'identifier' && probability < LIKELY ? 'reads like a name in the code' : undefined;
  if (text?.clue === 'credit') return 'is a name in a list of people';
  if (text?.clue === 'debugging' && outlet !== 'widget') return 'is only for debugging';
  if (SHORT_DATE_NAME.test(message) && !isTraced) return 'may be a part of a date for machines';
  if (COMMENT.test(message) && !evidence.isShown) return 'reads like a comment in a file';
  if (outlet === 'log') return main ? `is given to ${main.channel}, which looks like a log` : 'goes to a log';
  if (probability < LIKELY)
    return main ? `is given to ${main.channel}, and may not be for people` : 'may not be for people';

  const isKnown = display !== undefined && display.role !== 'named-display';
  const mayBeKey = wording.shape !== 'title' && wording.shape !== 'prose' && /^[\w.-]+$/.test(message);
  const asData = DATA_ROLES.map((role) => flow.route(node, role)).find(Boolean);
  if (asData && (mayBeKey || (!isKnown && (asData.distance === 0 || (!display && wording.shape !== 'prose'))))) {
    return `is also data for ${asData.end.name}`;
  }
  if (mayBeKey && (main?.fills || outlet === 'terminal') && !isTraced)
    return 'is a word that is kept out of its sentence, as a keyword would be';
  if (isKnown) return undefined;
  if (mayBeKey && sentences < 2) return 'may be a key, and is not known to be shown';
  return isCompared && (!display || (sentences > 0 && sentences < FEW_SENTENCES))
    ? 'is not known to be shown, and the program compares something with the same words'
    : undefined;
}
