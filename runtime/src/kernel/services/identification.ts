// Ada.Task_Identification (RM C.7.1).
import { boundedError } from "../findings";
import type { Kernel } from "../kernel";
import type { Steps } from "../program";
import { Part } from "../resources";
import type { Task } from "../task";
import { checkExists, identified } from "./task-ids";

const RM = "C.7.1(18)";

export function taskImage(k: Kernel, task: Task | null): string {
  if (task !== null) checkExists(k, task, RM);
  return task?.image ?? "";
}

/** In an entry body it is the task that runs the body, which need not be the caller. */
export function currentTask(k: Kernel): Task {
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

export function environmentTask(k: Kernel): Task {
  return k.environment;
}

export function* abortTask(k: Kernel, task: Task | null): Steps {
  if (k.abort([identified(k, task, RM)], k.site)) yield;
}

export function* isTerminated(k: Kernel, task: Task | null): Steps<boolean> {
  if (k.point(k.site)) yield;
  return k.isTerminated(identified(k, task, RM));
}

export function* isCallable(k: Kernel, task: Task | null): Steps<boolean> {
  if (k.point(k.site)) yield;
  return k.isCallable(identified(k, task, RM));
}

export function* activationIsComplete(k: Kernel, id: Task | null): Steps<boolean> {
  if (k.point(k.site)) yield;
  const task = identified(k, id, RM);
  k.sharing?.read(task.resource + Part.Activation);
  return task.activationComplete;
}
