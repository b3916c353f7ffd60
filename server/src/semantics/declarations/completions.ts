/** Reports the declarations that lack their completion, and the bodies that lack a declaration (RM 3.11.1). */
import type * as ast from "../../syntax/ast";
import { lineOf, type Span } from "../../syntax/source";
import type * as model from "../model";
import { hasUnknownTypes, isTypeConformant, keyOf } from "../queries";
import { partsOf } from "../visibility/part";
import type { Place } from "../visibility/place";
import { awaitsBody } from "./subprograms";
import { reject } from "./legality";

function isUnreadable(declaration: model.Declaration): boolean {
  return (
    declaration.kind === "inert" &&
    declaration.entity?.kind === "unknown" &&
    (declaration.at as ast.Node).kind === "error"
  );
}

/** Whether some declaration in the package can only be completed in a body (RM 7.2(4)). */
export function requiresBody(entity: model.Package): boolean {
  return (
    !entity.aspects.has("import") &&
    [...entity.visible, ...entity.privatePart].some((declaration) => {
      const needed = unitDeclaredBy(declaration);
      if (needed?.kind === "package") return requiresBody(needed);
      if (needed) return needed.implementation.kind === "pending";
      if (declaration.kind === "type")
        return declaration.type.shape.kind === "task" || declaration.type.shape.kind === "protected";
      return (
        declaration.kind === "inert" &&
        declaration.entity?.kind === "subtype" &&
        declaration.entity.type.shape.kind === "incomplete"
      );
    })
  );
}

function declaresConcurrentUnit({ visible, privatePart }: model.Package): boolean {
  return [...visible, ...privatePart].some((declaration) => {
    const inner = unitDeclaredBy(declaration);
    return inner?.kind === "package"
      ? declaresConcurrentUnit(inner)
      : declaration.kind === "type" && "unit" in declaration.type.shape;
  });
}

/** The package or subprogram, generic or not, that a body could complete. */
function unitDeclaredBy(declaration: model.Declaration): model.Package | model.Subprogram | undefined {
  if (declaration.kind === "generic") return declaration.generic.renames ? undefined : declaration.generic.template;
  return declaration.kind === "package"
    ? declaration.package
    : declaration.kind === "subprogram"
      ? declaration.subprogram
      : undefined;
}

function reportMissing(entity: model.Entity, message: string, rm: string, place: Place, body?: Span): void {
  const elsewhere = body && body.source !== entity.at.source;
  place.report({
    code: "missing-completion",
    severity: "error",
    at: elsewhere ? body : entity.at,
    message,
    rm,
    related: elsewhere ? [{ at: entity.at, message: `${entity.name} is declared here` }] : undefined,
  });
}

/** A body of the same name that completes nothing was probably meant for the declaration. */
function reportMissingBody(
  subprogram: model.Subprogram,
  declarations: readonly model.Declaration[],
  place: Place,
  body?: Span,
): void {
  const key = keyOf(subprogram.name);
  const mayComplete = (other: model.Subprogram): boolean =>
    other.implementation.kind !== "pending" &&
    [other, subprogram].some(hasUnknownTypes) &&
    isTypeConformant(other, subprogram);
  if (place.part.names.get(key)?.some((each) => each.kind === "subprogram" && mayComplete(each))) return;
  const stray = declarations.find(
    (each): each is model.SubprogramBody =>
      each.kind === "subprogramBody" &&
      !each.written &&
      each.syntax.kind === "subprogramBody" &&
      keyOf(each.subprogram.name) === key,
  );
  if (!stray)
    return reportMissing(subprogram, `${subprogram.form} ${subprogram.name} has no body`, "6.1(20)", place, body);
  place.report({
    code: "missing-completion",
    severity: "error",
    at: stray.subprogram.at,
    message: `this body does not complete the ${subprogram.name} declared at line ${lineOf(subprogram.at)}: their parameter or result types differ`,
    rm: "6.3(4)",
    related: [{ at: subprogram.at, message: `This declaration of ${subprogram.name} has no body` }],
  });
}

/** At the end of a declarative part. `body` is the name of the package body that must complete its specification. */
export function checkCompletions(declarations: readonly model.Declaration[], place: Place, body?: Span): void {
  const { completed, diagnostics } = place.compilation;
  if (
    declarations.some(isUnreadable) ||
    (place.part.declaresUnknown && diagnostics.some(({ code }) => code === "analysis-failed" || code === "input-limit"))
  )
    return;
  for (const declaration of declarations) {
    const unit = unitDeclaredBy(declaration);
    if (unit?.kind === "subprogram") {
      if (awaitsBody(unit, place) && !unit.concurrentType) reportMissingBody(unit, declarations, place, body);
    } else if (unit) {
      // The rules speak of the tasks and protected units in it, with a fix.
      if (!unit.body && !completed.has(unit) && requiresBody(unit) && !declaresConcurrentUnit(unit))
        reportMissing(unit, `package ${unit.name} has no body`, "7.1(5)", place, body);
    } else if (declaration.kind === "object") checkInitialized(declaration.object, place);
    else if (
      declaration.kind === "inert" &&
      declaration.entity?.kind === "subtype" &&
      declaration.entity.type.shape.kind === "incomplete"
    ) {
      reportMissing(
        declaration.entity,
        `incomplete type ${declaration.entity.name} has no full declaration`,
        "3.10.1(3)",
        place,
        body,
      );
    }
  }
}

function lacksValue(object: model.ObjectEntity): boolean {
  return object.constant && !object.initial && !object.renames && !object.aspects.has("import");
}

function checkInitialized(object: model.ObjectEntity, place: Place): void {
  if (lacksValue(object) && !object.private)
    reject(object.at, `constant ${object.name} needs an initial value`, "7.4(3)", place);
}

/** At the end of a package specification: its private types and deferred constants (RM 7.3(4), 7.4(2)). */
export function checkFullDeclarations(entity: model.Package, place: Place): void {
  if (entity.privatePart.some(isUnreadable) || partsOf(entity).private?.declaresUnknown) return;
  for (const declaration of entity.visible) {
    const declared = declaration.kind === "inert" ? declaration.entity : undefined;
    if (declared?.kind === "subtype" && declared.type.shape.kind === "private") {
      reportMissing(
        declared,
        `private type ${declared.name} has no full declaration in the private part`,
        "7.3(4)",
        place,
      );
    } else if (declared?.kind === "object" && lacksValue(declared)) {
      reportMissing(declared, `constant ${declared.name} has no value, here or in the private part`, "7.4(2)", place);
    }
  }
}

/** For a package, task or protected body that completes nothing. `isRepeated` says that the unit has a body already. */
export function reportNoDeclaration(
  name: ast.Identifier,
  form: "package" | "task" | "protected",
  isRepeated: boolean,
  place: Place,
): void {
  const [named] = place.locals(name.key);
  if (named?.kind === "unknown" || (!named && place.continuesUnknown())) return;
  if (isRepeated) return place.error("duplicate-declaration", name, `${name.text} already has a body`, "3.11.1(7)");
  const kind = form === "package" ? "package" : `${form} unit`;
  const message = named
    ? `${name.text} is not declared as a ${kind}, so it cannot have this body`
    : `this body needs a declaration of ${form} ${name.text} before it, in the same declarative region`;
  place.report({
    code: "missing-declaration",
    severity: "error",
    at: name,
    message,
    rm: { package: "7.2(4)", task: "9.1(8)", protected: "9.4(10)" }[form],
    related: named && [{ at: named.at, message: `${named.name} is declared here` }],
  });
}
