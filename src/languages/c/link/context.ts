// Where an expression stands, and what is known of its value.
import { NOWHERE, type Clue, type Hazard, type Place, type Role, type Table } from '../../../flow/facts.ts';
import type { Range } from '../../../base/location.ts';
import type { Libraries } from '../../../libraries/c/index.ts';
import type { Source } from '../../../workspace/source.ts';
import type { MarkerShape } from '../../../libraries/markers.ts';
import type { CFacts, Expression, Macro, Routine, Statement, Type } from '../outline.ts';
import type { Index } from './declarations.ts';
import type { IndirectCall, Target } from './indirect.ts';
import { addHazard, type FoundSpot, type FoundText, type Network } from './network.ts';
import type { Callee } from './summaries.ts';
import type { Slot, Symbols } from './symbols.ts';
import type { Memory } from './hazards/rooms.ts';
import { CHARS, hasKeys, isText, kindOf } from './types.ts';

export interface Linker {
  network: Network;
  symbols: Symbols;
  libraries: Libraries;
  markers: ReadonlyMap<string, MarkerShape>;
  sources: ReadonlyMap<string, Source>;
  callees: Map<Routine, Callee>;
  /** The places at which a function's address is taken. */
  addresses: Index<Place, Target>;
  indirectCalls: IndirectCall[];
  /** A macro's body is read at each expansion, but its texts and spots are made once. */
  macroValues: Map<Expression, Value>;
  /** The bodies of the macros that are used somewhere. */
  expanded: Set<Statement[]>;
  /** Sizes that the system headers, an enum or a const variable give a name to. */
  constants: Map<string, number>;
  /** What every `throw` gives and every `what()` returns. */
  exceptions: Place;
  memory: Memory;
  /** The pointers that are installed as signal handlers, and the functions that they turn out to be. */
  handlerPlaces: Set<Place>;
  handlers: Set<Callee>;
  /** The functions that static initialisers call. */
  early: Set<Callee>;
}

export interface Scope {
  variables: Map<string, Slot[]>;
  outer?: Scope;
}

export interface Expansion {
  macro: Macro;
  /** The expressions that each parameter stands for. */
  parameters: Map<string, Expression[]>;
  values: Map<Expression, Value>;
  /** The macros being expanded, outermost first. */
  names: string[];
  /** Where the outermost one is used. */
  site: number;
  /** How many more expansions that use may cause. */
  budget: { left: number };
}

export interface Context {
  linker: Linker;
  /** The file that the expression is written in. */
  facts: CFacts;
  /** The file whose names it sees, which is another in the body of a macro. */
  file: string;
  callee: Callee;
  routine?: Routine;
  /** The class or namespace. */
  owner?: string;
  scope: Scope;
  expansion?: Expansion;
  /** The compiler or the loader evaluates it, so it cannot call gettext. */
  isConstant?: boolean;
  /** What holds every text in it. */
  held?: Hazard;
  table?: Table;
  /** The variable, field or parameter that receives it. */
  name?: string;
  clue?: Clue;
  /** Only the type of the expression is asked for, so it makes no texts. */
  isProbe?: boolean;
}

export interface Value {
  place: Place;
  type?: Type;
  /** The variable or field that it is, or is an element of. */
  slot?: Slot;
  /** The texts and spots that stand right here, for a macro that turns out to need them as they are. */
  texts?: FoundText[];
  spots?: FoundSpot[];
  /** A literal that is not text, and not empty either. */
  isFilled?: boolean;
  /** NULL or "". */
  isBlank?: boolean;
  /** The characters of a literal. */
  literal?: string;
  /** `&variable`, through which other code may write anything. */
  isAddress?: boolean;
  /** The string that this character is part of. */
  string?: Value;
  /** The same, if the character is at a fixed position. */
  characterOf?: Place;
  position?: number;
  /** It is not the character itself, but what a table or a function gives for it. */
  isMapped?: boolean;
  /** The string that this number is the length of, give or take a little. */
  lengthOf?: Value;
  callee?: Callee;
  /** Just translated, or just built from other strings: a lookup here would find nothing. */
  isFinal?: boolean;
}

export const NOTHING: Value = { place: NOWHERE };
export const BLANK: Value = { place: NOWHERE, isBlank: true };
export const FILLED: Value = { place: NOWHERE, type: CHARS, isFilled: true };

/**
 * A changed copy. Spelling the fields out keeps every context the same shape, which a spread would not, and that
 * is much faster.
 */
export function amend(at: Context, changes: Partial<Context>): Context {
  const {
    linker,
    facts,
    file,
    callee,
    routine,
    owner,
    scope,
    expansion,
    isConstant,
    held,
    table,
    name,
    clue,
    isProbe,
  } = at;
  return Object.assign(
    { linker, facts, file, callee, routine, owner, scope, expansion, isConstant, held, table, name, clue, isProbe },
    changes,
  );
}

export function sourceOf({ start, end }: Range, at: Context): string {
  return (at.linker.sources.get(at.facts.file) as Source).text.slice(start, end);
}

export function newPlace(at: Context): Place {
  return at.linker.network.add(at.callee.id);
}

