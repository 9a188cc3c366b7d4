// Follows text into streams and buffers.
import { NOWHERE } from '../../../flow/facts.ts';
import type { Writer } from '../../../libraries/c/library.ts';
import { POINTER, type Expression, type Routine } from '../outline.ts';
import { isMeasured, type Site } from './arguments.ts';
import {
  copy,
  derive,
  dropSpots,
  hazardAt,
  hold,
  NOTHING,
  sourceOf,
  surroundings,
  targetsOf,
  use,
  variableOf,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { isWalked, overwritten } from './locals.ts';
import { constantOf } from './macros.ts';
import { capacityOf, limitCopy, type Copying } from './hazards/rooms.ts';
import { writeToDescriptor, writeToStream } from './streams.ts';
import type { Slot } from './symbols.ts';
import { CHARS, innermostOf, isCharArray } from './types.ts';

/** A buffer of up to this size holds one character, whatever the code round it. */
const ONE_CHARACTER = 4;
/**
 * A buffer of up to this size that is filled where the code looks for a mark holds a code, such as that of a
 * colour.
 */
const LONGEST_CODE = 16;
const LONGEST_NAMED_CODE = 64;
const NAME_OF_CODE = /code|tag|colou?r|esc|num|digit|attr|seq|spec|fmt/i;
const MARK = /'(?:[^\w\s'\\.,]|\\0?33|\\x1[bB]|\\e|\\\\)'|\bis(digit|xdigit)\b/;
const APPENDS = /cat|append|prepend|insert/;
const habitsByRoutine = new WeakMap<Routine, { looksForMark: boolean; allocates: boolean; countsByHand: boolean }>();

export function write(writer: Writer, site: Site, values: readonly Value[], at: Context): Value {
  const name = `${site.name}()`;
  const first = writer.text - 1;
  const given = values.slice(first, writer.isFormat ? undefined : first + 1);
  const written = writer.isCharacter ? given.map(({ string }) => derive(string ? [string] : [], CHARS, at)) : given;
  if (written.length === 0) return NOTHING;
  if (writer.buffer && copiesCode(writer, site, values, at)) return NOTHING;
  if (writer.count) checkCount(writer, site, written[0], at);
  if (writer.buffer) return fillBuffer(writer, site, values, written, at);
  written.forEach((whole, index) => {
    const value = writer.count ? withArraysOf(whole, at) : whole;
    const where = site.given[first + index];
    const outlet = writer.stream || writer.descriptor;
    const write = writer.stream ? writeToStream : writeToDescriptor;
    if (outlet) write(value, values[outlet - 1] ?? NOTHING, site.given[outlet - 1] ?? where, name, where, at);
    else use(value, 'display', name, where, at);
  });
  return NOTHING;
}

function withArraysOf(value: Value, at: Context): Value {
  const arrays = arraysOf(value, at);
  return arrays.length > 0 ? derive(arrays, CHARS, at) : value;
}

/** The bytes of a struct include the text in its arrays. */
export function arraysOf(value: Value, at: Context): Slot[] {
  const { symbols } = at.linker;
  const layouts = new Set([symbols.layoutOf(innermostOf(value.type))]);
  const arrays: Slot[] = [];
  for (const layout of layouts) {
    for (const field of layout?.fields ?? []) {
      if (isCharArray(innermostOf(field.type))) arrays.push(field);
      else if (field.type?.name !== POINTER) layouts.add(symbols.layoutOf(innermostOf(field.type)));
    }
  }
  return arrays;
}

/** A constant, or a local variable that is set to a number once and for all. */
function countOf(count: Expression | undefined, at: Context): number | undefined {
  const constant = constantOf(count, at);
  if (constant !== undefined || count?.kind !== 'name' || !at.routine || at.expansion) return constant;
  const code = sourceOf(at.routine, at);
  const writes = [...code.matchAll(new RegExp(String.raw`\b${count.name}\s*([-+*/]?=(?!=)[^;,]*|\+\+|--)`, 'g'))];
  const [, number] = (writes.length === 1 && /^=\s*([1-9]\d*)\s*$/.exec(writes[0][1])) || [];
  return number && !isWalked({ name: count.name }, at) ? Number(number) : undefined;
}

/** A count that was not measured from the text at run time fits the English only. */
function checkCount(writer: Writer, { name, given }: Site, text: Value, at: Context): void {
  const counts = (writer.count ?? []).map((position) => countOf(given[position - 1], at));
  if (counts.includes(-1)) return;
  const argument = withoutParentheses(given[writer.text - 1]);
  if (argument.kind === 'literal')
    hold(text, hazardAt(argument, name, `has a length that is counted by hand for ${name}()`, at));
  dropSpots(text);
  const isFixed = !counts.includes(undefined);
  const isStored =
    argument.kind !== 'chain' &&
    (writer.count ?? []).some((position) => /member|index/.test(given[position - 1]?.kind));
  if (isFixed || (isStored && !writer.stops && !isMeasured(argument, at) && Boolean(text.type?.of?.[0].isConst)))
    use(text, 'data', `${name}(), with a length that is counted by hand`, argument, at);
}

