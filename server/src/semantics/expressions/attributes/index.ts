/** Attribute references (RM 4.1.4). */
import type * as ast from "../../../syntax/ast";
import type { Span } from "../../../syntax/source";
import type { AttributePrefix, Expression, Subtype, Type } from "../../model";
import * as queries from "../../queries";
import type { Scope } from "../../scope";
import { accessMeanings } from "../access";
import { boundCallee } from "../callees";
import { buildOption, salvage, soleOption } from "../choosing";
import { meaningsOfKind, mistake, NO_FIT, optionsOf, unknownMeaning, valueOfType, cheapest } from "../meanings";
import type { Meaning, Operand, Option } from "../meanings";
import { excerpt, kindOfOperand, reportError, typeName } from "../messages";
import { nameOperand, subtypeDenotedBy } from "../names";
import { operandOf } from "../operands";
import { doubtOfPrefix, prefixOptionsOf } from "../selection";
import { resolveAttributeMark } from "../subtypes";
import { respelling } from "../suggestions";
import * as views from "../views";
import { arrayAttribute } from "./arrays";
import { formMeanings } from "./forms";
import { reductionMeanings } from "./reduction";
import { classAttribute, entryAttribute, resultAttribute } from "./special";
import { ENTITY_ATTRIBUTES, OPAQUE_ATTRIBUTES, SUBTYPE_ATTRIBUTES, VALUE_ATTRIBUTES, type PrefixClass } from "./table";

export interface Attribute {
  /** In lower case. */
  readonly name: string;
  readonly designator: ast.Identifier;
  readonly prefix: Operand;
  readonly at: Span;
  readonly scope: Scope;
}

/** A prefix whose type is known, and which is built when its attribute is chosen. */
export interface PendingPrefix {
  readonly type: Type;
  readonly subtype?: Subtype;
  readonly build: () => AttributePrefix;
}

const SPECIAL: Partial<Record<string, (attribute: Attribute) => Meaning[] | undefined>> = {
  access: accessAttribute,
  unchecked_access: accessAttribute,
  unrestricted_access: accessAttribute,
  class: classAttribute,
  base: classAttribute,
  first: arrayAttribute,
  last: arrayAttribute,
  length: arrayAttribute,
  range: arrayAttribute,
  count: entryAttribute,
  caller: entryAttribute,
  index: entryAttribute,
  result: resultAttribute,
};

export function attributeMeanings(syntax: ast.ExpressionOf<"attribute">, scope: Scope): Meaning[] {
  const { designator } = syntax;
  const name = designator.key;
  if (name === "reduce" || name === "parallel_reduce") return reductionMeanings(syntax, scope);
  // The prefix of GNAT's Enabled is the name of a check, and checks are always on.
  const { type: boolean } = scope.standard.boolean;
  if (name === "enabled")
    return [valueOfType(boolean, () => ({ kind: "literal", at: syntax, type: boolean, value: 1n }))];
  const isSymbol = syntax.prefix.kind === "string" && !name.endsWith("image");
  const prefix = (isSymbol ? nameOperand : operandOf)(syntax.prefix, scope);
  const attribute = { name, designator, prefix, at: syntax, scope };
  const special = Object.hasOwn(SPECIAL, name) ? SPECIAL[name]?.(attribute) : undefined;
  const meanings = special ?? ofSubtype(attribute) ?? ofEntity(attribute) ?? ofValue(attribute);
  if (meanings) return meanings;
  const doubt = doubtOfPrefix(prefix, prefixOptionsOf(prefix, scope));
  const type = subtypeDenotedBy(prefix)?.type;
  if (!name || doubt < NO_FIT || (type && queries.hasUnknownAncestor(type)) || OPAQUE_ATTRIBUTES.has(name)) {
    return [unknownMeaning([prefix])];
  }
  return [mistake(() => reportBadAttribute(attribute), [prefix])];
}

function accessAttribute({ name, prefix, at, scope }: Attribute): Meaning[] | undefined {
  const meanings = accessMeanings(name, prefix, at, scope);
  if (meanings.length === 0) return undefined;
  return prefix.doubt < NO_FIT ? [...meanings, unknownMeaning([prefix], prefix.doubt)] : meanings;
}

