// The collapsible diffs of a comment, cut to the room that is left.
import type { FileWrite } from '../workspace/write.ts';
import { groupBy } from '../base/groups.ts';
import { decodeSource } from '../workspace/encoding.ts';
import type { Linker } from '../workspace/git-links.ts';
import { headerOf, hunksOf } from './hunks.ts';
import { codeElement, fenced, link, NOTE_BYTES, sizeOf } from './markdown-text.ts';
import { inState, type Item, type PlannedReport } from './report.ts';
import { counted, shortened, visibleLine } from '../base/words.ts';

const LONGEST_LINE = 240;
/** A shorter diff tells too little, so whole files are left out instead. */
const FEWEST_LINES = 24;
const MOST_LINKS = 8;
/** A link is as long as a line of the diff, so a short diff gets few. */
const LINES_PER_LINK = 12;

interface FileDiff {
  file: string;
  lines: string[];
  items: Item[];
}

/** Long diffs are cut first, all to the same length, so that no file crowds out the others. */
export function diffsWithin(
  report: PlannedReport,
  writes: readonly FileWrite[],
  linkTo: Linker,
  bytes: number,
): string[] {
  const itemsByFile = groupBy(inState(report, 'proposed'), ({ location }) => location.file);
  const diffs: FileDiff[] = [];
  const fill = (mostLines: number): string[] => {
    const blocks: string[] = [];
    let left = bytes - NOTE_BYTES;
    for (const [index, write] of writes.entries()) {
      diffs[index] ??= { file: write.file, lines: linesOf(report, write), items: itemsByFile.get(write.file) ?? [] };
      const block = blockOf(diffs[index], linkTo, mostLines);
      left -= sizeOf([block]);
      if (left < 0) break;
      blocks.push(block);
    }
    return blocks;
  };
  const whole = fill(Infinity);
  if (whole.length === writes.length) return whole;

  let [fitting, tooMany] = [FEWEST_LINES, bytes];
  while (tooMany - fitting > 1) {
    const middle = Math.floor((fitting + tooMany) / 2);
    if (fill(middle).length === writes.length) fitting = middle;
    else tooMany = middle;
  }
  const blocks = fill(fitting);
  const missing = writes.length - blocks.length;
  const leftOut =
    missing > 0 ? `the ends of long diffs and the diffs of ${counted(missing, 'more file')}` : 'the ends of long diffs';
  return [...blocks, `*Left out to fit a comment: ${leftOut}. \`gettextify scan --format diff\` prints them all.*`];
}

function linesOf({ scan }: PlannedReport, { file, before, after }: FileWrite): string[] {
  const source = scan.sources.get(file);
  const [old, edited] = source
    ? [source.text, decodeSource(file, after, scan.config.encoding).text]
    : [String(before), String(after)];
  return hunksOf(old, edited, 1).flatMap((hunk) => [
    headerOf(hunk),
    ...hunk.lines.map(({ sign, text }) => sign + shortened(visibleLine(text), LONGEST_LINE)),
  ]);
}

function blockOf({ file, lines, items }: FileDiff, linkTo: Linker, mostLines: number): string {
  const what = items.length > 0 ? counted(items.length, 'change') : 'follows from changes in other files';
  const numbers = linkTo(file) ? [...new Set(items.map(({ location }) => location.line))] : [];
  const links = numbers
    .slice(0, Math.min(MOST_LINKS, mostLines / LINES_PER_LINK))
    .map((line) => link(String(line), linkTo(file, line)));
  const shown = lines.slice(0, cutOf(lines, mostLines));
  return [
    `<details><summary>${codeElement(file)}: ${what}</summary>`,
    ...(links.length > 0
      ? [`${numbers.length > 1 ? 'Lines' : 'Line'} ${links.join(', ')}${numbers.length > links.length ? ', …' : ''}`]
      : []),
    fenced('diff', shown),
    ...(lines.length > shown.length ? [`*${counted(lines.length - shown.length, 'more line')} left out.*`] : []),
    '</details>',
  ].join('\n\n');
}

/** Where it can, a diff ends after a whole edit, so that no line seems to be deleted. */
function cutOf(lines: readonly string[], mostLines: number): number {
  if (lines.length <= mostLines) return lines.length;
  const lastAdded = lines
    .slice(0, mostLines)
    .findLastIndex((line, index) => line.startsWith('+') && !lines[index + 1].startsWith('+'));
  return lastAdded >= mostLines / 2 ? lastAdded + 1 : mostLines;
}
