// The calling side: entry calls in all their forms, requeue, delay and abort (RM 9.5.3, 9.5.4, 9.6, 9.7.2-9.7.4, 9.8).
import type { Call, Expression, StatementOf, Subprogram, Type } from "../../semantics/model";
import { concurrentShapeOf, isNamed, ancestorsOf } from "../../semantics/queries";
import { dispatch, implementingEntry } from "../composites/tags";
import type { Context } from "../core/context";
import { type Code, sequence, type Statements, statementsOf } from "../core/text";
import { value } from "../expressions/expression";
import { statements } from "../statements/statements";
import { resolveCall } from "../subprograms/callees";
import { callStatement } from "../subprograms/calls";
import { exitChecks, preconditionCheck } from "../subprograms/contracts";
import { dispatchingActuals } from "../subprograms/dispatching";
import type { Actuals } from "../subprograms/parameters";
import { valueFor } from "../subtypes/checks";
import { withInstance } from "../subtypes/constraints";
import { programFacts } from "../watching/facts";
import { actualsFor, callUsers, type ConcurrentTarget, targetObject } from "./protected-units";
import { watchesAll } from "../watching/privacy";

export function entriesOf(type: Type): Subprogram[] {
  return concurrentShapeOf(type)!.operations.filter(({ form }) => form === "entry");
}

export function entryNumberOf(entry: Subprogram): number {
  return entriesOf(entry.concurrentType!).indexOf(entry);
}

/** The kernel's task or protected object. */
export function handleOf(object: Code, entry: Subprogram): Code {
  return `${object}.${concurrentShapeOf(entry.concurrentType!)!.kind === "task" ? "$task" : "$lock"}`;
}

/** @param object the object whose discriminants may bound the family; by default the current instance */
export function memberOf(cx: Context, entry: Subprogram, index: Expression | undefined, object?: Code): Code {
  if (!index || !entry.family) return "0";
  if (!object) return valueFor(cx, index, entry.family);
  const bound = withInstance(cx, entry.concurrentType!, object).binding([index, value(cx, index)]);
  return valueFor(bound, index, entry.family);
}

/** An entry call whose operands have been evaluated. */
interface PreparedCall {
  readonly effects: Code[];
  /** The target, entry, member and parameters, as the kernel takes them. */
  readonly operands: string;
  /** What follows a call that was served. */
  readonly completion: Code;
  /** For a procedure that only the tag can show to be an entry: that test, and the call to make otherwise. */
  readonly procedure?: { readonly isEntry: Code; readonly call: Code };
}

function copiesBack(actuals: Actuals, parameters: Code, skipped: number): Code {
  return sequence(
    ...[...actuals.copiesBack].map(([at, copy]) => copy(`${parameters}[${at - skipped}]`)),
    ...actuals.checks,
  );
}

function prepareEntryCall(cx: Context, target: ConcurrentTarget, operands: readonly Expression[]): PreparedCall {
  const { subprogram: entry, index } = target;
  const effects: Code[] = [];
  const object = cx.hold(targetObject(cx, target), effects);
  const member = cx.hold(memberOf(cx, entry, index, object), effects);
  const actuals = actualsFor(cx, entry, object, operands);
  effects.push(...actuals.effects);
  const parameters = operands.length > 0 ? cx.snapshot(`[${actuals.values.join(", ")}]`, effects) : "null";
  const formals = entry.parameters.map((formal, at) => [formal, `${parameters}[${at}]`] as const);
  const contracted = withInstance(cx, entry.concurrentType!, object)
    .binding(...formals)
    .with({ master: cx.temporaries });
  const checks = exitChecks(contracted, entry, "");
  const isProtected = concurrentShapeOf(entry.concurrentType!)!.kind === "protected";
  if (isProtected) effects.push(`${cx.name(entry.concurrentType!, "ready")} || elaborationError(${cx.site()})`);
  effects.push(preconditionCheck(contracted, entry), checks.entry);
  return {
    effects,
    operands: `${handleOf(object, entry)}, ${entryNumberOf(entry)}, ${member}, ${parameters}`,
    completion: sequence(checks.exit, copiesBack(actuals, parameters, 0)),
  };
}

function prepareDispatchingCall(cx: Context, subprogram: Subprogram, operands: readonly Expression[]): PreparedCall {
  const { actuals, tag } = dispatchingActuals(cx, subprogram, operands);
  const [object, ...rest] = actuals.holdAll();
  const effects = actuals.effects.splice(0);
  const entry = cx.snapshot(implementingEntry(cx, subprogram, tag), effects);
  const parameters = cx.snapshot(`[${rest.join(", ")}]`, effects);
  return {
    effects,
    operands: `${object}.$task ?? ${object}.$lock, ${entry}, 0, ${parameters}`,
    completion: copiesBack(actuals, parameters, 1),
    procedure: {
      isEntry: `${entry} !== undefined`,
      call: actuals.around(dispatch(cx, subprogram, tag, actuals.list()), false),
    },
  };
}

/** Undefined for a call that is known to be that of a procedure (RM 9.7.2(3.3)). */
function prepare(cx: Context, call: Call): PreparedCall | undefined {
  const { target, operands } = resolveCall(cx, call);
  if (target.kind === "dispatching") return prepareDispatchingCall(cx, target.subprogram, operands);
  return target.kind === "concurrent" && target.subprogram.form === "entry"
    ? prepareEntryCall(cx, target, operands)
    : undefined;
}