export function use(value: Value, role: Role, name: string, where: Range, at: Context): void {
  if (value.place === NOWHERE) return;
  at.linker.network.uses.push({ place: value.place, role, name, start: where.start, facts: at.facts });
}

/** It may be a string, and nothing is known of it. */
export function isUnknown({ place, type, isFilled, isBlank }: Value): boolean {
  if (place !== NOWHERE || isFilled || isBlank) return false;
  return !type || isText(type) || kindOf(type) === 'sequence' || type.name === 'auto';
}

export function originOf(value: Value, at: Context): Place {
  return isUnknown(value) ? at.linker.network.input : value.place;
}

/** Code that cannot be seen writes a string there. */
export function fillFromOutside(value: Value, at: Context): void {
  for (const target of targetsOf(value)) copy(NOTHING, target, at);
}

/** The value arrives unchanged. */
export function copy(value: Value, target: Place, at: Context): void {
  if (target === NOWHERE) return;
  const { network } = at.linker;
  network.connect(originOf(value, at), target);
  if (value.isFilled || value.isBlank) network.unfilled.delete(target);
  if (value.isFilled) network.constants.push(target);
  if (value.place === NOWHERE && !value.isFilled) network.blanks.push(target);
  if (hasKeys(value.type)) network.connect(network.keysOf(value.place), network.keysOf(target));
}

/** A new string, made of others. */
export function derive(parts: readonly Value[], type: Type | undefined, at: Context): Value {
  const sources = parts.filter(({ place }) => place !== NOWHERE);
  if (sources.length === 0) {
    return { place: NOWHERE, type, isBlank: parts.length > 0 && !parts.some(isUnknown) };
  }
  const place = newPlace(at);
  for (const part of parts) at.linker.network.connect(originOf(part, at), place, true);
  at.linker.network.blanks.push(place);
  return { place, type };
}

/** One of several values. */
export function either(values: readonly Value[], type: Type | undefined, at: Context): Value {
  if (values.length === 1) return values[0];
  if (values.every(({ place }) => place === NOWHERE)) {
    const isFilled = values.every((value) => value.isFilled);
    return { place: NOWHERE, type, isFilled, isBlank: !isFilled && !values.some(isUnknown) };
  }
  const place = newPlace(at);
  for (const value of values) copy(value, place, at);
  return {
    place,
    type,
    texts: values.flatMap(({ texts }) => texts ?? []),
    spots: values.flatMap(({ spots }) => spots ?? []),
  };
}

/** The places at which a write through a value arrives. */
export function targetsOf({ place, slot }: Value): Place[] {
  return [slot?.place ?? place, ...(slot?.aliases ?? [])].filter((target) => target !== NOWHERE);
}

export function hazardAt(where: Pick<Range, 'start'>, name: string, reason: string, at: Context): Hazard {
  return { file: at.facts.file, start: where.start, name, reason };
}

/** Code elsewhere may need the texts that stand here as they are. */
export function hold(value: Value, hazard: Hazard): void {
  for (const text of value.texts ?? []) addHazard(text, hazard);
  dropSpots(value);
}

/** What a person would call the variable, field or function that an expression reads. */
export function variableOf(expression: Expression, at: Context): string {
  switch (expression.kind) {
    case 'name':
    case 'member':
      return expression.name;
    case 'index':
      return variableOf(expression.object, at);
    case 'unary':
      return variableOf(expression.operand, at);
    case 'cast':
      return variableOf(expression.value, at);
    case 'chain':
      return expression.operands.length > 0 ? variableOf(expression.operands[0], at) : surroundings(at);
    case 'call':
      return variableOf(expression.callee.kind === 'member' ? expression.callee.object : expression.callee, at);
    default:
      return surroundings(at);
  }
}

export function surroundings(at: Context): string {
  return at.expansion?.macro.name || at.routine?.name || at.name || at.facts.file;
}

/** The compiler needs a value exactly as it is written. */
export function pin(value: Value, reason: string): void {
  for (const text of value.texts ?? []) text.held ??= reason;
  dropSpots(value);
}

export function dropSpots(value: Value): void {
  for (const spot of value.spots ?? []) spot.isDropped = true;
}

export function withoutParentheses(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === 'unary' && inner.operator === '(') inner = inner.operand;
  return inner;
}

/** It can be evaluated twice, or at another moment, with the same result. */
export function isPure(expression: Expression): boolean {
  switch (expression.kind) {
    case 'name':
    case 'number':
    case 'character':
    case 'literal':
      return true;
    case 'member':
      return isPure(expression.object);
    case 'index':
      return isPure(expression.object) && isPure(expression.index);
    case 'cast':
      return isPure(expression.value);
    case 'unary':
      return !/\+\+|--|throw|delete/.test(expression.operator) && isPure(expression.operand);
    case 'chain':
      return !/<<|>>/.test(expression.operator) && expression.operands.every(isPure);
    case 'choice':
      return [expression.test, expression.yes, expression.no].every(isPure);
    case 'call': {
      const { callee } = expression;
      return (
        callee.kind === 'member' &&
        /^(c_str|size|length|empty|at|front|back|count)$/.test(callee.name) &&
        [callee.object, ...expression.arguments].every(isPure)
      );
    }
    default:
      return false;
  }
}
