/** A task that can end, under No_Task_Termination (RM D.7(15.1)). */
import type { ConcurrentBody, Statement } from "../../semantics/model";
import { statementsIn, waysOutOf } from "../../semantics/sharing";
import { textOf, type Span } from "../../syntax/source";
import type { Place } from "../rule";
import { describeType, headOf } from "../wording";
import { configurationOf } from "./configuration";

export function checkTermination({ statements, type, syntax }: ConcurrentBody, place: Place): void {
  const restriction = configurationOf(place.file).restrictions.get("no_task_termination");
  if (!restriction) return;
  const sequence = flattened(statements);
  const last = sequence.findLastIndex((each) =>
    mayRunForEver(each, each === sequence.at(-1) && !isFarewell(each, sequence)),
  );
  const wayOut = last < 0 ? undefined : wayOutOf(sequence[last]);
  const isEarlierEndless = sequence.slice(0, Math.max(0, last)).some((each) => isOpenLoop(each) && !wayOutOf(each));
  if (last >= 0 && (!wayOut || isEarlierEndless)) return;
  const [at, what] = wayOut ? [headOf(wayOut), "ends when it leaves this loop"] : [syntax.name, "ends"];
  place.report("task-terminates", at, `${describeType(type)} ${what}, which No_Task_Termination forbids`, {
    notes: [
      wayOut
        ? 'Stay in the loop, or follow it with "delay until Ada.Real_Time.Time_Last".'
        : "Put its work in a loop that never exits.",
    ],
    related: [{ at: restriction.at, message: "it is put in force here" }],
  });
}

function flattened(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((each) =>
    each.kind === "block" && each.handlers.length === 0 ? flattened(each.statements) : each,
  );
}

/** A call with arguments after the task's own loop is taken to report or tidy up, and to return. */
function isFarewell(last: Statement, sequence: readonly Statement[]): boolean {
  if (last.kind !== "call" || last.callee.kind !== "subprogram" || !sequence.some(isOpenLoop)) return false;
  const { aspects, name, form } = last.callee.subprogram;
  return last.arguments.length > 0 && form !== "entry" && !aspects.has("no_return") && !/^suspend/i.test(name);
}

function isOpenLoop(statement: Statement): boolean {
  return statement.kind === "loop" && !statement.iteration;
}

/** It holds a loop that need not end, or is a last call or delay that may last for ever. */
function mayRunForEver(statement: Statement, isLast: boolean): boolean {
  if (statement.kind === "delay") return /time_last|'last/i.test(textOf(statement.time.at));
  if (statement.kind !== "call")
    return statementsIn([statement]).some(
      (each) => isOpenLoop(each) || each.kind === "goto" || each.kind === "unknown",
    );
  const { callee } = statement;
  return (
    isLast &&
    (callee.kind !== "subprogram" ||
      !callee.subprogram.at.source.predefined ||
      /^suspend/i.test(callee.subprogram.name))
  );
}

function wayOutOf(statement: Statement): Span | undefined {
  if (statement.kind !== "loop" || statement.iteration) return undefined;
  const { condition } = statement;
  const jumps = waysOutOf(statement);
  if (jumps.some(({ kind }) => kind !== "exit")) return undefined;
  return condition && condition.value !== 1n ? condition.at : jumps.at(0)?.at;
}
