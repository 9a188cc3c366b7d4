// A literal with an `#if` inside is a different msgid in each build. Where it is printed, each piece is
// printed by itself.
import { oneOf } from '../../../../base/regexps.ts';
import type { Expression, Literal, Part } from '../../outline.ts';
import type { Site } from '../arguments.ts';
import { isPure, sourceOf, type Context, type Value } from '../context.ts';
import { directivesOf } from './sentences.ts';
import { rangeOf } from './word-choices.ts';
import { addText } from '../texts.ts';
import { CHARS } from '../types.ts';
import { shapeOfMessage } from '../../../../judge/wording.ts';

/** Two calls of these print what one would. `puts` adds a line end, so it becomes `fputs`. */
const PRINTS_PLAIN = oneOf('(std::)?f?puts fputs_unlocked w?addstr');
const PRINTS_FORMAT = oneOf('(std::)?f?printf g_print(err|f)? w?printw');
const DIRECTIVE = /^[ \t]*#/m;
/** The directives and comments between the literal and the rest of the call. */
const TRAILING_LINES = /^(?:\s*(?:#.*|\/\/.*|\/\*[^]*?\*\/))*/;

function piecesOf(expression: Expression, at: Context): Literal[] | undefined {
  if (expression.kind !== 'literal' || expression.isChoice || at.expansion || at.isConstant || at.held)
    return undefined;
  return expression.pieces?.every(({ flaw, suffix }) => !flaw && !suffix) ? expression.pieces : undefined;
}

function marked(piece: Literal, at: Context): Part {
  return shapeOfMessage(piece.value)
    ? { marker: 'translate', arguments: [[sourceOf(piece, at)]] }
    : sourceOf(piece, at);
}

function valueOf(
  range: { start: number; end: number },
  pieces: Literal[],
  parts: Part[],
  at: Context,
): Value | undefined {
  const messages = pieces.map(({ value }) => value).filter((value) => shapeOfMessage(value));
  const text = messages.length > 0 ? addText(range, 'sentence', messages, { parts }, at) : undefined;
  return text && { place: text.place, type: CHARS, texts: [text] };
}

/** Rewrites a statement that prints such a literal. `covers` has the literal's position. */
export function splitCall(
  { name, given, where }: Site,
  at: Context,
): { value: Value; covers: Set<number> } | undefined {
  const index = given.findIndex((argument) => piecesOf(argument, at));
  if (index < 0 || where.kind !== 'call' || where.until === undefined) return undefined;
  const [isFormat, isLine] = [PRINTS_FORMAT.test(name), /(^|:)puts$/.test(name)];
  const pieces = piecesOf(given[index], at) as Literal[];
  const rest = given.slice(index + 1);
  const counts = pieces.map(({ value }) => (isFormat ? directivesOf(value).length : 0));
  const after = sourceOf({ start: given[index].end, end: where.end + 80 }, at);
  const [trailing] = TRAILING_LINES.exec(after) ?? [''];
  const head = sourceOf({ start: where.start, end: given[index].start }, at);
  const semicolon = /^\s*;/.exec(after.slice(where.end - given[index].end));
  const isPossible =
    (isFormat ? counts.reduce((a, b) => a + b) === rest.length : PRINTS_PLAIN.test(name)) &&
    given.every(
      (argument, position) => position === index || (isPure(argument) && !sourceOf(argument, at).includes('"')),
    ) &&
    !DIRECTIVE.test(head + after.slice(trailing.length, where.end - given[index].end));
  if (!isPossible || !semicolon) return undefined;

  const opening = isLine ? head.replace('puts', 'fputs') : head;
  const parts = pieces.flatMap((piece, position): Part[] => {
    const gap = position === 0 ? '' : sourceOf({ start: pieces[position - 1].end, end: piece.start }, at);
    const values = isFormat
      ? rest.splice(0, counts[position]).map(rangeOf)
      : rest.map((stream) => sourceOf(stream, at));
    const call = [position === 0 ? opening : opening.replace(/\s+/g, ' ').replace('( ', '('), marked(piece, at)];
    return [
      position === 0 ? '' : indented(gap, where.start, at),
      ...call,
      ...(isLine ? ['stdout'] : values).flatMap((value) => [', ', value]),
      ');',
    ];
  });
  parts.push(trailing);
  if (isLine) parts.push(indented(lineEndOf(at), where.start, at), "putchar('\\n');");
  const value = valueOf({ start: where.start, end: where.end + semicolon[0].length }, pieces, parts, at);
  return value && { value, covers: new Set([index]) };
}

function lineEndOf(at: Context): string {
  return /\r?\n/.exec(at.linker.sources.get(at.facts.file)?.text ?? '')?.[0] ?? '\n';
}

/** The gap, ending in the indentation of the statement at `start`. */
function indented(gap: string, start: number, at: Context): string {
  const [indentation] = /[ \t]*$/.exec(sourceOf({ start: Math.max(0, start - 80), end: start }, at)) ?? [''];
  return gap.replace(/[ \t]*$/, indentation);
}

/** The same for an operand of `<<`, which follows `previous`. */
export function splitInsertion(operand: Expression, previous: Expression, at: Context): Value | undefined {
  const pieces = piecesOf(operand, at);
  if (!pieces || DIRECTIVE.test(sourceOf({ start: previous.end, end: operand.start }, at))) return undefined;
  const parts = pieces.flatMap((piece, position): Part[] => [
    position === 0 ? '' : `${sourceOf({ start: pieces[position - 1].end, end: piece.start }, at)}<< `,
    marked(piece, at),
  ]);
  return valueOf(operand, pieces, parts, at);
}
