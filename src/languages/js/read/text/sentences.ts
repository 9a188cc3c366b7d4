// Makes whole messages of a row of items: one for each branch of its choices, with plurals for counts.
import type * as t from '@babel/types';
import { NOWHERE, type Place, type Shape } from '../../../../flow/facts.ts';
import type { Range } from '../../../../base/location.ts';
import { shapeOf } from '../../../../judge/shape.ts';
import { countOf, type Count } from './counts.ts';
import { readEffect, readValue } from '../expressions.ts';
import type { Branch, Formatter, Segment, SentenceForm } from '../../forms.ts';
import { allItems, asValue, hasEffect, hasWords, openingsOf, wordsOf, type ChoiceItem, type Item } from './items.ts';
import { leavesOf, messagesOf } from '../../messages.ts';
import { choosesOrdinal, fragmentsOf, ORDINAL_REASON } from './fragments.ts';
import { asChoice, releasesOf } from './plurals.ts';
import { Placeholders, twinKeyOf } from './placeholders.ts';
import type { Hint, Reader } from '../reader.ts';
import { isPrimitive, isPure, rangeOf } from '../../syntax.ts';

const MOST_SENTENCES = 4;
const MOST_VALUES = 20;
const SHAPES: readonly Shape[] = ['identifier', 'word', 'capitals', 'phrase', 'title', 'prose'];

export interface SentenceSite
  extends Range, Partial<Pick<SentenceForm, 'before' | 'after' | 'formatter' | 'escape' | 'enclose' | 'isChildren'>> {
  hint: Hint;
  isMarkup?: boolean;
  held?: string;
}

/** Keeps as choices only those that make whole sentences: few enough, and safe to test before the values are read. */
export function settleChoices(reader: Reader, items: readonly Item[]): Item[] {
  let isAfterValue = false;
  let isAfterEffect = false;
  let sentences = 1;
  const counts = new Set<string>();
  const settle = (given: Item, isFinal = false): Item => {
    const item = isFinal ? given : asChoice(given);
    if (item.kind === 'element') {
      isAfterValue = true;
      isAfterEffect ||= hasEffect(item);
      return { ...item, children: item.children?.map((child) => settle(child)) };
    }
    if (item.kind !== 'choice') {
      isAfterValue ||= item.kind !== 'text';
      isAfterEffect ||= hasEffect(item);
      return item;
    }
    const inner = allItems([item]);
    const tests = inner.flatMap((part) => (part.kind === 'choice' ? part.node.test : []));
    const count = countOf(reader, item);
    const factor = count && (counts.size === 0 || counts.has(count.key)) ? tests.length : tests.length + 1;
    const canMove = tests.every((test) => (isPure(test) ? !isAfterEffect || isFixed(reader, test) : !isAfterValue));
    const isWords = count !== undefined || inner.some((part) => part.kind === 'text' && /\p{L}/u.test(part.value));
    if (!isWords || !canMove || sentences * factor > MOST_SENTENCES) return settle(asValue(item), true);
    sentences *= factor;
    if (count) counts.add(count.key);
    isAfterValue = true;
    isAfterEffect ||= inner.some(hasEffect) || !tests.every(isPure);
    return item;
  };
  return items.map((item) => settle(item));
}

/** True if the test reads only variables that are never assigned again, so that no call can change its outcome. */
function isFixed(reader: Reader, test: t.Node): boolean {
  if (test.type === 'BinaryExpression') return isFixed(reader, test.left) && isFixed(reader, test.right);
  if (test.type === 'UnaryExpression') return isFixed(reader, test.argument);
  if (test.type !== 'Identifier') return test.type.endsWith('Literal');
  const binding = reader.resolve(test.name);
  const name = test.name.replaceAll('$', '\\$');
  const assignment = new RegExp(
    `(?<![\\w$.])(?<!(const|let|var) )${name}\\s*([-+*/%|&?]*=(?![=>])|\\+\\+|--)|(\\+\\+|--)${name}\\b`,
  );
  return binding !== undefined && !binding.provider && !assignment.test(reader.text);
}

