// Follows values through operators.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, type Chain, type Choice, type Expression, type Unary } from '../outline.ts';
import { guardOptionName } from './arguments.ts';
import { compare, compareCharacters, fromCharacter, noteChecksum } from './hazards/comparisons.ts';
import {
  amend,
  copy,
  derive,
  either,
  fillFromOutside,
  hazardAt,
  hold,
  variableOf,
  NOTHING,
  sourceOf,
  use,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { isWalked } from './locals.ts';
import { constantOf } from './macros.ts';
import { joinSum } from './text/joined-sentences.ts';
import { pluralValue } from './text/sentences.ts';
import { streamValue, noteFragments } from './streams.ts';
import { addSpot, asLog } from './texts.ts';
import { CHAR, elementOf, INTEGER, isCharArray, isText, kindOf, pointerTo, STRING } from './types.ts';
import { noteThrow } from './channels.ts';
import { BRANCH, discard, evaluate, NUMBER, READS, styleOfLookup } from './expressions.ts';

export function unaryValue(unary: Unary, at: Context): Value {
  const { operator, operand } = unary;
  switch (operator) {
    case '(':
      return evaluate(operand, at);
    case 'sizeof':
      discard(operand, amend(at, { held: hazardAt(unary, variableOf(operand, at), 'is measured by sizeof', at) }));
      return NUMBER;
    case '!':
      discard(operand, at);
      return NOTHING;
    case '&': {
      if (operand.kind === 'index') {
        const whole = evaluate(operand.object, at);
        discard(operand.index, at);
        return offsetValue(whole, [operand.index], unary, at);
      }
      const value = evaluate(operand, at);
      // Code that cannot be seen may write anything through the pointer.
      at.linker.network.blanks.push(value.place);
      return { place: value.place, slot: value.slot, type: pointerTo(value.type), isAddress: true };
    }
  }
  const value = evaluate(operand, at);
  if (operator === '*') {
    if (kindOf(value.type) === 'chars')
      return {
        place: NOWHERE,
        type: CHAR,
        string: value,
        characterOf: value.slot?.until === undefined || !isWalked(value.slot, at) ? value.place : undefined,
      };
    return kindOf(value.type) === 'function'
      ? value
      : { place: value.place, slot: value.slot, type: elementOf(value.type) };
  }
  if (operator === 'throw') noteThrow(value, operand, at);
  if (operator === 'throw' && isText(value.type)) copy(value, at.linker.exceptions, at);
  else if (operator === 'delete') at.linker.network.freed.push(value.place);
  return operator === '++' || operator === '--'
    ? changed(value, { texts: undefined })
    : { place: NOWHERE, type: value.type };
}

/** A pointer further into a table is still the table; one further into a string is another string. */
function offsetValue(whole: Value, offsets: readonly Expression[], where: Expression, at: Context): Value {
  if (kindOf(whole.type) !== 'chars')
    return {
      place: whole.place,
      slot: whole.slot,
      type: isText(whole.type) ? undefined : pointerTo(elementOf(whole.type)),
    };
  hold(whole, hazardAt(where, variableOf(where, at), 'is read from an offset', at));
  if (offsets.length === 1 && (constantOf(offsets[0], at) ?? 0) > 1 && !isCharArray(whole.type)) {
    // A pointer that walks along its string steps over what it has just recognised there.
    const isStep = whole.slot !== undefined && Number.isFinite(whole.slot.until) && isWalked(whole.slot, at);
    if (!isStep) use(whole, 'data', 'an offset that is counted by hand', where, at);
  }
  const moved = derive([whole], pointerTo(whole.type?.of?.[0]), at);
  if (moved.place !== NOWHERE) at.linker.network.offsets.set(moved.place, whole.place);
  return { place: moved.place, type: moved.type, slot: whole.slot, isFinal: true };
}

export function chainValue(chain: Chain, at: Context): Value {
  const { operator, operands } = chain;
  if (operator === '<<') return streamValue(chain, at);
  if (operator === '+' || operator === '%') return sumValue(chain, at);
  if (operator === '&&' || operator === '||') {
    for (const operand of operands) discard(operand, operand.kind === 'literal' ? asLog(at) : at);
    return NOTHING;
  }
  const values = operands.map((operand) => evaluate(operand, at));
  if (operator === ',') {
    // With a literal before its end, it is a list of arguments that a macro passes on.
    const isList = values.slice(0, -1).some(({ texts }) => texts);
    return isList ? { place: either(values, undefined, at).place } : (values.at(-1) ?? NOTHING);
  }
  const isDifference = /^[-^]$/.test(operator) && values.length === 2 && values.every(({ string }) => string);
  if (operator === 'switch' || isDifference) {
    compareCharacters(chain, values, at);
    return NOTHING;
  }
  if (/^([=!<>]=|[<>]|<=>)$/.test(operator)) {
    compare(chain, values, at);
    return NOTHING;
  }
  if (operator === '>>' && kindOf(values[0]?.type) !== 'integer')
    for (const value of values.slice(1)) if (isText(value.type)) fillFromOutside(value, at);
  // Numbers are read back from a stream by the words round them.
  if (
    operator === '>>' &&
    kindOf(values[0]?.type) === 'string-stream' &&
    values.slice(1).some(({ type }) => !isText(type))
  )
    use(values[0], 'data', 'a stream that is parsed', chain, at);
  if (operator === '-' && values[0]?.lengthOf && !values[1]?.lengthOf) return values[0];
  if (operator === '^') noteChecksum(chain, values, at);
  if (operator === '/') for (const value of values) use(value, 'data', 'a path', chain, at);
  const character = /^[-|&]$/.test(operator) ? fromCharacter(values, INTEGER) : undefined;
  if (character) return character;
  if (operator === '-' && kindOf(values[0]?.type) === 'sequence' && kindOf(values[1]?.type) !== 'sequence')
    return values[0];
  return values.every(({ type }) => kindOf(type) === 'integer') ? NUMBER : NOTHING;
}

/** `+` adds numbers, moves a pointer or joins strings; `%` also feeds a boost::format. */
function sumValue(chain: Chain, at: Context): Value {
  const values = chain.operands.map((operand) => evaluate(operand, at));
  const [first] = values;
  const isJoin =
    at.facts.detail.isCpp &&
    (values.some(({ type }) => kindOf(type) === 'string' || kindOf(type) === 'view') ||
      values.filter(({ type }) => kindOf(type) === 'chars').length > 1 ||
      (values.some(({ texts }) => texts?.length) && values.every(({ type }) => kindOf(type) !== 'integer')) ||
      (first.place !== NOWHERE && kindOf(first.type) === 'other'));
  if (!isJoin) {
    noteChecksum(chain, values, at);
    if (kindOf(first.type) === 'chars' || kindOf(first.type) === 'sequence')
      return offsetValue(first, chain.operands.slice(1), chain, at);
    const length = chain.operator === '+' ? values.find(({ lengthOf }) => lengthOf) : undefined;
    if (length) return length;
    const character = fromCharacter(values, INTEGER);
    if (character && chain.operands.some(({ kind }) => kind === 'character' || kind === 'number')) return character;
    return values.every(({ type }) => kindOf(type) === 'integer') ? NUMBER : NOTHING;
  }
  const parts = values.map((value, index) => {
    const operand = chain.operands[index];
    if (at.expansion || value.isFinal || operand.kind === 'unary' || !READS.has(operand.kind)) return value;
    return addSpot(operand, value, styleOfLookup(value, { name: 'string', scope: BRANCH }, false), at);
  });
  if (chain.operator === '+') noteFragments(joinSum(chain.operands, parts, at));
  parts.forEach((part, index) => guardOptionName(values[index - 1]?.literal, part, chain.operands[index], at));
  return derive(
    parts,
    values.find(({ type }) => isText(type) && kindOf(type) !== 'chars')?.type ??
      (chain.operator === '+' ? STRING : undefined),
    at,
  );
}

export function choiceValue(choice: Choice, at: Context, valueOf: (branch: Expression) => Value): Value {
  const yes = withoutParentheses(choice.yes);
  const isGuardedLookup =
    yes.kind === 'call' &&
    yes.callee.kind === 'name' &&
    at.linker.markers.has(yes.callee.name) &&
    yes.arguments.some((argument) => sourceOf(argument, at) === sourceOf(choice.no, at));
  if (isGuardedLookup) return evaluate(yes, at);
  const plural = pluralValue(choice, at);
  if (plural) return plural;
  discard(choice.test, at);
  // GNU's `a ?: b` has no middle.
  const values = [
    choice.yes.start === choice.yes.end ? evaluate(choice.test, at) : valueOf(choice.yes),
    valueOf(choice.no),
  ];
  // `c >= 'A' ? c + 32 : c`
  if (values.every(({ string }) => string)) return values[1];
  return either(
    values,
    (values.find(({ type }) => kindOf(type) === 'string') ?? values.find(({ type }) => type))?.type,
    at,
  );
}
