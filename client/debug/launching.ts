/** Starts the debugger on a file or buffer, with or without a launch.json. */
import * as vscode from "vscode";
import type { LaunchOptions } from "../../server/src/debug/protocol";
import { uriOf } from "../documents";
import { pathOf } from "../host/mirror";
import type { Mains } from "../run/mains";
import { buffersWith, dataFilesOf, wholeProgram, type Program } from "../run/program";
import { required, rootsFor } from "../run/workspace-paths";

export const DEBUG_TYPE = "ada-tasking";

/** An excerpt is the text of a selection or of a block in Markdown, which stands in for its document. */
export type Given = Partial<LaunchOptions> & { readonly isExcerpt?: boolean };

const CONFIGURATION = { type: DEBUG_TYPE, request: "launch", name: "Debug Ada tasks" };

function complain(message: string): undefined {
  void vscode.window.showErrorMessage(message);
  return undefined;
}

function activeAdaDocument(): vscode.TextDocument | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor?.document.languageId === "ada")?.document;
  return document ?? complain("Open an Ada file of the program, then debug again.");
}

function isNames(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

export class Launcher implements vscode.DebugConfigurationProvider {
  constructor(private readonly mains: Mains) {}

  resolveDebugConfiguration(_folder: unknown, given: vscode.DebugConfiguration): vscode.DebugConfiguration | undefined {
    if (given.program) return given;
    const document = activeAdaDocument();
    return document && { ...CONFIGURATION, ...given, program: pathOf(document.uri) };
  }

  /** The debugger sees the same sources as Run and Explore do, so that their replay tokens fit. */
  async resolveDebugConfigurationWithSubstitutedVariables(
    folder: vscode.WorkspaceFolder | undefined,
    given: vscode.DebugConfiguration,
  ): Promise<vscode.DebugConfiguration | undefined> {
    const forEditor: Given = { sendState: true, holdRepeats: true };
    const { program, main, include = [], dataFiles = [] } = given;
    // The adapter says what is wrong with an option.
    if (given.isExcerpt || typeof program !== "string" || !isNames(include) || !isNames(dataFiles))
      return { ...given, ...forEditor };
    const roots = (folder ? [folder] : (vscode.workspace.workspaceFolders ?? [])).map(({ uri }) => uri);
    const [file] = await required(program, roots);
    const named = await vscode.workspace.openTextDocument(uriOf(file)).then(undefined, () => undefined);
    if (!named) return complain(`The program ${program} cannot be opened. Check "program" in launch.json.`);
    const chosen = main ? { document: named, name: main } : await this.mains.of(named);
    if (!chosen) return undefined;
    const { sources, document } = await wholeProgram(chosen.document, chosen.name);
    const folders = await Promise.all(include.map((each) => required(each, folder ? roots : rootsFor(document))));
    const options: Given = {
      program: sources.files[0],
      main: sources.main,
      buffers: sources.buffers,
      include: [...new Set([...folders.flat(), ...(sources.include ?? [])])],
      stubImports: given.stubImports ?? sources.stubImports,
      dataFiles: given.dataFiles ? await dataFilesOf(dataFiles, roots, document) : sources.dataFiles,
    };
    return { ...given, ...options, ...forEditor };
  }
}

/** Restart launches the configuration as it was first resolved, so the texts are taken again at the last moment. */
export function refreshBuffers(launch: Given): void {
  const document = vscode.workspace.textDocuments.find(({ uri }) => pathOf(uri) === launch.program);
  if (document && !launch.isExcerpt)
    Object.assign(launch, { buffers: buffersWith(pathOf(document.uri), document.getText()) });
}

/** The arguments of the command `adaTasking.debug` that debug this very program. */
export function debugArguments({ document, sources, isExcerpt }: Program, options: Given): [vscode.Uri, Given] {
  const { files, ...rest } = sources;
  return [
    document,
    { ...(isExcerpt ? { ...rest, program: files[0], isExcerpt } : { main: sources.main }), ...options },
  ];
}

export async function startDebugging(subject?: unknown, options?: Given): Promise<void> {
  const uri = typeof subject === "string" ? vscode.Uri.parse(subject) : subject;
  const document = uri instanceof vscode.Uri ? uri : activeAdaDocument()?.uri;
  if (!document) return;
  const configuration = { program: pathOf(document), ...options, ...CONFIGURATION };
  const folder = vscode.workspace.getWorkspaceFolder(document);
  await vscode.debug.startDebugging(folder, configuration, { suppressSaveBeforeStart: true });
}
