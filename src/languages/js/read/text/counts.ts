// Tells a choice between singular and plural from any other choice.
import type * as t from '@babel/types';
import type { Part } from '../../../../changes/edit.ts';
import { allItems, wordsOf, type ChoiceItem, type Item } from './items.ts';
import type { Reader } from '../reader.ts';
import type { CountRule } from '../../spelling.ts';
import { isMember, isPrimitive, isPure, rangeOf } from '../../syntax.ts';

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

export interface CountTest extends CountRule {
  node: t.Node;
}

/** The comparison of something pure with 1, if the node is one. */
export function countTestOf(test: t.Node): CountTest | undefined {
  if (test.type !== 'BinaryExpression') return undefined;
  const isEquality = /^[=!]==?$/.test(test.operator);
  const [node, bound] = isEquality && isNumber(test.left, 1) ? [test.right, test.left] : [test.left, test.right];
  const isOfOne = isEquality || /^(>|<=)$/.test(test.operator);
  if (!/^([=!]==?|[<>]=?)$/.test(test.operator) || !isNumber(bound, isOfOne ? 1 : 2) || !isPure(node)) return undefined;
  const relation = isEquality ? (test.operator.length === 2 ? 'loose' : 'strict') : isOfOne ? '> 1' : '>= 2';
  return { node, relation, isOneFirst: /^[=<]/.test(test.operator) };
}

/** The last argument of ngettext, which is 1 exactly when the rule chooses the singular. */
export function countParts({ relation, isOneFirst }: CountRule, node: t.Node, test?: t.Node): Part[] {
  const count = rangeOf(node);
  if (relation === 'strict' || (relation === 'loose' && isPrimitive(node) && node.type === 'MemberExpression'))
    return [count];
  if (relation === 'loose') return ['Number(', count, ')'];
  const operand = node.type === 'Identifier' || isMember(node) ? [count] : ['(', count, ')'];
  const comparison = isOneFirst ? { '> 1': '<= 1', '>= 2': '< 2' }[relation] : relation;
  const condition = test ? [rangeOf(test)] : [...operand, ` ${comparison}`];
  return isOneFirst ? [...condition, ' ? 1 : ', count] : [...condition, ' ? ', count, ' : 1'];
}

/** With `needsWords`, the name of the count is no evidence. */
export function countOf(reader: Reader, choice: ChoiceItem, needsWords = false): Count | undefined {
  const test = countTestOf(choice.node.test);
  if (!test) return undefined;
  const { node, relation, isOneFirst } = test;
  const [one, many] = isOneFirst ? [choice.consequent, choice.alternate] : [choice.alternate, choice.consequent];
  const source = reader.sourceOf(node);
  if (!readsAsPlural(reader, source, one, many, needsWords)) return undefined;
  const parts = countParts(test, node, choice.node.test);
  if (relation === 'strict' || relation === 'loose') return { key: `${source} = 1`, node, one, many, parts };
  const remedy = `Pass ${source} alone to ngettext to get the plural there.`;
  return {
    key: `${source} > 1`,
    node,
    one,
    many,
    parts,
    note: `The source takes the singular for 0, and still does. ${remedy}`,
  };
}

/** `state === 1 ? 'On' : 'Off'` compares with 1 too. */
function readsAsPlural(reader: Reader, count: string, one: Item[], many: Item[], needsWords: boolean): boolean {
  if (allItems(many).some((item) => item.kind === 'value' && reader.sourceOf(item.node) === count)) return true;
  const [singular, plural] = [wordsOf(one), wordsOf(many)];
  return (
    arePluralForms(singular, plural) ||
    (!needsWords && COUNTING_NAME.test(count) && /\p{L}{2}/u.test(singular) && /\p{L}/u.test(plural))
  );
}

export function arePluralForms(singular: string, plural: string): boolean {
  if (/^(e?s|ies)$/.test(plural.trim()) || singular === 's' || IRREGULAR.test(`${singular}\0${plural}`)) return true;
  const pluralWords = new Set(plural.toLowerCase().match(/\p{L}+/gu));
  return (singular.toLowerCase().match(/\p{L}{2,}/gu) ?? []).some((word) =>
    [`${word}s`, `${word}es`, `${word.slice(0, -1)}ies`].some((form) => pluralWords.has(form)),
  );
}
