// Ada.Task_Termination (RM C.7.3). The handlers are called from task-stages.ts.
import type { Kernel } from "../kernel";
import type { Steps } from "../program";
import { Part } from "../resources";
import type { Task, TerminationHandler } from "../task";
import { unterminated } from "./task-ids";

const RM = "C.7.3(17)";

export function* setSpecificHandler(k: Kernel, id: Task | null, handler: TerminationHandler | null): Steps {
  if (k.point(k.site)) yield;
  const task = unterminated(k, id, RM);
  k.sharing?.write(task.resource + Part.Status);
  task.specificHandler = handler;
}

export function* specificHandler(k: Kernel, id: Task | null): Steps<TerminationHandler | null> {
  if (k.point(k.site)) yield;
  return unterminated(k, id, RM).specificHandler;
}

export function* setFallbackHandler(k: Kernel, handler: TerminationHandler | null): Steps {
  if (k.point(k.site)) yield;
  k.sharing?.write(k.current.resource + Part.Settings);
  k.current.fallbackHandler = handler;
}

export function fallbackHandler(k: Kernel): TerminationHandler | null {
  return k.current.fallbackHandler;
}
