// Reads and writes in a plain build, where only atomic ones involve the kernel, and in a build that replays an `r1-`
// token of the explorer. What that build watches decides how its steps are numbered, so it must stay as it is.
import type { Expression, ObjectEntity, Type } from "../../semantics/model";
import { componentsOf, isArray, isElementary, isProtected } from "../../semantics/queries";
import { textOf } from "../../syntax/source";
import { arrayShapeOf } from "../composites/arrays";
import { fieldOf } from "../composites/fields";
import type { Context } from "../core/context";
import { type Code, quoted, sequence } from "../core/text";
import { type Name, nameValue, type Place, placeOf } from "../expressions/names";
import { isTransient } from "../tasking/preemption";
import type { Accesses } from "./accesses";
import { hasAtomicComponents, isAtomic, isAtomicComponent, isAtomicObject } from "./atomics";
import { mentionOf } from "./mentions";
import { variableSurvey } from "./variable-survey";

/** Whether an elementary variable needs a `Cell`, so that the kernel can tell its accesses from those of others. */
export function isShared(cx: Context, object: ObjectEntity): boolean {
  if (object.role !== "declared" || object.constant) return false;
  if (isAtomicObject(object)) return true;
  const { races, revision } = cx.program.options;
  return races === true && revision === 1 && !object.at.source.predefined && !isConfined(cx, object);
}

function isConfined(cx: Context, object: ObjectEntity): boolean {
  return cx.program.table(variableSurvey).confined.has(object);
}

/** Whether two tasks might reach the named part of a variable with no lock. `aliased`: it has an aliased part. */
function mayRace(cx: Context, name: Expression, aliased = false): boolean {
  switch (name.kind) {
    case "object": {
      const { object } = name;
      if (object.renames) return mayRace(cx, object.renames, aliased);
      return object.constant ? object.role === "parameter" : aliased || !isConfined(cx, object);
    }
    case "component": {
      const { component, prefix } = name;
      return (
        component.kind === "component" && !isProtected(prefix.type) && mayRace(cx, prefix, aliased || component.aliased)
      );
    }
    case "index":
      return mayRace(cx, name.prefix, aliased || arrayShapeOf(name.prefix.type).aliasedComponents);
    case "slice":
      return mayRace(cx, name.prefix, aliased);
    case "conversion":
      return mayRace(cx, name.operand, aliased);
    default:
      return name.kind === "dereference";
  }
}

function isWatched(cx: Context, name: Expression): boolean {
  return cx.program.options.races === true && !cx.predefined && mayRace(cx, name);
}

function isObserved(cx: Context, name: Name): boolean {
  const used =
    isElementary(name.type) || (cx.program.table(variableSurvey).wholeUses.has(name) && !cx.bindings.has(name.at));
  return used && (isAtomic(name) || isWatched(cx, name));
}

/** The kernel's `Layout` of the type. Discriminants are left out, for no assignment to a part can change them. */
function layoutOf(type: Type): Code {
  if (isElementary(type)) return "null";
  if (isArray(type)) return `{ element: ${layoutOf(arrayShapeOf(type).component.type)}, packing: 1 }`;
  const fields = componentsOf(type)
    .filter((component) => !isAtomicComponent(component))
    .map((component) => `[${quoted(fieldOf(component))}, ${layoutOf(component.subtype.type)}]`);
  return `{ fields: [${fields.join(", ")}] }`;
}

function described(cx: Context, name: Expression): string {
  return `${quoted(textOf(name.at))}, ${cx.site(name.at)}`;
}

/** All the components of an atomic record are one location. */
function atomicHook(cx: Context, name: Expression, location: Place["location"], access: "Read" | "Write"): Code {
  if (!location || !isAtomic(name)) return "";
  const key = name.kind === "component" && isAtomic(name.prefix) ? '""' : location.key;
  return cx.blocking(`k.atomic${access}(${location.holder}, ${key}, ${described(cx, name)})`);
}

function plainHook(cx: Context, name: Name, { location }: Place, access: "read" | "write", ...rest: Code[]): Code {
  if (!location || isAtomic(name) || !isWatched(cx, name)) return "";
  return `k.${access}(${[location.holder, location.key, mentionOf(cx, name), ...rest].join(", ")})`;
}

function wholeHook(cx: Context, name: Expression, object: Code, write: boolean): Code {
  if (isAtomic(name)) return atomicHook(cx, name, { holder: object, key: '""' }, write ? "Write" : "Read");
  if (!isWatched(cx, name) || (isArray(name.type) && hasAtomicComponents(name))) return "";
  return `k.accessWhole(${object}, ${cx.program.constant(layoutOf(name.type))}, ${write}, ${mentionOf(cx, name)})`;
}

function load(cx: Context, name: Name, place: Place): Code {
  return sequence(atomicHook(cx, name, place.location, "Read"), plainHook(cx, name, place, "read"), place.code);
}

function sharedRead(cx: Context, name: Name): Code {
  if (!isElementary(name.type)) {
    const write = cx.program.table(variableSurvey).wholeUses.get(name) === "write";
    // The binding tells `isObserved` that this use has its hook.
    return cx.after(nameValue(cx.binding([name.at, ""]), name), (object) => wholeHook(cx, name, object, write));
  }
  const effects: Code[] = [];
  const place = placeOf(cx, name, effects);
  return sequence(...effects, load(cx, name, place));
}

function store(cx: Context, name: Name, place: Place, code: Code): Code {
  const noted = cx.program.options.races === true && (isObserved(cx, name) || !isTransient(cx, name));
  if (!noted && !isObserved(cx, name)) return `(${place.code} = ${code})`;
  const effects: Code[] = [];
  const stored = cx.snapshot(code, effects);
  const changed = `${place.code} !== ${stored}`;
  const plain = plainHook(cx, name, place, "write", changed);
  const change = noted && !plain && (isAtomic(name) || !isTransient(cx, name)) ? `k.assigned(${changed})` : "";
  return sequence(
    ...effects,
    atomicHook(cx, name, place.location, "Write"),
    plain,
    change,
    `(${place.code} = ${stored})`,
  );
}

function compositeStore(
  cx: Context,
  name: Expression,
  object: Code,
  source: Code,
  assign: (source: Code) => Code,
): Code {
  const noted = cx.program.options.races && (isAtomic(name) || !isTransient(cx, name));
  return sequence(wholeHook(cx, name, object, true), noted ? "k.assigned(true)" : "", assign(source));
}

export const firstRevision: Accesses = { isObserved, read: sharedRead, load, store, compositeStore };
