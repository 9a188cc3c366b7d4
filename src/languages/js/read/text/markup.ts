// Text inside HTML that a string or a tagged template holds. Each run of text is cut out of its literal.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../../flow/facts.ts';
import type { Range } from '../../../../base/location.ts';
import { useHole } from '../elements.ts';
import { readValue } from '../expressions.ts';
import { findRuns, HOLE, isInScriptedForm, type Run, type Tag } from './html-runs.ts';
import { characterOf, ENTITY, withCharacters, withoutIndentation } from './html-text.ts';
import { allItems, asValue, itemsOf, wordsOf, type Item, type TextItem } from './items.ts';
import { roleOfName } from '../../../../judge/names.ts';
import type { Reader } from '../reader.ts';
import { addSentence, readValuesOf, settleChoices, type SentenceSite } from './sentences.ts';
import { rangeOf } from '../../syntax.ts';

/** A tag function gets the pieces as they are, so only in a `string` can tags become values of a sentence. */
export type MarkupKind = 'string' | 'tagged' | 'lit';

/** A point of the source inside a literal. */
interface Cut {
  item: TextItem;
  offset: number;
  quote: string;
}

const ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n|[^]/giy;
const BLOCK_TAG = /<(p|div|li|td|h[1-6]|label|button|section|body)[\s>]/;
/** Styles under which line breaks show. */
const PREFORMATTED = /white-?space[:\s-]*(pre|break)|\bpre-(wrap|line)\b/;

/** The items of one expression as one piece of HTML, with the way back to the source. */
class Html {
  readonly text: string;
  /** Whether a translation has to be escaped on its way in. */
  readonly escapes: boolean;
  private readonly items: Item[];
  private readonly starts: number[] = [];
  private readonly offsets = new Map<TextItem, number[]>();
  private readonly source: string;

  constructor(items: Item[], source: string, escapes: boolean) {
    this.escapes = escapes;
    this.items = items;
    this.source = source;
    let length = 0;
    for (const item of items) {
      this.starts.push(length);
      length += item.kind === 'text' ? item.value.length : 1;
    }
    this.text = wordsOf(items, HOLE);
  }

  itemsIn({ start, end }: Range): Item[] {
    return this.items.flatMap((item, index): Item[] => {
      const at = this.starts[index];
      if (item.kind !== 'text') return start <= at && at < end ? [item] : [];
      return at < end && start < at + item.value.length
        ? [{ ...item, value: item.value.slice(Math.max(0, start - at), end - at) }]
        : [];
    });
  }

  /** Enough of what precedes an item to tell whether it stands in a tag. */
  textBefore(item: Item): string {
    const at = this.starts[this.items.indexOf(item)];
    return this.text.slice(Math.max(0, at - 500), at);
  }

  isInScriptedForm(item: Item): boolean {
    return isInScriptedForm(this.text, this.starts[this.items.indexOf(item)]);
  }

  /** Undefined where a value opens or closes the whole expression, with no literal beside it. */
  cutAt(position: number, side: 'start' | 'end'): Cut | undefined {
    const touches = (item: Item, index: number): boolean =>
      item.kind === 'text' && this.starts[index] <= position && position <= this.starts[index] + item.value.length;
    const index = side === 'start' ? this.items.findLastIndex(touches) : this.items.findIndex(touches);
    const item = this.items[index] as TextItem | undefined;
    if (!item) return undefined;
    const quote = item.node.type === 'StringLiteral' ? this.source[item.node.start as number] : '`';
    return { item, quote, offset: this.offsetsOf(item)[position - this.starts[index]] };
  }

  /** The source offset of each character of a literal's value, and of its end. */
  private offsetsOf(item: TextItem): number[] {
    let offsets = this.offsets.get(item);
    if (offsets) return offsets;
    const margin = item.node.type === 'StringLiteral' ? 1 : 0;
    const [start, end] = [(item.node.start as number) + margin, (item.node.end as number) - margin];
    offsets = [];
    for (const { 0: spelling, index } of this.source.slice(start, end).matchAll(ESCAPE)) {
      if (/^\\[\r\n\u2028\u2029]/.test(spelling)) continue;
      offsets.push(start + index);
      if (spelling.startsWith('\\u{') && parseInt(spelling.slice(3), 16) > 0xffff) offsets.push(start + index);
    }
    offsets.push(end);
    this.offsets.set(item, offsets);
    return offsets;
  }
}

export function readMarkup(reader: Reader, node: t.Node, kind: MarkupKind): Place {
  // A choice between pieces of markup is read on its own.
  const items = itemsOf(node, 'plus', true).map((item) =>
    item.kind === 'choice' && /[<>"=]/.test(wordsOf(allItems([item]))) ? asValue(item) : item,
  );
  const html = new Html(items, reader.text, kind !== 'lit');
  const unread = new Set(items.filter((item) => item.kind !== 'text'));
  const parts: Place[] = [];
  for (const run of findRuns(html.text)) {
    for (const piece of kind === 'string' || run.tags.length === 0 ? [run] : splitAtTags(html.text, run)) {
      parts.push(...readRun(reader, html, piece, { node, kind, unread }));
    }
  }
  for (const item of unread) {
    if (item.kind === 'value' || item.kind === 'choice') parts.push(readHole(reader, html, item));
  }
  // Lit's template is an object that only its library reads.
  return kind === 'lit' ? NOWHERE : reader.madeOf(...parts);
}

/** A value that is no part of a sentence: a text between tags, or a piece of a tag. */
function readHole(reader: Reader, html: Html, item: Item & { node: t.Node }): Place {
  const [tag] = /<[^<>]*$/.exec(html.textBefore(item)) ?? [];
  const [, prefix, attribute] = /([?@.]?)([\w-]+)\s*=\s*("[^"]*|'[^']*|)$/.exec(tag ?? '') ?? [];
  const place = readValue(reader, item.node, { name: attribute, isHtml: !tag && html.escapes });
  const isShown =
    !tag ||
    roleOfName(attribute ?? '') === 'named-display' ||
    (attribute === 'value' &&
      /type=.?(submit|button|reset)/.test(tag) &&
      (!tag.includes('name=') || html.isInScriptedForm(item)));
  useHole(reader, place, item.node, tag, prefix, attribute, isShown);
  return isShown ? place : NOWHERE;
}

