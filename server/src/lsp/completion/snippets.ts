/** The snippets, as completions at the start of a line. */
import { CompletionItemKind, InsertTextFormat, type CompletionItem } from "vscode-languageserver";
import SNIPPETS from "../../../../grammars/snippets.json";
import type { Scope } from "../../semantics/scope";
import { textEdit } from "../edits";

interface Snippet {
  readonly word: string;
  readonly description: string;
  readonly body: readonly string[];
}

const REAL_TIME = "with Ada.Real_Time;\n";

/** It is not with the others, which an editor can insert by itself, because it also edits the context clause. */
const PERIODIC: Snippet = {
  word: "periodic",
  description: "A task that runs once in each period, without drift",
  body: [
    "task ${1:Sampler};",
    "",
    "task body $1 is",
    "\tuse Ada.Real_Time;",
    "\tPeriod : constant Time_Span := Milliseconds (${2:100});",
    "\tNext : Time := Clock;",
    "begin",
    "\tloop",
    "\t\t${0:null;}",
    "\t\tNext := Next + Period;",
    "\t\tdelay until Next;",
    "\tend loop;",
    "end $1;",
  ],
};

/** It sorts after the reserved word of its name, which Enter must leave as it is. */
function itemFor({ word, description, body }: Snippet): CompletionItem {
  const [kind, insertTextFormat] = [CompletionItemKind.Snippet, InsertTextFormat.Snippet];
  return {
    label: word,
    kind,
    detail: description,
    insertText: body.join("\n"),
    insertTextFormat,
    sortText: `3${word}`,
  };
}

function periodicItem(scope: Scope, wordStart: number): CompletionItem {
  const item = itemFor(PERIODIC);
  const isWithed = scope
    .lookUp("ada")
    .some((ada) => ada.kind === "package" && scope.lookUpIn(ada, "real_time").length > 0);
  if (isWithed) return item;
  const at = scope.contextEnd;
  const { source } = at;
  // Two edits may not meet.
  if (!source.text.slice(at.start, wordStart).trim())
    return { ...item, insertText: `${REAL_TIME}\n${item.insertText}` };
  const lastClause = /;\s*$/.exec(source.text.slice(0, at.start));
  const start = lastClause ? (source.lineStarts[source.position(lastClause.index).line] ?? at.start) : at.start;
  return { ...item, additionalTextEdits: [textEdit({ at: { source, start, end: start }, text: REAL_TIME })] };
}

export function snippetItems(scope: Scope, wordStart: number): CompletionItem[] {
  return [...Object.values(SNIPPETS).map(itemFor), periodicItem(scope, wordStart)];
}
