/** Diagnostics, and their quick fixes, in the protocol's form. */
import * as lsp from "vscode-languageserver";
import { checkFile, ignoreComment, rmLink } from "../rules";
import type { Diagnostic, Edit, Fix, Severity } from "../syntax/diagnostic";
import { lineOf, type Source } from "../syntax/source";
import { offsetOf, rangeOf } from "./places";
import type { Project } from "./project";

const SEVERITIES: Record<Severity, lsp.DiagnosticSeverity> = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  information: lsp.DiagnosticSeverity.Information,
  hint: lsp.DiagnosticSeverity.Hint,
};

function check(project: Project, file: string): Diagnostic[] {
  return checkFile(project.workspace, file, project.settings.check).filter(({ at }) => at.source.path === file);
}

function converted(project: Project, diagnostic: Diagnostic): lsp.Diagnostic {
  const { at, code, severity, message, notes = [], related = [], rm } = diagnostic;
  return {
    range: rangeOf(at),
    severity: SEVERITIES[severity],
    source: "ada-tasking",
    code,
    codeDescription: rm ? { href: rmLink(rm) } : undefined,
    message: [message, ...notes, ...(rm ? [`See RM ${rm}.`] : [])].join("\n"),
    relatedInformation: related.flatMap((place) =>
      project.locationsOf([place.at]).map((location) => ({ location, message: place.message })),
    ),
  };
}

export function diagnosticsOf(project: Project, file: string, text: string): lsp.Diagnostic[] {
  return project.checker
    .check(file, text, project.settings.check)
    .filter(({ at }) => at.source.path === file)
    .map((diagnostic) => converted(project, diagnostic));
}

function withLineEndsOf(source: Source, text: string): string {
  return text.replace(/\r?\n/g, /\r\n?|\n/.exec(source.text)?.[0] ?? "\n");
}

function workspaceEdit(project: Project, edits: readonly Edit[]): lsp.WorkspaceEdit {
  const changes: Record<string, lsp.TextEdit[]> = {};
  for (const { at, text } of edits) {
    for (const { uri, range } of project.locationsOf([at])) {
      (changes[uri] ??= []).push({ range, newText: withLineEndsOf(at.source, text) });
    }
  }
  return { changes };
}

function silencingFix({ at, code }: Diagnostic): Fix {
  const { source } = at;
  const line = lineOf(at);
  const start = source.offset({ line, column: 1 });
  const indent = /^[ \t]*/.exec(source.lineText(line))?.[0];
  const edit = { at: { source, start, end: start }, text: `${indent}${ignoreComment(code)}\n` };
  return { title: `Silence ${code} on this line`, edits: [edit] };
}

function actionsFor(project: Project, diagnostic: Diagnostic): lsp.CodeAction[] {
  const mending = diagnostic.fixes ?? [];
  const fixes = diagnostic.severity === "error" ? mending : [...mending, silencingFix(diagnostic)];
  return fixes.map((fix) => ({
    title: fix.title,
    kind: lsp.CodeActionKind.QuickFix,
    diagnostics: [converted(project, diagnostic)],
    isPreferred: fix === mending[0],
    edit: workspaceEdit(project, fix.edits),
  }));
}

export function quickFixes(project: Project, source: Source, range: lsp.Range): lsp.CodeAction[] {
  const [start, end] = [offsetOf(source, range.start), offsetOf(source, range.end)];
  return check(project, source.path)
    .filter(({ at }) => at.start <= end && start <= at.end)
    .flatMap((diagnostic) => actionsFor(project, diagnostic));
}
