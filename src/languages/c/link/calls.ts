// Decides what a call is: a marker, a macro, a function of the project, one of a library, or something unseen.
import { NOWHERE, type Role } from '../../../flow/facts.ts';
import type { Callable } from '../../../libraries/c/index.ts';
import { isBuilderName, isDebugName, isLogName, roleOfName } from '../../../judge/names/c.ts';
import { roleOfArgument } from '../../../libraries/knowledge.ts';
import {
  changed,
  type Call,
  type Expression,
  type Index,
  type Macro,
  type Member,
  type Name,
  type Type,
} from '../outline.ts';
import { argumentValues, type Site } from './arguments.ts';
import { containerCall, isStandardException, standardCall, standardObject } from './containers.ts';
import { amend, copy, derive, newPlace, NOTHING, pin, targetsOf, use, type Context, type Value } from './context.ts';
import { compareValue, discard, evaluate, findSlot } from './expressions.ts';
import { callThrough, isFunctionPointer } from './indirect.ts';
import { initialise } from './initialisers.ts';
import { expandCall, macrosFor, openLists, spreadArguments } from './macros.ts';
import type { InFile } from './network.ts';
import { calleeOf } from './statements.ts';
import { openedStream } from './streams.ts';
import type { Callee } from './summaries.ts';
import type { Declared } from './symbols.ts';
import { isForDebugging, markerValue } from './texts.ts';
import { toolkitCall, toolkitMethod } from './toolkits/index.ts';
import { CHARS, hasKeys, isDeduced, isSameType, isText, kindOf, STRING } from './types.ts';
import { limitLength, limitOutput, write } from './writers.ts';

/** A method of an unknown class is not guessed at when more classes than this have one of its name. */
const MOST_NAMESAKES = 4;
/** What some builds leave out is mostly for debugging. */
const SOMETIMES_DROPPED_BIAS = -1;
/** What a library takes as text accepts a `const char *` as well as a string. */
const ANY_TEXT: Type = STRING;

export function callValue(call: Call, at: Context): Value {
  const { callee } = call;
  const given = spreadArguments(call, at);
  if (callee.kind === 'member') return methodValue(callee, { name: callee.name, given, where: call }, at);
  const named = callee.kind === 'name' ? realName(callee, at) : undefined;
  if (!named) {
    return unseenCall({ name: 'a function pointer', given, where: call }, undefined, at, evaluate(callee, at));
  }
  const { symbols, libraries, markers } = at.linker;
  const { name, scope } = named;
  const marker = markers.get(name);
  if (marker) return markerValue(call, name, marker, at);
  const site: Site = { name: scope ? `${scope}::${name}` : name, given, where: call };
  const known = libraries.ofCall(site.name);
  const macros = scope ? [] : macrosFor(name, true, at);
  if (known.configured.length > 0 && macros.length === 0)
    return libraryCall(site, { ...known, roles: known.configured, writer: undefined }, at);
  if (isDebugName(name) && known.configured.length === 0) return logCall(site, at);
  if (macros.length > 0 && !known.writer && known.builds.length === 0) return macroCall(macros, site, call, known, at);

  const variable = scope ? undefined : findSlot(named, at);
  if (isFunctionPointer(variable) && !variable.callee) return unseenCall(site, undefined, at, variable);
  const lambda = variable?.callee;
  if (lambda) return invoke([lambda], site, argumentValues(site, { parameters: lambda.parameters }, at), undefined, at);
  const standard = toolkitCall(site, at) ?? standardCall(named, site, at);
  if (standard) return standard;
  const type = symbols.resolve({ name, scope, of: named.typeArguments, file: at.file });
  const isType = symbols.layoutOf(type)?.file !== undefined || kindOf(type) !== 'other' || isStandardException(name);
  if (at.facts.detail.isCpp && isType && symbols.functions(name, undefined, at.file).length === 0)
    return construct(type, given, call, at);
  const methods = !scope && at.owner && symbols.isClass(at.owner) ? symbols.methods(at.owner, name, at.file) : [];
  const declared = methods.length > 0 ? methods : symbols.functions(name, scope, at.file);
  // A project's own strlcpy or xstrdup is taken for the usual one.
  const isStandard =
    methods.length === 0 &&
    (known.builds.length > 0 || (known.writer !== undefined && known.writer.descriptor === undefined));
  if (!isStandard && declared.some(({ routine }) => routine.body)) return projectCall(declared, site, at);
  if (methods.length === 0 && isKnown(known)) return libraryCall(site, known, at);
  const inherited = at.owner && !scope ? libraries.ofCall(`?.${name}`) : undefined;
  return inherited && isKnown(inherited) ? libraryCall(site, inherited, at) : unseenCall(site, declared[0], at);
}

