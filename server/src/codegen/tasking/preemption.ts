// Fuel: loops spend it, which moves the virtual clock and lets other tasks run.
import type { Context } from "../core/context";
import type { Statements } from "../core/text";
import type { BoundsCode } from "../subtypes/constraints";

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

/** What goes before a `while` or plain loop, and at the end of each iteration. */
export function unboundedLoop(cx: Context): { opening: Statements; closing: Statements } {
  if (!cx.program.options.races || cx.predefined) return { opening: "", closing: spendFuel(cx) };
  const loop = cx.routine.temporary();
  return { opening: `${loop} = k.beginLoop(${cx.site()});\n`, closing: `${cx.blocking(`k.iterate(${loop})`)};\n` };
}
