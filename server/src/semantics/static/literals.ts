/** The values of numeric literals (RM 2.4). */
import type { Rational } from "../model";
import * as rational from "./rational";

const NUMERAL = /^(?:(\d+)#([\da-f]*)(?:\.([\da-f]*))?#?|(\d+)(?:\.(\d*))?)(?:e([+-]?\d+))?$/;

/** Beyond this, an exponent is taken for a slip, and its value is not computed. */
export const LARGEST_EXPONENT = 100_000;

/** Undefined when the literal is malformed. */
export function numericValue(text: string): bigint | Rational | undefined {
  if (/^\d+$/.test(text)) return BigInt(text);
  const match = NUMERAL.exec(text.replaceAll("_", "").toLowerCase());
  if (!match) return undefined;
  const base = BigInt(match[1] ?? 10);
  const fraction = match[3] ?? match[5];
  const exponent = Number(match[6] ?? 0) - (fraction?.length ?? 0);
  const digits = digitsValue((match[2] ?? match[4]) + (fraction ?? ""), base);
  if (digits === undefined || base < 2n || base > 16n || Math.abs(exponent) > LARGEST_EXPONENT) return undefined;
  if (exponent < 0) return fraction === undefined ? undefined : rational.of(digits, base ** BigInt(-exponent));
  const whole = digits * base ** BigInt(exponent);
  return fraction === undefined ? whole : rational.of(whole);
}

function digitsValue(digits: string, base: bigint): bigint | undefined {
  let value = 0n;
  for (const character of digits) {
    const digit = BigInt(parseInt(character, 16));
    if (digit >= base) return undefined;
    value = value * base + digit;
  }
  return value;
}
