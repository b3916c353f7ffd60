/** Discrete choices, and whether they cover each value once (RM 3.8.1, 5.4). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { Choice, Expression, Subtype, Type } from "../model";
import { isUniversal, isUnknown } from "../queries";
import type { Scope } from "../scope";
import { difference, union, valueSetOf, valuesOfChoice, type Bounds, type ValueSet } from "../static";
import { listed } from "../wording";
import { resolveOperand } from "./choosing";
import type { Operand } from "./meanings";
import { excerpt, reportError, valueImage } from "./messages";
import { operandOf } from "./operands";
import { isRange, resolveRangeOperand } from "./ranges";
import { hasUnknownBounds, isUnknownChoice } from "./uncertainty";
import { nominalSubtypeOf } from "./variables";

export function resolveChoice(operand: Operand, type: Type, scope: Scope): Choice {
  if (operand.syntax?.kind === "others") return { kind: "others" };
  if (isRange(operand)) return { kind: "range", range: resolveRangeOperand(operand, type, scope) };
  return { kind: "value", value: resolveOperand(operand, { type }, scope) };
}

export interface PlacedChoice {
  readonly at: Span;
  readonly choice: Choice;
}

export function imageOfSet(set: ValueSet, type: Type): string {
  const images = set.flatMap(({ low, high }) => {
    if (high - low > 2n) return `${valueImage(low, type)} .. ${valueImage(high, type)}`;
    return Array.from({ length: Number(high - low) + 1 }, (_, offset) => valueImage(low + BigInt(offset), type));
  });
  return listed(images);
}

/** All the values of the choices, after reporting one that is given twice. Undefined when a choice is not static. */
export function distinctValuesOf(choices: readonly PlacedChoice[], type: Type, scope: Scope): ValueSet | undefined {
  const intervals: (Bounds<bigint> & { at: Span })[] = [];
  for (const { at, choice } of choices) {
    const values = choice.kind === "others" ? [] : valuesOfChoice(choice);
    if (!values) return undefined;
    for (const { low, high } of values) intervals.push({ low, high, at });
  }
  intervals.sort((a, b) => Number(a.low - b.low));
  const clash = intervals.findIndex((interval, index) => index > 0 && interval.low <= intervals[index - 1].high);
  if (clash > 0) {
    const [first, second] = [intervals[clash - 1].at, intervals[clash].at].sort((a, b) => a.start - b.start);
    const related = [{ at: first, message: "It is also covered here" }];
    const message = `${valueImage(intervals[clash].low, type)} is covered by two choices`;
    reportError(scope, "invalid-choice", second, message, { related, rm: "5.4(10)" });
  }
  return union(intervals);
}

export function checkOthersLast(lists: readonly ast.Expression[][], scope: Scope): void {
  lists.forEach((choices, index) => {
    const others = choices.find(({ kind }) => kind === "others");
    if (!others || (choices.length === 1 && index === lists.length - 1)) return;
    reportError(scope, "invalid-choice", others, "others must stand alone, and come last", { rm: "3.8.1(8)" });
  });
}

function checkCoverage(choices: PlacedChoice[], subtype: Subtype, at: Span, scope: Scope, exact: boolean): void {
  const { type } = subtype;
  const covered = distinctValuesOf(choices, type, scope);
  if (!covered) {
    const dynamic = choices.find(({ choice }) => choice.kind !== "others" && !valuesOfChoice(choice));
    if (!dynamic || isUnknownChoice(dynamic.choice)) return;
    const notes = ["A choice must be known before the run. Use a constant, or an if statement."];
    return reportError(scope, "invalid-choice", dynamic.at, `the choice ${excerpt(dynamic.at)} is not static`, {
      notes,
      rm: "3.8.1(8)",
    });
  }
  const own = valueSetOf(subtype);
  const outside =
    own && exact && choices.find(({ choice }) => difference(valuesOfChoice(choice) ?? [], own).length > 0);
  if (outside) {
    const message = `the choice ${excerpt(outside.at)} is outside subtype ${subtype.name}`;
    return reportError(scope, "invalid-choice", outside.at, message, { rm: "5.4(7)" });
  }
  if (choices.some(({ choice }) => choice.kind === "others") || (!own && hasUnknownBounds(subtype))) return;
  const required = own ?? valueSetOf(type.baseSubtype);
  const missing = required && difference(required, covered);
  if (missing?.length === 0 || (!missing && !isUniversal(type) && !type.formal)) return;
  const message = missing ? `no choice covers ${imageOfSet(missing, type)}` : "these choices need an others";
  const notes = ["Add the missing choices, or `when others =>`."];
  reportError(scope, "missing-choice", at, message, { notes, rm: "5.4(7)" });
}

/** The choices of a case or variant part, one list for each alternative. */
export function resolveAlternatives(
  lists: ast.Expression[][],
  subtype: Subtype,
  at: Span,
  scope: Scope,
  exact = true,
): Choice[][] {
  const placed = lists.map((choices) =>
    choices.map((syntax) => ({ at: syntax, choice: resolveChoice(operandOf(syntax, scope), subtype.type, scope) })),
  );
  checkOthersLast(lists, scope);
  if (!isUnknown(subtype.type) && lists.length > 0) checkCoverage(placed.flat(), subtype, at, scope, exact);
  return placed.map((choices) => choices.map(({ choice }) => choice));
}

/** The choices of a case statement or expression. */
export function resolveCaseChoices(
  syntax: { selector: ast.Expression; alternatives: readonly { choices: ast.Expression[] }[] },
  selector: Expression,
  scope: Scope,
): Choice[][] {
  const lists = syntax.alternatives.map(({ choices }) => choices);
  const exact = !selector.parenthesized && selector.kind !== "targetName";
  return resolveAlternatives(lists, nominalSubtypeOf(selector), syntax.selector, scope, exact);
}
