// Many changes at once, one text a row, to be settled with one key.
import type { Change } from '../../changes/change.ts';
import { counted, figure } from '../../base/words.ts';
import { groupingsOf, likenessOf, type Likeness } from '../alike.ts';
import type { Verdict } from '../../changes/decisions/store.ts';
import { fitEnd, padded, span, spread, type Line } from '../lines.ts';
import type { Grouping } from '../queue.ts';
import type { Subject } from '../../changes/decisions/select.ts';
import { Preview } from './preview.ts';
import { Cursor, divider, LEVEL_STYLES, tickBox, type Hint, type Host, type Size, type View } from './view.ts';

const PREVIEW_ROWS = 2;
/** One key ticks a row wherever the cursor is. N, Q and Y would be taken for n, q and y. */
const ROW_KEYS = [...'ABCDEFGHIJKLMOPRSTUVWXZ'];

/** The places where one text goes to one target. */
type Row = { change: Change; subject: Subject }[];

export class ListView implements View {
  private readonly host: Host;
  private readonly change: Change;
  private readonly opener: View | undefined;
  private readonly groupings: Grouping[];
  /** The keys of the texts that are unticked. They stay undecided. */
  private readonly leftOut = new Set<string>();
  private likeness: Likeness;
  private rows: Row[] = [];
  private cursor = new Cursor(0);
  private inSight = [0, 0];
  private preview?: { change: Change; width: number; diff: Preview };

  constructor(host: Host, change: Change, from?: { grouping: Grouping; opener: View }) {
    this.host = host;
    this.change = change;
    this.opener = from?.opener;
    this.groupings = from ? [from.grouping] : groupingsOf(change, host.session.queue);
    this.likeness = likenessOf(change, this.groupings[0] ?? 'target', host.session.queue);
    this.fillRows();
  }

  private get isHeld(): boolean {
    return this.change.level === 'held';
  }

  hints(): Hint[] {
    const verdicts: Hint[] = this.isHeld
      ? [['n', 'dismiss all']]
      : [
          ['y', 'accept all'],
          ['n', 'reject all'],
        ];
    return [...verdicts, ['A-Z', 'leave out'], ['→', 'next page'], ['b', 'back'], ['q', 'end']];
  }

  press(key: string): void {
    if (this.cursor.press({ right: 'pagedown', left: 'pageup' }[key] ?? key)) return;
    switch (key) {
      case 'y':
        return this.isHeld ? this.host.say('A held change has no safe edit.') : this.decide('accepted');
      case 'n':
        return this.decide('rejected');
      case 'space':
        return this.toggleAndAdvance();
      case 'tab':
        return this.turn();
      case 'a':
      case 'b':
      case 'escape':
        return this.leave();
      case 'q':
        return this.host.showSummary();
      default:
        this.toggleInSight(ROW_KEYS.indexOf(key));
    }
  }

  private turn(): void {
    const next = this.groupings[this.groupings.indexOf(this.likeness.name) + 1] ?? this.groupings[0] ?? 'target';
    this.likeness = likenessOf(this.change, next, this.host.session.queue);
    this.fillRows();
  }

  private fillRows(): void {
    const rowsByTarget = new Map<string, Map<string, Row>>();
    this.rows = [];
    for (const change of this.likeness.changes) {
      const rowsByText = rowsByTarget.get(change.target) ?? new Map<string, Row>();
      rowsByTarget.set(change.target, rowsByText);
      for (const subject of this.host.session.openSubjects(change)) {
        const row = rowsByText.get(subject.text) ?? [];
        if (row.length === 0) this.rows.push(row);
        row.push({ change, subject });
        rowsByText.set(subject.text, row);
      }
    }
    this.cursor = new Cursor(this.rows.length);
  }

  private isTicked(row: Row): boolean {
    return this.leftOut.size === 0 || !row.some(({ subject }) => this.leftOut.has(subject.key));
  }

