/** The values of numeric literals (RM 2.4). */
import type { Rational } from "../model";
import { checkBits } from "./magnitude";
import * as rational from "./rational";

const NUMERAL = /^(?:(\d+)#([\da-f]*)(?:\.([\da-f]*))?#?|(\d+)(?:\.(\d*))?)(?:e([+-]?\d+))?$/;

/** Undefined when the literal is malformed. Throws when it is huge. */
export function numericValue(text: string): bigint | Rational | undefined {
  if (/^\d{1,99}$/.test(text)) return BigInt(text);
  const match = NUMERAL.exec(text.replaceAll("_", "").toLowerCase());
  if (!match) return undefined;
  const base = BigInt(match[1] ?? 10);
  const fraction = match[3] ?? match[5];
  const exponent = Number(match[6] ?? 0) - (fraction?.length ?? 0);
  if (base < 2n || base > 16n) return undefined;
  const written = ((match[2] ?? match[4]) + (fraction ?? "")).replace(/^0+/, "");
  if (written === "") return fraction === undefined ? 0n : rational.ZERO;
  const places = exponent < 0 ? Math.max(written.length, -exponent) : written.length + exponent;
  checkBits((places - 1) * Math.log2(Number(base)), fraction === undefined ? "integer" : "real");
  const digits = digitsValue(written, base);
  if (digits === undefined) return undefined;
  if (exponent < 0) return fraction === undefined ? undefined : rational.of(digits, base ** BigInt(-exponent));
  const whole = digits * base ** BigInt(exponent);
  return fraction === undefined ? whole : rational.of(whole);
}

function digitsValue(digits: string, base: bigint): bigint | undefined {
  // Halving keeps a long literal from taking quadratic time.
  if (digits.length > 64) {
    const half = digits.length >> 1;
    const [high, low] = [digitsValue(digits.slice(0, -half), base), digitsValue(digits.slice(-half), base)];
    return high === undefined || low === undefined ? undefined : high * base ** BigInt(half) + low;
  }
  let value = 0n;
  for (const character of digits) {
    const digit = BigInt(parseInt(character, 16));
    if (digit >= base) return undefined;
    value = value * base + digit;
  }
  return value;
}
