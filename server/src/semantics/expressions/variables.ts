/** What a resolved name says about its object: whether it may be written to, and its nominal subtype (RM 3.3). */
import type { Expression, ObjectEntity, Region, Subprogram, Subtype } from "../model";
import { aspectOf, designatedOf, hasUnknownAncestor, isDefinite, isLimited, isUnknown, shapeOf } from "../queries";
import type { Scope } from "../scope";
import { excerpt, reportError } from "./messages";
import { enclosing } from "./views";

/** The protected function in which the current instance is a constant (RM 9.5.1(2)). */
function enclosingFunctionOf({ subtype }: ObjectEntity, region: Region | undefined): Subprogram | undefined {
  const operation =
    region && enclosing(region, (each) => each.kind === "subprogram" && each.concurrentType === subtype.type);
  return operation?.kind === "subprogram" && operation.form === "function" ? operation : undefined;
}

const misdeclared = new WeakSet<ObjectEntity>();

/** An `out` that a body or an accept statement leaves out is one mistake, and assigning there is no second one. */
export function noteForgottenModes(written: readonly ObjectEntity[], declared: readonly ObjectEntity[]): void {
  written.forEach((parameter, at) => {
    if ((declared[at]?.mode ?? "in") !== "in") misdeclared.add(parameter);
  });
}

function whyObjectIsConstant(object: ObjectEntity, region: Region | undefined): string | undefined {
  const { name, role, mode } = object;
  if (role === "currentInstance") {
    const operation = enclosingFunctionOf(object, region);
    return operation && `protected function ${operation.name} may only read the state of ${name}`;
  }
  if (object.renames) return whyConstant(object.renames, region);
  if (role === "parameter")
    return (mode ?? "in") === "in" && !misdeclared.has(object) ? `${name} is an in parameter` : undefined;
  if (!object.constant) return undefined;
  return `${name} is ${role === "loop" ? "a loop parameter" : role === "entryIndex" ? "an entry index" : "a constant"}`;
}

/** Undefined for a variable, and for what is unknown. */
function whyConstant(name: Expression, region: Region | undefined): string | undefined {
  if (name.kind === "unknown") return undefined;
  if (name.parenthesized) return "an expression in parentheses is a value";
  switch (name.kind) {
    case "object":
      return whyObjectIsConstant(name.object, region);
    case "component":
      if (name.component.kind === "discriminant") return `${name.component.name} is a discriminant`;
      return whyConstant(name.prefix, region);
    case "index":
    case "slice":
      return whyConstant(name.prefix, region);
    case "dereference": {
      const shape = shapeOf(name.prefix.type);
      return shape.kind === "access" && shape.form === "constant"
        ? "it is reached by an access-to-constant value"
        : undefined;
    }
    case "conversion":
      return whyConstant(name.operand, region);
    case "attribute":
      if (name.name === "priority" && name.prefix.kind === "value") return whyConstant(name.prefix.expression, region);
      return name.name === "deref" || name.name === "storage_pool" ? undefined : "an attribute is a value";
    case "call": {
      // The prefix may have a component of that name, from an ancestor that cannot be seen.
      const isInDoubt =
        isUnknown(name.type) ||
        name.arguments.some(({ value }) => hasUnknownAncestor(designatedOf(value.type)?.type ?? value.type));
      return isInDoubt ? undefined : "the result of a function is a constant";
    }
    default:
      return "it is a value, not an object";
  }
}

/** `region` is where the name stands. What is unknown counts as a variable. */
export function isVariable(name: Expression, region?: Region): boolean {
  return whyConstant(name, region) === undefined;
}

/** `use` says why a variable is needed, when that is not evident. */
export function checkAssignable(name: Expression, use: string | undefined, scope: Scope): void {
  const reason = whyConstant(name, scope.region);
  if (!reason) return;
  const message = use
    ? `${excerpt(name.at)} must be a variable, because ${use}`
    : `cannot assign to ${excerpt(name.at)}: ${reason}`;
  const notes = use ? [`Here ${reason}.`] : [];
  if (reason.endsWith("in parameter")) notes.push("Give the parameter the mode `in out`, or work on a local copy.");
  if (reason.startsWith("protected function")) notes.push("Make it a protected procedure.");
  const rm = reason.startsWith("protected function") ? "9.5.1(2)" : use ? "6.4.1(5)" : "5.2(5)";
  if (!isPartOfConstantElement(name, scope.region) && !isBuiltConstant(name))
    return reportError(scope, "not-a-variable", name.at, message, { notes, rm });
  notes.push("GNAT 12 lets this pass, but other compilers need not.");
  scope.report({ code: "not-a-variable", severity: "warning", at: name.at, message, notes, rm });
}

/** A constant of an indefinite limited type, which a function builds in place. */
function isBuiltConstant(name: Expression): boolean {
  const { initial, role } = name.kind === "object" ? name.object : {};
  return role === "declared" && initial?.kind === "call" && isLimited(name.type) && !isDefinite(name.type.firstSubtype);
}

/** Such as `Set (Position).Count`, where a container that is a variable has only constant indexing. */
function isPartOfConstantElement(name: Expression, region: Region | undefined): boolean {
  if (name.kind !== "component") return false;
  const { prefix } = name;
  if (prefix.kind !== "dereference") return isPartOfConstantElement(prefix, region);
  const reference = prefix.prefix.kind === "component" ? prefix.prefix.prefix : undefined;
  const container = reference?.kind === "call" ? reference.arguments.at(0)?.value : undefined;
  return (
    container !== undefined &&
    aspectOf(container.type, "constant_indexing") !== undefined &&
    !aspectOf(container.type, "variable_indexing") &&
    isVariable(container, region)
  );
}

/** The base subtype, for an expression that is no name. */
export function nominalSubtypeOf(node: Expression): Subtype {
  switch (node.kind) {
    case "object":
      return node.object.renames ? nominalSubtypeOf(node.object.renames) : node.object.subtype;
    case "component":
      return node.component.subtype;
    case "index": {
      const shape = shapeOf(node.prefix.type);
      return shape.kind === "array" ? shape.component : node.type.baseSubtype;
    }
    case "dereference":
      return designatedOf(node.prefix.type) ?? node.type.baseSubtype;
    case "conversion":
    case "qualified":
      return node.subtype;
    case "call": {
      const { callee } = node;
      const profile =
        callee.kind === "subprogram" ? callee.subprogram : callee.kind === "access" ? callee.profile : undefined;
      return profile?.result ?? node.type.baseSubtype;
    }
    case "attribute": {
      const { name, prefix } = node;
      if (prefix.kind === "value" && (name === "old" || name === "loop_entry"))
        return nominalSubtypeOf(prefix.expression);
      const callee = name === "result" && prefix.kind === "callee" ? prefix.callee : undefined;
      return (callee?.kind === "subprogram" && callee.subprogram.result) || node.type.baseSubtype;
    }
    default:
      return node.type.baseSubtype;
  }
}
