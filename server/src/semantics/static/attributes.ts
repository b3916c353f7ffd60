/** The attributes of scalar subtypes that have static values (RM 3.5, A.5.3, A.5.4), and those of Standard. */
import type { FixedShape, Rational, StaticValue, Subtype } from "../model";
import { aspectOf, shapeOf } from "../queries";
import { baseBounds, discrete, staticBounds, within, type Bounds, type Scalar } from "./bounds";
import { adjacentFloat, floatFormat, largestFloat, nearestFloat, type FloatFormat } from "./machine";
import { truth } from "./operators";
import * as rational from "./rational";
import { alignmentOf, objectSizeOf, sizeOf } from "./sizes";
import { valueSetOf } from "./value-sets";

/** GNAT's attributes of the package Standard. */
export const TARGET_ATTRIBUTES: ReadonlyMap<string, StaticValue> = new Map<string, StaticValue>([
  ["address_size", 64n],
  ["word_size", 64n],
  ["storage_unit", 8n],
  ["maximum_alignment", 16n],
  ["system_allocator_alignment", 16n],
  ["max_integer_size", 128n],
  ["wchar_t_size", 32n],
  ["default_bit_order", 1n],
  ["default_scalar_storage_order", 1n],
  ["fast_math", 0n],
  ["target_name", "x86_64-linux-gnu"],
]);

/**
 * `S'name (operands)`. One that does not depend on the bounds, such as Digits or Small, has its value even when the
 * subtype is not static.
 */
export function scalarAttribute(name: string, subtype: Subtype, operands: Scalar[] = []): Scalar | undefined {
  const shape = shapeOf(subtype.type);
  const [x, y] = operands;
  switch (name) {
    case "first":
      return staticBounds(subtype)?.low;
    case "last":
      return staticBounds(subtype)?.high;
    case "min":
    case "max":
      return rational.compare(x, y) < 0 === (name === "min") ? x : y;
    case "size":
    case "value_size":
      return whole(sizeOf(subtype));
    case "object_size":
    case "machine_size":
    case "stream_size":
      return whole(objectSizeOf(subtype));
    case "max_size_in_storage_elements":
      return whole((objectSizeOf(subtype) ?? 0) / 8);
    case "alignment":
    case "max_alignment_for_allocation":
      return whole(alignmentOf(subtype));
  }
  if (shape.kind === "float") {
    const format = floatFormat(shape.digits);
    if (operands.length > 0) return floatFunction(name, format, operands.map(rational.from));
    return floatAttribute(name, format, accuracyOf(subtype, "digits") ?? BigInt(declaredDigits(subtype, format)));
  }
  if (shape.kind === "fixed") return fixedAttribute(name, subtype, shape, x === undefined ? x : rational.from(x));
  return typeof x === "object" ? undefined : discreteAttribute(name, subtype, x);
}

function whole(value: number | undefined): bigint | undefined {
  return value === undefined ? undefined : BigInt(value);
}

function declaredDigits(subtype: Subtype, format: FloatFormat): number {
  const shape = shapeOf(subtype.type);
  let mark = subtype;
  while (mark.mark) mark = mark.mark;
  const isBase = mark === mark.type.baseSubtype && mark !== mark.type.firstSubtype;
  return isBase || shape.kind !== "float" ? format.digits : shape.digits;
}

/** What the nearest digits or delta constraint says. */
function accuracyOf(subtype: Subtype, kind: "digits" | "delta"): Scalar | undefined {
  for (let each: Subtype | undefined = subtype; each; each = each.mark) {
    const value = each.constraint?.kind === kind ? each.constraint.accuracy.value : undefined;
    if (value !== undefined && typeof value !== "string") return value;
  }
  return undefined;
}