function macroCall(
  macros: readonly InFile<Macro>[],
  site: Site,
  call: Call,
  { configured }: Callable,
  at: Context,
): Value {
  const given = macros.some(({ takesList }) => takesList) ? openLists(site.given) : site.given;
  const format = macros[0].isVariadic
    ? given.findIndex((argument) => argument.kind === 'literal' && argument.value.includes('%'))
    : undefined;
  const droppedBias = macros.every(dropsArguments) ? -Infinity : SOMETIMES_DROPPED_BIAS;
  const inside = macros.some(dropsArguments) ? amend(at, { bias: at.bias + droppedBias }) : at;
  const values = argumentValues({ ...site, given }, { format, fewest: macros[0].parameters?.length }, inside);
  values.forEach((value, index) => {
    const role = roleOfArgument(configured, index) ?? (isLogName(site.name) ? 'log' : undefined);
    if (role) use(value, role, `${site.name}()`, given[index], at);
  });
  return expandCall(macros, call, given, values, at);
}

function dropsArguments({ parameters = [], unused }: Macro): boolean {
  return unused.length === parameters.length;
}

/** Sees through `#define say printf`, and through a macro's parameter that names a function. */
function realName(name: Name, at: Context): Name | undefined {
  const [given] = at.expansion?.parameters.get(name.name) ?? [];
  if (given) return given.kind === 'name' ? given : undefined;
  if (at.linker.markers.has(name.name) || isDebugName(name.name)) return name;
  const [body] = macrosFor(name.name, false, at)[0]?.body ?? [];
  return body?.kind === 'name' && !isKnown(at.linker.libraries.ofCall(name.name))
    ? { ...body, start: name.start }
    : name;
}

function isKnown({ configured, roles, builds, ignores, frees, writer, properties }: Callable): boolean {
  return (
    configured.length + roles.length + builds.length + ignores.length + frees.length > 0 ||
    writer !== undefined ||
    properties !== undefined
  );
}

function methodValue(member: Member, site: Site, at: Context): Value {
  const { symbols, libraries } = at.linker;
  const object = evaluate(member.object, at);
  const receiver = symbols.receiverOf(object.type);
  const layout = symbols.layoutOf(receiver);
  const known = libraries.ofCall(`${receiver?.name.replace(/\W/g, '_') ?? '?'}.${member.name}`);
  const onVariable =
    member.object.kind === 'name' ? libraries.ofCall(`${member.object.name}.${member.name}`).configured : [];
  const configured = [...known.configured, ...onVariable];
  if (configured.length > 0) return libraryCall(site, { ...known, roles: configured }, at);
  if (isDebugName(member.name)) return logCall(site, at);
  const field = layout && symbols.fieldOf(layout, member.name);
  if (isFunctionPointer(field)) return unseenCall(site, undefined, at, field);
  const declared = layout || isDeduced(receiver) ? symbols.methods(layout?.name, member.name, at.file) : [];
  if (layout && declared.some(({ routine }) => routine.body)) return projectCall(declared, site, at);
  const typed = changed(object, { type: receiver });
  const standard = toolkitMethod(typed, site, at) ?? containerCall(typed, member, site, at);
  if (standard) return standard;
  const isGuessable =
    declared.some(({ routine }) => routine.body) && new Set(declared.map(({ owner }) => owner)).size <= MOST_NAMESAKES;
  if (isGuessable) return projectCall(declared, site, at);
  if (isKnown(known)) return libraryCall(site, known, at);
  const isLogger = member.object.kind === 'name' && isLogName(member.object.name);
  return isLogger ? logCall(site, at) : unseenCall(site, declared[0], at);
}

