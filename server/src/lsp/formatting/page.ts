/** The lines of a source while they are being indented: where each token stands now, and where it stood. */
import type { Source } from "../../syntax/source";
import type { Piece } from "./trees";

export interface Style {
  /** The width of one level, and of a tab. */
  readonly step: number;
  readonly usesTabs: boolean;
}

/** Lines and columns count from 0. */
export class Page {
  /** The new indentation of each line that was given one. */
  readonly moved = new Map<number, number>();

  constructor(
    readonly source: Source,
    readonly step: number,
  ) {}

  lineOf({ start }: Pick<Piece, "start">): number {
    return this.source.position(start).line - 1;
  }

  /** The offset after the line's leading blanks. */
  textStart(line: number): number {
    const { text, lineStarts } = this.source;
    let offset = lineStarts[line];
    while (text[offset] === " " || text[offset] === "\t") offset++;
    return offset;
  }

  isBlank(line: number): boolean {
    return /^[\r\n]?$/.test(this.source.text.charAt(this.textStart(line)));
  }

  isComment(line: number): boolean {
    return this.source.text.startsWith("--", this.textStart(line));
  }

  written(line: number): number {
    let width = 0;
    for (let offset = this.source.lineStarts[line], end = this.textStart(line); offset < end; offset++)
      width += this.source.text[offset] === "\t" ? this.step - (width % this.step) : 1;
    return width;
  }

  indentation(line: number): number {
    return this.moved.get(line) ?? this.written(line);
  }

  shift(line: number): number {
    return this.indentation(line) - this.written(line);
  }

  /** The indentation of the line on which the piece starts. */
  margin(piece: Piece): number {
    return this.indentation(this.lineOf(piece));
  }

  column(piece: Pick<Piece, "start">): number {
    const line = this.lineOf(piece);
    return this.indentation(line) + piece.start - this.textStart(line);
  }

  startsLine(piece: Piece): boolean {
    return piece.start === this.textStart(this.lineOf(piece));
  }
}
