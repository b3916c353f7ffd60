// The predefined operators of numeric types (RM 4.5.3-4.5.6), with the checks that their operands do not rule out.
import type { Expression, ExpressionOf, Rational, Type } from "../../semantics/model";
import { isFixed, shapeOf } from "../../semantics/queries";
import { rational } from "../../semantics/static";
import type { Context } from "../core/context";
import { type Code, whole } from "../core/text";
import { value } from "../expressions/expression";
import {
  asRational,
  baseInterval,
  exactInterval,
  INT32,
  type Interval,
  intervalOf,
  isFloating,
  isInside,
  isNarrow,
  roundedTo,
  SAFE,
  smallOf,
} from "./numbers";

type Operation = ExpressionOf<"operator">;

const WIDE_OPERATIONS: Record<string, string> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  mod: "modulo",
  rem: "remainder",
};

export function arithmetic(cx: Context, operation: Operation): Code {
  if (isScaling(operation)) return scaledTo(cx, operation, operation.type, false);
  const operands = operation.operands.map((operand) => value(cx, operand));
  if (operation.operator === "+" && operands.length === 1) return operands[0];
  if (isFloating(operation.type)) return floating(operation, operands);
  const shape = shapeOf(operation.type);
  if (shape.kind === "modular") return modular(cx, operation, operands, shape.modulus);
  return signed(cx, operation, operands);
}

function floating({ operator, type }: Operation, [left, right]: Code[]): Code {
  if (right === undefined) return operator === "abs" ? `Math.abs(${left})` : `(-${left})`;
  return roundedTo(type, operator === "**" ? `floatPower(${left}, ${right})` : `(${left} ${operator} ${right})`);
}

/** The overflow check on a result that lies in `exact`. */
export function inBase(cx: Context, code: Code, type: Type, exact: Interval | undefined, site = cx.site()): Code {
  const base = baseInterval(type);
  if (isInside(exact, base) || shapeOf(type).kind === "universal") return code;
  if (isInside(base, INT32) && isInside(INT32, base) && isInside(exact, { low: -(2n ** 64n), high: 2n ** 64n })) {
    return `int32(${code}, ${site})`;
  }
  return `${isInside(SAFE, base) ? "wideResult" : "inBaseRange"}(${code}, ${whole(base.low)}, ${whole(base.high)}, ${site})`;
}

function divisor(cx: Context, operation: Operation, code: Code): Code {
  const { low, high } = intervalOf(operation.operands[1]);
  return low > 0n || high < 0n ? code : `(${code} || divisionError(${cx.site(operation.at)}))`;
}

function signed(cx: Context, operation: Operation, operands: Code[]): Code {
  const { operator, type } = operation;
  const site = cx.site(operation.at);
  if (operator === "**") return inBase(cx, `power(${operands.join(", ")}, ${site})`, type, undefined, site);
  const exact = exactInterval(operation);
  const intervals = operation.operands.map(intervalOf);
  if (["/", "mod", "rem"].includes(operator)) operands[1] = divisor(cx, operation, operands[1]);
  const plain = intervals.every((each) => isInside(each, SAFE)) && (isNarrow(type) || isInside(exact, SAFE));
  const small = intervals.every((each) => isInside(each, INT32));
  const natural = intervals.every((each) => each.low >= 0n);
  const code = (plain && onNumbers(operation, operands, small, natural)) || onWholes(operation, operands);
  // A negative zero would make the engine hold the variable as a double.
  const normalized = plain && operator === "*" && isInside(exact, baseInterval(type)) && !natural;
  if (normalized) return isInside(exact, INT32) ? `(${code} | 0)` : `(${code} + 0)`;
  return plain || !isNarrow(type) ? inBase(cx, code, type, exact, site) : inBase(cx, code, type, undefined, site);
}

function onNumbers(operation: Operation, [left, right]: Code[], small: boolean, natural: boolean): Code | undefined {
  const { operator } = operation;
  if (right === undefined) return operator === "abs" ? `Math.abs(${left})` : `(0 - ${left})`;
  if (operator === "+" || operator === "-" || operator === "*") return `(${left} ${operator} ${right})`;
  if (!small) return natural && operator !== "/" ? `(${left} % ${right})` : undefined;
  if (operator === "mod" && !natural) return `modulo32(${left}, ${right})`;
  if (operator !== "/") return `(${left} % ${right} | 0)`;
  return isInside(exactInterval(operation), INT32) ? `(${left} / ${right} | 0)` : `Math.trunc(${left} / ${right})`;
}

function onWholes({ operator }: Operation, [left, right]: Code[]): Code {
  if (right === undefined) return `${operator === "abs" ? "absolute" : "negate"}(${left})`;
  return `${WIDE_OPERATIONS[operator]}(${left}, ${right})`;
}

