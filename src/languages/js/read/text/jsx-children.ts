// Groups the children of an element into sentences.
import type * as t from '@babel/types';
import type { Place, Text } from '../../../../flow/facts.ts';
import type { Range } from '../../../../base/location.ts';
import { shapeOf } from '../../../../judge/shape.ts';
import { noteReshapedChildren } from '../hazards/counted-children.ts';
import { readValue } from '../expressions.ts';
import { INLINE_TAGS } from './html-runs.ts';
import { allItems, hasWords, itemsOf, layersOf, wordsOf, type Item } from './items.ts';
import { isVerbatimElement, readElement, readOpening, tagOf, type ChildSink } from '../jsx.ts';
import type { Reader } from '../reader.ts';
import { addSentence, readValuesOf, settleChoices } from './sentences.ts';
import { isPluralAlone } from './strings.ts';
import { dottedName, isFunction } from '../../syntax.ts';

type ChildNode = t.JSXElement['children'][number];

interface Child {
  node: ChildNode;
  /** Absent for a child that no sentence runs through. */
  items?: Item[];
}

const LAYOUT_NAMES = 'List|Table|Grid|Stack|Flex|Divider|Section|Row|Col|Box|Item|Group';
const CONTAINER_NAMES = 'Card|Panel|Modal|Dialog|Form|Menu|Body|Header|Footer|Title|Content|Alert';
const BLOCK_COMPONENT = new RegExp(`(${LAYOUT_NAMES}|${CONTAINER_NAMES})$`);
/** These give each child a place of its own, so white space must not become one. */
const SPACING_COMPONENT = /(Stack|Space|Flex|Grid|Group|List|Breadcrumbs?|Steps|Carousel|Inline|Cluster)$/;
const DECORATION = /(icon|spinner|avatar|children|arrow|caret|badge)$/i;
const EDGE_SPACE = /^[ \t\r\n]+|[ \t\r\n]+$/g;

/** What JSX makes of text: lines are trimmed where they meet, and joined by one space. */
export function cleaned(text: string): string {
  const lines = text.replaceAll('\t', ' ').split(/\r\n|\n|\r/);
  return lines
    .map((line, index) =>
      line.replace(index > 0 ? /^ +/ : /^$/, '').replace(index < lines.length - 1 ? / +$/ : /^$/, ''),
    )
    .filter(Boolean)
    .join(' ');
}

export function addJsxText(
  reader: Reader,
  range: Range,
  message: string,
  rest: Pick<Text, 'shape' | 'name' | 'held'>,
  padding?: [string, string],
): Place {
  return reader.addText({
    start: range.start,
    end: range.end,
    kind: 'plain',
    message,
    shape: rest.shape,
    name: rest.name,
    held: rest.held,
    form: { kind: 'jsx-text', padding },
  });
}

function itemsOfChild(reader: Reader, node: ChildNode): Item[] | undefined {
  if (node.type === 'JSXText') return [{ kind: 'text', value: cleaned(node.value), node }];
  if (node.type === 'JSXExpressionContainer') {
    const { expression } = node;
    const isBlock =
      expression.type === 'JSXEmptyExpression' ||
      isFunction(expression) ||
      (hasJsx(reader, expression) && reader.sourceOf(node).includes('\n'));
    return isBlock ? undefined : itemsOf(expression, 'child');
  }
  if (node.type !== 'JSXElement') return undefined;
  const tag = tagOf(node);
  if (
    /^[a-z][^.-]*$/.test(tag)
      ? !INLINE_TAGS.has(tag) && !/^(img|svg|input|button)$/.test(tag)
      : BLOCK_COMPONENT.test(tag)
  )
    return undefined;
  if (isVerbatimElement(node) || tag === 'svg') return [{ kind: 'element', node }];
  const inner = node.children.map((child) => itemsOfChild(reader, child));
  if (inner.includes(undefined)) return undefined;
  const children = (inner as Item[][]).flat();
  const [only, ...others] = children.filter((item) => item.kind !== 'text' || item.value !== '');
  // A component may clone its only child, so no translation may put words beside that.
  if (!/^[a-z][^.]*$/.test(tag) && others.length === 0 && only?.kind === 'element' && only.children)
    return [{ kind: 'element', node, children: only.children, wrapped: only }];
  return [
    { kind: 'element', node, children: allItems(children).some((item) => hasWords([item])) ? children : undefined },
  ];
}

function hasJsx(reader: Reader, node: t.Node): boolean {
  return /<\/|\/>/.test(reader.sourceOf(node));
}

function isBlank({ items }: Child): boolean {
  return items !== undefined && wordsOf(items, 'x').trim() === '' && items.every(({ kind }) => kind === 'text');
}

/** An icon, a field or an optional element beside a label is no part of it. */
function isDecoration(reader: Reader, { node }: Child): boolean {
  if (node.type === 'JSXExpressionContainer')
    return hasJsx(reader, node) || DECORATION.test(dottedName(node.expression));
  if (node.type !== 'JSXElement') return false;
  return (
    /^(svg|button)$/.test(tagOf(node)) ||
    DECORATION.test(tagOf(node)) ||
    /material-(icons|symbols)/.test(reader.sourceOf(node.openingElement)) ||
    !node.children.some(
      (child) =>
        child.type === 'JSXExpressionContainer' ||
        (child.type === 'JSXText'
          ? /\p{L}/u.test(child.value)
          : child.type === 'JSXElement' && child.children.length > 0),
    )
  );
}

