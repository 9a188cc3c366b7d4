// What Vue's edits add to a component, for the check before a write.
import type * as t from '@babel/types';
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { entriesOf } from '../../js/read/frameworks/vue-options.ts';
import type { HelperOf } from '../../js/write/verify/additions.ts';
import { helperNamesOf } from '../../js/write/verify/index.ts';
import { nodesIn } from '../../templates/code.ts';
import type { TemplateNode } from '../../templates/tree.ts';
import { faultOfComponent, onlyOf, type Spelled } from '../../templates/write/verify.ts';
import { parseVue, type ParsedVue } from '../parse.ts';
import { PLUGIN_FUNCTIONS } from '../plugin.ts';
import { definitionIn } from '../read/exposure.ts';

const HELPER_BY_NAME = new Map([
  ...Object.entries(PLUGIN_FUNCTIONS).map(([helper, name]) => [name, helper] as const),
  ['gettext', '_'],
  ['useGettext', 'useGettext'],
]);

export function verify(source: Source, edited: string, facts?: JsFacts): string | undefined {
  const inScripts = helperNamesOf(facts);
  const helperOf: HelperOf = (name) => inScripts(name) ?? HELPER_BY_NAME.get(name);
  return faultOfComponent(source, edited, {
    parse: (version) => parseVue(version, false),
    helperOf,
    spelled: (node) => spelled(node, helperOf),
    simplify: (parsed) => simplify(parsed, helperOf),
  });
}

function spelled(node: TemplateNode, helperOf: HelperOf): Spelled | undefined {
  const [pieces] = node.kind === 'element' && helperOf(node.tag) === 'I18nText' ? node.attributes : [];
  if (node.kind !== 'element' || pieces?.kind !== 'bound') return undefined;
  const slots = node.children.filter((child) => child.kind === 'snippet');
  const contentOf = (nodes: TemplateNode[]): TemplateNode | undefined => {
    const only = onlyOf(nodes);
    return only?.kind === 'element' && only.tag === 'template' ? onlyOf(only.children) : only;
  };
  return {
    pieces: pieces.expression,
    elements: new Map(slots.map(({ name, children }) => [name, contentOf(children)])),
  };
}

/** Takes out the markers that the template is given, and whatever held only those. */
function simplify({ script }: ParsedVue, helperOf: HelperOf): void {
  if (!script) return;
  const { program } = script.tree;
  for (const node of nodesIn(program)) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') continue;
    const { object, property } = node.callee;
    if (
      object.type === 'ThisExpression' &&
      property.type === 'Identifier' &&
      property.name.startsWith('$') &&
      helperOf(property.name)
    )
      node.callee = property;
  }
  const isOwn = (member: t.Node): boolean => {
    const value = member.type === 'ObjectProperty' || member.type === 'ClassProperty' ? member.value : undefined;
    return value?.type !== 'Identifier' || !helperOf(value.name);
  };
  const { definition } = definitionIn(program);
  if (definition?.type === 'ClassDeclaration' || definition?.type === 'ClassExpression')
    definition.body.body = definition.body.body.filter(isOwn);
  if (definition?.type !== 'ObjectExpression') return;
  for (const { name, value, node } of entriesOf(definition)) {
    if (!/^(methods|components)$/.test(name) || value.type !== 'ObjectExpression') continue;
    value.properties = value.properties.filter(isOwn);
    const [first, second] = value.properties;
    if (!first) definition.properties = definition.properties.filter((property) => property !== node);
    else if (first.type === 'SpreadElement' && !second) Object.assign(node, { value: first.argument });
  }
  if (definition.properties.length === 0)
    program.body = program.body.filter(
      (node) => node.type !== 'ExportDefaultDeclaration' || node.declaration !== definition,
    );
}
