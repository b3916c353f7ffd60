/** What the folders hold. Each is read once, and again only when it has changed. */
import { disk, path } from "../../host";
import { identityOf, problemOf, type Sources, stampOf } from "./sources";

/** `problem` completes a sentence that starts with the path. */
export interface Skipped {
  readonly path: string;
  readonly problem: string;
}

export interface Listing {
  readonly files: string[];
  readonly projects: string[];
  readonly skipped: Skipped[];
}

interface Contents {
  readonly stamp: string;
  /** With no symbolic link in it. */
  realPath: string;
  readonly files: Set<string>;
  readonly folders: string[];
  readonly linkedFolders: string[];
  readonly skipped: Skipped[];
}

const ADA_EXTENSION = /\.(ads|adb|ada|a|am)$/i;
/** GNAT's binder writes these beside the objects. */
const BINDER_FILE = /^b(__|~)/;

export function isAdaFile(file: string): boolean {
  return ADA_EXTENSION.test(file);
}

export function isBinderFile(file: string): boolean {
  return BINDER_FILE.test(path.basename(file));
}

export function isProjectFile(file: string): boolean {
  return file.endsWith(".gpr");
}

export function isUnder(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The folder itself, and then each one above it. */
export function foldersAbove(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAbove(parent)];
}

/** From the folder of one file to that of another. */
export function stepsBetween(from: string, to: string): { readonly up: number; readonly down: number } {
  const [start, end] = [from, to].map((file) => identityOf(file).split(path.sep).slice(0, -1));
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  return { up: start.length - shared, down: end.length - shared };
}

/** Steps up count before steps down. */
export function distance(from: string, to: string): number {
  const { up, down } = stepsBetween(from, to);
  return 1000 * up + down;
}

function readFolder(folder: string): Contents {
  const stamp = stampOf(folder);
  const contents: Contents = { stamp, realPath: folder, files: new Set(), folders: [], linkedFolders: [], skipped: [] };
  try {
    contents.realPath = disk.realPath(folder);
    for (const { name, kind } of disk.list(folder).sort((one, other) => (one.name < other.name ? -1 : 1))) {
      if (name[0] === "." || name === "node_modules") continue;
      if (kind === "link") addLink(contents, folder, name);
      else if (kind === "folder") contents.folders.push(name);
      else contents.files.add(name);
    }
  } catch (error) {
    contents.skipped.push({ path: folder, problem: problemOf(error) });
  }
  return contents;
}

function addLink(contents: Contents, folder: string, name: string): void {
  const link = path.join(folder, name);
  try {
    if (disk.status(link).kind === "folder") contents.linkedFolders.push(name);
    else contents.files.add(name);
  } catch (error) {
    if (isAdaFile(name)) contents.skipped.push({ path: link, problem: problemOf(error) });
  }
}

export class Folders {
  private readonly contents = new Map<string, Contents>();
  private readonly projectFiles = new Map<string, string[]>();
  /** Those whose subfolders have been listed too. */
  private readonly entered = new Set<string>();
  /** Those that were asked for and were not there, with the folders above them. */
  private readonly sought = new Set<string>();

  constructor(private readonly sources: Sources) {}

  private contentsOf(folder: string): Contents {
    const id = identityOf(folder);
    let contents = this.contents.get(id);
    if (contents) return contents;
    this.contents.set(id, (contents = readFolder(folder)));
    if (contents.stamp === "") for (const each of foldersAbove(id)) this.sought.add(each);
    return contents;
  }

  /** With the buffers that have not been saved yet. */
  filesIn(folder: string): string[] {
    const id = identityOf(folder);
    const { files } = this.contentsOf(folder);
    const saved = [...files].filter((name) => !BINDER_FILE.test(name)).map((name) => path.join(folder, name));
    const unsaved = [...this.sources.bufferPaths].filter(
      (file) => path.dirname(file) === id && !files.has(path.basename(file)),
    );
    return [...saved, ...unsaved];
  }

  projectsIn(folder: string): string[] {
    let projects = this.projectFiles.get(folder);
    if (!projects) {
      projects = [...this.contentsOf(folder).files].filter(isProjectFile).map((name) => path.join(folder, name));
      this.projectFiles.set(folder, projects);
    }
    return projects;
  }

