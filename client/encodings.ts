/** VS Code reads a Latin-1 or Windows-1252 file as UTF-8, and loses its accented letters. This opens it again. */
import { isUtf8 } from "node:buffer";
import * as vscode from "vscode";

async function reopen(document: vscode.TextDocument): Promise<void> {
  const { uri, languageId, encoding } = document;
  if (languageId !== "ada" || uri.scheme !== "file" || encoding !== "utf8") return;
  if (!document.getText().includes("\uFFFD") || isUtf8(await vscode.workspace.fs.readFile(uri))) return;
  if (!document.isDirty) await vscode.workspace.openTextDocument(uri, { encoding: "windows1252" });
}

export function reopenLegacyEncodings(): vscode.Disposable {
  vscode.workspace.textDocuments.forEach(reopen);
  return vscode.workspace.onDidOpenTextDocument(reopen);
}
