import type { Range } from '../base/location.ts';

/**
 * `prefixIfEdited` goes before the piece only if another edit changes it, as when `{ name }` becomes `{ name: _(name)
 * }`.
 */
export type Part = string | (Range & { prefixIfEdited?: string });

/**
 * A range of the original text and what replaces it. A part that is a range stands for that piece of the
 * original, with any edits inside it applied, so edits of different changes can nest.
 */
export interface Edit extends Range {
  parts: Part[];
  /** The markers and helpers that the new text calls. Imports are derived from them. */
  needs?: string[];
}

export interface FileEdit extends Edit {
  file: string;
}

export function wrap(range: Range, before: string, after: string, needs: string[] = []): Edit {
  return { start: range.start, end: range.end, parts: [before, { start: range.start, end: range.end }, after], needs };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, parts: [text] };
}

/** Applies edits that are apart or nested. Equal edits count once; insertions at one offset keep their order. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const sorted = distinct(edits).sort(
    (a, b) => a.start - b.start || Number(isInsertion(b)) - Number(isInsertion(a)) || b.end - a.end,
  );

  // `first` skips the edits that enclose the range. An insertion on its edge belongs to the text around it.
  const render = (range: Range, first: number, isWhole: boolean): string => {
    let output = '';
    let at = range.start;
    for (
      let index = firstStartingAt(sorted, at, first);
      index < sorted.length && sorted[index].start <= range.end;
      index++
    ) {
      const edit = sorted[index];
      if (edit.start < at) {
        if (edit.end > at) throw new Error(`Two edits overlap at offset ${edit.start}`);
        continue;
      }
      if (
        !isWhole &&
        (edit.end > range.end || (isInsertion(edit) && (edit.start === range.start || edit.start === range.end)))
      )
        continue;
      output += source.slice(at, edit.start);
      for (const part of edit.parts) output += typeof part === 'string' ? part : renderPiece(part, index + 1);
      at = edit.end;
    }
    return output + source.slice(at, range.end);
  };
  const renderPiece = (piece: Exclude<Part, string>, first: number): string => {
    const text = render(piece, first, false);
    return piece.prefixIfEdited && text !== source.slice(piece.start, piece.end) ? piece.prefixIfEdited + text : text;
  };
  return render({ start: 0, end: source.length }, 0, true);
}

function isInsertion(edit: Edit): boolean {
  return edit.start === edit.end;
}

export function distinct(edits: readonly Edit[]): Edit[] {
  return [...new Map(edits.map((edit) => [JSON.stringify([edit.start, edit.end, edit.parts]), edit])).values()];
}

function firstStartingAt(sorted: readonly Edit[], offset: number, from: number): number {
  let [low, high] = [from, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
