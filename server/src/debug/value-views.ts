/** Reads run-time values (runtime/src/values/representation.ts) as Ada, by their types. */
import type { Kernel, Snapshot, Task, Whole } from "../../../runtime/src/kernel";
import { add, ExceptionIdentity, Occurrence, rangeLength, Tag, toText } from "../../../runtime/src/values";
import type { AdaArray, AdaRecord, Allocated, Pointer } from "../../../runtime/src/values";
import { textOfBytes } from "../../../runtime/src/values/bytes";
import { fieldOf } from "../codegen";
import type { ArrayShape, Component, ComponentList, Subtype, Type } from "../semantics/model";
import * as queries from "../semantics/queries";
import type { Debuggee } from "./debuggee";
import { scalarText } from "./scalar-text";
import { quoted, summary, type Part, type View } from "./view";

/** A summary opens nested values this far, which also ends it on a cyclic structure. */
const SUMMARY_DEPTH = 2;

export function subprogramText(value: unknown): string {
  if (value === null) return "null";
  const { label = "subprogram" } = value as { label?: string };
  return `${label.split(".").slice(-2).join(".")}'Access`;
}

/** A String holds the bytes of UTF-8, as with GNAT; a wide one holds characters. */
function readable(text: string, { name }: Type): string {
  return /wide_/i.test(name) ? text : textOfBytes(text, false);
}

function presentIn({ components, variantPart }: ComponentList, record: AdaRecord): Component[] {
  if (!variantPart) return components;
  const position = BigInt(record[fieldOf(variantPart.discriminant)] as Whole);
  const variant = variantPart.variants.find(({ choices }) =>
    choices.some((choice) => queries.coversValue(choice, position)),
  );
  return variant ? [...components, ...presentIn(variant.list, record)] : components;
}

export class ValueViews {
  constructor(
    private readonly debuggee: Debuggee,
    readonly kernel: Kernel,
    private readonly snapshot: () => Snapshot,
    private readonly imageOf: (value: unknown, type: Type) => string | undefined,
  ) {}

  of(value: unknown, subtype: Subtype, depth: number = 0): View {
    return { type: subtype.name || subtype.type.name, ...this.viewOf(value, subtype.type, depth) };
  }

  /** What an access value designates. */
  designated(pointer: unknown, subtype: Subtype, depth: number = 0): View {
    return this.of(queries.isElementary(subtype.type) ? (pointer as Pointer).v : pointer, subtype, depth);
  }

  componentsOf(objectId: number): { name: string; value: string }[] {
    const object = this.kernel.objects.get(objectId);
    const type = object && this.debuggee.typeOf(object);
    if (!type) return [];
    return this.fields(object.data as AdaRecord, type, 0).map(([name, view]) => ({ name, value: view.text }));
  }

  /** The discriminants, and the components that the record has with them. */
  fields(record: AdaRecord, type: Type, depth: number): Part[] {
    const components = queries.concurrentShapeOf(type)
      ? queries.componentsOf(type)
      : queries.componentListsOf(type).flatMap((list) => presentIn(list, record));
    return [...queries.discriminantsOf(type), ...components].map((field) => [
      field.name,
      this.of(record[fieldOf(field)], field.subtype, depth),
    ]);
  }

  private viewOf(value: unknown, type: Type, depth: number): View {
    const shape = queries.shapeOf(queries.specificOf(type));
    if (queries.isNamed(queries.rootOf(type), "system.runtime_handle")) return this.handle(value, type);
    if (value === undefined || (value === null && !queries.isElementary(type))) return { text: "not yet elaborated" };
    if (value === null) return { text: "null" };
    if (queries.isScalar(type)) return { text: scalarText(value as Whole, type) };
    switch (shape.kind) {
      case "array":
        return this.array(value as AdaArray, shape, depth);
      case "access":
        return this.access(value as Allocated, shape.designated, depth);
      case "accessSubprogram":
        return { text: subprogramText(value) };
      default:
        return this.record(value as AdaRecord, type, depth);
    }
  }

