// The end that `review` and `apply` share: plan, write, and say what happened.
import type { Choice } from '../changes/change.ts';
import { planWrite, type Plan } from '../changes/plan.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { counted, visible } from '../base/words.ts';
import { reasonNotWritable } from '../workspace/staging.ts';
import { writePlan } from '../workspace/write.ts';
import { uninterrupted } from './recovery.ts';

/** Prints what was written, and warns of each change that was dropped. */
export async function writeChoices(scan: ScanResult, choices: readonly Choice[]): Promise<Plan> {
  const plan = planWrite(scan, choices, (file) => reasonNotWritable(scan.root, file));
  for (const {
    change: { location },
    reason,
  } of plan.dropped)
    console.error(visible(`warning: ${location.file}:${location.line}: not written: ${reason}`));
  await uninterrupted(() => writePlan(scan, plan));
  console.log(describe(plan).map(visible).join('\n'));
  return plan;
}

function describe({ writes, applied, dropped }: Plan): string[] {
  const created = writes.filter(({ before }) => !before).map(({ file }) => file);
  return [
    writes.length > 0
      ? `Wrote ${counted(applied.length, 'change')} to ${counted(writes.length - created.length, 'file')}.`
      : 'Nothing to write.',
    ...(created.length > 0 ? [`Created ${created.join(', ')}.`] : []),
    ...(dropped.length > 0 ? [`Dropped ${counted(dropped.length, 'change')} that could not be written safely.`] : []),
  ];
}

/** What is left for the user to do after a write. */
export function nextSteps({ writes, advice }: Plan): string[] {
  if (writes.length === 0) return [];
  return [
    '',
    ...advice,
    'Next, "gettextify extract" collects the texts for translators.',
    '"gettextify undo" takes this write back.',
  ];
}
