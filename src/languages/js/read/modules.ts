// Imports and exports of ES modules, CommonJS and AMD. A module is an object whose fields are its exports.
import type * as t from '@babel/types';
import { NOWHERE, type Place } from '../../../flow/facts.ts';
import { readValue } from './expressions.ts';
import type { Provider } from '../forms.ts';
import { readFunction } from './functions.ts';
import { noteProvidedName } from './marker-calls.ts';
import type { Reader } from './reader.ts';
import { readStatement } from './statements.ts';
import {
  constantOf,
  dottedName,
  forEachBoundName,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type CallNode,
  type Member,
} from '../syntax.ts';

export function moduleNamed(reader: Reader, specifier: string, at: t.Node): Place {
  const place = reader.place();
  const isType = 'importKind' in at && at.importKind === 'type';
  reader.facts.detail.imports.push({ specifier, place, start: at.start as number, isType });
  return place;
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

export function provide(reader: Reader, name: string, provider: Provider): void {
  const binding = reader.resolve(name);
  if (binding) binding.provider = provider;
  noteProvidedName(reader, name, provider);
}

export function readImport(reader: Reader, node: t.ImportDeclaration | t.TSImportEqualsDeclaration): void {
  if (node.type === 'TSImportEqualsDeclaration') {
    const { place } = reader.declare(node.id.name);
    if (node.moduleReference.type !== 'TSExternalModuleReference') return;
    const specifier = node.moduleReference.expression.value;
    reader.flow(moduleNamed(reader, specifier, node), place);
    return provide(reader, node.id.name, { specifier, exported: '*' });
  }
  const specifier = node.source.value;
  const module = moduleNamed(reader, specifier, node);
  reader.quoteBalance += reader.text[node.source.start as number] === "'" ? 1 : -1;
  for (const item of node.specifiers) {
    const { place } = reader.declare(item.local.name);
    let exported = item.type === 'ImportSpecifier' ? nameOf(item.imported) : 'default';
    if (item.type === 'ImportNamespaceSpecifier') exported = '*';
    if (exported === '*') reader.flow(module, place);
    else reader.load(module, exported, place);
    provide(reader, item.local.name, { specifier, exported });
  }
  const last = node.specifiers.at(-1);
  if (last?.type === 'ImportSpecifier' && (node.importKind ?? 'value') === 'value')
    reader.facts.detail.importLists.push({ specifier, end: last.end as number });
}

function addExport(reader: Reader, name: string, value: Place, at: t.Node): void {
  reader.store(reader.facts.detail.module, name, value, at);
  if (reader.markers.has(name)) reader.facts.detail.exportedMarkers.push(name);
}

export function readExport(reader: Reader, node: t.ExportDeclaration | t.TSExportAssignment): void {
  const { module } = reader.facts.detail;
  if (node.type === 'ExportAllDeclaration') return reader.flow(moduleNamed(reader, node.source.value, node), module);
  reader.within({ isExported: true }, () => {
    if (node.type === 'TSExportAssignment') return replaceExports(reader, readValue(reader, node.expression), node);
    const { declaration } = node;
    if (node.type === 'ExportDefaultDeclaration')
      return addExport(reader, 'default', readDefaultExport(reader, node.declaration), node);
    readStatement(reader, declaration);
    const declared =
      declaration?.type === 'VariableDeclaration'
        ? declaration.declarations.map(({ id }) => id)
        : [(declaration as t.FunctionDeclaration | null)?.id ?? null];
    for (const id of declared) forEachBoundName(id, (name) => addExport(reader, name, reader.variable(name), node));
    const source = node.source ? moduleNamed(reader, node.source.value, node) : undefined;
    for (const item of node.specifiers) {
      const local = item.type === 'ExportSpecifier' ? nameOf(item.local) : 'default';
      let value = source === undefined ? reader.variable(local) : reader.load(source, local);
      if (item.type === 'ExportNamespaceSpecifier') value = source as Place;
      addExport(reader, nameOf(item.exported), value, item);
    }
  });
}

function readDefaultExport(reader: Reader, node: t.ExportDefaultDeclaration['declaration']): Place {
  if (node.type !== 'FunctionDeclaration' && node.type !== 'ClassDeclaration') {
    return reader.within({ isKept: true, table: reader.tableAt(node, 'default') }, () => readValue(reader, node));
  }
  if (!node.id)
    return readValue(reader, {
      ...node,
      type: node.type === 'ClassDeclaration' ? 'ClassExpression' : 'FunctionExpression',
    } as t.Node);
  readStatement(reader, node);
  return reader.variable(node.id.name);
}

/** The module's own object, if the node is `exports` or `module.exports`. */
export function exportsOf(reader: Reader, node: t.Identifier | Member): Place | undefined {
  const root = node.type === 'Identifier' ? node : node.object;
  if (root.type !== 'Identifier' || root.name !== (root === node ? 'exports' : 'module')) return undefined;
  if ((root !== node && dottedName(node) !== 'module.exports') || reader.resolve(root.name)) return undefined;
  reader.global(root.name);
  return reader.facts.detail.module;
}

function replaceExports(reader: Reader, value: Place, at: t.Node): void {
  reader.flow(value, reader.facts.detail.module);
  reader.store(reader.facts.detail.module, 'default', value, at);
}

/** Handles `module.exports = …` and `exports.name = …`. */
export function readExportsAssignment(reader: Reader, target: Member, value: Place): boolean {
  if (exportsOf(reader, target) !== undefined) {
    replaceExports(reader, value, target);
    return true;
  }
  const name = keyOf(target.property, target.computed);
  const { object } = target;
  if (!name || !(object.type === 'Identifier' || isMember(object)) || exportsOf(reader, object) === undefined)
    return false;
  addExport(reader, name, value, target);
  return true;
}

export function requiredBy(node: t.Node | null | undefined): string | undefined {
  return node && isCall(node) && node.callee.type === 'Identifier' && node.callee.name === 'require'
    ? constantOf(node.arguments[0])
    : undefined;
}

/** Notes where the names of `const { a } = require('b')` and its kin come from. */
export function noteRequire(reader: Reader, { id, init }: t.VariableDeclarator): void {
  if (!init) return;
  const specifier = requiredBy(isMember(init) ? init.object : init);
  if (specifier === undefined) return;
  if (id.type === 'Identifier')
    return provide(reader, id.name, {
      specifier,
      exported: (isMember(init) && keyOf(init.property, init.computed)) || '*',
    });
  if (id.type !== 'ObjectPattern' || isMember(init)) return;
  for (const property of id.properties) {
    if (property.type === 'ObjectProperty' && property.value.type === 'Identifier') {
      provide(reader, property.value.name, { specifier, exported: keyOf(property.key, property.computed) ?? '*' });
    }
  }
  const last = id.properties.at(-1);
  if (last?.type === 'ObjectProperty' && !reader.scope.parent)
    reader.facts.detail.importLists.push({ specifier, end: last.end as number });
}

/** Reads `define([…], factory)` and `require([…], callback)`. Undefined if the call is neither. */
export function readAmdCall(reader: Reader, node: CallNode, name: string): Place | undefined {
  const factory = node.arguments.at(-1);
  if (!isFunction(factory)) return undefined;
  const list = node.arguments.find((argument) => argument.type === 'ArrayExpression');
  const dependencies = (list?.elements ?? []).map((element) => constantOf(element));
  const places = dependencies.map((specifier) => {
    if (specifier === 'exports') return reader.facts.detail.module;
    return specifier === undefined || specifier === 'require' ? NOWHERE : moduleNamed(reader, specifier, node);
  });
  const result = reader.place();
  reader.global(name);
  reader.call(readFunction(reader, factory, { isImmediate: true, dependencies }), places, result);
  if (name === 'define') replaceExports(reader, result, node);
  return NOWHERE;
}
