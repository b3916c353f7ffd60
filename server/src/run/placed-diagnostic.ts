/** Turns a diagnostic into plain data that can leave the worker. */
import { visible } from "../../../runtime/src/visible-text";
import type { Diagnostic } from "../syntax/diagnostic";
import type { Span } from "../syntax/source";
import type { Extent, PlacedDiagnostic } from "./protocol";

const LONGEST_EXCERPT = 1000;

function extentOf({ source, start, end }: Span): Extent {
  const { line: endLine, column: endColumn } = source.position(end);
  return { file: source.path, ...source.position(start), endLine, endColumn };
}

export function placed({ at, severity, code, message, notes = [], rm, related = [] }: Diagnostic): PlacedDiagnostic {
  const extent = extentOf(at);
  return {
    ...extent,
    severity,
    code,
    message: visible(message),
    notes: notes.map(visible),
    rm,
    related: related.map((other) => ({ ...extentOf(other.at), message: visible(other.message) })),
    excerpt: at.source.lineText(extent.line).slice(0, LONGEST_EXCERPT),
  };
}
