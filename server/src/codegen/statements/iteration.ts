// Loops (RM 5.5), and the iterations that expressions share with them.
import type { Iteration, StatementOf } from "../../semantics/model";
import { aspectOf, isElementary, predicatedSubtypesOf } from "../../semantics/queries";
import { valueSetOf } from "../../semantics/static";
import type { Context } from "../core/context";
import { asMaster, withTemporaries } from "../core/masters";
import { type Code, sequence, type Statements, statementsOf, whole } from "../core/text";
import { elaborateObject } from "../declarations/objects";
import { masterCondition, value } from "../expressions/expression";
import { declareAlias, elementPlace, isBoxed } from "../expressions/names";
import { isInt32, isNarrow } from "../scalars/numbers";
import { withSavedValues } from "../subprograms/saved-values";
import { type BoundsCode, evaluateRange } from "../subtypes/constraints";
import { boundedLoopFuel, chargeLoop, unboundedLoop } from "../tasking/preemption";
import { assignment } from "./assignments";
import { statements } from "./statements";
import { asView, noteMeaning } from "../watching/privacy";

type Body = (cx: Context) => Statements;

export function loopStatement(outer: Context, node: StatementOf<"loop">): Statements {
  const entry: Code[] = [];
  const assertions = node.statements.flatMap((each) =>
    each.kind === "pragma" ? each.arguments.flatMap((argument) => argument.value ?? []) : [],
  );
  const owned = outer.inRegion(node.region).with({ master: outer.temporaries });
  const cx = assertions.reduce((inner, assertion) => withSavedValues(inner, assertion, "loop_entry", entry), owned);
  return statementsOf(...entry) + loopText(cx, node);
}

function loopText(cx: Context, node: StatementOf<"loop">): Statements {
  const label = cx.name(node.region);
  if (node.iteration) {
    const body = (inner: Context): Statements => statements(inner, node.statements) + boundedLoopFuel(cx);
    return `${label}: {\n${iterate(cx, node.iteration, body, true)}}\n`;
  }
  const { opening, closing } = unboundedLoop(cx, node);
  const test = node.condition ? masterCondition(cx, node.condition) : "true";
  return `${opening}${label}: while (${test}) {\n${statements(cx, node.statements)}${closing}}\n`;
}

/** @param charged whether the iterations count as time spent */
export function iterate(outer: Context, iteration: Iteration, compileBody: Body, charged = false): Statements {
  const cx = outer.inRegion(outer.scope.region, [iteration.parameter]).with({ master: outer.temporaries });
  const { filter } = iteration;
  const body: Body = (inner) =>
    filter ? `if (${masterCondition(inner, filter)}) {\n${compileBody(inner)}}\n` : compileBody(inner);
  switch (iteration.kind) {
    case "range":
      return overRange(cx, iteration, body, charged);
    case "array":
      return overArray(cx, iteration, body);
    case "iterator":
      return overIterator(cx, iteration, body);
    case "unknown":
      return statementsOf(cx.refuseUnknown(cx.at));
  }
}

function countingHead(index: Code, { first, last }: BoundsCode, reverse: boolean, narrow: boolean): string {
  const step = narrow ? `${index}${reverse ? "--" : "++"}` : `${index} = add(${index}, ${reverse ? -1 : 1})`;
  return reverse
    ? `for (${index} = ${last}; ${index} >= ${first}; ${step})`
    : `for (${index} = ${first}; ${index} <= ${last}; ${step})`;
}

function overRange(
  cx: Context,
  { parameter, range, reverse }: Iteration & { kind: "range" },
  body: Body,
  charged: boolean,
): Statements {
  const effects: Code[] = [];
  const index = cx.variable(parameter);
  const narrow = isNarrow(parameter.subtype.type);
  const values =
    range.kind === "subtype" && predicatedSubtypesOf(range.subtype).length > 0 ? valueSetOf(range.subtype) : undefined;
  if (values) {
    const pairs = (reverse ? values.toReversed() : values).map(({ low, high }) => `[${whole(low)}, ${whole(high)}]`);
    const pair = cx.routine.temporary();
    const head = countingHead(index, { first: `${pair}[0]`, last: `${pair}[1]` }, reverse, narrow);
    return `for (${pair} of [${pairs.join(", ")}]) ${head} {\n${body(cx)}}\n`;
  }
  const evaluation: Code[] = [];
  let bounds!: BoundsCode;
  effects.push(
    asMaster(cx, (inner) => {
      bounds = evaluateRange(inner, range, evaluation);
      if (range.kind === "arrayRange" && isInt32(parameter.subtype.type)) {
        const [first, last] = [bounds.first, bounds.last].map((bound) => inner.snapshot(`${bound} | 0`, evaluation));
        bounds = { first, last };
      }
      return sequence(...evaluation);
    }),
  );
  // The parameter's subtype is constrained by the range (RM 5.5(9)).
  if (range.kind === "bounds") {
    if (range.low.value === undefined) effects.push(`${cx.variable(range.low)} = ${bounds.first}`);
    if (range.high.value === undefined) effects.push(`${cx.variable(range.high)} = ${bounds.last}`);
  } else if (range.kind === "arrayRange") {
    effects.push(`${cx.variable(range, "first")} = ${bounds.first}`, `${cx.variable(range, "last")} = ${bounds.last}`);
  }
  const charge = charged && narrow ? chargeLoop(cx, bounds) : "";
  return `${statementsOf(...effects)}${countingHead(index, bounds, reverse, narrow)} {\n${body(cx)}}\n${charge}`;
}

function overArray(cx: Context, { parameter, array, reverse }: Iteration & { kind: "array" }, body: Body): Statements {
  const effects: Code[] = [];
  const code = value(cx, asView(cx, array));
  const [name, position] = cx.routine.keepingTemporaries(() => [cx.snapshot(code, effects), cx.routine.temporary()]);
  noteMeaning(cx, parameter, { kind: "index", prefix: array, indexes: [], type: parameter.subtype.type, at: array.at });
  const byColumns = aspectOf(array.type, "convention")?.word === "fortran";
  const place = elementPlace(`${name}.data`, byColumns ? `columnMajor(${name}, ${position})` : position);
  declareAlias(cx, parameter, isElementary(parameter.subtype.type) ? place : { code: place.code });
  const bounds = { first: `${name}.offset`, last: `${name}.offset + ${name}.length - 1` };
  return `${statementsOf(...effects)}${countingHead(position, bounds, reverse, true)} {\n${body(cx)}}\n`;
}

function overIterator(cx: Context, iteration: Iteration & { kind: "iterator" }, body: Body): Statements {
  const { setUp, cursor, hasElement, next, element, parameter } = iteration;
  const opening = [...setUp, cursor].map((object) => elaborateObject(cx, object)).join("");
  if (!element && parameter !== cursor)
    declareAlias(cx, parameter, { code: `${cx.name(cursor)}${isBoxed(cx, cursor) ? ".v" : ""}` });
  const test = masterCondition(cx, hasElement);
  const step = withTemporaries(cx, (inner) => {
    const naming = element ? elaborateObject(inner.with({ master: inner.temporaries }), parameter, element) : "";
    return naming + body(inner);
  });
  const target = { kind: "object", object: cursor, type: cursor.subtype.type, at: cursor.at } as const;
  return `${opening}while (${test}) {\n${step}${withTemporaries(cx, (inner) => assignment(inner, target, next))}}\n`;
}
