/** The place that a name denotes. Finding it evaluates the indexes and access values on the way. */
import type { Discriminant, Expression, ExpressionOf, ObjectEntity, Range, Type } from "../model";
import {
  aspectOf,
  booleanAspectOf,
  discriminantsOf,
  isDiscrete,
  isLibraryLevel,
  isProtected,
  shapeOf,
  staticDiscreteBoundsOf,
  staticDiscreteRangeOf,
  staticIndexBoundsOf,
} from "../queries";
import { componentClauseKey } from "../static/layout";
import { noteDiscriminants } from "./creation";
import { valueOf } from "./expressions";
import type { Place, Selector, Variable } from "./model";
import { keyOfPath, mustOverlap, selected } from "./places";
import type { Tracer } from "./tracer";
import { decide, lasting, PERSONAL, type Value } from "./values";

export function isName(expression: Expression): boolean {
  if (expression.kind === "conversion" || expression.kind === "qualified") return isName(expression.operand);
  return ["object", "component", "index", "slice", "dereference"].includes(expression.kind);
}

/** Undefined for what is no variable, and where it is not known which variable it is. */
export function placeOf(t: Tracer, name: Expression): Place | undefined {
  switch (name.kind) {
    case "object":
      return placeOfObject(t, name.object);
    case "component":
      return componentOf(placeOf(t, name.prefix), name);
    case "index": {
      let place = placeOf(t, name.prefix);
      const indexes = name.indexes.map((index) => valueOf(t, index));
      const array = place;
      for (const index of indexes) place = place && array && elementOf(t, place, index, array, indexes.length === 1);
      return place && array && asElement(place, array, name.prefix.type);
    }
    case "slice": {
      const [place, bounds] = [placeOf(t, name.prefix), boundsOf(t, name.range)];
      return place && sliceOf(place, bounds);
    }
    case "dereference":
      return targetOf(valueOf(t, name.prefix), name.type);
    case "conversion":
    case "qualified":
      return placeOf(t, name.operand);
    default:
      valueOf(t, name);
      return undefined;
  }
}

function targetOf(pointer: Value, type: Type): Place | undefined {
  decide(pointer);
  const { target } = pointer;
  return target && !target.isAtomic && booleanAspectOf(type, "atomic") ? { ...target, isAtomic: true } : target;
}

/** Each task has its own, or it is a device's, whose rules are not Ada's. */
const UNSHARED = ["thread_local_storage", "address", "import"];

export function placeOfObject(t: Tracer, object: ObjectEntity): Place | undefined {
  if (t.isBound(object)) return t.boundPlace(object);
  const { renames, initial, subtype, constant } = object;
  if (renames) return t.quietly(() => placeOf(t, renames));
  if (object.role === "currentInstance" || !isLibraryLevel(object)) return undefined;
  const { globals, environment } = t.world;
  let place = globals.get(object);
  if (place) return place;
  place = newObjectPlace(t, object, { home: environment, loopDepth: 0, serial: -1 });
  if (!place) return undefined;
  globals.set(object, place);
  const global = place;
  t.quietly(() => {
    if (constant) global.variable.value = initial ? lasting(valueOf(t, initial)) : {};
    noteDiscriminants(t, global, subtype);
  });
  return place;
}

export function newObjectPlace(t: Tracer, object: ObjectEntity, fields: Partial<Variable> = {}): Place | undefined {
  const { name, at, subtype, aspects } = object;
  const place = t.newPlace({ name, at, object, type: subtype.type, ...fields });
  return place.isAtomic || !UNSHARED.some((aspect) => aspects.has(aspect)) ? place : undefined;
}

function componentOf(record: Place | undefined, { prefix, component }: ExpressionOf<"component">): Place | undefined {
  if (!record) return undefined;
  if (isProtected(prefix.type)) return selected(record, { kind: "component", component }, { isProtected: true });
  const isAtomic = !!booleanAspectOf(component, "atomic") || !!booleanAspectOf(component.subtype, "atomic");
  if (
    !isAtomic &&
    !booleanAspectOf(component, "independent") &&
    (sharesStorage(prefix.type, component.subtype.type) || isBitField(prefix.type, component.name))
  ) {
    return { ...record, isPacked: true };
  }
  const hasAtomicElements = booleanAspectOf(component.subtype, "atomic_components");
  return selected(record, { kind: "component", component }, { isAtomic, hasAtomicElements });
}

/** Its component clause gives it less than a byte. */
function isBitField(record: Type, name: string): boolean {
  const clause = aspectOf(record, componentClauseKey(name))?.value;
  const [, first, last] = clause?.kind === "array" ? clause.positional.map(({ value }) => value) : [];
  return typeof first === "bigint" && typeof last === "bigint" && last - first < 7n;
}

