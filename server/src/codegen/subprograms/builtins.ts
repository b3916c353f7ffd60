// Calls of the bodies in runtime/src/library. runtime/src/values/representation.ts says how values cross.
import { builtins } from "../../../../runtime/src/library";
import type { Expression, Subprogram, Subtype, Type } from "../../semantics/model";
import { fullName, isBoolean, isScalar, shapeOf } from "../../semantics/queries";
import type { Context } from "../core/context";
import { libraryKeyOf } from "../core/library-wall";
import { type Code, quoted, sequence } from "../core/text";
import { arrayOfText, hostText, isText } from "../expressions/strings";
import { isFloating, roundedTo } from "../scalars/numbers";
import { constrainedTo, valueFor } from "../subtypes/checks";
import { notingSite } from "./calls";
import { programFacts } from "../watching/facts";
import { watchesAll } from "../watching/privacy";
import { mayRace } from "../../../../runtime/src/library/effects";

/** A key with no dot is that of an operation which the generator writes itself. */
export function isBuiltin(subprogram: Subprogram): boolean {
  return libraryKeyOf(subprogram)?.includes(".") === true;
}

function isSubprogramAccess(type: Type): boolean {
  return shapeOf(type).kind === "accessSubprogram";
}

function marshalled(cx: Context, operand: Expression, subtype: Subtype): Code {
  const { type } = subtype;
  if (isText(type)) return hostText(cx, operand);
  const code = valueFor(cx, operand, subtype);
  return isBoolean(type) ? `(${code} === 1)` : isSubprogramAccess(type) ? `toHandler(${code})` : code;
}

/** Gives the result as the built-in body returns it. */
export function builtinCall(cx: Context, subprogram: Subprogram, operands: readonly Expression[]): Code {
  const key = libraryKeyOf(subprogram)!;
  const builtin = builtins.get(key);
  if (!builtin) return cx.refuse(cx.at, `${fullName(subprogram)}, which has no built-in body`);
  const effects: Code[] = [];
  const values = subprogram.parameters.map(({ subtype }, at) => marshalled(cx, operands[at], subtype));
  const facts = cx.program.table(programFacts);
  facts.aborts ||= key === "task_identification.abort_task";
  facts.steers ||= /^scheduling\.(hold|continue|set_priority)$/.test(key);
  facts.generatesInterrupts ||= key === "interrupts.generate";
  facts.redirects ||= /^text_io\.set_(input|output|error)$/.test(key);
  facts.sharesNothing &&= !mayRace(key);
  const body = watchesAll(cx.program) ? `watchedBuiltin(${quoted(key)})` : `builtins.get(${quoted(key)}).run`;
  const call = `${cx.program.constant(body)}(${["k", ...notingSite(cx, values, effects)].join(", ")})`;
  if (builtin.generator) cx.routine.mayBlock();
  return sequence(...effects, builtin.generator ? `(yield* ${call})` : call);
}

export function builtinResult(cx: Context, { result }: Subprogram, code: Code): Code {
  if (!result) return code;
  const { type } = result;
  if (isText(type)) return constrainedTo(cx, arrayOfText(code, type), result);
  if (isBoolean(type)) return `(${code} ? 1 : 0)`;
  return isScalar(type) ? constrainedTo(cx, isFloating(type) ? roundedTo(type, code) : code, result) : code;
}
