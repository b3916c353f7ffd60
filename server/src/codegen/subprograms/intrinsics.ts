// The intrinsic subprograms whose code depends on their types, and the refusal of those with no body at all.
import type { Subprogram, Subtype } from "../../semantics/model";
import {
  fullName,
  isAccess,
  isArray,
  isModular,
  isScalar,
  shapeOf,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import { componentSizeOf, objectSizeOf, sizeOf } from "../../semantics/static";
import { arrayShapeOf, boundsArguments, storageOf } from "../composites/arrays";
import { needsHome } from "../composites/lifetimes";
import { copyOf } from "../composites/operations";
import { dispatch, tagOfType } from "../composites/tags";
import type { Context, HomeSource } from "../core/context";
import { levelWithin } from "../core/levels";
import { type Code, quoted, sequence } from "../core/text";
import { STUB_ADVICE, stubCall } from "../declarations/stubs";
import { deallocation } from "../expressions/allocators";
import { codesOf } from "../scalars/attributes";
import { baseInterval, isFloating, isSingle, staticInterval } from "../scalars/numbers";
import { indexBounds } from "../subtypes/constraints";
import type { Actuals } from "./parameters";

const SHIFTS = new Set(["shift_left", "shift_right", "shift_right_arithmetic", "rotate_left", "rotate_right"]);

export function intrinsicCall(cx: Context, subprogram: Subprogram, actuals: Actuals, home: HomeSource): Code {
  const { implementation, parameters, result } = subprogram;
  const [first, second] = actuals.values;
  const key =
    implementation.kind === "intrinsic"
      ? implementation.key
      : subprogram.aspects.get("convention")?.word === "intrinsic"
        ? subprogram.name.toLowerCase()
        : "";
  if (key === "unchecked_deallocation") return deallocation(cx, first, parameters[0].subtype.type);
  if (key === "unchecked_conversion") return reinterpretation(cx, first, parameters[0].subtype, result!);
  if (key === "to_address") return `addressOfObject(k, ${first})`;
  if (key === "to_pointer") return `objectAt(k, ${first}, ${cx.site()})`;
  if (key === "dispatching_constructor") return construction(cx, subprogram, actuals, home);
  if (SHIFTS.has(key) && result) {
    const { low, high } = baseInterval(result.type);
    return `shift("${key}", ${first}, ${second}, ${(high - low).toString(2).length}, ${!isModular(result.type)})`;
  }
  if (implementation.kind === "abstract")
    return `raise(PROGRAM_ERROR, ${quoted(`${subprogram.name} is abstract`)}, ${cx.site()})`;
  const call = `a call of ${fullName(subprogram)}`;
  if (implementation.kind === "pending") return cx.refuse(cx.at, `${call}, whose body is missing`);
  if (cx.program.options.stubImports) return stubCall(cx, subprogram, actuals, home);
  return cx.refuse(cx.at, `${call}, which is imported from another language${STUB_ADVICE}`);
}

/** The bits of a scalar as an integer. */
export function bitsOf(cx: Context, code: Code, subtype: Subtype): Code {
  if (isFloating(subtype.type)) return `floatToBits(${code}, ${isSingle(subtype.type)})`;
  const codes = codesOf(cx, subtype);
  return codes ? `${codes}[${code}]` : code;
}

export function scalarOfBits(cx: Context, bits: Code, subtype: Subtype, size = objectSizeOf(subtype)): Code {
  const { type } = subtype;
  if (isFloating(type)) return `bitsToFloat(${bits}, ${isSingle(type)})`;
  const signed = (staticInterval(subtype) ?? baseInterval(type)).low < 0n;
  const width = shapeOf(type).kind === "modular" ? sizeOf(subtype) : size;
  const wrapped = `wrapToBits(${bits}, ${width}, ${signed})`;
  const codes = codesOf(cx, subtype);
  return codes ? `${codes}.indexOf(${bits})` : wrapped;
}

/** RM 13.9, for scalars, access values, and arrays of scalars. */
function reinterpretation(cx: Context, code: Code, source: Subtype, target: Subtype): Code {
  const [from, to] = [source.type, target.type];
  if (isScalar(from) && isScalar(to)) return scalarOfBits(cx, bitsOf(cx, code, source), target);
  if (isAccess(from) && isAccess(to)) return code;
  if (from === to && !needsHome(cx, to)) return copyOf(cx, code, to);
  const [fromWidth, toWidth] = [source, target].map(elementWidthOf);
  const bounds = isArray(to) ? indexBounds(cx, target) : [];
  if (!fromWidth || !toWidth || !bounds)
    return cx.refuse(cx.at, `an unchecked conversion from ${from.name} to ${to.name}`);
  const bits = isArray(from) ? `packBits(${code}, ${fromWidth})` : bitsOf(cx, code, source);
  if (!isArray(to)) return scalarOfBits(cx, bits, target);
  const signed = baseInterval(arrayShapeOf(to).component.type).low < 0n;
  return `unpackBits(${bits}, newArray(${storageOf(to)}, ${boundsArguments(bounds)}), ${toWidth}, ${signed})`;
}

/** The size of a scalar, or of each component of an array of integers or enumeration values. */
function elementWidthOf(subtype: Subtype): number | undefined {
  if (!isArray(subtype.type)) return isScalar(subtype.type) ? objectSizeOf(subtype) : undefined;
  const { type } = arrayShapeOf(subtype.type).component;
  return isScalar(type) && !isFloating(type) ? componentSizeOf(subtype) : undefined;
}

/** Ada.Tags.Generic_Dispatching_Constructor (RM 3.9(25.2)). */
function construction(cx: Context, { instance, result, owner }: Subprogram, actuals: Actuals, home: HomeSource): Code {
  const formal = instance?.actuals.findLast((each) => each.kind === "subprogram");
  if (!formal || !result) return cx.refuse(cx.at, "this dispatching constructor");
  const tag = actuals.hold(0);
  const { implementation } = formal.subprogram;
  const named =
    implementation.kind === "renaming" && implementation.target.kind === "subprogram"
      ? implementation.target.subprogram
      : undefined;
  const operands = [...actuals.list().slice(1), needsHome(cx, result.type) ? home() : "null"];
  return sequence(
    `checkConstructible(${tag}, ${tagOfType(cx, result.type)}, ${levelWithin(owner)}, predefinedException("ADA.TAGS.TAG_ERROR"), ${cx.site()})`,
    dispatch(cx, named ?? ultimateSubprogramOf(formal.subprogram), tag, operands),
  );
}
