// How Put lays out numbers and enumeration literals (RM A.10.8-A.10.10).
import type { Whole } from "../../kernel";
import { scaledDigits, significant } from "../../values/images";
import { type Fraction, fractionOf } from "../../values/reals";

export function integerImage(item: Whole, width: number, base: number): string {
  if (base === 10) return String(item).padStart(width);
  const digits = (item < 0 ? -item : item).toString(base).toUpperCase();
  return `${item < 0 ? "-" : ""}${base}#${digits}#`.padStart(width);
}

/** `set` is the position of Lower_Case or Upper_Case. A character literal keeps its case. */
export function literalImage(image: string, width: number, set: number): string {
  return (set === 0 && !image.startsWith("'") ? image.toLowerCase() : image).padEnd(width);
}

function realImage(negative: boolean, magnitude: Fraction, fore: number, aft: number, exp: number): string {
  const places = Math.max(aft, 1);
  const [digits, exponent] =
    exp === 0 ? [scaledDigits(magnitude, places).padStart(places + 1, "0"), 0] : significant(magnitude, places + 1);
  const suffix = exp === 0 ? "" : `E${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(exp - 1, "0")}`;
  return `${`${negative ? "-" : ""}${digits.slice(0, -places)}`.padStart(fore)}.${digits.slice(-places)}${suffix}`;
}

function decimalFraction(digits: string, exponent: number): Fraction {
  const scale = exponent - digits.length + 1;
  return [BigInt(digits) * 10n ** BigInt(Math.max(scale, 0)), 10n ** BigInt(Math.max(-scale, 0))];
}

/** Like GNAT, it works out twice the type's precision, and writes zeros after that. */
export function floatImage(item: number, precision: number, fore: number, aft: number, exp: number): string {
  if (!Number.isFinite(item)) {
    const name = Number.isNaN(item) ? "NaN" : item < 0 ? "-Inf" : "+Inf";
    return name.padEnd(fore + 1 + Math.max(aft, 1) + (exp === 0 ? 0 : exp + 1), "*");
  }
  const magnitude = decimalFraction(...significant(fractionOf(Math.abs(item)), 2 * precision));
  return realImage(item < 0 || Object.is(item, -0), magnitude, fore, aft, exp);
}

/** A small arrives as the nearest double. It is the reciprocal of an integer, or else a short decimal. */
function exactSmall(small: number): Fraction {
  const reciprocal = Math.round(1 / small);
  if (Number.isSafeInteger(reciprocal) && 1 / reciprocal === small) return [1n, BigInt(reciprocal)];
  if (Number.isInteger(Math.log2(small))) return fractionOf(small);
  const [mantissa, exponent] = small.toExponential().split("e");
  return decimalFraction(mantissa.replace(".", ""), Number(exponent));
}

export function fixedImage(count: Whole, small: number, fore: number, aft: number, exp: number): string {
  const [numerator, denominator] = exactSmall(small);
  return fractionImage([BigInt(count) * numerator, denominator], fore, aft, exp);
}

export function fractionImage([numerator, denominator]: Fraction, fore: number, aft: number, exp: number): string {
  const magnitude: Fraction = [numerator < 0n ? -numerator : numerator, denominator];
  const roundsToZero = exp === 0 && scaledDigits(magnitude, Math.max(aft, 1)) === "0";
  return realImage(numerator < 0n && !roundsToZero, magnitude, fore, aft, exp);
}
