// The last screen: what would be written, and the one confirmation.
import { isAtLeast, type Choice } from '../../changes/change.ts';
import { coverageLines } from '../../scan/coverage.ts';
import { counted, figure } from '../../base/words.ts';
import { fitEnd, span, wrap, type Line } from '../lines.ts';
import { selectChanges } from '../../changes/decisions/select.ts';
import { askForFilter } from './questions.ts';
import type { Hint, Host, Size, View } from './view.ts';

export class SummaryView implements View {
  private readonly host: Host;
  private readonly choices: Choice[];
  /** Reached with q, rather than by deciding the last change. */
  private isAskedFor: boolean;

  constructor(host: Host, isAskedFor: boolean) {
    this.host = host;
    this.isAskedFor = isAskedFor;
    this.choices = selectChanges(host.session.scan, host.session.decisions, 'reviewed');
  }

  hints(): Hint[] {
    const { undecided, held } = this.host.session.queue.tally;
    const hints: Hint[] =
      this.choices.length > 0
        ? [
            ['y', 'write'],
            ['n', 'leave without writing'],
          ]
        : [['y', 'leave']];
    hints.push(['b', 'back']);
    if (undecided > 0) hints.push(['u', 'undecided']);
    if (held > 0) hints.push(['h', 'held']);
    return [...hints, ['/', 'filter']];
  }

  press(key: string): void {
    const { host } = this;
    switch (key) {
      case 'y':
      case 'Y':
        return host.close({ kind: 'write' });
      case 'n':
      case 'N':
        return host.close({ kind: 'leave' });
      case 'q':
        return this.end();
      case 'b':
      case 'left':
      case 'escape':
        return host.session.current ? host.showCurrent() : host.back();
      case 'u':
        return this.browse('');
      case 'h':
        return this.browse('held');
      case 'tab':
        return host.showOverview();
      case '/':
        return askForFilter(host);
    }
  }

  /** q and then y always writes, even when the last change has brought up the summary already. */
  private end(): void {
    if (this.isAskedFor) return this.host.close({ kind: 'leave' });
    this.isAskedFor = true;
    this.host.say(this.choices.length > 0 ? 'Press y to write, or n to leave without writing.' : 'Press y to leave.');
  }

  private browse(filter: string): void {
    if (this.host.session.applyFilter(filter)) this.host.showCurrent();
  }

  draw({ width, height }: Size): Line[] {
    const { session } = this.host;
    const { undecided, held } = session.queue.tally;
    const setups = session.queue.items.filter(({ change, verdict }) => !verdict && change.entries.length === 0);
    const remarks = [
      ...(undecided > 0
        ? [`${counted(undecided, 'change stays', 'changes stay')} undecided, for the next review.${this.applyHint()}`]
        : []),
      ...(held > 0 ? [`${counted(held, 'change is', 'changes are')} held, with no safe edit.`] : []),
      ...(setups.length > 0
        ? [`The set-up in ${setups[0].change.location.file} is undecided. Without it, texts may stay English.`]
        : []),
      ...coverageLines({ ...session.scan, failed: [], warnings: [] }),
      ...(session.scan.failed.length > 0
        ? [`${counted(session.scan.failed.length, 'file')} could not be read or parsed.`]
        : []),
      ...(session.scan.warnings.length > 0
        ? [`${counted(session.scan.warnings.length, 'place')} could not be followed.`]
        : []),
    ].flatMap((remark) => wrap([span(remark, 'dim')], width, 2));
    if (this.choices.length === 0)
      return [[span('No change is accepted, so there is nothing to write.', 'bold')], [], ...remarks];

    const files = this.editsByFile();
    const room = Math.max(height - remarks.length - 6, 1);
    const listed = files.slice(0, files.length > room ? room - 1 : room);
    return [
      [span(`Write ${counted(this.choices.length, 'change')} to ${counted(files.length, 'file')}? (y/n)`, 'bold')],
      [],
      ...listed.map(([file, edits]) => [
        span(`${figure(edits).padStart(7)}  `, 'green'),
        fitEnd(span(file), width - 9),
      ]),
      ...(listed.length < files.length
        ? [[span(`         and ${counted(files.length - listed.length, 'more file')}`, 'dim')]]
        : []),
      [],
      [span('Imports, the runtime and the configuration are added where they are missing.')],
      [span('"gettextify undo" takes the whole write back.')],
      ...(remarks.length > 0 ? [[], ...remarks] : []),
    ];
  }

  private applyHint(): string {
    const count = this.host.session.queue.items.filter(
      ({ change, verdict }) => !verdict && isAtLeast(change.level, 'likely'),
    ).length;
    return count > 0 ? ` "gettextify apply" writes the ${figure(count)} sure or likely.` : '';
  }

  /** The most edited first. */
  private editsByFile(): [string, number][] {
    const counts = new Map<string, number>();
    const lookups = new Set<string>();
    const add = (file: string, edits: number): void => void counts.set(file, (counts.get(file) ?? 0) + edits);
    for (const { change, tweaks } of this.choices) {
      add(change.location.file, Math.max(change.entries.length - (tweaks?.omit?.length ?? 0), 1));
      for (const { file, start } of change.lookups) {
        // Several tables can share one use.
        if (!lookups.has(`${start} ${file}`)) add(file, 1);
        lookups.add(`${start} ${file}`);
      }
    }
    return [...counts].sort(([, a], [, b]) => b - a);
  }
}
