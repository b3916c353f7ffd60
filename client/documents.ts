/** Between the editor's documents and the file names in a job. What is not a `file:` goes by its whole URI. */
import * as vscode from "vscode";
import type { SourcePosition } from "../runtime/src/kernel";
import { documentOf } from "../server/src/debug/protocol";

/** A single letter is a drive. */
const SCHEME = /^[a-z][\w+.-]+:/i;

export function uriOf(file: string): vscode.Uri {
  const name = documentOf(file);
  return SCHEME.test(name) ? vscode.Uri.parse(name) : vscode.Uri.file(name);
}

export function isRelative(file: string): boolean {
  return !/^([a-z][\w+.-]*:|[\\/])/i.test(file);
}

export function shortName(file: string): string {
  return uriOf(file).path.replace(/^.*\//, "");
}

/** Calls `listener` after an edit of one of the files, and when an untitled one is closed. */
export function onDidEdit(files: () => readonly string[], listener: (file: string) => void): vscode.Disposable {
  const note = ({ uri }: vscode.TextDocument): void => {
    const edited = files().find((file) => uriOf(file).toString() === uri.toString());
    if (edited !== undefined) listener(edited);
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => contentChanges.length > 0 && note(document),
    ),
    vscode.workspace.onDidCloseTextDocument((document) => document.isUntitled && note(document)),
  );
}

/** Opens the document where it is already shown, or else among the other texts. */
export function revealing({ file, line, column }: SourcePosition, preserveFocus: boolean): vscode.Command {
  const uri = uriOf(file);
  const editors = vscode.window.visibleTextEditors.filter(({ viewColumn }) => viewColumn !== undefined);
  const { viewColumn } = editors.find(({ document }) => document.uri.toString() === uri.toString()) ?? editors[0] ?? {};
  const selection = new vscode.Range(line - 1, column - 1, line - 1, column - 1);
  return {
    title: "Go to the source",
    command: "vscode.open",
    arguments: [uri, { selection, viewColumn, preserveFocus }],
  };
}
