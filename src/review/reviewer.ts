// The reviewer as a machine: keys in, lines out. The terminal is left to prompt.ts.
import { UserError } from '../base/errors.ts';
import { counted, figure } from '../base/words.ts';
import { sharedChannels } from '../scan/channels.ts';
import { Answers } from './answers.ts';
import { fit, span, spread, widthOf, type Line } from './lines.ts';
import type { Session } from './session.ts';
import { causesTopic } from './views/causes.ts';
import { ChangeView } from './views/change.ts';
import { channelsTopic } from './views/channels.ts';
import { OverviewView } from './views/overview.ts';
import { SummaryView } from './views/summary.ts';
import type { Hint, Host, Outcome, Question, Size, View } from './views/view.ts';

const BAR_WIDTH = 16;
/** The progress, a blank line, the notice and the keys. */
const FRAME_ROWS = 4;

export class Reviewer implements Host {
  readonly session: Session;
  readonly answers: Answers;
  /** While there is one, keys edit its answer. */
  question?: Question;
  /** Shows a notice before the next frame, which a large project takes seconds to reach. */
  sayAtOnce?: (notice: string) => void;
  private outcome?: Outcome;
  private view: View;
  private notice = '';

  constructor(session: Session) {
    this.session = session;
    this.answers = new Answers(session, () => this.sayAtOnce?.('Judging the texts again…'));
    const isReadyToWrite = !session.current && session.queue.tally.accepted > 0;
    this.view = (isReadyToWrite ? undefined : this.overview()) ?? this.currentView();
  }

  show(view: View): void {
    this.view = view;
  }

  showCurrent(): void {
    this.view = this.currentView();
  }

  showSummary(): void {
    this.view = new SummaryView(this, true);
  }

  showOverview(): void {
    const overview = this.overview();
    if (overview) this.view = overview;
    else this.say('No channel has two texts, and no hold has a cause to overrule.');
  }

  showCauses(): void {
    this.view = new OverviewView(this, causesTopic(this));
  }

  back(): void {
    const withdrawn = this.session.back();
    if (withdrawn === undefined)
      return this.say('No step to go back. To revisit a decision: / then accepted or rejected.');
    this.showCurrent();
    if (withdrawn > 0) this.say(`Took back the decision on ${counted(withdrawn, 'text')}.`);
  }

  ask(question: Question): void {
    this.question = question;
  }

  say(notice: string): void {
    this.notice = notice;
  }

  close(outcome: Outcome): void {
    this.outcome = outcome;
  }

  /** Returns why the screen has to close, if it has to. */
  press(key: string): Outcome | undefined {
    this.outcome = undefined;
    this.respond(() => this.view.press(key));
    return this.outcome;
  }

  /** Answers the question, or with undefined withdraws it. An answer that will not do is asked for again. */
  answer(typed: string | undefined): void {
    const { question } = this;
    this.question = undefined;
    this.respond(() => {
      if (!question || typed === undefined) return;
      const answer = typed.replace(/\p{Cc}/gu, ' ').trim();
      const fault = question.faultOf?.(answer);
      if (fault) this.ask({ ...question, hint: fault, initial: answer });
      else question.answered(answer);
    });
  }

  /** Exactly `height` lines. Under a question, the last one is its label. */
  draw({ width, height }: Size): Line[] {
    const room = Math.max(height - FRAME_ROWS, 1);
    const body = this.view.draw({ width, height: room });
    const { question } = this;
    return [
      this.progress(width),
      [],
      ...Array.from({ length: room }, (_, row) => body[row] ?? []),
      [span(this.notice || (question?.hint ?? ''), 'yellow')],
      question ? [span(`${question.label}: `, 'key')] : keyLine(this.view.hints(), width),
    ]
      .slice(-height)
      .map((line) => fit(line, width));
  }

  /** A decision that cannot be saved is reported, and the review stays where it is. */
  private respond(action: () => void): void {
    this.notice = '';
    try {
      action();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.say(error.message);
    }
  }

  private overview(): View | undefined {
    const { scan } = this.session;
    if (sharedChannels(scan).length > 0) return new OverviewView(this, channelsTopic(this));
    const hasHolds = scan.causes.length > 0 || this.answers.lastSubject !== undefined;
    return hasHolds ? new OverviewView(this, causesTopic(this)) : undefined;
  }

  currentView(): View {
    const { current } = this.session;
    return current ? new ChangeView(this, current) : new SummaryView(this, false);
  }

  private progress(width: number): Line {
    const { accepted, rejected, undecided, held } = this.session.queue.tally;
    const share = undecided === 0 ? 1 : (accepted + rejected) / (accepted + rejected + undecided);
    const filled = Math.floor(share * BAR_WIDTH);
    const counts = [
      span(`${figure(accepted)} accepted`, 'green'),
      span(' · ', 'dim'),
      span(`${figure(rejected)} rejected`, 'red'),
      span(' · ', 'dim'),
      span(`${figure(undecided)} to go`),
      span(held > 0 ? ` · ${figure(held)} held` : '', 'dim'),
    ];
    const percent = span(`${Math.floor(share * 100)}% `, 'bold');
    const { text } = this.session.filter;
    const bar = [span('█'.repeat(filled), 'green'), span(`${'░'.repeat(BAR_WIDTH - filled)} `, 'dim'), percent];
    if (text)
      return spread(
        [
          percent,
          span(`/${text} (${figure(this.session.queue.items.filter(({ isQueued }) => isQueued).length)})`, 'yellow'),
        ],
        counts,
        width,
      );
    return spread(widthOf([...bar, ...counts]) < width ? bar : [percent], counts, width);
  }
}

/** Where not all hints fit, those in the middle go: the first decide, and the last two lead to help and out. */
function keyLine(hints: readonly Hint[], width: number): Line {
  const line = hints.flatMap(([key, action], index) => [span(index > 0 ? `  ${key}` : key, 'key'), span(` ${action}`)]);
  return widthOf(line) > width && hints.length > 4 ? keyLine(hints.toSpliced(-3, 1), width) : line;
}