  /** The predefined private types that stand for something of the run-time system. */
  private handle(value: unknown, type: Type): View {
    if (/bounded_.*string$/i.test(type.name)) return quoted(readable((value as string | null) ?? "", type));
    if (type.name === "Task_Id") return { text: value ? (value as Task).image : "Null_Task_Id" };
    if (value instanceof Occurrence) return { text: `${value.identity.name}: ${textOfBytes(value.message, false)}` };
    if (value instanceof ExceptionIdentity) return { text: `${value.name}'Identity` };
    if (value instanceof Tag) return { text: `${value.description.name}'Tag` };
    return { text: value ? `a value of ${type.name}` : "null" };
  }

  private access(pointer: Allocated, designated: Subtype, depth: number): View {
    if (pointer.$freed) return { text: "dangling: the object was deallocated" };
    if (depth > SUMMARY_DEPTH) return { text: "access ..." };
    const parts: View["parts"] = (start, count) => {
      const view = this.designated(pointer, designated);
      return view.parts && view.length === undefined ? view.parts(start, count) : [["all", view]];
    };
    return { text: `access ${this.designated(pointer, designated, depth + 1).text}`, parts };
  }

  private array(array: AdaArray, shape: ArrayShape, depth: number): View {
    const { indexes, component } = shape;
    const { data, offset, first, last, inner } = array;
    const length = Number(rangeLength(first, last));
    const stride = length === 0 ? 0 : array.length / length;
    // A row of a multidimensional array reads as an array of one dimension less.
    const element = (at: number, level: number): View => {
      if (!inner) return this.of(data[offset + at], component, level);
      const bounds = { first: inner[0], last: inner[1], inner: inner.length > 2 ? inner.slice(2) : null };
      const row = { data, offset: offset + at * stride, length: stride, ...bounds };
      return this.array(row, { ...shape, indexes: indexes.slice(1) }, level);
    };
    const parts: View["parts"] = (start, count) =>
      Array.from({ length: Math.max(0, Math.min(count, length - start)) }, (_, at): Part => {
        return [`(${scalarText(add(first, start + at), indexes[0].type)})`, element(start + at, 0)];
      });
    if (!inner && queries.shapeOf(component.type).kind === "character")
      return { ...quoted(readable(toText(array), queries.rootOf(component.type))), length, parts };
    function* texts(): Iterable<string> {
      for (let at = 0; at < length; at++) yield element(at, depth + 1).text;
    }
    return { text: depth > SUMMARY_DEPTH ? "(...)" : summary(texts()), length, parts };
  }

  private record(record: AdaRecord, declared: Type, depth: number): View {
    const tagged = record.$tag && this.debuggee.census.taggedTypes.get(record.$tag.description.name);
    const type = (queries.isClassWide(declared) && tagged) || queries.specificOf(declared);
    // The components of a container mean nothing to its user.
    if (queries.aspectOf(type, "put_image")?.at.source.predefined) {
      return { text: this.imageOf(record, type)?.trim() ?? `a value of ${type.name}` };
    }
    const parts = (): Part[] => [...this.fields(record, type, 0), ...this.entries(record)];
    if (record.$task) {
      const state = this.snapshot().tasks.find(({ id }) => id === record.$task?.id)?.state ?? "terminated";
      return { text: `${record.$task.image}: ${state}`, parts };
    }
    if (depth > SUMMARY_DEPTH) return { text: "(...)", parts };
    const associations = this.fields(record, type, depth + 1).map(([name, view]) => `${name} => ${view.text}`);
    const mark = queries.isClassWide(declared) ? `${type.name}'` : "";
    return { text: mark + summary(associations.length > 0 ? associations : ["null record"]), parts };
  }

  entries({ $task, $lock }: AdaRecord): Part[] {
    if (!$task && !$lock) return [];
    const { tasks, objects } = this.snapshot();
    const owner = $task ? tasks.find(({ id }) => id === $task.id) : objects.find(({ id }) => id === $lock?.id);
    return (owner?.entries ?? []).map(({ name, open, barrier, queue }) => {
      const callers = summary(
        queue.slice(0, 50).map((id) => this.kernel.tasks.get(id)?.name ?? `task ${id}`),
        "",
        "",
      );
      const gate = [open === null ? "" : open ? "open" : "closed", barrier && `(when ${barrier})`]
        .filter(Boolean)
        .join(" ");
      return [`entry ${name}`, { text: [gate, `queue: ${callers || "empty"}`].filter(Boolean).join(", ") }];
    });
  }
}
