// Access values and addresses (RM 3.10, 13.3, 13.11.2).
import type { Handler, Kernel, MaybeSteps, Whole, ProtectedObject } from "../kernel";
import { accessError } from "./checks";
import type { Site } from "./exceptions";
import { AdaArray, type AdaRecord, type Allocated, Cell, type Pointer } from "./representation";
import { isInClass, Tag } from "./tags";

type Key = string | number;

class ComponentPointer implements Pointer {
  constructor(
    readonly holder: Record<Key, unknown>,
    readonly key: Key,
  ) {}

  get v(): unknown {
    return this.holder[this.key];
  }

  set v(value: unknown) {
    this.holder[this.key] = value;
  }
}

const interned = new WeakMap<object, Map<Key, unknown>>();

/** The one value that stands for a part of `holder`, so that access values can be compared with `===`. */
export function intern<Value>(holder: object, key: Key, make: () => Value): Value {
  let values = interned.get(holder);
  if (values === undefined) interned.set(holder, (values = new Map()));
  if (!values.has(key)) values.set(key, make());
  return values.get(key) as Value;
}

export function pointerTo(holder: Record<Key, unknown>, key: Key): Pointer {
  return holder instanceof Cell ? holder : intern(holder, key, () => new ComponentPointer(holder, key));
}

/** The failure of a dereference: the value is null, or its object is gone. */
export function badAccess(k: Kernel, pointer: Allocated | null, site: Site): never {
  if (pointer === null) accessError(site);
  k.erroneous("the access value designates an object that no longer exists", "13.11.2(16)", site);
}

export function markFreed(k: Kernel, pointer: Allocated, site: Site): void {
  if (pointer.$freed) k.erroneous("the object is deallocated twice", "13.11.2(16)", site);
  pointer.$freed = true;
}

type Operation = (...parameters: unknown[]) => MaybeSteps;

/** The object has no `$lock` yet while its own components are initialized. */
type BoundOperation = Operation & { readonly target?: { $lock: ProtectedObject }; readonly operation?: string };

/** An access to a protected operation. `external` takes the object and the caller's site before its parameters. */
export function bindOperation(
  k: Kernel,
  object: { $lock: ProtectedObject },
  external: Operation,
  name: string,
): BoundOperation {
  const bound: Operation = (...parameters) => external(object, k.site, ...parameters);
  return intern(object, external.name, () => Object.assign(bound, { target: object, operation: name }));
}

export function toHandler(bound: BoundOperation | null): Handler<unknown[]> | null {
  if (bound === null) return null;
  const { target, operation } = bound;
  return intern(bound, "handler", () => ({ value: bound, call: bound, object: target?.$lock, operation }));
}

/** Addresses are only names: distinct objects get distinct ones, and no storage lies behind them. */
class AddressSpace {
  readonly starts = new Map<unknown, number>();
  /** By address and kind, since a record shares its address with its first component. */
  readonly objects = new Map<string, unknown>();
  next = 0x10000;
}

const OBJECT_SPACING = 2 ** 24;

/** The address of the part of `holder` that starts `offset` storage elements in. */
export function addressOf(k: Kernel, holder: unknown, offset: number): number {
  const space = k.state(AddressSpace, () => new AddressSpace());
  if (!space.starts.has(holder)) space.starts.set(holder, (space.next += OBJECT_SPACING));
  return space.starts.get(holder)! + offset;
}

/** Lets `objectAt` find the object again. `kind` stands for the way in which it is held. */
export function placedAt(k: Kernel, address: number, pointer: unknown, kind: string): number {
  k.state(AddressSpace, () => new AddressSpace()).objects.set(`${address} ${kind}`, pointer);
  return address;
}

/** The address of what an access value designates. */
export function addressOfObject(k: Kernel, pointer: unknown, kind: string, componentSize = 1): number {
  if (pointer === null) return 0;
  const address =
    pointer instanceof AdaArray ? addressOf(k, pointer.data, pointer.offset * componentSize) : addressOf(k, pointer, 0);
  return placedAt(k, address, pointer, kind);
}

export function objectAt(k: Kernel, address: Whole, kind: string, site: Site): unknown {
  const object =
    address === 0 ? null : k.state(AddressSpace, () => new AddressSpace()).objects.get(`${address} ${kind}`);
  return object === undefined
    ? k.erroneous("the address is not that of an aliased object of the designated type", "13.3(13)", site)
    : object;
}

/** For an access value that no checked conversion has made. */
export function asMemberOf(k: Kernel, object: AdaRecord | null, root: Tag, site: Site): AdaRecord | null {
  if (object === null || isInClass(object, root)) return object;
  k.erroneous(
    `an object of ${object.$tag!.description.name} is taken for one of ${root.description.name}`,
    "13.9.1(13)",
    site,
  );
}

/** RM 13.3(73.6), of two objects given by address and size. */
export function overlaps(left: number, leftSize: number, right: number, rightSize: number): boolean {
  return Math.max(left, right) < Math.min(left + leftSize, right + rightSize);
}

export function coincides(left: number, leftSize: number, right: number, rightSize: number): boolean {
  return left === right && leftSize === rightSize && leftSize > 0;
}
