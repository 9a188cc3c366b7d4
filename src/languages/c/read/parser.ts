// tree-sitter, behind a tree of plain objects: each question put to a real node is a call into WebAssembly.
import fs from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';
import type { Range } from '../../../base/location.ts';
import { oneOf } from '../../../base/regexps.ts';
import { openCursor, type Cursor } from './cursor.ts';

export interface Node extends Range {
  type: string;
  field: string | undefined;
  /** The named children. */
  children: Node[];
  /** The first child that is not named: an operator, a keyword or a bracket. */
  token: string | undefined;
}

interface Grammar {
  parser: Parser;
  types: string[];
  fields: (string | null)[];
  isNamed: boolean[];
  isLeaf: boolean[];
  hasFields: boolean[];
}

const LEAF = oneOf(`
  identifier (field|type|namespace|statement)_identifier (string|number|char)_literal primitive_type
  null true false this type_qualifier storage_class_specifier (break|continue|goto)_statement
`);
/** The readers take the children of these in order, so their field names are not fetched. */
const readByPosition = new Set([
  'translation_unit',
  'compound_statement',
  'expression_statement',
  'return_statement',
  'if_statement',
  'case_statement',
  'parenthesized_expression',
  'condition_clause',
  'call_expression',
  'argument_list',
  'binary_expression',
  'field_expression',
  'assignment_expression',
  'subscript_expression',
  'pointer_expression',
  'unary_expression',
  'initializer_list',
  'parameter_list',
  'field_declaration_list',
]);
const [TAB, NEWLINE, SPACE, QUOTE, DOT] = [...'\t\n ".'].map((character) => character.charCodeAt(0));
const NO_CHILDREN: Node[] = [];
const grammars = new Map<boolean, Grammar>();

/**
 * The name of a property is the very string that the code's own literals are, so comparing them reads no
 * characters.
 */
function intern(name: string): string {
  return Object.keys({ [name]: true })[0];
}

function grammarFor(isCpp: boolean): Grammar {
  let grammar = grammars.get(isCpp);
  if (!grammar) {
    const file = `grammars/tree-sitter-${isCpp ? 'cpp' : 'c'}.wasm`;
    // The first is beside the built chunks; the second serves tests that import the sources.
    const places = [new URL(file, import.meta.url), new URL(`../../../../dist/${file}`, import.meta.url)];
    const { WebAssembly } = globalThis as unknown as { WebAssembly: { Module: new (bytes: Buffer) => object } };
    const language = Language.loadSync(
      new WebAssembly.Module(fs.readFileSync(places.find((place) => fs.existsSync(place)) ?? places[0])),
    );
    const types = Array.from({ length: language.nodeTypeCount }, (_type, id) =>
      intern(language.nodeTypeForId(id) ?? ''),
    );
    grammar = {
      parser: new Parser().setLanguage(language),
      types,
      fields: language.fields.map((field) => field && intern(field)),
      isNamed: types.map((_type, id) => language.nodeTypeIsNamed(id)),
      isLeaf: types.map((type) => LEAF.test(type)),
      hasFields: types.map((type) => !readByPosition.has(type)),
    };
    grammars.set(isCpp, grammar);
  }
  return grammar;
}

/**
 * Half of a mask is the paint over comments and literals, which the lexer is slow to pass. Each run of it becomes
 * one character. `origins` has the offset that each character had, plus `shift`.
 */
function squeeze(code: string, shift: number): { text: string; origins: Int32Array } {
  const units = new Uint16Array(code.length);
  const origins = new Int32Array(code.length + 1);
  let length = 0;
  let last = 0;
  let isInLiteral = false;
  for (let at = 0; at < code.length; at++) {
    const unit = code.charCodeAt(at);
    if (unit === QUOTE) isInLiteral = !isInLiteral;
    else if (unit === NEWLINE) isInLiteral = false;
    const isPaint =
      unit === SPACE || unit === TAB
        ? last === SPACE || last === TAB || last === NEWLINE
        : isInLiteral && unit === DOT && last === DOT;
    if (isPaint) continue;
    origins[length] = at + shift;
    units[length++] = last = unit;
  }
  origins[length] = code.length + shift;
  return { text: Buffer.from(units.buffer, 0, length * 2).toString('utf16le'), origins };
}

/** `shift` is added to every offset. */
export function parse(code: string, isCpp: boolean, shift = 0): { root: Node; hasError: boolean } {
  const grammar = grammarFor(isCpp);
  const { text, origins } = squeeze(code, shift);
  const tree = grammar.parser.parse(text);
  if (!tree) throw new Error('tree-sitter gave no tree');
  const { hasError } = tree.rootNode;
  const root: Node = {
    type: 'translation_unit',
    field: undefined,
    start: shift,
    end: shift + code.length,
    children: [],
    token: undefined,
  };
  const cursor = openCursor(tree);
  try {
    copyTree(cursor, root, grammar, origins);
    return { root, hasError };
  } finally {
    cursor.close();
    tree.delete();
  }
}

/** The number of top-level constructs that have an error in them. */
export function countErrors(code: string, isCpp: boolean): number {
  const tree = grammarFor(isCpp).parser.parse(squeeze(code, 0).text);
  const count = tree?.rootNode.hasError ? tree.rootNode.children.filter((child) => child.hasError).length : 0;
  tree?.delete();
  return count;
}

function copyTree(
  cursor: Cursor,
  root: Node,
  { types, fields, isNamed, isLeaf, hasFields }: Grammar,
  origins: Int32Array,
): void {
  const parents: Node[] = [];
  const parentsHaveFields: boolean[] = [];
  let parent = root;
  let wantsField = false;
  if (!cursor.toFirstChild()) return;
  for (;;) {
    const id = cursor.typeId();
    const isError = id >= types.length;
    if (!isError && !isNamed[id]) parent.token ??= types[id];
    else {
      const hasChildren = isError || !isLeaf[id];
      const node: Node = {
        type: isError ? 'ERROR' : types[id],
        field: wantsField ? (fields[cursor.fieldId()] ?? undefined) : undefined,
        start: origins[cursor.start()],
        end: origins[cursor.end()],
        children: hasChildren ? [] : NO_CHILDREN,
        token: undefined,
      };
      parent.children.push(node);
      if (hasChildren && cursor.toFirstChild()) {
        parents.push(parent);
        parentsHaveFields.push(wantsField);
        parent = node;
        wantsField = isError || hasFields[id];
        continue;
      }
    }
    while (!cursor.toNextSibling()) {
      if (parent === root) return;
      cursor.toParent();
      parent = parents.pop() as Node;
      wantsField = parentsHaveFields.pop() as boolean;
    }
  }
}

export function childOf(node: Node, field: string): Node | undefined {
  return node.children.find((child) => child.field === field);
}
