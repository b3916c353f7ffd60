/** The extension's entry: it starts the language server and registers the commands and views. */
import type { ExtensionContext } from "vscode";
import { registerDebugging } from "./debug";
import { reopenLegacyEncodings } from "./encodings";
import { registerExamples } from "./examples";
import { backendOf } from "./host";
import { LanguageServer } from "./language-server";
import { registerRunning } from "./run/commands";
import { Jobs } from "./run/jobs";
import { Mains } from "./run/mains";
import { Views } from "./views";

let server: LanguageServer | undefined;

export function activate(context: ExtensionContext): void {
  const views = new Views(context);
  server = new LanguageServer(context);
  context.subscriptions.push(views, reopenLegacyEncodings());
  const mains = new Mains(server, context.workspaceState);
  const backend = backendOf(context);
  registerRunning(context, views, mains, new Jobs(backend));
  registerDebugging(context, views, mains, new Jobs(backend));
  registerExamples(context);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
