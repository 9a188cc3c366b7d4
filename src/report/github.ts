// Annotations for GitHub Actions. Every line is a workflow command, so no source text can start one of its own.
import type { Location } from '../base/location.ts';
import { repositoryPaths } from '../workspace/git.ts';
import { sentenceOfHold } from './holds.ts';
import { regionOf } from './replacements.ts';
import { listed, sourceOf, type Report } from './report.ts';
import { coverageOf, headline, kindOf, MISUSE_KINDS, notesOn, quote, sentenceOf } from './summary.ts';
import { capitalised, shortened, visible } from '../base/words.ts';

type Severity = 'error' | 'warning' | 'notice';

export function githubReport(report: Report): string {
  const fromTop = repositoryPaths(report.scan.root);
  const annotate = (severity: Severity, location: Location, title: string, lines: string[]): string => {
    const file = fromTop(location.file);
    const { line, column, endLine, endColumn } = regionOf(sourceOf(report, location.file), location);
    // GitHub takes columns only within one line.
    const columns: Record<string, number> = line === endLine ? { col: column, endColumn } : {};
    // The log of a job shows the message alone, so the message names the place too.
    return command(
      severity,
      { title: `gettextify: ${title}`, file, line, endLine, ...columns },
      `${visible(file)}:${line}: ${lines.join('\n')}`,
    );
  };
  const severity = report.command === 'check' ? 'error' : 'warning';
  const { items, sharedHolds } = listed(report);
  return [
    // GitHub shows only the first few annotations of each severity, so the totals come first.
    command('notice', { title: 'gettextify' }, [headline(report), ...coverageOf(report)].join('\n')),
    ...report.scan.failed.map(({ file, line = 1, message }) =>
      command(
        'warning',
        { title: 'gettextify: File not analysed', file: fromTop(file), line },
        visible(`${fromTop(file)}:${line}: ${message}`),
      ),
    ),
    ...report.misuses.map(({ kind, location, code, message }) =>
      annotate(severity, location, MISUSE_KINDS[kind].title, [
        visible(`${capitalised(message)}: ${shortened(code, 200)}`),
      ]),
    ),
    ...sharedHolds.map((hold) =>
      annotate('notice', hold.cause.location, kindOf('hold').title, [sentenceOfHold(hold, quote)]),
    ),
    ...items.map((item) =>
      annotate(item.state === 'held' ? 'notice' : severity, item.location, kindOf(item.change.rule).title, [
        sentenceOf(item),
        ...notesOn(item),
      ]),
    ),
  ].join('');
}

function command(severity: Severity, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  return `::${severity} ${pairs.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
