// The attribute Put_Image (RM 4.10): images that the program writes itself, into a text buffer.
import type { Call, Expression, Subprogram, Subtype, Type } from "../../semantics/model";
import { componentsOf, rootOf } from "../../semantics/queries";
import { fieldOf } from "../composites/fields";
import { blankRecord } from "../composites/operations";
import { dispatch, slotOf, tagOfType } from "../composites/tags";
import type { Context } from "../core/context";
import { type Code, sequence, type Statements, statementsOf } from "../core/text";
import type { Attribute } from "../expressions/attributes";
import { value } from "../expressions/expression";
import { boundTo } from "../expressions/names";
import { imageOf } from "../scalars/images";
import { callStatement } from "./calls";
import { specifiedOperation } from "./streams";

function putImageCall(cx: Context, subprogram: Subprogram, operands: readonly Expression[]): Call {
  const passed = operands.map((each) => ({ value: each, defaulted: false }));
  return { at: cx.at, callee: { kind: "subprogram", subprogram }, arguments: passed };
}

/** The image that a user-defined Put_Image writes, or undefined if the type has none. */
export function specifiedImage(cx: Context, code: Code, type: Type): Code | undefined {
  const subprogram = specifiedOperation(type, "put_image");
  if (!subprogram) return undefined;
  const bufferSubtype = subprogram.parameters[0].subtype;
  const root = rootOf(bufferSubtype.type);
  const writers = root.primitives
    .filter(({ implementation }) => implementation.kind === "abstract")
    .map((each) => `"${slotOf(cx, each)}"`);
  const indentation = fieldOf(componentsOf(root)[0]);
  // The value is computed outside the inner function, which would not know that it may block.
  const evaluation: Code[] = [];
  const item = cx.snapshot(code, evaluation);
  const image = cx.inline((inner) => {
    const effects: Code[] = [];
    const buffer = inner.snapshot(
      `textBuffer(${blankRecord(inner, root)}, ${tagOfType(inner, root)}, [${writers.join(", ")}], "${indentation}")`,
      effects,
    );
    const operands = [boundTo(inner, buffer, bufferSubtype), boundTo(inner, item, type.baseSubtype)];
    return `${statementsOf(...effects)}${callStatement(inner, putImageCall(inner, subprogram, operands))}return ${buffer}.$text;\n`;
  });
  return sequence(...evaluation, image);
}

export function putImageStatement(cx: Context, { arguments: operands }: Attribute, { type }: Subtype): Statements {
  const subprogram = specifiedOperation(type, "put_image");
  if (subprogram) return callStatement(cx, putImageCall(cx, subprogram, operands));
  const put = rootOf(operands[0].type).primitives.find(({ name }) => name === "Wide_Wide_Put")!;
  const text = `fromText(${imageOf(cx, value(cx, operands[1]), type)}, ofInt32)`;
  return statementsOf(
    cx.holding(value(cx, operands[0]), (buffer) => dispatch(cx, put, `${buffer}.$tag`, [buffer, text])),
  );
}
