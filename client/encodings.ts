/** VS Code reads a Latin-1 or Windows-1252 file as UTF-8, and loses its accented letters. This opens it again. */
import * as vscode from "vscode";
import { utf8Text } from "../server/src/syntax/decode";

async function reopen(document: vscode.TextDocument): Promise<void> {
  const { uri, languageId, encoding } = document;
  if (languageId !== "ada" || document.isUntitled || encoding !== "utf8") return;
  if (!document.getText().includes("\uFFFD") || utf8Text(await vscode.workspace.fs.readFile(uri)) !== undefined) return;
  if (!document.isDirty) await vscode.workspace.openTextDocument(uri, { encoding: "windows1252" });
}

export function reopenLegacyEncodings(): vscode.Disposable {
  vscode.workspace.textDocuments.forEach(reopen);
  return vscode.workspace.onDidOpenTextDocument(reopen);
}
