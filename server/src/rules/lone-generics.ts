/** A procedure with no parameters looks like a main subprogram, but one that another file instantiates is generic. */
import { isLoneBody, mayNameFormal, missingDeclaration } from "../semantics/declarations/lone-bodies";
import type { AnalyzedFile } from "../semantics/model";
import type { WorkspaceApi } from "../semantics/workspace-api";
import type { Diagnostic } from "../syntax/diagnostic";

export function withoutLostFormals(
  diagnostics: Diagnostic[],
  { units: [unit, ...others] }: AnalyzedFile,
  workspace: WorkspaceApi,
): Diagnostic[] {
  const isInDoubt = (each: Diagnostic): boolean => each.severity === "error" && mayNameFormal(each);
  const item = others.length === 0 && unit?.declaration.kind === "subprogramBody" ? unit.syntax.item : undefined;
  if (!isLoneBody(item) || !/^\w+$/.test(item.name.key) || !diagnostics.some(isInDoubt)) return diagnostics;
  const instantiation = new RegExp(String.raw`\bis\s+new\s+(?:\w+\.)*${item.name.key}\s*[(;]`, "i");
  if (workspace.clientsOf(unit.name, instantiation).length === 0) return diagnostics;
  return [missingDeclaration(item.name, item.name.text), ...diagnostics.filter((each) => !isInDoubt(each))];
}
