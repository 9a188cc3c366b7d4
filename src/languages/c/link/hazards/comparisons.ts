// Notes what is compared with what: whole strings, and the characters of loops that do the same by hand.
import { NOWHERE } from '../../../../flow/facts.ts';
import type { Chain, Expression } from '../../outline.ts';
import type { Site } from '../arguments.ts';
import {
  NOTHING,
  originOf,
  sourceOf,
  use,
  variableOf,
  withoutParentheses,
  type Context,
  type Value,
} from '../context.ts';
import { hasLetter, type Test } from './phrases.ts';
import { isText, kindOf } from '../types.ts';

const CHECKSUM = 'a sum of its characters';
const SORTS = /sort|collate|order/i;

export function compareStrings(
  values: readonly Value[],
  test: Test,
  name: string,
  operands: readonly Expression[],
  at: Context,
): void {
  const [first, second] = values;
  // Translations sort as well as the English does.
  if (first.slot && first.slot === second.slot && SORTS.test(at.routine?.name ?? '')) return;
  [first, second].forEach(({ place }, index) => {
    const other = values[1 - index];
    const literal = other.place === NOWHERE ? other.literal : undefined;
    // Looking for a line end or a separator works in any language.
    if (place === NOWHERE || other.isBlank || (literal !== undefined && !hasLetter(literal))) return;
    at.linker.network.dangers.push({
      facts: at.facts,
      place,
      start: operands[index].start,
      name,
      variable: variableOf(operands[values[index].texts ? 1 - index : index], at),
      about: { kind: 'match', test, other: originOf(other, at), literal },
    });
  });
}

/** It is compared with something that cannot be seen. */
export function compareValue(value: Value, name: string, where: Expression, at: Context): void {
  compareStrings([value, NOTHING], 'equal', name, [where, where], at);
}

/** The call of a function or method that compares the two values, or searches one for the other. */
export function compareBy(
  { name }: Site,
  values: readonly Value[],
  operands: readonly Expression[],
  at: Context,
): void {
  compareStrings(values, testOfName(name), `${name}()`, operands, at);
}

function testOfName(name: string): Test {
  if (/match|reg|scanf|spn|pbrk|_of$/i.test(name)) return 'pattern';
  if (/strn|_n\w*cmp|memcmp|prefix|starts/i.test(name)) return 'prefix';
  return /cmp|equal|eq$|coll|compare/i.test(name) ? 'equal' : 'within';
}

/** `a == b`, `a < b` and their kin. */
export function compare(chain: Chain, values: readonly Value[], at: Context): void {
  const { operator, operands } = chain;
  if (values.length !== 2 || compareCharacters(chain, values, at)) return;
  const isBlank = values.some((value, index) => value.isBlank || operands[index].kind === 'number');
  if (isBlank || !values.some(({ type }) => isText(type))) return;
  const isOfPointers = !at.facts.detail.isCpp || values.every(({ type }) => kindOf(type) === 'chars');
  if (!isOfPointers) return compareStrings(values, 'equal', 'a comparison', operands, at);
  // Only a pointer that is kept somewhere, or is a literal, can stand for its text.
  const standsForText =
    /^[=!]=$/.test(operator) &&
    values.some(({ slot, type, texts }) => texts ?? (slot && !Number.isFinite(slot.until) && type?.of?.[0].isConst));
  values.forEach((value, index) => {
    const [name, where] = ['a comparison of pointers', operands[index]];
    if (value.texts) use(value, 'compared', name, where, at);
    if (!standsForText || value.place === NOWHERE) return;
    const about = { kind: 'identity' as const, other: values[1 - index].place };
    const variable = variableOf(where, at);
    at.linker.network.dangers.push({ facts: at.facts, place: value.place, start: where.start, name, variable, about });
  });
}

/** True if any of the operands is a character of a string. */
export function compareCharacters({ operator, operands }: Chain, values: readonly Value[], at: Context): boolean {
  const strings = values.flatMap(({ string }) => string ?? []);
  if (strings.length === 2 && values.length === 2) {
    if (!strings[0].slot || strings[0].slot !== strings[1].slot)
      compareStrings(strings, 'prefix', 'a comparison of characters', operands, at);
    return true;
  }
  const index = values.findIndex(({ characterOf }) => characterOf !== undefined);
  if (index < 0) return strings.length > 0;
  const { characterOf: place = NOWHERE, position = 0 } = values[index];
  const others = operands.filter((_operand, other) => other !== index).map(withoutParentheses);
  const name = operator === 'switch' ? 'a switch' : 'a comparison with a letter';
  const letters = others.map((other) => (other.kind === 'character' && other.isLetter ? other.spelling : '')).join('');
  const where = operands[index];
  if (letters && /^([=!]=|switch)$/.test(operator)) {
    const about = { kind: 'letters' as const, letters: letters.toLowerCase(), position };
    const variable = variableOf(where, at);
    at.linker.network.dangers.push({ facts: at.facts, place, start: where.start, name, variable, about });
  } else if (/^[=!]=$/.test(operator) && mayBeLetter(others[0])) compareValue({ place }, name, where, at);
  return true;
}

/** A constant with a name is taken for a separator or a control code. */
function mayBeLetter(operand: Expression): boolean {
  return operand.kind === 'name' ? /[a-z]/.test(operand.name) : /^(member|index|unary|call)$/.test(operand.kind);
}

/** `hash = hash * 31 + *text`, as against the arithmetic that decodes one character. */
export function noteChecksum(chain: Chain, values: readonly Value[], at: Context): void {
  const isAccumulated =
    values.some(({ string }) => string) &&
    sourceOf(chain, at)
      .split(/\W+/)
      .some((word) => word === at.name);
  if (!isAccumulated || chain.operands.some((operand) => operand.kind === 'character')) return;
  for (const value of values) if (value.slot?.name !== at.name) addToChecksum(value, chain, at);
}

export function addToChecksum({ string, isMapped }: Value, where: Expression, at: Context): void {
  // `n = n * 10 + *p - '0'` reads a number.
  if (string && !isMapped && !sourceOf({ start: where.start, end: where.end + 12 }, at).includes("'0'"))
    use(string, 'data', CHECKSUM, where, at);
}

/** What is worked out from one character, such as its lower case, still stands for that character. */
export function fromCharacter(values: readonly Value[], type: Value['type']): Value | undefined {
  const characters = values.filter(({ string }) => string);
  if (characters.length !== 1) return undefined;
  const [{ string, characterOf, position }] = characters;
  return { place: NOWHERE, type, string, characterOf, position, isMapped: true };
}

/**
 * What a function does with single characters is not followed. Gives the call's value, if it stands for one of
 * them.
 */
export function handCharacters(
  site: Site,
  values: readonly Value[],
  type: Value['type'],
  at: Context,
): Value | undefined {
  const indices = values.flatMap(({ string }, index) => (string ? index : []));
  const strings = indices.map((index) => values[index].string as Value);
  const operands = indices.map((index) => site.given[index]);
  if (strings.length === 0) return undefined;
  const isStatement = type?.name === 'void' || (site.where.kind === 'call' && site.where.until !== undefined);
  if (values.length === 1 && !isStatement) return fromCharacter(values, type);
  if (strings.length === 2 && strings[0].slot !== strings[1].slot && !isStatement)
    compareStrings(strings, 'prefix', `${site.name}()`, operands, at);
  else
    strings.forEach((string, index) => use(string, 'unknown', `${site.name}(), letter by letter`, operands[index], at));
  return undefined;
}
