// Checks an edited file against its original: with our additions taken out, the two must be the same tokens.
import { SourceError } from '../../../base/errors.ts';
import { locate, type Source } from '../../../workspace/source.ts';
import type { CFacts } from '../outline.ts';
import { countSyntaxErrors } from '../read/file.ts';
import { bareCode, type BareStatement } from './bare-code.ts';
import { piecesAlike } from './same-pieces.ts';
import { isSameSentence, suffixNamesIn } from './same-sentence.ts';

/**
 * A rewritten sentence takes the place of at most so many statements and braces, and is at most one statement in a
 * block.
 */
const [MOST_BEFORE, MOST_AFTER] = [24, 3];
/** How many statements of the original, and how many of the result, say the same. */
type Step = [old: number, now: number];

export function verify(source: Source, edited: string, facts?: CFacts): string | undefined {
  try {
    // Real C seldom parses without any error, so the edits only have to add none.
    const errors = countSyntaxErrors({ ...source, text: edited });
    return errors > 0 && errors > countSyntaxErrors(source)
      ? 'the result does not parse'
      : difference(source, edited, Object.values(facts?.detail.markers ?? {}));
  } catch (error) {
    if (error instanceof SourceError) return `the result does not parse: ${error.message}`;
    throw error;
  }
}

function difference(source: Source, edited: string, markers: readonly string[]): string | undefined {
  const [before, after] = [source.text, edited].map((text) => bareCode(text, markers));
  let kept = 0;
  for (const header of after.includes) if (header === before.includes[kept]) kept++;
  if (kept < before.includes.length) return `the result lacks #include ${before.includes[kept]}`;

  let suffixes: ReadonlySet<string> | undefined;
  const isOver = (old: number, now: number): boolean =>
    old >= before.statements.length && now >= after.statements.length;
  const stepsFrom = (old: number, now: number): Step[] => {
    const pieces = piecesAlike([before.statements, after.statements], old, now);
    if (pieces) return [pieces];
    if (isEqual(before.statements[old], after.statements[now])) return [[1, 1]];
    suffixes ??= suffixNamesIn(before.statements);
    return rewritings(
      before.statements.slice(old, old + MOST_BEFORE),
      after.statements.slice(now, now + MOST_AFTER),
      suffixes,
    );
  };
  for (let [old, now] = [0, 0]; !isOver(old, now);) {
    const steps = stepsFrom(old, now);
    // The first piece of a sentence may look like all of it, but then what follows does not fit.
    const step =
      steps.length > 1 ? (steps.find(([a, b]) => stepsFrom(old + a, now + b).length > 0) ?? steps[0]) : steps[0];
    if (!step) {
      const start = before.statements[old]?.start ?? source.text.length;
      return `the result differs from line ${locate(source, { start, end: start }).line} by more than its markers`;
    }
    [old, now] = [old + step[0], now + step[1]];
  }
  return undefined;
}

function isEqual(a: BareStatement | undefined, b: BareStatement | undefined): boolean {
  return a?.tokens.length === b?.tokens.length && (a?.tokens ?? []).every((token, index) => token === b?.tokens[index]);
}

/**
 * The ways in which the first statements of each side may be one sentence, or a variable that a sentence has taken in.
 */
function rewritings(
  before: readonly BareStatement[],
  after: readonly BareStatement[],
  suffixes: ReadonlySet<string>,
): Step[] {
  const tokensOf = (statements: readonly BareStatement[], count: number): string[] =>
    statements.slice(0, count).flatMap(({ tokens }) => tokens);
  const [name] = suffixNamesIn(before.slice(0, 1));
  if (name && !after[0]?.tokens.join(' ').includes(` ${name} = `)) return [[1, 0]];
  for (let now = 1; now <= after.length; now++) {
    const counts = before.map((_statement, index) => index + 1);
    const fitting = counts.filter((old) => isSameSentence(tokensOf(before, old), tokensOf(after, now), suffixes));
    if (fitting.length > 0) return fitting.map((old) => [old, now]);
  }
  return [];
}
