/** "New Tasking Example" and the walkthrough. An example opens as an untitled copy, for the user to change. */
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import * as vscode from "vscode";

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

async function readExample(file: string): Promise<Example> {
  const name = path.basename(file, ".adb");
  const content = await readFile(file, "utf8");
  const label = name.replaceAll("_", " ").replace(/^./, (initial) => initial.toUpperCase());
  return { name, content, label, detail: firstSentence(content) };
}

async function newExample(folder: string, name: unknown): Promise<void> {
  const files = (await readdir(folder)).filter((file) => file.endsWith(".adb"));
  const examples = await Promise.all(files.map((file) => readExample(path.join(folder, file))));
  const chosen =
    examples.find((example) => example.name === name) ??
    (await vscode.window.showQuickPick(examples, { title: "New Tasking Example", matchOnDetail: true }));
  if (!chosen) return;
  const document = await vscode.workspace.openTextDocument({ language: "ada", content: chosen.content });
  await vscode.window.showTextDocument(document);
}

export function registerExamples(context: vscode.ExtensionContext): void {
  const { registerCommand, executeCommand } = vscode.commands;
  context.subscriptions.push(
    registerCommand("adaTasking.newExample", (name?: unknown) => newExample(context.asAbsolutePath("examples"), name)),
    registerCommand("adaTasking.openWalkthrough", () =>
      executeCommand("workbench.action.openWalkthrough", `${context.extension.id}#start`),
    ),
  );
}
