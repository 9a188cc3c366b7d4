// The strings, containers, exceptions and formatters of the C++ library.
import { NOWHERE } from '../../../flow/facts.ts';
import { changed, type Expression, type Member, type Name, type Type } from '../outline.ts';
import { oneOf } from '../../../base/regexps.ts';
import { argumentValues, type Site } from './arguments.ts';
import { construct } from './calls.ts';
import {
  amend,
  copy,
  derive,
  either,
  hazardAt,
  hold,
  newPlace,
  NOTHING,
  pin,
  sourceOf,
  targetsOf,
  use,
  type Context,
  type Value,
} from './context.ts';
import { compareBy, compareStrings, compareValue } from './hazards/comparisons.ts';
import { discard, evaluate, handOver } from './expressions.ts';
import { initialise } from './initialisers.ts';
import { constantOf } from './macros.ts';
import { cutAt } from './hazards/rooms.ts';
import { writeToStream } from './streams.ts';
import { CHAR, CHARS, elementOf, INTEGER, isDeduced, isText, kindOf, pointerTo, STRING } from './types.ts';

const SEARCHES = oneOf(String.raw`
  find rfind find_\w+ compare starts_with ends_with contains count erase remove lower_bound upper_bound equal_range
`);
const ADDITIONS = oneOf(`
  push_back push_front push emplace_back emplace_front emplace try_emplace insert insert_or_assign
  append assign replace fill
`);

/** A method of a string, a stream or a container; undefined if it is none that is known. */
export function containerCall(object: Value, { name }: Member, site: Site, at: Context): Value | undefined {
  const { network } = at.linker;
  const kind = kindOf(object.type);
  const { place, slot } = object;
  if (name === 'what' && site.given.length === 0) return { place: at.linker.exceptions, type: CHARS };
  if (name === 'c_str' || (name === 'data' && kind === 'string')) {
    return {
      place,
      slot,
      type: object.type?.name === 'wstring' ? undefined : CHARS,
      isFinal: object.isFinal || object.texts !== undefined,
    };
  }
  if (name === 'rdbuf') {
    for (const source of site.given) copy(evaluate(source, at), object.place, at);
    return { place, slot, type: object.type };
  }
  if (name === 'str' && site.given.length === 0) return { ...derive([object], STRING, at), isFinal: true };
  if (/^(size|length)$/.test(name) && site.given.length === 0)
    return { place: NOWHERE, type: INTEGER, lengthOf: kind === 'string' ? object : undefined };
  if (kind === 'other' && (object.place === NOWHERE || !isDeduced(object.type))) return undefined;
  if (/stream$/.test(kind) && name === 'put' && site.given.length === 1) {
    writeToStream(
      derive([evaluate(site.given[0], at).string ?? NOTHING], STRING, at),
      object,
      site.where,
      'put()',
      site.where,
      at,
    );
    return object;
  }
  if (/stream$/.test(kind)) return name === 'write' ? writeCounted(object, site, at) : undefined;

  if (ADDITIONS.test(name)) {
    add(object, name, site, at);
    return { place, slot, type: object.type };
  }
  const values = site.given.map((argument) => evaluate(argument, at));
  const isKeyed = kind === 'map' && name === 'at';
  if (SEARCHES.test(name) || isKeyed) {
    const searched = kind === 'map' ? { place: network.keysOf(place) } : object;
    values.forEach((value, index) => {
      const operands = [site.where, site.given[index]];
      if (!isText(value.type)) return;
      if (isText(object.type)) compareBy(site, [searched, value], operands, at);
      else compareStrings([searched, value], 'equal', `${name}()`, operands, at);
    });
  }
  if (isKeyed) return { place, slot, type: object.type?.of?.[1] };
  const size = name === 'resize' && isText(object.type) ? constantOf(site.given[0], at) : undefined;
  if (size) cutAt(object, size, site.where, at);
  if (name === 'substr' && site.given.some((argument) => (constantOf(argument, at) ?? 0) > 1))
    use(object, 'data', 'substr(), with an offset that is counted by hand', site.where, at);
  if (isText(object.type) && /^(front|back|at)$/.test(name)) {
    const position = name === 'front' ? 0 : constantOf(site.given[0], at);
    return {
      place: NOWHERE,
      type: CHAR,
      string: object,
      characterOf: position === undefined ? undefined : place,
      position,
    };
  }
  if (isText(object.type))
    return /^(substr|raw|uppercase|lowercase|arg)$/.test(name) ? derive([object, ...values], object.type, at) : NOTHING;
  if (/^(at|front|back|top|value|value_or)$/.test(name))
    return either(
      [{ place, slot, type: elementOf(object.type) }, ...(name === 'value_or' ? values : [])],
      elementOf(object.type),
      at,
    );
  return /begin$|end$|^(find|data|get|lower_bound|upper_bound)$/.test(name)
    ? { place, slot, type: pointerTo(elementOf(object.type)) }
    : NOTHING;
}

