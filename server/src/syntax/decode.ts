/** Turns a file's bytes into text, whatever editor wrote them. */
import { isUtf8 } from "node:buffer";
import { MAX_FILE_BYTES } from "./limits";

/** `problem` completes a sentence that starts with the file's name. */
export type Decoded = { readonly text: string; readonly problem?: never } | { readonly problem: string };

/** Windows-1252 is Latin-1 with these characters at 0x80 to 0x9F. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const SAMPLE_LENGTH = 8192;

export function decode(bytes: Uint8Array): Decoded {
  const problem = sizeProblem(bytes.length);
  if (problem) return { problem };
  const text = textFrom(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  return isBinary(text) ? { problem: "is a binary file, not Ada source text" } : { text };
}

/** For callers that know a file's size before they read it. */
export function sizeProblem(bytes: number): string | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  const megabytes = (size: number): number => Math.ceil((size / 2 ** 20) * 10) / 10;
  return `is ${megabytes(bytes)} MB, and the limit for one file is ${megabytes(MAX_FILE_BYTES)} MB`;
}

function textFrom(bytes: Buffer): string {
  const pairs = (): Buffer => bytes.subarray(2, bytes.length - (bytes.length % 2));
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return pairs().toString("utf16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return Buffer.from(pairs()).swap16().toString("utf16le");
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.toString("utf8", 3);
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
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
