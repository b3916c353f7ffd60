/** A flat tree in one buffer, for a file or another thread: its starts, ends and afters, and then its types. */
import type { FlatTree } from "./flat-tree";

export const BYTES_PER_NODE = 3 * Int32Array.BYTES_PER_ELEMENT + Uint16Array.BYTES_PER_ELEMENT;

export function countOfNodes(buffer: ArrayBuffer): number {
  return buffer.byteLength / BYTES_PER_NODE;
}

export function unpacked(buffer: ArrayBuffer, typeNames: readonly string[]): FlatTree {
  const count = countOfNodes(buffer);
  const [starts, ends, afters] = [0, 1, 2].map((index) => new Int32Array(buffer, 4 * index * count, count));
  return { count, typeNames, types: new Uint16Array(buffer, 12 * count, count), starts, ends, afters };
}

export function packed(tree: FlatTree): ArrayBuffer {
  const buffer = new ArrayBuffer(tree.count * BYTES_PER_NODE);
  const copy = unpacked(buffer, tree.typeNames);
  for (const column of ["starts", "ends", "afters", "types"] as const)
    copy[column].set(tree[column].subarray(0, tree.count));
  return buffer;
}
