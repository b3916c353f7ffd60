// Ada.Task_Termination (RM C.7.3). The handlers are called from task-stages.ts.
import type { Core } from "../constructs/core";
import { pollingPoint } from "../constructs/dispatching";
import type { Steps } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Task, TerminationHandler } from "../state/task";
import { unterminated } from "./task-ids";

const RM = "C.7.3(17)";

export function* setSpecificHandler(k: Core, id: Task | null, handler: TerminationHandler | null): Steps {
  if (pollingPoint(k, k.site)) yield;
  const task = unterminated(k, id, RM);
  k.sharing?.write(task.resource + Part.Status);
  task.specificHandler = handler;
}

export function* specificHandler(k: Core, id: Task | null): Steps<TerminationHandler | null> {
  if (pollingPoint(k, k.site)) yield;
  return unterminated(k, id, RM).specificHandler;
}

export function* setFallbackHandler(k: Core, handler: TerminationHandler | null): Steps {
  if (pollingPoint(k, k.site)) yield;
  k.sharing?.write(k.current.resource + Part.Settings);
  k.current.fallbackHandler = handler;
}

export function fallbackHandler(k: RunState): TerminationHandler | null {
  return k.current.fallbackHandler;
}
