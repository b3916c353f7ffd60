/** The everyday Legality Rules of declarations. Those of tasking, interfaces and limitedness are in server/src/rules. */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { hasUnknownParts } from "../expressions/uncertainty";
import type * as model from "../model";
import {
  hasUnknownAncestor,
  isAccess,
  isArray,
  isClassWide,
  isDefinite,
  isDiscrete,
  isUnknown,
  keyOf,
  typesConform,
} from "../queries";
import type { Place } from "../visibility/place";

export function reject(at: Span, message: string, rm: string, place: Place): void {
  place.error("illegal-declaration", at, message, rm);
}

/** RM 3.3(23), of the view that the place has. */
export function isDefiniteAt(subtype: model.Subtype, place: Place): boolean {
  const { partialView } = subtype.type;
  if (!partialView || place.viewOf(subtype.type) === "full") return isDefinite(subtype);
  if (partialView.unknownDiscriminants) return false;
  return (partialView.discriminants.length === 0 && !partialView.ancestor) || isDefinite(subtype);
}

/** What would make an indefinite subtype definite, if a constraint can. */
function constraintNeededBy({ type }: model.Subtype): string | undefined {
  if (isClassWide(type) || (type.partialView?.unknownDiscriminants && !isArray(type))) return undefined;
  return isArray(type) ? "bounds" : "discriminant values";
}

/** Says whether objects of the subtype can exist yet. */
function checkUsable(subtype: model.Subtype, at: Span, what: string, place: Place): boolean {
  const { type } = subtype;
  if (hasUnknownAncestor(type)) return false;
  if (type.shape.kind === "incomplete")
    reject(
      at,
      `${type.name} is incomplete here, so ${what} cannot be of that type: use an access type`,
      "3.10.1(10)",
      place,
    );
  else if (type.abstract) reject(at, `${type.name} is abstract, so ${what} cannot be of that type`, "3.9.3(8)", place);
  else return true;
  return false;
}

/** For an object that is declared here, and not deferred or renamed. */
export function checkObjectSubtype(object: model.ObjectEntity, at: Span, place: Place): void {
  const { subtype } = object;
  const { type } = subtype;
  if (!checkUsable(subtype, at, "an object", place)) return;
  if (type.shape.kind === "private" && !type.formal && type.owner === place.region) {
    return reject(at, `no object of type ${type.name} can be declared before its full declaration`, "7.3(5)", place);
  }
  if (object.initial || object.constant || isDefiniteAt(subtype, place)) return;
  // A pragma Import may still follow.
  (place.deferred ??= []).push(() => {
    if (object.aspects.has("import")) return;
    const needed = constraintNeededBy(subtype);
    reject(
      at,
      `${object.name} needs ${needed ? `${needed} or ` : ""}an initial value, because ${subtype.name} is indefinite`,
      "3.3.1(5)",
      place,
    );
  });
}

export function checkComponentSubtype(subtype: model.Subtype, at: Span, place: Place): void {
  if (!checkUsable(subtype, at, "a component", place) || isDefiniteAt(subtype, place)) return;
  const needed = constraintNeededBy(subtype);
  reject(
    at,
    `a component cannot be of the indefinite subtype ${subtype.name}: ${needed ? `give its ${needed}` : "use an access type"}`,
    "3.6(10)",
    place,
  );
}

export function checkStatic(expression: model.Expression, what: string, rm: string, place: Place): void {
  if (expression.value === undefined && !hasUnknownParts(expression))
    reject(expression.at, `${what} must be static`, rm, place);
}

export function checkDiscriminant(
  discriminant: model.Discriminant,
  written: model.Subtype,
  at: Span,
  place: Place,
): void {
  const { type } = written;
  if (!isDiscrete(type) && !isAccess(type) && !isUnknown(type)) {
    reject(at, `a discriminant must be of a discrete or access type, and ${written.name} is neither`, "3.7(9)", place);
  } else if (!typesConform(discriminant.subtype.type, type)) {
    reject(at, `${discriminant.name} was first declared with type ${discriminant.subtype.name}`, "7.3(9)", place);
  }
}

/** `earlier` are the discriminants that an incomplete or partial view declared. */
export function checkDiscriminantPart(
  type: model.Type,
  earlier: readonly model.Discriminant[],
  syntax: ast.TypeHead,
  place: Place,
): void {
  const own = Array.isArray(syntax.discriminants) ? syntax.discriminants : [];
  const bare = own.find(({ initial }) => !initial);
  if (bare && own.some(({ initial }) => initial))
    reject(bare, "either every discriminant has a default or none has", "3.7(9.1)", place);
  const isRepeated =
    own.length > 0 &&
    earlier.every((each, i) => each === type.discriminants[i]) &&
    earlier.length === type.discriminants.length;
  if (earlier[0]?.of === type && !isRepeated) {
    reject(
      syntax.name,
      `this declaration of ${type.name} must repeat its discriminants: ${earlier.map(({ name }) => name).join(", ")}`,
      "7.3(9)",
      place,
    );
  }
}

/** RM 7.3(7, 12). */
export function checkFullView(type: model.Type, isWrittenTagged: boolean, at: Span, place: Place): void {
  const { partialView } = type;
  if (!partialView || type.shape.kind === "private" || hasUnknownAncestor(type)) return;
  if (partialView.tagged && !isWrittenTagged)
    reject(at, `${type.name} is tagged in the visible part, so its full declaration must be too`, "7.3(7)", place);
  else if (
    !partialView.unknownDiscriminants &&
    partialView.discriminants.length === 0 &&
    !partialView.ancestor &&
    !isDefinite(type.firstSubtype)
  ) {
    reject(
      at,
      `the full declaration of ${type.name} is indefinite, so its private declaration needs (<>)`,
      "7.3(12)",
      place,
    );
  }
}

const UNARY = new Set(['"abs"', '"not"']);
const UNARY_OR_BINARY = new Set(['"+"', '"-"']);

/** RM 6.6(3, 4). */
export function checkOperator({ name, at, parameters }: model.Subprogram, place: Place): void {
  if (name[0] !== '"') return;
  const key = keyOf(name);
  const counts = UNARY.has(key) ? [1] : UNARY_OR_BINARY.has(key) ? [1, 2] : [2];
  if (!counts.includes(parameters.length))
    reject(
      at,
      `operator ${name} takes ${counts.join(" or ")} parameter${counts.includes(2) ? "s" : ""}`,
      "6.6(3)",
      place,
    );
}
