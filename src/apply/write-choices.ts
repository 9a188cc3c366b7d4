// The end that `review` and `apply` share: plan, format, verify, write, and say what happened.
import { counted, visible, visibleLine } from '../base/words.ts';
import type { Choice } from '../changes/change.ts';
import { loadDecisions } from '../changes/decisions/store.ts';
import type { Plan } from '../changes/plan.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { channelLines, withoutRejectedSamples } from '../scan/channels.ts';
import { coverageLines } from '../scan/coverage.ts';
import { writePlan } from '../workspace/write.ts';
import { hideStateFromPrettier } from './format/state-folder.ts';
import { leftoverLines } from './leftovers.ts';
import { Planner } from './planner.ts';
import { uninterrupted } from './recovery.ts';
import type { Verification } from './verify/verified-write.ts';

export interface WriteOptions {
  format: boolean;
  /** A review has shown them already. */
  tellsOfChannels?: boolean;
  verification?: Verification;
}

export async function writeChoices(scan: ScanResult, choices: readonly Choice[], options: WriteOptions): Promise<void> {
  const planner = new Planner(scan, options);
  let plan = await planner.plan(choices);
  const { dropped } = plan;
  for (const { change, reason } of dropped)
    console.error(visible(`warning: ${change.location.file}:${change.location.line}: not written: ${reason}`));

  let verdicts: string[] = [];
  if (options.verification && plan.writes.length > 0) {
    const { writeVerified } = await import('./verify/verified-write.ts');
    ({ plan, remarks: verdicts } = await writeVerified(scan, plan, planner, options.verification));
  } else await uninterrupted(() => writePlan(scan, plan));
  hideStateFromPrettier(scan);

  const decisions = loadDecisions(scan);
  const sections = [
    [...describe({ ...plan, dropped }), ...[...plan.remarks, ...verdicts].map(visible), ...coverageLines(scan)],
    options.tellsOfChannels ? channelLines(withoutRejectedSamples(scan, decisions)) : [],
    leftoverLines(scan, plan.applied, decisions),
    nextSteps(plan),
  ];
  console.log(
    sections
      .filter((lines) => lines.length > 0)
      .map((lines) =>
        lines
          .flatMap((line) => line.split('\n'))
          .map(visibleLine)
          .join('\n'),
      )
      .join('\n\n'),
  );
}

function describe({ writes, applied, dropped }: Plan): string[] {
  const created = writes.filter(({ before }) => !before).map(({ file }) => file);
  return [
    writes.length > 0
      ? `Wrote ${counted(applied.length, 'change')} to ${counted(writes.length - created.length, 'file')}.`
      : 'Nothing to write.',
    ...(created.length > 0 ? [visible(`Created ${created.join(', ')}.`)] : []),
    ...(dropped.length > 0 ? [`Dropped ${counted(dropped.length, 'change')} that could not be written safely.`] : []),
  ];
}

/** What is left for the user to do after a write. */
function nextSteps({ writes, advice }: Plan): string[] {
  if (writes.length === 0) return [];
  return [
    ...advice,
    'Next, "gettextify extract" collects the texts for translators.',
    '"gettextify undo" takes this write back.',
  ];
}