export function entryCall(cx: Context, target: ConcurrentTarget, operands: readonly Expression[]): Code {
  const call = prepareEntryCall(cx, target, operands);
  return sequence(...call.effects, cx.blocking(`k.call(${call.operands}, ${cx.site()})`), call.completion);
}

function deadlineOf(cx: Context, { until, time }: StatementOf<"delay">): Code {
  if (!until) return `k.after(${value(cx, time)})`;
  const isCalendar = ancestorsOf(time.type).some((type) => isNamed(type, "ada.calendar.time"));
  return `k.${isCalendar ? "atCalendarTime" : "atRealTime"}(${value(cx, time)})`;
}

/** In a search, other tasks get their turn before a timeout starts, and not between its start and its select. */
export function timeoutOf(cx: Context, node: StatementOf<"delay">): Code {
  const turn = watchesAll(cx.program) && !node.until ? cx.blocking(`k.revised && k.point(${cx.site()})`) : "";
  return sequence(turn, deadlineOf(cx, node));
}

export function delayStatement(cx: Context, node: StatementOf<"delay">): Statements {
  return statementsOf(cx.blocking(`k.delay(${deadlineOf(cx, node)}, ${cx.site()})`));
}

export function abortStatement(cx: Context, { tasks }: StatementOf<"abort">): Statements {
  cx.program.table(programFacts).aborts = true;
  return statementsOf(
    cx.blocking(`k.abort([${tasks.map((task) => `${value(cx, task)}.$task`).join(", ")}], ${cx.site()})`),
  );
}

/** Sets `outcome` to whether the call was made, by `asEntry` if it is that of an entry. */
function attempt({ procedure }: PreparedCall, outcome: Code, asEntry: Statements): Statements {
  return procedure
    ? `if (${procedure.isEntry}) {\n${asEntry}} else {\n${procedure.call};\n${outcome} = true;\n}\n`
    : asEntry;
}

export function timedCall(cx: Context, node: StatementOf<"timedCall">): Statements {
  const atCall = cx.with({ at: node.call.at });
  const call = prepare(atCall, node.call);
  if (!call) return callStatement(atCall, node.call) + statements(cx, node.statements);
  const effects = [...call.effects];
  const deadline = node.delay ? cx.hold(timeoutOf(atCall, node.delay), effects) : "-Infinity";
  const served = cx.routine.temporary();
  const timed = statementsOf(
    cx.blocking(`k.timedCall(${call.operands}, ${deadline}, ${atCall.site()})`),
    `${served} = k.served`,
    call.completion && `${served} && ${call.completion}`,
  );
  const choice = `if (${served}) {\n${statements(cx, node.statements)}} else {\n${statements(cx, node.otherwise)}}\n`;
  return statementsOf(...effects) + attempt(call, served, timed) + choice;
}

export function asynchronousSelect(cx: Context, node: StatementOf<"asynchronousSelect">): Statements {
  const { trigger } = node;
  cx.program.table(programFacts).aborts = true;
  const atTrigger = cx.with({ at: trigger.at });
  const call = trigger.kind === "call" ? prepare(atTrigger, trigger) : undefined;
  if (trigger.kind === "call" && !call) return callStatement(atTrigger, trigger) + statements(cx, node.statements);
  const effects = [...(call?.effects ?? [])];
  const [select, triggered] = [cx.routine.temporary(), cx.routine.temporary()];
  const start =
    trigger.kind === "delay"
      ? `k.triggerOnDelay(${select}, ${cx.hold(timeoutOf(atTrigger, trigger), effects)})`
      : `k.triggerOnCall(${select}, ${call!.operands})`;
  const race =
    `${select} = k.beginAsynchronousSelect(${atTrigger.site()});\n` +
    `try {\n${cx.blocking(start)};\nif (${select}.started) {\n${statements(cx, node.abortable)}}\n}` +
    ` catch (e) { ${select}.absorb(e); } finally { ${cx.blocking(`k.endAsynchronousSelect(${select})`)}; }\n` +
    statementsOf(`${triggered} = ${select}.triggered`, call?.completion ? `${triggered} && ${call.completion}` : "");
  return `${statementsOf(...effects)}${call ? attempt(call, triggered, race) : race}if (${triggered}) {\n${statements(cx, node.statements)}}\n`;
}

export function requeue(cx: Context, { callee, withAbort, at }: StatementOf<"requeue">): Statements {
  const { exit } = cx;
  if (!exit?.call) return statementsOf(cx.refuse(at, "a requeue statement here"));
  cx.program.table(callUsers).add(exit.subprogram);
  const dispatching = callee.kind === "subprogram" && callee.subprogram.form === "procedure" ? "operand" : undefined;
  const { target, operands } = resolveCall(cx, { at, callee, arguments: [], dispatching });
  const effects: Code[] = [];
  let destination: string;
  if (target.kind === "concurrent") {
    const entry = target.subprogram;
    const object = cx.hold(targetObject(cx, target), effects);
    const handle =
      target.target || entry.concurrentType !== exit.subprogram.concurrentType ? handleOf(object, entry) : "null";
    destination = `${handle}, ${entryNumberOf(entry)}, ${memberOf(cx, entry, target.index, object)}`;
  } else if (target.kind === "dispatching") {
    const object = cx.hold(value(cx, operands[0]), effects);
    destination = `${object}.$task ?? ${object}.$lock, ${implementingEntry(cx, target.subprogram, `${object}.$tag`)}, 0`;
  } else return statementsOf(cx.refuse(at, "a requeue on what is not an entry"));
  return statementsOf(...effects, `k.requeue(${exit.call}, ${destination}, ${withAbort}, ${cx.site()})`) + exit.leave();
}
