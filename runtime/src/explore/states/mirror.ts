// A copy of every object that a run can reach. Compared with the run after a move, it shows what has changed: that is
// hashed again, and logged so that the move can be taken back. The objects stay the same, so closures stay valid.
import { Instant } from "../../kernel";
import type { RunState } from "../../kernel/state/run-state";
import type { Task } from "../../kernel/state/task";
import type { TextFile } from "../../library/text-io/text-file";
import { ExceptionIdentity } from "../../values/exceptions";
import { type Closure, SavedFrame } from "../../values/saved-frames";
import { Digest } from "./digest";
import { isBlank, Role } from "./roles";
import { type Shape, Shapes } from "./shapes";

/** The run holds something whose state cannot be read. */
export class Opaque extends Error {}

const enum Kind {
  Record,
  Frame,
  List,
  Numbers,
  Map,
  Set,
  Closure,
}

const NOTHING: never[] = [];

/** What an object held at one time. */
export class Version {
  /** The two halves of the hash of all that is no object and no time. */
  low = 0;
  high = 0;
  children: Node[] = NOTHING;
  /** For each child, the hash of its field. */
  fields: number[] = NOTHING;
  retained: Node[] = NOTHING;
  /** For each time: the hash of its field, odd for a reading of the clock, and then the time. */
  times: number[] = NOTHING;
  blank = false;
  isCarrier = false;

  constructor(
    readonly values: ArrayLike<unknown>,
    readonly shape: Shape | null,
  ) {}
}

const UNREAD = new Version(NOTHING, null);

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

function kindOf(object: object): Kind {
  if (object instanceof SavedFrame) return Kind.Frame;
  if (Array.isArray(object)) return Kind.List;
  if (typeof object === "function") return Kind.Closure;
  if (ArrayBuffer.isView(object)) return Kind.Numbers;
  if (object instanceof Map) return Kind.Map;
  if (object instanceof Set) return Kind.Set;
  if (Symbol.toStringTag in object) throw new Opaque(`the run holds a ${String(object[Symbol.toStringTag])}`);
  return Kind.Record;
}

type Fields = Record<string, unknown>;

function recordDiffers(object: Fields, values: ArrayLike<unknown>): boolean {
  let at = 0;
  for (const key in object) if (object[key] !== values[at++]) return true;
  return at !== values.length;
}

function listDiffers(list: ArrayLike<unknown>, values: ArrayLike<unknown>): boolean {
  if (list.length !== values.length) return true;
  for (let at = 0; at < list.length; at++) if (list[at] !== values[at]) return true;
  return false;
}

function collectionDiffers(collection: Map<unknown, unknown> | Set<unknown>, values: ArrayLike<unknown>): boolean {
  const isMap = collection instanceof Map;
  if (collection.size * (isMap ? 2 : 1) !== values.length) return true;
  let at = 0;
  if (isMap) for (const key of collection.keys()) if (key !== values[at++]) return true;
  for (const value of collection.values()) if (value !== values[at++]) return true;
  return false;
}