  private toggleAndAdvance(): void {
    this.toggle(this.rows[this.cursor.index]);
    this.cursor.press('down');
  }

  private toggleInSight(offset: number): void {
    const [start, end] = this.inSight;
    if (offset < 0 || start + offset >= end) return;
    this.cursor.index = start + offset;
    this.toggle(this.rows[start + offset]);
  }

  private toggle(row: Row): void {
    const isTicked = this.isTicked(row);
    for (const { subject } of row) this.leftOut[isTicked ? 'add' : 'delete'](subject.key);
  }

  private decide(verdict: Verdict): void {
    const subjects: Subject[] = [];
    const changes = new Set<Change>();
    for (const row of this.rows.filter((candidate) => this.isTicked(candidate))) {
      for (const { change, subject } of row) {
        subjects.push(subject);
        changes.add(change);
      }
    }
    if (subjects.length === 0) return this.host.say('No text is ticked.');
    this.host.session.decide(subjects, verdict);
    this.leave();
    this.host.say(
      `${counted(changes.size, 'change')} ${verdict}. Press ${this.opener ? 'Enter and ' : ''}b to take that back.`,
    );
  }

  private leave(): void {
    if (this.opener) this.host.show(this.opener);
    else this.host.showCurrent();
  }

  draw({ width, height }: Size): Line[] {
    this.inSight = this.cursor.window(height - PREVIEW_ROWS - 2);
    const [start, end] = this.inSight;
    const { changes, description } = this.likeness;
    const tabs = this.groupings.map((name) =>
      name === this.likeness.name ? span(` [${name}]`, 'bold') : span(` ${name}`, 'dim'),
    );
    const [{ subject }] = this.rows[this.cursor.index];
    const extent = `${figure(start + 1)} to ${figure(end)} of ${counted(this.rows.length, 'text')}`;
    return [
      spread(
        [span(`${counted(changes.length, 'change')} ${description}`, 'bold')],
        tabs.length > 1 ? [span('tab', 'key'), ...tabs] : [],
        width,
      ),
      ...this.rows
        .slice(start, end)
        .map((row, index) => [
          span(ROW_KEYS[index] ?? ' ', 'key'),
          ...this.drawRow(row, start + index === this.cursor.index, width - 1),
        ]),
      divider(`${extent} · ${fitEnd(span(`${subject.file}:${subject.line}`), width - extent.length - 9).text}`, width),
      ...this.drawPreview(width),
    ];
  }

  private drawRow(row: Row, isAtCursor: boolean, width: number): Line {
    const [{ change, subject }] = row;
    const isTicked = this.isTicked(row);
    const sideWidth = Math.floor(width * 0.28);
    const side =
      this.likeness.name === 'target' || this.likeness.name === 'channel'
        ? fitEnd(span(`${subject.file.replace(/.*\//, '')}:${subject.line}`, 'dim'), sideWidth)
        : span(change.table ?? change.target, 'dim');
    const marks = [
      span(row.length > 1 ? `×${figure(row.length)} ` : '', 'dim'),
      span(change.level === 'sure' ? '' : `${change.level} `, LEVEL_STYLES[change.level]),
    ];
    return spread(
      [...tickBox(isTicked, isAtCursor), span(subject.text, isTicked ? undefined : 'dim')],
      [...marks, ...padded([side], sideWidth)],
      width,
    );
  }

  /** The code of the text at the cursor, as it would be written. */
  private drawPreview(width: number): Line[] {
    const [{ change, subject }] = this.rows[this.cursor.index];
    if (this.preview?.change !== change || this.preview.width !== width)
      this.preview = { change, width, diff: new Preview(this.host.session.scan, change, {}, width) };
    const rows = this.preview.diff.rows(
      change.entries.findIndex(({ key }) => key === subject.key),
      0,
      1,
    );
    const added = rows.filter(([, sign]) => sign?.text === '+ ');
    return (rows.length > PREVIEW_ROWS && added.length > 0 ? added : rows).slice(0, PREVIEW_ROWS);
  }
}
