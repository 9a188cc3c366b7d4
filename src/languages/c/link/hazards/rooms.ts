// A translation may be longer than the English, so memory that a text is copied into needs room to spare.
import { groupBy } from '../../../../base/groups.ts';
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import type { Expression } from '../../outline.ts';
import type { Site } from '../arguments.ts';
import { newPlace, variableOf, type Context, type Linker, type Value } from '../context.ts';
import { MANY_USES, SHORT_LINE, type Danger, type Room } from './dangers.ts';
import { constantOf } from '../macros.ts';
import type { Network } from '../network.ts';
import type { Exit } from '../summaries.ts';
import { CHARS, isCharArray, kindOf } from '../types.ts';

const ALLOCATES = /alloc|^g_new0?$/i;

export type Copying =
  /** Too little room cuts the text short. */
  | 'bounded'
  /** Too little room corrupts memory. */
  | 'unbounded'
  /** The same, and no other string shares the room. */
  | 'alone';

/** A copy into memory whose size is known only once the whole program is. */
interface Filling {
  danger: Omit<Danger, 'about'>;
  memory: Place;
  capacity?: number;
  /** How it is copied, or the parameter through which a function of the project writes it. */
  how: Copying | Exit;
  /** The caller's memory, if that is what is written to. */
  exits: readonly Place[];
  isLocal: boolean;
}

export interface Memory {
  fillings: Filling[];
  /** The places inside the exits that a function writes to with no bound. */
  unbounded: Set<Place>;
}

function longestFor(capacity: number, how: Copying): number {
  if (how === 'bounded') return (capacity - 8) / 2;
  if (how === 'alone' && capacity >= 64) return (capacity - 16) / 4;
  // Other strings take their share of it, and a small buffer may be sized closely.
  return capacity < 256 ? 0 : capacity / 8;
}

export function capacityOf({ type, slot }: Value, at: Context): number | undefined {
  const array = [type, slot?.type, slot?.array].find(isCharArray);
  const size = array && (array.size ? constantOf(array.size, at) : 0);
  // `char title[1]` at the end of a struct is allocated to measure.
  return size === 1 ? undefined : size;
}

/** Lets the pointers that an array is handed to know its size. */
export function noteCapacity(value: Value, at: Context): void {
  const capacity = isCharArray(value.type) ? capacityOf(value, at) : undefined;
  if (capacity && value.place !== NOWHERE) at.linker.network.capacities.set(value.place, capacity);
}

/** The memory that a call such as `malloc(100)` gives; undefined for any other call. */
export function allocated({ name, given }: Site, at: Context): Value | undefined {
  if (!ALLOCATES.test(name) || /realloc/i.test(name)) return undefined;
  const sizes = given.map((size) => constantOf(size, at));
  const isFixed = sizes.length > 0 && !sizes.includes(undefined);
  if (!isFixed) return undefined;
  const place = newPlace(at);
  at.linker.network.capacities.set(place, Math.max(...(sizes as number[])));
  at.linker.network.blanks.push(place);
  return { place, isFinal: true };
}

export interface Copy {
  text: Place;
  buffer: Value;
  /** The expression that names the buffer. */
  where: Expression;
  writer: string;
  how: Copying | Exit;
  capacity?: number;
}

export function limitCopy({ text, buffer, where, writer, how, capacity }: Copy, at: Context): void {
  if (text === NOWHERE || kindOf(buffer.type ?? CHARS) === 'string') return;
  const exits = at.callee.outputs.flatMap((exit) =>
    exit && buffer.slot?.aliases?.includes(exit.inside) ? exit.inside : [],
  );
  at.linker.memory.fillings.push({
    danger: { facts: at.facts, place: text, start: where.start, name: writer, variable: variableOf(where, at) },
    memory: buffer.slot?.memory ?? buffer.place,
    capacity: capacity ?? capacityOf(buffer, at),
    how,
    exits,
    isLocal: Number.isFinite(buffer.slot?.until) && !buffer.slot?.isParameter,
  });
}

/** A buffer that is filled or indexed as far as another string is long has to have room for that string. */
export function limitLength({ lengthOf: text }: Value, buffer: Value, where: Expression, at: Context): void {
  const capacity = text && text.slot !== buffer.slot && !isCharArray(text.type) ? capacityOf(buffer, at) : undefined;
  if (!text || !capacity) return;
  const variable = buffer.slot?.name ?? variableOf(where, at);
  const reason = `decides by its length how much of the ${capacity} bytes of ${variable} is used, and a translation may not fit`;
  addRoom(text, { kind: 'room', longest: longestFor(capacity, 'bounded'), capacity, reason }, variable, where, at);
}

