/** The items of task and protected units that the syntax lets through (RM 9.4, 9.5.2, 13.1). */
import type { Component, ConcurrentShape, Subprogram, Type } from "../../semantics/model";
import { isAnonymousAccess, keyOf } from "../../semantics/queries";
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { moveToPrivatePart, removeIndicator } from "../fixes/declarations";
import type { Body, Place, Rule } from "../rule";
import { describeType, headOf } from "../wording";

export const unitItems: Rule = { concurrentType: checkDefinition, body: checkProtectedBody };

function checkDefinition(type: Type, shape: ConcurrentShape, place: Place): void {
  const { visible, privatePart } = shape.syntax;
  const items = [...visible, ...privatePart];
  for (const item of items) if (item.kind === "entry") checkFamilyIndicator(item, place);
  checkClauses(items, [...shape.operations, ...shape.components], type, place);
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

type Clause = ast.DeclarationOf<"representation">;

/** `declared` is what the list of `items` declares. */
function checkClauses(
  items: readonly ast.Declaration[],
  declared: readonly (Subprogram | Component)[],
  type: Type,
  place: Place,
): void {
  const given = new Set<string>();
  for (const item of items) {
    if (item.kind !== "representation") continue;
    const property = `${textOf(item.name)}'${item.attribute?.text}`.toLowerCase();
    const fault = clauseFault(item, declared) ?? (given.has(property) ? "it repeats an earlier one" : undefined);
    given.add(property);
    if (!fault) continue;
    const message = `this clause cannot stand in ${describeType(type)}: ${fault}`;
    place.report("misplaced-declaration", headOf(item), message, { rm: "13.1(5)" });
  }
}

/** A clause names something declared in the same list. Only a task's entry takes one, for its address (RM J.7.1(6)). */
function clauseFault(
  { name, attribute, start }: Clause,
  declared: readonly (Subprogram | Component)[],
): string | undefined {
  const key = name.kind === "identifier" ? name.key : undefined;
  const named = declared.filter((each) => keyOf(each.name) === key && each.at.start < start);
  const [entity] = named;
  if (!entity) return `${textOf(name)} is not the simple name of something declared earlier in it`;
  if (named.length > 1) return `${entity.name} is overloaded`;
  if (entity.kind !== "subprogram" || entity.form !== "entry") return undefined;
  if (entity.concurrentType?.shape.kind === "protected") return `${entity.name} is a protected entry`;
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
  const local = body.declarations.flatMap((each) => (each.kind === "subprogram" ? [each.subprogram] : []));
  checkClauses(body.syntax.declarations, local, body.type, place);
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
