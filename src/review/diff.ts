// Draws edits as a diff. It works from the edits themselves, so it marks exactly what is added.
import { applyEdits, type Edit } from '../changes/edit.ts';
import { locate, type Source } from '../workspace/source.ts';
import { fit, span, wrap, type Line, type Style } from './lines.ts';

// Noncharacters, which Unicode sets aside for such use inside a program.
const OPEN = '\uFDD0';
const CLOSE = '\uFDD1';
const LINE_END = /\r\n?|\n/;
/** Unchanged code beside an edit is cut to this, so that the edit of a very long line stays in sight. */
const LONGEST_FLANK = 100;
const MOST_ROWS_A_LINE = 12;

/** Whole lines of a source, and the edits in them. */
export interface Hunk {
  source: Source;
  start: number;
  end: number;
  edits: Edit[];
}

/** Edits that share a line share a hunk. */
export function hunksOf(source: Source, edits: readonly Edit[]): Hunk[] {
  const hunks: Hunk[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = hunks.at(-1);
    if (last && edit.start <= last.end) {
      if (edit.end > last.end) last.end = endOfLine(source.text, edit.end);
      last.edits.push(edit);
    } else
      hunks.push({
        source,
        start: startOfLine(source, edit.start),
        end: endOfLine(source.text, edit.end),
        edits: [edit],
      });
  }
  return hunks;
}

export function drawHunk({ source, start, end, edits }: Hunk, context: number, width: number): Line[] {
  const { text } = source;
  const first = locate(source, { start, end: start }).line;
  const removed = marked(
    source,
    start,
    end,
    edits.map(({ start: from, end: to }) => ({ start: from, end: to, parts: [OPEN, { start: from, end: to }, CLOSE] })),
  );
  const added = marked(
    source,
    start,
    end,
    edits.map((edit) => ({
      ...edit,
      parts: edit.parts.map((part) => (typeof part === 'string' ? OPEN + part + CLOSE : part)),
    })),
  );
  const [above, below] = [linesAbove(source, start, context), linesBelow(text, end, context)];
  const indent = commonIndent([...above, ...removed, ...added, ...below]);
  const digits = String(first + removed.length + below.length).length;
  const gutter = (number: number | string, sign: string, style?: Style): Line => [
    span(`${String(number).padStart(digits)} `, 'dim'),
    span(`${sign} `, style),
  ];
  const room = width - digits - 3;

  const plain = (lines: string[], from: number): Line[] =>
    lines.map((line, index) => [...gutter(from + index, ' '), ...fit([span(line.slice(indent), 'dim')], room)]);
  const changed = (lines: string[], sign: string, style: Style, strong: Style): Line[] =>
    highlight(
      lines.map((line) => line.slice(indent)),
      style,
      strong,
    ).flatMap((line, index) =>
      wrap(line, room, MOST_ROWS_A_LINE).map((row, part) => [
        ...gutter(part === 0 ? first + index : '', sign, style),
        ...row,
      ]),
    );
  const isUnchanged = edits.every(({ parts }) => parts.every((part) => typeof part !== 'string'));
  return [
    ...plain(above, first - above.length),
    ...(isUnchanged
      ? changed(removed, '›', 'dim', 'yellow')
      : [...changed(removed, '-', 'red', 'removed'), ...changed(added, '+', 'green', 'added')]),
    ...plain(below, first + removed.length),
  ];
}

/** The lines from `start` to `end` once the edits are applied. */
function marked({ text }: Source, start: number, end: number, edits: readonly Edit[]): string[] {
  const result = applyEdits(text, edits);
  return result
    .slice(start, result.length - (text.length - end))
    .split(LINE_END)
    .map(withSoftIndent);
}

function highlight(lines: readonly string[], style: Style, strong: Style): Line[] {
  let depth = 0;
  return lines.map((line) =>
    line.split(/([\uFDD0\uFDD1])/).flatMap((piece, index, pieces) => {
      if (piece === OPEN) depth++;
      else if (piece === CLOSE) depth--;
      else
        return [
          span(
            pieces.length > 1 ? flank(piece, index === 0, index === pieces.length - 1) : piece,
            depth > 0 ? strong : style,
          ),
        ];
      return [];
    }),
  );
}

function flank(piece: string, isFirst: boolean, isLast: boolean): string {
  if (piece.length <= LONGEST_FLANK * (isFirst || isLast ? 1 : 4)) return piece;
  const head = isFirst ? '' : piece.slice(0, LONGEST_FLANK).replace(/\p{Surrogate}$/u, '');
  const tail = isLast ? '' : piece.slice(-LONGEST_FLANK).replace(/^\p{Surrogate}/u, '');
  return `${head}…${tail}`;
}

function startOfLine(source: Source, offset: number): number {
  return offset - locate(source, { start: offset, end: offset }).column + 1;
}

function endOfLine(text: string, offset: number): number {
  const lineEnd = /[\r\n]/g;
  lineEnd.lastIndex = offset;
  return lineEnd.exec(text)?.index ?? text.length;
}

function linesAbove(source: Source, start: number, count: number): string[] {
  const lines: string[] = [];
  for (let at = start; at > 0 && lines.length < count;) {
    at = startOfLine(source, at - 1);
    lines.unshift(withSoftIndent(source.text.slice(at, endOfLine(source.text, at))));
  }
  return lines;
}

function linesBelow(text: string, end: number, count: number): string[] {
  const lines: string[] = [];
  for (let at = end; lines.length < count;) {
    const start = at + (text.startsWith('\r\n', at) ? 2 : 1);
    if (start >= text.length) break;
    at = endOfLine(text, start);
    lines.push(withSoftIndent(text.slice(start, at)));
  }
  return lines;
}

function withSoftIndent(line: string): string {
  return line.replace(/^[ \t\uFDD0\uFDD1]+/, (indent) => indent.replaceAll('\t', '    '));
}

function commonIndent(lines: readonly string[]): number {
  const indents = lines.map((line) => line.search(/[^ ]/)).filter((indent) => indent >= 0);
  return indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
}