/** Packing puts values that need less than a byte side by side (RM 13.2, 9.10(1)). */
function sharesStorage(whole: Type, part: Type): boolean {
  const size = aspectOf(whole, "component_size")?.value?.value;
  if (typeof size === "bigint") return size < 8n;
  if (!isDiscrete(part) || !booleanAspectOf(whole, "pack") || booleanAspectOf(whole, "independent_components")) {
    return false;
  }
  const range = staticDiscreteRangeOf(part.firstSubtype);
  return range !== undefined && range.high - range.low < 128n;
}

/** `element` has the traits of an element of the array. */
export function asElement(element: Place, array: Place, type: Type): Place {
  const shape = shapeOf(type);
  if (shape.kind !== "array" || array.isAtomic) return element;
  if (
    array.hasAtomicElements ||
    booleanAspectOf(type, "atomic_components") ||
    booleanAspectOf(shape.component, "atomic")
  )
    return { ...element, isAtomic: true };
  return sharesStorage(type, shape.component.type) ? { ...unsliced(array), isPacked: true } : element;
}

function sliceSelectorOf({ path }: Place): Extract<Selector, { kind: "element" }> | undefined {
  const last = path.at(-1);
  return last?.kind === "element" && last.isSlice ? last : undefined;
}

function unsliced(place: Place): Place {
  return sliceSelectorOf(place) ? { ...place, path: place.path.slice(0, -1) } : place;
}

/** A slice may have been passed with other bounds, so which of its elements an index picks is not known. */
function sliceOf(array: Place, bounds: { low: bigint; high: bigint } | undefined): Place {
  const isKnown = bounds && bounds.low <= bounds.high && !sliceSelectorOf(array);
  const selector = { kind: "element", bounds: isKnown ? bounds : undefined, isSlice: true } as const;
  return selected(unsliced(array), selector, { hasAtomicElements: array.hasAtomicElements });
}

export function everyElementOf(array: Place): Place {
  const slice = sliceSelectorOf(array);
  return selected(unsliced(array), { kind: "element", bounds: slice?.bounds, isEvery: !slice });
}

export function elementOf(t: Tracer, place: Place, index: Value, array = place, isOnlyIndex = true): Place {
  decide(index);
  const sweep = index.sweep?.context === t.context ? index.sweep : undefined;
  const swept = sweep?.array;
  if (isOnlyIndex && swept && isSame(swept, array)) return everyElementOf(place);
  if (sliceSelectorOf(place)) return selected(unsliced(place), { kind: "element" });
  const bounds = index.known === undefined ? sweep?.bounds : { low: index.known, high: index.known };
  const { object } = array.variable;
  const whole = isOnlyIndex && array.path.length === 0 && object ? staticIndexBoundsOf(object.subtype)?.[0] : undefined;
  const isEvery = !!sweep && !!bounds && !!whole && bounds.low <= whole.low && whole.high <= bounds.high;
  const { home, loopDepth } = array.variable;
  // A constant that is made once for the array is the same for all who share that.
  const constant = index.constant?.home === home && index.constant.loopDepth <= loopDepth ? index.constant : undefined;
  return selected(
    place,
    { kind: "element", bounds, isEvery, constant },
    { isPersonal: place.isPersonal || index.isPersonal },
  );
}

function isSame(one: Place, other: Place): boolean {
  return one === other || (one.path.length === other.path.length && mustOverlap(one, other) && !sliceSelectorOf(one));
}

export function boundsOf(t: Tracer, range: Range): { low: bigint; high: bigint } | undefined {
  const bounds = staticDiscreteBoundsOf(range);
  if (bounds || range.kind !== "bounds") return bounds;
  const values = [valueOf(t, range.low), valueOf(t, range.high)];
  values.forEach(decide);
  const [low, high] = values.map(({ known }) => known);
  return low === undefined || high === undefined ? undefined : { low, high };
}

export function discriminantKey(place: Place, discriminant: Discriminant): string {
  return `${keyOfPath(place)}:${discriminant.name}`;
}

/** An access discriminant that is not known still designates the same object all along. */
export function discriminantOf(record: Place | undefined, discriminant: Discriminant): Value {
  if (!record) return PERSONAL;
  const known = record.variable.discriminants?.get(discriminantKey(record, discriminant));
  if (known) return known;
  const pointer = selected(record, { kind: "component", component: discriminant });
  const isAccess = shapeOf(discriminant.subtype.type).kind === "access";
  return isAccess ? { target: selected(pointer, { kind: "dereference" }), isPersonal: true } : PERSONAL;
}

/** An assignment to the whole can change the discriminants (RM 3.7(28)). */
export function isMutable(type: Type): boolean {
  return discriminantsOf(type).some(({ initial }) => initial) && shapeOf(type).kind === "record";
}
