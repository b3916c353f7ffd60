/** "New Tasking Example" and the walkthrough. An example opens as an unsaved copy, for the user to change. */
import * as vscode from "vscode";
import { exists } from "./run/workspace-paths";
import { tick } from "./walkthrough-steps";

interface Example extends vscode.QuickPickItem {
  readonly name: string;
  readonly content: string;
}

function firstSentence(content: string): string {
  const comment = /^(--.*\r?\n)*/.exec(content)?.[0] ?? "";
  return comment
    .replace(/\s*^--\s*/gm, " ")
    .trim()
    .split(/(?<=\.)\s/)[0];
}

function exampleOf([name, content]: [string, string]): Example {
  const label = name.replaceAll("_", " ").replace(/^./, (initial) => initial.toUpperCase());
  return { name, content, label, detail: firstSentence(content) };
}

/** Saving puts it in `folder`, under a name that no file has. A copy that the user has not changed is used again. */
async function documentFor({ name, content }: Example, folder: vscode.Uri): Promise<vscode.TextDocument> {
  for (let count = 1; ; count++) {
    const file = vscode.Uri.joinPath(folder, count === 1 ? `${name}.adb` : `${name}_${count}.adb`);
    const uri = file.with({ scheme: "untitled" });
    const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
    if (open?.getText().replaceAll("\r", "") === content) return open;
    if (!open?.getText() && !(await exists(file))) return vscode.workspace.openTextDocument(uri);
  }
}

/** It is filled once it is shown, so that the language server has heard of it before its text changes. */
async function showCopy(
  example: Example,
  folder: vscode.Uri,
  viewColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  const document = await documentFor(example, folder);
  const editor = await vscode.window.showTextDocument(document, { viewColumn, preview: false });
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), example.content);
  if (document.getText().replaceAll("\r", "") !== example.content) await vscode.workspace.applyEdit(edit);
  editor.selection = new vscode.Selection(0, 0, 0, 0);
  editor.revealRange(editor.selection);
}

/** The walkthrough names its step, and keeps its own place on the screen. */
async function newExample(context: vscode.ExtensionContext, name: unknown, step: unknown): Promise<void> {
  const pack = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, "dist/examples.json"));
  const examples = Object.entries<string>(JSON.parse(new TextDecoder().decode(pack))).map(exampleOf);
  const chosen =
    examples.find((example) => example.name === name) ??
    (await vscode.window.showQuickPick(examples, { title: "New Tasking Example", matchOnDetail: true }));
  if (!chosen) return;
  const viewColumn = typeof step === "string" ? vscode.ViewColumn.Beside : undefined;
  await showCopy(chosen, vscode.workspace.workspaceFolders?.[0]?.uri ?? context.globalStorageUri, viewColumn);
  if (step === "check" || step === "write") void tick(step);
}

export function registerExamples(context: vscode.ExtensionContext): void {
  const { registerCommand, executeCommand } = vscode.commands;
  context.subscriptions.push(
    registerCommand("adaTasking.newExample", (name?: unknown, step?: unknown) => newExample(context, name, step)),
    registerCommand("adaTasking.openWalkthrough", () =>
      executeCommand("workbench.action.openWalkthrough", `${context.extension.id}#start`),
    ),
  );
}
