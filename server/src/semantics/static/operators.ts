/** The predefined operators on static values (RM 4.5). A failed check gives undefined. */
import type { Operator, Rational, StaticValue, Type } from "../model";
import { shapeOf } from "../queries";
import { LARGEST_EXPONENT } from "./literals";
import * as rational from "./rational";

export function truth(value: boolean): bigint {
  return value ? 1n : 0n;
}

/** `type` is that of the result. */
export function applyOperator(operator: Operator, operands: StaticValue[], type: Type): StaticValue | undefined {
  const [left, right] = operands as [StaticValue, StaticValue | undefined];
  if (operator === "&") return right === undefined ? undefined : asText(left) + asText(right);
  const relation = RELATIONS[operator];
  if (relation) return right === undefined ? undefined : truth(relation(order(left, right)));
  if (typeof left === "string" || typeof right === "string") return undefined;
  if (typeof left === "object" || typeof right === "object") {
    return realOperator(operator, rational.from(left), right === undefined ? undefined : rational.from(right));
  }
  const shape = shapeOf(type);
  const modulus = shape.kind === "modular" ? shape.modulus : undefined;
  const result = right === undefined ? unary(operator, left, modulus) : binary(operator, left, right);
  return result === undefined || modulus === undefined ? result : ((result % modulus) + modulus) % modulus;
}

const RELATIONS: Partial<Record<Operator, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "/=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export function order(left: StaticValue, right: StaticValue): number {
  if (typeof left !== "string" && typeof right !== "string") return rational.compare(left, right);
  return left < right ? -1 : left > right ? 1 : 0;
}

function asText(value: StaticValue): string {
  return typeof value === "string" ? value : String.fromCodePoint(Math.min(Number(value), 0x10ffff));
}

function unary(operator: Operator, operand: bigint, modulus: bigint | undefined): bigint {
  if (operator === "not") return (modulus ?? 2n) - 1n - operand;
  return operator === "-" || (operator === "abs" && operand < 0n) ? -operand : operand;
}

function binary(operator: Operator, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "rem":
      return right === 0n ? undefined : left % right;
    case "mod":
      return right === 0n ? undefined : ((left % right) + right) % right;
    case "**":
      return right < 0n || tooLarge(rational.of(left), right) ? undefined : left ** right;
    case "and":
      return left & right;
    case "or":
      return left | right;
    case "xor":
      return left ^ right;
    default:
      return undefined;
  }
}

function tooLarge(base: Rational, exponent: bigint): boolean {
  const bits = Math.max(rational.bitLength(base.numerator), rational.bitLength(base.denominator)) - 1;
  return bits * Math.abs(Number(exponent)) > 4 * LARGEST_EXPONENT;
}

function realOperator(operator: Operator, left: Rational, right: Rational | undefined): Rational | undefined {
  if (!right) return operator === "-" ? rational.negate(left) : operator === "abs" ? rational.abs(left) : left;
  switch (operator) {
    case "+":
      return rational.add(left, right);
    case "-":
      return rational.subtract(left, right);
    case "*":
      return rational.multiply(left, right);
    case "/":
      return right.numerator === 0n ? undefined : rational.divide(left, right);
    case "**":
      if ((left.numerator === 0n && right.numerator < 0n) || tooLarge(left, right.numerator)) return undefined;
      return rational.power(left, right.numerator);
    default:
      return undefined;
  }
}
