/** Conditional, quantified, declare and raise expressions (RM 4.5.7 to 4.5.9, 11.3). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { Expression, StatementName, Type } from "../model";
import { isUnknown } from "../queries";
import { resolveDeclarativePart } from "../declarations";
import type { Scope } from "../scope";
import { valuesOfChoice, within } from "../static";
import { resolveCaseChoices } from "./choices";
import { CLASSES, resolveInClass, resolveOperand, resolvePart, unknownExpression, valued, wantOf } from "./choosing";
import { resolveIteration } from "./iteration";
import { fit, fitAll, memoized } from "./matching";
import { Cost, NO_FIT, typesAmong, type Meaning, type Operand, type Value, type Want } from "./meanings";
import { resolveException } from "./names";
import { operandOf } from "./operands";
import { maybeUnevaluated } from "./static-checks";
import { isBooleanView } from "./views";

export function resolveCondition(syntax: ast.Expression, scope: Scope): Expression {
  return resolveInClass(operandOf(syntax, scope), CLASSES.boolean, scope);
}

/** An unnamed region, for a construct that declares something. */
export function innerScope(of: StatementName["of"], at: Span, scope: Scope): Scope {
  const place = { source: at.source, start: at.start, end: at.start };
  return scope.nested({ kind: "statementName", name: "", at: place, owner: scope.region, of });
}

/** RM 4.5.7(8): the type that the context expects is expected of each result. */
function conditional(
  results: Operand[],
  allows: (type: Type) => boolean,
  build: Value["build"],
  scope: Scope,
): Meaning[] {
  const fitsAll = memoized((type) => {
    if (!allows(type)) return NO_FIT;
    const cost = fitAll(results, type, scope);
    // When only some results fit, the others get the blame.
    return cost < NO_FIT || !results.some((result) => fit(result, type, scope) < NO_FIT) ? cost : Cost.Illegal;
  });
  const uncertain = results.some(({ doubt, values }) => doubt < NO_FIT || values.some((value) => value.uncertain));
  const types = typesAmong(results).filter((type) => !isUnknown(type));
  const meanings: Meaning[] = [{ kind: "value", types, cost: 0, uncertain, fit: fitsAll, build }];
  if (results.every(({ doubt }) => doubt === NO_FIT)) return meanings;
  const explain = (): void => void build({ type: scope.standard.unknown.type });
  return [...meanings, { kind: "unknown", cost: Cost.Unseen, explain }];
}

export function ifMeanings(syntax: ast.ExpressionOf<"ifExpression">, scope: Scope): Meaning[] {
  const results = syntax.branches.map(({ result }) => operandOf(result, scope));
  if (syntax.otherwise) results.push(operandOf(syntax.otherwise, scope));
  const build = (want: Want): Expression => {
    let decided = false;
    const resultAt = (index: number, skipped: boolean): Expression =>
      maybeUnevaluated(skipped, () => resolvePart(results[index], { ...want, variable: false }, scope));
    const branches = syntax.branches.map((branch, index) => {
      const condition = maybeUnevaluated(decided, () => resolveCondition(branch.condition, scope));
      const result = resultAt(index, decided || condition.value === 0n);
      decided ||= condition.value === 1n;
      return { condition, result };
    });
    const otherwise = syntax.otherwise && resultAt(branches.length, decided);
    return valued({ kind: "if", at: syntax, type: want.type, branches, otherwise });
  };
  return conditional(results, (type) => syntax.otherwise !== undefined || isBooleanView(type, scope), build, scope);
}

export function caseMeanings(syntax: ast.ExpressionOf<"caseExpression">, scope: Scope): Meaning[] {
  const results = syntax.alternatives.map(({ result }) => operandOf(result, scope));
  const build = (want: Want): Expression => {
    const selector = resolveInClass(operandOf(syntax.selector, scope), CLASSES.discrete, scope);
    const lists = resolveCaseChoices(syntax, selector, scope);
    const { value } = selector;
    const chosen = lists.findIndex((choices) =>
      choices.some(
        (choice) => typeof value === "bigint" && (valuesOfChoice(choice)?.some((each) => within(value, each)) ?? true),
      ),
    );
    const alternatives = lists.map((choices, index) => ({
      choices,
      result: maybeUnevaluated(chosen >= 0 && index !== chosen, () =>
        resolvePart(results[index], { ...want, variable: false }, scope),
      ),
    }));
    return valued({ kind: "case", at: syntax, type: want.type, selector, alternatives });
  };
  return conditional(results, () => true, build, scope);
}

export function quantifiedMeanings(syntax: ast.ExpressionOf<"quantified">, scope: Scope): Meaning[] {
  const build = ({ type }: Want): Expression => {
    const inner = innerScope("loop", syntax, scope);
    const iteration = resolveIteration(syntax.iteration, inner);
    const predicate = resolveOperand(operandOf(syntax.predicate, inner), { type }, inner);
    return { kind: "quantified", at: syntax, type, quantifier: syntax.quantifier, iteration, predicate };
  };
  const anyBoolean = (type: Type): number => (isBooleanView(type, scope) ? Cost.Exact : NO_FIT);
  return [{ kind: "value", types: [scope.standard.boolean.type], cost: 0, fit: anyBoolean, build }];
}

export function declareMeanings(syntax: ast.ExpressionOf<"declareExpression">, scope: Scope): Meaning[] {
  const inner = innerScope("block", syntax, scope);
  const declarations = resolveDeclarativePart(syntax.declarations, inner);
  const body = operandOf(syntax.result, inner);
  const build = (want: Want): Expression =>
    valued({ kind: "declare", at: syntax, type: want.type, declarations, result: resolvePart(body, want, inner) });
  return conditional([body], () => true, build, inner);
}

export function resolveMessage(syntax: ast.Expression | undefined, scope: Scope): Expression | undefined {
  return syntax && resolveOperand(operandOf(syntax, scope), wantOf(scope.standard.string), scope);
}

export function raiseMeanings(syntax: ast.ExpressionOf<"raiseExpression">, scope: Scope): Meaning[] {
  const build = ({ type }: Want): Expression => {
    const exception = resolveException(syntax.exception, scope);
    const message = resolveMessage(syntax.message, scope);
    if (!exception) return unknownExpression(syntax, message ? [message] : [], scope);
    return { kind: "raise", at: syntax, type, exception, message };
  };
  return [{ kind: "value", types: [], cost: 0, fit: () => Cost.Exact, build }];
}
