// Styled lines, measured in terminal cells. All text enters through `span`, which disarms control characters.
import stringWidth from 'string-width';
import { visible } from '../base/words.ts';

const STYLE_CODES = {
  bold: '1',
  dim: '2',
  red: '31',
  green: '32',
  yellow: '33',
  cyan: '36',
  key: '1;36',
  removed: '1;4;31',
  added: '1;7;32',
};

export type Style = keyof typeof STYLE_CODES;

export interface Span {
  text: string;
  style?: Style;
}

export type Line = Span[];

/** No screen holds more of one span, and measuring a megabyte of it would delay the next key. */
const LONGEST_SPAN = 4000;
const NARROW = /^[ -~…·→›─×✓]*$/;
const graphemes = new Intl.Segmenter();

export function span(text: string, style?: Style): Span {
  return { text: visible(text.length > LONGEST_SPAN ? `${text.slice(0, LONGEST_SPAN)}…` : text), style };
}

function cellsOf(text: string): number {
  return NARROW.test(text) ? text.length : stringWidth(text);
}

export function widthOf(line: Line): number {
  return line.reduce((width, { text }) => width + cellsOf(text), 0);
}

/** The longest start of a text that fits. It never ends inside a character. */
function startOf(text: string, width: number): string {
  if (NARROW.test(text.slice(0, width + 1))) return text.slice(0, width);
  let room = width;
  for (const { segment, index } of graphemes.segment(text)) {
    room -= cellsOf(segment);
    if (room < 0) return text.slice(0, index);
  }
  return text;
}

function split(line: Line, width: number): [Line, Line] {
  const head: Line = [];
  let room = Math.max(width, 0);
  for (const [index, { text, style }] of line.entries()) {
    const start = startOf(text, room);
    head.push({ text: start, style });
    if (start.length < text.length)
      return [head, [{ text: text.slice(start.length), style }, ...line.slice(index + 1)]];
    room -= cellsOf(start);
  }
  return [head, []];
}

/** Cuts a line that is too long, with an ellipsis. */
export function fit(line: Line, width: number): Line {
  if (split(line, width)[1].length === 0) return line;
  return width > 0 ? [...split(line, width - 1)[0], { text: '…', style: 'dim' }] : [];
}

/** Cuts the start of a path rather than its end, which says more. */
export function fitEnd({ text, style }: Span, width: number): Span {
  if (cellsOf(text) <= width) return { text, style };
  const characters = [...text].slice(-Math.max(width, 1));
  while (characters.length > 0 && cellsOf(characters.join('')) >= width) characters.shift();
  return { text: `…${characters.join('')}`, style };
}

export function padded(line: Line, width: number): Line {
  const fitted = fit(line, width);
  return [...fitted, { text: ' '.repeat(Math.max(0, width - widthOf(fitted))) }];
}

/** `left` and `right` at the two ends of a line. `left` gives way. */
export function spread(left: Line, right: Line, width: number): Line {
  return [...padded(left, width - widthOf(right) - 1), { text: ' ' }, ...right];
}

/** Breaks a line, after a space where one is near. The last of `mostRows` rows is cut. */
export function wrap(line: Line, width: number, mostRows = Infinity): Line[] {
  const room = Math.max(width, 2);
  const rows: Line[] = [];
  let rest = line;
  while (rows.length < mostRows - 1) {
    const [head, tail] = split(rest, room);
    if (tail.length === 0 || widthOf(head) === 0) break;
    const words = head
      .map(({ text }) => text)
      .join('')
      .replace(/\S+$/, '');
    const [row, next] = cellsOf(words) > room * 0.7 ? split(rest, cellsOf(words)) : [head, tail];
    rows.push(row);
    rest = next;
  }
  return [...rows, fit(rest, room)];
}

export function paint(line: Line, inColour: boolean): string {
  return line
    .map(({ text, style }) => (inColour && style && text ? `\x1b[${STYLE_CODES[style]}m${text}\x1b[0m` : text))
    .join('');
}
