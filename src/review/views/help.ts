import { span, type Line } from '../lines.ts';
import { clamp, type Hint, type Host, type Size, type View } from './view.ts';

const KEYS: Hint[] = [
  ['y  n', 'accept or reject this change'],
  ['s  →', 'skip it for now'],
  ['b  ←', 'go back, and take back the last decision'],
  ['a', 'list all like this (same target, text, file or level), then y or n'],
  ['Y  N', 'accept or reject the rest of this file'],
  ['↑  ↓', 'move through the entries of a table, or scroll the diff'],
  ['space', 'leave an entry of a table out, or put it back'],
  ['PgDn', 'page through the diff and the uses'],
  ['x', 'never ask again: save a rule in the configuration'],
  ['c', 'add a context, for a text with two meanings'],
  ['m', 'add a comment for translators'],
  ['r', 'rename the placeholders'],
  ['e', 'open the file in $EDITOR'],
  ['/', 'filter by path or level, or revisit what is accepted or rejected'],
  ['h', 'browse the held changes, which have no safe edit'],
  ['tab', 'turn to the channels (p people, l log, d data, t its texts) and the holds'],
  ['o', 'overrule the cause of a hold'],
  ['q', 'end: see the summary, then y writes'],
  ['Ctrl-C', 'leave at once; every decision is saved as it is made'],
];

export class HelpView implements View {
  private readonly host: Host;
  private readonly opener: View;
  private scroll = 0;

  constructor(host: Host, opener: View) {
    this.host = host;
    this.opener = opener;
  }

  hints(): Hint[] {
    return [['any key', 'closes this help']];
  }

  press(key: string): void {
    if (key === 'up' || key === 'down') this.scroll += key === 'up' ? -1 : 1;
    else this.host.show(this.opener);
  }

  draw({ height }: Size): Line[] {
    const lines = [
      [span('Keys', 'bold')],
      ...KEYS.map(([key, description]) => [span(`  ${key.padEnd(8)}`, 'key'), span(description)]),
    ];
    this.scroll = clamp(this.scroll, 0, lines.length - height);
    return lines.slice(this.scroll);
  }
}
