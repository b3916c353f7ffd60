/** Exact arithmetic on rationals, for static real expressions (RM 4.9(33)). */
import type { Rational } from "../model";

export const ZERO: Rational = { numerator: 0n, denominator: 1n };
export const ONE: Rational = { numerator: 1n, denominator: 1n };

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The denominator must not be zero. */
export function of(numerator: bigint, denominator: bigint = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function from(value: bigint | Rational): Rational {
  return typeof value === "bigint" ? of(value) : value;
}

export function add(a: Rational, b: Rational): Rational {
  return of(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function negate(a: Rational): Rational {
  return { numerator: -a.numerator, denominator: a.denominator };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  return of(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function times(count: bigint, a: Rational): Rational {
  return of(count * a.numerator, a.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  return of(a.numerator * b.denominator, a.denominator * b.numerator);
}

export function abs(a: Rational): Rational {
  return a.numerator < 0n ? negate(a) : a;
}

export function power(a: Rational, exponent: bigint): Rational {
  if (exponent < 0n) return power(of(a.denominator, a.numerator), -exponent);
  return { numerator: a.numerator ** exponent, denominator: a.denominator ** exponent };
}

/** `a` times two to the `exponent`. */
export function scale(a: Rational, exponent: number): Rational {
  if (exponent >= 0) return of(a.numerator << BigInt(exponent), a.denominator);
  return of(a.numerator, a.denominator << BigInt(-exponent));
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compare(a: bigint | Rational, b: bigint | Rational): number {
  if (typeof a === "bigint" && typeof b === "bigint") return a < b ? -1 : a > b ? 1 : 0;
  const [left, right] = [from(a), from(b)];
  return compare(left.numerator * right.denominator, right.numerator * left.denominator);
}

export function truncate(a: Rational): bigint {
  return a.numerator / a.denominator;
}

export function floor(a: Rational): bigint {
  return a.numerator < 0n && a.denominator !== 1n ? truncate(a) - 1n : truncate(a);
}

export function ceiling(a: Rational): bigint {
  return -floor(negate(a));
}

/** A half goes away from zero (RM 4.6(33)). */
export function round(a: Rational): bigint {
  const half = a.numerator < 0n ? -a.denominator : a.denominator;
  return (2n * a.numerator + half) / (2n * a.denominator);
}

export function roundToEven(a: Rational): bigint {
  const rounded = round(a);
  if (a.denominator !== 2n || rounded % 2n === 0n) return rounded;
  return rounded < 0n ? rounded + 1n : rounded - 1n;
}

/** The number of binary digits of the magnitude. */
export function bitLength(value: bigint): number {
  const digits = (value < 0n ? -value : value).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** The `e` for which the magnitude lies in [2**(e-1), 2**e); 0 for zero. */
export function exponentOf(a: Rational): number {
  if (a.numerator === 0n) return 0;
  const estimate = bitLength(a.numerator) - bitLength(a.denominator);
  return compare(abs(a), scale(ONE, estimate)) >= 0 ? estimate + 1 : estimate;
}

/** The nearest JavaScript number. */
export function toNumber(a: Rational): number {
  if (a.denominator === 1n) return Number(a.numerator);
  const unit = Math.max(exponentOf(a) - 53, -1074);
  return Number(roundToEven(scale(a, -unit))) * 2 ** unit;
}
