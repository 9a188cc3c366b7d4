// What will not show translated after a write, and why.
import { groupBy } from '../base/groups.ts';
import { counted, figure, largestFirst, shortened } from '../base/words.ts';
import { LEVELS, type Change, type Choice } from '../changes/change.ts';
import { decisionOf } from '../changes/decisions/select.ts';
import type { Decisions } from '../changes/decisions/store.ts';
import type { ScanResult } from '../changes/scan-result.ts';
import { shortList } from '../scan/coverage.ts';

const MOST_REASONS = 8;
const LONGEST_TEXT = 40;

export function leftoverLines(scan: ScanResult, applied: readonly Choice[], decisions: Decisions): string[] {
  const written = new Set(applied.map(({ change }) => change));
  const left = groupBy(
    scan.changes.filter((change) => !written.has(change)),
    (change) => (decisionOf(change, decisions) === 'rejected' ? 'rejected' : change.level),
  );
  const counts = [...LEVELS, 'rejected' as const].flatMap((kind) =>
    left.has(kind) ? [`${figure(left.get(kind)?.length ?? 0)} ${kind}`] : [],
  );
  const hint = left.size > Number(left.has('rejected')) ? ' "gettextify review" shows them.' : '';
  return [
    ...byReason('held, with no safe edit', left.get('held') ?? [], ({ reason }) => reason),
    ...(counts.length > 0 ? [`Left as they are: ${counts.join(', ')}.${hint}`] : []),
  ];
}

function byReason(state: string, changes: readonly Change[], reasonOf: (change: Change) => string): string[] {
  const textsOf = (own: readonly Change[]): Change['entries'] => own.flatMap(({ entries }) => entries);
  const rows = largestFirst(groupBy(changes, reasonOf)).map(([reason, own]) => {
    const [first, ...others] = textsOf(own);
    const more = others.length > 0 ? ` and ${figure(others.length)} more` : '';
    return `${first.file}:${first.line}: "${shortened(first.message, LONGEST_TEXT)}"${more}: ${reason}`;
  });
  return shortList(`${counted(textsOf(changes).length, 'text is', 'texts are')} ${state}:`, rows, MOST_REASONS);
}
