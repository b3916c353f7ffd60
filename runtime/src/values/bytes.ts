// Between a program's bytes, held one to a character, and a host's text.
//
// The two agree on UTF-8. A byte that is no part of a UTF-8 sequence is, in text, the lone surrogate U+DC00 plus that
// byte, so that a host with a byte stream can pass everything through unchanged.

const ESCAPE = 0xdc00;
const TAIL = "[\\x80-\\xbf]";
const SEQUENCE =
  `[\\xc2-\\xdf]${TAIL}|(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee\\xef]${TAIL}|\\xed[\\x80-\\x9f])${TAIL}` +
  `|(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3]${TAIL}|\\xf4[\\x80-\\x8f])${TAIL}{2}`;
const SEQUENCE_OR_STRAY = new RegExp(`${SEQUENCE}|[\\x80-\\xff]`, "g");
const FIRST_SEQUENCE = new RegExp(`^(?:${SEQUENCE}|[^]|$)`);
const UNFINISHED = new RegExp(`(?:[\\xc2-\\xdf]|[\\xe0-\\xef]${TAIL}?|[\\xf0-\\xf4]${TAIL}{0,2})$`);
const BEYOND_ASCII = /[\u{80}-\u{10ffff}]/gu;

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

function decodeSequence(sequence: string): string {
  let position = sequence.charCodeAt(0) & (0x7f >> sequence.length);
  for (let at = 1; at < sequence.length; at++) position = (position << 6) | (sequence.charCodeAt(at) & 0x3f);
  return String.fromCodePoint(position);
}

/** @param escaping whether a stray byte is escaped, or else read as Latin-1 */
export function textOfBytes(bytes: string, escaping: boolean): string {
  return bytes.replace(SEQUENCE_OR_STRAY, (found) => {
    if (found.length > 1) return decodeSequence(found);
    return escaping ? String.fromCharCode(ESCAPE + found.charCodeAt(0)) : found;
  });
}

export function bytesOfText(text: string): string {
  return text.replace(BEYOND_ASCII, (character) => {
    const byte = character.charCodeAt(0) - ESCAPE;
    return String.fromCharCode(...(byte >= 0x80 && byte <= 0xff ? [byte] : new TextEncoder().encode(character)));
  });
}

/** The bytes of the first character. */
export function firstSequence(bytes: string): string {
  return FIRST_SEQUENCE.exec(bytes)![0];
}

/** The bytes at the end that later ones may make a character of. */
export function unfinishedSequence(bytes: string): string {
  return UNFINISHED.exec(bytes.slice(-3))?.[0] ?? "";
}
