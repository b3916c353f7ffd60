/** Instantiations and formal packages (RM 12.3, 12.7). */
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { applyAspects, wordOf } from "../declarations/aspects";
import { inert, naming, newPackage, newSubprogram, newUnknown } from "../declarations/build";
import { mayBeGenericBody } from "../declarations/lone-bodies";
import { introduceSubprogram } from "../declarations/subprograms";
import { resolveEntities } from "../expressions";
import type * as model from "../model";
import { isWithin, keyOf } from "../queries";
import { Part, partsOf } from "../visibility/part";
import type { Place } from "../visibility/place";
import { counted } from "../wording";
import { bindActual, type Binding } from "./actuals";
import { Substitution } from "./substitution";

type InstanceSyntax = ast.DeclarationOf<"instantiation">;

/** Undefined when the name is unknown, or is not a generic of that form, for which `complaint` is reported. */
export function resolveGenericName(name: ast.Expression, form: ast.UnitForm, place: Place): model.Generic | undefined {
  const [entity] = resolveEntities(name, place);
  if (!entity || entity.kind === "unknown" || mayBeGenericBody(entity, name, place)) return undefined;
  const isCurrentInstance = entity.owner?.kind === "generic" && entity.owner.template === entity;
  const generic = entity.kind === "generic" ? (entity.renames ?? entity) : isCurrentInstance ? entity.owner : undefined;
  if (generic?.kind === "generic" && (generic.template.kind === "package" ? "package" : generic.template.form) === form)
    return generic;
  place.error("illegal-instantiation", name, `${textOf(name)} is not a generic ${form}`, "12.3(8)");
  return undefined;
}

function formalKeyOf(choice: ast.Expression): string | undefined {
  return choice.kind === "string" ? `"${choice.value.toLowerCase()}"` : wordOf(choice);
}

/** The actual of each formal that has one (RM 12.3(9)). `others` is the `<>` that stands for the rest. */
function matchActuals(
  syntax: InstanceSyntax,
  generic: model.Generic,
  place: Place,
): { actuals: Map<model.Entity, ast.Expression>; others?: ast.Expression; isSound: boolean } {
  const actuals = new Map<model.Entity, ast.Expression>();
  let others: ast.Expression | undefined;
  let isSound = !generic.formals.some((formal) => formal.kind === "unknown" && formal.name === "");
  syntax.actuals.forEach((association, position) => {
    const [choice] = association.choices;
    const isLoneBox = !choice && association.value.kind === "box" && syntax.actuals.length === 1;
    if (isLoneBox || choice?.kind === "others") return void (others = association.value);
    const namesakes = choice
      ? generic.formals.filter((each) => keyOf(each.name) === formalKeyOf(choice))
      : generic.formals.slice(position, position + 1);
    const formal = namesakes.find((each) => !actuals.has(each));
    if (formal) {
      if (choice) place.refer(choice, formal, "use");
      return void actuals.set(formal, association.value);
    }
    const message = !choice
      ? `${generic.name} takes ${generic.formals.length > 0 ? "only " : ""}${counted(generic.formals.length, "generic actual")}`
      : namesakes.length > 0
        ? `${textOf(choice)} has an actual already`
        : `${generic.name} has no generic formal ${textOf(choice)}`;
    if (isSound) place.error("illegal-instantiation", choice ?? association, message, "12.3(9)");
    isSound = false;
  });
  return { actuals, others, isSound };
}

