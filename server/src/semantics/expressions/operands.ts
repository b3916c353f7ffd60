/** The first pass of overload resolution: from a construct to all that it may mean. */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { Expression, Type } from "../model";
import { hasUnknownAncestor, isUnknown } from "../queries";
import type { Scope } from "../scope";
import { allocatorMeanings } from "./access";
import { aggregateMeanings } from "./aggregates";
import { applyMeanings } from "./application";
import { attributeMeanings } from "./attributes";
import { callMeaning } from "./calls";
import { buildValue, unknownExpression } from "./choosing";
import * as compound from "./compound";
import { qualifiedMeanings } from "./conversions";
import { withImplicitDereferences } from "./indexing";
import { characterMeanings, nullMeanings, numberMeanings, stringMeanings } from "./literals";
import { Cost, mistake, NO_FIT, unknownMeaning, valueOfType, type Meaning, type Operand, type Value } from "./meanings";
import { membershipMeanings } from "./membership";
import { reportError } from "./messages";
import { directNameMeanings } from "./names";
import { operatorMeanings, shortCircuitMeanings } from "./operators";
import { dereferenceMeanings, selectedMeanings } from "./selection";
import { markOf } from "./subtypes";

export function operandOf(syntax: ast.Expression, scope: Scope): Operand {
  if (syntax.kind === "binary") return operatorChain(syntax, scope);
  if (syntax.kind !== "range" && syntax.kind !== "indication")
    return operandFrom(syntax, meaningsOf(syntax, scope), scope, syntax);
  const inner = (syntax.kind === "range" ? [syntax.low, syntax.high] : [markOf(syntax)]).map((each) =>
    operandOf(each, scope),
  );
  return { at: syntax, syntax, meanings: [], values: [], doubt: NO_FIT, inner };
}

export function operandFrom(at: Span, meanings: readonly Meaning[], scope: Scope, syntax?: ast.Expression): Operand {
  let values: Value[] = [];
  let doubt = NO_FIT;
  for (const meaning of meanings) {
    if (meaning.kind === "value") values.push(meaning);
    else if (meaning.kind === "unknown") doubt = Math.min(doubt, meaning.cost);
    else if (meaning.kind === "callable" && meaning.profile.result) {
      const call = callMeaning(meaning, [], at, scope);
      if (call?.kind === "value") values.push(call);
    }
  }
  if (syntax?.kind !== "parenthesized") values = withImplicitDereferences(values, at, scope);
  for (const { types, cost, fit } of values) {
    if (fit) continue;
    if (isUnknown(types[0])) doubt = Math.min(doubt, cost);
    else if (mayDescendFromUnknown(types[0])) doubt = Math.min(doubt, cost + Cost.Unseen);
  }
  return { at, syntax, meanings, values, doubt };
}

/** A tagged type with an ancestor that cannot be seen, or an access to one. */
function mayDescendFromUnknown(type: Type): boolean {
  const object = type.shape.kind === "access" ? type.shape.designated.type : type;
  return object.tagged && hasUnknownAncestor(object);
}

/** An operand for a node that is built already. */
export function builtOperand(node: Expression, scope: Scope): Operand {
  return operandFrom(node.at, [valueOfType(node.type, () => node)], scope);
}

/** Stands for any value of the type, to ask whether a call would match. */
export function typedOperand(type: Type, at: Span, scope: Scope): Operand {
  return builtOperand({ ...unknownExpression(at, [], scope), type }, scope);
}

/** Operators group to the left, so a long chain is a deep tree. It is walked by a loop. */
function operatorChain(top: ast.ExpressionOf<"binary">, scope: Scope): Operand {
  const chain: ast.ExpressionOf<"binary">[] = [];
  let first: ast.Expression = top;
  for (; first.kind === "binary"; first = first.left) chain.push(first);
  let left = operandOf(first, scope);
  for (let node = chain.pop(); node; node = chain.pop()) {
    const right = operandOf(node.right, scope);
    const meanings =
      node.operator === "and then" || node.operator === "or else"
        ? shortCircuitMeanings(node.operator, left, right, node, scope)
        : operatorMeanings(node.operator, [left, right], node, node.operatorAt, scope);
    left = operandFrom(node, meanings, scope, node);
  }
  return left;
}

function meaningsOf(
  syntax: Exclude<ast.Expression, { kind: "binary" | "range" | "indication" }>,
  scope: Scope,
): readonly Meaning[] {
  switch (syntax.kind) {
    case "identifier":
      return directNameMeanings(syntax, scope);
    case "selected":
      return selectedMeanings(syntax, scope);
    case "apply":
      return applyMeanings(syntax, scope);
    case "attribute":
      return attributeMeanings(syntax, scope);
    case "dereference":
      return dereferenceMeanings(syntax, scope);
    case "number":
      return numberMeanings(syntax, scope);
    case "character":
      return characterMeanings(syntax, scope);
    case "string":
      return stringMeanings(syntax, scope);
    case "null":
      return nullMeanings(syntax, scope);
    case "unary": {
      const symbolAt = { source: syntax.source, start: syntax.start, end: syntax.start + syntax.operator.length };
      return operatorMeanings(syntax.operator, [operandOf(syntax.operand, scope)], syntax, symbolAt, scope);
    }
    case "parenthesized":
      return parenthesizedMeanings(operandOf(syntax.inner, scope), scope);
    case "qualified":
      return qualifiedMeanings(syntax, scope);
    case "membership":
      return membershipMeanings(syntax, scope);
    case "aggregate":
      return aggregateMeanings(syntax, scope);
    case "allocator":
      return allocatorMeanings(syntax, scope);
    case "ifExpression":
      return compound.ifMeanings(syntax, scope);
    case "caseExpression":
      return compound.caseMeanings(syntax, scope);
    case "quantified":
      return compound.quantifiedMeanings(syntax, scope);
    case "declareExpression":
      return compound.declareMeanings(syntax, scope);
    case "raiseExpression":
      return compound.raiseMeanings(syntax, scope);
    case "targetName":
      return targetNameMeanings(syntax, scope);
    case "box":
    case "others":
      return [];
    case "error":
      return [unknownMeaning([])];
  }
}

function parenthesizedMeanings(inner: Operand, scope: Scope): readonly Meaning[] {
  if (inner.values.length === 0) return inner.meanings;
  const values = inner.values.map((value): Value => ({
    ...value,
    entity: undefined,
    parts: [inner],
    build: (want) => ({ ...buildValue(value, { ...want, variable: false }, scope), parenthesized: true }),
  }));
  return [...values, ...inner.meanings.filter(({ kind }) => kind === "unknown")];
}

let assignedType: Type | undefined;

/** Resolves the right side of an assignment, in which `@` has the type of the target (RM 5.2.1). */
export function withTargetName<Result>(type: Type, resolve: () => Result): Result {
  const outer = assignedType;
  assignedType = type;
  try {
    return resolve();
  } finally {
    assignedType = outer;
  }
}

function targetNameMeanings(at: Span, scope: Scope): Meaning[] {
  const type = assignedType;
  if (type) return [valueOfType(type, () => ({ kind: "targetName", at, type }))];
  const message = "@ may stand only on the right side of an assignment";
  return [mistake(() => reportError(scope, "misused-name", at, message, { rm: "5.2.1(5)" }))];
}
