// Ada.Task_Attributes (RM C.7.2). A task has a value only once it is set or referenced (RM C.7.2(28)).
import type { Site } from "../../values/exceptions";
import { block, wake } from "../dispatching";
import { stepsOf } from "../frames";
import type { Kernel } from "../kernel";
import type { MaybeSteps, Steps } from "../program";
import { anonymously } from "../protected-entries";
import type { VectorClock } from "../races";
import type { Resource } from "../resources";
import type { Task } from "../task";
import { ignoringExceptions } from "../task-stages";
import { unterminated } from "./task-ids";

const RM = "C.7.2(15)";

/** One instance of the generic package. Its values are the library's own access values. */
export class Attribute {
  readonly values = new Map<Task, unknown>();
  /** One lock covers the instance. Its holder may take it again, from an Adjust or Finalize. */
  holder: Task | null = null;
  depth = 0;
  readonly waiting: Task[] = [];
  clock: VectorClock | null = null;

  constructor(
    readonly resource: Resource,
    /** Where the package was instantiated. */
    readonly site: Site,
    /** Finalizes and frees a value. */
    readonly release: (value: unknown) => MaybeSteps,
  ) {}
}

export function createAttribute(k: Kernel, release: (value: unknown) => MaybeSteps): Attribute {
  return new Attribute(k.newResourceAtFirstUse(), k.site, release);
}

export function* lockAttribute(k: Kernel, attribute: Attribute): Steps {
  const task = k.current;
  if (k.inspecting) return;
  if (attribute.holder !== task && k.point(k.site)) yield;
  k.sharing?.claim(attribute.resource);
  task.abortDeferral++;
  if (attribute.holder !== null && attribute.holder !== task) {
    task.suspension = { description: "a task attribute", withdraw: () => {} };
    block(k, "suspended");
    attribute.waiting.push(task);
    yield;
  }
  attribute.holder = task;
  attribute.depth++;
  k.races?.acquire(attribute, task);
}

export function unlockAttribute(k: Kernel, attribute: Attribute): void {
  if (k.inspecting) return;
  if (--attribute.depth === 0) {
    k.sharing?.claim(attribute.resource);
    k.races?.release(k.current, attribute);
    attribute.holder = attribute.waiting.shift() ?? null;
    if (attribute.holder !== null) wake(k, attribute.holder);
  }
  k.undeferAbort();
}

/** The task's value; null while it is still Initial_Value. */
export function* attributeValue(k: Kernel, attribute: Attribute, id: Task | null): Steps<unknown> {
  if (attribute.holder !== k.current && k.point(k.site)) yield;
  k.sharing?.read(attribute.resource);
  return attribute.values.get(unterminated(k, id, RM)) ?? null;
}

/** Gives the task `value` unless it has one already, and returns the one that it keeps. */
export function* installAttribute(k: Kernel, attribute: Attribute, id: Task | null, value: unknown): Steps<unknown> {
  const existing = yield* attributeValue(k, attribute, id);
  if (existing === null) yield* replaceAttribute(k, attribute, id, value);
  else yield* stepsOf(attribute.release(value));
  return existing ?? value;
}

/** A null `value` reinitializes the attribute. */
export function* replaceAttribute(k: Kernel, attribute: Attribute, id: Task | null, value: unknown): Steps {
  const task = unterminated(k, id, RM);
  const old = take(k, attribute, task);
  if (value !== null) {
    attribute.values.set(task, value);
    (task.attributes ??= new Set()).add(attribute);
  }
  if (old !== undefined) yield* stepsOf(attribute.release(old));
}

function take(k: Kernel, attribute: Attribute, task: Task): unknown {
  const value = attribute.values.get(task);
  k.sharing?.write(attribute.resource);
  attribute.values.delete(task);
  task.attributes?.delete(attribute);
  return value;
}

function* finalizeValue(k: Kernel, attribute: Attribute, task: Task): Steps {
  yield* lockAttribute(k, attribute);
  const value = take(k, attribute, task);
  const release = function* (): Steps {
    if (value !== undefined) yield* stepsOf(attribute.release(value));
  };
  yield* ignoringExceptions(() => anonymously(k, "the finalization of a task attribute", release()));
  unlockAttribute(k, attribute);
}

/** When the master of the instance is finalized (RM C.7.2(13.1)). */
export function* finalizeAttribute(k: Kernel, attribute: Attribute): Steps {
  k.sharing?.read(attribute.resource);
  for (const task of [...attribute.values.keys()]) yield* finalizeValue(k, attribute, task);
}

/** As the task terminates. */
export function* finalizeAttributesOf(k: Kernel, task: Task): Steps {
  for (const attribute of [...(task.attributes ?? [])]) yield* finalizeValue(k, attribute, task);
}
