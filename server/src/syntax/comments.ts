/** Finds the comment that documents a declaration. */
import type { Source, Span } from "./source";

const COMMENT_LINE = /^\s*--/;
const STRING_CHARACTER_OR_COMMENT = /"[^"]*"|'.'|--.*/g;

/**
 * The comment beside the declaration, else the one just above or below it, without its dashes.
 * A comment between two declarations belongs to the one that it touches. If it touches both, it follows the habit of
 * its paragraph: above, when the paragraph opens with a comment.
 */
export function commentFor(span: Span): string | undefined {
  const { source } = span;
  const first = source.position(span.start).line;
  const last = source.position(span.end).line;
  const beside = trailingComment(source.lineText(first)) ?? trailingComment(source.lineText(last));
  if (beside) return withoutDashes([beside, ...continuation(source, last, beside)]);
  const lines = opensWithComment(source, first) ? commentLines(source, first, -1) : [];
  if (lines.length > 0) return withoutDashes(lines);
  const below = commentLines(source, last, 1);
  const belongsToNext = opensWithComment(source, first) && !isBlank(source, last + below.length + 1);
  return belongsToNext ? undefined : withoutDashes(below);
}

function trailingComment(line: string): string | undefined {
  return line.match(STRING_CHARACTER_OR_COMMENT)?.find((piece) => piece.startsWith("--"));
}

/** The lines that go on with a trailing comment, in its column. */
function continuation(source: Source, line: number, comment: string): string[] {
  const column = source.lineText(line).lastIndexOf(comment);
  return commentLines(source, line, 1).filter((text) => text.indexOf("--") === column);
}

function commentLines(source: Source, from: number, step: 1 | -1): string[] {
  const lines: string[] = [];
  for (let line = from + step; COMMENT_LINE.test(source.lineText(line)); line += step)
    lines.push(source.lineText(line));
  return step === 1 ? lines : lines.reverse();
}

function isBlank(source: Source, line: number): boolean {
  return line < 1 || source.lineText(line).trim() === "";
}

/** A paragraph starts after a blank line, or after the line that opens the enclosing construct. */
function opensWithComment(source: Source, line: number): boolean {
  const opener = /\b(is|private|declare|record|generic)\s*$/i;
  const startsParagraph = (at: number): boolean => {
    const above = source.lineText(at - 1);
    return isBlank(source, at - 1) || (!COMMENT_LINE.test(above) && opener.test(above));
  };
  while (!startsParagraph(line)) line--;
  return COMMENT_LINE.test(source.lineText(line));
}

function withoutDashes(lines: string[]): string | undefined {
  const texts = lines
    .filter((line) => !/^\s*-{3,}\s*$/.test(line))
    .map((line) => line.replace(/^\s*--|\s+--\s*$/g, ""));
  const margin = Math.min(...texts.filter((text) => text.trim()).map((text) => text.search(/\S/)));
  const joined = texts.map((text) => text.slice(margin).trimEnd()).join("\n");
  return joined.trim() || undefined;
}
