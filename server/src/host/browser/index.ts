/** A browser as the host. */
import type { Host } from "../interface";
import { LIBRARY_PACK, type FileChange, type Shipped } from "./envelopes";
import { MemoryDisk, type Bytes } from "./memory-disk";
import { path } from "./paths";
import { workers } from "./workers";

// It is taken now, because the wall removes it from the global object.
const { XMLHttpRequest } = globalThis;

const disk = new MemoryDisk();
let root = "/";

function packagePath(...segments: string[]): string {
  return path.join(root, ...segments);
}

export const host: Host = { path, disk, workers, packagePath, environmentVariable: () => undefined };

/** Analysis does not await, and a worker may block on a request. */
function fetchNow(name: string): Bytes {
  const request = new XMLHttpRequest();
  request.open("GET", packagePath(name), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    // The status tells it.
  }
  if (request.status === 200) return new Uint8Array(request.response);
  const code = request.status ? `HTTP status ${request.status}` : "no connection";
  throw Object.assign(new Error(`${name} cannot be fetched: ${code}`), { code });
}

function keep(given: Shipped["given"]): void {
  for (const [name, contents] of Object.entries(given)) {
    disk.write(packagePath(name), typeof contents === "string" ? () => new TextEncoder().encode(contents) : contents);
  }
}

export function install(shipped: Shipped): void {
  root = shipped.root;
  keep(shipped.given);
  for (const name of shipped.fetched) disk.write(packagePath(name), () => fetchNow(name));
  if (shipped.fetched.length === 0) return;
  // Who lists the library goes on to read all of it, which is better done in one request.
  disk.onList = (folder) => {
    if (folder !== packagePath("runtime", "ada")) return;
    keep(JSON.parse(new TextDecoder().decode(fetchNow(LIBRARY_PACK))));
    disk.onList = undefined;
  };
}

export function changeFiles(changes: readonly FileChange[]): void {
  for (const [file, contents] of changes) {
    if (contents === "gone") disk.remove(file);
    else if (contents === "folder") disk.makeFolder(file);
    else disk.write(file, contents);
  }
}
