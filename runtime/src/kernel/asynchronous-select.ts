// Asynchronous transfer of control (RM 9.7.4).
import { ABORT, type Site } from "../values/exceptions";
import { abortConstruct, checkAbort } from "./abort";
import { atPoint, block, finishOperation, point, wake } from "./dispatching";
import { cancel, isCancellable, issue } from "./entry-calls";
import type { EntryCall } from "./entry-queues";
import { potentiallyBlocking } from "./findings";
import type { Kernel } from "./kernel";
import type { Deadline } from "./operations";
import type { Steps } from "./program";
import { Part } from "./resources";
import { NOT_ABORTED, type Task } from "./task";
import { startAgent } from "./task-stages";

export class AsynchronousSelect {
  /** Whether the abortable part is to run. */
  started = false;
  /** Whether the triggering statement has completed, other than by cancellation. */
  triggered = false;
  /** Whether the abortable part has been left. */
  left = false;
  call: EntryCall | null = null;
  timer: Task | null = null;
  readonly enclosing: AsynchronousSelect | null;
  /** 1 for the outermost. */
  readonly depth: number;

  constructor(
    readonly task: Task,
    readonly site: Site,
  ) {
    this.enclosing = task.select;
    this.depth = (task.select?.depth ?? 0) + 1;
    task.select = this;
  }

  /** Stops the abort signal. If an enclosing construct is aborted too, the end of the select throws it again. */
  absorb(caught: unknown): void {
    if (caught !== ABORT) throw caught;
  }
}

export function* triggerOnCall(k: Kernel, select: AsynchronousSelect, call: EntryCall): Steps {
  const { task } = select;
  if (atPoint(k, select.site)) yield;
  checkAbort(k);
  if (task.actions.length > 0) potentiallyBlocking(k, "a select statement", select.site);
  call.select = select;
  select.call = call;
  if (issue(k, call)) yield;
  while (!call.isOver && !isCancellable(call) && !task.mustUnwind) yield* awaitProgress(k, call);
  select.started = !call.isOver;
  if (finishOperation(k)) yield;
}

function* awaitProgress(k: Kernel, call: EntryCall): Steps {
  const task = k.current;
  k.sharing?.read(task.resource + Part.Calls);
  task.call = call;
  block(k, "calling");
  yield;
  task.call = null;
  k.sharing?.read(task.resource + Part.Calls);
}

export function* triggerOnDelay(k: Kernel, select: AsynchronousSelect, deadline: Deadline): Steps {
  if (atPoint(k, select.site)) yield;
  checkAbort(k);
  potentiallyBlocking(k, "a select statement", select.site);
  select.triggered = deadline <= k.knownTime || (k.schedule.anyTiming && k.choices.choose(2) === 1);
  select.started = !select.triggered;
  if (select.started) select.timer = startAgent(k, "timer", "timer", () => timeOut(k, select, deadline));
  if (finishOperation(k)) yield;
}

function* timeOut(k: Kernel, select: AsynchronousSelect, deadline: Deadline): Steps {
  const progress = select.task.resource + Part.Calls;
  k.sharing?.read(progress);
  if (select.left) return;
  block(k, "delayed", deadline);
  yield;
  k.sharing?.claim(progress);
  if (!select.left) completeTrigger(k, select);
}

export function completeTrigger(k: Kernel, select: AsynchronousSelect): void {
  select.triggered = true;
  if (!select.started || select.left) return;
  k.events?.emit(
    { kind: "abort", victim: select.task.id },
    select.site,
    k.current.role === "timer" ? select.task : k.current,
  );
  // This may be inside a protected action, so the victims cancel their own calls (RM 9.5.3(25)).
  abortConstruct(k, select.task, select.depth, []);
}

export function* endAsynchronousSelect(k: Kernel, select: AsynchronousSelect): Steps {
  const { task, call, timer } = select;
  task.abortDeferral++;
  if (point(k)) yield;
  select.left = true;
  k.sharing?.claim(task.resource + Part.Calls);
  if (timer !== null) wake(k, timer);
  if (call !== null) {
    call.withdrawn ??= "aborted";
    while (!call.isOver) {
      if (!isCancellable(call)) yield* awaitProgress(k, call);
      else if (cancel(k, call)) yield;
    }
    if (select.triggered) k.races?.acquire(call, task);
  }
  task.abortDeferral--;
  task.select = select.enclosing;
  if (task.abortLevel >= select.depth) task.abortLevel = NOT_ABORTED;
  if (finishOperation(k)) yield;
  if (call?.exception) throw call.exception;
}
