/** Trees of the predefined library, which the build saves so that a short run need not parse it. */
import { disk, packagePath, path } from "../../host";
import type { FlatTree } from "./flat-tree";
import { BYTES_PER_NODE, packed, unpacked } from "./packed-tree";

/** A file holds the count of nodes, the packed tree, and last the text that it is true of. */
const HEADER_BYTES = Int32Array.BYTES_PER_ELEMENT;

let folders: { readonly library: string; readonly trees: string } | undefined;

/** Only a bundle may ask for this: the build that made it also made the trees, with the same grammar. */
export function useSavedTrees(): void {
  folders = { library: packagePath("runtime", "ada"), trees: packagePath("dist", "trees") };
}

export function treeFileFor(sourcePath: string): string | undefined {
  return folders && sourcePath.startsWith(folders.library)
    ? path.join(folders.trees, `${path.basename(sourcePath)}.tree`)
    : undefined;
}

/** The pieces of the file that `savedTree` reads. */
export function treeFileContents(text: string, tree: FlatTree): Uint8Array[] {
  const parts = [Int32Array.of(tree.count).buffer, packed(tree)];
  return [...parts.map((buffer) => new Uint8Array(buffer)), new TextEncoder().encode(text)];
}

export function savedTree(sourcePath: string, text: string, typeNames: readonly string[]): FlatTree | undefined {
  const file = treeFileFor(sourcePath);
  if (file === undefined || !disk.exists(file)) return undefined;
  const bytes = disk.read(file);
  if (bytes.length < HEADER_BYTES) return undefined;
  const count = new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true);
  const textStart = HEADER_BYTES + count * BYTES_PER_NODE;
  if (new TextDecoder().decode(bytes.subarray(textStart)) !== text) return undefined;
  return unpacked(new Uint8Array(bytes.subarray(HEADER_BYTES, textStart)).buffer, typeNames);
}
