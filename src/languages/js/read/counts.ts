// Tells a choice between singular and plural from any other choice.
import type * as t from '@babel/types';
import type { Part } from '../../../changes/edit.ts';
import { allItems, wordsOf, type ChoiceItem, type Item } from './items.ts';
import type { Reader } from './reader.ts';
import { isPrimitive, isPure, rangeOf } from '../syntax.ts';

export interface Count {
  /** The test in a normal form. Choices with the same key are one plural. */
  key: string;
  node: t.Node;
  /** The last argument of ngettext, which is 1 exactly when the source chose the singular. */
  parts: Part[];
  one: Item[];
  many: Item[];
  note?: string;
}

const COUNTING_NAME = /(^|[\s._])(n|nb|num\w*|len)$|(count|length|size|total|number|amount|quantity)$/i;
const IRREGULAR = /\b(is|was|has|this|it|child|person)\b.*\0.*\b(are|were|have|these|them|they|children|people)\b/is;

function isNumber(node: t.Node, value: number): boolean {
  return node.type === 'NumericLiteral' && node.value === value;
}

export function countOf(reader: Reader, choice: ChoiceItem): Count | undefined {
  const { test } = choice.node;
  if (test.type !== 'BinaryExpression') return undefined;
  const isEquality = /^[=!]==?$/.test(test.operator);
  const [node, bound] = isEquality && isNumber(test.left, 1) ? [test.right, test.left] : [test.left, test.right];
  const isOrder = isNumber(bound, /^(>|<=)$/.test(test.operator) ? 1 : 2) && /^[<>]=?$/.test(test.operator);
  if (!(isEquality ? isNumber(bound, 1) : isOrder) || !isPure(node)) return undefined;
  const isOneFirst = /^[=<]/.test(test.operator);
  const [one, many] = isOneFirst ? [choice.consequent, choice.alternate] : [choice.alternate, choice.consequent];
  const source = reader.sourceOf(node);
  if (!readsAsPlural(reader, source, one, many)) return undefined;

  const count = rangeOf(node);
  if (isEquality) {
    const isLoose = test.operator.length === 2 && !(isPrimitive(node) && node.type === 'MemberExpression');
    return { key: `${source} = 1`, node, one, many, parts: isLoose ? ['Number(', count, ')'] : [count] };
  }
  return {
    key: `${source} > 1`,
    node,
    one,
    many,
    parts: isOneFirst ? [rangeOf(test), ' ? 1 : ', count] : [rangeOf(test), ' ? ', count, ' : 1'],
    note: `The source takes the singular for 0, and still does. Pass ${source} alone to ngettext to get the plural there.`,
  };
}

/** `state === 1 ? 'On' : 'Off'` compares with 1 too. */
function readsAsPlural(reader: Reader, count: string, one: Item[], many: Item[]): boolean {
  if (allItems(many).some((item) => item.kind === 'value' && reader.sourceOf(item.node) === count)) return true;
  const [singular, plural] = [wordsOf(one), wordsOf(many)];
  if (/^(e?s|ies)$/.test(plural.trim()) || /^s$/.test(singular) || IRREGULAR.test(`${singular}\0${plural}`))
    return true;
  const pluralWords = new Set(plural.toLowerCase().match(/\p{L}+/gu));
  const singularWords = singular.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
  if (
    singularWords.some((word) =>
      [`${word}s`, `${word}es`, `${word.slice(0, -1)}ies`].some((form) => pluralWords.has(form)),
    )
  )
    return true;
  return COUNTING_NAME.test(count) && singularWords.length > 0 && pluralWords.size > 0;
}
