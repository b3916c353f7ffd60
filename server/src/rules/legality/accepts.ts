/** Where an accept statement may stand (RM 9.5.2(14, 15)). */
import type { StatementOf } from "../../semantics/model";
import { innermostBody, withinBody, type Place, type Rule } from "../rule";
import { declaredHere, describeType, headOf } from "../wording";

export const accepts: Rule = {
  statement(statement, place) {
    if (statement.kind === "accept") checkAccept(statement, place);
  },
};

function checkAccept({ at, entry }: StatementOf<"accept">, place: Place): void {
  const body = innermostBody(place);
  if (body?.kind !== "concurrentBody") {
    const isInTask = place.enclosing.some((each) => each.kind === "concurrentBody" && each.type.shape.kind === "task");
    place.report("misplaced-accept", headOf(at), "an accept statement must stand directly in a task body", {
      notes: [
        isInTask
          ? "A subprogram or package inside the task cannot accept for it. Move this to the task's own statements."
          : "Only a task accepts calls, and only those on its own entries.",
      ],
    });
    return;
  }
  if (entry?.concurrentType && entry.concurrentType !== body.type) {
    const message = `${describeType(body.type)} cannot accept ${entry.name}, an entry of ${entry.concurrentType.name}`;
    return place.report("misplaced-accept", headOf(at), message, { related: [declaredHere(entry)] });
  }
  for (const outer of withinBody(place)) {
    if (outer.kind === "asynchronousSelect") {
      return place.report(
        "misplaced-accept",
        headOf(at),
        'an accept statement cannot stand in "select ... then abort"',
        {
          rm: "9.5.2(15)",
        },
      );
    }
    if (outer.kind === "accept" && entry && outer.entry === entry) {
      return place.report("misplaced-accept", headOf(at), `this is inside another accept statement for ${entry.name}`, {
        notes: ["End the outer rendezvous first, or requeue its caller."],
        rm: "9.5.2(15)",
        related: [{ at: headOf(outer.at), message: "the outer accept statement" }],
      });
    }
  }
}
