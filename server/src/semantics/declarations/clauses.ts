/** Representation clauses (RM 13.3 to 13.5). Each sets the aspect of its name. */
import type * as ast from "../../syntax/ast";
import { resolveEntities, resolveExpression } from "../expressions";
import type * as model from "../model";
import { componentsOf, discriminantsOf, keyOf, shapeOf } from "../queries";
import { componentClauseKey } from "../static/layout";
import type { Place } from "../visibility/place";
import { applyAspect, setAspect, wordOf } from "./aspects";

export function resolveRepresentationClause(
  syntax: ast.DeclarationOf<"representation" | "recordRepresentation">,
  place: Place,
): void {
  const { name } = syntax;
  const isClassWide = name.kind === "attribute" && name.designator.key === "class";
  const [entity] = resolveEntities(isClassWide ? name.prefix : name, place);
  if (!entity || !("aspects" in entity)) return;
  if (syntax.kind === "recordRepresentation") {
    if (entity.kind === "subtype") setComponentClauses(entity, syntax, place);
  } else if (syntax.attribute) {
    applyAspect(entity, syntax.attribute.key + (isClassWide ? "'class" : ""), syntax.value, syntax, place);
  } else if (entity.kind === "subtype") setCoding(entity, syntax.value, place);
}

function setComponentClauses(
  subtype: model.Subtype,
  syntax: ast.DeclarationOf<"recordRepresentation">,
  place: Place,
): void {
  const { type } = subtype;
  const components = [...discriminantsOf(type), ...componentsOf(type)];
  for (const { name, position, bits } of syntax.components) {
    const component = components.find((each) => keyOf(each.name) === wordOf(name));
    if (!component) continue;
    place.refer(name, component, "use");
    if (bits.kind !== "range") continue;
    const parts = [position, bits.low, bits.high].map((part) => resolveExpression(part, "integer", place));
    setAspect(subtype, componentClauseKey(component.name), listAspect(parts, name, place), place);
  }
}

/** RM 13.4. The aspect `enum_rep` is a positional array aggregate with the code of each literal. */
function setCoding(subtype: model.Subtype, syntax: ast.Expression, place: Place): void {
  const shape = shapeOf(subtype.type);
  if (shape.kind !== "enumeration" || syntax.kind !== "aggregate") return;
  const positional: model.Expression[] = [];
  syntax.associations.forEach(({ choices: [choice], value }, i) => {
    const named =
      choice && choice.kind !== "range" && choice.kind !== "others"
        ? resolveExpression(choice, subtype.type, place).value
        : undefined;
    positional[typeof named === "bigint" ? Number(named) : i] = resolveExpression(value, "integer", place);
  });
  if (Object.keys(positional).length !== shape.literals.length || positional.length !== shape.literals.length) return;
  setAspect(subtype, "enum_rep", listAspect(positional, syntax, place), place);
}

function listAspect(positional: model.Expression[], at: ast.Expression, place: Place): model.AspectValue {
  return { at, value: { kind: "array", at, type: place.standard.unknown.type, dimension: 1, positional, named: [] } };
}
