// Derives the variants of the JS runtime from its TypeScript in src/runtime/js, and keeps its comments and layout.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@babel/parser';

const SOURCES = path.join(import.meta.dirname, '../src/runtime/js');
/** They name this repository's rules, and a project that lacks those would get an error. */
const LINT_COMMENT = /^ *(\/\/|\/\*) (eslint-disable|global) .*\n|^ *\/\/ eslint-disable-next-line .*\n/gm;
const IMPORT = /^import .*\n/gm;
const TYPE_DECLARATIONS = new Set(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration']);

export const read = (file) =>
  fs.readFileSync(path.join(SOURCES, file), 'utf8').replaceAll('\r\n', '\n').replace(LINT_COMMENT, '');
const statementsOf = (text) => parse(text, { sourceType: 'module', plugins: ['typescript'] }).program.body;
const isRelative = (statement) => /^\.\/(?!i18n-catalogs)/.test(statement.source?.value ?? '');
const isType = (statement) => TYPE_DECLARATIONS.has((statement.declaration ?? statement).type);
const startWithComments = (node) => node.leadingComments?.[0].start ?? node.start;

/** TypeScript, an ES module, one file for CommonJS, AMD and scripts, and declarations, by their endings. */
export function variantsOf(name) {
  const typed = joined(read(`${name}.ts`));
  const module = withoutTypes(typed);
  return { ts: typed, mjs: module, 'umd.js': asUmd(module, read(`${name}.umd.js`)), 'd.ts': declarationsOf(typed) };
}

/** A file that only names others becomes their text, in which only what it exports is exported. */
function joined(entry) {
  const statements = statementsOf(entry);
  if (!statements.every(isRelative)) return entry;
  const names = new Set(statements.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)));
  const parts = [...new Set(statements.map(({ source }) => source.value))].map(read).map((text) => {
    const cuts = statementsOf(text).flatMap((statement) => {
      const { start, end, declaration } = statement;
      if (isRelative(statement)) return [[start, end]];
      return declaration && !names.has(declaration.id?.name) ? [[start, declaration.start]] : [];
    });
    return without(text, cuts);
  });
  const whole = parts.join('\n');
  const imports = whole.match(IMPORT) ?? [];
  return without(`${imports.join('')}\n${whole.replace(IMPORT, '')}`, []);
}

function withoutTypes(text) {
  const cuts = [];
  const visit = (node) => {
    if (isType(node)) return void cuts.push([startWithComments(node), node.end]);
    if (node.type === 'TSAsExpression') cuts.push([node.end - spanOfCast(text, node), node.end]);
    else if (node.type.startsWith('TS')) return void cuts.push([node.start, node.end]);
    if (node.type === 'Identifier' && node.optional)
      cuts.push([node.typeAnnotation.start - 1, node.typeAnnotation.start]);
    const children = node.type === 'TSAsExpression' ? [node.expression] : Object.values(node).flat();
    children.filter((child) => typeof child?.type === 'string').forEach(visit);
  };
  statementsOf(text).forEach(visit);
  const plain = without(text, cuts);
  parse(plain, { sourceType: 'module' });
  return plain;
}

function spanOfCast(text, { typeAnnotation, end }) {
  return end - text.lastIndexOf(' as ', typeAnnotation.start);
}

/** Node finds the names that `import` may ask of a CommonJS file by looking for `exports.name =`. */
function asUmd(module, wrapper) {
  const names = [...module.matchAll(/^export function (\w+)/gm)].map((match) => match[1]);
  const body = module
    .replace(/^export /gm, '')
    .replace(/^import (\{[^}]*\}) from 'react';/m, 'const $1 = library;')
    .replace(IMPORT, '')
    .trimStart();
  const assignments = names.map((name) => `exports.${name} = ${name};\n`).join('');
  return wrapper.replace(/^ *exports\.BODY.*\n/m, () => `${body}\n${assignments}`.replace(/^(?=.)/gm, '  '));
}

function declarationsOf(text) {
  const declarations = statementsOf(text)
    .filter(({ type }) => type === 'ExportNamedDeclaration')
    .map((statement) => {
      const end = isType(statement) ? statement.end : statement.declaration.returnType.end;
      const code = text.slice(startWithComments(statement), end);
      return isType(statement) ? code : `${code.replace(/^export function/m, 'export declare function')};`;
    });
  return `${declarations.join('\n')}\n`;
}

function without(text, cuts) {
  const rest = cuts
    .sort((a, b) => b[0] - a[0])
    .reduce((left, [from, to]) => left.slice(0, from) + left.slice(to), text);
  return `${rest.replace(/\n{3,}/g, '\n\n').trim()}\n`;
}