function splitAtTags(text: string, run: Run): Run[] {
  return [run.start, ...run.tags.map(({ end }) => end)]
    .flatMap((from, index) => {
      const piece = text.slice(from, run.tags[index]?.start ?? run.end);
      const start = from + piece.length - piece.trimStart().length;
      return { ...run, start, end: start + piece.trim().length, tags: [] };
    })
    .filter(({ start, end }) => start < end);
}

interface RunContext {
  node: t.Node;
  kind: MarkupKind;
  unread: Set<Item>;
}

function readRun(reader: Reader, html: Html, given: Run, { node, kind, unread }: RunContext): Place[] {
  const run = { ...given };
  while (run.start < run.end && (!html.cutAt(run.start, 'start') || /\s/.test(html.text[run.start]))) run.start++;
  while (run.start < run.end && (!html.cutAt(run.end, 'end') || /\s/.test(html.text[run.end - 1]))) run.end--;
  const [from, to] = [html.cutAt(run.start, 'start'), html.cutAt(run.end, 'end')];
  if (!from || !to) return [];
  const inside: Item[] = [];
  let at = run.start;
  for (const tag of run.tags) {
    inside.push(...html.itemsIn({ start: at, end: tag.start }), tagItem(html, tag));
    at = tag.end;
  }
  inside.push(...html.itemsIn({ start: at, end: run.end }));
  const isChild = kind === 'lit' && run.quote === '';
  // Pango and chat services take a few inline tags, and show line breaks.
  const isDocument = kind !== 'string' || BLOCK_TAG.test(html.text);
  const keepsLines = !isDocument || run.quote !== '' || run.name === 'textarea' || PREFORMATTED.test(html.text);
  const asShown = (item: Item): Item => {
    if (item.kind === 'value') return isChild ? { ...item, conversion: 'child' } : item;
    if (item.kind === 'choice')
      return { ...item, consequent: item.consequent.map(asShown), alternate: item.alternate.map(asShown) };
    if (item.kind !== 'text') return item;
    const value =
      keepsLines || !/\n[ \t]/.test(reader.sourceOf(item.node)) ? item.value : withoutIndentation(item.value);
    // A tag function may escape its values, and would then show an entity as it is spelled.
    if (kind === 'string') return { ...item, value };
    return { ...item, value: kind === 'lit' ? value.replace(ENTITY, characterOf) : withCharacters(value, run.quote) };
  };
  const items = settleChoices(reader, inside.map(asShown));
  const hasEntity = kind !== 'string' && wordsOf(allItems(items)).search(ENTITY) >= 0;
  const text = addSentence(reader, items, {
    ...siteBetween(reader, from, to, node),
    hint: {},
    isMarkup: true,
    escape: !html.escapes || wordsOf(items).includes('<') ? undefined : run.quote,
    formatter: isChild ? 'formatParts' : undefined,
    held: run.held ?? (hasEntity ? 'has an entity, which the template would show as it is spelled' : undefined),
  });
  if (text < 0) return [];
  reader.use(text, 'named-display', `<${run.name}> in HTML`, from.item.node);
  for (const item of inside) unread.delete(item);
  const values = readValuesOf(reader, items, { isHtml: html.escapes });
  for (const value of values) reader.use(value, 'named-display', 'HTML', from.item.node);
  return [text, ...values];
}

function tagItem(html: Html, tag: Tag): Item {
  const [from, to] = [html.cutAt(tag.start, 'start'), html.cutAt(tag.end, 'end')] as Cut[];
  const element = tag.name === 'a' ? 'link' : tag.name;
  const name = tag.isWhole ? element : `${element}${tag.isClosing ? 'End' : 'Start'}`;
  return { kind: 'tag', name, parts: [from.quote, { start: from.offset, end: to.offset }, to.quote] };
}

/** Closes the literal before the message and opens one again after it, leaving out those that would be empty. */
function siteBetween(reader: Reader, from: Cut, to: Cut, whole: t.Node): Omit<SentenceSite, 'hint'> {
  const site: Omit<SentenceSite, 'hint'> = { start: from.offset, end: to.offset, before: '${', after: '}' };
  if (from.quote === '`' && to.quote === '`') return site;
  const opensLiteral = from.quote !== '`' && from.offset === (from.item.node.start as number) + 1;
  const closesLiteral = to.quote !== '`' && to.offset === (to.item.node.end as number) - 1;
  const { start, end } = rangeOf(whole);
  const isTight = whole.type === 'StringLiteral' && /^\s*(\??\.|\[|as\b)/.test(reader.text.slice(end, end + 80));
  return {
    start: opensLiteral ? site.start - 1 : site.start,
    end: closesLiteral ? site.end + 1 : site.end,
    before: opensLiteral ? '' : `${from.quote} + `,
    after: closesLiteral ? '' : ` + ${to.quote}`,
    enclose: isTight ? { start, end } : undefined,
  };
}
