/** Finds the folders and files that settings and launch configurations name. A relative one starts at the workspace. */
import * as vscode from "vscode";
import { isRelative, uriOf } from "../documents";
import { pathOf } from "../host/mirror";

/** The document's own workspace folder comes first. */
export function rootsFor(document: vscode.Uri): vscode.Uri[] {
  const own = vscode.workspace.getWorkspaceFolder(document);
  const others = (vscode.workspace.workspaceFolders ?? []).filter(({ index }) => index !== own?.index);
  return [...(own ? [own] : []), ...others].map(({ uri }) => uri);
}

export function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

function candidatesFor(name: string, roots: readonly vscode.Uri[]): vscode.Uri[] {
  return isRelative(name) ? roots.map((root) => vscode.Uri.joinPath(root, name)) : [uriOf(name)];
}

/** Each place where there is something of that name. */
export async function existing(name: string, roots: readonly vscode.Uri[]): Promise<string[]> {
  const candidates = candidatesFor(name, roots);
  const found = await Promise.all(candidates.map(exists));
  return candidates.filter((_, index) => found[index]).map(pathOf);
}

/** The same, but never none: a name that no root has is kept, so that the job can say what is missing. */
export async function required(name: string, roots: readonly vscode.Uri[]): Promise<string[]> {
  const found = await existing(name, roots);
  return found.length > 0 ? found : [candidatesFor(name, roots).map(pathOf)[0] ?? name];
}
