// A message that takes in a variable or a helper's call releases one use of it. The declaration goes with the last.
import { groupBy } from '../../base/groups.ts';
import type { Range } from '../../base/location.ts';
import type { Edit } from '../../changes/edit.ts';

const PREFIX = 'release ';

/** A need of an edit, since only all the accepted edits together tell whether a use is left. */
export function releaseOf({ start, end }: Range, useCount: number, useOffset: number): string {
  return `${PREFIX}${start} ${end} ${useCount} ${useOffset}`;
}

export function isRelease(need: string): boolean {
  return need.startsWith(PREFIX);
}

export function removalsOf(needs: Iterable<string>): Edit[] {
  const releases = [...needs].filter(isRelease).map((need) => need.slice(PREFIX.length).split(' ').map(Number));
  return [...groupBy(releases, ([start]) => start).values()].flatMap((uses) => {
    const [start, end, useCount] = uses[0];
    return uses.length === useCount ? [{ start, end, parts: [] }] : [];
  });
}

/** A statement with its line, if it has that to itself. A paragraph takes in its comment and the blank line after. */
export function linesOf(text: string, { start, end }: Range, isParagraph = false): Range {
  const before = text.slice(Math.max(0, start - 2000), start);
  const indent = /(?<=^|\n)[ \t]*$/.exec(before)?.[0];
  const rest = (isParagraph ? /^[ \t]*\r?\n([ \t]*\r?\n)?/ : /^[ \t]*\r?\n/).exec(text.slice(end, end + 200))?.[0];
  if (indent === undefined || rest === undefined) return { start, end };
  const comment = isParagraph
    ? /(?<=\n\r?\n)(\/\*\*((?!\*\/)[^])*\*\/\r?\n|(\/\/.*\r?\n)+)$/.exec(before)?.[0]
    : undefined;
  return { start: start - (comment ?? indent).length, end: end + rest.length };
}
