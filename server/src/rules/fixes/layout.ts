/** Edits that fit in with the text around them: its indentation and its line endings. */
import type { Edit } from "../../syntax/diagnostic";
import { lineOf, type Source, type Span } from "../../syntax/source";

const STEP = "   ";

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && STEP + line);
}

/** That of the line on which the span starts. */
export function indentationOf(span: Span): string {
  return /^[ \t]*/.exec(span.source.lineText(lineOf(span)))?.[0] ?? "";
}

export function innerIndentationOf(span: Span): string {
  return indentationOf(span) + STEP;
}

/** Puts whole lines after the code that ends at `offset`, and after the comment that may follow it. */
export function linesAfter(source: Source, offset: number, indentation: string, lines: readonly string[]): Edit {
  const rest = /^[ \t]*(--.*)?(?=[\r\n]|$)/.exec(source.text.slice(offset, offset + 1000));
  const start = offset + (rest?.[0].length ?? 0);
  const newline = /\r\n?|\n/.exec(source.text)?.[0] ?? "\n";
  const text = lines.map((line) => newline + (line && indentation + line)).join("");
  return { at: { source, start, end: start }, text };
}

/** Takes the span away, and its line too when it holds nothing else. */
export function removal({ source, start, end }: Span): Edit {
  const before = /(\r\n?|\n)[ \t]*$/.exec(source.text.slice(Math.max(0, start - 200), start));
  const after = /^[ \t]*(?=[\r\n]|$)/.exec(source.text.slice(end, end + 200));
  if (before && after) return { at: { source, start: start - before[0].length, end: end + after[0].length }, text: "" };
  return {
    at: { source, start, end: end + (/^\s*/.exec(source.text.slice(end, end + 200))?.[0].length ?? 0) },
    text: "",
  };
}

/** The end of the first of these reserved words in the span, outside comments, strings and parentheses. */
export function endOfWord({ source, start, end }: Span, word: string): number | undefined {
  const tokens = /--.*|"[^"\r\n]*"|'.'|[()]|[\p{L}\p{N}_]+/gu;
  tokens.lastIndex = start;
  let depth = 0;
  for (let token; (token = tokens.exec(source.text)) && token.index < end;) {
    if (token[0] === "(") depth++;
    else if (token[0] === ")") depth--;
    else if (depth === 0 && token[0].toLowerCase() === word) return tokens.lastIndex;
  }
  return undefined;
}