/** `T(…)`, `new T(…)`, `T x(…)` or `T{…}`. */
export function construct(type: Type, given: readonly Expression[], where: Expression, at: Context): Value {
  const { symbols, libraries } = at.linker;
  const site: Site = {
    name: type.scope && type.scope !== 'std' ? `${type.scope}::${type.name}` : type.name,
    given,
    where,
  };
  const layout = symbols.layoutOf(type);
  const constructors = layout ? symbols.methods(layout.name, layout.name, at.file) : [];
  const known = libraries.ofCall(site.name);
  const isList = given.length === 1 && given[0].kind === 'list';
  if (isList && (layout || kindOf(type) !== 'other')) {
    const slot = { name: at.name ?? '', type, place: layout ? NOWHERE : newPlace(at) };
    initialise(slot, given[0], at);
    return { place: slot.place, type };
  }
  if (given[0]?.kind === 'list' && isList) site.given = given[0].items;
  if (known.configured.length > 0) return { ...libraryCall(site, { ...known, roles: known.configured }, at), type };
  if (constructors.some(({ routine }) => routine.body)) return { ...projectCall(constructors, site, at), type };
  const standard = standardObject(type, site, at);
  if (standard) return standard;
  return { ...(isKnown(known) ? libraryCall(site, known, at) : unseenCall(site, constructors[0], at)), type };
}

/** The conversion of a string to a class of the project. */
export function constructFromValue(type: Type, value: Value, where: Expression, at: Context): void {
  const constructors = at.linker.symbols
    .methods(type.name, type.name, at.file)
    .filter(({ routine }) => routine.body && routine.parameters.length > 0);
  const callees = constructors
    .map(({ routine }) => calleeOf(routine, at.linker))
    .filter(({ parameters }) => isText(parameters[0].type));
  if (callees.length === 0) use(value, 'unknown', type.name, where, at);
  else invoke(callees, { name: type.name, given: [where], where }, [value], undefined, at);
}

/** `stream << object`, for a class with an operator of its own. */
export function insertObject(stream: Value, object: Value, where: Expression, at: Context): void {
  const { symbols } = at.linker;
  const layout = symbols.layoutOf(object.type);
  if (!layout) return;
  const line = symbols.lineOf(layout.name);
  const operators = ['operator<<', 'operator <<']
    .flatMap((name) => symbols.functions(name, undefined, at.file))
    .filter(
      ({ routine: { body, parameters } }) =>
        body && parameters.length === 2 && line.has(symbols.resolve(parameters[1].type).name),
    );
  if (operators.length > 0)
    invoke(
      operators.map(({ routine }) => calleeOf(routine, at.linker)),
      { name: 'operator<<', given: [where, where], where },
      [stream, object],
      undefined,
      at,
    );
}

/** `object[index]`, for a class whose operator gives a text that cannot be assigned to. */
export function subscriptCall(object: Value, where: Index, at: Context): Value | undefined {
  const { symbols } = at.linker;
  const layout = symbols.layoutOf(object.type);
  const operators = layout
    ? symbols.methods(layout.name, 'operator[]', at.file).filter(({ routine }) => routine.body)
    : [];
  const givesText = operators
    .map(({ routine }) => symbols.resolve(routine.returns))
    .every((type) => isText(type) && (type.isConst || !type.isReference));
  return operators.length > 0 && givesText
    ? projectCall(operators, { name: 'operator[]', given: [where.index], where }, at)
    : undefined;
}

