/** Checks the paths that the user named, so that a slip of the keyboard is told as one. */
import { disk } from "../host";
import { InputError } from "../semantics/workspace-api";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission is denied",
  ELOOP: "its symbolic links form a loop",
};

export function isFolder(path: string): boolean {
  try {
    disk.requireReadable(path);
    return disk.status(path).kind === "folder";
  } catch (error) {
    const { code = "", message } = error as Error & { code?: string };
    throw new InputError(`cannot read ${path}: ${CAUSES[code] ?? message}`);
  }
}

export function requireFile(path: string): void {
  if (isFolder(path)) throw new InputError(`${path} is a folder; name the file that holds the main subprogram`);
}

export function requireFolder(path: string): void {
  if (!isFolder(path)) throw new InputError(`${path} is a file, but only a folder can be searched for units`);
}
