// Outlines the body of a #define by parsing it as a statement, or else as the rows of a table.
import type { Range } from '../../../base/location.ts';
import type { Macro, Statement } from '../outline.ts';
import { PARENTHESES } from './dialects.ts';
import { readExpression } from './expressions.ts';
import { findLiterals } from './literals.ts';
import { childOf, parse } from './parser.ts';
import type { Reading } from './reading.ts';
import { readStatements } from './statements.ts';

const HEAD = /^\s*#\s*define[\s\\]+([A-Za-z_]\w*)(?:\(([^)]*)\))?/;
const COMPILER_WORDS = '_Pragma|__pragma|__attribute__|__declspec|(?:_S|s)tatic_assert|(?:__)?asm(?:__)?(?:\\s+\\w+)?';
const FOR_THE_COMPILER = new RegExp(String.raw`\b(?:${COMPILER_WORDS})${PARENTHESES}|\[\[.*?\]\]`, 'g');
const AS_STATEMENT = ['void f(){', ';}'];
const AS_ROWS = ['int t[]={', '};'];

/** `code` is the mask as it was while it still had its directives. */
export function readMacro(line: Range, code: string, reading: Reading, isLegacy: boolean): Macro | undefined {
  const [head, name, list] = HEAD.exec(code.slice(line.start, line.end)) ?? [];
  if (!head) return undefined;
  const parameters = list
    ?.replace(/[\s\\]/g, '')
    .split(',')
    .filter(Boolean)
    .map((parameter) => parameter.replace(/\.\.\.$/, '') || '__VA_ARGS__');
  const macro: Macro = {
    name,
    start: line.start,
    end: line.end,
    parameters,
    isVariadic: list?.includes('...') ?? false,
    body: [],
    pinned: [],
    unused: [],
  };
  const start = line.start + head.length;
  // `, ## args` only swallows a comma.
  let body = code
    .slice(start, line.end)
    .replaceAll('\\', ' ')
    .replace(/,\s*##|__VA_OPT__\s*\(\s*,\s*\)/g, (paste) => ','.padEnd(paste.length));
  const words = new Set(parameters?.length ? body.match(/\w+/g) : []);
  macro.unused = parameters?.filter((parameter) => !words.has(parameter)) ?? [];
  if (body.trim() === '') return macro;
  const value = arithmeticOf(body);
  if (value !== undefined) return { ...macro, body: [{ kind: 'number', start, end: line.end, value }] };
  if (!/[A-Za-z_"]/.test(body.replace(/\b\d\w*/g, ''))) return macro;

  // What the compiler reads there has to be a literal, and is no text.
  const forCompiler: string[] = [];
  body = body.replace(FOR_THE_COMPILER, (note) => {
    forCompiler.push(...(note.match(/\w+/g) ?? []));
    return ' '.repeat(note.length);
  });
  const operands = [...body.matchAll(/#\s*(\w+)|(\w+)(?=\s*##)/g)].map(([, after, before]) => after ?? before);
  macro.pinned = parameters?.filter((parameter) => [...operands, ...forCompiler].includes(parameter)) ?? [];
  for (const literal of findLiterals(reading.mask, body, start, isLegacy)) {
    reading.literals.set(literal.start, literal);
    const paint = '.'.repeat(literal.end - literal.start - 2);
    body = `${body.slice(0, literal.start - start)}"${paint}"${body.slice(literal.end - start)}`;
  }
  body = body.replace(/\s*##\s*/g, (paste) => '_'.repeat(paste.length)).replaceAll('#', '!');

  body = body.replace(
    /\b(?!(?:return|else|do|case|goto|struct|sizeof|throw|new|delete|int|char)\b)(\w+)(\s+)(\w+)(?=\s*([;,)]|$))/g,
    (pair, callee: string, gap: string, word: string, _after, offset: number) => {
      if (word !== parameters?.at(-1) || parameters.includes(callee)) return pair;
      macro.takesList = macro.isVariadic = true;
      reading.argumentLists.add(start + offset + pair.length - word.length);
      return `${callee}.${gap.slice(1)}${word}`;
    },
  );

  const statements = parseAsStatement(body, start, reading);
  if (statements) return { ...macro, body: statements };
  const rows = parseAsRows(body, start, reading);
  return rows ? { ...macro, body: rows, isRows: true } : { ...macro, pinned: parameters ?? [] };
}

/** A number, or a sum of products of numbers, as in `(24 * 1024 + 1)`. */
function arithmeticOf(body: string): number | undefined {
  const [, bare] = /^[\s(]*([\d\s*+uUlL]+?)[\s)]*$/.exec(body) ?? [];
  const productOf = (term: string): number =>
    term.split('*').reduce((product, factor) => product * parseInt(factor), 1);
  const sum = bare?.split('+').reduce((total, term) => total + productOf(term), 0);
  return Number.isNaN(sum) ? undefined : sum;
}

function parseAsStatement(body: string, start: number, reading: Reading): Statement[] | undefined {
  if (/^\s*\{[^;]*$/.test(body)) return undefined;
  const { root, hasError } = parse(AS_STATEMENT.join(body), reading.isCpp, start - AS_STATEMENT[0].length);
  const block = root.children.length === 1 && !hasError ? childOf(root.children[0], 'body') : undefined;
  if (!block || block.children[0]?.children[0]?.type === 'comma_expression') return undefined;
  return readStatements(block.children, { until: Infinity, isInFunction: true }, reading);
}

function parseAsRows(body: string, start: number, reading: Reading): Statement[] | undefined {
  // A list of X-macro calls has no commas of its own.
  const separated = body.replace(/\)\s(?=\s*[A-Za-z_]\w*\s*\()/g, '),');
  const { root, hasError } = parse(AS_ROWS.join(separated), reading.isCpp, start - AS_ROWS[0].length);
  const declarator = root.children.length === 1 && !hasError ? childOf(root.children[0], 'declarator') : undefined;
  const list = declarator && childOf(declarator, 'value');
  return list?.children.map((row) => readExpression(row, reading));
}
