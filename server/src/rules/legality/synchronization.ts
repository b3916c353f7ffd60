/** The Synchronization aspect (RM 9.5(10-17)). */
import type { ConcurrentShape, Subprogram, Type } from "../../semantics/model";
import {
  correspondingOperations,
  isNullProcedure,
  isSynchronized,
  isTask,
  isUnknown,
  originOf,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import { changeToEntry } from "../fixes/entries";
import type { Place, Rule } from "../rule";
import { declaredHere, describeSubprogram, describeType } from "../wording";

export const synchronization: Rule = { subprogram: checkSpecification, concurrentType: checkOverridings };

const KINDS = new Map([
  ["by_entry", { spelling: "By_Entry", means: "an entry" }],
  ["by_protected_procedure", { spelling: "By_Protected_Procedure", means: "a protected procedure" }],
]);

/** The kind, other than Optional, that an operation has or inherits, in lower case. */
export function synchronizationOf(subprogram: Subprogram): string | undefined {
  return correspondingOperations(subprogram)
    .map(({ aspects }) => aspects.get("synchronization")?.word)
    .find((word) => KINDS.has(word ?? ""));
}

function checkSpecification(subprogram: Subprogram, place: Place): void {
  const aspect = subprogram.aspects.get("synchronization");
  if (!aspect || subprogram.parameters.some(({ subtype }) => isUnknown(subtype.type))) return;
  const report = (message: string, rm: string): void =>
    place.report("synchronization-kind", aspect.at, message, { rm });
  const { form, controllingType, overrides, name } = subprogram;
  const inherited = overrides.map(synchronizationOf).find((word) => word && word !== aspect.word);
  if (form !== "procedure" || !controllingType || !isSynchronized(controllingType)) {
    report("Synchronization applies only to a primitive procedure of a synchronized tagged type", "9.5(11)");
  } else if (aspect.word !== "optional" && !KINDS.has(aspect.word ?? "")) {
    report("Synchronization must be By_Entry, By_Protected_Procedure or Optional", "9.5(10)");
  } else if (aspect.word === "by_protected_procedure" && isTask(controllingType)) {
    report(`${describeType(controllingType)} cannot have an operation that is By_Protected_Procedure`, "9.5(14)");
  } else if (inherited) {
    report(`${name} overrides an operation that is ${KINDS.get(inherited)?.spelling}, and must be so too`, "9.5(16)");
  }
}

/** RM 9.5(15). Tells whether `implementation` is of the kind that `inherited` asks for. */
export function checkImplementationKind(implementation: Subprogram, inherited: Subprogram, place: Place): boolean {
  const word = synchronizationOf(inherited);
  const kind = KINDS.get(word ?? "");
  const { form, concurrentType } = ultimateSubprogramOf(implementation);
  if (!kind || (concurrentType && form === (word === "by_entry" ? "entry" : "procedure"))) return true;
  const message = `${inherited.name} is ${kind.spelling}, so ${kind.means} must implement it`;
  place.report("synchronization-kind", implementation.at, `${message}, not ${describeSubprogram(implementation)}`, {
    related: [declaredHere(originOf(inherited))],
    fixes: word === "by_entry" ? changeToEntry(implementation, place) : [],
  });
  return false;
}

function checkOverridings(type: Type, shape: ConcurrentShape, place: Place): void {
  for (const primitive of type.primitives) {
    if (primitive.implementation.kind !== "inherited") {
      checkImplementationKind(primitive, primitive.overrides.find(synchronizationOf) ?? primitive, place);
      continue;
    }
    const kind = KINDS.get(synchronizationOf(primitive) ?? "");
    if (!kind || primitive.implementedBy || !isNullProcedure(primitive)) continue;
    const message = `${primitive.name} is ${kind.spelling}, so ${type.name} must implement it with ${kind.means}`;
    place.report("synchronization-kind", shape.syntax.name, message, { related: [declaredHere(originOf(primitive))] });
  }
}
