/** A copy of the workspace's Ada files and project files, kept up to date, for workers that have no disk. */
import * as vscode from "vscode";
import type { FileChange } from "../../server/src/host/browser/envelopes";
import { MAX_FILE_BYTES } from "../../server/src/syntax/limits";

const WANTED = /\.(ad[abcs]|am?|gpr)$/i;
/** Each may cost a request to a remote repository. */
const MOST_FILES = 5000;
const READS_AT_ONCE = 16;

type Listener = (changes: readonly FileChange[]) => void;

/** The path by which the core knows a file. */
export function pathOf(uri: vscode.Uri): string {
  return uri.scheme === "file" ? uri.fsPath : uri.toString();
}

function isSearched(name: string): boolean {
  return !name.startsWith(".") && name !== "node_modules";
}

export class Mirror implements vscode.Disposable {
  private readonly contents = new Map<string, FileChange[1]>();
  private readonly listeners = new Set<Listener>();
  private readonly subscriptions: vscode.Disposable[];
  private latest: Promise<void> = Promise.resolve();
  private hasWarned = false;

  constructor() {
    const watcher = vscode.workspace.createFileSystemWatcher("**/*");
    const refresh = (uri: vscode.Uri): void => this.refresh(uri);
    const refreshFile = (uri: vscode.Uri): void => void (WANTED.test(uri.path) && refresh(uri));
    this.subscriptions = [
      watcher,
      watcher.onDidCreate(refresh),
      watcher.onDidDelete(refresh),
      watcher.onDidChange(refreshFile),
      // Not every file system can be watched.
      vscode.workspace.onDidSaveTextDocument(({ uri }) => refreshFile(uri)),
      vscode.workspace.onDidChangeWorkspaceFolders(({ added }) => added.forEach(({ uri }) => refresh(uri))),
    ];
    for (const { uri } of vscode.workspace.workspaceFolders ?? []) refresh(uri);
  }

  get files(): FileChange[] {
    return [...this.contents];
  }

  /** Resolves when the changes that are known now have been read. */
  get settled(): Promise<void> {
    return this.latest;
  }

  follow(listener: Listener): vscode.Disposable {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  }

  dispose(): void {
    this.subscriptions.forEach((each) => each.dispose());
  }

  private refresh(uri: vscode.Uri): void {
    const root = vscode.workspace.getWorkspaceFolder(uri)?.uri.path;
    if (root === undefined || !uri.path.slice(root.length).split("/").every(isSearched)) return;
    this.latest = this.latest.then(async () => this.apply(await this.read(uri)));
  }

  private async read(top: vscode.Uri): Promise<FileChange[]> {
    const { fs } = vscode.workspace;
    const status = await fs.stat(top).then(undefined, () => undefined);
    if (!status) return this.contents.has(pathOf(top)) ? [[pathOf(top), "gone"]] : [];
    const changes: FileChange[] = [];
    const pending: [vscode.Uri, vscode.FileType][] = [[top, status.type]];
    const visit = async (uri: vscode.Uri, type: vscode.FileType): Promise<void> => {
      // A link to a folder is not followed, since it may lead round in a loop.
      if (type === vscode.FileType.Directory || (uri === top && type & vscode.FileType.Directory)) {
        changes.push([pathOf(uri), "folder"]);
        for (const [name, kind] of await fs.readDirectory(uri)) {
          if (isSearched(name)) pending.push([vscode.Uri.joinPath(uri, name), kind]);
        }
      } else if (type & vscode.FileType.File && WANTED.test(uri.path)) {
        // One byte over the limit is enough for the core to refuse it.
        changes.push([pathOf(uri), new Uint8Array((await fs.readFile(uri)).subarray(0, MAX_FILE_BYTES + 1))]);
      }
    };
    while (pending.length > 0 && this.hasRoomFor(changes.length)) {
      // What cannot be read is missing, and its units are unknown.
      await Promise.allSettled(pending.splice(0, READS_AT_ONCE).map((entry) => visit(...entry)));
    }
    return changes;
  }

  private hasRoomFor(count: number): boolean {
    if (count === 0 || this.contents.size + count < MOST_FILES) return true;
    if (!this.hasWarned) {
      const message = `Ada Tasking reads only ${MOST_FILES} files and folders of a virtual workspace. Units in the others are unknown.`;
      void vscode.window.showWarningMessage(message);
    }
    this.hasWarned = true;
    return false;
  }

  private apply(changes: readonly FileChange[]): void {
    for (const [file, contents] of changes) {
      if (contents !== "gone") this.contents.set(file, contents);
      else for (const known of this.contents.keys()) if (isWithin(known, file)) this.contents.delete(known);
    }
    if (changes.length > 0) for (const listener of this.listeners) listener(changes);
  }
}

function isWithin(file: string, folder: string): boolean {
  return file.startsWith(folder) && /^([\\/]|$)/.test(file.slice(folder.length));
}
