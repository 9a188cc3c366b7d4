// Outlines declarations and statements as flat lists. A variable knows where its scope ends, so blocks are not kept.
import {
  changed,
  FUNCTION,
  type Expression,
  type Routine,
  type Statement,
  type Struct,
  type Type,
  type Variable,
} from '../outline.ts';
import { dropLiterals, readAll, readExpression } from './expressions.ts';
import { isInert } from './inert.ts';
import { childOf, type Node } from './parser.ts';
import type { Reading } from './reading.ts';
import {
  nameOfStruct,
  readDeclarator,
  readQualified,
  readSpecifiers,
  readTypeOf,
  UNKNOWN_TYPE,
  type Declared,
} from './types.ts';

const EXPRESSION = /_(expression|literal)$|^(identifier|initializer_list|concatenated_string)$/;
const DEBUG_TEST = /^\((?:[^!|="]*&&)?\s*[\w.>:()-]*(debug|trace)(?!.*\|\|)[^=<"]*$/is;
const NULL_TEST = /^\(\s*(?:!\s*(\w+)|(\w+)\s*==\s*(?:NULL|nullptr))\s*(?:\)$|\|\|)/;
const LOOP = /^(for|while|do)_statement$/;
const OPENS_SCOPE = /^(compound|for|if|while|switch)_statement$|^catch_clause$/;

export interface Scope {
  until: number;
  /** The class or namespace. */
  owner?: string;
  /** The class whose body this is. */
  struct?: Struct;
  isInFunction?: boolean;
  /** An unnamed namespace. */
  isPrivate?: boolean;
}

export function readStatements(
  nodes: readonly Node[],
  outermost: Scope,
  reading: Reading,
  output: Statement[] = [],
): Statement[] {
  const pending: [Node, Scope, number | undefined][] = [];
  const descend = (children: readonly Node[], scope: Scope, blockEnd?: number): void => {
    for (let index = children.length - 1; index >= 0; index--) pending.push([children[index], scope, blockEnd]);
  };
  descend(nodes, outermost, outermost.until);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, scope, blockEnd] = next;
    const { start, end, children } = node;
    switch (node.type) {
      case 'function_definition':
      case 'declaration':
      case 'field_declaration':
      case 'type_definition':
      case 'parameter_declaration':
        readDeclaration(node, scope, reading, output);
        break;
      case 'struct_specifier':
      case 'class_specifier':
      case 'union_specifier':
        readStruct(node, reading, output);
        break;
      case 'enum_specifier':
        reading.aliases.push([nameOfStruct(node, reading), { name: 'enum' }]);
        break;
      case 'alias_declaration':
        reading.aliases.push([reading.textOf(children[0]), readTypeOf(children[children.length - 1], reading)]);
        break;
      case 'namespace_definition': {
        const name = childOf(node, 'name');
        descend(
          childOf(node, 'body')?.children ?? [],
          name
            ? changed(scope, { owner: reading.textOf(name.children.at(-1) ?? name) })
            : changed(scope, { isPrivate: true }),
        );
        break;
      }
      case 'linkage_specification':
        dropLiterals(children[0], reading);
        descend(children.slice(1), scope);
        break;
      case 'static_assert_declaration':
      case 'attribute_declaration':
      case 'template_parameter_list':
      case 'friend_declaration':
        if (children[0]?.type === 'function_definition') descend(children, changed(scope, { struct: undefined }));
        else dropLiterals(node, reading);
        break;
      case 'expression_statement':
      case 'return_statement':
      case 'throw_statement': {
        if (children.length === 0) break;
        const value: Expression =
          children.length === 1
            ? readExpression(children[0], reading)
            : { kind: 'broken', start, end, parts: readAll(children, reading) };
        if (value.kind === 'assignment' || value.kind === 'call') value.until = blockEnd;
        if (node.type === 'return_statement') output.push({ kind: 'return', value });
        else if (node.type === 'throw_statement')
          output.push({ kind: 'unary', start, end, operator: 'throw', operand: value });
        else keep(value, scope, output);
        break;
      }
      case 'for_range_loop': {
        const { name, type, bindings } = readDeclarator(
          childOf(node, 'declarator'),
          readSpecifiers(node, reading),
          reading,
        );
        const range = readExpression(childOf(node, 'right') ?? node, reading);
        output.push({ kind: 'variable', name, type, start, until: end, range, bindings });
        reading.loops.push({ start: range.end, end });
        descend(children.slice(-1), scope);
        break;
      }
      case 'switch_statement': {
        const operand = readExpression(children[0].children.at(-1) ?? children[0], reading);
        const letters = (children.at(-1)?.children ?? [])
          .filter((branch) => branch.type === 'case_statement' && branch.children[0]?.type === 'char_literal')
          .map((branch) => readExpression(branch.children[0], reading));
        output.push({ kind: 'chain', start, end: operand.end, operator: 'switch', operands: [operand, ...letters] });
        descend(children.slice(1), scope);
        break;
      }
      case 'ERROR':
        reading.unread.push(node);
        for (const child of children)
          if (EXPRESSION.test(child.type))
            output.push({
              kind: 'broken',
              start: child.start,
              end: child.end,
              parts: [readExpression(child, reading)],
            });
        descend(
          children.filter((child) => !EXPRESSION.test(child.type)),
          scope,
        );
        break;
      case 'compound_statement':
        // Outside a function, it is the body of one that a macro declares.
        if (!scope.isInFunction) {
          output.push(readLambda(node, reading));
          break;
        }
        // A block that follows a macro, as in `FOR_EACH(item) { … }`, may be the body of a loop.
        if (blockEnd !== undefined) reading.loops.push({ start, end });
        descend(children, changed(scope, { until: end }), end);
        break;
      case 'case_statement':
        descend(children, scope, end);
        break;
      case 'labeled_statement':
        reading.labels.push(start);
        descend(children, scope);
        break;
      default:
        if (LOOP.test(node.type)) reading.loops.push({ start: childOf(node, 'initializer')?.end ?? start, end });
        if (node.type === 'if_statement' && children.length > 1) noteBranch(node, reading);
        if (node.type === 'identifier' || node.type === 'number_literal') break;
        if (EXPRESSION.test(node.type)) keep(readExpression(node, reading), scope, output);
        else descend(children, OPENS_SCOPE.test(node.type) ? changed(scope, { until: end }) : scope);
    }
  }
  return output;
}