function instantiate(syntax: InstanceSyntax, generic: model.Generic, place: Place, isFormal: boolean): model.Instance {
  const { template } = generic;
  const named = naming(syntax.name, place);
  const unit = template.kind === "package" ? newPackage(named) : newSubprogram(named, template.form, syntax);
  const substitution = new Substitution(generic, place.compilation);
  const owner = unit.kind === "package" ? unit : place.region;
  substitution.replace(template, unit);
  substitution.replace(generic, owner);
  const { actuals: given, others, isSound } = matchActuals(syntax, generic, place);
  const binding: Binding = { syntax, generic, substitution, place, owner, isSound };
  const boxed: model.Entity[] = [];
  const actuals = generic.formals.map((formal): model.Declaration => {
    const actual = given.get(formal) ?? others;
    if (!isFormal || actual?.kind !== "box")
      return bindActual(formal, actual?.kind === "box" ? undefined : actual, binding);
    boxed.push(formal);
    return inert(actual, substitution.apply(formal));
  });
  const { indicator } = unit.kind === "subprogram" ? unit : { indicator: undefined };
  substitution.fillUnit(unit);
  if (unit.kind === "subprogram") Object.assign(unit, { syntax, indicator });
  if (boxed.length > 0) partsOf(unit).formal = boxedFormalPartOf(unit, generic, boxed, substitution);
  let isExpanded = false;
  const body = (): model.PackageBody | model.SubprogramBody | undefined => {
    if (!isExpanded && !isFormal) substitution.copyBodyOf(generic);
    isExpanded = true;
    return unit.kind === "package"
      ? unit.body
      : unit.implementation.kind === "body"
        ? unit.implementation.body
        : undefined;
  };
  const instance: model.Instance = {
    kind: "instance",
    at: syntax,
    generic,
    actuals,
    unit,
    body: () => place.compilation.copyBudget.bodyOf(instance, body),
  };
  substitution.offerChildrenTo(instance);
  return (unit.instance = instance);
}

/** RM 12.7(10): the formals that were given as `<>` can be named, and so can the operations that come with them. */
function boxedFormalPartOf(
  unit: model.Region,
  generic: model.Generic,
  boxed: model.Entity[],
  substitution: Substitution,
): Part {
  const part = new Part(unit, "formal");
  const types = boxed.flatMap((formal) => (formal.kind === "subtype" ? [formal.type] : []));
  const comesWithBoxed = (entity: model.Entity): boolean => {
    if (entity.kind === "literal") return types.includes(entity.type);
    if (entity.kind !== "subprogram") return false;
    const { implementation } = entity;
    return implementation.kind === "negation"
      ? boxed.includes(implementation.of)
      : types.some((type) => type.primitives.includes(entity));
  };
  for (const [key, entities] of partsOf(generic).formal?.names ?? []) {
    for (const entity of entities)
      if (boxed.includes(entity) || comesWithBoxed(entity)) part.add(key, substitution.apply(entity));
  }
  return part;
}

function genericNamedBy(syntax: InstanceSyntax, place: Place): model.Generic | undefined {
  const generic = resolveGenericName(syntax.generic, syntax.form, place);
  if (!generic || !(place.region === generic || isWithin(place.region, generic)) || !isInOwnText(generic, place))
    return generic;
  place.error(
    "illegal-instantiation",
    syntax.generic,
    `${generic.name} cannot be instantiated inside itself`,
    "12.3(18.a)",
  );
  return undefined;
}

/** A child unit lies within its generic parent too, but is no part of its text. */
function isInOwnText(generic: model.Generic, place: Place): boolean {
  return !place.anyPart((part) => part.kind === "context" && part.region === generic.template);
}

export function declareInstance(syntax: InstanceSyntax, place: Place): model.Declaration {
  const generic = genericNamedBy(syntax, place);
  if (!generic) return inert(syntax, declareUnknown(syntax, place));
  const instance = instantiate(syntax, generic, place, false);
  if (instance.unit.kind === "package") place.declare(syntax.name.key, instance.unit);
  else introduceSubprogram(instance.unit, place);
  applyAspects(instance.unit, syntax.aspects, place);
  return instance;
}

export function declareFormalPackage(syntax: InstanceSyntax, place: Place): model.Entity {
  const generic = genericNamedBy(syntax, place);
  if (!generic) return declareUnknown(syntax, place);
  const { unit } = instantiate(syntax, generic, place, true);
  place.declare(syntax.name.key, unit);
  return unit;
}

function declareUnknown(syntax: InstanceSyntax, place: Place): model.Entity {
  const unknown = newUnknown(naming(syntax.name, place));
  place.declare(syntax.name.key, unknown);
  return unknown;
}
