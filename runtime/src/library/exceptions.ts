// The built-in bodies of Ada.Exceptions (RM 11.4.1). Null_Id and Null_Occurrence are null.
import type { Kernel } from "../kernel";
import { ExceptionIdentity, messageOf, Occurrence, raise } from "../values/exceptions";
import { type Bodies, plain, pure } from "./builtin";
import { constraintError, programError } from "./predefined-exceptions";

function identityOf(k: Kernel, id: ExceptionIdentity | null): ExceptionIdentity {
  return id ?? constraintError(k, "the exception is Null_Id");
}

function occurrenceOf(k: Kernel, occurrence: Occurrence | null): Occurrence {
  return occurrence ?? constraintError(k, "the occurrence is Null_Occurrence");
}

function information(k: Kernel, occurrence: Occurrence): string {
  const message = messageOf(occurrence, k.program.sites);
  return `raised ${occurrence.identity.name}${message === "" ? "" : ` : ${message}`}\n`;
}

/** The exceptions whose occurrences have been written to a stream, by name. */
function streamed(k: Kernel): Map<string, ExceptionIdentity> {
  return k.state(streamed, () => new Map());
}

/** As GNAT does, it writes what Exception_Information gives. */
function streamText(k: Kernel, occurrence: Occurrence | null): string {
  if (occurrence === null) return "";
  streamed(k).set(occurrence.identity.name, occurrence.identity);
  return information(k, occurrence);
}

function ofStreamText(k: Kernel, text: string): Occurrence | null {
  if (text === "") return null;
  const [, name, message = ""] =
    /^raised (\S+)(?: : (.*))?\n$/s.exec(text) ?? programError(k, "the stream holds no exception occurrence");
  if (!streamed(k).has(name)) streamed(k).set(name, new ExceptionIdentity(name));
  return new Occurrence(streamed(k).get(name)!, message, k.site);
}

export const exceptions: Bodies = {
  stream_text: plain(streamText),
  of_stream_text: plain(ofStreamText),
  name: plain((k, id: ExceptionIdentity | null) => identityOf(k, id).name),
  raise: plain((k, id: ExceptionIdentity | null, message: string) => raise(identityOf(k, id), message, k.site)),
  reraise: pure((occurrence: Occurrence | null) => {
    if (occurrence !== null) throw occurrence;
  }),
  identity: pure((occurrence: Occurrence | null) => occurrence?.identity ?? null),
  occurrence_name: plain((k, occurrence: Occurrence | null) => occurrenceOf(k, occurrence).identity.name),
  message: plain((k, occurrence: Occurrence | null) => messageOf(occurrenceOf(k, occurrence), k.program.sites)),
  information: plain((k, occurrence: Occurrence | null) => information(k, occurrenceOf(k, occurrence))),
};