const CLASS_TESTS: Record<PrefixClass, (type: Type, scope: Scope) => boolean> = {
  any: () => true,
  scalar: views.isScalarView,
  discrete: views.isDiscreteView,
  real: views.isRealView,
  float: (type, scope) => views.viewOf(type, scope).kind === "float",
  fixed: (type, scope) => views.viewOf(type, scope).kind === "fixed",
  modular: (type, scope) => views.viewOf(type, scope).kind === "modular",
  tagged: queries.isTagged,
  task: views.isTaskView,
  protected: (type, scope) => views.viewOf(type, scope).kind === "protected",
  concurrent: (type, scope) => ["task", "protected"].includes(views.viewOf(type, scope).kind),
  access: views.isAccessView,
  pooled: (type, scope) => views.isTaskView(type, scope) || views.isAccessView(type, scope),
};

export function subtypePrefix(subtype: Subtype, { prefix, scope }: Attribute): PendingPrefix {
  return {
    type: subtype.type,
    subtype,
    build: () => ({ kind: "subtype", subtype: resolveAttributeMark(prefix, scope) }),
  };
}

function ofSubtype(attribute: Attribute): Meaning[] | undefined {
  const { name, prefix, scope } = attribute;
  const subtype = subtypeDenotedBy(prefix);
  const form = SUBTYPE_ATTRIBUTES.get(name);
  if (!subtype || !form || queries.isUnknown(subtype.type) || !CLASS_TESTS[form.class](subtype.type, scope))
    return undefined;
  // RM 8.6(17): within its own declaration the name of a type is the current instance, unless arguments follow.
  const ofInstance = prefix.values.length > 0 ? ofValue(attribute) : undefined;
  if (ofInstance && !form.parameters) return ofInstance;
  return [...formMeanings(form, subtypePrefix(subtype, attribute), attribute), ...(ofInstance ?? [])];
}

function ofEntity(attribute: Attribute): Meaning[] | undefined {
  const { name, prefix, scope } = attribute;
  const form = ENTITY_ATTRIBUTES.get(name);
  const [callable] = meaningsOfKind(prefix, "callable");
  const denotation = meaningsOfKind(prefix, "entity").find(({ entity }) => entity.kind !== "subtype");
  if (!form || (name === "identity" && denotation?.entity.kind !== "exception")) return undefined;
  const { type } = scope.standard.unknown;
  // GNAT takes the Alignment of a program unit, but the name of a function is a call there.
  if (name === "alignment" && prefix.values.length > 0) return undefined;
  if (callable)
    return formMeanings(
      form,
      { type, build: () => ({ kind: "callee", callee: boundCallee(callable, "use") }) },
      attribute,
    );
  if (!denotation) return undefined;
  const build = (): AttributePrefix => {
    denotation.refer();
    let { entity } = denotation;
    while (entity.kind === "exception" && entity.renames) entity = entity.renames;
    return { kind: "entity", entity };
  };
  return formMeanings(form, { type, build }, attribute);
}

/** RM 4.1.4(6): the prefix is resolved with no help from the context. */
export function valuePrefix(
  options: Option[],
  { prefix, scope }: Attribute,
  variable = false,
): PendingPrefix | undefined {
  const [first] = cheapest(options, ({ cost }) => cost);
  if (!first || queries.isUnknown(first.type)) return undefined;
  const expression = (): Expression => {
    const option = soleOption(prefix, options, scope);
    return option ? buildOption(option, scope, variable) : salvage(prefix, scope);
  };
  return { type: first.type, build: () => ({ kind: "value", expression: expression() }) };
}

/** These apply to what an access value designates (RM 4.1.4(6)). */
const DEREFERENCING: ReadonlySet<string> = new Set([
  "callable",
  "terminated",
  "identity",
  "storage_size",
  "tag",
  "constrained",
  "component_size",
  "priority",
]);

