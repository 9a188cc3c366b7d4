// The changes that one key can settle together.
import type { Change } from '../changes/change.ts';
import type { Grouping, Queue } from './queue.ts';

/** One or two words. Longer texts carry their own meaning. */
const AMBIGUOUS_TEXT = /^\S+( \S+)?$/;

const DESCRIPTIONS: Record<Grouping, (change: Change) => string> = {
  target: ({ target, cause }) => (cause ? `held by ${cause}` : `for ${target}`),
  channel: ({ channel }) => `given to ${channel}`,
  text: () => 'with the same text',
  file: ({ location }) => `in ${location.file}`,
  level: ({ level }) => `at the level ${level}`,
};

export interface Likeness {
  name: Grouping;
  /** Completes "12 changes …". */
  description: string;
  changes: Change[];
}

/** `change`, and the queued changes that are like it in one way. */
export function likenessOf(change: Change, name: Grouping, queue: Queue): Likeness {
  const changes = [change];
  for (const item of queue.groupOf(change, name))
    if (item.isQueued && item.change !== change) changes.push(item.change);
  return { name, description: DESCRIPTIONS[name](change), changes };
}

/** The ways in which some other queued change is like `change`, from the closest to the widest. */
export function groupingsOf(change: Change, queue: Queue): Grouping[] {
  return (['target', 'text', 'file', 'level'] as const).filter((name) =>
    queue.groupOf(change, name).some((item) => item.isQueued && item.change !== change),
  );
}

/** The other targets of a short text. "Order" on a button and over a column may need two translations. */
export function otherRolesOf(change: Change, queue: Queue): string[] {
  if (change.entries.length !== 1 || !AMBIGUOUS_TEXT.test(change.entries[0].message)) return [];
  const targets = queue
    .groupOf(change, 'text')
    .filter(({ verdict }) => verdict !== 'rejected')
    .map((item) => item.change.target);
  return [...new Set(targets)].filter((target) => target !== change.target);
}
