/** The value of a static expression (RM 4.9), from the values of its parts. */
import { MAX_NESTING, MAX_STATIC_CALLS } from "../../syntax/limits";
import { LimitExceeded } from "../limit-exceeded";
import type { Callee, Choice, Expression, ExpressionOf, ObjectEntity, StaticValue, Subtype } from "../model";
import { constraintOf, descendsFromFormal, isString, predicatedSubtypesOf, shapeOf } from "../queries";
import { scalarAttribute, TARGET_ATTRIBUTES } from "./attributes";
import * as bounds from "./bounds";
import { machineValue } from "./machine";
import { applyOperator, order, truth } from "./operators";
import * as rational from "./rational";
import { valueSetOf } from "./value-sets";

type ValueOf = (part: Expression) => StaticValue | undefined;

const recordedValue: ValueOf = (part) => part.value;

/** Undefined when the node is not static, or when evaluating it fails a check. Its parts have their values already. */
export function staticValueOf(node: Expression, valueOf: ValueOf = recordedValue): StaticValue | undefined {
  switch (node.kind) {
    case "literal":
    case "string":
      return node.value;
    case "object":
      return node.object.value;
    case "operator": {
      const operands = valuesOf(node.operands, valueOf);
      if (!operands || descendsFromFormal(node.operands[0].type)) return undefined;
      if (node.operator === "&" && !isStaticStringType(node.type.baseSubtype)) return undefined;
      return applyOperator(node.operator, operands, node.type);
    }
    case "shortCircuit": {
      const left = valueOf(node.left);
      if (left !== truth(node.operator === "or else")) return left === undefined ? left : valueOf(node.right);
      return valueOf === recordedValue && !isStaticInForm(node.right) ? undefined : left;
    }
    case "membership": {
      const covered = covers(node.choices, valueOf(node.tested), valueOf);
      return covered === undefined ? undefined : truth(covered !== node.negated);
    }
    case "conversion":
    case "qualified":
      return converted(valueOf(node.operand), node.subtype);
    case "attribute":
      return attributeValue(node, valueOf);
    case "if":
    case "case":
      return valueOf === recordedValue && !isStaticInForm(node) ? undefined : chosenValue(node, valueOf);
    case "declare":
      return node.declarations.every((each) => each.kind === "object" && each.object.value !== undefined)
        ? valueOf(node.result)
        : undefined;
    case "call":
      return callValue(node, node.callee, valueOf);
    default:
      return undefined;
  }
}

/**
 * For a node copied into an instance that was not static in the generic. It must act as it would at run time, so it is
 * rounded at each step, and has no value where it would raise an exception.
 */
export function staticValueInInstance(node: Expression): StaticValue | undefined {
  try {
    const value = staticValueOf(node);
    if (value === undefined || typeof value === "string") return value;
    const base = bounds.baseBounds(node.type);
    return base && !bounds.within(value, base) ? undefined : machineValue(value, node.type);
  } catch (fault) {
    if (fault instanceof LimitExceeded) return undefined;
    throw fault;
  }
}

/** RM 4.9(24): the value of a static constant, or of a renaming of one. */
export function constantValue(object: ObjectEntity): StaticValue | undefined {
  if (object.renames) return object.renames.value;
  if (!object.constant || object.role === "parameter" || object.initial?.value === undefined) return undefined;
  const value = machineValue(object.initial.value, object.subtype.type);
  return converted(value, object.subtype);
}

