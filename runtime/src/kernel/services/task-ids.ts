// The checks that the language-defined packages make on a Task_Id.
import { PROGRAM_ERROR, raise, TASKING_ERROR } from "../../values/exceptions";
import { checkTerminated } from "../constructs/task-stages";
import type { Task } from "../state/task";
import { report } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { accessPlain } from "../constructs/memory";

/** Using the identity of a task whose object is gone is erroneous. It is reported, and the task reads as terminated. */
export function checkExists(k: WatchedState, task: Task, rm: string): void {
  const { home } = task;
  if (home === null) return;
  if (!home.left) {
    if (!k.revised || task === k.current) return;
    const text = `the Task_Id of ${task.name}`;
    return accessPlain(k, home, "left", "read", {
      text,
      variable: "Task_Id",
      site: k.site,
      couldBeAtomic: false,
      life: "task",
    });
  }
  const message = `the Task_Id of ${task.name} is used after the task object has ceased to exist`;
  report(k, { kind: "erroneous", site: k.site, message, rm });
}

export function identified(k: WatchedState, task: Task | null, rm: string): Task {
  if (task === null) raise(PROGRAM_ERROR, "the task is Null_Task_Id", k.site);
  checkExists(k, task, rm);
  return task;
}

export function unterminated(k: WatchedState, id: Task | null, rm: string): Task {
  const task = identified(k, id, rm);
  if (checkTerminated(k, task)) raise(TASKING_ERROR, `${task.name} has terminated`, k.site);
  return task;
}
