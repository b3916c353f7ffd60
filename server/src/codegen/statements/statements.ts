// Sequences of statements (RM 5.1), conditional statements and gotos.
import type { PragmaUse, Statement, StatementName, StatementOf } from "../../semantics/model";
import { valuesOfChoice } from "../../semantics/static";
import type { Context } from "../core/context";
import { asMaster, withTemporaries } from "../core/masters";
import { require, type Statements, statementsOf, whole } from "../core/text";
import { condition, masterCondition, value } from "../expressions/expression";
import { hostText } from "../expressions/strings";
import type { Interval } from "../scalars/numbers";
import { callStatement } from "../subprograms/calls";
import { assertionFailure, isChecked, notePolicy } from "../subprograms/policies";
import { coveredBy } from "../subtypes/checks";
import { acceptStatement, selectiveAccept } from "../tasking/accepts";
import { abortStatement, asynchronousSelect, delayStatement, requeue, timedCall } from "../tasking/entry-calls";
import { spendFuel } from "../tasking/preemption";
import { beforeAssignment } from "../watching/abort-points";
import { assignment } from "./assignments";
import { block } from "./blocks";
import { raiseStatement } from "./exceptions";
import { loopStatement } from "./iteration";
import { extendedReturn, simpleReturn } from "./returns";

/** A sequence with labels is a loop around a switch. */
interface Jump {
  readonly code: Statements;
  passed: boolean;
}

const jumps = (): Map<StatementName, Jump> => new Map();

export function statements(cx: Context, list: readonly Statement[]): Statements {
  const labels = list.flatMap((each) => (each.kind === "label" ? [each.label] : []));
  if (labels.length === 0) return list.map((each) => statement(cx, each)).join("");
  const [loop, next] = [cx.program.unique("labels"), cx.routine.temporary()];
  labels.forEach((label, at) =>
    cx.program.table(jumps).set(label, { code: `${next} = ${at + 1};\ncontinue ${loop};\n`, passed: false }),
  );
  const body = list.map((each) => {
    if (each.kind !== "label") return statement(cx, each);
    cx.program.table(jumps).get(each.label)!.passed = true;
    return `case ${labels.indexOf(each.label) + 1}:\n`;
  });
  return `${next} = 0;\n${loop}: for (;;) {\nswitch (${next}) {\ncase 0:\n${body.join("")}}\nbreak;\n}\n`;
}

function statement(outer: Context, node: Statement): Statements {
  const cx = outer.with({ at: node.at });
  const pause = node.kind === "block" ? "" : cx.pause();
  return pause + cx.routine.reusingTemporaries(() => withTemporaries(cx, (inner) => statementText(inner, node)));
}

function statementText(cx: Context, node: Statement): Statements {
  switch (node.kind) {
    case "null":
    case "label":
      return "";
    case "goto": {
      const jump = cx.program.table(jumps).get(node.label);
      return jump ? (jump.passed ? spendFuel(cx) : "") + jump.code : statementsOf(cx.refuse(node.at, "this goto"));
    }
    case "assignment":
      return beforeAssignment(cx, node, node.target) + assignment(cx, node.target, node.value);
    case "call":
      return callStatement(cx, node);
    case "if":
      return ifStatement(cx, node);
    case "case":
      return caseStatement(cx, node);
    case "loop":
      return loopStatement(cx, node);
    case "block":
      return block(cx.inRegion(node.region), node);
    case "exit":
      return `${node.condition ? `if (${masterCondition(cx, node.condition)}) ` : ""}break ${cx.name(node.loop)};\n`;
    case "return":
      return simpleReturn(cx, node);
    case "extendedReturn":
      return extendedReturn(cx, node);
    case "raise":
      return raiseStatement(cx, node);
    case "accept":
      return acceptStatement(cx, node);
    case "requeue":
      return requeue(cx, node);
    case "delay":
      return delayStatement(cx, node);
    case "abort":
      return abortStatement(cx, node);
    case "selectiveAccept":
      return selectiveAccept(cx, node);
    case "timedCall":
      return timedCall(cx, node);
    case "asynchronousSelect":
      return asynchronousSelect(cx, node);
    case "pragma":
      return pragma(cx, node);
    case "unknown":
      return statementsOf(cx.refuseUnknown(node.at));
  }
}

function ifStatement(cx: Context, { branches, otherwise }: StatementOf<"if">): Statements {
  const tests = branches.map((each) => {
    const test = masterCondition(cx.with({ at: each.condition.at }), each.condition);
    return `if (${test}) {\n${statements(cx, each.statements)}}`;
  });
  return `${[...tests, ...(otherwise ? [`{\n${statements(cx, otherwise)}}`] : [])].join(" else ")}\n`;
}

/** A range with more values is tested by its bounds, not listed. */
const LONGEST_LISTED_RANGE = 16n;

function caseStatement(cx: Context, { selector, alternatives }: StatementOf<"case">): Statements {
  const name = cx.routine.temporary();
  const selection = `${name} = ${asMaster(cx, (inner) => value(inner, selector))};\n`;
  const invalid = `invalidData(${cx.site()});\n`;
  const isOthers = alternatives.map(({ choices }) => choices[0]?.kind === "others");
  const sets = alternatives.map(({ choices }, at) =>
    isOthers[at] ? [] : choices.flatMap<Interval | undefined>((each) => valuesOfChoice(each) ?? [undefined]),
  );
  const bodies = alternatives.map((each) => statements(cx, each.statements));
  if (sets.flat().some((range) => !range || range.high - range.low >= LONGEST_LISTED_RANGE)) {
    const tests = alternatives.map(
      ({ choices }, at) => `if (${coveredBy(cx, name, selector.type, choices)}) {\n${bodies[at]}} else `,
    );
    return `${selection}${tests.join("")}${invalid}`;
  }
  const cases = sets.map((ranges, at) => {
    const values = ranges.flatMap((range) =>
      Array.from({ length: Number(range!.high - range!.low) + 1 }, (_, step) => range!.low + BigInt(step)),
    );
    const heads = isOthers[at] ? "default:" : values.map((each) => `case ${whole(each)}:`).join(" ");
    return heads && `${heads} {\n${bodies[at]}break;\n}\n`;
  });
  return `${selection}switch (${name}) {\n${cases.join("")}${isOthers.includes(true) ? "" : `default: ${invalid}`}}\n`;
}

const ASSERTIONS = new Set(["assert", "assert_and_cut", "assume", "loop_invariant"]);

export function pragma(cx: Context, node: PragmaUse): Statements {
  if (node.name === "assertion_policy") notePolicy(cx, node);
  const operands = node.name === "check" ? node.arguments.slice(1) : node.arguments;
  const [test, message] = operands.map((each) => each.value);
  const asserts = ASSERTIONS.has(node.name) || node.name === "check";
  if (!asserts || !test || !isChecked(cx, node.name, cx.scope.region, node.at)) return "";
  const failure = message
    ? `raise(ASSERTION_ERROR, ${hostText(cx, message)}, ${cx.site()})`
    : assertionFailure(cx, "", node.at);
  return statementsOf(require(condition(cx, test), failure));
}
