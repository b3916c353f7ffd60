/** The files that a program is given a copy of. They are read before the run, so the program itself reaches no disk. */
import type { DataFile } from "../codegen";
import { disk, path } from "../host";
import { InputError } from "../semantics/workspace-api";
import { isFolder } from "./given-paths";

const MOST_MEGABYTES = 32;
/** The most arguments that a call is sure to take. */
const CHUNK = 8192;

function bytesIn(file: string): string {
  const bytes = disk.read(file);
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function readDataFiles(given: readonly string[] = []): DataFile[] {
  const byName = new Map<string, string>();
  let total = 0;
  for (const file of new Set(given)) {
    const name = path.basename(file);
    if (isFolder(file)) throw new InputError(`${file} is a folder; give the program each file that it reads`);
    const { kind, size } = disk.status(file);
    if (kind !== "file") throw new InputError(`${file} is not a regular file, so the program cannot be given a copy`);
    if (byName.has(name)) throw new InputError(`${byName.get(name)} and ${file} would both be ${name} to the program`);
    if ((total += size) > MOST_MEGABYTES * 2 ** 20) {
      throw new InputError(`with ${file}, the program's data files pass the limit of ${MOST_MEGABYTES} MB`);
    }
    byName.set(name, file);
  }
  return [...byName].map(([name, file]) => ({ name, bytes: bytesIn(file) }));
}

/** What to tell the user when the program failed to open `name`, if such a file lies beside one of its `sources`. */
export function missingFileAdvice(name: string, sources: readonly string[]): string | undefined {
  const simple = path.basename(name);
  const found = sources
    .map((source) => path.join(path.dirname(source), simple))
    .find((file) => disk.exists(file) && disk.status(file).kind === "file");
  if (found === undefined) return undefined;
  const renaming = path.join(name) === simple ? "" : `, and open it as "${simple}"`;
  return `the program cannot open "${name}", as it sees no disk; give it a copy with --file ${found} (the setting dataFiles)${renaming}`;
}
