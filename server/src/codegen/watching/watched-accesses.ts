// Reads and writes in a build for exploring: atomic ones are scheduling points (RM C.6), and all the others are
// checked for races (RM 9.10) unless privacy.ts shows that there can be none.
import type { Expression, ExpressionOf, ObjectEntity, Type } from "../../semantics/model";
import {
  booleanAspectOf,
  discriminantsOf,
  isArray,
  isClassWide,
  isElementary,
  isLimited,
} from "../../semantics/queries";
import { textOf } from "../../syntax/source";
import { fieldOf, isInVariant, isMutable } from "../composites/fields";
import { hasControlledParts } from "../composites/lifetimes";
import { copyOf } from "../composites/operations";
import type { Context } from "../core/context";
import { libraryKeyOf } from "../core/library-wall";
import { type Code, quoted, sequence } from "../core/text";
import { type Name, nameValue, type Place, placeOf } from "../expressions/names";
import { isPerObject } from "../subtypes/constraints";
import { isTransient } from "../tasking/preemption";
import type { Accesses } from "./accesses";
import { hasAtomicComponents, isAtomic } from "./atomics";
import { programFacts } from "./facts";
import { layoutOf, layoutOfObject, packingOf, variableHolding } from "./layouts";
import { mentionOf } from "./mentions";
import { isConcurrent, isView, meaningOf, sharingOf, standInFor, watchesAll } from "./privacy";
import { isOnlyPrinted } from "./value-uses";

/** `hook` if two tasks turn out to reach the object, and else `otherwise`. */
function ifShared(cx: Context, meaning: Expression, hook: () => Code, otherwise: Code = ""): Code {
  const isShared = sharingOf(cx, meaning);
  return isShared ? sequence(switchingPoint(cx), decided(cx, isShared, hook, otherwise)) : otherwise;
}

/** A store that nobody reads orders nothing, yet conflicts with every other such store. */
function switchingPoint(cx: Context): Code {
  if (!cx.program.options.watchesEveryAccess || cx.predefined) return "";
  return sequence(cx.blocking(`k.atomicWrite(k, "", "a variable", ${cx.site()})`), "k.assigned(false)");
}

function decided({ program }: Context, isWatched: () => boolean, hook: () => Code, otherwise: Code = ""): Code {
  const text = program.later(() => {
    if (!isWatched()) return otherwise || "0";
    program.table(programFacts).sharesNothing = false;
    return hook();
  });
  return `(${text})`;
}

/** The holder and key of the variable that an elementary object is, or is packed into. */
function variableAt(cx: Context, meaning: Expression, { location }: Place): Code | undefined {
  if (!location) return meaning.kind === "object" ? `${standInFor(cx, meaning.object)}, "v"` : undefined;
  const { holder, key } = location;
  if (meaning.kind === "component")
    return `${holder}, ${quoted(variableHolding(meaning.prefix.type, meaning.component))}`;
  const packing = meaning.kind === "index" ? packingOf(meaning.prefix.type) : 1;
  return `${holder}, ${packing === 1 ? key : `${key} - ${key} % ${packing}`}`;
}

/** An atomic array or record is one variable with all its components. */
function atomicHook(cx: Context, name: Expression, meaning: Expression, holder: Code, key: Code, write: boolean): Code {
  const whole = "prefix" in meaning && meaning.kind !== "attribute" && meaning.kind !== "dereference" && meaning.prefix;
  const isPart = whole && isAtomic(whole);
  const isDeep = isPart && (!isElementary(meaning.type) || ("prefix" in whole && isAtomic(whole.prefix as Expression)));
  const doubt = isDeep ? `k.approximate(${quoted(`${textOf(name.at)} lies deep inside an atomic object`)})` : "";
  const operands = `${holder}, ${isPart ? '""' : key}, ${quoted(textOf(name.at))}, ${cx.site(name.at)}`;
  return sequence(doubt, cx.blocking(`k.atomic${write ? "Write" : "Read"}(${operands})`));
}

function wholeAtomicHook(cx: Context, name: Expression, meaning: Expression, object: Code, write: boolean): Code {
  return atomicHook(cx, name, meaning, isArray(name.type) ? `${object}.data` : object, '""', write);
}

function wholeHook(cx: Context, name: Expression, meaning: Expression, object: Code, write: boolean): Code {
  const hook = (): Code =>
    `k.accessWhole(${object}, ${cx.program.constant(layoutOfObject(meaning))}, ${write}, ${mentionOf(cx, name)})`;
  return ifShared(cx, meaning, hook);
}

function hasAtomicParts(cx: Context, meaning: Expression): boolean {
  const { type } = meaning;
  return !isClassWide(type) && !hasControlledParts(cx, type) && layoutOfObject(meaning).includes('"atomic"');
}

/** Each atomic part of a composite object is read or written by itself (RM C.6(15)). */
function movingParts(
  cx: Context,
  name: Expression,
  meaning: Expression,
  object: Code,
  copy: Code,
  write: boolean,
): Code {
  const operands = [object, copy, cx.program.constant(layoutOfObject(meaning)), write, mentionOf(cx, name)];
  return cx.blocking(`k.moveAtomicParts(${operands.join(", ")})`);
}

function load(cx: Context, name: Name, place: Place): Code {
  const meaning = meaningOf(cx, name);
  const { location } = place;
  if (location && isAtomic(meaning))
    return sequence(atomicHook(cx, name, meaning, location.holder, location.key, false), place.code);
  const variable = variableAt(cx, meaning, place);
  return sequence(
    variable ? ifShared(cx, meaning, () => `k.read(${variable}, ${mentionOf(cx, name)})`) : "",
    place.code,
  );
}

