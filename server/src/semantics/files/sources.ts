/** The text of files: an editor's buffer if there is one, and otherwise what is on the disk. */
import { disk, type FileStatus, path } from "../../host";
import { decode, type Decoded, type ScannedUnit, scanUnits, sizeProblem } from "../../syntax";

/** Paths are compared far more often than they are made. */
const identities = new Map<string, string>();
const MAX_IDENTITIES = 100_000;

/** The same for all spellings of a path. The URI of a buffer with no file stays as it is. */
export function identityOf(file: string): string {
  let id = identities.get(file);
  if (id === undefined) {
    id = /^[a-z][\w+.-]+:/i.test(file) ? file : path.resolve(file);
    if (identities.size === MAX_IDENTITIES) identities.clear();
    if (path.isAbsolute(file)) identities.set(file, id);
  }
  return id;
}

/** It differs once the file or folder has changed. */
export function stampOf(file: string): string {
  try {
    return stampFrom(disk.status(file));
  } catch {
    return "";
  }
}

function stampFrom({ modified, size }: FileStatus): string {
  return `${modified} ${size}`;
}

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "does not exist",
  EACCES: "cannot be read: permission denied",
  EPERM: "cannot be read: permission denied",
  ELOOP: "is a symbolic link that leads back to itself",
};

/** Completes a sentence that starts with the name of the file or folder. */
export function problemOf(error: unknown): string {
  const code = (error as { code?: string }).code ?? String(error);
  return PROBLEMS[code] ?? `cannot be read (${code})`;
}

export class Sources {
  private readonly buffers = new Map<string, string>();
  private readonly saved = new Map<string, Decoded>();
  private readonly stamps = new Map<string, string>();
  private readonly scanned = new Map<string, readonly ScannedUnit[]>();
  private readonly withs = new Map<string, readonly string[]>();

  /** Says whether anything changed. */
  setBuffer(file: string, text: string | undefined): boolean {
    const id = identityOf(file);
    if (this.buffers.get(id) === text) return false;
    if (text === undefined) this.buffers.delete(id);
    else this.buffers.set(id, text);
    return true;
  }

  get bufferPaths(): Iterable<string> {
    return this.buffers.keys();
  }

  hasBuffer(id: string): boolean {
    return this.buffers.has(id);
  }

  /** Whether anything may rest on the file's text, or on its absence. */
  hasRead(id: string): boolean {
    return this.stamps.has(id) || this.buffers.has(id);
  }

  /** The files that were read from the disk, and have changed there since. */
  unreportedChanges(): string[] {
    return [...this.stamps].filter(([id, stamp]) => !this.buffers.has(id) && stampOf(id) !== stamp).map(([id]) => id);
  }

  textOf(file: string): string | undefined {
    const decoded = this.read(file);
    return "text" in decoded ? decoded.text : undefined;
  }

  read(file: string): Decoded {
    const id = identityOf(file);
    const text = this.buffers.get(id);
    if (text !== undefined) return { text };
    let decoded = this.saved.get(id);
    if (!decoded) this.saved.set(id, (decoded = this.readFromDisk(file, id)));
    return decoded;
  }

  private readFromDisk(file: string, id: string): Decoded {
    this.stamps.set(id, "");
    try {
      const status = disk.status(file);
      this.stamps.set(id, stampFrom(status));
      // Reading a pipe or a device might never end.
      if (status.kind !== "file")
        return { problem: status.kind === "folder" ? "is a folder" : "is not a regular file" };
      const problem = sizeProblem(status.size);
      return problem ? { problem } : decode(disk.read(file));
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }

  unitsIn(file: string): readonly ScannedUnit[] {
    const id = identityOf(file);
    let units = this.scanned.get(id);
    if (!units) {
      // A slice of a string keeps the whole of it alive, so the names are copied.
      units = structuredClone(scanUnits(this.textOf(file) ?? ""));
      this.scanned.set(id, units);
    }
    return units;
  }

  holds(file: string, key: string, part: ScannedUnit["part"]): boolean {
    return this.unitsIn(file).some((unit) => unit.key === key && unit.part === part);
  }

  /** In lower case. It goes by the look of the text, so it may give too many. */
  withsIn(file: string): readonly string[] {
    const id = identityOf(file);
    let names = this.withs.get(id);
    if (!names) {
      const clauses = [...(this.textOf(file) ?? "").replace(/--.*/g, "").matchAll(/\bwith\s([\w.,\s]+);/gi)];
      names = structuredClone(clauses.flatMap(([, list]) => list.toLowerCase().match(/[\w.]+/g) ?? []));
      this.withs.set(id, names);
    }
    return names;
  }

  hasScanned(id: string): boolean {
    return this.withs.has(id);
  }

  forgetSavedText(id: string): void {
    this.saved.delete(id);
    this.stamps.delete(id);
  }

  /** Drops what is known of the file, and returns it. */
  forget(id: string): { readonly units?: readonly ScannedUnit[]; readonly withs?: readonly string[] } {
    const known = { units: this.scanned.get(id), withs: this.withs.get(id) };
    this.scanned.delete(id);
    this.withs.delete(id);
    return known;
  }

  forgetAll(): void {
    this.saved.clear();
    this.stamps.clear();
    this.scanned.clear();
    this.withs.clear();
  }
}
