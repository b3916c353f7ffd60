/** Keeps static values to a size that can be computed at once. */
import { MAX_FRACTION_BITS, MAX_INTEGER_BITS } from "../../syntax/limits";
import { LimitExceeded } from "../limit-exceeded";
import type { Rational } from "../model";
import { bitLength } from "./rational";

export function checkBits(bits: number, of: "integer" | "real"): void {
  const limit = of === "integer" ? MAX_INTEGER_BITS : MAX_FRACTION_BITS;
  if (bits > limit) throw new LimitExceeded(`static ${of} needs more than ${limit.toLocaleString("en")} bits`);
}

export function bitsOf(value: bigint | Rational): number {
  return typeof value === "bigint"
    ? bitLength(value)
    : Math.max(bitLength(value.numerator), bitLength(value.denominator));
}

export function withinLimit<Value extends bigint | Rational>(value: Value): Value {
  checkBits(bitsOf(value), typeof value === "bigint" ? "integer" : "real");
  return value;
}
