import { printReport } from '../../report/print.ts';
import { buildReport, type Report, type Request } from '../../report/report.ts';
import { loadDecisions } from '../../changes/decisions/store.ts';
import type { ApplyLevel } from '../../changes/decisions/select.ts';
import type { Invocation } from '../command.ts';
import { scanWithProgress } from '../progress.ts';
import type { Format } from '../../report/formats.ts';

export async function run(invocation: Invocation): Promise<number> {
  const { level = 'likely', format = 'text' } = invocation.options;
  const report = await reportOn(invocation, { command: 'scan', level: level as ApplyLevel });
  await printReport(report, format as Format, invocation.operands);
  return 0;
}

export async function reportOn(
  { project, paths, options }: Invocation,
  request: Omit<Request, 'since'>,
): Promise<Report> {
  // A fault in the decisions or the revision is worth knowing before a long scan.
  const decisions = loadDecisions(project);
  const findSince =
    typeof options.since === 'string'
      ? (await import('../../report/since.ts')).sinceFinder(project, options.since)
      : undefined;
  const scan = await scanWithProgress(project, paths);
  return buildReport(scan, decisions, { ...request, since: await findSince?.(scan, paths) });
}
