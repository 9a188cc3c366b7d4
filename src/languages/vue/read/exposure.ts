// Finds the definition of the component in a plain script, and so how its template can be given a marker.
import type * as t from '@babel/types';
import { entriesOf } from '../../js/read/frameworks/vue-options.ts';
import { dottedName, keyOf, lastName, rangeOf, withoutTypes } from '../../js/syntax.ts';
import type { Exposure, Registry } from '../detail.ts';

const DEFINER = /^(defineComponent|defineNuxtComponent|extend|component|defineCustomElement)$/;

/** The object of options or the class that a script exports, or whatever else it exports in their place. */
export function definitionIn({ body }: t.Program): { definition?: t.Node; isWrapped?: boolean } {
  const exported = body.map(defaultExportOf).find(Boolean);
  const declared = (name: string): t.Node | undefined =>
    body
      .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
      .flatMap((statement): (t.VariableDeclarator | t.ClassDeclaration)[] => {
        if (statement?.type === 'VariableDeclaration') return statement.declarations;
        return statement?.type === 'ClassDeclaration' ? [statement] : [];
      })
      .filter(({ id }) => id?.type === 'Identifier' && id.name === name)
      .map((node) => (node.type === 'ClassDeclaration' ? node : (node.init ?? undefined)))[0];
  let node = exported && withoutTypes(exported);
  if (node?.type === 'Identifier') node = withoutTypes(declared(node.name) ?? node);
  const last = node?.type === 'CallExpression' ? node.arguments.at(-1) : undefined;
  if (node?.type !== 'CallExpression' || !last) return { definition: node };
  if (DEFINER.test(lastName(dottedName(node.callee)))) return { definition: withoutTypes(last) };
  // A function of the project that takes options with methods hands those on, or the template could call none.
  const isWrapped = entriesOf(last).some(({ name }) => name === 'methods');
  return { definition: isWrapped ? withoutTypes(last) : node, isWrapped };
}

function defaultExportOf(statement: t.Statement): t.Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type === 'ExportNamedDeclaration')
    return statement.specifiers.find(({ exported }) => keyOf(exported, false) === 'default');
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const isExport = expression?.type === 'AssignmentExpression' && dottedName(expression.left) === 'module.exports';
  return isExport ? expression.right : undefined;
}

/** Undefined if nothing can be added to the definition. */
export function exposureOf(definition: t.Node | undefined): Exposure | undefined {
  if (!definition) return { through: 'nothing' };
  if (definition.type === 'ClassDeclaration' || definition.type === 'ClassExpression') {
    const names = definition.body.body.flatMap((member) => ('key' in member && keyOf(member.key, false)) || []);
    return { through: 'class', at: (definition.body.start as number) + 1, names };
  }
  if (definition.type !== 'ObjectExpression') return undefined;
  const entries = entriesOf(definition);
  const registries: Record<string, Registry> = {};
  for (const { name, value, node } of entries) {
    if (name !== 'methods' && name !== 'components') continue;
    const first =
      value.type === 'ObjectExpression' ? (value.properties[0]?.start ?? (value.start as number) + 1) : undefined;
    const isShorthand = node.type === 'ObjectProperty' && node.shorthand;
    registries[name] = { ...rangeOf(value), names: entriesOf(value).map((entry) => entry.name), first, isShorthand };
  }
  // Options that are spread in may have methods, which ours would replace.
  const lastSpread = definition.properties.findLast(({ type }) => type === 'SpreadElement');
  if (lastSpread && (registries.methods?.start ?? 0) < (lastSpread.start as number)) return undefined;
  const listed = entries.map(({ name, node }) => ({ ...rangeOf(node), name }));
  return { through: 'options', object: rangeOf(definition), entries: listed, registries };
}