function fillBuffer(
  writer: Writer,
  site: Site,
  values: readonly Value[],
  written: readonly Value[],
  at: Context,
): Value {
  const position = (writer.buffer as number) - 1;
  const where = site.given[position] ?? site.where;
  const size = writer.size ? site.given[writer.size - 1] : undefined;
  const given = values[position] ?? NOTHING;
  // With no room, it only measures.
  if (given.isBlank) {
    const reason = `is measured by ${site.name}() for a buffer`;
    for (const value of written) hold(value, hazardAt(site.where, surroundings(at), reason, at));
    return NOTHING;
  }
  dropSpots(given);
  const whole = derive(written, CHARS, at);
  const replaces = !APPENDS.test(site.name) && !writer.count && site.where.kind === 'call';
  const buffer =
    APPENDS.test(site.name) || site.isLate
      ? given
      : overwritten(given, where, replaces ? site.where : { start: site.where.start }, at);
  const targets = targetsOf(buffer);
  for (const target of targets) copy(whole, target, at);
  if (targets.length === 0) use(whole, 'unknown', `${site.name}(), into ${variableOf(where, at)}`, where, at);
  if (writer.grows) return buffer;

  const capacity = (writer.count ? undefined : constantOf(size, at)) ?? capacityOf(buffer, at);
  const isBounded = size !== undefined && !writer.count;
  const isAlone = replaces && buffer.slot?.name === sourceOf(where, at) && !hasStrings(written[0], writer);
  const { allocates, countsByHand } = habitsOf(at);
  const argumentAt = (index: number): Expression => withoutParentheses(site.given[writer.text - 1 + index]);
  const isFormatMeasured = writer.isFormat && !written[0].texts && isMeasured(argumentAt(0), at);
  written.forEach((value, index) => {
    if (value.place === NOWHERE) return;
    const isLiteral = Boolean(value.texts?.length);
    // The buffer was made to measure, so the text must not change between the measuring and the copy.
    if (capacity === undefined && (isFormatMeasured || isMeasured(argumentAt(index), at))) {
      const reason = `is measured for the buffer that ${site.name}() fills`;
      return hold(value, hazardAt(where, variableOf(where, at), reason, at));
    }
    // Where a count is worked out at run time, so is the room for it.
    if (writer.count && !isMeasured(argumentAt(index), at)) return;
    if (capacity === undefined && !isBounded && !isLiteral && allocates && !countsByHand) return dropSpots(value);
    const isClose = capacity === undefined && isLiteral && countsByHand;
    const how: Copying = isBounded && !isClose ? 'bounded' : isAlone ? 'alone' : 'unbounded';
    limitCopy({ text: value.place, buffer, where, writer: `${site.name}()`, how, capacity }, at);
  });
  return { place: targets.length > 0 ? buffer.place : whole.place, slot: buffer.slot, type: CHARS, isFinal: true };
}

function hasStrings({ literal }: Value, { isFormat }: Writer): boolean {
  return Boolean(isFormat) && (literal === undefined || /%[^a-zA-Z%]*s/.test(literal));
}

function habitsOf(at: Context): { looksForMark: boolean; allocates: boolean; countsByHand: boolean } {
  const { routine } = at;
  let habits = routine && habitsByRoutine.get(routine);
  if (habits) return habits;
  const code = routine ? (at.linker.sources.get(at.file)?.text.slice(routine.start, routine.end) ?? '') : '';
  habits = {
    looksForMark: MARK.test(code),
    allocates: /(alloca?\s*\(|new\s+\w*char\s*\[)[^;]*(len|size(?!of))/.test(code),
    // As in `strlen(name) + 20`.
    countsByHand: /strlen\s*\([^;]*\+\s*([4-9]|\d\d)|\b([4-9]|\d\d)\s*\+\s*strlen/.test(code),
  };
  if (routine) habitsByRoutine.set(routine, habits);
  return habits;
}

/** The buffer is for a character or a code that stands somewhere in a text, and not for the text. */
function isForCode(buffer: Value, at: Context): boolean {
  const capacity = capacityOf(buffer, at) || Infinity;
  const longest = NAME_OF_CODE.test(buffer.slot?.name ?? '') ? LONGEST_NAMED_CODE : LONGEST_CODE;
  return capacity <= ONE_CHARACTER || (capacity <= longest && habitsOf(at).looksForMark);
}

/** `strncpy(code, text + i, 3)` */
function copiesCode(writer: Writer, { given }: Site, values: readonly Value[], at: Context): boolean {
  const [buffer, source] = [values[(writer.buffer as number) - 1], values[writer.text - 1]];
  if (!writer.size || writer.isFormat || !buffer || source.texts) return false;
  const isInside =
    at.linker.network.offsets.has(source.place) ||
    (given[writer.text - 1].kind === 'name' && source.slot?.until !== undefined && isWalked(source.slot, at));
  if (!isInside || !isForCode(buffer, at)) return false;
  for (const target of targetsOf(buffer)) copy(NOTHING, target, at);
  return true;
}

/** `buffer[i] = text[i]`, in a loop that copies a string by hand. */
export function copyCharacter(character: Value, target: Value, where: Expression, at: Context): void {
  const { string: source } = character;
  const { string: buffer } = target;
  if (!source || !buffer || (source.slot && source.slot === buffer.slot)) return;
  const written = isForCode(buffer, at) ? NOTHING : derive([source], CHARS, at);
  for (const place of targetsOf(buffer)) copy(written, place, at);
  limitCopy({ text: written.place, buffer, where, writer: 'a loop', how: 'bounded' }, at);
}
