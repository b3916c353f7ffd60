// The controlling tag of a dispatching call (RM 3.9.2).
import type { Expression, ObjectEntity, Profile, Subprogram, Type } from "../../semantics/model";
import { designatedOf, isAnonymousAccess, isClassWide, isTagged, specificOf } from "../../semantics/queries";
import { tagOfType } from "../composites/tags";
import type { Context } from "../core/context";
import { type Code, require, sequence } from "../core/text";
import { value } from "../expressions/expression";
import { Actuals } from "./parameters";

/** The type of an operand, or the one that it designates. */
function operandTypeOf(type: Type): Type {
  return designatedOf(type)?.type ?? type;
}

function isControlling({ subtype: { type } }: ObjectEntity, { controllingType }: Subprogram): boolean {
  return (isAnonymousAccess(type) ? operandTypeOf(type) : type) === controllingType;
}

export function hasClassWideOperand(subprogram: Subprogram, operands: readonly Expression[]): boolean {
  return subprogram.parameters.some(
    (formal, at) => at < operands.length && isControlling(formal, subprogram) && isDynamicallyTagged(operands[at]),
  );
}

function isTagIndeterminate(expression: Expression): boolean {
  if (expression.kind === "qualified" || (expression.kind === "conversion" && expression.implicit))
    return isTagIndeterminate(expression.operand);
  if (expression.kind === "if") return expression.branches.every(({ result }) => isTagIndeterminate(result));
  if (expression.kind === "case") return expression.alternatives.every(({ result }) => isTagIndeterminate(result));
  if (expression.kind === "dereference")
    return expression.prefix.kind === "call" && isTagIndeterminate(expression.prefix);
  if (expression.kind !== "call" || expression.callee.kind !== "subprogram" || expression.dispatching === "operand")
    return false;
  const { subprogram } = expression.callee;
  const controlled =
    subprogram.result !== undefined && operandTypeOf(subprogram.result.type) === subprogram.controllingType;
  return (
    controlled &&
    subprogram.parameters.every(
      (each, at) => !isControlling(each, subprogram) || isTagIndeterminate(expression.arguments[at].value),
    )
  );
}

export function isDynamicallyTagged(expression: Expression): boolean {
  if (isClassWide(operandTypeOf(expression.type))) return !isTagIndeterminate(expression);
  if (expression.kind === "qualified" || (expression.kind === "conversion" && expression.implicit))
    return isDynamicallyTagged(expression.operand);
  if (expression.kind === "if") return expression.branches.some(({ result }) => isDynamicallyTagged(result));
  if (expression.kind === "case") return expression.alternatives.some(({ result }) => isDynamicallyTagged(result));
  if (expression.kind !== "call" || expression.dispatching !== "operand" || expression.callee.kind !== "subprogram")
    return false;
  const { result, controllingType } = expression.callee.subprogram;
  return result !== undefined && operandTypeOf(result.type) === controllingType;
}

/** The context for an operand that takes `tag` from its context, if it is tag-indeterminate. */
export function underTag(cx: Context, operand: Expression, tag: Code): Context {
  return cx.with({ controllingTag: isTagIndeterminate(operand) ? tag : undefined });
}

/** Those of a call that does not dispatch. An inherited default is a call on the ancestor, for the descendant's tag. */
export function staticActuals(
  cx: Context,
  named: Subprogram,
  profile: Profile,
  operands: readonly Expression[],
): Actuals {
  const actuals = new Actuals(cx);
  const { controllingType } = named;
  profile.parameters.forEach((formal, at) => {
    const operand = operands[at];
    const inherited =
      controllingType &&
      // An instance holds a copy of the default, so it is known by its place.
      named.parameters[at]?.initial?.at === operand.at &&
      isControlling(named.parameters[at], named) &&
      operandTypeOf(operand.type) !== controllingType;
    actuals.pass(at, formal, operand, inherited ? underTag(cx, operand, tagOfType(cx, controllingType)) : undefined);
    // RM 3.10(13.1): a controlling access parameter excludes null.
    const own = named.parameters[at];
    if (own && isAnonymousAccess(own.subtype.type) && isControlling(own, named))
      actuals.values[at] = `(${actuals.values[at]} ?? accessError(${cx.site()}))`;
  });
  return actuals;
}

export interface Dispatch {
  readonly actuals: Actuals;
  readonly tag: Code;
  /** That the other controlling operands have the same tag. */
  readonly agreements: Code[];
}

/** Evaluates first the operands that give the tag, because those that are tag-indeterminate need it. */
export function dispatchingActuals(cx: Context, subprogram: Subprogram, operands: readonly Expression[]): Dispatch {
  const actuals = new Actuals(cx);
  const { parameters } = subprogram;
  const givesTag = parameters.map((each, at) => isControlling(each, subprogram) && !isTagIndeterminate(operands[at]));
  const tags = parameters.flatMap((formal, at) => {
    if (!givesTag[at]) return [];
    actuals.pass(at, formal, operands[at]);
    if (isAnonymousAccess(formal.subtype.type))
      actuals.values[at] = `(${actuals.values[at]} ?? accessError(${cx.site()}))`;
    return [`${actuals.hold(at)}.$tag`];
  });
  const tag = tags[0] ?? cx.controllingTag ?? cx.inheritance?.tag;
  parameters.forEach((formal, at) => {
    if (!givesTag[at])
      actuals.pass(
        at,
        formal,
        operands[at],
        isControlling(formal, subprogram) ? underTag(cx, operands[at], tag) : undefined,
      );
  });
  return { actuals, tag, agreements: tags.slice(1).map((other) => `(${other} === ${tag})`) };
}

export function tagAgreementCheck(cx: Context, { agreements }: Dispatch): Code {
  return sequence(...agreements.map((agreement) => require(agreement, `tagError(${cx.site()})`)));
}

/** The operands of a predefined equality. `use` also gets the class-wide type to compare them as, if it dispatches. */
export function withControllingTag(
  cx: Context,
  operands: readonly Expression[],
  use: (values: Code[], type?: Type) => Code,
): Code {
  const source = isTagged(operands[0].type) ? operands.find(isDynamicallyTagged) : undefined;
  if (!source) return use(operands.map((operand) => value(cx, operand)));
  return cx.holding(value(cx, source), (name) => {
    return use(
      operands.map((operand) => (operand === source ? name : value(underTag(cx, operand, `${name}.$tag`), operand))),
      specificOf(source.type).classWide,
    );
  });
}
