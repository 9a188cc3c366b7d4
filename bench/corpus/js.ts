import type { Node } from '@babel/types';
import { strip } from './js-strip.ts';
import { childrenOf, dottedName, parseFile } from './js-tree.ts';
import type { Syntax, Texts } from './syntax.ts';

/** The markers of gettext, WordPress and the peers. */
const ANY_MARKER = /(^|\.)(_{1,2}|_[xn]|_nx|N_|N?C_|Q_|[DL]_|d?c?n?p?gettext|t|a18n)$/;

export const js: Syntax = { files: /\.(jsx?|tsx?|mjs|cjs)$/, encoding: 'utf8', strip, texts };

function texts(source: string, file: string): Texts {
  const found: Texts = { bare: [], marked: [] };
  const visit = (node: Node, isInMarker: boolean): void => {
    const list = isInMarker ? found.marked : found.bare;
    if (node.type === 'StringLiteral' || node.type === 'JSXText') list.push(node.value);
    if (node.type === 'TemplateElement') list.push(node.value.cooked ?? '');
    const staysInMarker = isInMarker && /^(Template|Binary|Conditional|JSXElement$)/.test(node.type);
    for (const child of childrenOf(node)) visit(child, staysInMarker || isMarker(node));
  };
  visit(parseFile(source, file).program, false);
  return found;
}

function isMarker(node: Node): boolean {
  if (node.type === 'CallExpression') return ANY_MARKER.test(dottedName(node.callee));
  if (node.type === 'TaggedTemplateExpression') return ANY_MARKER.test(dottedName(node.tag));
  const name = node.type === 'JSXElement' ? node.openingElement.name : undefined;
  return name?.type === 'JSXIdentifier' && name.name === 'Trans';
}
