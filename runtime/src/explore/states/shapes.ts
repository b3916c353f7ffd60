// The lists of fields that objects have, with the role of each. Objects of one class and one list share a `Shape`.
import { EntryQueues } from "../../kernel/state/entry-queues";
import { LinkedList } from "../../kernel/state/linked-list";
import { Offers } from "../../kernel/state/offers";
import type { RunState } from "../../kernel/state/run-state";
import { Role, rolesOf } from "./roles";

export interface Shape {
  readonly keys: readonly string[];
  readonly roles: readonly Role[];
  /** An even number for each key. */
  readonly fields: readonly number[];
  /** The positions of the keys that are simply hashed, and of those with a role that makes them count otherwise. */
  readonly plain: readonly number[];
  readonly special: readonly number[];
  readonly isCarrier: boolean;
  /** A number for its class. */
  readonly brand: number;
  readonly mayBeBlank: boolean;
}

/** A tree of the keys in their order. */
class Branch {
  shape: Shape | undefined;
  private latestKey = "";
  private latest: Branch | undefined;
  private readonly next = new Map<string, Branch>();

  after(key: string): Branch {
    if (key === this.latestKey) return this.latest!;
    let branch = this.next.get(key);
    if (branch === undefined) this.next.set(key, (branch = new Branch()));
    this.latestKey = key;
    return (this.latest = branch);
  }
}

export class Shapes {
  private readonly classes = new Map<unknown, { readonly root: Branch; readonly brand: number }>();
  private readonly fields = new Map<string, number>();

  constructor(private readonly k: RunState) {}

  of(object: object): Shape {
    const prototype: unknown = Object.getPrototypeOf(object);
    let kind = this.classes.get(prototype);
    if (kind === undefined) this.classes.set(prototype, (kind = { root: new Branch(), brand: -2 - this.classes.size }));
    let branch = kind.root;
    for (const key in object) branch = branch.after(key);
    return (branch.shape ??= this.describe(object, kind.brand));
  }

  private describe(object: object, brand: number): Shape {
    const keys = Object.keys(object);
    const named = rolesOf(this.k, object, keys[0]);
    for (const key of keys) if (!this.fields.has(key)) this.fields.set(key, 2 * this.fields.size);
    // A variable of a block has a number after its name.
    const roleOf = (key: string): Role | undefined =>
      [key, key.replace(/\$\d+$/, "")]
        .map((name) => (Object.hasOwn(named, name) ? named[name] : undefined))
        .find((role) => role !== undefined);
    const roles = keys.map((key) => roleOf(key) ?? Role.Hashed);
    const counted = [...keys.keys()].filter((at) => roles[at] !== Role.Kept && roles[at] !== Role.Clock);
    return {
      keys,
      roles,
      plain: counted.filter((at) => roles[at] === Role.Hashed),
      special: counted.filter((at) => roles[at] !== Role.Hashed),
      isCarrier: roles.includes(Role.Clock),
      fields: keys.map((key) => this.fields.get(key)!),
      brand,
      mayBeBlank: [LinkedList, EntryQueues, Offers].some((kind) => object instanceof kind),
    };
  }
}
