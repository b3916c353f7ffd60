// Which exceptions may still be handled once they have left a master. One that cannot be is reported while it waits
// for the master's tasks, which may be for ever.
import type { Context } from "./context";
import type { Routine } from "./routine";
import type { Code, Statements } from "./text";

/** The identities that some handlers take. */
type Choices = readonly Code[] | "others";

interface Handlers {
  readonly routine: Routine;
  readonly choices: Choices;
}

const handlerTable = (): { open: Handlers[]; byRoutine: Map<Routine, Choices[]> } => ({
  open: [],
  byRoutine: new Map(),
});

/** Compiles the statements that those handlers cover. */
export function covering(cx: Context, choices: Choices, compile: () => Statements): Statements {
  const { open, byRoutine } = cx.program.table(handlerTable);
  byRoutine.set(cx.routine, [...(byRoutine.get(cx.routine) ?? []), choices]);
  open.push({ routine: cx.routine, choices });
  const text = compile();
  open.pop();
  return text;
}

/** The last argument of `Master.leftBy`, from the handlers around `cx` and all those of its routine's callers. */
export function handledOutside(cx: Context, leaving: Routine): Code {
  const { open, byRoutine } = cx.program.table(handlerTable);
  const around = open.filter(({ routine }) => routine === cx.routine).map(({ choices }) => choices);
  return cx.program.later(() => {
    if (!leaving.blocks) return "";
    const callers = new Set(cx.routine.callers);
    for (const caller of callers) for (const next of caller.callers) callers.add(next);
    const all = [...around, ...[...callers].flatMap((caller) => byRoutine.get(caller) ?? [])];
    return all.includes("others") ? "" : `, [${[...new Set(all.flat())].join(", ")}]`;
  });
}
