// The first screens: the channels, and the causes of holds. Each has the current change below it, and hands every key
// that is not its own to that change, so the keys of a review mean the same from the first one on.
import type { Location } from '../../base/location.ts';
import { fitEnd, span, spread, widthOf, type Line } from '../lines.ts';
import { HelpView } from './help.ts';
import { Cursor, divider, type Hint, type Host, type Size, type View } from './view.ts';

const LEAST_CHANGE_ROWS = 5;
const DETAIL_ROWS = 3;

export interface Topic<Row> {
  rows(): Row[];
  /** What an answer calls the row. */
  subjectOf(row: Row): string;
  isOpen(row: Row): boolean;
  title(rows: readonly Row[], width: number): Line;
  drawRow(row: Row, rows: readonly Row[], width: number): Line;
  /** Two lines, and the place whose code is shown under them. */
  detail(row: Row, width: number): { lines: Line[]; location: Location };
  hints: Hint[];
  /** `answered` moves on to the next open row. Undefined for a key that is not the topic's. */
  press(key: string, row: Row, view: View): 'answered' | 'handled' | undefined;
  /** What Tab turns to. */
  next: { name: string; show(): void };
}

export class OverviewView<Row> implements View {
  private readonly host: Host;
  private readonly topic: Topic<Row>;
  private rows: Row[] = [];
  private cursor = new Cursor(0);
  private below!: View;
  private drawnFor?: unknown;

  constructor(host: Host, topic: Topic<Row>) {
    this.host = host;
    this.topic = topic;
    this.refresh(0);
  }

  hints(): Hint[] {
    const back: Hint[] = this.host.answers.lastSubject === undefined ? [] : [['b', 'back']];
    return [...this.topic.hints, ['tab', this.topic.next.name], ...back, ['?', 'help'], ['q', 'end']];
  }

  press(key: string): void {
    const { host, topic, cursor } = this;
    const row = this.rows[cursor.index];
    const subject = host.answers.lastSubject;
    const outcome = row && topic.press(key, row, this);
    if (outcome === 'answered') this.refresh(cursor.index);
    else if (outcome) return;
    else if (key === 'tab') topic.next.show();
    else if (['return', 'enter', 'escape'].includes(key)) host.showCurrent();
    else if (key === '?') host.show(new HelpView(host, this));
    else if (key === 'b' && subject !== undefined) {
      host.say(host.answers.withdrawLast());
      this.refresh(0, subject);
    } else {
      this.catchUp();
      if (!cursor.press(key)) host.show(this.below);
      this.below.press(key);
    }
  }

  /** Puts the cursor on the row of `subject`, or else on the next open one. */
  private refresh(from: number, subject?: string): void {
    const { topic } = this;
    // An answer can reorder the rows, so those that the cursor has passed are known by name.
    const passed = new Set(this.rows.slice(0, from).map(topic.subjectOf));
    this.rows = topic.rows();
    const named = this.rows.findIndex((row) => topic.subjectOf(row) === subject);
    const open = this.rows.findIndex((row) => topic.isOpen(row) && !passed.has(topic.subjectOf(row)));
    this.cursor = this.cursor.resized(this.rows.length, [named, open, from].find((index) => index >= 0) as number);
    this.drawnFor = undefined;
    this.catchUp();
  }

  /** A list that was opened from here may have settled the current change. */
  private catchUp(): void {
    const current = this.host.session.current ?? this.host.session.queue.tally.accepted;
    if (current !== this.drawnFor) this.below = this.host.currentView();
    this.drawnFor = current;
  }

  draw({ width, height }: Size): Line[] {
    const { topic, rows, cursor } = this;
    this.catchUp();
    const [start, end] = cursor.window(height - LEAST_CHANGE_ROWS - DETAIL_ROWS - 3);
    const top = [
      topic.title(rows, width),
      ...rows
        .slice(start, end)
        .map((row, index) => [
          span(start + index === cursor.index ? '› ' : '  ', 'key'),
          ...topic.drawRow(row, rows, width - 2),
        ]),
      ...(rows.length > 0 ? this.drawDetail(rows[cursor.index], width) : []),
      divider(
        this.host.session.current ? 'Or one change at a time: y accepts, n rejects, Enter goes there' : '',
        width,
      ),
    ];
    const room = Math.max(height - top.length, 1);
    return [...top, ...(this.below.drawBriefly?.({ width, height: room }) ?? this.below.draw({ width, height: room }))];
  }

  private drawDetail(row: Row, width: number): Line[] {
    const { lines, location } = this.topic.detail(row, width);
    const text = this.host.session.scan.sources.get(location.file)?.text ?? '';
    const lineStart = Math.max(location.start - (location.column - 1), location.start - width / 2);
    const code = /.*/.exec(text.slice(lineStart, lineStart + 2 * width))?.[0].replace(/\s+/g, ' ') ?? '';
    const place = fitEnd(span(`${location.file}:${location.line}`), width - 4);
    return [divider(place.text, width), [span(code.trim(), 'dim')], ...lines.slice(0, DETAIL_ROWS - 1)];
  }
}

/** A question, with a figure at the right if there is room. */
export function titleLine(question: string, figures: string, width: number): Line {
  const [left, right] = [[span(question, 'bold')], [span(figures, 'dim')]];
  return widthOf([...left, ...right]) < width ? spread(left, right, width) : left;
}
