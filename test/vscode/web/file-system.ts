/** An extension that serves a read-only workspace from memory, as github.dev serves one from a repository. */
import * as vscode from "vscode";

/** From the test's build: the text of each file, by its path. */
declare const FILES: Record<string, string>;

export function activate(): void {
  const changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  let mtime = 1;
  const namesUnder = ({ path }: vscode.Uri): string[][] => {
    const prefix = path.replace(/\/?$/, "/");
    return Object.keys(FILES).flatMap((file) =>
      file.startsWith(prefix) ? [file.slice(prefix.length).split("/")] : [],
    );
  };
  const refuse = (): never => {
    throw vscode.FileSystemError.NoPermissions();
  };
  vscode.workspace.registerFileSystemProvider("memory", {
    onDidChangeFile: changes.event,
    watch: () => new vscode.Disposable(() => undefined),
    stat(uri) {
      if (!(uri.path in FILES) && namesUnder(uri).length === 0) throw vscode.FileSystemError.FileNotFound(uri);
      const type = uri.path in FILES ? vscode.FileType.File : vscode.FileType.Directory;
      return { type, ctime: 0, mtime, size: FILES[uri.path]?.length ?? 0 };
    },
    readDirectory: (uri) => [
      ...new Map(
        namesUnder(uri).map(([name, more]) => [name, more ? vscode.FileType.Directory : vscode.FileType.File]),
      ),
    ],
    readFile(uri) {
      if (!(uri.path in FILES)) throw vscode.FileSystemError.FileNotFound(uri);
      return new TextEncoder().encode(FILES[uri.path]);
    },
    writeFile: refuse,
    createDirectory: refuse,
    delete: refuse,
    rename: refuse,
  });
  vscode.commands.registerCommand("memory.takeOutDelay", () => {
    const path = "/course/my lib/link.adb";
    FILES[path] = FILES[path].replace("delay 0.1", "null");
    mtime++;
    changes.fire([
      { type: vscode.FileChangeType.Changed, uri: vscode.workspace.workspaceFolders![0].uri.with({ path }) },
    ]);
  });
}
