// Settles, for every text that may be for people, whether it is translated where it stands or where it is shown.
import { groupBy } from '../base/groups.ts';
import type { Config } from '../config/config.ts';
import type { End } from '../flow/ends.ts';
import { SETUP_TIME, type FileFacts, type Text } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import type { Node } from '../flow/graph.ts';
import { findLookups, type Lookups } from '../flow/lookups.ts';
import type { Verdict } from '../judge/verdicts.ts';
import type { Cause, Causes } from './causes.ts';
import type { ComparedWords } from './typed-words.ts';

/** Why a text must stay English where it stands. */
export type Obstacle = 'stored' | 'data' | 'translated-later' | 'unseen';

export interface Finding extends Verdict {
  text: Text;
  facts: FileFacts;
  node: Node;
  /** The use that takes it as data. */
  logic?: End;
  obstacle?: Obstacle;
  /** A hazard that holds it, wherever it would be translated. */
  cause?: Cause;
}

export interface Findings {
  all: Finding[];
  lookupsOf(texts: readonly { node: Node; text: { message?: string } }[]): Lookups;
}

export interface Grounds {
  flow: Flow;
  config: Config;
  verdicts: ReadonlyMap<Text, Verdict>;
  causes: Causes;
  compared: ComparedWords;
}

/** Lookups move towards the displays with each round, so few are ever needed. */
const MOST_ROUNDS = 8;
/** Up to this many lookups in its own file are worth it to keep a text English for unseen code. */
const FEW_LOOKUPS = 3;
/** A place that more texts than this pass, though they could be translated where they stand, is generic. */
const MOST_BYSTANDERS = { own: 24, foreign: 8 };

export function findTexts(grounds: Grounds): Findings {
  const { flow, compared } = grounds;
  const all = listFindings(grounds);
  const isGeneric = genericPlaces(all, flow);
  const chosen = new Set<Node>();
  let feeders = new Set<Node>();
  const lookupsOf: Findings['lookupsOf'] = (texts) =>
    findLookups(
      flow,
      texts.map(({ node }) => node),
      { chosen, feeders, isGeneric, late: texts.some(({ text }) => compared.words.has(text.message ?? '')) },
    );

  const obstacleTo = (finding: Finding): Obstacle | undefined => {
    const { text, facts, node } = finding;
    if (flow.isStoredAtLoad(node, facts, text.owner)) return 'stored';
    if (flow.runsAtLoad(facts, text.owner) && !flow.route(node, 'display')) return 'stored';
    if (finding.logic) return 'data';
    if (text.kind !== 'plain') return undefined;
    if (flow.route(node, 'translated')) return 'translated-later';
    // These two would work in place too, so they are deferred only where nothing is lost by it.
    const isStale = text.owner === SETUP_TIME && flow.isKept(node);
    if (!(isStale || (flow.isAtRisk(node) && !finding.isShownByChannel)) || !flow.routeToDisplay(node))
      return undefined;
    const { spots, missed } = lookupsOf([finding]);
    if (missed.length > 0 || spots.some((spot) => flow.isForeign(spot.node))) return undefined;
    if (isStale) return spots.length > 0 ? 'stored' : undefined;
    const isNearby = spots.length <= FEW_LOOKUPS && spots.every((spot) => spot.facts === facts);
    return isNearby || compared.words.has(text.message) ? 'unseen' : undefined;
  };

  for (const finding of all) finding.obstacle = obstacleTo(finding);

  // Nothing is translated twice: whatever feeds a lookup has to arrive there in English.
  const movable = all.filter(
    (finding) => finding.text.kind === 'plain' && !isHeld(finding) && finding.level !== 'doubtful',
  );
  for (let round = 0, before = -1; round < MOST_ROUNDS && chosen.size > before; round++) {
    before = chosen.size;
    for (const group of groupByTable(movable.filter(({ obstacle }) => obstacle))) {
      for (const { node } of lookupsOf(group).spots) chosen.add(node);
    }
    feeders = flow.feeders(chosen);
    // A lookup that foreign strings reach gets a context, under which it finds none of the texts that only pass it.
    const caught = flow.feeders([...chosen].filter((node) => !flow.isForeign(node)));
    for (const finding of all) {
      if (finding.text.kind === 'plain' && caught.has(finding.node)) finding.obstacle ??= 'translated-later';
    }
  }
  return { all, lookupsOf };
}

function genericPlaces(findings: readonly Finding[], flow: Flow): (node: Node) => boolean {
  const bystanders = new Set<Node>();
  for (const { level, logic, text, facts, node } of findings) {
    if (level !== 'doubtful' && !logic && !flow.runsAtLoad(facts, text.owner)) bystanders.add(node);
  }
  for (const facts of flow.graph.files) {
    const nodeOf = flow.graph.numbering(facts);
    for (const { place, deferred, message } of facts.marked) if (message && !deferred) bystanders.add(nodeOf(place));
  }
  const known = new Map<Node, boolean>();
  return (node) => {
    if (!known.has(node))
      known.set(node, flow.isFedByMore(node, MOST_BYSTANDERS[flow.isForeign(node) ? 'foreign' : 'own'], bystanders));
    return known.get(node) as boolean;
  };
}

function listFindings({ flow, config, verdicts, causes, compared }: Grounds): Finding[] {
  const isBanned = neverMarkMatcher(config.neverMark);
  const findings: Finding[] = [];
  for (const facts of flow.graph.files) {
    const nodeOf = flow.graph.numbering(facts);
    for (const text of facts.texts) {
      const verdict: Verdict | undefined = text.verdict ?? verdicts.get(text);
      if (!verdict || isBanned(text.message)) continue;
      const { level, reason, end, channel, isShownByChannel } = verdict;
      const node = nodeOf(text.place);
      const logic = flow.logicFrom(node, facts, [text.message, ...(text.variants ?? [])]);
      // A lone word that an element shows by itself is a badge or a state.
      const isBadge =
        facts.language === 'js' && text.shape === 'word' && text.name !== 'placeholder' && flow.isShownAt(node);
      const typed = logic || isBadge ? undefined : compared.hazardTo(text);
      const named = flow.route(node, 'name')?.end;
      const cause =
        causes.among(typed ? [...(text.hazards ?? []), typed] : text.hazards) ?? (named && causes.ofEnd(named));
      findings.push({
        level,
        reason,
        end,
        channel,
        isShownByChannel,
        text,
        facts,
        node,
        logic,
        cause,
        obstacle: undefined,
      });
    }
  }
  return findings;
}

function isHeld({ text, cause }: Finding): boolean {
  return text.held !== undefined || cause !== undefined;
}

/** The entries of one table stay together, apart from its doubtful and held ones. */
export function groupByTable(findings: readonly Finding[]): Finding[][] {
  const groups = groupBy(findings, (finding) => {
    const { table } = finding.text;
    return table && !isHeld(finding) ? `${finding.facts.file} ${table.start} ${finding.level === 'doubtful'}` : finding;
  });
  return [...groups.values()];
}

function neverMarkMatcher(patterns: readonly string[]): (message: string) => boolean {
  const exact = new Set(patterns);
  const expressions = patterns.flatMap((pattern) => {
    const [, body, flags] = /^\/(.+)\/([imsu]*)$/s.exec(pattern) ?? [];
    return body ? [new RegExp(body, flags)] : [];
  });
  return (message) => exact.has(message) || expressions.some((expression) => expression.test(message));
}
