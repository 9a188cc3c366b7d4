// What a scan did not propose, and why: every command says so, lest silence be taken for coverage.
import { describeFailure } from '../base/failure.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { groupBy } from '../base/groups.ts';
import { counted, figure, largestFirst, visible } from '../base/words.ts';

const MOST_FAILURES_NAMED = 10;

type Coverage = Pick<ScanResult, 'markedCount' | 'skipped' | 'failed'>;

/** Plain lines on texts marked already, files skipped and files that did not parse. Empty if there are none. */
export function coverageLines(scan: Coverage): string[] {
  const lines: string[] = [];
  if (scan.markedCount > 0) lines.push(`${counted(scan.markedCount, 'text is', 'texts are')} marked already.`);
  if (scan.skipped.length > 0)
    lines.push(`Skipped ${counted(scan.skipped.length, 'file')}: ${visible(skippedByReason(scan))}.`);
  if (scan.failed.length > 0) {
    lines.push(`${counted(scan.failed.length, 'file')} could not be read or parsed:`);
    lines.push(...scan.failed.slice(0, MOST_FAILURES_NAMED).map((failure) => `  ${visible(describeFailure(failure))}`));
    const unnamed = scan.failed.length - MOST_FAILURES_NAMED;
    if (unnamed > 0) lines.push(`  and ${figure(unnamed)} more, which "gettextify scan --format json" lists`);
  }
  return lines;
}

/** `test (12), .vue is not read (3)` */
export function skippedByReason({ skipped }: Pick<Coverage, 'skipped'>): string {
  return largestFirst(groupBy(skipped, ({ reason }) => reason))
    .map(([reason, files]) => `${reason} (${figure(files.length)})`)
    .join(', ');
}
