// Names the values of a sentence, and spells each so that it is converted as it was.
import type * as t from '@babel/types';
import { oneOf } from '../../../../base/regexps.ts';
import type { Part } from '../../../../changes/edit.ts';
import type { Formatter, Value } from '../../forms.ts';
import {
  allItems,
  hasEffect,
  isStringy,
  itemsOf,
  layersOf,
  wordsOf,
  type Conversion,
  type ElementItem,
  type Item,
  type ValueItem,
} from './items.ts';
import { isTypeScript } from '../../parse.ts';
import type { Reader } from '../reader.ts';
import {
  constantOf,
  dottedName,
  isCall,
  isMember,
  isPrimitive,
  keyOf,
  lastName,
  rangeOf,
  withoutTypes,
} from '../../syntax.ts';

const CONVERSION: Record<Formatter, Conversion> = {
  format: 'template',
  formatConcat: 'plus',
  formatJsx: 'child',
  formatParts: 'child',
};
const RESHAPING = /^(to[A-Z]\w*|join|trim|slice|substr(ing)?|replace(All)?|pad\w+|format|get|text|val)$/;
const PAINT_BOX = oneOf('chalk kleur colou?rs? pc pico picocolors ansis? ansiColors clc styles? yoctocolors');
const PAINT =
  oneOf(`black red green yellow blue magenta cyan white gr[ae]y orange purple bold dim italic underline inverse
  strikethrough styletext colou?r colou?rize paint highlight`);

/** A name that the literal text has between braces would turn that text into a placeholder. */
export function isSpelledIn(text: string, name: string): boolean {
  return [`{${name}}`, `<${name}>`, `</${name}>`, `<${name}/>`].some((spelling) => text.includes(spelling));
}

/** True for `cyan`, `chalk.bold.red`, `styleText` and `chalk.hex('#f80')`, which say nothing of what they paint. */
function isPaint(callee: t.Node): boolean {
  if (isCall(callee)) return isPaint(callee.callee);
  const dotted = dottedName(callee);
  return (
    PAINT_BOX.test(dotted.split('.')[0]) ||
    PAINT.test(
      lastName(dotted)
        .replace(/^bg|Bright$/g, '')
        .toLowerCase(),
    )
  );
}

/** `styleText('red', host)` and `paint(host, 'red')` name the colour too. */
function paintedIn({ arguments: given }: { arguments: t.Node[] }): t.Node | undefined {
  return (
    given.find((argument) => argument.type !== 'ArrayExpression' && !PAINT.test(constantOf(argument) ?? '')) ?? given[0]
  );
}

/** After the first value in a string, or else after its first words. */
function nameOfString(node: t.Node): string {
  const items = allItems(itemsOf(node, 'plus'));
  const value = items.find((item) => item.kind === 'value');
  if (value) return suggestName(value.node);
  const words = wordsOf(items)
    .toLowerCase()
    .match(/[a-z]+/g) ?? ['text'];
  return words
    .slice(0, 3)
    .map((word, index) => (index > 0 ? word[0].toUpperCase() + word.slice(1) : word))
    .join('');
}

export function placeholderName(node: t.Node | string, isTaken: (name: string) => boolean): string {
  const cleaned =
    (typeof node === 'string' ? node : suggestName(node))
      .replace(/\W/g, '')
      .replace(/^[\d_]+/, '')
      .replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()) || 'value';
  let name = cleaned;
  for (let number = 2; isTaken(name); number++) name = `${cleaned}${number}`;
  return name;
}

function suggestName(wrapped: t.Node): string {
  const node = withoutTypes(wrapped);
  if (node.type === 'TaggedTemplateExpression' && isPaint(node.tag)) return nameOfString(node.quasi);
  const painted = isCall(node) && isPaint(node.callee) ? paintedIn(node) : undefined;
  if (painted) return isStringy(painted) ? nameOfString(painted) : suggestName(painted);
  // The colors package adds getters to strings.
  if (isMember(node) && PAINT.test(keyOf(node.property, node.computed) ?? '') && isStringy(node.object))
    return nameOfString(node.object);
  if (node.type === 'Identifier') return /^[A-Z_]{2,}$/.test(node.name) ? node.name.toLowerCase() : node.name;
  if (node.type === 'LogicalExpression') return suggestName(node.operator === '&&' ? node.right : node.left);
  if (node.type === 'ConditionalExpression') return suggestName(node.consequent);
  if (node.type === 'BinaryExpression' && node.right.type === 'NumericLiteral') return suggestName(node.left);
  if (isMember(node)) {
    const key = node.property.type === 'NumericLiteral' ? undefined : keyOf(node.property, node.computed);
    if (key === undefined) return suggestName(node.object).replace(/(?<=\w\w[^s])s$/, '');
    return key === 'length' ? 'count' : key;
  }
  if (!isCall(node)) return 'value';
  const method = lastName(dottedName(node.callee));
  if (isMember(node.callee) && RESHAPING.test(method) && node.arguments[0]?.type !== 'Identifier')
    return suggestName(node.callee.object);
  if (/^get_?\w/.test(method)) return method.replace(/^get_?(\w)/, (_all, letter: string) => letter.toLowerCase());
  const [first] = node.arguments;
  const isBuilt =
    first && isStringy(first) && constantOf(first) === undefined && first.type !== 'ConditionalExpression';
  const fromArgument = first && (isBuilt ? nameOfString(first) : suggestName(first));
  return fromArgument && fromArgument !== 'value' ? fromArgument : method;
}

