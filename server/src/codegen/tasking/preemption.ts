// Fuel: loops spend it, which moves the virtual clock and lets other tasks run.
import type { Expression, ObjectEntity, Region, StatementOf } from "../../semantics/model";
import { isElementary } from "../../semantics/queries";
import type { Context, Scope } from "../core/context";
import type { Statements } from "../core/text";
import type { BoundsCode } from "../subtypes/constraints";
import { isEndless } from "../watching/endless-waits";

function refuelling(cx: Context): Statements {
  return `if (--k.fuel < 0 && k.refuel(${cx.site()})) yield;\n`;
}

/** For a loop that ends by itself: it does not make its subprogram a generator. */
export function boundedLoopFuel(cx: Context): Statements {
  const text = refuelling(cx);
  return cx.predefined ? "" : cx.program.later(() => (cx.routine.blocks ? text : ""));
}

/** Where such a loop cannot be preempted, it pays for all its iterations at its end. */
export function chargeLoop(cx: Context, { first, last }: BoundsCode): Statements {
  const text = `if (${last} > ${first}) k.fuel -= ${last} - ${first};\n`;
  return cx.predefined ? "" : cx.program.later(() => (cx.routine.blocks ? "" : text));
}

/** For what may spin. The library's loops all end. */
export function spendFuel(cx: Context): Statements {
  if (cx.predefined) return "";
  cx.routine.mayBlock();
  return refuelling(cx);
}

/** The loops whose iterations the explorer watches for spinning. */
const watchedLoops = (): Set<Region | undefined> => new Set();

/** The variable that `name` is a part of, unless that is reached by reference. */
function ownVariableOf(name: Expression): ObjectEntity | undefined {
  if (name.kind === "component" || name.kind === "index" || name.kind === "slice") return ownVariableOf(name.prefix);
  if (name.kind !== "object" || name.object.renames || name.object.aliased) return undefined;
  const { role, subtype } = name.object;
  return role === "declared" || role === "return" || (role === "parameter" && isElementary(subtype.type))
    ? name.object
    : undefined;
}

/** Whether the variable ceases to exist within the current iteration of any loop, so that to assign it is no progress. */
export function isTransient(cx: Context, name: Expression): boolean {
  const variable = ownVariableOf(name);
  for (let scope: Scope | undefined = cx.scope; scope && variable; scope = scope.outer) {
    if (scope.objects.includes(variable)) return true;
    const region: Region | undefined = scope.region;
    if (region === scope.outer?.region) continue;
    if (region?.kind !== "statementName" || cx.program.table(watchedLoops).has(region)) break;
  }
  return false;
}

/** What goes before a `while` or plain loop, and at the end of each iteration. */
export function unboundedLoop(cx: Context, node: StatementOf<"loop">): { opening: Statements; closing: Statements } {
  if (!cx.program.options.races || cx.predefined) return { opening: "", closing: spendFuel(cx) };
  cx.program.table(watchedLoops).add(cx.scope.region);
  const loop = cx.routine.temporary();
  return {
    opening: `${loop} = k.beginLoop(${cx.site()}, ${isEndless(node)});\n`,
    closing: `${cx.blocking(`k.iterate(${loop})`)};\n`,
  };
}
