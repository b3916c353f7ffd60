/** The extension's entry: it starts the language server and registers the commands and views. */
import type { ExtensionContext } from "vscode";
import { registerDebugging } from "./debug";
import { reopenLegacyEncodings } from "./encodings";
import { registerExamples } from "./examples";
import { LanguageServer } from "./language-server";
import { registerRunning } from "./run/commands";
import { TasksView } from "./tasks-view/view";

let server: LanguageServer | undefined;

export function activate(context: ExtensionContext): void {
  const view = new TasksView();
  server = new LanguageServer(context);
  context.subscriptions.push(view, reopenLegacyEncodings());
  registerRunning(context, view);
  registerDebugging(context, view);
  registerExamples(context);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
