/** What the user may change about the diagnostics: regrading a code, and silencing one line with a comment. */
import type { Diagnostic, Severity } from "../syntax/diagnostic";
import { lineOf } from "../syntax/source";
import { catalog } from "./catalog";

export type Level = Severity | "off";

export const LEVELS: readonly Level[] = ["error", "warning", "information", "hint", "off"];

export interface CheckSettings {
  /** A new level for each of these codes. */
  readonly severities?: ReadonlyMap<string, Level>;
  /** False leaves what has nothing to do with tasks to another tool, but for the codes that `severities` names. */
  readonly everydayErrors?: boolean;
}

const IGNORE_COMMENT = /--\s*ada-tasking:\s*ignore\s+([\w-]+(?:\s*,\s*[\w-]+)*)/i;

/** The comment that silences a code at the end of a line, or alone on the line above. */
export function ignoreComment(code: string): string {
  return `-- ada-tasking: ignore ${code}`;
}

export function applySettings(diagnostics: readonly Diagnostic[], settings: CheckSettings): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const severity = levelOf(diagnostic, settings);
    if (severity === "off" || isSilenced(diagnostic)) return [];
    return severity === diagnostic.severity ? diagnostic : { ...diagnostic, severity };
  });
}

function levelOf({ code, severity }: Diagnostic, { severities, everydayErrors = true }: CheckSettings): Level {
  return severities?.get(code) ?? (everydayErrors || catalog.get(code)?.group !== "everyday" ? severity : "off");
}

function isSilenced({ at, code }: Diagnostic): boolean {
  const line = lineOf(at);
  const above = line > 1 ? at.source.lineText(line - 1) : "";
  return ignores(at.source.lineText(line), code) || (/^\s*--/.test(above) && ignores(above, code));
}

function ignores(line: string, code: string): boolean {
  const codes = IGNORE_COMMENT.exec(line)?.[1].toLowerCase();
  return codes !== undefined && codes.split(/\s*,\s*/).includes(code);
}
