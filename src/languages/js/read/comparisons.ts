// Comparisons and searches: the logic that a translated value would upset.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import { readEffect, readHolder, readKey } from './expressions.ts';
import type { Reader } from './reader.ts';
import { constantOf, dottedName, isCall, isMember, lastName } from '../syntax.ts';

const COMPARISON = /^([=!]==?|[<>]=?)$/;
const PAGE_TEXT =
  /\.(textContent|innerText|innerHTML|nodeValue|placeholder|text|html|value|val|title|attr|getAttribute)$/;
const EARLIER_STATE = /(^|\.)(prev|next|old|last)/i;

function isNeverText(node: t.Node): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  return /^(Numeric|Null|Boolean|BigInt)Literal$|^UnaryExpression$/.test(node.type) || constantOf(node) === '';
}

/** Any binary operation but `+`. */
export function readOperation(reader: Reader, node: t.BinaryExpression): Place {
  const { operator, left, right } = node;
  if (operator === 'in') {
    readKey(reader, left, true);
    readEffect(reader, right);
  } else if (COMPARISON.test(operator) && !isNeverText(left) && !isNeverText(right) && !detectsChange(reader, node)) {
    const [side, other] = constantOf(left) === undefined ? [left, right] : [right, left];
    compare(reader, readHolder(reader, side), side, other, operator);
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

/** `if (label.text === text) return; label.text = text;` compares a value with its own past, in whatever language. */
function detectsChange(reader: Reader, { left, right, end }: t.BinaryExpression): boolean {
  if (constantOf(left) !== undefined || constantOf(right) !== undefined) return false;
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
  const literal = constantOf(other);
  if (literal === undefined) {
    if (isNeverText(other)) return readEffect(reader, other);
    for (const compared of [place, readHolder(reader, other)]) reader.use(compared, 'compared', name, other);
    return;
  }
  if (!/\p{L}/u.test(literal)) return;
  reader.facts.dataWords.push(literal);
  reader.match(place, literal, name, other);
  let source = side;
  while (isCall(source) && isMember(source.callee) && lastName(dottedName(source.callee)) === 'trim')
    source = source.callee.object;
  const read = dottedName(isCall(source) ? source.callee : source);
  if (PAGE_TEXT.test(read))
    reader.facts.detail.readBack.push({
      text: literal,
      start: other.start as number,
      isVague: /\.(value|val|title)$/.test(read),
    });
}

/** Searches the text at `place` for a pattern that is yet to be read: a string or a regular expression. */
export function search(reader: Reader, place: Place, side: t.Node, pattern: t.Node, name: string): void {
  if (pattern.type === 'RegExpLiteral') {
    for (const word of pattern.pattern
      .replace(/\\[pP]\{\w+\}|\\.|\[[^\]]*\]|\(\?<\w+>|\b(amp|lt|gt|quot|apos|nbsp);/g, ' ')
      .match(/\p{L}{2,}/gu) ?? [])
      reader.match(place, word, name, pattern);
  } else if (constantOf(pattern) !== undefined) compare(reader, place, side, pattern, name);
  else reader.use(readHolder(reader, pattern), 'compared', name, pattern);
  reader.use(place, 'inspected', name, pattern);
}
