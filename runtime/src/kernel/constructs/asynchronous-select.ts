// Asynchronous transfer of control (RM 9.7.4).
import { raise, STORAGE_ERROR, type Site } from "../../values/exceptions";
import { AsynchronousSelect } from "../state/asynchronous-select";
import type { EntryCall } from "../state/entry-queues";
import type { Deadline, Steps } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import { NOT_ABORTED, type Task } from "../state/task";
import { potentiallyBlocking } from "../watchers/findings";
import { abortConstruct, checkAbort } from "./abort";
import type { Core } from "./core";
import { atPoint, block, finishOperation, point, wake } from "./dispatching";
import { cancel, isCancellable, issue } from "./entry-calls";
import { startAgent } from "./task-stages";

export function beginAsynchronousSelect(k: RunState, site: Site): AsynchronousSelect {
  const most = k.policies.restrictions.maxAsynchronousSelectNesting ?? Infinity;
  // RM D.7(18).
  if ((k.current.select?.depth ?? 0) >= most) {
    raise(STORAGE_ERROR, `violation of the restriction Max_Asynchronous_Select_Nesting => ${most}`, site);
  }
  return new AsynchronousSelect(k.current, site);
}

export function* triggerOnCall(k: Core, select: AsynchronousSelect, call: EntryCall): Steps {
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

function* awaitProgress(k: Core, call: EntryCall): Steps {
  const task = k.current;
  k.sharing?.read(task.resource + Part.Calls);
  task.call = call;
  block(k, "calling");
  yield;
  task.call = null;
  k.sharing?.read(task.resource + Part.Calls);
}

export function* triggerOnDelay(k: Core, select: AsynchronousSelect, deadline: Deadline): Steps {
  if (atPoint(k, select.site)) yield;
  checkAbort(k);
  potentiallyBlocking(k, "a select statement", select.site);
  // In the revised model the timer can expire at the next point, and that moves the clock too (RM 9.6(21)).
  const skips = k.schedule.anyTiming && !k.revised;
  select.triggered = deadline <= k.knownTime || (skips && k.choices.choose(2) === 1);
  select.started = !select.triggered;
  if (select.started) select.timer = startTimer(k, { select, deadline });
  if (finishOperation(k)) yield;
}

interface Timeout {
  readonly select: AsynchronousSelect;
  readonly deadline: Deadline;
}

/** What a timer is to wait for. */
interface Order {
  timeout: Timeout;
}

/** A timer that a search has not yet let end is used again, or those of a loop would pile up. */
function startTimer(k: Core, timeout: Timeout): Task {
  const { task } = timeout.select;
  const spare = task.spareTimers?.[0];
  if (k.revised) k.sharing?.claim(task.resource + Part.Calls);
  if (spare === undefined) {
    const order: Order = { timeout };
    return startAgent(k, "timer", "timer", () => serveOrder(k, order), order);
  }
  dropSpare(task, spare);
  (spare.data as Order).timeout = timeout;
  return spare;
}

function* serveOrder(k: Core, order: Order): Steps {
  for (let served: Timeout | null = null; served !== order.timeout;) yield* timeOut(k, (served = order.timeout));
  dropSpare(order.timeout.select.task, k.current);
}

function dropSpare(task: Task, timer: Task): void {
  const others = task.spareTimers?.filter((each) => each !== timer) ?? [];
  task.spareTimers = others.length > 0 ? others : null;
}

function* timeOut(k: Core, { select, deadline }: Timeout): Steps {
  const progress = select.task.resource + Part.Calls;
  k.sharing?.read(progress);
  if (select.left) return;
  block(k, "delayed", deadline);
  yield;
  k.sharing?.claim(progress);
  if (!select.left) completeTrigger(k, select);
}

export function completeTrigger(k: Core, select: AsynchronousSelect): void {
  select.triggered = true;
  if (!select.started || select.left) return;
  k.events?.emit(
    { kind: "abort", victim: select.task.id, part: true },
    select.site,
    k.current.role === "timer" ? select.task : k.current,
  );
  // This may be inside a protected action, so the victims cancel their own calls (RM 9.5.3(25)).
  abortConstruct(k, select.task, select.depth, []);
}

export function* endAsynchronousSelect(k: Core, select: AsynchronousSelect): Steps {
  const { task, call, timer } = select;
  task.abortDeferral++;
  if (point(k)) yield;
  select.left = true;
  // The abortable part may have been left in the middle of a poll.
  if (k.revised) k.spins.pollers?.delete(task);
  k.sharing?.claim(task.resource + Part.Calls);
  select.timer = null;
  if (timer !== null) wake(k, timer);
  if (k.revised && timer?.state === "ready") (task.spareTimers ??= []).push(timer);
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