function discreteAttribute(name: string, subtype: Subtype, operand: bigint | undefined): bigint | undefined {
  const shape = shapeOf(subtype.type);
  const base = discrete(baseBounds(subtype.type));
  if (!base) return undefined;
  if (operand === undefined) {
    const bounds = discrete(staticBounds(subtype));
    if (name === "modulus") return base.high + 1n;
    if (name === "first_valid") return valueSetOf(subtype)?.at(0)?.low;
    if (name === "last_valid") return valueSetOf(subtype)?.at(-1)?.high;
    if (name === "range_length") return bounds && (bounds.high < bounds.low ? 0n : bounds.high - bounds.low + 1n);
    return name.endsWith("width") && bounds ? whole(discreteWidth(subtype, bounds)) : undefined;
  }
  const wrapped = (value: bigint): bigint => ((value % (base.high + 1n)) + base.high + 1n) % (base.high + 1n);
  const checked = (value: bigint): bigint | undefined => (within(value, base) ? value : undefined);
  switch (name) {
    case "pos":
      return operand;
    case "val":
      return checked(operand);
    case "succ":
    case "pred": {
      const next = operand + (name === "succ" ? 1n : -1n);
      return shape.kind === "modular" ? wrapped(next) : shape.kind === "signed" ? next : checked(next);
    }
    case "mod":
      return wrapped(operand);
    case "enum_rep":
      return enumerationCodes(subtype)?.[Number(operand)] ?? operand;
    case "enum_val":
      return checked(whole(enumerationCodes(subtype)?.indexOf(operand)) ?? operand);
    default:
      return undefined;
  }
}

/** The codes of an enumeration representation clause, by position (RM 13.4). */
export function enumerationCodes({ type }: Subtype): bigint[] | undefined {
  const aggregate = aspectOf(type, "enum_rep")?.value;
  if (aggregate?.kind !== "array") return undefined;
  const codes = [...aggregate.positional, ...aggregate.named.map(({ value }) => value)].map((code) => code?.value);
  return codes.every((code) => typeof code === "bigint") ? codes.toSorted(rational.compare) : undefined;
}

/** The lengths of the images of the control characters from NUL to US, and from DEL to APC. */
const LOW_CONTROL_WIDTHS = "33333333222222223333333332332222";
const HIGH_CONTROL_WIDTHS = [3, 12, 12, 3, 3, 12, ...Array<number>(8).fill(3), 2, ...Array<number>(6).fill(3), 3, 2];

function characterWidth(position: number): number {
  if (position < 32) return Number(LOW_CONTROL_WIDTHS[position]);
  if (position === 153 || position > 255) return 12;
  if (position === 173) return "SOFT_HYPHEN".length;
  if (position === 156 || position === 158) return 2;
  return HIGH_CONTROL_WIDTHS[position - 127] ?? 3;
}

/** S'Width for the given bounds. */
function discreteWidth(subtype: Subtype, { low, high }: Bounds<bigint>): number {
  if (low > high) return 0;
  const shape = shapeOf(subtype.type);
  if (shape.kind === "enumeration") {
    const literals = shape.literals.slice(Number(low), Number(high) + 1);
    return literals.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  }
  if (shape.kind !== "character") return 1 + Math.max(...[low, high].map((end) => `${end < 0n ? -end : end}`.length));
  const count = Math.min(Number(high - low), 256) + 1;
  return Math.max(...Array.from({ length: count }, (_, offset) => characterWidth(Number(low) + offset)));
}

function floatAttribute(name: string, format: FloatFormat, digits: Scalar): Scalar | undefined {
  const count = Number(rational.truncate(rational.from(digits)));
  const mantissa83 = Math.ceil(count * Math.log2(10)) + 1;
  const twoTo = (exponent: number): Rational => rational.scale(rational.ONE, exponent);
  switch (name) {
    case "digits":
      return digits;
    case "machine_radix":
      return 2n;
    case "machine_mantissa":
    case "model_mantissa":
      return BigInt(format.mantissa);
    case "machine_emin":
    case "model_emin":
      return BigInt(format.emin);
    case "machine_emax":
    case "safe_emax":
      return BigInt(format.emax);
    case "denorm":
    case "machine_rounds":
    case "signed_zeros":
    case "machine_overflows":
      return truth(name !== "machine_overflows");
    case "model_epsilon":
      return twoTo(1 - format.mantissa);
    case "model_small":
    case "safe_small":
      return twoTo(format.emin - 1);
    case "safe_first":
      return rational.negate(largestFloat(format));
    case "safe_last":
    case "safe_large":
      return largestFloat(format);
    case "mantissa":
      return BigInt(mantissa83);
    case "emax":
      return BigInt(4 * mantissa83);
    case "epsilon":
      return twoTo(1 - mantissa83);
    case "small":
      return twoTo(-4 * mantissa83 - 1);
    case "large":
      return rational.subtract(twoTo(4 * mantissa83), twoTo(3 * mantissa83));
    default:
      return name.endsWith("width")
        ? BigInt(count + 4 + `${Math.floor(format.emax * Math.log10(2))}`.length)
        : undefined;
  }
}