function noteBranch({ start, children: [test, { end }] }: Node, reading: Reading): void {
  const code = reading.textOf(test);
  if (DEBUG_TEST.test(code)) reading.debugRanges.push({ start, end });
  const [, negated, compared] = NULL_TEST.exec(code) ?? [];
  if (negated ?? compared) reading.complaints.push({ start: test.end, end, name: negated ?? compared });
}

/** Leaves out what cannot touch a text. The body of a macro stays whole, as it may be the macro's value. */
function keep(expression: Expression, scope: Scope, output: Statement[]): void {
  if (scope.until === Infinity || expression.kind === 'name' || !isInert(expression)) output.push(expression);
}

function readStruct(node: Node, reading: Reading, output: Statement[]): Struct | undefined {
  const body = childOf(node, 'body');
  if (!body || node.type === 'enum_specifier') return undefined;
  const bases =
    node.children
      .find(({ type }) => type === 'base_class_clause')
      ?.children.filter(({ type }) => type !== 'access_specifier') ?? [];
  const struct: Struct = {
    name: nameOfStruct(node, reading),
    bases: bases.map((base) => readQualified(base, reading).name),
    fields: [],
  };
  reading.structs.push(struct);
  reading.enter(node);
  readStatements(body.children, { until: body.end, owner: struct.name, struct }, reading, output);
  reading.leave();
  return struct;
}

function readDeclaration(node: Node, scope: Scope, reading: Reading, output: Statement[]): void {
  const specifier = childOf(node, 'type');
  const struct = specifier && readStruct(specifier, reading, output);
  const base = readSpecifiers(node, reading);
  const keywords = node.children
    .filter(({ type }) => type === 'storage_class_specifier' || type === 'type_qualifier')
    .map((child) => reading.textOf(child));
  const storage =
    (['static', 'extern', 'constexpr'] as const).find((word) => keywords.includes(word)) ??
    (scope.isPrivate ? 'static' : undefined);
  if (struct?.name.includes(' ') && !childOf(node, 'declarator')) scope.struct?.fields.push(...struct.fields);
  node.children.forEach((child, index) => {
    if (child.field !== 'declarator') return;
    const declared = readDeclarator(child, base, reading);
    const { name, type, bindings, signature } = declared;
    if (node.type === 'type_definition') return void reading.aliases.push([name, type]);
    const asConstruction =
      signature && scope.isInFunction && reading.isCpp && node.type === 'declaration'
        ? readVexingParse(signature, base, reading)
        : undefined;
    if (signature && !asConstruction) {
      const routine = readRoutine(node, declared, reading);
      return void output.push(
        changed(routine, {
          owner: declared.scope ?? scope.owner,
          isStatic: storage === 'static' && !scope.struct,
          isConstexpr: keywords.includes('constexpr') || keywords.includes('consteval'),
        }),
      );
    }
    const following = node.children[index + 1];
    const given =
      declared.value ?? (following?.field === 'default_value' || following?.field === 'value' ? following : undefined);
    const variable: Variable = {
      kind: 'variable',
      name,
      type: asConstruction ? base : type,
      start: child.start,
      until: scope.until,
      owner: declared.scope ?? scope.owner,
      storage,
      bindings,
    };
    variable.value = asConstruction ?? (given && readInitialiser(given, type, reading));
    // What the parser skipped may be the brackets of an array, or a `static`.
    if (variable.value && [node, child].some(({ children }) => children.some((part) => part.type === 'ERROR'))) {
      variable.value = {
        kind: 'broken',
        start: variable.value.start,
        end: variable.value.end,
        parts: [variable.value],
      };
    }
    scope.struct?.fields.push(variable);
    if (!scope.struct || variable.value) output.push(variable);
  });
  // A definition whose declarator did not parse still has a body.
  if (node.type === 'function_definition' && output.at(-1)?.kind !== 'routine') output.push(readLambda(node, reading));
}

