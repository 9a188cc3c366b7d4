// Recognises what an edit adds, and takes it out. Both trees get the same treatment, since either may have markers.
import type * as t from '@babel/types';
import { LANGUAGES_ATTRIBUTE } from '../server-rendering.ts';
import { childrenOf, forEachBoundName, isFunction } from '../../syntax.ts';

export type HelperOf = (name: string) => string | undefined;

/** Which argument comes back, in English, from each marker and helper that passes a text through. */
const TEXT_ARGUMENT = new Map([
  ...['_', 'N_', '_x', 'gettextOf', 'escapeHtml', 'getLanguage'].map((helper) => [helper, 0] as const),
  ...['C_', 'NC_', 'pgettextOf'].map((helper) => [helper, 1] as const),
]);

export class Additions {
  private readonly helperOf: HelperOf;

  constructor(helperOf: HelperOf) {
    this.helperOf = helperOf;
  }

  /** The helper that a call or a tag names. ttag's `c('menu').t` is `t`. */
  calleeOf(callee: t.Node): string | undefined {
    if (callee.type === 'Identifier') return this.helperOf(callee.name);
    if (callee.type !== 'MemberExpression' || callee.object.type !== 'CallExpression') return undefined;
    if (callee.property.type !== 'Identifier' || this.calleeOf(callee.object.callee) !== 'c') return undefined;
    return callee.property.name === 'gettext' ? '_' : callee.property.name;
  }

  /** What an expression is without the lookups around it. */
  bare(node: t.Node): t.Node {
    const inner = this.insideOf(node);
    return inner ? this.bare(inner) : node;
  }

  /** True for an item of a list that only brings in a helper, or only marks a text. */
  isAdded(node: t.Node | null): boolean {
    switch (node?.type) {
      case 'ImportDeclaration':
        return node.specifiers.length > 0 && node.specifiers.every((item) => this.isAdded(item));
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.isOurs(node.local.name);
      case 'VariableDeclaration':
        return node.declarations.every(({ id }) => this.bindsOurs(id));
      case 'ObjectProperty':
        return node.value.type === 'Identifier' && node.key.type === 'Identifier' && this.isOurs(node.value.name);
      case 'ExpressionStatement':
        return node.expression.type === 'CallExpression' && /^NC?_$/.test(this.calleeOf(node.expression.callee) ?? '');
      case 'JSXAttribute':
        return node.name.name === LANGUAGES_ATTRIBUTE;
      default:
        return false;
    }
  }

  /** An AMD module without the dependencies that were put first in its list. */
  private withoutDependencies(call: t.CallExpression): t.Node | undefined {
    const factory = call.arguments.at(-1);
    if (!isFunction(factory)) return undefined;
    const isAdded = (parameter: t.Node): boolean =>
      parameter.type === 'Identifier' && this.isOurs(parameter.name.replace(/_+$/, ''));
    const count = factory.params.filter(isAdded).length;
    const list = call.arguments.find((argument) => argument.type === 'ArrayExpression');
    if (!list || (count === 0 && list.elements.length > 0)) return undefined;
    const rest = list.elements.length > count ? [changed(list, { elements: list.elements.slice(count) })] : [];
    const head = call.arguments.slice(0, -1).filter((argument) => argument !== list);
    return changed(call, { arguments: [...head, ...rest, changed(factory, { params: factory.params.slice(count) })] });
  }

  private insideOf(node: t.Node): t.Node | undefined {
    switch (node.type) {
      case 'CallExpression':
        return this.insideCall(node);
      case 'TaggedTemplateExpression':
        return /^(t|msgid)$/.test(this.calleeOf(node.tag) ?? '') ? node.quasi : undefined;
      case 'TSAsExpression':
        return node.typeAnnotation.type === 'TSStringKeyword' ? node.expression : undefined;
      case 'JSXExpressionContainer':
        return node.expression;
      case 'BinaryExpression':
        return this.comparisonIn(node);
      default:
        return undefined;
    }
  }

