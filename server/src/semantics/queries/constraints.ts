/** The constraints of subtypes, and which of them are static (RM 3.2, 4.9). */
import type { Constraint, Expression, Range, Rational, StaticValue, Subtype, Type } from "../model";
import { isAnonymousAccess, isClassWide, isScalar, isUnknown, shapeOf, specificOf } from "./classes";
import { discriminantsOf } from "./composition";

export interface Bounds<Value = bigint | Rational> {
  readonly low: Value;
  readonly high: Value;
}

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

function scaled(count: bigint, small: Rational): Rational {
  const numerator = count * small.numerator;
  let [divisor, rest] = [numerator < 0n ? -numerator : numerator, small.denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return { numerator: numerator / divisor, denominator: small.denominator / divisor };
}

/** Mantissa bits and largest exponent of the three machine formats. */
function floatLast(digits: number): bigint {
  const [mantissa, exponent] = digits <= 6 ? [24n, 128n] : digits <= 15 ? [53n, 1024n] : [64n, 16384n];
  return ((1n << mantissa) - 1n) << (exponent - mantissa);
}

/** RM 3.5(6). A formal or universal type has none that is known. */
export function baseRangeOf(type: Type): Bounds | undefined {
  const shape = shapeOf(type);
  switch (shape.kind) {
    case "enumeration":
      return { low: 0n, high: BigInt(shape.literals.length - 1) };
    case "character":
      return { low: 0n, high: BigInt(shape.last) };
    case "signed":
      return { low: shape.first, high: shape.last };
    case "modular":
      return { low: 0n, high: shape.modulus - 1n };
    case "fixed":
      return { low: scaled(shape.first, shape.small), high: scaled(shape.last, shape.small) };
    case "float": {
      const last = floatLast(shape.digits);
      return { low: { numerator: -last, denominator: 1n }, high: { numerator: last, denominator: 1n } };
    }
    default:
      return undefined;
  }
}

/** A generic formal type, or one derived from it: none of its subtypes is static (RM 4.9(26)). */
export function descendsFromFormal(type: Type): boolean {
  for (let each: Type | undefined = specificOf(type); each; each = each.parent?.type) if (each.formal) return true;
  return false;
}

/** The bounds of a static scalar subtype (RM 4.9(26)). Predicates are not looked at. */
export function staticRangeOf(subtype: Subtype): Bounds | undefined {
  if (descendsFromFormal(subtype.type)) return undefined;
  let bounds: Bounds | undefined;
  for (let each: Subtype | undefined = subtype; each; each = each.mark) {
    const range = each.constraint && "range" in each.constraint ? each.constraint.range : undefined;
    if (!range) continue;
    const own = staticBoundsOf(range);
    if (!own || (bounds && !isCompatible(bounds, own))) return undefined;
    bounds ??= own;
  }
  return bounds ?? baseRangeOf(subtype.type);
}

function difference(left: bigint | Rational, right: bigint | Rational): bigint {
  if (typeof left === "bigint")
    return typeof right === "bigint" ? left - right : left * right.denominator - right.numerator;
  if (typeof right === "bigint") return left.numerator - right * left.denominator;
  return left.numerator * right.denominator - right.numerator * left.denominator;
}

/** RM 3.5(8). Real bounds are rounded at run time, so only discrete ones are held to it here. */
function isCompatible(inner: Bounds, outer: Bounds): boolean {
  if (typeof inner.low !== "bigint" || difference(inner.low, inner.high) > 0n) return true;
  return difference(inner.low, outer.low) >= 0n && difference(inner.high, outer.high) <= 0n;
}

/** The bounds of a static range (RM 4.9(25)). */
export function staticBoundsOf(range: Range): Bounds | undefined {
  switch (range.kind) {
    case "bounds": {
      const [low, high] = [range.low.value, range.high.value];
      if (low === undefined || high === undefined || typeof low === "string" || typeof high === "string")
        return undefined;
      return { low, high };
    }
    case "subtype":
      return staticRangeOf(range.subtype);
    case "arrayRange": {
      const { prefix } = range;
      const array = prefix.kind === "subtype" ? prefix.subtype : staticallyDenotedSubtype(prefix.expression);
      return array && staticIndexBoundsOf(array)?.[range.dimension - 1];
    }
  }
}

function staticallyDenotedSubtype(name: Expression): Subtype | undefined {
  if (name.kind !== "object") return undefined;
  return name.object.renames ? staticallyDenotedSubtype(name.object.renames) : name.object.subtype;
}

function asDiscrete(bounds: Bounds | undefined): Bounds<bigint> | undefined {
  if (typeof bounds?.low !== "bigint" || typeof bounds.high !== "bigint") return undefined;
  return { low: bounds.low, high: bounds.high };
}

export function staticDiscreteRangeOf(subtype: Subtype): Bounds<bigint> | undefined {
  return asDiscrete(staticRangeOf(subtype));
}

export function staticDiscreteBoundsOf(range: Range): Bounds<bigint> | undefined {
  return asDiscrete(staticBoundsOf(range));
}

/** The bounds of each dimension of a statically constrained array subtype (RM 4.9(32)). */
export function staticIndexBoundsOf(subtype: Subtype): Bounds<bigint>[] | undefined {
  const constraint = constraintOf(subtype);
  if (constraint?.kind !== "index") return undefined;
  const all = constraint.ranges.map(staticDiscreteBoundsOf);
  return all.every((bounds) => bounds !== undefined) ? all : undefined;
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

/** A static scalar or string subtype (RM 4.9(26)). */
export function isStaticSubtype(subtype: Subtype): boolean {
  if (predicatedSubtypesOf(subtype).some((each) => each.aspects.has("dynamic_predicate"))) return false;
  const shape = shapeOf(subtype.type);
  if (shape.kind !== "array") return staticRangeOf(subtype) !== undefined;
  if (shape.indexes.length !== 1 || descendsFromFormal(subtype.type)) return false;
  if (!staticRangeOf(shape.indexes[0]) || !staticRangeOf(shape.component)) return false;
  return !constraintOf(subtype) || staticIndexBoundsOf(subtype) !== undefined;
}

export function sameStaticValue(left: StaticValue | undefined, right: StaticValue | undefined): boolean {
  if (left === undefined || right === undefined) return false;
  if (typeof left === "string" || typeof right === "string") return left === right;
  return difference(left, right) === 0n;
}

function sameBounds(left: Bounds | undefined, right: Bounds | undefined): boolean {
  return sameStaticValue(left?.low, right?.low) && sameStaticValue(left?.high, right?.high);
}

/** RM 4.9.1(3). */
export function rangesStaticallyMatch(left: Range, right: Range): boolean {
  if (left === right || sameBounds(staticBoundsOf(left), staticBoundsOf(right))) return true;
  const named = (range: Range): Range => (range.kind === "subtype" && rangeOf(range.subtype)) || range;
  if (named(left) !== left || named(right) !== right) return rangesStaticallyMatch(named(left), named(right));
  return left.kind === "subtype" && right.kind === "subtype" && left.type === right.type;
}

/** RM 4.9.1(1). */
export function constraintsStaticallyMatch(left: Subtype, right: Subtype): boolean {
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
