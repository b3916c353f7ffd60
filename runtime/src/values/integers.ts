// Exact arithmetic on `Whole` values (RM 4.5). The caller checks divisors and the range of the result.
import type { Whole } from "../kernel";
import { overflowError, rangeError } from "./checks";
import type { Site } from "./exceptions";

export function toWhole(value: number | bigint): Whole {
  const approximation = Number(value);
  return Number.isSafeInteger(approximation) ? approximation : BigInt(value);
}

export function add(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number" && Number.isSafeInteger(left + right)) return left + right;
  return toWhole(BigInt(left) + BigInt(right));
}

export function negate(value: Whole): Whole {
  return typeof value === "number" ? 0 - value : -value;
}

export function subtract(left: Whole, right: Whole): Whole {
  return add(left, negate(right));
}

export function absolute(value: Whole): Whole {
  return value < 0 ? -value : value;
}

export function multiply(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number" && Number.isSafeInteger(left * right)) {
    return left * right + 0;
  }
  return toWhole(BigInt(left) * BigInt(right));
}

export function divide(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number") return (left - (left % right)) / right + 0;
  return toWhole(BigInt(left) / BigInt(right));
}

export function remainder(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number") return (left % right) + 0;
  return toWhole(BigInt(left) % BigInt(right));
}

/** Ada's `mod`: the result has the sign of `right`. */
export function modulo(left: Whole, right: Whole): Whole {
  const rest = remainder(left, right);
  return rest !== 0 && rest < 0 !== right < 0 ? add(rest, right) : rest;
}

/** `modulo` for a 32-bit type. */
export function modulo32(left: number, right: number): number {
  const rest = (left % right) | 0;
  return rest !== 0 && (rest ^ right) < 0 ? rest + right : rest;
}

/** No integer type has more bits, so a greater power of two or more overflows. */
const WIDEST = 128;

export function power(base: Whole, exponent: number, site: Site): Whole {
  if (exponent < 0) rangeError(site);
  if (exponent > WIDEST && absolute(base) > 1) overflowError(site);
  return toWhole(BigInt(base) ** BigInt(exponent > WIDEST ? 2 + (exponent % 2) : exponent));
}

export function modularPower(base: Whole, exponent: number, modulus: Whole, site: Site): Whole {
  if (exponent < 0) rangeError(site);
  let result = modulo(1, modulus);
  for (let square = base, rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = modulo(multiply(result, square), modulus);
    square = modulo(multiply(square, square), modulus);
  }
  return result;
}

export function bitwise(operator: "and" | "or" | "xor", left: Whole, right: Whole): Whole {
  const [a, b] = [BigInt(left), BigInt(right)];
  return toWhole(operator === "and" ? a & b : operator === "or" ? a | b : a ^ b);
}

export function minimum(left: Whole, right: Whole): Whole {
  return right < left || left !== left ? right : left;
}

export function maximum(left: Whole, right: Whole): Whole {
  return right > left || left !== left ? right : left;
}

export type Shift = "shift_left" | "shift_right" | "shift_right_arithmetic" | "rotate_left" | "rotate_right";

const SHIFTS: Record<Shift, (value: bigint, amount: bigint, bits: bigint) => bigint> = {
  shift_left: (value, amount) => value << amount,
  shift_right: (value, amount) => value >> amount,
  shift_right_arithmetic: (value, amount, bits) => BigInt.asIntN(Number(bits), value) >> amount,
  rotate_left: (value, amount, bits) => (value << amount) | (value >> (bits - amount)),
  rotate_right: (value, amount, bits) => (value >> amount) | (value << (bits - amount)),
};

/** The shifts and rotations of package Interfaces (RM B.2), on the low `bits` bits. */
export function shift(operation: Shift, value: Whole, amount: number, bits: number, signed: boolean): Whole {
  if (!signed && bits <= 32 && amount < bits) {
    if (operation === "shift_right") return (value as number) >>> amount;
    if (operation === "shift_left") return ((value as number) << (amount + 32 - bits)) >>> (32 - bits);
  }
  const distance = operation.startsWith("rotate") ? amount % bits : Math.min(amount, bits);
  const result = SHIFTS[operation](BigInt.asUintN(bits, BigInt(value)), BigInt(distance), BigInt(bits));
  return wrapToBits(result, bits, signed);
}

export function wrapToBits(value: Whole, bits: number, signed: boolean): Whole {
  return toWhole((signed ? BigInt.asIntN : BigInt.asUintN)(bits, BigInt(value)));
}
