// The diff of one change: one of its entries, then every use. Only the rows that are asked for are drawn.
import type { Change, Tweaks } from '../../changes/change.ts';
import type { FileEdit } from '../../changes/edit.ts';
import type { ScanResult } from '../../changes/scan-result.ts';
import { messageOf } from '../../base/errors.ts';
import { groupBy } from '../../base/groups.ts';
import type { Source } from '../../workspace/source.ts';
import { drawHunk, hunksOf, type Hunk } from '../diff.ts';
import { fitEnd, span, wrap, type Line } from '../lines.ts';

const MOST_CONTEXT = 5;

export class Preview {
  private readonly change: Change;
  private readonly tweaks: string;
  private readonly width: number;
  private readonly hunks: Hunk[] = [];
  /** The hunks that hold a use. In a change that is no table, all of them. */
  private readonly shownAlways: Hunk[] = [];
  private readonly fault?: string;

  constructor(scan: ScanResult, change: Change, tweaks: Tweaks, width: number) {
    this.change = change;
    this.tweaks = JSON.stringify(tweaks);
    this.width = width;
    try {
      const edits = change.level === 'held' ? unchanged(change) : scan.editsOf({ change, tweaks });
      this.hunks = [...groupBy(edits, ({ file }) => file)].flatMap(([file, own]) =>
        hunksOf(scan.sources.get(file) as Source, own),
      );
      const lookupsByFile = groupBy(change.lookups, ({ file }) => file);
      this.shownAlways =
        change.entries.length > 1
          ? this.hunks.filter((hunk) => lookupsByFile.get(hunk.source.file)?.some((use) => holds(hunk, use)))
          : this.hunks;
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  isFor(tweaks: Tweaks, width: number): boolean {
    return width === this.width && JSON.stringify(tweaks) === this.tweaks;
  }

  /** At most about `most` rows, with as much context as fits in `room`. */
  rows(entryIndex: number, room: number, most: number): Line[] {
    if (this.fault) return wrap([span(`This change cannot be written: ${this.fault}`, 'red')], this.width);
    const entry = this.change.entries[entryIndex] ?? this.change.location;
    const own = this.hunks.find((hunk) => hunk.source.file === entry.file && holds(hunk, entry));
    const hunks = own ? [own, ...this.shownAlways.filter((hunk) => hunk !== own)] : this.shownAlways;
    const bare = this.draw(hunks, 0, most);
    const context = Math.min(MOST_CONTEXT, Math.floor((room - bare.length) / (2 * hunks.length)));
    return context > 0 ? this.draw(hunks, context, most) : bare;
  }

  private draw(hunks: readonly Hunk[], context: number, most: number): Line[] {
    const rows: Line[] = [];
    let { file } = this.change.location;
    for (const hunk of hunks) {
      if (rows.length >= most) break;
      if (hunk.source.file !== file) rows.push([fitEnd(span(hunk.source.file, 'bold'), this.width)]);
      else if (rows.length > 0) rows.push([span('…', 'dim')]);
      file = hunk.source.file;
      rows.push(...drawHunk(hunk, context, this.width));
    }
    return rows;
  }
}

function holds(hunk: Hunk, { start, end }: { start: number; end: number }): boolean {
  return start <= hunk.end && hunk.start <= end;
}

/** Edits that alter nothing, so that the texts of a held change are shown in their place. */
function unchanged({ entries }: Change): FileEdit[] {
  return entries.map(({ file, start, end }) => ({ file, start, end, parts: [{ start, end }] }));
}
