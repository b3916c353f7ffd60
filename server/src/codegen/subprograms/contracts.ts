// Preconditions and postconditions (RM 6.1.1), and the other checks that a subprogram makes as it returns.
import type { Expression, Subprogram, Type } from "../../semantics/model";
import { correspondingOperations, isAnonymousAccess, isElementary, rootOf } from "../../semantics/queries";
import type { Context } from "../core/context";
import { anyOf, type Code, require, sequence } from "../core/text";
import { RESULT } from "../expressions/attributes";
import { masterCondition } from "../expressions/expression";
import { nameValue } from "../expressions/names";
import { predicateCheck } from "../subtypes/predicates";
import { boundaryCheck } from "./invariants";
import { Actuals } from "./parameters";
import { assertionFailure, isChecked } from "./policies";
import { withSavedValues } from "./saved-values";

/** An assertion, in a context where the parameters of its declaration stand for those of the subprogram at hand. */
interface Assertion {
  readonly cx: Context;
  readonly expression: Expression;
}

function ownAssertions(cx: Context, subprogram: Subprogram | Type, key: string): Assertion[] {
  const aspect = subprogram.aspects.get(key);
  return aspect?.value && isChecked(cx, key, subprogram.owner, aspect.at) ? [{ cx, expression: aspect.value }] : [];
}

function classWideAssertions(cx: Context, subprogram: Subprogram, key: string, tag?: Code): Assertion[] {
  return correspondingOperations(subprogram).flatMap((ancestor) => {
    if (!ancestor.aspects.has(key)) return [];
    const parameters = ancestor.parameters.map((each, at) => {
      const own = subprogram.parameters[at];
      return [each, cx.bindings.get(own) ?? cx.name(own)] as const;
    });
    const [from, to] = [ancestor.controllingType, subprogram.controllingType];
    const inheritance = from && to && { ancestor: from, descendant: to, tag };
    return ownAssertions(cx.binding(...parameters).with({ inheritance }), ancestor, key);
  });
}

export function preconditionCheck(cx: Context, subprogram: Subprogram | Type): Code {
  return sequence(
    ...ownAssertions(cx, subprogram, "pre").map(({ expression }) =>
      require(masterCondition(cx, expression), assertionFailure(cx, "failed precondition from", expression.at)),
    ),
  );
}

export function hasClassWidePrecondition(subprogram: Subprogram): boolean {
  return correspondingOperations(subprogram).some(({ aspects }) => aspects.has("pre'class"));
}

/** RM 6.1.1(38): the caller checks those of the subprogram that it names. One that holds is enough. */
export function classWidePreconditionCheck(cx: Context, subprogram: Subprogram, tag: Code | undefined): Code {
  const assertions = classWideAssertions(cx, subprogram, "pre'class", tag);
  if (assertions.length === 0) return "";
  const holds = anyOf(assertions.map((each) => masterCondition(each.cx, each.expression)));
  return require(holds, assertionFailure(cx, "failed class-wide precondition from", assertions[0].expression.at));
}

export interface ExitChecks {
  /** Saves the old values, on entry. */
  readonly entry: Code;
  readonly exit: Code;
}

/** @param result where the result of a function is held when `exit` runs */
export function exitChecks(cx: Context, subprogram: Subprogram, result: Code): ExitChecks {
  const entry: Code[] = [];
  const assertions = [...ownAssertions(cx, subprogram, "post"), ...classWideAssertions(cx, subprogram, "post'class")];
  const postconditions = assertions.map(({ cx: own, expression }) =>
    postconditionCheck(withSavedValues(own, expression, "old", entry).binding([RESULT, result]), expression),
  );
  const returned = subprogram.result ? boundaryCheck(cx, subprogram, result, subprogram.result.type) : "";
  return { entry: sequence(...entry), exit: sequence(...parameterChecks(cx, subprogram), returned, ...postconditions) };
}

function postconditionCheck(cx: Context, expression: Expression): Code {
  return require(masterCondition(cx, expression), assertionFailure(cx, "failed postcondition from", expression.at));
}

/** RM 6.1.1(39): the conditions of an access-to-subprogram type hold for each call through it. */
export function accessContracts(cx: Context, accessType: Type, actuals: Actuals): void {
  const type = rootOf(accessType);
  const { shape, aspects } = type;
  if (shape.kind !== "accessSubprogram" || !(aspects.has("pre") || aspects.has("post"))) return;
  const { parameters } = shape.profile;
  const values = actuals.holdAll();
  const onEntry = cx
    .binding(...parameters.map((formal, at) => [formal, values[at]] as const))
    .with({ master: cx.temporaries });
  actuals.effects.push(preconditionCheck(onEntry, type));
  for (const { expression } of ownAssertions(onEntry, type, "post")) {
    const saved = withSavedValues(onEntry, expression, "old", actuals.effects);
    actuals.postcondition = (result, finals) =>
      postconditionCheck(
        saved.binding([RESULT, result], ...[...finals].map(([at, code]) => [parameters[at], code] as const)),
        expression,
      );
  }
}

/** RM 3.2.4(31), 7.3.2(19). */
function parameterChecks(cx: Context, subprogram: Subprogram): Code[] {
  return subprogram.parameters.flatMap((object) => {
    const { subtype, mode = "in", at } = object;
    const name = object.aliased
      ? nameValue(cx, { kind: "object", object, type: subtype.type, at })
      : (cx.bindings.get(object) ?? cx.name(object));
    const observes = mode === "in" && subprogram.form === "function" && !isAnonymousAccess(subtype.type);
    return [
      mode !== "in" && !isElementary(subtype.type) ? predicateCheck(cx, name, subtype) : "",
      observes ? "" : boundaryCheck(cx, subprogram, name, subtype.type),
    ];
  });
}
