/** What can be done about the diagnostics in a range: mend, confirm or silence them. */
import * as lsp from "vscode-languageserver";
import { ignoreComment } from "../rules";
import { indentationOf } from "../rules/fixes/layout";
import type { Diagnostic, Fix } from "../syntax/diagnostic";
import { lineOf } from "../syntax/source";
import { workspaceEdit } from "./edits";
import { offsetOf } from "./places";
import type { Project } from "./project";

/** A search of the schedules can show each of these hazards happening. */
const EXPLORABLE = new Set(["unsynchronized-variable", "atomic-update", "second-waiter"]);

function silencingFix({ at, code }: Diagnostic): Fix {
  const start = at.source.offset({ line: lineOf(at), column: 1 });
  const edit = { at: { ...at, start, end: start }, text: `${indentationOf(at)}${ignoreComment(code)}\n` };
  return { title: `Silence ${code} on this line`, edits: [edit] };
}

function actionsFor(project: Project, diagnostic: Diagnostic, uri: string): lsp.CodeAction[] {
  const { code, severity, fixes = [] } = diagnostic;
  const editing = (fix: Fix): lsp.CodeAction => ({
    title: fix.title,
    isPreferred: fix === fixes[0],
    edit: workspaceEdit(project, fix.edits),
  });
  const explore = lsp.Command.create("Confirm with Explore Schedules", "adaTasking.explore", uri, {});
  return [
    ...fixes.map(editing),
    ...(project.settings.hasCommands && EXPLORABLE.has(code) ? [{ title: explore.title, command: explore }] : []),
    ...(severity === "error" ? [] : [editing(silencingFix(diagnostic))]),
  ];
}

export function codeActions(
  project: Project,
  { textDocument, range, context }: lsp.CodeActionParams,
): lsp.CodeAction[] {
  const kind = lsp.CodeActionKind.QuickFix;
  if (context.only && !context.only.some((wanted) => wanted === kind || wanted === lsp.CodeActionKind.Empty)) return [];
  const source = project.sourceOf(textDocument.uri);
  const [start, end] = [offsetOf(source, range.start), offsetOf(source, range.end)];
  return project
    .diagnosticsOf(source)
    .filter(({ at }) => at.start <= end && start <= at.end)
    .flatMap((diagnostic) => {
      const diagnostics = context.diagnostics.filter(
        (shown) => shown.code === diagnostic.code && offsetOf(source, shown.range.start) === diagnostic.at.start,
      );
      return actionsFor(project, diagnostic, textDocument.uri).map((action) => ({ ...action, kind, diagnostics }));
    });
}
