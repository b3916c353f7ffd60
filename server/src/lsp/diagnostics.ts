/** Diagnostics in the protocol's form. */
import * as lsp from "vscode-languageserver";
import { packagePath } from "../host";
import type { Diagnostic, Severity } from "../syntax/diagnostic";
import { rangeOf, uriOfFile } from "./places";
import type { Project } from "./project";

const SEVERITIES: Record<Severity, lsp.DiagnosticSeverity> = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  information: lsp.DiagnosticSeverity.Information,
  hint: lsp.DiagnosticSeverity.Hint,
};

export function converted(project: Project, diagnostic: Diagnostic): lsp.Diagnostic {
  const { at, code, severity, message, notes = [], related = [], rm } = diagnostic;
  return {
    range: rangeOf(at),
    severity: SEVERITIES[severity],
    source: "ada-tasking",
    code,
    codeDescription: { href: `${uriOfFile(packagePath("docs", "diagnostics.md"))}#${code}` },
    message: [message, ...notes, ...(rm ? [`See RM ${rm}.`] : [])].join("\n"),
    relatedInformation: related.flatMap((place) =>
      project.locationsOf([place.at]).map((location) => ({ location, message: place.message })),
    ),
  };
}