/** Reads the expressions inside a sentence, and returns the places of its values. */
export function readValuesOf(reader: Reader, items: readonly Item[], hint: Hint = {}): Place[] {
  const everything = allItems(items);
  const isWorded = hasWords(everything);
  const hasEffects = !isWorded || everything.some(hasEffect);
  const read = new Set<string | Item>();
  const fragments = new Set<Item>(fragmentsOf(reader, items).map(({ item }) => item));
  return everything.flatMap((item) => {
    if (item.kind === 'choice' && !item.variable) readEffect(reader, item.node.test);
    if (item.kind !== 'value' || read.size === read.add(twinKeyOf(reader, item, hasEffects)).size) return [];
    const place = readValue(reader, item.node, hint);
    if (isWorded) reader.use(place, 'slot', 'a sentence', item.node);
    if (fragments.has(item)) reader.use(place, 'data', 'a word that English grammar completes', item.node);
    return place;
  });
}

function choose(items: readonly Item[], pick: (choice: ChoiceItem) => Item[] | undefined): Item[] {
  return items.flatMap((item) => {
    if (item.kind === 'element') return { ...item, children: item.children && choose(item.children, pick) };
    const branch = item.kind === 'choice' ? pick(item) : undefined;
    return branch ? choose(branch, pick) : item;
  });
}

class Branches {
  readonly notes = new Set<string>();
  readonly wordings: string[] = [];
  private readonly reader: Reader;
  private readonly placeholders: Placeholders;

  constructor(reader: Reader, placeholders: Placeholders) {
    this.reader = reader;
    this.placeholders = placeholders;
  }

  of(items: Item[]): Branch {
    const choices = outermostChoices(items);
    const counts = choices.map((choice) => this.pluralOf(choice));
    const count = counts.find(Boolean);
    const choice = choices.find((_choice, index) => !count || counts[index]?.key !== count.key);
    if (choice) {
      const branch = (taken: Item[]): Branch =>
        this.of(choose(items, (other) => (other === choice ? taken : undefined)));
      const { test } = choice.node;
      const isLoose = /^(Conditional|Assignment|Sequence|Yield)Expression$/.test(test.type);
      return {
        test: isLoose ? ['(', rangeOf(test), ')'] : [rangeOf(test)],
        consequent: branch(choice.consequent),
        alternate: branch(choice.alternate),
      };
    }
    if (!count) return { message: this.segmentsOf(items) };
    if (count.note) this.notes.add(count.note);
    const form = (number: 'one' | 'many'): Segment[] =>
      this.segmentsOf(choose(items, (other) => this.pluralOf(other)?.[number]));
    return { message: form('one'), plural: { message: form('many'), count: count.parts } };
  }

  /** ngettext takes the values of both forms, so each must be safe to read in the other's case. */
  private pluralOf(choice: ChoiceItem): Count | undefined {
    const count = countOf(this.reader, choice);
    if (!count) return undefined;
    const sourcesIn = (items: Item[]): string[] =>
      items.flatMap((item) => (item.kind === 'value' ? this.reader.sourceOf(item.node) : []));
    const [inOne, inMany] = [sourcesIn(count.one), sourcesIn(count.many)];
    const isSafe = [...count.one, ...count.many].every((item) => {
      if (item.kind !== 'value') return item.kind === 'text';
      const source = this.reader.sourceOf(item.node);
      return (
        isPure(item.node) &&
        (item.node.type === 'Identifier' ||
          source === this.reader.sourceOf(count.node) ||
          (inOne.includes(source) && inMany.includes(source)))
      );
    });
    return isSafe ? count : undefined;
  }

  private segmentsOf(items: readonly Item[]): Segment[] {
    this.wordings.push(wordsOf(items, '\0'));
    const flatten = (item: Item): Segment[] => {
      if (item.kind === 'text') return [item.value];
      if (item.kind !== 'element') return [{ value: this.placeholders.indexOf(item) }];
      const value = this.placeholders.indexOf(item);
      return item.children
        ? [{ value, tag: 'open' }, ...item.children.flatMap(flatten), { value, tag: 'close' }]
        : [{ value, tag: 'empty' }];
    };
    return items.flatMap(flatten);
  }
}

function outermostChoices(items: readonly Item[]): ChoiceItem[] {
  return items.flatMap((item) => {
    if (item.kind === 'element') return outermostChoices(item.children ?? []);
    return item.kind === 'choice' ? item : [];
  });
}

/** `wording` has a NUL for each value. One that stands apart counts as a word; one that is glued on makes a code. */
export function shapeOfSentence(wording: string): Shape | undefined {
  const shape = shapeOf(wording.replaceAll('\0', ' '));
  if (!wording.includes('\0') || (shape !== 'word' && shape !== 'title' && shape !== 'phrase')) return shape;
  if (!/\s/.test(wording.trim())) return shape === 'title' ? 'word' : 'identifier';
  return shape === 'title' ? 'prose' : 'phrase';
}

