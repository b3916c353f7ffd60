// An array object keeps its storage and bounds for life. Held in variables beside it, they make indexing twice as fast.
import type { Expression, ExpressionOf, ObjectEntity } from "../../semantics/model";
import { shapeOf } from "../../semantics/queries";
import type { Context } from "../core/context";
import { type Code, sequence, type Statements, statementsOf } from "../core/text";
import { value } from "../expressions/expression";
import { isInt32 } from "../scalars/numbers";
import { accesses } from "../watching/accesses";

/** The arrays that may have such variables, and whether any code has used them. */
const unpacked = (): Map<ObjectEntity, boolean> => new Map();

/** Goes where the object has just got its value. */
export function unpackArray(cx: Context, object: ObjectEntity): Statements {
  const shape = shapeOf(object.subtype.type);
  // The debugger compiles watches after these variables have been settled.
  if (
    shape.kind !== "array" ||
    shape.indexes.length > 1 ||
    !isInt32(shape.indexes[0].type) ||
    cx.program.options.debug ||
    cx.program.options.states
  )
    return "";
  const table = cx.program.table(unpacked).set(object, false);
  const name = cx.name(object);
  const sources = {
    data: `${name}.data`,
    from: `${name}.first | 0`,
    to: `${name}.last | 0`,
    base: `${name}.offset - ${name}.first | 0`,
  };
  const parts = statementsOf(
    ...Object.entries(sources).map(([part, code]) => `${cx.variable(object, part)} = ${code}`),
  );
  return cx.program.later(() => (table.get(object) ? parts : ""));
}

function runsOver(index: Expression, array: ObjectEntity): boolean {
  const constraint =
    index.kind === "object" && index.object.role === "loop" ? index.object.subtype.constraint : undefined;
  const prefix =
    constraint?.kind === "range" && constraint.range.kind === "arrayRange" ? constraint.range.prefix : undefined;
  return prefix?.kind === "value" && prefix.expression.kind === "object" && prefix.expression.object === array;
}

/** The storage of an indexed component and its checked position there, if its array is unpacked. */
export function unpackedElement(
  cx: Context,
  { prefix, indexes: [index], at }: ExpressionOf<"index">,
): { data: Code; position: Code } | undefined {
  const table = cx.program.table(unpacked);
  if (prefix.kind !== "object" || !table.has(prefix.object)) return undefined;
  if (cx.bindings.has(prefix) || cx.bindings.has(prefix.object) || accesses(cx).isObserved(cx, prefix))
    return undefined;
  table.set(prefix.object, true);
  const name = cx.name(prefix.object);
  const code = value(cx, index);
  // What is within the bounds has not overflowed, so that check is needed only to word the failure.
  const [, unchecked, overflowSite] = (index.kind === "operator" && /^int32\((.*), ([\w.]+)\)$/s.exec(code)) || [];
  const position = cx.holding(unchecked ?? code, (held) => {
    if (runsOver(index, prefix.object)) return `(${held} + ${name}$base | 0)`;
    const failure = sequence(unchecked ? `int32(${held}, ${overflowSite})` : "", `indexError(${cx.site(at)})`);
    return `(${held} >= ${name}$from && ${held} <= ${name}$to ? ${held} + ${name}$base | 0 : ${failure})`;
  });
  return { data: `${name}$data`, position };
}
