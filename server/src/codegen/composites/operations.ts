// The functions that copy, assign and take apart values of a composite type. Each is generated when first needed.
import type { Type } from "../../semantics/model";
import { componentsOf, isArray, isClassWide, isControlled, isElementary, isTagged } from "../../semantics/queries";
import type { Callable } from "../core/compilation";
import type { Context } from "../core/context";
import { withTemporaries } from "../core/masters";
import { allOf, type Code, type Statements } from "../core/text";
import { isUnion } from "../representation/unions";
import { isPerObject } from "../subtypes/constraints";
import { arrayShapeOf, hasElementaryComponents } from "./arrays";
import { blankOf, fieldOf, isInVariant, isMutable, storedDiscriminantsOf, storedFieldsOf } from "./fields";
import { hasControlledParts, initializationOrder } from "./lifetimes";
import { callTagOperation, tagOfType } from "./tags";

/** A function that belongs to a type, and is declared with it. */
export function typeOperation(
  cx: Context,
  type: Type,
  part: string,
  parameters: string[],
  compile: (cx: Context) => Statements,
): Callable {
  return cx.program.demand(cx.name(type, part), type, (inner) => ({
    parameters,
    body: withTemporaries(inner, compile),
  }));
}

function recordLiteral(cx: Context, type: Type, constrained: Code, fields: (readonly [string, Code])[]): Code {
  const hidden = [
    isTagged(type) ? `$tag: ${tagOfType(cx, type)}` : "",
    isMutable(type) ? `$constrained: ${constrained}` : "",
  ];
  return `{ ${[...hidden, ...fields.map(([name, code]) => `${name}: ${code}`)].filter(Boolean).join(", ")} }`;
}

/** A record with all its fields, so that the engine gives every object of the type one layout. */
export function blankRecord(cx: Context, type: Type): Code {
  const fields = storedFieldsOf(type).map((field) => [fieldOf(field), blankOf(field.subtype.type)] as const);
  return `(${recordLiteral(cx, type, "1", fields)})`;
}

/** A bitwise copy. */
export function copyOf(cx: Context, code: Code, type: Type): Code {
  if (isElementary(type)) return code;
  if (isClassWide(type)) return cx.holding(code, (name) => callTagOperation(cx, "copy", `${name}.$tag`, name));
  if (isArray(type) && hasElementaryComponents(type)) return `copyArray(${code})`;
  return `${copying(cx, type).name}(${code})`;
}

export function copying(cx: Context, type: Type): Callable {
  return typeOperation(cx, type, "copy", ["source"], (inner) => {
    if (isArray(type) && hasElementaryComponents(type)) return "return copyArray(source);\n";
    if (isArray(type)) return `return copyArray(source, ${copying(inner, arrayShapeOf(type).component.type).name});\n`;
    const fields = storedFieldsOf(type).map((field) => {
      const source = `source.${fieldOf(field)}`;
      const copy = copyOf(inner, source, field.subtype.type);
      return [fieldOf(field), copy !== source && isInVariant(field) ? `${source} && ${copy}` : copy] as const;
    });
    const kept = isUnion(type) ? [["$bytes", "source.$bytes"] as const] : [];
    return `return ${recordLiteral(inner, type, "source.$constrained", [...fields, ...kept])};\n`;
  });
}

export function sameDiscriminants(type: Type, left: Code, right: Code): Code {
  return allOf(
    storedDiscriminantsOf(type)
      .map(fieldOf)
      .map((field) => `(${left}.${field} === ${right}.${field})`),
  );
}

export function matching(cx: Context, type: Type): Callable {
  return typeOperation(
    cx,
    type,
    "matches",
    ["left", "right"],
    () => `return ${sameDiscriminants(type, "left", "right")};\n`,
  );
}

/** Copies `source` into `target`, whose discriminants have been checked. */
export function assigning(cx: Context, type: Type): Callable {
  return typeOperation(cx, type, "assign", ["target", "source", "site"], (inner) => {
    if (!isArray(type)) return recordAssignment(inner, type);
    const { component } = arrayShapeOf(type);
    const assign = hasElementaryComponents(type) ? "" : `, ${assigning(inner, component.type).name}`;
    return `assignArray(target, source, site${assign});\n`;
  });
}

function recordAssignment(cx: Context, type: Type): Statements {
  const mutable = isMutable(type);
  const steps = storedFieldsOf(type).map((field) => {
    const [target, source] = [`target.${fieldOf(field)}`, `source.${fieldOf(field)}`];
    if (isElementary(field.subtype.type)) return `${target} = ${source};\n`;
    const assign = `${assigning(cx, field.subtype.type).name}(${target}, ${source}, site);\n`;
    const inPlace = isInVariant(field) ? `if (${target} !== null) ${assign}` : assign;
    if (!mutable || !(isInVariant(field) || isPerObject(field.subtype))) return inPlace;
    return `if (!same) ${target} = ${source} && ${copyOf(cx, source, field.subtype.type)};\nelse ${inPlace}`;
  });
  if (isUnion(type)) steps.push("target.$bytes = source.$bytes;\n");
  return (mutable ? `const same = ${sameDiscriminants(type, "target", "source")};\n` : "") + steps.join("");
}

/** The `Parts` of a type that has controlled parts. */
export function partsOf(cx: Context, type: Type): Code {
  if (!isClassWide(type)) return listingParts(cx, type).name;
  return `((item, list) => ${callTagOperation(cx, "parts", "item.$tag", "item", "list")})`;
}

export function listingParts(cx: Context, type: Type): Callable {
  return typeOperation(cx, type, "parts", ["item", "list"], (inner) => {
    if (isArray(type)) {
      const parts = partsOf(inner, arrayShapeOf(type).component.type);
      return `for (let i = 0; i < item.length; i++) ${parts}(item.data[item.offset + i], list);\nreturn list;\n`;
    }
    const steps = initializationOrder(componentsOf(type))
      .filter(({ subtype }) => hasControlledParts(inner, subtype.type))
      .map(
        (field) => `if (item.${fieldOf(field)}) ${partsOf(inner, field.subtype.type)}(item.${fieldOf(field)}, list);\n`,
      );
    return `${steps.join("")}${isControlled(type) ? "list.push(item);\n" : ""}return list;\n`;
  });
}
