/** What the rules that read a task's code have learnt during one check of a file. */
import type { ConcurrentBody, Type } from "../../semantics/model";
import { concurrentShapeOf } from "../../semantics/queries";
import { completeUnitOf, Conducts, Reach } from "../../semantics/sharing";
import type { Place } from "../rule";

const byCheck = new WeakMap<Place, Conducts>();

export function conductsAt(place: Place): Conducts {
  let conducts = byCheck.get(place);
  if (!conducts) byCheck.set(place, (conducts = new Conducts(new Reach(place.calls, place.file))));
  return conducts;
}

/** Undefined for any other type, and when the body is out of reach. */
export function taskBodyOf(type: Type, place: Place): ConcurrentBody | undefined {
  const shape = concurrentShapeOf(type);
  if (shape?.kind !== "task" || !conductsAt(place).reach.admits(shape.unit.at)) return undefined;
  if (!shape.body) completeUnitOf(shape.unit, place.workspace);
  return shape.body;
}
