// Follows values through declarations, functions and returns.
import { NOWHERE } from '../../../flow/facts.ts';
import {
  changed,
  ARRAY,
  POINTER,
  type Expression,
  type Routine,
  type Statement,
  type Type,
  type Variable,
} from '../outline.ts';
import { pointInto } from './assignments.ts';
import { construct } from './calls.ts';
import { amend, copy, type Context, type Linker, type Value } from './context.ts';
import { discard, evaluate, findSlot, handOver } from './expressions.ts';
import { initialise, receivingType, store } from './initialisers.ts';
import { mayBeCalled } from './indirect.ts';
import { addLocal } from './locals.ts';
import { constantOf } from './macros.ts';
import { GLOBAL } from './network.ts';
import { withSentencesJoined } from './text/statement-sentences.ts';
import { declareStream } from './streams.ts';
import { newExit, type Callee } from './summaries.ts';
import type { Slot } from './symbols.ts';
import { elementOf, isDeduced, isText, kindOf } from './types.ts';

export function calleeOf(routine: Routine, linker: Linker): Callee {
  let callee = linker.callees.get(routine);
  if (callee) return callee;
  const { network, symbols } = linker;
  const id = linker.callees.size + 1;
  const parameters = routine.parameters.map((parameter): Slot =>
    changed(symbols.slotFor(parameter, id, decayed(symbols.resolve(parameter.type))), { isParameter: true }),
  );
  const outputs = parameters.map((parameter) => {
    if (parameter.place === NOWHERE || !(isWritable(parameter.type) || pointsToBox(parameter.type, linker)))
      return undefined;
    const exit = newExit(network, id);
    parameter.aliases = [exit.inside];
    return exit;
  });
  callee = {
    id,
    file: undefined,
    parameters,
    outputs,
    rest: routine.isVariadic ? network.add(id) : NOWHERE,
    result: newExit(network, id),
    calls: [],
    isCalled: false,
    returnsFunction: mayBeCalled({ place: 0, type: symbols.resolve(routine.returns) }),
  };
  linker.callees.set(routine, callee);
  return callee;
}

function decayed(type: Type): Type {
  return type.name === ARRAY ? { name: POINTER, of: type.of } : type;
}

function pointsToBox(type: Type | undefined, { symbols }: Linker): boolean {
  return type?.name === POINTER && !type.of?.[0].isConst && symbols.isBox(type.of?.[0]);
}

function isWritable(type: Type | undefined): boolean {
  if (type?.name !== POINTER) return Boolean(type?.isReference && !type.isConst);
  return !type.of?.[0].isConst && (!['other', 'function'].includes(kindOf(type.of?.[0])) || type.isReference === true);
}

export function lowerStatements(statements: readonly Statement[], at: Context): void {
  for (const statement of withSentencesJoined(statements, at)) {
    if (statement.kind === 'variable') (at.expansion ? declareForCaller : declare)(statement, at);
    else if (statement.kind === 'routine') lowerRoutine(statement, amend(at, { owner: statement.owner }));
    else if (statement.kind === 'return') lowerReturn(statement.value, at);
    // Outside a function, a call can only be of a macro that declares something.
    else discard(statement, at.routine || at.expansion ? at : amend(at, { isConstant: true }));
  }
}

function lowerReturn(expression: Expression, at: Context): void {
  const type = at.routine && at.linker.symbols.resolve(at.routine.returns);
  initialise(
    { name: at.routine?.name ?? '', place: at.callee.result.inside, type },
    expression,
    amend(at, { name: at.routine?.name }),
  );
}

export function lowerRoutine(routine: Routine, at: Context): Callee | undefined {
  const { symbols } = at.linker;
  routine.parameters.forEach(({ value, name, type }, index) => {
    if (!value) return;
    const fallback = handOver(value, symbols.resolve(type), amend(at, { name }));
    const overloads =
      at.owner && symbols.isClass(at.owner)
        ? symbols.methods(at.owner, routine.name, at.file)
        : symbols.functions(routine.name, at.owner, at.file);
    for (const { routine: other } of overloads) {
      if (other.body && other.parameters.length === routine.parameters.length)
        copy(fallback, calleeOf(other, at.linker).parameters[index].place, at);
    }
  });
  if (!routine.body) return undefined;
  const callee = calleeOf(routine, at.linker);
  callee.file = at.facts.file;
  const variables = new Map(callee.parameters.map((parameter) => [parameter.name, [parameter]]));
  lowerStatements(
    routine.body,
    amend(at, {
      routine,
      callee,
      scope: { variables, outer: at.scope },
      isConstant: routine.isConstexpr,
      table: undefined,
      name: undefined,
    }),
  );
  return callee;
}

