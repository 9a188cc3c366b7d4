import fs from 'node:fs';
import path from 'node:path';
import type { Location } from '../../base/location.ts';
import { CONFIG_FILE, type Project } from '../../config/config.ts';
import { addToConfigList } from '../../config/amend.ts';
import { UserError } from '../../base/errors.ts';
import { coverageLines } from '../../scan/coverage.ts';
import { counted, figure } from '../../base/words.ts';
import { DecisionStore } from '../../changes/decisions/store.ts';
import { openInEditor } from '../../review/editor.ts';
import { showReviewer } from '../../review/prompt.ts';
import { recover } from '../../apply/recovery.ts';
import { Reviewer } from '../../review/reviewer.ts';
import { selectChanges } from '../../changes/decisions/select.ts';
import { Session } from '../../review/session.ts';
import type { Outcome } from '../../review/views/view.ts';
import { Formatting } from '../../apply/format/formatting.ts';
import { hideStateFromPrettier } from '../../apply/format/state-folder.ts';
import { attempt, readIfPresent } from '../../workspace/files.ts';
import { writeOptionsOf } from '../write-options.ts';
import { writeChoices, type WriteOptions } from '../../apply/write-choices.ts';
import type { Invocation } from '../command.ts';
import { scanWithProgress } from '../progress.ts';

const INTERRUPTED = 130;

export async function run(invocation: Invocation): Promise<number> {
  const { project, paths } = invocation;
  const writeOptions = writeOptionsOf(invocation);
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    throw new UserError(
      'review needs a terminal. Use "gettextify scan" to see the changes, or "gettextify apply" to write them.',
    );
  }
  recover(project);
  const store = new DecisionStore(project);
  const session = new Session(await scanWithProgress(project, paths), store);
  if (session.scan.changes.length === 0) {
    console.log(['Nothing to review: no unmarked text was found.', ...coverageLines(session.scan)].join('\n'));
    return 0;
  }

  const configBefore = readConfig(project);
  const ending = await review(new Reviewer(session), invocation);
  hideStateFromPrettier(project);
  if (writeOptions.format) await keepConfigClean(project, configBefore);
  const { accepted, rejected, undecided } = session.queue.tally;
  console.log(`${counted(accepted, 'change')} accepted, ${figure(rejected)} rejected, ${figure(undecided)} undecided.`);
  if (ending === 'write') await write(session, writeOptions);
  else console.log('Nothing was written. The decisions are saved, and "gettextify review" goes on from them.');
  return ending === 'interrupt' ? INTERRUPTED : 0;
}

/** Shows the reviewer, and does what needs the plain terminal in between. */
async function review(reviewer: Reviewer, invocation: Invocation): Promise<Outcome['kind']> {
  for (;;) {
    const outcome = await showReviewer(reviewer);
    try {
      if (outcome.kind === 'edit') await edit(reviewer, invocation, outcome.location);
      else if (outcome.kind === 'rule') await addRule(reviewer, invocation, outcome);
      else if (outcome.kind !== 'suspend') return outcome.kind;
      else if (process.platform !== 'win32') process.kill(0, 'SIGTSTP');
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      reviewer.say(error.message);
    }
  }
}

async function edit(reviewer: Reviewer, invocation: Invocation, { file, line }: Location): Promise<void> {
  const absolute = path.join(invocation.project.root, file);
  const stampOf = (): number | undefined => fs.statSync(absolute, { throwIfNoEntry: false })?.ctimeMs;
  const before = stampOf();
  reviewer.say(openInEditor(absolute, line) ?? '');
  if (stampOf() === before) return;
  await scanAgain(reviewer, invocation);
  const failure = reviewer.session.scan.failed.find((failed) => failed.file === file);
  reviewer.say(
    failure
      ? `${file}:${failure.line ?? 1}: ${failure.message}`
      : 'The file has changed, so the project was scanned again.',
  );
}

async function addRule(
  reviewer: Reviewer,
  invocation: Invocation,
  { list, value }: Extract<Outcome, { kind: 'rule' }>,
): Promise<void> {
  const before = reviewer.session.scan.changes.length;
  addToConfigList(reviewer.session.scan, list, value);
  await scanAgain(reviewer, invocation);
  reviewer.say(
    `Added to "${list}" in ${CONFIG_FILE}: ${counted(Math.max(before - reviewer.session.scan.changes.length, 0), 'change')} fewer.`,
  );
}

async function scanAgain(reviewer: Reviewer, { paths }: Invocation): Promise<void> {
  // The last scan's configuration has the rules and the answers of this review.
  reviewer.session.adopt(await scanWithProgress(reviewer.session.scan, paths));
  reviewer.showCurrent();
}

function readConfig({ root }: Project): Buffer | undefined {
  return attempt(`read ${CONFIG_FILE}`, () => readIfPresent(path.join(root, CONFIG_FILE)));
}

/** The rules that a review saves are no part of its write. */
async function keepConfigClean(project: Project, before: Buffer | undefined): Promise<void> {
  const after = readConfig(project);
  if (!after || before?.equals(after)) return;
  const [{ after: tidy }] = (await new Formatting(project).format([{ file: CONFIG_FILE, before, after }])).writes;
  if (!tidy.equals(after))
    attempt(`write ${CONFIG_FILE}`, () => fs.writeFileSync(path.join(project.root, CONFIG_FILE), tidy));
}

async function write({ scan, decisions }: Session, options: WriteOptions): Promise<void> {
  try {
    await writeChoices(scan, selectChanges(scan, decisions, 'reviewed'), options);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(
      `${error.message}\nThe decisions are saved. "gettextify apply --level reviewed" scans again and writes what was accepted.`,
    );
  }
}
