// The ways in which changes are like one another.
import type { Change } from '../changes/change.ts';
import { isSameTier } from './queue.ts';
import type { Session } from './session.ts';

const LONGEST_AMBIGUOUS_TEXT = /^\S+( \S+)?$/;

export interface Likeness {
  /** One word, for the row of tabs. */
  name: 'target' | 'text' | 'file' | 'level';
  /** Completes "12 changes …". */
  description: string;
  changes: Change[];
}

/** The sets of queued changes that one key can settle together with `change`, from the closest to the widest. */
export function likenessesOf(change: Change, session: Session): Likeness[] {
  const queue = session.queue().filter((other) => other !== change && (other.level === 'held') === (change.level === 'held'));
  const where = (isAlike: (other: Change) => boolean): Change[] => [change, ...queue.filter(isAlike)];
  const { target, level, location: { file } } = change;
  const message = change.entries.length === 1 ? change.entries[0].message : undefined;
  const sameText = new Set(message === undefined ? [] : session.withMessage(message));
  return [
    { name: 'target', description: `for ${target}`, changes: where((other) => other.target === target && isSameTier(other, change)) },
    { name: 'text', description: 'with the same text', changes: where((other) => sameText.has(other)) },
    { name: 'file', description: `in ${file}`, changes: where((other) => other.location.file === file && isSameTier(other, change)) },
    { name: 'level', description: `at the level ${level}`, changes: where((other) => other.level === level) },
  ];
}

/** The other targets of a short text. "Order" on a button and over a column may need two translations. */
export function otherRolesOf(change: Change, session: Session): string[] {
  const [entry] = change.entries;
  if (change.entries.length !== 1 || !LONGEST_AMBIGUOUS_TEXT.test(entry.message)) return [];
  const others = session.withMessage(entry.message).filter((other) => other.level !== 'held' && session.verdictOn(other) !== 'rejected');
  return [...new Set(others.map(({ target }) => target))].filter((target) => target !== change.target);
}
