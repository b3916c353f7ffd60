/** An abort need not act before the next completion point (RM 9.8(15-19)), and under GNAT it does not. */
import type { Expression } from "../../semantics/model";
import { isNamed } from "../../semantics/queries";
import { spinIn, statementsIn, type Link } from "../../semantics/sharing";
import type { Span } from "../../syntax/source";
import { innermostBody, type Place, type Rule } from "../rule";
import { placesAlong, sentenceAlong } from "../warnings/trails";
import { capitalized, describeType, headOf, placeOf } from "../wording";
import { conductsAt, taskBodyOf } from "./conducts";

export const aborts: Rule = {
  statement(statement, place) {
    if (statement.kind === "asynchronousSelect") {
      const { abortable, trigger } = statement;
      report("the abortable part", spinIn(abortable, conductsAt(place)), trigger.at, place);
    }
    if (statement.kind === "abort") for (const task of statement.tasks) checkVictim(task, statement.at, place);
  },
  call({ callee, arguments: [first], at }, place) {
    const identity = first?.value;
    if (identity?.kind !== "attribute" || identity.prefix.kind !== "value" || callee.kind !== "subprogram") return;
    if (isNamed(callee.subprogram, "ada.task_identification.abort_task"))
      checkVictim(identity.prefix.expression, at, place);
  },
};

function checkVictim({ type }: Expression, cause: Span, place: Place): void {
  const body = taskBodyOf(type, place);
  if (!body) return;
  const earlier = statementsIn(innermostBody(place)?.statements ?? []).filter(({ at }) => at.end <= cause.start);
  const { deeds } = conductsAt(place).ofStatements(earlier);
  const chain = spinIn(body.statements, conductsAt(place), (flag) => deeds.has(flag));
  report(describeType(body.type), chain, cause, place);
}

function report(victim: string, chain: readonly Link[] | undefined, cause: Span, place: Place): void {
  if (!chain) return;
  const at = chain.findLast((link) => link.at.source === cause.source)?.at ?? cause;
  place.report("never-aborted", headOf(at), `${victim} cannot be aborted while it runs this loop`, {
    notes: [
      `${capitalized(victim)} ${sentenceAlong(chain)}, so the abort (${placeOf(cause)}) waits for the loop to end`,
      'The simulator ends the loop, but under GNAT it runs on. Put "delay 0.0;" in it, or let it test a flag.',
    ],
    related: [{ at: headOf(cause), message: "the abort comes from here" }, ...placesAlong(chain)],
  });
}