function writeCounted(stream: Value, { given, where }: Site, at: Context): Value {
  const [text = NOTHING] = given.map((argument) => evaluate(argument, at));
  hold(text, hazardAt(where, 'write', 'has a length that is counted by hand for write()', at));
  if (constantOf(given[1], at) !== undefined)
    use(text, 'data', 'write(), with a length that is counted by hand', where, at);
  writeToStream(text, stream, where, 'write()', where, at);
  return stream;
}

function add(container: Value, method: string, site: Site, at: Context): void {
  const kind = kindOf(container.type);
  const [place = NOWHERE, ...aliases] = targetsOf(container);
  const inside = amend(at, { name: container.slot?.name });
  if (isText(container.type)) {
    const whole = derive(argumentValues(site, { type: STRING }, inside), STRING, at);
    for (const target of [place, ...aliases]) copy(whole, target, at);
    return;
  }
  const element = {
    name: container.slot?.name ?? '',
    place: container.place,
    aliases,
    type: elementOf(container.type),
  };
  const isBuilt = /emplace|or_assign/.test(method) && element.type !== undefined && !isText(element.type);
  const { start, end } = site.where;
  const items: readonly Expression[] = isBuilt ? [{ kind: 'list', start, end, items: [...site.given] }] : site.given;
  for (const item of items) initialise(element, item, inside);
  if (kind === 'map')
    compareValue({ place: at.linker.network.keysOf(container.place) }, 'a key of a map', site.where, at);
  else if (/set$/.test(container.type?.name ?? '')) compareValue(container, 'a set', site.where, at);
}

/** The construction of a standard type; undefined if it is none. */
export function standardObject(type: Type, site: Site, at: Context): Value | undefined {
  const kind = kindOf(type);
  const { given } = site;
  if (
    isStandardException(type.name) ||
    (at.linker.symbols.isClass(type.name) && [...at.linker.symbols.lineOf(type.name)].some(isStandardException))
  ) {
    const isForDevelopers = type.name === 'logic_error';
    for (const value of argumentValues(site, { type: STRING }, isForDevelopers ? amend(at, { clue: 'error' }) : at))
      copy(derive([value], STRING, at), at.linker.exceptions, at);
    return { place: NOWHERE, type };
  }
  if (kind === 'other') return undefined;
  if (kind === 'pair')
    return construct(
      type,
      [{ kind: 'list', start: site.where.start, end: site.where.end, items: [...given] }],
      site.where,
      at,
    );
  if (kind === 'file-stream' || kind === 'string-stream') {
    for (const argument of given) use(evaluate(argument, at), 'data', type.name, argument, at);
    return { place: NOWHERE, type };
  }
  const values = argumentValues(
    site,
    { type: isText(type) && type.name !== 'string_view' && given.length === 1 ? STRING : undefined },
    at,
  );
  if (values.length === 1) return { ...values[0], type, slot: undefined, isFinal: true };
  if (!isText(type)) return { ...either(values, type, at), type };
  if ((constantOf(given[1], at) ?? 0) > 0)
    use(values[0], 'data', 'a string whose length is counted by hand', site.where, at);
  for (const value of values) hold(value, hazardAt(site.where, type.name, 'is cut to a length', at));
  return derive(values, type, at);
}

export function isStandardException(name: string): boolean {
  return /^((runtime|logic|domain|length|range|overflow|underflow|system)_error|invalid_argument|out_of_range)$/.test(
    name,
  );
}

