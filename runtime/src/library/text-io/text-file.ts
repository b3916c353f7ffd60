// An open text file: its columns, lines and pages (RM A.10), and the text under them.
import type { Host, Kernel, Steps } from "../../kernel";
import { bytesOfText, firstSequence, isAscii, textOfBytes, unfinishedSequence } from "../../values/bytes";
import { surroundingsOf } from "../../values/surroundings";
import { endError, layoutError } from "../predefined-exceptions";

/** The positions of File_Mode's literals. */
export const IN_FILE = 0;
export const OUT_FILE = 1;
export const APPEND_FILE = 2;
/** Direct_IO has its own order of modes, which its body translates. */
export const INOUT_FILE = 3;

const LINE_MARK = "\n";
const PAGE_MARK = "\f";

/** The text of a file in memory, or the part of standard input that has arrived. */
export interface Contents {
  text: string;
  /** What Sequential_IO and Direct_IO have written of a type that has no bytes, and how that type is held. */
  elements?: { readonly kind: string; readonly values: unknown[] };
}

/** What a host may add for the sake of files. */
export interface FileHost extends Host {
  /** Its output is a stream of bytes, so it takes stray bytes escaped (see values/bytes.ts) and not as Latin-1. */
  readonly keepsBytes?: boolean;
  /** Is told of a name that the program looked for in vain. */
  missingFile?(name: string): void;
}

export function hostOf(k: Kernel): FileHost {
  return k.host;
}

export type Device = "memory" | "input" | "output" | "error";

export class TextFile {
  isOpen = true;
  column = 1;
  line = 1;
  page = 1;
  lineLength = 0;
  pageLength = 0;
  /** Set during an operation of Wide_Text_IO or Wide_Wide_Text_IO, whose characters are held as UTF-8. */
  wide = false;
  private position = 0;
  /** Output that may be the start of a character, whose other bytes are still to come. */
  private unfinished = "";
  private inputEnded = false;

  constructor(
    private readonly k: Kernel,
    readonly device: Device,
    public mode: number,
    readonly name: string,
    readonly form = "",
    readonly contents: Contents = { text: "" },
  ) {}

  /** Starts again in `mode`, as Open and Reset do. */
  rewind(mode: number): void {
    this.mode = mode;
    this.column = this.line = this.page = 1;
    this.lineLength = this.pageLength = this.position = 0;
    if (mode === OUT_FILE) this.contents.text = "";
  }

  /** Ends an unfinished line of output, as closing a file does (RM A.10.2(3)). */
  endLine(): void {
    if (this.mode !== IN_FILE && this.column !== 1) this.newLine();
  }

  /** Writes with no regard for columns and lines. */
  write(text: string): void {
    if (this.device === "output" || this.device === "error")
      this.k.print(this.wide ? text : this.decoded(text), this.device);
    else this.contents.text += this.wide ? bytesOfText(text) : text;
  }

  private decoded(bytes: string): string {
    if (this.unfinished === "" && isAscii(bytes)) return bytes;
    const all = this.unfinished + bytes;
    this.unfinished = unfinishedSequence(all);
    return this.forHost(all.slice(0, all.length - this.unfinished.length));
  }

  private forHost(bytes: string): string {
    return textOfBytes(bytes, hostOf(this.k).keepsBytes === true && !surroundingsOf(this.k).encodesLatin1);
  }

  /** At the end of the run. */
  finish(): void {
    this.endLine();
    if (this.unfinished !== "")
      this.k.print(this.forHost(this.unfinished), this.device === "error" ? "error" : "output");
  }

  /** The characters that these bytes of the file are. */
  characters(bytes: string): string {
    return this.wide ? textOfBytes(bytes, false) : bytes;
  }

  put(text: string): void {
    if (this.lineLength === 0) {
      this.write(text);
      this.column += text.length;
      return;
    }
    for (const character of text) {
      if (this.column > this.lineLength) this.newLine();
      this.write(character);
      this.column++;
    }
  }

  /** Writes a number or a literal, which may not be split between lines (RM A.10.6(3)). */
  putItem(text: string): void {
    if (this.lineLength !== 0) {
      if (text.length > this.lineLength) layoutError(this.k, "the item is longer than a line");
      if (this.column + text.length > this.lineLength + 1) this.newLine();
    }
    this.put(text);
  }

  putLine(text: string): void {
    if (this.lineLength === 0) return this.newLine(text);
    this.put(text);
    this.newLine();
  }

  newLine(before = ""): void {
    this.write(before + LINE_MARK);
    this.column = 1;
    this.line++;
    if (this.pageLength !== 0 && this.line > this.pageLength) this.newPage();
  }

  newPage(): void {
    if (this.column !== 1 || this.line === 1) this.write(LINE_MARK);
    this.write(PAGE_MARK);
    this.column = this.line = 1;
    this.page++;
  }

