/** From a library unit's declaration to its body, and back. */
import type { CancellationToken, Location, TextDocumentPositionParams } from "vscode-languageserver";
import type { Entity, Unit } from "../../semantics/model";
import { contains, type Span } from "../../syntax/source";
import type { Cursor } from "../places";
import type { Project } from "../project";
import { nodesAt } from "../text/nodes";
import { completionsOf, declarationOf, referenceAt } from "./occurrences";

/** What the declarations and bodies around the cursor declare, from the innermost to the library unit. */
function entitiesAround(project: Project, cursor: Cursor, unit: Unit): Entity[] {
  const { item } = unit.syntax;
  return [...nodesAt(project, cursor), item.kind === "generic" ? item.unit : item].flatMap((node) => {
    const name = "aspects" in node && "name" in node ? node.name : undefined;
    return (name && referenceAt(project, { source: cursor.source, offset: name.start })?.entity) ?? [];
  });
}

/** The other part of the operation at the cursor, or else of the unit. A subunit leads to its stub or declaration. */
export async function otherPart(
  project: Project,
  params: TextDocumentPositionParams,
  token: CancellationToken,
): Promise<Location | null> {
  const cursor = project.cursorOf(params);
  const { units } = project.workspace.analyze(cursor.source.path);
  const unit = units.findLast(({ syntax }) => syntax.start <= cursor.offset) ?? units.at(0);
  if (!unit) return null;
  const isElsewhere = (at: Span): boolean =>
    at.source.path !== cursor.source.path || !contains({ ...unit.syntax, source: at.source }, at);
  for (const entity of entitiesAround(project, cursor, unit)) {
    const parts = unit.part === "declaration" ? await completionsOf(project, entity, token) : [declarationOf(entity)];
    const [found] = project.locationsOf(parts.filter(isElsewhere));
    if (found) return found;
  }
  return null;
}
