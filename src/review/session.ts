// The state of a review: where it stands, what is decided, and the way back. It knows nothing of the screen.
import type { Change, Tweaks } from '../changes/change.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import type { Decision, Decisions, DecisionStore, Updates, Verdict } from '../changes/decisions/store.ts';
import { parseFilter, type Filter } from './filter.ts';
import { Queue } from './queue.ts';
import { decisionOf, subjectsOf, type Subject } from '../changes/decisions/select.ts';

interface Move {
  /** The change that was on the screen. */
  id: string | undefined;
  filter: Filter;
  /** The decisions that the move replaced. */
  replaced: Updates;
}

export class Session {
  scan: ScanResult;
  queue: Queue;
  filter = parseFilter('');
  private readonly store: DecisionStore;
  private readonly moves: Move[] = [];
  private position: number;

  constructor(scan: ScanResult, store: DecisionStore) {
    this.scan = scan;
    this.store = store;
    this.queue = new Queue(scan.changes, store.decisions, this.filter);
    this.position = this.nextFrom(0);
  }

  /** Goes on with a new scan of the same project, at the same change if it is still there. */
  adopt(scan: ScanResult): void {
    const id = this.current?.id;
    this.scan = scan;
    this.queue = new Queue(scan.changes, this.decisions, this.filter);
    const { items } = this.queue;
    const same = items.findIndex(({ change }) => change.id === id);
    this.position = this.nextFrom(0);
    // The order may have changed, so the change is brought forward rather than the position moved past others.
    if (same > this.position) items.splice(this.position, 0, ...items.splice(same, 1));
    else if (same >= 0) this.position = same;
  }

  get decisions(): Decisions {
    return this.store.decisions;
  }

  /** Undefined after the last change. */
  get current(): Change | undefined {
    return this.queue.items[this.position]?.change;
  }

  verdictOn(change: Change): Verdict | undefined {
    return decisionOf(change, this.decisions);
  }

  /** What a verdict on a change covers. Entries that were left out stay out, unless the change is rejected whole. */
  openSubjects(change: Change): Subject[] {
    const subjects = subjectsOf(change);
    if (subjects.length === 1) return subjects;
    const open = subjects.filter(({ key }) => this.decisions.get(key)?.decision !== 'rejected');
    return open.length > 0 ? open : subjects;
  }

  /** Saves a verdict, and moves on if it settles the current change. */
  decide(subjects: readonly Subject[], decision: Verdict): void {
    const replaced = this.save(subjects, { decision });
    this.remember(replaced);
    const { current } = this;
    if (current && this.verdictOn(current) && subjectsOf(current).some(({ key }) => replaced.has(key)))
      this.position = this.nextFrom(this.position + 1);
  }

  skip(): void {
    this.remember(new Map());
    this.position = this.nextFrom(this.position + 1);
  }

  /** Takes back the last move. Returns how many verdicts that withdrew, or undefined if there was no move. */
  back(): number | undefined {
    const move = this.moves.at(-1);
    if (!move) return undefined;
    this.update(move.replaced);
    this.moves.pop();
    this.setFilter(move.filter);
    const { items } = this.queue;
    const position = move.id === undefined ? items.length : items.findIndex(({ change }) => change.id === move.id);
    this.position = position < 0 ? this.nextFrom(0) : position;
    return move.replaced.size;
  }

  /** Starts again at the first change that a filter lets through. False, with nothing altered, if there is none. */
  applyFilter(text: string): boolean {
    const filter = parseFilter(text);
    if (filter.text !== '' && !this.queue.items.some(({ change, verdict }) => filter.matches(change, verdict)))
      return false;
    this.remember(new Map());
    this.setFilter(filter);
    this.position = this.nextFrom(0);
    return true;
  }

  /**
   * Saves a verdict or a wording without moving on, and returns what it replaced. A field given as undefined is
   * cleared.
   */
  save(subjects: readonly Subject[], fields: Pick<Decision, 'decision'> & Omit<Tweaks, 'omit'>): Updates {
    const replaced = new Map<string, Decision | undefined>();
    const updates = new Map<string, Decision | undefined>();
    for (const { key, file, text } of subjects) {
      const before = this.decisions.get(key);
      const next: Decision = { file, text, ...before, ...fields };
      replaced.set(key, before);
      updates.set(key, (next.decision ?? next.context ?? next.comment ?? next.rename) ? next : undefined);
    }
    this.update(updates);
    return replaced;
  }

  private update(updates: Updates): void {
    const known = this.decisions;
    this.store.update(updates);
    // The store has a new map when it has taken in another run's decisions.
    this.queue.refresh(this.decisions, this.filter, this.decisions === known ? updates.keys() : undefined);
  }

  private setFilter(filter: Filter): void {
    if (filter !== this.filter) this.queue.applyFilter(filter);
    this.filter = filter;
  }

  private remember(replaced: Updates): void {
    this.moves.push({ id: this.current?.id, filter: this.filter, replaced });
  }

  private nextFrom(start: number): number {
    let position = start;
    while (this.queue.items[position]?.isQueued === false) position++;
    return position;
  }
}
