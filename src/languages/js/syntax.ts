// Small questions about syntax trees.
import type * as t from '@babel/types';
import type { Range } from '../../base/location.ts';

export function rangeOf(node: Pick<t.Node, 'start' | 'end'>): Range {
  return { start: node.start as number, end: node.end as number };
}

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type CallNode = t.CallExpression | t.OptionalCallExpression | t.NewExpression;
export type FunctionNode = t.FunctionExpression | t.ArrowFunctionExpression;

export function isMember(node: t.Node): node is Member {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

export function isCall(node: t.Node | undefined): node is t.CallExpression | t.OptionalCallExpression {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isFunction(node: t.Node | undefined): node is FunctionNode {
  return node?.type === 'FunctionExpression' || node?.type === 'ArrowFunctionExpression';
}

/** The expression inside any casts. */
export function withoutTypes(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

/** The value of a string literal, of a template with no holes, or of a sum of those. */
export function constantOf(node: t.Node | null | undefined): string | undefined {
  let tail = '';
  let head = node;
  while (head?.type === 'BinaryExpression' && head.operator === '+') {
    const right = constantOf(head.right);
    if (right === undefined) return undefined;
    tail = right + tail;
    head = head.left;
  }
  if (head?.type === 'StringLiteral') return head.value + tail;
  return head?.type === 'TemplateLiteral' && head.expressions.length === 0
    ? (head.quasis[0].value.cooked ?? '') + tail
    : undefined;
}

/** The name of a property, or undefined if only running the program would tell. */
export function keyOf(key: t.Node, computed: boolean | undefined): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'PrivateName' ? `#${key.id.name}` : undefined;
}

/** `console.log`; a part with no name is `?`. */
export function dottedName(node: t.Node): string {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'JSXMemberExpression') return `${dottedName(node.object)}.${node.property.name}`;
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`;
  if (node.type === 'TSNonNullExpression') return dottedName(node.expression);
  if (!isMember(node)) return '?';
  const [object, key] = [dottedName(node.object), keyOf(node.property, node.computed) ?? '?'];
  return object === 'window' || object === 'globalThis' ? key : `${object}.${key}`;
}

export function lastName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf('.') + 1);
}

/** True if evaluating it changes nothing, so that it may be evaluated earlier or twice. Getters are taken on trust. */
export function isPure(node: t.Node): boolean {
  switch (node.type) {
    case 'Identifier':
    case 'ThisExpression':
    case 'PrivateName':
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
    case 'BigIntLiteral':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'TemplateLiteral':
      return node.expressions.every(isPure);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return isPure(node.object) && isPure(node.property);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return isPure(node.left) && isPure(node.right);
    case 'ConditionalExpression':
      return isPure(node.test) && isPure(node.consequent) && isPure(node.alternate);
    case 'UnaryExpression':
      return node.operator !== 'delete' && isPure(node.argument);
    default: {
      if (node.type.startsWith('JSX')) return childrenOf(node).every(isPure);
      const inner = withoutTypes(node);
      return inner !== node && isPure(inner);
    }
  }
}

/** True if it is evidently no object, so that `+` and a template convert it alike. */
export function isPrimitive(node: t.Node): boolean {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'TemplateLiteral':
    case 'BinaryExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return true;
    case 'ConditionalExpression':
      return isPrimitive(node.consequent) && isPrimitive(node.alternate);
    default:
      if (isCall(node))
        return /(^|\.)(String|Number|parseInt|parseFloat|Math\.\w+|join|toFixed|to\w*String|to\w+Case|trim)$/.test(
          dottedName(node.callee),
        );
      return isMember(node) && keyOf(node.property, node.computed) === 'length';
  }
}

export function forEachBoundName(pattern: t.Node | null, visit: (name: string) => void): void {
  switch (pattern?.type) {
    case 'Identifier':
      return visit(pattern.name);
    case 'AssignmentPattern':
      return forEachBoundName(pattern.left, visit);
    case 'RestElement':
      return forEachBoundName(pattern.argument, visit);
    case 'TSParameterProperty':
      return forEachBoundName(pattern.parameter, visit);
    case 'ObjectProperty':
      return forEachBoundName(pattern.value, visit);
    case 'ObjectPattern':
      return pattern.properties.forEach((property) => forEachBoundName(property, visit));
    case 'ArrayPattern':
      return pattern.elements.forEach((element) => forEachBoundName(element, visit));
    default:
  }
}

export function childrenOf(node: t.Node): t.Node[] {
  return Object.values(node)
    .flat()
    .filter((child): child is t.Node => typeof (child as t.Node | null)?.type === 'string');
}
