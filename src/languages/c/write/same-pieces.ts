// Whether a statement that printed one literal with an #if inside now prints the same pieces one by one.
import type { BareStatement } from './bare-code.ts';

const SCAFFOLDING = ['(', ')', ',', ';', '<<', 'fputs', 'stdout'];
const LINE_END = String.raw`putchar ( '\n' ) ;`;

/** The literals and directives of some statements, and all their other tokens. */
function sortOut(statements: readonly BareStatement[]): { pieces: string[]; others: string[] } {
  const [pieces, others]: string[][] = [[], []];
  for (const { tokens } of statements) {
    const directive = tokens.includes('#') ? tokens.indexOf('#') : tokens.length;
    tokens.forEach((token, index) => (index >= directive || token.startsWith('"') ? pieces : others).push(token));
  }
  return { pieces, others };
}

/** How many statements of each side that is, counted from `old` and `now`. */
export function piecesAlike(
  [before, after]: readonly (readonly BareStatement[])[],
  old: number,
  now: number,
): [number, number] | undefined {
  // Only a statement that a directive interrupts right after a literal.
  const tokens = before[old]?.tokens ?? [];
  if (!tokens[tokens.indexOf('#') - 1]?.startsWith('"')) return undefined;
  let last = old;
  while (before[last]?.tokens.at(-1) === '@') last++;
  if (last === old || before[last]?.tokens.at(-1) !== ';') return undefined;
  const original = sortOut(before.slice(old, last + 1));
  const head = tokens.slice(
    0,
    Math.max(
      0,
      tokens.findIndex((token) => token.startsWith('"')),
    ),
  );
  const valuesIn = (others: string[]): string =>
    others.filter((token) => !head.includes(token) && !SCAFFOLDING.includes(token)).join(' ') + ' ';

  let end = now;
  for (let count = 0; count < original.pieces.length && end < after.length; end++)
    count += sortOut([after[end]]).pieces.length;
  // A stream's statement still ends after the last directive.
  if (head.includes('<<')) while (end < after.length && after[end - 1].tokens.at(-1) !== ';') end++;
  const edited = sortOut(after.slice(now, end));
  const joints = (others: readonly string[]): number =>
    others.filter((token) => token === ';' || token === '<<').length;
  if (joints(edited.others) <= joints(original.others)) return undefined;
  const isLine = head.includes('puts') && after[end]?.tokens.join(' ') === LINE_END;
  const [wanted, found] = [valuesIn(original.others), valuesIn(edited.others)];
  // Each call of fputs names the stream again.
  const hasValues =
    found === wanted || (head.some((token) => token.startsWith('fputs')) && found.replaceAll(wanted, '') === '');
  const isAlike =
    edited.pieces.join(' ') === original.pieces.join(' ') && hasValues && isLine === head.includes('puts');
  return isAlike ? [last + 1 - old, end - now + Number(isLine)] : undefined;
}
