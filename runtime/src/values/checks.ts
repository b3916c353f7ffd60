// The language-defined checks on scalars (RM 11.5), and the failures of the others. The messages are GNAT's.
import type { Whole } from "../kernel";
import { CONSTRAINT_ERROR, PROGRAM_ERROR, raiseAt, type Site } from "./exceptions";

function failure(message: string, identity = CONSTRAINT_ERROR): (site: Site) => never {
  return (site) => raiseAt(identity, message, site);
}

export const rangeError = failure("range check failed");
export const overflowError = failure("overflow check failed");
export const indexError = failure("index check failed");
export const lengthError = failure("length check failed");
export const divisionError = failure("divide by zero");
export const discriminantError = failure("discriminant check failed");
export const accessError = failure("access check failed");
export const invalidData = failure("invalid data");
export const accessibilityError = failure("accessibility check failed", PROGRAM_ERROR);
export const elaborationError = failure("access before elaboration", PROGRAM_ERROR);
export const missingReturn = failure("missing return", PROGRAM_ERROR);
export const unexpectedReturn = failure("implicit return with No_Return", PROGRAM_ERROR);

export function inRange(value: number, first: number, last: number, site: Site): number {
  return value >= first && value <= last ? value : rangeError(site);
}

/** The same as `inRange`, kept apart so that the engine sees only numbers there. */
export function inWideRange(value: Whole, first: Whole, last: Whole, site: Site): Whole {
  return first <= value && value <= last ? value : rangeError(site);
}

/** The overflow check of a 32-bit type. It also turns a negative zero into zero. */
export function int32(value: number, site: Site): number {
  return (value | 0) === value ? value | 0 : overflowError(site);
}

export function inBaseRange(value: Whole, first: Whole, last: Whole, site: Site): Whole {
  return value >= first && value <= last ? value : overflowError(site);
}

/** The overflow check of a type of 64 bits or more, which every safe integer passes. */
export function wideResult(value: Whole, first: Whole, last: Whole, site: Site): Whole {
  return typeof value === "number" ? value : inBaseRange(value, first, last, site);
}

export function nonzero(divisor: Whole, site: Site): Whole {
  return divisor === 0 ? divisionError(site) : divisor;
}

/** RM 3.5(8): a null range is compatible with any subtype. */
export function checkCompatible(low: Whole, high: Whole, first: Whole, last: Whole, site: Site): void {
  if (low <= high && (low < first || high > last)) rangeError(site);
}
