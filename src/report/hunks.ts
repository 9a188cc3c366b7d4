// The lines in which two texts differ, as the hunks of a unified diff.
import { diffArrays } from 'diff';

export interface DiffLine {
  sign: ' ' | '-' | '+';
  /** With its line end, if it has one. */
  text: string;
}

export interface Hunk {
  /** How many lines of each text come before the hunk. */
  oldOffset: number;
  newOffset: number;
  lines: DiffLine[];
}

/** The search is quadratic in the differences. Past this many, the diff is still right, but no longer the shortest. */
const MOST_DIFFERENCES = 4000;

export function hunksOf(before: string, after: string, context: number): Hunk[] {
  const lines = alignLines(splitLines(before), splitLines(after));
  const spans: { from: number; to: number }[] = [];
  lines.forEach(({ sign }, index) => {
    if (sign === ' ') return;
    const last = spans.at(-1);
    if (last && index - context <= last.to) last.to = index + context + 1;
    else spans.push({ from: Math.max(0, index - context), to: index + context + 1 });
  });

  let growth = 0;
  let added = 0;
  return spans.map(({ from, to }) => {
    const hunk = { oldOffset: from - added, newOffset: from - added + growth, lines: lines.slice(from, to) };
    added += countOf(hunk, '+');
    growth += countOf(hunk, '+') - countOf(hunk, '-');
    return hunk;
  });
}

/** `@@ -1,3 +1,4 @@` */
export function headerOf(hunk: Hunk): string {
  const range = (offset: number, count: number): string => `${count === 0 ? offset : offset + 1},${count}`;
  const kept = countOf(hunk, ' ');
  return `@@ -${range(hunk.oldOffset, kept + countOf(hunk, '-'))} +${range(hunk.newOffset, kept + countOf(hunk, '+'))} @@`;
}

function countOf({ lines }: Hunk, sign: DiffLine['sign']): number {
  return lines.filter((line) => line.sign === sign).length;
}

/** As git splits them: only a line feed ends a line. */
function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function alignLines(before: string[], after: string[]): DiffLine[] {
  // An edited line is nearly always on one side only. Setting those aside leaves the search little to do.
  const [left, right] = [indexesAlsoIn(before, after), indexesAlsoIn(after, before)];
  const runs =
    diffArrays(
      left.map((index) => before[index]),
      right.map((index) => after[index]),
      { maxEditLength: MOST_DIFFERENCES },
    ) ?? [];

  const lines: DiffLine[] = [];
  let [oldAt, newAt] = [0, 0];
  const replaceUpTo = (oldEnd: number, newEnd: number): void => {
    while (oldAt < oldEnd) lines.push({ sign: '-', text: before[oldAt++] });
    while (newAt < newEnd) lines.push({ sign: '+', text: after[newAt++] });
  };
  let [leftAt, rightAt] = [0, 0];
  for (const { added, removed, count } of runs) {
    for (let step = 0; step < count && !added && !removed; step++) {
      replaceUpTo(left[leftAt + step], right[rightAt + step]);
      lines.push({ sign: ' ', text: before[oldAt++] });
      newAt++;
    }
    if (!added) leftAt += count;
    if (!removed) rightAt += count;
  }
  replaceUpTo(before.length, after.length);
  return lines;
}

function indexesAlsoIn(lines: string[], others: string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((index) => known.has(lines[index]));
}
