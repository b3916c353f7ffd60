// Initialization by default (RM 3.3.1), and the steps that aggregates share with it.
import type { Component, Discriminant, Subtype, Type } from "../../semantics/model";
import {
  aspectOf,
  componentsOf,
  concurrentShapeOf,
  constraintOf,
  discriminantsOf,
  hasPart,
  isArray,
  isControlled,
  isElementary,
  isLimited,
  isScalar,
} from "../../semantics/queries";
import type { Context, HomeSource } from "../core/context";
import { withTemporaries } from "../core/masters";
import { type Code, quoted, sequence, type Statements, statementsOf } from "../core/text";
import { initialValue } from "../expressions/creation";
import { invalidValue } from "../scalars/attributes";
import { imageOf } from "../scalars/images";
import { defaultInvariantCheck } from "../subprograms/invariants";
import { checked, constrainedTo, valueFor } from "../subtypes/checks";
import { constraintCheck, discriminantValues, indexBounds, isPerObject, withInstance } from "../subtypes/constraints";
import { predicateCheck } from "../subtypes/predicates";
import { creation } from "../tasking/objects";
import { arrayShapeOf, boundsArguments, storageOf } from "./arrays";
import { blankOf, type Field, fieldOf, isMutable, lineageOf, presence } from "./fields";
import { componentHome, controlling, hasControlledParts, initializationOrder, needsHome } from "./lifetimes";
import { blankRecord, partsOf, typeOperation } from "./operations";

/** RM H.1: under Normalize_Scalars, or GNAT's Initialize_Scalars, a scalar starts with an invalid value. */
export const scalarPolicy = (): { normalized: boolean } => ({ normalized: false });

/** A new object of a definite subtype. */
export function defaultValue(cx: Context, subtype: Subtype, home: HomeSource): Code {
  const { type } = subtype;
  if (isScalar(type)) {
    const initial = aspectOf(type, "default_value")?.value;
    if (initial) return valueFor(cx, initial, subtype);
    return cx.program.table(scalarPolicy).normalized && !cx.predefined ? invalidValue(subtype) : "0";
  }
  if (isElementary(type)) return constrainedTo(cx, "null", subtype);
  return isArray(type) ? defaultArray(cx, subtype, home) : defaultRecord(cx, subtype, home);
}

/** That of a declared or allocated object, with the checks that follow it (RM 3.2.4(31), 7.3.2(10)). */
export function defaultObject(cx: Context, subtype: Subtype, home: HomeSource): Code {
  const hasDefaults = hasPart(
    subtype.type,
    (part) =>
      [...discriminantsOf(part), ...componentsOf(part)].some((each) => each.initial) ||
      !!aspectOf(part, "default_value") ||
      !!aspectOf(part, "default_component_value"),
  );
  return cx.after(defaultValue(cx, subtype, home), (name) =>
    sequence(
      hasDefaults && !isScalar(subtype.type) ? predicateCheck(cx, name, subtype) : "",
      defaultInvariantCheck(cx, name, subtype.type),
    ),
  );
}

/** What `<>` gives in an array aggregate, and default initialization in an array. */
export function defaultElement(cx: Context, arrayType: Type, home: HomeSource): Code {
  const { component } = arrayShapeOf(arrayType);
  const initial = aspectOf(arrayType, "default_component_value")?.value;
  return initial ? valueFor(cx, initial, component) : defaultValue(cx, component, home);
}

/** The home of the component at `position` in the storage of `array`. */
export function elementHome(cx: Context, type: Type, array: Code, position: Code, home: HomeSource): HomeSource {
  const { indexes, component } = arrayShapeOf(type);
  return componentHome(home, component.type, () => {
    const images = indexes.map(
      (index, at) => `${imageOf(cx, `indexAt(${array}, ${position}, ${at})`, index.type)}.trim()`,
    );
    return `"(" + ${images.join(' + "," + ')} + ")"`;
  });
}

function callInitializer(
  cx: Context,
  type: Type,
  object: Code,
  home: HomeSource,
  compile: (cx: Context) => Statements,
): Code {
  const initializer = typeOperation(
    cx,
    type,
    "initialize",
    ["object", "home"],
    (inner) => `${compile(inner)}return object;\n`,
  );
  return cx.call(initializer, object, ...(needsHome(cx, type) ? [home()] : []));
}

function defaultArray(cx: Context, subtype: Subtype, home: HomeSource): Code {
  const { type } = subtype;
  const { component } = arrayShapeOf(type);
  const bounds = indexBounds(cx, subtype);
  if (!bounds) return cx.refuse(cx.at, "an unconstrained array with no initial value");
  const array = `newArray(${storageOf(type)}, ${boundsArguments(bounds)})`;
  if (isElementary(component.type) && defaultElement(cx, type, home) === blankOf(component.type)) return array;
  return callInitializer(cx, type, array, home, (inner) => {
    const element = defaultElement(
      inner,
      type,
      elementHome(inner, type, "object", "i", () => "home"),
    );
    return `for (let i = 0; i < object.length; i++) object.data[i] = ${element};\n`;
  });
}

