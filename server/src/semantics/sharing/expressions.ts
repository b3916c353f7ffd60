/** Evaluates an expression for what it reads and calls. */
import type { Span } from "../../syntax/source";
import { Walker } from "../calls";
import type { Call, Declaration, Expression, ExpressionOf, Iteration, Subprogram, Type } from "../model";
import { isAccess, isDiscrete, isEnumeration, isLimited, isProtected, shapeOf } from "../queries";
import { traceCall } from "./calls";
import { allocate } from "./creation";
import { elaborate } from "./declarations";
import { Guard, type Place, type Variable } from "./model";
import { discriminantOf, isMutable, placeOf } from "./names";
import { mustOverlap, selected } from "./places";
import { iterate } from "./statements";
import type { Tracer } from "./tracer";
import { blend, decide, operate, UNKNOWN, type Value } from "./values";

/** `isCompared`: it is an operand of an equality. */
export function valueOf(t: Tracer, expression: Expression, isCompared = false): Value {
  const { value, type, at } = expression;
  if (value !== undefined) return typeof value === "bigint" ? { known: value } : UNKNOWN;
  switch (expression.kind) {
    case "component":
      return componentValue(t, expression, isCompared);
    case "object":
    case "index":
    case "slice":
    case "dereference":
      return load(t, placeOf(t, expression), expression, isCompared);
    case "targetName":
      return load(t, t.assignment?.place, expression);
    case "conversion":
    case "qualified": {
      const operand = valueOf(t, expression.operand, isCompared);
      return isDiscrete(type) || isAccess(type) ? operand : blend([operand]);
    }
    case "operator": {
      const { operator, operands } = expression;
      const values = operands.map((operand) => valueOf(t, operand, operator === "=" || operator === "/="));
      return operate(operator, values, type);
    }
    case "shortCircuit":
      return shortCircuit(t, expression);
    case "if":
      return conditional(t, expression);
    case "call":
      return traceCall(t, expression);
    case "attribute":
      return attribute(t, expression);
    case "allocator":
      return allocate(t, expression);
    case "unknown":
      t.unseen(at);
      return { ...blend(expression.parts.map((part) => addressed(t, part))), isPersonal: true };
    default:
      return new Operands(t).of(expression);
  }
}

/** Evaluates a name that is handed to unknown code, which may or may not read it. */
export function addressed(t: Tracer, name: Expression): Value {
  const place = placeOf(t, name);
  if (place) place.variable.isPersonal = true;
  return place ? { flows: [place.variable.flow] } : UNKNOWN;
}

/** Notes a read, and gives what is known of the value. */
export function load(t: Tracer, place: Place | undefined, { type, at }: Expression, isCompared = false): Value {
  if (!place) return unplacedValue(t, type, at);
  const { variable, path, isAtomic, hasAtomicElements } = place;
  const isFixed = variable.value !== undefined && !path.some(({ kind }) => kind === "dereference");
  if (!isFixed) t.access("read", place, type, at);
  const { assignment } = t;
  const isUpdate = assignment?.place?.variable === variable && isSameName(assignment.place, place);
  if (isUpdate) assignment.isUpdate = true;
  if (isAtomic || hasAtomicElements) {
    const isMeasure = !isCompared && !isEnumeration(type);
    return isUpdate ? UNKNOWN : t.observe({ topic: "atomic", place }, at, { isMeasure });
  }
  const flows = place.isProtected ? t.locks.slice(-1).map(({ inside }) => inside) : [variable.flow];
  const fixed = path.length === 0 ? (variable.value ?? receivedBy(t, variable)) : undefined;
  const isConstant = fixed && variable.object?.constant && variable.object.role === "declared";
  const loaded = {
    ...fixed,
    flows,
    constant: isConstant ? variable : undefined,
    isPersonal: variable.isPersonal || place.isPersonal || fixed?.isPersonal,
  };
  if (loaded.target || shapeOf(type).kind !== "access") return loaded;
  return {
    ...loaded,
    target: selected(place, { kind: "dereference" }),
    isFleeting: !fixed && (path.length > 0 || variable.changes !== "once"),
  };
}

function receivedBy(t: Tracer, { received }: Variable): Value | undefined {
  if (received?.moment.thread !== t.thread) return undefined;
  let { branch } = t;
  while (branch && branch !== received.moment.branch) branch = branch.outer;
  return branch === received.moment.branch ? received.value : undefined;
}

/** `Count (I) := Count (I) + 1` reads what it writes, whichever element that is. */
function isSameName(target: Place, read: Place): boolean {
  return (
    target.path.length === read.path.length && (mustOverlap(target, read) || target.path.at(-1)?.kind === "element")
  );
}

/** A variable that cannot be told may be an atomic one, or a component of the locked object. */
function unplacedValue(t: Tracer, type: Type, at: Span): Value {
  const flag = type.aspects.has("atomic") ? t.observe({ topic: "atomic" }, at) : UNKNOWN;
  return blend([flag, { flows: t.locks.slice(-1).map(({ inside }) => inside), isPersonal: true }]);
}

