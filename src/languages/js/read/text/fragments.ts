// English grammar that a program does by gluing letters to a value, which no translation can follow.
import type * as t from '@babel/types';
import type { FileFacts } from '../../../../flow/facts.ts';
import { constantOf, dottedName, lastName } from '../../syntax.ts';
import { wordsOf, type Item, type ValueItem } from './items.ts';
import type { Reader } from '../reader.ts';

export interface Fragment {
  /** The value that is a part of a word. */
  item: ValueItem;
  reason: string;
}

const PLURAL_SUFFIX = /^(e?s|ies|\(s\))(?![\p{L}\d])/u;
const NOUN_NAME = /(noun|word|singular|type|kind|label|entity|item|thing|resource|subject|category)(_?name)?$/i;
const ORDINAL_ENDING = /(['"`])(st|nd|rd|th)\1/;
const ORDINAL_NAME = /suffix|ordinal|\bnth\b/i;
const NOUN_REASON = 'makes a plural by adding to a word that is chosen elsewhere; write a whole message for each noun';
export const ORDINAL_REASON =
  'makes an English ordinal, which gettext has no forms for; reword it, or use Intl.PluralRules';

export function fragmentsOf(reader: Reader, given: readonly Item[]): Fragment[] {
  const items = given.filter((item) => item.kind !== 'text' || item.value !== '');
  return items.flatMap((item, index): Fragment[] => {
    if (item.kind === 'element') return fragmentsOf(reader, item.children ?? []);
    if (item.kind === 'choice') return [item.consequent, item.alternate].flatMap((row) => fragmentsOf(reader, row));
    if (item.kind !== 'value') return [];
    const [previous, next] = [items[index - 1], items[index + 1]];
    if (next && isPluralSuffix(next, item)) return [{ item, reason: NOUN_REASON }];
    const source = reader.sourceOf(item.node);
    const isOrdinal =
      previous?.kind === 'value' &&
      (ORDINAL_ENDING.test(source) || (ORDINAL_NAME.test(source) && ORDINAL_ENDING.test(reader.text)));
    return isOrdinal ? [{ item, reason: ORDINAL_REASON }] : [];
  });
}

/** True if a sentence chooses among `st`, `nd`, `rd` and `th` after a value. */
export function choosesOrdinal(items: readonly Item[]): boolean {
  return items.some((item) => item.kind === 'choice' && /^(st|nd|rd|th)$/.test(wordsOf(item.consequent)));
}

/** `${seconds}s` has a unit, so a fixed `s` counts only after what is named like a noun. */
function isPluralSuffix(next: Item, word: ValueItem): boolean {
  if (next.kind === 'text') return PLURAL_SUFFIX.test(next.value) && NOUN_NAME.test(lastName(dottedName(word.node)));
  const node: t.Node | undefined = next.kind === 'choice' || next.kind === 'value' ? next.node : undefined;
  if (node?.type !== 'ConditionalExpression') return false;
  const endings = [node.consequent, node.alternate].map(constantOf);
  return endings.includes('') && endings.some((ending) => /^e?s$/.test(ending ?? ''));
}

/** Holds `st`, `nd`, `rd` and `th` wherever a file has several of them, as in a table or a function of its own. */
export function holdOrdinalEndings(files: readonly FileFacts[]): void {
  for (const { texts } of files) {
    const endings = texts.filter(({ message }) => message.length < 24 && /^(\{\w+\})?(st|nd|rd|th)$/.test(message));
    if (endings.length > 1) for (const text of endings) text.held ??= ORDINAL_REASON;
  }
}
