// Which names in a file are markers, going by what they are bound to.
import type { Node } from '@babel/types';
import type { MarkerShape } from '../../../libraries/markers.ts';
import { helperNamed, INLINE_SIGN } from '../helpers.ts';
import { callsUnderscoreMethods, markerNameOf } from '../marker-names.ts';
import { isMember } from '../syntax.ts';

export interface MarkerNames {
  /** The name that a callee has in its own module. Undefined if it cannot be a marker. */
  nameOf(callee: Node): string | undefined;
  /** Whether a callee is bound to something of ttag's. */
  isFromTtag(callee: Node): boolean;
}

interface Binding {
  /** Undefined for a whole module. */
  member?: string;
  module?: string;
}

export function markerNames(
  nodes: readonly Node[],
  text: string,
  markers: ReadonlyMap<string, MarkerShape>,
): MarkerNames {
  const bindings = new Map<string, Binding>();
  for (const node of nodes) {
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        bindings.set(specifier.local.name, {
          module: node.source.value,
          member: specifier.type === 'ImportSpecifier' ? keyName(specifier.imported) : undefined,
        });
      }
    } else if (
      node.type === 'VariableDeclarator' &&
      node.init?.type === 'FunctionExpression' &&
      node.id.type === 'Identifier'
    ) {
      // A helper that was written into the file has a number in its name where the plain name was taken.
      if (text.startsWith(INLINE_SIGN, (node.init.body.start as number) + 2))
        bindings.set(node.id.name, { member: helperNamed(node.id.name.replace(/\d+$/, '')) });
    } else if (node.type === 'VariableDeclarator' && node.init) {
      for (const [name, binding] of declaredBy(node.id, node.init, markers)) {
        if (binding.module !== undefined || markers.has(binding.member ?? '') || binding.member?.startsWith('format'))
          bindings.set(name, binding);
      }
    }
  }
  let hasUnderscoreMethods: boolean | undefined;
  const usesUnderscore = (): boolean => (hasUnderscoreMethods ??= callsUnderscoreMethods(text));
  const bindingOf = (callee: Node): Binding | undefined => {
    const root = isMember(callee) ? callee.object : callee;
    return root.type === 'Identifier' ? bindings.get(root.name) : undefined;
  };

  return {
    isFromTtag: (callee) => bindingOf(callee)?.module === 'ttag',
    nameOf(wrapped) {
      // `(0, i18n._)(…)` is how compilers write a call of an import.
      const callee =
        wrapped.type === 'SequenceExpression' ? wrapped.expressions[wrapped.expressions.length - 1] : wrapped;
      const { member: original, module } = bindingOf(callee) ?? {};
      const name = callee.type === 'Identifier' ? callee.name : memberName(callee);
      if (name === undefined) return undefined;
      const owner = isMember(callee) ? (keyName(callee.object) ?? memberName(callee.object) ?? '') : undefined;
      return markerNameOf({ name, owner, original, module }, markers, usesUnderscore);
    },
  };
}

function declaredBy(target: Node, value: Node, markers: ReadonlyMap<string, MarkerShape>): [string, Binding][] {
  const source = value.type === 'AwaitExpression' ? value.argument : value;
  if (target.type === 'ObjectPattern') {
    return target.properties.flatMap((property): [string, Binding][] =>
      property.type === 'ObjectProperty' && property.value.type === 'Identifier'
        ? [[property.value.name, { member: keyName(property.key), module: requiredModule(source) }]]
        : [],
    );
  }
  if (target.type !== 'Identifier') return [];
  const unbound =
    source.type === 'CallExpression' &&
    isMember(source.callee) &&
    memberName(source.callee) === 'bind' &&
    source.arguments.length === 1
      ? source.callee.object
      : source;
  if (!isMember(unbound)) return [[target.name, { module: requiredModule(unbound) }]];
  const module = requiredModule(unbound.object);
  const member = memberName(unbound);
  // In `const C_ = lib.gettext` the name says how it is called, and `const a = this._x` is a private field.
  const isNoAlias = module === undefined && (markers.has(target.name) || /^_[a-z]+$/.test(member ?? ''));
  return isNoAlias ? [] : [[target.name, { member, module }]];
}

function requiredModule(node: Node): string | undefined {
  if (node.type !== 'CallExpression' || node.arguments[0]?.type !== 'StringLiteral') return undefined;
  return node.callee.type === 'Import' || (node.callee.type === 'Identifier' && node.callee.name === 'require')
    ? node.arguments[0].value
    : undefined;
}

export function memberName(node: Node): string | undefined {
  return isMember(node) && (!node.computed || node.property.type === 'StringLiteral')
    ? keyName(node.property)
    : undefined;
}

export function keyName(key: Node): string | undefined {
  if (key.type === 'Identifier') return key.name;
  return key.type === 'StringLiteral' ? key.value : undefined;
}
