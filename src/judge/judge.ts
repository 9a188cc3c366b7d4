// Who reads each text and each channel: by what a person has decided, and otherwise by the weight of the evidence.
import { groupBy } from '../base/groups.ts';
import { counted } from '../base/words.ts';
import type { Audience, Config } from '../config/config.ts';
import type { End } from '../flow/ends.ts';
import type { Role, Text } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import { Knowledge, roleOfArgument } from '../libraries/knowledge.ts';
import { gatherEvidence, type Evidence } from './evidence.ts';
import { probabilitiesOf, type Model } from './model.ts';
import { Ways, type Stop, type Subject } from './ways.ts';
import fitted from './weights.json' with { type: 'json' };
import { isShownInWidget } from './outlets.ts';

export interface Verdict {
  level: 'sure' | 'likely' | 'doubtful';
  reason: string;
  /** The end that the reason speaks of. */
  end?: End;
  channel?: string;
}

export interface JudgedChannel {
  /** The first that a text is handed to. */
  stop: Stop;
  audience: Audience | 'unclear';
  isDecided: boolean;
  /** Its texts that may be for people, but for a decision. */
  texts: Text[];
}

export interface Judgement {
  /** Only for the texts that may be for people. */
  verdicts: Map<Text, Verdict>;
  channels: JudgedChannel[];
  /** Each text with what was weighed, for fitting. */
  weighed: Weighed[];
}

export interface Weighed {
  subject: Subject;
  evidence: Evidence;
  probability: number;
}

export const FITTED: Model = fitted;
export const LIKELY = 0.35;
/** No wording outweighs a clean way to a known display. */
const TRACED = 0.6;
const SURE = 0.6;
/** Below this, only a text that reads like a sentence or a title is listed. */
const DOUBTFUL = 0.03;
/** A channel with this many sentences for people counts as a display. */
const FEWEST_SENTENCES = 2;
const CLEAR_MAJORITY = 0.7;
const ROLE_OF: Record<Audience, Role> = { people: 'display', log: 'log', data: 'data' };

/** Adds the channels for people to the flow, as displays. */
export function judgeProgram(
  flow: Flow,
  config: Config,
  comparedWords: ReadonlySet<string>,
  model = FITTED,
): Judgement {
  const ways = new Ways(flow);
  const decisionOn = decisionsOf(config);
  const addEnds = (channel: string, role: Role): End[] =>
    (ways.stopsOf.get(channel) ?? []).map(({ node, facts, start }) => ({ node, role, name: channel, facts, start }));
  flow.addEnds(Object.entries(config.channels).flatMap(([channel, audience]) => addEnds(channel, ROLE_OF[audience])));

  const evidence = gatherEvidence(ways, flow, comparedWords);
  const probabilities = probabilitiesOf(evidence, model);
  const weighed = ways.subjects.map((subject, index) => ({
    subject,
    evidence: evidence[index],
    probability: Math.max(probabilities[index], evidence[index].isTraced ? TRACED : 0),
  }));
  const verdicts = new Map<Text, Verdict>();
  const channels: JudgedChannel[] = [];
  const displays: End[][] = [];
  for (const members of groupBy(weighed.filter(mayBeForPeople), ({ subject }) => subject.main?.channel).values()) {
    const stop = members[0].subject.main;
    const decision = stop && decisionOn(stop);
    const sentences = members.filter((member) => isForPeople(member) && !member.evidence.wording.isShort).length;
    const audience = decision ?? audienceOf(members);
    const isDisplay = audience === 'people' && stop !== undefined && sentences >= FEWEST_SENTENCES;
    if (isDisplay && stop.kind === 'argument') displays.push(addEnds(stop.channel, 'named-display'));

    const texts = members.flatMap(({ subject }) => subject.text ?? []);
    if (stop && texts.length > 0) channels.push({ stop, audience, isDecided: decision !== undefined, texts });
    for (const member of decision === 'log' || decision === 'data' ? [] : members) {
      const { text, message } = member.subject;
      if (!text) continue;
      const context = {
        flow,
        isDecided: decision === 'people',
        sentences: isDisplay ? sentences : 0,
        isCompared: comparedWords.has(message),
      };
      verdicts.set(text, { ...verdictOn(member, context), channel: stop?.channel });
    }
  }
  flow.addEnds(displays.flat());
  return { verdicts, channels, weighed };
}

