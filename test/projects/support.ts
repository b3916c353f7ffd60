import path from "node:path";
import { checkFile } from "../../server/src/rules";
import type { Workspace } from "../../server/src/semantics";
import { scratch, write } from "../support";
import type { Files } from "./cases";

let count = 0;

/** Gives the path of a new folder with these files. */
export function folderWith(files: Files): string {
  const name = `folder-${++count}`;
  for (const [file, text] of Object.entries(files)) write(`${name}/${file}`, text);
  return path.join(scratch, name);
}

export function codesOf(workspace: Workspace, folder: string, file: string): string[] {
  return checkFile(workspace, path.join(folder, file)).map(({ code }) => code);
}