function valuesOf(parts: Expression[], valueOf: ValueOf): StaticValue[] | undefined {
  const values: StaticValue[] = [];
  for (const part of parts) {
    const value = valueOf(part);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** Static but for a failed check, which does no harm where it is statically unevaluated (RM 4.9(32.1)). */
export function isStaticInForm(node: Expression): boolean {
  if (node.value !== undefined) return true;
  switch (node.kind) {
    case "operator":
      return node.operands.toReversed().every(isStaticInForm) && !descendsFromFormal(node.operands[0].type);
    case "conversion":
    case "qualified":
      return bounds.isStaticSubtype(node.subtype) && isStaticInForm(node.operand);
    case "attribute":
      if (node.prefix.kind !== "subtype" || !["val", "succ", "pred"].includes(node.name)) return false;
      return bounds.isStaticSubtype(node.prefix.subtype) && node.arguments.every(isStaticInForm);
    case "if":
      if (node.otherwise && !isStaticInForm(node.otherwise)) return false;
      return node.branches.every(({ condition, result }) => isStaticInForm(condition) && isStaticInForm(result));
    case "case":
      return isStaticInForm(node.selector) && node.alternatives.every(({ result }) => isStaticInForm(result));
    default:
      return false;
  }
}

function chosenValue(node: ExpressionOf<"if" | "case">, valueOf: ValueOf): StaticValue | undefined {
  const selector = node.kind === "case" ? valueOf(node.selector) : undefined;
  for (const arm of node.kind === "if" ? node.branches : node.alternatives) {
    const condition = "condition" in arm ? valueOf(arm.condition) : covers(arm.choices, selector, valueOf);
    if (condition === undefined) return undefined;
    if (condition) return valueOf(arm.result);
  }
  if (node.kind === "case") return undefined;
  return node.otherwise ? valueOf(node.otherwise) : truth(true);
}

function covers(choices: Choice[], value: StaticValue | undefined, valueOf: ValueOf): boolean | undefined {
  if (value === undefined) return undefined;
  const answers = choices.map((choice) => choiceCovers(choice, value, valueOf));
  return answers.includes(undefined) ? undefined : answers.includes(true);
}

function choiceCovers(choice: Choice, value: StaticValue, valueOf: ValueOf): boolean | undefined {
  if (choice.kind === "others") return true;
  if (choice.kind === "value") {
    const listed = valueOf(choice.value);
    return listed === undefined ? undefined : order(listed, value) === 0;
  }
  if (typeof value === "string") return undefined;
  const range = choice.range;
  if (range.kind === "subtype") return belongs(value, range.subtype);
  if (range.kind === "arrayRange") {
    const indexes = bounds.staticRange(range);
    return indexes && bounds.within(value, indexes);
  }
  const ends = valuesOf([range.low, range.high], valueOf);
  return ends && order(ends[0], value) <= 0 && order(value, ends[1]) <= 0;
}

function hasPredicate(subtype: Subtype): boolean {
  return predicatedSubtypesOf(subtype).length > 0;
}

function belongs(value: bounds.Scalar, subtype: Subtype): boolean | undefined {
  if (hasPredicate(subtype)) return valueSetOf(subtype)?.some((interval) => bounds.within(value, interval));
  const range = bounds.staticBounds(subtype);
  return range && bounds.within(value, range);
}

/** RM 4.9(26). */
export function isStaticStringType(subtype: Subtype): boolean {
  const shape = shapeOf(subtype.type);
  if (shape.kind !== "array" || descendsFromFormal(subtype.type) || hasPredicate(subtype)) return false;
  return isString(subtype.type) && bounds.isStaticSubtype(shape.indexes[0]) && bounds.isStaticSubtype(shape.component);
}

function converted(value: StaticValue | undefined, subtype: Subtype): StaticValue | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "string") {
    if (!isStaticStringType(subtype)) return undefined;
    return !constraintOf(subtype) || bounds.staticLength(subtype, 1) === BigInt([...value].length) ? value : undefined;
  }
  const shape = shapeOf(subtype.type);
  if (shape.kind === "universal") return shape.of === "integer" ? value : rational.from(value);
  let result: bounds.Scalar;
  if (shape.kind === "float") result = rational.from(value);
  else if (shape.kind === "fixed") result = machineValue(rational.from(value), subtype.type);
  else result = typeof value === "bigint" ? value : rational.round(value);
  return belongs(machineValue(result, subtype.type), subtype) ? result : undefined;
}

function scalars(values: StaticValue[] | undefined): bounds.Scalar[] | undefined {
  return values?.every((value) => typeof value !== "string") ? values : undefined;
}

function attributeValue(node: ExpressionOf<"attribute">, valueOf: ValueOf): StaticValue | undefined {
  const { name, prefix } = node;
  const operands = scalars(valuesOf(node.arguments, valueOf));
  if (!operands) return undefined;
  if (prefix.kind === "entity") return prefix.entity.owner ? undefined : TARGET_ATTRIBUTES.get(name);
  if (prefix.kind === "subtype" && bounds.isStaticSubtype(prefix.subtype)) {
    return scalarAttribute(name, prefix.subtype, operands);
  }
  if (name === "enum_rep" && prefix.kind === "value") {
    const position = valueOf(prefix.expression);
    if (typeof position !== "bigint") return undefined;
    return scalarAttribute(name, prefix.expression.type.baseSubtype, [position]);
  }
  if (name !== "first" && name !== "last" && name !== "length") return undefined;
  const indexes = bounds.staticIndexBounds(prefix, Number(operands[0] ?? 1));
  return indexes && (name === "first" ? indexes.low : name === "last" ? indexes.high : bounds.lengthOf(indexes));
}

/** RM 4.9(18-22): a renaming of a static function is one too. */
function callValue(node: ExpressionOf<"call">, callee: Callee, valueOf: ValueOf): StaticValue | undefined {
  if (callee.kind === "access" || callee.kind === "unknown") return undefined;
  if (callee.kind === "literal") return BigInt(callee.position);
  const operands = valuesOf(
    node.arguments.map(({ value }) => value),
    valueOf,
  );
  if (!operands) return undefined;
  if (callee.kind !== "subprogram") {
    const numbers = scalars(operands);
    const value =
      callee.kind === "operator"
        ? applyOperator(callee.operator, operands, node.type)
        : numbers && scalarAttribute(callee.name, callee.subtype, numbers);
    return converted(value, node.type.baseSubtype);
  }
  const { implementation, aspects, parameters, result } = callee.subprogram;
  if (implementation.kind === "renaming") return callValue(node, implementation.target, valueOf);
  if (implementation.kind !== "body" || !aspects.has("static") || !result) return undefined;
  const [statement] = implementation.body.statements;
  if (statement?.kind !== "return" || !statement.value) return undefined;
  const bound: ValueOf = (part) =>
    part.value ?? (part.kind === "object" ? operands[parameters.indexOf(part.object)] : staticValueOf(part, bound));
  const returned = statement.value;
  return converted(
    counted(() => bound(returned), valueOf === recordedValue),
    result,
  );
}

let calls = 0;
let depth = 0;

/** Static functions that each call another twice take exponential time. */
function counted<Result>(call: () => Result, isOutermost: boolean): Result {
  if (isOutermost) calls = depth = 0;
  if (++calls > MAX_STATIC_CALLS || ++depth > MAX_NESTING)
    throw new LimitExceeded(
      `static expression makes more than ${MAX_STATIC_CALLS.toLocaleString("en")} calls, or nests them too deep`,
    );
  const result = call();
  depth--;
  return result;
}
