// tree-sitter, behind a tree of plain objects: each question put to a real node is a call into WebAssembly.
import fs from 'node:fs';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import type { Range } from '../../../flow/facts.ts';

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
}

const LEAF = /^(identifier|(field|type|namespace|statement)_identifier|(string|number|char)_literal|primitive_type|null|true|false|this|type_qualifier|storage_class_specifier|(break|continue|goto)_statement)$/;
/** The readers take the children of these in order, so their field names are not fetched. */
const readByPosition = new Set([
  'translation_unit', 'compound_statement', 'expression_statement', 'return_statement', 'if_statement', 'case_statement', 'parenthesized_expression',
  'condition_clause', 'call_expression', 'argument_list', 'binary_expression', 'field_expression', 'assignment_expression', 'subscript_expression',
  'pointer_expression', 'unary_expression', 'initializer_list', 'parameter_list', 'field_declaration_list',
]);
const NO_CHILDREN: Node[] = [];
const grammars = new Map<boolean, Grammar>();

export async function startParser(): Promise<void> {
  await Parser.init();
}

function grammarFor(isCpp: boolean): Grammar {
  let grammar = grammars.get(isCpp);
  if (!grammar) {
    const file = `grammars/tree-sitter-${isCpp ? 'cpp' : 'c'}.wasm`;
    // The first is beside the built chunks; the second serves tests that import the sources.
    const places = [new URL(file, import.meta.url), new URL(`../../../../dist/${file}`, import.meta.url)];
    const { WebAssembly } = globalThis as unknown as { WebAssembly: { Module: new (bytes: Buffer) => object } };
    const language = Language.loadSync(new WebAssembly.Module(fs.readFileSync(places.find((place) => fs.existsSync(place)) ?? places[0])));
    const types = Array.from({ length: language.nodeTypeCount }, (_type, id) => language.nodeTypeForId(id) ?? '');
    grammar = {
      parser: new Parser().setLanguage(language),
      types,
      fields: language.fields,
      isNamed: types.map((_type, id) => language.nodeTypeIsNamed(id)),
      isLeaf: types.map((type) => LEAF.test(type)),
    };
    grammars.set(isCpp, grammar);
  }
  return grammar;
}

/** `shift` is added to every offset. */
export function parse(code: string, isCpp: boolean, shift = 0): { root: Node; hasError: boolean } {
  const grammar = grammarFor(isCpp);
  const tree = grammar.parser.parse(code);
  if (!tree) throw new Error('tree-sitter gave no tree');
  const cursor = tree.walk();
  try {
    return { root: copyTree(cursor, grammar, shift, code.length), hasError: tree.rootNode.hasError };
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** The number of top-level constructs that have an error in them. */
export function countErrors(code: string, isCpp: boolean): number {
  const tree = grammarFor(isCpp).parser.parse(code);
  const count = tree?.rootNode.hasError ? tree.rootNode.children.filter((child) => child.hasError).length : 0;
  tree?.delete();
  return count;
}

function copyTree(cursor: TreeCursor, { types, fields, isNamed, isLeaf }: Grammar, shift: number, length: number): Node {
  const root: Node = { type: 'translation_unit', field: undefined, start: shift, end: shift + length, children: [], token: undefined };
  const parents: Node[] = [];
  let parent = root;
  if (!cursor.gotoFirstChild()) return root;
  for (;;) {
    const id = cursor.nodeTypeId;
    if (isNamed[id] === false) parent.token ??= types[id];
    else {
      const hasFields = !readByPosition.has(parent.type);
      const node: Node = {
        type: types[id] ?? 'ERROR',
        field: hasFields ? fields[cursor.currentFieldId] ?? undefined : undefined,
        start: cursor.startIndex + shift,
        end: cursor.endIndex + shift,
        children: isLeaf[id] ? NO_CHILDREN : [],
        token: undefined,
      };
      parent.children.push(node);
      if (!isLeaf[id] && cursor.gotoFirstChild()) {
        parents.push(parent);
        parent = node;
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      if (parent === root) return root;
      cursor.gotoParent();
      parent = parents.pop() as Node;
    }
  }
}

export function childOf(node: Node, field: string): Node | undefined {
  return node.children.find((child) => child.field === field);
}