function projectCall(declared: readonly Declared[], site: Site, at: Context): Value {
  const { symbols } = at.linker;
  const count = site.given.length;
  const defined = declared.filter(({ routine }) => routine.body);
  const exact = defined.filter(
    ({ routine }) =>
      routine.parameters.length === count || (routine.isVariadic && routine.parameters.length <= count + 1),
  );
  const roomy = defined.filter(({ routine }) => routine.parameters.length > count);
  const fitting = [exact, roomy, defined].find((candidates) => candidates.length > 0) as Declared[];
  const callees = fitting.map(({ routine }) => calleeOf(routine, at.linker));
  const [{ routine }] = fitting;
  const parameters = callees[0].parameters.map((parameter, index) =>
    callees.every((other) => isSameType(other.parameters[index]?.type, parameter.type))
      ? parameter
      : changed(parameter, { type: undefined }),
  );
  const isPrintf = routine.isVariadic && kindOf(parameters.at(-1)?.type) === 'chars';
  const values = argumentValues(site, { parameters, format: isPrintf ? parameters.length - 1 : undefined }, at);
  // Arithmetic on characters is not followed, so only the name tells of a hash.
  const role = isLogName(site.name) ? 'log' : /hash$|crc\d*$|checksum/i.test(site.name) && 'data';
  if (role) values.forEach((value, index) => use(value, role, `${site.name}()`, site.given[index], at));
  const types = fitting.map((candidate) => symbols.resolve(candidate.routine.returns));
  return invoke(callees, site, values, types.every((type) => isSameType(type, types[0])) ? types[0] : undefined, at);
}

export function invoke(
  callees: readonly Callee[],
  site: Site,
  values: readonly Value[],
  type: Type | undefined,
  at: Context,
): Value {
  const { network, symbols } = at.linker;
  const result = symbols.mayHoldText(type) ? newPlace(at) : NOWHERE;
  for (const callee of callees) {
    callee.isCalled = true;
    const outputs = values.map((value, index) => {
      const targets = callee.outputs[index] && !value.texts?.length ? targetsOf(value) : [];
      if (targets.length === 0) return NOWHERE;
      const written = newPlace(at);
      for (const target of targets) network.connect(written, target);
      limitOutput(written, value, `${site.name}()`, at);
      return written;
    });
    values.forEach((value, index) => {
      const parameter = callee.parameters[index];
      if (!parameter) return;
      if (value.place === NOWHERE) copy(value, parameter.place, at);
      if (hasKeys(value.type)) network.connect(network.keysOf(value.place), network.keysOf(parameter.place));
      if (value.texts?.length && site.given[index] !== site.where && symbols.layoutOf(parameter.type))
        constructFromValue(parameter.type as Type, value, site.given[index], at);
    });
    if (hasKeys(type)) network.connect(network.keysOf(callee.result.inside), network.keysOf(result));
    at.callee.calls.push({
      callee,
      arguments: values.map(({ place }) => place),
      outputs,
      result,
      isForDebugging: isForDebugging(site.where, at),
    });
  }
  return { place: result, type };
}

function logCall(site: Site, at: Context): Value {
  const inside = amend(at, { bias: -Infinity });
  for (const argument of site.given) discard(argument, inside);
  return { place: NOWHERE, type: { name: 'log stream' } };
}

