/** The items of task and protected units that the syntax lets through (RM 9.4, 9.5.2, 13.1). */
import type { ConcurrentShape, Subprogram, Type } from "../../semantics/model";
import { isAnonymousAccess, keyOf } from "../../semantics/queries";
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { moveToPrivatePart, removeIndicator } from "../fixes/declarations";
import type { Body, Place, Rule } from "../rule";
import { describeType, headOf } from "../wording";

export const unitItems: Rule = { concurrentType: checkDefinition, body: checkProtectedBody };

function checkDefinition(type: Type, shape: ConcurrentShape, place: Place): void {
  const { visible, privatePart } = shape.syntax;
  for (const item of [...visible, ...privatePart]) {
    if (item.kind === "entry") checkFamilyIndicator(item, place);
    if (item.kind === "representation") checkClause(item, type, shape, place);
  }
  for (const item of visible) {
    if (item.kind !== "object") continue;
    const [name] = item.names;
    place.report("misplaced-component", name, `component ${name.text} must be in the private part of ${type.name}`, {
      notes: ["The data of a protected object is reached only through its operations."],
      fixes: moveToPrivatePart(item, shape.syntax),
    });
  }
  if (shape.kind === "task") for (const entry of shape.operations) checkParameters(entry, place);
}

function checkClause(
  item: ast.DeclarationOf<"representation">,
  type: Type,
  shape: ConcurrentShape,
  place: Place,
): void {
  const fault = clauseFault(item, shape);
  if (!fault) return;
  place.report("misplaced-declaration", headOf(item), `this clause cannot stand in ${describeType(type)}: ${fault}`, {
    rm: "13.1(5)",
  });
}

/** A clause names something declared in the same definition. An entry takes only an address (RM J.7.1(6)). */
function clauseFault(
  { name, attribute, start }: ast.DeclarationOf<"representation">,
  shape: ConcurrentShape,
): string | undefined {
  const key = name.kind === "identifier" ? name.key : undefined;
  const named = [...shape.operations, ...shape.components].filter(
    (each) => keyOf(each.name) === key && each.at.start < start,
  );
  const [entity] = named;
  if (!entity) return `${textOf(name)} is not the simple name of something declared earlier in it`;
  if (named.length > 1) return `${entity.name} is overloaded`;
  if (entity.kind !== "subprogram" || entity.form !== "entry") return undefined;
  if (entity.family) return `${entity.name} is an entry family`;
  return attribute?.key === "address" ? undefined : "an entry can be given only an address";
}

function checkFamilyIndicator({ family, indicator, name }: ast.DeclarationOf<"entry">, place: Place): void {
  if (!family || !indicator) return;
  place.report("overriding-indicator", indicator, `entry family ${name.text} cannot have an overriding indicator`, {
    notes: ["A family never implements an operation of an interface."],
    rm: "9.5.2(10.1)",
    fixes: [removeIndicator(indicator)],
  });
}

function checkParameters(entry: Subprogram, place: Place): void {
  for (const { name, at, subtype } of entry.parameters) {
    if (!isAnonymousAccess(subtype.type)) continue;
    place.report("entry-access-parameter", at, `${name} cannot be an access parameter: ${entry.name} is a task entry`, {
      notes: ["Use a named access type, or pass the object itself with mode in out."],
    });
  }
}

function checkProtectedBody(body: Body, place: Place): void {
  if (body.kind !== "concurrentBody" || body.type.shape.kind !== "protected") return;
  const { name, shape } = body.type;
  for (const item of body.syntax.declarations) {
    if (item.kind !== "object") continue;
    const isData = !item.constant && !item.renames;
    const message = `${item.names[0].text} cannot be declared in the body of ${name}`;
    const advice = isData ? `Make it a component in the private part of ${name}.` : "Declare it before the body.";
    place.report("misplaced-component", item.names[0], message, {
      notes: [`A protected body holds no data. ${advice}`],
      rm: "9.4(8)",
      fixes: isData ? moveToPrivatePart(item, shape.syntax) : [],
    });
  }
}
