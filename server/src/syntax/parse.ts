/** From text to the syntax tree. */
import type { Expression, SourceFile } from "./ast";
import { compilation } from "./build/compilation";
import { Reader } from "./build/reader";
import type { Diagnostic } from "./diagnostic";
import type { Source } from "./source";
import { parseTree } from "./tree/parser";

export function parse(source: Source): SourceFile {
  const tree = parseTree(source.text);
  if (tree) return new Reader(source, tree, []).read(compilation);
  const at = { source, start: 0, end: 0 };
  return {
    source,
    units: [],
    pragmas: [],
    diagnostics: [{ code: "syntax-error", severity: "error", at, message: "this file has a syntax error" }],
  };
}

export function parseExpression(source: Source): { expression: Expression; diagnostics: Diagnostic[] } {
  return { expression: { kind: "error", source, start: 0, end: 0 }, diagnostics: [] };
}
