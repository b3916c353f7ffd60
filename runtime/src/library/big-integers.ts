// Ada.Numerics.Big_Numbers.Big_Integers (RM A.5.6). A value is a bigint, or null until it is given one.
import type { Kernel, Whole } from "../kernel";
import { ASSERTION_ERROR, raise } from "../values/exceptions";
import { toWhole } from "../values/integers";
import { type Bodies, type Builtin, mapBodies, plain, pure } from "./builtin";
import { constraintError } from "./predefined-exceptions";
import { integerImage } from "./text-io/layout";
import { comparisons } from "./whole-numbers";

type Big = bigint | null;

export function validInteger(k: Kernel, value: Big): bigint {
  return value ?? raise(ASSERTION_ERROR, "the Big_Integer has no value", k.site);
}

function binary(compute: (left: bigint, right: bigint) => unknown): Builtin {
  return plain((k, left: Big, right: Big) => compute(validInteger(k, left), validInteger(k, right)));
}

function dividing(compute: (left: bigint, right: bigint) => bigint): Builtin {
  return plain((k, left: Big, right: Big) =>
    right === 0n ? constraintError(k, "divide by zero") : compute(validInteger(k, left), validInteger(k, right)),
  );
}

function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) [left, right] = [right, left % right];
  return absolute(left);
}

function fromString(k: Kernel, text: string): bigint {
  const match = /^ *([+-]?)(?:(\d+)#([\da-f]+)#|(\d+))(?:e\+?(\d+))? *$/i.exec(text.replace(/(?<=\w)_(?=\w)/g, ""));
  const base = Number(match?.[2] ?? 10);
  const digits = Array.from(match?.[3] ?? match?.[4] ?? "", (digit) => parseInt(digit, 16));
  if (match === null || base < 2 || base > 16 || digits.some((digit) => digit >= base)) {
    constraintError(k, `"${text}" is not an integer`);
  }
  const mantissa = digits.reduce((value, digit) => value * BigInt(base) + BigInt(digit), 0n);
  return (match[1] === "-" ? -mantissa : mantissa) * BigInt(base) ** BigInt(match[5] ?? 0);
}

function toString(k: Kernel, value: Big, width: number, base: number): string {
  const image = integerImage(validInteger(k, value), 0, base);
  return (image.startsWith("-") ? image : ` ${image}`).padStart(width);
}

export const bigIntegers: Bodies = {
  ...mapBodies(comparisons, binary),
  equal: binary((left, right) => left === right),
  add: binary((left, right) => left + right),
  subtract: binary((left, right) => left - right),
  multiply: binary((left, right) => left * right),
  divide: dividing((left, right) => left / right),
  rem: dividing((left, right) => left % right),
  mod: dividing((left, right) => ((left % right) + right) % right),
  min: binary((left, right) => (left < right ? left : right)),
  max: binary((left, right) => (left > right ? left : right)),
  gcd: binary(greatestCommonDivisor),
  power: plain((k, left: Big, right: number) => validInteger(k, left) ** BigInt(right)),
  plus: plain(validInteger),
  negate: plain((k, value: Big) => -validInteger(k, value)),
  abs: plain((k, value: Big) => absolute(validInteger(k, value))),
  is_valid: pure((value: Big) => value !== null),
  from_integer: pure((value: Whole) => BigInt(value)),
  to_integer: plain((k, value: Big) => toWhole(validInteger(k, value))),
  from_string: plain(fromString),
  to_string: plain(toString),
  stream_text: plain((k, value: Big) => `${validInteger(k, value)}`),
};
