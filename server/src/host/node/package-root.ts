/** Finds the files that ship beside the code: the grammar, the predefined library and the bundles. */
import { existsSync } from "node:fs";
import path from "node:path";

function findRoot(folder: string): string {
  if (existsSync(path.join(folder, "runtime", "ada"))) return folder;
  const parent = path.dirname(folder);
  if (parent === folder)
    throw new Error("this installation of Ada Tasking has no runtime/ada folder; install it again");
  return findRoot(parent);
}

let root: string | undefined;

export function packagePath(...segments: string[]): string {
  return path.join((root ??= findRoot(__dirname)), ...segments);
}
