/** The files that may use a declaration, though the file under analysis does not depend on them. */
import type { AnalyzedFile, Entity, Type } from "../model";
import { fullName, isLibraryLevel } from "../queries";
import type { WorkspaceApi } from "../workspace-api";
import { isLanguageDefined } from "./language-defined";

/** Regular expressions: what stands just before the name, and what else the file must hold. */
interface Context {
  readonly before?: string;
  readonly also?: string;
}

/** They are picked by their text, so that few need to be analysed. */
export function filesNaming(
  entity: Entity | Type,
  workspace: WorkspaceApi,
  { before = "\\b", also = "" }: Context = {},
): AnalyzedFile[] {
  let unit = entity.owner;
  while (unit?.owner?.owner && unit.owner.at.source === unit.at.source) unit = unit.owner;
  if (!unit?.owner || !isLibraryLevel(unit) || unit.kind === "subprogram" || isLanguageDefined(unit)) return [];
  if (!/^\w+$/.test(entity.name)) return [];
  const pattern = new RegExp(`^(?=[^]*?${also})[^]*?${before}${entity.name}\\b`, "i");
  return workspace.clientsOf(fullName(unit), pattern).map((path) => workspace.analyze(path));
}
