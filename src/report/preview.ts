// The lines that one change touches, before and after, with the altered parts told apart.
import type { Range } from '../base/location.ts';
import { locate, type Source } from '../workspace/source.ts';
import type { Replacement } from './replacements.ts';

/** How much of a long line is shown on each side of an edit. */
const MARGIN = 160;

export interface Piece {
  text: string;
  isAltered: boolean;
}

export interface Excerpt {
  line: number;
  before: Piece[];
  after: Piece[];
}

/** Replacements on one line, or on lines that follow each other, share an excerpt. */
export function excerptsOf(source: Source, replacements: readonly Replacement[]): Excerpt[] {
  const { text } = source;
  const groups: (Range & { replacements: Replacement[] })[] = [];
  for (const replacement of replacements) {
    const { start, end } = linesAround(text, replacement);
    const last = groups.at(-1);
    if (last && start <= last.end + '\r\n'.length) {
      last.end = end;
      last.replacements.push(replacement);
    } else groups.push({ start, end, replacements: [replacement] });
  }
  return groups.map((group) => {
    const side = (altered: (replacement: Replacement) => string): Piece[] => {
      const pieces: Piece[] = [];
      let at = group.start;
      for (const replacement of group.replacements) {
        pieces.push(
          { text: text.slice(at, replacement.start), isAltered: false },
          { text: altered(replacement), isAltered: true },
        );
        at = replacement.end;
      }
      return [...pieces, { text: text.slice(at, group.end), isAltered: false }];
    };
    return {
      line: locate(source, group).line,
      before: side(({ start, end }) => text.slice(start, end)),
      after: side((replacement) => replacement.text),
    };
  });
}

function linesAround(text: string, { start, end }: Range): Range {
  const lead = text.slice(Math.max(0, start - MARGIN), start);
  const tail = text.slice(end, end + MARGIN);
  const lineStart = Math.max(lead.lastIndexOf('\n'), lead.lastIndexOf('\r')) + 1;
  return { start: start - lead.length + lineStart, end: end + tail.search(/[\r\n]|$/) };
}
