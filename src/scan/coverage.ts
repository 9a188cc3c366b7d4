// What a scan did not propose, and why: every command says so, lest silence be taken for coverage.
import { describeFailure, type FailedFile } from '../base/failure.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { groupBy } from '../base/groups.ts';
import { counted, figure, largestFirst, visible } from '../base/words.ts';

const MOST_FAILURES_NAMED = 10;
const MOST_WARNINGS_NAMED = 5;

type Coverage = Pick<ScanResult, 'markedCount' | 'skipped' | 'failed' | 'warnings'>;

/** Plain lines on texts marked already, files skipped, files that did not parse and code that was not followed. */
export function coverageLines(scan: Coverage): string[] {
  const lines: string[] = [];
  if (scan.markedCount > 0) lines.push(`${counted(scan.markedCount, 'text is', 'texts are')} marked already.`);
  if (scan.skipped.length > 0)
    lines.push(`Skipped ${counted(scan.skipped.length, 'file')}: ${visible(skippedByReason(scan))}.`);
  return [
    ...lines,
    ...shortList(
      `${counted(scan.failed.length, 'file')} could not be read or parsed:`,
      scan.failed.map(describeFailure),
      MOST_FAILURES_NAMED,
    ),
    ...shortList(
      `${counted(scan.warnings.length, 'place')} could not be followed:`,
      groupedWarnings(scan).map(describeFailure),
      MOST_WARNINGS_NAMED,
    ),
  ];
}

/** A heading and the first rows under it. Empty if there are no rows. */
export function shortList(heading: string, rows: readonly string[], most: number): string[] {
  if (rows.length === 0) return [];
  const unnamed = rows.length - most;
  return [
    heading,
    ...rows.slice(0, most).map((row) => `  ${visible(row)}`),
    ...(unnamed > 0 ? [`  and ${figure(unnamed)} more, which "gettextify scan --format json" lists`] : []),
  ];
}

/** Each warning once, at its first place, and the most frequent first. */
export function groupedWarnings({ warnings }: Pick<Coverage, 'warnings'>): FailedFile[] {
  return largestFirst(groupBy(warnings, ({ message }) => message)).map(([message, [first, ...others]]) => ({
    ...first,
    message: others.length > 0 ? `${message} (and in ${counted(others.length, 'more place')})` : message,
  }));
}

/** `test (12), .vue is not read (3)` */
export function skippedByReason({ skipped }: Pick<Coverage, 'skipped'>): string {
  return largestFirst(groupBy(skipped, ({ reason }) => reason))
    .map(([reason, files]) => `${reason} (${figure(files.length)})`)
    .join(', ');
}
