// Assignment statements (RM 5.2, 7.6(17)).
import { LAST_INTERRUPT_PRIORITY } from "../../../../runtime/src/kernel";
import type { Expression, Subtype } from "../../semantics/model";
import { isArray, isClassWide, isControlled, isElementary } from "../../semantics/queries";
import { textOf } from "../../syntax/source";
import { allBounds, hasElementaryComponents } from "../composites/arrays";
import { isMutable } from "../composites/fields";
import { controlling, hasControlledParts, temporaryObject } from "../composites/lifetimes";
import { assigning, partsOf, sameDiscriminants } from "../composites/operations";
import { callTagOperation, tagOfType } from "../composites/tags";
import type { Context } from "../core/context";
import { levelWithin } from "../core/levels";
import { type Code, require, sequence, type Statements, statementsOf } from "../core/text";
import { carriesLevel, levelTakenBy, levelVariableOf } from "../expressions/accessibility";
import { allocatingFor } from "../expressions/allocators";
import { duplicate } from "../expressions/creation";
import { value } from "../expressions/expression";
import { isName, type Name, placeOf } from "../expressions/names";
import { isUnion } from "../representation/unions";
import { isDynamicallyTagged, underTag } from "../subprograms/dispatching";
import { viewInvariantCheck } from "../subprograms/invariants";
import { constraintFailure, valueFor } from "../subtypes/checks";
import { isPerObject, withInstance } from "../subtypes/constraints";
import { isConstrainedDereference, nominalSubtypeOf, unwrapped } from "../subtypes/nominal";
import { predicateCheck } from "../subtypes/predicates";
import { accesses } from "../watching/accesses";
import { asView, watchesAll } from "../watching/privacy";

/** A delta aggregate assigns too, and then `@` keeps the meaning that the statement around it gave. */
export function assignment(cx: Context, target: Expression, source: Expression): Statements {
  const subtype = nominalSubtypeOf(target) ?? target.type.baseSubtype;
  if (!isElementary(target.type)) return compositeAssignment(cx, target, source, subtype);
  if (target.kind === "attribute" && target.name === "priority") {
    const effects: Code[] = [];
    const ceiling = cx.snapshot(`inRange(${value(cx, source)}, 0, ${LAST_INTERRUPT_PRIORITY}, ${cx.site()})`, effects);
    const progress = watchesAll(cx.program) ? `k.assigned(${value(cx, target)} !== ${ceiling})` : "";
    return statementsOf(...effects, progress, `${value(cx, target)} = ${ceiling}`);
  }
  if (!isName(target)) return statementsOf(cx.refuse(target.at, "an assignment to what is not a variable"));
  return elementaryAssignment(cx, target, source, subtype);
}

function elementaryAssignment(cx: Context, target: Name, source: Expression, subtype: Subtype): Statements {
  const effects: Code[] = [];
  const place = placeOf(cx, target, effects);
  let inner = cx.with({ assignmentTarget: cx.assignmentTarget ?? (() => accesses(cx).load(cx, target, place)) });
  if (source.kind === "allocator") inner = allocatingFor(inner, textOf(target.at));
  if (target.kind === "component" && isPerObject(subtype))
    inner = withInstance(inner, target.component.of, place.location!.holder);
  if (target.kind === "object" && carriesLevel(target.object)) {
    const [level, limit] = [levelTakenBy(cx, target.object, source), levelWithin(target.object.owner)];
    effects.push(`(${levelVariableOf(cx, target.object)} = ${level}) <= ${limit} || accessibilityError(${cx.site()})`);
  }
  return statementsOf(...effects, accesses(cx).store(cx, target, place, valueFor(inner, source, subtype)));
}

function compositeAssignment(cx: Context, target: Expression, source: Expression, subtype: Subtype): Statements {
  const { type } = target;
  const effects: Code[] = [];
  const to = cx.hold(value(cx, asView(cx, target)), effects);
  const inner = (isDynamicallyTagged(target) ? underTag(cx, source, `${to}.$tag`) : cx).with({
    assignmentTarget: cx.assignmentTarget ?? (() => to),
  });
  let code = value(inner, source, isArray(type) ? allBounds(to, type) : undefined);
  const controlled = hasControlledParts(cx, type);
  // Slices may overlap, and a concatenation shares its components with its operands.
  const shares =
    isArray(type) &&
    !hasElementaryComponents(type) &&
    (controlled ? unwrapped(source).kind !== "array" : unwrapped(source).kind === "operator");
  if (shares) code = temporaryObject(cx, type, (home) => duplicate(cx, code, type, home));
  const from = cx.hold(code, effects);
  effects.push(fitCheck(cx, to, from, target, subtype), predicateCheck(cx, from, subtype));
  const site = cx.site();
  const assign = isClassWide(type)
    ? `((a, b, site) => ${callTagOperation(cx, "assign", "a.$tag", "a", "b", "site")})`
    : assigning(cx, type).name;
  const view = isControlled(type) && !isClassWide(type) ? tagOfType(cx, type) : "null";
  const copy = (given: Code): Code =>
    controlled
      ? controlling(cx, `assignControlled(k, ${to}, ${given}, ${partsOf(cx, type)}, ${assign}, ${view}, ${site})`)
      : `${assign}(${to}, ${given}, ${site})`;
  const invariants = target.kind === "conversion" ? viewInvariantCheck(cx, to, target.operand.type, type) : "";
  return statementsOf(...effects, accesses(cx).compositeStore(cx, target, to, from, copy), invariants);
}

/** RM 5.2(10, 11): the tags, the discriminants or the lengths must agree. */
function fitCheck(cx: Context, to: Code, from: Code, target: Expression, subtype: Subtype): Code {
  const { type } = target;
  const site = cx.site();
  if (isArray(type))
    return hasControlledParts(cx, type) ? require(`sameLengths(${to}, ${from})`, `lengthError(${site})`) : "";
  if (isClassWide(type)) {
    const matches = callTagOperation(cx, "matches", `${to}.$tag`, to, from);
    return sequence(
      require(`${to}.$tag === ${from}.$tag`, `tagError(${site})`),
      require(matches, `discriminantError(${site})`),
    );
  }
  if (isUnion(type)) return "";
  const same = sameDiscriminants(type, to, from);
  if (!isMutable(type) || isConstrainedDereference(target)) return require(same, `discriminantError(${site})`);
  const nominal = isPerObject(subtype) ? "" : constraintFailure(cx, from, subtype);
  return sequence(nominal, require(`${to}.$constrained === 0 || ${same}`, `discriminantError(${site})`));
}
