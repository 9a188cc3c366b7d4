// Holds with one cause are shown once, at the code that is in their way.
import { groupBy } from '../base/groups.ts';
import { counted, visible } from '../base/words.ts';
import type { CountedCause } from '../changes/channels.ts';
import type { Entry } from '../changes/change.ts';
import type { Item, Report } from './report.ts';

export interface SharedHold {
  cause: CountedCause;
  entries: Entry[];
}

export interface Holds {
  /** The largest first. */
  shared: SharedHold[];
  /** Held for a reason of their own. */
  single: Item[];
}

export function holdsOf({ items, scan }: Report): Holds {
  const held = items.filter(({ state }) => state === 'held');
  const byCause = groupBy(held, ({ change }) => change.cause);
  const causes = scan.causes.filter(({ id }) => (byCause.get(id)?.length ?? 0) > 1);
  const isShared = new Set<string | undefined>(causes.map(({ id }) => id));
  return {
    shared: causes.map((cause) => ({ cause, entries: byCause.get(cause.id)?.flatMap(({ entries }) => entries) ?? [] })),
    single: held.filter(({ change }) => !isShared.has(change.cause)),
  };
}

/** `spell` writes a source text or an id, and `prose` a reason. */
export function sentenceOfHold(
  { cause, entries }: SharedHold,
  spell: (text: string) => string,
  prose: (text: string) => string = visible,
): string {
  const samples = entries.slice(0, 2).map(({ message }) => spell(message));
  const what = `${counted(entries.length, 'text')} held, such as ${samples.join(' and ')}`;
  return `${what}: each ${prose(cause.reason)}. ${howToOverrule(cause.id, spell)}`;
}

export function howToOverrule(id: string, spell: (text: string) => string): string {
  return `If that is harmless, overrule ${spell(id)}.`;
}
