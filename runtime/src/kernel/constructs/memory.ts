// Accesses to shared variables: atomic ones are scheduling points (RM C.6), and the others are checked for races.
import type { Site } from "../../values/exceptions";
import type { Layout, MustYield } from "../state/program";
import type { WatchedState } from "../watchers/watched-state";
import { checkAbort } from "./abort";
import type { Core } from "./core";
import { atPoint, chargeReading } from "./dispatching";

type Key = string | number;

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
  name: string,
  access: "read" | "write" | "rewrite",
  site: Site,
): void {
  const { races, sharing } = k;
  if (races === null || sharing === null) return;
  const location = races.locate(holder, key);
  // These need no footprint: if their order can differ, that is a race, and it is found in either order.
  if (access !== "read") {
    races.write(location, name, site);
    if (access === "rewrite") return;
    sharing.changed();
    sharing.spinners.wake(location.resource);
  } else {
    races.read(location, name, site);
    sharing.spinners.noteRead(location.resource);
  }
}

interface ArrayView {
  readonly data: ArrayLike<unknown>;
  readonly offset: number;
  readonly length: number;
}

export function accessWhole(
  k: WatchedState,
  object: object,
  layout: Layout,
  write: boolean,
  name: string,
  site: Site,
): void {
  const visit = (holder: object, key: Key, part: Layout | null): void => {
    const value: unknown = Reflect.get(holder, key);
    if (part === null) accessPlain(k, holder, key, name, write ? "write" : "read", site);
    // A component of another variant has no value.
    else if (typeof value === "object" && value !== null) accessWhole(k, value, part, write, name, site);
  };
  if ("fields" in layout) {
    for (const [key, part] of layout.fields) visit(object, key, part);
  } else {
    const { data, offset, length } = object as ArrayView;
    for (let index = offset; index < offset + length; index++) visit(data, index, layout.element);
  }
}
