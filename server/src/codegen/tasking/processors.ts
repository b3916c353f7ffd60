// How many processors a program is given (RM D.16): as many as it names.
import type { Expression, Partition } from "../../semantics/model";
import type { Compilation } from "../core/compilation";
import type { Context } from "../core/context";
import type { Code } from "../core/text";
import { value } from "../expressions/expression";

/** A task that names a higher one fails to activate, as on any machine that lacks it. */
const MOST_PROCESSORS = 64;
/** For a program that picks its processors as it runs. */
const DYNAMIC_PROCESSORS = 8;

const cpuAspects = (): Expression[] => [];

export function cpuOf(cx: Context, aspect: Expression | undefined): Code | undefined {
  if (aspect) cx.program.table(cpuAspects).push(aspect);
  return aspect && value(cx, aspect);
}

/** Ask once the program has been generated. */
export function processorCount(program: Compilation, { main }: Partition): number {
  const aspects = [...program.table(cpuAspects), main.aspects.get("cpu")?.value ?? []].flat();
  const named = aspects.map((aspect) => (aspect.value === undefined ? DYNAMIC_PROCESSORS : Number(aspect.value)));
  const least = program.units.has("system.multiprocessors.dispatching_domains") ? DYNAMIC_PROCESSORS : 1;
  return Math.max(least, ...named.filter((cpu) => cpu <= MOST_PROCESSORS));
}
