// Starts tree-sitter, and walks its trees. Its public cursor copies itself into WebAssembly and out again
// at every step.
import { Parser, type Tree } from 'web-tree-sitter';

export interface Cursor {
  typeId(): number;
  fieldId(): number;
  start(): number;
  end(): number;
  /** A move is truthy if it was made. */
  toFirstChild(): number | boolean;
  toNextSibling(): number | boolean;
  toParent(): void;
  close(): void;
}

/** Emscripten puts the exports of the WebAssembly module on the options that it is started with. */
const runtime: Record<string, (tree: number) => number> = {};
let address = 0;
let buffered: Cursor | undefined;

export async function startParser(): Promise<void> {
  await Parser.init(runtime);
  // The exports are missing if another package in this process started tree-sitter first.
  if (runtime._ts_tree_cursor_new_wasm) buffered ??= bufferedCursor();
}

/** Nothing else may call tree-sitter until the cursor is closed. */
export function openCursor(tree: Tree): Cursor {
  if (!buffered) return publicCursor(tree);
  address = (tree as unknown as number[])[0];
  runtime._ts_tree_root_node_wasm(address);
  runtime._ts_tree_cursor_new_wasm(address);
  return buffered;
}

/** It stays in the transfer buffer, where each export reads and updates it. */
function bufferedCursor(): Cursor {
  const [typeId, fieldId, start, end, toFirstChild, toNextSibling, toParent, close] = [
    'current_node_type_id',
    'current_field_id',
    'start_index',
    'end_index',
    'goto_first_child',
    'goto_next_sibling',
    'goto_parent',
    'delete',
  ].map((name) => runtime[`_ts_tree_cursor_${name}_wasm`]);
  return {
    typeId: () => typeId(address),
    fieldId: () => fieldId(address),
    start: () => start(address),
    end: () => end(address),
    toFirstChild: () => toFirstChild(address),
    toNextSibling: () => toNextSibling(address),
    toParent: () => toParent(address),
    close: () => close(address),
  };
}

function publicCursor(tree: Tree): Cursor {
  const cursor = tree.walk();
  return {
    typeId: () => cursor.nodeTypeId,
    fieldId: () => cursor.currentFieldId,
    start: () => cursor.startIndex,
    end: () => cursor.endIndex,
    toFirstChild: () => cursor.gotoFirstChild(),
    toNextSibling: () => cursor.gotoNextSibling(),
    toParent: () => cursor.gotoParent(),
    close: () => cursor.delete(),
  };
}
