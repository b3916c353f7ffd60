/** The constraints of subtypes (RM 3.2). */
import type { Constraint, Range, Subtype, Type } from "../model";
import { isClassWide, isScalar, shapeOf, specificOf } from "./classes";
import { discriminantsOf } from "./composition";

/** The subtype, or the nearest of its marks, on which the constraint in force was written. */
export function constrainingSubtypeOf(subtype: Subtype): Subtype | undefined {
  let each: Subtype | undefined = subtype;
  while (each && !each.constraint) each = each.mark;
  return each;
}

export function constraintOf(subtype: Subtype): Constraint | undefined {
  return constrainingSubtypeOf(subtype)?.constraint;
}

/** The lower bounds to which the values of an unconstrained array subtype slide. */
export function fixedLowerBoundsOf(subtype: Subtype): Subtype["lowerBounds"] {
  let each: Subtype | undefined = subtype;
  while (each && !each.constraint && !each.lowerBounds) each = each.mark;
  return each?.lowerBounds;
}

/** The range constraint in force on a scalar subtype. With none, it has the base range. */
export function rangeOf(subtype: Subtype): Range | undefined {
  for (let each: Subtype | undefined = subtype; each; each = each.mark) {
    if (each.constraint && "range" in each.constraint && each.constraint.range) return each.constraint.range;
  }
  return undefined;
}

/** RM 3.2(9), of the full view. */
export function isConstrained(subtype: Subtype): boolean {
  if (isScalar(subtype.type)) return rangeOf(subtype) !== undefined;
  if (constraintOf(subtype)) return true;
  const shape = shapeOf(subtype.type);
  if (shape.kind === "access") return shape.designated.type === subtype.type || !allowsConstraint(shape.designated);
  return !allowsConstraint(subtype) && !hasUnknownDiscriminants(subtype.type);
}

function allowsConstraint(subtype: Subtype): boolean {
  if (constraintOf(subtype)) return false;
  return shapeOf(subtype.type).kind === "array" || discriminantsOf(subtype.type).length > 0;
}

/** A class-wide type, or a type declared with `(<>)` whose full view has not been seen. */
function hasUnknownDiscriminants(type: Type): boolean {
  if (isClassWide(type)) return true;
  if (type.shape.kind === "derived" && type.parent && type.discriminants.length === 0) {
    return hasUnknownDiscriminants(type.parent.type);
  }
  return type.shape.kind === "private" && type.partialView?.unknownDiscriminants === true;
}

/** RM 3.3(23), of the full view: an object can be declared with no initial value. */
export function isDefinite(subtype: Subtype): boolean {
  if (isClassWide(subtype.type)) return false;
  if (constraintOf(subtype)) return true;
  if (shapeOf(subtype.type).kind === "array" || hasUnknownDiscriminants(subtype.type)) return false;
  return discriminantsOf(subtype.type).every((discriminant) => discriminant.initial !== undefined);
}

/** A generic formal type, or one derived from it: none of its subtypes is static (RM 4.9(26)). */
export function descendsFromFormal(type: Type): boolean {
  for (let each: Type | undefined = specificOf(type); each; each = each.parent?.type) if (each.formal) return true;
  return false;
}

/** The subtypes whose own predicates apply to `subtype`, ancestors first (RM 3.2.4(4)). */
export function predicatedSubtypesOf(subtype: Subtype): Subtype[] {
  const found: Subtype[] = [];
  let interfaces: Set<Type> | undefined;
  const visit = (each: Subtype): void => {
    const { type, aspects } = each;
    const inherited = each === type.firstSubtype ? type.parent : each.mark;
    if (inherited) visit(inherited);
    for (const progenitor of each === type.firstSubtype ? type.progenitors : []) {
      if ((interfaces ??= new Set()).has(progenitor)) continue;
      interfaces.add(progenitor);
      visit(progenitor.firstSubtype);
    }
    if (aspects.has("predicate") || aspects.has("static_predicate") || aspects.has("dynamic_predicate"))
      found.push(each);
  };
  visit(subtype);
  return found;
}
