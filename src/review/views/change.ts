// The main screen: one change, why it is proposed, and its diff.
import type { Change } from '../../changes/change.ts';
import { counted, figure } from '../../base/words.ts';
import { groupingsOf, likenessOf, otherRolesOf } from '../alike.ts';
import type { Verdict } from '../../changes/decisions/store.ts';
import { fitEnd, span, spread, widthOf, wrap, type Line, type Span } from '../lines.ts';
import { choiceOf, subjectsOf, takesContext, wordingOf } from '../../changes/decisions/select.ts';
import { HelpView } from './help.ts';
import { ListView } from './list.ts';
import { NeverView } from './never.ts';
import { Preview } from './preview.ts';
import { askForComment, askForContext, askForFilter, askForNames, renamed } from './questions.ts';
import { clamp, Cursor, divider, LEVEL_STYLES, tickBox, type Hint, type Host, type Size, type View } from './view.ts';

const LABEL_WIDTH = 9;
const LEAST_DIFF_ROWS = 6;

export class ChangeView implements View {
  private readonly host: Host;
  private readonly change: Change;
  private readonly cursor: Cursor;
  private preview?: Preview;
  private scroll = 0;
  private page = 1;

  constructor(host: Host, change: Change) {
    this.host = host;
    this.change = change;
    this.cursor = new Cursor(Math.max(change.entries.length, 1));
  }

  private get isTable(): boolean {
    return this.change.entries.length > 1;
  }

  hints(): Hint[] {
    if (this.change.level === 'held')
      return [
        ['s', 'next'],
        ['b', 'back'],
        ['n', 'dismiss'],
        this.change.cause ? ['o', 'overrule'] : ['e', 'edit'],
        ['h', 'return'],
        ['?', 'help'],
        ['q', 'end'],
      ];
    return [
      ['y', 'accept'],
      ['n', 'reject'],
      ['a', 'all like this'],
      this.isTable ? ['space', 'leave out'] : ['s', 'skip'],
      ['b', 'back'],
      ['?', 'help'],
      ['q', 'end'],
    ];
  }

  press(key: string): void {
    const { host, change } = this;
    const isPaging = key === 'pageup' || key === 'pagedown';
    if (this.isTable && !isPaging && this.cursor.press(key)) {
      this.scroll = 0;
      return;
    }
    switch (key) {
      case 'y':
        return this.decide([change], 'accepted');
      case 'n':
        return this.decide([change], 'rejected');
      case 'Y':
        return this.decideFile('accepted');
      case 'N':
        return this.decideFile('rejected');
      case 'a':
        return host.show(new ListView(host, change));
      case 's':
      case 'right':
        return this.skip();
      case 'b':
      case 'left':
        return host.back();
      case 'space':
        return this.toggleEntry();
      case 'x':
        return host.show(new NeverView(host, change, change.entries[this.cursor.index]));
      case 'c':
        return askForContext(host, change);
      case 'm':
        return askForComment(host, change);
      case 'r':
        return askForNames(host, change);
      case 'e':
        return host.close({ kind: 'edit', location: change.entries[this.cursor.index] ?? change.location });
      case '/':
        return askForFilter(host);
      case 'h':
        return this.toggleHeld();
      case 'o':
        return this.overrule();
      case 'tab':
        return host.showOverview();
      case '?':
        return host.show(new HelpView(host, this));
      case 'q':
        return host.showSummary();
      default:
        this.scroll += { up: -1, k: -1, down: 1, j: 1, pageup: -this.page, pagedown: this.page }[key] ?? 0;
    }
  }

  private decide(changes: readonly Change[], verdict: Verdict): void {
    const { session } = this.host;
    if (verdict === 'accepted' && this.change.level === 'held')
      return this.host.say('A held change has no safe edit. Press e to rewrite the code yourself.');
    session.decide(
      changes.flatMap((change) => session.openSubjects(change)),
      verdict,
    );
    this.host.showCurrent();
    if (changes.length > 1)
      this.host.say(`${counted(changes.length, 'change')} ${verdict}. Press b to take that back.`);
  }

  private decideFile(verdict: Verdict): void {
    this.decide(likenessOf(this.change, 'file', this.host.session.queue).changes, verdict);
  }

  private skip(): void {
    this.host.session.skip();
    this.host.showCurrent();
  }

  private toggleEntry(): void {
    if (!this.isTable) return;
    const { session } = this.host;
    const subject = subjectsOf(this.change)[this.cursor.index];
    const isLeftOut = session.decisions.get(subject.key)?.decision === 'rejected';
    if (!isLeftOut && session.openSubjects(this.change).length === 1)
      return this.host.say('That is the last entry. Press n to reject them all.');
    session.save([subject], { decision: isLeftOut ? undefined : 'rejected' });
  }

  private overrule(): void {
    const { host, change } = this;
    if (!change.cause) return host.say('This change is not held by a cause that can be overruled.');
    const effect = host.answers.overrule(change.cause);
    host.showCurrent();
    host.say(`${effect} Tab, then b, takes that back.`);
  }

  private toggleHeld(): void {
    if (this.host.session.applyFilter(this.change.level === 'held' ? '' : 'held')) this.host.showCurrent();
    else this.host.say('No change is held.');
  }

  private previewAt(width: number): Preview {
    const { session } = this.host;
    const tweaks = choiceOf(this.change, session.decisions, true)?.tweaks ?? {};
    if (!this.preview?.isFor(tweaks, width)) this.preview = new Preview(session.scan, this.change, tweaks, width);
    return this.preview;
  }

  drawBriefly({ width, height }: Size): Line[] {
    const top = [this.title(width), ...this.facts(width).slice(0, height > LEAST_DIFF_ROWS ? 2 : 1)];
    const room = Math.max(height - top.length, 0);
    return [...top, ...this.previewAt(width).rows(0, room, room).slice(0, room)];
  }

