// Accesses to shared variables: atomic ones are scheduling points (RM C.6), and the others are checked for races.
import type { Site } from "../../values/exceptions";
import type { AdaArray, AdaRecord } from "../../values/representation";
import { WHOLE, type Key, type Mention } from "../state/locations";
import type { Layout, LayoutPart, MustYield, Steps } from "../state/program";
import type { WatchedState } from "../watchers/watched-state";
import { checkAbort } from "./abort";
import type { Core } from "./core";
import { atPoint, chargeReading } from "./dispatching";

export function accessAtomic(k: Core, holder: object, key: Key, name: string, write: boolean, site: Site): MustYield {
  if (atPoint(k, site)) return k.current.push(noteAtomic.bind(null, k, holder, key, name, write));
  noteAtomic(k, holder, key, name, write);
  return false;
}

function noteAtomic(k: WatchedState, holder: object, key: Key, name: string, write: boolean): void {
  const { races, sharing, current } = k;
  checkAbort(k);
  if (write) current.readings = 0;
  else if (sharing === null) chargeReading(k, 0);
  if (races === null || sharing === null) return;
  current.abortPoints = 0;
  // A plain run shows no event for these: a spin loop would flood the timeline.
  k.events?.emit({ kind: "atomic", name, write });
  const location = races.locate(holder, key);
  if (write) {
    sharing.store(location.resource);
    races.release(current, location);
  } else {
    sharing.read(location.resource);
    races.acquire(location, current);
  }
}

/** A `rewrite` stores the value that is there already. */
export function accessPlain(
  k: WatchedState,
  holder: object,
  key: Key,
  access: "read" | "write" | "rewrite",
  mention: Mention,
): void {
  const { races, sharing } = k;
  if (races === null || sharing === null) return;
  if (access === "write") sharing.changed();
  // What comes before the first activation precedes every other task.
  if (k.revised && (!k.concurrent || k.watchesNothing)) return;
  // These need no footprint: if their order can differ, that is a race, and it is found in either order.
  const { resource } = races.access(holder, key, access !== "read", mention);
  if (access === "rewrite" || !k.spins.anyLoop) return;
  const { spinners } = sharing;
  if (access === "read") return spinners.noteRead(resource);
  spinners.wake(resource);
  const parts = races.partsOf(holder);
  const overlapping = key === WHOLE ? parts.values() : typeof key === "number" ? [parts.get(WHOLE)] : [];
  for (const part of overlapping) if (part !== undefined) spinners.wake(part.resource);
}

type Visit = (holder: object, key: Key, part: LayoutPart, variable: Key) => void;

function visitParts(object: object, layout: Layout, visit: Visit): void {
  if ("byTag" in layout) return visitParts(object, (object as AdaRecord).$tag!.layout!, visit);
  if ("fields" in layout) {
    for (const [key, part, variable = key] of layout.fields) visit(object, key, part, variable);
  } else {
    const { data, offset, length } = object as AdaArray;
    for (let index = offset; index < offset + length; index++)
      visit(data, index, layout.element, index - (index % layout.packing));
  }
}

/** A component of another variant has no value. */
function compositeAt(holder: object, key: Key): object | null {
  const value: unknown = Reflect.get(holder, key);
  return typeof value === "object" ? value : null;
}

export function accessWhole(k: WatchedState, object: object, layout: Layout, write: boolean, mention: Mention): void {
  if (k.races === null || (k.revised && !k.concurrent)) return;
  const access = write ? "write" : "read";
  if (k.revised && "element" in layout && layout.element === null) {
    const { data, length } = object as AdaArray;
    if (length > 0 && length === data.length) return accessPlain(k, data, WHOLE, access, mention);
  }
  visitParts(object, layout, (holder, key, part, variable) => {
    if (part === null) return accessPlain(k, holder, variable, access, mention);
    const inner = part === "atomic" ? null : compositeAt(holder, key);
    if (inner !== null) accessWhole(k, inner, part as Layout, write, mention);
  });
}

type Leaf = readonly [holder: object, key: Key];

function atomicPartsOf(object: object, layout: Layout, leaves: Leaf[] = []): Leaf[] {
  visitParts(object, layout, (holder, key, part) => {
    const inner = part === null || part === "atomic" ? null : compositeAt(holder, key);
    if (part === "atomic") leaves.push([holder, key]);
    else if (inner !== null) atomicPartsOf(inner, part as Layout, leaves);
  });
  return leaves;
}

function copyPart([holder, key]: Leaf, from: Leaf): void {
  Reflect.set(holder, key, Reflect.get(...from));
}

/**
 * Reads the atomic parts of `object` into `copy`, or writes them from it, one at a time. After a write, `copy` has the
 * values that they have by then, so that to assign it whole changes only the other parts.
 */
export function* moveAtomicParts(
  k: Core,
  object: object,
  copy: object,
  layout: Layout,
  write: boolean,
  { text, site }: Mention,
): Steps {
  const [shared, own] = [atomicPartsOf(object, layout), atomicPartsOf(copy, layout)];
  // The assignment fails its check, or changes the variant.
  if (shared.length !== own.length) return k.approximate(`${text} changes its atomic parts`);
  for (let at = 0; at < shared.length; at++) {
    if (accessAtomic(k, ...shared[at], text, write, site)) yield;
    if (write) k.sharing?.assigned(Reflect.get(...shared[at]) !== Reflect.get(...own[at]));
    if (write) copyPart(shared[at], own[at]);
    else copyPart(own[at], shared[at]);
  }
  if (write) own.forEach((leaf, at) => copyPart(leaf, shared[at]));
}

/** A dereference needs its object to exist, and deallocation writes all of it (RM 13.11.2(16)). */
export function usesAllocated(
  k: WatchedState,
  pointer: object,
  frees: boolean,
  site: Site,
  layout?: Layout | null,
): void {
  if (!k.concurrent) return;
  const text = "an allocated object";
  const mention: Mention = { text, variable: text, site, couldBeAtomic: false, life: "allocated" };
  accessPlain(k, pointer, "$freed", frees ? "write" : "read", mention);
  if (layout) accessWhole(k, pointer, layout, true, mention);
  else if (frees) accessPlain(k, pointer, "v", "write", mention);
}
