// From decisions on single texts to the changes that are written.
import { isAtLeast, type Change, type Choice, type Tweaks } from '../change.ts';
import type { ScanResult } from '../scan-result.ts';
import type { Decisions, Verdict } from './store.ts';

export type ApplyLevel = 'reviewed' | 'sure' | 'likely';

/** What one verdict is stored for: a text, or a change that has none. */
export interface Subject {
  key: string;
  file: string;
  line: number;
  text: string;
}

export function subjectsOf({ id, entries, location, reason }: Change): Subject[] {
  if (entries.length === 0) return [{ key: id, file: location.file, line: location.line, text: reason }];
  return entries.map(({ key, file, line, message }) => ({ key, file, line, text: message }));
}

/** The keys under which the decisions on a change are stored. */
export function keysOf(change: Change): string[] {
  return change.entries.length > 0 ? change.entries.map(({ key }) => key) : [change.id];
}

/** Undefined while any entry is undecided. A table with some entries left out counts as accepted. */
export function decisionOf(change: Change, decisions: Decisions): Verdict | undefined {
  if (change.entries.length === 0) return decisions.get(change.id)?.decision;
  let verdict: Verdict = 'rejected';
  for (const { key } of change.entries) {
    const decision = decisions.get(key)?.decision;
    if (!decision) return undefined;
    if (decision === 'accepted') verdict = decision;
  }
  return verdict;
}

/** What `apply` writes: every accepted text, and the undecided ones at `level` or above. */
export function selectChanges(scan: ScanResult, decisions: Decisions, level: ApplyLevel): Choice[] {
  const choices: Choice[] = [];
  for (const change of scan.changes) {
    const choice =
      change.level !== 'held' && choiceOf(change, decisions, level !== 'reviewed' && isAtLeast(change.level, level));
    if (choice) choices.push(choice);
  }
  return choices;
}

/** The change without its rejected entries, or undefined if none is left. */
export function choiceOf(change: Change, decisions: Decisions, withUndecided: boolean): Choice | undefined {
  const keys = keysOf(change);
  const omit = keys.filter((key) => {
    const decision = decisions.get(key)?.decision;
    return decision ? decision === 'rejected' : !withUndecided;
  });
  if (omit.length === keys.length) return undefined;
  const tweaks = wordingOf(change, decisions);
  if (omit.length > 0) tweaks.omit = omit;
  return Object.keys(tweaks).length > 0 ? { change, tweaks } : { change };
}

/** A lookup may serve other tables too, and would then search for their texts under this context. */
export function takesContext({ entries: [first] }: Change): boolean {
  return first?.action === 'translate';
}

/** The context, comment and placeholder names that a reviewer gave to a change. */
export function wordingOf(change: Change, decisions: Decisions): Tweaks {
  const tweaks: Tweaks = {};
  for (const key of keysOf(change)) {
    const { context, comment, rename } = decisions.get(key) ?? {};
    if (context && takesContext(change)) tweaks.context ??= context;
    if (comment) tweaks.comment ??= comment;
    if (rename) tweaks.rename ??= rename;
  }
  return tweaks;
}
