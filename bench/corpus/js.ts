import type { Node } from '@babel/types';
import { strip } from './js-strip.ts';
import { childrenOf, dottedName, parseFile } from './js-tree.ts';
import type { Literal, Syntax } from './syntax.ts';
import type { Markers } from './projects.ts';

/** The markers of gettext, WordPress and the peers. */
const ANY_MARKER = /(^|\.)\$?(_{1,2}|_[xn]|_nx|N_|N?C_|Q_|[DL]_|d?c?n?p?gettext|t|a18n)$/;

export const js: Syntax = { files: /\.(jsx?|tsx?|mjs|cjs)$/, encoding: 'utf8', strip, literals };

function literals(source: string, file: string, markers: Markers = {}): Literal[] {
  const found: Literal[] = [];
  const visit = (node: Node, isMarked: boolean): void => {
    const [start, end] = [node.start as number, node.end as number];
    if (node.type === 'StringLiteral' || node.type === 'JSXText')
      found.push({ text: node.value, start, end, isMarked });
    if (node.type === 'TemplateElement') found.push({ text: node.value.cooked ?? '', start, end, isMarked });
    const staysInMarker = isMarked && /^(Template|Binary|Conditional|JSXElement$)/.test(node.type);
    for (const child of childrenOf(node)) visit(child, staysInMarker || isMarker(node, markers));
  };
  visit(parseFile(source, file).program, false);
  return found;
}

function isMarker(node: Node, markers: Markers): boolean {
  if (node.type === 'CallExpression')
    return ANY_MARKER.test(dottedName(node.callee)) || Object.hasOwn(markers, dottedName(node.callee));
  if (node.type === 'TaggedTemplateExpression') return ANY_MARKER.test(dottedName(node.tag));
  const name = node.type === 'JSXElement' ? node.openingElement.name : undefined;
  return name?.type === 'JSXIdentifier' && name.name === 'Trans';
}
