/** Turns a file's bytes into text, whatever editor wrote them. */
import { type Encoding, WINDOWS_1252 } from "./encodings";
import { MAX_FILE_BYTES } from "./limits";

/** `problem` completes a sentence that starts with the file's name. */
export type Decoded =
  { readonly text: string; readonly encoding?: Encoding; readonly problem?: never } | { readonly problem: string };

const SAMPLE_LENGTH = 8192;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

export function decode(bytes: Uint8Array): Decoded {
  const problem = sizeProblem(bytes.length);
  if (problem) return { problem };
  const decoded = textFrom(bytes);
  return isBinary(decoded.text) ? { problem: "is a binary file, not Ada source text" } : decoded;
}

/** For callers that know a file's size before they read it. */
export function sizeProblem(bytes: number): string | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  const megabytes = (size: number): number => Math.ceil((size / 2 ** 20) * 10) / 10;
  return `is ${megabytes(bytes)} MB, and the limit for one file is ${megabytes(MAX_FILE_BYTES)} MB`;
}

function textFrom(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = markedText(bytes);
  const text = marked ?? utf8Text(bytes);
  if (text === undefined) return { text: windows1252Text(bytes), encoding: "windows-1252" };
  return { text, encoding: marked === undefined ? "utf-8" : "marked" };
}

/** Undefined if the bytes start with no byte order mark. The decoders drop it. */
function markedText(bytes: Uint8Array): string | undefined {
  const pairs = (): Uint8Array => new Uint8Array(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(pairs());
  if (bytes[0] === 0xfe && bytes[1] === 0xff)
    return new TextDecoder("utf-16le").decode(pairs().map((_, index) => bytes[index ^ 1]));
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  return undefined;
}

/** Undefined if the bytes are not UTF-8. */
export function utf8Text(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Some releases of Node take a decoder of that name for Latin-1. */
function windows1252Text(bytes: Uint8Array): string {
  const latin1 = new TextDecoder("utf-16le").decode(new Uint16Array(bytes));
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** A stray control character, even a NUL in a comment, does not make a file binary; one in fifty does. */
function isBinary(text: string): boolean {
  const length = Math.min(text.length, SAMPLE_LENGTH);
  let controls = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 9 || (code > 13 && code < 32 && code !== 26)) controls++;
  }
  return controls > 1 && controls * 50 > length;
}
