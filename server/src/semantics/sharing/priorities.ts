/** The priority of one task object, and the ceiling of one protected object (RM D.1(19), D.3(10-11)). */
import type { Aspects, Type } from "../model";
import { concurrentShapeOf, definingTypeOf } from "../queries";
import { valueOf } from "./expressions";
import type { Place, Priority } from "./model";
import type { Tracer } from "./tracer";

/** The values of package System, which are GNAT's on Linux. */
export const DEFAULT_PRIORITY = 48n;
export const LAST_PRIORITY = 97n;
export const LAST_INTERRUPT_PRIORITY = 98n;

export function handlesInterrupts(type: Type): boolean {
  const operations = concurrentShapeOf(type)?.operations ?? [];
  return operations.some(({ aspects }) => aspects.has("attach_handler") || aspects.has("interrupt_handler"));
}

export function priorityAspectOf(aspects: Aspects): ReturnType<Aspects["get"]> {
  return aspects.get("interrupt_priority") ?? aspects.get("priority");
}

/** A task that names no priority has its creator's, which `t` holds. Undefined when it is not known. */
export function priorityOf(t: Tracer, type: Type, place: Place | undefined): Priority | undefined {
  const { aspects, shape, currentInstance } = definingTypeOf(type);
  const aspect = priorityAspectOf(aspects);
  if (!aspect) {
    if (shape.kind === "task") return t.priority && { value: t.priority.value, origin: "default" };
    return { value: handlesInterrupts(type) ? LAST_INTERRUPT_PRIORITY : LAST_PRIORITY, origin: "default" };
  }
  const { value: expression, at } = aspect;
  if (!expression) return { value: LAST_INTERRUPT_PRIORITY, origin: "static", at };
  if (currentInstance) t.bind(currentInstance, place);
  const { known } = t.quietly(() => valueOf(t, expression));
  return known === undefined
    ? undefined
    : { value: known, origin: expression.value === undefined ? "discriminant" : "static", at };
}
