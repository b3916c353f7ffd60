/** Keeps the last few tree-sitter trees, so that parsing after an edit reuses what the edit left alone. */
import type { Edit, Point, Tree } from "web-tree-sitter" with { "resolution-mode": "require" };
import { differenceBetween } from "../difference";

const MAX_TREES = 4;
const MAX_TEXT_LENGTH = 2 ** 21;

export class RecentTrees {
  /** The least recently parsed comes first. */
  private readonly entries = new Map<string, { readonly tree: Tree; text: string }>();

  /** The last tree kept under this key, edited to line up with `text`. */
  before(key: string, text: string): Tree | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    entry.tree.edit(editBetween(entry.text, text));
    entry.text = text;
    return entry.tree;
  }

  /** Takes over the freeing of `tree`. */
  keep(key: string, text: string, tree: Tree): void {
    this.drop(key);
    this.entries.set(key, { tree, text });
    if (text.length > MAX_TEXT_LENGTH) this.drop(key);
    else if (this.entries.size > MAX_TREES) this.drop(this.entries.keys().next().value!);
  }

  private drop(key: string): void {
    this.entries.get(key)?.tree.delete();
    this.entries.delete(key);
  }
}

function editBetween(before: string, after: string): Edit {
  const { start: startIndex, oldEnd: oldEndIndex, newEnd: newEndIndex } = differenceBetween(before, after);
  return {
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(before, startIndex),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(after, newEndIndex),
  } as Edit;
}

function pointAt(text: string, index: number): Point {
  let row = 0;
  let lineStart = 0;
  for (let next; (next = text.indexOf("\n", lineStart)) >= 0 && next < index; row++) lineStart = next + 1;
  return { row, column: index - lineStart };
}
