// What will not show translated after a write, and why.
import { groupBy } from '../base/groups.ts';
import { counted, figure, shortened } from '../base/words.ts';
import { LEVELS, type Change, type Choice, type Entry } from '../changes/change.ts';
import { decisionOf } from '../changes/decisions/select.ts';
import type { Decisions } from '../changes/decisions/store.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { shortList } from '../scan/coverage.ts';

const MOST_REASONS = 8;
const LONGEST_TEXT = 40;

/** Texts with one reason to stay English. */
interface Leftover {
  entries: Entry[];
  reason: string;
}

export function leftoverLines(scan: ScanResult, applied: readonly Choice[], decisions: Decisions): string[] {
  const written = new Set(applied.map(({ change }) => change));
  const kindOf = (change: Change): string =>
    decisionOf(change, decisions) === 'rejected' ? 'rejected' : change.isDoubtful ? 'doubtful' : change.level;
  const left = groupBy(
    scan.changes.filter((change) => !written.has(change)),
    kindOf,
  );
  const counts = [...LEVELS, 'rejected'].flatMap((kind) => {
    const changes = left.get(kind);
    return changes ? [`${figure(changes.length)} ${kind}`] : [];
  });
  const hint = left.size > Number(left.has('rejected')) ? ' "gettextify review" shows them.' : '';
  const misuses = scan.misuses.filter(({ kind }) => kind === 'load-time' || kind === 'composed').length;
  const lines = [
    ...listOf('marked, but shown in English', applied.flatMap(unreached)),
    ...listOf('held, with no safe edit', heldBy(scan, left.get('held') ?? [])),
    ...(misuses > 0
      ? [`${counted(misuses, 'marker was', 'markers were')} used wrongly before: see "gettextify check".`]
      : []),
    ...(counts.length > 0 ? [`Left as they are: ${counts.join(', ')}.${hint}`] : []),
  ];
  return lines.length > 0 ? ['What will not show translated:', ...lines.map((line) => `  ${line}`)] : [];
}

function unreached({ change: { staysEnglish, entries }, tweaks }: Choice): Leftover[] {
  const kept = entries.filter(({ key }) => !tweaks?.omit?.includes(key));
  return staysEnglish ? [{ entries: kept, reason: staysEnglish }] : [];
}

function heldBy({ causes }: ScanResult, changes: readonly Change[]): Leftover[] {
  const reasons = new Map<string | undefined, string>(causes.map(({ id, reason }) => [id, reason]));
  return changes.map(({ entries, cause, reason }) => ({ entries, reason: reasons.get(cause) ?? reason }));
}

/** One row for each reason, the one with the most texts first. */
function listOf(state: string, leftovers: readonly Leftover[]): string[] {
  const groups = [...groupBy(leftovers, ({ reason }) => reason)]
    .map(([reason, own]) => ({ reason, entries: own.flatMap(({ entries }) => entries) }))
    .filter(({ entries }) => entries.length > 0)
    .sort((a, b) => b.entries.length - a.entries.length);
  const rows = groups.map(({ reason, entries: [{ file, line, message }, ...others] }) => {
    const more = others.length > 0 ? ` and ${figure(others.length)} more` : '';
    return `${file}:${line}: "${shortened(message, LONGEST_TEXT)}"${more}: ${reason}`;
  });
  const total = groups.reduce((sum, { entries }) => sum + entries.length, 0);
  return shortList(`${counted(total, 'text is', 'texts are')} ${state}:`, rows, MOST_REASONS);
}
