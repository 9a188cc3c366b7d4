// Judges every text, and settles whether it is translated where it stands or where it is shown.
import type { Config } from '../config/config.ts';
import type { End } from '../flow/ends.ts';
import type { FileFacts, Text } from '../flow/facts.ts';
import type { Flow } from '../flow/flow.ts';
import type { Node } from '../flow/graph.ts';
import { findLookups, type Lookups } from '../flow/lookups.ts';
import { groupBy } from '../base/groups.ts';
import { judge, type Verdict } from '../judge/judge.ts';

/** Why a text must stay English where it stands. */
export type Obstacle = 'stored' | 'data' | 'translated-later' | 'unseen';

export interface Finding extends Verdict {
  text: Text;
  facts: FileFacts;
  node: Node;
  /** The use that takes it as data. */
  logic?: End;
  obstacle?: Obstacle;
}

export interface Findings {
  all: Finding[];
  lookupsOf(findings: readonly Finding[]): Lookups;
}

/** Lookups move towards the displays with each round, so few are ever needed. */
const MOST_ROUNDS = 8;
/** Up to this many lookups in its own file are worth it to keep a text English for unseen code. */
const FEW_LOOKUPS = 3;

export function findTexts(flow: Flow, config: Config): Findings {
  const isBanned = neverMarkMatcher(config.neverMark);
  const dataWords = new Set(flow.graph.files.flatMap((facts) => facts.dataWords));
  const chosen = new Set<Node>();
  let feeders = new Set<Node>();
  const lookupsOf = (findings: readonly Finding[]): Lookups =>
    findLookups(
      flow,
      findings.map(({ node }) => node),
      {
        chosen,
        feeders,
        late: findings.some(({ text }) => dataWords.has(text.message)),
      },
    );

  const obstacleTo = (finding: Finding): Obstacle | undefined => {
    const { text, facts, node } = finding;
    if (
      flow.isStoredAtLoad(node, facts, text.owner) ||
      (flow.runsAtLoad(facts, text.owner) && !flow.route(node, 'display'))
    )
      return 'stored';
    if (finding.logic) return 'data';
    if (text.kind !== 'plain') return undefined;
    if (flow.route(node, 'translated')) return 'translated-later';
    if (!flow.isAtRisk(node) || !flow.routeToDisplay(node)) return undefined;
    const { spots, missed } = lookupsOf([finding]);
    const isNearby = spots.length <= FEW_LOOKUPS && spots.every((spot) => spot.facts === facts);
    return missed.length === 0 && (isNearby || dataWords.has(text.message)) ? 'unseen' : undefined;
  };

  const all: Finding[] = [];
  for (const facts of flow.graph.files) {
    const nodeOf = flow.graph.numbering(facts);
    for (const text of facts.texts) {
      const node = nodeOf(text.place);
      text.held ??= text.hazards?.[0]?.reason;
      const logic = flow.logicFrom(node, facts, [text.message, ...(text.variants ?? [])]);
      const verdict = isBanned(text.message) ? undefined : judge(text, node, flow, logic, dataWords.has(text.message));
      if (!verdict) continue;
      const finding: Finding = {
        level: verdict.level,
        reason: verdict.reason,
        end: verdict.end,
        text,
        facts,
        node,
        logic,
        obstacle: undefined,
      };
      finding.obstacle = obstacleTo(finding);
      all.push(finding);
    }
  }

  // Nothing is translated twice: whatever feeds a lookup has to arrive there in English.
  const movable = all.filter(({ text, level }) => text.kind === 'plain' && !text.held && level !== 'doubtful');
  for (let round = 0, before = -1; round < MOST_ROUNDS && chosen.size > before; round++) {
    before = chosen.size;
    for (const group of groupByTable(movable.filter(({ obstacle }) => obstacle)))
      for (const { node } of lookupsOf(group).spots) chosen.add(node);
    feeders = flow.feeders(chosen);
    for (const finding of all)
      if (finding.text.kind === 'plain' && feeders.has(finding.node)) finding.obstacle ??= 'translated-later';
  }
  return { all, lookupsOf };
}

/** The entries of one table stay together, apart from its doubtful and held ones. */
export function groupByTable(findings: readonly Finding[]): Finding[][] {
  const groups = groupBy(findings, (finding) => {
    const { table, held } = finding.text;
    return table && !held ? `${finding.facts.file} ${table.start} ${finding.level === 'doubtful'}` : finding;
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
