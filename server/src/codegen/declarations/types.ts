// The elaboration of type declarations (RM 3.2.1).
import type { Subtype, Type } from "../../semantics/model";
import { componentsIn, designatedOf, isTagged } from "../../semantics/queries";
import { elaborateTag } from "../composites/tags";
import type { Context } from "../core/context";
import { type Code, type Statements, statementsOf } from "../core/text";
import { elaborateCollection } from "../expressions/allocators";
import { elaborateAllowance } from "../expressions/storage-pools";
import { elaborateConstraint, elaborateIndication } from "../subtypes/constraints";
import { predicateMisuse } from "../subtypes/predicates";
import { elaborateConcurrentType } from "../tasking/objects";

/** The subtype indications that the type's definition holds, in their order. */
function definitionEffects(cx: Context, type: Type): Code[] {
  const { shape, parent, firstSubtype } = type;
  const ofComponent = (subtype: Subtype): Code => elaborateIndication(cx, subtype, true);
  const effects = type.discriminants
    .filter(({ of }) => of === type)
    .map(({ subtype }) => elaborateIndication(cx, subtype));
  if (type.partialView?.ancestor && type.partialView.ancestor !== parent)
    effects.push(ofComponent(type.partialView.ancestor));
  if (parent) effects.push(ofComponent(parent));
  if (shape.kind === "array")
    return [
      ...shape.indexes.map((index) => predicateMisuse(cx, index)),
      elaborateConstraint(cx, firstSubtype),
      elaborateIndication(cx, shape.component),
    ];
  if (shape.kind === "access") effects.push(elaborateIndication(cx, designatedOf(type)!));
  if (shape.kind === "record") effects.push(...componentsIn(shape.list).map(({ subtype }) => ofComponent(subtype)));
  if (shape.kind === "task" || shape.kind === "protected") {
    effects.push(...shape.operations.flatMap(({ family }) => (family ? [ofComponent(family)] : [])));
    effects.push(...shape.components.map(({ subtype }) => ofComponent(subtype)));
  }
  effects.push(elaborateConstraint(cx, firstSubtype));
  return effects;
}

export function elaborateType(cx: Context, type: Type): Statements {
  const { kind } = type.shape;
  return (
    statementsOf(...definitionEffects(cx, type)) +
    elaborateAllowance(cx, type) +
    elaborateCollection(cx, type) +
    (isTagged(type) ? elaborateTag(cx, type) : "") +
    (kind === "task" || kind === "protected" ? elaborateConcurrentType(cx, type) : "")
  );
}
