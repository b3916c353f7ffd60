/** Turns what the user has in the editor into the sources of a job. */
import path from "node:path";
import * as vscode from "vscode";
import type { Sources } from "../../server/src/run/protocol";
import { adaBlocks, excerptOf, selectionOf } from "./excerpts";

/** A selection goes by a name of its own, because it may need the unit that its file holds. */
const SELECTION = "#selection";

/** What a code lens adds to its command. */
export interface Choice {
  readonly main?: string;
  /** The line of an Ada block in Markdown, counted from 0. */
  readonly line?: number;
}

export interface Program {
  readonly sources: Sources;
  /** The document, when the program is all of it. Only then can the debugger replay a run. */
  readonly whole?: vscode.Uri;
}

function fileOf({ uri }: vscode.TextDocument): string {
  return uri.scheme === "file" ? uri.fsPath : uri.toString();
}

/** The document behind a file name in a job's answer. */
export function uriOf(file: string): vscode.Uri {
  const name = file.endsWith(SELECTION) ? file.slice(0, -SELECTION.length) : file;
  return path.isAbsolute(name) ? vscode.Uri.file(name) : vscode.Uri.parse(name);
}

export function shortName(file: string): string {
  return path.posix.basename(uriOf(file).path);
}

/** The document's own workspace folder comes first. */
function foldersFor({ uri }: vscode.TextDocument): string[] {
  const all = [vscode.workspace.getWorkspaceFolder(uri) ?? [], vscode.workspace.workspaceFolders ?? []].flat();
  const roots = all.map((folder) => folder.uri.fsPath);
  const included = vscode.workspace.getConfiguration("adaTasking").get<string[]>("include", []);
  const resolved = included.flatMap((folder) =>
    path.isAbsolute(folder) ? folder : roots.map((root) => path.resolve(root, folder)),
  );
  return [...new Set([...roots, ...resolved])];
}

function sourcesWith(document: vscode.TextDocument, file: string, text: string, main?: string): Sources {
  const unsaved = vscode.workspace.textDocuments
    .filter((each) => each.languageId === "ada" && each.isDirty && each.uri.scheme === "file" && fileOf(each) !== file)
    .map((each) => ({ path: fileOf(each), text: each.getText() }));
  return { files: [file], buffers: [...unsaved, { path: file, text }], include: foldersFor(document), main };
}

/** The whole document, with every unsaved Ada file as the editor has it. */
export function sourcesFor(document: vscode.TextDocument, main?: string): Sources {
  return sourcesWith(document, fileOf(document), document.getText(), main);
}

export function wholeProgram(document: vscode.TextDocument, main?: string): Program {
  return { sources: sourcesFor(document, main), whole: document.uri };
}

function markdownProgram(document: vscode.TextDocument, line: number): Program | undefined {
  const text = document.getText();
  const offset = document.offsetAt(new vscode.Position(line, 0));
  const block = adaBlocks(text).find(({ fence, end }) => fence <= offset && offset <= end);
  return block && { sources: sourcesWith(document, fileOf(document), excerptOf(text, block)) };
}

/** What a code lens names; else the selection, if it holds a semicolon; else the Ada block or the whole document. */
export function snippetOf(document: vscode.TextDocument, choice?: Choice): Program | undefined {
  const editor = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (each) => each?.document === document,
  );
  const selection = choice ? undefined : editor?.selection;
  const isMarkdown = document.languageId === "markdown";
  if (selection && document.getText(selection).includes(";") && document.getText(selection) !== document.getText()) {
    const stretch = { start: document.offsetAt(selection.start), end: document.offsetAt(selection.end) };
    const text = (isMarkdown ? excerptOf : selectionOf)(document.getText(), stretch);
    return { sources: sourcesWith(document, fileOf(document) + SELECTION, text) };
  }
  if (isMarkdown) return markdownProgram(document, choice?.line ?? selection?.active.line ?? 0);
  return wholeProgram(document, choice?.main);
}