/** A function that the compiler or the standard library gives a meaning; undefined if it is none. */
export function standardCall({ name, scope, typeArguments }: Name, site: Site, at: Context): Value | undefined {
  const { given } = site;
  if (/^(__builtin_)?va_(start|copy|arg)$/.test(name) && given.length > 0) {
    const list = evaluate(given[0], at);
    if (name.endsWith('arg')) return { place: list.place };
    copy(name.endsWith('start') ? { place: at.callee.rest } : evaluate(given[given.length - 1], at), list.place, at);
    return NOTHING;
  }
  if (/^(g_ascii_|c_)?to(lower|upper)$/.test(name) && given.length === 1)
    return changed(evaluate(given[0], at), { place: NOWHERE, slot: undefined });
  if (!at.facts.detail.isCpp || (!scope && at.linker.symbols.functions(name, undefined, at.file).length > 0))
    return undefined;
  if (/^(move|forward|c?ref|c?begin|c?end|as_const|manage|runtime|runtime_format)$/.test(name) && given.length === 1)
    return { ...evaluate(given[0], at), isFinal: true };
  if (/^make_(shared|unique|managed)$/.test(name) && typeArguments?.length) {
    const type = at.linker.symbols.resolve(typeArguments[0]);
    return { ...construct(type, given, site.where, at), type: pointerTo(type) };
  }
  if (name === 'make_pair' && given.length === 2) {
    const place = newPlace(at);
    const halves = given.map((half) => handOver(half, { name: 'auto' }, at));
    copy(halves[0], at.linker.network.keysOf(place), at);
    copy(halves[1], place, at);
    return { place, type: { name: 'pair', of: halves.map(({ type }) => type ?? { name: 'auto' }) } };
  }
  if (name === 'to_string' && scope === 'std') {
    for (const argument of given) discard(argument, at);
    return { place: NOWHERE, type: STRING };
  }
  if (name === 'make_format_args')
    return derive(
      given.map((argument) => evaluate(argument, at)),
      undefined,
      at,
    );
  if (scope !== 'std' && scope !== 'fmt') return undefined;
  if (name === 'get' && given.length === 1) return { place: evaluate(given[0], at).place };
  return /^v?(format|print|println)$/.test(name) ? formatCall(name, scope, site, at) : undefined;
}

/** These formatters check a literal at compile time, so a translated one has to be handed to them in another way. */
function formatCall(name: string, scope: string, { given, where }: Site, at: Context): Value {
  const isPrinted = name.includes('print');
  const mayHaveStream =
    isPrinted && given.length > 1 && given[0].kind !== 'literal' && !/runtime/.test(sourceOf(given[0], at));
  const stream = mayHaveStream ? evaluate(given[0], at) : undefined;
  const [format, ...rest] = given.slice(stream ? 1 : 0);
  if (!format) return NOTHING;
  const isChecked = !name.startsWith('v');
  const text = isChecked ? evaluate(format, at) : handOver(format, undefined, at);
  const needsVariables = isChecked && scope === 'std';
  const values = rest.map((argument) => (needsVariables ? evaluate(argument, at) : handOver(argument, STRING, at)));
  if (isChecked && !text.isFinal) {
    const [own] = format.kind === 'literal' ? (text.texts ?? []) : [];
    const canChange =
      name === 'format' &&
      where.kind === 'call' &&
      rest.every(({ kind }) => kind === 'name' || kind === 'index' || kind === 'member');
    if (own && scope === 'fmt') own.form.around = ['fmt::runtime(', ')'];
    else if (own && canChange && !at.expansion) {
      const close = {
        start: where.end - 1,
        end: where.end - 1,
        text: rest.length > 0 ? ')' : ', std::make_format_args()',
      };
      const open =
        rest.length > 0 ? [{ start: rest[0].start, end: rest[0].start, text: 'std::make_format_args(' }] : [];
      own.form.extras = [{ start: where.callee.start, end: where.callee.end, text: 'std::vformat' }, ...open, close];
    } else {
      pin(text, `${scope}::${name}() needs a constant expression; use std::vformat()`);
      if (!own) use(text, 'data', `${scope}::${name}(), which needs a constant expression`, format, at);
    }
  }
  if (!isPrinted) return { ...derive([text, ...values], STRING, at), isFinal: true };
  for (const value of [text, ...values]) {
    if (stream) writeToStream(value, stream, given[0], `${scope}::${name}()`, where, at);
    else use(value, 'display', `${scope}::${name}()`, where, at);
  }
  return NOTHING;
}
