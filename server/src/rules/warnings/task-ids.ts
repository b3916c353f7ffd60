/** Task identities that are known to be wrong where they are used (RM C.7.1(15, 17)). */
import { definedNameOf } from "../../semantics/calls";
import type { Call, ConcurrentBody, Expression, Subprogram } from "../../semantics/model";
import { isNamed, ultimateSubprogramOf } from "../../semantics/queries";
import { useCaller } from "../fixes/entries";
import type { Place, Rule } from "../rule";
import { describeSubprogram, headOf } from "../wording";
import { actionsOf, findingsOf, isProtectedBody } from "./actions";
import { evidenceOf, placesOf } from "./trails";

export const currentTask: Rule = {
  body(body, place) {
    if (isProtectedBody(body)) checkCurrentTask(body, place);
  },
};

export const nullTaskIds: Rule = { call: checkNullTaskId };

function isHandler({ aspects }: Subprogram): boolean {
  return aspects.has("attach_handler") || aspects.has("interrupt_handler");
}

function checkCurrentTask(protectedBody: ConcurrentBody, place: Place): void {
  for (const { operation, body } of actionsOf(protectedBody)) {
    const isEntry = operation.form === "entry";
    if (body.subprogram !== operation || !(isEntry || isHandler(operation))) continue;
    for (const { fact, trail } of findingsOf(body, place)) {
      if (fact !== "currentTask") continue;
      const advice = isEntry
        ? `Any task may run an entry body or a barrier. In the body, ${operation.name}'Caller is the calling task.`
        : "An interrupt handler runs for no task.";
      const message = `Current_Task has no defined value in ${describeSubprogram(operation)}`;
      place.report("current-task-in-entry", headOf(trail.step.at), message, {
        notes: [...evidenceOf(trail), advice],
        related: placesOf(trail.rest),
        fixes: useCaller(trail, body),
      });
    }
  }
}

const NEEDS_A_TASK =
  /^(ada\.(task_(identification|attributes|termination)|dynamic_priorities|asynchronous_task_control|execution_time|dispatching)|system\.multiprocessors)\./;

function checkNullTaskId({ callee, arguments: values }: Call, place: Place): void {
  const nobody = values.find(({ value }) => isNullTaskId(value));
  if (!nobody || callee.kind !== "subprogram") return;
  const called = ultimateSubprogramOf(callee.subprogram);
  if (/^("|image$)/i.test(called.name) || !NEEDS_A_TASK.test(definedNameOf(called))) return;
  // The value of a task attribute may be a task identity too.
  if (called.parameters[values.indexOf(nobody)]?.name.toLowerCase() === "val" || nobody.defaulted) return;
  place.report("null-task-id", nobody.value.at, `${called.name} raises Program_Error for Null_Task_Id`, {
    notes: ["Pass the identity of a task: T'Identity, E'Caller or Current_Task."],
  });
}

function isNullTaskId(value: Expression): boolean {
  if (value.kind === "qualified") return isNullTaskId(value.operand);
  if (value.kind !== "object") return false;
  const { object } = value;
  if (isNamed(object, "ada.task_identification.null_task_id")) return true;
  const source = object.renames ?? (object.constant && object.role === "declared" ? object.initial : undefined);
  return source !== undefined && isNullTaskId(source);
}
