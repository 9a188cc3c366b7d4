// What is kept of a C or C++ file. Nothing in it can be understood without the headers, so `read` only outlines
// the code, as plain data without control flow, and `link` turns the outlines of all files into facts.
import type { FileFacts } from '../../flow/facts.ts';
import type { Range } from '../../base/location.ts';

export const POINTER = '*';
export const ARRAY = '[]';
export const FUNCTION = '()';

export interface Type {
  /** The last part of a qualified name, or POINTER, ARRAY or FUNCTION. */
  name: string;
  /** Template arguments, or the one type that is pointed to, held or returned. */
  of?: Type[];
  /** The qualifier before the name. */
  scope?: string;
  /** Where the name was written: two files may each have their own `struct entry`. */
  file?: string;
  size?: Expression;
  isConst?: boolean;
  isReference?: boolean;
}

/** Adjacent string literals, with any macros between them. */
export interface Literal extends Range {
  kind: 'literal';
  /** `PRIu64` and its kin are written `<PRIu64>`, as in a catalog, and another macro as a space. */
  value: string;
  /** Why it cannot be a msgid. */
  flaw?: string;
  /** The macros between the literals. */
  macros?: string[];
  /** The runs between the preprocessor conditionals in it, if there are any. */
  pieces?: Literal[];
  /** Each piece is a branch of one conditional, so only one is compiled. */
  isChoice?: boolean;
  /** `s` or `sv`. */
  suffix?: string;
}

export interface Name extends Range {
  kind: 'name';
  name: string;
  scope?: string;
  typeArguments?: Type[];
}
export interface Member extends Range {
  kind: 'member';
  object: Expression;
  name: string;
}
export interface Call extends Range {
  kind: 'call';
  callee: Expression;
  arguments: Expression[];
  /** The end of the block, if it is one of the block's own statements. */
  until?: number;
}
/** `new T(…)`, `T{…}` or the initialiser of `T x(…)`. */
export interface Construction extends Range {
  kind: 'construction';
  type: Type;
  arguments: Expression[];
  isNew?: boolean;
}
/** A run of one binary operator, or what a `switch` tests, followed by its labels. */
export interface Chain extends Range {
  kind: 'chain';
  operator: string;
  operands: Expression[];
}
export interface Assignment extends Range {
  kind: 'assignment';
  /** `:` in a constructor's list of initialisers. */
  operator: string;
  target: Expression;
  value: Expression;
  /** The end of the block, if it is one of the block's own statements. */
  until?: number;
}
export interface Choice extends Range {
  kind: 'choice';
  test: Expression;
  yes: Expression;
  no: Expression;
}
export interface List extends Range {
  kind: 'list';
  items: Expression[];
}
export interface Unary extends Range {
  kind: 'unary';
  operator: string;
  operand: Expression;
}
export interface Index extends Range {
  kind: 'index';
  object: Expression;
  index: Expression;
}

export type Expression =
  | Literal
  | Name
  | Member
  | Call
  | Construction
  | Chain
  | Assignment
  | Choice
  | List
  | Unary
  | Index
  | (Range &
      (
        | { kind: 'number'; value: number }
        | { kind: 'character'; isLetter: boolean; spelling: string }
        | { kind: 'cast'; type: Type; value: Expression }
        /** `.field = value`, or `[index] = value` when there is no field. */
        | { kind: 'designated'; fields: string[]; value: Expression }
        | { kind: 'lambda'; routine: Routine }
        /** Code that did not parse. */
        | { kind: 'broken'; parts: Expression[] }
        | { kind: 'other'; parts: Expression[] }
      ));

export interface Variable {
  kind: 'variable';
  name: string;
  type: Type;
  start: number;
  /** Where its scope ends. */
  until: number;
  /** The class or namespace that it belongs to. */
  owner?: string;
  storage?: 'static' | 'extern' | 'constexpr';
  value?: Expression;
  /** The container that a range `for` walks. */
  range?: Expression;
  /** The names of a structured binding. */
  bindings?: string[];
}

export interface Routine extends Range {
  kind: 'routine';
  name: string;
  owner?: string;
  returns: Type;
  parameters: Variable[];
  isVariadic: boolean;
  isStatic?: boolean;
  isConstexpr?: boolean;
  /** Absent from a prototype. */
  body?: Statement[];
  /** The offset of the opening brace. */
  bodyStart?: number;
  /** The parts of its body that may run again. */
  loops?: Range[];
  /** The branches that run when a parameter is null. */
  complaints?: (Range & { name: string })[];
  /** Where a `goto` may arrive. */
  labels?: number[];
}

export type Statement = Expression | Variable | Routine | { kind: 'return'; value: Expression };

export interface Struct {
  name: string;
  bases: string[];
  fields: Variable[];
}

export interface Macro extends Range {
  name: string;
  /** Absent from an object-like macro. The variadic one is last. */
  parameters?: string[];
  isVariadic: boolean;
  body: Statement[];
  /** The body is the items of an initialiser list. */
  isRows?: boolean;
  /** The parameters that are stringised or pasted, or all of them if the body did not parse. */
  pinned: string[];
  /** The last parameter is a whole list of arguments in parentheses, as in `#define WARN(list) warn list`. */
  takesList?: boolean;
  /** The parameters that the body does not mention. */
  unused: string[];
}

export interface Include extends Range {
  /** With its quotes or angle brackets. */
  header: string;
}

/** Which header gives a file its markers. */
export type Flavour = 'generated' | 'glib' | 'own' | 'wx';

export interface Outline {
  isCpp: boolean;
  statements: Statement[];
  structs: Struct[];
  aliases: [string, Type][];
  macros: Macro[];
  includes: Include[];
  /** The start of the line before which a new `#include` belongs. */
  includeAt: number;
  /** From each `#if` to its `#endif`. */
  conditionals: Range[];
  /** The code that runs only when debugging or testing. */
  debugRanges: Range[];
  /** Every literal with letters that is not for the compiler, in order, also where the parser left it out. */
  literals: Literal[];
  /** Where code with calls or literals in it did not parse. */
  unread: number[];
  /** The comments that speak to gettextify, each with the end of the construct that follows it. */
  ignores: (Range & { reach: number })[];
  /** Set by `link`. */
  flavour?: Flavour;
  markers?: { translate: string; defer: string };
  isLibrary?: boolean;
  /** Set by `link`: some text of this file reaches a display. */
  showsText?: boolean;
}

/** How an edit is spelled. A part that is a range stands for that piece of the source. */
export type Part = string | Range | { marker: 'translate' | 'plural'; arguments: Part[][] };

export interface Form {
  /** The replacement of a sentence or a plural. */
  parts?: Part[];
  /** What goes round the marker, so that the expression keeps its type. */
  around?: [string, string];
  /** The length of a suffix, which the marker leaves out. */
  suffixLength?: number;
  /** Further insertions, for a call that has to change its form. */
  extras?: (Range & { text: string })[];
}

/**
 * `{ ...base, ...changes }`. In Node 20 each spread gives its result a shape of its own, which slows all code that
 * reads it.
 */
export function changed<Base extends object>(base: Base, changes: Partial<Base>): Base {
  return Object.assign({}, base, changes);
}

export type CFacts = FileFacts<Form, Outline>;
