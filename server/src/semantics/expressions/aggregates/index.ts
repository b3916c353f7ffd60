/** Aggregates (RM 4.3): the expected type alone says which kind one is. */
import type * as ast from "../../../syntax/ast";
import type { Expression, Type } from "../../model";
import { aspectOf, hasUnknownAncestor, isClassWide, isUnknown, specificOf } from "../../queries";
import type { Scope } from "../../scope";
import { resolveOperand, salvageAll, unknownExpression } from "../choosing";
import { innerScope } from "../compound";
import { declareLoopParameter, resolveIteration } from "../iteration";
import { fit } from "../matching";
import { Cost, NO_FIT, typesAmong, type Meaning, type Operand, type Want } from "../meanings";
import { reportError } from "../messages";
import { operandOf } from "../operands";
import { arrayViewOf, viewOf } from "../views";
import { resolveArrayAggregate, resolveArrayAssociation } from "./arrays";
import { resolveContainerAggregate } from "./containers";
import { resolveDeltaComponents, resolveRecordAggregate } from "./records";

export type Aggregate = ast.ExpressionOf<"aggregate">;

function isContainer(type: Type): boolean {
  return aspectOf(type, "aggregate.empty") !== undefined;
}

function aggregateFit({ brackets, base }: Aggregate, type: Type, scope: Scope): number {
  const { kind } = viewOf(specificOf(type), scope);
  if (kind === "array") return base ? NO_FIT : Cost.Exact;
  // GNAT takes square brackets around a record aggregate too.
  if (brackets) return isContainer(type) ? Cost.Exact : kind === "record" && !isClassWide(type) ? Cost.Lenient : NO_FIT;
  if (isClassWide(type)) return Cost.Illegal;
  if (kind === "record") return base && !type.tagged ? NO_FIT : Cost.Exact;
  return isContainer(type) ? Cost.Illegal : NO_FIT;
}

export function aggregateMeanings(syntax: Aggregate, scope: Scope): Meaning[] {
  if (syntax.delta && syntax.base) return deltaMeanings(syntax, operandOf(syntax.base, scope), scope);
  const build = (want: Want): Expression => {
    const { type } = want;
    const array = arrayViewOf(type, scope);
    if (array) return resolveArrayAggregate(syntax, want, array, scope);
    if (hasUnknownAncestor(type)) return salvageAggregate(syntax, scope);
    if (syntax.brackets && isContainer(type))
      return resolveContainerAggregate(syntax, type, scope) ?? salvageAggregate(syntax, scope);
    if (viewOf(type, scope).kind === "record") return resolveRecordAggregate(syntax, type, scope);
    const message = isClassWide(type)
      ? `an aggregate cannot be class-wide: name its type, as in ${specificOf(type).name}'(...)`
      : `an aggregate of the container type ${type.name} is written in square brackets`;
    reportError(scope, "invalid-aggregate", syntax, message, { rm: "4.3(4)" });
    return salvageAggregate(syntax, scope);
  };
  return [{ kind: "value", types: [], cost: 0, fit: (type) => aggregateFit(syntax, type, scope), build }];
}

/** RM 4.3.4. */
function deltaMeanings(syntax: Aggregate, base: Operand, scope: Scope): Meaning[] {
  const build = (want: Want): Expression => {
    const { type } = want;
    if (hasUnknownAncestor(type)) return salvageAggregate(syntax, scope);
    const node = { kind: "delta", at: syntax, type, base: resolveOperand(base, want, scope) } as const;
    const array = arrayViewOf(type, scope);
    if (!array) return { ...node, components: resolveDeltaComponents(syntax, type, scope), elements: [] };
    const component = (value: ast.Expression, inner: Scope): Expression =>
      resolveOperand(operandOf(value, inner), { type: array.component.type, subtype: array.component }, inner);
    const elements = syntax.associations.map((each) =>
      resolveArrayAssociation(each, array.indexes[0].type, component, scope),
    );
    return { ...node, components: [], elements };
  };
  const deltaFit = (type: Type): number => {
    const { kind } = viewOf(specificOf(type), scope);
    return kind === "array" || kind === "record" ? fit(base, type, scope) : NO_FIT;
  };
  return [
    { kind: "value", types: typesAmong([base]).filter((type) => !isUnknown(type)), cost: 0, fit: deltaFit, build },
  ];
}

/** With no type known, a choice that is an identifier may name a component, so only the values are resolved. */
function salvageAggregate(syntax: Aggregate, scope: Scope): Expression {
  const parts = syntax.base ? salvageAll([operandOf(syntax.base, scope)], scope) : [];
  for (const association of syntax.associations) {
    const inner = association.iteration ? innerScope("loop", association, scope) : scope;
    if (association.iteration?.form === "of") resolveIteration(association.iteration, inner);
    else if (association.iteration)
      declareLoopParameter(association.iteration.parameter, scope.standard.unknown, true, inner);
    parts.push(...salvageAll([operandOf(association.value, inner)], inner));
  }
  return unknownExpression(syntax, parts, scope);
}
