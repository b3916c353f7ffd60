/** Which calls dispatch, and on what (RM 3.9.2). */
import type { Argument, Call, Expression, Subprogram, Subtype, Type } from "../model";
import {
  hasUnknownAncestor,
  isAbstractSubprogram,
  isClassWide,
  isUnknown,
  operandTypeOf,
  specificOf,
} from "../queries";
import type { Scope } from "../scope";
import { excerpt, reportError, typeName } from "./messages";

function isControlling(subtype: Subtype | undefined, { controllingType }: Subprogram): boolean {
  return subtype !== undefined && operandTypeOf(subtype.type) === controllingType;
}

function hasControllingResult({ callee }: Call): boolean {
  return callee.kind === "subprogram" && isControlling(callee.subprogram.result, callee.subprogram);
}

function resultsOf(node: Expression): Expression[] {
  if (node.kind === "case") return node.alternatives.map(({ result }) => result);
  if (node.kind === "declare") return [node.result];
  if (node.kind !== "if") return [];
  return [...node.branches.map(({ result }) => result), ...(node.otherwise ? [node.otherwise] : [])];
}

/** RM 3.9.2(5). An access value answers for what it designates. */
export function isDynamicallyTagged(node: Expression): boolean {
  const { shape } = node.type;
  if (isClassWide(shape.kind === "access" ? shape.designated.type : node.type)) return true;
  switch (node.kind) {
    case "call":
      return node.dispatching === "operand" && hasControllingResult(node);
    case "qualified":
      return isDynamicallyTagged(node.operand);
    case "allocator":
      return isClassWide(node.subtype.type);
    case "attribute":
      return node.name.endsWith("access") && node.prefix.kind === "value" && isClassWide(node.prefix.expression.type);
    default:
      return resultsOf(node).some(isDynamicallyTagged);
  }
}

function controllingArguments({ callee, arguments: given }: Call): Argument[] {
  if (callee.kind !== "subprogram") return [];
  const { subprogram } = callee;
  return given.filter((_, index) => isControlling(subprogram.parameters[index]?.subtype, subprogram));
}

/** RM 3.9.2(6). */
function isTagIndeterminate(node: Expression): boolean {
  if (node.kind === "qualified") return isTagIndeterminate(node.operand);
  if (node.kind !== "call" || !hasControllingResult(node)) return false;
  return controllingArguments(node).every(({ value }) => isTagIndeterminate(value));
}

function withContextTags(call: Call): Argument[] {
  const controlling = controllingArguments(call);
  return call.arguments.map((each) =>
    controlling.includes(each) ? { ...each, value: tagFromContext(each.value) } : each,
  );
}

/** RM 3.9.2(18): a tag-indeterminate call takes its tag from the call or assignment around it. */
export function tagFromContext(node: Expression): Expression {
  if (!isTagIndeterminate(node)) return node;
  if (node.kind === "qualified") return { ...node, operand: tagFromContext(node.operand) };
  return node.kind === "call" ? { ...node, dispatching: "context", arguments: withContextTags(node) } : node;
}

export function withDispatching(call: Call, scope: Scope): Call {
  if (call.callee.kind !== "subprogram") return call;
  const { subprogram } = call.callee;
  subprogram.parameters.forEach(({ subtype }, index) => {
    const argument = call.arguments[index];
    if (!argument || argument.defaulted || isControlling(subtype, subprogram)) return;
    if (!subtype.type.primitives.includes(subprogram)) checkNotDynamicallyTagged(argument.value, subtype.type, scope);
  });
  if (!subprogram.controllingType) return call;
  const controlling = controllingArguments(call);
  if (controlling.some(({ value }) => isDynamicallyTagged(value))) {
    return { ...call, dispatching: "operand", arguments: withContextTags(call) };
  }
  const known = controlling.every(({ value }) => value.kind !== "unknown" && !isUnknown(operandTypeOf(value.type)));
  if (known && subprogram.form === "procedure" && subprogram.controllingType.abstract)
    checkNotAbstract(call, subprogram, scope);
  return call;
}

function checkNotAbstract({ at }: Call, subprogram: Subprogram, scope: Scope): void {
  if (!isAbstractSubprogram(subprogram) || subprogram.overriddenBy || subprogram.implementedBy) return;
  const message = `${subprogram.name} is abstract, so the call must dispatch`;
  const notes = [`Pass it an object of type ${subprogram.controllingType?.name}'Class.`];
  reportError(scope, "no-matching-call", at, message, { notes, rm: "3.9.3(7)" });
}

/** RM 3.9.2(9): only a controlling operand may be class-wide where a specific type is expected. */
export function checkNotDynamicallyTagged(node: Expression, expected: Type, scope: Scope): void {
  if (node.type === expected || !isClassWide(node.type) || specificOf(node.type) !== expected) return;
  // The callee may override an operation of the unknown ancestor, and so be dispatching.
  if (hasUnknownAncestor(expected)) return;
  const message = `expected type ${typeName(expected)}, found type ${typeName(node.type)}`;
  const notes = [
    `Only a dispatching call takes a class-wide value here. Write ${expected.name} (${excerpt(node.at)}).`,
  ];
  reportError(scope, "type-mismatch", node.at, message, { notes, rm: "3.9.2(9)" });
}
