/** `Prefix (...)`: a call, an entry of a family, an indexed component, a slice or a conversion (RM 4.1). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { ArrayShape, Subtype } from "../model";
import { aspectOf } from "../queries";
import type { Scope } from "../scope";
import { counted } from "../wording";
import { aggregateMeanings } from "./aggregates";
import { actualsOf, callMeaning, failedCall, operandsOf } from "./calls";
import { buildOption, resolveOperand, salvageAll, unknownExpression } from "./choosing";
import { conversionMeaning } from "./conversions";
import { userIndexingMeanings } from "./indexing";
import { fit } from "./matching";
import { meaningsOfKind, mistake, NO_FIT, unknownMeaning } from "./meanings";
import type { Actual, Callable, Meaning, Operand, Option, Value } from "./meanings";
import { describeValue, excerpt, reportError, reportMisuse } from "./messages";
import { nameOperand, subtypeDenotedBy } from "./names";
import { operandOf } from "./operands";
import { isRange, rangeFit, resolveRangeOperand } from "./ranges";
import { designatedCallable, doubtOfPrefix, prefixOptionsOf } from "./selection";
import { arrayViewOf } from "./views";

interface Application {
  readonly at: Span;
  readonly prefix: Operand;
  readonly actuals: Actual[];
  readonly scope: Scope;
}

export function applyMeanings(syntax: ast.ExpressionOf<"apply">, scope: Scope): Meaning[] {
  const { prefix, associations } = syntax;
  const isUpdate = prefix.kind === "attribute" && prefix.designator.key === "update";
  if (isUpdate && associations.every(({ choices }) => choices.length > 0))
    return updateMeanings(syntax, prefix.prefix, scope);
  return applied(nameOperand(syntax.prefix, scope), actualsOf(syntax.associations, scope), syntax, scope);
}

/** GNAT's `X'Update (...)` is the delta aggregate of Ada 2022, but that has no form for an array of several dimensions. */
function updateMeanings(syntax: ast.ExpressionOf<"apply">, base: ast.Expression, scope: Scope): Meaning[] {
  const { associations, source, start, end } = syntax;
  if (associations.some(({ choices }) => choices.some(({ kind }) => kind === "aggregate")))
    return [unknownMeaning([base, ...associations.map(({ value }) => value)].map((part) => operandOf(part, scope)))];
  const aggregate = { kind: "aggregate", source, start, end, brackets: false, delta: true, associations } as const;
  return aggregateMeanings({ ...aggregate, base }, scope);
}

export function applied(prefix: Operand, actuals: Actual[], at: Span, scope: Scope): Meaning[] {
  const application = { at, prefix, actuals, scope };
  const [applicable] = meaningsOfKind(prefix, "applicable");
  if (applicable) return applicable.apply(actuals, at);
  const options = prefixOptionsOf(prefix, scope);
  // In its own predicate, the name of a type is also the current instance, which may take indexes.
  const takesIndexes = ({ type }: Option): unknown => arrayViewOf(type, scope) ?? aspectOf(type, "constant_indexing");
  if (subtypeDenotedBy(prefix) && !options.some(takesIndexes)) return [conversionMeaning(prefix, actuals, at, scope)];
  // With an unknown argument, an overload that cannot be seen is as likely as one that can.
  if (prefix.doubt < NO_FIT && actuals.some(({ operand }) => operand.doubt === 0)) {
    return [unknownMeaning([prefix, ...operandsOf(actuals)])];
  }
  const callables = meaningsOfKind(prefix, "callable");
  const meanings: Meaning[] = [];
  for (const option of options) {
    const array = arrayViewOf(option.type, scope);
    const designated = option.pointer ? undefined : designatedCallable(option, prefix, scope);
    if (designated) callables.push(designated);
    else if (!array) meanings.push(...userIndexingMeanings(option, prefix, actuals, at, scope));
    else {
      const cost = indexFit(array, actuals, scope);
      if (cost < NO_FIT) meanings.push(arrayPart(option, array, cost, application));
    }
  }
  for (const callable of callables) {
    const meaning = callable.family
      ? familyMember(callable, callable.family, application, callables.length === 1)
      : callMeaning(callable, actuals, at, scope);
    if (meaning) meanings.push(meaning);
  }
  const doubt = Math.min(
    doubtOfPrefix(prefix, options),
    meanings.length > 0 ? NO_FIT : doubtOfActuals(prefix, actuals),
  );
  if (doubt < NO_FIT) meanings.push(unknownMeaning([prefix, ...operandsOf(actuals)], doubt));
  return meanings.length > 0 ? meanings : [failure(options, callables, application)];
}

