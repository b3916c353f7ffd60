/** Constructors of the model's entities and types. */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type * as model from "../model";
import type { Place } from "../visibility/place";

/** An entity while its declaration is being read. */
export type Draft<Entity> = { -readonly [Key in keyof Entity]: Entity[Key] };

export interface Naming {
  readonly name: string;
  readonly at: Span;
  readonly owner: model.Region | undefined;
  readonly private?: boolean;
}

export const NO_ASPECTS: model.Aspects = new Map();

export function naming(name: ast.Identifier, place: Place): Naming {
  return { name: name.text, at: name, owner: place.region, private: place.part.kind === "private" };
}

export function newSubtype(named: Naming, type: model.Type, mark?: model.Subtype): Draft<model.Subtype> {
  return {
    kind: "subtype",
    name: named.name,
    at: named.at,
    owner: named.owner,
    private: named.private,
    type,
    mark,
    anonymous: false,
    constraint: undefined,
    excludesNull: mark?.excludesNull ?? false,
    aspects: NO_ASPECTS,
  };
}

export function newType(named: Naming, shape: model.Shape): model.Type {
  const withoutSubtypes: Omit<model.Type, "firstSubtype" | "baseSubtype"> = {
    kind: "type",
    name: named.name,
    at: named.at,
    owner: named.owner,
    shape,
    partialView: undefined,
    parent: undefined,
    progenitors: [],
    tagged: false,
    abstract: false,
    explicitlyLimited: false,
    discriminants: [],
    primitives: [],
    classWide: undefined,
    formal: false,
    aspects: NO_ASPECTS,
    currentInstance: undefined,
  };
  // A type and its subtypes point at each other.
  const type = withoutSubtypes as model.Type;
  type.firstSubtype = newSubtype(named, type);
  type.baseSubtype = newSubtype(named, type);
  return type;
}

export function classWideOf(root: model.Type): model.Type {
  if (root.shape.kind === "classWide") return root;
  if (!root.classWide) {
    root.classWide = newType(
      { name: `${root.name}'Class`, at: root.at, owner: root.owner },
      { kind: "classWide", root },
    );
    root.classWide.tagged = true;
    root.classWide.classWide = root.classWide;
  }
  return root.classWide;
}

export function makeTagged(type: model.Type): void {
  type.tagged = true;
  classWideOf(type);
}

export function newObject(
  named: Naming,
  role: model.ObjectEntity["role"],
  subtype: model.Subtype,
): Draft<model.ObjectEntity> {
  return {
    kind: "object",
    name: named.name,
    at: named.at,
    owner: named.owner,
    private: named.private,
    role,
    subtype,
    constant: false,
    aliased: false,
    mode: undefined,
    initial: undefined,
    renames: undefined,
    value: undefined,
    aspects: NO_ASPECTS,
  };
}

export function currentInstanceOf(type: model.Type): model.ObjectEntity {
  return (type.currentInstance ??= { ...newObject(type, "currentInstance", type.firstSubtype), aliased: true });
}

export function newSubprogram(
  named: Naming,
  form: model.Subprogram["form"],
  syntax?: ast.Declaration,
): Draft<model.Subprogram> {
  const indicator = syntax && "indicator" in syntax ? syntax.indicator : undefined;
  return {
    kind: "subprogram",
    name: named.name,
    at: named.at,
    owner: named.owner,
    private: named.private,
    form,
    parameters: [],
    result: undefined,
    implementation: { kind: "pending" },
    concurrentType: undefined,
    family: undefined,
    controllingType: undefined,
    overrides: [],
    overriddenBy: undefined,
    indicator: indicator && (indicator.not ? "not overriding" : "overriding"),
    syntax,
    aspects: NO_ASPECTS,
  };
}

export function newPackage(named: Naming): Draft<model.Package> {
  return { kind: "package", ...named, visible: [], privatePart: [], aspects: NO_ASPECTS };
}

export function newUnknown(named: Naming): model.UnknownEntity {
  return { kind: "unknown", ...named };
}

export function literalOf(value: model.StaticValue, type: model.Type, at: Span): model.Expression {
  return { kind: "literal", at, type, value };
}

/** Gives the first subtype of a scalar type its static range. */
export function constrainFirstSubtype(
  type: model.Type,
  low: model.StaticValue,
  high: model.StaticValue,
  at: Span = type.at,
): void {
  const range: model.Range = {
    kind: "bounds",
    at,
    type,
    low: literalOf(low, type, at),
    high: literalOf(high, type, at),
  };
  type.firstSubtype.constraint = { kind: "range", range };
}

export function inert(at: Span, entity?: model.Entity): model.Declaration {
  return { kind: "inert", at, entity };
}
