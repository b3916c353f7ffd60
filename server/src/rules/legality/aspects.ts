/** Where the tasking aspects and their pragmas may stand, and which values they take (RM C.3.1, D.1, D.4, D.16, J.15). */
import { isKnownNonstatic } from "../../semantics/calls";
import type { AspectValue, Aspects, ConcurrentShape, PragmaUse, Subprogram, Type } from "../../semantics/model";
import { isLibraryLevel, staticDiscreteRangeOf } from "../../semantics/queries";
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { describeType, listOf } from "../wording";

type Holder = "task" | "protected" | "subprogram" | "entry" | "handler";

interface Placement {
  readonly spelling: string;
  /** What may have the aspect; absent when that is not a matter of tasking alone. */
  readonly aspect?: readonly Holder[];
  /** What may hold the pragma immediately within it. */
  readonly pragma?: readonly Holder[];
  readonly rm: string;
}

const UNITS: Holder[] = ["task", "protected"];
const RUNNABLE: Holder[] = [...UNITS, "subprogram"];

const PLACEMENTS = new Map(
  (
    [
      { spelling: "Priority", aspect: RUNNABLE, pragma: RUNNABLE, rm: "D.1(6.1)" },
      { spelling: "Interrupt_Priority", aspect: RUNNABLE, pragma: UNITS, rm: "D.1(6.1)" },
      { spelling: "CPU", aspect: RUNNABLE, pragma: RUNNABLE, rm: "D.16(7)" },
      { spelling: "Relative_Deadline", aspect: RUNNABLE, pragma: ["task", "subprogram"], rm: "D.2.6(9.1)" },
      { spelling: "Dispatching_Domain", aspect: ["task"], pragma: ["task"], rm: "D.16.1(17)" },
      { spelling: "Storage_Size", pragma: ["task"], rm: "J.15.4(3)" },
      { spelling: "Exclusive_Functions", aspect: ["protected"], rm: "9.5.1(2.1)" },
      { spelling: "Max_Entry_Queue_Length", aspect: [...UNITS, "entry"], rm: "D.4(17)" },
      { spelling: "Interrupt_Handler", aspect: ["handler"], pragma: ["protected"], rm: "C.3.1(6.1)" },
      { spelling: "Attach_Handler", aspect: ["handler"], pragma: ["protected"], rm: "C.3.1(6.1)" },
    ] satisfies Placement[]
  ).map((placement): [string, Placement] => [placement.spelling.toLowerCase(), placement]),
);

const HOLDERS: Record<Holder, { readonly entity: string; readonly part: string }> = {
  task: { entity: "a task", part: "a task declaration" },
  protected: { entity: "a protected unit", part: "a protected declaration" },
  subprogram: { entity: "a subprogram", part: "the declarative part of a subprogram" },
  entry: { entity: "an entry", part: "an entry" },
  handler: { entity: "a protected procedure with no parameters", part: "a handler" },
};

export const aspects: Rule = {
  declaration(declaration, place) {
    if (declaration.kind === "package") checkPlacement(declaration.package.aspects, [], place);
    else if (declaration.kind === "concurrentBody") checkPlacement(declaration.aspects, [], place);
    else if (declaration.kind === "subtype") checkPlacement(declaration.subtype.aspects, [], place);
  },
  object({ aspects, subtype: { type } }, place) {
    if (!("single" in type.shape && type.shape.single)) checkPlacement(aspects, [], place);
  },
  type(type, _at, place) {
    if (!("unit" in type.shape) && type.shape.kind !== "derived") checkPlacement(type.aspects, [], place);
  },
  concurrentType: checkUnit,
  subprogram: checkSubprogram,
  pragma: checkLoosePragma,
};

/** RM C.3.1(7), which holds in an instance too. */
export const interruptHandlers: Rule = {
  subprogram({ aspects, concurrentType }, place) {
    const aspect = aspects.get("attach_handler") ?? aspects.get("interrupt_handler");
    if (!aspect || !concurrentType) return;
    if (isLibraryLevel(concurrentType) && !place.enclosing.some(({ kind }) => kind === "genericBody")) return;
    const message = `${describeType(concurrentType)} has an interrupt handler, so it must be declared at library level`;
    place.report("misplaced-aspect", aspect.at, message, {
      notes: ["Move it to a library package, outside any subprogram, task or generic body."],
      rm: "C.3.1(7)",
    });
  },
};

function checkPlacement(specified: Aspects, holders: readonly Holder[], place: Place): void {
  if (specified.size === 0) return;
  for (const [key, { at }] of specified) {
    const { spelling, aspect, rm } = PLACEMENTS.get(key) ?? {};
    if (!aspect || holders.some((holder) => aspect.includes(holder))) continue;
    const allowed = aspect.map((holder) => HOLDERS[holder].entity);
    place.report("misplaced-aspect", at, `${spelling} can be given only for ${listOf(allowed, "or")}`, { rm });
  }
}

