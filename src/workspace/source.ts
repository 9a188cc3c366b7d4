import { type Location, type Range } from '../base/location.ts';

/** A decoded file. `text` has no BOM. */
export interface Source {
  /** Relative to the project's root, with forward slashes. */
  file: string;
  text: string;
  /** `utf8`, `utf16le`, `utf16be`, or the name of a legacy encoding. */
  encoding: string;
  bom: boolean;
}

const lineStarts = new WeakMap<Source, number[]>();

export function locate(source: Source, { start, end }: Range): Location {
  let starts = lineStarts.get(source);
  if (!starts) {
    starts = [0];
    for (const lineEnd of source.text.matchAll(/\r\n?|\n/g)) starts.push(lineEnd.index + lineEnd[0].length);
    lineStarts.set(source, starts);
  }
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (starts[middle] <= start) low = middle;
    else high = middle - 1;
  }
  return { file: source.file, start, end, line: low + 1, column: start - starts[low] + 1 };
}

/** The line end that the text uses at an offset. */
export function lineEndAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  const at = next < 0 ? text.lastIndexOf('\n') : next;
  return text[at - 1] === '\r' ? '\r\n' : '\n';
}

export function isLegacyEncoding(source: Source): boolean {
  return !source.encoding.startsWith('utf');
}