/** With no side effect in the sentence, a value that is used twice is one placeholder, and only the first is kept. */
export function twinKeyOf(reader: Reader, item: Item, hasEffects: boolean): string | Item {
  return item.kind === 'value' && !hasEffects ? `${item.conversion} ${reader.sourceOf(item.node)}` : item;
}

export class Placeholders {
  readonly values: Value[] = [];
  private readonly indexes = new Map<object | string, number>();
  private readonly reader: Reader;
  private readonly formatter: Formatter;
  private readonly literalText: string;
  private readonly impure: (ValueItem | ElementItem)[];

  constructor(reader: Reader, items: readonly Item[], formatter: Formatter) {
    this.reader = reader;
    this.formatter = formatter;
    this.literalText = items.map((item) => (item.kind === 'text' ? item.value : '')).join('');
    this.impure = items.filter(hasEffect);
    for (const item of items) if (item.kind !== 'text' && item.kind !== 'choice') this.add(item);
  }

  indexOf(item: Item): number {
    return this.indexes.get(identityOf(item)) as number;
  }

  private add(item: Exclude<Item, { kind: 'text' | 'choice' }>): void {
    const twin = twinKeyOf(this.reader, item, this.impure.length > 0);
    const index = this.indexes.get(twin) ?? this.values.length;
    this.indexes.set(identityOf(item), index).set(twin, index);
    if (index < this.values.length) return;
    if (item.kind === 'tag') this.values.push({ name: this.freeName(item.name), parts: item.parts });
    else if (item.kind === 'value') this.values.push({ name: this.freeName(item.node), parts: this.spellValue(item) });
    else
      this.values.push({
        name: this.freeName(lastName(dottedName((layersOf(item).at(-1) as t.JSXElement).openingElement.name))),
        parts: spellElement(this.reader, item),
      });
  }

  private freeName(suggested: t.Node | string): string {
    return placeholderName(
      suggested,
      (name) => this.values.some((value) => value.name === name) || isSpelledIn(this.literalText, name),
    );
  }

  private spellValue({ node, conversion }: ValueItem): Part[] {
    const range = rangeOf(node);
    const source = this.reader.sourceOf(node);
    // The formatter converts last, by when a later value may have changed this one.
    const mayChange = this.impure.some(
      (later) => (later.node.start as number) > range.start && this.reader.sourceOf(later.node).includes(source),
    );
    const isAlike =
      conversion === CONVERSION[this.formatter] || (isPrimitive(node) && CONVERSION[this.formatter] !== 'child');
    if (conversion === 'child' || (isAlike && !(mayChange && !isPrimitive(node))))
      return node.type === 'SequenceExpression' ? ['(', range, ')'] : [range];
    if (conversion === 'template') return ['`${', range, '}`'];
    return node.type === 'Identifier' || isMember(node) || isCall(node) ? ["'' + ", range] : ["'' + (", range, ')'];
  }
}

/** The element without its children, which the formatter puts back. A component's types may insist on some. */
function spellElement(reader: Reader, { node, children, wrapped }: ElementItem): Part[] {
  if (!children) return [rangeOf(node)];
  const opening = rangeOf(node.openingElement);
  if (wrapped) return [opening, ...spellElement(reader, wrapped), rangeOf(node.closingElement as t.Node)];
  const isTyped = isTypeScript(reader.facts.file) && !/^<[a-z][^.\s>]*[\s>]/.test(reader.sourceOf(node.openingElement));
  if (isTyped) return [opening, "{''}", rangeOf(node.closingElement as t.Node)];
  return [{ start: opening.start, end: opening.end - 1 }, /\s/.test(reader.text[opening.end - 2]) ? '/>' : ' />'];
}

/** Items are copied when a branch is chosen, but their nodes are not. */
function identityOf(item: Item): object {
  return item.kind === 'tag' ? item : item.node;
}
