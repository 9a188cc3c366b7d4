// Which changes a review shows, and in what order. A key must not cost a pass over all the decisions,
// so each change remembers its verdict until one of its texts is decided anew.
import type { Change, Level } from '../changes/change.ts';
import { groupBy } from '../base/groups.ts';
import type { Decisions, Verdict } from '../changes/decisions/store.ts';
import type { Filter } from './filter.ts';
import { decisionOf, keysOf } from '../changes/decisions/select.ts';

/** A yes to many sure changes must not take doubtful ones along. */
const TIERS: Record<Level, number> = { sure: 0, likely: 0, doubtful: 1, held: 2 };

const tierOf = ({ level, isDoubtful }: Change): number => TIERS[level] + Number(Boolean(isDoubtful));

/** The ways in which changes are alike, from the closest to the widest. Changes with the same key are. */
const GROUPINGS = {
  target: (change: Change) => `${tierOf(change)} ${change.cause ?? change.target}`,
  channel: ({ level, channel }: Change) => `${TIERS[level]} ${channel}`,
  text: ({ level, entries, id }: Change) => (entries.length === 1 ? `${level === 'held'} ${entries[0].message}` : id),
  file: ({ level, location }: Change) => `${TIERS[level]} ${location.file}`,
  level: ({ level }: Change) => level,
};

export type Grouping = keyof typeof GROUPINGS;
export type Tally = Record<Verdict | 'undecided' | 'held', number>;

export interface Item {
  change: Change;
  verdict: Verdict | undefined;
  /** The filter lets it through. */
  isQueued: boolean;
}

export class Queue {
  /**
   * Changes with one target or cause stay together, the largest open groups first. Doubtful and held ones come last.
   */
  readonly items: Item[];
  readonly tally: Tally = { accepted: 0, rejected: 0, undecided: 0, held: 0 };
  private readonly byKey = new Map<string, Item>();
  private readonly groups = new Map<Grouping, Map<string, Item[]>>();

  constructor(changes: readonly Change[], decisions: Decisions, filter: Filter) {
    const items = changes.map((change): Item => ({ change, verdict: decisionOf(change, decisions), isQueued: false }));
    this.items = [...groupBy(items, ({ change }) => GROUPINGS.target(change)).values()]
      .map((group) => ({
        group,
        tier: tierOf(group[0].change),
        open: group.filter(({ verdict }) => !verdict).length,
      }))
      .sort((a, b) => a.tier - b.tier || b.open - a.open)
      .flatMap(({ group }) => group);
    for (const item of this.items) {
      for (const key of keysOf(item.change)) this.byKey.set(key, item);
      this.count(item, 1);
    }
    for (const [name, keyOf] of Object.entries(GROUPINGS))
      this.groups.set(
        name as Grouping,
        groupBy(this.items, ({ change }) => keyOf(change)),
      );
    this.applyFilter(filter);
  }

  applyFilter(filter: Filter): void {
    for (const item of this.items) item.isQueued = filter.matches(item.change, item.verdict);
  }

  /** Takes in new decisions on `keys`, or on any key. */
  refresh(decisions: Decisions, filter: Filter, keys: Iterable<string> = this.byKey.keys()): void {
    const touched = new Set<Item | undefined>();
    for (const key of keys) touched.add(this.byKey.get(key));
    for (const item of touched) {
      if (!item) continue;
      this.count(item, -1);
      item.verdict = decisionOf(item.change, decisions);
      item.isQueued = filter.matches(item.change, item.verdict);
      this.count(item, 1);
    }
  }

  /** All that is like a change in one way, decided or not. */
  groupOf(change: Change, grouping: Grouping): readonly Item[] {
    return this.groups.get(grouping)?.get(GROUPINGS[grouping](change)) ?? [];
  }

  private count({ change, verdict }: Item, step: number): void {
    if (change.level !== 'held') this.tally[verdict ?? 'undecided'] += step;
    else if (verdict !== 'rejected' && !change.isDoubtful) this.tally.held += step;
  }
}
