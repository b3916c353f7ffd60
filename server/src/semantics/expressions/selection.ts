/** Selected components and dereferences (RM 4.1, 4.1.3). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import type * as model from "../model";
import * as queries from "../queries";
import type { Scope } from "../scope";
import { buildOption } from "./choosing";
import { Cost, mistake, NO_FIT, optionsOf, unknownMeaning, valueOfType } from "./meanings";
import type { Callable, Meaning, Operand, Option, Value } from "./meanings";
import { describeValue, excerpt, reportError, reportMisuse } from "./messages";
import { expandedNameMeanings, nameOperand } from "./names";
import { operandOf } from "./operands";
import { reportNoSelector } from "./suggestions";
import { isPartial, viewOf } from "./views";
import { prefixedViews, untaggedPrefixedViews } from "./prefixed-views";

/** An option of a prefix; `pointer` is set when it was reached by an implicit dereference. */
export interface PrefixOption extends Option {
  readonly pointer?: Option;
}

function dereferenced(pointer: Option, at: Span, operand: Operand, scope: Scope): Value | undefined {
  const view = viewOf(pointer.type, scope);
  if (view.kind !== "access") return undefined;
  const { type } = view.designated;
  const build = (): model.Expression => ({ kind: "dereference", at, type, prefix: buildOption(pointer, scope) });
  return { ...valueOfType(type, build, [operand], pointer.cost), uncertain: pointer.value.uncertain };
}

/** The values of a prefix, before any dereference. */
function writtenOptionsOf(prefix: Operand): Option[] {
  const options = optionsOf(prefix);
  if (options.length > 0) return options;
  return prefix.values.flatMap((value) =>
    value.typeAsPrefix ? [{ value, type: value.typeAsPrefix(), cost: value.cost }] : [],
  );
}

/** What a prefix may be: each of its values, or what that designates (RM 4.1(9)). */
export function prefixOptionsOf(prefix: Operand, scope: Scope): PrefixOption[] {
  return writtenOptionsOf(prefix).map((option) => {
    const value = dereferenced(option, prefix.at, prefix, scope);
    return value ? { value, type: value.types[0], cost: option.cost, pointer: option } : option;
  });
}

/** The cost at which anything may follow the prefix, because its type is not wholly known. */
export function doubtOfPrefix(prefix: Operand, options: readonly Option[]): number {
  let doubt = prefix.doubt;
  for (const { type, cost } of options) {
    if (queries.hasUnknownAncestor(type)) doubt = Math.min(doubt, cost + (queries.isUnknown(type) ? 0 : Cost.Unseen));
  }
  return doubt;
}

/** The subprogram that an access value designates. */
export function designatedCallable(pointer: Option, operand: Operand, scope: Scope): Callable | undefined {
  const view = viewOf(pointer.type, scope);
  if (view.kind !== "accessSubprogram") return undefined;
  const { profile } = view;
  return {
    kind: "callable",
    cost: pointer.cost,
    uncertain: pointer.value.uncertain,
    parts: [operand],
    profile,
    bind: () => ({ callee: { kind: "access", pointer: buildOption(pointer, scope), profile } }),
  };
}

export function dereferenceMeanings(syntax: ast.ExpressionOf<"dereference">, scope: Scope): Meaning[] {
  const prefix = operandOf(syntax.prefix, scope);
  const meanings: Meaning[] = [];
  for (const option of writtenOptionsOf(prefix)) {
    const meaning = dereferenced(option, syntax, prefix, scope) ?? designatedCallable(option, prefix, scope);
    if (meaning) meanings.push(meaning);
  }
  if (prefix.doubt < NO_FIT) meanings.push(unknownMeaning([prefix], prefix.doubt));
  if (meanings.length > 0) return meanings;
  const message = `.all needs an access value, but ${excerpt(prefix.at)} has ${describeValue(prefix)}`;
  const explain = (): void =>
    prefix.values.length > 0
      ? reportError(scope, "type-mismatch", prefix.at, message, { rm: "4.1(8)" })
      : reportMisuse(prefix, "an access value", scope);
  return [mistake(explain, [prefix])];
}

