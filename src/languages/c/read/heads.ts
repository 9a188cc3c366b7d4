// Projects put macros of their own round declarations: `MUST_USE SIZED_BY(1) void *grab(int n) NO_THROW`.
// The grammar would lose the body behind such a head, so whatever cannot be a part of the declaration is painted over.
import type { Range } from '../../../base/location.ts';
import { oneOf } from '../../../base/regexps.ts';
import type { Mask } from './mask.ts';

const SPECIFIER = oneOf(`
  static extern inline __inline(__)? const constexpr consteval volatile register virtual explicit restrict __restrict
`);
const BUILT_IN = oneOf('void char short int long float double signed unsigned bool _Bool auto');
const TAG = oneOf('struct union enum class typename');
const AFTER_PARAMETERS = oneOf('const volatile noexcept override final throw try');
const LOOKS_LIKE_MACRO = /^[A-Z_][A-Z\d_]*$|^__|attr|unused|noreturn|inline|printf_?like/;
const IS_NO_TYPE = /API|CALL|DECL|EXPORT|EXTERN|INLINE|STATIC|ATTR|^__/;
const OPENS_DECLARATIONS = /\bnamespace\b|\bextern\s*"[^"]*"\s*$|\b(?:class|struct)\b[^()=]*$/;
const HAS_CAPITALS = /^\s*(?:\w+\s+)?[A-Z_]{3}\w*\s/;
const OTHER_DECLARATION = /\b(?:typedef|using|operator|template|friend|return|decltype|static_assert)\b/;
const ITEM = /\s*(?:((?:\w+(?:<[^;(){}]*>)?::)*~?\w+(?:<[^;(){}]*>)?)|(\S))/y;
const LABELS = /^(?:\s*(?:public|protected|private)\s*:|\s*extern\s*"[^"]*")*/;

interface Item extends Range {
  /** A name, or one sign. */
  word: string;
  /** What stands in the parentheses after a name. */
  given?: string;
}

export function repairHeads(mask: Mask, code: string): void {
  const ends = /[{};]/g;
  let start = 0;
  for (let end = ends.exec(code); end; end = ends.exec(code)) {
    const head = code.slice(start, end.index);
    const mayHaveMacro = head.includes('(') || (HAS_CAPITALS.test(head) && (end[0] === ';' || head.includes('=')));
    if (end[0] !== '}' && mayHaveMacro && !OTHER_DECLARATION.test(head)) repair(itemsOf(head, start), mask, code);
    if (end[0] === '{' && !OPENS_DECLARATIONS.test(head)) ends.lastIndex = closerOf(code, end.index, /[{}]/g) + 1;
    start = ends.lastIndex;
  }
}

function closerOf(code: string, opener: number, brackets: RegExp): number {
  brackets.lastIndex = opener;
  for (let depth = 0, bracket = brackets.exec(code); bracket; bracket = brackets.exec(code)) {
    depth += bracket[0] === code[opener] ? 1 : -1;
    if (depth === 0) return bracket.index;
  }
  return code.length;
}

/** Up to the end of the first declarator's name or parameters, with the macros after it. */
function itemsOf(head: string, offset: number): Item[] {
  const items: Item[] = [];
  ITEM.lastIndex = LABELS.exec(head)?.[0].length ?? 0;
  for (let match = ITEM.exec(head); match && !/[=:[,]/.test(match[2] ?? ''); match = ITEM.exec(head)) {
    const word = match[1] ?? match[2];
    const last = items.at(-1);
    if (word === '(' && last && last.given === undefined) {
      const closer = closerOf(head, ITEM.lastIndex - 1, /[()]/g);
      [last.given, last.end] = [head.slice(ITEM.lastIndex, closer), offset + closer + 1];
      ITEM.lastIndex = closer + 1;
    } else items.push({ word, start: offset + ITEM.lastIndex - word.length, end: offset + ITEM.lastIndex });
  }
  return items;
}

function isMacro({ word, given }: Item): boolean {
  return (LOOKS_LIKE_MACRO.test(word) && !word.includes('::')) || /^\s*\d[\d\s,]*$/.test(given ?? '');
}

function repair(items: readonly Item[], mask: Mask, code: string): void {
  const called = items.filter(({ given, word }) => given !== undefined && !AFTER_PARAMETERS.test(word));
  const declarator =
    called.length === 0
      ? items.findLast((item) => !isMacro(item))
      : (called.find((item) => !isMacro(item)) ?? called.findLast(({ word }) => /[a-z]/.test(word)));
  // In `Color RED` and `char *NAME`, the capitals are the variable.
  if (called.length === 0 && declarator !== items.at(-1)) return;
  if (!declarator || !/^[\w~]/.test(declarator.word) || BUILT_IN.test(declarator.word)) return;
  const [before, after] = [items.slice(0, items.indexOf(declarator)), items.slice(items.indexOf(declarator) + 1)];
  if (before.some(({ word, given }) => !/^[\w*&]/.test(word) || (given !== undefined && !/^\w/.test(word)))) return;
  // Anything else there declares the parameters of an old definition.
  if (after.every((item) => isMacro(item) || AFTER_PARAMETERS.test(item.word)))
    for (const item of after) if (isMacro(item)) mask.blank(item);

  const names = before.filter(
    ({ word, given }, index) =>
      /^\w/.test(word) &&
      given === undefined &&
      ![SPECIFIER, BUILT_IN, TAG].some((keywords) => keywords.test(word)) &&
      !TAG.test(before[index - 1]?.word ?? ''),
  );
  const hasKeyword = before.some(({ word }) => BUILT_IN.test(word) || TAG.test(word));
  const type = hasKeyword
    ? undefined
    : (names.findLast((item) => !isMacro(item)) ??
      names.findLast(({ word }) => !IS_NO_TYPE.test(word)) ??
      names.at(-1));
  if (!hasKeyword && !type && !declarator.word.includes('::')) return;
  for (const name of names) if (name !== type) mask.blank(name);
  before.forEach((item, index) => {
    if (item.given === undefined) return;
    // On a line of its own it may be a whole declaration, which brings its own semicolon.
    const standsAlone = before.slice(0, index).every(({ given }) => given !== undefined) && /\s/.test(code[item.end]);
    if (standsAlone && /[A-Za-z"]/.test(item.given)) mask.write(item.end, ';');
    else mask.blank(item);
  });
}
