import type * as t from '@babel/types';
import { NOWHERE, RUN_TIME } from '../../../flow/facts.ts';
import { readClass } from './classes.ts';
import { compare } from './hazards/comparisons.ts';
import { readEffect, readHolder, readValue } from './expressions.ts';
import { readFunction } from './functions.ts';
import { isInlineHelper, noteDeclaredMarker } from './marker-calls.ts';
import { noteRequire, readExport, readImport } from './modules.ts';
import { assign, loadItem } from './assignments.ts';
import { keysOf, noteEnumMark, readEnum } from './text/names-as-text.ts';
import { isPromptName } from './hazards/machine-data.ts';
import type { Reader } from './reader.ts';
import { describeElement } from './elements.ts';
import { childrenOf, dottedName, forEachBoundName, isCall, isFunction, withoutTypes } from '../syntax.ts';

const WRITES_A_FORMAT =
  /^(write|dump|encode|stringify|seriali[sz]e\w*)$|^(to|as|export|build|generate)(csv|tsv|xml|json|ya?ml|svg|ics|sql|css)$/i;

/** Declares the `var`s of a function's body, however deep in its blocks. */
export function hoistVariables(reader: Reader, node: t.Node | null | undefined): void {
  switch (node?.type) {
    case 'VariableDeclaration':
      if (node.kind === 'var')
        for (const { id } of node.declarations) forEachBoundName(id, (name) => reader.declare(name));
      return;
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      for (const statement of node.body) hoistVariables(reader, statement);
      return;
    case 'IfStatement':
      hoistVariables(reader, node.consequent);
      return hoistVariables(reader, node.alternate);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      hoistVariables(reader, node.type === 'ForStatement' ? node.init : node.left);
      return hoistVariables(reader, node.body);
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
    case 'WithStatement':
      return hoistVariables(reader, node.body);
    case 'TryStatement':
      return [node.block, node.handler?.body, node.finalizer].forEach((block) => hoistVariables(reader, block));
    case 'SwitchStatement':
      return node.cases.forEach(({ consequent }) =>
        consequent.forEach((statement) => hoistVariables(reader, statement)),
      );
    case 'ExportNamedDeclaration':
      return hoistVariables(reader, node.declaration);
    default:
  }
}

function declareLexical(reader: Reader, node: t.Node | null | undefined): void {
  switch (node?.type) {
    case 'VariableDeclaration':
      for (const declarator of node.declarations) {
        if (node.kind !== 'var') forEachBoundName(declarator.id, (name) => reader.declare(name));
        describeBinding(reader, declarator, node.kind);
        noteRequire(reader, declarator);
        noteDeclaredMarker(reader, declarator.id, declarator.init);
      }
      return;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSDeclareFunction':
      if (!node.id) return;
      reader.declare(node.id.name, true);
      return noteDeclaredMarker(reader, node.id, node);
    case 'ImportDeclaration':
    case 'TSImportEqualsDeclaration':
      return readImport(reader, node);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declareLexical(reader, node.declaration);
    default:
  }
}

function describeBinding(reader: Reader, { id, init }: t.VariableDeclarator, kind: string): void {
  const binding = init && id.type === 'Identifier' ? reader.resolve(id.name) : undefined;
  if (!binding || id.type !== 'Identifier') return;
  const value = withoutTypes(init as t.Node);
  if (isFunction(value)) binding.isFunction = true;
  else if (value.type === 'NumericLiteral') binding.isCounter = true;
  else if (value.type === 'RegExpLiteral' || value.type === 'StringLiteral') {
    if (kind === 'const' || /^[A-Z][A-Z_\d]+$/.test(id.name)) binding.literal = value;
  } else if (value.type === 'NewExpression' && dottedName(value.callee) === 'RegExp') binding.pattern = value;
  else if (isCall(value)) describeElement(reader, binding, id.name, value);
}

/** Reads statements in the current scope. */
export function readBody(reader: Reader, statements: readonly t.Statement[]): void {
  for (const statement of statements) declareLexical(reader, statement);
  for (const statement of statements) readStatement(reader, statement);
}

function readBlock(reader: Reader, node: t.Node, statements: readonly t.Statement[]): void {
  reader.enterScope(node);
  readBody(reader, statements);
  reader.leaveScope();
}

