/** Pairs all that comes with a formal type or formal package with its counterpart in the actual (RM 12.5.1, 12.7). */
import { classWideOf } from "../declarations/build";
import type * as model from "../model";
import {
  discriminantsOf,
  dispatchTargetOf,
  isTagged,
  isUnknown,
  isWithin,
  packageDenotedBy,
  specificOf,
} from "../queries";
import { partsOf } from "../visibility/part";
import { isOwned, type Substitution } from "./substitution";

function replaceSubtypes(formal: model.Type, actual: model.Subtype, substitution: Substitution): void {
  substitution.replace(formal, actual.type);
  substitution.replace(formal.firstSubtype, actual);
  substitution.replace(formal.baseSubtype, actual.type.baseSubtype);
}

export function replaceType(formal: model.Type, actual: model.Subtype, substitution: Substitution): void {
  replaceSubtypes(formal, actual, substitution);
  const { type } = actual;
  if (formal.classWide)
    replaceSubtypes(formal.classWide, isUnknown(type) ? actual : classWideOf(type).firstSubtype, substitution);
  const discriminants = discriminantsOf(type);
  formal.discriminants.forEach((discriminant, i) => {
    if (discriminant.of === formal && discriminants[i]) substitution.replace(discriminant, discriminants[i]);
  });
  // RM 12.5.1(21): for a tagged type the actual's own operations run; for any other, the ancestor's.
  if (!formal.tagged || !isTagged(type)) return;
  for (const primitive of formal.primitives) {
    const { implementation } = primitive;
    const target =
      implementation.kind === "inherited" &&
      dispatchTargetOf(specificOf(type), substitution.apply(implementation.from));
    if (target) substitution.replace(primitive, target);
  }
}

/** What each formal of a package stands for: in an instance its actual, and inside the generic the formal itself. */
function formalsOf({ instance, owner }: model.Package): (model.Entity | undefined)[] {
  if (!instance) return owner?.kind === "generic" ? owner.formals : [];
  return instance.actuals.map((declaration) => {
    if (declaration.kind === "inert") return declaration.entity;
    return "subprogram" in declaration
      ? declaration.subprogram
      : "subtype" in declaration
        ? declaration.subtype
        : "object" in declaration
          ? declaration.object
          : undefined;
  });
}

/** Fields that lead out of a declaration, or into text that no name outside it can reach. */
const NOT_PAIRED = new Set([
  "at",
  "syntax",
  "owner",
  "initial",
  "renames",
  "constraint",
  "aspects",
  "implementation",
  "body",
  "value",
  "statements",
  "choices",
  "generic",
]);

/** A formal package and its actual are copies of one generic, so they are walked in step. */
export function replacePackage(formal: model.Package, actual: model.Package, substitution: Substitution): void {
  const seen = new Set<object>();
  const pairRegions = (one: model.Region, other: model.Region): void => {
    if (one.kind === "package" && other.kind === "package") pair(formalsOf(one), formalsOf(other));
    for (const key of ["visible", "private"] as const) {
      for (const [name, entities] of partsOf(one)[key]?.names ?? [])
        pair(entities, partsOf(other)[key]?.names.get(name));
    }
  };
  const pair = (one: unknown, given: unknown): void => {
    if (typeof one !== "object" || typeof given !== "object" || !one || !given || one === given || seen.has(one))
      return;
    seen.add(one);
    let other = given;
    if (isOwned(one)) {
      if (
        !isOwned(given) ||
        one.kind !== given.kind ||
        substitution.replaces(one) ||
        (one !== formal && !isWithin(one, formal))
      )
        return;
      if (one.kind === "subtype" && given.kind === "subtype" && one.type.formal && one === one.type.firstSubtype)
        return replaceType(one.type, given, substitution);
      const counterpart =
        given.kind === "package" && one.kind === "package" && !one.renames ? packageDenotedBy(given) : given;
      substitution.replace(one, counterpart);
      other = counterpart;
      if (one.kind === "package" && counterpart.kind === "package") pairRegions(one, counterpart);
    }
    if (Array.isArray(one)) return one.forEach((each, index) => pair(each, (other as unknown[])[index]));
    for (const key in one) {
      const value = (one as Record<string, unknown>)[key];
      if (typeof value !== "object") continue;
      if (!NOT_PAIRED.has(key) || (key === "generic" && !("actuals" in one)))
        pair(value, (other as Record<string, unknown>)[key]);
    }
  };
  pair(formal, actual);
}

/** With no actual to go by, the types that a formal package declares or takes are unknown. */
export function replaceTypesByUnknown(formal: model.Package, unknown: model.Subtype, substitution: Substitution): void {
  const { formal: formals, visible } = partsOf(formal);
  for (const entity of [formals, visible].flatMap((part) => [...(part?.names.values() ?? [])].flat())) {
    if (entity.kind === "subtype" && entity === entity.type.firstSubtype)
      replaceType(entity.type, unknown, substitution);
    else if (entity.kind === "package" && !entity.renames) replaceTypesByUnknown(entity, unknown, substitution);
  }
}
