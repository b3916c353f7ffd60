// Type invariants and default initial conditions (RM 7.3.2, 7.3.3).
import type { ObjectEntity, Subprogram, Type } from "../../semantics/model";
import {
  ancestorsOf,
  componentsOf,
  designatedOf,
  hasPart,
  isArray,
  isClassWide,
  isDescendant,
  isElementary,
  isWithin,
  specificOf,
} from "../../semantics/queries";
import { arrayShapeOf } from "../composites/arrays";
import { fieldOf, presence } from "../composites/fields";
import type { Context } from "../core/context";
import { type Code, require, sequence } from "../core/text";
import { masterCondition } from "../expressions/expression";
import { assertionFailure, isChecked } from "./policies";

const OWN = ["type_invariant", "invariant"];
const INHERITED = ["type_invariant'class", "invariant'class"];

/** The assertion `key` of `declarer`, on a value of its descendant `type`. */
function assertion(cx: Context, name: Code, type: Type, declarer: Type, key: string): Code {
  const aspect = declarer.aspects.get(key);
  const policy = key.replace(/^invariant/, "type_invariant");
  if (!aspect?.value || !isChecked(cx, policy, declarer.owner, aspect.at)) return "";
  const { value: expression } = aspect;
  const test = cx.program.demand(`${cx.name(type, key.replace("'", "_"))}$${cx.name(declarer)}`, type, (inner) => {
    const instances = [
      declarer,
      declarer.currentInstance ?? declarer,
      declarer.firstSubtype.currentInstance ?? declarer,
    ];
    const bound = inner.binding(...instances.map((each) => [each, "item"] as const));
    const inheritance = { ancestor: declarer, descendant: type };
    return { parameters: ["item"], body: `return ${masterCondition(bound.with({ inheritance }), expression)};\n` };
  });
  const what = key.includes("invariant") ? "failed invariant from" : "Default_Initial_Condition failed at";
  return require(cx.call(test, name), assertionFailure(cx, what, aspect.at));
}

/** @param inherits false for the parent part of an object, whose own type checks the class-wide invariants */
function invariantsOf(cx: Context, name: Code, type: Type, inherits = true): Code {
  return sequence(
    ...OWN.map((key) => assertion(cx, name, type, type, key)),
    ...(inherits ? ancestorsOf(type) : []).flatMap((ancestor) =>
      INHERITED.map((key) => assertion(cx, name, type, ancestor, key)),
    ),
  );
}

export function hasInvariant(type: Type): boolean {
  return (
    OWN.some((key) => type.aspects.has(key)) ||
    ancestorsOf(type).some(({ aspects }) => INHERITED.some((key) => aspects.has(key)))
  );
}

/** Checks each part of the value whose type `applies` picks. */
function partChecks(cx: Context, name: Code, type: Type, applies: (part: Type) => boolean): Code {
  const isChosen = (part: Type): boolean => hasInvariant(part) && applies(part);
  if (!hasPart(type, (part) => !isClassWide(part) && ancestorsOf(part).some(isChosen))) return "";
  const own = ancestorsOf(type).filter((each) => isChosen(each) && (each === type || !each.abstract));
  const components = componentsOf(type).map((component) => {
    const check = partChecks(cx, `${name}.${fieldOf(component)}`, component.subtype.type, applies);
    return check && `(${presence(cx, name, component)} && ${check})`;
  });
  const elements = isArray(type) ? elementChecks(cx, name, type, applies) : "";
  return sequence(...own.map((each, at) => invariantsOf(cx, name, each, at === 0)), ...components, elements);
}

function elementChecks(cx: Context, array: Code, type: Type, applies: (part: Type) => boolean): Code {
  return cx.inline((inner) => {
    const position = inner.routine.temporary();
    const check = partChecks(
      inner,
      `${array}.data[${array}.offset + ${position}]`,
      arrayShapeOf(type).component.type,
      applies,
    );
    return `for (${position} = 0; ${position} < ${array}.length; ${position}++) ${check};\n`;
  });
}