function readInitialiser(node: Node, type: Type, reading: Reading): Expression {
  if (node.type !== 'argument_list') return readExpression(node, reading);
  return { kind: 'construction', start: node.start, end: node.end, type, arguments: readAll(node.children, reading) };
}

/** Inside a function, `Label label(text);` makes an object, though it parses as a prototype. */
function readVexingParse(signature: Node, type: Type, reading: Reading): Expression | undefined {
  const parameters = childOf(signature, 'parameters')?.children ?? [];
  if (
    parameters.length === 0 ||
    parameters.some((parameter) => childOf(parameter, 'declarator')?.type === 'identifier')
  )
    return undefined;
  const operands = parameters.map((parameter): Expression => {
    const { start, end } = parameter;
    const [, scope, name, index] = /^(?:(\w+)::)?(\w+)\s*(\[[^\]]*\])?$/.exec(reading.textOf(parameter)) ?? [];
    if (!name) return { kind: 'other', start, end, parts: [] };
    const object: Expression = { kind: 'name', start, end: end - (index?.length ?? 0), name, scope };
    return index ? { kind: 'index', start, end, object, index: { kind: 'other', start, end, parts: [] } } : object;
  });
  return { kind: 'construction', start: signature.start, end: signature.end, type, arguments: operands };
}

export function readLambda(node: Node, reading: Reading): Routine {
  return readRoutine(node, { name: '', type: UNKNOWN_TYPE, signature: childOf(node, 'declarator') }, reading);
}

function readRoutine(node: Node, { name, type, signature }: Declared, reading: Reading): Routine {
  const list = signature && childOf(signature, 'parameters');
  const trailing = signature?.children.find((child) => child.type === 'trailing_return_type')?.children[0];
  const routine: Routine = {
    kind: 'routine',
    name,
    start: node.start,
    end: node.end,
    returns: trailing ? readTypeOf(trailing, reading) : (type.name === FUNCTION && type.of?.[0]) || UNKNOWN_TYPE,
    parameters: (list?.children ?? []).flatMap((parameter) => readParameter(parameter, node.end, reading)),
    isVariadic: list !== undefined && reading.textOf(list).includes('...'),
  };
  const body =
    node.type === 'compound_statement'
      ? node
      : (childOf(node, 'body') ?? node.children.find((child) => child.type === 'try_statement'));
  if (!body) return routine;
  reading.enter(node);
  const initialisers = node.children.find((child) => child.type === 'field_initializer_list')?.children ?? [];
  const [loopCount, labelCount, complaintCount] = [
    reading.loops.length,
    reading.labels.length,
    reading.complaints.length,
  ];
  routine.body = readStatements(
    body.children,
    { until: body.end, isInFunction: true },
    reading,
    initialisers.map((field) => readFieldInitialiser(field, reading)),
  );
  reading.leave();
  if (reading.loops.length > loopCount) routine.loops = reading.loops.splice(loopCount);
  if (reading.labels.length > labelCount) routine.labels = reading.labels.splice(labelCount);
  const complaints = reading.complaints
    .splice(complaintCount)
    .filter((complaint) => routine.parameters.some((parameter) => parameter.name === complaint.name));
  if (complaints.length > 0) routine.complaints = complaints;
  routine.bodyStart = reading.movedBraces.get(body.start) ?? (childOf(body, 'body') ?? body).start;
  if (reading.movedBraces.has(body.start))
    adoptOldParameters(routine, list?.children.map((parameter) => reading.textOf(parameter)) ?? []);
  return routine;
}

function readParameter(node: Node, until: number, reading: Reading): Variable[] {
  if (!node.type.endsWith('parameter_declaration') || reading.textOf(node) === 'void') return [];
  const { name, type } = readDeclarator(childOf(node, 'declarator'), readSpecifiers(node, reading), reading);
  const fallback = childOf(node, 'default_value');
  return [
    { kind: 'variable', name, type, start: node.start, until, value: fallback && readExpression(fallback, reading) },
  ];
}

function readFieldInitialiser({ start, end, children }: Node, reading: Reading): Expression {
  if (children.length < 2) return { kind: 'other', start, end, parts: [] };
  const target: Expression = { kind: 'name', start, end: children[0].end, ...readQualified(children[0], reading) };
  const given = children[children.length - 1];
  return {
    kind: 'assignment',
    start,
    end,
    operator: ':',
    target,
    value: readInitialiser(given, UNKNOWN_TYPE, reading),
  };
}

/** The declarations between a K&R head and its brace were parsed as the start of the body. */
function adoptOldParameters(routine: Routine, names: string[]): void {
  const declared = (routine.body ?? []).filter(
    (statement): statement is Variable =>
      statement.kind === 'variable' && statement.start < (routine.bodyStart as number),
  );
  routine.body = routine.body?.filter((statement) => !declared.includes(statement as Variable));
  routine.parameters = names.map(
    (name) =>
      declared.find((variable) => variable.name === name) ?? {
        kind: 'variable',
        name,
        type: { name: 'int' },
        start: routine.start,
        until: routine.end,
      },
  );
}