  /** The folder and all below it. Each real folder comes once, so a loop of symbolic links ends. */
  treeOf(root: string, isIgnored: (name: string) => boolean = () => false): string[] {
    const byRealPath = new Map<string, string>();
    const [folders, linked]: string[][] = [[root], []];
    // Links come last, so that a folder is listed under its own name if it has one here.
    for (let next: string | undefined; (next = folders.pop() ?? linked.pop()) !== undefined;) {
      const folder = next;
      const contents = this.contentsOf(folder);
      if (byRealPath.has(contents.realPath)) continue;
      this.entered.add(identityOf(folder));
      byRealPath.set(contents.realPath, folder);
      const inside = (names: string[]): string[] =>
        names.filter((name) => !isIgnored(name)).map((name) => path.join(folder, name));
      folders.push(...inside(contents.folders));
      linked.push(...inside(contents.linkedFolders));
    }
    return [...byRealPath.values()];
  }

  list(root: string, recursive: boolean): Listing {
    const folders = recursive ? this.treeOf(root) : [root];
    const files = folders.flatMap((folder) => this.filesIn(folder)).sort();
    return {
      files: files.filter(isAdaFile),
      projects: files.filter(isProjectFile).map(identityOf),
      skipped: folders.flatMap((folder) => this.contentsOf(folder).skipped),
    };
  }

  /** Whether a listing that has been made holds the file. */
  lists(id: string): boolean {
    return this.contents.get(path.dirname(id))?.files.has(path.basename(id)) ?? false;
  }

  /** Whether it is a folder that has been listed, and is there as before. */
  isStillFolder(id: string): boolean {
    if (!this.contents.has(id)) return false;
    const parent = this.contents.get(path.dirname(id));
    const siblings =
      parent && parent !== this.contents.get(id) ? [...parent.folders, ...parent.linkedFolders] : undefined;
    return (siblings?.includes(path.basename(id)) ?? true) && kindOf(id) === "folder";
  }

  /** Whether a listing that has been made would have gone into a folder of that name. */
  wouldRead(id: string): boolean {
    return this.entered.has(path.dirname(id)) || this.sought.has(id);
  }

  /** The files that were last seen in a folder and below it. */
  listedUnder(id: string): string[] {
    if (!this.contents.has(id)) return [];
    return [...this.contents]
      .filter(([folder]) => isUnder(folder, id))
      .flatMap(([folder, { files }]) => [...files].map((name) => path.join(folder, name)));
  }

  /** Brings one entry up to date, without reading the rest of its folder. Says what is there now. */
  update(id: string): "file" | "folder" | undefined {
    const [parent, name] = [path.dirname(id), path.basename(id)];
    const kind = kindOf(id);
    if (this.contents.has(id)) for (const folder of this.contents.keys()) if (isUnder(folder, id)) this.forget(folder);
    const contents = this.contents.get(parent);
    const wasFolder = contents?.folders.includes(name) || contents?.linkedFolders.includes(name);
    if (kind === "folder" || wasFolder || isProjectFile(name)) this.forget(parent);
    else if (kind === "file" && name[0] !== ".") contents?.files.add(name);
    else contents?.files.delete(name);
    return kind;
  }

  private forget(id: string): void {
    this.contents.delete(id);
    this.projectFiles.delete(id);
  }

  forgetAll(): void {
    this.contents.clear();
    this.entered.clear();
    this.sought.clear();
    this.projectFiles.clear();
  }

  /** What has come to the folders that were read, or gone from them, without a word. */
  unreportedChanges(): string[] {
    const namesIn = ({ files, folders, linkedFolders }: Contents): Set<string> =>
      new Set([...files, ...folders, ...linkedFolders]);
    return [...this.contents].flatMap(([folder, contents]) => {
      if (stampOf(folder) === contents.stamp) return [];
      const current = readFolder(folder);
      const [before, after] = [namesIn(contents), namesIn(current)];
      const changed = [...before, ...after].filter((name) => before.has(name) !== after.has(name));
      // The entries stay as they were until each change is dealt with.
      this.contents.set(folder, { ...contents, stamp: current.stamp });
      return changed.map((name) => path.join(folder, name));
    });
  }
}

function kindOf(file: string): "file" | "folder" | undefined {
  try {
    return disk.status(file).kind === "folder" ? "folder" : "file";
  } catch {
    return undefined;
  }
}
