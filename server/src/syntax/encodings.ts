/** What the characters of a string literal are in a String, which depends on how the file was saved, as with GNAT. */

/** `marked` is Unicode with a byte order mark. Text that never was a file counts as `utf-8`. */
export type Encoding = "utf-8" | "windows-1252" | "marked";

interface EncodedText {
  readonly text: string;
  readonly encoding?: Encoding;
}

/** Windows-1252 is Latin-1 with these characters at 0x80 to 0x9F. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A comment, a string or a plain character literal; or, in the group, what only a compiler that reads UTF-8 accepts. */
const SIGN_OF_UTF_8 = /--.*|"[^"\n]*"|'[ -~]'|([\x80-\uffff]|pragma\s+wide_character_encoding\s*\(\s*(?:utf8|'8'))/gi;

const readAsUtf8 = new WeakMap<EncodedText, boolean>();

/** Whether the file is written for GNAT's -gnatW8, under which "é" is one Character and not two bytes. */
export function isReadAsUtf8(source: EncodedText): boolean {
  const { text, encoding = "utf-8" } = source;
  if (encoding !== "utf-8") return encoding === "marked";
  if (!readAsUtf8.has(source)) readAsUtf8.set(source, hasSignOfUtf8(text));
  return readAsUtf8.get(source)!;
}

function hasSignOfUtf8(text: string): boolean {
  for (const [, sign] of text.matchAll(SIGN_OF_UTF_8)) if (sign) return true;
  return false;
}

/** The positions in Character that a character of a string literal stands for. */
export function narrowPositionsOf(character: string, source: EncodedText): number[] {
  const position = character.codePointAt(0)!;
  if (position < 0x80) return [position];
  if (source.encoding === "windows-1252") return [position <= 0xff ? position : 0x80 + WINDOWS_1252.indexOf(character)];
  return position <= 0xff && isReadAsUtf8(source) ? [position] : [...new TextEncoder().encode(character)];
}
