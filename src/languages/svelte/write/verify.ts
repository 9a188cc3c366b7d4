// What Svelte's edits add to a component, for the check before a write.
import type { Source } from '../../../workspace/source.ts';
import type { JsFacts } from '../../js/forms.ts';
import { constantOf, dottedName } from '../../js/syntax.ts';
import type { HelperOf } from '../../js/write/verify/additions.ts';
import { helperNamesOf } from '../../js/write/verify/index.ts';
import type { TemplateNode } from '../../templates/tree.ts';
import { faultOfComponent, onlyOf, type Spelled } from '../../templates/write/verify.ts';
import { parseSvelte } from '../parse.ts';

export function verify(source: Source, edited: string, facts?: JsFacts): string | undefined {
  const inScripts = helperNamesOf(facts);
  const helperOf: HelperOf = (name) => inScripts(name.replace(/^\$/, ''));
  return faultOfComponent(source, edited, { parse: parseSvelte, helperOf, spelled: (node) => spelled(node, helperOf) });
}

function spelled(node: TemplateNode, helperOf: HelperOf): Spelled | undefined {
  if (node.kind !== 'scope' || !node.source) return undefined;
  let first = node.source;
  while (first.type === 'ConditionalExpression') first = first.consequent;
  const condition = onlyOf(node.children);
  const isSplit = first.type === 'CallExpression' && helperOf(dottedName(first.callee)) === 'splitText';
  if (!isSplit || condition?.kind !== 'condition') return undefined;
  const elements = condition.branches.flatMap(({ tests: [test], children }) =>
    test?.type === 'BinaryExpression' ? [[constantOf(test.right) ?? '', onlyOf(children)] as const] : [],
  );
  return { pieces: node.source, elements: new Map(elements) };
}
