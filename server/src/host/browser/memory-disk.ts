/** A disk in memory. Whoever starts a worker fills it. */
import type { Disk, FileStatus, FolderEntry } from "../interface";
import { path } from "./paths";

export type Bytes = Uint8Array<ArrayBuffer>;

interface File {
  /** A function fetches them, when they are first needed. */
  bytes: Bytes | (() => Bytes);
  readonly modified: number;
}

type Folder = Map<string, File | Folder>;

function failure(code: string, file: string): Error {
  return Object.assign(new Error(`${code}: ${file}`), { code });
}

function bytesOf(file: File): Bytes {
  return typeof file.bytes === "function" ? (file.bytes = file.bytes()) : file.bytes;
}

export class MemoryDisk implements Disk {
  /** Told of each folder that is listed, before its files are read. */
  onList: ((folder: string) => void) | undefined;
  private readonly roots: Folder = new Map([["/", new Map()]]);
  private writes = 0;

  write(file: string, bytes: File["bytes"]): void {
    this.makeFolder(path.dirname(file)).set(path.basename(file), { bytes, modified: ++this.writes });
  }

  makeFolder(folder: string): Folder {
    const [parent, name] = this.placeOf(folder, (above) => this.makeFolder(above));
    const known = parent.get(name);
    const made: Folder = known instanceof Map ? known : new Map();
    parent.set(name, made);
    return made;
  }

  /** A folder goes with all that it holds. */
  remove(file: string): void {
    const [parent, name] = this.placeOf(file, (above) => this.find(above));
    if (parent instanceof Map) parent.delete(name);
  }

  exists(file: string): boolean {
    return this.find(file) !== undefined;
  }

  status(file: string): FileStatus {
    const found = this.get(file);
    if (found instanceof Map) return { kind: "folder", size: 0, modified: 0 };
    return { kind: "file", size: bytesOf(found).length, modified: found.modified };
  }

  requireReadable(file: string): void {
    this.get(file);
  }

  read(file: string): Bytes {
    const found = this.get(file);
    if (found instanceof Map) throw failure("EISDIR", file);
    return bytesOf(found);
  }

  list(folder: string): FolderEntry[] {
    this.onList?.(folder);
    const found = this.get(folder);
    if (!(found instanceof Map)) throw failure("ENOTDIR", folder);
    return [...found].map(([name, entry]) => ({ name, kind: entry instanceof Map ? "folder" : "file" }));
  }

  realPath(file: string): string {
    this.get(file);
    return path.resolve(file);
  }

  private placeOf<Parent>(file: string, parentAt: (folder: string) => Parent): [Parent | Folder, string] {
    const whole = path.resolve(file);
    const above = path.dirname(whole);
    return above === whole ? [this.roots, whole] : [parentAt(above), path.basename(whole)];
  }

  private find(file: string): File | Folder | undefined {
    const [parent, name] = this.placeOf(file, (above) => this.find(above));
    return parent instanceof Map ? parent.get(name) : undefined;
  }

  private get(file: string): File | Folder {
    const found = this.find(file);
    if (!found) throw failure("ENOENT", file);
    return found;
  }
}
