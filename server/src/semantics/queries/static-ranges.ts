/** The static bounds of subtypes and ranges (RM 4.9), in the forms that rules and code generation ask for. */
import type { Choice, Range, Subtype } from "../model";
import { discrete, staticBounds, staticRange, type Bounds } from "../static/bounds";
import { constraintOf } from "./constraints";

export {
  baseRangeOf,
  staticBounds as staticRangeOf,
  staticRange as staticBoundsOf,
  type Bounds,
} from "../static/bounds";

export function staticDiscreteRangeOf(subtype: Subtype): Bounds<bigint> | undefined {
  return discrete(staticBounds(subtype));
}

export function staticDiscreteBoundsOf(range: Range): Bounds<bigint> | undefined {
  return discrete(staticRange(range));
}

export function coversValue(choice: Choice, value: bigint): boolean {
  if (choice.kind !== "range") return choice.kind === "others" || choice.value.value === value;
  const bounds = staticDiscreteBoundsOf(choice.range);
  return bounds !== undefined && bounds.low <= value && value <= bounds.high;
}

/** The bounds of each dimension of a statically constrained array subtype (RM 4.9(32)). */
export function staticIndexBoundsOf(subtype: Subtype): Bounds<bigint>[] | undefined {
  const constraint = constraintOf(subtype);
  if (constraint?.kind !== "index") return undefined;
  const all = constraint.ranges.map(staticDiscreteBoundsOf);
  return all.every((bounds) => bounds !== undefined) ? all : undefined;
}
