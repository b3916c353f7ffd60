/** The syntax layer: bytes to text, text to a syntax tree, and syntax messages. */
import type { Expression, SourceFile } from "./ast";
import type { Diagnostic } from "./diagnostic";
import type { Source } from "./source";

export { forEachChild } from "./children";
export { commentFor } from "./comments";
export { decode, sizeProblem, type Decoded } from "./decode";
export { MAX_FILE_BYTES, MAX_NESTING } from "./limits";

export interface ScannedUnit {
  /** The full name as written, with a subunit's parent: `Ada.Text_IO`. */
  readonly name: string;
  /** `name` in lower case. */
  readonly key: string;
  /** A subprogram body is a `body`, though it may have no spec. */
  readonly part: "spec" | "body" | "subunit";
}

export async function loadParser(): Promise<void> {}

export function parse(source: Source): SourceFile {
  return { source, units: [], pragmas: [], diagnostics: [] };
}

export function parseExpression(source: Source): { expression: Expression; diagnostics: Diagnostic[] } {
  return { expression: { kind: "error", source, start: 0, end: 0 }, diagnostics: [] };
}

export function scanUnits(_text: string): ScannedUnit[] {
  return [];
}