/** Only so many bytes of the text are kept, and the cut may fall inside a letter. */
export function cutAt(text: Value, bytes: number, where: Expression, at: Context): void {
  // The last byte of a buffer is set to be safe, and the copy into it has a limit of its own.
  if (bytes + 1 >= (capacityOf(text, at) ?? Infinity)) return;
  const reason = `is cut to a length of ${bytes} bytes, which may split a letter of a translation`;
  addRoom(
    text,
    { kind: 'room', longest: longestFor(bytes, 'bounded'), capacity: bytes, reason },
    variableOf(where, at),
    where,
    at,
  );
}

function addRoom({ place }: Value, about: Room, variable: string, { start }: Expression, at: Context): void {
  const name = `${variable}, which has too little room for a translation`;
  if (place !== NOWHERE) at.linker.network.dangers.push({ facts: at.facts, place, start, name, variable, about });
}

/** What is written through a parameter is measured against the buffer of each caller, and so against no other's. */
export function settleRooms({ network, memory: { fillings, unbounded }, callees }: Linker): void {
  const isUnbounded = (how: Filling['how']): boolean =>
    typeof how === 'string' ? how !== 'bounded' : unbounded.has(how.inside);
  for (let before = -1; unbounded.size > before;) {
    before = unbounded.size;
    for (const { how, exits } of fillings) if (isUnbounded(how)) for (const exit of exits) unbounded.add(exit);
  }
  const withCallers = new Set(
    [...callees.values()].flatMap(({ isCalled, outputs }) => (isCalled ? outputs.map((exit) => exit?.inside) : [])),
  );
  const carriesText = network.reach(
    network.texts.map(({ place }) => place),
    'forwards',
    true,
  );
  const nameOf = ({ facts, variable }: Filling['danger']): string => `${facts.file} ${variable}`;
  const byName = groupBy(fillings, ({ danger }) => nameOf(danger));
  // The memory of a caller, or a global's, that is filled from many places. A local may be measured anew each time.
  const isGeneral = (danger: Filling['danger']): boolean => {
    const uses = byName.get(nameOf(danger))?.filter(({ isLocal }) => !isLocal);
    return new Set(uses?.map((use) => use.danger.start)).size >= MANY_USES;
  };
  const traced = new Map<Place, number | undefined>();
  for (const { danger, memory, capacity: known, how, exits, isLocal } of fillings) {
    if (!carriesText.has(danger.place)) continue;
    if (known === undefined && exits.some((exit) => withCallers.has(exit))) continue;
    const copying = typeof how === 'string' ? how : isUnbounded(how) ? 'unbounded' : 'bounded';
    if (known === undefined && copying === 'bounded') continue;
    if (known === undefined && !traced.has(memory)) traced.set(memory, traceCapacity(memory, network));
    const capacity = known ?? traced.get(memory);
    const room =
      capacity === undefined
        ? `${danger.variable}, a buffer whose size may fit the English only`
        : `${danger.variable}, a buffer of ${capacity} bytes, which a translation may not fit`;
    network.dangers.push({
      ...danger,
      name: `${danger.name}, which fills ${room}`,
      about: {
        kind: 'room',
        longest:
          capacity === undefined ? (!isLocal && isGeneral(danger) ? SHORT_LINE : 0) : longestFor(capacity, copying),
        capacity: capacity || undefined,
        mayOverflow: copying !== 'bounded',
        reason: `is copied by ${danger.name} into ${room}`,
      },
    });
  }
}

/** The smallest of the arrays and allocations that a pointer may point into. */
function traceCapacity(pointer: Place, network: Network): number | undefined {
  let smallest: number | undefined;
  const reached = new Set(pointer === NOWHERE ? [] : [pointer]);
  for (const place of reached) {
    const capacity = network.capacities.get(place);
    if (capacity !== undefined) smallest = Math.min(smallest ?? capacity, capacity);
    else if (network.offsets.has(place)) reached.add(network.offsets.get(place) as Place);
    else network.forEachEdge(place, 'backwards', (source, isDerived) => isDerived || reached.add(source));
  }
  return smallest;
}
