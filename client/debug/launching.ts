/** Starts the debugger on a file or buffer, with or without a launch.json. */
import * as vscode from "vscode";
import type { LaunchOptions } from "../../server/src/debug/protocol";
import { sourcesFor, uriOf } from "../run/program";

export const DEBUG_TYPE = "ada-tasking";

function configurationFor(document: vscode.TextDocument): vscode.DebugConfiguration {
  return { type: DEBUG_TYPE, request: "launch", name: "Debug Ada tasks", program: sourcesFor(document).files[0] };
}

function complain(message: string): undefined {
  void vscode.window.showErrorMessage(message);
  return undefined;
}

function activeAdaDocument(): vscode.TextDocument | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor?.document.languageId === "ada")?.document;
  return document ?? complain("Open the Ada file that holds the main subprogram, then debug again.");
}

export const configurationProvider: vscode.DebugConfigurationProvider = {
  resolveDebugConfiguration(_folder, given) {
    if (given.program) return given;
    const document = activeAdaDocument();
    return document && { ...configurationFor(document), ...given };
  },

  /** The debugger sees the same sources as Run and Explore do, so that their replay tokens fit. */
  async resolveDebugConfigurationWithSubstitutedVariables(folder, given) {
    const isRelative = !/^([a-z][\w+.-]*:|[\\/])/i.test(given.program);
    const uri = folder && isRelative ? vscode.Uri.joinPath(folder.uri, given.program) : uriOf(given.program);
    const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
    if (!document) return complain(`The program ${given.program} cannot be opened. Check "program" in launch.json.`);
    const { files, buffers, include = [] } = sourcesFor(document);
    const options: LaunchOptions = {
      program: files[0],
      buffers,
      include: [...new Set([...(given.include ?? []), ...include])],
      sendState: true,
    };
    return { ...given, ...options };
  },
};

export async function startDebugging(
  given?: unknown,
  options?: Pick<LaunchOptions, "replay" | "main" | "input">,
): Promise<void> {
  const uri = typeof given === "string" ? vscode.Uri.parse(given) : given;
  const document = uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : activeAdaDocument();
  if (!document) return;
  const { replay, main, input } = options ?? {};
  const configuration = { ...configurationFor(document), replay, main, input };
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  await vscode.debug.startDebugging(folder, configuration, { suppressSaveBeforeStart: true });
}
