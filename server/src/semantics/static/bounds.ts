/** The bounds of static ranges and subtypes (RM 4.9(25-32)). */
import type { AttributePrefix, Expression, Range, Rational, Subtype, Type } from "../model";
import { constraintOf, descendsFromFormal, shapeOf } from "../queries";
import { floatFormat, largestFloat, machineValue } from "./machine";
import * as rational from "./rational";

export type Scalar = bigint | Rational;

export interface Bounds<Value extends Scalar = Scalar> {
  readonly low: Value;
  readonly high: Value;
}

export function within(value: Scalar, { low, high }: Bounds): boolean {
  return rational.compare(low, value) <= 0 && rational.compare(value, high) <= 0;
}

/** The same bounds when they are of a discrete type. */
export function discrete(bounds: Bounds | undefined): Bounds<bigint> | undefined {
  return typeof bounds?.low === "bigint" && typeof bounds.high === "bigint" ? (bounds as Bounds<bigint>) : undefined;
}

export function lengthOf({ low, high }: Bounds<bigint>): bigint {
  return high < low ? 0n : high - low + 1n;
}

/** RM 3.5(6), by the type's shape alone. */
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
      return { low: rational.times(shape.first, shape.small), high: rational.times(shape.last, shape.small) };
    case "float":
      return symmetric(largestFloat(floatFormat(shape.digits)));
    default:
      return undefined;
  }
}

/** The base range; undefined for a universal, formal or composite type. */
export function baseBounds(type: Type): Bounds | undefined {
  return descendsFromFormal(type) ? undefined : baseRangeOf(type);
}

function symmetric(high: Rational): Bounds {
  return { low: rational.negate(high), high };
}

export function hasDynamicPredicate(subtype: Subtype): boolean {
  for (let each: Subtype | undefined = subtype; each; each = each.mark) {
    if (each.aspects.has("dynamic_predicate")) return true;
  }
  return false;
}

/** A static scalar subtype. Its predicates, if any, are static. */
export function isStaticSubtype(subtype: Subtype): boolean {
  return staticBounds(subtype) !== undefined && !hasDynamicPredicate(subtype);
}

/** The range of a scalar subtype when all its constraints are static and compatible. Predicates are ignored. */
export function staticBounds(subtype: Subtype): Bounds | undefined {
  // RM 4.9(26): not even if it derives from a static subtype.
  return descendsFromFormal(subtype.type) ? undefined : constrainedBounds(subtype);
}

function constrainedBounds(subtype: Subtype): Bounds | undefined {
  const outer = subtype.mark ? constrainedBounds(subtype.mark) : baseRangeOf(subtype.type);
  const constraint = subtype.constraint;
  if (!outer || !constraint) return outer;
  if (constraint.kind === "index" || constraint.kind === "discriminant") return undefined;
  const shape = shapeOf(subtype.type);
  if (!constraint.range) {
    const digits = constraint.kind === "digits" ? constraint.accuracy.value : undefined;
    if (shape.kind !== "fixed" || typeof digits !== "bigint" || digits < 0n || digits > BigInt(shape.digits ?? 0))
      return outer;
    return symmetric(rational.times(10n ** digits - 1n, shape.delta));
  }
  const written = staticRange(constraint.range);
  if (!written) return undefined;
  let [low, high] = [machineValue(written.low, subtype.type), machineValue(written.high, subtype.type)];
  if (shape.kind === "fixed" && !subtype.mark) {
    // RM 3.5.9(13): the declared bounds themselves may lie just outside the base range.
    if (rational.compare(low, outer.low) < 0) low = outer.low;
    if (rational.compare(high, outer.high) > 0) high = outer.high;
  }
  const compatible = !subtype.mark || rational.compare(low, high) > 0 || (within(low, outer) && within(high, outer));
  return compatible ? { low, high } : undefined;
}

export function staticRange(range: Range): Bounds | undefined {
  if (range.kind === "subtype") return staticBounds(range.subtype);
  if (range.kind === "arrayRange") return staticIndexBounds(range.prefix, range.dimension);
  const [low, high] = [range.low.value, range.high.value];
  if (low === undefined || high === undefined || typeof low === "string" || typeof high === "string") return undefined;
  return { low: machineValue(low, range.low.type), high: machineValue(high, range.high.type) };
}

/** The bounds of a statically constrained array subtype. Dimensions count from 1. */
function staticArrayBounds(subtype: Subtype, dimension: number): Bounds<bigint> | undefined {
  const constraint = constraintOf(subtype);
  if (constraint?.kind !== "index" || shapeOf(subtype.type).kind !== "array") return undefined;
  const all = constraint.ranges.map(staticRange);
  return all.includes(undefined) ? undefined : discrete(all[dimension - 1]);
}

export function staticLength(subtype: Subtype, dimension: number): bigint | undefined {
  const bounds = staticArrayBounds(subtype, dimension);
  return bounds && lengthOf(bounds);
}

/** RM 4.9(8): the prefix must statically name the array, so that not evaluating it loses nothing. */
export function staticIndexBounds(prefix: AttributePrefix, dimension: number): Bounds<bigint> | undefined {
  if (prefix.kind === "subtype") return staticArrayBounds(prefix.subtype, dimension);
  if (prefix.kind !== "value") return undefined;
  const name = prefix.expression;
  if (name.kind === "component" && isStaticName(name)) return staticArrayBounds(name.component.subtype, dimension);
  if (name.kind !== "object") return undefined;
  const { role, mode, renames } = name.object;
  if (role === "formal" && mode === "in out") return undefined;
  if (renames) return staticIndexBounds({ kind: "value", expression: renames }, dimension);
  return staticArrayBounds(name.object.subtype, dimension) ?? staticStringBounds(name);
}

function isStaticName(name: Expression): boolean {
  if (name.kind !== "component") return name.kind === "object";
  return name.prefix.type.discriminants.length === 0 && isStaticName(name.prefix);
}

function staticStringBounds(string: Expression): Bounds<bigint> | undefined {
  if (typeof string.value !== "string") return undefined;
  const low = firstIndexOf(string);
  return low === undefined ? undefined : { low, high: low + BigInt([...string.value].length) - 1n };
}

/** RM 4.2(10), 4.5.3(5-8). */
function firstIndexOf(string: Expression): bigint | undefined {
  let first: Expression = string;
  while (first.kind === "operator" && first.operands[0].type === first.type) {
    first = first.operands[first.operands[0].value === "" ? 1 : 0];
  }
  if (first.kind === "object") {
    const given = first.object.initial ?? first.object.renames;
    return staticArrayBounds(first.object.subtype, 1)?.low ?? (given && firstIndexOf(given));
  }
  if (first.kind === "qualified" || first.kind === "conversion") {
    return staticArrayBounds(first.subtype, 1)?.low ?? firstIndexOf(first.operand);
  }
  const shape = shapeOf(string.type);
  return shape.kind === "array" ? discrete(staticBounds(shape.indexes[0]))?.low : undefined;
}
