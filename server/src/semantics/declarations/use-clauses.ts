/** Use clauses (RM 8.4). */
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { resolveEntities, resolveSubtypeMark } from "../expressions";
import type { Package } from "../model";
import { isUnknown, packageDenotedBy, specificOf } from "../queries";
import { type Part, partsOf } from "../visibility/part";
import type { Place } from "../visibility/place";
import { reject } from "./legality";

export function usePackage(used: Package, part: Part): void {
  part.usedPackages = [...part.usedPackages, used];
  part.usesUnknown ||= partsOf(used).visible?.declaresUnknown === true;
}

/** The names are resolved at `place`, and take effect in `part`. */
export function resolveUseClause(syntax: ast.UseClause, place: Place, part: Part = place.part): void {
  for (const name of syntax.names) {
    if (syntax.form !== "package") {
      const type = specificOf(resolveSubtypeMark(name, place).type);
      const all = syntax.form === "all type";
      if (isUnknown(type)) part[all ? "usesUnknown" : "usesUnknownType"] = true;
      else part.usedTypes = [...part.usedTypes, { type, all }];
      continue;
    }
    const [entity] = resolveEntities(name, place);
    if (entity?.kind === "package") {
      usePackage(packageDenotedBy(entity), part);
      continue;
    }
    part.usesUnknown = true;
    if (!entity || entity.kind === "unknown") continue;
    const advice =
      entity.kind === "generic" ? ": use an instance of it" : entity.kind === "subtype" ? ": write `use type`" : "";
    reject(name, `${textOf(name)} is not a package${advice}`, "8.4(5)", place);
  }
}
