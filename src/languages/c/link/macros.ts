// Expands the project's macros where they are used, so that each use is judged by itself.
import type { Hazard } from '../../../flow/facts.ts';
import type { Call, Expression, Macro, Name, Statement } from '../outline.ts';
import { amend, either, hold, NOTHING, withoutParentheses, type Context, type Value } from './context.ts';
import { fromCharacter } from './hazards/comparisons.ts';
import { CHAR } from './types.ts';
import { evaluate, handOver } from './expressions.ts';
import type { InFile } from './network.ts';
import { lowerStatements } from './statements.ts';
import { makeConstant } from './texts.ts';

const DEEPEST_EXPANSION = 8;
const MOST_EXPANSIONS = 2000;
/** A name with more definitions than this is an X-macro or differs on every platform. */
const MOST_DEFINITIONS = 12;

export function macrosFor(name: string, isCall: boolean, at: Context): readonly InFile<Macro>[] {
  const macros = at.linker.symbols.macrosNamed(name, at.file);
  if (macros.length === 0 || at.expansion?.names.includes(name)) return [];
  return macros.filter(({ parameters }) => (parameters !== undefined) === isCall).slice(0, MOST_DEFINITIONS);
}

/** The value of an argument, when the expression is a macro's parameter. */
export function givenValue(expression: Expression, at: Context): Value | undefined {
  const { expansion } = at;
  if (!expansion) return undefined;
  const given =
    expression.kind === 'name' && !expansion.values.has(expression)
      ? expansion.parameters.get(expression.name)
      : [expression];
  const values = given?.flatMap((argument) => expansion.values.get(argument) ?? []);
  if (!values || (values.length === 0 && given?.length !== 0)) return undefined;
  const value = either(values, undefined, at);
  if (at.held) hold(value, at.held);
  if (at.isConstant) makeConstant(value, at);
  return value;
}

/**
 * The arguments of a call, with one stand-in for each argument in `__VA_ARGS__`. The real ones may be in another
 * file.
 */
export function spreadArguments(call: Call, { expansion }: Context): Expression[] {
  if (!expansion) return call.arguments;
  return call.arguments.flatMap((argument) => {
    const given = argument.kind === 'name' ? expansion.parameters.get(argument.name) : undefined;
    if (!given || given.length === 1) return [argument];
    return given.map((real) => {
      const standIn = { ...argument };
      expansion.values.set(standIn, expansion.values.get(real) as Value);
      return standIn;
    });
  });
}

/** `M((a, b))` passes a list of arguments on to a function. */
export function openLists(given: readonly Expression[]): Expression[] {
  return given.flatMap((argument) => {
    const inner = withoutParentheses(argument);
    return inner !== argument && inner.kind === 'chain' && inner.operator === ',' ? inner.operands : [inner];
  });
}

/** The context of a macro's body, given its arguments and their values. Undefined once expansion has gone too far. */
export function enterMacro(
  macro: InFile<Macro>,
  site: Expression,
  given: readonly Expression[],
  values: readonly Value[],
  at: Context,
): Context | undefined {
  const names = [...(at.expansion?.names ?? []), macro.name];
  const budget = at.expansion?.budget ?? { left: MOST_EXPANSIONS };
  if (names.length > DEEPEST_EXPANSION || budget.left-- <= 0) {
    for (const value of values) hold(value, inMacro(macro, 'expands too far to be followed'));
    return undefined;
  }
  const parameters = new Map<string, Expression[]>();
  macro.parameters?.forEach((parameter, index, all) => {
    const end = macro.isVariadic && index === all.length - 1 ? given.length : index + 1;
    parameters.set(parameter, given.slice(index, end));
    if (macro.pinned.includes(parameter))
      for (const value of values.slice(index, end)) hold(value, inMacro(macro, 'may need a literal here'));
  });
  at.linker.expanded.add(macro.body);
  const expansion = {
    macro,
    parameters,
    names,
    budget,
    site: at.expansion?.site ?? site.start,
    values: new Map(given.map((argument, index) => [argument, values[index]])),
  };
  return amend(at, { facts: macro.facts, expansion, scope: { variables: new Map(), outer: at.scope } });
}

function inMacro({ facts, start, name }: InFile<Macro>, fault: string): Hazard {
  return { file: facts.file, start, name, reason: `is given to the macro ${name}, which ${fault}` };
}

export function isExpression(statement: Statement | undefined): statement is Expression {
  return (
    statement !== undefined &&
    statement.kind !== 'variable' &&
    statement.kind !== 'routine' &&
    statement.kind !== 'return'
  );
}

function bodyValue({ body, isRows }: Macro, inside: Context | undefined): Value {
  if (!inside) return NOTHING;
  if (isRows)
    return either(
      body.filter(isExpression).map((row) => handOver(row, undefined, inside)),
      undefined,
      inside,
    );
  if (body.length === 1 && isExpression(body[0])) return givenValue(body[0], inside) ?? evaluate(body[0], inside);
  lowerStatements(body, inside);
  return NOTHING;
}

export function expandCall(
  macros: readonly InFile<Macro>[],
  call: Call,
  given: readonly Expression[],
  values: readonly Value[],
  at: Context,
): Value {
  const results = macros.map((macro) => bodyValue(macro, enterMacro(macro, call, given, values, at)));
  return fromCharacter(results, CHAR) ?? either(results, results.find(({ type }) => type)?.type, at);
}

export function expandName(macros: readonly InFile<Macro>[], name: Name, at: Context): Value {
  const results = macros.map((macro) => {
    const [first] = macro.body;
    if (first === undefined || first.kind === 'number') return NOTHING;
    const inside = enterMacro(macro, name, [], [], at);
    // A #define of a literal may be used wherever a literal can, in files that are not read too.
    const isLiteral = first.kind === 'literal' || (first.kind === 'unary' && first.operand.kind === 'literal');
    return bodyValue(
      macro,
      inside && isLiteral && !macro.isRows
        ? amend(inside, { isConstant: true, name: macro.name, table: undefined, routine: undefined, clue: undefined })
        : inside,
    );
  });
  return either(results, results.find(({ type }) => type)?.type, at);
}

/** The value of an integer constant, as far as numbers, macros and simple arithmetic give it. */
export function constantOf(expression: Expression | undefined, at: Context, depth = 0): number | undefined {
  if (!expression || depth > DEEPEST_EXPANSION) return undefined;
  if (expression.kind === 'cast') return constantOf(expression.value, at, depth + 1);
  if (expression.kind === 'number') return Number.isNaN(expression.value) ? undefined : expression.value;
  if (expression.kind === 'name') {
    const given = at.expansion?.parameters.get(expression.name);
    if (given)
      return given.length === 1 ? constantOf(given[0], amend(at, { expansion: undefined }), depth + 1) : undefined;
    const [body] = at.linker.symbols.macrosNamed(expression.name, at.file)[0]?.body ?? [];
    if (isExpression(body)) return constantOf(body, at, depth + 1);
    return at.linker.constants.get(expression.name);
  }
  if (expression.kind === 'unary' && '(-'.includes(expression.operator)) {
    const value = constantOf(expression.operand, at, depth + 1);
    return value !== undefined && expression.operator === '-' ? -value : value;
  }
  if (expression.kind !== 'chain' || !'+-*'.includes(expression.operator)) return undefined;
  const values = expression.operands.map((operand) => constantOf(operand, at, depth + 1));
  if (values.includes(undefined)) return undefined;
  return (values as number[]).reduce((a, b) => ({ '+': a + b, '-': a - b })[expression.operator] ?? a * b);
}
