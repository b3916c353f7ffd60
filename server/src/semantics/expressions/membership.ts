/** Membership tests (RM 4.5.2). */
import type * as ast from "../../syntax/ast";
import type { Choice, Expression, Type } from "../model";
import { hasUnknownAncestor, isAccess, isTagged, isUniversal, isUnknown, specificOf } from "../queries";
import type { Scope } from "../scope";
import { resolveChoice } from "./choices";
import { resolveInClass, resolvePart, salvageAll, unknownExpression, valued } from "./choosing";
import { isConvertible } from "./conversions";
import { fit } from "./matching";
import { cheapest, NO_FIT, typesAmong, valueOfType, type Meaning, type Operand } from "./meanings";
import { reportError, reportAmbiguity, typeName } from "./messages";
import { subtypeDenotedBy } from "./names";
import { operandOf } from "./operands";
import { isRange, rangeFit, typesOfRange } from "./ranges";
import { resolveMarkOperand } from "./subtypes";
import { isLimitedHere } from "./views";

export function membershipMeanings(syntax: ast.ExpressionOf<"membership">, scope: Scope): Meaning[] {
  const { type } = scope.standard.boolean;
  const build = (): Expression => {
    const subject = operandOf(syntax.tested, scope);
    const operands = syntax.choices.map((choice) => operandOf(choice, scope));
    const resolved = ofConvertibleTypes(subject, operands, scope) ?? ofOneType(subject, operands, scope);
    if (!resolved) return unknownExpression(syntax, salvageAll([subject, ...operands], scope), scope);
    checkComparable(resolved, scope);
    return valued({ kind: "membership", at: syntax, type, negated: syntax.negated, ...resolved });
  };
  return [valueOfType(type, build)];
}

/** RM 4.5.2(4.1). */
function checkComparable({ tested: { type }, choices }: Test, scope: Scope): void {
  const choice = choices.find((each) => each.kind === "value");
  if (
    !choice ||
    isUnknown(choice.value.type) ||
    hasUnknownAncestor(type) ||
    !isLimitedHere(type, scope) ||
    specificOf(type).primitives.some(({ name }) => name === '"="')
  )
    return;
  const message = `${typeName(type)} is limited, so its objects cannot be compared`;
  reportError(scope, "type-mismatch", choice.value.at, message, { rm: "4.5.2(4.1)" });
}

interface Test {
  readonly tested: Expression;
  readonly choices: Choice[];
}

/** RM 4.5.2(3): against a tagged or access subtype, the operand need only be convertible. */
function ofConvertibleTypes(subject: Operand, operands: Operand[], scope: Scope): Test | undefined {
  const type = operands.map((operand) => subtypeDenotedBy(operand)?.type).find((each) => each);
  if (!type || !(isTagged(type) || isAccess(type))) return undefined;
  const includes = (own: Type): boolean => isConvertible(own, type, scope) || isConvertible(type, own, scope);
  const tested =
    fit(subject, type, scope) < NO_FIT && subject.values.some((value) => value.fit ?? subject.values.length > 1)
      ? resolvePart(subject, { type }, scope)
      : resolveInClass(subject, { description: `a type related to ${typeName(type)}`, includes }, scope);
  const choices = operands.map((operand): Choice => {
    if (!subtypeDenotedBy(operand)) return { kind: "value", value: resolvePart(operand, { type }, scope) };
    const subtype = resolveMarkOperand(operand, scope);
    return { kind: "range", range: { kind: "subtype", at: operand.at, type: subtype.type, subtype } };
  });
  return { tested, choices };
}

function ofOneType(subject: Operand, operands: Operand[], scope: Scope): Test | undefined {
  const suggested = operands.flatMap((operand) => (isRange(operand) ? typesOfRange(operand) : typesAmong([operand])));
  const own = typesAmong([subject]);
  const candidates = [...new Set([...own, ...suggested].map(specificOf))].filter((type) => !isUnknown(type));
  const costOf = (type: Type): number =>
    operands.reduce(
      (cost, operand) => cost + (isRange(operand) ? rangeFit(operand, type, scope) : fit(operand, type, scope)),
      fit(subject, type, scope),
    );
  const best = cheapest(candidates, costOf);
  if (best.length > 1 && !best.some((type) => isAccess(type) || isUniversal(type))) {
    const certain = [subject, ...operands].every(({ doubt }) => doubt === NO_FIT);
    if (certain) reportAmbiguity(subject, subject.values, scope);
    return undefined;
  }
  // When no type fits all, the operand's own is taken, so that the choice gets the blame.
  const type = best.find(isUniversal) ?? best[0] ?? own[0] ?? suggested[0];
  if (!type || isUnknown(type)) return undefined;
  const tested = resolvePart(subject, { type }, scope);
  const choices = operands.map((operand): Choice =>
    isRange(operand)
      ? resolveChoice(operand, type, scope)
      : { kind: "value", value: resolvePart(operand, { type }, scope) },
  );
  return { tested, choices };
}
