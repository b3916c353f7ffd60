// Where the variables in a composite object are, as the race detector counts them: the kernel's `Layout`.
import type { Expression, Type } from "../../semantics/model";
import {
  booleanAspectOf,
  componentsOf,
  isArray,
  isClassWide,
  isElementary,
  isSynchronized,
  specificOf,
} from "../../semantics/queries";
import { recordLayoutOf } from "../../semantics/static/layout";
import { componentSizeOf } from "../../semantics/static/sizes";
import { arrayShapeOf } from "../composites/arrays";
import { type Field, fieldOf, isMutable, storedDiscriminantsOf } from "../composites/fields";
import { type Code, quoted } from "../core/text";
import { hasAtomicComponents, isAtomicComponent } from "./atomics";

const BYTE = 8;

/** How many components in a row make one variable, because they share bytes (RM 9.10(1)). */
export function packingOf(array: Type): number {
  const bits = componentSizeOf(array.firstSubtype) ?? BYTE;
  const independent = booleanAspectOf(array, "independent_components") || arrayShapeOf(array).aliasedComponents;
  return independent ? 1 : [1, 2, 4, BYTE].find((count) => (count * bits) % BYTE === 0)!;
}

/** The first of the components that share bytes with `field`, directly or through others. */
export function variableHolding(record: Type, field: Field): string {
  const placed = [...(recordLayoutOf(specificOf(record))?.placements ?? [])];
  let [first, end] = [field, 0];
  for (const [each, { offset, size }] of placed.sort(([, a], [, b]) => a.offset - b.offset)) {
    if (offset >= end) first = each;
    end = Math.max(end, Math.ceil((offset + size) / BYTE) * BYTE);
    if (each === field) return fieldOf(first);
  }
  return fieldOf(field);
}

function partOf(type: Type, atomic: boolean): Code {
  return atomic && isElementary(type) ? '"atomic"' : isElementary(type) ? "null" : layoutOf(type);
}

export function layoutOf(type: Type, atomicComponents = false): Code {
  if (isClassWide(type)) return "{ byTag: true }";
  if (isArray(type)) {
    const { component } = arrayShapeOf(type);
    const atomic =
      atomicComponents || booleanAspectOf(type, "atomic_components") || booleanAspectOf(component, "atomic");
    return `{ element: ${partOf(component.type, atomic === true)}, packing: ${packingOf(type)} }`;
  }
  const fields = isSynchronized(type)
    ? []
    : [...(isMutable(type) ? storedDiscriminantsOf(type) : []), ...componentsOf(type)];
  const parts = fields.map((field) => {
    const part = partOf(field.subtype.type, field.kind === "component" && isAtomicComponent(field));
    return `[${quoted(fieldOf(field))}, ${part}, ${quoted(variableHolding(type, field))}]`;
  });
  return `{ fields: [${parts.join(", ")}] }`;
}

export function layoutOfObject(name: Expression): Code {
  const array = name.kind === "slice" ? name.prefix : name;
  return layoutOf(name.type, isArray(name.type) && hasAtomicComponents(array));
}
