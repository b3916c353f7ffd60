/** Which entities may have the tasking aspects, and which values those take (RM C.3.1, D.1, D.4, D.16). */
import { isKnownNonstatic } from "../../semantics/calls";
import type { AspectValue, Aspects, ConcurrentShape, Subprogram, Type } from "../../semantics/model";
import { isAccess, isLibraryLevel, isTask, isUnknown, keyOf, staticDiscreteRangeOf } from "../../semantics/queries";
import { contains, textOf, type Span } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { describeType, listOf } from "../wording";
import { HOLDERS, PLACEMENTS, type Holder } from "./aspect-table";
import { checkAtomicObject, checkAtomicType } from "./atomics";

export const aspects: Rule = {
  declaration(declaration, place) {
    if (declaration.kind === "package") checkPlacement(declaration.package.aspects, [], place);
    else if (declaration.kind === "concurrentBody") checkPlacement(declaration.aspects, [], place);
    else if (declaration.kind === "subtype") checkPlacement(declaration.subtype.aspects, [], place);
  },
  object(object, place) {
    checkPlacement(object.aspects, [], place);
    checkAtomicObject(object, place);
  },
  type(type, _at, place) {
    checkAtomicType(type, place);
    if (type.aspects.size === 0 || "unit" in type.shape || isUnknown(type)) return;
    const hasPool = isAccess(type) || (type.shape.kind === "derived" && isTask(type));
    checkPlacement(type.aspects, hasPool ? ["pool"] : [], place);
  },
  concurrentType: checkUnit,
  subprogram: checkSubprogram,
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
  for (const [key, { at, value, word }] of specified) {
    const placement = PLACEMENTS.get(key.replace("'class", ""));
    if (!placement) continue;
    const { spelling, aspect, isBoolean, rm } = placement;
    if (!holders.some((holder) => aspect.includes(holder))) {
      const allowed = aspect.map((holder) => HOLDERS[holder].entity);
      place.report("misplaced-aspect", at, `${spelling} can be given only for ${listOf(allowed, "or")}`, { rm });
    } else if (!PLACEMENTS.has(key)) {
      place.report("misplaced-aspect", at, `${spelling} has no class-wide form`, { rm: "13.1.1(28)" });
    } else if (!value && !word && !isBoolean && keyOf(textOf(at)) === key) {
      place.report("aspect-value", at, `${spelling} needs a value`, { rm: "13.1.1(16)" });
    }
  }
}

function checkUnit(type: Type, shape: ConcurrentShape, place: Place): void {
  const { syntax, kind } = shape;
  checkPlacement(type.aspects, [kind], place);
  for (const { aspects: specified } of shape.components) checkPlacement(specified, [], place);
  const inside = [...syntax.aspects, ...shape.pragmas].map((each) =>
    "key" in each ? { key: each.key, at: each } : { key: each.name, at: each.at },
  );
  const outside = [...type.aspects].map(([key, { at }]) => ({ key, at })).filter(({ at }) => !contains(syntax, at));
  checkRepeats(type, [...inside, ...outside], place);
  for (const { key, at } of outside) {
    const { spelling, rm } = PLACEMENTS.get(key) ?? {};
    if (!spelling || key === "storage_size") continue;
    place.report("misplaced-aspect", at, `${spelling} must be given in the declaration of ${describeType(type)}`, {
      rm,
    });
  }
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
function checkRepeats(type: Type, given: readonly { key: string; at: Span }[], place: Place): void {
  const seen = new Map<string, { spelling: string; at: Span }>();
  for (const { key, at } of given) {
    const spelling = PLACEMENTS.get(key)?.spelling;
    if (!spelling || key.endsWith("_handler")) continue;
    const property = key.replace("interrupt_", "");
    const earlier = seen.get(property);
    seen.set(property, { spelling, at });
    if (!earlier) continue;
    place.report("misplaced-aspect", at, `${describeType(type)} already has its ${earlier.spelling}`, {
      rm: property === "priority" ? "D.1(8.1)" : "13.1(9)",
      related: [{ at: earlier.at, message: "it is given here" }],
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
