// The life of a task (RM 9.2, 9.3, C.7.3): creation, activation, completion and termination.
import {
  ABORT,
  handled,
  NO_SITE,
  Occurrence,
  PROGRAM_ERROR,
  raise,
  STORAGE_ERROR,
  TASKING_ERROR,
  type Site,
} from "../../values/exceptions";
import { stepsOf } from "../state/frames";
import type { Master } from "../state/master";
import { SYSTEM_DOMAIN } from "../state/processors";
import { LAST_INTERRUPT_PRIORITY, type MustYield, type Steps, type TaskAspects, type TaskType } from "../state/program";
import { Part } from "../state/resources";
import type { RunState } from "../state/run-state";
import type { Activation, Role, Task, TerminationHandler } from "../state/task";
import { notesOnHandling } from "../watchers/endings";
import type { TerminationCause } from "../watchers/events";
import { potentiallyBlocking, report, reportException, reportIgnored } from "../watchers/findings";
import { flushOutput } from "../watchers/output";
import type { Sharing } from "../watchers/sharing";
import type { WatchedState } from "../watchers/watched-state";
import { abortDependents, checkAbort } from "./abort";
import { assignInitially, checkAssigned, checkProcessor, processorsOf } from "./affinity";
import { finalizeAttributesOf } from "./attribute-values";
import { after } from "./clock";
import type { Core } from "./core";
import { awaitDependents, becomeIdle, setBusy } from "./dependents";
import { atPoint, block, finishOperation, makeReady, point, wake } from "./dispatching";
import { failCall } from "./entry-calls";
import { finalizeObjects } from "./finalization";
import { updatePriority } from "./priorities";

const CAUSES: readonly TerminationCause[] = ["normal", "abnormal", "unhandled-exception"];

export function createTask(
  k: WatchedState,
  type: TaskType,
  data: unknown,
  name: string,
  home: Master,
  site: Site,
  aspects?: TaskAspects,
): Task {
  const creator = k.current;
  potentiallyBlocking(k, "the creation of a task", site);
  k.sharing?.read(creator.resource + Part.Settings);
  checkCreation(k, name, home, site, aspects);
  const task = k.newTask(name, type, data, aspects?.priority ?? creator.basePriority, "task", site);
  task.creator = creator;
  applyAspects(k, task, aspects);
  task.home = home;
  if (home.enclosing !== null) (home.created ??= []).push(task);
  home.outermost.admit(task);
  k.events?.emit({ kind: "create-task", created: task.id, name, priority: task.basePriority }, site);
  return task;
}

function checkCreation(k: RunState, name: string, home: Master, site: Site, aspects?: TaskAspects): void {
  // RM 4.8(10.3).
  if (home.outermost.finalizing) {
    raise(PROGRAM_ERROR, `task ${name} is allocated after the master of its access type has awaited its tasks`, site);
  }
  const { maxTasks } = k.policies.restrictions;
  // RM D.7(19).
  if (maxTasks !== undefined && ++k.tasksCreated > maxTasks) {
    raise(STORAGE_ERROR, `violation of the restriction Max_Tasks => ${maxTasks}`, site);
  }
  if (aspects?.cpu !== undefined) checkAssigned(k, aspects.cpu, site);
}

export function applyAspects(k: RunState, task: Task, { cpu, domain, relativeDeadline }: TaskAspects = {}): void {
  assignInitially(k, task, cpu, domain);
  if (relativeDeadline === undefined) return;
  task.relativeDeadline = relativeDeadline;
  task.deadline = after(k, relativeDeadline);
}

export function activate(k: Core, chain: Task[], site: Site): MustYield {
  if (chain.length === 0) return false;
  const tasks = chain.splice(0);
  // RM H.6(9).
  if (k.deferredTasks === null || tasks[0].master !== k.environment.body)
    return k.current.push(activating(k, tasks, site));
  k.deferredTasks = k.deferredTasks.concat(tasks);
  return false;
}

/** The environment task is now activated (RM C.7.1(10.1)), and so are the tasks that waited for that. */
export function libraryElaborated(k: Core): MustYield {
  const tasks = k.deferredTasks ?? [];
  k.sharing?.write(k.environment.resource + Part.Activation);
  k.environment.activationComplete = true;
  k.deferredTasks = null;
  return activate(k, tasks, tasks[0]?.site);
}

