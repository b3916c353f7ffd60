/** Assignments and calls (RM 5.2, 6.4). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { applied } from "../expressions/application";
import { buildOption, CLASSES, resolveInClass, resolveOperand, salvageAll, soleOption } from "../expressions/choosing";
import { tagFromContext } from "../expressions/dispatching";
import { fit } from "../expressions/matching";
import { cheapest, meaningsOfKind, NO_FIT, optionsOf, type Operand, type Option } from "../expressions/meanings";
import { excerpt, reportAmbiguity, reportError, reportMisuse, typeName } from "../expressions/messages";
import { operandFrom, operandOf, withTargetName } from "../expressions/operands";
import { checkAssignable, isVariable } from "../expressions/variables";
import { isLimitedHere, viewOf } from "../expressions/views";
import type { Expression, Statement } from "../model";
import { isClassWide } from "../queries";
import type { Scope } from "../scope";

export function unknownStatement(at: Span, parts: Expression[], statements: Statement[] = []): Statement {
  return { kind: "unknown", at, parts, statements };
}

export function resolveAssignment(syntax: ast.StatementOf<"assignment">, scope: Scope): Statement {
  const name = operandOf(syntax.target, scope);
  const options = optionsOf(name);
  const { type: presumed } = cheapest(options, ({ cost }) => cost)[0] ?? scope.standard.unknown;
  return withTargetName(presumed, () => {
    const source = operandOf(syntax.value, scope);
    // RM 5.2(4): the value helps to resolve an overloaded target, which must not be limited.
    const costOf = ({ type, cost }: Option): number =>
      isLimitedHere(type, scope) ? NO_FIT : cost + fit(source, type, scope);
    const weighed = options.length > 1 ? options.map((option) => ({ ...option, cost: costOf(option) })) : [];
    const fitting = weighed.filter(({ cost }) => cost < NO_FIT);
    const option = fitting.length > 0 ? soleOption(name, fitting, scope) : undefined;
    if (fitting.length > 0 && !option) return unknownStatement(syntax, salvageAll([name, source], scope));
    const target = option
      ? buildOption(option, scope, true)
      : resolveInClass(name, { ...CLASSES.any, description: "a variable" }, scope, true);
    checkTarget(target, scope);
    const value = resolveOperand(source, { type: target.type }, scope);
    return { kind: "assignment", at: syntax, target, value: isClassWide(target.type) ? tagFromContext(value) : value };
  });
}

function checkTarget(target: Expression, scope: Scope): void {
  if (!isVariable(target, scope.region)) return checkAssignable(target, undefined, scope);
  if (!isLimitedHere(target.type, scope)) return;
  const message = `cannot assign to ${excerpt(target.at)}: type ${typeName(target.type)} is limited`;
  const notes = [
    "A task, a protected object or any other limited object is never copied. Share it by an access value.",
  ];
  reportError(scope, "limited-assignment", target.at, message, { notes, rm: "5.2(5)" });
}

/** A name with no arguments after it may be the whole call. */
function asCall(name: Operand, scope: Scope): Operand {
  const isComplete = name.meanings.some(({ kind }) => kind === "procedureCall");
  const callable = name.meanings.some((meaning) => meaning.kind === "callable" && !meaning.profile.result);
  const yieldsPointer = name.values.some(({ types }) =>
    types.some((type) => viewOf(type, scope).kind === "accessSubprogram"),
  );
  if (!callable && !yieldsPointer) return name;
  const called = applied(name, [], name.at, scope);
  if (!isComplete) return operandFrom(name.at, called, scope);
  return operandFrom(
    name.at,
    [...name.meanings, ...called.filter(({ kind, uncertain }) => kind === "procedureCall" && !uncertain)],
    scope,
  );
}

export function resolveCallStatement(syntax: ast.StatementOf<"call">, scope: Scope): Statement {
  const name = asCall(operandOf(syntax.name, scope), scope);
  const unknown = Math.min(...meaningsOfKind(name, "unknown").map(({ cost }) => cost));
  const best = cheapest(meaningsOfKind(name, "procedureCall"), ({ cost }) => cost);
  if (best.length === 1 && best[0].cost <= unknown) return { ...best[0].build(), kind: "call", at: syntax };
  if (unknown === NO_FIT && syntax.name.kind !== "qualified") {
    if (best.length > 1) reportAmbiguity(name, best, scope);
    else if (name.doubt === NO_FIT) reportNoCall(name, scope);
  }
  return unknownStatement(syntax, salvageAll([name], scope));
}

function reportNoCall(name: Operand, scope: Scope): void {
  const called = name.values[0]?.entity ?? meaningsOfKind(name, "callable")[0]?.subprogram;
  if (called?.kind !== "subprogram") return reportMisuse(name, "a procedure or entry to call", scope);
  const notes = ["Assign its result to a variable, or use it in an expression."];
  reportError(scope, "misused-name", name.at, `${called.name} is a function, so its call cannot be a statement`, {
    notes,
    rm: "6.4(8)",
  });
}
