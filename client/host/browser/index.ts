/** The extension in a web worker's extension host, as on vscode.dev. */
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/browser";
import { spawnFrom } from "../../../server/src/web/starter";
import type { Backend } from "../backend";
import { WorkerBackend } from "../worker-backend";

export function createBackend(context: vscode.ExtensionContext): Backend {
  return new WorkerBackend(context, {
    // Only the editor knows how to fetch an extension's files, wherever it is installed.
    async spawnerFor(bundle) {
      const code = new Uint8Array(await vscode.workspace.fs.readFile(bundle));
      return spawnFrom(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
    },
    languageClient: (...given) => new LanguageClient(...given),
  });
}
