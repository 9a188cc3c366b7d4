// Paints over extensions and old forms that the grammars do not know.
import { anyOf, inOrder } from '../../../base/regexps.ts';
import type { Mask } from './mask.ts';

export const PARENTHESES = String.raw`\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const WORD_IN_CAPITALS = [
  String.raw`(?:__attribute__|__declspec|_Pragma|\w*ATTRIBUTE_(?:FORMAT|NONNULL)\w*)${PARENTHESES}`,
  String.raw`[A-Z_]*(?:ATTR|PRINTF|SCANF|FORMAT|NONNULL)[A-Z_]*\s*\([\d\s,]+\)`,
  String.raw`(?:G_GNUC_(?!CHECK|FUNCTION|PRETTY)\w+|[A-Z_]*(?:(?:BEGIN|END)_(?:C_)?DECLS|UNUSED|NORETURN))\b(?!\s*\()`,
  String.raw`[A-Z_]*(?:NODISCARD|ATTRIBUTE_[A-Z_]+|_EXPORT|_API|_INLINE)(?=\s+[\w*#{])`,
  String.raw`(?:Q_OBJECT|WINAPI|__cdecl|__unused|_Noreturn|BAD_CAST)\b`,
  // A macro beside a built-in type, and one that brings its own parentheses to an `if`.
  String.raw`(?<=\b(?:void|int|char|bool)\s{1,8})[A-Z_]{3,}(?=\s+[A-Za-z_]\w*\s*\()`,
  String.raw`^[A-Z_]{3,}(?=\s+(?:void|int|char|bool|const|static|struct)\b)`,
  String.raw`(?<=\b(?:if|while) )[A-Z_]{2,}(?=\s*\()`,
];
const ANNOTATIONS = [
  new RegExp(String.raw`\b(?=[A-Z_][A-Z_]|_[a-z])(?:${WORD_IN_CAPITALS.join('|')})`, 'gm'),
  // Microsoft's notes on parameters, and a macro before the name of a class.
  new RegExp(
    String.raw`\b(?:__(?:in|out|inout|deref)(?:_\w+)?|_(?:In|Out|Inout|Outptr)_\w*)\b(?:${PARENTHESES})?(?=\s+\w)`,
    'g',
  ),
  /\b[A-Z][A-Z\d_]{2,}(?<=\b(?:class|struct)\s+\w+)(?=\s+(?!final\b)\w+\s*(?:final\s*)?(?::(?!:)|\{))/g,
  /\b(?:emit|Q_EMIT)(?= +\w+ *(?:\(|->))|^[ \t]*(?:signals|Q_SIGNALS):/gm,
];
const TYPE_OF_ARGUMENT = /(va_arg ?\([^,()]{1,40})(,[^()]*)\)/g;
const NEW_OBJECT = /(\*\s*(?:const\s+)?\w+\s*)\(\s*new\s[^;{}]*(?:\{[^;]*\}[^;{}]*)?\)(?=;)/g;
/** As in `= g_new(const char *, n)` and `= container_of(p, struct item, link)`. */
const TYPE_AS_ARGUMENT = inOrder(
  [
    /((?:=|\breturn\s)\s*\w+\s*\((?:[\w\s.>&-]+,)?\s*)/,
    /((?:(?:const|struct|unsigned)\s+)+\w+[\s*]*|\w+\s*\*[\s*]*)(?=,)/,
  ],
  'g',
);
const TABLE_OF_NUMBERS = /\{\s*\d[\s\d,xa-f-]{200,}\}/g;
const ROW_WITHOUT_COMMA = new RegExp(
  String.raw`\b[A-Z][A-Z\d_]*\b(?:${PARENTHESES})?\s(?=\s*(?:\{|[A-Z][A-Z\d_]*\s*\())`,
  'g',
);
const NAME_OF_LOOP = String.raw`\w*(?:each|EACH|LOOP|ITER|DO_?LIST)\w*`;
const LOOP_HEAD = new RegExp(
  String.raw`^[ \t]+${NAME_OF_LOOP}${PARENTHESES}\s(?=\s*(?!const\b|override\b|noexcept\b)[A-Za-z_])`,
  'gm',
);
const LIST_OF_CASES = new RegExp(
  String.raw`\bswitch${PARENTHESES}\s*\{\s*[A-Z][A-Z\d_]*\b(?:${PARENTHESES})?\s(?=\s*(?:\}|default\b|case\b))`,
  'g',
);
const TYPE_AND_NAME = /^([^\n(){};=]*?)\b([A-Za-z_]\w*)\s*/;
const BARE_PARAMETERS = /\(\s*(?:[A-Za-z_]\w*\s*(?:,\s*[A-Za-z_]\w*\s*)*)?\)(\s*)/;
const DECLARATIONS_AND_BRACE = /((?:[A-Za-z_][^{};=]{0,200};\s*){0,40})\{/;
/** `name(a, b) int a; char *b; {`, and a function with no type. */
const OLD_DEFINITION = inOrder([TYPE_AND_NAME, BARE_PARAMETERS, DECLARATIONS_AND_BRACE], 'gm');
const CPP_DECLARATION = /\b(?:namespace|class)\s+\w+\s*[{:]|\btemplate\s*<|\busing\s+namespace\b/;
const CPP_ONLY = anyOf([/\w::\w/, CPP_DECLARATION, /\b(?:public|private):|\bconstexpr\b/]);

export function hideAnnotations(mask: Mask, code: string): void {
  for (const annotation of ANNOTATIONS) {
    for (const match of code.matchAll(annotation))
      mask.blank({ start: match.index, end: match.index + match[0].length });
  }
  for (const { 1: head, 2: type, index } of code.matchAll(TYPE_OF_ARGUMENT))
    mask.blank({ start: index + head.length, end: index + head.length + type.length });
  for (const { 1: head, 2: type, index } of code.matchAll(TYPE_AS_ARGUMENT))
    mask.write(index + head.length, 'T'.padEnd(type.length));
  // It is slow to parse, and holds no text.
  for (const { 0: table, index } of code.matchAll(TABLE_OF_NUMBERS))
    mask.blank({ start: index + 1, end: index + table.length - 1 });
}

/** The C++ grammar takes `const char *text("…");` for a broken prototype. */
export function assignDirectInitialisers(mask: Mask, code: string): void {
  for (const { 0: whole, 1: head, index } of code.matchAll(
    /(char\s*\*\s*(?:const\s+)?\w+\s*)\([^;{}"]*"[^;{}]*\)(?=;)/g,
  )) {
    if (/[^=!<>]=[^=]/.test(whole)) continue;
    mask.write(index + head.length, '=');
    mask.write(index + whole.length - 1, ' ');
  }
}

/** Nor does it know `Widget *widget(new Widget(…));`. */
export function assignNewObjects(mask: Mask, code: string): void {
  for (const { 0: whole, 1: head, index } of code.matchAll(NEW_OBJECT)) {
    mask.write(index + head.length, '=');
    mask.write(index + whole.length - 1, ' ');
  }
}

/** A macro that stands for a row of a table may bring its own comma. */
export function separateRows(mask: Mask, code: string): void {
  for (const { 1: table, index } of code.matchAll(/=(\s*\{[^;]*)/g)) {
    for (const row of table.matchAll(ROW_WITHOUT_COMMA)) mask.write(index + row.index + row[0].length, ',');
  }
}

/** A macro that stands for the head of a loop has its body behind it, with no semicolon between. */
export function endLoopHeads(mask: Mask, code: string): void {
  for (const { 0: head, index } of code.matchAll(LOOP_HEAD)) mask.write(index + head.length - 1, ';');
}

/** A macro that stands for the cases of a switch brings its own semicolons. */
export function endCaseLists(mask: Mask, code: string): void {
  for (const { 0: head, index } of code.matchAll(LIST_OF_CASES)) mask.write(index + head.length - 1, ';');
}

/**
 * Moves the brace of each K&R definition before the declarations of its parameters, and gives it a type if it has none.
 * Returns the real offsets of the braces, by their new ones.
 */
export function moderniseDefinitions(mask: Mask, code: string): Map<number, number> {
  const braces = new Map<number, number>();
  let depth = 0;
  let counted = 0;
  for (const match of code.matchAll(OLD_DEFINITION)) {
    const [whole, before, name, gap, declarations] = match;
    for (; counted < match.index; counted++) depth += Number(code[counted] === '{') - Number(code[counted] === '}');
    if (depth > 0 || /^(if|while|for|switch)$/.test(name)) continue;
    const brace = match.index + whole.length - 1;
    if (declarations && gap) {
      const moved = brace - declarations.length - 1;
      mask.write(brace, ' ');
      mask.write(moved, '{');
      braces.set(moved, brace);
    }
    const start = match.index + before.length;
    const hasType = !/(^|[;}]|\bstatic)\s*$/.test(code.slice(Math.max(0, start - 2000), start));
    if (!hasType && /^\s\s$/.test(code.slice(start - 2, start))) mask.write(start - 2, 'T ');
  }
  return braces;
}

/** The offset of a brace that has no partner. With one, no scope in the file can be trusted. */
export function unpairedBrace(code: string): number | undefined {
  const open: number[] = [];
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else if (open.pop() === undefined) return index;
  }
  return open.at(-1);
}

export function looksLikeCpp(code: string): boolean {
  return CPP_ONLY.test(code);
}
