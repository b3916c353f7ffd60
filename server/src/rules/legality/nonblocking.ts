/** The Nonblocking aspect (RM 9.5(24-88)). It binds only where it is written: that a unit is pure is not enough. */
import {
  effectsOf,
  isKnownNonstatic,
  isLanguageDefined,
  languageDefinedEffectOf,
  type Effect,
} from "../../semantics/calls";
import type { Entity, Instance, Subprogram } from "../../semantics/model";
import {
  booleanAspectOf,
  correspondingOperations,
  isInGeneric,
  originOf,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import type { Body, Place, Rule } from "../rule";
import { declaredHere, describeSubprogram, headOf, shortName } from "../wording";

export const nonblocking: Rule = {
  subprogram: checkDeclaration,
  body: checkBody,
  declaration(declaration, place) {
    if (declaration.kind === "instance") checkActuals(declaration, place);
  },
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
  const specified = specifiedFor(called);
  if (specified !== undefined) return !specified;
  for (let each: Entity | undefined = called; each; each = each.owner) {
    if (each.kind === "generic" || ("instance" in each && each.instance)) return false;
    if (booleanAspectOf(each, "pure") || ("aspects" in each && each.aspects.has("nonblocking"))) return false;
  }
  return true;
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
  } else if (aspect?.value && !isInGeneric(subprogram) && isKnownNonstatic(aspect.value)) {
    place.report("aspect-value", aspect.value.at, "Nonblocking must be static", { rm: "9.5(73)" });
  } else if (promised && (form === "entry" || booleanAspectOf(subprogram, "nonblocking") === false)) {
    const message = `${describeSubprogram(subprogram)} may block, so it cannot stand for the nonblocking ${name}`;
    place.report("nonblocking-violation", subprogram.at, message, { rm: "9.5(70)", related: [declaredHere(promised)] });
  }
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
  if (effect.kind !== "call" || effect.purpose || effect.cancellable || effect.callee.kind !== "subprogram")
    return undefined;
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