  private insideCall(node: t.CallExpression): t.Node | undefined {
    const { callee, arguments: given } = node;
    const helper = this.calleeOf(callee);
    if (helper === 'whenShown') return isFunction(given[0]) ? given[0].body : undefined;
    if (helper) return given[TEXT_ARGUMENT.get(helper) ?? -1];
    if (callee.type === 'Identifier') return callee.name === 'define' ? this.withoutDependencies(node) : undefined;
    return this.listLookedUp(node);
  }

  /** `list` of `list.map((text) => _(text))`. */
  private listLookedUp({ callee, arguments: [each] }: t.CallExpression | t.OptionalCallExpression): t.Node | undefined {
    if (!('property' in callee) || callee.property.type !== 'Identifier' || callee.property.name !== 'map')
      return undefined;
    if (!isFunction(each) || each.params.length !== 1 || each.params[0].type !== 'Identifier') return undefined;
    const [statement] = each.body.type === 'BlockStatement' ? each.body.body : [];
    const result = statement?.type === 'ReturnStatement' ? statement.argument : each.body;
    const inner = result && this.bare(result);
    return inner !== result && inner?.type === 'Identifier' && inner.name === each.params[0].name
      ? (callee as t.MemberExpression).object
      : undefined;
  }

  /** Gives a comparison with a literal one spelling, which `['Pause', _('Pause')].indexOf(label) >= 0` has too. */
  private comparisonIn(node: t.BinaryExpression): t.Node | undefined {
    const { left, right, operator } = node;
    if (!/^(<|>=)$/.test(operator) || right.type !== 'NumericLiteral' || right.value !== 0) return undefined;
    const list =
      left.type === 'CallExpression' && left.callee.type === 'MemberExpression' ? left.callee.object : undefined;
    const [english, translated] = list?.type === 'ArrayExpression' && list.elements.length === 2 ? list.elements : [];
    if (!english || !translated || this.bare(translated) === translated) return undefined;
    const other = (left as t.CallExpression).arguments[0];
    return changed(node, {
      operator: operator === '<' ? '!==' : '===',
      left: other,
      right: english,
      extra: { isEither: true },
    });
  }

  private isOurs(name: string): boolean {
    return this.helperOf(name) !== undefined;
  }

  private bindsOurs(pattern: t.Node): boolean {
    const names: string[] = [];
    forEachBoundName(pattern, (name) => names.push(name));
    return names.length > 0 && names.every((name) => this.isOurs(name));
  }
}

/** A copy that no longer is what its range of the source says. */
export function changed<Node extends t.Node>(node: Node, fields: object): Node {
  return { ...node, ...fields, end: null };
}

/** The names that a declaration of plurals binds, if an edit may remove the node once nothing uses them. */
export function removableNamesOf(node: t.Node | null): string[] {
  switch (node?.type) {
    case 'FunctionDeclaration':
      return node.id ? [node.id.name] : [];
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
      return [node.local.name];
    case 'ImportDeclaration':
      return node.specifiers.length === 1 ? removableNamesOf(node.specifiers[0]) : [];
    case 'ObjectProperty':
      return node.value.type === 'Identifier' ? [node.value.name] : [];
    case 'VariableDeclaration': {
      const [{ id, init }] = node.declarations;
      if (node.declarations.length > 1) return [];
      if (id.type === 'ObjectPattern') return id.properties.length === 1 ? removableNamesOf(id.properties[0]) : [];
      return id.type === 'Identifier' && (isFunction(init ?? undefined) || init?.type === 'ConditionalExpression')
        ? [id.name]
        : [];
    }
    default:
      return [];
  }
}

/** True if the code reads a name, other than as a field or a key. */
export function mentions(node: t.Node, name: string): boolean {
  if (node.type === 'Identifier') return node.name === name;
  const label =
    'computed' in node && !node.computed ? (Reflect.get(node, 'property') ?? Reflect.get(node, 'key')) : undefined;
  return childrenOf(node).some((child) => child !== label && mentions(child, name));
}
