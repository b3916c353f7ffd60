/** What a type definition may say of its own components and discriminants (RM 3.8(12), 3.7(10)). */
import { expressionsIn } from "../calls";
import type * as model from "../model";
import { isScalar } from "../queries";
import type { Place } from "../visibility/place";
import { reject } from "./legality";

type Member = model.ExpressionOf<"component">;

function membersIn(expression: model.Expression | undefined, type: model.Type): Member[] {
  if (!expression || expression.value !== undefined) return [];
  return expressionsIn(expression).filter(
    (part): part is Member =>
      part.kind === "component" && part.prefix.kind === "object" && part.prefix.object === type.currentInstance,
  );
}

function boundsOf(range: model.Range): model.Expression[] {
  if (range.kind === "bounds") return [range.low, range.high];
  if (range.kind === "subtype") return constraintValuesOf(range.subtype);
  return range.prefix.kind === "value" ? [range.prefix.expression] : [];
}

function constraintValuesOf({ anonymous, constraint }: model.Subtype): model.Expression[] {
  if (!anonymous || !constraint) return [];
  if (constraint.kind === "discriminant") return constraint.values;
  if (constraint.kind === "index") return constraint.ranges.flatMap(boundsOf);
  return constraint.range ? boundsOf(constraint.range) : [];
}

function checkNoComponent(members: readonly Member[], type: model.Type, place: Place): void {
  const used = members.find(({ component }) => component.kind === "component");
  if (used)
    reject(
      used.at,
      `component ${used.component.name} cannot be used inside the definition of ${type.name}`,
      "3.8(12)",
      place,
    );
}

function checkAlone(values: readonly model.Expression[], type: model.Type, place: Place): void {
  for (const value of values) {
    if (value.kind === "unknown") continue;
    const members = membersIn(value, type);
    const used = members.find(
      (each) => each.component.kind === "discriminant" && (each !== value || value.parenthesized),
    );
    if (used)
      return reject(
        used.at,
        `discriminant ${used.component.name} must stand alone in a constraint, not in a larger expression`,
        "3.8(12)",
        place,
      );
    checkNoComponent(members, type, place);
  }
}

export function checkPerObjectNames(
  type: model.Type,
  subtype: model.Subtype,
  initial: model.Expression | undefined,
  place: Place,
): void {
  const values = constraintValuesOf(subtype);
  const [bound] = isScalar(subtype.type) ? values.flatMap((value) => membersIn(value, type)) : [];
  if (bound) reject(bound.at, `${bound.component.name} cannot bound a scalar component`, "3.8(12)", place);
  else checkAlone(values, type, place);
  checkNoComponent(membersIn(initial, type), type, place);
}

export function checkFamilyBounds(type: model.Type, family: model.Subtype, place: Place): void {
  checkAlone(constraintValuesOf(family), type, place);
}

export function checkDiscriminantDefault(type: model.Type, initial: model.Expression | undefined, place: Place): void {
  const [used] = membersIn(initial, type);
  if (used) reject(used.at, `${used.component.name} cannot be used in its own discriminant part`, "3.8(12)", place);
}
