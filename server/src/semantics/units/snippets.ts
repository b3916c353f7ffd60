/** The with and use clauses that a snippet gets. A package is loaded only if the text has one of its words. */
import { usePackage } from "../declarations/use-clauses";
import type { Part } from "../visibility/part";
import type { UnitCompilation } from "./compilation";

const CALENDAR_WORDS = "calendar day_duration year_number month_number day_number time_error";
const REAL_TIME_WORDS =
  "real_time time_span milliseconds microseconds nanoseconds to_time_span to_duration time_span_zero time_first time_last seconds_count";

const WORDS_BY_PACKAGE: Readonly<Record<string, string>> = {
  "ada.text_io":
    "put put_line new_line get get_line skip_line flush set_col end_of_file standard_output standard_error file_type",
  "ada.integer_text_io": "put get",
  "ada.float_text_io": "put get",
  "ada.task_identification":
    "task_identification task_id current_task null_task_id environment_task abort_task is_callable is_terminated activation_is_complete identity caller",
  "ada.exceptions":
    "exception_id exception_occurrence exception_name exception_message exception_information exception_identity raise_exception reraise_occurrence",
  "ada.synchronous_task_control": "suspension_object",
  "ada.dynamic_priorities": "set_priority get_priority",
  "ada.strings.unbounded": "unbounded_string to_unbounded_string null_unbounded_string",
  "ada.numerics.elementary_functions": "sqrt sin cos tan arctan exp",
};

/** Calendar and Real_Time both declare Time and Clock, so a snippet gets at most one of them. */
function clockPackageFor(mentions: (words: string) => boolean): string[] {
  if (mentions(CALENDAR_WORDS)) return mentions(REAL_TIME_WORDS) ? [] : ["ada.calendar"];
  if (mentions(REAL_TIME_WORDS) || mentions("seconds minutes")) return ["ada.real_time"];
  return mentions("clock time") ? ["ada.calendar"] : [];
}

export function supplyUsualClauses(compilation: UnitCompilation, context: Part): void {
  const { text } = compilation.record.syntax.source;
  const written = new Set(
    text
      .toLowerCase()
      .replace(/'.'|"[^"\n]*"|--.*/g, " ")
      .match(/\w+/g),
  );
  const mentions = (words: string): boolean => words.split(" ").some((word) => written.has(word));
  const usual = Object.keys(WORDS_BY_PACKAGE).filter((key) => mentions(WORDS_BY_PACKAGE[key]));
  for (const key of [...usual, ...clockPackageFor(mentions)]) usePackage(compilation.predefinedUnit(key), context);
}
