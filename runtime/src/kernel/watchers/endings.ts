// Notes on how a task came to end.
import { textOfBytes } from "../../values/bytes";
import type { Occurrence } from "../../values/exceptions";
import type { Note } from "../state/outcome";
import type { Task } from "../state/task";

export function describeOccurrence({ identity, message }: Occurrence): string {
  return message === "" ? identity.name : `${identity.name}: ${textOfBytes(message, false)}`;
}

/** What a task that has ended did about its latest exception. */
export function notesOnHandling({ name, site, history: { handled } }: Task): Note[] {
  if (handled === null) return [];
  const { occurrence, handler, after } = handled;
  const when = after === site ? `${name} ended after it` : `earlier, ${name}`;
  return [
    { message: `${when} handled ${describeOccurrence(occurrence)}`, site: handler },
    ...(occurrence.site < 0 ? [] : [{ message: "that exception was raised here", site: occurrence.site }]),
  ];
}

export function notesOnEnded(task: Task): Note[] {
  const { name, site, type, history } = task;
  if (task.abnormal) return [{ message: `${name} was aborted`, site }];
  if (history.exception !== null) {
    return [{ message: `${name} has died of ${describeOccurrence(history.exception)}`, site: history.exception.site }];
  }
  if (!task.activationComplete && task.activation === null)
    return [{ message: `${name} was never activated, as its scope was left before its \`begin\``, site }];
  if (task.abortLevel === 0) return [{ message: `${name} has ended at its terminate alternative`, site }];
  const handling = notesOnHandling(task);
  const end = { message: `${name} has come to the end of its body`, site: type.end ?? site };
  return history.handled?.after === site ? handling : [end, ...handling];
}

/** For a Tasking_Error from an entry call: what became of the called task. */
export function notesOnRefusal({ history: { refusedCall } }: Task, occurrence: Occurrence): Note[] {
  return refusedCall?.exception === occurrence && refusedCall.target.kind === "task"
    ? notesOnEnded(refusedCall.target)
    : [];
}
