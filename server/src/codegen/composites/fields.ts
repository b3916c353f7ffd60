// The properties that hold a record's discriminants and components, and which variant each belongs to.
import type { Choice, Component, ComponentList, Discriminant, Subtype, Type } from "../../semantics/model";
import {
  componentsIn,
  componentsOf,
  constraintOf,
  discriminantsOf,
  isDefinite,
  isElementary,
  isScalar,
  isTagged,
  parentOf,
  shapeOf,
  specificOf,
} from "../../semantics/queries";
import { difference, union, valueSetOf, valuesOfChoice } from "../../semantics/static";
import type { Context } from "../core/context";
import { allOf, anyOf, type Code, mangle } from "../core/text";
import { isUnion } from "../representation/unions";
import { coveredBy } from "../subtypes/checks";
import { unwrapped } from "../subtypes/nominal";

export type Field = Component | Discriminant;

/** The type and its ancestors by parent, the root first. */
export function lineageOf(type: Type): Type[] {
  const lineage: Type[] = [];
  for (let each: Type | undefined = specificOf(type); each; each = parentOf(each)) lineage.unshift(each);
  return lineage;
}

/** RM 3.7(18): the discriminant of an untagged derived type is held as the parent's that it constrains. */
function storedAs(field: Field): Field {
  const { parent } = field.of;
  if (field.kind === "component" || isTagged(field.of) || parent?.constraint?.kind !== "discriminant") return field;
  const position = parent.constraint.values
    .map(unwrapped)
    .findIndex((value) => value.kind === "component" && value.component === field);
  return position < 0 ? field : storedAs(discriminantsOf(parent.type)[position]);
}

/** The depth of the declaring type keeps apart a component and a hidden inherited one of the same name. */
export function fieldOf(field: Field): string {
  const stored = storedAs(field);
  return `${mangle(stored.name)}_${lineageOf(stored.of).length - 1}`;
}

/** The discriminants that an object holds, inherited ones that it no longer has included. */
export function storedDiscriminantsOf(type: Type): Discriminant[] {
  return [...new Set(lineageOf(type).flatMap((each) => discriminantsOf(each).map(storedAs)))] as Discriminant[];
}

export function storedFieldsOf(type: Type): Field[] {
  return [...storedDiscriminantsOf(type), ...componentsOf(type)];
}

/** Whether an unconstrained variable of the type can change its discriminants. */
export function isMutable(type: Type): boolean {
  return (
    isUnion(type) || lineageOf(type).some((each) => discriminantsOf(each).some((discriminant) => discriminant.initial))
  );
}

/** What a variable or component holds before it has a value. */
export function blankOf(type: Type): Code {
  return isElementary(type) && isScalar(type) ? "0" : "null";
}

/** One step from a component list into a variant. */
interface VariantStep {
  readonly discriminant: Discriminant;
  readonly choices: Choice[];
  /** Set for `others`, when `choices` are those of the other variants. */
  readonly negated: boolean;
}

function pathTo(component: Component, { variantPart }: ComponentList): VariantStep[] {
  const variant = variantPart?.variants.find(({ list }) => componentsIn(list).includes(component));
  if (!variantPart || !variant) return [];
  const negated = variant.choices.some((choice) => choice.kind === "others");
  const others = variantPart.variants.flatMap((each) => (each === variant ? [] : each.choices));
  const step = { discriminant: variantPart.discriminant, choices: negated ? others : variant.choices, negated };
  return [step, ...pathTo(component, variant.list)];
}

function variantPathOf(field: Field): VariantStep[] {
  const shape = shapeOf(field.of);
  return field.kind === "component" && shape.kind === "record" ? pathTo(field, shape.list) : [];
}

export function isInVariant(field: Field): boolean {
  return variantPathOf(field).length > 0;
}

/** Values of the discriminants with which a record has the component. */
export function selectorsOf(field: Field): [Discriminant, bigint][] {
  return variantPathOf(field).map(({ discriminant, choices, negated }) => {
    const listed = union(choices.flatMap((choice) => valuesOfChoice(choice) ?? []));
    const values = negated ? difference(valueSetOf(discriminant.subtype) ?? [], listed) : listed;
    return [discriminant, values[0]?.low ?? 0n];
  });
}

/** Whether the record `object` has the component (RM 4.1.3(15)). */
export function presence(cx: Context, object: Code, field: Field): Code {
  return allOf(
    variantPathOf(field).map(({ discriminant, choices, negated }) => {
      const selector = `${object}.${fieldOf(discriminant)}`;
      const covered = anyOf(choices.map((choice) => coveredBy(cx, selector, discriminant.subtype.type, [choice])));
      return negated ? `!${covered}` : covered;
    }),
  );
}

/** Whether every object of the subtype keeps its discriminants. */
export function fixesDiscriminants(subtype: Subtype): boolean {
  return !isUnion(subtype.type) && (constraintOf(subtype) !== undefined || !isDefinite(subtype));
}
