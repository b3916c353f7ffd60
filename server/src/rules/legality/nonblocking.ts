/** The Nonblocking aspect (RM 9.5(24-88)). It binds only where it is written: that a unit is pure is not enough. */
import {
  effectsOf,
  isKnownNonstatic,
  isLanguageDefined,
  languageDefinedEffectOf,
  type Effect,
} from "../../semantics/calls";
import type { Entity, Expression, Instance, Package, Subprogram, Subtype, Type } from "../../semantics/model";
import {
  booleanAspectOf,
  correspondingOperations,
  isAnonymousAccess,
  isInGeneric,
  originOf,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import { contains } from "../../syntax/source";
import type { Body, Place, Rule } from "../rule";
import { declaredHere, describeSubprogram, headOf, shortName } from "../wording";

export const nonblocking: Rule = {
  subprogram: checkDeclaration,
  body: checkBody,
  declaration(declaration, place) {
    if (declaration.kind === "instance") checkActuals(declaration, place);
    if (declaration.kind === "package") checkStatic(declaration.package, place);
    if (declaration.kind === "subtype") checkSubtype(declaration.subtype, declaration.subtype.mark, place);
  },
  type(type, at, place) {
    const aspect = type.aspects.get("nonblocking");
    if (!aspect) return;
    checkSubtype(type, type.parent, place);
    if (!type.partialView || !contains(at, aspect.at)) return;
    const message = `Nonblocking must be given on the private declaration of ${type.name}`;
    place.report("misplaced-aspect", aspect.at, message, { rm: "9.5(71)" });
  },
  object({ aspects, name }, place) {
    const aspect = aspects.get("nonblocking");
    if (aspect)
      place.report("misplaced-aspect", aspect.at, `Nonblocking cannot be given for the object ${name}`, {
        rm: "9.5(24)",
      });
  },
  expression: checkAccess,
};

/** As written on the entity, on what it overrides, or on a unit around it. */
function specifiedFor(entity: Entity): boolean | undefined {
  for (let each: Entity | undefined = entity; each; each = each.owner) {
    const overridden: Entity[] = each.kind === "subprogram" ? correspondingOperations(each) : [each];
    for (const holder of overridden) {
      const value = booleanAspectOf(holder, "nonblocking");
      if (value !== undefined && (holder === each || value)) return value;
    }
  }
  return undefined;
}

/** Whether its Nonblocking aspect is statically False. What depends on generic actuals is given the benefit. */
function allowsBlocking(subprogram: Subprogram): boolean {
  const called = ultimateSubprogramOf(subprogram);
  if (called.form === "entry") return true;
  if (isLanguageDefined(called)) return ["blocks", "io"].includes(languageDefinedEffectOf(called) ?? "");
  if (called.implementation.kind === "renaming") return false;
  return !isDeclaredNonblocking(called);
}

function isDeclaredNonblocking(entity: Entity): boolean {
  const specified = specifiedFor(entity);
  if (specified !== undefined) return specified;
  for (let each: Entity | undefined = entity; each; each = each.owner) {
    if (each.kind === "generic" || ("instance" in each && each.instance)) return true;
    if (booleanAspectOf(each, "pure") || ("aspects" in each && each.aspects.has("nonblocking"))) return true;
  }
  return false;
}

function checkDeclaration(subprogram: Subprogram, place: Place): void {
  const { concurrentType, name, overrides, form } = subprogram;
  const aspect = subprogram.aspects.get("nonblocking");
  const implemented =
    form === "entry" ? concurrentType?.primitives.filter((each) => each.implementedBy === subprogram) : [];
  const promised = [...overrides, ...(implemented ?? [])].map(originOf).find((each) => specifiedFor(each));
  if (aspect && concurrentType) {
    place.report("misplaced-aspect", aspect.at, `Nonblocking cannot be given for ${describeSubprogram(subprogram)}`, {
      notes: [`Give it for ${concurrentType.name} as a whole.`],
      rm: "9.5(26)",
    });
  } else if (promised && (form === "entry" || booleanAspectOf(subprogram, "nonblocking") === false)) {
    const message = `${describeSubprogram(subprogram)} may block, so it cannot stand for the nonblocking ${name}`;
    place.report("nonblocking-violation", subprogram.at, message, { rm: "9.5(70)", related: [declaredHere(promised)] });
  }
  checkStatic(subprogram, place);
}

function checkStatic(entity: Subprogram | Package | Subtype | Type, place: Place): void {
  const value = entity.aspects.get("nonblocking")?.value;
  if (!value || isInGeneric(entity) || !isKnownNonstatic(value)) return;
  place.report("aspect-value", value.at, "Nonblocking must be static", { rm: "9.5(73)" });
}

/** RM 9.5(72). */
function checkSubtype(entity: Subtype | Type, from: Subtype | undefined, place: Place): void {
  const aspect = entity.aspects.get("nonblocking");
  checkStatic(entity, place);
  if (!aspect || !from || booleanAspectOf(entity, "nonblocking") !== false || !booleanAspectOf(from, "nonblocking"))
    return;
  const message = `${entity.name} cannot allow blocking, as ${from.name} is nonblocking`;
  place.report("nonblocking-violation", aspect.at, message, { rm: "9.5(72)" });
}

/** RM 3.10.2(32). */
function checkAccess(expression: Expression, place: Place): void {
  if (expression.kind !== "attribute" || expression.name !== "access" || expression.prefix.kind !== "callee") return;
  const {
    type,
    at,
    prefix: { callee },
  } = expression;
  if (callee.kind !== "subprogram" || !booleanAspectOf(type, "nonblocking") || !allowsBlocking(callee.subprogram))
    return;
  const message = `${type.name} is nonblocking, but ${shortName(callee.subprogram)} allows blocking`;
  place.report("nonblocking-violation", at, message, { rm: "3.10.2(32)" });
}

function unitOf(body: Body): Entity | undefined {
  if (body.kind === "packageBody") return body.package;
  if (body.kind === "concurrentBody") return "unit" in body.type.shape ? body.type.shape.unit : undefined;
  return body.subprogram;
}

function checkBody(body: Body, place: Place): void {
  const unit = unitOf(body);
  if (!unit || !specifiedFor(unit)) return;
  for (const effect of effectsOf(body)) {
    const fault = faultOf(effect);
    if (!fault) continue;
    place.report("nonblocking-violation", headOf(effect.at), `${unit.name} is nonblocking, but this ${fault}`, {
      notes: effect.kind === "call" ? ['Whatever it calls must be declared "with Nonblocking" too.'] : [],
    });
  }
}

function faultOf(effect: Effect): string | undefined {
  if (effect.kind === "blocks") return effect.what;
  if (effect.kind !== "call" || effect.purpose || effect.cancellable) return undefined;
  if (effect.callee.kind === "access") {
    const { type } = effect.callee.pointer;
    const isFree = isAnonymousAccess(type) || type.at.source.predefined;
    return isFree || isDeclaredNonblocking(type.firstSubtype)
      ? undefined
      : `calls through ${type.name}, which allows blocking`;
  }
  if (effect.callee.kind !== "subprogram") return undefined;
  const { subprogram } = effect.callee;
  return allowsBlocking(subprogram) ? `calls ${shortName(subprogram)}, which allows blocking` : undefined;
}

/** RM 9.5(84). */
function checkActuals({ generic, actuals, at }: Instance, place: Place): void {
  for (const formal of generic.formals) {
    if (formal.kind !== "subprogram" || !booleanAspectOf(formal, "nonblocking")) continue;
    for (const actual of actuals) {
      if (actual.kind !== "subprogram" || actual.subprogram.at.start !== formal.at.start) continue;
      if (!allowsBlocking(actual.subprogram)) continue;
      const message = `${formal.name} must be nonblocking, but ${shortName(ultimateSubprogramOf(actual.subprogram))} allows blocking`;
      place.report("nonblocking-violation", headOf(at), message, { rm: "9.5(84)", related: [declaredHere(formal)] });
    }
  }
}
