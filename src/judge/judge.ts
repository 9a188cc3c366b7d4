// Who reads each channel and each text: by what a person has decided, and otherwise by the weight of the evidence.
import { groupBy } from '../base/groups.ts';
import type { Audience, Config } from '../config/config.ts';
import type { End } from '../flow/ends.ts';
import type { Role, Text } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import { Knowledge, roleOfArgument } from '../libraries/knowledge.ts';
import { CIRCLES, gatherEvidence, isOnlyShown, type Evidence } from './evidence.ts';
import { probabilitiesOf, type Model } from './model.ts';
import { LIKELY, SURE, verdictOn, type Verdict, type Weighed } from './verdicts.ts';
import { Ways, type Stop, type Subject } from './ways.ts';
import fitted from './weights.json' with { type: 'json' };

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

/** Below this, only a text that reads like words is listed. */
const DOUBTFUL = 0.02;
const NEAR_THE_LINE = 0.45;
const COLUMN = CIRCLES.indexOf('column');
const CLEAR_MAJORITY = 0.7;

/** Adds the channels for people to the flow, as displays. */
export function judgeProgram(
  flow: Flow,
  config: Config,
  comparedWords: ReadonlySet<string>,
  model: Model = fitted,
): Judgement {
  const ways = new Ways(flow);
  const evidence = gatherEvidence(ways, flow, comparedWords);
  const weighed = probabilitiesOf(evidence, model).map((probability, index) => ({
    subject: ways.subjects[index],
    evidence: evidence[index],
    probability: Math.max(probability, leastFor(ways.subjects[index], evidence[index])),
  }));

  const decisionOn = decisionsOf(config);
  const channels = [...groupBy(weighed, ({ subject }) => subject.main?.channel).values()].map((members) => {
    const stop = members[0].subject.main;
    const decision = stop && decisionOn(stop);
    return {
      stop,
      members,
      decision,
      sentences: stop && (decision ?? 'people') === 'people' ? sentencesOf(members, flow) : 0,
    };
  });
  const displays = channels.filter(
    ({ stop, sentences, decision }) => stop?.kind === 'argument' && (sentences > 0 || decision === 'people'),
  );
  const forData = Object.keys(config.channels).filter((channel) => config.channels[channel] === 'data');
  const shownByChannels = endsOf(
    displays.flatMap(({ stop }) => ways.stopsWithValues(stop as Stop)),
    'named-display',
  );
  flow.addEnds([
    ...shownByChannels,
    ...endsOf(
      forData.flatMap((channel) => ways.stopsOf(channel)),
      'named-data',
    ),
  ]);
  raiseWhatIsShown(weighed, shownByChannels, flow);
  completeColumns(weighed);
  // What stands unmarked among marked texts was probably left so on purpose. It also keeps a second run from finding
  // more.
  for (const one of weighed)
    if (one.subject.facts.marked.length > 0 && one.probability < NEAR_THE_LINE) one.probability /= 2;

  const judgement: Judgement = { verdicts: new Map(), channels: [], weighed };
  for (const { stop, members, decision, sentences } of channels) {
    const candidates = members.filter(mayBeForPeople);
    const verdicts = candidates.map((member): Verdict | undefined => {
      const { text, message } = member.subject;
      const verdict =
        text &&
        verdictOn(member, {
          flow,
          isDecided: decision === 'people',
          sentences,
          isCompared: comparedWords.has(message),
        });
      if (verdict && (decision ?? 'people') === 'people') judgement.verdicts.set(text, verdict);
      return verdict;
    });
    const texts = candidates.flatMap(({ subject }) => subject.text ?? []);
    if (!stop || texts.length === 0) continue;
    judgement.channels.push({
      stop,
      texts,
      audience: decision ?? audienceOf(candidates, verdicts),
      isDecided: decision !== undefined,
    });
  }
  return judgement;
}

/** No wording outweighs a clean way to a known display, and only people need a plural. */
function leastFor({ text }: Subject, { isTraced, outlet }: Evidence): number {
  if (isTraced) return SURE;
  return text?.kind === 'plural' && outlet === 'unknown' ? NEAR_THE_LINE : 0;
}

function endsOf(stops: readonly Stop[], role: Role): End[] {
  return stops.map(({ node, channel, facts, start }) => ({ node, role, name: channel, facts, start }));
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

/** How many sentences for people a channel has, or none unless it clearly is for people. */
function sentencesOf(members: readonly Weighed[], flow: Flow): number {
  const forPeople = members.filter(({ subject: { text, node }, evidence, probability }) => {
    // A marked text has been judged by someone already.
    if (!text) return true;
    const isData = flow.route(node, 'compared')?.distance === 0 || flow.route(node, 'data')?.distance === 0;
    return probability >= LIKELY && evidence.outlet !== 'log' && !evidence.wording.machineKind && !isData;
  });
  const sentences = forPeople.filter(({ evidence }) => !evidence.wording.isShort).length;
  return forPeople.length >= members.length * CLEAR_MAJORITY ? sentences : 0;
}

/** A channel of sentences makes text of the titles and the tables that reach it. */
function raiseWhatIsShown(weighed: readonly Weighed[], displays: readonly End[], flow: Flow): void {
  const judged = new Set(displays);
  for (const one of weighed) {
    const { subject, evidence } = one;
    const route = flow.route(subject.node, 'named-display');
    if (one.probability >= LIKELY || !route || !judged.has(route.end) || evidence.outlet !== 'unknown') continue;
    const isNear = [subject.main, ...subject.beyond].some((stop) => stop?.channel === route.end.name);
    const isWorded = /^(title|prose|phrase)$/.test(evidence.wording.shape) && !flow.route(subject.node, 'compared');
    if (isNear && isWorded && isOnlyShown(subject, evidence.wording, 'unknown', flow)) one.probability = LIKELY;
  }
}

/** A column of a table is for one reader, so its few odd titles go with the rest. */
function completeColumns(weighed: readonly Weighed[]): void {
  for (const [key, column] of groupBy(weighed, ({ evidence }) => evidence.circles[COLUMN])) {
    if (key === undefined || column.filter(({ probability }) => probability >= LIKELY).length <= column.length / 2)
      continue;
    for (const one of column)
      if (/^(title|prose)$/.test(one.evidence.wording.shape)) one.probability = Math.max(one.probability, LIKELY);
  }
}

function mayBeForPeople({ evidence: { wording }, probability }: Weighed): boolean {
  return probability >= DOUBTFUL || /^(prose|title|phrase)$/.test(wording.shape);
}

/** A marked text has no verdict. */
function audienceOf(
  members: readonly Weighed[],
  verdicts: readonly (Verdict | undefined)[],
): JudgedChannel['audience'] {
  const share = verdicts.filter((verdict) => verdict?.level !== 'doubtful').length / members.length;
  if (share >= CLEAR_MAJORITY) return 'people';
  if (1 - share < CLEAR_MAJORITY) return 'unclear';
  const logged = members.filter(
    ({ evidence: { outlet, wording } }) => outlet === 'log' || (/terminal|exception/.test(outlet) && !wording.isShort),
  );
  return logged.length * 2 > members.length ? 'log' : 'data';
}
