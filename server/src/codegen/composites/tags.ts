// Tags and their tables of operations (RM 3.9). A table holds only what some call dispatches to.
import type { Subprogram, Type } from "../../semantics/model";
import {
  ancestorsOf,
  aspectOf,
  correspondingOperations,
  fullName,
  hasTasks,
  isAbstractSubprogram,
  isControlled,
  isInterface,
  isTagged,
  parentOf,
  rootOf,
  specificOf,
} from "../../semantics/queries";
import { upperCase } from "../../../../runtime/src/values/scanning";
import type { Callable } from "../core/compilation";
import type { Context } from "../core/context";
import { levelWithin } from "../core/levels";
import { controlOperations } from "../core/masters";
import type { Routine } from "../core/routine";
import { type Code, quoted, type Statements } from "../core/text";
import { hostText } from "../expressions/strings";
import { describing } from "../scalars/images";
import { entryPointOf } from "../subprograms/bodies";
import { inputting, outputting, transferring } from "../subprograms/streams";
import { entryNumberOf } from "../tasking/entry-calls";
import { comparing } from "./equality";
import { tasksInClass } from "./lifetimes";
import { assigning, copying, listingParts, matching } from "./operations";
import { layoutOf } from "../watching/layouts";
import { watchesAll } from "../watching/privacy";

/** What every tagged type can do, beside its primitive subprograms. */
function generatedOperations(): Record<TagOperation, (cx: Context, type: Type) => Callable> {
  return {
    copy: copying,
    assign: assigning,
    matches: matching,
    parts: listingParts,
    equal: comparing,
    image: describing,
    read: (cx, type) => transferring(cx, "read", type),
    write: (cx, type) => transferring(cx, "write", type),
    input: inputting,
    output: outputting,
  };
}

/** These call nothing of the program's, so they are never generators. */
const STRUCTURAL = ["copy", "assign", "matches", "parts"] as const;

type TagOperation = (typeof STRUCTURAL)[number] | "equal" | "image" | "read" | "write" | "input" | "output";

/** A property of tags. Its implementations are compiled once a call uses it. */
interface Slot {
  used: boolean;
  readonly waiting: (() => void)[];
}

const slots = (): Map<string, Slot> => new Map();

function slotNamed(cx: Context, name: string): Slot {
  const table = cx.program.table(slots);
  if (!table.has(name)) table.set(name, { used: false, waiting: [] });
  return table.get(name)!;
}

/** Notes that the slot is called, and gives the set of its implementations. */
function useSlot(cx: Context, name: string): Routine {
  const slot = slotNamed(cx, name);
  slot.used = true;
  for (const fill of slot.waiting.splice(0)) fill();
  return cx.program.routine(`slot ${name}`);
}

/** The operations that `operation` corresponds to and that inherit from none: a slot is named after each. */
function slotNamesOf(cx: Context, operation: Subprogram): string[] {
  while (operation.overriddenBy) operation = operation.overriddenBy;
  return correspondingOperations(operation)
    .filter(({ implementation, overrides }) => implementation.kind !== "inherited" && overrides.length === 0)
    .map((root) => cx.name(root));
}

export function tagOfType(cx: Context, type: Type): Code {
  return cx.name(specificOf(type), "tag");
}

export function callTagOperation(cx: Context, operation: TagOperation, tag: Code, ...parameters: Code[]): Code {
  const group = useSlot(cx, operation);
  const call = `${tag}.${operation}(${parameters.join(", ")})`;
  return STRUCTURAL.some((each) => each === operation) ? call : cx.callAny(group, call);
}

/** The property through which a call dispatches to the operation. */
export function slotOf(cx: Context, operation: Subprogram): string {
  return slotNamesOf(cx, operation)[0] ?? cx.name(operation);
}

export function dispatch(cx: Context, operation: Subprogram, tag: Code, parameters: Code[]): Code {
  const slot = slotOf(cx, operation);
  return cx.callAny(useSlot(cx, slot), `${tag}.${slot}(${parameters.join(", ")})`);
}

/** The number of the entry that implements `operation` in the type with that tag; undefined if none does. */
export function implementingEntry(cx: Context, operation: Subprogram, tag: Code): Code {
  return `${tag}.${slotOf(cx, operation)}$entry`;
}

class Table {
  readonly properties: string[] = [];

  constructor(private readonly cx: Context) {}

  offer(slotName: string, implementation: () => Callable): void {
    const fill = (): void => {
      const { name, routine } = implementation();
      this.cx.program.routine(`slot ${slotName}`).calls(routine);
      this.properties.push(`${slotName}: ${name}`);
    };
    const slot = slotNamed(this.cx, slotName);
    if (slot.used) fill();
    else slot.waiting.push(fill);
  }

  primitive(primitive: Subprogram): void {
    const { cx } = this;
    const { implementedBy } = primitive;
    for (const slot of slotNamesOf(cx, primitive)) {
      if (implementedBy?.form === "entry") this.properties.push(`${slot}$entry: ${entryNumberOf(implementedBy)}`);
      if (implementedBy || !isAbstractSubprogram(primitive)) this.offer(slot, () => entryPointOf(cx, primitive));
    }
  }

  /** The run-time system calls Initialize, Adjust and Finalize by those names. */
  controlOperations(type: Type): void {
    const { cx } = this;
    for (const root of rootOf(type).primitives) {
      const primitive = type.primitives.find((each) => correspondingOperations(each).includes(root));
      const callable = entryPointOf(cx, primitive && !isAbstractSubprogram(primitive) ? primitive : root);
      controlOperations(cx.program).calls(callable.routine);
      this.properties.push(`${root.name.toLowerCase()}: ${callable.name}`);
    }
  }
}

export function externalTagOf(cx: Context, type: Type): Code {
  return `${tagOfType(cx, type)}.description.external`;
}

export function elaborateTag(cx: Context, type: Type): Statements {
  const table = new Table(cx);
  if (!isInterface(type)) {
    for (const [slot, make] of Object.entries(generatedOperations())) table.offer(slot, () => make(cx, type));
    for (const primitive of type.primitives) table.primitive(primitive);
    if (isControlled(type)) table.controlOperations(type);
    if (hasTasks(type)) for (const ancestor of ancestorsOf(type)) tasksInClass(cx, ancestor).mayBlock();
  }
  if (watchesAll(cx.program) && !isInterface(type))
    table.properties.push(`layout: ${cx.program.constant(layoutOf(type))}`);
  const name = quoted(upperCase(fullName(type)));
  const external = type.aspects.has("external_tag") ? aspectOf(type, "external_tag")?.value : undefined;
  const description =
    `{ name: ${name}, external: ${external ? hostText(cx, external) : name}, level: ${levelWithin(type.owner)}, ` +
    `abstract: ${type.abstract || isInterface(type)}, interface: ${isInterface(type)} }`;
  const parent = parentOf(type);
  const parentTag = parent && isTagged(parent) ? tagOfType(cx, parent) : "null";
  const progenitors = type.progenitors.map((each) => tagOfType(cx, each)).join(", ");
  const operations = cx.program.later(() => table.properties.join(", "));
  return `${cx.variable(type, "tag")} = createTag(k, ${description}, ${parentTag}, [${progenitors}], { ${operations} });\n`;
}
