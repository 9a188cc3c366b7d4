// Paints over extensions and old forms that the grammars do not know.
import type { Mask } from './mask.ts';

const PARENTHESES = String.raw`\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const ANNOTATION = new RegExp([
  String.raw`\b(?:__attribute__|__declspec|_Pragma|\w*ATTRIBUTE_(?:FORMAT|NONNULL)\w*)${PARENTHESES}`,
  String.raw`\b[A-Z_]*(?:ATTR|PRINTF|SCANF|FORMAT|NONNULL)[A-Z_]*\s*\([\d\s,]+\)`,
  // A macro beside a built-in type, and one that brings its own parentheses to an `if`.
  String.raw`\b(?<=\b(?:void|int|char|bool)\s{1,8})[A-Z_]{3,}(?=\s+[A-Za-z_]\w*\s*\()|^[A-Z_]{3,}(?=\s+(?:void|int|char|bool|const|static|struct)\b)`,
  String.raw`\b(?<=\b(?:if|while) )[A-Z_]{2,}(?=\s*\()`,
  String.raw`\b(?:G_GNUC_(?!CHECK|FUNCTION|PRETTY)\w+|\w*(?:BEGIN|END)_(?:C_)?DECLS|[A-Z_]*(?:UNUSED|NORETURN|NODISCARD|ATTRIBUTE_[A-Z_]+)|[A-Z_]+_(?:EXPORT|API|INLINE))\b(?=\s*[\w*#{]|(?<=(?:DECLS|UNUSED|NORETURN|GNUC_\w+)))(?!\s*\()`,
  String.raw`\b(?:Q_OBJECT|WINAPI|__cdecl|__unused|_Noreturn|BAD_CAST)\b`,
  String.raw`\b(?:slots|Q_SLOTS)(?=:)(?<=(?:public|protected|private) \w+)`,
  String.raw`,(?<=\bva_arg ?\([^,()]{1,40},)[^()]*(?=\))`,
].join('|'), 'gm');
const ROW_WITHOUT_COMMA = new RegExp(String.raw`\b[A-Z][A-Z\d_]*\b(?:${PARENTHESES})?\s(?=\s*(?:\{|[A-Z][A-Z\d_]*\s*\())`, 'g');
/** `name(a, b) int a; char *b; {`, and a function with no type. */
const OLD_DEFINITION = /^([^\n(){};=]*?)\b([A-Za-z_]\w*)\s*\(\s*(?:[A-Za-z_]\w*\s*(?:,\s*[A-Za-z_]\w*\s*)*)?\)(\s*)((?:[A-Za-z_][^{};=]{0,200};\s*){0,40})\{/gm;

export function hideAnnotations(mask: Mask, code: string): void {
  for (const match of code.matchAll(ANNOTATION)) mask.blank({ start: match.index, end: match.index + match[0].length });
}

/** A macro that stands for a row of a table may bring its own comma. */
export function separateRows(mask: Mask, code: string): void {
  for (const { 1: table, index } of code.matchAll(/=(\s*\{[^;]*)/g)) {
    for (const row of table.matchAll(ROW_WITHOUT_COMMA)) mask.write(index + row.index + row[0].length, ',');
  }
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
  return /\w::\w|\b(?:namespace|class)\s+\w+\s*[{:]|\btemplate\s*<|\busing\s+namespace\b|\b(?:public|private):|\bconstexpr\b/.test(code);
}
