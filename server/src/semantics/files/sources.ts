/** The text of files: an editor's buffer if there is one, and otherwise what is on the disk. */
import { disk, path } from "../../host";
import { decode, type Decoded, type ScannedUnit, scanUnits, sizeProblem } from "../../syntax";

/** The same for all spellings of a path. The URI of a buffer with no file stays as it is. */
export function identityOf(file: string): string {
  return /^[a-z][\w+.-]+:/i.test(file) ? file : path.resolve(file);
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

  read(file: string): Decoded {
    const text = this.buffers.get(identityOf(file));
    if (text !== undefined) return { text };
    try {
      const status = disk.status(file);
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
      const decoded = this.read(file);
      // A slice of a string keeps the whole of it alive, so the names are copied.
      units = "text" in decoded ? structuredClone(scanUnits(decoded.text)) : [];
      this.scanned.set(id, units);
    }
    return units;
  }

  /** In lower case. It goes by the look of the text, so it may give too many. */
  withsIn(file: string): readonly string[] {
    const id = identityOf(file);
    let names = this.withs.get(id);
    if (!names) {
      const decoded = this.read(file);
      const clauses = "text" in decoded ? [...decoded.text.matchAll(/\bwith\s([\w.,\s]+);/gi)] : [];
      names = structuredClone(clauses.flatMap(([, list]) => list.toLowerCase().match(/[\w.]+/g) ?? []));
      this.withs.set(id, names);
    }
    return names;
  }

  /** Drops what is known of the file, and returns the units that it was known to hold. */
  forget(file: string): readonly ScannedUnit[] | undefined {
    const id = identityOf(file);
    const units = this.scanned.get(id);
    this.scanned.delete(id);
    this.withs.delete(id);
    return units;
  }

  forgetAll(): void {
    this.scanned.clear();
    this.withs.clear();
  }
}
