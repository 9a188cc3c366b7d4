// What the screens of the reviewer have in common.
import type { Level } from '../../changes/change.ts';
import type { Location } from '../../base/location.ts';
import type { Answers } from '../answers.ts';
import { span, widthOf, type Line, type Style } from '../lines.ts';
import type { Session } from '../session.ts';

export interface Size {
  width: number;
  height: number;
}

/** A key, and what it does. */
export type Hint = [string, string];

export interface View {
  /** At most `height` lines. */
  draw(size: Size): Line[];
  /** The gist, under another view. */
  drawBriefly?(size: Size): Line[];
  /** For the last line, the most needed first. */
  hints(): Hint[];
  /** `key` is a character, or a name such as `up` or `escape`. */
  press(key: string): void;
}

/** Asks for one line of text, under the current view. */
export interface Question {
  label: string;
  hint: string;
  initial: string;
  /** Why an answer will not do. */
  faultOf?(answer: string): string | undefined;
  answered(answer: string): void;
}

/** Why the screen closes. */
export type Outcome =
  | { kind: 'write' | 'leave' | 'interrupt' | 'suspend' }
  | { kind: 'edit'; location: Location }
  | { kind: 'rule'; list: 'neverMark' | 'logs' | 'data' | 'exclude'; value: string };

/** What a view may do to the reviewer around it. */
export interface Host {
  readonly session: Session;
  readonly answers: Answers;
  /** The current change, or the summary after the last. */
  currentView(): View;
  show(view: View): void;
  showCurrent(): void;
  showSummary(): void;
  /** Shows the channels, or with none the causes of holds. */
  showOverview(): void;
  showCauses(): void;
  back(): void;
  ask(question: Question): void;
  /** A line that stays until the next key. */
  say(notice: string): void;
  close(outcome: Outcome): void;
}

export const LEVEL_STYLES: Record<Level, Style> = { sure: 'green', likely: 'cyan', doubtful: 'yellow', held: 'red' };

/** A rule across the screen, with a caption. */
export function divider(caption: string, width: number): Line {
  const start = [span(caption ? `── ${caption} ` : '', 'dim')];
  return [...start, span('─'.repeat(Math.max(0, width - widthOf(start))), 'dim')];
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** A cursor in a list, and the window that follows it. */
export class Cursor {
  index = 0;
  private top = 0;
  private height = 1;
  private readonly length: number;

  constructor(length: number) {
    this.length = length;
  }

  /** For a list of another length, with the same rows in sight. */
  resized(length: number, index: number): Cursor {
    return Object.assign(new Cursor(length), {
      top: this.top,
      height: this.height,
      index: clamp(index, 0, length - 1),
    });
  }

  /** False for a key that does not move a cursor. */
  press(key: string): boolean {
    const pages = { pageup: -this.height, pagedown: this.height }[key];
    const step = pages ?? { up: -1, k: -1, down: 1, j: 1, home: -this.length, end: this.length }[key];
    if (step === undefined) return false;
    this.index = clamp(this.index + step, 0, this.length - 1);
    this.top += pages ?? 0;
    return true;
  }

  /** The start and the end of the rows in sight. */
  window(height: number): [number, number] {
    this.height = Math.max(height, 1);
    this.top = clamp(clamp(this.top, this.index - this.height + 1, this.index), 0, this.length - this.height);
    return [this.top, Math.min(this.top + this.height, this.length)];
  }
}

export function tickBox(isTicked: boolean, isAtCursor: boolean): Line {
  return [span(isAtCursor ? '› ' : '  ', 'key'), span(isTicked ? '[x] ' : '[ ] ', isTicked ? 'green' : 'dim')];
}
