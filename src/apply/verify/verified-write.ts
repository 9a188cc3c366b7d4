// `--verify`: writes only what the project's own command passes with.
import { UserError } from '../../base/errors.ts';
import { counted, figure, shortened, visible, visibleLine } from '../../base/words.ts';
import type { Choice } from '../../changes/change.ts';
import { subjectsOf } from '../../changes/decisions/select.ts';
import { DecisionStore } from '../../changes/decisions/store.ts';
import type { ScanResult } from '../../changes/scan-result.ts';
import { whileLocked } from '../../workspace/lock.ts';
import { TrialWrite } from '../../workspace/trial.ts';
import { hideStateFromPrettier } from '../format/state-folder.ts';
import { someOf } from '../listing.ts';
import type { FormattedPlan, Planner } from '../planner.ts';
import { Interruption, SIGNALS } from '../recovery.ts';
import { bisect, type Trials } from './bisect.ts';
import { runCommand, type Run } from './command.ts';

/** The first run may find its build up to date, so it says little of how long the others need. */
const LEAST_TIMEOUT_SECONDS = 600;
const TIMEOUT_FACTOR = 10;
const LINES_OF_FAILURE = 20;
const LINES_OF_CULPRIT = 5;
const LONGEST_LINE = 200;

export interface Verification {
  command: string;
  /** How often the command may run with changes in place. */
  mostRuns: number;
  timeoutSeconds?: number;
}

export interface Verified {
  /** What was written. */
  plan: FormattedPlan;
  /** They are recorded as rejected. */
  culprits: Choice[];
  remarks: string[];
}

/** On an error, or an Interruption, every source is as it was. */
export async function writeVerified(
  scan: ScanResult,
  whole: FormattedPlan,
  planner: Planner,
  verification: Verification,
): Promise<Verified> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new Interruption());
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await whileLocked(scan.root, () =>
      new Verifier(scan, planner, verification, interruption.signal).write(whole),
    );
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

class Verifier implements Trials<Choice> {
  private readonly scan: ScanResult;
  private readonly planner: Planner;
  private readonly settings: Verification;
  private readonly signal: AbortSignal;
  private readonly trial: TrialWrite;
  private readonly culprits: Choice[] = [];
  private timeoutSeconds: number;
  private runCount = 0;
  private whole!: FormattedPlan;
  private passed?: FormattedPlan;
  private lastRun!: Run;

  constructor(scan: ScanResult, planner: Planner, settings: Verification, signal: AbortSignal) {
    this.scan = scan;
    this.planner = planner;
    this.settings = settings;
    this.signal = signal;
    this.trial = new TrialWrite(scan);
    this.timeoutSeconds = settings.timeoutSeconds ?? Infinity;
  }

  async write(whole: FormattedPlan): Promise<Verified> {
    this.whole = whole;
    hideStateFromPrettier(this.scan);
    const before = await this.run('before any change');
    if (before.failure) throw this.refusal('before any change', before);
    this.timeoutSeconds =
      this.settings.timeoutSeconds ?? Math.max(LEAST_TIMEOUT_SECONDS, TIMEOUT_FACTOR * before.seconds);
    try {
      // Set-ups go first: start-up code brings out the fault of a text, and must not get the blame for it.
      const isText = ({ change }: Choice): number => Number(change.entries.length > 0);
      const { untried } = await bisect(
        whole.applied.toSorted((a, b) => isText(a) - isText(b)),
        this,
      );
      const plan = this.passed ?? (await this.planner.plan([]));
      this.signal.throwIfAborted();
      this.trial.put(plan.writes);
      const altered = this.trial.altered().map(({ file }) => file);
      this.trial.keep();
      return { plan, culprits: this.culprits, remarks: this.remarks(plan, untried, altered) };
    } finally {
      this.trial.takeBack();
      for (const copy of this.trial.rescued)
        console.error(visible(`warning: a file was altered while the command ran, and that version is now ${copy}`));
    }
  }

