/** Whether two subtypes statically match (RM 4.9.1). */
import type { Range, StaticValue, Subtype, Type } from "../model";
import { staticRange, type Bounds } from "../static/bounds";
import { compare } from "../static/rational";
import { isAnonymousAccess, isUnknown, shapeOf } from "./classes";
import { constraintOf, predicatedSubtypesOf, rangeOf } from "./constraints";

export function sameStaticValue(left: StaticValue | undefined, right: StaticValue | undefined): boolean {
  if (left === undefined || right === undefined) return false;
  if (typeof left === "string" || typeof right === "string") return left === right;
  return compare(left, right) === 0;
}

function sameBounds(left: Bounds | undefined, right: Bounds | undefined): boolean {
  return sameStaticValue(left?.low, right?.low) && sameStaticValue(left?.high, right?.high);
}

/** RM 4.9.1(3). */
function rangesStaticallyMatch(left: Range, right: Range): boolean {
  if (left === right || sameBounds(staticRange(left), staticRange(right))) return true;
  const named = (range: Range): Range => (range.kind === "subtype" && rangeOf(range.subtype)) || range;
  if (named(left) !== left || named(right) !== right) return rangesStaticallyMatch(named(left), named(right));
  return left.kind === "subtype" && right.kind === "subtype" && left.type === right.type;
}

/** RM 4.9.1(1). */
function constraintsStaticallyMatch(left: Subtype, right: Subtype): boolean {
  const [one, other] = [constraintOf(left), constraintOf(right)];
  if (one === other) return true;
  if (!one || !other) return false;
  if (one.kind === "index" && other.kind === "index") {
    return one.ranges.every((range, i) => other.ranges[i] && rangesStaticallyMatch(range, other.ranges[i]));
  }
  if (one.kind === "discriminant" && other.kind === "discriminant") {
    return one.values.every((value, i) => sameStaticValue(value.value, other.values[i]?.value));
  }
  const [range, otherRange] = [rangeOf(left), rangeOf(right)];
  return range && otherRange ? rangesStaticallyMatch(range, otherRange) : range === otherRange;
}

/** RM 4.9.1(2). An unknown subtype matches any. Anonymous access types match by what they designate. */
export function staticallyMatch(left: Subtype, right: Subtype): boolean {
  if (left === right || isUnknown(left.type) || isUnknown(right.type)) return true;
  if (left.excludesNull !== right.excludesNull) return false;
  if (isAnonymousAccess(left.type) && isAnonymousAccess(right.type)) return designationsMatch(left.type, right.type);
  if (left.type !== right.type || !constraintsStaticallyMatch(left, right)) return false;
  const [predicates, others] = [predicatedSubtypesOf(left), predicatedSubtypesOf(right)];
  return predicates.length === others.length && predicates.every((each, i) => each === others[i]);
}

/** Whether two access types designate statically matching subtypes, or profiles whose subtypes all match. */
export function designationsMatch(left: Type, right: Type): boolean {
  const [one, other] = [shapeOf(left), shapeOf(right)];
  if (one.kind === "access" && other.kind === "access") {
    return (
      (one.form === "constant") === (other.form === "constant") && staticallyMatch(one.designated, other.designated)
    );
  }
  if (one.kind !== "accessSubprogram" || other.kind !== "accessSubprogram") return false;
  const [a, b] = [one.profile, other.profile];
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every(
      (p, i) => p.mode === b.parameters[i].mode && staticallyMatch(p.subtype, b.parameters[i].subtype),
    ) &&
    (a.result && b.result ? staticallyMatch(a.result, b.result) : a.result === b.result)
  );
}
