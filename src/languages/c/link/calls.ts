// Decides what a call is: a marker, a macro, a function of the project, one of a library, or something unseen.
import { NOWHERE } from '../../../flow/facts.ts';
import type { Callable } from '../../../libraries/c/index.ts';
import { isDebugName, isLogName } from '../../../judge/names.ts';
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
import {
  amend,
  copy,
  derive,
  newPlace,
  NOTHING,
  originOf,
  targetsOf,
  use,
  variableOf,
  type Context,
  type Value,
} from './context.ts';
import { mayCompare } from './hazards/comparers.ts';
import { handCharacters } from './hazards/comparisons.ts';
import { isKnown, libraryCall, logCall } from './library-calls.ts';
import { overwritten } from './locals.ts';
import { unseenCall } from './unseen.ts';
import { evaluate, findSlot } from './expressions.ts';
import { mayBeCalled } from './indirect.ts';
import { initialise } from './initialisers.ts';
import { expandCall, macrosFor, openLists, spreadArguments } from './macros.ts';
import type { InFile } from './network.ts';
import { calleeOf } from './statements.ts';
import type { Callee } from './summaries.ts';
import type { Declared } from './symbols.ts';
import { isForDebugging, markerValue } from './texts.ts';
import { toolkitCall, toolkitMethod } from './toolkits/index.ts';
import { hasKeys, isDeduced, isSameType, isText, kindOf } from './types.ts';
import { allocated, limitCopy, noteCapacity } from './hazards/rooms.ts';

/** A method of an unknown class is not guessed at when more classes than this have one of its name. */
const MOST_NAMESAKES = 4;
const CHECKSUM = /hash$|crc\d*$|checksum$/i;
const FREES = /free|release|dealloc/i;
const INTERNS =
  /str_?dup$|intern(_?str(ing)?)?$|^(add|alloc|save|copy|share|dup)_?str(ing)?$|^str(ing)?_?(save|alloc|clone)$/i;
/** A function with such a name fills its buffer from the start. */
const REPLACES = /printf$|cpy$/;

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
  if (variable && !variable.callee && (mayBeCalled(variable) || (!variable.type && variable.place !== NOWHERE)))
    return unseenCall(site, undefined, at, variable);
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
  const isDropped = macros.every(dropsArguments);
  const inside = isDropped ? amend(at, { clue: 'debugging' }) : at;
  const values = argumentValues({ ...site, given }, { format, fewest: macros[0].parameters?.length }, inside);
  values.forEach((value, index) => {
    const role = roleOfArgument(configured, index) ?? (isDropped || isLogName(site.name) ? 'log' : undefined);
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
  if (mayBeCalled(field)) return unseenCall(site, undefined, at, field);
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
    const slot = { name: at.name ?? '', type, place: layout && !layout.box ? NOWHERE : newPlace(at) };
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
  const [first] = parameters;
  if (FREES.test(site.name) && first?.type?.of?.[0].name === 'void') {
    at.linker.network.freed.push(...values.map(({ place }) => place));
    return NOTHING;
  }
  // A pool of strings gives back the one that it is given, and not any other that it holds.
  const returns = symbols.resolve(routine.returns);
  if (INTERNS.test(site.name) && values.length === 1 && isText(first?.type) && kindOf(returns) === 'chars')
    return { ...derive(values, returns, at), isFinal: true };
  // Arithmetic on characters is not followed, so only the name tells of a hash.
  const role = isLogName(site.name) ? 'log' : CHECKSUM.test(site.name) && routine.name !== routine.owner && 'data';
  const { network } = at.linker;
  values.forEach((value, index) => {
    if (!role || value.place === NOWHERE) return;
    use(value, role, `${site.name}()`, site.given[index], at);
    const parameter = callees[0].parameters[index]?.place ?? callees[0].rest;
    if (role === 'log') network.namedLogs.push([network.uses[network.uses.length - 1], parameter]);
  });
  const types = fitting.map((candidate) => symbols.resolve(candidate.routine.returns));
  const type = types.every((other) => isSameType(other, types[0])) ? types[0] : undefined;
  const result = invoke(callees, site, values, type, at);
  const character = handCharacters(site, values, type, at);
  return allocated(site, at) ?? (result.place === NOWHERE ? character : undefined) ?? result;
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
  const isWritten = (value: Value, index: number): boolean =>
    !value.texts?.length && callees.some(({ outputs }) => outputs[index]);
  const buffers = values.map((value, index) => {
    noteCapacity(value, at);
    const replaces = index === 0 && REPLACES.test(site.name) && isWritten(value, index) && !site.isLate;
    return replaces ? overwritten(value, site.given[index], site.where, at) : value;
  });
  for (const callee of callees) {
    callee.isCalled = true;
    if (at.isConstant && !at.routine && at.facts.detail.isCpp) at.linker.early.add(callee);
    const outputs = buffers.map((buffer, index) => {
      const exit = callee.outputs[index];
      const targets = exit && isWritten(buffer, index) ? targetsOf(buffer) : [];
      if (!exit || targets.length === 0) return NOWHERE;
      const text = newPlace(at);
      for (const target of targets) network.connect(text, target);
      if (kindOf(buffer.type) === 'chars')
        limitCopy({ text, buffer, where: site.given[index], writer: `${site.name}()`, how: exit }, at);
      return text;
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
      arguments: values.map((value) => originOf(value, at)),
      outputs,
      result,
      isForDebugging: isForDebugging(site.where, at),
      site: mayCompare(callee)
        ? {
            facts: at.facts,
            name: `${site.name}()`,
            start: site.where.start,
            variables: site.given.map((argument) => (argument.kind === 'literal' ? '' : variableOf(argument, at))),
          }
        : undefined,
    });
  }
  for (const buffer of buffers)
    if (buffer.slot?.since === site.where.start) buffer.slot.callCount = at.callee.calls.length;
  return { place: result, type };
}