function readWhole(cx: Context, name: Name): Code {
  const meaning = meaningOf(cx, name);
  // The binding tells `isObserved` that this use has its hook.
  return cx.holding(nameValue(cx.binding([name.at, ""]), name), (object) => {
    if (isAtomic(meaning))
      return sequence(wholeAtomicHook(cx, name, meaning, object, false), copyOf(cx, object, name.type));
    const hook = wholeHook(cx, name, meaning, object, false);
    if (!hasAtomicParts(cx, meaning)) return sequence(hook, object);
    const copy = cx.routine.temporary();
    return sequence(
      hook,
      `${copy} = ${copyOf(cx, object, name.type)}`,
      movingParts(cx, name, meaning, object, copy, false),
      copy,
    );
  });
}

export const watchedAccesses: Accesses = {
  isObserved(cx, name) {
    if (cx.bindings.has(name.kind === "object" ? name.object : name.at) || cx.bindings.has(name.at)) return false;
    if (!isElementary(name.type) && (isView(cx, name) || isLimited(name.type))) return false;
    const meaning = meaningOf(cx, name);
    return isAtomic(meaning) || sharingOf(cx, meaning) !== undefined;
  },

  read(cx, name) {
    if (!isElementary(name.type)) return readWhole(cx, name);
    const effects: Code[] = [];
    const place = placeOf(cx, name, effects);
    return sequence(...effects, load(cx, name, place));
  },

  load,

  store(cx, name, place, code) {
    const meaning = meaningOf(cx, name);
    const effects: Code[] = [];
    const stored = cx.snapshot(code, effects);
    // A search of states leaves such a value out, and has to take the same steps as its replay.
    const changed = isOnlyPrinted(cx, name) ? "true" : `${place.code} !== ${stored}`;
    const progress = `k.assigned(${changed})`;
    const variable = variableAt(cx, meaning, place);
    const unwatched = isTransient(cx, name) ? "" : progress;
    const { location } = place;
    if (location && isAtomic(meaning)) {
      effects.push(atomicHook(cx, name, meaning, location.holder, location.key, true), progress);
    } else {
      const hook = (): Code => `k.write(${variable}, ${mentionOf(cx, name)}, ${changed})`;
      effects.push(variable ? ifShared(cx, meaning, hook, unwatched) : unwatched);
    }
    return sequence(...effects, `(${place.code} = ${stored})`);
  },

  compositeStore(cx, name, object, source, assign) {
    const meaning = meaningOf(cx, name);
    const progress = "k.assigned(true)";
    if (isAtomic(meaning)) return sequence(wholeAtomicHook(cx, name, meaning, object, true), progress, assign(source));
    const hook = sequence(wholeHook(cx, name, meaning, object, true), isTransient(cx, name) ? "" : progress);
    if (!hasAtomicParts(cx, meaning)) return sequence(hook, assign(source));
    const copy = cx.routine.temporary();
    const moving = movingParts(cx, name, meaning, object, copy, true);
    return sequence(`${copy} = ${copyOf(cx, source, name.type)}`, moving, hook, assign(copy));
  },
};

/** To select a component that depends on a discriminant is to read that discriminant. */
export function discriminantReads(cx: Context, name: ExpressionOf<"component">, record: Code): Code {
  const { prefix, component } = name;
  const depends = isInVariant(component) || isPerObject(component.subtype);
  if (!watchesAll(cx.program) || !depends || !isMutable(prefix.type)) return "";
  const reads = discriminantsOf(prefix.type).map((each) => {
    const selected: Name = { ...name, component: each, type: each.subtype.type };
    const key = fieldOf(each);
    return load(cx, selected, { code: "", location: { holder: record, key: quoted(key) } });
  });
  return sequence(...reads);
}

function ifFreeing(cx: Context, hook: () => Code): Code {
  if (!watchesAll(cx.program)) return "";
  const { program } = cx;
  return decided(cx, () => program.table(programFacts).frees && isConcurrent(program), hook);
}

/** A dereference relies on the object being there. */
export function existenceRead(cx: Context, pointer: Code, site: Code): Code {
  return ifFreeing(cx, () => `k.usesAllocated(${pointer}, false, ${site})`);
}

/** Deallocation writes the whole object, and its existence. */
export function deallocationWrite(cx: Context, pointer: Code, designated: Type): Code {
  const facts = cx.program.table(programFacts);
  // The value of a task attribute is freed by the library, while the user may have a handle of it.
  facts.frees ||= !cx.predefined || cx.program.units.has("ada.task_attributes");
  const site = cx.site();
  const layout = (): Code => (isElementary(designated) ? "null" : cx.program.constant(layoutOf(designated)));
  return ifFreeing(cx, () => `k.usesAllocated(${pointer}, true, ${site}, ${layout()})`);
}

/**
 * RM C.6(19): the formal of an atomic actual may be an ordinary object, and then it is a copy. So is the
 * operand of an operation that the generator writes itself, which has no body with hooks.
 */
export function isPassedAsCopy(
  cx: Context,
  { mode = "in", aliased, owner }: ObjectEntity,
  actual: Expression,
): boolean {
  if (!watchesAll(cx.program) || mode !== "in" || aliased || isElementary(actual.type)) return false;
  if (owner?.kind === "subprogram" && libraryKeyOf(owner) !== undefined) return true;
  const meaning = meaningOf(cx, actual);
  const isOfItsType = booleanAspectOf(actual.type, "atomic") || booleanAspectOf(actual.type, "atomic_components");
  return !isOfItsType && (isAtomic(meaning) || hasAtomicComponents(meaning));
}
