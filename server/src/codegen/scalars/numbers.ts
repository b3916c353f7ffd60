// How scalar types are held, their literals, and what is known of a value's range before the run.
import { nearestNumber } from "../../../../runtime/src/values/reals";
import type { Expression, ExpressionOf, ObjectEntity, Rational, Subtype, Type } from "../../semantics/model";
import { baseRangeOf, type Bounds, isDiscrete, shapeOf, staticRangeOf } from "../../semantics/queries";
import { type Code, whole } from "../core/text";
import { nominalSubtypeOf } from "../subtypes/nominal";

/** Of the positions of a discrete type, or the smalls of a fixed point type. */
export type Interval = Bounds<bigint>;

export const INT32: Interval = { low: -(2n ** 31n), high: 2n ** 31n - 1n };
export const SAFE: Interval = { low: 1n - 2n ** 53n, high: 2n ** 53n - 1n };
const NARROW: Interval = { low: INT32.low, high: 2n ** 32n - 1n };
const ANY_INTEGER: Interval = { low: -(2n ** 200n), high: 2n ** 200n };

export function isInside(inner: Interval | undefined, outer: Interval | undefined): boolean {
  return inner !== undefined && outer !== undefined && inner.low >= outer.low && inner.high <= outer.high;
}

/** Whether values are JavaScript floating point numbers; a universal real is. */
export function isFloating(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "float" || (shape.kind === "universal" && (shape.of === "real" || shape.of === "fixed"));
}

export function isSingle(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "float" && shape.digits <= 6;
}

export function roundedTo(type: Type, code: Code): Code {
  return isSingle(type) ? `Math.fround(${code})` : code;
}

export function smallOf(type: Type): Rational {
  const shape = shapeOf(type);
  return shape.kind === "fixed" ? shape.small : { numerator: 1n, denominator: 1n };
}

export function isDecimal(type: Type): boolean {
  const shape = shapeOf(type);
  return shape.kind === "fixed" && shape.digits !== undefined;
}

/** The base range of a type that is not floating. */
export function baseInterval(type: Type): Interval {
  const shape = shapeOf(type);
  if (shape.kind === "fixed") return { low: shape.first, high: shape.last };
  return (isDiscrete(type) && (baseRangeOf(type) as Interval | undefined)) || ANY_INTEGER;
}

/** Whether every value is a JavaScript number. */
export function isNarrow(type: Type): boolean {
  return isFloating(type) || isInside(baseInterval(type), NARROW);
}

export function asRational(value: bigint | Rational): Rational {
  return typeof value === "bigint" ? { numerator: value, denominator: 1n } : value;
}

/** What holds a static value of a type that is not floating. A value between two smalls is truncated, as by GNAT. */
export function countOf(value: bigint | Rational, type: Type): bigint {
  if (typeof value === "bigint" && shapeOf(type).kind !== "fixed") return value;
  const [{ numerator, denominator }, small] = [asRational(value), smallOf(type)];
  return (numerator * small.denominator) / (denominator * small.numerator);
}

export function scalarLiteral(value: bigint | Rational, type: Type): Code {
  if (!isFloating(type)) return whole(countOf(value, type));
  const { numerator, denominator } = asRational(value);
  const nearest = Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, nearestNumber(numerator, denominator)));
  const number = isSingle(type) ? Math.fround(nearest) : nearest;
  return number < 0 ? `(${number})` : `${number}`;
}

export function clamped({ low, high }: Interval, limits: Interval): Interval {
  return { low: low < limits.low ? limits.low : low, high: high > limits.high ? limits.high : high };
}

/** The range of a static subtype that is not floating. */
export function staticInterval(subtype: Subtype): Interval | undefined {
  const bounds = isFloating(subtype.type) ? undefined : staticRangeOf(subtype);
  if (!bounds) return undefined;
  const counts = { low: countOf(bounds.low, subtype.type), high: countOf(bounds.high, subtype.type) };
  return counts.low > counts.high ? counts : clamped(counts, baseInterval(subtype.type));
}