function* activating(k: Core, chain: Task[], site: Site): Steps {
  const activator = k.current;
  if (atPoint(k, site)) yield;
  checkAbort(k);
  potentiallyBlocking(k, "the activation of a task", site);
  for (const task of chain) k.sharing?.read(task.resource + Part.Status);
  const tasks = chain.filter((task) => task.state === "unactivated");
  const early = tasks.find((task) => task.type.isElaborated?.() === false);
  if (early !== undefined) {
    for (const task of tasks) abandon(k, task);
    raise(PROGRAM_ERROR, `the body of task ${early.name} is not elaborated yet`, site);
  }
  if (tasks.length === 0) return;
  const activation: Activation = {
    activator,
    priority: activator.priority,
    tasks,
    remaining: tasks.length,
    failed: null,
  };
  for (const task of k.scheduler.inAnyOrder(tasks)) {
    k.sharing?.claim(task.resource + Part.Control);
    k.races?.signal(activator, task);
    task.activation = activation;
    task.site = task.type.site;
    task.push(life(k, task));
    updatePriority(k, task);
    setBusy(k, task, true);
    k.events?.noteWake(task);
    makeReady(k, task);
  }
  activator.activating = activation;
  block(k, "activating");
  yield;
  activator.activating = null;
  checkAbort(k);
  if (activation.failed !== null) raise(TASKING_ERROR, `the activation of ${activation.failed.name} failed`, site);
}

export function activated(k: Core): MustYield {
  return atPoint(k, k.current.site) ? k.current.push(finishActivation) : finishActivation(k);
}

function finishActivation(k: Core): MustYield {
  k.events?.emit({ kind: "activate" });
  releaseActivator(k, k.current, false);
  return finishOperation(k);
}

function releaseActivator(k: Core, task: Task, failed: boolean): void {
  const { activation } = task;
  if (activation === null) return;
  const { activator } = activation;
  task.activation = null;
  task.activationComplete = true;
  k.sharing?.write(task.resource + Part.Activation);
  k.sharing?.precede(activator);
  k.races?.signal(task, activator);
  if (failed && (activation.failed === null || task.id < activation.failed.id)) activation.failed = task;
  updatePriority(k, task);
  if (--activation.remaining === 0) wake(k, activator);
}

/** All that a task executes, the environment task included. */
export function* life(k: Core, task: Task): Steps {
  let exception: Occurrence | null = null;
  try {
    checkAbort(k);
    checkProcessor(k, task);
    // As a frame of its own, the body is resumed without passing through this one.
    task.push(task.type.body(task.data, task));
    yield;
  } catch (caught) {
    if (caught !== ABORT) exception = handled(caught, task.site);
  }
  task.abortDeferral = 1;
  if (point(k)) yield;
  task.completed = true;
  task.history.exception = exception;
  task.history.diedInActivation = exception !== null && task.activation !== null;
  refuseCalls(k, task);
  const isEnvironment = task === k.environment;
  // Waiting for dependents may take for ever, so the report does not wait for it.
  if (exception !== null && task.body.dependents !== null && terminationHandlerOf(task, k.sharing) === null) {
    reportException(k, exception, task.body);
  }
  if (task.body.dependents !== null) {
    if (isEnvironment) task.site = k.program.configuration.mainEnd ?? task.site;
    if (task.abnormal) yield* abortDependents(k, task.body);
    yield* awaitDependents(k, task.body);
  }
  // The environment task's handler is in a library-level object, so it has to run before that is finalized.
  if (isEnvironment) yield* notify(k, task, exception);
  const failure = task.body.objects === null ? null : yield* finalizeObjects(k, task.body);
  task.body.left = true;
  if (isEnvironment && failure !== null) reportException(k, failure);
  exception = task.failedFinalization ?? failure ?? exception;
  releaseActivator(k, task, exception !== null && !task.abnormal);
  if (point(k)) yield;
  if (!isEnvironment && (exception !== null || terminationHandlerOf(task, k.sharing) !== null))
    yield* notify(k, task, exception);
  else if (!isEnvironment && k.policies.restrictions.noTaskTermination) reportTermination(k, task);
  if (task.attributes !== null) yield* finalizeAttributesOf(k, task);
  k.events?.emit({ kind: "terminate", cause: causeOf(task, exception) });
  terminate(k, task);
  if (isEnvironment) completePartition(k);
}

function completePartition(k: WatchedState): void {
  for (const action of k.exitActions) action();
  flushOutput(k);
  k.end({ kind: "completed", exitStatus: k.exitStatus });
}

