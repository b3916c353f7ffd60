/** What a web worker and its starter say to each other, around the messages of the protocol that the worker serves. */
import type { Bytes } from "./memory-disk";

export type Role = "job" | "language-server" | "debug-adapter";

/** The files that ship with the product, by their paths under `root`. */
export interface Shipped {
  readonly root: string;
  readonly given: Readonly<Record<string, string | Bytes>>;
  /** Fetched from under `root` when they are first read. */
  readonly fetched: readonly string[];
}

export type FileChange = readonly [path: string, contents: Bytes | "folder" | "gone"];

export type ToWorker =
  | { readonly kind: "start"; readonly role: Role; readonly shipped: Shipped; readonly files: readonly FileChange[] }
  | { readonly kind: "files"; readonly files: readonly FileChange[] }
  | { readonly kind: "message"; readonly message: unknown };

export type FromWorker =
  | { readonly kind: "message"; readonly message: unknown }
  /** Asks to be ended unless it sends another within that time. */
  | { readonly kind: "deadline"; readonly milliseconds: number }
  | { readonly kind: "done" };

/** The two editors' protocols are JSON, and their messages may hold what cannot be cloned, such as a setting's proxy. */
export function envelopeOf(message: unknown, role: Role): { readonly kind: "message"; readonly message: unknown } {
  return { kind: "message", message: role === "job" ? message : JSON.parse(JSON.stringify(message)) };
}

/** All the predefined library in one file, as JSON from each path under the root to its text. */
export const LIBRARY_PACK = "dist/library.json";
/** What the parser needs. */
export const WASM_FILES = ["dist/web-tree-sitter.wasm", "grammars/tree-sitter-ada/tree-sitter-ada.wasm"];
