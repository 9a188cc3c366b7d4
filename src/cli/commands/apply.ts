import { recover } from '../../apply/recovery.ts';
import { writeChoices } from '../../apply/write-choices.ts';
import { selectChanges, type ApplyLevel } from '../../changes/decisions/select.ts';
import { loadDecisions } from '../../changes/decisions/store.ts';
import type { Invocation } from '../command.ts';
import { scanWithProgress } from '../progress.ts';
import { writeOptionsOf } from '../write-options.ts';

export async function run(invocation: Invocation): Promise<number> {
  const { project, paths, options } = invocation;
  const writeOptions = { ...writeOptionsOf(invocation), tellsOfChannels: true };
  recover(project);
  const decisions = loadDecisions(project);
  const scan = await scanWithProgress(project, paths);
  await writeChoices(scan, selectChanges(scan, decisions, (options.level ?? 'likely') as ApplyLevel), writeOptions);
  return 0;
}
