// Evaluates the arguments of a call, and keeps a text together with any length that is passed beside it.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, type Expression, type Type } from '../outline.ts';
import { anyOf } from '../../../base/regexps.ts';
import {
  amend,
  dropSpots,
  NOTHING,
  hazardAt,
  hold,
  sourceOf,
  use,
  variableOf,
  withoutParentheses,
  type Context,
  type Value,
} from './context.ts';
import { handOver } from './expressions.ts';
import { initialise } from './initialisers.ts';
import { constantOf } from './macros.ts';
import { splitCall } from './text/split-literals.ts';
import { cutAt } from './hazards/rooms.ts';
import { composeFormat, directivesOf, formatAmong } from './text/sentences.ts';
import { isText, kindOf } from './types.ts';
import { noteArguments } from './channels.ts';

export interface Site {
  /** The callee, as the source spells it. */
  name: string;
  given: readonly Expression[];
  where: Expression;
  /** A call through a pointer, which is linked after all code is read. */
  isLate?: boolean;
}

export interface Signature {
  parameters?: readonly { name: string; type: Type | undefined }[];
  /** The type of every parameter. */
  type?: Type;
  /** The index of a printf format. */
  format?: number;
  /** How many arguments have to remain. */
  fewest?: number;
}

const LENGTH_NAME = /^(\w*_)?(len|length|size|n|nbytes|count)$|[a-z](Len|Length|Size)$|len$/;
const LENGTH_OF_ARGUMENT = /(?:strn?len|sizeof)\s*\(((?:[^()]|\([^()]*\)){1,300})\)/;
const LENGTH_OF_OBJECT = /\.(?:size|length)\s*\((?<=((?:[\w.[\]]|->){1,80})\.\w+\s*\()/;
const LENGTH_OF_FORMAT = /snprintf\s*\(\s*(?:NULL|nullptr|0)\s*,\s*0\s*,\s*(\w+|"(?:\\.|[^"\\])*")/;
const LENGTHS = anyOf([LENGTH_OF_ARGUMENT, LENGTH_OF_OBJECT, LENGTH_OF_FORMAT], 'g');
const BEFORE_OPTION = /(^|[\s'"`([])--(no-)?$|[\s'"`([]-$/;
const measuredByRoutine = new WeakMap<object, Set<string>>();

export function argumentValues(site: Site, signature: Signature, at: Context): Value[] {
  const { given } = site;
  const { parameters, format = formatAmong(site, at) } = signature;
  const split = splitCall(site, at);
  const sentence = split ?? (format >= 0 ? composeFormat(given, format, signature.fewest ?? 0, at) : undefined);
  const values = given.map((argument, index) => {
    if (sentence?.covers.has(index)) return split || index === format ? sentence.value : NOTHING;
    const parameter = parameters?.[index];
    if (argument.kind === 'list' && parameter?.type) return listValue(argument, parameter.type, at);
    const mayHoldLiteral = argument.kind !== 'name' && argument.kind !== 'number';
    const name = parameter?.name || undefined;
    return handOver(
      argument,
      parameter?.type ?? signature.type,
      mayHoldLiteral && name !== at.name ? amend(at, { name }) : at,
    );
  });
  noteArguments(site, signature, values, at);
  // A lone word that is kept out of the format is one that must not be translated: a keyword, or the name of a call.
  values.forEach(({ texts = [] }, index) => {
    const isKeptOut =
      texts.length === 1 &&
      ((format >= 0 && index > format) || site.name === 'perror') &&
      isWrittenOut(given[index], at);
    for (const text of texts) if (isKeptOut && /^\s*([a-z]+|[A-Z]+)\s*$/.test(text.message)) text.clue ??= 'part';
  });
  const template = values[format]?.literal;
  if (template) guardSlots(template, values.slice(format + 1), given.slice(format + 1), site, at);
  if (format < 0) values.forEach((value, index) => guardLength(value, index, site, signature, at));
  return values;
}

/** What a format does to its strings, beyond showing them. */
function guardSlots(format: string, values: Value[], given: Expression[], { name }: Site, at: Context): void {
  if (!/%[-\d*]*\.|-%/.test(format)) return;
  let offset = 0;
  directivesOf(format).forEach((directive, slot) => {
    const [value, argument] = [values[slot], given[slot]];
    if (!value || directive === '*') return;
    offset = format.indexOf(directive, offset) + 1;
    guardOptionName(format.slice(0, offset - 1), value, argument, at);
    const [, precision] = /\.(\d+|\*)s$/.exec(directive) ?? [];
    const bytes = precision === '*' ? constantOf(given[slot - 1], at) : Number(precision);
    if (bytes === undefined) hold(value, hazardAt(argument, name, `is cut to a length by ${directive}`, at));
    else if (precision) cutAt(value, bytes, argument, at);
  });
}

/** What is shown after `--` is the name of an option, which the user has to type. */
export function guardOptionName(before: string | undefined, value: Value, where: Expression, at: Context): void {
  if (!before || value.place === NOWHERE || !BEFORE_OPTION.test(before)) return;
  const [{ facts }, { place }, name] = [at, value, 'the name of an option'];
  const variable = variableOf(where, at);
  at.linker.network.dangers.push({ facts, place, start: where.start, name, variable, about: { kind: 'option' } });
}

/** A literal, or a macro's parameter that stands for one. */
function isWrittenOut(argument: Expression, at: Context): boolean {
  const inner = withoutParentheses(argument);
  return (
    inner.kind === 'literal' ||
    (inner.kind === 'name' && at.expansion?.parameters.get(inner.name)?.[0]?.kind === 'literal')
  );
}

function listValue(list: Expression, type: Type, at: Context): Value {
  const slot = at.linker.symbols.slotFor(
    { kind: 'variable', name: '', type, start: list.start, until: list.end },
    at.callee.id,
    changed(type, { isReference: false }),
  );
  initialise(slot, list, at);
  return { place: slot.place, type };
}

function guardLength(value: Value, index: number, { given, name }: Site, { parameters }: Signature, at: Context): void {
  if (value.place === NOWHERE || given.length < 2 || !isText(value.type)) return;
  const argument = withoutParentheses(given[index]);
  const next = given[index + 1];
  const count = constantOf(next, at);
  const isLength =
    LENGTH_NAME.test(parameters?.[index + 1]?.name ?? '') && kindOf(parameters?.[index + 1].type) === 'integer';
  if (argument.kind === 'literal') {
    const bytes = Buffer.byteLength(argument.value);
    const isCounted =
      count !== undefined &&
      count > 0 &&
      (isLength || (!parameters?.[index + 1]?.name && (count === bytes || count === bytes + 1)));
    if (isCounted || (next && isMeasured(argument, at)))
      hold(value, hazardAt(argument, name, `has a length that is counted by hand for ${name}()`, at));
  } else if (
    count === undefined ? isLength || isLengthOf(next, argument) || isMeasured(argument, at) : isLength && count > 0
  ) {
    dropSpots(value);
    if (count !== undefined) use(value, 'data', `${name}(), with a length that is counted by hand`, argument, at);
  }
}

/** `slice.size` beside `slice.data`, or `length` beside `text`. */
function isLengthOf(next: Expression | undefined, text: Expression): boolean {
  const length = next?.kind === 'call' ? next.callee : next;
  return length?.kind === text.kind && 'name' in length && LENGTH_NAME.test(length.name.replace(/_$/, ''));
}

/** The function takes the length of this very expression somewhere. */
export function isMeasured(expression: Expression, at: Context): boolean {
  const scope = at.expansion?.macro ?? at.routine;
  if (!scope) return false;
  let measured = measuredByRoutine.get(scope);
  if (!measured) {
    const lengths = sourceOf(scope, at).matchAll(LENGTHS);
    measured = new Set([...lengths].map(([, argument, object, format]) => compact(argument ?? object ?? format)));
    measuredByRoutine.set(scope, measured);
  }
  return measured.has(compact(sourceOf(expression, at)));
}

function compact(code: string): string {
  return code.replace(/\s+|\.(c_str|data)\s*\(\s*\)/g, '');
}