function checkPragmaPlacement(name: string, at: Span, holder: Holder | undefined, place: Place): void {
  const { spelling, pragma } = PLACEMENTS.get(name) ?? {};
  if (!pragma || (holder && pragma.includes(holder))) return;
  const allowed = pragma.map((each) => HOLDERS[each].part);
  place.report("misplaced-aspect", at, `pragma ${spelling} must stand directly in ${listOf(allowed, "or")}`, {
    rm: "J.15",
  });
}

function checkLoosePragma(pragma: PragmaUse, place: Place): void {
  const body = place.enclosing.at(-1);
  const isInSubprogram = body?.kind === "subprogramBody" && body.subprogram.form !== "entry";
  const holder = isInSubprogram && body.declarations.includes(pragma) ? "subprogram" : undefined;
  checkPragmaPlacement(pragma.name, pragma.at, holder, place);
}

function checkUnit(type: Type, shape: ConcurrentShape, place: Place): void {
  const { syntax, kind } = shape;
  const pragmas = [...syntax.visible, ...syntax.privatePart].filter((item) => item.kind === "pragma");
  for (const pragma of pragmas) checkPragmaPlacement(pragma.name.key, pragma, kind, place);
  checkPlacement(type.aspects, [kind], place);
  checkRepeats(type, [...syntax.aspects.map(({ mark }) => mark), ...pragmas.map(({ name }) => name)], place);
  const exclusive = type.aspects.get("exclusive_functions");
  if (exclusive?.value) staticValueOf(exclusive, "Exclusive_Functions", "13.1.1(32)", place);
  const limit = queueLimitOf(type.aspects, place);
  for (const entry of shape.operations) {
    const own = queueLimitOf(entry.aspects, place);
    if (!limit || !own || limit.value < 0n || own.value <= limit.value) continue;
    const message = `the queue of ${entry.name} cannot be longer than the ${limit.value} that ${type.name} allows`;
    place.report("aspect-value", own.at, message, { rm: "D.4(20)" });
  }
}

/** RM 13.1(9), D.1(8.1). */
function checkRepeats(type: Type, names: readonly ast.Identifier[], place: Place): void {
  const seen = new Map<string, ast.Identifier>();
  for (const name of names) {
    if (!PLACEMENTS.has(name.key) || name.key.endsWith("_handler")) continue;
    const property = name.key.replace("interrupt_", "");
    const earlier = seen.get(property);
    seen.set(property, name);
    if (!earlier) continue;
    place.report("misplaced-aspect", name, `${describeType(type)} already has its ${earlier.text}`, {
      rm: property === "priority" ? "D.1(8.1)" : "13.1(9)",
      related: [{ at: earlier, message: "it is given here" }],
    });
  }
}

function queueLimitOf(specified: Aspects, place: Place): { at: Span; value: bigint } | undefined {
  const aspect = specified.get("max_entry_queue_length");
  const value = aspect && staticValueOf(aspect, "Max_Entry_Queue_Length", "D.4(19)", place);
  if (!aspect || value === undefined) return undefined;
  if (value < -1n)
    place.report("aspect-value", aspect.at, "Max_Entry_Queue_Length cannot be below -1", { rm: "D.4(19)" });
  return { at: aspect.at, value };
}

function checkSubprogram(subprogram: Subprogram, place: Place): void {
  const { aspects: specified, form, concurrentType, parameters, name } = subprogram;
  if (specified.size === 0) return;
  const isHandler = concurrentType && form === "procedure" && parameters.length === 0;
  checkPlacement(
    specified,
    form === "entry" ? ["entry"] : isHandler ? ["handler", "subprogram"] : ["subprogram"],
    place,
  );
  const [cpu, priority] = [specified.get("cpu"), specified.get("priority")];
  if (cpu) staticValueOf(cpu, `the CPU of ${name}`, "D.16(9)", place);
  const value = priority && staticValueOf(priority, `the priority of ${name}`, "D.1(8)", place);
  const range = priority && value !== undefined ? priorityRange(priority, place) : undefined;
  if (!priority || value === undefined || !range || (range.low <= value && value <= range.high)) return;
  const message = `the priority of ${name} must be in System.Priority, ${range.low} .. ${range.high}`;
  place.report("aspect-value", priority.at, message, { rm: "D.1(8)" });
}

function priorityRange({ at }: AspectValue, { workspace }: Place): { low: bigint; high: bigint } | undefined {
  for (const each of workspace.scopeAt(at.source.path, at.start).predefinedUnit("system").visible) {
    if (each.kind === "subtype" && each.subtype.name === "Priority") return staticDiscreteRangeOf(each.subtype);
  }
  return undefined;
}

/** Reports a value that is known not to be static. */
function staticValueOf({ value }: AspectValue, subject: string, rm: string, place: Place): bigint | undefined {
  if (typeof value?.value === "bigint") return value.value;
  if (value && isKnownNonstatic(value)) place.report("aspect-value", value.at, `${subject} must be static`, { rm });
  return undefined;
}
