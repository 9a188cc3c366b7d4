import { figure } from '../base/words.ts';

const MOST_NAMED = 3;

/** `a, b, c and 12 more` */
export function someOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${figure(more)} more` : '');
}
