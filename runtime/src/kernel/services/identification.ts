// Ada.Task_Identification (RM C.7.1).
import { abortStatement } from "../constructs/abort";
import type { Core } from "../constructs/core";
import { pollingPoint } from "../constructs/dispatching";
import { checkCallable, checkTerminated } from "../constructs/task-stages";
import type { Steps } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task } from "../state/task";
import { boundedError } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { checkExists, identified } from "./task-ids";

const RM = "C.7.1(18)";

export function taskImage(k: WatchedState, task: Task | null): string {
  if (task !== null) checkExists(k, task, RM);
  return task?.image ?? "";
}

/** In an entry body it is the task that runs the body, which need not be the caller. */
export function currentTask(k: WatchedState): Task {
  const task = k.current;
  if (task.anonymousIn !== null && !k.inspecting) {
    const advice = task.anonymousIn === "an entry body" ? "; use the entry's Caller attribute" : "";
    boundedError(
      k,
      `Current_Task is called from ${task.anonymousIn}, which any task may execute${advice}`,
      "C.7.1(17)",
      k.site,
    );
  }
  return task;
}

export function environmentTask(k: RunState): Task {
  return k.environment;
}

export function* abortTask(k: Core, task: Task | null): Steps {
  if (k.current.push(abortStatement(k, [identified(k, task, RM)], k.site))) yield;
}

export function* isTerminated(k: Core, task: Task | null): Steps<boolean> {
  if (pollingPoint(k, k.site)) yield;
  return checkTerminated(k, identified(k, task, RM));
}

export function* isCallable(k: Core, task: Task | null): Steps<boolean> {
  if (pollingPoint(k, k.site)) yield;
  return checkCallable(k, identified(k, task, RM));
}

export function* activationIsComplete(k: Core, id: Task | null): Steps<boolean> {
  if (pollingPoint(k, k.site)) yield;
  const task = identified(k, id, RM);
  k.sharing?.read(task.resource + Part.Activation);
  return task.activationComplete;
}
