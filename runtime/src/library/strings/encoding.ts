// UTF-8 and UTF-16 (RM A.4.11), and the indentation of text buffers (RM A.4.12).
import type { Kernel } from "../../kernel";
import { type Bodies, plain, pure } from "../builtin";
import { encodingError } from "../predefined-exceptions";
import { type Text, textOf } from "./text";

// The positions of Encoding_Scheme's literals.
const UTF_8 = 0;
const UTF_16BE = 1;

const LABELS = ["utf-8", "utf-16be", "utf-16le"];
const BOM = "\ufeff";

function encode(k: Kernel, text: string, scheme: number, withBom: boolean): string {
  if (/\p{Cs}|[\ufffe\uffff]/u.test(text)) encodingError(k, "the text holds a code that is not a character");
  const whole = withBom ? BOM + text : text;
  if (scheme === UTF_8) return Array.from(new TextEncoder().encode(whole), textOf).join("");
  return whole.replace(/[^]/g, (unit) => {
    const [high, low] = [textOf(unit.charCodeAt(0) >> 8), textOf(unit.charCodeAt(0) & 0xff)];
    return scheme === UTF_16BE ? high + low : low + high;
  });
}

function decodedOrNull(bytes: string, scheme: number): string | null {
  try {
    const decoder = new TextDecoder(LABELS[scheme], { fatal: true });
    return decoder.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return null;
  }
}

/** `last` is the last position of the result's character type. */
function decode(k: Kernel, bytes: string, scheme: number, last: number): string {
  const text =
    decodedOrNull(bytes, scheme) ?? encodingError(k, `the text is not valid ${LABELS[scheme].toUpperCase()}`);
  if ([...text].some((character) => (character.codePointAt(0) ?? 0) > last)) {
    encodingError(k, "a character does not fit the result's character type");
  }
  return text;
}

/** Indents each line that `item` starts. */
function extend(contents: Text, item: string, indent: number): string | null {
  const before = textOf(contents);
  const startsLine = item !== "" && (before === "" || before.endsWith("\n"));
  return before + (startsLine ? " ".repeat(indent) : "") + item || null;
}

function schemeOf(bytes: string, otherwise: number): number {
  const scheme = ["\xef\xbb\xbf", "\xfe\xff", "\xff\xfe"].findIndex((mark) => bytes.startsWith(mark));
  return scheme < 0 ? otherwise : scheme;
}

export const encoding: Bodies = {
  scheme_of: pure(schemeOf),
  encode: plain(encode),
  decode: plain(decode),
  extend: pure(extend),
};
