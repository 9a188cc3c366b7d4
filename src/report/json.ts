// The report for programs. docs/reports.md describes each field; within a version, fields are only ever added.
import type { Location } from '../base/location.ts';
import { regionOf, replacementsByFile, type Region } from './replacements.ts';
import { inState, problemCount, sourceOf, STATES, type Item, type PlannedReport, type Report } from './report.ts';
import { tally } from './summary.ts';

const FORMAT_VERSION = 1;

export function jsonReport(report: PlannedReport): string {
  const { scan, since, plan } = report;
  return `${JSON.stringify(
    {
      version: FORMAT_VERSION,
      command: report.command,
      level: report.level,
      since: since ? { revision: since.revision, commit: since.commit } : null,
      summary: summaryOf(report),
      channels: scan.channels.map(({ name, count, samples, audience, isDecided, location }) => ({
        name,
        count,
        samples,
        audience,
        decided: isDecided,
        location: placeOf(report, location),
      })),
      causes: scan.causes.map(({ id, reason, count, location }) => ({
        id,
        reason,
        count,
        location: placeOf(report, location),
      })),
      changes: report.items.map((item) => changeOf(report, item)),
      misuses: report.misuses.map(({ id, kind, message, code, location }) => ({
        id,
        kind,
        message,
        code,
        location: placeOf(report, location),
      })),
      writes: plan.writes.map(({ file, before }) => ({ file, created: !before })),
      advice: plan.advice,
      formatters: report.formatters,
      skipped: scan.skipped.map(({ file, reason }) => ({ file, reason })),
      failed: scan.failed.map(({ file, line, message }) => ({ file, line: line ?? null, message })),
      warnings: scan.warnings.map(({ file, line, message }) => ({ file, line: line ?? null, message })),
    },
    null,
    2,
  )}\n`;
}

export function summaryOf(report: Report): object {
  const { scan } = report;
  return {
    ...Object.fromEntries(STATES.map((state) => [state, tally(inState(report, state))])),
    marked: scan.markedCount,
    misuses: report.misuses.length,
    problems: problemCount(report),
    older: report.olderCount,
    filesRead: scan.facts.size,
    filesSkipped: scan.skipped.length,
    filesFailed: scan.failed.length,
    warnings: scan.warnings.length,
  };
}

function changeOf(report: Report, item: Item): object {
  const { change, id, state, level, reason } = item;
  const edits = level === 'held' ? [] : replacementsByFile(report.scan.sources, report.scan.editsOf(item));
  return {
    id,
    state,
    level,
    kind: change.rule,
    reason,
    notes: change.notes,
    location: placeOf(report, item.location),
    target: change.target,
    table: change.table ?? null,
    channel: change.channel ?? null,
    cause: change.cause ?? null,
    doubtful: change.level === 'doubtful' || Boolean(change.isDoubtful),
    staysEnglish: change.staysEnglish ?? null,
    texts: item.entries.map((entry) => {
      const { key, message, variants, placeholders, action } = entry;
      return { id: key, message, variants, placeholders, action, location: placeOf(report, entry) };
    }),
    lookups: change.lookups.map((lookup) => placeOf(report, lookup)),
    path: change.path.map((step) => ({ description: step.description, location: placeOf(report, step) })),
    edits: edits.flatMap(({ source, replacements }) =>
      replacements.map((replacement) => ({
        location: { file: source.file, ...regionOf(source, replacement) },
        before: source.text.slice(replacement.start, replacement.end),
        after: replacement.text,
      })),
    ),
  };
}

function placeOf(report: Report, location: Location): Region & { file: string } {
  return { file: location.file, ...regionOf(sourceOf(report, location.file), location) };
}
