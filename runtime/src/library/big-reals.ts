// What Ada.Numerics.Big_Numbers.Big_Reals (RM A.5.7) cannot do with Big_Integers alone.
import type { Kernel } from "../kernel";
import { fractionOf, nearestNumber } from "../values/reals";
import { scanNumber } from "../values/scanning";
import { validInteger } from "./big-integers";
import { type Bodies, plain } from "./builtin";
import { constraintError } from "./predefined-exceptions";
import { fractionImage } from "./text-io/layout";

function toFloat(k: Kernel, numerator: bigint | null, denominator: bigint | null): number {
  const value = nearestNumber(validInteger(k, numerator), validInteger(k, denominator));
  return Number.isFinite(value) ? value : constraintError(k, "the Big_Real is too large for the type");
}

export const bigReals: Bodies = {
  scan: plain((k, text: string, denominator: boolean) => scanNumber(text, true, k.site)[Number(denominator)]),
  of_float: plain((k, value: number, denominator: boolean) =>
    Number.isFinite(value) ? fractionOf(value)[Number(denominator)] : constraintError(k, "the number is not finite"),
  ),
  to_float: plain(toFloat),
  image: plain((k, numerator: bigint | null, denominator: bigint | null, fore: number, aft: number, exp: number) =>
    fractionImage([validInteger(k, numerator), validInteger(k, denominator)], fore, aft, exp),
  ),
};
