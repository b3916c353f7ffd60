/** With clauses and the rest of a context clause (RM 10.1.2). */
import type * as ast from "../../syntax/ast";
import { resolvePragma } from "../declarations";
import { newUnknown } from "../declarations/build";
import { resolveUseClause } from "../declarations/use-clauses";
import type * as model from "../model";
import { packageDenotedBy } from "../queries";
import type { Place } from "../visibility/place";
import { standardPlaceOf } from "./analysis";
import type { UnitCompilation } from "./compilation";
import { limitedViewOf } from "./limited-views";
import { dottedName, type UnitRecord } from "./records";
import { supplyUsualClauses } from "./snippets";

/** The region in which the children of a library unit are declared. */
export function regionOf(entity: model.Entity | undefined): model.Package | undefined {
  const unit = entity?.kind === "generic" ? entity.template : entity;
  return unit?.kind === "package" ? packageDenotedBy(unit) : undefined;
}

export function reportMissingUnit(
  name: ast.Expression,
  compilation: UnitCompilation,
  what: string = dottedName(name),
): void {
  const absence = compilation.library.absenceOf(dottedName(name).toLowerCase(), ["spec", "body"], compilation.record);
  compilation.diagnostics.push({
    code: "missing-unit",
    severity: "hint",
    at: name,
    message: `${what} ${absence}, so what depends on it is not checked`,
  });
}

/** Records each identifier of a unit's expanded name. */
export function referToUnitName(
  name: ast.Expression,
  entity: model.Entity | undefined,
  compilation: UnitCompilation,
): void {
  if (!entity) return;
  const unit = entity.owner?.kind === "generic" && entity.owner.template === entity ? entity.owner : entity;
  compilation.references.push({ at: name.kind === "selected" ? name.selector : name, entity: unit, role: "use" });
  if (name.kind === "selected") referToUnitName(name.prefix, unit.owner, compilation);
}

interface Mention {
  readonly entity: model.Entity;
  readonly record?: UnitRecord;
}

/** Makes a unit and its ancestors visible (RM 10.1.2(6)). */
function mention(
  name: ast.Expression,
  clause: ast.WithClause,
  compilation: UnitCompilation,
  isParent = false,
): Mention {
  const outer = name.kind === "selected" ? mention(name.prefix, clause, compilation, true) : undefined;
  const identifier = name.kind === "selected" ? name.selector : name;
  const own = dottedName(identifier);
  const parent = outer ? regionOf(outer.entity) : compilation.standard.package;
  // The parent may be named through a renaming.
  const renamed =
    outer?.entity.kind === "package" && outer.entity.renames
      ? compilation.library.recordOf(outer.entity.renames)
      : undefined;
  const key = `${outer ? `${renamed?.key ?? outer.record?.key}.` : ""}${own.toLowerCase()}`;
  const taken = !parent
    ? undefined
    : clause.limited
      ? compilation.library.findLibraryUnit(key, compilation.record)
      : compilation.need(key);
  // The child of a generic is generic, so a body alone lacks its declaration.
  const record = outer?.entity.kind === "generic" && taken?.part === "body" ? undefined : taken;
  const found =
    record && (clause.limited ? limitedViewOf(record, compilation) : entityWithed(record, identifier, compilation));
  // A subprogram has no children, so it is only a namesake of the parent that is meant.
  const isNamesake = isParent && found?.kind === "subprogram";
  const entity = found && !isNamesake ? found : newUnknown({ name: own, at: identifier, owner: parent });
  if (parent) compilation.addWithed(parent, own.toLowerCase(), { entity, privateOnly: clause.private });
  compilation.references.push({ at: identifier, entity, role: "use" });
  return { entity, record };
}

function entityWithed(record: UnitRecord, at: ast.Expression, compilation: UnitCompilation): model.Entity | undefined {
  if (record.analysis?.unit || record.entity) return record.entity;
  const message =
    record === compilation.record
      ? `${record.name} cannot depend on itself`
      : `${record.name} depends on ${compilation.record.name}, so their with clauses form a cycle`;
  compilation.diagnostics.push({
    code: "illegal-with",
    severity: "error",
    at,
    message,
    rm: "10.1.4(5)",
    notes: ["Move one with clause to a body, or make it `limited with`."],
  });
  return undefined;
}

function rootKeyOf(name: ast.Expression): string {
  return dottedName(name).toLowerCase().split(".")[0];
}

export function resolveContext(compilation: UnitCompilation, place: Place): Pick<model.Unit, "withs" | "pragmas"> {
  const { context, synthetic } = compilation.record.syntax;
  const resolved: Pick<model.Unit, "withs" | "pragmas"> = { withs: [], pragmas: [] };
  // RM 10.1.6(3): the units named so far hide what the parent or the stub's surroundings declare.
  const root = standardPlaceOf(compilation).open(compilation.standard.package, "context", { inPrivate: true });
  for (const clause of context) {
    if (clause.kind === "pragma") resolved.pragmas.push(resolvePragma(clause, root));
    else if (clause.kind === "use") {
      const atRoot = clause.names.every((name) => root.lookUp(rootKeyOf(name)).length > 0);
      resolveUseClause(clause, atRoot ? root : place, place.part);
    } else {
      for (const name of clause.names) {
        const { record } = mention(name, clause, compilation);
        if (!record && name.kind !== "error") reportMissingUnit(name, compilation);
        const unit = clause.limited ? undefined : record?.analysis?.unit;
        if (!clause.limited || !record) resolved.withs.push({ name: dottedName(name), at: name, unit });
      }
    }
  }
  if (synthetic) supplyUsualClauses(compilation, place.part);
  return resolved;
}
