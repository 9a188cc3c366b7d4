// A string expression, or the children of an element, as the row of words and values that it gives in English.
import type * as t from '@babel/types';
import { cleaned } from '../../read/text/jsx-children.ts';
import { countTestOf } from '../../read/text/counts.ts';
import { childrenOf, constantOf, dottedName, isFunction, keyOf } from '../../syntax.ts';
import type { Additions } from './additions.ts';

export type Piece =
  | string
  | { value: t.Node }
  | { element: t.JSXElement; children: Piece[] }
  /** With `isCount`, the test is that the node is 1. */
  | { test: t.Node; isCount: boolean; consequent: Piece[]; alternate: Piece[] };

const FORMATTER = /^format(Concat|Jsx|Children|Parts|Text)?$/;
/** The position of the singular. The plural and the count follow it. */
const PLURALS = new Map([
  ['ngettext', 0],
  ['_n', 0],
  ['_nx', 0],
  ['npgettext', 1],
]);
const PLACEHOLDER = /(\{\w+\})/;
const PLACEHOLDER_OR_TAG = /(\{\w+\}|<\/?\w+\/?>)/;
const EFFECT = /(Call|New|Update|Assignment|Await|Yield|TaggedTemplate)Expression$/;
const DIRECTIVE = /(%%|%(?:\d+\$)?s)/;

export class Rows {
  private readonly additions: Additions;
  /** The choice that a variable holds, which a sentence may have taken in. */
  choiceOf: (name: t.Identifier) => t.Node | undefined = () => undefined;

  constructor(additions: Additions) {
    this.additions = additions;
  }

  of(wrapped: t.Node): Piece[] {
    const node = this.additions.bare(wrapped);
    switch (node.type) {
      case 'StringLiteral':
        return [node.value];
      case 'JSXText':
        return [cleaned(node.value)];
      case 'JSXEmptyExpression':
        return [];
      case 'TemplateLiteral':
        return node.quasis.flatMap(({ value, tail }, at) => [
          value.cooked ?? value.raw,
          ...(tail ? [] : this.of(node.expressions[at])),
        ]);
      case 'ConditionalExpression':
        return [
          { test: node.test, isCount: false, consequent: this.of(node.consequent), alternate: this.of(node.alternate) },
        ];
      case 'BinaryExpression':
        return this.ofSum(node);
      case 'JSXElement':
        return [{ element: node, children: node.children.flatMap((child) => this.of(child)) }];
      case 'CallExpression':
        return this.ofCall(node) ?? [{ value: node }];
      default: {
        const choice = node.type === 'Identifier' && this.choiceOf(node);
        return choice ? this.of(choice) : [{ value: node }];
      }
    }
  }

  /** True for a choice of words by a count. */
  isPluralChoice(node: t.Node): boolean {
    const isWords = (branch: t.Node): boolean => constantOf(this.additions.bare(branch)) !== undefined;
    if (node.type === 'ConditionalExpression')
      return countTestOf(node.test) !== undefined && isWords(node.consequent) && isWords(node.alternate);
    const position =
      node.type === 'CallExpression' ? PLURALS.get(this.additions.calleeOf(node.callee) ?? '') : undefined;
    return position !== undefined && (node as t.CallExpression).arguments.slice(position, position + 2).every(isWords);
  }

  /** What precedes the first string of a sum may be arithmetic, and stays whole. */
  private ofSum(node: t.BinaryExpression): Piece[] {
    const sums: t.BinaryExpression[] = [];
    for (let sum: t.Node = node; sum.type === 'BinaryExpression' && sum.operator === '+'; sum = sum.left)
      sums.push(sum);
    if (sums.length === 0) return [{ value: node }];
    sums.reverse();
    const rows = [sums[0].left, ...sums.map(({ right }) => right)].map((operand) => this.of(operand));
    const first = rows.findIndex(isString);
    if (first < 0) return [{ value: node }];
    return first < 2 ? rows.flat() : [{ value: sums[first - 2] }, ...rows.slice(first).flat()];
  }