function defaultRecord(cx: Context, subtype: Subtype, home: HomeSource): Code {
  const { type } = subtype;
  const effects: Code[] = [];
  const object = cx.hold(blankRecord(cx, type), effects);
  const own = withInstance(cx, type, object);
  const values =
    discriminantValues(cx, subtype) ??
    discriminantsOf(type).flatMap((each): [Discriminant, Code][] =>
      each.initial ? [[each, valueFor(own, each.initial, each.subtype)]] : [],
    );
  setDiscriminants(cx, type, object, values, effects);
  if (isMutable(type) && !constraintOf(subtype)) effects.push(`${object}.$constrained = 0`);
  return sequence(...effects, initializeRecord(cx, type, object, home));
}

/**
 * Stores the type's discriminants, then those of its ancestors that they or a constraint determine. Lists them all.
 * @param given the type of an ancestor part that has a value already
 */
export function setDiscriminants(
  cx: Context,
  type: Type,
  object: Code,
  values: readonly (readonly [Discriminant, Code])[],
  effects: Code[],
  given?: Type,
): string[] {
  const stored = new Set<string>();
  const store = (discriminant: Discriminant, code: Code): void => {
    const field = fieldOf(discriminant);
    if (!stored.has(field)) effects.push(`${object}.${field} = ${code}`);
    stored.add(field);
  };
  for (const [discriminant, code] of values) store(discriminant, code);
  const own = withInstance(cx, type, object);
  const below = lineageOf(type).slice(given ? lineageOf(given).length : 0);
  for (const { parent } of below.reverse()) {
    for (const [discriminant, code] of (parent && discriminantValues(own, parent)) ?? []) {
      store(discriminant, checked(own, code, discriminant.subtype));
    }
  }
  return [...stored];
}

export function fieldHome(home: HomeSource, field: Field): HomeSource {
  return componentHome(home, field.subtype.type, () => quoted(`.${field.name}`));
}

/** The initial value of a component that is given none, in a context that has the current instance. */
export function defaultComponent(cx: Context, component: Component, home: HomeSource): Code {
  const { initial, subtype } = component;
  const place = fieldHome(home, component);
  return sequence(
    perObjectCheck(cx, component),
    initial ? initialValue(cx, initial, subtype, place) : defaultValue(cx, subtype, place),
  );
}

export function perObjectCheck(cx: Context, { subtype }: Component): Code {
  return isPerObject(subtype) ? constraintCheck(cx, subtype) : "";
}

/** Builds the components of `object`, whose assignment may replace them: then it is registered only as a whole. */
export function building(
  cx: Context,
  type: Type,
  object: Code,
  home: HomeSource,
  build: (home: HomeSource) => Code,
): Code {
  if (!isMutable(type) || !hasControlledParts(cx, type) || isLimited(type)) return build(home);
  const effects: Code[] = [];
  const outer = cx.hold(home(), effects);
  const scratch = cx.hold(`${outer}.nestedIn(${outer}.master)`, effects);
  const register = `registerWhole(${outer}, ${object}, ${partsOf(cx, type)})`;
  return sequence(
    ...effects,
    build(() => scratch),
    `${scratch}.master.detach()`,
    register,
  );
}

/** Initializes all of `object` but its discriminants, and gives it. */
export function initializeRecord(cx: Context, type: Type, object: Code, home: HomeSource): Code {
  const built = (place: HomeSource): Code =>
    callInitializer(cx, type, object, place, (inner) => recordInitializer(withInstance(inner, type, "object"), type));
  return sequence(building(cx, type, object, home, built), object);
}

function recordInitializer(outer: Context, type: Type): Statements {
  const home = (): Code => "home";
  const cx = needsHome(outer, type) ? outer.with({ anonymousMaster: () => "home.master" }) : outer;
  const steps = initializationOrder(componentsOf(type)).map((component) => {
    const present = presence(cx, "object", component);
    const step = withTemporaries(cx.with({ at: component.at }), (inner) => {
      const code = defaultComponent(inner, component, home);
      return code === blankOf(component.subtype.type) ? "" : `object.${fieldOf(component)} = ${code};\n`;
    });
    return present === "true" || step === "" ? step : `if (${present}) {\n${step}}\n`;
  });
  const last = concurrentShapeOf(type)
    ? withTemporaries(cx, (inner) => creation(inner, type))
    : statementsOf(isControlled(type) ? controlling(cx, "initializeControlled(k, home, object)") : "");
  return steps.join("") + last;
}
