// Holds the pieces of a sentence that cannot be joined: no translator could put its value where the language wants it.
import type { Literal, Statement } from '../outline.ts';
import { sourceOf, type Context } from './context.ts';
import type { FoundText } from './network.ts';

/** At most so many statements put the value between two pieces. */
const MOST_BETWEEN = 3;

/** It stops after a word, where a value or more words must follow. */
export function isCutOff(text: string): boolean {
  return /\p{L}{2}[^\n.!?:]*$/u.test(text) && /(\p{Ll}|%\w+) ['"`]?$|\p{Ll} ['"`]?%\w+['"]?$/u.test(text);
}

/** It goes on in the middle of a sentence. */
export function isSequel(text: string): boolean {
  return /^(%\w+)?['"]? ?\p{Ll}{2,}\b(?![=_(])/u.test(text);
}

/** What a statement hands a literal to, as the source spells it up to that literal. */
function outletOf(statement: Statement, at: Context): { outlet: string; literal: Literal } | undefined {
  const isAppended = statement.kind === 'assignment' && statement.operator === '+=';
  if (statement.kind !== 'call' && !isAppended) return undefined;
  const literal = (statement.kind === 'call' ? statement.arguments : [statement.value]).find(
    (each) => each.kind === 'literal',
  );
  const outlet = literal && sourceOf({ start: statement.start, end: literal.start }, at).replace(/\s+/g, '');
  return literal && { literal, outlet: (outlet as string).replace(/^(f?printf|f?puts)\(.*/, 'stdio') };
}

export function holdFragments(statements: readonly Statement[], texts: readonly FoundText[], at: Context): void {
  const textAt = new Map(
    texts.filter(({ facts, kind }) => facts === at.facts && kind === 'plain').map((text) => [text.start, text]),
  );
  statements.forEach((statement, index) => {
    const first = outletOf(statement, at);
    const opening = first && textAt.get(first.literal.start);
    if (!first || !opening || !/\p{Ll} ['"`]?$/u.test(opening.message) || !isCutOff(opening.message)) return;
    const following = statements.slice(index + 1, index + 2 + MOST_BETWEEN).map((each) => outletOf(each, at));
    const second = following.find((each) => each && textAt.has(each.literal.start));
    const sequel = second && textAt.get(second.literal.start);
    if (!sequel || second === following[0] || second.outlet !== first.outlet || !/^['"]? /.test(sequel.message)) return;
    const between = sourceOf({ start: opening.end, end: sequel.start }, at);
    if (!isSequel(sequel.message) || /\b(else|case|return|if)\b|[{}#]/.test(between)) return;
    const name = at.routine?.name ?? '';
    const reason = 'is only a piece of a sentence, which has to be one format for a translator to reorder it';
    for (const text of [opening, sequel])
      (text.hazards ??= []).push({ file: at.facts.file, start: opening.start, name, reason });
  });
}
