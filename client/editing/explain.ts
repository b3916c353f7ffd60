/** A click on a diagnostic's code shows a wrong and a right example beside the editor. */
import * as vscode from "vscode";
import { explanationOf } from "./explanation";

const COMMAND = "adaTasking.explainCode";
const SCHEME = "ada-tasking-help";

/** The server links to the whole manual page, which suits an editor that has only the server. */
export function linkToExplanation(diagnostic: vscode.Diagnostic): void {
  if (typeof diagnostic.code !== "object") return;
  const { value } = diagnostic.code;
  diagnostic.code = {
    value,
    target: vscode.Uri.from({ scheme: "command", path: COMMAND, query: JSON.stringify([value]) }),
  };
}

export function registerExplanations({ extensionUri, subscriptions }: vscode.ExtensionContext): void {
  async function provideTextDocumentContent({ path }: vscode.Uri): Promise<string> {
    const manual = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, "docs", "diagnostics.md"));
    const code = path.slice("/".length, -".md".length);
    return explanationOf(code, new TextDecoder().decode(manual)) ?? "Ada Tasking has no diagnostic with this code.";
  }
  subscriptions.push(
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, { provideTextDocumentContent }),
    vscode.commands.registerCommand(COMMAND, (code: string) =>
      vscode.commands.executeCommand(
        "markdown.showPreviewToSide",
        vscode.Uri.from({ scheme: SCHEME, path: `/${code}.md` }),
      ),
    ),
  );
}