/** RM 7.3.2(10), 7.3.3(8). */
export function defaultInvariantCheck(cx: Context, name: Code, type: Type): Code {
  const conditions = ancestorsOf(type).map((ancestor) =>
    assertion(cx, name, type, ancestor, "default_initial_condition"),
  );
  return sequence(
    partChecks(cx, name, type, (part) => !part.partialView?.unknownDiscriminants),
    ...conditions,
  );
}

function isInScopeOf({ scope: { region } }: Context, { owner }: Type): boolean {
  return region !== undefined && owner !== undefined && (region === owner || isWithin(region, owner));
}

/** RM 7.3.2(10.1): a deferred constant. */
export function constantInvariantCheck(cx: Context, name: Code, object: ObjectEntity): Code {
  const isDeferred =
    object.constant &&
    !object.private &&
    object.owner?.kind === "package" &&
    object.owner.visible.some((each) => each.kind === "inert" && each.entity === object);
  return isDeferred ? partChecks(cx, name, object.subtype.type, (part) => isInScopeOf(cx, part)) : "";
}

/** `types` are some of an object's type and its ancestors, the nearest first. */
function lineageChecks(cx: Context, name: Code, types: readonly Type[]): Code {
  const checked = types.filter((each) => hasInvariant(each) && !each.abstract);
  return sequence(...checked.map((each, at) => invariantsOf(cx, name, each, at === 0)));
}

/** RM 7.3.2(11, 20.1). */
export function conversionInvariantCheck(cx: Context, name: Code, source: Type, target: Type): Code {
  if (isClassWide(source) && isClassWide(target)) return "";
  const types = isClassWide(target)
    ? ancestorsOf(source).filter((each) => isInScopeOf(cx, each))
    : ancestorsOf(target).filter((each) => each === target || !isDescendant(source, each));
  return lineageChecks(cx, name, types);
}

/** RM 7.3.2(12): after an object of type `source` has been changed through a view of its ancestor `target`. */
export function viewInvariantCheck(cx: Context, name: Code, source: Type, target: Type): Code {
  const hidden = ancestorsOf(source).filter(
    (each) => each !== specificOf(target) && isDescendant(each, target) && !isInScopeOf(cx, each),
  );
  return lineageChecks(cx, name, hidden);
}

/** RM 7.3.2(17-19): the subprogram is declared in the scope of the type, and can be called from outside. */
function isBoundaryOf(subprogram: Subprogram, type: Type): boolean {
  const { owner } = type;
  if (owner?.kind !== "package" || !isWithin(subprogram, owner)) return false;
  const isInherited = subprogram.implementation.kind === "inherited" && !subprogram.private;
  if ((isInherited || subprogram.overrides.length > 0) && subprogram.owner === owner) return true;
  const isVisible = (entity: Subprogram | typeof owner, within: typeof owner): boolean =>
    within.visible.some(
      (each) =>
        ("subprogram" in each && each.subprogram === entity) ||
        ("package" in each && each.package === entity) ||
        (each.kind === "instance" && each.unit === entity),
    );
  let entity: Subprogram | typeof owner = subprogram;
  while (entity !== owner && entity.owner?.kind === "package" && isVisible(entity, entity.owner)) entity = entity.owner;
  return entity === owner;
}

/** On return from `subprogram`, for one of its parameters or its result. */
export function boundaryCheck(cx: Context, subprogram: Subprogram, name: Code, type: Type): Code {
  const applies = (part: Type): boolean => isBoundaryOf(subprogram, part);
  const designated = designatedOf(type)?.type;
  if (!designated || hasInvariant(type)) return partChecks(cx, name, type, applies);
  const check = partChecks(cx, isElementary(designated) ? `${name}.v` : name, designated, applies);
  return check && `(${name} === null || ${check})`;
}