export function selectedMeanings(syntax: ast.ExpressionOf<"selected">, scope: Scope): Meaning[] {
  const prefix = nameOperand(syntax.prefix, scope);
  const expanded = expandedNameMeanings(syntax, prefix, scope);
  if (expanded) return expanded;
  const options = prefixOptionsOf(prefix, scope);
  const meanings: Meaning[] = [];
  for (const option of options) {
    const selection = { syntax, prefix, option, scope };
    const component = visibleComponent(option.type, syntax.selector.key, scope);
    if (component) meanings.push(componentValue(component, selection));
    else meanings.push(...concurrentOperations(selection), ...prefixedViews(selection, options));
  }
  const doubt = doubtOfPrefix(prefix, options);
  // A component of an unknown ancestor is likelier than GNAT's extension.
  if (meanings.length === 0 && doubt === NO_FIT) {
    const written = options.flatMap((option) => (option.pointer ? [option.pointer, option] : [option]));
    meanings.push(...written.flatMap((option) => untaggedPrefixedViews({ syntax, prefix, option, scope })));
  }
  if (doubt < NO_FIT) meanings.push(unknownMeaning([prefix], doubt));
  if (meanings.length > 0) return meanings;
  return [mistake(() => reportNoSelector(prefix, options[0]?.type, syntax.selector, scope), [prefix])];
}

export interface Selection {
  readonly syntax: ast.ExpressionOf<"selected">;
  readonly prefix: Operand;
  readonly option: PrefixOption;
  readonly scope: Scope;
}

export function hasKey({ name }: { readonly name: string }, key: string): boolean {
  return name.length === key.length && queries.keyOf(name) === key;
}

export function visibleDiscriminants(type: model.Type, scope: Scope): model.Discriminant[] {
  const specific = queries.specificOf(type);
  const partial = isPartial(specific, scope) ? specific.partialView : undefined;
  if (!partial) {
    const inherits = specific.discriminants.length === 0 && specific.parent;
    return inherits ? visibleDiscriminants(inherits.type, scope) : specific.discriminants;
  }
  const inherits = partial.discriminants.length === 0 && !partial.unknownDiscriminants && partial.ancestor;
  return inherits ? visibleDiscriminants(inherits.type, scope) : partial.discriminants;
}

function componentIn(list: model.ComponentList, key: string): model.Component | undefined {
  let found = list.components.find((component) => hasKey(component, key));
  for (const variant of list.variantPart?.variants ?? []) found ??= componentIn(variant.list, key);
  return found;
}

function visibleComponent(
  type: model.Type,
  key: string,
  scope: Scope,
): model.Component | model.Discriminant | undefined {
  const discriminant = visibleDiscriminants(type, scope).find((each) => hasKey(each, key));
  if (discriminant) return discriminant;
  for (let each: model.Type | undefined = queries.specificOf(type); each;) {
    const partial: boolean = isPartial(each, scope);
    const component = !partial && each.shape.kind === "record" ? componentIn(each.shape.list, key) : undefined;
    if (component) return component;
    each = partial ? each.partialView?.ancestor?.type : queries.parentOf(each);
  }
  return undefined;
}

function componentValue(component: model.Component | model.Discriminant, selection: Selection): Value {
  const { syntax, option, scope } = selection;
  const { type } = component.subtype;
  return {
    kind: "value",
    types: [type],
    cost: option.cost,
    uncertain: option.value.uncertain,
    parts: [selection.prefix],
    entity: component,
    build: (want) => {
      const prefix = buildOption(option, scope, want.variable);
      scope.refer(syntax.selector, component, "use");
      return { kind: "component", at: syntax, type, prefix, component };
    },
  };
}

/** The entries and protected subprograms of an object: only those of the visible part, even in the body (RM 4.1.3(9)). */
function concurrentOperations({ syntax, prefix, option, scope }: Selection): Callable[] {
  const view = viewOf(queries.specificOf(option.type), scope);
  if (view.kind !== "task" && view.kind !== "protected") return [];
  const named = view.operations.filter((operation) => hasKey(operation, syntax.selector.key) && !operation.private);
  return named.map((subprogram) => ({
    kind: "callable",
    cost: option.cost,
    uncertain: option.value.uncertain,
    parts: [prefix],
    profile: subprogram,
    subprogram,
    family: subprogram.family,
    bind: (role) => {
      const target = buildOption(option, scope, subprogram.form !== "function");
      scope.refer(syntax.selector, subprogram, role);
      return { callee: { kind: "subprogram", subprogram, target } };
    },
  }));
}
