// The value of an expression (RM 4.4). A composite value may be an existing object: see creation.ts for new ones.
import type { Expression, ExpressionOf } from "../../semantics/model";
import { isArray, isBoolean, isModular, isScalar, isUniversal, shapeOf } from "../../semantics/queries";
import { concatenation, logicalOnArrays } from "../composites/arrays";
import { equality, keptEquality } from "../composites/equality";
import { temporaryObject } from "../composites/lifetimes";
import type { Context } from "../core/context";
import { asMaster } from "../core/masters";
import { type Code, sequence } from "../core/text";
import { declarationsOf } from "../declarations/declarations";
import { arithmetic, inBase } from "../scalars/arithmetic";
import { narrowBranches } from "../scalars/narrowing";
import { intervalOf, isFloating, scalarLiteral } from "../scalars/numbers";
import { assignment } from "../statements/assignments";
import { raising } from "../statements/exceptions";
import { iterate } from "../statements/iteration";
import { callStatement } from "../subprograms/calls";
import { withControllingTag } from "../subprograms/dispatching";
import { coveredBy, valueFor } from "../subtypes/checks";
import type { BoundsCode } from "../subtypes/constraints";
import { accessibilityTest } from "./accessibility";
import { allocator } from "./allocators";
import { attribute } from "./attributes";
import { conversion, qualification } from "./conversions";
import { constructed, initialValue } from "./creation";
import { nameValue } from "./names";
import { stringLiteral } from "./strings";
import { exploredValue } from "../watching/value-uses";

/** @param bounds the applicable index constraint (RM 4.3.3(10)) */
export function value(cx: Context, expression: Expression, bounds?: BoundsCode[]): Code {
  const bound = cx.bindings.get(expression);
  if (bound !== undefined) return bound;
  const explored = exploredValue(cx, expression, (inner) => value(inner, expression, bounds));
  if (explored !== undefined) return explored;
  if (expression.value !== undefined && typeof expression.value !== "string" && !isFinerThanHeld(expression))
    return staticValue(cx, expression);
  switch (expression.kind) {
    case "null":
      return "null";
    case "string":
      return stringLiteral(cx, expression, bounds);
    case "object":
    case "component":
    case "index":
    case "slice":
    case "dereference":
      return nameValue(cx, expression);
    case "operator":
      return operation(cx, expression);
    case "shortCircuit":
    case "membership":
    case "quantified":
      return `(${condition(cx, expression)} ? 1 : 0)`;
    case "conversion":
      return conversion(cx, expression);
    case "qualified":
      return qualification(cx, expression, (operand, own) => value(cx, operand, own));
    case "attribute":
      return attribute(cx, expression);
    case "allocator":
      return allocator(cx, expression);
    case "call":
    case "record":
    case "array":
    case "delta":
    case "container":
      return temporaryObject(cx, expression.type, (home) => constructed(cx, expression, home, bounds));
    case "if":
    case "case":
    case "declare":
      return dependent(cx, expression, (inner, result) => value(inner, result, bounds));
    case "reduce":
      return reduction(cx, expression);
    case "raise":
      return raising(cx, expression.exception, expression.message, expression.at);
    case "targetName":
      return cx.assignmentTarget?.() ?? cx.refuse(expression.at, "@ outside an assignment");
    case "literal":
    case "unknown":
      return cx.refuseUnknown(expression.at);
  }
}

/** Long_Long_Float is held in 64 bits, where the static neighbour of a number would be that number itself. */
function isFinerThanHeld(expression: Expression): boolean {
  if (expression.kind !== "attribute" || !["pred", "succ", "adjacent"].includes(expression.name)) return false;
  const shape = shapeOf(expression.type);
  return shape.kind === "float" && shape.digits > 15;
}

/** In an instance, a static value may lie outside its base range without being illegal (RM 4.9(35)). */
function staticValue(cx: Context, expression: Expression): Code {
  const { type } = expression;
  const literal = scalarLiteral(expression.value as Exclude<Expression["value"], string | undefined>, type);
  return isFloating(type) || isUniversal(type) ? literal : inBase(cx, literal, type, intervalOf(expression), "k.site");
}

const RELATIONS = new Set(["=", "/=", "<", "<=", ">", ">="]);
const LOGICAL: Record<string, string> = { and: "&", or: "|", xor: "^" };

