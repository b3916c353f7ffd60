// One object of a run, with a copy of what it held: how to tell that it has changed, and how to put it back.
import { SavedFrame } from "../../values/saved-frames";
import type { Role } from "./roles";
import type { Shape } from "./shapes";

/** The run holds something whose state cannot be read. */
export class Opaque extends Error {}

export const enum Kind {
  Record,
  Frame,
  List,
  Numbers,
  Map,
  Set,
  Closure,
}

export const NOTHING: never[] = [];

/** What an object held at one time. */
export class Version {
  /** The two halves of the hash of all that is no object and no time. */
  low = 0;
  high = 0;
  /** The part of that which comes from the fields with no special role. */
  plainLow = 0;
  plainHigh = 0;
  children: Node[] = NOTHING;
  /** For each child, the hash of its field. */
  fields: number[] = NOTHING;
  retained: Node[] = NOTHING;
  /** For each time: the hash of its field, odd for a reading of the clock, and then the time. */
  times: number[] = NOTHING;
  hasInstant = false;
  blank = false;
  isCarrier = false;

  constructor(
    readonly values: ArrayLike<unknown>,
    readonly shape: Shape | null,
  ) {}

  link(field: number, child: Node): void {
    if (this.children === NOTHING) {
      this.children = [child];
      this.fields = [field];
    } else {
      this.children.push(child);
      this.fields.push(field);
    }
  }
}

export const UNREAD = new Version(NOTHING, null);

export class Node {
  version = UNREAD;
  /** For the walk that hashes a state. */
  mark = 0;
  number = 0;
  trial = 0;
  /** Its place in the list of live nodes. */
  place = 0;

  constructor(
    readonly object: object,
    readonly kind: Kind,
    readonly role: Role,
  ) {}
}

export function kindOf(object: object): Kind {
  if (object instanceof SavedFrame) return Kind.Frame;
  if (Array.isArray(object)) return Kind.List;
  if (typeof object === "function") return Kind.Closure;
  if (ArrayBuffer.isView(object)) return Kind.Numbers;
  if (object instanceof Map) return Kind.Map;
  if (object instanceof Set) return Kind.Set;
  if (Symbol.toStringTag in object) throw new Opaque(`the run holds a ${String(object[Symbol.toStringTag])}`);
  return Kind.Record;
}

export type Fields = Record<string, unknown>;

// `Object.is` is much quicker than `===` on values of any type, since V8 first compares the pointers in line.
function recordDiffers(object: Fields, values: ArrayLike<unknown>): boolean {
  let at = 0;
  for (const key in object) if (!Object.is(object[key], values[at++])) return true;
  return at !== values.length;
}

function listDiffers(list: ArrayLike<unknown>, values: ArrayLike<unknown>): boolean {
  if (list.length !== values.length) return true;
  for (let at = 0; at < list.length; at++) if (!Object.is(list[at], values[at])) return true;
  return false;
}

function collectionDiffers(collection: Map<unknown, unknown> | Set<unknown>, values: ArrayLike<unknown>): boolean {
  const isMap = collection instanceof Map;
  if (collection.size * (isMap ? 2 : 1) !== values.length) return true;
  let at = 0;
  if (isMap) for (const key of collection.keys()) if (!Object.is(key, values[at++])) return true;
  for (const value of collection.values()) if (!Object.is(value, values[at++])) return true;
  return false;
}

export function differs({ object, kind, version: { values } }: Node): boolean {
  switch (kind) {
    case Kind.Record:
      return recordDiffers(object as Fields, values);
    case Kind.Frame:
      return (object as SavedFrame).saved !== values[0];
    case Kind.List:
    case Kind.Numbers:
      return listDiffers(object as unknown[], values);
    case Kind.Map:
    case Kind.Set:
      return collectionDiffers(object as Set<unknown>, values);
    case Kind.Closure:
      return false;
  }
}

export function writeBack({ object, kind, version: newer }: Node, { values, shape }: Version): void {
  switch (kind) {
    case Kind.Record: {
      const { keys } = shape!;
      const isSame = newer.shape === shape;
      if (!isSame) for (const key of newer.shape!.keys) delete (object as Fields)[key];
      for (let at = 0; at < keys.length; at++)
        if (!isSame || !Object.is(newer.values[at], values[at])) (object as Fields)[keys[at]] = values[at];
      return;
    }
    case Kind.Frame:
      (object as SavedFrame).saved = values[0] as Fields;
      return;
    case Kind.List: {
      const list = object as unknown[];
      while (list.length > values.length) list.pop();
      for (let at = 0; at < values.length; at++) list[at] = values[at];
      return;
    }
    case Kind.Numbers:
      return (object as Int32Array).set(values as Int32Array);
    case Kind.Map: {
      const [map, half] = [object as Map<unknown, unknown>, values.length / 2];
      map.clear();
      for (let at = 0; at < half; at++) map.set(values[at], values[half + at]);
      return;
    }
    case Kind.Set:
      (object as Set<unknown>).clear();
      for (let at = 0; at < values.length; at++) (object as Set<unknown>).add(values[at]);
  }
}
