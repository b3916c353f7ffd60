// Fixed and floating point arithmetic (RM 4.5.5, 4.6), and the attributes of floating point types (RM A.5.3).
import type { Whole } from "../kernel";
import { divisionError, overflowError, rangeError } from "./checks";
import type { Site } from "./exceptions";
import { absolute, add, divide, multiply, remainder, toWhole } from "./integers";

/** A numerator and a positive denominator. */
export type Fraction = readonly [bigint, bigint];

/** The quotient, rounded away from zero at a half or else truncated. */
export function quotient(dividend: Whole, divisor: Whole, rounded: boolean, site: Site): Whole {
  if (divisor === 0) divisionError(site);
  const truncated = divide(dividend, divisor);
  if (!rounded || multiply(absolute(remainder(dividend, divisor)), 2) < absolute(divisor)) return truncated;
  return add(truncated, dividend < 0 === divisor < 0 ? 1 : -1);
}

/** The exact value of a finite number. */
export function fractionOf(value: number): Fraction {
  let [scaled, bits] = [value, 0n];
  for (; !Number.isInteger(scaled); bits++) scaled *= 2;
  return [BigInt(scaled), 1n << bits];
}

function bitLength(value: bigint): number {
  return (value < 0n ? -value : value).toString(2).length;
}

/** The number nearest to a fraction. */
export function nearestNumber(numerator: bigint, denominator: bigint): number {
  if (Number.isSafeInteger(Number(numerator)) && Number.isSafeInteger(Number(denominator))) {
    return Number(numerator) / Number(denominator);
  }
  const shift = 66 - bitLength(numerator) + bitLength(denominator);
  const [top, bottom] =
    shift > 0 ? [numerator << BigInt(shift), denominator] : [numerator, denominator << BigInt(-shift)];
  // The lowest bit records an inexact division, so that a near tie is not rounded as a tie.
  const sticky = top % bottom === 0n ? 0n : top < 0n ? -1n : 1n;
  return scaling(Number((top / bottom) * 2n + sticky), -shift - 1);
}

export function fixedToFloat(count: Whole, numerator: Whole, denominator: Whole): number {
  const product = multiply(count, numerator);
  if (typeof product === "number" && typeof denominator === "number") return product / denominator;
  return nearestNumber(BigInt(product), BigInt(denominator));
}

/** The count of smalls, `numerator / denominator` each, in a number. */
export function floatToFixed(value: number, numerator: Whole, denominator: Whole, rounded: boolean, site: Site): Whole {
  if (!Number.isFinite(value)) overflowError(site);
  const [top, bottom] = fractionOf(value);
  return quotient(multiply(toWhole(top), denominator), multiply(toWhole(bottom), numerator), rounded, site);
}

export function floatToInteger(value: number, site: Site): Whole {
  if (!Number.isFinite(value)) overflowError(site);
  const result = rounding(value) + 0;
  return Number.isSafeInteger(result) ? result : BigInt(result);
}

export function floatPower(base: number, exponent: number): number {
  let result = 1;
  for (let square = base, rest = Math.abs(exponent); rest > 0; rest >>>= 1, square *= square) {
    if (rest & 1) result *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

export function rounding(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

export function unbiasedRounding(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * rounding(value / 2) : rounding(value);
}

export function scaling(value: number, adjustment: number): number {
  const half = Math.trunc(Math.max(-2040, Math.min(2040, adjustment)) / 2);
  return value === 0 ? value : value * 2 ** half * 2 ** (adjustment - half);
}

export function exponentOf(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return 0;
  const [numerator, denominator] = fractionOf(value);
  return bitLength(numerator) - bitLength(denominator) + 1;
}

export function fractionPart(value: number): number {
  return scaling(value, -exponentOf(value));
}

export function copySign(value: number, sign: number): number {
  return sign < 0 || Object.is(sign, -0) ? -Math.abs(value) : Math.abs(value);
}

export function leadingPart(value: number, digits: number, site: Site): number {
  if (digits <= 0) rangeError(site);
  const dropped = exponentOf(value) - Math.min(digits, 64);
  return scaling(Math.trunc(scaling(value, -dropped)), dropped);
}

export function floatRemainder(left: number, right: number, site: Site): number {
  if (right === 0) divisionError(site);
  const rest = left % (2 * right);
  return rest - right * unbiasedRounding(rest / right);
}

const bits = new DataView(new ArrayBuffer(8));

export function floatToBits(value: number, single: boolean): Whole {
  if (single) bits.setFloat32(0, value);
  else bits.setFloat64(0, value);
  return single ? bits.getUint32(0) : toWhole(bits.getBigUint64(0));
}

export function bitsToFloat(pattern: Whole, single: boolean): number {
  bits.setBigUint64(0, BigInt.asUintN(64, BigInt(pattern)));
  return single ? bits.getFloat32(4) : bits.getFloat64(0);
}

/** The machine number next to `value` on the side of `towards`. */
export function adjacent(value: number, towards: number, single: boolean, site: Site): number {
  if (value === towards) return value;
  if (value === 0) return copySign(bitsToFloat(1, single), towards);
  const next = bitsToFloat(add(floatToBits(value, single), towards > value === value > 0 ? 1 : -1), single);
  return Number.isFinite(next) ? next : overflowError(site);
}
