/** The command that switches between a unit's spec and its body. */
import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import { OTHER_PART_REQUEST } from "../../server/src/lsp/extensions";
import type { LanguageServer } from "../language-server";

export async function switchSpecAndBody(server: Pick<LanguageServer, "request">): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.languageId !== "ada")
    return void vscode.window.showInformationMessage("Open an Ada file first.");
  const { line, character } = editor.selection.active;
  const place = { textDocument: { uri: editor.document.uri.toString() }, position: { line, character } };
  const found = await server.request<Location | null>(OTHER_PART_REQUEST, place);
  if (!found) return void vscode.window.showInformationMessage("No other spec or body of this unit was found.");
  const at = new vscode.Position(found.range.start.line, found.range.start.character);
  await vscode.window.showTextDocument(vscode.Uri.parse(found.uri), {
    selection: new vscode.Range(at, at),
    preview: false,
  });
}
