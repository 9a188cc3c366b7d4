// Comparisons and searches: the logic that a translated value would upset.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import { shapeOf } from '../../../../judge/shape.ts';
import { readEffect, readHolder, readKey } from '../expressions.ts';
import type { Reader } from '../reader.ts';
import { constantOf, dottedName, isCall, isMember, lastName, rangeOf, withoutTypes } from '../../syntax.ts';

const COMPARISON = /^([=!]==?|[<>]=?)$/;
/** These may be fields of any object, so only a text that is given under the same name can come back through them. */
const MAYBE_PAGE_TEXT = /\.(value|val|title|label|text|placeholder|alt)$/;
const EARLIER_STATE = /(^|\.)(prev|next|old|last)/i;
const RESHAPING = /^(trim\w*|to\w*Case|toString|normalize)$/;
const PATTERN_SYNTAX = /\\[pP]\{\w+\}|\\.|\[[^\]]*\]|\(\?<\w+>|\b(amp|lt|gt|quot|apos|nbsp);/g;
const OUTPUT_NAME = /(^|\.)(std(out|err)|out(put)?|(first|last)?[lL]ine)$/;

function isNeverText(node: t.Node): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  return /^(Numeric|Null|Boolean|BigInt)Literal$|^UnaryExpression$/.test(node.type) || constantOf(node) === '';
}

/** The node itself, or the literal that it names if it is a constant of this file. */
export function literalBehind(reader: Reader, given: t.Node): t.Node {
  const node = withoutTypes(given);
  return (node.type === 'Identifier' && reader.resolve(node.name)?.literal) || node;
}

/** The text inside `text.trim().toLowerCase()`. */
export function beforeReshaping(node: t.Node): t.Node {
  const isReshaped = isCall(node) && isMember(node.callee) && RESHAPING.test(lastName(dottedName(node.callee)));
  return isReshaped ? beforeReshaping((node.callee as t.MemberExpression).object) : node;
}

/** Any binary operation but `+`. */
export function readOperation(reader: Reader, node: t.BinaryExpression): Place {
  const { operator, left, right } = node;
  if (operator === 'in') {
    readKey(reader, left, true);
    readEffect(reader, right);
  } else if (COMPARISON.test(operator) && !isNeverText(left) && !isNeverText(right) && !detectsChange(reader, node)) {
    const isReversed = constantOf(right) === undefined && constantOf(literalBehind(reader, left)) !== undefined;
    const [side, other] = isReversed ? [right, left] : [left, right];
    const place = readHolder(reader, side);
    if (!readLabelComparison(reader, node, place, side, other)) compare(reader, place, side, other, operator);
  } else {
    // A length that is compared with 0 only tests for an empty text; any other sum measures it.
    const isEmptinessTest = [left, right].some((side) => side.type === 'NumericLiteral' && side.value === 0);
    for (const side of [left, right]) {
      if (isEmptinessTest || side.type === 'StringLiteral') readEffect(reader, side);
      else readHolder(reader, side);
    }
  }
  return NOWHERE;
}

/** `button.textContent === 'Pause'` can be made to work in any language, so its literal is a text. */
function readLabelComparison(
  reader: Reader,
  node: t.BinaryExpression,
  place: Place,
  side: t.Node,
  other: t.Node,
): boolean {
  const isPlain = other.type === 'StringLiteral' && node.operator.endsWith('=') && /^[=!]/.test(node.operator);
  if (!isPlain || place < 0 || reader.page.reads.at(-1)?.place !== place || reader.isAtLoad()) return false;
  const shape = shapeOf(other.value);
  if (!shape || shape === 'identifier' || reader.setting.isVerbatim) return false;
  reader.page.reads.pop();
  const comparison = { whole: rangeOf(node), other: rangeOf(side), isNegated: node.operator.startsWith('!') };
  const form = { kind: 'literal', comparison } as const;
  const text = reader.addText({ ...rangeOf(other), kind: 'plain', message: other.value, shape, form });
  reader.use(text, 'display', 'the element that it is compared with', side);
  return true;
}

/** `if (label.text === text) return; label.text = text;` compares a value with its own past, in whatever language. */
function detectsChange(reader: Reader, { left, right, end }: t.BinaryExpression): boolean {
  if ([left, right].some((side) => constantOf(literalBehind(reader, side)) !== undefined)) return false;
  const [a, b] = [dottedName(left), dottedName(right)];
  if (lastName(a) === lastName(b) && (EARLIER_STATE.test(a) || EARLIER_STATE.test(b))) return true;
  const following = reader.text.slice(end as number, (end as number) + 300);
  if (/^\s*\)\s*\{?\s*return;/.test(following) && [a, b].some((name) => /^this\..*\b(text|title|label)$/.test(name)))
    return true;
  const [one, other] = [reader.sourceOf(left), reader.sourceOf(right)];
  return following.includes(`${one} = ${other}`) || following.includes(`${other} = ${one}`);
}

/** Compares the value at `place`, which `side` gave, with an expression that is yet to be read. */
export function compare(reader: Reader, place: Place, side: t.Node, other: t.Node, name: string): void {
  const literal = constantOf(literalBehind(reader, other));
  if (literal === undefined && isNeverText(other)) return readEffect(reader, other);
  if (constantOf(withoutTypes(other)) === undefined) reader.use(readHolder(reader, other), 'compared', name, other);
  if (literal === undefined) return reader.use(place, 'compared', name, side);
  if (!/\p{L}/u.test(literal)) return;
  reader.facts.dataWords.push(literal);
  reader.match(place, literal, name, side);
  const source = beforeReshaping(side);
  const read = dottedName(isCall(source) ? source.callee : source);
  const [, field] = MAYBE_PAGE_TEXT.exec(read) ?? [];
  if (field) reader.facts.detail.readBack.push({ text: literal, start: side.start as number, name, field });
  if (name.startsWith('.') || OUTPUT_NAME.test(read) || read.endsWith('.message'))
    notePhrase(reader, literal, side, name);
}

/** Searches the text at `place` for a pattern that is yet to be read: a string or a regular expression. */
export function search(reader: Reader, place: Place, side: t.Node, given: t.Node, name: string): void {
  const pattern = literalBehind(reader, given);
  if (pattern.type === 'RegExpLiteral') {
    for (const word of pattern.pattern.replace(PATTERN_SYNTAX, ' ').match(/\p{L}{2,}/gu) ?? [])
      reader.match(place, word, name, side);
    const spelled = pattern.pattern.replace(/\\s[+*]?/g, ' ').replace(/\\([.:!?])/g, '$1');
    for (const phrase of spelled.replace(PATTERN_SYNTAX, '|').match(/\p{L}[\p{L} ,':!-]{3,}/gu) ?? [])
      notePhrase(reader, phrase, side, name);
  } else if (constantOf(pattern) !== undefined) compare(reader, place, side, given, name);
  else reader.use(readHolder(reader, given), 'compared', name, given);
  reader.use(place, 'inspected', name, side);
}

/** Words that are sought may be the program's own, come back through a pipe, a file or an error. */
function notePhrase(reader: Reader, given: string, side: t.Node, name: string): void {
  const phrase = given.trim();
  const subject = dottedName(beforeReshaping(side));
  const isError = /(^|\.)(message|stack)$/.test(subject);
  if (
    /\p{L}[,:]? +\p{L}|^\p{Lu}\p{Ll}+[:!]$/u.test(phrase) ||
    (/\p{L}{4}/u.test(phrase) && (isError || OUTPUT_NAME.test(subject)))
  )
    reader.facts.detail.sought.push({ phrase, start: side.start as number, name, isError });
}
