/** Two tasks on an entry whose queue holds one (RM D.7(19.1), D.4(22)), or on a suspension object (RM D.10(10)). */
import { aspectOf } from "../../semantics/queries";
import { nameOf, type Conflicts, type Trace, type Visit } from "../../semantics/sharing";
import { configurationOf } from "../restrictions/configuration";
import type { Place } from "../rule";
import { bothOf, evidenceFor, placeIn } from "./sides";

export function checkWaiters({ visits }: Trace, conflicts: Conflicts, place: Place): void {
  const restriction = configurationOf(place.file).restrictions.get("max_entry_queue_length");
  const waits = visits.filter((visit) => isSuspension(visit) || holdsOne(visit, restriction?.limit));
  for (const { sides } of conflicts.sharedWaits(waits)) {
    const [one, other] = sides;
    const at = placeIn(place.file.syntax.source, one);
    if (!at || !one.place) continue;
    const object = nameOf(one.place);
    const what = isSuspension(one) ? `suspension object ${object}` : `entry ${object}.${one.operation.name}`;
    const { notes, related } = evidenceFor(
      { moment: one, action: `waits on ${what}` },
      { moment: other, action: `waits on ${what}` },
    );
    const why = isSuspension(one)
      ? "Give each task its own suspension object, or use a protected entry."
      : restriction?.profile
        ? `The ${restriction.profile} profile lets one task wait. Give each task its own protected object, or use the Jorvik profile.`
        : "Give each task its own entry, or raise Max_Entry_Queue_Length.";
    place.report(
      "second-waiter",
      at,
      `${bothOf(one, other)} may wait on ${what} at once, and the second gets Program_Error`,
      {
        notes: [...notes, why],
        related,
        rm: isSuspension(one) ? "D.10(10)" : undefined,
      },
    );
  }
}

function isSuspension({ operation }: Visit): boolean {
  return !operation.concurrentType;
}

/** Each member of a family has its own queue, and an open entry has none. */
function holdsOne({ operation }: Visit, restricted: number | undefined): boolean {
  const { form, family, concurrentType, implementation } = operation;
  if (form !== "entry" || family || !concurrentType) return false;
  if (implementation.kind === "body" && implementation.body.barrier?.value === 1n) return false;
  const aspect = aspectOf(operation, "max_entry_queue_length") ?? aspectOf(concurrentType, "max_entry_queue_length");
  return restricted === 1 || aspect?.value?.value === 1n;
}
