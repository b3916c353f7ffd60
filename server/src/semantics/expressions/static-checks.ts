/** The Legality Rules of static expressions (RM 4.9(34-35)). */
import type { Expression } from "../model";
import type { Scope } from "../scope";
import { baseBounds, isStaticInForm, machineValue, within } from "../static";
import { excerpt, reportError, typeName, valueImage } from "./messages";

let unevaluatedDepth = 0;

/** RM 4.9(32.1): nothing is checked in a part that a static condition rules out. */
export function maybeUnevaluated<Result>(unevaluated: boolean, resolve: () => Result): Result {
  if (!unevaluated) return resolve();
  unevaluatedDepth++;
  try {
    return resolve();
  } finally {
    unevaluatedDepth--;
  }
}

export function isEvaluated(): boolean {
  return unevaluatedDepth === 0;
}

/** For an expression that is no part of a larger static one. */
export function checkStaticValue(node: Expression, scope: Scope): void {
  if (!isEvaluated() || typeof node.value === "string") return;
  if (node.value === undefined) return reportFailedCheck(node, scope);
  const base = baseBounds(node.type);
  if (!base || within(node.value, base) || within(machineValue(node.value, node.type), base)) return;
  const notes = [`It holds ${valueImage(base.low, node.type)} .. ${valueImage(base.high, node.type)} at most.`];
  const message = `${excerpt(node.at)} is outside the range of type ${typeName(node.type)}`;
  reportError(scope, "out-of-range", node.at, message, { notes, rm: "4.9(35)" });
}

function reportFailedCheck(node: Expression, scope: Scope): void {
  if (node.kind === "operator") {
    const [left, right] = node.operands;
    const divides = node.operator === "/" || node.operator === "mod" || node.operator === "rem";
    const zero = divides && (typeof right.value === "object" ? right.value.numerator : right.value) === 0n;
    if (zero && left.value !== undefined && isStaticInForm(node)) {
      reportError(scope, "out-of-range", node.at, `${excerpt(node.at)} divides by zero`, { rm: "4.9(34)" });
    }
  } else if (node.kind === "conversion" || node.kind === "qualified") {
    if (typeof node.operand.value !== "bigint" || !isStaticInForm(node)) return;
    const message = `${excerpt(node.operand.at)} is not a value of ${node.subtype.name}`;
    reportError(scope, "out-of-range", node.operand.at, message, { rm: "4.9(34)" });
  }
}