function libraryCall(site: Site, known: Callable, at: Context): Value {
  const { given } = site;
  const name = `${site.name}()`;
  if (known.roles.length > 0 && known.roles.every(({ role }) => role === 'log')) return logCall(site, at);
  const takesStrings = site.name.includes('::') || site.where.kind !== 'call' || site.where.callee.kind === 'member';
  const values = argumentValues(site, { format: known.format, type: takesStrings ? ANY_TEXT : undefined }, at);
  if (known.format !== undefined || known.writer) {
    values.forEach(({ characterOf = NOWHERE }, index) =>
      use({ place: characterOf }, 'data', `${name}, which takes one byte of it`, given[index], at),
    );
  }
  if (known.writer) return write(known.writer, site, values, at);
  values.forEach((value, index) => {
    const key = given[index - 1];
    const isProperty =
      known.properties !== undefined &&
      index > known.properties &&
      (index - known.properties) % 2 === 1 &&
      key.kind === 'literal';
    const role: Role | undefined = isProperty ? roleOfProperty(key.value) : roleOfArgument(known.roles, index);
    if (roleOfArgument(known.frees, index)) at.linker.network.freed.push(value.place);
    else if (roleOfArgument(known.builds, index) || roleOfArgument(known.ignores, index)) return;
    else if (role === 'compared') compareValue(value, name, given[index], at);
    else use(value, role ?? 'data', name, given[index], at);
  });
  if (known.ignores.length > 0) for (const value of values) for (const text of value.texts ?? []) text.bias = -Infinity;
  if (/^(std::)?strlen$/.test(site.name)) return { place: NOWHERE, lengthOf: values[0] };
  if (/^(std::)?memset$/.test(site.name) && values.length === 3) limitLength(values[2], values[0], at);
  if (known.builds.length === 0) return openedStream(site, at) ?? NOTHING;
  return {
    ...derive(
      values.filter((_value, index) => roleOfArgument(known.builds, index)),
      /::/.test(site.name) ? undefined : CHARS,
      at,
    ),
    isFinal: true,
  };
}

function roleOfProperty(property: string): Role {
  return roleOfName(property) === 'named-display' || /^(website-label|translator-credits)$/.test(property)
    ? 'display'
    : 'data';
}

function looksLikeMacro({ name, where }: Site, at: Context): boolean {
  const standsAlone = !at.routine && !at.name;
  return (
    where.kind === 'call' &&
    where.callee.kind === 'name' &&
    (/^[A-Z_][A-Z\d_]*$|^(wx[TS]|QStringLiteral)$/.test(name) || standsAlone)
  );
}

/** Only names are left to go by: the parameter's, if there is a prototype, and the function's. */
function unseenCall(called: Site, prototype: Declared | undefined, at: Context, pointer?: Value): Value {
  const mayBeMacro = !prototype && !pointer && looksLikeMacro(called, at);
  const site = mayBeMacro ? { ...called, given: openLists(called.given) } : called;
  const { symbols, network } = at.linker;
  const parameters = prototype?.routine.parameters.map(({ name, type }) => ({ name, type: symbols.resolve(type) }));
  const values = argumentValues(site, { parameters }, at);
  const bare = site.name.replace(/^.*::/, '');
  const type = prototype && symbols.resolve(prototype.routine.returns);
  // An argument in parentheses cannot be joined to a literal.
  const bareValues = mayBeMacro ? values.filter((_value, index) => called.given.includes(site.given[index])) : [];
  for (const value of bareValues)
    pin(value, `${site.name} may be a macro that needs a literal, and its definition was not read`);
  const ofName = roleOfName(bare) === 'unknown' ? roleOfName(site.name) : roleOfName(bare);
  // Bytes and their count go to a file or a socket.
  const ofFunction = /^write$/i.test(bare) && values[1]?.lengthOf ? 'data' : ofName;
  const isBuilder = isBuilderName(bare);
  values.forEach((value, index) => {
    const ofParameter = roleOfName(parameters?.[index]?.name ?? '');
    const role = ofFunction === 'log' || ofParameter === 'unknown' ? ofFunction : ofParameter;
    if (value.place === NOWHERE || (isBuilder && role === 'unknown' && !/printf/.test(bare))) return;
    use(value, isBuilder && role === 'unknown' ? 'named-display' : role, `${site.name}()`, site.given[index], at);
    if (role !== 'unknown') return;
    const key = `${bare} ${index}`;
    if (!network.unseen.has(key)) network.unseen.set(key, []);
    network.unseen.get(key)?.push(network.uses[network.uses.length - 1]);
  });
  const returned = isFunctionPointer(pointer) ? callThrough(pointer, site, values, at) : NOTHING;
  if (returned !== NOTHING) return returned;
  if (isLogName(site.name)) return { place: NOWHERE, type: { name: 'log stream' } };
  return isBuilder
    ? { ...derive(values, type, at), isFinal: true }
    : (openedStream(site, at) ?? { place: NOWHERE, type });
}