function operation(cx: Context, expression: ExpressionOf<"operator">): Code {
  const { operator, operands, type } = expression;
  if (RELATIONS.has(operator)) return `(${relation(cx, expression)} ? 1 : 0)`;
  if (operator === "&") return concatenation(cx, expression);
  if (isArray(type)) return logicalOnArrays(cx, expression);
  if (isModular(type) || !isBoolean(type)) return arithmetic(cx, expression);
  const [left, right] = operands.map((operand) => value(cx, operand));
  return operator === "not" ? `(${left} ^ 1)` : `(${left} ${LOGICAL[operator]} ${right})`;
}

function relation(cx: Context, comparison: ExpressionOf<"operator">): Code {
  const { operator, operands } = comparison;
  const { type } = operands.find((operand) => !isUniversal(operand.type)) ?? operands[0];
  if (operator === "=" || operator === "/=") {
    const same =
      keptEquality(cx, comparison) ??
      withControllingTag(cx, operands, ([left, right], compared) => equality(cx, left, right, compared ?? type));
    return operator === "=" ? same : `(!${same})`;
  }
  const [left, right] = operands.map((operand) => value(cx, operand));
  return isScalar(type) ? `(${left} ${operator} ${right})` : `(compareArrays(${left}, ${right}) ${operator} 0)`;
}

/** A Boolean expression as something that JavaScript finds true or false. */
export function condition(cx: Context, expression: Expression): Code {
  if (expression.value !== undefined || cx.bindings.has(expression)) return value(cx, expression);
  switch (expression.kind) {
    case "operator":
      if (RELATIONS.has(expression.operator)) return relation(cx, expression);
      return expression.operator === "not" ? `(!${condition(cx, expression.operands[0])})` : value(cx, expression);
    case "shortCircuit": {
      const { left, right, operator } = expression;
      return `(${condition(cx, left)} ${operator === "and then" ? "&&" : "||"} ${condition(cx, right)})`;
    }
    case "membership": {
      const { tested, choices, negated } = expression;
      const effects: Code[] = [];
      const test = coveredBy(cx, cx.snapshot(value(cx, tested), effects), tested.type, choices, (subtype) =>
        accessibilityTest(cx, tested, subtype.type),
      );
      return sequence(...effects, negated ? `(!${test})` : test);
    }
    case "quantified":
      return quantified(cx, expression);
    default:
      return value(cx, expression);
  }
}

/** A condition whose temporaries are finalized as soon as it is known. */
export function masterCondition(cx: Context, expression: Expression): Code {
  return asMaster(cx, (inner) => condition(inner, expression));
}

function quantified(cx: Context, { quantifier, iteration, predicate }: ExpressionOf<"quantified">): Code {
  const all = quantifier === "all";
  return cx.inline((inner) => {
    const test = (body: Context): string => `if (${all ? "!" : ""}${condition(body, predicate)}) return ${!all};\n`;
    return `${iterate(inner, iteration, test)}return ${all};\n`;
  });
}

/** An expression that takes its value from another, which `result` compiles. */
export function dependent(
  cx: Context,
  expression: ExpressionOf<"if" | "case" | "declare">,
  result: (cx: Context, expression: Expression) => Code,
): Code {
  if (expression.kind === "declare") {
    return cx.inline((outer) => {
      const inner = outer.inRegion(outer.scope.region).with({ master: outer.temporaries });
      return `${declarationsOf(inner, expression.declarations)}return ${result(inner, expression.result)};\n`;
    });
  }
  if (expression.kind === "if") {
    if (expression.otherwise) narrowBranches(expression.branches, expression.otherwise);
    const branches = expression.branches.map(
      (each) => `${condition(cx, each.condition)} ? ${result(cx, each.result)} : `,
    );
    return `(${branches.join("")}${expression.otherwise ? result(cx, expression.otherwise) : "1"})`;
  }
  const { selector, alternatives } = expression;
  return cx.holding(value(cx, selector), (name) => {
    const tests = alternatives.map(
      (each) => `${coveredBy(cx, name, selector.type, each.choices)} ? ${result(cx, each.result)} : `,
    );
    return `(${tests.join("")}invalidData(${cx.site(expression.at)}))`;
  });
}

function reduction(cx: Context, { iteration, accumulator, initial, step, at }: ExpressionOf<"reduce">): Code {
  const { subtype } = accumulator;
  return cx.inline((inner) => {
    const start = temporaryObject(inner, subtype.type, (home) => initialValue(inner, initial, subtype, home));
    const name = inner.variable(accumulator);
    const loop = iterate(inner, iteration, (body) => {
      if (!("type" in step)) return callStatement(body, step);
      if (isArray(subtype.type)) return `${name} = ${valueFor(body, step, subtype)};\n`;
      return assignment(body, { kind: "object", object: accumulator, type: subtype.type, at }, step);
    });
    return `${name} = ${start};\n${loop}return ${name};\n`;
  });
}
