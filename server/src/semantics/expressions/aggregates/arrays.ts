/** Array aggregates (RM 4.3.3). */
import type * as ast from "../../../syntax/ast";
import type { Span } from "../../../syntax/source";
import type { ArrayAssociation, ArrayShape, Expression, Type } from "../../model";
import { constraintOf, isCharacter } from "../../queries";
import type { Scope } from "../../scope";
import { difference, valuesOfChoice } from "../../static";
import { checkOthersLast, distinctValuesOf, imageOfSet, resolveChoice } from "../choices";
import { resolveOperand, salvage, wantOf } from "../choosing";
import { innerScope } from "../compound";
import { declareLoopParameter, isIterator, resolveIteration } from "../iteration";
import { positionsOf } from "../literals";
import type { Want } from "../meanings";
import { reportError } from "../messages";
import { operandOf } from "../operands";
import { subtypeOfRange } from "../ranges";
import { isUnknownChoice } from "../uncertainty";
import type { Aggregate } from "./index";

type ResolveValue = (value: ast.Expression, scope: Scope) => Expression;

export function resolveArrayAssociation(
  syntax: ast.Association,
  index: Type,
  resolveValue: ResolveValue,
  scope: Scope,
): ArrayAssociation {
  const { iteration: written, value } = syntax;
  if (!written) {
    const choices = syntax.choices.map((choice) => resolveChoice(operandOf(choice, scope), index, scope));
    return { choices, value: value.kind === "box" ? undefined : resolveValue(value, scope) };
  }
  const inner = innerScope("loop", syntax, scope);
  const over = written.over.map((each) => operandOf(each, inner));
  if (written.form === "of" || written.filter || isIterator(over[0])) {
    const iteration = resolveIteration(written, inner, over[0]);
    return { choices: [], iteration, value: resolveValue(value, inner) };
  }
  const choices = over.map((operand) => resolveChoice(operand, index, inner));
  const [only] = choices;
  const subtype = choices.length === 1 && only.kind === "range" ? subtypeOfRange(only.range, inner) : index.baseSubtype;
  const parameter = declareLoopParameter(written.parameter, subtype, true, inner);
  return { choices, parameter, value: resolveValue(value, inner) };
}

export function resolveArrayAggregate(
  syntax: Aggregate,
  want: Want,
  array: ArrayShape,
  scope: Scope,
  dimension = 1,
): Expression {
  const { type } = want;
  const resolveValue: ResolveValue = (value, inner) =>
    dimension < array.indexes.length
      ? resolveSubaggregate(value, want, array, inner, dimension + 1)
      : resolveOperand(operandOf(value, inner), wantOf(array.component), inner);
  const index = array.indexes[dimension - 1].type;
  const positional: Expression[] = [];
  const named: ArrayAssociation[] = [];
  for (const association of syntax.associations) {
    if (association.choices.length === 0 && !association.iteration)
      positional.push(resolveValue(association.value, scope));
    else named.push(resolveArrayAssociation(association, index, resolveValue, scope));
  }
  if (named.length > 0) checkChoices(syntax, named, positional.length > 0, index, want, scope);
  return { kind: "array", at: syntax, type, dimension, positional, named };
}

function resolveSubaggregate(
  syntax: ast.Expression,
  want: Want,
  array: ArrayShape,
  scope: Scope,
  dimension: number,
): Expression {
  if (syntax.kind === "aggregate" && !syntax.base) return resolveArrayAggregate(syntax, want, array, scope, dimension);
  const component = array.component.type;
  if (syntax.kind === "string" && dimension === array.indexes.length && isCharacter(component)) {
    return {
      kind: "string",
      at: syntax,
      type: want.type,
      positions: positionsOf(syntax.value, component, syntax, scope),
    };
  }
  if (syntax.kind !== "error") {
    const message = `${want.type.name} has ${array.indexes.length} dimensions, so this must be an aggregate too`;
    reportError(scope, "invalid-aggregate", syntax, message, { rm: "4.3.3(6)" });
  }
  return salvage(operandOf(syntax, scope), scope);
}

function checkChoices(
  syntax: Aggregate,
  named: ArrayAssociation[],
  mixed: boolean,
  index: Type,
  want: Want,
  scope: Scope,
): void {
  const lists = syntax.associations
    .map((each) => each.iteration?.over ?? each.choices)
    .filter((list) => list.length > 0);
  const placed = named.flatMap(({ choices }, row) =>
    choices.map((choice, column) => ({ choice, at: lists[row][column] })),
  );
  const others = placed.find(({ choice }) => choice.kind === "others");
  const report = (at: Span, message: string, rm: string, notes?: string[]): void =>
    reportError(scope, "invalid-aggregate", at, message, { notes, rm });
  checkOthersLast(lists, scope);
  if (mixed && placed.length > (others ? 1 : 0)) {
    return report(
      placed[0].at,
      "an array aggregate is either positional or named, apart from a final others",
      "4.3.3(2)",
    );
  }
  if (others && want.subtype && !constraintOf(want.subtype)) {
    const notes = [`${want.subtype.name} is unconstrained. Give the bounds instead, as in (1 .. 10 => ...).`];
    return report(others.at, "others needs bounds, and this context gives none", "4.3.3(10)", notes);
  }
  if (placed.length < 2) return;
  const covered = distinctValuesOf(placed, index, scope);
  if (!covered) {
    const dynamic = placed.find(({ choice }) => choice.kind !== "others" && !valuesOfChoice(choice));
    if (dynamic && !isUnknownChoice(dynamic.choice))
      report(dynamic.at, "a choice that is not static must be the only one", "4.3.3(17)");
  } else if (!others && covered.length > 1) {
    const gaps = difference([{ low: covered[0].low, high: covered[covered.length - 1].high }], covered);
    report(syntax, `the aggregate gives no value for index ${imageOfSet(gaps, index)}`, "4.3.3(18)");
  }
}
