// Ada.Task_Attributes (RM C.7.2). A task has a value only once it is set or referenced (RM C.7.2(28)).
import { takeAttribute } from "../constructs/attribute-values";
import type { Core } from "../constructs/core";
import { pollingPoint } from "../constructs/dispatching";
import { Attribute } from "../state/attribute";
import { stepsOf } from "../state/frames";
import type { MaybeSteps, Steps } from "../state/program";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import type { WatchedState } from "../watchers/watched-state";
import { unterminated } from "./task-ids";

const RM = "C.7.2(15)";

export function createAttribute(k: RunState, release: (value: unknown) => MaybeSteps): Attribute {
  return new Attribute(k.newResourceAtFirstUse(), k.site, release);
}

/** The task's value; null while it is still Initial_Value. */
export function* attributeValue(k: Core, attribute: Attribute, id: Task | null): Steps<unknown> {
  if (attribute.holder !== k.current && pollingPoint(k, k.site)) yield;
  k.sharing?.read(attribute.resource);
  return attribute.values.get(unterminated(k, id, RM)) ?? null;
}

/** Gives the task `value` unless it has one already, and returns the one that it keeps. */
export function* installAttribute(k: Core, attribute: Attribute, id: Task | null, value: unknown): Steps<unknown> {
  const existing = yield* attributeValue(k, attribute, id);
  if (existing === null) yield* replaceAttribute(k, attribute, id, value);
  else yield* stepsOf(attribute.release(value));
  return existing ?? value;
}

/** A null `value` reinitializes the attribute. */
export function* replaceAttribute(k: WatchedState, attribute: Attribute, id: Task | null, value: unknown): Steps {
  const task = unterminated(k, id, RM);
  const old = takeAttribute(k, attribute, task);
  if (value !== null) {
    attribute.values.set(task, value);
    (task.attributes ??= new Set()).add(attribute);
  }
  if (old !== undefined) yield* stepsOf(attribute.release(old));
}