  /** The character `ahead` places on, or "" at the end of the file. Waits for standard input to bring it. */
  *peek(ahead = 0): Steps<string> {
    while (this.device === "input" && !this.inputEnded && this.position + ahead >= this.contents.text.length) {
      const chunk = yield* this.k.input();
      if (chunk === null) this.inputEnded = true;
      else {
        this.contents.text = (this.contents.text.slice(this.position) + bytesOfText(chunk)).replaceAll(
          "\r\n",
          LINE_MARK,
        );
        this.position = 0;
      }
    }
    return this.contents.text.charAt(this.position + ahead);
  }

  /** What is left of the line, without reading it. */
  *restOfLine(): Steps<string> {
    for (;;) {
      const { text } = this.contents;
      const end = text.indexOf(LINE_MARK, this.position);
      if (end >= 0) return text.slice(this.position, end);
      if ((yield* this.peek(text.length - this.position)) === "") return this.contents.text.slice(this.position);
    }
  }

  /** Passes over `bytes`, which are known to come next on this line, and gives their characters. */
  take(bytes: string): string {
    const text = this.characters(bytes);
    this.position += bytes.length;
    this.column += text.length;
    return text;
  }

  /** The bytes of the next character, of which the first has arrived. */
  *nextCharacter(): Steps<string> {
    const first = yield* this.peek();
    return this.wide && !isAscii(first) ? firstSequence(yield* this.restOfLine()) : first;
  }

  *requireMore(): Steps<string> {
    return (yield* this.peek()) || endError(this.k, `there is nothing more to read from ${this.name}`);
  }

  *getCharacter(): Steps<string> {
    while ((yield* this.requireMore()) === LINE_MARK) yield* this.skipLine();
    return this.take(yield* this.nextCharacter());
  }

  /** Reads a character as it is, even a line mark. */
  *getImmediate(): Steps<string> {
    yield* this.requireMore();
    const bytes = yield* this.nextCharacter();
    this.position += bytes.length;
    return this.characters(bytes);
  }

  /** Leaves the line mark unread when it has read `maxLength` characters (RM A.10.7(19)). */
  *getLine(maxLength = Infinity): Steps<string> {
    if (maxLength === 0) return "";
    yield* this.requireMore();
    const rest = yield* this.restOfLine();
    const text = this.characters(rest);
    if (text.length < maxLength) {
      yield* this.skipLine();
      return text;
    }
    let length = 0;
    for (let count = 0; count < maxLength; count++) length += this.wide ? firstSequence(rest.slice(length)).length : 1;
    return this.take(rest.slice(0, length));
  }

  *skipLine(): Steps {
    // A last line with no line mark still has an end to skip, once.
    if (this.column === 1) yield* this.requireMore();
    this.take(yield* this.restOfLine());
    if ((yield* this.peek()) === LINE_MARK) this.position++;
    this.column = 1;
    this.line++;
    // Looking past a line of standard input would wait for the next one, so only files in memory have pages.
    if (this.device !== "memory") return;
    const next = yield* this.peek();
    if (next !== PAGE_MARK && next !== "") return;
    this.position += next.length;
    this.line = 1;
    this.page++;
  }

  *skipPage(): Steps {
    const { page } = this;
    do yield* this.skipLine();
    while (this.page === page && (yield* this.peek()) !== "");
  }

  *skipBlanks(): Steps {
    for (;;) {
      const next = yield* this.requireMore();
      if (next === LINE_MARK) yield* this.skipLine();
      else if (next === " " || next === "\t") this.take(next);
      else return;
    }
  }

  *atEndOfLine(): Steps<boolean> {
    const next = yield* this.peek();
    return next === LINE_MARK || next === "";
  }

  *atEndOfPage(): Steps<boolean> {
    if (this.device !== "memory" || !(yield* this.atEndOfLine())) return false;
    return [PAGE_MARK, ""].includes(yield* this.peek(1));
  }

  *atEndOfFile(): Steps<boolean> {
    if (!(yield* this.atEndOfLine())) return false;
    const next = yield* this.peek(1);
    return next === "" || (next === PAGE_MARK && (yield* this.peek(2)) === "");
  }

  *setColumn(to: number): Steps {
    if (this.mode === IN_FILE) {
      while (this.column !== to || (yield* this.atEndOfLine())) {
        if (yield* this.atEndOfLine()) yield* this.skipLine();
        else this.take(yield* this.peek());
      }
      return;
    }
    if (this.lineLength !== 0 && to > this.lineLength) layoutError(this.k, `column ${to} is past the line length`);
    if (to < this.column) this.newLine();
    this.put(" ".repeat(to - this.column));
  }

  *setLine(to: number): Steps {
    if (this.mode === IN_FILE) {
      while (this.line !== to) yield* this.skipLine();
      return;
    }
    if (this.pageLength !== 0 && to > this.pageLength) layoutError(this.k, `line ${to} is past the page length`);
    if (to < this.line) this.newPage();
    while (this.line < to) this.newLine();
  }
}
