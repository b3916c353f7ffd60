/** Trees of the predefined library, which the build saves so that a short run need not parse it. */
import { disk, packagePath, path } from "../../host";
import type { FlatTree } from "./flat-tree";

/** A file holds the count, the starts, ends and afters, the types, and last the text that they are true of. */
const BYTES_PER_NODE = 3 * Int32Array.BYTES_PER_ELEMENT + Uint16Array.BYTES_PER_ELEMENT;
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
export function treeFileContents(text: string, { count, starts, ends, afters, types }: FlatTree): Uint8Array[] {
  const columns = [Int32Array.of(count), ...[starts, ends, afters, types].map((column) => column.slice(0, count))];
  return [...columns.map(({ buffer }) => new Uint8Array(buffer)), new TextEncoder().encode(text)];
}

export function savedTree(sourcePath: string, text: string, typeNames: readonly string[]): FlatTree | undefined {
  const file = treeFileFor(sourcePath);
  if (file === undefined || !disk.exists(file)) return undefined;
  const bytes = disk.read(file);
  if (bytes.length < HEADER_BYTES) return undefined;
  const count = new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true);
  const textStart = HEADER_BYTES + count * BYTES_PER_NODE;
  if (new TextDecoder().decode(bytes.subarray(textStart)) !== text) return undefined;
  const { buffer } = new Uint8Array(bytes.subarray(HEADER_BYTES, textStart));
  const [starts, ends, afters] = [0, 1, 2].map((index) => new Int32Array(buffer, 4 * index * count, count));
  return { count, typeNames, starts, ends, afters, types: new Uint16Array(buffer, 12 * count, count) };
}
