// What a person says of channels and of the causes of holds. Each answer is saved, and the texts are judged again.
import { counted, figure } from '../base/words.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { addToConfigList, removeFromConfigList, setAudience } from '../config/amend.ts';
import type { Audience } from '../config/config.ts';
import type { Session } from './session.ts';

/** Each method returns a sentence on what the answer has done. */
export class Answers {
  private readonly session: Session;
  private readonly onWork: () => void;
  private readonly given: { subject: string; withdraw(): void }[] = [];

  constructor(session: Session, onWork: () => void) {
    this.session = session;
    this.onWork = onWork;
  }

  /** What the last answer was about. */
  get lastSubject(): string | undefined {
    return this.given.at(-1)?.subject;
  }

  setAudience(channel: string, audience: Audience): string {
    const { channels } = this.session.scan.config;
    const before = Object.hasOwn(channels, channel) ? channels[channel] : undefined;
    setAudience(this.session.scan, channel, audience);
    this.given.push({ subject: channel, withdraw: () => setAudience(this.session.scan, channel, before) });
    return `Saved: ${this.rejudge()}`;
  }

  overrule(cause: string): string {
    addToConfigList(this.session.scan, 'overrule', cause);
    this.given.push({ subject: cause, withdraw: () => removeFromConfigList(this.session.scan, 'overrule', cause) });
    return `Overruled: ${this.rejudge()}`;
  }

  withdrawLast(): string {
    this.given.at(-1)?.withdraw();
    this.given.pop();
    return `Taken back: ${this.rejudge()}`;
  }

  private rejudge(): string {
    this.onWork();
    const before = countsOf(this.session.scan);
    this.session.adopt(this.session.scan.rejudge(this.session.scan.config));
    const shifts = Object.entries(countsOf(this.session.scan)).flatMap(([kind, count]) => {
      const shift = count - before[kind];
      return shift === 0 ? [] : [`${figure(Math.abs(shift))} ${shift > 0 ? 'more' : 'fewer'} ${kind}`];
    });
    return `${shifts.join(', ') || `still ${counted(before['to mark'], 'text')} to mark`}.`;
  }
}

function countsOf({ changes }: ScanResult): Record<string, number> {
  const counts = { 'to mark': 0, doubtful: 0, held: 0 };
  for (const { level, isDoubtful, entries } of changes)
    counts[isDoubtful ? 'doubtful' : level === 'sure' || level === 'likely' ? 'to mark' : level] += entries.length;
  return counts;
}