function componentValue(t: Tracer, name: ExpressionOf<"component">, isCompared: boolean): Value {
  const { component, prefix } = name;
  if (component.kind === "component" || (isMutable(prefix.type) && !isLimited(prefix.type))) {
    const place = placeOf(t, name);
    if (place || component.kind !== "component" || isProtected(prefix.type)) return load(t, place, name, isCompared);
    return component.aspects.has("atomic") ? t.observe({ topic: "atomic" }, name.at) : load(t, place, name);
  }
  if (prefix.kind !== "call") return discriminantOf(placeOf(t, prefix), component);
  // The indexing of a container gives a reference, whose discriminant designates the element.
  const reference = valueOf(t, prefix);
  return reference.target ? reference : blend([reference]);
}

/** The guard of code that runs only if the condition holds. */
export function guardOf(condition: Value): Guard {
  decide(condition);
  return condition.known !== undefined ? Guard.Always : condition.isPersonal ? Guard.Chosen : Guard.Conditional;
}

function shortCircuit(t: Tracer, expression: ExpressionOf<"shortCircuit">): Value {
  const operator = expression.operator === "and then" ? "and" : "or";
  const left = valueOf(t, expression.left);
  if (left.known === (operator === "and" ? 0n : 1n)) return left;
  const right = t.within(guardOf(left), {}, 0, () => valueOf(t, expression.right));
  return operate(operator, [left, right], expression.type);
}

function conditional(t: Tracer, { branches, otherwise }: ExpressionOf<"if">): Value {
  const values: Value[] = [];
  let guard = Guard.Always;
  for (const { condition, result } of [...branches, { condition: undefined, result: otherwise }]) {
    const test = condition ? t.within(guard, {}, 0, () => valueOf(t, condition)) : { known: 1n };
    if (test.known === 0n || !result) continue;
    if (test.known === 1n && values.length === 0) return valueOf(t, result);
    guard = Math.max(guard, guardOf(test));
    values.push(
      test,
      t.within(guard, {}, 0, () => valueOf(t, result)),
    );
    if (test.known === 1n) break;
  }
  return blend(values);
}

const READS_PREFIX = /^((wide_)*image|img|valid|valid_scalars|update|enum_rep)$/;

function attribute(t: Tracer, { name, prefix, arguments: given, at }: ExpressionOf<"attribute">): Value {
  const values = given.map((each) => valueOf(t, each));
  if (prefix.kind === "callee") {
    const { callee } = prefix;
    if (name === "count" && callee.kind === "subprogram") return countOf(t, callee.subprogram, at);
    if (!name.endsWith("access") || callee.kind !== "subprogram") return { isPersonal: true };
    const { subprogram, target } = callee;
    const self = subprogram.concurrentType?.currentInstance;
    return { operation: { subprogram, object: target ? placeOf(t, target) : self && t.boundPlace(self) } };
  }
  if (prefix.kind !== "value") return name === "pos" || name === "val" ? (values[0] ?? UNKNOWN) : blend(values);
  if (READS_PREFIX.test(name)) return blend([valueOf(t, prefix.expression), ...values]);
  const place = placeOf(t, prefix.expression);
  if (name.endsWith("access"))
    return { target: place, isFleeting: place?.path.some(({ kind }) => kind === "dereference") };
  if (name === "terminated" || name === "callable") return t.observe({ topic: "end" }, at);
  return blend(values);
}

/** The length of a queue tells that its callers have come this far. */
function countOf(t: Tracer, entry: Subprogram, at: Span): Value {
  const lock = t.locks.at(-1);
  return { ...(lock ? { flows: [lock.inside] } : t.observe({ topic: entry, side: "call" }, at)), isPersonal: true };
}

/** The other kinds of expression only combine their operands. */
class Operands extends Walker {
  private readonly values: Value[] = [];

  constructor(private readonly t: Tracer) {
    super();
  }

  of(expression: Expression): Value {
    const { t } = this;
    if (expression.kind === "quantified") {
      iterate(t, expression.iteration, true, () => this.expression(expression.predicate));
    } else if (expression.kind === "case") {
      const selector = valueOf(t, expression.selector);
      this.values.push(selector);
      t.within(Math.max(guardOf(selector), Guard.Conditional), {}, 0, () =>
        this.expressions(expression.alternatives.map(({ result }) => result)),
      );
    } else if (expression.kind === "array" && expression.named.some(({ choices }) => choices[0]?.kind !== "value")) {
      t.repeatedly(() => super.expression(expression));
    } else super.expression(expression);
    return blend(this.values);
  }

  override expression(expression: Expression): void {
    this.values.push(valueOf(this.t, expression));
  }

  override call(call: Call): void {
    this.values.push(traceCall(this.t, call));
  }

  override iteration(iteration: Iteration): void {
    iterate(this.t, iteration, true, () => undefined);
  }

  override declaration(declaration: Declaration): void {
    elaborate(this.t, declaration);
  }
}
