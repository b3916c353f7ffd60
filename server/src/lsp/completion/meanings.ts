/** What the name just before the cursor may mean, and what can be selected from it. */
import { encloses } from "../../semantics/expressions/views";
import type { Entity, Profile, Region, Subprogram, Type } from "../../semantics/model";
import * as is from "../../semantics/queries";
import type { Scope } from "../../semantics/scope";
import { openParenthesisAt, type Token } from "../text/tokens";

export type Meaning =
  | Entity
  /** An object or value with no declaration of its own, such as `Workers (I)`. */
  | { readonly kind: "value"; readonly type: Type }
  /** `Object.Operation`, whose first parameter is given already (RM 4.1.3(9.2)). */
  | { readonly kind: "prefixed"; readonly subprogram: Subprogram };

export type Member = Exclude<Meaning, { kind: "value" }>;

export function entityOf(member: Member): Entity {
  return member.kind === "prefixed" ? member.subprogram : member;
}

/** The type of the object or value that it names, a function being called. */
export function valueTypeOf(meaning: Meaning): Type | undefined {
  switch (meaning.kind) {
    case "value":
    case "literal":
      return meaning.type;
    case "object":
    case "component":
    case "discriminant":
      return meaning.subtype.type;
    case "subprogram":
      return meaning.result?.type;
    case "prefixed":
      return meaning.subprogram.result?.type;
    default:
      return undefined;
  }
}

/** The type after any implicit dereference (RM 4.1(9)). */
export function dereferenced(type: Type): Type {
  return is.designatedOf(type)?.type ?? type;
}

export function profileOf(meaning: Meaning): Profile | undefined {
  if (meaning.kind === "subprogram") return meaning;
  if (meaning.kind === "prefixed") return is.prefixedProfileOf(meaning.subprogram);
  const type = valueTypeOf(meaning);
  const shape = type && is.shapeOf(type);
  return shape?.kind === "accessSubprogram" ? shape.profile : undefined;
}

function declaredIn(region: Region, scope: Scope): Entity[] {
  return [...new Set(scope.keys(region))].flatMap((key) => scope.lookUpIn(region, key));
}

function prefixedOperationsOf(type: Type, scope: Scope): Subprogram[] {
  const takesObject = ({ parameters: [first] }: Subprogram): boolean => {
    const taken =
      first && (is.isAnonymousAccess(first.subtype.type) ? dereferenced(first.subtype.type) : first.subtype.type);
    return taken !== undefined && is.covers(taken, type);
  };
  const homes = new Set(is.ancestorsOf(type).flatMap(({ owner }) => (owner?.kind === "package" ? owner : [])));
  const neighbours = [...homes].flatMap((home) => declaredIn(home, scope)).filter((each) => each.kind === "subprogram");
  const primitives = type.primitives.filter((each) => scope.sees(each));
  return [...new Set([...primitives, ...neighbours])].filter((each) => !each.implementedBy && takesObject(each));
}

function membersOfType(given: Type, scope: Scope): Member[] {
  const type = is.specificOf(scope.viewOf(given) === "full" ? dereferenced(given) : given);
  const concurrent = is.concurrentShapeOf(type);
  const parts = concurrent ? [...concurrent.operations, ...concurrent.components] : is.componentsOf(type);
  const operations = is.isTagged(type) ? prefixedOperationsOf(type, scope) : [];
  return [
    ...[...is.discriminantsOf(type), ...parts].filter((part) => scope.sees(part)),
    ...operations.map((subprogram): Member => ({ kind: "prefixed", subprogram })),
  ];
}

function unitNamedBy(meaning: Meaning): Region | undefined {
  if (meaning.kind !== "subtype" && meaning.kind !== "object") return undefined;
  const unit = is.concurrentShapeOf((meaning.kind === "subtype" ? meaning : meaning.subtype).type)?.unit;
  return unit?.name === meaning.name ? unit : undefined;
}

/** The region that an expanded name selects from (RM 4.1.3(11, 13)). */
function regionOf(meaning: Meaning, scope: Scope): Region | undefined {
  if (meaning.kind === "package") return is.packageDenotedBy(meaning);
  if (meaning.kind === "generic") return regionOf(meaning.template, scope);
  const region = meaning.kind === "subprogram" || meaning.kind === "statementName" ? meaning : unitNamedBy(meaning);
  return region && encloses(region, scope) ? region : undefined;
}

/** What may follow `meaning.` here. */
export function membersOf(meaning: Meaning, scope: Scope): Member[] {
  const region = regionOf(meaning, scope);
  if (region) return declaredIn(region, scope);
  const type = valueTypeOf(meaning);
  return type ? membersOfType(type, scope) : [];
}

function selected(meaning: Meaning, key: string, scope: Scope): readonly Meaning[] {
  const region = regionOf(meaning, scope);
  if (region) return scope.lookUpIn(region, key);
  return membersOf(meaning, scope).filter((member) => is.keyOf(entityOf(member).name) === key);
}

function valueOf(type: Type | undefined): Meaning[] {
  return type ? [{ kind: "value", type }] : [];
}

/** `meaning (...)`: a member of a family, a conversion, a call or an indexing. */
function applied(meaning: Meaning): Meaning[] {
  if (meaning.kind === "subprogram" && meaning.family) return [meaning];
  if (meaning.kind === "subtype") return valueOf(meaning.type);
  const profile = profileOf(meaning);
  if (profile?.parameters.length) return valueOf(profile.result?.type);
  const type = valueTypeOf(meaning);
  if (!type) return [];
  const shape = is.shapeOf(dereferenced(type));
  if (shape.kind === "array") return valueOf(shape.component.type);
  const [indexing] = is.aspectOf(dereferenced(type), "constant_indexing")?.entities ?? [];
  const reference = indexing && valueTypeOf(indexing);
  const [element] = reference && is.aspectOf(reference, "implicit_dereference") ? is.discriminantsOf(reference) : [];
  return valueOf(element ? dereferenced(element.subtype.type) : reference);
}

/** The meanings of the name whose last token is `tokens[last]`. */
export function meaningsOf(tokens: readonly Token[], last: number, scope: Scope): readonly Meaning[] {
  const { kind, key }: Partial<Token> = tokens[last] ?? {};
  const before = tokens[last - 1]?.key;
  const prefix = (end: number): readonly Meaning[] => meaningsOf(tokens, end, scope);
  if (key === ")") {
    const open = openParenthesisAt(tokens, last - 1);
    return prefix(tokens[open - 1]?.key === "'" ? open - 2 : open - 1).flatMap(applied);
  }
  if (key === "all" && before === ".") {
    return prefix(last - 2)
      .flatMap((each) => valueTypeOf(each) ?? [])
      .map(dereferenced)
      .flatMap(valueOf);
  }
  if (kind !== "name" || key === undefined) return [];
  if (before === "'") return ["class", "base", "old", "result"].includes(key) ? prefix(last - 2) : [];
  return before === "." ? prefix(last - 2).flatMap((each) => selected(each, key, scope)) : scope.lookUp(key);
}
