import type { Change, Level } from '../../changes/change.ts';
import { coverageLines } from '../../scan/coverage.ts';
import { figure } from '../../base/words.ts';
import { loadDecisions, type Decisions } from '../../changes/decisions/store.ts';
import { recover } from '../../apply/recovery.ts';
import { decisionOf, selectChanges, type ApplyLevel } from '../../changes/decisions/select.ts';
import { nextSteps, writeChoices } from '../../apply/write-choices.ts';
import type { Invocation } from '../command.ts';
import { scanWithProgress } from '../progress.ts';

export async function run({ project, paths, options }: Invocation): Promise<number> {
  recover(project);
  const decisions = loadDecisions(project);
  const scan = await scanWithProgress(project, paths);
  const choices = selectChanges(scan, decisions, (options.level ?? 'likely') as ApplyLevel);
  const plan = await writeChoices(scan, choices);
  const chosen = new Set(choices.map(({ change }) => change));
  const left = scan.changes.filter((change) => !chosen.has(change));
  for (const line of [...describeLeft(left, decisions), ...coverageLines(scan), ...nextSteps(plan)]) console.log(line);
  return 0;
}

function describeLeft(changes: readonly Change[], decisions: Decisions): string[] {
  const counts: Record<Level | 'rejected', number> = { sure: 0, likely: 0, doubtful: 0, held: 0, rejected: 0 };
  for (const change of changes) counts[decisionOf(change, decisions) === 'rejected' ? 'rejected' : change.level]++;
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${figure(count)} ${kind}`);
  return parts.length > 0
    ? [
        `Left as they are: ${parts.join(', ')}.${counts.rejected < changes.length ? ' "gettextify review" shows them.' : ''}`,
      ]
    : [];
}
