/** The predefined operators on static values (RM 4.5). A failed check gives undefined; a huge result throws. */
import { MAX_STATIC_STRING } from "../../syntax/limits";
import type { Operator, Rational, StaticValue, Type } from "../model";
import { shapeOf } from "../queries";
import { bitsOf, checkBits, withinLimit } from "./magnitude";
import * as rational from "./rational";

export function truth(value: boolean): bigint {
  return value ? 1n : 0n;
}

/** `type` is that of the result. */
export function applyOperator(operator: Operator, operands: StaticValue[], type: Type): StaticValue | undefined {
  const [left, right] = operands as [StaticValue, StaticValue | undefined];
  if (operator === "&") return right === undefined ? undefined : concatenated(asText(left), asText(right));
  const relation = RELATIONS[operator];
  if (relation) return right === undefined ? undefined : truth(relation(order(left, right)));
  if (typeof left === "string" || typeof right === "string") return undefined;
  if (typeof left === "object" || typeof right === "object") {
    const second = right === undefined ? undefined : withinLimit(rational.from(right));
    const result = realOperator(operator, withinLimit(rational.from(left)), second);
    return result && withinLimit(result);
  }
  const shape = shapeOf(type);
  const modulus = shape.kind === "modular" ? shape.modulus : undefined;
  if (operator === "**" && modulus && right !== undefined && right >= 0n) return modularPower(left, right, modulus);
  const result = right === undefined ? unary(operator, left, modulus) : binary(operator, left, right);
  if (result === undefined) return undefined;
  return modulus === undefined ? withinLimit(result) : ((result % modulus) + modulus) % modulus;
}

function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === "1" ? base : 1n)) % modulus;
  return result;
}

function concatenated(left: string, right: string): string | undefined {
  return left.length + right.length > MAX_STATIC_STRING ? undefined : left + right;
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
      if (right < 0n) return undefined;
      checkPower(left, right);
      return left ** right;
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

/** Before the power is computed, by the least that it can need. */
function checkPower(base: bigint | Rational, exponent: bigint): void {
  checkBits((bitsOf(base) - 1) * Math.abs(Number(exponent)), typeof base === "bigint" ? "integer" : "real");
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
      if (left.numerator === 0n && right.numerator < 0n) return undefined;
      checkPower(left, right.numerator);
      return rational.power(left, right.numerator);
    default:
      return undefined;
  }
}
