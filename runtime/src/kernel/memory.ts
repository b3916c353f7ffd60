// Accesses to shared variables: atomic ones are scheduling points (RM C.6), and the others are checked for races.
import type { Site } from "../values/exceptions";
import { checkAbort } from "./abort";
import { atPoint } from "./dispatching";
import type { Kernel } from "./kernel";
import type { MustYield } from "./operations";

type Key = string | number;

export function accessAtomic(k: Kernel, holder: object, key: Key, name: string, write: boolean, site: Site): MustYield {
  if (atPoint(k, site)) return k.current.push(noteAtomic.bind(null, k, holder, key, name, write));
  noteAtomic(k, holder, key, name, write);
  return false;
}

function noteAtomic(k: Kernel, holder: object, key: Key, name: string, write: boolean): void {
  const { races, sharing, current } = k;
  checkAbort(k);
  if (races === null || sharing === null) return;
  // A plain run shows no event for these: a spin loop would flood the timeline.
  k.events?.emit({ kind: "atomic", name, write });
  const location = races.locate(holder, key);
  if (write) {
    sharing.write(location.resource);
    races.release(current, location);
  } else {
    sharing.read(location.resource);
    races.acquire(location, current);
  }
}

export function accessPlain(k: Kernel, holder: object, key: Key, name: string, write: boolean, site: Site): void {
  const { races, sharing } = k;
  if (races === null || sharing === null) return;
  const location = races.locate(holder, key);
  // These need no footprint: if their order can differ, that is a race, and it is found in either order.
  if (write) {
    races.write(location, name, site);
    sharing.changed();
    sharing.spinners.wake(location.resource);
  } else {
    races.read(location, name, site);
    sharing.spinners.noteRead(location.resource);
  }
}
