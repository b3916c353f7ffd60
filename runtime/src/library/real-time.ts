// The arithmetic of Ada.Real_Time and Ada.Execution_Time (RM D.8, D.14), whose values all count nanoseconds.
import { type Kernel, services, type Whole } from "../kernel";
import { absolute, add, divide, modulo, multiply, negate, subtract } from "../values/integers";
import { type Bodies, type Builtin, plain, pure } from "./builtin";
import { constraintError } from "./predefined-exceptions";
import { fits64Bits, floorDivide } from "./whole-numbers";

const SECOND = 1e9;

function checked(k: Kernel, nanoseconds: Whole): Whole {
  return fits64Bits(nanoseconds) ? nanoseconds : constraintError(k, "the time is out of range");
}

function checkedQuotient(k: Kernel, left: Whole, right: Whole): Whole {
  if (right === 0) constraintError(k, "divide by zero");
  return checked(k, divide(left, right));
}

function ratio(k: Kernel, left: Whole, right: Whole): Whole {
  const quotient = checkedQuotient(k, left, right);
  return quotient >= -(2 ** 31) && quotient < 2 ** 31 ? quotient : constraintError(k, "the quotient is not an Integer");
}

function unit(nanoseconds: number): Builtin {
  return plain((k, count: number) => checked(k, multiply(count, nanoseconds)));
}

export const realTime: Bodies = {
  clock: plain(services.realTimeClock),
  execution_clock: plain(services.executionTime),
  add: plain((k, left: Whole, right: Whole) => checked(k, add(left, right))),
  subtract: plain((k, left: Whole, right: Whole) => checked(k, subtract(left, right))),
  multiply: plain((k, left: Whole, right: Whole) => checked(k, multiply(left, right))),
  divide: plain(checkedQuotient),
  ratio: plain(ratio),
  negate: plain((k, right: Whole) => checked(k, negate(right))),
  abs: plain((k, right: Whole) => checked(k, absolute(right))),
  convert: pure((nanoseconds: Whole) => nanoseconds),
  microseconds: unit(1e3),
  milliseconds: unit(1e6),
  seconds: unit(1e9),
  minutes: unit(60e9),
  whole_seconds: pure((time: Whole) => floorDivide(time, SECOND)),
  sub_second: pure((time: Whole) => modulo(time, SECOND)),
  time_of: plain((k, seconds: Whole, span: Whole) => checked(k, add(multiply(seconds, SECOND), span))),
};
