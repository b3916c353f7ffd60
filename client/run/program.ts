/** Turns what the user has in the editor into the sources of a job. */
import * as vscode from "vscode";
import { SELECTION } from "../../server/src/debug/protocol";
import type { Sources } from "../../server/src/run/protocol";
import { shortName } from "../documents";
import { pathOf } from "../host/mirror";
import { adaBlocks, excerptOf, selectionOf } from "./excerpts";
import { existing, required, rootsFor } from "./workspace-paths";

/** What a code lens adds to its command. */
export interface Choice {
  readonly main?: string;
  /** The line of an Ada block in Markdown, counted from 0. */
  readonly line?: number;
}

export interface Program {
  readonly sources: Sources;
  /** What to call it: "post.adb", or "the selection, lines 4 to 5 of post.adb". */
  readonly title: string;
  readonly document: vscode.Uri;
  /** It is only a part of the document. */
  readonly isExcerpt: boolean;
}

/** The text of `file`, and every unsaved Ada file as the editor has it. */
export function buffersWith(file: string, text: string): Sources["buffers"] {
  const unsaved = vscode.workspace.textDocuments
    .filter(({ languageId, isDirty, isUntitled }) => languageId === "ada" && isDirty && !isUntitled)
    .map((each) => ({ path: pathOf(each.uri), text: each.getText() }));
  return [...unsaved.filter(({ path }) => path !== file), { path: file, text }];
}

async function sourcesWith({ uri }: vscode.TextDocument, file: string, text: string, main?: string): Promise<Sources> {
  const settings = vscode.workspace.getConfiguration("adaTasking");
  const roots = rootsFor(uri);
  const folders = [...roots.map(pathOf), ...settings.get<string[]>("include", [])];
  const include = await Promise.all(folders.map((folder) => existing(folder, roots)));
  const dataFiles = await dataFilesOf(settings.get<string[]>("dataFiles", []), roots, uri);
  const stubImports = settings.get<boolean>("stubImports");
  return {
    files: [file],
    buffers: buffersWith(file, text),
    include: [...new Set(include.flat())],
    main,
    dataFiles,
    stubImports,
  };
}

/** One that is in no workspace folder may lie beside the program. */
export function dataFilesOf(
  names: readonly string[],
  roots: readonly vscode.Uri[],
  program: vscode.Uri,
): Promise<string[]> {
  const places = [...roots, vscode.Uri.joinPath(program, "..")];
  return Promise.all(names.map(async (name) => (await required(name, places))[0]));
}

export async function wholeProgram(document: vscode.TextDocument, main?: string): Promise<Program> {
  const file = pathOf(document.uri);
  const sources = await sourcesWith(document, file, document.getText(), main);
  return { sources, title: shortName(file), document: document.uri, isExcerpt: false };
}

async function excerpt(document: vscode.TextDocument, file: string, text: string, what: string): Promise<Program> {
  const sources = await sourcesWith(document, file, text);
  return { sources, title: `${what} of ${shortName(file)}`, document: document.uri, isExcerpt: true };
}

export function markdownProgram(document: vscode.TextDocument, choice?: Choice): Promise<Program> | undefined {
  const text = document.getText();
  const offset = document.offsetAt(new vscode.Position(choice?.line ?? selectionIn(document)?.active.line ?? 0, 0));
  const block = adaBlocks(text).find(({ fence, end }) => fence <= offset && offset <= end);
  if (!block) return undefined;
  const what = `the block at line ${document.positionAt(block.fence).line + 1}`;
  return excerpt(document, pathOf(document.uri), excerptOf(text, block), what);
}

function selectionIn(document: vscode.TextDocument): vscode.Selection | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((each) => each?.document === document)?.selection;
}

/** The selection, if it holds a semicolon and is not the whole document. */
export function selectedProgram(document: vscode.TextDocument): Promise<Program> | undefined {
  const selection = selectionIn(document);
  const selected = selection ? document.getText(selection) : "";
  if (!selection || !selected.includes(";") || selected === document.getText()) return undefined;
  const { start, end } = selection;
  const stretch = { start: document.offsetAt(start), end: document.offsetAt(end) };
  const text = (document.languageId === "markdown" ? excerptOf : selectionOf)(document.getText(), stretch);
  const [first, last] = [start.line + 1, end.character === 0 ? end.line : end.line + 1];
  const lines = first === last ? `line ${first}` : `lines ${first} to ${last}`;
  return excerpt(document, pathOf(document.uri) + SELECTION, text, `only the selection, ${lines}`);
}