/** An argument of a partly unknown type may bring inherited subprograms with it. */
function doubtOfActuals(prefix: Operand, actuals: Actual[]): number {
  const mayBring = actuals.some(({ operand }) => operand.doubt < NO_FIT && operand.values.length > 0);
  return mayBring && prefix.meanings[0]?.kind === "callable" ? 0 : NO_FIT;
}

function indexFit(array: ArrayShape, actuals: Actual[], scope: Scope): number {
  if (actuals.length !== array.indexes.length || actuals.some(({ name }) => name)) return NO_FIT;
  if (actuals.length === 1 && isRange(actuals[0].operand))
    return rangeFit(actuals[0].operand, array.indexes[0].type, scope);
  return actuals.reduce((cost, { operand }, index) => cost + fit(operand, array.indexes[index].type, scope), 0);
}

/** An indexed component or a slice. */
function arrayPart(
  option: Option,
  array: ArrayShape,
  cost: number,
  { at, prefix, actuals, scope }: Application,
): Value {
  const operands = operandsOf(actuals);
  const slices = operands.length === 1 && isRange(operands[0]);
  const type = slices ? option.type : array.component.type;
  // An unknown name alone in the parentheses may be a subtype, which would make this a slice.
  const undecided = !slices && array.indexes.length === 1 && mayBeRange(operands[0]);
  return {
    kind: "value",
    types: [undecided ? scope.standard.unknown.type : type],
    cost: option.cost + cost,
    uncertain: option.value.uncertain || operands.some(({ doubt }) => doubt < NO_FIT),
    parts: [prefix, ...operands],
    build: (want) => {
      const whole = buildOption(option, scope, want.variable);
      if (undecided) return unknownExpression(at, [whole, ...salvageAll(operands, scope)], scope);
      if (slices) {
        return {
          kind: "slice",
          at,
          type,
          prefix: whole,
          range: resolveRangeOperand(operands[0], array.indexes[0].type, scope),
        };
      }
      const indexes = operands.map((operand, index) =>
        resolveOperand(operand, { type: array.indexes[index].type }, scope),
      );
      return { kind: "index", at, type, prefix: whole, indexes };
    },
  };
}

function mayBeRange({ values, doubt, syntax }: Operand): boolean {
  return values.length === 0 && doubt < NO_FIT && syntax?.kind !== "binary";
}

/** RM 4.1.1(3). With no rival, an index of the wrong type is taken, so that it gets the blame. */
function familyMember(
  entries: Callable,
  family: Subtype,
  application: Application,
  alone: boolean,
): Callable | undefined {
  const { actuals, prefix, scope } = application;
  if (actuals.length !== 1 || actuals[0].name) return undefined;
  const [{ operand }] = actuals;
  const cost = alone ? 0 : fit(operand, family.type, scope);
  if (cost === NO_FIT) return undefined;
  return {
    ...entries,
    cost: entries.cost + cost,
    family: undefined,
    parts: [prefix, operand],
    bind: (role) => {
      const { callee } = entries.bind(role);
      const index = resolveOperand(operand, { type: family.type }, scope);
      return { callee: callee.kind === "subprogram" ? { ...callee, index } : callee };
    },
  };
}

function failure(options: Option[], callables: Callable[], application: Application): Meaning {
  const { at, prefix, actuals, scope } = application;
  const parts = [prefix, ...operandsOf(actuals)];
  const array = options.length === 1 ? arrayViewOf(options[0].type, scope) : undefined;
  if (array && callables.every(({ profile }) => profile.parameters.length === 0)) {
    if (actuals.length === array.indexes.length && actuals.every(({ name }) => !name)) {
      return arrayPart(options[0], array, 0, application);
    }
    const message = `${excerpt(prefix.at)} takes ${counted(array.indexes.length, "index", "indexes")}, with no names`;
    return mistake(() => reportError(scope, "no-matching-call", at, message, { rm: "4.1.1(3)" }), parts);
  }
  if (callables.length > 0) return failedCall(callables, actuals, prefix, at, scope);
  // A subprogram that is inherited from an unknown type may hide what the name seems to denote.
  if (prefix.syntax?.kind === "identifier" && scope.hasUnknownNames) return unknownMeaning(parts);
  if (options.length === 0) return mistake(() => reportMisuse(prefix, "an array or a subprogram", scope), parts);
  const given = actuals.map(({ operand }) => describeValue(operand)).join(", ");
  const message = `${excerpt(prefix.at)} has ${describeValue(prefix)}, which cannot be indexed or called with (${given})`;
  return mistake(() => reportError(scope, "misused-name", at, message, { rm: "4.1.1(3)" }), parts);
}