/** A compiled program may stop, or may lose the task in silence. */
function reportTermination(k: WatchedState, task: Task): void {
  const { profile } = k.program.configuration;
  const source = profile === undefined ? "" : ` of the ${profile === "jorvik" ? "Jorvik" : "Ravenscar"} profile`;
  const site = task.type.end ?? task.site;
  report(k, {
    kind: "bounded-error",
    site,
    message: `task ${task.name} ends, against the restriction No_Task_Termination${source}`,
    notes: [
      ...notesOnHandling(task),
      { message: "Keep the task in an endless loop, or end its body with `delay until Time_Last`.", site: NO_SITE },
    ],
    rm: "D.7(15.1)",
  });
}

function causeOf(task: Task, exception: Occurrence | null): TerminationCause {
  if (task.abnormal) return "abnormal";
  return exception === null ? "normal" : "unhandled-exception";
}

/** RM C.7.3(14). `sharing` is told what the search reads. */
export function terminationHandlerOf(task: Task, sharing: Sharing | null = null): TerminationHandler | null {
  sharing?.read(task.resource + Part.Status);
  if (task.specificHandler !== null) return task.specificHandler;
  for (let ancestor = task.parent; ancestor !== null; ancestor = ancestor.parent) {
    sharing?.read(ancestor.resource + Part.Settings);
    if (ancestor.fallbackHandler !== null) return ancestor.fallbackHandler;
  }
  return null;
}

/** Tells the termination handler how the task ended; without one, tells the user of an exception. */
function* notify(k: WatchedState, task: Task, exception: Occurrence | null): Steps {
  const handler = terminationHandlerOf(task, k.sharing);
  if (handler === null) {
    if (exception !== null) reportException(k, exception);
    return;
  }
  const cause = causeOf(task, exception);
  const occurrence = cause === "abnormal" && exception?.identity !== PROGRAM_ERROR ? null : exception;
  try {
    yield* stepsOf(handler.call(CAUSES.indexOf(cause), task, occurrence));
  } catch (caught) {
    reportIgnored(k, handler, `the termination of ${task.name}`, handled(caught), "C.7.3(16)");
  }
}

/** The task is no longer callable, and its queued callers get Tasking_Error (RM 9.5.3(21)). */
export function refuseCalls(k: Core, task: Task): void {
  if (!task.callable) return;
  task.callable = false;
  k.sharing?.write(task.resource + Part.Status);
  k.sharing?.read(task.resource + Part.Entries);
  if (task.queues.length === 0) return;
  k.sharing?.write(task.resource + Part.Entries);
  for (const call of task.queues.takeAll()) {
    call.caller.history.refusedCall = call;
    failCall(k, call, new Occurrence(TASKING_ERROR, `${task.name} ended without accepting the call`, call.site));
  }
}

/** Terminates a task that will never be activated (RM 9.2(6)). */
export function abandon(k: Core, task: Task): void {
  task.completed = true;
  refuseCalls(k, task);
  k.events?.emit({ kind: "terminate", cause: causeOf(task, null) }, task.site, task);
  terminate(k, task);
}

function terminate(k: Core, task: Task): void {
  task.state = "terminated";
  k.sharing?.write(task.resource + Part.Status);
  k.tasks.delete(task.id);
  if (task.role === "task") k.history.noteTerminated(task);
  const dependents = task.master?.dependents;
  if (!dependents) return;
  dependents.tasks.delete(task);
  k.races?.release(task, dependents);
  becomeIdle(k, task);
}

/** T'Callable. */
export function checkCallable(k: WatchedState, task: Task): boolean {
  k.sharing?.read(task.resource + Part.Status);
  return task.callable;
}

/** T'Terminated. */
export function checkTerminated(k: WatchedState, task: Task): boolean {
  k.sharing?.read(task.resource + Part.Status);
  if (task.state !== "terminated") return false;
  k.races?.acquire(task, k.current);
  return true;
}

/** Starts one of the kernel's own tasks. It runs above the program's, and no master waits for it. */
export function startAgent(k: Core, name: string, role: Role, body: () => Steps, data: unknown = null): Task {
  const priority = LAST_INTERRUPT_PRIORITY;
  const { site } = k.current;
  const agent = k.newTask(name, { entries: [], site, body }, data, priority, role, site);
  if (role !== "timer") k.events?.emit({ kind: "create-task", created: agent.id, name, priority, handler: true });
  if (k.cluster !== null) agent.cpu = processorsOf(k, SYSTEM_DOMAIN)[0];
  agent.activationComplete = true;
  agent.abortDeferral = 1;
  agent.push(() => {
    k.events?.emit({ kind: "terminate", cause: "normal" });
    terminate(k, agent);
  });
  agent.push(body());
  k.sharing?.changed();
  k.races?.signal(k.current, agent);
  k.events?.noteWake(agent);
  makeReady(k, agent);
  return agent;
}
