// The arithmetic of Ada.Real_Time and Ada.Execution_Time (RM D.8, D.14), whose values all count nanoseconds.
import { type Kernel, services, type Whole } from "../kernel";
import { type Bodies, type Builtin, plain, pure } from "./builtin";
import { constraintError } from "./predefined-exceptions";
import { add, fits64Bits, floorDivide, modulo, multiply, subtract, toWhole } from "./whole-numbers";

const SECOND = 1_000_000_000n;

function checked(k: Kernel, nanoseconds: Whole): Whole {
  return fits64Bits(nanoseconds) ? nanoseconds : constraintError(k, "the time is out of range");
}

function divide(k: Kernel, left: Whole, right: Whole): Whole {
  if (right === 0) constraintError(k, "divide by zero");
  return checked(k, toWhole(BigInt(left) / BigInt(right)));
}

function ratio(k: Kernel, left: Whole, right: Whole): Whole {
  const quotient = divide(k, left, right);
  return quotient >= -(2 ** 31) && quotient < 2 ** 31 ? quotient : constraintError(k, "the quotient is not an Integer");
}

function unit(nanoseconds: number): Builtin {
  return plain((k, count: number) => checked(k, multiply(count, nanoseconds)));
}

export const realTime: Bodies = {
  clock: plain(services.realTimeClock),
  add: plain((k, left: Whole, right: Whole) => checked(k, add(left, right))),
  subtract: plain((k, left: Whole, right: Whole) => checked(k, subtract(left, right))),
  multiply: plain((k, left: Whole, right: Whole) => checked(k, multiply(left, right))),
  divide: plain(divide),
  ratio: plain(ratio),
  negate: plain((k, right: Whole) => checked(k, subtract(0, right))),
  abs: plain((k, right: Whole) => (right < 0 ? checked(k, -right) : right)),
  convert: pure((nanoseconds: Whole) => nanoseconds),
  microseconds: unit(1e3),
  milliseconds: unit(1e6),
  seconds: unit(1e9),
  minutes: unit(60e9),
  whole_seconds: pure((time: Whole) => toWhole(floorDivide(BigInt(time), SECOND))),
  sub_second: pure((time: Whole) => toWhole(modulo(BigInt(time), SECOND))),
  time_of: plain((k, seconds: Whole, span: Whole) => checked(k, add(multiply(seconds, SECOND), span))),
};
