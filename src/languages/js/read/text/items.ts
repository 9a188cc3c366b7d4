// A string expression as a row of texts, values and choices.
import type * as t from '@babel/types';
import type { Part } from '../../../../changes/edit.ts';
import { helperNamed } from '../../helpers.ts';
import { childrenOf, isPure } from '../../syntax.ts';

/** How a value becomes text: `${value}`, `'' + value`, or as a child in JSX. */
export type Conversion = 'template' | 'plus' | 'child';

export interface TextItem {
  kind: 'text';
  value: string;
  /** A string literal or a piece of a template; in JSX, the child. */
  node: t.Node;
}

export interface ValueItem {
  kind: 'value';
  node: t.Node;
  conversion: Conversion;
}

export interface ChoiceItem {
  kind: 'choice';
  node: t.ConditionalExpression;
  conversion: Conversion;
  consequent: Item[];
  alternate: Item[];
  /** The use of a variable that holds the choice, which is written elsewhere. */
  variable?: t.Node;
}

/** An inline element of JSX. Without `children` it stands in the sentence whole. */
export interface ElementItem {
  kind: 'element';
  node: t.JSXElement;
  children?: Item[];
  /** Its only child, which goes with it as one tag, and whose children those are. */
  wrapped?: ElementItem;
}

/** An inline tag of HTML, which a sentence takes as a value. */
export interface TagItem {
  kind: 'tag';
  name: string;
  parts: Part[];
}

export type Item = TextItem | ValueItem | ChoiceItem | ElementItem | TagItem;

/** The operands of a sum, from the first that makes it a string. What precedes may be arithmetic, and stays whole. */
export function operandsOf(node: t.Node): t.Node[] {
  const sums: t.BinaryExpression[] = [];
  for (let sum = node; sum.type === 'BinaryExpression' && sum.operator === '+'; sum = sum.left) sums.push(sum);
  if (sums.length === 0) return [node];
  sums.reverse();
  const first = isStringy(sums[0].left) ? 0 : sums.findIndex(({ right }) => isStringy(right));
  return first < 0 ? [node] : [sums[first].left, ...sums.slice(first).map(({ right }) => right)];
}

export function isStringy(node: t.Node): boolean {
  if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') return true;
  if (node.type === 'ConditionalExpression') return isStringy(node.consequent) && isStringy(node.alternate);
  return node.type === 'BinaryExpression' && operandsOf(node).length > 1;
}

/** With `isShallow`, what is nested in parentheses or in a template's hole stays a value, unless it is a choice. */
export function itemsOf(node: t.Node, conversion: Conversion, isShallow = false): Item[] {
  const nested = (inner: t.Node, how: Conversion): Item[] =>
    isShallow && inner.type !== 'ConditionalExpression'
      ? [{ kind: 'value', node: inner, conversion: how }]
      : itemsOf(inner, how);
  if (node.type === 'StringLiteral') return [{ kind: 'text', value: node.value, node }];
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap((quasi, index): Item[] => [
      { kind: 'text', value: quasi.value.cooked ?? '', node: quasi },
      ...(quasi.tail ? [] : nested(node.expressions[index], 'template')),
    ]);
  }
  if (!isStringy(node)) return [{ kind: 'value', node, conversion }];
  if (node.type === 'ConditionalExpression') {
    return [
      {
        kind: 'choice',
        node,
        conversion,
        consequent: itemsOf(node.consequent, conversion),
        alternate: itemsOf(node.alternate, conversion),
      },
    ];
  }
  return operandsOf(node).flatMap((operand) =>
    operand.type.endsWith('Literal') ? itemsOf(operand, 'plus', isShallow) : nested(operand, 'plus'),
  );
}

export function hasEffect(item: Item): item is ValueItem | ElementItem {
  return (
    (item.kind === 'value' || item.kind === 'element') &&
    !(item.kind === 'element' && item.children ? openingsOf(item) : [item.node]).every(isQuiet)
  );
}

/** A marker that an earlier run put into an element is no effect, or its sentence would now be read differently. */
function isQuiet(node: t.Node): boolean {
  return node.type.startsWith('JSX')
    ? childrenOf(node).every((child) => isMarked(child) || isQuiet(child))
    : isPure(node);
}

function isMarked(node: t.Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return false;
  return (
    /^(N?C?_)$/.test(helperNamed(node.callee.name)) && node.arguments.every(({ type }) => type === 'StringLiteral')
  );
}

export function layersOf(item: ElementItem): t.JSXElement[] {
  return [item.node, ...(item.wrapped ? layersOf(item.wrapped) : [])];
}

export function openingsOf(item: ElementItem): t.Node[] {
  return layersOf(item).map(({ openingElement }) => openingElement);
}

export function asValue(item: Item): Item {
  return item.kind === 'choice'
    ? { kind: 'value', node: item.variable ?? item.node, conversion: item.conversion }
    : item;
}

/** The literal text of some items, with `hole` for everything else. */
export function wordsOf(items: readonly Item[], hole = ' '): string {
  return items
    .map((item) => {
      if (item.kind === 'text') return item.value;
      return item.kind === 'element' && item.children ? wordsOf(item.children, hole) : hole;
    })
    .join('');
}

export function hasWords(items: readonly Item[]): boolean {
  return items.some((item) => item.kind === 'text' && /\p{L}{2}|\p{Lo}/u.test(item.value));
}

/** Every item, those inside choices and elements too. */
export function allItems(items: readonly Item[]): Item[] {
  return items.flatMap((item) => {
    if (item.kind === 'choice') return [item, ...allItems(item.consequent), ...allItems(item.alternate)];
    return item.kind === 'element' ? [item, ...allItems(item.children ?? [])] : [item];
  });
}
