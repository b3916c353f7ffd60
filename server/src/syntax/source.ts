/** Source text and places in it. Offsets count UTF-16 code units; lines and columns count from 1. */

import type { Encoding } from "./encodings";

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of one source. Every syntax node is one. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** One version of one file. An edit makes a new Source. */
export class Source {
  private knownLineStarts: number[] | undefined;

  constructor(
    /** A file path, or the URI of a buffer that has no file. */
    readonly path: string,
    readonly text: string,
    /** Part of the predefined library in runtime/ada. */
    readonly predefined: boolean = false,
    readonly encoding: Encoding = "utf-8",
  ) {}

  get lineStarts(): readonly number[] {
    return (this.knownLineStarts ??= lineStartsOf(this.text));
  }

  position(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  offset({ line, column }: Position): number {
    const start = this.lineStarts[line - 1];
    return start === undefined ? this.text.length : start + Math.min(column - 1, this.lineText(line).length);
  }

  /** The line without its ending. */
  lineText(line: number): string {
    const starts = this.lineStarts;
    return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/[\r\n]+$/, "");
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  if (text.includes("\r"))
    for (const ending of text.matchAll(/\r\n?|\n/g)) starts.push(ending.index + ending[0].length);
  else for (let start; (start = text.indexOf("\n", starts[starts.length - 1]) + 1) > 0;) starts.push(start);
  return starts;
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

export function lineOf(span: Span): number {
  return span.source.position(span.start).line;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}