export function readStatement(reader: Reader, node: t.Node | null | undefined): void {
  switch (node?.type) {
    case 'ExpressionStatement':
      readEffect(reader, node.expression);
      return noteEnumMark(reader, node.expression);
    case 'VariableDeclaration':
      return node.declarations.forEach((declarator) => readDeclarator(reader, declarator));
    case 'ReturnStatement':
      return node.argument ? readReturn(reader, node.argument) : undefined;
    case 'IfStatement':
      readEffect(reader, node.test);
      readStatement(reader, node.consequent);
      return readStatement(reader, node.alternate);
    case 'BlockStatement':
      return readBlock(reader, node, node.body);
    case 'FunctionDeclaration':
      return reader.flow(
        readFunction(reader, node, { name: node.id?.name }),
        node.id ? reader.variable(node.id.name) : NOWHERE,
      );
    case 'ClassDeclaration':
      return reader.flow(readClass(reader, node), node.id ? reader.variable(node.id.name) : NOWHERE);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return readLoop(reader, node);
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'WithStatement':
      readEffect(reader, node.type === 'WithStatement' ? node.object : node.test);
      return readStatement(reader, node.body);
    case 'LabeledStatement':
      return readStatement(reader, node.body);
    case 'SwitchStatement':
      return readSwitch(reader, node);
    case 'ThrowStatement':
      return readThrow(reader, node);
    case 'TryStatement':
      return readTry(reader, node);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportAllDeclaration':
    case 'TSExportAssignment':
      return readExport(reader, node);
    case 'TSModuleDeclaration':
      return readNamespace(reader, node);
    case 'TSEnumDeclaration':
      return readEnum(reader, node);
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TypeAlias':
      return noteLiteralTypes(reader, node);
    default:
  }
}

export function readReturn(reader: Reader, value: t.Node): void {
  const place = reader.within({ isKept: true }, () => readValue(reader, value, { name: reader.frame.name }));
  reader.flow(place, reader.frame.returns);
  const { name = '' } = reader.frame;
  if (place >= 0 && (WRITES_A_FORMAT.test(name) || isPromptName(reader, name)))
    reader.use(place, 'named-data', `what ${name}() gives`, value);
}

/** What is thrown is not kept, even by a function that builds a table while the program loads. */
function readThrow(reader: Reader, { argument }: t.ThrowStatement): void {
  const { texts } = reader.facts;
  const first = texts.length;
  reader.flow(readValue(reader, argument, { clue: 'error' }), reader.frame.throws);
  for (let index = first; index < texts.length; index++) texts[index].owner = RUN_TIME;
}

function readDeclarator(reader: Reader, { id, init }: t.VariableDeclarator): void {
  if (!init || isInlineHelper(reader, init)) return;
  const name = id.type === 'Identifier' ? id.name : undefined;
  const table = name && reader.isAtLoad() ? reader.tableAt(init, name) : undefined;
  const value = reader.within({ isKept: true, table }, () => readValue(reader, init, { name }));
  if (value >= 0 && isPromptName(reader, name)) reader.use(value, 'data', 'a prompt for a language model', id, true);
  assign(reader, id, value);
}

function readLoop(reader: Reader, node: t.ForStatement | t.ForXStatement): void {
  reader.enterScope(node);
  const head = node.type === 'ForStatement' ? node.init : node.left;
  declareLexical(reader, head);
  if (node.type === 'ForStatement') {
    if (head?.type === 'VariableDeclaration') readStatement(reader, head);
    else if (head) readEffect(reader, head);
    for (const part of [node.test, node.update]) if (part) readEffect(reader, part);
  } else {
    const collection = readHolder(reader, node.right);
    const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left;
    forEachBoundName(target, (name) => Object.assign(reader.resolve(name) ?? {}, { isItem: true }));
    assign(reader, target, node.type === 'ForOfStatement' ? loadItem(reader, collection) : keysOf(reader, node.right));
  }
  readStatement(reader, node.body);
  reader.leaveScope();
}

function readSwitch(reader: Reader, node: t.SwitchStatement): void {
  const tests = node.cases.flatMap(({ test }) => test ?? []);
  const value = readHolder(reader, node.discriminant);
  for (const test of tests) compare(reader, value, node.discriminant, test, 'switch');
  readBlock(
    reader,
    node,
    node.cases.flatMap(({ consequent }) => consequent),
  );
}

function readTry(reader: Reader, { block, handler, finalizer }: t.TryStatement): void {
  const outer = reader.frame;
  const caught = handler ? reader.place() : outer.throws;
  reader.frame = { ...outer, throws: caught };
  readStatement(reader, block);
  reader.frame = outer;
  if (handler) {
    reader.enterScope(handler);
    forEachBoundName(handler.param ?? null, (name) => reader.declare(name));
    if (handler.param) assign(reader, handler.param, caught);
    readStatement(reader, handler.body);
    reader.leaveScope();
  }
  readStatement(reader, finalizer);
}

/** A namespace is an object with the things that it declares, and may be opened in several files. */
function readNamespace(reader: Reader, node: t.TSModuleDeclaration): void {
  if (node.declare || !node.body || node.id.type !== 'Identifier') return;
  if (node.body.type === 'TSModuleDeclaration') return readNamespace(reader, node.body);
  const namespace = reader.variable(node.id.name);
  reader.facts.objects.push(namespace);
  reader.enterScope(node);
  hoistVariables(reader, node.body);
  readBody(reader, node.body.body);
  for (const [name, { place }] of reader.scope.bindings) reader.store(namespace, name, place, node);
  reader.leaveScope();
}

function noteLiteralTypes(reader: Reader, node: t.Node): void {
  if (node.type === 'StringLiteral' || node.type === 'StringLiteralTypeAnnotation')
    reader.facts.dataWords.push(node.value);
  else for (const child of childrenOf(node)) noteLiteralTypes(reader, child);
}