const knownIntervals = new WeakMap<Expression, Interval>();

/** An interval that holds the value of an expression that is not floating. */
export function intervalOf(expression: Expression): Interval {
  let interval = knownIntervals.get(expression);
  if (!interval) knownIntervals.set(expression, (interval = findInterval(expression)));
  return interval;
}

/** For a name whose place in the program says more of its value than its subtype does. */
export function narrowInterval(name: Expression, limits: Interval): void {
  knownIntervals.set(name, clamped(intervalOf(name), limits));
}

/** A loop parameter lies between the least that its low bound and the most that its high bound can be. */
function loopInterval({ role, subtype: { constraint } }: ObjectEntity): Interval | undefined {
  const range = role === "loop" && constraint?.kind === "range" ? constraint.range : undefined;
  return range?.kind === "bounds" ? { low: intervalOf(range.low).low, high: intervalOf(range.high).high } : undefined;
}

function findInterval(expression: Expression): Interval {
  const { value, type } = expression;
  const base = baseInterval(type);
  if (isFloating(type)) return base;
  if (value !== undefined && typeof value !== "string")
    return { low: countOf(value, type), high: countOf(value, type) };
  if (expression.kind === "operator" && isDiscrete(type) && shapeOf(type).kind !== "modular") {
    return clamped(exactInterval(expression) ?? base, base);
  }
  if (expression.kind === "attribute") {
    if (expression.name === "pos") return intervalOf(expression.arguments[0]);
    const counts = expression.name === "count" || (expression.name === "length" && expression.prefix.kind === "value");
    return counts ? { low: 0n, high: 2n ** 40n } : base;
  }
  if (expression.kind === "if" && expression.otherwise) {
    const results = [...expression.branches.map(({ result }) => result), expression.otherwise].map(intervalOf);
    return clamped(spanning(...results.flatMap(({ low, high }) => [low, high])), base);
  }
  const counted = expression.kind === "object" && isDiscrete(type) ? loopInterval(expression.object) : undefined;
  if (counted) return clamped(counted, base);
  const subtype = nominalSubtypeOf(expression);
  const nominal = (subtype && staticInterval(subtype)) ?? base;
  const narrows = expression.kind === "conversion" && isDiscrete(type) && isDiscrete(expression.operand.type);
  return narrows ? clamped(intervalOf(expression.operand), nominal) : nominal;
}

function spanning(...values: bigint[]): Interval {
  return { low: values.reduce((a, b) => (a < b ? a : b)), high: values.reduce((a, b) => (a > b ? a : b)) };
}

/** Where the mathematical result of an integer operator lies, before any overflow check. */
export function exactInterval({ operator, operands }: ExpressionOf<"operator">): Interval | undefined {
  if (!["+", "-", "*", "/", "mod", "rem", "abs"].includes(operator)) return undefined;
  const [a, b] = operands.map(intervalOf);
  if (b === undefined) {
    if (operator === "abs") return { low: 0n, high: spanning(-a.low, a.high).high };
    return operator === "-" ? spanning(-a.low, -a.high) : a;
  }
  switch (operator) {
    case "+":
      return { low: a.low + b.low, high: a.high + b.high };
    case "-":
      return { low: a.low - b.high, high: a.high - b.low };
    case "*":
      return spanning(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
    case "mod":
      return { low: b.low < 0n ? b.low + 1n : 0n, high: b.high > 0n ? b.high - 1n : 0n };
    case "rem":
      return spanning(0n, a.low, a.high);
    default:
      return b.low >= 0n ? spanning(0n, a.low, a.high) : spanning(a.low, a.high, -a.low, -a.high);
  }
}

/** Such a value may go through `| 0`, which tells the engine to keep it in a register. */
export function isInt32(type: Type): boolean {
  return isInside(baseInterval(type), INT32);
}
