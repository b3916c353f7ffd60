/** Array and record type definitions (RM 3.6, 3.8). */
import type * as ast from "../../syntax/ast";
import {
  fixedLowerBoundIn,
  resolveAlternatives,
  resolveExpression,
  resolveRange,
  resolveSubtypeMark,
  subtypeOfRange,
} from "../expressions";
import type * as model from "../model";
import { isDiscrete, isUnknown } from "../queries";
import type { Place } from "../visibility/place";
import { applyAspects, resolveDeferredAspects } from "./aspects";
import { currentInstanceOf, naming, NO_ASPECTS } from "./build";
import { checkComponentSubtype, reject } from "./legality";
import { resolveInitial, resolveObjectSubtype } from "./objects";
import { checkPerObjectNames } from "./per-object";
import { resolvePragma } from "./pragmas";
import { resolveSubtypeName } from "./profiles";

function resolveUnconstrainedIndex(mark: ast.Expression, place: Place): model.Subtype {
  const subtype = resolveSubtypeMark(mark, place);
  if (isDiscrete(subtype.type) || isUnknown(subtype.type)) return subtype;
  reject(mark, `${subtype.name} is not a discrete type, so it cannot index an array`, "3.6(8)", place);
  return place.standard.unknown;
}

export function defineArray(type: model.Type, syntax: ast.TypeDefinitionOf<"array">, place: Place): void {
  const ranges: model.Range[] = [];
  const indexes = syntax.indexes.map((index) => {
    if (index.kind === "indication" && (index.range?.kind === "box" || fixedLowerBoundIn(index)))
      return resolveUnconstrainedIndex(index.mark, place);
    const subtype = subtypeOfRange(resolveRange(index, undefined, place), place);
    ranges.push({ kind: "subtype", at: index, type: subtype.type, subtype });
    return subtype;
  });
  let component = resolveSubtypeName(syntax.component, place);
  if (component.type === type) {
    reject(syntax.component, `${type.name} cannot be its own component type`, "3.10.1(9)", place);
    component = place.standard.unknown;
  }
  if (!type.formal) checkComponentSubtype(component, syntax.component, place);
  type.shape = { kind: "array", indexes, component, aliasedComponents: syntax.aliased };
  if (ranges.length === indexes.length) type.firstSubtype.constraint = { kind: "index", ranges };
  const lows = ranges.length === 0 ? syntax.indexes.map(fixedLowerBoundIn) : [];
  if (lows.some(Boolean))
    type.firstSubtype.lowerBounds = lows.map(
      (low, dimension) => low && resolveExpression(low, indexes[dimension], place),
    );
}

/** The components of a record or of a protected unit. */
export function declareComponents(
  type: model.Type,
  syntax: ast.DeclarationOf<"object">,
  inside: Place,
): model.Component[] {
  return syntax.names.map((name) => {
    // GNAT reads an access definition in a record before the component hides what has its name.
    let subtype =
      syntax.subtype?.kind === "access" && inside.part.kind === "type"
        ? resolveSubtypeName(syntax.subtype, inside)
        : resolveObjectSubtype(name, syntax, inside);
    if (subtype.type === type) {
      const message = `${type.name} cannot hold a component of its own type: use an access type`;
      reject(syntax.subtype ?? syntax, message, "8.6(17)", inside);
      subtype = inside.standard.unknown;
    }
    if (syntax.subtype?.kind === "array" && inside.part.kind === "type") {
      reject(
        syntax.subtype,
        "a component cannot be of an anonymous array type: declare the array type first",
        "3.8(6)",
        inside,
      );
    }
    checkComponentSubtype(subtype, syntax.subtype ?? syntax, inside);
    const initial = resolveInitial(name, syntax.initial, subtype, inside);
    checkPerObjectNames(type, subtype, initial, inside);
    const component: model.Component = {
      kind: "component",
      ...naming(name, inside),
      of: type,
      subtype,
      aliased: syntax.aliased,
      initial,
      aspects: NO_ASPECTS,
    };
    inside.declare(name.key, component);
    applyAspects(component, syntax.aspects, inside);
    return component;
  });
}

export function defineRecord(type: model.Type, syntax: ast.ComponentList, inside: Place): void {
  const list: model.ComponentList = { components: [] };
  type.shape = { kind: "record", list };
  currentInstanceOf(type);
  fillComponentList(list, type, syntax, inside);
  resolveDeferredAspects(inside);
}

function fillComponentList(
  list: model.ComponentList,
  type: model.Type,
  syntax: ast.ComponentList,
  inside: Place,
): void {
  for (const item of syntax.items) {
    if (item.kind === "object") list.components.push(...declareComponents(type, item, inside));
    else if (item.kind === "pragma") resolvePragma(item, inside);
    else if (item.kind === "error") list.components.push(...unreadableComponents(type, item.names ?? [], inside));
  }
  if (!syntax.variantPart) return;
  const { discriminant: name, variants } = syntax.variantPart;
  const [named] = inside.locals(name.key);
  const discriminant = named?.kind === "discriminant" ? named : undefined;
  if (discriminant) inside.refer(name, discriminant, "use");
  else reject(name, `${name.text} is not a discriminant of ${type.name}`, "3.8.1(6)", inside);
  const subtype = discriminant?.subtype ?? inside.standard.unknown;
  const choices = resolveAlternatives(
    variants.map((variant) => variant.choices),
    subtype,
    name,
    inside,
  );
  const resolved = variants.map((variant, i): model.Variant => {
    const inner: model.ComponentList = { components: discriminant ? [] : list.components };
    fillComponentList(inner, type, variant.list, inside);
    return { choices: choices[i], list: inner };
  });
  if (discriminant) list.variantPart = { discriminant, variants: resolved };
}

export function unreadableComponents(type: model.Type, names: ast.Identifier[], inside: Place): model.Component[] {
  return names.map((name) => {
    const component: model.Component = {
      kind: "component",
      ...naming(name, inside),
      of: type,
      subtype: inside.standard.unknown,
      aliased: true,
      aspects: NO_ASPECTS,
    };
    inside.part.names.set(name.key, [component]);
    return component;
  });
}