function ofValue(attribute: Attribute): Meaning[] | undefined {
  const { name, prefix, scope } = attribute;
  const form = VALUE_ATTRIBUTES.get(name);
  if (!form) return undefined;
  const options = DEREFERENCING.has(name) ? prefixOptionsOf(prefix, scope) : optionsOf(prefix);
  const pending = valuePrefix(
    options.filter(({ type }) => CLASS_TESTS[form.class](type, scope)),
    attribute,
    name === "address",
  );
  if (pending && name === "storage_pool") return formMeanings(form, typeOfPrefix(pending), attribute);
  return pending && formMeanings(form, pending, { ...attribute, name: name === "img" ? "image" : name });
}

/** GNAT lets an object stand for its type. */
function typeOfPrefix({ type, build }: PendingPrefix): PendingPrefix {
  return {
    type,
    build: () => {
      build();
      return { kind: "subtype", subtype: type.firstSubtype };
    },
  };
}

const CLASS_NAMES: Record<PrefixClass, string> = {
  any: "",
  scalar: "scalar ",
  discrete: "discrete ",
  real: "real ",
  float: "floating-point ",
  fixed: "fixed-point ",
  modular: "modular ",
  tagged: "tagged ",
  task: "task ",
  protected: "protected ",
  concurrent: "task or protected ",
  access: "access ",
  pooled: "task or access ",
};

const SPECIAL_PREFIXES: Record<string, string> = {
  access: "an aliased object or a subprogram",
  class: "a tagged type",
  base: "a scalar type",
  first: "a scalar type, an array or a constrained array type",
  length: "an array or a constrained array type",
  count: "an entry",
  result: "the function to which this postcondition belongs",
  identity: "a task object or an exception",
};

const SAME_PREFIX_AS: Partial<Record<string, string>> = {
  unchecked_access: "access",
  unrestricted_access: "access",
  last: "first",
  range: "first",
  caller: "count",
  index: "count",
};

function prefixesOf(name: string): string[] {
  if (Object.hasOwn(SPECIAL, name) || name === "identity") return [SPECIAL_PREFIXES[SAME_PREFIX_AS[name] ?? name]];
  const [ofType, ofObject] = [SUBTYPE_ATTRIBUTES.get(name), VALUE_ATTRIBUTES.get(name)];
  const prefixes = [
    ofType && `a ${CLASS_NAMES[ofType.class]}type`,
    ofObject && `${/^a/.test(ofObject.class) ? "an" : "a"} ${CLASS_NAMES[ofObject.class]}object`,
  ];
  return [...prefixes, ENTITY_ATTRIBUTES.has(name) && "a program unit"].filter((each) => typeof each === "string");
}

function reportBadAttribute({ name, designator, prefix, at, scope }: Attribute): void {
  const allowed = prefixesOf(name);
  if (allowed.length === 0) {
    const known = [...Object.keys(SPECIAL), ...SUBTYPE_ATTRIBUTES.keys(), ...VALUE_ATTRIBUTES.keys()];
    const spelled = known.map((key) => ({ name: key.replace(/(^|_)./g, (start) => start.toUpperCase()) }));
    return reportError(
      scope,
      "invalid-attribute",
      designator,
      `there is no attribute ${designator.text}`,
      respelling(designator, spelled),
    );
  }
  const type = prefix.values[0]?.types[0];
  const isType = subtypeDenotedBy(prefix) !== undefined;
  const asValue = isType ? "here is the current instance of its type" : type && `has type ${typeName(type)}`;
  const found = type ? asValue : isType ? "is another kind of type" : `is ${kindOfOperand(prefix)}`;
  const message = `the prefix of '${designator.text} must be ${allowed.join(" or ")}, but ${excerpt(prefix.at)} ${found}`;
  const form = SUBTYPE_ATTRIBUTES.get(name);
  const suitsType = type && !isType && form && CLASS_TESTS[form.class](type, scope);
  const notes = suitsType ? [`Ask its type instead: ${type.name}'${designator.text}.`] : [];
  reportError(scope, "invalid-attribute", at, message, { notes, rm: type && isType ? "8.6(17)" : "4.1.4(6)" });
}
