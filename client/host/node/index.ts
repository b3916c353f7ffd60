/** The extension in Node. A virtual workspace has no files that a process could read, so it gets the web's workers. */
import { Worker } from "node:worker_threads";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { HEAP_MEGABYTES, STACK_MEGABYTES } from "../../../server/src/host/limits";
import type { Spawn } from "../../../server/src/web/starter";
import type { Backend } from "../backend";
import { WorkerBackend } from "../worker-backend";
import { ProcessBackend } from "./process-backend";

/** The little that the bundle needs of a web worker's global object. */
const WEB_WORKER_SHIM = `
const { parentPort, workerData } = require("node:worker_threads");
globalThis.postMessage = (data) => parentPort.postMessage(data);
globalThis.addEventListener = (type, listen) =>
  type === "message" ? parentPort.on(type, (data) => listen({ data })) : process.on("unhandledRejection", (reason) => listen({ reason }));
require(workerData);`;

function spawnThreadOn(bundle: string): Spawn {
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: STACK_MEGABYTES };
  return (hear, fail) =>
    new Worker(WEB_WORKER_SHIM, { eval: true, workerData: bundle, resourceLimits, execArgv: [] })
      .on("message", hear)
      .on("error", fail);
}

export function createBackend(context: vscode.ExtensionContext): Backend {
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.length === 0 || folders.some(({ uri }) => uri.scheme === "file")) return new ProcessBackend(context);
  return new WorkerBackend(context, {
    spawnerFor: async (bundle) => spawnThreadOn(bundle.fsPath),
    languageClient: (...given) => new LanguageClient(...given),
  });
}
