// Follows values through expressions.
import { NOWHERE } from '../../../flow/facts.ts';
import {
  changed,
  POINTER,
  type Assignment,
  type Call,
  type Chain,
  type Choice,
  type Expression,
  type Index,
  type Member,
  type Name,
  type Type,
  type Unary,
} from '../outline.ts';
import { guardOptionName } from './arguments.ts';
import { callValue, construct, subscriptCall } from './calls.ts';
import { addToChecksum, compare, compareCharacters, compareValue, fromCharacter, noteChecksum } from './comparisons.ts';
import {
  amend,
  BLANK,
  copy,
  derive,
  dropSpots,
  either,
  fillFromOutside,
  hazardAt,
  hold,
  surroundings,
  variableOf,
  newPlace,
  NOTHING,
  sourceOf,
  targetsOf,
  use,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { addressOf, addressValue } from './indirect.ts';
import { initialise, store } from './initialisers.ts';
import { currentVersion, isWalked, mentions, nextVersion, overwritten } from './locals.ts';
import { constantOf, expandName, givenValue, macrosFor } from './macros.ts';
import { joinSum } from './joined-sentences.ts';
import { pluralValue } from './sentences.ts';
import { lowerRoutine } from './statements.ts';
import { standardStream, streamValue, noteFragments } from './streams.ts';
import type { Slot } from './symbols.ts';
import { noteHandler } from './moments.ts';
import { guessRole } from './unseen.ts';
import { addSpot, asLog, literalValue } from './texts.ts';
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
  STRING,
} from './types.ts';
import { cutAt, limitLength } from './rooms.ts';
import { copyCharacter } from './writers.ts';
import { noteThrow } from './channels.ts';

