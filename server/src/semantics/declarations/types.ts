/** Type and subtype declarations, and the views of a type (RM 3.2, 3.4, 3.9.4, 3.10.1, 7.3). */
import type * as ast from "../../syntax/ast";
import { resolveExpression, resolveSubtypeIndication, resolveSubtypeMark } from "../expressions";
import { checkChain } from "../limit-exceeded";
import type * as model from "../model";
import { ancestorsOf, isClassWide, isUnknown, keyOf, parentOf, specificOf } from "../queries";
import type { Place } from "../visibility/place";
import { applyAspects } from "./aspects";
import { classWideOf, currentInstanceOf, inert, makeTagged, naming, newSubtype, newType } from "./build";
import { defineArray, defineRecord } from "./composite-types";
import { noteRecordExtension } from "./freezing";
import { inheritOperations } from "./inheritance";
import { checkDiscriminant, checkDiscriminantPart, checkFullView, reject } from "./legality";
import { checkDiscriminantDefault } from "./per-object";
import { defineAccess, resolveSubtypeName } from "./profiles";
import { defineEnumeration, defineNumeric } from "./scalar-types";
import { markDispatching } from "./primitives";

type TypeSyntax = ast.DeclarationOf<"type">;

export function declareSubtype(syntax: ast.DeclarationOf<"subtype">, place: Place): model.Declaration {
  const indicated = place.declaring(syntax.name, () => resolveSubtypeIndication(syntax.indication, place));
  checkChain(indicated, ({ mark }) => mark);
  const subtype = newSubtype(naming(syntax.name, place), indicated.type, indicated);
  if (indicated.anonymous) {
    subtype.mark = indicated.mark;
    subtype.constraint = indicated.constraint;
    if (indicated.lowerBounds) subtype.lowerBounds = indicated.lowerBounds;
  }
  place.declare(syntax.name.key, subtype);
  applyAspects(subtype, syntax.aspects, place);
  return { kind: "subtype", at: syntax, subtype };
}

/** The incomplete or private type that a declaration of this name completes. */
function earlierViewOf(key: string, place: Place): model.Type | undefined {
  const [earlier] = place.locals(key);
  if (earlier?.kind !== "subtype" || earlier !== earlier.type.firstSubtype || earlier.type.formal) return undefined;
  const { kind } = earlier.type.shape;
  return kind === "incomplete" || (kind === "private" && place.part.kind === "private") ? earlier.type : undefined;
}

/** The type that a declaration defines: a new one, or the one whose earlier view it completes. */
export function introduceType(syntax: ast.Declaration & ast.TypeHead, place: Place): model.Type {
  const earlier = earlierViewOf(syntax.name.key, place);
  if (earlier) {
    place.refer(syntax.name, earlier.firstSubtype, "completion");
    if (place.part.kind === "body") restoreWithUnit(earlier, place);
    return earlier;
  }
  const foreseen = place.compilation.foreseen.get(syntax);
  const type =
    foreseen?.kind === "subtype" ? foreseen.type : newType(naming(syntax.name, place), { kind: "incomplete" });
  place.declare(syntax.name.key, type.firstSubtype);
  return type;
}

/** A type that a package body completes (RM 3.10.1(3)) is incomplete again once that body is dropped. */
function restoreWithUnit(type: model.Type, { compilation }: Place): void {
  for (const key of [
    "shape",
    "parent",
    "progenitors",
    "tagged",
    "explicitlyLimited",
    "discriminants",
    "aspects",
  ] as const) {
    compilation.assign(type, key, type[key]);
  }
  compilation.assign(type, "primitives", [...type.primitives]);
  for (const key of ["constraint", "mark", "aspects"] as const)
    compilation.assign(type.firstSubtype, key, type.firstSubtype[key]);
}

/** Declares a known discriminant part in `inside`. A completion shares the entities of the earlier view. */
export function declareDiscriminants(type: model.Type, syntax: ast.TypeHead, inside: Place): void {
  const earlier = type.discriminants;
  if (!Array.isArray(syntax.discriminants)) return checkDiscriminantPart(type, earlier, syntax, inside);
  currentInstanceOf(type);
  type.discriminants = syntax.discriminants.flatMap((specification) =>
    specification.names.map((name) => {
      const subtype = resolveSubtypeName(specification.subtype, inside);
      const initial = specification.initial && resolveExpression(specification.initial, subtype, inside);
      const repeated = earlier.find((each) => each.of === type && keyOf(each.name) === name.key);
      const discriminant: model.Discriminant = repeated ?? {
        kind: "discriminant",
        ...naming(name, inside),
        of: type,
        subtype,
      };
      discriminant.initial ??= initial;
      checkDiscriminantDefault(type, initial, inside);
      checkDiscriminant(discriminant, subtype, specification.subtype, inside);
      inside.refer(name, discriminant, repeated ? "completion" : "declaration");
      inside.introduce(name.key, discriminant);
      return discriminant;
    }),
  );
  checkDiscriminantPart(type, earlier, syntax, inside);
}

export function isWrittenTagged(syntax: ast.DeclarationOf<"type" | "concurrent">): boolean {
  if (syntax.kind === "concurrent") return syntax.progenitors.length > 0;
  const { definition } = syntax;
  return (
    definition.kind === "interface" ||
    ("tagged" in definition && definition.tagged) ||
    (definition.kind === "derived" && definition.extension !== undefined)
  );
}

