/** Between the protocol's URIs and ranges, and the front end's paths and spans. */
import type { Position, Range } from "vscode-languageserver";
import { URI } from "vscode-uri";
import { path } from "../host";
import type { Source, Span } from "../syntax/source";

/** An offset in a source: where the cursor is. */
export interface Cursor {
  readonly source: Source;
  readonly offset: number;
}

/** A buffer with no file goes by its URI. */
export function pathOf(uri: string): string {
  return uri.startsWith("file:") ? URI.parse(uri).fsPath : uri;
}

/** In a browser, the path of a file in a virtual workspace is its URI already. */
export function uriOfFile(file: string): string {
  return /^[a-z][\w+.-]+:\//i.test(file) ? file : URI.file(file).toString();
}

export function isOnDisk(file: string): boolean {
  return path.isAbsolute(file);
}

export function positionOf(source: Source, offset: number): Position {
  const { line, column } = source.position(offset);
  return { line: line - 1, character: column - 1 };
}

export function offsetOf(source: Source, { line, character }: Position): number {
  return source.offset({ line: line + 1, column: character + 1 });
}

export function rangeOf({ source, start, end }: Span): Range {
  return { start: positionOf(source, start), end: positionOf(source, end) };
}

/** A cursor just after the last character still counts. */
export function touches({ start, end }: Pick<Span, "start" | "end">, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The same for a span in every analysis of one version of its file. */
export function placeKey({ source, start }: Span): string {
  return `${start}:${source.path}`;
}
