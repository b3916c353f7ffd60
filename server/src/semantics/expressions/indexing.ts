/** User-defined references and indexing (RM 4.1.5, 4.1.6), spelled out as calls and dereferences. */
import type { Span } from "../../syntax/source";
import type * as model from "../model";
import { aspectOf, designatedOf, discriminantsOf, isAnonymousAccess, isTagged, keyOf } from "../queries";
import { prefixedProfileOf, specificOf } from "../queries";
import type { Scope } from "../scope";
import { callMeaning } from "./calls";
import { buildValue } from "./choosing";
import { typeFit } from "./matching";
import { Cost, NO_FIT, type Actual, type BoundCallee, type Operand, type Value, type Want } from "./meanings";
import { prefixAsParameter } from "./prefixed-views";
import { hasKey, type PrefixOption } from "./selection";
import { isVariable } from "./variables";

function referenceDiscriminantOf(type: model.Type): model.Discriminant | undefined {
  const discriminants = discriminantsOf(type);
  if (discriminants.length === 0) return undefined;
  const aspect = aspectOf(type, "implicit_dereference");
  if (!aspect) return undefined;
  const named = discriminants.find(
    (each) => aspect.entities?.includes(each) || (aspect.word && hasKey(each, aspect.word)),
  );
  return named ?? discriminants.find(({ subtype }) => isAnonymousAccess(subtype.type));
}

/** What a value of a reference type refers to. */
function referencedBy(reference: Value, at: Span, scope: Scope): Value | undefined {
  const component = reference.fit || reference.isReference ? undefined : referenceDiscriminantOf(reference.types[0]);
  const type = component && designatedOf(component.subtype.type)?.type;
  if (!component || !type) return undefined;
  return {
    ...reference,
    types: [type],
    build: (want) => {
      const prefix = buildValue(reference, { type: reference.types[0], variable: want.variable }, scope);
      const pointer: model.Expression = { kind: "component", at, type: component.subtype.type, prefix, component };
      return { kind: "dereference", at, type, prefix: pointer };
    },
  };
}

/** A reference object stands both for itself and, by preference, for what it refers to. */
export function withImplicitDereferences(values: Value[], at: Span, scope: Scope): Value[] {
  if (!values.some((value) => !value.fit && referenceDiscriminantOf(value.types[0]))) return values;
  return values.flatMap((value) => {
    const referenced = referencedBy(value, at, scope);
    if (!referenced) return [value];
    // Where a namesake gives that type itself, GNAT takes the namesake.
    const hasRival = values.some(
      ({ types, cost, fit }) => !fit && cost <= value.cost && types[0] === referenced.types[0],
    );
    return [...(hasRival ? [] : [referenced]), { ...value, cost: value.cost + Cost.LessPreferred }];
  });
}

/** The subprograms that an aspect names, with those that the type inherits or declares under the same name. */
export function operationsNamedBy(aspect: string, type: model.Type): model.Entity[] {
  const named = aspectOf(type, aspect)?.entities ?? [];
  if (named.length === 0) return [];
  const key = keyOf(named[0].name);
  const own = specificOf(type).primitives.filter((primitive) => hasKey(primitive, key));
  return [...new Set([...own, ...named])];
}

interface Indexing {
  readonly option: PrefixOption;
  readonly actuals: readonly Actual[];
  readonly parts: readonly Operand[];
  readonly at: Span;
}

function indexingCalls(aspect: string, { option, actuals, parts, at }: Indexing, scope: Scope): Value[] {
  const calls: Value[] = [];
  for (const subprogram of operationsNamedBy(aspect, option.type)) {
    if (subprogram.kind !== "subprogram" || subprogram.parameters.length === 0) continue;
    const { type } = subprogram.parameters[0].subtype;
    if (typeFit(option.type, designatedOf(type)?.type ?? type, scope) === NO_FIT) continue;
    const callee: model.Callee = { kind: "subprogram", subprogram };
    const bind = (): BoundCallee => ({ callee, first: prefixAsParameter(option, subprogram, scope) });
    const profile = prefixedProfileOf(subprogram);
    const call = callMeaning(
      { kind: "callable", cost: option.cost, parts, profile, subprogram, bind },
      actuals,
      at,
      scope,
    );
    if (call?.kind !== "value") continue;
    const referenced = referencedBy(call, at, scope);
    calls.push(referenced ?? call);
    if (referenced) calls.push({ ...call, cost: call.cost + Cost.Lenient, isReference: true });
  }
  return calls;
}

/** RM 4.1.6(12-16): Variable_Indexing is for a variable that is written to or renamed, Constant_Indexing for the rest. */
export function userIndexingMeanings(
  container: PrefixOption,
  prefix: Operand,
  actuals: readonly Actual[],
  at: Span,
  scope: Scope,
): Value[] {
  if (!isTagged(container.type)) return [];
  let built: model.Expression | undefined;
  const buildOnce = (want: Want): model.Expression => (built ??= buildValue(container.value, want, scope));
  const option = { type: container.type, cost: container.cost, value: { ...container.value, build: buildOnce } };
  const indexing = { option, actuals, parts: [prefix], at };
  const writers = indexingCalls("variable_indexing", indexing, scope);
  const readers = indexingCalls("constant_indexing", indexing, scope);
  const either = readers.map((reader): Value => {
    const writer = writers.find(({ types }) => types[0] === reader.types[0]);
    if (!writer) return reader;
    const writes = (): boolean => isVariable(buildOnce({ type: container.type, variable: true }), scope.region);
    return { ...reader, build: (want) => (want.variable && writes() ? writer : reader).build(want) };
  });
  const others = writers.filter(({ types }) => !readers.some((reader) => reader.types[0] === types[0]));
  return [...either, ...others.map((writer) => ({ ...writer, cost: writer.cost + Cost.LessPreferred }))];
}
