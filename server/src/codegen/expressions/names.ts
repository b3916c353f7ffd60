// Names of objects (RM 4.1): their values, and the places that hold the elementary ones.
import type { Expression, ExpressionOf, ObjectEntity, Subtype, Type } from "../../semantics/model";
import { isElementary, specificOf } from "../../semantics/queries";
import { positionOf } from "../composites/arrays";
import { fieldOf, presence } from "../composites/fields";
import { unpackedElement } from "../composites/local-arrays";
import type { Context } from "../core/context";
import { type Code, quoted, require, sequence } from "../core/text";
import { isUnion, selectVariant } from "../representation/unions";
import { evaluateRange } from "../subtypes/constraints";
import { accesses } from "../watching/accesses";
import { isShared } from "../watching/first-revision";
import { asView } from "../watching/privacy";
import { discriminantReads, existenceRead } from "../watching/watched-accesses";
import { value } from "./expression";

export type Name = ExpressionOf<"object" | "component" | "index" | "slice" | "dereference">;

/** An elementary object whose prefixes have been evaluated. */
export interface Place {
  /** Can be read and assigned. */
  readonly code: Code;
  /** The same object is `holder[key]`. Absent for a JavaScript variable. */
  readonly location?: { readonly holder: Code; readonly key: Code };
  /** The `Pointer` that designates it, where one is at hand. */
  readonly pointer?: Code;
}

export function isName(expression: Expression): expression is Name {
  const { kind } = expression;
  return kind === "object" || kind === "component" || kind === "index" || kind === "slice" || kind === "dereference";
}

/** The places that renamings and the parameters of loops over arrays stand for. */
const aliases = (): Map<ObjectEntity, Place> => new Map();

export function declareAlias(cx: Context, object: ObjectEntity, place: Place): void {
  cx.program.table(aliases).set(object, place);
}

/** A name for a value that has been computed, to stand in the model where an expression is wanted. */
export function boundTo(cx: Context, code: Code, subtype: Subtype): Expression {
  const { at } = cx;
  const aspects = new Map();
  const object: ObjectEntity = {
    kind: "object",
    role: "formal",
    name: "",
    at,
    owner: undefined,
    subtype,
    constant: true,
    aliased: false,
    aspects,
  };
  declareAlias(cx, object, { code });
  return { kind: "object", object, type: subtype.type, at };
}

/** The current instance of a type: a parameter of its operations, unless the context says otherwise. */
export function instanceOf(cx: Context, type: Type): Code {
  return cx.bindings.get(specificOf(type)) ?? cx.name(specificOf(type), "self");
}

/** Whether an elementary object is held in a `Cell`; for a parameter, whether it is passed as a `Pointer`. */
export function isBoxed(cx: Context, object: ObjectEntity): boolean {
  if (!isElementary(object.subtype.type) || object.renames || object.role === "currentInstance") return false;
  return object.aliased || isShared(cx, object);
}

function designatedPlace(pointer: Code): Place {
  return { code: `${pointer}.v`, location: { holder: `${pointer}.holder`, key: `${pointer}.key` }, pointer };
}

function objectPlace(cx: Context, object: ObjectEntity): Place {
  const alias = cx.program.table(aliases).get(object);
  if (alias) return alias;
  const bound = cx.bindings.get(object);
  const name = bound ?? (object.role === "currentInstance" ? instanceOf(cx, object.subtype.type) : cx.name(object));
  return isBoxed(cx, object) ? designatedPlace(name) : { code: name };
}

/** The access check (RM 4.1(13)). A program that can free objects also learns of dangling values. */
export function dereferenced(cx: Context, pointer: Code, site: Code = cx.site()): Code {
  const { units } = cx.program;
  if (!units.has("ada.unchecked_deallocation")) return `(${pointer} ?? accessError(${site}))`;
  return cx.holding(
    pointer,
    (name) =>
      `(${name} === null || ${name}.$freed ? badAccess(k, ${name}, ${site}) : ${sequence(existenceRead(cx, name, site), name)})`,
  );
}

/** The record, after the check that it has the component. */
function recordOf(cx: Context, selected: ExpressionOf<"component">): Code {
  const { prefix, component, at } = selected;
  return cx.after(value(cx, prefix), (name) =>
    isUnion(prefix.type)
      ? selectVariant(cx, name, prefix.type, component, cx.site(at))
      : sequence(
          discriminantReads(cx, selected, name),
          require(presence(cx, name, component), `discriminantError(${cx.site(at)})`),
        ),
  );
}

export function placeOf(cx: Context, name: Name, effects: Code[]): Place {
  if (name.kind === "component" || name.kind === "index") asView(cx, name.prefix);
  switch (name.kind) {
    case "object":
      return objectPlace(cx, name.object);
    case "component": {
      const [holder, field] = [cx.hold(recordOf(cx, name), effects), fieldOf(name.component)];
      return { code: `${holder}.${field}`, location: { holder, key: quoted(field) } };
    }
    case "index": {
      const element = unpackedElement(cx, name);
      if (element) return elementPlace(element.data, cx.hold(element.position, effects));
      const array = cx.hold(value(cx, name.prefix), effects);
      return elementPlace(`${array}.data`, cx.hold(positionOf(cx, array, name), effects));
    }
    case "dereference":
      return designatedPlace(cx.hold(dereferenced(cx, value(cx, name.prefix), cx.site(name.at)), effects));
    case "slice":
      return { code: nameValue(cx, name) };
  }
}

export function elementPlace(data: Code, position: Code): Place {
  return { code: `${data}[${position}]`, location: { holder: data, key: position } };
}

export function nameValue(cx: Context, name: Name): Code {
  if (name.kind === "component" || name.kind === "index" || name.kind === "slice") asView(cx, name.prefix);
  if (accesses(cx).isObserved(cx, name)) return accesses(cx).read(cx, name);
  switch (name.kind) {
    case "object":
      return objectPlace(cx, name.object).code;
    case "component":
      return `${recordOf(cx, name)}.${fieldOf(name.component)}`;
    case "index": {
      const element = unpackedElement(cx, name);
      if (element) return `${element.data}[${element.position}]`;
      return cx.holding(value(cx, name.prefix), (array) => `${array}.data[${positionOf(cx, array, name)}]`);
    }
    case "slice": {
      const effects: Code[] = [];
      const array = cx.hold(value(cx, name.prefix), effects);
      const { first, last } = evaluateRange(cx, name.range, effects);
      return sequence(...effects, `slice(${array}, ${first}, ${last}, ${cx.site(name.at)})`);
    }
    case "dereference":
      return `${dereferenced(cx, value(cx, name.prefix), cx.site(name.at))}${isElementary(name.type) ? ".v" : ""}`;
  }
}

/** The access value that designates the object. */
export function referenceTo(cx: Context, name: Expression): Code {
  if (!isElementary(name.type)) return value(cx, asView(cx, name));
  if (name.kind === "qualified" || name.kind === "conversion") return referenceTo(cx, name.operand);
  if (!isName(name)) return `new Cell(${value(cx, name)})`;
  const effects: Code[] = [];
  const { pointer, location } = placeOf(cx, name, effects);
  const reference = pointer ?? (location && `pointerTo(${location.holder}, ${location.key})`);
  return sequence(
    ...effects,
    reference ?? cx.refuse(name.at, "a reference to an elementary object that is not aliased"),
  );
}
