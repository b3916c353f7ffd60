/** Goes through the tokens of a project file, and gives up at the first mistake. */
import { type Source, type Span, textOf } from "../../../../syntax/source";

/** It takes Ada's old `%text%`, GNAT's `["C1"]` for a character, and the end-of-file mark of DOS. */
const TOKEN = /--.*|"(?:\["\w+"\]|[^"\r\n]|"")*"|%(?:[^%\r\n]|%%)*%|(?:[\p{L}\p{M}\p{N}_]|\["\w+"\])+|:=|=>|[^\s\cZ]/gu;
const RESERVED = new Set(
  "at case end extends for is limited null others package renames type use when with".split(" "),
);

export interface Token extends Span {
  /** In lower case, but for a string. Empty at the end of the file. */
  readonly key: string;
}

export class Mistake extends Error {
  constructor(
    readonly at: Span,
    message: string,
    readonly advice?: string,
  ) {
    super(message);
  }
}

export function isString({ key }: Token): boolean {
  return key.length > 1 && (key[0] === '"' || key[0] === "%");
}

export function isName({ key }: Token): boolean {
  return /^(\p{L}|\[")/u.test(key) && !RESERVED.has(key);
}

export class Cursor {
  private readonly tokens: Token[];
  private index = 0;

  constructor(source: Source) {
    const { text } = source;
    this.tokens = [...text.matchAll(TOKEN)]
      .filter(([written]) => !written.startsWith("--"))
      .map(({ 0: written, index: start }) => {
        const key = /^["%]/.test(written) ? written : written.toLowerCase();
        return { source, start, end: start + written.length, key };
      });
    const end = this.tokens.at(-1)?.end ?? 0;
    this.tokens.push({ source, start: end, end, key: "" });
  }

  get next(): Token {
    return this.tokens[this.index];
  }

  get last(): Token {
    return this.tokens[Math.max(0, this.index - 1)];
  }

  since({ source, start }: Span): Span {
    return { source, start, end: this.last.end };
  }

  take(): Token {
    const { next } = this;
    if (next.key !== "") this.index++;
    return next;
  }

  skip(key: string): boolean {
    return this.next.key === key && this.take().key === key;
  }

  /** Any one of the keys. What is missing is placed after the token before it. */
  expect(...keys: string[]): string {
    if (keys.includes(this.next.key)) return this.take().key;
    const wanted = keys.map((key) => `"${key}"`).join(" or ");
    throw this.unexpected(`${wanted} after ${quoted(this.last)}`, this.last);
  }

  string(what: string): Token {
    if (isString(this.next)) return this.take();
    throw this.unexpected(`${what} in double quotes`);
  }

  /** With its dots. */
  name(what: string): Token {
    const first = this.next;
    const keys: string[] = [];
    do {
      if (!isName(this.next)) throw this.unexpected(keys.length > 0 ? "a name after the dot" : what);
      keys.push(this.take().key);
    } while (this.skip("."));
    return { ...this.since(first), key: keys.join(".") };
  }

  unexpected(wanted: string, at: Span = this.next): Mistake {
    const { next } = this;
    if (next.key === '"') return new Mistake(next, "this string has no closing quote on its line");
    if (/^[‘’“”]$/.test(next.key)) return new Mistake(next, `a string needs plain double quotes, not ${next.key}`);
    if (next.key === "#" || next.key === "/")
      return new Mistake(next, `expected ${wanted}`, "A comment starts with --.");
    return new Mistake(at, `expected ${wanted}, but ${next.key ? `found ${quoted(next)}` : "the file ends"}`);
  }
}

const LONGEST_QUOTE = 40;

export function quoted(token: Token): string {
  const text = textOf(token);
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
  return isString(token) ? shown : `"${shown}"`;
}
