import { printReport } from '../../report/print.ts';
import { problemCount, withPlan } from '../../report/report.ts';
import type { Invocation } from '../command.ts';
import type { Format } from '../../report/formats.ts';
import { reportOn } from './scan.ts';

export async function run(invocation: Invocation): Promise<number> {
  const report = withPlan(await reportOn(invocation, { command: 'check', level: 'likely' }));
  await printReport(report, (invocation.options.format ?? 'text') as Format, invocation.operands);
  return problemCount(report) > 0 ? 1 : 0;
}