export function declareType(syntax: TypeSyntax, place: Place): model.Declaration {
  const type = introduceType(syntax, place);
  const inside = defineType(type, syntax, place);
  markDispatching(type);
  checkFullView(type, isWrittenTagged(syntax), syntax.name, place);
  applyAspects(type.firstSubtype, syntax.aspects, place, inside);
  const { kind } = type.shape;
  return kind === "incomplete" || kind === "private"
    ? inert(syntax, type.firstSubtype)
    : { kind: "type", at: syntax, type };
}

/** Returns the place inside the declaration, where its discriminants and components are visible. */
export function defineType(type: model.Type, syntax: TypeSyntax, place: Place): Place {
  const { definition } = syntax;
  const inside = place.open(place.region, "type", { instanceOf: type.firstSubtype });
  declareDiscriminants(type, syntax, inside);
  switch (definition.kind) {
    case "enumeration":
      defineEnumeration(type, definition, place);
      break;
    case "signed":
    case "modular":
    case "float":
    case "fixed":
      defineNumeric(type, definition, place);
      break;
    case "discrete":
      type.shape = { kind: "discrete" };
      break;
    case "array":
      defineArray(type, definition, place);
      break;
    case "access":
    case "accessSubprogram":
      defineAccess(type, definition, place, false);
      break;
    case "record":
      applyWords(type, definition);
      defineRecord(type, definition.list, inside);
      break;
    case "private":
      definePartialView(type, syntax, definition);
      break;
    case "interface":
      type.shape = { kind: "interface", form: definition.form };
      type.abstract = true;
      makeTagged(type);
      type.progenitors = resolveProgenitors(type, definition.progenitors, place);
      inheritOperations(type, place);
      break;
    case "derived":
      defineDerived(type, syntax, definition, place, inside);
      break;
    case "incomplete":
      type.tagged = definition.tagged;
      classWideOf(type);
      break;
    case "error":
      type.shape = { kind: "unknown" };
      place.part.declaresUnknown = true;
  }
  return inside;
}

function applyWords(type: model.Type, words: ast.TypeWords): void {
  if (words.tagged) makeTagged(type);
  type.abstract = words.abstract;
  type.explicitlyLimited = words.limited || words.synchronized;
}

function definePartialView(type: model.Type, syntax: TypeSyntax, words: ast.TypeWords, ancestor?: model.Subtype): void {
  if (words.tagged) makeTagged(type);
  type.abstract = words.abstract;
  type.shape = { kind: "private" };
  type.partialView = {
    at: syntax,
    tagged: type.tagged,
    limited: words.limited,
    synchronized: words.synchronized,
    unknownDiscriminants: syntax.discriminants === "unknown",
    discriminants: type.discriminants,
    ancestor,
    progenitors: type.progenitors,
  };
}

/** Whether `type` may derive from `ancestor` with no cycle and no class-wide parent. */
function checkAncestor(type: model.Type, ancestor: model.Type, at: ast.Expression, place: Place): boolean {
  if (ancestorsOf(ancestor).includes(type)) {
    reject(at, `${type.name} cannot be derived from itself`, "3.4(4)", place);
  } else if (isClassWide(ancestor)) {
    reject(
      at,
      `${type.name} cannot be derived from a class-wide type: name ${specificOf(ancestor).name}`,
      "3.9.1(3)",
      place,
    );
  } else return true;
  return false;
}

export function resolveProgenitors(type: model.Type, names: ast.Expression[], place: Place): model.Type[] {
  return names.map((name) => {
    const progenitor = resolveSubtypeMark(name, place).type;
    return checkAncestor(type, progenitor, name, place) ? progenitor : place.standard.unknown.type;
  });
}

function defineDerived(
  type: model.Type,
  syntax: TypeSyntax,
  definition: ast.TypeDefinitionOf<"derived">,
  place: Place,
  inside: Place,
): void {
  const { extension } = definition;
  let parent = resolveSubtypeIndication(definition.parent, inside);
  checkChain(parent.type, parentOf);
  if (!checkAncestor(type, parent.type, definition.parent, place)) parent = place.standard.unknown;
  type.progenitors = resolveProgenitors(type, definition.progenitors, place);
  if (extension || parent.type.tagged) makeTagged(type);
  if (extension && !parent.type.tagged && !isUnknown(parent.type)) {
    reject(definition.parent, `${parent.type.name} is not tagged, so it cannot be extended`, "3.4(5)", place);
  }
  if (!extension && parent.type.tagged && place.viewOf(parent.type) === "full") {
    reject(
      definition.parent,
      `${parent.type.name} is tagged, so add \`with null record\` or an extension part`,
      "3.4(5)",
      place,
    );
  }
  if (!syntax.discriminants) {
    type.discriminants = parent.type.discriminants;
    type.firstSubtype.mark = parent;
    type.firstSubtype.excludesNull = parent.excludesNull;
  } else if (Array.isArray(syntax.discriminants)) type.firstSubtype.mark = undefined;
  if (extension === "private") definePartialView(type, syntax, definition, parent);
  else {
    type.parent = parent;
    applyWords(type, definition);
    if (extension) defineRecord(type, extension, inside);
    else type.shape = { kind: "derived" };
    if (extension) noteRecordExtension(type);
  }
  inheritOperations(type, place);
}
