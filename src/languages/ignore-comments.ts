import type { FileFacts } from '../flow/facts.ts';
import type { Range } from '../base/location.ts';

const DIRECTIVE = /gettextify-ignore(-line|-next-line|-start|-end)?(?![\w-])/;

/**
 * Drops the texts and lookups that ignore comments cover.
 * `endOfConstruct` gives the end of the statement, property or element that follows an offset.
 */
export function applyIgnoreComments(
  facts: FileFacts,
  text: string,
  comments: readonly Range[],
  endOfConstruct: (offset: number) => number,
): void {
  const endOfLine = (offset: number): number =>
    text.includes('\n', offset) ? text.indexOf('\n', offset) : text.length;
  const ranges: Range[] = [];
  let block: Range | undefined;
  for (const comment of comments) {
    const directive = DIRECTIVE.exec(text.slice(comment.start, comment.end));
    if (!directive) continue;
    const lineStart = text.lastIndexOf('\n', comment.start) + 1;
    const followsCode = /[^\s{]/.test(text.slice(lineStart, comment.start));
    const endsLine = /^[\s}]*$/.test(text.slice(comment.end, endOfLine(comment.end)));
    const kind = directive[1] ?? (followsCode && endsLine ? '-line' : undefined);
    if (kind === '-line') ranges.push({ start: lineStart, end: endOfLine(comment.end) });
    else if (kind === '-next-line') ranges.push({ start: comment.end, end: endOfLine(endOfLine(comment.end) + 1) });
    else if (kind === '-start') ranges.push((block ??= { start: comment.end, end: text.length }));
    else if (kind === '-end') {
      if (block) block.end = comment.start;
      block = undefined;
    } else ranges.push({ start: comment.end, end: endOfConstruct(comment.end) });
  }
  const isFree = ({ start, end }: Range): boolean => !ranges.some((range) => start < range.end && range.start < end);
  facts.texts = facts.texts.filter(isFree);
  facts.spots = facts.spots.filter(isFree);
}
