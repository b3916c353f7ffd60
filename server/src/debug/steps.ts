/** Where each kind of step stops. The other tasks run as the schedule has it until the chosen one gets there. */
import type { Execution, Goal, Stop } from "./execution";
import type { Frame } from "./frame";
import type { TimelineEvent } from "./protocol";

export type StepKind = "in" | "over" | "out";

function stepTo(task: number): Stop {
  return { reason: "step", task };
}

/** Follows the task's entry call, or the call that it requeues, to whichever task serves it. */
function intoCall(task: number): Required<Pick<Goal, "atEvent" | "atStatement">> {
  let caller: number | undefined;
  let server: number | undefined;
  const atEvent = (event: TimelineEvent): Stop | undefined => {
    if (event.kind === "call" && event.task === task) caller = task;
    if (event.kind === "requeue" && event.task === task) caller = event.caller;
    if (!("caller" in event) || event.caller !== caller) return undefined;
    if (event.kind === "accept" || event.kind === "entry-body") server = event.task;
    // An accept statement with no statements of its own is shown as it ends.
    const isBare = event.kind === "end-call" && event.task === server;
    return isBare ? { ...stepTo(event.task), site: event.site } : undefined;
  };
  return { atEvent, atStatement: ({ task: { id } }) => (id === server ? stepTo(id) : undefined) };
}

/** If the task terminates, any task will do. */
export function stepGoal(execution: Execution, task: number, kind: StepKind): Goal {
  const { tasks } = execution.run.kernel;
  const { unshown } = execution;
  const from = execution.liveFrame(task);
  const served = kind === "out" && from ? execution.callerServedBy(from) : undefined;
  if (served !== undefined && served !== task) return stepGoal(execution, served, "over");
  const around = new Set((kind === "out" ? from?.caller : from)?.withCallers());
  const call = kind === "in" ? intoCall(task) : undefined;
  // An entry body that the task then runs for another caller is a new frame, however shallow.
  const arrives = (frame: Frame): boolean =>
    kind === "in" || !from || around.has(frame) || frame === unshown || (!frame.caller && frame !== from);
  return {
    atEvent: call?.atEvent,
    atStatement: (frame) =>
      (frame.task.id === task ? arrives(frame) : !tasks.has(task)) ? stepTo(frame.task.id) : call?.atStatement(frame),
  };
}

/** The start of an entry body is shown at its first statement, and not at the call. */
export function eventGoal(isWanted: (event: TimelineEvent) => boolean, reason: Stop["reason"]): Goal {
  let pending: Stop | undefined;
  return {
    atStatement: () => pending,
    atEvent(event) {
      if (pending || !isWanted(event)) return pending;
      const { task, taskName, told, kind, site } = event;
      pending = { reason, task, description: kind === "cycle" ? told : told && `${taskName} ${told}` };
      return kind === "entry-body" && site >= 0 ? undefined : pending;
    },
  };
}
