// One change's edits, flattened for formats and readers that know nothing of nesting.
import { applyEdits, type Edit, type FileEdit } from '../changes/edit.ts';
import type { Range } from '../base/location.ts';
import { groupBy } from '../base/groups.ts';
import { locate, type Source } from '../workspace/source.ts';

export interface Replacement extends Range {
  text: string;
}

export interface FileReplacements {
  source: Source;
  /** In order, and apart. */
  replacements: Replacement[];
}

export function replacementsByFile(
  sources: ReadonlyMap<string, Source>,
  edits: readonly FileEdit[],
): FileReplacements[] {
  return [...groupBy(edits, ({ file }) => file)].map(([file, own]) => {
    const source = sources.get(file) as Source;
    return { source, replacements: flatten(source.text, own) };
  });
}

export function flatten(text: string, edits: readonly Edit[]): Replacement[] {
  const clusters: (Range & { edits: Edit[] })[] = [];
  for (const { start, end, edit } of edits.map(withExtent).sort((a, b) => a.start - b.start)) {
    const last = clusters.at(-1);
    if (last && start <= last.end) {
      last.end = Math.max(last.end, end);
      last.edits.push(edit);
    } else clusters.push({ start, end, edits: [edit] });
  }
  return clusters.map(({ start, end, edits: own }) => ({
    start,
    end,
    text: applyEdits(
      text.slice(start, end),
      own.map((edit) => shifted(edit, -start)),
    ),
  }));
}

/** An edit may quote text from outside its own range. */
function withExtent(edit: Edit): Range & { edit: Edit } {
  const ranges = [edit, ...edit.parts.filter((part) => typeof part !== 'string')];
  return { start: Math.min(...ranges.map(({ start }) => start)), end: Math.max(...ranges.map(({ end }) => end)), edit };
}

function shifted(edit: Edit, by: number): Edit {
  const move = ({ start, end }: Range): Range => ({ start: start + by, end: end + by });
  return { ...move(edit), parts: edit.parts.map((part) => (typeof part === 'string' ? part : move(part))) };
}

/** Lines and columns count from 1, in UTF-16 code units. The end is exclusive. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export function regionOf(source: Source, range: Range): Region {
  const { line, column } = locate(source, range);
  const end = locate(source, { start: range.end, end: range.end });
  return { line, column, endLine: end.line, endColumn: end.column };
}
