// Holds the pieces of a sentence that cannot be joined: no translator could put its value where the language wants it.
import type { Expression, Statement } from '../../outline.ts';
import { sourceOf, type Context } from '../context.ts';
import type { FoundText } from '../network.ts';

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

/** Where a statement puts its literals, as the source spells that. */
function outletOf(statement: Statement, at: Context): { outlet: string; literals: Expression[] } | undefined {
  const given = givenBy(statement);
  const literals = given.filter(({ kind }) => kind === 'literal');
  if (literals.length === 0 || statement.kind === 'return') return undefined;
  const end = statement.kind === 'call' ? literals[0].start : given[0].start;
  const outlet = sourceOf({ start: statement.start, end }, at).replace(/\s+/g, '');
  // Only the first literal of a call is its format, and an assignment may start what is appended to.
  return {
    literals: statement.kind === 'call' ? literals.slice(0, 1) : literals,
    outlet: outlet
      .replace(/^(f?printf|f?puts)\(.*/, 'stdio')
      .replace(/^(g_)?(str[ln]?c(at|py)|sprintf)\(/, 'buffer ')
      .replace(/\+?=$|\.append\($/, '='),
  };
}

function givenBy(statement: Statement): readonly Expression[] {
  if (statement.kind === 'call') return statement.arguments;
  if (statement.kind === 'chain') return statement.operator === '<<' ? statement.operands.slice(1) : [];
  if (statement.kind !== 'assignment') return [];
  const { value } = statement;
  return value.kind === 'chain' && value.operator === '+' ? value.operands : [value];
}

export function holdFragments(statements: readonly Statement[], texts: readonly FoundText[], at: Context): void {
  const plain = texts.filter(({ facts, kind, isMarked }) => facts === at.facts && kind === 'plain' && !isMarked);
  const textAt = new Map(plain.map((text) => [text.start, text]));
  statements.forEach((statement, index) => {
    const first = outletOf(statement, at);
    const opening = first && textAt.get(first.literals[first.literals.length - 1].start);
    if (!first || !opening || !isCutOff(opening.message)) return;
    const following = statements.slice(index + 1, index + 2 + MOST_BETWEEN).map((each) => outletOf(each, at));
    const second = following.find((each) => each && textAt.has(each.literals[0].start));
    const sequel = second && textAt.get(second.literals[0].start);
    if (!sequel || second.outlet !== first.outlet || !/^['"]? /.test(sequel.message) || !isSequel(sequel.message))
      return;
    // A space on both sides shows that a value goes between them. Words that are only sometimes added can stand alone.
    const between = sourceOf({ start: opening.end, end: sequel.start }, at);
    if (!/ ['"`]?$/.test(opening.message) || /\b(else|case|return|if)\b|[{}#]/.test(between)) return;
    const name = at.routine?.name ?? '';
    const reason = 'is only a piece of a sentence, which has to be one format for a translator to reorder it';
    for (const text of [opening, sequel])
      (text.hazards ??= []).push({ file: at.facts.file, start: opening.start, name, reason });
  });
}
