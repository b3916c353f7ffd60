/** Copies a tree-sitter tree out of WebAssembly, in one cursor pass, into arrays in preorder. */
import type { Tree } from "web-tree-sitter" with { "resolution-mode": "require" };

/** Node 0 is the root. A node's first child follows it; comments are left out. */
export interface FlatTree {
  readonly count: number;
  readonly typeNames: readonly string[];
  readonly types: Uint16Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The index after the node's last descendant. */
  readonly afters: Int32Array;
}

/**
 * The functions behind TreeCursor. They keep the cursor in a transfer buffer, which TreeCursor writes and reads back
 * around every call. Nothing else runs during the pass, so calling them directly saves that copying.
 */
export interface CursorExports {
  _ts_tree_cursor_goto_first_child_wasm(tree: number): number;
  _ts_tree_cursor_goto_next_sibling_wasm(tree: number): number;
  _ts_tree_cursor_goto_parent_wasm(tree: number): number;
  _ts_tree_cursor_current_node_type_id_wasm(tree: number): number;
  _ts_tree_cursor_start_index_wasm(tree: number): number;
  _ts_tree_cursor_end_index_wasm(tree: number): number;
  _ts_tree_cursor_delete_wasm(tree: number): void;
  _ts_tree_cursor_new_wasm(tree: number): void;
  _ts_tree_root_node_wasm(tree: number): void;
}

export function flatten(tree: Tree, exports: CursorExports, typeNames: readonly string[]): FlatTree {
  const capacity = tree.rootNode.descendantCount;
  const types = new Uint16Array(capacity);
  const starts = new Int32Array(capacity);
  const ends = new Int32Array(capacity);
  const afters = new Int32Array(capacity);
  const comment = typeNames.indexOf("comment");
  const {
    _ts_tree_cursor_goto_first_child_wasm: gotoFirstChild,
    _ts_tree_cursor_goto_next_sibling_wasm: gotoNextSibling,
    _ts_tree_cursor_goto_parent_wasm: gotoParent,
    _ts_tree_cursor_current_node_type_id_wasm: typeId,
    _ts_tree_cursor_start_index_wasm: startIndex,
    _ts_tree_cursor_end_index_wasm: endIndex,
  } = exports;
  // The grammar numbers its tokens before its rules, of which `compilation` is the first.
  const firstRule = typeNames.indexOf("compilation");
  const address = (tree as unknown as number[])[0];
  exports._ts_tree_root_node_wasm(address);
  exports._ts_tree_cursor_new_wasm(address);

  const open: number[] = [];
  let count = 0;
  let placed = 0;
  let lastEnd = 0;
  do {
    const type = typeId(address);
    if (type !== comment) {
      const node = count++;
      types[node] = type;
      if (type >= firstRule && gotoFirstChild(address)) {
        open.push(node);
        continue;
      }
      // Only tokens are asked for their place: a rule stretches from its first token to its last.
      const start = startIndex(address);
      while (placed < count) starts[placed++] = start;
      ends[node] = lastEnd = endIndex(address);
      afters[node] = count;
    }
    while (open.length > 0 && !gotoNextSibling(address)) {
      gotoParent(address);
      const parent = open.pop()!;
      ends[parent] = lastEnd;
      afters[parent] = count;
    }
  } while (open.length > 0);
  exports._ts_tree_cursor_delete_wasm(address);
  return { count, typeNames, types, starts, ends, afters };
}
