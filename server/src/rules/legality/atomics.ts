/** An atomic object must be small enough to read and write in one step (RM C.6(10)). */
import type { Aspects, Subtype, Type } from "../../semantics/model";
import {
  componentListsOf,
  componentsOf,
  descendsFromFormal,
  discriminantsOf,
  isAccess,
  isFloat,
  isScalar,
  shapeOf,
} from "../../semantics/queries";
import { discrete, lengthOf, rational, staticBounds, staticLength } from "../../semantics/static";
import type { Place } from "../rule";

/** GNAT's limit on a 64-bit target; others are lower. */
const WIDEST_ATOMIC = 64;
const SMALLEST_POINTER = 32;

/** The fewest bits that any layout needs, so that no clause that we do not model can make it wrong. */
function leastBitsOf(subtype: Subtype, known = new Map<Subtype, number>()): number {
  if (!known.has(subtype)) known.set(subtype, 0).set(subtype, countBits(subtype, known));
  return known.get(subtype)!;
}

function countBits(subtype: Subtype, known: Map<Subtype, number>): number {
  const { type } = subtype;
  if (descendsFromFormal(type)) return 0;
  // Ours is a handle. GNAT's is a controlled record.
  if (type.at.source.predefined && /^Unbounded_/.test(type.name)) return Infinity;
  if (isAccess(type) || isFloat(type)) return SMALLEST_POINTER;
  if (isScalar(type)) {
    const bounds = discrete(staticBounds(subtype));
    return bounds && bounds.low < bounds.high ? rational.bitLength(lengthOf(bounds) - 1n) : 0;
  }
  const shape = shapeOf(type);
  const bitsOf = (parts: readonly { readonly subtype: Subtype }[]): number =>
    parts.reduce((sum, part) => sum + leastBitsOf(part.subtype, known), 0);
  switch (shape.kind) {
    case "array": {
      const count = shape.indexes.reduce((all, _, at) => all * Number(staticLength(subtype, at + 1) ?? 0n), 1);
      return count === 0 ? 0 : count * leastBitsOf(shape.component, known);
    }
    case "record": {
      const discriminants = type.aspects.has("unchecked_union") ? [] : discriminantsOf(type);
      const fixed = componentListsOf(type).flatMap(({ components }) => components);
      return (type.tagged ? WIDEST_ATOMIC : 0) + bitsOf(discriminants) + bitsOf(fixed);
    }
    case "protected":
      return Infinity;
    default:
      return 0;
  }
}

function check(name: string, aspects: Aspects, key: string, subtype: Subtype, place: Place): void {
  const aspect = aspects.get(key);
  if (!aspect || aspect.value?.value === 0n || leastBitsOf(subtype) <= WIDEST_ATOMIC) return;
  const message = `${name} cannot be atomic: a value of ${subtype.name} is too large to read or write in one step`;
  place.report("misplaced-aspect", aspect.at, message, {
    notes: [`At most ${WIDEST_ATOMIC} bits can be atomic. Keep it in a protected object.`],
    rm: "C.6(10)",
  });
}

export function checkAtomicObject(
  { name, aspects, subtype }: { readonly name: string; readonly aspects: Aspects; readonly subtype: Subtype },
  place: Place,
): void {
  if (aspects.size === 0) return;
  check(name, aspects, "atomic", subtype, place);
  const shape = shapeOf(subtype.type);
  if (shape.kind === "array") check(`the components of ${name}`, aspects, "atomic_components", shape.component, place);
}

export function checkAtomicType(type: Type, place: Place): void {
  checkAtomicObject({ name: type.name, aspects: type.aspects, subtype: type.firstSubtype }, place);
  for (const component of componentsOf(type)) if (component.of === type) checkAtomicObject(component, place);
}
