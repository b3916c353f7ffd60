/** Identifiers and literals (RM 2), with the checks that the grammar's tokens leave out. */
import type { Expression, ExpressionOf, Identifier } from "../ast";
import type { Span } from "../source";
import type { Reader } from "./reader";

/** GNAT's brackets encoding: `["03C0"]` is π. */
const BRACKETS = /\["((?:[0-9a-f]{2}){1,4})"\]/gi;
const MAX_CODE_POINT = 0x10ffff;

function withoutBrackets(text: string): string {
  if (!text.includes('["')) return text;
  return text.replace(BRACKETS, (_, hex: string) => String.fromCodePoint(Math.min(parseInt(hex, 16), MAX_CODE_POINT)));
}

/** Reads an identifier, or a reserved word, operator symbol or character literal that is used as one. */
export function identifier(r: Reader): Identifier {
  const { source, start, end } = r;
  const written = source.text.slice(start, end);
  let spelling = r.spellings.get(written);
  if (!spelling) {
    spelling = { text: written, key: keyOf(r, written) };
    r.spellings.set(written, spelling);
  }
  r.skip();
  return { kind: "identifier", source, start, end, text: spelling.text, key: spelling.key };
}

function keyOf(r: Reader, written: string): string {
  if (r.at("character_literal")) return `'${withoutBrackets(written.slice(1, -1))}'`;
  if (r.at("string_literal")) return `"${stringValue(written).toLowerCase()}"`;
  if (/^_|__|_$/.test(written)) {
    const fault = written.includes("__") ? "have two underscores in a row" : "start or end with an underscore";
    r.report(r.here, `a name cannot ${fault}, as ${written} does`, { code: "malformed-token", rm: "2.3(4)" });
  }
  return /^\w*$/.test(written) ? written.toLowerCase() : foldCase(withoutBrackets(written));
}

/** RM 2.3(5): simple case folding, a letter at a time, so that the two small sigmas are one letter and ß stays. */
function foldCase(name: string): string {
  const fold = (letter: string): string =>
    (letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter).toLowerCase();
  return Array.from(name.normalize("NFC"), fold).join("");
}

export function characterLiteral(r: Reader): Expression {
  const { source, start, end, text, key } = identifier(r);
  const hex = /^.\["(\w+)"\].$/.exec(text)?.[1];
  return { kind: "character", source, start, end, codePoint: hex ? parseInt(hex, 16) : key.codePointAt(1)!, key };
}

export function stringLiteral(r: Reader): ExpressionOf<"string"> {
  const { source, start, end } = r;
  r.skip();
  return { kind: "string", source, start, end, value: stringValue(source.text.slice(start, end)) };
}

/** After recovery the closing quote may be missing, and either may be a curly one. */
function stringValue(written: string): string {
  const quote = written[0] === "%" ? "%" : '"';
  const inner = written.slice(1, written.length > 1 && /["%“”'’]$/.test(written) ? -1 : undefined);
  return inner.includes(quote) ? withoutBrackets(inner).replaceAll(quote + quote, quote) : inner;
}

export function numericLiteral(r: Reader): Expression {
  const { source, start, end } = r;
  r.skip();
  const written = source.text.slice(start, end);
  if (/^\d+$/.test(written)) return { kind: "number", source, start, end, text: written };
  const text = written.replaceAll(":", "#");
  const at: Span = { source, start, end };
  const fault = numberFault(text);
  if (!fault) return { kind: "number", source, start, end, text };
  r.report(at, `${written} is not a number: ${fault}`, { code: "malformed-token", rm: "2.4(2)" });
  return { kind: "error", ...at };
}

function numberFault(text: string): string | undefined {
  if (/^\.|\.$/.test(text)) return "it needs a digit on each side of the point";
  if (/^0x/i.test(text)) return `write it as 16#${text.slice(2)}#`;
  const [base, digits, exponent] = text.replaceAll("_", "").split("#");
  if (/_(?![0-9a-z])|[#.]_/i.test(text) || /_e|e_/i.test(text.replace(/#.*#/, "#"))) {
    return "an underscore must stand between two digits";
  }
  if (!text.includes(".") && /e-/i.test(exponent ?? base)) return "an integer cannot have a negative exponent";
  if (digits === undefined) return undefined;
  if (exponent === undefined || !/^\w+(\.\w+)?$/.test(digits)) return "its digits must stand between two # signs";
  const radix = Number(base);
  if (radix < 2 || radix > 16) return "its base must be from 2 to 16";
  const stray = [...digits].find((digit) => parseInt(digit, 36) >= radix);
  return stray && `${stray} is not a digit of base ${radix}`;
}