const ROUNDINGS: Partial<Record<string, (value: Rational) => bigint>> = {
  floor: rational.floor,
  ceiling: rational.ceiling,
  truncation: rational.truncate,
  rounding: rational.round,
  machine_rounding: rational.round,
  unbiased_rounding: rational.roundToEven,
};

function floatFunction(name: string, format: FloatFormat, [x, y]: Rational[]): Scalar | undefined {
  const rounding = ROUNDINGS[name];
  if (rounding) return rational.of(rounding(x));
  const exponent = rational.exponentOf(x);
  const amount = y && Math.abs(Number(y.numerator)) <= 4 * format.emax ? Number(y.numerator) : undefined;
  switch (name) {
    case "succ":
    case "pred":
      return adjacentFloat(x, name === "succ" ? 1 : -1, format);
    case "adjacent":
      return rational.compare(x, y) === 0 ? x : adjacentFloat(x, rational.compare(x, y) < 0 ? 1 : -1, format);
    case "machine":
    case "model":
      return nearestFloat(x, format);
    case "exponent":
      return BigInt(exponent);
    case "fraction":
      return rational.scale(x, -exponent);
    case "compose":
      return amount === undefined ? undefined : rational.scale(x, amount - exponent);
    case "scaling":
      return amount === undefined ? undefined : rational.scale(x, amount);
    case "leading_part":
      if (amount === undefined || amount <= 0) return undefined;
      return rational.scale(rational.of(rational.truncate(rational.scale(x, amount - exponent))), exponent - amount);
    case "copy_sign":
      return y.numerator < 0n ? rational.negate(rational.abs(x)) : rational.abs(x);
    case "remainder":
      if (y.numerator === 0n) return undefined;
      return rational.subtract(x, rational.multiply(y, rational.of(rational.roundToEven(rational.divide(x, y)))));
    default:
      return undefined;
  }
}

/** The least N for which 10**N times `delta` is one or more; it may be negative. */
function scaleOf(delta: Rational): number {
  let scale = `${delta.denominator}`.length - `${delta.numerator}`.length - 1;
  while (rational.compare(rational.multiply(delta, rational.power(rational.of(10n), BigInt(scale))), 1n) < 0) scale++;
  return scale;
}

function fixedAttribute(name: string, subtype: Subtype, shape: FixedShape, x?: Rational): Scalar | undefined {
  const delta = rational.from(accuracyOf(subtype, "delta") ?? shape.delta);
  const aft = Math.max(1, scaleOf(delta));
  const bounds = staticBounds(subtype);
  const ends = bounds && [bounds.low, bounds.high].map((end) => rational.abs(rational.from(end)));
  const largest = ends?.toSorted(rational.compare)[1];
  const fore = largest && `${rational.truncate(largest)}`.length + 1;
  const mantissa = largest && rational.bitLength(rational.ceiling(rational.divide(largest, shape.small)) - 1n);
  switch (name) {
    case "small":
    case "safe_small":
      return shape.small;
    case "small_numerator":
      return shape.small.numerator;
    case "small_denominator":
      return shape.small.denominator;
    case "delta":
      return delta;
    case "digits":
      return accuracyOf(subtype, "digits") ?? whole(shape.digits);
    case "scale":
      return BigInt(scaleOf(delta));
    case "aft":
      return BigInt(aft);
    case "fore":
      return whole(fore);
    case "mantissa":
      return whole(mantissa);
    case "large":
    case "safe_large":
      return largest;
    case "machine_radix":
      return 2n;
    case "machine_rounds":
    case "machine_overflows":
      return truth(name === "machine_overflows");
    case "succ":
      return x && rational.add(x, shape.small);
    case "pred":
      return x && rational.subtract(x, shape.small);
    case "round":
      return x && rational.multiply(rational.of(rational.round(rational.divide(x, shape.small))), shape.small);
    default:
      if (!name.endsWith("width") || !bounds || fore === undefined) return undefined;
      return rational.compare(bounds.low, bounds.high) > 0 ? 0n : BigInt(fore + 1 + aft);
  }
}
