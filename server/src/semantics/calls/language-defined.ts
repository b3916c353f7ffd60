/** What the subprograms of the predefined library do, by the manual's word and not by their bodies (RM 9.5(61)). */
import type { Entity, Subprogram } from "../model";
import { isString } from "../queries";

const definedNames = new WeakMap<Entity, string>();

/** The expanded name in lower case, with each instance replaced by its generic. */
export function definedNameOf(entity: Entity): string {
  let name = definedNames.get(entity);
  if (name === undefined) definedNames.set(entity, (name = expandedNameOf(entity)));
  return name;
}

function expandedNameOf(entity: Entity): string {
  const names: string[] = [];
  let each: Entity | undefined = entity;
  while (each?.owner) {
    const generic: Entity | undefined = "instance" in each ? each.instance?.generic : undefined;
    const isTemplate = each.owner.kind === "generic" && each.owner.template === each;
    if (!generic && !isTemplate) names.unshift(each.name);
    each = generic ?? each.owner;
  }
  return names.join(".").toLowerCase();
}

/** True as well when the workspace holds its own copy of the unit. */
export function isLanguageDefined(entity: Entity): boolean {
  return entity.at.source.predefined || /^(ada|system|interfaces)\./.test(definedNameOf(entity));
}

const BLOCKING = new Set([
  "ada.task_identification.abort_task",
  "ada.synchronous_task_control.suspend_until_true",
  "ada.synchronous_task_control.edf.suspend_until_true_and_set_deadline",
  "ada.synchronous_barriers.wait_for_release",
  "ada.dispatching.yield",
  "gnat.task_lock.lock",
  "ada.dispatching.edf.delay_until_and_set_deadline",
  "system.multiprocessors.dispatching_domains.delay_until_and_set_cpu",
]);

const FILE_PACKAGES = /^ada\.(\w*text_io|direct_io|sequential_io|streams\.stream_io|strings\.\w+\.text_io)\./;

/**
 * The actual subprograms that an operation of a predefined generic calls. Like the rest of this file it goes by the
 * profile: a search takes a key or an item, and of sequences only a search compares.
 */
export function actualsCalledBy(subprogram: Subprogram): Subprogram[] {
  const { name, parameters } = subprogram;
  let unit: Entity | undefined = subprogram;
  while (unit && !("instance" in unit && unit.instance)) unit = unit.owner;
  const actuals = (unit && "instance" in unit && unit.instance?.actuals) || [];
  const formals = actuals.flatMap((each) => (each.kind === "subprogram" ? [each.subprogram] : []));
  const compares = /^("="|find|contains|(reverse_)?find_index|reverse_find)$/i.test(name);
  const searches = parameters.some((each) => /^(key|item|new_item)$/i.test(each.name));
  const orders = unit === subprogram || searches || /sort|merge/i.test(name);
  const isSequence = formals.every((each) => each.name === '"="');
  return formals.filter((each) => (each.name === '"="' ? compares && (isSequence || !searches) : orders));
}

export function languageDefinedEffectOf(subprogram: Subprogram): "blocks" | "io" | "currentTask" | undefined {
  const name = definedNameOf(subprogram);
  if (BLOCKING.has(name)) return "blocks";
  if (name === "ada.task_identification.current_task") return "currentTask";
  return FILE_PACKAGES.test(name) && usesFile(subprogram) ? "io" : undefined;
}

/** Not the forms of Get and Put that work on a string, nor the functions that only name a file or tell its state. */
function usesFile({ form, name, parameters }: Subprogram): boolean {
  if (form === "function") return /^(get_line|end_of_\w+)$/i.test(name);
  const first = parameters.at(0);
  return !(first && /^(to|from)$/i.test(first.name) && isString(first.subtype.type));
}
