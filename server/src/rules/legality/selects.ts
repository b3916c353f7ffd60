/** Delay statements, and the calls and delays that head the alternatives of a select (RM 9.6(6), 9.7). */
import { renamedCalleeOf } from "../../semantics/calls";
import type { StatementOf, Subprogram } from "../../semantics/model";
import { correspondingOperations, isNamed, isUnknown, originOf, rootOf, shapeOf } from "../../semantics/queries";
import type { Place, Rule } from "../rule";
import { declaredHere, describeSubprogram, headOf } from "../wording";
import { isFirstParameterOf } from "./operands";

export const selects: Rule = {
  statement(statement, place) {
    if (statement.kind === "delay" && statement.until) checkTimeType(statement, place);
    else if (statement.kind === "selectiveAccept") checkDelayAlternatives(statement, place);
    else if (statement.kind === "timedCall") checkEntryCall(statement.call, place);
    else if (statement.kind === "asynchronousSelect" && statement.trigger.kind === "call") {
      checkEntryCall(statement.trigger, place);
    }
  },
};

/** Like GNAT, this takes the types derived from the two of the manual as time types too. */
function checkTimeType({ time }: StatementOf<"delay">, place: Place): void {
  for (let type = time.type; ; type = type.parent.type) {
    if (isNamed(type, "ada.calendar.time") || isNamed(type, "ada.real_time.time")) return;
    if (!type.parent) break;
  }
  if (time.kind === "unknown" || isUnknown(rootOf(time.type))) return;
  place.report("delay-type", time.at, `"delay until" needs a Time, not a value of type ${time.type.name}`, {
    notes: ['Give a Time of Ada.Calendar or Ada.Real_Time. To wait for a Duration, leave out "until".'],
  });
}

function checkDelayAlternatives({ alternatives }: StatementOf<"selectiveAccept">, place: Place): void {
  const [first, ...others] = alternatives.map(({ head }) => head).filter((head) => head.kind === "delay");
  const related = first && [{ at: first.at, message: "the first delay alternative" }];
  for (const other of others) {
    const types = [first.time.type, other.time.type];
    if (other.until !== first.until) {
      return place.report("mixed-delays", other.at, 'one select cannot have both "delay" and "delay until"', {
        related,
      });
    }
    if (other.until && types[0] !== types[1] && !types.some(isUnknown)) {
      return place.report("mixed-delays", other.at, "the delay alternatives of one select must use one time type", {
        related,
      });
    }
  }
}

/** RM 9.7.2(3.2). */
function checkEntryCall({ at, callee }: StatementOf<"call">, place: Place): void {
  if (callee.kind === "unknown") return;
  const called = callee.kind === "subprogram" ? renamedCalleeOf(callee).subprogram : undefined;
  if (called && mayBeEntry(called)) return;
  const subject = called ? describeSubprogram(called) : "a call through an access value";
  place.report("not-an-entry-call", headOf(at), `a select can wait only for an entry call, not for ${subject}`, {
    notes: ["Call an entry here, or make this call an ordinary statement."],
    related: called ? [declaredHere(called)] : [],
  });
}

function mayBeEntry(subprogram: Subprogram): boolean {
  const { form, implementation } = subprogram;
  if (form === "entry" || (implementation.kind === "renaming" && implementation.target.kind === "unknown")) return true;
  return correspondingOperations(subprogram).map(originOf).some(isOperationOfLimitedInterface);
}

function isOperationOfLimitedInterface(subprogram: Subprogram): boolean {
  const type = subprogram.controllingType;
  if (!type) return false;
  const shape = shapeOf(type);
  return shape.kind === "interface" && shape.form !== "plain" && isFirstParameterOf(subprogram, type);
}