  private ofCall({ callee, arguments: given }: t.CallExpression): Piece[] | undefined {
    const helper = this.additions.calleeOf(callee) ?? '';
    const [one, many, count] = given.slice(PLURALS.get(helper) ?? given.length);
    if (count) return [{ test: count, isCount: true, consequent: this.of(one), alternate: this.of(many) }];
    if (helper === 'sprintf' && given.length > 1) return this.filledByPosition(this.of(given[0]), given.slice(1));
    if (!FORMATTER.test(helper) || given[1]?.type !== 'ObjectExpression') return undefined;
    const fields = given[1].properties.filter((property) => property.type === 'ObjectProperty');
    const values = new Map(fields.map(({ key, computed, value }) => [keyOf(key, computed), value]));
    if (values.size < given[1].properties.length) return undefined;
    return this.filled(this.of(given[0]), [...values.values()], (text, use) =>
      this.withNames(text.split(/Jsx|Children/.test(helper) ? PLACEHOLDER_OR_TAG : PLACEHOLDER), values, use),
    );
  }

  /** Undefined if a value is left out, or would have its effect at another time than the words suggest. */
  private filled(
    message: Piece[],
    values: readonly t.Node[],
    fill: (text: string, use: (value: t.Node) => void) => Piece[],
  ): Piece[] | undefined {
    const used = new Set<t.Node>();
    let isInOrder = true;
    const inRow = (row: Piece[]): Piece[] =>
      row.flatMap((piece): Piece[] => {
        if (typeof piece !== 'string')
          return [
            'test' in piece
              ? { ...piece, consequent: inRow(piece.consequent), alternate: inRow(piece.alternate) }
              : piece,
          ];
        const shown: t.Node[] = [];
        const pieces = fill(piece, (value) => shown.push(value));
        for (const value of shown) used.add(value);
        const positions = shown.map((value) => values.indexOf(value));
        const isAscending = positions.every((position, at) => at === 0 || positions[at - 1] < position);
        isInOrder &&= isAscending || !shown.some((value) => this.hasEffect(value));
        return pieces;
      });
    const row = inRow(message);
    return isInOrder && used.size === values.length ? row : undefined;
  }

  private hasEffect(node: t.Node): boolean {
    if (isFunction(node)) return false;
    const callee =
      node.type === 'CallExpression' ? node.callee : node.type === 'TaggedTemplateExpression' ? node.tag : undefined;
    const isOurs =
      callee &&
      (this.additions.calleeOf(callee) || dottedName(callee) === 'Number' || this.additions.bare(node) !== node);
    return (EFFECT.test(node.type) && !isOurs) || childrenOf(node).some((child) => this.hasEffect(child));
  }

  private filledByPosition(message: Piece[], values: readonly t.Node[]): Piece[] | undefined {
    return this.filled(message, values, (text, use) => {
      let next = 0;
      return text.split(DIRECTIVE).flatMap((token, at) => {
        const value =
          at % 2 === 1 && token !== '%%' ? values[token === '%s' ? next++ : parseInt(token.slice(1)) - 1] : undefined;
        if (value) use(value);
        return value ? this.of(value) : token === '%%' ? '%' : token;
      });
    });
  }

  private withNames(
    tokens: readonly string[],
    values: ReadonlyMap<string | undefined, t.Node>,
    use: (value: t.Node) => void,
  ): Piece[] {
    const pieces: Piece[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const name = token.replace(/\W/g, '');
      const value = at % 2 === 1 && !token.startsWith('</') ? values.get(name) : undefined;
      const end = value?.type === 'JSXElement' && token === `<${name}>` ? tokens.indexOf(`</${name}>`, at) : -1;
      if (value) use(value);
      if (end < 0) pieces.push(...(value && token !== `<${name}>` ? this.of(value) : [token]));
      else pieces.push(around(value as t.JSXElement, this.withNames(tokens.slice(at + 1, end), values, use)));
      at = Math.max(at, end);
    }
    return pieces;
  }
}

/** As the runtime does: the content goes into the innermost element. */
function around(element: t.JSXElement, content: Piece[]): Piece {
  const [inner] = element.children;
  return { element, children: inner?.type === 'JSXElement' ? [around(inner, content)] : content };
}

function isString(row: readonly Piece[]): boolean {
  return row.some(
    (piece) =>
      typeof piece === 'string' || ('test' in piece && isString(piece.consequent) && isString(piece.alternate)),
  );
}
