/** The attributes that a prefix allows (RM K.2). */
import { encloses } from "../../semantics/expressions/views";
import type { Region, Subprogram, Subtype, Type } from "../../semantics/model";
import * as is from "../../semantics/queries";
import type { Scope } from "../../semantics/scope";
import { dereferenced, valueTypeOf, type Meaning } from "./meanings";

type Table = readonly (readonly [applies: (type: Type) => boolean, names: string])[];

const OF_SUBTYPES: Table = [
  [() => true, "Image Wide_Image Size"],
  [is.isScalar, "Base First Last Range Min Max Pred Succ Value Width"],
  [is.isDiscrete, "Pos Val Enum_Rep Enum_Val First_Valid Last_Valid"],
  [is.isModular, "Mod Modulus"],
  [is.isFloat, "Digits Ceiling Floor Rounding Truncation Remainder Copy_Sign Model_Epsilon"],
  [is.isFixed, "Delta Small Aft Fore"],
  [is.isArray, "Component_Size"],
  [is.isTagged, "Class Tag External_Tag"],
];

const OF_VALUES: Table = [
  [() => true, "Image Wide_Image"],
  [is.isScalar, "Valid"],
  [(type) => is.isArray(dereferenced(type)), "First Last Length Range"],
  [(type) => is.isTask(dereferenced(type)), "Callable Terminated Identity Storage_Size"],
  [(type) => is.isClassWide(dereferenced(type)), "Tag"],
  [(type) => is.discriminantsOf(dereferenced(type)).length > 0, "Constrained"],
];

function matching(table: Table, type: Type): string[] {
  return table.flatMap(([applies, names]) => (applies(type) ? names : []));
}

/** The current instance of a task or protected type is an object (RM 8.6(17)). */
function ofSubtype(subtype: Subtype, scope: Scope): string[] {
  const instance = scope.currentInstanceOf(subtype);
  if (instance) return ofObject(instance, subtype.type, scope);
  const isBounded = is.isArray(subtype.type) && is.isConstrained(subtype);
  return [...matching(OF_SUBTYPES, subtype.type), ...(isBounded ? ["First Last Length Range"] : [])];
}

function ofObject(meaning: Meaning, type: Type, scope: Scope): string[] {
  const shape = is.concurrentShapeOf(type);
  const isAliased = meaning.kind === "value" || ("aliased" in meaning && meaning.aliased) || is.isTagged(type);
  return [
    ...matching(OF_VALUES, type),
    "Address Size",
    ...(isAliased ? ["Access Unchecked_Access"] : []),
    ...(shape?.kind === "protected" && encloses(shape.unit, scope) ? ["Priority"] : []),
  ];
}

/** 'Count belongs in the entry's unit (RM 9.9(7)), and 'Caller in its body or accept statement (RM C.7.1(14)). */
function ofEntry(entry: Subprogram, scope: Scope): string[] {
  const unit = entry.concurrentType && is.concurrentShapeOf(entry.concurrentType)?.unit;
  if (!unit || !encloses(unit, scope)) return [];
  let region: Region | undefined = scope.region;
  while (
    region?.kind === "statementName" &&
    !(region.of === "accept" && is.keyOf(region.name) === is.keyOf(entry.name))
  ) {
    region = region.owner;
  }
  return [region === entry || region?.kind === "statementName" ? "Count Caller" : "Count"];
}

function groupsFor(meaning: Meaning, scope: Scope): string[] {
  const type = valueTypeOf(meaning);
  switch (meaning.kind) {
    case "subtype":
      return ofSubtype(meaning, scope);
    case "exception":
      return ["Identity"];
    case "subprogram":
      if (meaning.form === "entry") return ofEntry(meaning, scope);
      return ["Access Address", ...(type && meaning.parameters.length === 0 ? matching(OF_VALUES, type) : [])];
    case "number":
      return ["Image"];
    case "literal":
      return ["Image Enum_Rep"];
    default:
      return type ? ofObject(meaning, type, scope) : [];
  }
}

export function attributesOf(meanings: readonly Meaning[], scope: Scope): string[] {
  // An entry shares its name with the inherited procedure that it implements.
  const entries = meanings.filter((meaning) => meaning.kind === "subprogram" && meaning.form === "entry");
  const meant = entries.length > 0 ? entries : meanings;
  return [...new Set(meant.flatMap((meaning) => groupsFor(meaning, scope)).flatMap((group) => group.split(" ")))];
}
