/** Gives each generic formal its actual, as a declaration of the instance (RM 12.4 to 12.7). */
import type * as ast from "../../syntax/ast";
import { type Span, textOf } from "../../syntax/source";
import { type Draft, inert, type Naming, newObject, newPackage, newSubtype } from "../declarations/build";
import { newRenaming } from "../declarations/objects";
import { takeSubtypesOf } from "../declarations/subprograms";
import {
  isVariable,
  resolveCallee,
  resolveEntities,
  resolveExpression,
  resolveRenamedObject,
  resolveSubtypeMark,
} from "../expressions";
import type * as model from "../model";
import { keyOf, packageDenotedBy } from "../queries";
import { constantValue } from "../static";
import type { Place } from "../visibility/place";
import { replacePackage, replaceType, replaceTypesByUnknown } from "./correspondence";
import { mismatchOf } from "./type-matching";
import { type Substitution, writtenGenericOf } from "./substitution";

/** One instantiation, while its actuals are read. */
export interface Binding {
  readonly syntax: ast.DeclarationOf<"instantiation">;
  readonly generic: model.Generic;
  readonly substitution: Substitution;
  readonly place: Place;
  /** The region of the declarations that stand for the formals. */
  readonly owner: model.Region;
  /** False once an error has been reported, so that what follows from it is not. */
  isSound: boolean;
}

function reject(at: Span, message: string, rm: string, binding: Binding): void {
  if (binding.isSound) binding.place.error("illegal-instantiation", at, message, rm);
  binding.isSound = false;
}

function reportMissing(formal: model.Entity, binding: Binding): void {
  reject(binding.syntax.generic, `${binding.generic.name} needs an actual for ${formal.name}`, "12.3(10)", binding);
}

function namingOf(formal: model.Entity, { owner }: Binding): Naming {
  return { name: formal.name, at: formal.at, owner };
}

export function bindActual(
  formal: model.Entity,
  actual: ast.Expression | undefined,
  binding: Binding,
): model.Declaration {
  const at = actual ?? binding.syntax;
  switch (formal.kind) {
    case "object":
      return { kind: "object", at, object: bindObject(formal, actual, binding) };
    case "subtype":
      return { kind: "subtype", at, subtype: bindType(formal, actual, binding) };
    case "subprogram": {
      const subprogram = bindSubprogram(formal, actual, binding);
      const { implementation } = subprogram;
      return implementation.kind === "body" ? implementation.body : { kind: "subprogram", at, subprogram };
    }
    case "package":
      return inert(at, bindPackage(formal, actual, binding));
    default:
      return inert(at);
  }
}

function bindObject(
  formal: model.ObjectEntity,
  actual: ast.Expression | undefined,
  binding: Binding,
): model.ObjectEntity {
  const { substitution, place } = binding;
  const subtype = substitution.apply(formal.subtype);
  let object: Draft<model.ObjectEntity> = newObject(namingOf(formal, binding), "declared", subtype);
  if (!actual && !formal.initial) reportMissing(formal, binding);
  else if (actual && formal.mode !== "in") {
    const renames = resolveRenamedObject(actual, subtype, place);
    if (!isVariable(renames, place.region))
      reject(
        actual,
        `the actual for ${formal.name} must be a variable, because its mode is in out`,
        "12.4(7)",
        binding,
      );
    object = { ...newRenaming(object, renames, subtype, place), constant: false };
  } else {
    object.constant = true;
    object.initial = actual ? resolveExpression(actual, subtype, place) : substitution.apply(formal.initial);
    object.value = constantValue(object);
  }
  substitution.replace(formal, object);
  return object;
}

function bindType(formal: model.Subtype, actual: ast.Expression | undefined, binding: Binding): model.Subtype {
  const { substitution, place } = binding;
  let mark = actual ? resolveSubtypeMark(actual, place) : substitution.apply(formal.type.formalDefault);
  if (!mark) reportMissing(formal, binding);
  const needed = mark && mismatchOf(formal.type, mark, substitution, place);
  if (needed)
    reject(
      actual ?? binding.syntax.generic,
      `the actual for ${formal.name} must be ${needed}, and ${actual ? textOf(actual) : "its default"} is not`,
      "12.5(7)",
      binding,
    );
  if (!mark || needed) mark = place.standard.unknown;
  const subtype = newSubtype(namingOf(formal, binding), mark.type, mark);
  replaceType(formal.type, subtype, substitution);
  return subtype;
}

/** RM 12.6(10): a `<>` default is the subprogram of the formal's name that is visible at the instantiation. */
function resolveBoxDefault(formal: model.Subprogram, binding: Binding): model.Callee {
  const { place, syntax } = binding;
  const { source, start, end } = syntax.generic;
  const name: ast.Identifier = { kind: "identifier", source, start, end, text: formal.name, key: keyOf(formal.name) };
  const { references } = place.compilation;
  const referred = references.length;
  const target = place.attempt(() => resolveCallee(name, formal, place));
  references.length = referred;
  if (!target)
    reject(
      syntax.generic,
      `${binding.generic.name} needs an actual for ${formal.name}: no single ${formal.name} with its profile is visible here`,
      "12.6(10)",
      binding,
    );
  return target ?? { kind: "unknown" };
}

function bindSubprogram(
  formal: model.Subprogram,
  actual: ast.Expression | undefined,
  binding: Binding,
): model.Subprogram {
  const subprogram = binding.substitution.apply(formal);
  const fallback = subprogram.implementation.kind === "formal" ? subprogram.implementation.default : undefined;
  const target = actual
    ? resolveCallee(actual, subprogram, binding.place)
    : fallback === "box"
      ? resolveBoxDefault(subprogram, binding)
      : fallback;
  if (!target) reportMissing(formal, binding);
  if (target?.kind === "subprogramBody") subprogram.implementation = { kind: "body", body: target };
  else {
    subprogram.implementation = { kind: "renaming", target: target ?? { kind: "unknown" } };
    if (target) takeSubtypesOf(target, subprogram);
  }
  return subprogram;
}

function bindPackage(formal: model.Package, actual: ast.Expression | undefined, binding: Binding): model.Package {
  const { substitution, place } = binding;
  const [entity] = actual ? resolveEntities(actual, place) : [];
  const given = entity?.kind === "package" ? packageDenotedBy(entity) : undefined;
  const wanted = formal.instance?.generic;
  const isCurrentInstance = given !== undefined && given === wanted?.template;
  if (
    given &&
    wanted &&
    (isCurrentInstance || (given.instance && writtenGenericOf(given.instance.generic) === writtenGenericOf(wanted)))
  ) {
    replacePackage(formal, given, substitution);
    return { ...newPackage(namingOf(formal, binding)), renames: given };
  }
  if (!actual) reportMissing(formal, binding);
  else if (entity && entity.kind !== "unknown")
    reject(actual, `the actual for ${formal.name} must be an instance of ${wanted?.name}`, "12.7(5)", binding);
  replaceTypesByUnknown(formal, place.standard.unknown, substitution);
  return substitution.apply(formal);
}
