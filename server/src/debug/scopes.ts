/** What the Variables view lists for a frame. */
import type { Task, TaskSnapshot } from "../../../runtime/src/kernel";
import type { Attribute } from "../../../runtime/src/kernel/state/attribute";
import type { AdaRecord } from "../../../runtime/src/values";
import type { Instance, ObjectEntity, Region } from "../semantics/model";
import { isLibraryLevel, isProtected } from "../semantics/queries";
import type { Debuggee } from "./debuggee";
import type { Expressions } from "./expressions";
import type { Frame } from "./frame";
import { subprogramText, type ValueViews } from "./value-views";
import type { Part, View } from "./view";

function group(name: string, parts: () => Part[]): Part {
  return [name, { text: "", parts }];
}

export class Scopes {
  constructor(
    private readonly debuggee: Debuggee,
    private readonly views: ValueViews,
    private readonly expressions: Expressions,
  ) {}

  of(task: TaskSnapshot, frame: Frame | undefined): Part[] {
    const ofTask = group("Task", () => this.taskParts(task, frame));
    return frame && frame.place >= 0 ? [...this.ofFrame(frame), ofTask] : [ofTask];
  }

  private ofFrame(frame: Frame): Part[] {
    const { regions } = this.debuggee.places[frame.place];
    const { of } = this.debuggee.routines[frame.routine];
    const isOwn = (region: Region | undefined): boolean =>
      region === of || (region?.kind === "concurrentUnit" && region.type === of);
    const ownRegions = regions.findLastIndex(({ region }) => isOwn(region)) + 1;
    const own = regions
      .slice(0, ownRegions)
      .reverse()
      .flatMap(({ objects }) => objects);
    const isObject = ({ role, subtype }: ObjectEntity): boolean =>
      role === "currentInstance" && isProtected(subtype.type);

    const { packageObjects } = this.debuggee.census;
    const isAround = ({ owner }: ObjectEntity): boolean =>
      regions.some(({ region }) => region && (region === owner || region === owner?.owner));
    const outer = new Set([
      ...regions.slice(ownRegions).flatMap(({ objects }) => objects),
      ...packageObjects.filter(isAround),
    ]);
    const library = new Set(packageObjects.filter(isLibraryLevel));
    const enclosing = [...outer].filter((object) => !library.has(object) && !own.includes(object) && !isObject(object));
    const others = Object.entries({
      "Protected object": own.filter(isObject),
      Enclosing: enclosing,
      "Library level": [...library],
    });
    const scope = (name: string, objects: ObjectEntity[]): Part => group(name, () => this.variables(objects, frame));
    return [
      scope(
        "Locals",
        own.filter((object) => !isObject(object)),
      ),
      ...others.flatMap(([name, objects]) => (objects.length > 0 ? [scope(name, objects)] : [])),
    ];
  }

  /** An object of a package, and one that shares its name with another, goes by its expanded name. */
  private variables(objects: readonly ObjectEntity[], frame: Frame): Part[] {
    return objects.flatMap((object) => {
      const { name, owner } = object;
      const isPlain = owner?.kind !== "package" && !objects.some((other) => other !== object && other.name === name);
      return this.variable(object, isPlain || !owner?.name ? name : `${owner.name}.${name}`, frame);
    });
  }

  /** The current instance of a task or protected type stands for its discriminants, components and entries. */
  private variable(object: ObjectEntity, name: string, frame: Frame): Part[] {
    const value = this.expressions.valueOf(object, frame);
    if (value === undefined) return [];
    if (object.role !== "currentInstance") return [[name, this.views.of(value, object.subtype)]];
    return [
      ...this.views.fields(value as AdaRecord, object.subtype.type, 0),
      ...this.views.entries(value as AdaRecord),
    ];
  }

  private taskParts({ id, image, state, priority, basePriority }: TaskSnapshot, frame: Frame | undefined): Part[] {
    const task = this.views.kernel.tasks.get(id);
    const facts: [string, string | undefined][] = [
      ["Task_Id", image],
      ["state", state],
      ["priority", priority === basePriority ? `${priority}` : `${priority} (base ${basePriority})`],
      ["master in", task?.parent?.image],
      ["specific handler", task && subprogramText(task.specificHandler?.value ?? null)],
      ["fall-back handler for dependents", task && subprogramText(task.fallbackHandler?.value ?? null)],
    ];
    const attributes = this.debuggee.census.attributeInstances.flatMap((instance): Part[] => {
      const view = task && frame && this.attribute(instance, task, frame);
      return view ? [[`${instance.unit.name}.Value`, view]] : [];
    });
    return [...facts.flatMap(([name, text]): Part[] => (text ? [[name, { text }]] : [])), ...attributes];
  }

  /** Reads the instance's own objects (runtime/ada/ada-task_attributes.adb), since a call of Value takes a lock. */
  private attribute(instance: Instance, task: Task, frame: Frame): View | undefined {
    const objects = [...instance.actuals, ...(instance.body()?.declarations ?? [])].flatMap((declaration) =>
      declaration.kind === "object" ? [declaration.object] : [],
    );
    const [initial, table] = ["Initial_Value", "Values"].map((name) => objects.find((object) => object.name === name));
    const attribute = table && (this.expressions.valueOf(table, frame) as Attribute | undefined);
    if (!initial || !attribute) return undefined;
    const pointer = attribute.values.get(task);
    return pointer
      ? this.views.designated(pointer, initial.subtype)
      : this.views.of(this.expressions.valueOf(initial, frame), initial.subtype);
  }
}
