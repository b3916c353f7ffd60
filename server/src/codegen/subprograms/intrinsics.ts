// The intrinsic subprograms whose code depends on their types, and the refusal of those with no body at all.
import { builtins } from "../../../../runtime/src/library";
import type { Subprogram, Subtype } from "../../semantics/model";
import { fullName, isModular, shapeOf, ultimateSubprogramOf } from "../../semantics/queries";
import { needsHome } from "../composites/lifetimes";
import { dispatch, tagOfType } from "../composites/tags";
import type { Context, HomeSource } from "../core/context";
import { levelWithin } from "../core/levels";
import { libraryKeyOf } from "../core/library-wall";
import { type Code, quoted, sequence } from "../core/text";
import { STUB_ADVICE, stubCall } from "../declarations/stubs";
import { deallocation } from "../expressions/allocators";
import { accessAt, addressOfDesignated, elementIntrinsic, uncheckedConversion } from "../representation/conversions";
import { baseInterval } from "../scalars/numbers";
import { type Actuals, isCopiedBack } from "./parameters";

const SHIFTS = new Set(["shift_left", "shift_right", "shift_right_arithmetic", "rotate_left", "rotate_right"]);

/** RM B.2: any program may declare the shifts of an integer type as intrinsic. */
function shiftOf({ implementation, parameters, result }: Subprogram): string | undefined {
  if (implementation.kind !== "intrinsic" || !SHIFTS.has(implementation.key) || parameters.length !== 2)
    return undefined;
  const isWhole = (subtype?: Subtype): boolean =>
    ["signed", "modular"].includes(subtype ? shapeOf(subtype.type).kind : "");
  const fits =
    parameters.every((each) => isWhole(each.subtype) && !isCopiedBack(each) && !each.aliased) && isWhole(result);
  return fits ? implementation.key : undefined;
}

export function intrinsicCall(cx: Context, subprogram: Subprogram, actuals: Actuals, home: HomeSource): Code {
  const { implementation, parameters, result } = subprogram;
  const [first, second] = actuals.values;
  const key = libraryKeyOf(subprogram) ?? "";
  if (key === "unchecked_deallocation") return deallocation(cx, first, parameters[0].subtype.type);
  if (key === "unchecked_conversion") return uncheckedConversion(cx, first, parameters[0].subtype, result!);
  if (key === "to_address") return addressOfDesignated(cx, first, parameters[0].subtype.type);
  if (key === "to_pointer") return accessAt(cx, first, result!.type);
  const element = elementIntrinsic(cx, key, subprogram, first);
  if (element) return element;
  if (key === "dispatching_constructor") return construction(cx, subprogram, actuals, home);
  const shift = shiftOf(subprogram);
  if (shift && result) {
    const { low, high } = baseInterval(result.type);
    return `shift("${shift}", ${first}, ${second}, ${(high - low).toString(2).length}, ${!isModular(result.type)})`;
  }
  if (implementation.kind === "abstract")
    return `raise(PROGRAM_ERROR, ${quoted(`${subprogram.name} is abstract`)}, ${cx.site()})`;
  const call = `a call of ${fullName(subprogram)}`;
  if (implementation.kind === "pending") return cx.refuse(cx.at, `${call}, whose body is missing`);
  if (implementation.kind === "intrinsic" && builtins.has(implementation.key))
    return cx.refuse(cx.at, `${call}: only the predefined library may name a built-in body`);
  if (cx.program.options.stubImports) return stubCall(cx, subprogram, actuals, home);
  return cx.refuse(cx.at, `${call}, which is imported from another language${STUB_ADVICE}`);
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
