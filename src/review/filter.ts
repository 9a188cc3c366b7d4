import { LEVELS, type Change, type Level } from '../changes/change.ts';
import { globMatcher } from '../workspace/globs.ts';
import type { Verdict } from '../changes/decisions/store.ts';

const STATES = ['undecided', 'accepted', 'rejected'];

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
    matches: ({ level, location }, verdict) =>
      (levels.length > 0 ? levels.includes(level) : level !== 'held') &&
      (states.length > 0 ? states.includes(verdict ?? 'undecided') : !verdict) &&
      (paths.length === 0 || paths.some((matches) => matches(location.file))),
  };
}

function pathMatcher(word: string): (file: string) => boolean {
  const part = word.replace(/^\.\//, '');
  return /[*?]/.test(part) ? globMatcher(part) : (file) => file.includes(part);
}
