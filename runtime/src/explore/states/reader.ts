// Copies what an object holds now, and hashes it. The objects that it refers to are left to the fingerprint's walk.
import { Instant } from "../../kernel";
import type { RunState } from "../../kernel/state/run-state";
import type { Task } from "../../kernel/state/task";
import type { TextFile } from "../../library/text-io/text-file";
import { ExceptionIdentity } from "../../values/exceptions";
import type { Closure, SavedFrame } from "../../values/saved-frames";
import { Digest } from "./digest";
import { type Fields, Kind, type Node, NOTHING, Version } from "./nodes";
import { isBlank, Role } from "./roles";
import { type Shape, Shapes } from "./shapes";

/** Whether the value has contents of its own. Any other is equal only to itself. */
function isLink(value: unknown): value is object {
  if (typeof value === "function") return (value as Closure).environment !== undefined;
  return typeof value === "object" && value !== null && !(value instanceof ExceptionIdentity);
}

/** A task's `wakeTime` counts while it is on a timer, and its `readySince` while it is in a queue. */
function isAwaited(task: Task, time: number): boolean {
  if (task.state === "ready" || task.state === "running") return task.readyIn !== null && time === task.readySince;
  return time === task.wakeTime;
}

/** Null if the record no longer has just these keys. */
function valuesOf(record: Fields, keys: readonly string[]): unknown[] | null {
  const values: unknown[] = new Array(keys.length);
  let at = 0;
  for (const key in record) {
    if (key !== keys[at]) return null;
    values[at++] = record[key];
  }
  return at === keys.length ? values : null;
}

export class Reader {
  private readonly shapes: Shapes;
  private readonly digest = new Digest();

  constructor(
    k: RunState,
    private readonly nodeFor: (object: object, role: Role) => Node,
  ) {
    this.shapes = new Shapes(k);
  }

  get names(): number {
    return this.digest.names;
  }

  read({ object, kind, role, version: old }: Node): Version {
    switch (kind) {
      case Kind.Record:
        return this.record(object as Fields, old);
      case Kind.Frame:
      case Kind.Closure: {
        const variables = kind === Kind.Frame ? (object as SavedFrame).saved : (object as Closure).environment!;
        const version = new Version(kind === Kind.Frame ? [variables] : NOTHING, null);
        const shape = this.shapes.of(variables);
        const values = valuesOf(variables, shape.keys)!;
        this.plainFields(version, shape, values);
        return this.specialFields(version, variables, shape, values);
      }
      case Kind.List:
      case Kind.Numbers:
        return this.items((object as unknown[]).slice(), role, false);
      case Kind.Map: {
        const map = object as Map<unknown, unknown>;
        return this.items([...map.keys(), ...map.values()], role, false);
      }
      case Kind.Set:
        return this.items([...(object as Set<unknown>)], role, isBlank(object));
    }
  }

  private record(object: Fields, old: Version): Version {
    const likely = old.shape && valuesOf(object, old.shape.keys);
    const shape = likely ? old.shape! : this.shapes.of(object);
    const values = likely ?? valuesOf(object, shape.keys)!;
    const version = new Version(values, shape);
    if (!likely || !this.changedFields(version, shape, values, old)) this.plainFields(version, shape, values);
    version.blank = shape.mayBeBlank
      ? isBlank(object)
      : shape.keys.length === 1 && shape.isCarrier && values[0] === null;
    return this.specialFields(version, object, shape, values);
  }

  private items(values: ArrayLike<unknown>, role: Role, blank: boolean): Version {
    const version = new Version(values, null);
    version.blank = blank;
    if (role === Role.Members) return version;
    const { digest } = this;
    digest.begin(role === Role.Sparse ? -1 : values.length);
    for (let at = 0; at < values.length; at++) this.include(version, 2 * at, values[at], Role.Hashed);
    version.low = digest.low;
    version.high = digest.high;
    return version;
  }

  private plainFields(version: Version, { plain, fields, brand }: Shape, values: unknown[]): void {
    this.digest.begin(brand);
    for (const at of plain) this.include(version, fields[at], values[at], Role.Hashed);
  }

  /**
   * The same, where a move has changed a few fields of a large record. The hash is a sum, so only those are hashed.
   * Returns false, having done nothing, if the record held a reading of the clock.
   */
  private changedFields(version: Version, { plain, fields }: Shape, values: unknown[], old: Version): boolean {
    if (old.hasInstant) return false;
    const { digest } = this;
    digest.low = old.plainLow;
    digest.high = old.plainHigh;
    let link = 0;
    for (const at of plain) {
      const [value, before] = [values[at], old.values[at]];
      const wasLink = link < old.fields.length && old.fields[link] === fields[at];
      if (!Object.is(value, before)) {
        if (!wasLink) digest.addValue(fields[at], before, -1);
        this.include(version, fields[at], value, Role.Hashed);
      } else if (wasLink) {
        version.link(fields[at], old.children[link]);
      }
      if (wasLink) link++;
    }
    return true;
  }

  private specialFields(version: Version, owner: object, shape: Shape, values: unknown[]): Version {
    const { digest } = this;
    version.plainLow = digest.low;
    version.plainHigh = digest.high;
    for (const at of shape.special) {
      const [role, field, value] = [shape.roles[at], shape.fields[at], values[at]];
      if (role === Role.Position && /^(output|error)$/.test((owner as TextFile).device)) continue;
      if (typeof value !== "number" || (role !== Role.Time && role !== Role.Awaited))
        this.include(version, field, value, role);
      else if (role === Role.Awaited && !isAwaited(owner as Task, value)) continue;
      else if (Number.isFinite(value)) version.times = [...version.times, field, value];
      else digest.addValue(field, value);
    }
    version.isCarrier = shape.isCarrier;
    version.low = digest.low;
    version.high = digest.high;
    return version;
  }

  private include(version: Version, field: number, value: unknown, role: Role): void {
    if (!isLink(value)) {
      this.digest.addValue(field, value);
    } else if (value instanceof Instant) {
      version.times = [...version.times, field + 1, value.time];
      version.hasInstant = true;
    } else if (role === Role.Retained || role === Role.Members) {
      version.retained = [...version.retained, this.nodeFor(value, role)];
    } else {
      version.link(field, this.nodeFor(value, role));
    }
  }
}
