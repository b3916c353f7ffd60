/**
 * A program in a URL's fragment, which a browser sends to no server. This is a stored format (docs/playground.md):
 * `v1.`, then base64url of zlib of JSON. The checksum of zlib tells a damaged link.
 */

export interface Shared {
  readonly source: string;
  readonly input?: string;
  readonly replay?: string;
}

export class LinkError extends Error {}

const VERSION = 1;
const LONGEST_FRAGMENT = 60_000;
const MOST_BYTES = 500_000;

const DAMAGED = "This link is damaged or cut short. Ask its sender for the whole of it.";
const TOO_LARGE = "This link holds more than the playground opens: 60,000 characters, or 500 kB of text.";

/** It stops reading at the limit, since a short link can unpack to a huge text. */
async function transformed(bytes: Uint8Array<ArrayBuffer>, transform: GenericTransformStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(transform).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, next; !(next = await reader.read()).done;) {
    if ((size += next.value.length) > MOST_BYTES) {
      void reader.cancel();
      throw new LinkError(TOO_LARGE);
    }
    pieces.push(next.value);
  }
  return new Blob(pieces);
}

export async function fragmentOf({ source, input, replay }: Shared): Promise<string> {
  const json = new TextEncoder().encode(
    JSON.stringify({ source, input: input || undefined, replay: replay || undefined }),
  );
  if (json.length <= MOST_BYTES) {
    const packed = new Uint8Array(await (await transformed(json, new CompressionStream("deflate"))).arrayBuffer());
    const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
    const fragment = `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
    if (fragment.length <= LONGEST_FRAGMENT) return fragment;
  }
  throw new LinkError("This program is too long for a link. Send its text instead.");
}

function isShared(value: unknown): value is Shared {
  const { source, input = "", replay = "" } = Object(value);
  return [source, input, replay].every((field) => typeof field === "string");
}

export async function sharedIn(fragment: string): Promise<Shared> {
  if (fragment.length > LONGEST_FRAGMENT) throw new LinkError(TOO_LARGE);
  // What a sentence or a mail program leaves at the end of a link is no part of it.
  const [, version, data] = /^v(\d+)\.(.*?)[.,;:!?)\]>'"]*$/s.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new LinkError("This link was made by a newer playground than this one.");
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    const shared: unknown = JSON.parse(await (await transformed(bytes, new DecompressionStream("deflate"))).text());
    if (Number(version) === VERSION && isShared(shared)) return shared;
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw new LinkError(DAMAGED);
}
