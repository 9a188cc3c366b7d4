// Prints a report. A format's code is loaded only when it is asked for.
import { VERSION } from '../base/version.ts';
import type { Format } from './formats.ts';
import type { Linker } from '../workspace/git-links.ts';
import { painterFor } from './paint.ts';
import { withPlan, type PlannedReport, type Report } from './report.ts';
import { coverageOf, headline, unformattedLines } from './summary.ts';
import { textReport } from './text.ts';
import { visible } from '../base/words.ts';

export async function printReport(report: Report, format: Format, operands: string[]): Promise<void> {
  process.stdout.write(await render(report, format, operands));
}

async function render(report: Report, format: Format, operands: string[]): Promise<string | Buffer> {
  const linker = async (): Promise<Linker> => (await import('../workspace/git-links.ts')).linkerFor(report.scan.root);
  switch (format) {
    // A plan parses every edited file again, and the text report is the one that people wait for.
    case 'text':
      return textReport(report, {
        paint: painterFor(process.stdout.isTTY, process.env),
        isTerminal: Boolean(process.stdout.isTTY),
        directory: process.cwd(),
        operands,
      });
    case 'diff':
      return renderPatch(withPlan(report));
    case 'json':
      return (await import('./json.ts')).jsonReport(withPlan(report));
    case 'markdown':
      return (await import('./markdown.ts')).markdownReport(withPlan(report), await linker());
    case 'sarif':
      return (await import('./sarif.ts')).sarifReport(withPlan(report), VERSION, (warning) =>
        console.error(`warning: ${warning}`),
      );
    case 'github':
      return (await import('./github.ts')).githubReport(withPlan(report));
    case 'html':
      return (await import('./html.ts')).htmlReport(withPlan(report), await linker());
  }
}

/** A patch has no place for the totals, so they go to standard error. */
async function renderPatch(report: PlannedReport): Promise<string | Buffer> {
  const { folderToApplyIn, patchOf, patchForTerminal } = await import('./patch.ts');
  const { plan, scan } = report;
  const dropped = plan.dropped.map(
    ({ change: { location }, reason }) => `Left out the change at ${location.file}:${location.line}: ${reason}`,
  );
  const folder = folderToApplyIn(scan.root, plan.writes, process.cwd());
  const remarks = [
    ...dropped,
    ...unformattedLines(report),
    ...plan.advice,
    ...(folder ? [`Apply this patch in ${folder}, not here.`] : []),
  ];
  process.stderr.write(`${[headline(report), ...coverageOf(report), ...remarks.map(visible)].join('\n')}\n`);
  const patch = patchOf(scan.root, plan.writes);
  return process.stdout.isTTY ? patchForTerminal(patch, painterFor(true, process.env)) : patch;
}
