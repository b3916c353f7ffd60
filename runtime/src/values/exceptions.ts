// Ada exceptions (RM 11): identities, occurrences, and what a handler makes of a caught JavaScript value.
import { isStackOverflow } from "./host-memory";

/** An index into the program's table of source positions. */
export type Site = number;

/** The site of something that has no place in the user's sources. */
export const NO_SITE: Site = -1;

/** What an exception declaration declares; also the value of an Exception_Id. Compare with `===`. */
export class ExceptionIdentity {
  /** @param name the full expanded name in upper case, as Exception_Name returns it */
  constructor(readonly name: string) {}
}

/** The value that a raise throws. It is not an `Error`, because capturing a JavaScript stack is slow. */
export class Occurrence {
  constructor(
    readonly identity: ExceptionIdentity,
    readonly message: string,
    readonly site: Site,
  ) {}
}

/** That of a failed check, or of a raise statement with no message. The program sees its place before its message. */
export class PlacedOccurrence extends Occurrence {}

/** What Exception_Message returns, as GNAT words it. */
export function messageOf(occurrence: Occurrence, sites: readonly { file: string; line: number }[]): string {
  const place = occurrence instanceof PlacedOccurrence ? sites[occurrence.site] : undefined;
  return place
    ? `${place.file.replace(/^.*[\\/]/, "")}:${place.line} ${occurrence.message}`.trimEnd()
    : occurrence.message;
}

/** Thrown to leave constructs without running any Ada handler: by abort, and when the run is halted. */
export class Unwinding {
  constructor(readonly reason: "abort" | "halt") {}
}

export const ABORT = new Unwinding("abort");
export const HALT = new Unwinding("halt");

export const CONSTRAINT_ERROR = new ExceptionIdentity("CONSTRAINT_ERROR");
export const PROGRAM_ERROR = new ExceptionIdentity("PROGRAM_ERROR");
export const STORAGE_ERROR = new ExceptionIdentity("STORAGE_ERROR");
export const TASKING_ERROR = new ExceptionIdentity("TASKING_ERROR");
export const ASSERTION_ERROR = new ExceptionIdentity("ADA.ASSERTIONS.ASSERTION_ERROR");

export function raise(identity: ExceptionIdentity, message: string, site: Site): never {
  throw new Occurrence(identity, message, site);
}

export function raiseAt(identity: ExceptionIdentity, message: string, site: Site): never {
  throw new PlacedOccurrence(identity, message, site);
}

/** The occurrence that a caught value stands for, or null for an `Unwinding` or a fault of the implementation. */
export function asOccurrence(caught: unknown, site: Site = NO_SITE): Occurrence | null {
  if (caught instanceof Occurrence) return caught;
  if (isStackOverflow(caught)) return new Occurrence(STORAGE_ERROR, "stack overflow", site);
  return caught instanceof RangeError ? new Occurrence(STORAGE_ERROR, "object too large", site) : null;
}

/**
 * Opens every exception handler: `catch (e) { const x = handled(e, site); if (x.identity === ...) ... else throw x; }`.
 * Throws again whatever Ada code may not handle. `site` places a Storage_Error, which has no site of its own.
 */
export function handled(caught: unknown, site: Site = NO_SITE): Occurrence {
  const occurrence = asOccurrence(caught, site);
  if (occurrence === null) throw caught;
  return occurrence;
}

/** Stands for a value whose evaluation raised an exception that matters only if the value is used. */
export class Failure {
  constructor(readonly occurrence: Occurrence) {}
}

export function unlessFailed(value: unknown): unknown {
  if (value instanceof Failure) throw value.occurrence;
  return value;
}
