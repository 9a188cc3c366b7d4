// Follows text into streams and buffers. A translation may be longer than the English, so a buffer needs room to spare.
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import type { Writer } from '../../../libraries/c/library.ts';
import { POINTER, type Expression } from '../outline.ts';
import { isMeasured, type Site } from './arguments.ts';
import {
  derive,
  dropSpots,
  NOTHING,
  pin,
  sourceOf,
  targetsOf,
  use,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { constantOf } from './macros.ts';
import { writeToStream } from './streams.ts';
import type { Slot } from './symbols.ts';
import { CHARS, innermostOf, isCharArray, kindOf } from './types.ts';

/** Too little room cuts the text short: twice the English and 8 bytes is enough. */
function longestToTruncate(capacity: number): number {
  return (capacity - 8) / 2;
}

/** Too little room corrupts memory: it takes eight times the English, in a buffer that nobody sized closely. */
function longestToOverflow(capacity: number): number {
  return capacity < 256 ? 0 : capacity / 8;
}

export function write(writer: Writer, site: Site, values: readonly Value[], at: Context): Value {
  const name = `${site.name}()`;
  const first = writer.text - 1;
  const given = values.slice(first, writer.isFormat ? undefined : first + 1);
  const written = writer.isCharacter ? given.map(({ string }) => derive(string ? [string] : [], CHARS, at)) : given;
  if (written.length === 0) return NOTHING;
  if (writer.count) checkCount(writer, site, written[0], at);
  if (writer.buffer) return fillBuffer(writer, site, values, written, at);
  written.forEach((whole, index) => {
    const value = writer.count ? withArraysOf(whole, at) : whole;
    const where = site.given[first + index];
    if (writer.stream)
      writeToStream(
        value,
        values[writer.stream - 1] ?? NOTHING,
        site.given[writer.stream - 1] ?? where,
        name,
        where,
        at,
      );
    else
      use(
        value,
        !writer.descriptor || isTerminal(site.given[writer.descriptor - 1], at) ? 'display' : 'data',
        name,
        where,
        at,
      );
  });
  return NOTHING;
}

/** The bytes of a struct include the text in its arrays. */
function withArraysOf(value: Value, at: Context): Value {
  const { symbols } = at.linker;
  const layouts = new Set([symbols.layoutOf(innermostOf(value.type))]);
  const arrays: Slot[] = [];
  for (const layout of layouts) {
    for (const field of layout?.fields ?? []) {
      if (isCharArray(innermostOf(field.type))) arrays.push(field);
      else if (field.type?.name !== POINTER) layouts.add(symbols.layoutOf(innermostOf(field.type)));
    }
  }
  return arrays.length > 0 ? derive(arrays, CHARS, at) : value;
}

function isTerminal(descriptor: Expression, at: Context): boolean {
  return (
    [1, 2].includes(constantOf(descriptor, at) ?? 0) ||
    /^(STD(OUT|ERR)_FILENO|fileno\s*\(\s*std(out|err)\s*\))$/.test(sourceOf(descriptor, at))
  );
}

/** A count that was not measured from the text at run time fits the English only. */
function checkCount(writer: Writer, { name, given }: Site, text: Value, at: Context): void {
  const counts = (writer.count ?? []).map((position) => constantOf(given[position - 1], at));
  if (counts.includes(-1)) return;
  const argument = withoutParentheses(given[writer.text - 1]);
  pin(argument.kind === 'literal' ? text : NOTHING, `its length is counted by hand for ${name}()`);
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
  const { network } = at.linker;
  const buffer = values[(writer.buffer as number) - 1];
  dropSpots(buffer);
  const whole = derive(written, CHARS, at);
  const targets = targetsOf(buffer);
  for (const target of targets) network.connect(whole.place, target);
  if (writer.grows) return buffer;

  const size = writer.size ? site.given[writer.size - 1] : undefined;
  const capacity = (writer.count ? undefined : constantOf(size, at)) ?? capacityOf(buffer, at);
  written.forEach((value, index) => {
    if (value.place === NOWHERE) return;
    const argument = withoutParentheses(site.given[writer.text - 1 + index]);
    const isLiteral = Boolean(value.texts?.length);
    // The buffer was made to measure, so the text must not change between the measuring and the copy.
    if (capacity === undefined && isMeasured(argument, at))
      return isLiteral ? pin(value, `is measured for the buffer that ${site.name}() fills`) : dropSpots(value);
    const isBounded = size !== undefined && !writer.count;
    let longest = isBounded ? Infinity : 0;
    // Where a count is worked out at run time, so is the room for it.
    if (writer.count && !isMeasured(argument, at)) longest = Infinity;
    else if (capacity !== undefined) longest = isBounded ? longestToTruncate(capacity) : longestToOverflow(capacity);
    else if (isBounded && isLiteral && countsByHand(at)) longest = 0;
    else if (!isBounded && !isLiteral && allocatesToFit(at)) {
      dropSpots(value);
      longest = Infinity;
    }
    const room =
      capacity === undefined
        ? 'a buffer whose size may fit the English only'
        : `a buffer of ${capacity} bytes, which a translation may not fit`;
    limit(value, longest, `${site.name}() copies it into ${room}`, site, at);
  });
  return { place: targets.length > 0 ? buffer.place : whole.place, slot: buffer.slot, type: CHARS, isFinal: true };
}

/** The function allocates memory of a size that it works out. */
function allocatesToFit(at: Context): boolean {
  return (
    at.routine !== undefined &&
    /(alloca?\s*\(|new\s+char\s*\[)[^;]*(len|size(?!of))/.test(sourceOf(at.routine, at)) &&
    !countsByHand(at)
  );
}

/** The function sizes something as `strlen(name) + 20`. */
function countsByHand(at: Context): boolean {
  return (
    at.routine !== undefined &&
    /strlen\s*\([^;]*\+\s*([4-9]|\d\d)|\b([4-9]|\d\d)\s*\+\s*strlen/.test(sourceOf(at.routine, at))
  );
}

function capacityOf({ type, slot }: Value, at: Context): number | undefined {
  const array = [type, slot?.type].find(isCharArray);
  return array ? (constantOf(array.size, at) ?? (array.size ? undefined : 0)) : undefined;
}

/** Below this, hardly any text fits, so the copy counts as data and a lookup may still translate other uses. */
const SHORTEST_TEXT = 8;

function limit(value: Value, longest: number, reason: string, site: Site, at: Context): void {
  if (longest === Infinity) return;
  if (longest < SHORTEST_TEXT && !value.texts?.length)
    use(value, 'data', reason.replace(/ copies it into /, ', which fills '), site.where, at);
  else at.linker.network.rooms.push({ place: value.place, longest, reason });
}

/** `buffer[i] = text[i]`, in a loop that copies a string by hand. */
export function copyCharacter(character: Value, target: Value, at: Context): void {
  const { string: source } = character;
  const { string: buffer } = target;
  if (
    !source ||
    !buffer ||
    source.place === NOWHERE ||
    !(isCharArray(buffer.type) || buffer.slot?.isParameter || buffer.slot?.array)
  )
    return;
  const written = derive([source], CHARS, at).place;
  for (const place of targetsOf(buffer)) at.linker.network.connect(written, place);
  limitOutput(written, buffer, 'a loop', at);
}

/** A buffer that is filled or indexed as far as another string is long has to have room for that string. */
export function limitLength({ lengthOf: text }: Value, buffer: Value, at: Context): void {
  const capacity = text && text.slot !== buffer.slot && !isCharArray(text.type) ? capacityOf(buffer, at) : undefined;
  if (!text || text.place === NOWHERE || !capacity) return;
  const reason = `its length decides how much of a buffer of ${capacity} bytes is used, and a translation may not fit`;
  at.linker.network.rooms.push({ place: text.place, longest: longestToTruncate(capacity), reason });
}

/** What a function of the project writes into its caller's array has to fit there. */
export function limitOutput(written: Place, buffer: Value, writer: string, at: Context): void {
  const capacity =
    kindOf(buffer.type) === 'chars'
      ? (capacityOf(buffer, at) ?? capacityOf({ place: NOWHERE, type: buffer.slot?.array }, at))
      : undefined;
  if (capacity === undefined) return;
  const reason = `${writer} copies it into a buffer of ${capacity} bytes, which a translation may not fit`;
  at.linker.network.rooms.push({ place: written, longest: longestToTruncate(capacity), reason });
}
