// Finds the runs of children that belong to one sentence.
import type * as t from '@babel/types';
import { countOf } from '../../js/read/text/counts.ts';
import { hasWords, itemsOf, wordsOf, type ChoiceItem, type Item } from '../../js/read/text/items.ts';
import { dottedName } from '../../js/syntax.ts';
import { descendantsOf, isBlank, nodeAt, type Condition, type Element, type TemplateNode } from '../tree.ts';
import { fitsInSentence, isDecoration, isInline, isVerbatimElement } from './tags.ts';
import type { Walk } from './walk.ts';

const SENTENCE_END = /[.:!?…|·•]\s*$/u;
const SENTENCE_START = /^\s*([|·•—–]|\p{Lu}\p{L})/u;
const LEADS_ON = /\b(a|an|the|to|of|in|on|at|by|for|from|with|as|and|or|is|are|your|press|click|select|use)\s*$/i;
const DECORATING_VALUE = /(icon|emoji|arrow|symbol|flag)$/i;

export function collapsed(text: string): string {
  return text.replace(/[ \t\r\n\f]+/g, ' ');
}

/** The literal text in some nodes, at whatever depth. */
export function textIn(nodes: readonly TemplateNode[]): string {
  const texts = descendantsOf(nodes).filter((node) => node.kind === 'text');
  return texts
    .sort((a, b) => a.start - b.start)
    .map(({ value }) => value)
    .join('');
}

/** The items of a node that has no element in it. Undefined for any other. */
export function plainItemsOf(walk: Walk, node: TemplateNode): Item[] | undefined {
  if (node.kind === 'text') return [{ kind: 'text', value: collapsed(node.value), node: nodeAt(node) }];
  if (node.kind === 'output') return node.isHtml || node.isFixed ? undefined : itemsOf(node.expression, 'child');
  const choice = node.kind === 'condition' ? choiceOf(walk, node) : undefined;
  return choice && countOf(walk.reader, choice) ? [choice] : undefined;
}

/** `{#if n === 1}file{:else}files{/if}` is a choice of words, as a conditional expression is. */
function choiceOf(walk: Walk, condition: Condition): ChoiceItem | undefined {
  const [first, second, third] = condition.branches;
  if (third || second?.tests.length) return undefined;
  const [consequent, alternate] = [first, second].map((branch) => itemsOfBranch(walk, branch?.children ?? []));
  if (!consequent || !alternate) return undefined;
  const at = nodeAt(condition) as t.Expression;
  const node = { ...at, type: 'ConditionalExpression', test: first.tests[0], consequent: at, alternate: at };
  return { kind: 'choice', node: node as t.ConditionalExpression, conversion: 'child', consequent, alternate };
}

function itemsOfBranch(walk: Walk, children: readonly TemplateNode[]): Item[] | undefined {
  const [only] = children;
  if (children.length === 1 && only.kind === 'element' && only.type === 'group' && only.attributes.length === 0)
    return itemsOfBranch(walk, only.children);
  if (!children.every(({ kind }) => kind === 'text' || kind === 'output')) return undefined;
  const rows = children.map((child) => plainItemsOf(walk, child));
  if (rows.includes(undefined)) return undefined;
  const items = (rows as Item[][]).flat();
  const [head, tail] = [items[0], items.at(-1)];
  if (walk.syntax.spacing.trims[0]) {
    if (head?.kind === 'text' && only.kind === 'text') head.value = head.value.replace(/^ /, '');
    if (tail?.kind === 'text' && children.at(-1)?.kind === 'text') tail.value = tail.value.replace(/ $/, '');
  } else if (/^\s|\s$/.test(wordsOf(items, 'x'))) return undefined;
  return items;
}

/**
 * The elements that a sentence runs through to get at some text, the outermost first, as in `<a><b>text</b></a>`.
 * Undefined if the element has to stand in it whole.
 */
export function wrappersOf(walk: Walk, element: Element): Element[] | undefined {
  const content = element.children.filter((child) => !isBlank(child));
  if (!isInline(element) || !fitsInSentence(element) || isVerbatimElement(element) || content.length === 0)
    return undefined;
  if (content.every((child) => plainItemsOf(walk, child))) return [element];
  const inner = element.children.length === 1 && content[0].kind === 'element' && wrappersOf(walk, content[0]);
  return inner ? [element, ...inner] : undefined;
}

function isParted(left: TemplateNode, right: TemplateNode, isFirst: boolean): boolean {
  if (left.kind === 'text' && right.kind === 'element') {
    // `Swipe to see more <span class="ok">OK</span>`
    const isControl = right.tag === 'span' && SENTENCE_START.test(textIn([right])) && !LEADS_ON.test(left.value);
    return isControl || SENTENCE_END.test(left.value);
  }
  if (left.kind !== 'element' || right.kind !== 'text') return false;
  return SENTENCE_END.test(textIn([left])) || ((isFirst || !isInline(left)) && SENTENCE_START.test(right.value));
}

/** Every node is in one run. One that no sentence can run through is alone in its own. */
export function runsOf(
  walk: Walk,
  nodes: readonly TemplateNode[],
  fits: (node: TemplateNode) => boolean,
): TemplateNode[][] {
  const runs: TemplateNode[][] = [];
  let run: TemplateNode[] | undefined;
  for (const node of nodes) {
    const isMember = fits(node) && (node.kind === 'element' ? fitsInSentence(node) : plainItemsOf(walk, node));
    if (isMember && run && !isParted(run[run.length - 1], node, !run.some((other) => speaks(walk, other))))
      run.push(node);
    else {
      runs.push([node]);
      run = isMember ? runs.at(-1) : undefined;
    }
  }
  return runs;
}

/** It has words that are in no element. */
export function speaks(walk: Walk, node: TemplateNode): boolean {
  return hasWords(plainItemsOf(walk, node) ?? []);
}

/** What may stand at the start or the end of a sentence. */
export function isSubstantial(node: TemplateNode): boolean {
  if (node.kind === 'text') return /[^\s|·•]/.test(node.value);
  if (node.kind === 'output') return !DECORATING_VALUE.test(dottedName(node.expression));
  if (node.kind !== 'element') return true;
  const hasContent = descendantsOf([node]).some((inner) => inner.kind === 'output') || /\p{L}/u.test(textIn([node]));
  return hasContent && isInline(node) && !isDecoration(node) && !/^\s*\(/.test(textIn([node]));
}
