/** Whether two places are the same storage: surely, for a warning, or possibly, for silence. */
import type { Place, Selector } from "./model";

export function selected(place: Place, selector: Selector, traits: Partial<Place> = {}): Place {
  if (selector.kind === "dereference") return { variable: place.variable, path: [...place.path, selector], ...traits };
  // The parts of an atomic object are read and written with it (RM C.6(13.4)).
  if (place.isPacked || place.isAtomic) return place;
  return { ...place, hasAtomicElements: false, path: [...place.path, selector], ...traits };
}

/** Undefined where only the run can tell. */
function meets(one: Selector, other: Selector): boolean | undefined {
  if (one.kind === "component" && other.kind === "component") return one.component === other.component;
  if (one.kind !== "element" || other.kind !== "element") return one.kind === other.kind;
  if (one.isEvery || other.isEvery || (one.constant && one.constant === other.constant)) return true;
  return one.bounds && other.bounds && one.bounds.low <= other.bounds.high && other.bounds.low <= one.bounds.high;
}

function isIndirect({ kind }: Selector): boolean {
  return kind === "dereference";
}

export function mustOverlap(one: Place, other: Place): boolean {
  const [short, long] = one.path.length <= other.path.length ? [one.path, other.path] : [other.path, one.path];
  return (
    one.variable === other.variable &&
    short.every((selector, index) => meets(selector, long[index]) === true) &&
    !long.slice(short.length).some(isIndirect)
  );
}

export function mayOverlap(one: Place | undefined, other: Place | undefined): boolean {
  if (!one || !other || [one, other].some(({ variable, path }) => variable.isBorrowed || path.some(isIndirect))) {
    return true;
  }
  return (
    one.variable === other.variable &&
    one.path.every((selector, index) => index >= other.path.length || meets(selector, other.path[index]) !== false)
  );
}

/** Such as `Table.Rows (2)`. It stops at an element that is not known. */
export function nameOf({ variable, path }: Place): string {
  let name = variable.name;
  for (const [index, selector] of path.entries()) {
    if (selector.kind === "component") name += `.${selector.component.name}`;
    else if (selector.kind === "dereference") name += index === path.length - 1 ? ".all" : "";
    else break;
  }
  return name.replace(/\.all(?=\.)/, "");
}

/** The same for all the elements of an array. */
export function keyOfPath({ path }: Place): string {
  return path.map((selector) => (selector.kind === "component" ? selector.component.name : selector.kind)).join(".");
}
