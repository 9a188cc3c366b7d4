// Where a file takes an import, and in which style.
import type * as t from '@babel/types';
import type { AmdModule, ImportLine, Layout } from '../spelling.ts';
import { childrenOf, constantOf, isCall, isFunction, isMember, rangeOf } from '../syntax.ts';

const LEGAL_NOTICE = /licen[cs]e|copyright|SPDX|^!/i;
const FILE_PRAGMA = /@(flow|jsx|ts-nocheck|ts-check|file|fileoverview|module|preserve|format)\b/i;
const LINTER_SETTING = /^\s*(eslint(-env|-disable)?\s|jshint|jslint|globals?\s|exported\s)/i;
const REFERENCE_OR_MODE_LINE = /^\/ <|-\*-/;
/** Comments that have to stay first, or that speak of the whole file. */
const HEADER_COMMENTS = [LEGAL_NOTICE, FILE_PRAGMA, LINTER_SETTING, REFERENCE_OR_MODE_LINE];

export function layoutOf({ program, comments }: t.File, text: string): Layout {
  const { body, directives, interpreter } = program;
  let top = (directives.at(-1) ?? interpreter)?.end ?? 0;
  const firstStatement = body[0]?.start ?? text.length;
  for (const { start, end, value } of comments ?? []) {
    if ((start as number) >= firstStatement) break;
    const isApart = /^[ \t]*\r?\n[ \t]*\r?\n/.test(text.slice(end as number, (end as number) + 200));
    if ((end as number) > top && (isApart || HEADER_COMMENTS.some((header) => header.test(value)))) top = end as number;
  }
  const importCount = body.findIndex(({ type }) => type !== 'ImportDeclaration');
  const lastImport = body[(importCount < 0 ? body.length : importCount) - 1];
  return {
    top,
    imports: importLinesOf(body, comments ?? [], top, text),
    hasTightBraces: hasTightBraces(text),
    afterImports: lastImport?.end ?? undefined,
    semicolons: usesSemicolons(program, text),
    isOldStyle: /\bvar\s|^define\(/m.test(text) && !/^\s*(const|let)\s|=>/m.test(text),
    amd: amdModuleOf(body),
  };
}

function hasTightBraces(text: string): boolean | undefined {
  const space = (/^(?:import|const|export) \{( ?)\w/m.exec(text) ?? /[=(,] ?\{( ?)\w+: /.exec(text))?.[1];
  return space === undefined ? undefined : space === '';
}

/** Nothing of the file has run before these, so a `require` may go anywhere among them, even in a circle of modules. */
function importLinesOf(
  body: readonly t.Statement[],
  comments: readonly t.Comment[],
  top: number,
  text: string,
): ImportLine[] {
  const lines: ImportLine[] = [];
  const isModule = body[0]?.type === 'ImportDeclaration';
  for (const statement of body) {
    const line = isModule ? importOf(statement) : requireOf(statement);
    if (!line) break;
    const after = lines.at(-1)?.end ?? top;
    const lineEnd = lines.length > 0 ? text.indexOf('\n', after) : after;
    const comment = comments.find(({ start }) => (start as number) >= lineEnd);
    const start = Math.min(statement.start as number, comment?.start ?? Infinity);
    lines.push({ ...line, start, end: statement.end as number, hasGap: /\n\s*\n/.test(text.slice(after, start)) });
  }
  return lines;
}

type ImportParts = Pick<ImportLine, 'specifier' | 'names' | 'isType' | 'isBare'>;

function importOf(node: t.Statement): ImportParts | undefined {
  if (node.type !== 'ImportDeclaration') return undefined;
  const names = node.specifiers.flatMap((item) =>
    item.type === 'ImportSpecifier' ? namedBy(item.imported, item) : [],
  );
  return {
    specifier: node.source.value,
    names,
    isType: node.importKind === 'type',
    isBare: node.specifiers.length === 0,
  };
}

function requireOf(node: t.Statement): ImportParts | undefined {
  const declarators = node.type === 'VariableDeclaration' ? node.declarations : [];
  const values = node.type === 'ExpressionStatement' ? [node.expression] : declarators.map(({ init }) => init);
  const specifiers = values.map(requiredIn);
  if (specifiers.length === 0 || specifiers.includes(undefined)) return undefined;
  const pattern = declarators[0]?.id;
  const properties = pattern?.type === 'ObjectPattern' ? pattern.properties : [];
  const names = properties.flatMap((item) => (item.type === 'ObjectProperty' ? namedBy(item.key, item) : []));
  return { specifier: specifiers[0] as string, names, isType: false, isBare: declarators.length === 0 };
}

/** The module of `require('a')`, `require('a').b` or `require('a')('b')`. */
function requiredIn(node: t.Node | null | undefined): string | undefined {
  if (node && isMember(node)) return node.computed ? undefined : requiredIn(node.object);
  if (!node || !isCall(node) || node.arguments.some((argument) => constantOf(argument) === undefined)) return undefined;
  const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire ? constantOf(node.arguments[0]) : requiredIn(node.callee);
}

function namedBy(key: t.Node, item: t.Node): ImportLine['names'] {
  return key.type === 'Identifier' ? [{ ...rangeOf(item), name: key.name }] : [];
}

function usesSemicolons(program: t.Program, text: string): boolean {
  const queue: t.Node[] = [...program.directives, ...program.body];
  for (const node of queue) {
    if (/^(Directive|ImportDeclaration|VariableDeclaration|ExpressionStatement|ReturnStatement)$/.test(node.type))
      return text[(node.end as number) - 1] === ';';
    if (queue.length < 500 && !node.type.startsWith('For')) queue.push(...childrenOf(node).slice(0, 50));
  }
  return true;
}

/** Only a file that is one `define()` can have its markers declared inside the factory. */
function amdModuleOf(body: readonly t.Statement[]): AmdModule | undefined {
  const call = body.length === 1 && body[0].type === 'ExpressionStatement' ? body[0].expression : undefined;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier' || call.callee.name !== 'define')
    return undefined;
  const factory = call.arguments.at(-1);
  if (!isFunction(factory) || factory.body.type !== 'BlockStatement') return undefined;
  const list = call.arguments.find((argument) => argument.type === 'ArrayExpression');
  const [parameter] = factory.params;
  return {
    dependencies: list && {
      at: list.elements[0]?.start ?? (list.start as number) + 1,
      isEmpty: list.elements.length === 0,
    },
    factory: rangeOf(factory),
    firstParameter: parameter && { ...rangeOf(parameter), name: parameter.type === 'Identifier' ? parameter.name : '' },
    body: factory.body.directives.at(-1)?.end ?? (factory.body.start as number) + 1,
  };
}
