/** Reduction expressions (RM 4.5.10). */
import type * as ast from "../../../syntax/ast";
import type { Span } from "../../../syntax/source";
import type { Call, Expression, Iteration, Type } from "../../model";
import { isUniversal, isUnknown } from "../../queries";
import type { Scope } from "../../scope";
import { applied } from "../application";
import { resolveOperand, salvageAll, unknownExpression } from "../choosing";
import { innerScope } from "../compound";
import { elementScheme, newObject, resolveIteration } from "../iteration";
import { fit, memoized } from "../matching";
import {
  cheapest,
  meaningsOfKind,
  mistake,
  NO_FIT,
  typesAmong,
  type Actual,
  type Meaning,
  type Operand,
  type Want,
} from "../meanings";
import { reportError } from "../messages";
import { nameOperand, objectName } from "../names";
import { builtOperand, operandFrom, operandOf, typedOperand } from "../operands";

interface Sequence {
  readonly iteration: Iteration;
  readonly element: Operand;
  readonly inner: Scope;
}

function sequenceOf(prefix: ast.Expression, scope: Scope): Sequence {
  const inner = innerScope("loop", prefix, scope);
  const [association] = prefix.kind === "aggregate" && prefix.brackets ? prefix.associations : [];
  if (association?.iteration) {
    const iteration = resolveIteration(association.iteration, inner);
    return { iteration, element: operandOf(association.value, inner), inner };
  }
  const { scheme, subtype } = elementScheme(operandOf(prefix, scope), false, inner);
  const parameter = newObject("Element", prefix, "loop", subtype, true, inner);
  return { iteration: { ...scheme, parameter }, element: builtOperand(objectName(parameter, prefix), inner), inner };
}

export function reductionMeanings(syntax: ast.ExpressionOf<"attribute">, scope: Scope): Meaning[] {
  const apply = (actuals: Actual[], at: Span): Meaning[] => {
    const reducer = actuals[0]?.operand.syntax;
    if (actuals.length === 2 && reducer)
      return [reduction(sequenceOf(syntax.prefix, scope), nameOperand(reducer, scope), actuals[1].operand, at)];
    return [
      mistake(() =>
        reportError(scope, "invalid-attribute", at, "'Reduce takes a subprogram and an initial value", {
          rm: "4.5.10(5)",
        }),
      ),
    ];
  };
  return [{ kind: "applicable", cost: 0, apply }];
}

function reduction(
  { iteration, element, inner: scope }: Sequence,
  reducer: Operand,
  initial: Operand,
  at: Span,
): Meaning {
  if ([element, reducer, initial].some(({ doubt }) => doubt === 0))
    return { kind: "unknown", cost: 0, parts: [element, reducer, initial] };
  const stepWith = (accumulator: Operand): Operand =>
    operandFrom(
      reducer.at,
      applied(reducer, [{ operand: accumulator }, { operand: element }], reducer.at, scope),
      scope,
    );
  const procedureOf = (step: Operand): Extract<Meaning, { kind: "procedureCall" }> | undefined =>
    cheapest(meaningsOfKind(step, "procedureCall"), ({ cost }) => cost)[0];
  const accumulates = memoized((type) => {
    const step = stepWith(typedOperand(type, at, scope));
    const cost = Math.min(procedureOf(step)?.cost ?? NO_FIT, step.doubt === 0 ? NO_FIT : fit(step, type, scope));
    return isUniversal(type) ? NO_FIT : cost + fit(initial, type, scope);
  });
  const build = ({ type }: Want): Expression => {
    if (isUnknown(type)) return unknownExpression(at, salvageAll([element, initial], scope), scope);
    const accumulator = newObject("Accumulator", at, "declared", type.baseSubtype, false, scope);
    const call = stepWith(builtOperand(objectName(accumulator, at), scope));
    const step: Expression | Call = procedureOf(call)?.build() ?? resolveOperand(call, { type }, scope);
    return {
      kind: "reduce",
      at,
      type,
      iteration,
      accumulator,
      initial: resolveOperand(initial, { type }, scope),
      step,
    };
  };
  const results = meaningsOfKind(reducer, "callable").flatMap(({ profile }): Type[] =>
    profile.parameters.slice(0, 1).map(({ subtype }) => subtype.type),
  );
  return {
    kind: "value",
    types: [...new Set([...typesAmong([initial, element]), ...results])],
    cost: 0,
    fit: accumulates,
    build,
  };
}
