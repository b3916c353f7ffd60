// Exact arithmetic on the integers that cross into built-in bodies, with the comparisons and addresses built on it.
import type { Whole } from "../kernel";
import { type Bodies, mapBodies, pure } from "./builtin";

export function toWhole(value: bigint): Whole {
  const approximation = Number(value);
  return Number.isSafeInteger(approximation) ? approximation : value;
}

export function add(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number" && Number.isSafeInteger(left + right)) return left + right;
  return toWhole(BigInt(left) + BigInt(right));
}

export function subtract(left: Whole, right: Whole): Whole {
  return add(left, -right);
}

export function multiply(left: Whole, right: Whole): Whole {
  return toWhole(BigInt(left) * BigInt(right));
}

/** Ada's `mod`: the result has the sign of `right`. */
export function modulo(left: bigint, right: bigint): bigint {
  return ((left % right) + right) % right;
}

export function floorDivide(left: bigint, right: bigint): bigint {
  return (left - modulo(left, right)) / right;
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
  return toWhole(BigInt.asUintN(64, BigInt(value)));
}

export const address: Bodies = {
  add: pure((left: Whole, right: Whole) => wrapAddress(add(left, right))),
  subtract: pure((left: Whole, right: Whole) => wrapAddress(subtract(left, right))),
  distance: pure((left: Whole, right: Whole) => toWhole(BigInt.asIntN(64, BigInt(subtract(left, right))))),
  convert: pure(wrapAddress),
};
