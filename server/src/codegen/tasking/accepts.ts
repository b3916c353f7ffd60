// The called side of a rendezvous: accept statements and selective accepts (RM 9.5.2, 9.7.1).
import type { ObjectEntity, StatementOf, Subprogram } from "../../semantics/model";
import { textOf } from "../../syntax/source";
import type { Context } from "../core/context";
import { type Code, quoted, type Statements, statementsOf } from "../core/text";
import { masterCondition } from "../expressions/expression";
import { handledStatements } from "../statements/exceptions";
import { statements } from "../statements/statements";
import { isCopiedBack } from "../subprograms/parameters";
import { timeoutOf, entryNumberOf, memberOf } from "./entry-calls";
import { introduce } from "../watching/privacy";

type Accept = StatementOf<"accept">;

/** Runs a body for the kernel's `call`, whose parameters are in `list`, an array that takes the results too. */
export function servingCall(
  cx: Context,
  entry: Subprogram,
  parameters: readonly ObjectEntity[],
  call: Code,
  compile: (cx: Context) => Statements,
  list: Code = `${call}.parameters`,
): Statements {
  const label = cx.program.unique("serve");
  const exit = { subprogram: entry, call, leave: () => `break ${label};\n` };
  const loads = parameters.map((each, at) => `${cx.variable(each)} = ${list}[${at}]`);
  const stores = parameters.map((each, at) => (isCopiedBack(each) ? `${list}[${at}] = ${cx.name(each)}` : ""));
  return `${statementsOf(...loads)}${introduce(cx, parameters)}${label}: {\n${compile(cx.binding([entry, call]).with({ exit }))}}\n${statementsOf(...stores)}`;
}

function entryOperands(cx: Context, { entry, index, at }: Accept): string {
  return entry ? `${entryNumberOf(entry)}, ${memberOf(cx, entry, index)}` : cx.refuse(at, "this accept statement");
}

/** From the moment that a call has been accepted. */
function rendezvous(outer: Context, node: Accept): Statements {
  const cx = outer.inRegion(node.region, node.parameters).with({ at: node.at });
  const end = statementsOf(cx.blocking(`k.endRendezvous(${cx.site()})`));
  if (node.statements.length === 0 || !node.entry) return end;
  const call = cx.variable(node.region, "call");
  const body = servingCall(cx, node.entry, node.parameters, call, (inner) => handledStatements(inner, node));
  return `${call} = k.accepted;\ntry {\n${body}} catch (e) { throw k.failRendezvous(e); }\n${end}`;
}

export function acceptStatement(cx: Context, node: Accept): Statements {
  return statementsOf(cx.blocking(`k.accept(${entryOperands(cx, node)}, ${cx.site()})`)) + rendezvous(cx, node);
}

/** The kernel's `Guard`s. */
function guardsOf(cx: Context, alternatives: StatementOf<"selectiveAccept">["alternatives"]): Code {
  const guards = alternatives.flatMap(({ guard, head }) => {
    if (!guard || head.kind === "delay") return [];
    const entry = head.kind === "accept" ? head.entry && entryNumberOf(head.entry) : '"terminate"';
    return `{ entry: ${entry}, text: ${quoted(textOf(guard.at))} }`;
  });
  return guards.length === 0 ? "" : cx.program.constant(`[${guards.join(", ")}]`);
}

export function selectiveAccept(cx: Context, { alternatives, otherwise }: StatementOf<"selectiveAccept">): Statements {
  // Guards, indexes and delays may call anything, so they are all evaluated before the first offer is made.
  const effects: Code[] = [];
  const offers = alternatives.map(({ guard, head }, number) => {
    const open = guard && cx.snapshot(masterCondition(cx.with({ at: guard.at }), guard), effects);
    const operand = (code: Code): Code => cx.hold(open && code !== "0" ? `${open} && ${code}` : code, effects);
    let offer = "k.offerTerminate()";
    if (head.kind === "delay") offer = `k.offerDelay(${number}, ${operand(timeoutOf(cx, head))})`;
    else if (head.kind === "accept" && head.entry) {
      offer = `k.offerAccept(${number}, ${entryNumberOf(head.entry)}, ${operand(memberOf(cx, head.entry, head.index))})`;
    }
    return open ? `if (${open}) ${offer}` : offer;
  });
  const cases = alternatives.map(({ head, statements: list }, number) => {
    const accepted = head.kind === "accept" ? rendezvous(cx, head) : "";
    return `case ${number}: {\n${accepted}${statements(cx, list)}break;\n}\n`;
  });
  if (otherwise) {
    offers.push(`k.offerElse(${cases.length})`);
    cases.push(`default: {\n${statements(cx, otherwise)}}\n`);
  }
  const selection = statementsOf(
    ...effects,
    `k.beginSelect(${guardsOf(cx, alternatives)})`,
    ...offers,
    cx.blocking(`k.select(${cx.site()})`),
  );
  return `${selection}switch (k.alternative) {\n${cases.join("")}}\n`;
}
