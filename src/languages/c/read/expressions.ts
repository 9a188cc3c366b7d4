// Outlines expressions.
import { POINTER, type Expression } from '../outline.ts';
import { childOf, type Node } from './parser.ts';
import type { Reading } from './reading.ts';
import { readLambda } from './statements.ts';
import { readQualified, readSpecifier, readTypeOf } from './types.ts';

export function readExpression(node: Node, reading: Reading): Expression {
  reading.enter(node);
  const expression =
    node.type !== 'initializer_list' && node.children.some(isError)
      ? { kind: 'broken' as const, start: node.start, end: node.end, parts: readAll(node.children, reading) }
      : readSound(node, reading);
  reading.leave();
  if (expression.kind === 'broken') reading.unread.push(expression);
  return expression;
}

function isError(node: Node): boolean {
  return (
    node.type === 'ERROR' ||
    (node.type === 'argument_list' && node.children.some((argument) => argument.type === 'ERROR'))
  );
}

export function readAll(nodes: readonly Node[], reading: Reading): Expression[] {
  return nodes.map((node) => readExpression(node, reading));
}

function readSound(node: Node, reading: Reading): Expression {
  const { start, end, children } = node;
  const read = (child: Node | undefined): Expression =>
    child ? readExpression(child, reading) : { kind: 'other', start, end: start, parts: [] };
  switch (node.type) {
    case 'identifier':
    case 'this':
    case 'null':
    case 'true':
    case 'false':
      return { kind: 'name', start, end, name: reading.nameOf(node) };
    case 'qualified_identifier':
    case 'template_function':
      return { kind: 'name', start, end, ...readQualified(node, reading) };
    case 'string_literal':
      return takeLiteral(node, reading);
    case 'number_literal':
      return { kind: 'number', start, end, value: Number(reading.textOf(node).replace(/'|[uUlL]+$/g, '')) };
    case 'char_literal': {
      const spelling = reading.nameOf({ start: start + 1, end: end - 1 });
      return { kind: 'character', start, end, isLetter: /^[A-Za-z]$/.test(spelling), spelling };
    }
    case 'field_expression':
      if (reading.argumentLists.has(children[1]?.start))
        return {
          kind: 'call',
          start,
          end,
          callee: read(children[0]),
          arguments: [read({ ...children[1], type: 'identifier' })],
        };
      return {
        kind: 'member',
        start,
        end,
        object: read(children[0]),
        name: readQualified(children[children.length - 1], reading).name,
      };
    case 'subscript_expression': {
      const index = children[1]?.type === 'subscript_argument_list' ? children[1].children[0] : children[1];
      return { kind: 'index', start, end, object: read(children[0]), index: read(index) };
    }
    case 'call_expression':
      return readCall(node, reading);
    case 'new_expression':
    case 'compound_literal_expression':
      return readConstruction(node, reading);
    case 'binary_expression':
      return readChain(node, reading);
    case 'comma_expression': {
      const operands: Node[] = [];
      let last = node;
      for (; last.type === 'comma_expression' && last.children.length === 2; last = last.children[1])
        operands.push(last.children[0]);
      return {
        kind: 'chain',
        start,
        end,
        operator: ',',
        operands: readAll(last === node ? children : [...operands, last], reading),
      };
    }
    case 'assignment_expression':
      return {
        kind: 'assignment',
        start,
        end,
        operator: node.token ?? '=',
        target: read(children[0]),
        value: read(children[1]),
      };
    case 'conditional_expression':
      return {
        kind: 'choice',
        start,
        end,
        test: read(children[0]),
        yes: read(childOf(node, 'consequence')),
        no: read(childOf(node, 'alternative')),
      };
    case 'parenthesized_expression':
      return { kind: 'unary', start, end, operator: '(', operand: read(children[0]) };
    case 'pointer_expression':
    case 'unary_expression':
    case 'update_expression':
    case 'sizeof_expression':
    case 'delete_expression':
      return { kind: 'unary', start, end, operator: node.token ?? '', operand: read(children[0]) };
    case 'cast_expression':
      return { kind: 'cast', start, end, type: readTypeOf(children[0], reading), value: read(children[1]) };
    case 'initializer_list':
      return { kind: 'list', start, end, items: readAll(children, reading) };
    case 'initializer_pair': {
      const fields = children
        .filter(({ type }) => type.startsWith('field_'))
        .map((field) => reading.textOf(field.children[0] ?? field));
      return { kind: 'designated', start, end, fields, value: read(children.at(-1)) };
    }
    case 'lambda_expression':
    case 'compound_statement':
      return { kind: 'lambda', start, end, routine: readLambda(node, reading) };
    case 'parameter_pack_expansion':
      return read(children[0]);
    case 'fold_expression':
      return {
        kind: 'chain',
        start,
        end,
        operator: /<</.test(reading.textOf(node)) ? '<<' : ',',
        operands: readAll(children, reading),
      };
    case 'ERROR':
    case 'concatenated_string':
      return { kind: 'broken', start, end, parts: readAll(children, reading) };
    case 'gnu_asm_expression':
      dropLiterals(node, reading);
      return { kind: 'other', start, end, parts: [] };
    default:
      return { kind: 'other', start, end, parts: readAll(children, reading) };
  }
}

function takeLiteral({ start, end }: Node, reading: Reading): Expression {
  return reading.literals.get(start) ?? { kind: 'other', start, end, parts: [] };
}

/** For the literals that only the compiler reads. */
export function dropLiterals(node: Node, reading: Reading): void {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === 'string_literal') reading.literals.delete(next.start);
    for (const child of next.children) pending.push(child);
  }
}

function readCall({ start, end, children }: Node, reading: Reading): Expression {
  const callee = readExpression(children[0], reading);
  const operands = readAll(children[1]?.children ?? [], reading);
  if (
    callee.kind === 'name' &&
    callee.name.endsWith('_cast') &&
    callee.typeArguments?.length &&
    operands.length === 1
  ) {
    return { kind: 'cast', start, end, type: callee.typeArguments[0], value: operands[0] };
  }
  return { kind: 'call', start, end, callee, arguments: operands, until: undefined };
}

function readConstruction(node: Node, reading: Reading): Expression {
  const { start, end } = node;
  const named = childOf(node, 'type') ?? node;
  const type = named.type === 'type_descriptor' ? readTypeOf(named, reading) : readSpecifier(named, reading);
  const given = childOf(node, 'arguments') ?? childOf(node, 'value');
  if (childOf(node, 'declarator'))
    return {
      kind: 'cast',
      start,
      end,
      type: { name: POINTER, of: [type] },
      value: { kind: 'other', start, end, parts: [] },
    };
  const operands = given?.type === 'initializer_list' ? [given] : (given?.children ?? []);
  return {
    kind: 'construction',
    start,
    end,
    type,
    arguments: readAll(operands, reading),
    isNew: node.type === 'new_expression',
  };
}

/** Walks down the left side in a loop, so that a chain of any length costs no stack. */
function readChain(node: Node, reading: Reading): Expression {
  const operator = node.token ?? '';
  const operands: Node[] = [];
  let left = node;
  for (
    ;
    left.type === 'binary_expression' && left.token === operator && left.children.length === 2;
    left = left.children[0]
  )
    operands.push(left.children[1]);
  return {
    kind: 'chain',
    start: node.start,
    end: node.end,
    operator,
    operands: readAll(left === node ? node.children : [left, ...operands.reverse()], reading),
  };
}
