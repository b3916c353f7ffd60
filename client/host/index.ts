/** The extension's backend. A build for the browser takes ./browser in place of ./node. */
import type { ExtensionContext } from "vscode";
import type { Backend } from "./backend";
import { createBackend } from "./node";

let backend: Backend | undefined;

export function backendOf(context: ExtensionContext): Backend {
  return (backend ??= createBackend(context));
}
