/**
 * Names and expressions (RM 4, 8.6): the part of `ExpressionResolution` that is not about statements.
 *
 * operands.ts finds all that a construct may mean, bottom-up. choosing.ts lets the context pick one, top-down.
 */
import type * as ast from "../../syntax/ast";
import type { Expression, Range, Subtype, Type } from "../model";
import { designationsMatch, isAnonymousAccess } from "../queries";
import type { Scope, TypeClass } from "../scope";
import { buildOption, CLASSES, resolveInClass, resolveOperand, wantOf } from "./choosing";
import { optionsOf } from "./meanings";
import { operandOf } from "./operands";
import { resolveRangeOperand } from "./ranges";

export { resolveCallee } from "./callees";
export { resolveAlternatives } from "./choices";
export { resolveEntities } from "./names";
export { subtypeOfRange } from "./ranges";
export { fixedLowerBoundIn, resolveSubtypeIndication, resolveSubtypeMark } from "./subtypes";
export { isVariable, nominalSubtypeOf } from "./variables";

export function resolveExpression(
  syntax: ast.Expression,
  expected: Subtype | Type | TypeClass,
  scope: Scope,
): Expression {
  const operand = operandOf(syntax, scope);
  if (typeof expected === "string") return resolveInClass(operand, CLASSES[expected], scope);
  return resolveOperand(operand, expected.kind === "subtype" ? wantOf(expected) : { type: expected }, scope);
}

/** The name in an object renaming, or the actual for a generic `in out` object. */
export function resolveRenamedObject(syntax: ast.Expression, subtype: Subtype | undefined, scope: Scope): Expression {
  const operand = operandOf(syntax, scope);
  if (!subtype) return resolveInClass(operand, CLASSES.any, scope, true);
  const { type } = subtype;
  // RM 8.5.1(3): an access definition renames only an object of a like anonymous type.
  const alike = isAnonymousAccess(type)
    ? optionsOf(operand).filter((option) => designationsMatch(option.type, type) && isAnonymousAccess(option.type))
    : [];
  return alike.length === 1
    ? buildOption(alike[0], scope, true)
    : resolveOperand(operand, { type, variable: true }, scope);
}

export function resolveRange(syntax: ast.Expression, expected: Type | undefined, scope: Scope): Range {
  return resolveRangeOperand(operandOf(syntax, scope), expected, scope);
}
