// The attributes of scalar subtypes (RM 3.5, A.5.3, A.5.4) whose values are not static.
import type { Subtype, Type } from "../../semantics/model";
import { isEnumeration, isFixed, isModular, shapeOf } from "../../semantics/queries";
import { enumerationCodes, scalarAttribute } from "../../semantics/static";
import type { Context } from "../core/context";
import { type Code, sequence, whole } from "../core/text";
import type { Attribute } from "../expressions/attributes";
import { value } from "../expressions/expression";
import { hostText } from "../expressions/strings";
import { constrainedTo } from "../subtypes/checks";
import { subtypeBounds } from "../subtypes/constraints";
import { predicateMisuse } from "../subtypes/predicates";
import { inBase } from "./arithmetic";
import { convertedScalar } from "./conversions";
import { aftOf, imageOf, literalImagesOf, smallArguments } from "./images";
import {
  baseInterval,
  intervalOf,
  isFloating,
  isNarrow,
  isSingle,
  roundedTo,
  scalarLiteral,
  staticInterval,
} from "./numbers";

export function scalarSubtypeAttribute(cx: Context, reference: Attribute, subtype: Subtype): Code | undefined {
  const { name, arguments: operands } = reference;
  const { type } = subtype;
  const site = cx.site(reference.at);
  if (operands.length === 0) return property(cx, reference, subtype);
  if (name.endsWith("value") && name !== "enum_value") return scanned(cx, hostText(cx, operands[0]), type, site);
  if (name === "round") return convertedScalar(cx, operands[0], type, true).code;
  const [x, y] = operands.map((operand) => value(cx, operand));
  switch (name) {
    case "pos":
      return x;
    case "val":
      return constrainedTo(cx, x, type.baseSubtype, { interval: intervalOf(operands[0]) });
    case "succ":
    case "pred":
      return neighbour(cx, x, type, name === "succ" ? 1 : -1, site);
    case "min":
    case "max":
      return isNarrow(type) && !isFloating(type) ? `Math.${name}(${x}, ${y})` : `${name}imum(${x}, ${y})`;
    case "mod":
      return `modulo(${x}, ${whole(baseInterval(type).high + 1n)})`;
    case "enum_rep":
      return codesOf(cx, subtype) ? `${codesOf(cx, subtype)}[${x}]` : x;
    case "enum_val": {
      const position = codesOf(cx, subtype) ? `${codesOf(cx, subtype)}.indexOf(${x})` : x;
      return `inRange(${position}, 0, ${whole(baseInterval(type).high)}, ${site})`;
    }
    default: {
      const code = isFloating(type) ? floatFunction(name, x, y, isSingle(type), site) : undefined;
      return code && name !== "exponent" ? roundedTo(type, code) : code;
    }
  }
}

export function codesOf(cx: Context, subtype: Subtype): Code | undefined {
  const codes = enumerationCodes(subtype);
  return codes && cx.program.constant(`[${codes.map(whole).join(", ")}]`);
}

function property(cx: Context, { name, type: resultType }: Attribute, subtype: Subtype): Code | undefined {
  const { type } = subtype;
  const { first, last } = subtypeBounds(cx, subtype);
  if (name === "first" || name === "last")
    return sequence(predicateMisuse(cx, subtype), name === "first" ? first : last);
  if (name === "invalid_value") return invalidValue(subtype);
  if (name === "range_length") return `rangeLength(${first}, ${last})`;
  const known = scalarAttribute(name, subtype);
  if (known !== undefined) return scalarLiteral(known, resultType);
  const image = `(item) => ${imageOf(cx, "item", type, subtype)}`;
  if (name.endsWith("width"))
    return `${isEnumeration(type) ? "widestImage" : "widestBound"}(${first}, ${last}, ${image})`;
  if (name !== "fore") return undefined;
  return `Math.max(2, widestBound(${first}, ${last}, ${image}) - ${aftOf(subtype) + 1})`;
}

/** GNAT's placeholder: a value outside the subtype where the base range has one. */
export function invalidValue(subtype: Subtype): Code {
  if (isFloating(subtype.type)) return "NaN";
  const { low, high } = baseInterval(subtype.type);
  const range = staticInterval(subtype);
  return whole(range?.low === low && range.high < high ? high : low);
}

function neighbour(cx: Context, code: Code, type: Type, step: number, site: Code): Code {
  if (isFloating(type)) return `adjacent(${code}, ${step * Infinity}, ${isSingle(type)}, ${site})`;
  const { low, high } = baseInterval(type);
  const next = isNarrow(type) ? `(${code} + ${step})` : `add(${code}, ${step})`;
  if (isModular(type)) return `modulo(${next}, ${whole(high + 1n)})`;
  return inBase(cx, next, type, { low: low - 1n, high: high + 1n }, site);
}

function scanned(cx: Context, text: Code, type: Type, site: Code): Code {
  const shape = shapeOf(type);
  if (shape.kind === "enumeration") return `enumerationValue(${literalImagesOf(cx, type)}, ${text}, ${site})`;
  if (shape.kind === "character") return `characterValue(${text}, ${shape.last}, ${site})`;
  if (isFloating(type)) return roundedTo(type, `floatValue(${text}, ${site})`);
  if (isFixed(type)) return inBase(cx, `fixedValue(${text}, ${smallArguments(type)}, ${site})`, type, undefined, site);
  const { low, high } = baseInterval(type);
  return `integerValue(${text}, ${whole(low)}, ${whole(high)}, ${site})`;
}

function floatFunction(name: string, x: Code, y: Code, single: boolean, site: Code): Code | undefined {
  const functions: Record<string, Code> = {
    floor: `Math.floor(${x})`,
    ceiling: `Math.ceil(${x})`,
    truncation: `Math.trunc(${x})`,
    rounding: `rounding(${x})`,
    machine_rounding: `rounding(${x})`,
    unbiased_rounding: `unbiasedRounding(${x})`,
    machine: x,
    model: x,
    exponent: `exponentOf(${x})`,
    fraction: `fractionPart(${x})`,
    compose: `scaling(fractionPart(${x}), Number(${y}))`,
    scaling: `scaling(${x}, Number(${y}))`,
    copy_sign: `copySign(${x}, ${y})`,
    leading_part: `leadingPart(${x}, Number(${y}), ${site})`,
    remainder: `floatRemainder(${x}, ${y}, ${site})`,
    adjacent: `adjacent(${x}, ${y}, ${single}, ${site})`,
  };
  return functions[name];
}
