/** Generic declarations, their formal parts and their renamings (RM 12.1, 12.4 to 12.7, 8.5.5). */
import type * as ast from "../../syntax/ast";
import { resolveDeclaration } from "../declarations";
import { applyAspects, resolveDeferredAspects } from "../declarations/aspects";
import { referToEndName } from "../declarations/bodies";
import { inert, naming, newObject, newPackage, newSubprogram, newType, newUnknown } from "../declarations/build";
import { resolveObjectSubtype } from "../declarations/objects";
import { resolveSpecification } from "../declarations/packages";
import { referToParameters, resolveProfile } from "../declarations/profiles";
import { implicitBodyOf, introduceSubprogram, readSpecification } from "../declarations/subprograms";
import { defineType } from "../declarations/types";
import { resolveCallee, resolveExpression, resolveSubtypeMark } from "../expressions";
import type * as model from "../model";
import { isClassWide, operandTypesOf } from "../queries";
import { Part, partsOf } from "../visibility/part";
import type { Place } from "../visibility/place";
import { declareFormalPackage, resolveGenericName } from "./instantiation";

/** The place at the end of a generic's formal part. */
export function enterGeneric(generic: model.Generic, place: Place): Place {
  return place.enter((partsOf(generic).formal ??= new Part(generic, "formal")));
}

export function declareGeneric(
  syntax: ast.DeclarationOf<"generic">,
  place: Place,
): model.Declaration | model.Declaration[] {
  const { unit } = syntax;
  if (unit.kind !== "package" && unit.kind !== "subprogram") {
    return resolveDeclaration(
      { ...syntax, kind: "error", names: "name" in unit && unit.name.kind === "identifier" ? [unit.name] : [] },
      place,
    );
  }
  const named = naming(unit.name, place);
  const template = unit.kind === "package" ? newPackage(named) : newSubprogram(named, unit.form, unit);
  const generic: model.Generic = { kind: "generic", ...named, formals: [], template };
  template.owner = generic;
  place.declare(unit.name.key, generic);
  const inside = enterGeneric(generic, place);
  place.compilation.places.set(syntax.formals, inside);
  for (const formal of syntax.formals) generic.formals.push(...declareFormal(formal, inside));
  if (template.kind === "package" && unit.kind === "package") {
    resolveSpecification(template, unit, inside);
    referToEndName(unit, generic, place);
  } else if (template.kind === "subprogram" && unit.kind === "subprogram") {
    resolveProfile(template, unit, inside);
    applyAspects(template, unit.aspects, inside);
  }
  // RM 13.1.1(11): those of a subprogram may name what follows it.
  if (template.kind === "subprogram") (place.deferred ??= []).push(() => resolveDeferredAspects(inside));
  else resolveDeferredAspects(inside);
  return { kind: "generic", at: syntax, generic };
}

function declareFormal(syntax: ast.Declaration, place: Place): model.Entity[] {
  switch (syntax.kind) {
    case "object":
      return syntax.names.map((name) => declareFormalObject(name, syntax, place));
    case "type":
      return [declareFormalType(syntax, place)];
    case "formalSubprogram":
      return [declareFormalSubprogram(syntax, place)];
    case "instantiation":
      return [declareFormalPackage(syntax, place)];
    case "error":
      resolveDeclaration(syntax, place);
      return [newUnknown({ name: syntax.names?.[0]?.text ?? "", at: syntax, owner: place.region })];
    default:
      resolveDeclaration(syntax, place);
      return [];
  }
}

function declareFormalObject(name: ast.Identifier, syntax: ast.DeclarationOf<"object">, place: Place): model.Entity {
  const object = newObject(naming(name, place), "formal", resolveObjectSubtype(name, syntax, place));
  object.mode = syntax.mode ?? "in";
  object.constant = object.mode === "in";
  object.initial = syntax.initial && resolveExpression(syntax.initial, object.subtype, place);
  place.declare(name.key, object);
  return object;
}

function declareFormalType(syntax: ast.DeclarationOf<"type">, place: Place): model.Entity {
  const type = newType(naming(syntax.name, place), { kind: "incomplete" });
  type.formal = true;
  type.formalDefault = syntax.default && resolveSubtypeMark(syntax.default, place);
  place.declare(syntax.name.key, type.firstSubtype);
  defineType(type, syntax, place);
  return type.firstSubtype;
}

function declareFormalSubprogram(syntax: ast.DeclarationOf<"formalSubprogram">, place: Place): model.Entity {
  const subprogram = readSpecification(syntax, place);
  referToParameters(subprogram, subprogram, place);
  subprogram.implementation = { kind: "formal", default: defaultOf(subprogram, syntax, place) };
  if (syntax.abstract)
    subprogram.controllingType = operandTypesOf(subprogram).find((type) => type.tagged && !isClassWide(type));
  introduceSubprogram(subprogram, place);
  applyAspects(subprogram, syntax.aspects, place);
  return subprogram;
}

function defaultOf(
  subprogram: model.Subprogram,
  syntax: ast.DeclarationOf<"formalSubprogram">,
  place: Place,
): model.Callee | model.SubprogramBody | "box" | undefined {
  if (!syntax.default) return undefined;
  switch (syntax.default.kind) {
    case "box":
      return "box";
    case "null":
      return implicitBodyOf(subprogram, syntax, undefined, place);
    case "parenthesized":
    case "aggregate":
      return implicitBodyOf(subprogram, syntax, syntax.default, place);
    default:
      return resolveCallee(syntax.default, subprogram, place);
  }
}

export function declareGenericRenaming(syntax: ast.DeclarationOf<"genericRenaming">, place: Place): model.Declaration {
  const target = resolveGenericName(syntax.renames, syntax.form, place);
  const named = naming(syntax.name, place);
  const entity: model.Entity = target ? { ...target, ...named, renames: target } : newUnknown(named);
  place.declare(syntax.name.key, entity);
  return inert(syntax, entity);
}
