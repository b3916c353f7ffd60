// The lock on a task attribute, and the finalization of its values (RM C.7.2).
import { handled } from "../../values/exceptions";
import type { Attribute } from "../state/attribute";
import { stepsOf } from "../state/frames";
import type { Steps } from "../state/program";
import type { Task } from "../state/task";
import type { WatchedState } from "../watchers/watched-state";
import { undeferAbort } from "./abort";
import type { Core } from "./core";
import { block, pollingPoint, wake } from "./dispatching";
import { anonymously } from "./protected-entries";

export function* lockAttribute(k: Core, attribute: Attribute): Steps {
  const task = k.current;
  if (k.inspecting) return;
  if (attribute.holder !== task && pollingPoint(k, k.site)) yield;
  k.sharing?.claim(attribute.resource);
  task.abortDeferral++;
  if (attribute.holder !== null && attribute.holder !== task) {
    task.suspension = attribute;
    block(k, "suspended");
    attribute.waiting.push(task);
    yield;
  }
  attribute.holder = task;
  attribute.depth++;
  k.races?.acquire(attribute, task);
}

export function unlockAttribute(k: Core, attribute: Attribute): void {
  if (k.inspecting) return;
  if (--attribute.depth === 0) {
    k.sharing?.claim(attribute.resource);
    k.races?.release(k.current, attribute);
    attribute.holder = attribute.waiting.shift() ?? null;
    if (attribute.holder !== null) wake(k, attribute.holder);
  }
  undeferAbort(k);
}

export function takeAttribute(k: WatchedState, attribute: Attribute, task: Task): unknown {
  const value = attribute.values.get(task);
  k.sharing?.write(attribute.resource);
  attribute.values.delete(task);
  task.attributes?.delete(attribute);
  return value;
}

function* finalizeValue(k: Core, attribute: Attribute, task: Task): Steps {
  yield* lockAttribute(k, attribute);
  const value = takeAttribute(k, attribute, task);
  const release = function* (): Steps {
    if (value !== undefined) yield* stepsOf(attribute.release(value));
  };
  try {
    yield* anonymously(k, "the finalization of a task attribute", release());
  } catch (caught) {
    // An exception has nowhere to go from here.
    handled(caught);
  }
  unlockAttribute(k, attribute);
}

/** When the master of the instance is finalized (RM C.7.2(13.1)). */
export function* finalizeAttribute(k: Core, attribute: Attribute): Steps {
  k.sharing?.read(attribute.resource);
  for (const task of [...attribute.values.keys()]) yield* finalizeValue(k, attribute, task);
}

/** As the task terminates. */
export function* finalizeAttributesOf(k: Core, task: Task): Steps {
  for (const attribute of [...(task.attributes ?? [])]) yield* finalizeValue(k, attribute, task);
}
