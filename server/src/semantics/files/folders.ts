/** Lists the Ada files and project files of a folder. */
import { disk, path, type FolderEntry } from "../../host";
import { problemOf } from "./sources";

export interface Listing {
  readonly files: string[];
  readonly projects: string[];
  /** `problem` completes a sentence that starts with the path. */
  readonly skipped: { readonly path: string; readonly problem: string }[];
}

const ADA_EXTENSION = /\.(ads|adb|ada|a|am)$/i;
/** GNAT's binder writes these beside the objects. */
const BINDER_FILE = /^b(__|~)/;

export function isAdaFile(file: string): boolean {
  return ADA_EXTENSION.test(file);
}

export function isUnder(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** Each real folder is read once, so a loop of symbolic links ends. */
export function listFolder(root: string, recursive: boolean): Listing {
  const listing: Listing = { files: [], projects: [], skipped: [] };
  const seen = new Set<string>();
  const [folders, linked]: string[][] = [[root], []];
  const add = (entry: FolderEntry, file: string): void => {
    const isWanted = isAdaFile(entry.name) && !BINDER_FILE.test(entry.name);
    try {
      const isFolder = (entry.kind === "link" && (recursive || isWanted) ? disk.status(file) : entry).kind === "folder";
      if (!isFolder && isWanted) listing.files.push(file);
      else if (!isFolder && entry.name.endsWith(".gpr")) listing.projects.push(file);
      else if (isFolder && recursive && entry.name !== "node_modules")
        (entry.kind === "link" ? linked : folders).push(file);
    } catch (error) {
      if (isWanted) listing.skipped.push({ path: file, problem: problemOf(error) });
    }
  };
  // Links come last, so that a folder is listed under its own name if it has one here.
  for (let folder: string | undefined; (folder = folders.pop() ?? linked.pop()) !== undefined;) {
    try {
      const real = disk.realPath(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      for (const entry of disk.list(folder)) if (entry.name[0] !== ".") add(entry, path.join(folder, entry.name));
    } catch (error) {
      listing.skipped.push({ path: folder, problem: problemOf(error) });
    }
  }
  listing.files.sort();
  listing.projects.sort();
  return listing;
}