  async passes(units: readonly Choice[]): Promise<boolean | undefined> {
    if (this.runCount >= this.settings.mostRuns) return undefined;
    const { applied } = this.whole;
    const isTried = new Set(units);
    const isWhole = units.length === applied.length;
    this.trial.takeBack();
    const plan = isWhole ? this.whole : await this.planner.plan(applied.filter((choice) => isTried.has(choice)));
    this.trial.put(plan.writes);
    this.runCount++;
    const share = isWhole
      ? 'with'
      : `run ${this.runCount} of at most ${this.settings.mostRuns}, ${figure(units.length)} of`;
    this.lastRun = await this.run(`${share} ${counted(applied.length, 'change')}`);
    if (!this.lastRun.failure) this.passed = plan;
    return !this.lastRun.failure;
  }

  async blame(choice: Choice, kept: readonly Choice[]): Promise<void> {
    if (kept.length === 0 && this.culprits.length === 0) await this.refuseIfNothingPasses();
    const store = new DecisionStore(this.scan);
    const omitted = new Set(choice.tweaks?.omit);
    const subjects = subjectsOf(choice.change).filter(({ key }) => !omitted.has(key));
    store.update(
      new Map(
        subjects.map(({ key, file, text }) => [key, { file, text, ...store.decisions.get(key), decision: 'rejected' }]),
      ),
    );
    this.culprits.push(choice);
    const lines = [`At fault, and rejected: ${nameOf(choice)}`, ...tailOf(this.lastRun, LINES_OF_CULPRIT)];
    console.error(lines.join('\n'));
  }

  /** A command that fails on the runtime, or whenever it runs again, would have every change rejected in turn. */
  private async refuseIfNothingPasses(): Promise<void> {
    const created = this.whole.writes.filter(({ before }) => !before);
    const when = created.length > 0 ? `with only ${someOf(created.map(({ file }) => file))} added` : 'with no change';
    this.trial.put(created);
    const run = await this.run(when);
    if (run.failure) throw this.refusal(when, run);
  }

  private async run(when: string): Promise<Run> {
    const { command } = this.settings;
    process.stderr.write(visible(`Verifying with "${shortened(command, 40)}", ${when}: `));
    try {
      const run = await runCommand(command, this.scan.root, this.timeoutSeconds, this.signal);
      process.stderr.write(`${run.failure ? 'failed' : 'passed'} (${run.seconds.toFixed(1)} s)`);
      return run;
    } finally {
      process.stderr.write('\n');
    }
  }

  private refusal(when: string, run: Run): UserError {
    const verdict = visible(`"${this.settings.command}" fails ${when}: it ${run.failure}. Nothing was written.`);
    return new UserError([verdict, ...tailOf(run, LINES_OF_FAILURE)].join('\n'));
  }

  private remarks(plan: FormattedPlan, untried: readonly Choice[], altered: readonly string[]): string[] {
    const { command, mostRuns } = this.settings;
    const remarks = plan.writes.length > 0 ? [`"${command}" passes with what was written.`] : [];
    if (this.culprits.length > 0)
      remarks.push(
        `Left out ${counted(this.culprits.length, 'change')} with which it fails, now recorded as rejected:`,
        ...this.culprits.map((choice) => `  ${nameOf(choice)}`),
      );
    if (untried.length > 0)
      remarks.push(
        `Left out ${counted(untried.length, 'change')} untried, at the limit of ${counted(mostRuns, 'run')}. ` +
          'The same command goes on with them, and --verify-runs raises the limit.',
      );
    if (altered.length > 0)
      remarks.push(`Altered while the command ran, so "gettextify undo" may refuse: ${someOf(altered)}.`);
    return remarks;
  }
}

function nameOf({ change }: Choice): string {
  const texts = subjectsOf(change).map(({ text }) => `"${shortened(text, 60)}"`);
  return visible(`${change.location.file}:${change.location.line}: ${someOf(texts)}`);
}

function tailOf({ output }: Run, count: number): string[] {
  return output.slice(-count).map((line) => `  | ${shortened(visibleLine(line), LONGEST_LINE)}`);
}