/** By the channel's own name, or by the patterns of `displays`, `logs` and `data`. */
function decisionsOf({ channels, displays, logs, data }: Config): (stop: Stop) => Audience | undefined {
  const configured = new Knowledge([{ displays, logs, data }]);
  return ({ channel, kind, owner, position, label }) => {
    if (Object.hasOwn(channels, channel)) return channels[channel];
    if (kind !== 'argument') return undefined;
    const rules = [owner, `?.${owner.replace(/^\./, '')}`].flatMap((name) => configured.ofCall(name));
    const role = position === undefined ? configured.ofAttribute(owner, label ?? '') : roleOfArgument(rules, position);
    return role === 'display' ? 'people' : (role as Audience | undefined);
  };
}

function mayBeForPeople({ evidence: { wording }, probability }: Weighed): boolean {
  return probability >= DOUBTFUL || wording.shape === 'prose' || wording.shape === 'title';
}

/** A marked text has been judged by someone already. */
function isForPeople({ subject, probability }: Weighed): boolean {
  return !subject.text || probability >= LIKELY;
}

function audienceOf(members: readonly Weighed[]): JudgedChannel['audience'] {
  const share = members.filter(isForPeople).length / members.length;
  if (share >= CLEAR_MAJORITY) return 'people';
  if (1 - share < CLEAR_MAJORITY) return 'unclear';
  const logged = members.filter(
    ({ evidence: { outlet, wording } }) =>
      outlet === 'log' || ((outlet === 'terminal' || outlet === 'exception') && !wording.isShort),
  );
  return logged.length * 2 > members.length ? 'log' : 'data';
}

interface Context {
  flow: Flow;
  /** A person has said that its channel is for people. */
  isDecided: boolean;
  /** How many its channel has, if that is a display. */
  sentences: number;
  /** The program compares something with the same words. */
  isCompared: boolean;
}

function verdictOn(member: Weighed, context: Context): Verdict {
  const { subject, evidence, probability } = member;
  const { flow, isDecided, sentences } = context;
  const { node, main } = subject;
  // A lookup counts last, or those that one run adds would raise the levels in the next.
  const end = (flow.routeToDisplay(node) ?? flow.route(node, 'translated'))?.end;
  const doubt = doubtAbout(member, context, end);
  if (doubt) return { level: 'doubtful', reason: doubt, end };

  if (end && end.role !== 'named-display' && (isDecided || probability >= SURE) && evidence.outlet !== 'log') {
    return { level: 'sure', reason: `is ${end.role === 'translated' ? 'translated' : 'shown'} by ${end.name}`, end };
  }
  const others = sentences - Number(!evidence.wording.isShort);
  if (main && (isDecided || others > 1 || (others > 0 && !end))) {
    const why = isDecided ? 'which is for people' : `like ${counted(others, 'other sentence')}`;
    return { level: 'likely', reason: `is given to ${main.channel}, ${why}`, end };
  }
  if (end)
    return {
      level: 'likely',
      reason:
        end.role === 'named-display' ? `goes to ${end.name}, which by its name shows it` : `is shown by ${end.name}`,
      end,
    };
  const reason = `reads like text, ${main ? `and is given to ${main.channel}` : 'but goes where it cannot be followed'}`;
  return { level: 'likely', reason, end: flow.route(node, 'unknown')?.end };
}

/** Why a text is not to be marked unreviewed. No probability outweighs a sign that a program may read it. */
function doubtAbout(
  { subject, evidence, probability }: Weighed,
  context: Context,
  display: End | undefined,
): string | undefined {
  const { flow, isDecided, sentences, isCompared } = context;
  const { shape, machineKind } = evidence.wording;
  const { node, main } = subject;
  if (machineKind) return `reads like ${machineKind}`;
  if (isDecided) return shape === 'identifier' && probability < LIKELY ? 'reads like a name in the code' : undefined;
  const isForDevelopers = evidence.voice !== 'one voice' && !isShownInWidget(node, flow);
  if (evidence.outlet === 'log' && (isForDevelopers || probability < LIKELY))
    return `is given to ${main?.channel ?? 'something'}, which looks like a log`;
  if (probability < LIKELY)
    return main ? `is given to ${main.channel}, and may not be for people` : 'may not be for people';
  const mayBeKey = shape === 'word' || shape === 'identifier' || (shape === 'capitals' && evidence.wording.isShort);
  if ((mayBeKey || (!display && shape !== 'prose')) && (flow.route(node, 'compared') || flow.route(node, 'data')))
    return 'is a name that the program also takes as data';
  if (mayBeKey && evidence.outlet === 'echo' && !evidence.isTraced && main?.isEchoed)
    return 'is a word that is kept out of its sentence, as a keyword would be';
  if (display && display.role !== 'named-display') return undefined;
  if (mayBeKey && sentences === 0) return 'may be a key, and is not known to be shown';
  return isCompared && !display
    ? 'is not known to be shown, and the program compares something with the same words'
    : undefined;
}
