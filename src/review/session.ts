// The state of a review: where it stands, what is decided, and the way back. It knows nothing of the screen.
import type { Change, Tweaks } from '../changes/change.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { groupBy } from '../report/words.ts';
import type { Decision, Decisions, DecisionStore, Updates, Verdict } from './decisions.ts';
import { inReviewOrder, parseFilter, type Filter } from './queue.ts';
import { decisionOf } from './select.ts';

/** What one verdict is stored for: a text, or a change that has none. */
export interface Subject {
  key: string;
  file: string;
  line: number;
  text: string;
}

export type Tally = Record<Verdict | 'undecided' | 'held', number>;

interface Move {
  /** The change that was on the screen. */
  id: string | undefined;
  filter: Filter;
  /** The decisions that the move replaced. */
  replaced: Updates;
}

export function subjectsOf({ id, entries, location, reason }: Change): Subject[] {
  if (entries.length === 0) return [{ key: id, file: location.file, line: location.line, text: reason }];
  return entries.map(({ key, file, line, message }) => ({ key, file, line, text: message }));
}

export class Session {
  scan: ScanResult;
  filter = parseFilter('');
  private readonly store: DecisionStore;
  private readonly moves: Move[] = [];
  private order: Change[] = [];
  private position = 0;
  private byMessage = new Map<string, Change[]>();

  constructor(scan: ScanResult, store: DecisionStore) {
    this.scan = scan;
    this.store = store;
    this.adopt(scan);
  }

  /** Goes on with a new scan of the same project, at the same change if it is still there. */
  adopt(scan: ScanResult): void {
    const ahead = this.order.slice(this.position);
    this.scan = scan;
    this.order = inReviewOrder(scan.changes, this.decisions);
    this.byMessage = groupBy(scan.changes.filter(({ entries }) => entries.length === 1), ({ entries }) => entries[0].message);
    const same = this.order.findIndex(({ id }) => id === ahead[0]?.id);
    this.position = this.nextFrom(0);
    // The order may have changed, so the change is brought forward rather than the position moved past others.
    if (same > this.position) this.order.splice(this.position, 0, ...this.order.splice(same, 1));
    else if (same >= 0) this.position = same;
  }

  get decisions(): Decisions {
    return this.store.decisions;
  }

  /** Undefined after the last change. */
  get current(): Change | undefined {
    return this.order[this.position];
  }

  verdictOn(change: Change): Verdict | undefined {
    return decisionOf(change, this.decisions);
  }

  /** The changes that the filter lets through, skipped ones too. */
  queue(): Change[] {
    return this.order.filter((change) => this.isQueued(change));
  }

  /** The changes that mark this text and nothing else. */
  withMessage(message: string): readonly Change[] {
    return this.byMessage.get(message) ?? [];
  }

  tally(): Tally {
    const tally: Tally = { accepted: 0, rejected: 0, undecided: 0, held: 0 };
    for (const change of this.order) {
      const verdict = this.verdictOn(change);
      if (change.level !== 'held') tally[verdict ?? 'undecided']++;
      else if (verdict !== 'rejected') tally.held++;
    }
    return tally;
  }

  /** What a verdict on a change covers. Entries that were left out stay out, unless the change is rejected whole. */
  openSubjects(change: Change): Subject[] {
    const subjects = subjectsOf(change);
    const open = subjects.filter(({ key }) => this.decisions.get(key)?.decision !== 'rejected');
    return open.length > 0 ? open : subjects;
  }

  /** Saves a verdict, and moves on if it settles the current change. */
  decide(subjects: readonly Subject[], decision: Verdict): void {
    const replaced = new Map(subjects.map(({ key }) => [key, this.decisions.get(key)]));
    this.save(subjects, { decision });
    this.remember(replaced);
    const { current } = this;
    if (current && this.verdictOn(current) && subjectsOf(current).some(({ key }) => replaced.has(key))) this.position = this.nextFrom(this.position + 1);
  }

  skip(): void {
    this.remember(new Map());
    this.position = this.nextFrom(this.position + 1);
  }

  /** Takes back the last move. Returns how many verdicts that withdrew, or undefined if there was no move. */
  back(): number | undefined {
    const move = this.moves.at(-1);
    if (!move) return undefined;
    this.store.update(move.replaced);
    this.moves.pop();
    this.filter = move.filter;
    const position = this.order.findIndex(({ id }) => id === move.id);
    if (move.id === undefined) this.position = this.order.length;
    else this.position = position < 0 ? this.nextFrom(0) : position;
    return move.replaced.size;
  }

  /** Starts again at the first change that a filter lets through. False, with nothing altered, if there is none. */
  applyFilter(text: string): boolean {
    const filter = parseFilter(text);
    const position = this.order.findIndex((change) => filter.matches(change, this.verdictOn(change)));
    if (position < 0 && filter.text !== '') return false;
    this.remember(new Map());
    this.filter = filter;
    this.position = position < 0 ? this.order.length : position;
    return true;
  }

  /** Saves a verdict or a wording without moving on. A field that is given as undefined is cleared. */
  save(subjects: readonly Subject[], fields: Pick<Decision, 'decision'> & Omit<Tweaks, 'omit'>): void {
    this.store.update(new Map(subjects.map(({ key, file, text }) => {
      const next: Decision = { ...this.decisions.get(key), ...fields, file, text };
      return [key, next.decision ?? next.context ?? next.comment ?? next.rename ? next : undefined];
    })));
  }

  private remember(replaced: Updates): void {
    this.moves.push({ id: this.current?.id, filter: this.filter, replaced });
  }

  private isQueued(change: Change): boolean {
    return this.filter.matches(change, this.verdictOn(change));
  }

  private nextFrom(start: number): number {
    let position = start;
    while (position < this.order.length && !this.isQueued(this.order[position])) position++;
    return position;
  }
}