/** A line break with no space in its place parts a word from what stands on the next line. */
function isParted(left: Child, right: Child): boolean {
  if (left.node.type === 'JSXText') return /[\p{L}.:!?][ \t\r]*\n\s*$/u.test(left.node.value);
  return (
    right.node.type === 'JSXText' &&
    /^[ \t\r]*\n\s*\p{L}/u.test(right.node.value) &&
    !isBlank(left) &&
    !wordsOf(left.items ?? [], 'x').endsWith(' ')
  );
}

export function readChildren(reader: Reader, nodes: readonly ChildNode[], sink: ChildSink): void {
  const speaks = nodes.some((node) =>
    node.type === 'JSXText'
      ? /\p{L}/u.test(node.value)
      : node.type === 'JSXExpressionContainer' && /Literal$|^Conditional/.test(node.expression.type),
  );
  if (!speaks) return nodes.forEach((node) => readAlone(reader, node, sink));
  let run: Child[] = [];
  for (const node of nodes) {
    const child = { node, items: itemsOfChild(reader, node) };
    const previous = run.at(-1);
    const isSpace = node.type === 'JSXExpressionContainer' && wordsOf(child.items ?? [], 'x').startsWith(' ');
    if (!child.items || (previous && !isSpace && isParted(previous, child))) {
      readRun(reader, run, sink, false);
      run = [];
    }
    if (child.items) run.push(child);
    else readAlone(reader, node, sink);
  }
  readRun(reader, run, sink, nodes.length === 1);
}

function readAlone(reader: Reader, node: ChildNode, sink: ChildSink): void {
  if (node.type === 'JSXElement' || node.type === 'JSXFragment') readElement(reader, node, sink);
  else if (node.type !== 'JSXText') sink(readValue(reader, node.expression), node, false);
}

function readRun(reader: Reader, children: Child[], sink: ChildSink, isOnlyChild: boolean): void {
  const isCore = (child: Child): boolean => !isBlank(child) && !isDecoration(reader, child);
  const [first, last] = [children.findIndex(isCore), children.findLastIndex(isCore)];
  const core = children.slice(first, last + 1);
  const isSentence =
    core.some(({ items = [] }) => hasWords(items) || isPluralAlone(reader, items)) &&
    (core.length > 1 || core[0].node.type === 'JSXText');
  children.forEach(({ node }, index) => {
    if (!isSentence || index < first || index > last) readAlone(reader, node, sink);
  });
  if (!isSentence) return;

  const [head, tail] = [core[0].node, core[core.length - 1].node];
  const items = core.flatMap((child) => child.items ?? []);
  const whole = wordsOf(items, 'x');
  const isPlain = items.every(({ kind }) => kind === 'text');
  const isSpaced =
    sink.props !== undefined && (SPACING_COMPONENT.test(sink.tag ?? '') || reader.text.includes('Children.'));
  const keepsEdges = /^ | $/.test(whole) && (isSpaced || (isOnlyChild && isPlain));
  const range = keepsEdges
    ? { start: head.start as number, end: tail.end as number }
    : { start: edgesOf(reader, head).start, end: edgesOf(reader, tail).end };
  const [opening, closing] = [items[0], items[items.length - 1]];
  if (isPlain || !keepsEdges) {
    if (opening.kind === 'text' && opening.node.type === 'JSXText') opening.value = opening.value.replace(/^ +/, '');
    if (closing.kind === 'text' && closing.node.type === 'JSXText') closing.value = closing.value.replace(/ +$/, '');
  }
  if (!isPlain) return readSentence(reader, items, range, sink, head);

  const message = wordsOf(items);
  const shape = shapeOf(message);
  if (!shape) return;
  const padding = keepsEdges && whole !== message ? (whole.split(message) as [string, string]) : undefined;
  const place = addJsxText(reader, range, message, { shape }, padding);
  sink(place, head, true);
  if (core.length > 1 || (whole !== message && !padding)) noteReshapedChildren(reader, place, sink.props, head);
}

/** The range of a child without the white space at its ends, which stays in the source as it is. */
function edgesOf(reader: Reader, node: ChildNode): Range {
  const source = reader.sourceOf(node);
  const start = (node.start as number) + source.search(/[^ \t\r\n]/);
  return { start, end: start + source.replace(EDGE_SPACE, '').length };
}

function readSentence(reader: Reader, given: Item[], range: Range, sink: ChildSink, at: t.Node): void {
  const items = settleChoices(reader, given);
  const isChildren =
    sink.props !== undefined || allItems(items).some((item) => item.kind === 'element' && item.wrapped);
  const site = { ...range, hint: {}, before: '{', after: '}', isChildren };
  const text = addSentence(reader, items, { ...site, formatter: 'formatJsx' });
  sink(text, at, true);
  noteReshapedChildren(reader, text, sink.props, at);
  for (const place of readValuesOf(reader, items)) sink(reader.madeOf(place), at, true);
  for (const item of allItems(items)) {
    if (item.kind === 'element' && item.children) for (const layer of layersOf(item)) readOpening(reader, layer);
    else if (item.kind === 'element') readElement(reader, item.node);
  }
}
