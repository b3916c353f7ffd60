// Ada.Directories (RM A.16), over the files in memory.
import type { Kernel } from "../kernel";
import { type Bodies, plain } from "./builtin";
import { nameError, useError } from "./predefined-exceptions";
import { files, parentOf } from "./text-io/file-system";
import type { Contents } from "./text-io/text-file";

// The positions of File_Kind's literals.
const DIRECTORY = 0;
const ORDINARY_FILE = 1;

function valid(k: Kernel, name: string): string {
  return name === "" || name.includes("\0") ? nameError(k, `invalid path name "${name}"`) : name;
}

function pathOf(k: Kernel, name: string): string {
  return files(k).pathOf(valid(k, name));
}

function existingFolder(k: Kernel, name: string): string {
  const path = pathOf(k, name);
  return files(k).folders.has(path) ? path : nameError(k, `directory "${name}" does not exist`);
}

function existingFile(k: Kernel, name: string): Contents {
  return files(k).directory.get(pathOf(k, name)) ?? files(k).missing(name);
}

function exists(k: Kernel, name: string): boolean {
  const path = pathOf(k, name);
  const found = files(k).folders.has(path) || files(k).directory.has(path);
  if (!found) files(k).noteMissing(name);
  return found;
}

function kindOf(k: Kernel, name: string): number {
  if (files(k).folders.has(pathOf(k, name))) return DIRECTORY;
  existingFile(k, name);
  return ORDINARY_FILE;
}

/** The paths of all that lies in the folder, at any depth. */
function pathsUnder(k: Kernel, folder: string): string[] {
  const { folders, directory } = files(k);
  return [...folders, ...directory.keys()].filter(
    (path) => path !== folder && `${path}/`.startsWith(folder === "/" ? "/" : `${folder}/`),
  );
}

/** A path at which something new can be made. */
function vacantPath(k: Kernel, name: string): string {
  const path = pathOf(k, name);
  const { folders, directory } = files(k);
  if (folders.has(path) || directory.has(path)) useError(k, `"${name}" already exists`);
  return folders.has(parentOf(path)) ? path : useError(k, `the directory that should hold "${name}" does not exist`);
}

function createPath(k: Kernel, path: string): void {
  if (files(k).folders.has(path)) return;
  createPath(k, parentOf(path));
  files(k).folders.add(vacantPath(k, path));
}

function deleteTree(k: Kernel, name: string): void {
  const folder = existingFolder(k, name);
  if (folder === "/") useError(k, "the root directory cannot be deleted");
  for (const path of [folder, ...pathsUnder(k, folder)]) {
    files(k).folders.delete(path);
    files(k).directory.delete(path);
  }
}

function rename(k: Kernel, oldName: string, newName: string): void {
  const isFolder = kindOf(k, oldName) === DIRECTORY;
  const [from, to] = [pathOf(k, oldName), vacantPath(k, newName)];
  const { folders, directory } = files(k);
  if (from === "/" || to.startsWith(`${from}/`)) useError(k, `"${oldName}" cannot be moved into itself`);
  for (const path of [from, ...(isFolder ? pathsUnder(k, from) : [])]) {
    const moved = to + path.slice(from.length);
    if (folders.delete(path)) folders.add(moved);
    else directory.set(moved, directory.get(path)!);
    directory.delete(path);
  }
}

function copy(k: Kernel, source: string, target: string): void {
  const { text, elements } = existingFile(k, source);
  Object.assign(files(k).newContents(null, valid(k, target)), {
    text,
    elements: elements && { ...elements, values: [...elements.values] },
  });
}

function simpleName(k: Kernel, name: string): string {
  return /([^/]*)\/*$/.exec(valid(k, name))![1] || "/";
}

function containing(k: Kernel, name: string): string {
  if (/^\/+$/.test(valid(k, name))) useError(k, `"${name}" has no containing directory`);
  return name.replace(/\/+$/, "").includes("/") ? name.replace(/\/+[^/]+\/*$/, "") || "/" : ".";
}

function compose(k: Kernel, folder: string, name: string, extension: string): string {
  if ((name + extension).includes("/") || name + extension === "") nameError(k, `invalid file name "${name}"`);
  return `${folder}${folder === "" || folder.endsWith("/") ? "" : "/"}${name}${extension === "" ? "" : `.${extension}`}`;
}

function matcherOf(k: Kernel, pattern: string): RegExp {
  const source = (pattern || "*").replace(/\[[^\]]+\]|\*+|\W/g, (part) =>
    part.startsWith("*") ? ".*" : part === "?" ? "." : part.length > 1 ? part : `\\${part}`,
  );
  try {
    return new RegExp(`^${source}$`, "s");
  } catch {
    nameError(k, `invalid pattern "${pattern}"`);
  }
}

function search(k: Kernel, name: string, pattern: string, withFolders: boolean, withFiles: boolean): string | null {
  const folder = existingFolder(k, name);
  const matcher = matcherOf(k, pattern);
  const own = [".", ".."].map((dots) => compose(k, folder, dots, ""));
  const found = [
    ...own,
    ...pathsUnder(k, folder)
      .filter((path) => parentOf(path) === folder)
      .sort(),
  ];
  const wanted = found.filter(
    (path) => matcher.test(simpleName(k, path)) && (kindOf(k, path) === DIRECTORY ? withFolders : withFiles),
  );
  return wanted.map((path) => `${path}\0`).join("") || null;
}

export const directories: Bodies = {
  current: plain((k) => files(k).currentFolder),
  set_current: plain((k, name: string) => void (files(k).currentFolder = existingFolder(k, name))),
  create: plain((k, name: string) => void files(k).folders.add(vacantPath(k, name))),
  create_path: plain((k, name: string) => createPath(k, pathOf(k, name))),
  delete: plain((k, name: string) =>
    pathsUnder(k, existingFolder(k, name)).length > 0
      ? useError(k, `directory "${name}" is not empty`)
      : deleteTree(k, name),
  ),
  delete_tree: plain(deleteTree),
  delete_file: plain((k, name: string) => existingFile(k, name) && files(k).remove(name)),
  rename: plain(rename),
  copy: plain(copy),
  full_name: plain(pathOf),
  simple_name: plain(simpleName),
  containing: plain(containing),
  extension: plain((k, name: string) => /\.([^.]*)$/.exec(simpleName(k, name))?.[1] ?? ""),
  base_name: plain((k, name: string) => simpleName(k, name).replace(/\.[^.]*$/, "")),
  compose: plain(compose),
  exists: plain(exists),
  kind: plain(kindOf),
  size: plain((k, name: string) => existingFile(k, name).text.length),

  search: plain(search),
};
