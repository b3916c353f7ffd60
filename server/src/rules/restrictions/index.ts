/** What the tasking restrictions, and so Ravenscar and Jorvik, forbid (RM D.7, H.4). */
import { definedNameOf, isKnownNonstatic } from "../../semantics/calls";
import type {
  ConcurrentShape,
  Expression,
  ObjectEntity,
  Statement,
  Subprogram,
  SubprogramCallee,
  Type,
  Unit,
} from "../../semantics/model";
import {
  hasPart,
  hasProtectedParts,
  hasTasks,
  isControlled,
  isLibraryLevel,
  isNamed,
  rootOf,
  staticDiscreteRangeOf,
} from "../../semantics/queries";
import type { Span } from "../../syntax/source";
import type { Body, Place, Rule } from "../rule";
import { describeType, headOf } from "../wording";
import { isPureBarrier, isSimpleBarrier } from "./barriers";
import { configurationOf } from "./configuration";
import { checkTermination } from "./termination";

export const restrictions: Rule = {
  unit: checkDependences,
  body: checkBody,
  object: checkObject,
  concurrentType: checkUnit,
  statement: checkStatement,
  expression: checkExpression,
  callee: checkCallee,
};

/** Reports `what` if the restriction is in force, and `count` is over its limit. */
function forbid(key: string, what: string, at: Span, place: Place, count = Infinity): void {
  const restriction = configurationOf(place.file).restrictions.get(key);
  if (!restriction || count <= restriction.limit) return;
  const { profile, text } = restriction;
  const source = profile ? `the ${profile} profile (${text})` : `the restriction ${text}`;
  place.report("restriction-violated", headOf(at), `${what} is not allowed under ${source}`, {
    notes: ADVICE.has(key) ? [ADVICE.get(key) ?? ""] : [],
    rm: profile ? "D.13" : "D.7",
    related: [{ at: restriction.at, message: "it is put in force here" }],
  });
}

const ADVICE = new Map([
  ["no_relative_delay", 'Write "delay until" with a time of Ada.Real_Time.'],
  ["ada.calendar", "Use Ada.Real_Time."],
  ["no_task_hierarchy", "Declare it in a library package."],
  ["no_local_protected_objects", "Declare it in a library package."],
  ["max_task_entries", "Let the tasks talk through a protected object."],
  ["simple_barriers", "Keep the condition in a Boolean component, and update that in the operations."],
  ["pure_barriers", "Use only scalar components, static values, 'Count, comparisons and logical operators."],
]);

function checkDependences({ withs }: Unit, place: Place): void {
  for (const { name, at } of withs) {
    const words = name
      .toLowerCase()
      .replace(/^calendar$/, "ada.calendar")
      .split(".");
    words.forEach((_, index) => forbid(words.slice(0, index + 1).join("."), `a dependence on ${name}`, at, place));
    if (words.join(".") === "ada.dynamic_priorities")
      forbid("no_dynamic_priorities", `a dependence on ${name}`, at, place);
  }
}

function checkBody(body: Body, place: Place): void {
  if (body.kind === "subprogramBody" && body.barrier) {
    const { barrier } = body;
    if (!isSimpleBarrier(barrier)) forbid("simple_barriers", "this barrier", barrier.at, place);
    if (!isPureBarrier(barrier)) forbid("pure_barriers", "this barrier", barrier.at, place);
  }
  if (body.kind === "concurrentBody" && body.type.shape.kind === "task") checkTermination(body, place);
}

function checkObject(object: ObjectEntity, place: Place): void {
  const {
    renames,
    role,
    name,
    at,
    subtype: { type },
  } = object;
  if (renames || role === "parameter") return;
  if (hasTasks(type)) forbid("max_tasks", `the task ${name}`, at, place, 1);
  if (isLibraryLevel(object)) return;
  if (hasTasks(type)) forbid("no_task_hierarchy", `the local task ${name}`, at, place);
  if (hasProtectedParts(type)) forbid("no_local_protected_objects", `the local protected object ${name}`, at, place);
  if (hasPart(type, isControlled)) forbid("no_nested_finalization", `the local controlled object ${name}`, at, place);
  if (hasPart(type, (part) => isNamed(rootOf(part), "ada.real_time.timing_events.timing_event"))) {
    forbid("no_local_timing_events", `the local timing event ${name}`, at, place);
  }
}

