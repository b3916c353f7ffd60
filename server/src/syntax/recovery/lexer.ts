/** Splits text that the grammar refused into tokens, mending what is wrong with single tokens (RM 2). */
import type { Diagnostic } from "../diagnostic";
import { MAX_SYNTAX_ERRORS } from "../limits";
import type { Source, Span } from "../source";
import { codePointName, FOREIGN_OPERATORS, Pastes, plainFormOf, respelling } from "./foreign-text";
import { END_OF_TEXT, endsName, RESERVED_WORDS, type Token } from "./tokens";

const BRACKETS = String.raw`\["(?:[0-9a-fA-F]{2}){1,4}"\]`;
// eslint-disable-next-line no-control-regex -- Ctrl-Z ends old DOS files
const GAP = /[ \t\r\n\f\v\x1a\x85\u2028\u2029]+|--[^\r\n]*/y;
const ASCII_WORD = /[a-zA-Z_]\w*(?![\w[\x80-\uffff])/y;
const WORD = new RegExp(
  String.raw`(?:[\p{L}\p{Nl}_]|${BRACKETS})(?:[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]|${BRACKETS})*`,
  "uy",
);
/** A symbol or a control character inside a name, as a wrong encoding leaves. Splitting the name there would add errors. */
const STRAY_IN_WORD = /[^\p{L}\p{N}\s!-~]+(?=[\p{L}\d_])/uy;
// eslint-disable-next-line no-control-regex -- it matches what a terminal's escape character starts
const COLOUR_CODE = /\x1b\[[\d;]*[mK]/y;
const NUMBER = /0x[0-9a-f]+|\d[\d_]*(?:#[\w.]*#?|:[0-9a-f_.]+:|\.(?![.a-z])[\d_]*)?(?:e[+-]?\d[\d_]*)?/iy;
const BARE_FRACTION = /\.\d+/y;
const STRING = new RegExp(String.raw`"[^"\r\n[]*(?:(?:${BRACKETS}|\[|"")[^"\r\n[]*)*"(?!")`, "y");
const PERCENT_STRING = /%(?:[^%"\r\n]|%%)*%/y;
const CHARACTER = new RegExp(String.raw`'(?:${BRACKETS}|[^\r\n])'`, "uy");
const DELIMITER = /=>|\.\.|\*\*|:=|\/=|>=|<=|<<|>>|<>|[&'()*+,\-./:;<=>|!@[\]]/y;
const PLAIN_DELIMITER = /[(),;]|:=|=>/y;
const FOREIGN = /==|!=|&&|\|\||%|\^/y;
const CURLY_STRING = /["“”„][^"“”\r\n]*["“”]/y;
const CURLY_CHARACTER = /['‘’][^\r\n]['‘’]/uy;
const APOSTROPHE_STRING = /'[^'"\r\n]*'/y;
/** Up to the punctuation that ends the line, which is more likely code than text. */
const UNCLOSED_STRING = /["“”„](?:[^\r\n]*[^\s);])?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const DIRECTIVE = /#[ \t]*(if|elsif|else|end)\b[^\r\n]*/iy;
const NEXT_DIRECTIVE = /^[ \t]*#[ \t]*(if|end)\b.*/gim;
const PREPROCESSOR_SYMBOL = /\$[a-z]\w*/iy;
const BEFORE_COMMENT = /^(;|,|=>|is|then|else|begin|loop|do|declare|record|select|private|exception)$/;
const DELIMITER_TYPES: Partial<Record<string, string>> = { "<>": "box", "@": "target_name" };

export function tokenize(source: Source): { tokens: Token[]; diagnostics: Diagnostic[] } {
  return new Lexer(source).run();
}

class Lexer {
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly pastes = new Pastes();
  private position = 0;
  private lineStart = 0;
  private startsLine = true;
  private indent = 0;
  private sawPreprocessor = false;

  constructor(private readonly source: Source) {
    this.text = source.text;
    if (this.text.startsWith("\ufeff")) this.position = this.lineStart = 1;
  }

  run(): { tokens: Token[]; diagnostics: Diagnostic[] } {
    while (this.position < this.text.length) this.next();
    const end = this.text.length;
    this.tokens.push({ type: END_OF_TEXT, start: end, end, indent: -1, startsLine: true });
    this.tokens.forEach((_, index) => this.settle(index));
    return { tokens: this.tokens, diagnostics: [...this.diagnostics, ...this.pastes.diagnostics()] };
  }

  /** The length of the pattern's match here, or 0. */
  private match(pattern: RegExp): number {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? pattern.lastIndex - this.position : 0;
  }

  private ahead(length: number): string {
    return this.text.slice(this.position, this.position + length);
  }

  private span(length: number): Span {
    return { source: this.source, start: this.position, end: this.position + length };
  }

  private emit(type: string, length: number): void {
    const { position: start, startsLine } = this;
    if (startsLine) this.indent = indentation(this.text, this.lineStart, start);
    this.position += length;
    this.tokens.push({ type, start, end: this.position, indent: this.indent, startsLine });
    this.startsLine = false;
  }

  private report(diagnostic: Diagnostic): void {
    if (this.diagnostics.length < MAX_SYNTAX_ERRORS) this.diagnostics.push(diagnostic);
  }

  private next(): void {
    if (this.text[this.position] === " ") return void this.position++;
    let length: number;
    if ((length = this.match(PLAIN_DELIMITER))) return this.emit(this.ahead(length), length);
    if ((length = this.match(GAP))) return this.passGap(length);
    if ((length = this.match(ASCII_WORD) || this.match(WORD))) return this.word(length);
    if ((length = this.match(NUMBER))) return this.emit("numeric_literal", length);
    const afterName = !this.startsLine && endsName(this.tokens.at(-1));
    if (this.literal(afterName) || this.foreign(afterName)) return;
    if ((length = this.match(DELIMITER))) {
      const delimiter = this.ahead(length);
      return this.emit(DELIMITER_TYPES[delimiter] ?? delimiter, length);
    }
    if (!this.preprocessor()) this.strayCharacter(afterName);
  }

  private word(length: number): void {
    const word = this.ahead(length).toLowerCase();
    this.emit(RESERVED_WORDS.has(word) ? word : "identifier", length);
    if (RESERVED_WORDS.has(word)) return;
    for (let stray; (stray = this.match(STRAY_IN_WORD)) && !this.isPasted();) {
      this.reportStray(stray);
      this.position += stray;
      this.position += this.match(/[\p{L}\p{N}_]+/uy);
      this.tokens.push({ ...this.tokens.pop()!, end: this.position });
    }
  }

  private get character(): string {
    return String.fromCodePoint(this.text.codePointAt(this.position)!);
  }

  private isPasted(): boolean {
    return plainFormOf(this.character) !== undefined;
  }

  private reportStray(length: number): void {
    const name = /[!-~]/.test(this.character) ? this.character : codePointName(this.character);
    const message = `the character ${name} can stand only in a string or a comment`;
    this.report({ code: "malformed-token", severity: "error", at: this.span(length), message, rm: "2.2(1)" });
  }

  private passGap(length: number): void {
    const start = this.position;
    this.position += length;
    for (let index = this.position - 1; index >= start && this.text[start] !== "-"; index--) {
      if (this.text[index] !== "\n" && this.text[index] !== "\r") continue;
      this.lineStart = index + 1;
      this.startsLine = true;
      return;
    }
  }

  private literal(afterName: boolean): boolean {
    const { position } = this;
    const first = this.text[position];
    const afterOperand = afterName || this.tokens.at(-1)?.type === "numeric_literal";
    let length: number;
    if (first === "%" && !afterOperand && (length = this.match(PERCENT_STRING))) this.emit("string_literal", length);
    else if (first === "." && !afterOperand && (length = this.match(BARE_FRACTION)))
      this.emit("numeric_literal", length);
    else if ('"“”„'.includes(first)) this.string();
    else if ("'‘’".includes(first) && !afterName) this.characterLiteral();
    return this.position > position;
  }

  private string(): void {
    let length = this.match(STRING);
    if (!length && (length = this.match(CURLY_STRING))) this.straighten(length, '"');
    if (!length) {
      length = this.match(UNCLOSED_STRING);
      const at = this.span(length);
      const fixes = [{ title: "Close the string", edits: [{ at: { ...at, start: at.end }, text: '"' }] }];
      const message = "this string has no closing quote on its line";
      this.report({ code: "malformed-token", severity: "error", at, message, rm: "2.6(2)", fixes });
    }
    this.emit("string_literal", length);
  }

  private characterLiteral(): void {
    let length = this.match(CHARACTER);
    if (!length && (length = this.match(CURLY_CHARACTER))) this.straighten(length, "'");
    if (length) return this.emit("character_literal", length);
    if (!(length = this.match(APOSTROPHE_STRING))) return;
    const message = "a string stands in double quotes; apostrophes hold exactly one character";
    this.report(respelling(this.span(length), message, `"${this.ahead(length).slice(1, -1)}"`));
    this.emit("string_literal", length);
  }

  private straighten(length: number, quote: string): void {
    const written = this.ahead(length);
    const curly = written[0] === quote ? written[length - 1] : written[0];
    if (curly !== quote) this.pastes.add(this.span(length), curly, quote + written.slice(1, -1) + quote);
  }

  private foreign(afterName: boolean): boolean {
    if (this.text.startsWith("//", this.position)) {
      this.report(respelling(this.span(2), "a comment starts with --, not //", "--"));
      this.position += this.match(REST_OF_LINE);
      return true;
    }
    const written = this.ahead(this.match(FOREIGN));
    const ada = FOREIGN_OPERATORS[written];
    if (!ada || (written.length === 1 && !afterName && this.tokens.at(-1)?.type !== "numeric_literal")) return false;
    const isTight = /\w/.test(ada) && !/\s/.test(this.text[this.position - 1]);
    this.report(
      respelling(this.span(written.length), `Ada writes "${ada}" for "${written}"`, isTight ? ` ${ada} ` : ada),
    );
    this.emit(ada, written.length);
    return true;
  }

  /** Keeps the first branch of each gnatprep `#if`, and reads a `$Symbol` as something unknown. */
  private preprocessor(): boolean {
    const symbol = this.match(PREPROCESSOR_SYMBOL);
    const length = symbol || (this.startsLine ? this.match(DIRECTIVE) : 0);
    if (!length) return false;
    if (!this.sawPreprocessor) {
      const message = "this file is written for gnatprep: only the first branch of each #if is read, and no $symbol";
      this.report({ code: "preprocessor-line", severity: "information", at: this.span(length), message });
    }
    this.sawPreprocessor = true;
    const skips = /^#\s*els/i.test(this.ahead(length));
    if (symbol) this.emit("identifier", 0);
    this.position += length;
    if (skips) this.passOtherBranches();
    return true;
  }

  private passOtherBranches(): void {
    NEXT_DIRECTIVE.lastIndex = this.position;
    for (let depth = 1, found; (found = NEXT_DIRECTIVE.exec(this.text));) {
      depth += found[1].toLowerCase() === "if" ? 1 : -1;
      if (depth === 0) return void (this.position = NEXT_DIRECTIVE.lastIndex);
    }
  }

  private strayCharacter(afterName: boolean): void {
    const { character } = this;
    const plain = plainFormOf(character);
    if (plain === "-" && !afterName && this.dashStartsComment()) {
      this.pastes.add(this.span(this.match(/[-\u2010-\u2014\u2212]{1,2}/y)), character, "--");
      this.position += this.match(REST_OF_LINE);
      return;
    }
    if (plain?.trim()) {
      this.pastes.add(this.span(1), character, plain);
      return this.emit(plain, 1);
    }
    let length = this.match(COLOUR_CODE) || character.length;
    while (character !== "\x1b" && this.text.startsWith(character, this.position + length)) length += character.length;
    if (plain !== undefined) this.pastes.add(this.span(length), character, plain.repeat(length));
    else if (this.diagnostics.at(-1)?.at.end !== this.position) this.reportStray(length);
    this.position += length;
  }

  /** A word processor makes one dash of `--`. */
  private dashStartsComment(): boolean {
    const previous = this.tokens.at(-1)?.type ?? ";";
    return previous === "," || previous === "=>"
      ? this.match(/.[- ]+\p{L}{2,} \p{L}/uy) > 0
      : BEFORE_COMMENT.test(previous);
  }

  /** Gives a token what depends on its neighbours. */
  private settle(index: number): void {
    const { tokens } = this;
    const token = tokens[index];
    if (!isKeywordHere(tokens, index)) token.type = "identifier";
    if (token.type !== "end") return;
    for (let next = index + 1; /^(identifier|loop|\.)$/.test(tokens[next].type) && !tokens[next].startsLine; next++) {
      const { type, start, end } = tokens[next];
      if (type === "identifier") token.endName = this.text.slice(start, end).toLowerCase();
    }
  }
}

function indentation(text: string, lineStart: number, end: number): number {
  let width = 0;
  for (let index = lineStart; index < end; index++) width += text[index] === "\t" ? 8 - (width % 8) : 1;
  return width;
}

/** The words reserved since Ada 2005 are names in older code. */
function isKeywordHere(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1]?.type ?? "";
  const after = tokens[index + 1]?.type ?? "";
  switch (tokens[index].type) {
    case "interface":
      return /^(is|limited|task|protected|synchronized)$/.test(before) && after !== ":" && after !== ".";
    case "overriding":
      return /^(procedure|function|entry|in|out)$/.test(after);
    case "some":
      return before === "for" && after === "identifier";
    case "synchronized":
      return /^(new|interface)$/.test(after) || /^(is|abstract)$/.test(before);
    case "parallel":
      return (
        /^(;|:|\[|>>|=>|begin|then|else|loop|do|and|)$/.test(before) &&
        /^(for|do|with)$/.test(afterParentheses(tokens, index + 1))
      );
    default:
      return true;
  }
}

function afterParentheses(tokens: readonly Token[], from: number): string {
  let index = from;
  for (let depth = 0; tokens[index].type === "(" || depth > 0; index++) {
    const { type } = tokens[index];
    if (type === ";" || type === END_OF_TEXT) break;
    depth += type === "(" ? 1 : type === ")" ? -1 : 0;
  }
  return tokens[index].type;
}