/** A variable that a macro declares under a name that it is given belongs to the code that uses the macro. */
function declareForCaller(variable: Variable, at: Context): void {
  const [given] = at.expansion?.parameters.get(variable.name) ?? [];
  declare(variable, at);
  const slot = at.scope.variables.get(variable.name)?.at(-1);
  if (given?.kind === 'name' && slot && at.scope.outer)
    addLocal(changed(slot, { name: given.name, until: at.routine?.end }), amend(at, { scope: at.scope.outer }));
}

function declare(variable: Variable, at: Context): void {
  const { symbols, constants } = at.linker;
  const { name, value, range, storage } = variable;
  const isLocal = at.routine !== undefined || at.expansion !== undefined;
  const declared = symbols.resolve(variable.type);
  const number = declared.isConst ? constantOf(value, at) : undefined;
  if (number !== undefined) constants.set(name, Math.min(number, constants.get(name) ?? Infinity));
  if (isLocal && storage === 'extern' && symbols.global(name, undefined, at.file, undefined)) return;

  const outside = isLocal ? at : amend(at, { owner: variable.owner });
  const isMember =
    !isLocal && variable.owner !== undefined && symbols.isClass(variable.owner) && Number.isFinite(variable.until);
  const isConstant = at.isConstant || storage === 'static' || storage === 'constexpr' || (!isLocal && !isMember);
  const inside = amend(outside, { name, isConstant });
  const create = (type: Type | undefined): Slot => {
    const existing = isLocal
      ? undefined
      : findSlot({ kind: 'name', name, scope: variable.owner, start: variable.start, end: variable.start }, outside);
    if (existing && isDeduced(existing.type)) existing.type = type;
    return (
      existing ??
      addLocal(symbols.slotFor(variable, storage === 'static' || !isLocal ? GLOBAL : at.callee.id, type), at)
    );
  };

  if (range) {
    const whole = evaluate(range, inside);
    const element: Value = { place: whole.place, type: elementOf(whole.type) };
    if (variable.bindings) bind(variable, element, at);
    else {
      const slot = create(isDeduced(declared) ? element.type : declared);
      copy(element, slot.place, at);
      if (isText(whole.type)) slot.string = whole;
    }
  } else if (value && (variable.bindings || (isDeduced(declared) && declared.name !== ARRAY))) {
    const initial = handOver(value, receivingType(declared, at), inside);
    if (variable.bindings) return bind(variable, initial, at);
    const slot = create(
      initial.type && { ...decayed(initial.type), isReference: declared.isReference, isConst: declared.isConst },
    );
    slot.callee = initial.callee;
    store(slot, initial, value, inside);
    pointInto(slot, initial);
  } else {
    const slot = create(declared);
    declareStream(slot, value, at);
    if (value?.kind === 'list' && value.items.some(({ kind }) => kind === 'character'))
      copy({ place: NOWHERE, isFilled: !spellsWord(value.items) }, slot.place, at);
    if (value) initialise(slot, value, inside);
    else if (!isLocal && storage !== 'extern' && at.facts.detail.isCpp && symbols.layoutOf(declared))
      construct(declared, [], { kind: 'other', start: variable.start, end: variable.start, parts: [] }, inside);
    else if (storage !== 'extern' && (isConstant || kindOf(declared) !== 'chars'))
      at.linker.network.blanks.push(slot.place);
  }
}

function spellsWord(items: readonly Expression[]): boolean {
  return items.filter((item) => item.kind === 'character' && item.isLetter).length > 1;
}

/** `auto [key, value] = …` */
function bind({ bindings = [], until }: Variable, whole: Value, at: Context): void {
  const { symbols, network } = at.linker;
  const fields = symbols.layoutOf(whole.type)?.fields;
  bindings.forEach((name, index) => {
    const place = index === 0 && whole.type?.name === 'pair' ? network.keysOf(whole.place) : whole.place;
    addLocal({ place, type: whole.type?.of?.[index], ...fields?.[index], name, until }, at);
  });
}
