/** Container aggregates (RM 4.3.5), spelled out as calls of the subprograms that the Aggregate aspect names. */
import type * as ast from "../../../syntax/ast";
import type { Span } from "../../../syntax/source";
import type { AttributePrefix, ContainerAggregate, Entity, Expression, Iteration, Subtype, Type } from "../../model";
import type { Scope } from "../../scope";
import { discrete, staticBounds, staticRange } from "../../static";
import { implicitCall } from "../calls";
import { resolveOperand, unknownExpression, wantOf } from "../choosing";
import { innerScope } from "../compound";
import { operationsNamedBy } from "../indexing";
import { implicitFunctionCall, newObject, resolveIteration } from "../iteration";
import { reportError } from "../messages";
import { objectName } from "../names";
import { operandOf } from "../operands";
import { isRange, resolveRangeOperand, subtypeOfRange } from "../ranges";
import type { Aggregate } from "./index";

/** One addition, before it is a call. */
interface Element {
  readonly iteration?: Iteration;
  readonly key?: Expression;
  readonly value?: Expression;
}

/** The subtypes of the key and the element: those of the adding procedure's parameters after the container. */
interface Slots {
  readonly key?: Subtype;
  readonly element: Subtype;
}

function elementsOf(association: ast.Association, { key, element }: Slots, scope: Scope): Element[] {
  const resolve = (syntax: ast.Expression, subtype: Subtype, inner: Scope): Expression =>
    resolveOperand(operandOf(syntax, inner), wantOf(subtype), inner);
  const valueIn = (inner: Scope): Expression | undefined =>
    association.value.kind === "box" ? undefined : resolve(association.value, element, inner);
  if (association.iteration) {
    const inner = innerScope("loop", association, scope);
    const iteration = resolveIteration(association.iteration, inner);
    const keyName =
      association.key && key ? resolve(association.key, key, inner) : objectName(iteration.parameter, association);
    return [{ iteration, key: key && keyName, value: valueIn(inner) }];
  }
  const value = valueIn(scope);
  if (!key) return [{ value }];
  return association.choices.map((choice): Element => {
    const operand = operandOf(choice, scope);
    if (!isRange(operand)) return { key: resolveOperand(operand, wantOf(key), scope), value };
    const range = resolveRangeOperand(operand, key.type, scope);
    const parameter = newObject("Key", choice, "loop", subtypeOfRange(range, scope), true, scope);
    return {
      iteration: { kind: "range", range, reverse: false, parameter },
      key: objectName(parameter, choice),
      value,
    };
  });
}

/** The least and the greatest key of an indexed aggregate. */
function keyBounds(elements: Element[], type: Type, at: Span): Expression[] | undefined {
  const [{ iteration, key }] = elements;
  if (elements.length === 1 && key && !iteration) return [key, key];
  if (elements.length === 1 && iteration?.kind === "range" && !staticRange(iteration.range)) {
    const { range } = iteration;
    if (range.kind === "bounds") return [range.low, range.high];
    const prefix: AttributePrefix =
      range.kind === "subtype" ? { kind: "subtype", subtype: range.subtype } : range.prefix;
    return ["first", "last"].map((name) => ({ kind: "attribute", at, type, name, prefix, arguments: [] }));
  }
  const ends = elements.flatMap(({ iteration, key }) => {
    const bounds = iteration?.kind === "range" ? discrete(staticRange(iteration.range)) : undefined;
    return bounds ? [bounds.low, bounds.high] : [key?.value];
  });
  if (!ends.every((end) => typeof end === "bigint")) return undefined;
  const sorted = elements.length === 1 ? ends : ends.toSorted((a, b) => Number(a - b));
  return [sorted[0], sorted[sorted.length - 1]].map((value) => ({ kind: "literal", at, type, value }));
}

/** Undefined, after an error, when the aspect does not allow this form. */
export function resolveContainerAggregate(syntax: Aggregate, type: Type, scope: Scope): Expression | undefined {
  const part = (name: string): Entity[] => operationsNamedBy(`aggregate.${name}`, type);
  const { associations } = syntax;
  const keyed = associations.some(({ choices, key }) => choices.length > 0 || key);
  const ranged =
    associations.length > 0 && associations.every(({ iteration }) => iteration?.form === "in" && !iteration.filter);
  const hasIndexes = part("assign_indexed").length > 0;
  const overIndexes =
    ranged &&
    hasIndexes &&
    associations.every(({ iteration }) => iteration && isRange(operandOf(iteration.over[0], scope)));
  const unnamed = !keyed && !overIndexes && part("add_unnamed").length > 0;
  const indexed = hasIndexes && !unnamed && associations.length > 0;
  const arity = unnamed ? 2 : 3;
  const adders = part(unnamed ? "add_unnamed" : indexed ? "assign_indexed" : "add_named").filter(
    (each) => each.kind === "subprogram" && each.parameters.length === arity,
  );
  const subtypes = adders.flatMap((each) =>
    each.kind === "subprogram" ? [each.parameters.map(({ subtype }) => subtype)] : [],
  );
  const chosen =
    subtypes.find((each) => each[arity - 1].type !== type && each[1].type.name !== "Cursor") ?? subtypes[0];
  const positional = associations.some(({ choices, iteration }) => choices.length === 0 && !iteration);
  if (associations.length > 0 && (!chosen || (positional && !unnamed && !indexed))) {
    const message = `an aggregate of type ${type.name} ${keyed ? "takes no keys" : "needs a key for each element, as in [Key => Value]"}`;
    reportError(scope, "invalid-aggregate", syntax, message, { rm: "4.3.5(27)" });
    return undefined;
  }
  const key = unnamed ? undefined : chosen?.[1];
  const first = (key && discrete(staticBounds(key))?.low) ?? 0n;
  const elements = associations.flatMap((association, position): Element[] => {
    if (!positional || !key) return elementsOf(association, { key, element: chosen[arity - 1] }, scope);
    const [element] = elementsOf(association, { element: chosen[arity - 1] }, scope);
    return [{ ...element, key: { kind: "literal", at: association, type: key.type, value: first + BigInt(position) } }];
  });
  const bounds = indexed && key ? keyBounds(elements, key.type, syntax) : undefined;
  const empty =
    implicitFunctionCall(part(bounds ? "new_indexed" : "empty"), bounds ?? [], syntax, scope) ??
    emptyConstant(part("empty"), syntax);
  const container = newObject("Container", syntax, "declared", type.firstSubtype, false, scope);
  const steps: ContainerAggregate["steps"] = [];
  for (const { iteration, key, value } of elements) {
    if (!value) continue;
    const given = [objectName(container, syntax), ...(key ? [key] : []), value];
    const add = implicitCall(adders, given, value.at, scope);
    if (add?.kind !== "procedureCall" || !empty) return unknownExpression(syntax, given, scope);
    steps.push({ iteration, add: add.build() });
  }
  return empty
    ? { kind: "container", at: syntax, type, container, empty, steps }
    : unknownExpression(syntax, [], scope);
}

function emptyConstant([entity]: Entity[], at: Span): Expression | undefined {
  return entity?.kind === "object" ? objectName(entity, at) : undefined;
}
