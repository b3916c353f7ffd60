// Which objects need a master, because they have controlled parts, protected objects or tasks (RM 7.6, 9.3).
import type { Component, Type } from "../../semantics/model";
import {
  discriminantsOf,
  hasPart,
  hasTasks,
  isAccess,
  isClassWide,
  isControlled,
  isElementary,
  isLimited,
  isSynchronized,
  specificOf,
} from "../../semantics/queries";
import type { Context, HomeSource } from "../core/context";
import { activation, controlOperations } from "../core/masters";
import type { Routine } from "../core/routine";
import { type Code, quoted, sequence } from "../core/text";
import { isPerObject } from "../subtypes/constraints";

export function hasControlledParts(cx: Context, type: Type): boolean {
  if (isElementary(type) || !cx.program.units.has("ada.finalization")) return false;
  return hasPart(type, (part) => isClassWide(part) || isControlled(part));
}

export function needsHome(cx: Context, type: Type): boolean {
  if (isElementary(type)) return false;
  return hasControlledParts(cx, type) || hasPart(type, isSynchronized) || (isClassWide(type) && isLimited(type));
}

/** Blocks if some type of the class that `root` starts has tasks. */
export function tasksInClass(cx: Context, root: Type): Routine {
  return cx.program.routine(cx.name(specificOf(root), "tasks"));
}

/** Undefined if an object of the type has no tasks; else a routine that blocks if it may have. */
export function tasksOf(cx: Context, type: Type): Routine | undefined {
  if (isElementary(type)) return undefined;
  if (!hasTasks(type)) return isClassWide(type) && isLimited(type) ? tasksInClass(cx, type) : undefined;
  const certain = cx.program.routine("tasks");
  certain.mayBlock();
  return certain;
}

/** The home of an object that the current declarative part declares. */
export function declaredHome(cx: Context, type: Type, name: string): HomeSource {
  return () => {
    const tasks = tasksOf(cx, type);
    return `new Home(${cx.master.use(tasks)}, ${cx.activation.chain(tasks)}, ${quoted(name)}, ${cx.site()})`;
  };
}

/** Makes an anonymous object that lives to the end of the statement, and activates its tasks. */
export function temporaryObject(cx: Context, type: Type, make: (home: HomeSource) => Code): Code {
  const tasks = tasksOf(cx, type);
  const chain = tasks && cx.routine.temporary();
  const code = make(
    () => `new Home(${cx.temporaries.use(tasks)}, ${chain ?? "null"}, ${quoted(specificOf(type).name)}, ${cx.site()})`,
  );
  return chain
    ? sequence(
        `${chain} = []`,
        cx.after(code, () => activation(cx, tasks, chain)),
      )
    : code;
}

/** The home of a component: a task or protected object takes its name from its place. */
export function componentHome(home: HomeSource, type: Type, suffix: () => Code): HomeSource {
  return () => (hasPart(type, isSynchronized) ? `${home()}.part(${suffix()})` : home());
}

/** Runs the steps of an operation in runtime/src/values/controlled.ts. */
export function controlling(cx: Context, steps: Code): Code {
  const operations = controlOperations(cx.program);
  cx.routine.calls(operations);
  return `${cx.program.ifYields(operations, "(yield* ", "drain(")}${steps})`;
}

/** RM 3.3.1(8.1, 20.4): a component whose access discriminant names the enclosing object comes after the others. */
export function initializationOrder(components: readonly Component[]): Component[] {
  const isLate = ({ subtype }: Component): boolean =>
    isPerObject(subtype) && discriminantsOf(subtype.type).some((each) => isAccess(each.subtype.type));
  return [...components.filter((each) => !isLate(each)), ...components.filter(isLate)];
}
