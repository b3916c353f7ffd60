// The comparisons, addresses and range test that built-in bodies share, on integers of any size.
import type { Whole } from "../kernel";
import { add, divide, modulo, subtract, wrapToBits } from "../values/integers";
import { type Bodies, mapBodies, plain, pure } from "./builtin";
import { constraintError } from "./predefined-exceptions";

export function floorDivide(left: Whole, right: Whole): Whole {
  return divide(subtract(left, modulo(left, right)), right);
}

export function fits64Bits(value: Whole): boolean {
  return typeof value === "number" || BigInt.asIntN(64, value) === value;
}

export const comparisons = {
  less: <T>(left: T, right: T): boolean => left < right,
  less_or_equal: <T>(left: T, right: T): boolean => left <= right,
  greater: <T>(left: T, right: T): boolean => left > right,
  greater_or_equal: <T>(left: T, right: T): boolean => left >= right,
};

export const order: Bodies = mapBodies(comparisons, pure);

function wrapAddress(value: Whole): Whole {
  return wrapToBits(value, 64, false);
}

export const address: Bodies = {
  add: pure((left: Whole, right: Whole) => wrapAddress(add(left, right))),
  subtract: pure((left: Whole, right: Whole) => wrapAddress(subtract(left, right))),
  distance: pure((left: Whole, right: Whole) => wrapToBits(subtract(left, right), 64, true)),
  mod: plain((k, left: Whole, right: Whole) =>
    right > 0 ? modulo(left, right) : constraintError(k, "the modulus of an address is not positive"),
  ),
  convert: pure(wrapAddress),
  image: pure((value: Whole) => value.toString(16).toUpperCase().padStart(16, "0")),
};
