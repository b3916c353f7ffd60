// S'Image for every type (RM 4.10), as the host's text.
import { upperCase } from "../../../../runtime/src/values/scanning";
import type { Subtype, Type } from "../../semantics/model";
import {
  componentsOf,
  discriminantsOf,
  isArray,
  isElementary,
  isProtected,
  isScalar,
  isTagged,
  isTask,
  isUniversal,
  shapeOf,
} from "../../semantics/queries";
import { scalarAttribute } from "../../semantics/static";
import { arrayShapeOf } from "../composites/arrays";
import { fieldOf, lineageOf, presence, storedFieldsOf } from "../composites/fields";
import { typeOperation } from "../composites/operations";
import { callTagOperation } from "../composites/tags";
import type { Callable } from "../core/compilation";
import type { Context } from "../core/context";
import { type Code, quoted, type Statements, whole } from "../core/text";
import type { Attribute } from "../expressions/attributes";
import { value } from "../expressions/expression";
import { isText } from "../expressions/strings";
import { specifiedImage } from "../subprograms/text-buffers";
import { nominalSubtypeOf } from "../subtypes/nominal";
import { isFloating, smallOf } from "./numbers";

const WIDEST_CHARACTERS: Record<string, number> = {
  img: 0xff,
  image: 0xff,
  wide_image: 0xffff,
  wide_wide_image: 0x10ffff,
};

export function isImageAttribute(name: string): boolean {
  return Object.hasOwn(WIDEST_CHARACTERS, name);
}

export function imageAttribute(cx: Context, { name, prefix, arguments: operands }: Attribute): Code {
  const operand = prefix.kind === "value" ? prefix.expression : operands[0];
  const subtype = prefix.kind === "subtype" ? prefix.subtype : nominalSubtypeOf(operand);
  const type = subtype?.type ?? operand.type;
  if (shapeOf(type).kind === "character") return `characterImage(${value(cx, operand)}, ${WIDEST_CHARACTERS[name]})`;
  if (isUniversal(type) && typeof operand.value === "object") {
    // It is exact, and has more digits than a JavaScript number.
    const { numerator, denominator } = operand.value;
    return `scientificImage([${numerator}n, ${denominator}n], ${numerator < 0n}, ${UNIVERSAL_DIGITS})`;
  }
  return imageOf(cx, value(cx, operand), type, subtype);
}

export function literalImagesOf(cx: Context, type: Type): Code {
  const shape = shapeOf(type);
  const literals = shape.kind === "enumeration" ? shape.literals : [];
  return cx.program.constant(
    `[${literals.map(({ name }) => quoted(name.startsWith("'") ? name : upperCase(name))).join(", ")}]`,
  );
}

export function smallArguments(type: Type): string {
  const { numerator, denominator } = smallOf(type);
  return `${whole(numerator)}, ${whole(denominator)}`;
}

export function aftOf(subtype: Subtype): number {
  return Number(scalarAttribute("aft", subtype) ?? 1);
}

/** The digits with which GNAT shows a universal real. */
const UNIVERSAL_DIGITS = 18;

export function imageOf(cx: Context, code: Code, type: Type, subtype: Subtype = type.firstSubtype): Code {
  const shape = shapeOf(type);
  const specified = isElementary(type) ? specifiedImage(cx, code, type) : undefined;
  if (specified) return specified;
  if (isFloating(type)) return `floatImage(${code}, ${scalarAttribute("digits", subtype) ?? UNIVERSAL_DIGITS})`;
  switch (shape.kind) {
    case "enumeration":
      return `enumerationImage(${literalImagesOf(cx, type)}, ${code})`;
    case "character":
      return `characterImage(${code})`;
    case "fixed":
      return `fixedImage(${code}, ${smallArguments(type)}, ${aftOf(subtype)})`;
    case "access":
    case "accessSubprogram":
      return `accessImage(k, ${code})`;
    case "classWide":
      return cx.holding(
        code,
        (name) => `(${name}.$tag.description.name + "'" + ${callTagOperation(cx, "image", `${name}.$tag`, name)})`,
      );
    default:
      return isElementary(type) ? `integerImage(${code})` : cx.call(describing(cx, type), code);
  }
}

export function describing(cx: Context, type: Type): Callable {
  return typeOperation(cx, type, "image", ["item"], (inner) => {
    const specified = specifiedImage(inner, "item", type);
    const ancestor = imagedAncestorOf(type);
    if (specified && ancestor) return recordImage(inner, type, { type: ancestor, image: specified });
    if (specified) return `return ${specified};\n`;
    return isArray(type) ? arrayImage(inner, type) : recordImage(inner, type);
  });
}

function arrayImage(cx: Context, type: Type): Statements {
  if (isText(type)) return "return stringImage(toText(item));\n";
  const element = imageOf(cx, "item.data[item.offset + i]", arrayShapeOf(type).component.type);
  return `const images = [];\nfor (let i = 0; i < item.length; i++) images.push(${element});\nreturn arrayImage(item, images, ${isScalar(arrayShapeOf(type).component.type)});\n`;
}

/** RM 4.10(15): an extension does not inherit Put_Image, but shows that ancestor's image and then its own components. */
function imagedAncestorOf(type: Type): Type | undefined {
  const ancestor = isTagged(type) ? lineageOf(type).findLast(({ aspects }) => aspects.has("put_image")) : undefined;
  return ancestor === type ? undefined : ancestor;
}

function recordImage(cx: Context, type: Type, ancestor?: { type: Type; image: Code }): Statements {
  const shown = ancestor ? storedFieldsOf(ancestor.type) : [];
  const fields = [...discriminantsOf(type), ...(isProtected(type) ? [] : componentsOf(type))].filter(
    (field) => !shown.includes(field),
  );
  const steps = fields.map((field) => {
    const image = imageOf(cx, `item.${fieldOf(field)}`, field.subtype.type, field.subtype);
    return `if (${presence(cx, "item", field)}) images.push(${quoted(`${upperCase(field.name)} => `)} + ${image});\n`;
  });
  const kind = isTask(type) ? `"task " + item.$task.image` : isProtected(type) ? quoted("protected object") : "null";
  const whole = ancestor ? `extensionImage(${ancestor.image}, images)` : `recordImage(images, ${kind})`;
  return `const images = [];\n${steps.join("")}return ${whole};\n`;
}
