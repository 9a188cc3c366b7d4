// Makes messages of the text between tags, with the values and the inline elements in it.
import type { Range } from '../../../base/location.ts';
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import { shapeOf } from '../../../judge/shape.ts';
import { allItems, hasWords, itemsOf, wordsOf, type Item } from '../../js/read/text/items.ts';
import { addSentence, readValuesOf, settleChoices, shapeOfSentence } from '../../js/read/text/sentences.ts';
import { isPluralAlone } from '../../js/read/text/strings.ts';
import type { InlineElement, Setting, TemplateForm } from '../syntax.ts';
import { isBlank, nodeAt, type Element, type Output, type TemplateNode, type TextNode } from '../tree.ts';
import { readElement, readOpening } from './nodes.ts';
import { isSubstantial, plainItemsOf, runsOf, speaks, textIn, wrappersOf } from './runs.ts';
import type { Side } from './spaces.ts';
import { knownNameOf } from './tags.ts';
import type { Sink, Walk } from './walk.ts';

/** White space and separators. At the edge of a text they stay in the source as they are. */
const MARGIN = /[ \t\r\n\f\u00a0|·•]|&(?:nbsp|#160|middot|bull|emsp|ensp);/;
const TOKEN = /&#?\w+;|[^]/g;
const IN_FRAGMENTS = 'The sentence has elements that cannot move into a message, so a translator gets it in fragments.';

type ReadAlone = (node: TemplateNode) => void;

export function readChildren(walk: Walk, nodes: readonly TemplateNode[], sink: Sink, readAlone: ReadAlone): void {
  const shown = nodes.filter((node) => !walk.spaces.isDropped(node));
  if (walk.reader.setting.isVerbatim || shown.every(({ kind }) => kind === 'element')) return shown.forEach(readAlone);
  const read = (run: readonly TemplateNode[], note?: string): void => {
    const [first, last] = [run.findIndex(isSubstantial), run.findLastIndex(isSubstantial)];
    const core = first < 0 ? [] : run.slice(first, last + 1);
    if (!isSentence(walk, core)) return run.forEach(readAlone);
    run.slice(0, first).forEach(readAlone);
    const sentence = new Sentence(walk, core);
    const obstacle = sentence.obstacle();
    if (obstacle) for (const part of runsOf(walk, core, ({ kind }) => kind !== obstacle)) read(part, IN_FRAGMENTS);
    else sentence.read(sink, heldBy(walk, core, shown), note);
    run.slice(last + 1).forEach(readAlone);
  };
  for (const run of runsOf(walk, shown, () => true)) read(run);
}

function isSentence(walk: Walk, core: readonly TemplateNode[]): boolean {
  if (core.length === 1 && (core[0].kind === 'output' || core[0].kind === 'element')) return false;
  if (core.some((node) => speaks(walk, node) || isPluralAlone(walk.reader, plainItemsOf(walk, node) ?? [])))
    return true;
  // `{{ follows ? 'Unfollow' : 'Follow' }} {{ name }}` is two sentences.
  const [first, space, second, more] = core;
  const items = first?.kind === 'output' && second?.kind === 'output' ? (plainItemsOf(walk, first) ?? []) : [];
  return !more && items[0]?.kind === 'choice' && isBlank(space) && hasWords(items[0].consequent);
}

function heldBy(
  { spaces }: Walk,
  core: readonly TemplateNode[],
  siblings: readonly TemplateNode[],
): string | undefined {
  const last = core[core.length - 1];
  const next = siblings[siblings.indexOf(last) + 1];
  if (
    last.kind === 'text' &&
    /\p{L}$/u.test(last.value) &&
    next?.kind === 'condition' &&
    /^\p{Ll}/u.test(textIn([next]))
  )
    return 'ends in a word whose ending a condition chooses; write the choice as an expression, such as n === 1 ? "" : "s"';
  if (/\S[ \t\r]*(\n|[ \t]{2})\s*\S/.test(textIn(core)) && spaces.showsLines(last))
    return 'has line breaks or runs of spaces that its style shows; put it into a string';
  return undefined;
}

class Sentence {
  private readonly walk: Walk;
  private readonly core: readonly TemplateNode[];
  private readonly range: Range;
  private readonly items: Item[];
  /** For its two ends: an element stands there, and had a space inside it that the message leaves out. */
  private readonly hasInnerSpace: boolean[];
  private readonly tags = new Set<Item>();
  private readonly elements: (InlineElement & { node: Element; wrappers?: Element[] })[] = [];

  constructor(walk: Walk, core: readonly TemplateNode[]) {
    this.walk = walk;
    this.core = core;
    const [opening, closing] = [this.marginOf(-1), this.marginOf(1)];
    const [first, last] = [core[0], core[core.length - 1]];
    this.range = { start: first.start + opening.join('').length, end: last.end - closing.join('').length };
    const trimmed = core.map((node) => {
      if (node.kind !== 'text') return node;
      const value = node.value.replaceAll('\r\n', '\n');
      const lengthOf = (tokens: string[]): number => tokens.join('').replaceAll('\r\n', '\n').match(TOKEN)?.length ?? 0;
      const end = value.length - (node === last ? lengthOf(closing) : 0);
      return { ...node, value: value.slice(node === first ? lengthOf(opening) : 0, end) };
    });
    const items = trimmed.flatMap((node) => plainItemsOf(walk, node) ?? this.itemsOfElement(node as Element));
    this.hasInnerSpace = [0, -1].map((end) => {
      const item = items.at(end);
      return (
        core.at(end)?.kind === 'element' &&
        item?.kind === 'text' &&
        item.value === ' ' &&
        items.splice(end, 1).length > 0
      );
    });
    this.items = settleChoices(walk.reader, this.withSingleSpaces(items));
  }

  /** The kind of node that keeps this from being one message. */
  obstacle(): 'condition' | 'element' | undefined {
    const { reader, syntax } = this.walk;
    const items = allItems(this.items);
    // A choice that could not be settled is a value, which a block of the template cannot be.
    const isBlock = (item: Item): boolean =>
      item.kind === 'value' &&
      item.node.type === 'ConditionalExpression' &&
      (item.node.consequent.type as string) === 'Noop';
    if (items.some(isBlock)) return this.elements.length > 0 ? 'element' : 'condition';
    if (this.elements.length === 0) return undefined;
    const code = items.flatMap((item) => {
      if (item.kind === 'choice') return reader.sourceOf(item.node.test);
      return item.kind === 'value' ? reader.sourceOf(item.node) : [];
    });
    const hasBrackets = items.some((item) => item.kind === 'text' && !this.tags.has(item) && item.value.includes('<'));
    const whole = this.elements.filter(({ content }) => !content).map((element) => reader.sourceOf(nodeAt(element)));
    return hasBrackets || !syntax.allowsElements(code.join(' '), whole.join('')) ? 'element' : undefined;
  }

  read(sink: Sink, held: string | undefined, note: string | undefined): void {
    const { walk, items, range, elements } = this;
    const { reader, syntax } = walk;
    const at = nodeAt(range);
    const [before, after] = syntax.output;
    const setting: Setting = { before, after, spaces: [this.losesSpace(-1), this.losesSpace(1)] };
    if (elements.length > 0) {
      setting.elements = elements.map(({ start, end, name, content }) => ({ start, end, name, content }));
      walk.quoted.push({ ...range, quote: '"' });
    }
    const place = addTemplateText(walk, items, range, setting);
    const text = reader.facts.texts.at(-1);
    if (text?.place === place) {
      text.held ??= held;
      if (note) text.notes = [...(text.notes ?? []), note];
      const words = items.filter((item) => !this.tags.has(item));
      if (elements.length > 0) text.shape = shapeOfSentence(wordsOf(words, '\0')) ?? text.shape;
    }
    sink(place, at);
    for (const value of readValuesOf(reader, items)) sink(reader.madeOf(value), at);
    for (const { node, wrappers } of elements) {
      if (wrappers) for (const wrapper of wrappers) readOpening(walk, wrapper);
      else readElement(walk, node, sink);
    }
  }

  /** The characters and entities at one edge that are no part of the message, from the edge inwards. */
  private marginOf(side: Side): string[] {
    const node = this.core[side < 0 ? 0 : this.core.length - 1];
    if (node.kind !== 'text') return [];
    const tokens = this.walk.reader.text.slice(node.start, node.end).match(TOKEN) ?? [];
    const isText = (token: string): boolean => !MARGIN.test(token);
    return side < 0 ? tokens.slice(0, tokens.findIndex(isText)) : tokens.slice(tokens.findLastIndex(isText) + 1);
  }

  private losesSpace(side: Side): boolean {
    const node = this.core[side < 0 ? 0 : this.core.length - 1];
    if (this.hasInnerSpace[side < 0 ? 0 : 1]) return this.walk.spaces.isSeenBeyond(node, side);
    return this.walk.spaces.isLost(node, side, this.marginOf(side).join(''), this.elements.length > 0);
  }

  private itemsOfElement(node: Element): Item[] {
    const { walk } = this;
    const base = /Link$/.test(knownNameOf(node))
      ? 'link'
      : knownNameOf(node)
          .replace(/\W/g, '')
          .replace(/^\w/, (letter) => letter.toLowerCase());
    let name = base;
    for (let number = 2; this.elements.some((other) => other.name === name); number++) name = `${base}${number}`;
    const tag = (value: string): Item => {
      const item: Item = { kind: 'text', value, node: nodeAt(node) };
      this.tags.add(item);
      return item;
    };
    const wrappers = wrappersOf(walk, node);
    const inner = wrappers?.at(-1)?.children;
    const content = inner && { start: inner[0].start, end: inner[inner.length - 1].end };
    this.elements.push({ start: node.start, end: node.end, name, content, node, wrappers });
    if (!inner) return [tag(`<${name}/>`)];

    // A space just inside the element goes just outside it, where a translator expects it.
    const shown = inner.filter((child) => !walk.spaces.isDropped(child));
    const items = shown.flatMap((child) => plainItemsOf(walk, child) as Item[]);
    const [leading, trailing] = [/^ /, / $/].map((edge, index): Item[] => {
      const item = items.at(-index);
      if (item?.kind !== 'text' || shown.at(-index)?.kind !== 'text' || !edge.test(item.value)) return [];
      item.value = item.value.replace(edge, '');
      return walk.syntax.spacing.trims[index] ? [] : [{ ...item, value: ' ' }];
    });
    return [...leading, tag(`<${name}>`), ...items, tag(`</${name}>`), ...trailing];
  }

  private withSingleSpaces(items: Item[]): Item[] {
    const isMarkup = (item: Item | undefined): item is Item & { kind: 'text' } =>
      item?.kind === 'text' && (item.node.type as string) === 'Noop';
    let isAfterSpace = false;
    for (const item of items) {
      if (isMarkup(item) && isAfterSpace) item.value = item.value.replace(/^ /, '');
      isAfterSpace = isMarkup(item) && (item.value === '' ? isAfterSpace : item.value.endsWith(' '));
    }
    return items;
  }
}

function addTemplateText(walk: Walk, items: Item[], range: Range, setting: Setting, name?: string): Place {
  const { reader } = walk;
  const { start, end } = range;
  if (!setting.elements && items.every(({ kind }) => kind === 'text')) {
    const message = wordsOf(items);
    const shape = shapeOf(message);
    const form: TemplateForm = { kind: 'jsx-text', setting };
    return shape ? reader.addText({ start, end, kind: 'plain', message, shape, name, form }) : NOWHERE;
  }
  const place = addSentence(reader, items, { start, end, hint: { name }, formatter: 'formatParts' });
  const form: TemplateForm | undefined = place < 0 ? undefined : reader.facts.texts.at(-1)?.form;
  if (form?.kind === 'sentence') Object.assign(form, { setting, isOperand: false });
  return place;
}

/** Svelte's `title="Hello {name}"`. */
export function readMixedValue(
  walk: Walk,
  attribute: Range & { name: string },
  parts: readonly (TextNode | Output)[],
  name: string,
): Place {
  const { reader, syntax } = walk;
  const given = parts.flatMap((part): Item[] =>
    part.kind === 'text'
      ? [{ kind: 'text', value: part.value, node: nodeAt(part) }]
      : itemsOf(part.expression, 'child'),
  );
  if (!parts.some((part) => speaks(walk, part)) && !isPluralAlone(reader, given)) {
    const values = parts.flatMap((part): Item[] =>
      part.kind === 'text' ? [] : [{ kind: 'value', node: part.expression, conversion: 'child' }],
    );
    return reader.madeOf(...readValuesOf(reader, values, { name }));
  }
  const items = settleChoices(reader, given);
  const [before, after] = syntax.attribute(attribute.name);
  const text = addTemplateText(walk, items, attribute, { before, after }, name);
  return reader.join(text, reader.madeOf(...readValuesOf(reader, items)));
}
