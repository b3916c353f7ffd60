/** Edits of the front end: the text that they give, and their form in the protocol. */
import type { TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Edit } from "../syntax/diagnostic";
import { Source } from "../syntax/source";
import { rangeOf } from "./places";
import type { Project } from "./project";

/** The edits are in the order of the text. */
export function applied(source: Source, edits: readonly Edit[]): Source {
  const pieces = edits.map(({ at, text }, index) => source.text.slice(edits[index - 1]?.at.end, at.start) + text);
  return new Source(source.path, pieces.join("") + source.text.slice(edits.at(-1)?.at.end));
}

/** With the file's own line ends. */
export function textEdit({ at, text }: Edit): TextEdit {
  return { range: rangeOf(at), newText: text.replace(/\r?\n/g, /\r\n?|\n/.exec(at.source.text)?.[0] ?? "\n") };
}

export function workspaceEdit(project: Project, edits: readonly Edit[]): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits) {
    const uri = project.uriOf(edit.at.source);
    if (uri !== undefined) (changes[uri] ??= []).push(textEdit(edit));
  }
  return { changes };
}
