/** The machine numbers of real types (RM 3.5.7, 3.5.9), as GNAT has them on 64-bit Linux. */
import type { Rational, StaticValue, Type } from "../model";
import { shapeOf } from "../queries";
import * as rational from "./rational";

export interface FloatFormat {
  readonly digits: number;
  readonly mantissa: number;
  readonly emin: number;
  readonly emax: number;
  readonly size: number;
}

const SINGLE: FloatFormat = { digits: 6, mantissa: 24, emin: -125, emax: 128, size: 32 };
const DOUBLE: FloatFormat = { digits: 15, mantissa: 53, emin: -1021, emax: 1024, size: 64 };
const EXTENDED: FloatFormat = { digits: 18, mantissa: 64, emin: -16381, emax: 16384, size: 128 };

export function floatFormat(digits: number): FloatFormat {
  return digits <= SINGLE.digits ? SINGLE : digits <= DOUBLE.digits ? DOUBLE : EXTENDED;
}

export function largestFloat({ mantissa, emax }: FloatFormat): Rational {
  return rational.of(((1n << BigInt(mantissa)) - 1n) << BigInt(emax - mantissa));
}

/** The exponent of the last place of the machine numbers around `value`. */
function lastPlace(value: Rational, { mantissa, emin }: FloatFormat): number {
  return (value.numerator === 0n ? emin : Math.max(rational.exponentOf(value), emin)) - mantissa;
}

export function nearestFloat(value: Rational, format: FloatFormat): Rational {
  const place = lastPlace(value, format);
  return rational.scale(rational.of(rational.roundToEven(rational.scale(value, -place))), place);
}

/** The machine number next above `value`, or next below it. */
export function adjacentFloat(value: Rational, direction: 1 | -1, format: FloatFormat): Rational {
  if (direction < 0) return rational.negate(adjacentFloat(rational.negate(value), 1, format));
  // Going up from a negative power of two, the numbers lie twice as close.
  const nudged = rational.add(value, rational.scale(rational.ONE, lastPlace(value, format) - 2));
  const place = lastPlace(nudged, format);
  return rational.scale(rational.of(rational.floor(rational.scale(value, -place)) + 1n), place);
}

/** RM 4.9(38): what an exact value becomes when it leaves its static expression. Fixed point truncates. */
export function machineValue<Value extends StaticValue>(value: Value, type: Type): Value | Rational {
  if (typeof value !== "object") return value;
  const shape = shapeOf(type);
  if (shape.kind === "float") return nearestFloat(value, floatFormat(shape.digits));
  if (shape.kind !== "fixed") return value;
  return rational.multiply(rational.of(rational.truncate(rational.divide(value, shape.small))), shape.small);
}
