/** Whether an actual type is in the class that a formal type asks for (RM 12.5.1 to 12.5.5). */
import { isDefiniteAt } from "../declarations/legality";
import { isDiscreteView, isLimitedHere, viewOf } from "../expressions/views";
import type * as model from "../model";
import {
  ancestorsOf,
  hasUnknownAncestor,
  isClassWide,
  isDescendant,
  isSynchronized,
  isTagged,
  isUnknown,
  parentOf,
  typesConform,
} from "../queries";
import type { Place } from "../visibility/place";
import type { Substitution } from "./substitution";

/** What the actual should have been, in words; undefined when it matches. */
export function mismatchOf(
  formal: model.Type,
  actual: model.Subtype,
  substitution: Substitution,
  place: Place,
): string | undefined {
  if (hasUnknownAncestor(actual.type) || place.viewOf(actual.type) === "incomplete") return undefined;
  const ancestors = [parentOf(formal), ...formal.progenitors].map((ancestor) => substitution.apply(ancestor));
  const unrelated = ancestors.find(
    (ancestor) => ancestor && !isUnknown(ancestor) && !isDescendant(actual.type, ancestor),
  );
  if (unrelated) return `a descendant of ${unrelated.name}`;
  if (formal.partialView) return privateMismatchOf(formal, formal.partialView, actual, place);
  const [wanted, given] = [formal.shape, viewOf(actual.type, place)];
  switch (wanted.kind) {
    case "discrete":
      return isDiscreteView(actual.type, place) ? undefined : "a discrete type";
    case "signed":
      return given.kind === "signed" ? undefined : "a signed integer type";
    case "modular":
      return given.kind === "modular" ? undefined : "a modular type";
    case "float":
      return given.kind === "float" ? undefined : "a floating point type";
    case "fixed":
      if (given.kind === "fixed" && !given.digits === !wanted.digits) return undefined;
      return wanted.digits ? "a decimal fixed point type" : "an ordinary fixed point type";
    case "array":
      return arrayMismatchOf(wanted, given, substitution);
    case "access": {
      const designated = substitution.apply(wanted.designated).type;
      return given.kind === "access" && typesConform(given.designated.type, designated)
        ? undefined
        : `an access type that designates ${designated.name}`;
    }
    case "accessSubprogram":
      return given.kind === "accessSubprogram" ? undefined : "an access-to-subprogram type";
    case "interface":
      if (given.kind !== "interface") return "an interface type";
      return given.form === wanted.form ? undefined : `a ${wanted.form.replace("plain", "nonlimited")} interface`;
    default:
      return undefined;
  }
}

function privateMismatchOf(
  formal: model.Type,
  view: model.PartialView,
  actual: model.Subtype,
  place: Place,
): string | undefined {
  if (view.tagged && !isTagged(actual.type)) return "a tagged type";
  if (view.synchronized && !ancestorsOf(actual.type).some(isSynchronized)) return "a synchronized tagged type";
  if (!view.limited && !view.synchronized && !view.ancestor && isLimitedHere(actual.type, place))
    return "a nonlimited type";
  const mayBeIndefinite = view.unknownDiscriminants || formal.discriminants.length > 0;
  if (mayBeIndefinite || isDefiniteAt(actual, place)) return undefined;
  return isClassWide(actual.type) ? "a specific type" : "a definite subtype";
}

function arrayMismatchOf(wanted: model.ArrayShape, given: model.Shape, substitution: Substitution): string | undefined {
  if (given.kind !== "array") return "an array type";
  const indexes = wanted.indexes.map((index) => substitution.apply(index.type));
  const component = substitution.apply(wanted.component).type;
  const matches =
    indexes.length === given.indexes.length &&
    indexes.every((index, i) => typesConform(index, given.indexes[i].type)) &&
    typesConform(component, given.component.type);
  return matches
    ? undefined
    : `an array of ${component.name} indexed by ${indexes.map(({ name }) => name).join(" and ")}`;
}
