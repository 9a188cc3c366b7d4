// Follows values through expressions.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, type Call, type Expression, type Index, type Member, type Name, type Type } from '../outline.ts';
import { callValue, construct, subscriptCall } from './calls.ts';
import { compareValue, fromCharacter } from './hazards/comparisons.ts';
import {
  amend,
  BLANK,
  copy,
  dropSpots,
  either,
  hazardAt,
  hold,
  surroundings,
  newPlace,
  NOTHING,
  use,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { addressOf, addressValue } from './indirect.ts';
import { initialise } from './initialisers.ts';
import { currentVersion, isWalked, mentions } from './locals.ts';
import { constantOf, expandName, givenValue, macrosFor } from './macros.ts';
import { lowerRoutine } from './statements.ts';
import { standardStream } from './streams.ts';
import type { Slot } from './symbols.ts';
import { noteHandler } from './hazards/moments.ts';
import { addSpot, literalValue } from './texts.ts';
import {
  CHAR,
  CHARS,
  elementOf,
  INTEGER,
  isBytes,
  isCharArray,
  isDeduced,
  isSameType,
  isText,
  kindOf,
  pointerTo,
} from './types.ts';
import { limitLength } from './hazards/rooms.ts';
import { chainValue, choiceValue, unaryValue } from './operators.ts';
import { assign } from './assignments.ts';

export const UNPARSED = 'stands in code that could not be parsed';
export const READS = new Set(['name', 'member', 'index', 'unary', 'call']);
/** Marks a target whose type follows from the operand's, so that a `const char *` cannot stand in for a string. */
export const BRANCH = 'branch';
const NULL_POINTER = /^(NULL|nullptr)$/;
export const NUMBER: Value = { place: NOWHERE, type: INTEGER };

/** The value of an expression that must stay as it is, such as the target of an assignment. */
export function evaluate(expression: Expression, at: Context): Value {
  const given = givenValue(expression, at);
  if (given) {
    dropSpots(given);
    return given;
  }
  switch (expression.kind) {
    case 'literal':
      return literalValue(expression, at);
    case 'number':
      return Number.isInteger(expression.value) ? NUMBER : { place: NOWHERE, type: { name: 'double' } };
    case 'character':
      return { place: NOWHERE, type: CHAR };
    case 'name':
      return nameValue(expression, at);
    case 'member':
      return memberValue(expression, at);
    case 'index':
      return indexValue(expression, at);
    case 'unary':
      return unaryValue(expression, at);
    case 'chain':
      return chainValue(expression, at);
    case 'assignment':
      return assign(expression, at);
    case 'choice':
      return choiceValue(expression, at, (branch) => evaluate(branch, at));
    case 'call':
      return callValue(expression, at);
    case 'cast':
      return { ...evaluate(expression.value, at), type: at.linker.symbols.resolve(expression.type) };
    case 'construction': {
      const type = at.linker.symbols.resolve(expression.type);
      const value = construct(type, expression.arguments, expression, at);
      return expression.isNew ? changed(value, { type: pointerTo(type) }) : value;
    }
    case 'list': {
      const slot: Slot = { name: at.name ?? '', place: newPlace(at), type: undefined };
      initialise(slot, expression, at);
      return { place: slot.place, type: expression.items[0]?.kind === 'literal' ? pointerTo(CHARS) : undefined };
    }
    case 'designated':
      return noteHandler(expression.fields[0], evaluate(expression.value, at), at);
    case 'lambda': {
      const callee = lowerRoutine(expression.routine, at);
      return callee ? changed(addressValue([callee], at), { callee }) : NOTHING;
    }
    case 'broken':
    case 'other': {
      const inside =
        expression.kind === 'broken' ? amend(at, { held: hazardAt(expression, surroundings(at), UNPARSED, at) }) : at;
      for (const part of expression.parts) {
        if (expression.kind === 'other') discard(part, inside);
        else use(evaluate(part, inside), 'unknown', 'code that could not be parsed', part, at);
      }
      return NOTHING;
    }
  }
}

/** Evaluates for the effects alone. */
export function discard(expression: Expression, at: Context): void {
  if (
    expression.kind === 'number' ||
    (expression.kind === 'name' && !at.held && !at.linker.symbols.macrosNamed(expression.name, at.file)[0]?.body[0])
  )
    return;
  if (expression.kind === 'unary' && (expression.operator === '(' || expression.operator === '!'))
    discard(expression.operand, at);
  else if (!givenValue(expression, at)) evaluate(expression, at);
}

/**
 * The value of an expression that is passed on, and so could be wrapped in a lookup.
 * `target` is the type that receives it, if that is known.
 */
export function handOver(expression: Expression, target: Type | undefined, at: Context): Value {
  const given = givenValue(expression, at);
  if (given) return given;
  if (expression.kind === 'unary' && expression.operator === '(') return handOver(expression.operand, target, at);
  if (expression.kind === 'cast')
    return { ...handOver(expression.value, undefined, at), type: at.linker.symbols.resolve(expression.type) };
  const value =
    expression.kind === 'choice'
      ? choiceValue(expression, at, (branch) =>
          handOver(branch, target && isText(target) ? changed(target, { scope: BRANCH }) : target, at),
        )
      : evaluate(expression, at);
  const needsConst = at.facts.detail.isCpp && target !== undefined && isDeduced(target);
  if (needsConst) for (const text of value.texts ?? []) text.form.around ??= ['static_cast<const char *>(', ')'];
  const isRead = expression.kind === 'choice' ? Boolean(value.spots?.length) : READS.has(expression.kind);
  if (!isRead || value.isFinal) return value;
  // The literal that a macro is called with is a better place than the call.
  if (
    expression.kind === 'call' &&
    value.texts?.some((text) => text.facts === at.facts && text.start > expression.start && text.end < expression.end)
  )
    return value;
  return addSpot(expression, value, styleOfLookup(value, target, needsConst), at);
}

/** How to spell a lookup so that it fits where the expression did; undefined if none does. */
export function styleOfLookup({ type }: Value, target: Type | undefined, needsConst: boolean): string | undefined {
  const kind = kindOf(type);
  if (target?.isReference && !target.isConst) return undefined;
  if (kind === 'chars') {
    if (isBytes(type)) return type?.of?.[0].isConst || target?.of?.[0]?.isConst ? 'bytes' : undefined;
    if (isCharArray(type)) return needsConst ? undefined : 'array';
    return needsConst ? 'const' : 'chars';
  }
  if (!target || (kind !== 'string' && type?.name !== 'string_view')) return undefined;
  const isCopied = kindOf(target) === 'string' && target.scope !== BRANCH;
  if (kind === 'view') return isCopied ? 'view' : undefined;
  if (isCopied) return 'string';
  return type?.name === 'string' && (kindOf(target) === 'string' || (isDeduced(target) && !target.isReference))
    ? 'string-copy'
    : undefined;
}

export function slotValue(slot: Slot): Value {
  return {
    place: slot.place,
    type: slot.type,
    slot,
    callee: slot.callee,
    lengthOf: slot.lengthOf,
    string: slot.string,
    characterOf: slot.characterOf,
    position: slot.position,
    isMapped: slot.isMapped,
  };
}

export function findSlot({ name, scope, start }: Name, at: Context): Slot | undefined {
  const { symbols } = at.linker;
  const position = at.expansion?.site ?? start;
  for (let locals = scope ? undefined : at.scope; locals; locals = locals.outer) {
    const isInMacro = at.expansion !== undefined && locals === at.scope;
    const slot = locals.variables.get(name)?.findLast(({ until = Infinity }) => isInMacro || position < until);
    if (slot) return currentVersion(slot, at);
  }
  const layout =
    (scope ?? at.owner) ? symbols.layoutOf({ name: scope ?? (at.owner as string), file: at.file }) : undefined;
  return (layout && symbols.fieldOf(layout, name)) ?? symbols.global(name, scope, at.file, at.owner);
}

function nameValue(name: Name, at: Context): Value {
  if (name.name === 'this')
    return { place: NOWHERE, type: at.owner ? pointerTo({ name: at.owner, file: at.file }) : undefined };
  if (NULL_POINTER.test(name.name)) return BLANK;
  const stream = standardStream(name.name, at);
  if (stream) return stream;
  const macros = macrosFor(name.name, false, at);
  if (macros.length > 0) return expandName(macros, name, at);
  const slot = findSlot(name, at);
  return slot ? fieldValue(slot, at) : addressOf(name, at);
}

function memberValue({ object, name }: Member, at: Context): Value {
  const { symbols, network } = at.linker;
  const whole = evaluate(object, at);
  const receiver =
    symbols.receiverOf(whole.type) ??
    (isGObjectCast(object) ? symbols.resolve({ name: camelCase(object.callee.name), file: at.file }) : undefined);
  const layout = symbols.layoutOf(receiver);
  const field = layout && symbols.fieldOf(layout, name);
  if (field) return fieldValue(layout.box === name && whole.place !== NOWHERE ? inBox(field, whole) : field, at);
  if (name === 'first' || name === 'second') {
    const type = kindOf(receiver) === 'pair' ? receiver?.of?.[Number(name === 'second')] : undefined;
    return { place: name === 'first' ? network.keysOf(whole.place) : whole.place, type };
  }
  if (receiver?.name === 'GString' && name === 'str') return { ...whole, type: CHARS };
  const namesakes = layout || isDeduced(receiver) ? symbols.fieldsNamed(name, at.file) : [];
  if (namesakes.length === 0) return NOTHING;
  // The struct is not known, so it may be any that has such a field. Its type is not sure enough for a lookup.
  const [{ type }] = namesakes;
  const sharedType = namesakes.every((other) => isSameType(other.type, type)) ? type : undefined;
  const { place } = either(namesakes.map(slotValue), sharedType, at);
  return {
    place,
    type: sharedType,
    slot: { name, place, type: sharedType, aliases: namesakes.map((other) => other.place) },
  };
}

export function inBox(field: Slot, box: Pick<Value, 'place' | 'slot'>): Slot {
  return changed(field, { place: box.slot?.place ?? box.place, aliases: box.slot?.aliases });
}

/** A translation would not have the length that is kept beside the text. */
function fieldValue(field: Slot, at: Context): Value {
  const value = slotValue(field);
  if (field.measuredBy) value.isFinal = mentions(field.measuredBy, at);
  return value;
}

/** `MY_WINDOW(widget)` is a `MyWindow *`. */
function isGObjectCast(expression: Expression): expression is Call & { callee: Name } {
  return (
    expression.kind === 'call' &&
    expression.arguments.length === 1 &&
    expression.callee.kind === 'name' &&
    /^[A-Z]+(_(?!GET|PRIV)[A-Z\d]+)+$/.test(expression.callee.name)
  );
}

function camelCase(name: string): string {
  return name.toLowerCase().replace(/(?:^|_)(.)/g, (_start, letter: string) => letter.toUpperCase());
}

function indexValue(expression: Index, at: Context): Value {
  const { object, index } = expression;
  const whole = evaluate(object, at);
  const overloaded = at.facts.detail.isCpp ? subscriptCall(whole, expression, at) : undefined;
  if (overloaded) return overloaded;
  const kind = kindOf(whole.type);
  const key = evaluate(index, at);
  if (kind === 'map' || isText(key.type)) {
    compareValue(key, 'a key of a map', index, at);
    copy(key, at.linker.network.keysOf(whole.place), at);
    at.linker.network.blanks.push(...(key.place === NOWHERE && !key.isFilled ? [whole.place] : []));
    return { place: whole.place, type: whole.type?.of?.[1], slot: whole.slot };
  }
  // A table of characters, such as their lower case.
  const mapped = key.string && whole.place !== key.string.place && !isText(elementOf(whole.type));
  if (mapped && (whole.place === NOWHERE || isText(whole.type))) return fromCharacter([key], CHAR) as Value;
  if (!isText(whole.type)) return { place: whole.place, type: elementOf(whole.type), slot: whole.slot };
  limitLength(key, whole, expression, at);
  if (withoutParentheses(object).kind === 'literal') hold(whole, hazardAt(index, surroundings(at), 'is indexed', at));
  const position = constantOf(index, at);
  const isFixed =
    position !== undefined && !(whole.slot && Number.isFinite(whole.slot.until) && isWalked(whole.slot, at));
  return { place: NOWHERE, type: CHAR, string: whole, characterOf: isFixed ? whole.place : undefined, position };
}
