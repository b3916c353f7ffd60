/** What a place in the program knows about a type (RM 7.3.1), and which constructs enclose it. */
import type { ArrayShape, Entity, Region, Shape, Type } from "../model";
import { ancestorsOf, isInterface, isLimitedView, isScalar, isTask, specificOf } from "../queries";
import type { Scope } from "../scope";

const PRIVATE: Shape = { kind: "private" };

/** Of the type's own declaration: a full view may still be derived from a private type. */
export function isPartial(type: Type, scope: Scope): boolean {
  return type.partialView !== undefined && !scope.seesFullDeclarationOf(type);
}

/** Like `shapeOf`, but private where the full view is hidden. */
export function viewOf(type: Type, scope: Scope): Shape {
  for (let each = type; ; each = each.parent.type) {
    if (isPartial(each, scope)) return PRIVATE;
    if (each.shape.kind !== "derived" || !each.parent) return each.shape;
  }
}

export function isIntegerView(type: Type, scope: Scope): boolean {
  const view = viewOf(type, scope);
  return view.kind === "signed" || view.kind === "modular" || (view.kind === "universal" && view.of === "integer");
}

export function isRealView(type: Type, scope: Scope): boolean {
  const view = viewOf(type, scope);
  if (view.kind === "universal") return view.of === "real" || view.of === "fixed";
  return view.kind === "float" || view.kind === "fixed";
}

export function isNumericView(type: Type, scope: Scope): boolean {
  return isIntegerView(type, scope) || isRealView(type, scope);
}

export function isDiscreteView(type: Type, scope: Scope): boolean {
  const { kind } = viewOf(type, scope);
  return kind === "enumeration" || kind === "character" || kind === "discrete" || isIntegerView(type, scope);
}

export function isScalarView(type: Type, scope: Scope): boolean {
  return isDiscreteView(type, scope) || isRealView(type, scope);
}

export function isBooleanView(type: Type, scope: Scope): boolean {
  const view = viewOf(type, scope);
  return view.kind === "enumeration" && view.boolean;
}

/** Also a private extension of a task interface (RM 3.9.4(6)). */
export function isTaskView(type: Type, scope: Scope): boolean {
  const specific = specificOf(type);
  if (viewOf(specific, scope).kind !== "private") return isTask(specific);
  const { ancestor, progenitors = [] } = specific.partialView ?? {};
  return [...(ancestor ? [ancestor.type] : []), ...progenitors]
    .flatMap(ancestorsOf)
    .some((each) => isInterface(each) && isTask(each));
}

export function isAccessView(type: Type, scope: Scope): boolean {
  const view = viewOf(type, scope);
  return view.kind === "access" || view.kind === "accessSubprogram" || type === scope.standard.universalAccess.type;
}

export function arrayViewOf(type: Type, scope: Scope): ArrayShape | undefined {
  const view = viewOf(type, scope);
  return view.kind === "array" ? view : undefined;
}

/** A one-dimensional array. */
export function vectorViewOf(type: Type, scope: Scope): ArrayShape | undefined {
  const array = arrayViewOf(type, scope);
  return array?.indexes.length === 1 ? array : undefined;
}

export function isLimitedHere(type: Type, scope: Scope): boolean {
  if (!type.partialView && !type.parent && isScalar(type)) return false;
  return isLimitedView(type, (part) => isPartial(part, scope));
}

/** The innermost region around the place that passes the test. */
export function enclosing(from: Region, test: (region: Region) => boolean): Region | undefined {
  for (let region: Region | undefined = from; region; region = region.owner) if (test(region)) return region;
  return undefined;
}

export function encloses(entity: Entity | undefined, scope: Scope): boolean {
  for (let region: Region | undefined = scope.region; region; region = region.owner) if (region === entity) return true;
  return false;
}
