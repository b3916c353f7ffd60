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
async function copyOf({ name, content }: Example, folder: vscode.Uri): Promise<vscode.TextDocument> {
  for (let count = 1; ; count++) {
    const file = vscode.Uri.joinPath(folder, count === 1 ? `${name}.adb` : `${name}_${count}.adb`);
    const uri = file.with({ scheme: "untitled" });
    const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
    if (open?.getText().replaceAll("\r", "") === content) return open;
    if (open?.getText() || (await exists(file))) continue;
    const document = await vscode.workspace.openTextDocument(uri);
    const edit = new vscode.WorkspaceEdit();
    edit.replace(uri, new vscode.Range(0, 0, document.lineCount, 0), content);
    await vscode.workspace.applyEdit(edit);
    return document;
  }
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
  const document = await copyOf(chosen, vscode.workspace.workspaceFolders?.[0]?.uri ?? context.globalStorageUri);
  const start = new vscode.Range(0, 0, 0, 0);
  await vscode.window.showTextDocument(document, { viewColumn, selection: start });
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