  draw({ width, height }: Size): Line[] {
    const preview = this.previewAt(width);
    const offers = this.offers();
    const facts = this.facts(width).slice(
      0,
      Math.max(2, height - LEAST_DIFF_ROWS - offers.length - (this.isTable ? 5 : 2)),
    );
    const top = [this.title(width), ...facts];
    if (this.isTable) {
      const room = height - top.length - offers.length - 2;
      const diffRows = preview.rows(this.cursor.index, 0, room).length;
      top.push(...this.entries(width, Math.max(Math.floor(room / 2), room - diffRows)));
    }
    return [...top, ...this.diff(preview, width, height - top.length - offers.length), ...offers];
  }

  private title(width: number): Line {
    const { location, level, rule } = this.change;
    const verdict = this.host.session.verdictOn(this.change);
    const right = [
      span(verdict ? `${verdict} · ` : '', 'bold'),
      span(level, LEVEL_STYLES[level]),
      span(` · ${rule}`, 'dim'),
    ];
    return spread(
      [fitEnd(span(`${location.file}:${location.line}`, 'bold'), width - widthOf(right) - 1)],
      right,
      width,
    );
  }

  private facts(width: number): Line[] {
    const { entries, level, reason, notes, path, staysEnglish } = this.change;
    const { context, comment, rename } = wordingOf(this.change, this.host.session.decisions);
    const field = (label: string, value: Line, mostRows: number): Line[] =>
      wrap(value, width - LABEL_WIDTH, mostRows).map((row, index) => [
        span((index === 0 ? label : '').padEnd(LABEL_WIDTH), 'dim'),
        ...row,
      ]);
    const messages = entries.length === 1 ? [entries[0].message, ...entries[0].variants] : [];
    return [
      ...messages.flatMap((message, index) =>
        field(index === 0 ? 'Message' : '', [span(renamed(message, rename), 'bold')], 3),
      ),
      ...(context ? field('Context', [span(context)], 1) : []),
      ...(comment ? field('Comment', [span(comment)], 2) : []),
      ...field(level === 'held' ? 'Held' : 'Why', [span(reason)], 3),
      ...(staysEnglish ? field('English', [span(staysEnglish, 'yellow')], 2) : []),
      ...notes.flatMap((note) => field('Note', [span(note, 'yellow')], 2)),
      ...(path.length > 1 ? field('Path', this.path(), 3) : []),
    ];
  }

  private path(): Line {
    return this.change.path.flatMap(({ description, file, line }, index, steps): Span[] => {
      if (index === 0) return [span(steps.length > 2 || description.length > 24 ? 'the text' : description)];
      const previous = steps[index - 1];
      const place = file === previous.file ? `line ${line}` : `${file.replace(/.*\//, '')}:${line}`;
      return [
        span(' → ', 'dim'),
        span(description),
        span(file === previous.file && line === previous.line ? '' : ` (${place})`, 'dim'),
      ];
    });
  }

  private entries(width: number, height: number): Line[] {
    const { entries, table } = this.change;
    const [start, end] = this.cursor.window(height);
    const extent = end - start < entries.length ? `, showing ${figure(start + 1)} to ${figure(end)}` : '';
    const rows = entries.slice(start, end).map(({ key, message, line }, index) => {
      const isKept = this.host.session.decisions.get(key)?.decision !== 'rejected';
      return spread(
        [...tickBox(isKept, start + index === this.cursor.index), span(message, isKept ? 'bold' : 'dim')],
        [span(`line ${line}`, 'dim')],
        width,
      );
    });
    return [
      divider(`${counted(entries.length, 'entry', 'entries')}${table ? ` of ${table}` : ''}${extent}`, width),
      ...rows,
    ];
  }

  private diff(preview: Preview, width: number, height: number): Line[] {
    const room = Math.max(height - 1, 1);
    this.page = Math.max(room - 1, 1);
    const rows = preview.rows(this.cursor.index, room, Math.max(this.scroll, 0) + room + 1);
    this.scroll = clamp(this.scroll, 0, rows.length - room);
    const shown = rows.slice(this.scroll, this.scroll + room);
    if (rows.length > this.scroll + room) shown[room - 1] = [span('… more below: Page Down', 'yellow')];
    const { lookups } = this.change;
    const uses =
      lookups.length > 0
        ? `${counted(lookups.length, 'use')} in ${counted(new Set(lookups.map(({ file }) => file)).size, 'file')}`
        : '';
    return [divider(uses, width), ...shown, ...Array.from({ length: room - shown.length }, (): Line => [])];
  }

  /** The keys that are worth pressing on this change in particular. */
  private offers(): Line[] {
    const {
      change,
      host: { session },
    } = this;
    if (change.level === 'held') {
      const cause = session.scan.causes.find(({ id }) => id === change.cause);
      const effect = cause && ` overrules ${cause.id}, which holds ${counted(cause.count, 'text')}`;
      return effect ? [[span('o', 'key'), span(effect, 'dim')]] : [];
    }
    const offers: Line[] = [];
    const roles =
      takesContext(change) && !wordingOf(change, session.decisions).context ? otherRolesOf(change, session.queue) : [];
    if (roles.length > 0)
      offers.push([span('c', 'key'), span(` adds a context: this text also goes to ${roles.join(', ')}`, 'dim')]);
    const [closest] = groupingsOf(change, session.queue);
    const alike = closest && likenessOf(change, closest, session.queue);
    if (alike)
      offers.push([
        span('a', 'key'),
        span(` lists all ${counted(alike.changes.length, 'change')} ${alike.description}`, 'dim'),
      ]);
    return offers;
  }
}
