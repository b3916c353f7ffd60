// Reads and writes of variables: atomic ones are scheduling points (RM C.6), and exploring watches the rest (RM 9.10).
import type { Expression, ObjectEntity } from "../../semantics/model";
import { booleanAspectOf, isElementary, isProtected } from "../../semantics/queries";
import { textOf } from "../../syntax/source";
import type { Context } from "../core/context";
import { type Code, quoted, sequence } from "../core/text";
import { type Name, type Place, placeOf } from "../expressions/names";

function isAtomicObject(object: ObjectEntity): boolean {
  return booleanAspectOf(object, "atomic") === true || booleanAspectOf(object.subtype, "atomic") === true;
}

function hasAtomicComponents(array: Expression): boolean {
  const own = array.kind === "object" && booleanAspectOf(array.object, "atomic_components");
  return own === true || booleanAspectOf(array.type, "atomic_components") === true;
}

function isAtomic(name: Expression): boolean {
  if (booleanAspectOf(name.type, "atomic")) return true;
  if (name.kind === "object") return name.object.renames ? isAtomic(name.object.renames) : isAtomicObject(name.object);
  if (name.kind === "index") return hasAtomicComponents(name.prefix) || isAtomic(name.prefix);
  return name.kind === "component" && (booleanAspectOf(name.component, "atomic") === true || isAtomic(name.prefix));
}

/** Whether an elementary variable needs a `Cell`, so that the kernel can tell its accesses from those of others. */
export function isShared(cx: Context, object: ObjectEntity): boolean {
  if (object.role !== "declared" || object.constant) return false;
  return isAtomicObject(object) || (cx.program.options.races === true && !object.at.source.predefined);
}

/** Whether two tasks might reach the named part of a variable with no lock. */
function mayRace(name: Expression): boolean {
  switch (name.kind) {
    case "object":
      return name.object.renames
        ? mayRace(name.object.renames)
        : !name.object.constant || name.object.role === "parameter";
    case "component":
      return name.component.kind === "component" && !isProtected(name.prefix.type) && mayRace(name.prefix);
    case "index":
    case "slice":
      return mayRace(name.prefix);
    case "conversion":
      return mayRace(name.operand);
    default:
      return name.kind === "dereference";
  }
}

function isWatched(cx: Context, name: Expression): boolean {
  return cx.program.options.races === true && !cx.predefined && mayRace(name);
}

/** Whether reading it involves the kernel. */
export function isObserved(cx: Context, name: Name): boolean {
  return isElementary(name.type) && (isAtomic(name) || isWatched(cx, name));
}

function hook(cx: Context, name: Expression, { location }: Place, access: "Read" | "Write"): Code {
  if (!location) return "";
  const operands = `${location.holder}, ${location.key}, ${quoted(textOf(name.at))}, ${cx.site(name.at)}`;
  if (isAtomic(name)) return cx.blocking(`k.atomic${access}(${operands})`);
  return isWatched(cx, name) ? `k.${access.toLowerCase()}(${operands})` : "";
}

export function load(cx: Context, name: Name, place: Place): Code {
  return isObserved(cx, name) ? sequence(hook(cx, name, place, "Read"), place.code) : place.code;
}

export function sharedRead(cx: Context, name: Name): Code {
  const effects: Code[] = [];
  const place = placeOf(cx, name, effects);
  return sequence(...effects, load(cx, name, place));
}

export function store(cx: Context, name: Name, place: Place, code: Code): Code {
  const { races } = cx.program.options;
  if (!races && !isObserved(cx, name)) return `(${place.code} = ${code})`;
  const effects: Code[] = [];
  const stored = cx.snapshot(code, effects);
  const access = isObserved(cx, name) ? hook(cx, name, place, "Write") : "";
  const change = races && (!access || isAtomic(name)) ? `k.assigned(${place.code} !== ${stored})` : "";
  return sequence(...effects, access, change, `(${place.code} = ${stored})`);
}

/** The assignment `copy` to the composite object `object`. */
export function compositeStore(cx: Context, name: Expression, object: Code, copy: Code): Code {
  const access = isAtomic(name)
    ? hook(cx, name, { code: object, location: { holder: object, key: '""' } }, "Write")
    : "";
  return sequence(access, cx.program.options.races ? "k.assigned(true)" : "", copy);
}
