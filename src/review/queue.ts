// Which changes a review shows, and in what order.
import { LEVELS, type Change, type Level } from '../changes/change.ts';
import { groupBy } from '../report/words.ts';
import { globMatcher } from '../workspace/globs.ts';
import type { Decisions, Verdict } from './decisions.ts';
import { decisionOf } from './select.ts';

const TIERS: Record<Level, number> = { sure: 0, likely: 0, doubtful: 1, held: 2 };
const STATES = ['undecided', 'accepted', 'rejected'];

/** A yes to many sure changes must not take doubtful ones along. */
export function isSameTier(a: Change, b: Change): boolean {
  return TIERS[a.level] === TIERS[b.level];
}

/** Changes with one target stay together, the groups with the most to settle first. Doubtful and held ones come last. */
export function inReviewOrder(changes: readonly Change[], decisions: Decisions): Change[] {
  return [...groupBy(changes, ({ level, target }) => `${TIERS[level]} ${target}`).values()]
    .map((group) => ({ group, tier: TIERS[group[0].level], open: group.filter((change) => !decisionOf(change, decisions)).length }))
    .sort((a, b) => a.tier - b.tier || b.open - a.open)
    .flatMap(({ group }) => group);
}

export interface Filter {
  /** As typed. Empty for the usual queue: all that is undecided and not held. */
  text: string;
  matches(change: Change, verdict: Verdict | undefined): boolean;
}

/** Each word is a level, a state, a glob or part of a path. Words of one kind are alternatives. */
export function parseFilter(text: string): Filter {
  const words = text.split(/\s+/).filter(Boolean);
  const levels = words.filter((word) => LEVELS.includes(word as Level));
  const states = words.filter((word) => STATES.includes(word));
  const paths = words.filter((word) => !levels.includes(word) && !states.includes(word)).map(pathMatcher);
  return {
    text: words.join(' '),
    matches: ({ level, location }, verdict) => (levels.length > 0 ? levels.includes(level) : level !== 'held')
      && (states.length > 0 ? states.includes(verdict ?? 'undecided') : !verdict)
      && (paths.length === 0 || paths.some((matches) => matches(location.file))),
  };
}

function pathMatcher(word: string): (file: string) => boolean {
  const part = word.replace(/^\.\//, '');
  return /[*?]/.test(part) ? globMatcher(part) : (file) => file.includes(part);
}