function formatterFor(items: readonly Item[]): Formatter {
  const sums = items.flatMap((item) => (item.kind === 'value' && item.conversion === 'plus' ? item.node : []));
  return sums.every(isPrimitive) ? 'format' : 'formatConcat';
}

/** Records the sentence that settled items make, and returns its place. It does not read their values. */
export function addSentence(reader: Reader, items: Item[], site: SentenceSite): Place {
  const everything = allItems(items);
  const isTooLong = everything.filter(({ kind }) => kind !== 'text').length > MOST_VALUES;
  if (isTooLong) return addOverlongSentence(reader, items, site);
  const formatter = site.formatter ?? formatterFor(everything);
  const placeholders = new Placeholders(reader, everything, formatter);
  const branches = new Branches(reader, placeholders);
  const tree = branches.of(items);
  const rank = Math.max(...branches.wordings.map((wording) => SHAPES.indexOf(shapeOfSentence(wording) as Shape)));
  if (rank < 0) return NOWHERE;

  const { values } = placeholders;
  const { message, variants, placeholders: names } = messagesOf({ tree, values });
  const isPlural = leavesOf(tree).some(({ plural }) => plural);
  const grammar = choosesOrdinal(everything) ? ORDINAL_REASON : fragmentsOf(reader, items)[0]?.reason;
  const held = site.held ?? (isPlural && [message, ...variants].includes('') ? 'has an empty plural form' : grammar);
  const merged = items.length === 1 && items[0].kind === 'choice' ? items[0].node.extra?.merged : undefined;
  const hasLooseWords = everything.some(
    (item) =>
      item.kind === 'value' &&
      item.node.type === 'ConditionalExpression' &&
      /(['"`])\p{L}[^'"`]*\1/u.test(reader.sourceOf(item.node)),
  );
  if (hasLooseWords)
    branches.notes.add('Some words of this sentence are chosen apart from it, so a translator gets them as fragments.');
  const { start, end, hint, before = '', after = '', escape, enclose } = site;
  return reader.addText({
    start,
    end,
    message,
    variants,
    kind: site.isMarkup ? 'markup' : (isPlural && 'plural') || 'sentence',
    placeholders: names,
    shape: SHAPES[rank],
    name: hint.name,
    held,
    notes: [...branches.notes],
    form: {
      kind: 'sentence',
      tree,
      values,
      formatter,
      before: before + commentsLostIn(reader, site, everything),
      after,
      escape,
      enclose,
      isOperand: isOperand(reader.text, site),
      isChildren: site.isChildren,
      merged: merged as SentenceForm['merged'],
      releases: held ? undefined : releasesOf(everything),
    },
  });
}

function addOverlongSentence(reader: Reader, items: Item[], { start, end, hint }: SentenceSite): Place {
  const message = wordsOf(items.slice(0, 2 * MOST_VALUES), '…');
  const shape = shapeOf(message);
  const held = `has more than ${MOST_VALUES} values, too many for one message; split it up`;
  return shape
    ? reader.addText({ start, end, kind: 'sentence', message, shape, name: hint.name, held, form: { kind: 'literal' } })
    : NOWHERE;
}

/** The comments between the pieces of a sentence move in front of it. */
function commentsLostIn(reader: Reader, site: Range, items: readonly Item[]): string {
  if (!/\/[/*]/.test(reader.text.slice(site.start, site.end))) return '';
  const kept = items.flatMap((item) => {
    if (item.kind === 'element') return (item.children ? openingsOf(item) : [item.node]).map(rangeOf);
    return item.kind === 'value' ? rangeOf(item.node) : [];
  });
  const isIn = (comment: t.Comment, { start, end }: Range): boolean =>
    start <= (comment.start as number) && (comment.end as number) <= end;
  return reader.comments
    .filter((comment) => isIn(comment, site) && !kept.some((range) => isIn(comment, range)))
    .map(({ value }) => `/* ${value.trim().replaceAll('*/', '* /')} */ `)
    .join('');
}

function isOperand(text: string, { start, end, before = '' }: SentenceSite): boolean {
  if (before !== '') return !before.endsWith('{');
  return (
    !/([(,=:[{]|=>|\breturn)\s*$/.test(text.slice(Math.max(0, start - 200), start)) ||
    !/^\s*[),;}\]]/.test(text.slice(end, end + 200))
  );
}
