// The exceptions that runtime/ada declares, so that a built-in body and an Ada handler mean the same one.
import type { Kernel } from "../kernel";
import { ASSERTION_ERROR, CONSTRAINT_ERROR, ExceptionIdentity, PROGRAM_ERROR, raise } from "../values/exceptions";

const identities = new Map([ASSERTION_ERROR].map((identity) => [identity.name, identity]));

/** The identity of an exception that a predefined package declares, by its expanded name in upper case. */
export function predefinedException(name: string): ExceptionIdentity {
  let identity = identities.get(name);
  if (identity === undefined) identities.set(name, (identity = new ExceptionIdentity(name)));
  return identity;
}

/** Raises one particular exception at the user's latest call into the library. */
export type Raiser = (k: Kernel, message: string) => never;

function raiser(exception: ExceptionIdentity | string): Raiser {
  const identity = typeof exception === "string" ? predefinedException(exception) : exception;
  return (k, message) => raise(identity, message, k.site);
}

export const constraintError: Raiser = raiser(CONSTRAINT_ERROR);
export const programError: Raiser = raiser(PROGRAM_ERROR);
export const statusError: Raiser = raiser("ADA.IO_EXCEPTIONS.STATUS_ERROR");
export const modeError: Raiser = raiser("ADA.IO_EXCEPTIONS.MODE_ERROR");
export const nameError: Raiser = raiser("ADA.IO_EXCEPTIONS.NAME_ERROR");
export const useError: Raiser = raiser("ADA.IO_EXCEPTIONS.USE_ERROR");
export const endError: Raiser = raiser("ADA.IO_EXCEPTIONS.END_ERROR");
export const layoutError: Raiser = raiser("ADA.IO_EXCEPTIONS.LAYOUT_ERROR");
export const timeError: Raiser = raiser("ADA.CALENDAR.TIME_ERROR");
export const tagError: Raiser = raiser("ADA.TAGS.TAG_ERROR");
export const argumentError: Raiser = raiser("ADA.NUMERICS.ARGUMENT_ERROR");
export const lengthError: Raiser = raiser("ADA.STRINGS.LENGTH_ERROR");
export const patternError: Raiser = raiser("ADA.STRINGS.PATTERN_ERROR");
export const indexError: Raiser = raiser("ADA.STRINGS.INDEX_ERROR");
export const translationError: Raiser = raiser("ADA.STRINGS.TRANSLATION_ERROR");
export const dataError: Raiser = raiser("ADA.IO_EXCEPTIONS.DATA_ERROR");
export const encodingError: Raiser = raiser("ADA.STRINGS.UTF_ENCODING.ENCODING_ERROR");
export const capacityError: Raiser = raiser("ADA.CONTAINERS.CAPACITY_ERROR");
export const dispatchingPolicyError: Raiser = raiser("ADA.DISPATCHING.DISPATCHING_POLICY_ERROR");
export const groupBudgetError: Raiser = raiser("ADA.EXECUTION_TIME.GROUP_BUDGETS.GROUP_BUDGET_ERROR");
export const dispatchingDomainError: Raiser = raiser(
  "SYSTEM.MULTIPROCESSORS.DISPATCHING_DOMAINS.DISPATCHING_DOMAIN_ERROR",
);
export const pictureError: Raiser = raiser("ADA.TEXT_IO.EDITING.PICTURE_ERROR");
export const invalidSwitch: Raiser = raiser("GNAT.COMMAND_LINE.INVALID_SWITCH");
export const invalidParameter: Raiser = raiser("GNAT.COMMAND_LINE.INVALID_PARAMETER");
