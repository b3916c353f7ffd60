// Record, extension and delta aggregates (RM 4.3.1, 4.3.2, 4.3.4).
import type { Discriminant, Expression, ExpressionOf, Subtype, Type } from "../../semantics/model";
import { discriminantsOf, isControlled, isInterface } from "../../semantics/queries";
import type { Context, HomeSource } from "../core/context";
import { allOf, type Code, require, sequence, statementsOf } from "../core/text";
import { freshValue, initialValue } from "../expressions/creation";
import { boundTo } from "../expressions/names";
import { assignment } from "../statements/assignments";
import { defaultInvariantCheck } from "../subprograms/invariants";
import { applicableBounds, checked, constraintFailure, knownOf, valueFor } from "../subtypes/checks";
import { discriminantValues, evaluateRange, isPerObject, withInstance } from "../subtypes/constraints";
import { arrayShapeOf } from "./arrays";
import { fieldOf, storedDiscriminantsOf } from "./fields";
import {
  building,
  defaultComponent,
  fieldHome,
  initializeRecord,
  perObjectCheck,
  setDiscriminants,
} from "./initialization";
import { initializationOrder } from "./lifetimes";
import { blankRecord } from "./operations";
import { tagOfType } from "./tags";

type Aggregate = ExpressionOf<"record">;

export function recordAggregate(cx: Context, aggregate: Aggregate, home: HomeSource): Code {
  const { type, ancestor } = aggregate;
  const effects: Code[] = [];
  const object = cx.snapshot(blankRecord(cx, type), effects);
  const stored = setDiscriminants(
    cx,
    type,
    object,
    givenDiscriminants(cx, aggregate, object),
    effects,
    ancestor?.kind === "subtype" ? undefined : ancestor?.type,
  );
  if (ancestor?.kind === "subtype") effects.push(defaultAncestor(cx, ancestor, type, object, home));
  else if (ancestor) effects.push(givenAncestor(cx, ancestor, object, stored, home));
  const components = (place: HomeSource): Code =>
    sequence(
      ...componentValues(cx, aggregate, object, place),
      isControlled(type) ? `registerControlled(${place()}, ${object})` : "",
    );
  return sequence(...effects, building(cx, type, object, home, components), object);
}

function givenDiscriminants(
  cx: Context,
  { type, components, ancestor }: Aggregate,
  object: Code,
): [Discriminant, Code][] {
  const given = components.flatMap(({ component, value }): [Discriminant, Code][] => {
    if (component.kind !== "discriminant") return [];
    if (value) return [[component, valueFor(cx, value, component.subtype)]];
    const own = withInstance(cx, type, object);
    return component.initial ? [[component, valueFor(own, component.initial, component.subtype)]] : [];
  });
  const inherits =
    ancestor?.kind === "subtype" &&
    given.length === 0 &&
    discriminantsOf(type)[0] === discriminantsOf(ancestor.type)[0];
  return (inherits && discriminantValues(cx, ancestor)) || given;
}

/** RM 4.3.2(7): the ancestor part is initialized as an object of its own type would be. */
function defaultAncestor(cx: Context, ancestor: Subtype, type: Type, object: Code, home: HomeSource): Code {
  if (isInterface(ancestor.type)) return "";
  return sequence(
    constraintFailure(cx, object, ancestor),
    `${object}.$tag = ${tagOfType(cx, ancestor.type)}`,
    initializeRecord(cx, ancestor.type, object, home),
    `${object}.$tag = ${tagOfType(cx, type)}`,
  );
}

function givenAncestor(cx: Context, ancestor: Expression, object: Code, stored: string[], home: HomeSource): Code {
  return cx.holding(freshValue(cx, ancestor, ancestor.type, home), (part) => {
    const shared = storedDiscriminantsOf(ancestor.type)
      .map(fieldOf)
      .filter((field) => stored.includes(field));
    const agree = allOf(shared.map((field) => `(${part}.${field} === ${object}.${field})`));
    return sequence(require(agree, `discriminantError(${cx.site()})`), `(${object} = extend(${part}, ${object}))`);
  });
}

function componentValues(cx: Context, { type, components }: Aggregate, object: Code, home: HomeSource): Code[] {
  const values = new Map(components.map(({ component, value }) => [component, value]));
  const own = withInstance(cx, type, object);
  const listed = components.flatMap(({ component }) => (component.kind === "component" ? [component] : []));
  return initializationOrder(listed).map((component) => {
    const value = values.get(component);
    const { subtype } = component;
    const place = fieldHome(home, component);
    const target = `${object}.${fieldOf(component)}`;
    if (!value) {
      const checks = (name: Code): Code => (component.initial ? "" : defaultInvariantCheck(cx, name, subtype.type));
      return `${target} = ${cx.after(defaultComponent(own, component, home), checks)}`;
    }
    if (!isPerObject(subtype)) return `${target} = ${initialValue(cx, value, subtype, place)}`;
    const fresh = freshValue(cx, value, subtype.type, place, applicableBounds(own, subtype));
    return `${target} = ${sequence(perObjectCheck(own, component), checked(own, fresh, subtype, { interval: knownOf(value).interval }))}`;
  });
}

/** A copy of the base, to whose components the new values are assigned. */
export function deltaAggregate(cx: Context, aggregate: ExpressionOf<"delta">, home: HomeSource): Code {
  const { type, at } = aggregate;
  return cx.inline((inner) => {
    const effects: Code[] = [];
    const object = inner.snapshot(freshValue(inner, aggregate.base, type, home), effects);
    const prefix = boundTo(inner, object, type.baseSubtype);
    const components = aggregate.components.map(({ component, value }) =>
      value ? assignment(inner, { kind: "component", prefix, component, type: component.subtype.type, at }, value) : "",
    );
    const elements = aggregate.elements.flatMap(({ choices, value, parameter }) =>
      choices.map((choice) => {
        const { indexes, component } = arrayShapeOf(type);
        const assign = (index: Expression): Code =>
          value ? assignment(inner, { kind: "index", prefix, indexes: [index], type: component.type, at }, value) : "";
        if (choice.kind === "others") return "";
        const setUp: Code[] = [];
        const index = parameter ? inner.variable(parameter) : inner.routine.temporary();
        const single =
          choice.kind === "value" && inner.snapshot(valueFor(inner, choice.value, indexes[0].type.baseSubtype), setUp);
        const { first, last } =
          choice.kind === "range" ? evaluateRange(inner, choice.range, setUp) : { first: single, last: single };
        const step = assign(boundTo(inner, index, indexes[0].type.baseSubtype));
        return `${statementsOf(...setUp)}for (${index} = ${first}; ${index} <= ${last}; ${index}++) {\n${step}}\n`;
      }),
    );
    return `${statementsOf(...effects)}${[...components, ...elements].join("")}return ${object};\n`;
  });
}
