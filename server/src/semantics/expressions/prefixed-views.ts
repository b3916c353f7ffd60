/** `Object.Operation`, for a subprogram that takes the object as its first parameter (RM 4.1.3(9.1)). */
import { extensionWarning } from "../../syntax/extensions";
import type * as model from "../model";
import * as queries from "../queries";
import type { Scope } from "../scope";
import { buildOption } from "./choosing";
import { Cost } from "./meanings";
import type { Callable } from "./meanings";
import { excerpt } from "./messages";
import { checkAssignable } from "./variables";
import { hasKey, type PrefixOption, type Selection } from "./selection";

/** The type of the first parameter, or the one that it designates. */
function firstParameterType({ parameters: [first] }: model.Subprogram): model.Type | undefined {
  return first && queries.operandTypeOf(first.subtype.type);
}

/** RM 4.1.3(9.2): the subprograms of that name, declared beside an ancestor, that take the object first. */
export function operationsOf(type: model.Type, key: string, scope: Scope): model.Subprogram[] {
  const specific = queries.specificOf(type);
  const found = new Set<model.Subprogram>();
  for (const owner of new Set(queries.ancestorsOf(specific).map((ancestor) => ancestor.owner))) {
    for (const entity of owner ? scope.lookUpIn(owner, key) : []) {
      const first = entity.kind === "subprogram" && firstParameterType(entity);
      if (first && queries.covers(first, specific)) found.add(entity);
    }
  }
  // A type that is declared in no package, or completed in a private part, may have primitives that no look-up finds.
  for (const primitive of specific.primitives) {
    if (!hasKey(primitive, key) || firstParameterType(primitive) !== specific || !scope.sees(primitive)) continue;
    if (![...found].some((other) => queries.isTypeConformant(other, primitive))) found.add(primitive);
  }
  return [...found];
}

/** Of overloads that give objects of one type, or access to them, GNAT takes the innermost and latest as a prefix. */
function givesWay(option: PrefixOption, rivals: readonly PrefixOption[]): boolean {
  if (rivals.length === 1) return false;
  const alike = rivals.filter(
    ({ type, cost }) => cost === option.cost && queries.specificOf(type) === queries.specificOf(option.type),
  );
  const ownerOf = ({ pointer, value }: PrefixOption): unknown => (pointer?.value ?? value).entity?.owner;
  const typesWritten = new Set(alike.map(({ pointer, type }) => pointer?.type ?? type));
  return typesWritten.size === alike.length && option !== alike.findLast((each) => ownerOf(each) === ownerOf(alike[0]));
}

export function prefixedViews(selection: Selection, rivals: readonly PrefixOption[]): Callable[] {
  const { syntax, option, scope } = selection;
  if (!queries.isTagged(option.type) || givesWay(option, rivals)) return [];
  // An entry or protected subprogram comes before the inherited operation that it implements.
  const cost = option.cost + (queries.concurrentShapeOf(option.type) ? Cost.LessPreferred : 0);
  const operations = operationsOf(option.type, syntax.selector.key, scope);
  const ranks = operations.length > 1 ? operations.map((each) => rankOf(each, option.type)) : [0];
  const least = Math.min(...ranks);
  return operations.map((each, i) => prefixedView(each, cost + (ranks[i] - least) * Cost.LessPreferred, selection));
}

/** Where the manual sees an ambiguity, GNAT takes a primitive, or else what is declared beside the nearest ancestor. */
function rankOf(operation: model.Subprogram, type: model.Type): number {
  const first = firstParameterType(operation);
  if (!first || !queries.isClassWide(first)) return 0;
  return 1 + queries.ancestorsOf(type).findIndex(({ owner }) => owner === operation.owner);
}

/** A GNAT extension. */
export function untaggedPrefixedViews(selection: Selection): Callable[] {
  const { syntax, option, scope } = selection;
  if (queries.isTagged(option.type) || queries.concurrentShapeOf(option.type)) return [];
  const primitives = operationsOf(option.type, syntax.selector.key, scope).filter(
    ({ owner }) => owner?.kind === "package",
  );
  return primitives.map((subprogram) => {
    const view = prefixedView(subprogram, option.cost + Cost.Lenient, selection);
    const bind: Callable["bind"] = (role) => {
      const advice = `Pass ${excerpt(syntax.prefix)} as the first argument of ${queries.fullName(subprogram)}.`;
      const what = `a prefixed call on the untagged type ${option.type.name}`;
      for (const warning of extensionWarning(syntax.selector, what, advice)) scope.report(warning);
      return view.bind(role);
    };
    return { ...view, bind };
  });
}

function prefixedView(subprogram: model.Subprogram, cost: number, selection: Selection): Callable {
  const { syntax, prefix, option, scope } = selection;
  return {
    kind: "callable",
    cost,
    uncertain: option.value.uncertain,
    parts: [prefix],
    profile: queries.prefixedProfileOf(subprogram),
    subprogram,
    bind: (role) => {
      const first = prefixAsParameter(option, subprogram, scope);
      scope.refer(syntax.selector, subprogram, role);
      return { callee: { kind: "subprogram", subprogram }, first };
    },
  };
}

/** RM 6.4(10.1): an access parameter takes the pointer that was written, or else an implicit 'Access. */
export function prefixAsParameter(option: PrefixOption, subprogram: model.Subprogram, scope: Scope): model.Expression {
  const [formal] = subprogram.parameters;
  const { type } = formal.subtype;
  if (!queries.isAnonymousAccess(type)) {
    const written = formal.mode === "in out" || formal.mode === "out";
    const object = buildOption(option, scope, written);
    if (written)
      checkAssignable(object, `${subprogram.name} changes its ${formal.mode} parameter ${formal.name}`, scope);
    return object;
  }
  if (option.pointer) return buildOption(option.pointer, scope);
  const expression = buildOption(option, scope, true);
  if (expression.kind === "dereference") return expression.prefix;
  return {
    kind: "attribute",
    at: expression.at,
    type,
    name: "access",
    prefix: { kind: "value", expression },
    arguments: [],
  };
}
