/** Indents a stretch of lines. Each is placed from the lines above it, as they stand by then. */
import { continuationColumn, isAligned } from "./continuations";
import type { Page } from "./page";
import { isItem, itemAround, startedBy, structuralColumns } from "./structure";
import type { Piece } from "./trees";

/** From 0, both included. */
export interface Lines {
  readonly first: number;
  readonly last: number;
}

/** Where the formatter itself would put a line that starts with the token. */
export function columnFor(token: Piece, page: Page): number {
  return structuralColumns(token, page)?.[0] ?? continuationColumn(token, page);
}

export class Indenter {
  /** The tokens that are written on each line. */
  private readonly rows = new Map<number, Piece[]>();

  constructor(
    private readonly page: Page,
    private readonly tokens: readonly Piece[],
    /** Whether the line's indentation may be its author's choice. */
    private readonly isChosen: (line: number) => boolean = () => true,
  ) {
    for (const token of tokens.filter(({ start, end }) => start < end)) {
      const line = page.lineOf(token);
      const row = this.rows.get(line) ?? [];
      this.rows.set(line, row);
      row.push(token);
    }
  }

  indent({ first, last }: Lines): void {
    const { page } = this;
    if (this.tokens.length === 0) return;
    let above = first - 1;
    while (above >= 0 && !this.rows.has(above)) above--;
    let comments: number[] = [];
    for (let line = first; line <= last; line++) {
      if (page.isComment(line)) comments.push(line);
      if (page.isComment(line) || page.isBlank(line)) continue;
      page.moved.set(line, this.codeColumn(line, above));
      if (!this.rows.has(line)) continue;
      this.indentComments(comments, above, this.rows.get(line)?.[0]);
      [above, comments] = [line, []];
    }
    const next = this.tokens.find((token) => page.lineOf(token) > last);
    this.indentComments(comments, above, next);
  }

  /** Where the line would be if it moved as far as another did. A line with no indentation was never placed. */
  private following(line: number, other: number): number {
    const written = this.page.written(line);
    return written === 0 || other < 0 ? written : Math.max(0, written + this.page.shift(other));
  }

  private codeColumn(line: number, above: number): number {
    const { page } = this;
    const row = this.rows.get(line);
    // Recovery passed over the start of this line.
    if (!row || !page.startsLine(row[0])) return this.following(line, above);
    const [token] = row;
    if (!this.isChosen(line)) return columnFor(token, page);
    const item = itemAround(startedBy(token));
    const chosen = [this.following(line, above), this.following(line, item ? page.lineOf(item) : -1)];
    const columns = structuralColumns(token, page);
    if (columns) return columns.includes(chosen[1]) ? chosen[1] : columns[0];
    const own = continuationColumn(token, page);
    return chosen.find((column) => column === own || isAligned(column, row, this.rows.get(above) ?? [], page)) ?? own;
  }

  /** A comment stands with the code after it or with the code before it, whichever it stood with. */
  private indentComments(lines: readonly number[], above: number, next: Piece | undefined): void {
    const { page } = this;
    if (lines.length === 0) return;
    const before = this.rows.get(above)?.at(-1);
    const below = next && next.start < next.end && page.startsLine(next) ? page.lineOf(next) : -1;
    const trailing = before ? this.columnsAfter(before) : [];
    const own = this.commentColumn(next, below);
    for (const [index, line] of lines.entries()) {
      const written = page.written(line);
      // Where both its neighbours stood in its column and now part, it tells nothing of which it belongs to.
      const isTorn =
        above >= 0 && written === page.written(above) && page.shift(above) !== page.shift(Math.max(below, 0));
      if (lines[index - 1] === line - 1 && written === page.written(line - 1))
        page.moved.set(line, page.indentation(line - 1));
      else if (below >= 0 && written === page.written(below) && !isTorn) page.moved.set(line, page.indentation(below));
      else page.moved.set(line, trailing.find((column) => column === this.following(line, above)) ?? own);
    }
  }

  /** Before a word that closes a list of items, a comment is one of them. */
  private commentColumn(next: Piece | undefined, below: number): number {
    if (!next) return 0;
    const piece = startedBy(next);
    const column = below >= 0 ? this.page.indentation(below) : columnFor(next, this.page);
    const closes = /^(begin|end|else|elsif|private|exception_handlers|select_arm)$/.test(piece.type);
    return closes && structuralColumns(next, this.page) ? column + this.page.step : column;
  }

  /** The columns in which a comment speaks of what ends with the token, or goes on with the comment beside it. */
  private columnsAfter(token: Piece): number[] {
    const { page } = this;
    const rest = page.source.text.slice(token.end, page.source.lineStarts[page.lineOf(token) + 1]).indexOf("--");
    const columns = rest < 0 ? [] : [page.column({ start: token.end + rest })];
    if (token.type !== ";") return [...columns, page.margin(token) + page.step];
    for (let piece = token.parent; piece?.parent && piece.end === token.end; piece = piece.parent)
      if (isItem(piece) && piece.type !== "select_arm" && piece.type !== "exception_handlers")
        columns.push(page.margin(piece));
    return [...columns, page.margin(token)];
  }
}
