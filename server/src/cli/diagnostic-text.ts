/** Diagnostics as text: one line that tools can parse, then notes, and on a terminal the source line. */
import type { PlacedDiagnostic } from "../run/protocol";
import { notesText, placeText, type FileNamer } from "../run/report-text";
import type { Severity } from "../syntax/diagnostic";
import type { Stream, Style } from "./terminal";

const SEVERITY_STYLES: Record<Severity, Style> = { error: "red", warning: "yellow", information: "cyan", hint: "dim" };

function excerptText(diagnostic: PlacedDiagnostic, stream: Stream): string {
  const { line, column, endLine, endColumn, severity } = diagnostic;
  // The user's control characters must not reach the terminal.
  const text = diagnostic.excerpt.replace(/[^\P{Cc}\t]/gu, " ");
  if (text.trim() === "" || text.length > 2 * stream.columns) return "";
  const number = String(line).padStart(5);
  const indent = text.slice(0, column - 1).replace(/[^\t]/gu, " ");
  const width = Math.max(1, (endLine === line ? endColumn : text.length + 1) - column);
  const marks = stream.paint(SEVERITY_STYLES[severity], "^".repeat(width));
  const gutter = (label: string): string => stream.paint("dim", `${label} | `);
  return `${gutter(number)}${text}\n${gutter(" ".repeat(number.length))}${indent}${marks}\n`;
}

export function writeDiagnostic(diagnostic: PlacedDiagnostic, stream: Stream, nameOf: FileNamer): void {
  const { severity, message, code, notes, related, rm } = diagnostic;
  const place = stream.paint("bold", `${placeText(diagnostic, nameOf)}:`);
  const label = stream.paint(SEVERITY_STYLES[severity], `${severity}:`);
  // Notes that cite places already tell what the related locations do.
  const notesCitePlaces = notes.some((note) => /:\d+\)/.test(note));
  const places = notesCitePlaces
    ? []
    : related.map((other) => `${other.message} (${nameOf(other.file)}:${other.line})`);
  stream.write(
    `${place} ${label} ${message} ${stream.paint("dim", `[${code}]`)}\n` +
      (stream.isTerminal ? excerptText(diagnostic, stream) : "") +
      notesText([...places, ...notes], rm),
  );
}