const BIT_OPERATORS: Record<string, string> = { and: "&", or: "|", xor: "^" };

function modular(cx: Context, operation: Operation, [left, right]: Code[], modulus: bigint): Code {
  const { operator, type } = operation;
  const narrow = isNarrow(type);
  const binary = (modulus & (modulus - 1n)) === 0n;
  const last = whole(modulus - 1n);
  const wrapped = (code: Code): Code => {
    if (!narrow || !binary) return `modulo(${code}, ${whole(modulus)})`;
    return modulus === 2n ** 32n ? `(${code} >>> 0)` : `(${code} & ${last})`;
  };
  if (operator === "abs") return left;
  if (operator === "not") return narrow ? `(${last} - ${left})` : `subtract(${last}, ${left})`;
  if (operator === "**") return `modularPower(${left}, ${right}, ${whole(modulus)}, ${cx.site(operation.at)})`;
  if (operator in BIT_OPERATORS) {
    const code = narrow
      ? `((${left} ${BIT_OPERATORS[operator]} ${right}) >>> 0)`
      : `bitwise("${operator}", ${left}, ${right})`;
    return binary ? code : wrapped(code);
  }
  if (operator === "/" || operator === "mod" || operator === "rem") {
    const by = divisor(cx, operation, right);
    if (!narrow) return onWholes(operation, [left, by]);
    return operator === "/" ? `(${left} / ${by} >>> 0)` : `(${left} % ${by})`;
  }
  if (narrow && operator !== "*")
    return wrapped(right === undefined ? `(0 - ${left})` : `(${left} ${operator} ${right})`);
  return wrapped(narrow && binary ? `Math.imul(${left}, ${right})` : onWholes(operation, [left, right]));
}

/** A product or quotient with a fixed point operand, whose result is rescaled to the type that takes it (RM 4.5.5). */
export function isScaling({ operator, operands, value }: Operation): boolean {
  if (value !== undefined) return false;
  return (operator === "*" || operator === "/") && operands.some((operand) => isFixed(operand.type));
}

/** A real value as the exact ratio of two integers, times a static scale. */
interface Ratio {
  readonly top: Code;
  readonly bottom: Code;
  readonly scale: Rational;
}

function times(left: Code, right: Code): Code {
  return left === "1" ? right : right === "1" ? left : `multiply(${left}, ${right})`;
}

function ratioOf(cx: Context, operand: Expression): Ratio {
  if (operand.value !== undefined && typeof operand.value !== "string" && isFloating(operand.type)) {
    return { top: "1", bottom: "1", scale: asRational(operand.value) };
  }
  if (!isFloating(operand.type)) return { top: value(cx, operand), bottom: "1", scale: smallOf(operand.type) };
  // A universal real that is not static: 80 bits after the point are more than any result keeps.
  const scale = { numerator: 1n, denominator: 2n ** 80n };
  const top = `floatToFixed(${value(cx, operand)}, 1, ${whole(scale.denominator)}, true, ${cx.site(operand.at)})`;
  return { top, bottom: "1", scale };
}

export function scaledTo(cx: Context, operation: Operation, target: Type, rounded: boolean): Code {
  const [left, right] = operation.operands.map((operand) => ratioOf(cx, operand));
  const divides = operation.operator === "/";
  const [up, down] = divides
    ? [right.scale.denominator, right.scale.numerator]
    : [right.scale.numerator, right.scale.denominator];
  const ratio = {
    top: divides ? left.top : times(left.top, right.top),
    bottom: divides ? right.top : "1",
    scale: { numerator: left.scale.numerator * up, denominator: left.scale.denominator * down },
  };
  return ratioTo(cx, ratio, target, rounded, cx.site(operation.at));
}

/** Conversion to an integer type rounds (RM 4.6(33)); to a fixed point type it truncates unless `rounded`. */
export function ratioTo(cx: Context, { top, bottom, scale }: Ratio, target: Type, rounded: boolean, site: Code): Code {
  const small = smallOf(target);
  const [numerator, denominator] = [scale.numerator * small.denominator, scale.denominator * small.numerator];
  const common = rational.greatestCommonDivisor(numerator, denominator) || 1n;
  const [up, down] = [whole(numerator / common), times(bottom, whole(denominator / common))];
  if (isFloating(target)) return roundedTo(target, `fixedToFloat(${top}, ${up}, nonzero(${down}, ${site}))`);
  const scaled = times(top, up);
  const count = down === "1" ? scaled : `quotient(${scaled}, ${down}, ${rounded || !isFixed(target)}, ${site})`;
  return inBase(cx, count, target, undefined, site);
}