function differs({ object, kind, version: { values } }: Node): boolean {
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

function writeBack({ object, kind, version: newer }: Node, { values, shape }: Version): void {
  switch (kind) {
    case Kind.Record: {
      const { keys } = shape!;
      const isSame = newer.shape === shape;
      if (!isSame) for (const key of newer.shape!.keys) delete (object as Fields)[key];
      for (let at = 0; at < keys.length; at++)
        if (!isSame || newer.values[at] !== values[at]) (object as Fields)[keys[at]] = values[at];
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

const ADDED = new Version(NOTHING, null);
const REMOVED = new Version(NOTHING, null);

/** What an entry of the log costs besides its values, with the objects that it keeps alive. */
const BYTES_PER_ENTRY = 400;

export class Mirror {
  readonly root: Node;
  /** A rough count of what the log holds. */
  bytes = 0;
  private readonly live: Node[] = [];
  private readonly nodes = new Map<object, Node>();
  private readonly unread: Node[] = [];
  private readonly loggedNodes: Node[] = [];
  private readonly loggedVersions: Version[] = [];
  private readonly shapes: Shapes;
  private readonly digest = new Digest();

  constructor(k: RunState) {
    this.shapes = new Shapes(k);
    this.root = this.nodeFor(k, Role.Hashed);
  }

  get position(): number {
    return this.loggedNodes.length;
  }

  get names(): number {
    return this.digest.names;
  }

  find(object: object): Node | undefined {
    return this.nodes.get(object);
  }

  /** For what the run reaches only through a collection that is not followed. */
  nodeOf(object: object): Node {
    const node = this.nodeFor(object, Role.Hashed);
    this.readNew();
    return node;
  }

  /** Brings the copy up to date. */
  update(): void {
    const { live } = this;
    for (let at = live.length - 1; at >= 0; at--) {
      const node = live[at];
      if (node.version === UNREAD || !differs(node)) continue;
      this.log(node, node.version);
      node.version = this.read(node);
    }
    this.readNew();
  }

  /** Forgets the objects that the latest walk did not mark. */
  sweep(mark: number): void {
    const { live } = this;
    for (let at = live.length - 1; at >= 0; at--) {
      const node = live[at];
      if (node.mark === mark) continue;
      this.remove(node);
      this.log(node, REMOVED);
    }
  }

  /** Puts the run back as it was at that position of the log. The copy must be up to date. */
  undo(position: number): void {
    while (this.loggedNodes.length > position) {
      const [node, version] = [this.loggedNodes.pop()!, this.loggedVersions.pop()!];
      this.bytes -= BYTES_PER_ENTRY + 8 * version.values.length;
      if (version === ADDED) this.remove(node);
      else if (version === REMOVED) this.add(node);
      else {
        writeBack(node, version);
        node.version = version;
      }
    }
  }

  private log(node: Node, version: Version): void {
    this.loggedNodes.push(node);
    this.loggedVersions.push(version);
    this.bytes += BYTES_PER_ENTRY + 8 * version.values.length;
  }

  private add(node: Node): void {
    node.place = this.live.push(node) - 1;
    this.nodes.set(node.object, node);
  }

  private remove(node: Node): void {
    const last = this.live.pop()!;
    if (last !== node) this.live[(last.place = node.place)] = last;
    this.nodes.delete(node.object);
  }

  private nodeFor(object: object, role: Role): Node {
    let node = this.nodes.get(object);
    if (node !== undefined) return node;
    node = new Node(object, kindOf(object), role);
    this.add(node);
    this.log(node, ADDED);
    this.unread.push(node);
    return node;
  }

  private readNew(): void {
    for (let node = this.unread.pop(); node !== undefined; node = this.unread.pop()) node.version = this.read(node);
  }

  private read({ object, kind, role, version: old }: Node): Version {
    switch (kind) {
      case Kind.Record: {
        const shape = this.shapes.of(object, old.shape);
        const values = Object.values(object);
        const version = this.withFields(new Version(values, shape), object, shape, values);
        version.blank = shape.mayBeBlank
          ? isBlank(object)
          : shape.keys.length === 1 && version.isCarrier && values[0] === null;
        return version;
      }
      case Kind.Frame:
      case Kind.Closure: {
        const variables = kind === Kind.Frame ? (object as SavedFrame).saved : (object as Closure).environment!;
        const version = new Version(kind === Kind.Frame ? [variables] : NOTHING, null);
        return this.withFields(version, variables, this.shapes.of(variables, null), Object.values(variables));
      }
      case Kind.List:
      case Kind.Numbers:
        return this.withItems((object as unknown[]).slice(), role, false);
      case Kind.Map:
        return this.withItems(
          [...(object as Map<unknown, unknown>).keys(), ...(object as Map<unknown, unknown>).values()],
          role,
          false,
        );
      case Kind.Set:
        return this.withItems([...(object as Set<unknown>)], role, isBlank(object));
    }
  }

  private withItems(values: ArrayLike<unknown>, role: Role, blank: boolean): Version {
    const version = new Version(values, null);
    version.blank = blank;
    if (role === Role.Members) return version;
    const { digest } = this;
    digest.begin(role === Role.Sparse ? -1 : values.length);
    for (let at = 0; at < values.length; at++) this.include(version, 2 * at, values[at], Role.Hashed, undefined);
    return Object.assign(version, { low: digest.low, high: digest.high });
  }

  private withFields(version: Version, object: object, { roles, fields, brand }: Shape, values: unknown[]): Version {
    const { digest } = this;
    digest.begin(brand);
    for (let at = 0; at < values.length; at++) {
      const [role, value] = [roles[at], values[at]];
      if (role === Role.Clock) version.isCarrier = true;
      else if (value !== null && role !== Role.Kept) this.include(version, fields[at], value, role, object);
    }
    version.low = digest.low;
    version.high = digest.high;
    return version;
  }

  private include(version: Version, field: number, value: unknown, role: Role, owner: object | undefined): void {
    const { digest } = this;
    if (role === Role.Position && /^(output|error)$/.test((owner as TextFile).device)) return;
    if (typeof value === "number") {
      if (role === Role.Awaited && !isAwaited(owner as Task, value)) return;
      const isTime = (role === Role.Time || role === Role.Awaited) && Number.isFinite(value);
      if (isTime) version.times = [...version.times, field, value];
      else digest.addNumber(field, value);
    } else if (typeof value === "boolean") {
      digest.addNumber(field + 1, value ? 1 : 0);
    } else if (value === null || value === undefined) {
      return;
    } else if (typeof value === "function" ? !(value as Closure).environment : typeof value !== "object") {
      digest.addName(field, value);
    } else if (value instanceof ExceptionIdentity) {
      digest.addName(field, value);
    } else if (value instanceof Instant) {
      version.times = [...version.times, field + 1, value.time];
    } else if (role === Role.Retained || role === Role.Members) {
      version.retained = [...version.retained, this.nodeFor(value, role)];
    } else {
      if (version.children === NOTHING) [version.children, version.fields] = [[], []];
      version.children.push(this.nodeFor(value, role));
      version.fields.push(field);
    }
  }
}

/** A task's `wakeTime` counts while it is on a timer, and its `readySince` while it is in a queue. */
function isAwaited(task: Task, time: number): boolean {
  if (task.state === "ready" || task.state === "running") return task.readyIn !== null && time === task.readySince;
  return time === task.wakeTime;
}
