/** Fixes to entries: a procedure that must be one, and the identity of an entry's caller. */
import type { Trail } from "../../semantics/calls";
import type { Subprogram, SubprogramBody } from "../../semantics/model";
import type * as ast from "../../syntax/ast";
import type { Edit, Fix } from "../../syntax/diagnostic";
import { contains, type Span } from "../../syntax/source";
import type { Place } from "../rule";
import { endOfWord, indentationOf, indented, linesAfter } from "./layout";

/** Only for a call of Current_Task that stands in the entry body itself: a barrier has no caller (RM C.7.1(14)). */
export function useCaller({ step, rest }: Trail, { syntax, subprogram }: SubprogramBody): Fix[] {
  if (rest || step.route !== "named" || syntax.kind !== "entryBody" || contains(syntax.barrier, step.at)) return [];
  const text = `${subprogram.name}'Caller`;
  return [{ title: `Change to ${text}`, edits: [{ at: step.at, text }] }];
}

/** From the start of a procedure's specification, or from its reserved word, to its name. */
function wordsBeforeName(syntax: Span & ast.Specification, withIndicator: boolean): Span {
  const start = withIndicator ? syntax.start : (endOfWord(syntax, "procedure") ?? 0) - "procedure".length;
  return { source: syntax.source, start, end: syntax.name.start };
}

/** An entry body has a barrier and statements, and no overriding indicator (RM 9.5.2(5)). */
function asEntryBody({ syntax }: SubprogramBody): Edit[] {
  const afterIs = endOfWord(syntax, "is");
  if ((syntax.kind !== "subprogramBody" && syntax.kind !== "subprogram") || afterIs === undefined) return [];
  const { source, name } = syntax;
  const word = { at: wordsBeforeName(syntax, true), text: "entry " };
  const start = afterIs - "is".length;
  if (syntax.kind === "subprogramBody") return [word, { at: { source, start, end: start }, text: "when True " }];
  const { text } = linesAfter(source, afterIs, indentationOf(syntax), [
    "begin",
    ...indented(["null;"]),
    `end ${name.text};`,
  ]);
  return [word, { at: { source, start, end: syntax.end }, text: `when True is${text}` }];
}

/** A protected procedure becomes an entry, in its declaration and in its body, wherever that is. */
export function changeToEntry(procedure: Subprogram, { workspace }: Place): Fix[] {
  const { syntax, form, concurrentType, name } = procedure;
  if (form !== "procedure" || !concurrentType || syntax?.kind !== "subprogram" || syntax.is !== "declared") return [];
  workspace.complete(procedure);
  const { implementation } = procedure;
  const inBody = implementation.kind === "body" ? asEntryBody(implementation.body) : [];
  return [
    { title: `Change ${name} to an entry`, edits: [{ at: wordsBeforeName(syntax, false), text: "entry " }, ...inBody] },
  ];
}
