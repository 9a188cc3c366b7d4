// What every format prints: the changes of a scan, sorted into states by the decisions and the level.
import { Formatting } from '../apply/format/formatting.ts';
import { byPosition } from '../changes/change-list.ts';
import { isAtLeast, type Change, type Choice, type Entry, type Level, type Misuse } from '../changes/change.ts';
import type { Location } from '../base/location.ts';
import { digest } from '../changes/entry-keys.ts';
import { planWrite, type Plan } from '../changes/plan.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { groupBy } from '../base/groups.ts';
import type { Decisions } from '../changes/decisions/store.ts';
import { choiceOf, keysOf, wordingOf, type ApplyLevel } from '../changes/decisions/select.ts';
import { withoutRejectedSamples } from '../scan/channels.ts';
import type { Source } from '../workspace/source.ts';
import { holdsOf, type SharedHold } from './holds.ts';

/** `apply` would write what is `proposed`. What is `undecided` is below the level and waits for a review. */
export const STATES = ['proposed', 'undecided', 'held', 'rejected'] as const;
export type State = (typeof STATES)[number];

/** A change, or those entries of a table that share a state. */
export interface Item extends Choice {
  id: string;
  state: State;
  level: Level;
  reason: string;
  location: Location;
  entries: Entry[];
}

export interface ReportedMisuse extends Misuse {
  /** Stays the same when lines move. */
  id: string;
  /** The marker call as it is written. */
  code: string;
}

/** What is new since a commit. */
export interface Since {
  revision: string;
  commit: string;
  /** The keys of new entries, and the ids of new changes that have no entries. */
  keys: ReadonlySet<string>;
  misuses: ReadonlySet<Misuse>;
}

export interface Request {
  command: 'scan' | 'check';
  level: ApplyLevel;
  since?: Since;
}

export interface Report extends Request {
  scan: ScanResult;
  /** Sorted by file and offset. */
  items: Item[];
  misuses: ReportedMisuse[];
  /** How many changes and misuses `since` leaves out. */
  olderCount: number;
}

export interface PlannedReport extends Report {
  plan: Plan;
  /** The project's formatters that `apply` would run on the plan. A report runs none. */
  formatters: string[];
}

export function buildReport(scan: ScanResult, decisions: Decisions, request: Request): Report {
  const { since } = request;
  const changes = scan.changes.filter((change) => !since || keysOf(change).some((key) => since.keys.has(key)));
  const misuses = identifyMisuses(scan).filter((_, index) => !since || since.misuses.has(scan.misuses[index]));
  return {
    ...request,
    scan: withoutRejectedSamples(scan, decisions),
    items: changes
      .flatMap((change) => itemsOf(change, decisions, request))
      .sort((a, b) => byPosition(a.location, b.location)),
    misuses,
    olderCount: scan.changes.length - changes.length + scan.misuses.length - misuses.length,
  };
}

/** Adds what `apply` would write. A change that `apply` would drop is held, so `check` does not ask for it. */
export function withPlan(report: Report | PlannedReport): PlannedReport {
  if ('plan' in report) return report;
  const plan = planWrite(report.scan, inState(report, 'proposed'));
  const faults = new Map(plan.dropped.map(({ change, reason }) => [change, reason]));
  const items = report.items.map((item): Item => {
    const fault = item.state === 'proposed' && faults.get(item.change);
    return fault ? { ...item, state: 'held', level: 'held', reason: `cannot be written: ${fault}` } : item;
  });
  return { ...report, items, plan, formatters: new Formatting(report.scan).namesFor(plan.writes) };
}

export function inState({ items }: Report, state: State): Item[] {
  return items.filter((item) => item.state === state);
}

/** It is not proposed, as it may not be for people. It may be held besides. */
export function isDoubtful({ change, state }: Item): boolean {
  return state === 'undecided' && (change.level === 'doubtful' || Boolean(change.isDoubtful));
}

/** Its texts have their markers, and lack a lookup. */
export function addsOnlyLookups({ change }: Item): boolean {
  return change.entries.length > 0 && change.path.length === 0;
}

/** A missing lookup fails the check once, as a wrong use of a marker. */
export function failsCheck(item: Item): boolean {
  return item.state === 'proposed' && isAtLeast(item.level, 'likely') && !addsOnlyLookups(item);
}

export function problemCount({ items, misuses }: Report): number {
  return items.filter(failsCheck).length + misuses.length;
}

/** What the short formats name one by one. They count the rest. */
export function listed(report: Report): { items: Item[]; sharedHolds: SharedHold[] } {
  if (report.command === 'check') return { items: report.items.filter(failsCheck), sharedHolds: [] };
  const { shared, single } = holdsOf(report);
  const isSingle = new Set(single);
  return { items: report.items.filter((item) => item.state === 'proposed' || isSingle.has(item)), sharedHolds: shared };
}

export function sourceOf({ scan }: Report, file: string): Source {
  return scan.sources.get(file) as Source;
}

function itemsOf(change: Change, decisions: Decisions, { level, since }: Request): Item[] {
  const choice =
    change.level === 'held'
      ? undefined
      : choiceOf(change, decisions, level !== 'reviewed' && isAtLeast(change.level, level));
  const omitted = new Set(choice?.tweaks?.omit);
  const stateOf = (key: string): State => {
    if (decisions.get(key)?.decision === 'rejected') return 'rejected';
    if (change.level === 'held' && !change.isDoubtful) return 'held';
    return choice && !omitted.has(key) ? 'proposed' : 'undecided';
  };
  const keys = keysOf(change);
  return [
    ...groupBy(
      keys.filter((key) => !since || since.keys.has(key)),
      stateOf,
    ),
  ].map(([state, own]) => {
    const isOwn = new Set(own);
    const entries = change.entries.filter(({ key }) => isOwn.has(key));
    return {
      change,
      tweaks: { ...wordingOf(change, decisions), omit: keys.filter((key) => !isOwn.has(key)) },
      id: own[0],
      state: state as State,
      level: change.level,
      reason: change.reason,
      location: entries[0] ?? change.location,
      entries,
    };
  });
}

export function codeOf(sources: ReadonlyMap<string, Source>, { file, start, end }: Location): string {
  return (sources.get(file) as Source).text.slice(start, end).replace(/\s+/g, ' ');
}

function identifyMisuses({ misuses, sources }: ScanResult): ReportedMisuse[] {
  const ranks = new Map<string, number>();
  return misuses.map((misuse) => {
    const code = codeOf(sources, misuse.location);
    const name = digest(misuse.location.file, misuse.kind, code);
    const rank = ranks.get(name) ?? 0;
    ranks.set(name, rank + 1);
    return { ...misuse, code, id: digest(name, rank) };
  });
}
