/** Tasks, protected objects and other limited objects are never copied (RM 7.5(2)). */
import type { Expression, Type } from "../../semantics/model";
import {
  ancestorsOf,
  componentsIn,
  hasPart,
  isLimited,
  isLimitedView,
  isNamed,
  isSynchronized,
  isUnknown,
  isWithin,
} from "../../semantics/queries";
import { textOf, type Span } from "../../syntax/source";
import { regionOf, type Place, type Rule } from "../rule";
import { headOf } from "../wording";

export const limitedTypes: Rule = {
  type(type, at, place) {
    checkFullView(type, at, place);
    checkLimitedParts(type, at, place);
  },
  declaration(declaration, place) {
    if (declaration.kind !== "generic") return;
    for (const formal of declaration.generic.formals)
      if (formal.kind === "object") checkBuiltInPlace(formal.initial, place);
  },
  object(object, place) {
    if (!object.renames) checkBuiltInPlace(object.initial, place);
  },
  statement(statement, place) {
    if (statement.kind === "return") checkBuiltInPlace(statement.value, place);
  },
  expression(expression, place) {
    if (expression.kind === "allocator") checkBuiltInPlace(expression.initial, place);
    if (expression.kind === "delta") checkBuiltInPlace(expression.base, place);
    if (expression.kind === "record") {
      const { ancestor, components } = expression;
      if (ancestor?.kind !== "subtype") checkBuiltInPlace(ancestor, place);
      for (const { value } of components) checkBuiltInPlace(value, place);
    }
    if (expression.kind !== "array") return;
    for (const value of expression.positional) checkBuiltInPlace(value, place);
    for (const { value } of expression.named) checkBuiltInPlace(value, place);
  },
};

/** Within a package and its children, the full view is assumed: it is never the more limited one. */
function isHiddenAt({ owner }: Type, place: Place): boolean {
  const region = regionOf(place);
  return owner !== undefined && region !== undefined && region !== owner && !isWithin(region, owner);
}

function isLimitedAt(type: Type, place: Place): boolean {
  return isLimitedView(type, (each) => isHiddenAt(each, place));
}

/** RM 7.3(6, 8.1). */
function checkFullView(type: Type, at: Span, place: Place): void {
  const { partialView: view, name } = type;
  if (!view || ancestorsOf(type).some(isUnknown) || hasPart(type, isUnknown)) return;
  // GNAT makes this one limited by itself.
  if (isNamed(type, "ada.finalization.limited_controlled")) return;
  const report = (where: Span, message: string, rm: string): void =>
    place.report("limited-component", headOf(where), message, { rm });
  const ancestor = view.ancestor?.type;
  const isLimitedOutside = isLimitedView(type, (each) => each === type || isHiddenAt(each, place));
  const isLimitedInside = isLimitedView(type, (each) => each !== type && isHiddenAt(each, place));
  if (view.limited && ancestor && !isLimited(ancestor) && !ancestor.partialView?.limited) {
    report(view.at, `${name} cannot be limited: its ancestor ${ancestor.name} is not`, "7.3(8.1)");
  } else if (isLimitedInside && !isLimitedOutside && !ancestorsOf(type).slice(1).some(isSynchronized)) {
    report(at, `the full type ${name} is limited, so its private declaration must say "limited"`, "7.3(6)");
  } else if (view.tagged && view.limited && type.tagged && !isLimitedInside) {
    report(at, `${name} is tagged and limited in the visible part, so its full type must be limited too`, "7.3(6)");
  }
}

function checkLimitedParts(type: Type, at: Span, place: Place): void {
  const { shape, parent } = type;
  const components =
    shape.kind === "record" ? componentsIn(shape.list) : shape.kind === "protected" ? shape.components : [];
  for (const { initial } of components) checkBuiltInPlace(initial, place);
  if (shape.kind !== "record" || !type.tagged || ancestorsOf(type).some(isUnknown)) return;
  const hasLimitedParent = parent !== undefined && isLimitedAt(parent.type, place);
  if (type.explicitlyLimited) {
    if (!parent || hasLimitedParent || parent.type.partialView?.limited) return;
    place.report(
      "limited-component",
      headOf(at),
      `${type.name} cannot be limited: its parent ${parent.type.name} is not`,
    );
  } else if (!hasLimitedParent || parent.type.shape.kind === "interface") {
    const component = components.find(({ subtype }) => isLimitedAt(subtype.type, place));
    if (!component || parent?.type.partialView?.limited) return;
    const message = `component ${component.name} is limited, and the tagged type ${type.name} is not`;
    place.report("limited-component", component.at, message, {
      notes: [parent ? "Derive from a limited type, or hold an access value." : 'Write "tagged limited record".'],
    });
  }
}

function checkBuiltInPlace(expression: Expression | undefined, place: Place): void {
  const copied = expression && existingObjectIn(expression);
  // A conversion may give a nonlimited view of an object whose own view is limited.
  if (!copied || !isLimitedAt(expression.type, place) || !isLimitedAt(copied.type, place)) return;
  const message = `${textOf(headOf(copied.at))} cannot be copied: its type ${copied.type.name} is limited`;
  place.report("limited-copy", copied.at, message, {
    notes: ["Rename the object or use an access value, or build a new one with an aggregate or a function call."],
  });
}

/** An operative constituent that is not newly constructed (RM 4.4(9.6-9.8)). */
function existingObjectIn(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "object":
    case "component":
    case "index":
    case "slice":
    case "dereference":
      return expression;
    case "qualified":
    case "conversion":
      return existingObjectIn(expression.operand);
    case "if":
      return [...expression.branches.map(({ result }) => result), expression.otherwise]
        .map((result) => result && existingObjectIn(result))
        .find(Boolean);
    case "case":
      return expression.alternatives.map(({ result }) => existingObjectIn(result)).find(Boolean);
    default:
      return undefined;
  }
}