export const UNPARSED = 'stands in code that could not be parsed';
const READS = new Set(['name', 'member', 'index', 'unary', 'call']);
/** Marks a target whose type follows from the operand's, so that a `const char *` cannot stand in for a string. */
const BRANCH = 'branch';
const NULL_POINTER = /^(NULL|nullptr)$/;
const NUMBER: Value = { place: NOWHERE, type: INTEGER };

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
function styleOfLookup({ type }: Value, target: Type | undefined, needsConst: boolean): string | undefined {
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

function unaryValue(unary: Unary, at: Context): Value {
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

function chainValue(chain: Chain, at: Context): Value {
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

function choiceValue(choice: Choice, at: Context, valueOf: (branch: Expression) => Value): Value {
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

function assign(assignment: Assignment, at: Context): Value {
  const { operator, target, value: source } = assignment;
  if (operator === ':' && target.kind === 'name') return initialiseMember(target, source, at);
  const receiver = evaluate(target, at);
  const name = target.kind === 'name' || target.kind === 'member' ? target.name : receiver.slot?.name;
  const inside = amend(at, { name });
  if (operator !== '=') {
    const isAppended = operator === '+=' && kindOf(receiver.type) !== 'chars' && kindOf(receiver.type) !== 'sequence';
    const addition = handOver(source, isAppended ? receiver.type : undefined, inside);
    if (/^[+^]=$/.test(operator) && kindOf(receiver.type) === 'integer') addToChecksum(addition, source, at);
    if (isAppended && kindOf(receiver.type) !== 'integer')
      for (const place of targetsOf(receiver)) copy(derive([addition], STRING, at), place, at);
    return receiver;
  }
  // Assigning to a pointer itself changes nothing that it pointed to.
  const isRebound = target.kind === 'name' && !receiver.type?.isReference;
  const slot: Slot = {
    role: receiver.slot?.role,
    name: name ?? '',
    place: receiver.place,
    type: receiver.type && changed(receiver.type, { isReference: false }),
    aliases: isRebound ? undefined : receiver.slot?.aliases,
  };
  if (source.kind === 'list') {
    initialise(slot, source, inside);
    return receiver;
  }
  const value = noteHandler(name, handOver(source, slot.type, inside), at);
  if (target.kind !== 'name') writeCharacter(assignment, value, receiver, at);
  const fresh = isRebound && receiver.slot ? rebound(receiver.slot, assignment, at) : undefined;
  store(fresh ? changed(slot, { place: fresh.place, until: fresh.until }) : slot, value, source, at);
  if (fresh) pointInto(fresh, value);
  const configured = target.kind === 'member' ? at.linker.libraries.ofField(`?.${target.name}`) : undefined;
  if (configured) use(value, configured, `the field ${name}`, source, at);
  else if (!receiver.slot && receiver.place === NOWHERE)
    use(value, guessRole(name ?? sourceOf(target, at)), name ? `the field ${name}` : 'an assignment', source, at);
  return changed(value, { type: receiver.type ?? value.type });
}

function rebound(variable: Slot, assignment: Assignment, at: Context): Slot {
  // Only a buffer has a value that another pointer to it can see change.
  const isPointer = !isCharArray(variable.type) && Number.isFinite(variable.until);
  if (isPointer) (variable.first ?? variable).isAliased = false;
  const next = nextVersion(variable, assignment, at);
  next.memory = undefined;
  return next;
}

/** `buffer[i] = c`, which may copy a string, cut it short or empty it. */
function writeCharacter(assignment: Assignment, value: Value, target: Value, at: Context): void {
  const { target: element, value: source } = assignment;
  const isEnd = source.kind === 'character' ? source.spelling === '\\0' : constantOf(source, at) === 0;
  // A character that is worked out, or read, may spell anything.
  if (target.string && !isEnd && !value.string && source.kind !== 'character') fillFromOutside(target.string, at);
  if (!isEnd || !target.string) return copyCharacter(value, target, element, at);
  if (target.characterOf === undefined) return;
  const buffer = element.kind === 'index' ? element.object : element.kind === 'unary' ? element.operand : element;
  if (target.position) cutAt(target.string, target.position, element, at);
  else if (assignment.until !== undefined) overwritten(target.string, buffer, assignment, at);
}

/**
 * A local pointer into a buffer writes to that buffer, and a local number stays a length or a character of its
 * string.
 */
export function pointInto(pointer: Slot, value: Value): void {
  if (!Number.isFinite(pointer.until)) return;
  if (value.lengthOf) pointer.lengthOf = value.lengthOf;
  if (value.string) [pointer.string, pointer.isMapped] = [value.string, value.isMapped];
  if (value.characterOf !== undefined) [pointer.characterOf, pointer.position] = [value.characterOf, value.position];
  if (!value.slot || value.slot === pointer || pointer.isParameter) return;
  const isWritable =
    kindOf(pointer.type) === 'chars'
      ? !pointer.type?.of?.[0].isConst
      : (pointer.type?.isReference && !pointer.type.isConst) ||
        (pointer.type?.name === POINTER &&
          kindOf(pointer.type.of?.[0]) === 'other' &&
          pointer.place !== NOWHERE &&
          pointer.type.of?.[0].file !== undefined);
  if (!isWritable) return;
  pointer.aliases = [...new Set([...(pointer.aliases ?? []), ...targetsOf(value)])];
  pointer.array = [value.type, value.slot.type].find(isCharArray) ?? value.slot.array;
}

/** One entry of a constructor's initialiser list: a field or a base class. */
function initialiseMember(target: Name, source: Expression, at: Context): Value {
  const { symbols } = at.linker;
  const layout = at.owner ? symbols.layoutOf({ name: at.owner, file: at.file }) : undefined;
  const field = layout && symbols.fieldOf(layout, target.name);
  const given = source.kind === 'construction' ? source.arguments : [source];
  if (!field)
    return construct(symbols.resolve({ name: target.name, scope: target.scope, file: at.file }), given, source, at);
  initialise(
    field,
    source.kind === 'construction' && field.type ? { ...source, type: field.type } : source,
    amend(at, { name: field.name }),
  );
  return NOTHING;
}
