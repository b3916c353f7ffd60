/** Formatting changes the blanks at the starts of lines, and nothing else. */
import { sizeProblem } from "../../syntax";
import type { Edit } from "../../syntax/diagnostic";
import type { Source } from "../../syntax/source";
import { applied } from "../edits";
import { columnFor, Indenter, type Lines } from "./indentation";
import { Page, type Style } from "./page";
import { tokensOf, tokensUpTo } from "./trees";

/** Text with mistakes is read again after it is indented, until that changes nothing. */
const MOST_READINGS = 5;

function blanks(width: number, { step, usesTabs }: Style): string {
  return usesTabs ? "\t".repeat(Math.floor(width / step)) + " ".repeat(width % step) : " ".repeat(width);
}

function editsFor(page: Page, widths: ReadonlyMap<number, number>, style: Style): Edit[] {
  const { source } = page;
  return [...widths]
    .sort(([a], [b]) => a - b)
    .map(([line, width]) => ({
      at: { source, start: source.lineStarts[line], end: page.textStart(line) },
      text: blanks(width, style),
    }))
    .filter(({ at, text }) => source.text.slice(at.start, at.end) !== text);
}

export function formatLines(source: Source, lines: Lines, style: Style): Edit[] {
  if (sizeProblem(source.text.length)) return [];
  for (let reading = 0, text = source; reading < MOST_READINGS; reading++) {
    const page = new Page(text, style.step);
    const { tokens, isRepaired } = tokensOf(text);
    new Indenter(page, tokens).indent(lines);
    const edits = editsFor(page, page.moved, style);
    if (!isRepaired || edits.length === 0) return editsFor(new Page(source, style.step), page.moved, style);
    text = applied(text, edits);
  }
  return [];
}

/** Lines that were typed in one go. */
export interface Run extends Lines {
  /** The indentation that each was given while it was empty. */
  readonly guesses: Map<number, number>;
}

/**
 * Indents lines that have just been typed, from the text up to them alone. After Enter, the last is a new line: it goes
 * where its first token belongs, or where the next token will if it has none.
 */
export function formatTyped(source: Source, { first, last, guesses }: Run, isNewLine: boolean, style: Style): Edit[] {
  if (sizeProblem(source.text.length)) return [];
  const page = new Page(source, style.step);
  const [start, text] = [page.textStart(last), source.lineText(last + 1)];
  // The editor closed these parentheses itself, and what goes in them is still to come.
  const isEmpty = isNewLine && /^[\s)\]]*$/.test(text);
  const tokens = tokensUpTo(source, isEmpty ? start : source.lineStarts[last] + text.length);
  // A new line stands where we guessed, or under the line above if the editor dropped that answer.
  const isChosen = (line: number): boolean =>
    line === first || ![guesses.get(line), page.written(line - 1)].includes(page.written(line));
  new Indenter(page, tokens, isChosen).indent({ first, last: isEmpty ? last - 1 : last });
  const next = tokens.find((token) => token.start === start);
  if (isNewLine && next) page.moved.set(last, columnFor(next, page));
  if (isEmpty) guesses.set(last, page.indentation(last));
  for (let line = first; line < last; line++) if (page.isBlank(line)) page.moved.set(line, 0);
  return editsFor(page, page.moved, style);
}