function checkUnit(type: Type, shape: ConcurrentShape, place: Place): void {
  const { kind, operations, syntax } = shape;
  forbid(kind === "task" ? "no_tasking" : "no_protected_types", describeType(type), syntax.name, place);
  let count = 0;
  const limit = configurationOf(place.file).restrictions.get(`max_${kind}_entries`)?.limit ?? Infinity;
  for (const entry of operations.filter(({ form }) => form === "entry")) {
    if (count <= limit) forbid(`max_${kind}_entries`, `entry ${entry.name}`, entry.at, place, (count += sizeOf(entry)));
  }
  for (const { aspects } of [type, ...operations]) {
    const length = aspects.get("max_entry_queue_length")?.value;
    if (length) forbid("max_entry_queue_length", "a queue this long", length.at, place, Number(length.value ?? 0));
  }
  if (kind !== "task") return;
  const cpu = type.aspects.get("cpu")?.value;
  if (cpu && isKnownNonstatic(cpu) && cpu.kind !== "component") {
    forbid("no_dynamic_cpu_assignment", "a CPU that is not static", cpu.at, place);
  }
  if (cpu?.value === 0n) forbid("no_tasks_unassigned_to_cpu", "Not_A_Specific_CPU", cpu.at, place);
}

/** A family whose bounds are not static counts as one, as a discriminant may give them. */
function sizeOf({ family }: Subprogram): number {
  const range = family && staticDiscreteRangeOf(family);
  return range ? Math.max(0, Number(range.high - range.low) + 1) : 1;
}

function checkStatement(statement: Statement, place: Place): void {
  const { at } = statement;
  switch (statement.kind) {
    case "abort":
      return forbid("no_abort_statements", "an abort statement", at, place);
    case "requeue":
      return forbid("no_requeue_statements", "a requeue statement", at, place);
    case "delay":
      forbid("no_delay", "a delay statement", at, place);
      return statement.until ? undefined : forbid("no_relative_delay", "a relative delay", at, place);
    case "timedCall":
      return forbid("no_select_statements", "a select statement", at, place);
    case "asynchronousSelect": {
      const depth = place.enclosing.filter(({ kind }) => kind === "asynchronousSelect").length + 1;
      forbid("no_select_statements", "a select statement", at, place);
      return forbid("max_asynchronous_select_nesting", "this asynchronous select", at, place, depth);
    }
    case "selectiveAccept":
      forbid("no_select_statements", "a select statement", at, place);
      forbid("max_select_alternatives", "this many alternatives", at, place, statement.alternatives.length);
      for (const { head } of statement.alternatives) {
        if (head.kind === "terminate") forbid("no_terminate_alternatives", "a terminate alternative", head.at, place);
      }
      return;
    default:
      return;
  }
}

function checkExpression(expression: Expression, place: Place): void {
  const { at } = expression;
  if (expression.kind === "attribute" && expression.name === "priority") {
    forbid("no_dynamic_priorities", "the Priority attribute", at, place);
  }
  if (expression.kind !== "allocator") return;
  const { type } = expression.subtype;
  if (hasProtectedParts(type)) forbid("no_protected_type_allocators", "allocating a protected object", at, place);
  if (!hasTasks(type)) return;
  forbid("no_task_allocators", "allocating a task", at, place);
  if (!isLibraryLevel(expression.type)) forbid("no_task_hierarchy", "a task of a local access type", at, place);
}

const FORBIDDEN_NAMES: readonly [RegExp, string][] = [
  [/^ada\.task_identification\.abort_task$/, "no_abort_statements"],
  [/^ada\.interrupts\.(is_reserved|is_attached|\w+_handler|reference)$/, "no_dynamic_attachment"],
  [/^ada\.task_termination\.(set_)?specific_handler$/, "no_specific_termination_handlers"],
];

function checkCallee({ subprogram }: SubprogramCallee, at: Span, place: Place): void {
  const name = definedNameOf(subprogram);
  for (const [pattern, key] of FORBIDDEN_NAMES) if (pattern.test(name)) forbid(key, subprogram.name, at, place);
  const takesSpan = subprogram.parameters.some(({ subtype }) => isNamed(subtype.type, "ada.real_time.time_span"));
  if (takesSpan && name === "ada.real_time.timing_events.set_handler") {
    forbid("no_relative_delay", "Set_Handler with a Time_Span", at, place);
  }
}
