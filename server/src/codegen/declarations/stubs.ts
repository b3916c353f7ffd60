// Stand-ins for what only a linker or a board could give: imported subprograms and objects, and device registers.
import type { SourcePosition } from "../../../../runtime/src/kernel";
import type { Expression, ObjectEntity, Subprogram, Subtype } from "../../semantics/model";
import {
  aspectOf,
  booleanAspectOf,
  fullName,
  isArray,
  isDefinite,
  isScalar,
  ultimateSubprogramOf,
} from "../../semantics/queries";
import { positionalBounds } from "../composites/array-aggregates";
import { arrayShapeOf, boundsArguments, storageOf } from "../composites/arrays";
import { defaultValue } from "../composites/initialization";
import type { Context, HomeSource } from "../core/context";
import type { Code } from "../core/text";
import { Actuals, isCopiedBack, returnedTogether } from "../subprograms/parameters";
import { inBounds } from "../subtypes/checks";
import { subtypeBounds } from "../subtypes/constraints";

export interface Stub extends SourcePosition {
  /** What is assumed of the entity that is declared there, such as "Board.Beep does nothing". */
  readonly text: string;
}

export const stubs = (): Map<object, Stub> => new Map();

/** Ends the refusal of what a stub could stand for. */
export const STUB_ADVICE = "; --stub-imports (the setting stubImports) puts a stub in its place";

function noteStub(cx: Context, entity: Subprogram | ObjectEntity, what: string): void {
  const { source, start } = entity.at;
  cx.program
    .table(stubs)
    .set(entity, { file: source.path, ...source.position(start), text: `${fullName(entity)} ${what}` });
}

/** Zero where the subtype has it, else its first value; null; or what a declaration with no initial value gives. */
function plainValue(cx: Context, subtype: Subtype, home: HomeSource): Code {
  const { type } = subtype;
  if (isScalar(type) && !aspectOf(type, "default_value")) {
    const bounds = subtypeBounds(cx, subtype);
    return `(${inBounds("0", bounds)} ? 0 : ${bounds.first})`;
  }
  if (isDefinite(subtype)) return defaultValue(cx, subtype, home);
  if (!isArray(type)) return cx.refuse(cx.at, `a stub that gives a value of ${type.name}, which has no default`);
  const empty = arrayShapeOf(type).indexes.map((index) => positionalBounds(cx, index, "0"));
  return `newArray(${storageOf(type)}, ${boundsArguments(empty)})`;
}

/** Evaluates the actuals, and leaves each variable among them as it is. */
export function stubCall(cx: Context, subprogram: Subprogram, actuals: Actuals, home: HomeSource): Code {
  const { parameters, result } = subprogram;
  noteStub(cx, subprogram, result ? "gives a default value" : "does nothing");
  const unchanged = actuals.holdAll().filter((_, at) => isCopiedBack(parameters[at]));
  return returnedTogether([...(result ? [plainValue(cx, result, home)] : []), ...unchanged]) || "0";
}

/** Whether an address is computed from numbers alone, and so is not that of another object of the program. */
function isLiteral(address: Expression): boolean {
  if (address.value !== undefined) return true;
  switch (address.kind) {
    case "object": {
      const { constant, role, initial, renames } = address.object;
      const given = renames ?? (constant && role !== "parameter" ? initial : undefined);
      return given !== undefined && isLiteral(given);
    }
    case "conversion":
    case "qualified":
      return isLiteral(address.operand);
    case "operator":
      return address.operands.every(isLiteral);
    case "attribute":
      return address.name === "to_address" && address.arguments.every(isLiteral);
    case "call": {
      const callee = address.callee.kind === "subprogram" ? ultimateSubprogramOf(address.callee.subprogram) : undefined;
      return callee?.implementation.kind === "intrinsic" && address.arguments.every(({ value }) => isLiteral(value));
    }
    default:
      return false;
  }
}

/** Notes or refuses an object whose storage is not the program's own. Any other passes. */
export function admitForeignObject(cx: Context, object: ObjectEntity): void {
  const address = object.aspects.get("address")?.value;
  if (!address && !booleanAspectOf(object, "import")) return;
  if (address && !isLiteral(address)) {
    cx.refuse(object.at, `${object.name}, whose address clause may lay it over another object`);
  } else if (!cx.program.options.stubImports) {
    cx.refuse(object.at, `${object.name}, which ${address ? "has an address clause" : "is imported"}${STUB_ADVICE}`);
  } else noteStub(cx, object, "is a plain variable that nothing outside the program changes");
}
