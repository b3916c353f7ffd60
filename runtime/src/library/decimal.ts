// Ada.Decimal (RM F.2), on counts of deltas.
import type { Whole } from "../kernel";
import { toWhole } from "../values/integers";
import { type Bodies, pure } from "./builtin";

/** `count` deltas of ten to the minus `from`, as deltas of ten to the minus `to`, truncated. */
function rescaled(count: bigint, from: number, to: number): bigint {
  return to >= from ? count * 10n ** BigInt(to - from) : count / 10n ** BigInt(from - to);
}

function rest(
  dividend: Whole,
  divisor: Whole,
  quotient: Whole,
  dividendScale: number,
  productScale: number,
  scale: number,
): Whole {
  const finest = Math.max(dividendScale, productScale);
  const product = rescaled(BigInt(divisor) * BigInt(quotient), productScale, finest);
  return toWhole(rescaled(rescaled(BigInt(dividend), dividendScale, finest) - product, finest, scale));
}

export const decimal: Bodies = { remainder: pure(rest) };
