/** The meanings of an attribute, from its row in the table. */
import type { Span } from "../../../syntax/source";
import type { Call, Expression, Subtype, Type } from "../../model";
import { designatedOf, isUnknown, packageDenotedBy } from "../../queries";
import type { Scope } from "../../scope";
import { anonymousAccessTo } from "../access";
import { operandsOf } from "../calls";
import { CLASSES, resolveInClass, resolvePart, valued } from "../choosing";
import {
  Cost,
  mistake,
  unknownMeaning,
  valueOfType,
  type Actual,
  type Applicable,
  type Meaning,
  type Operand,
} from "../meanings";
import { reportError } from "../messages";
import { checkStaticValue } from "../static-checks";
import { checkAssignable } from "../variables";
import { counted } from "../../wording";
import type { Attribute, PendingPrefix } from "./index";
import type { AttributeForm, TypeWord } from "./table";

/** Such as `system.address`; unknown when the unit cannot be found. */
export function predefinedSubtype(dotted: string, scope: Scope): Subtype {
  const dot = dotted.lastIndexOf(".");
  const [entity] = scope.lookUpIn(packageDenotedBy(scope.predefinedUnit(dotted.slice(0, dot))), dotted.slice(dot + 1));
  return entity?.kind === "subtype" ? entity : scope.standard.unknown;
}

function typeOfWord(word: TypeWord, own: Type, scope: Scope): Type {
  const { standard } = scope;
  switch (word) {
    case "own":
    case "out own":
      return own;
    case "integer":
      return standard.universalInteger.type;
    case "real":
      return standard.universalReal.type;
    case "any":
    case "stream":
      return standard.unknown.type;
    case "boolean":
    case "string":
    case "wideString":
    case "wideWideString":
      return standard[word].type;
    default: {
      const { type } = predefinedSubtype(word, scope);
      return word.endsWith("root_storage_pool") ? (type.classWide ?? type) : type;
    }
  }
}

function resolveArgument(operand: Operand, word: TypeWord, own: Type, scope: Scope): Expression {
  if (word === "integer" || word === "real" || word === "any") return resolveInClass(operand, CLASSES[word], scope);
  if (word === "stream") {
    const { type: root } = predefinedSubtype("ada.streams.root_stream_type", scope);
    const fallback = (): Type => anonymousAccessTo((root.classWide ?? root).firstSubtype, operand.at, scope);
    return resolveInClass(
      operand,
      { description: "an access to a stream", includes: (type) => designatedOf(type) !== undefined, fallback },
      scope,
    );
  }
  const value = resolvePart(operand, { type: typeOfWord(word, own, scope), variable: word === "out own" }, scope);
  if (word === "out own") checkAssignable(value, "Read gives it a value", scope);
  return value;
}

export function formMeanings(form: AttributeForm, prefix: PendingPrefix, attribute: Attribute): Meaning[] {
  const { name, scope } = attribute;
  const type = form.result && typeOfWord(form.result, prefix.type, scope);
  const { parameters } = form;
  const node = (at: Span, result: Type, given: () => Expression[]): Expression => {
    const built = valued({ kind: "attribute", at, type: result, name, prefix: prefix.build(), arguments: given() });
    if (built.kind === "attribute" && built.value === undefined)
      for (const each of built.arguments) checkStaticValue(each, scope);
    return built;
  };
  const parts = [attribute.prefix];
  if (!parameters) {
    if (!type || isUnknown(type)) return [unknownMeaning(parts)];
    const value = valueOfType(type, () => node(attribute.at, type, () => []), parts);
    // GNAT lets Loop_Entry name its loop.
    return name === "loop_entry" ? [value, { kind: "unknown", cost: Cost.Unseen, parts }] : [value];
  }
  const apply = (actuals: Actual[], at: Span): Meaning[] => {
    const all = [...parts, ...operandsOf(actuals)];
    if (actuals.length !== parameters.length) {
      const message = `'${attribute.designator.text} takes ${counted(parameters.length, "argument")}`;
      return [mistake(() => reportError(scope, "invalid-attribute", at, message), all)];
    }
    const given = (): Expression[] =>
      actuals.map(({ operand }, index) => resolveArgument(operand, parameters[index], prefix.type, scope));
    if (type) return [isUnknown(type) ? unknownMeaning(all) : valueOfType(type, () => node(at, type, given), all)];
    const build = (): Call => ({
      at,
      callee: callee(),
      arguments: given().map((value) => ({ value, defaulted: false })),
    });
    return [{ kind: "procedureCall", cost: 0, parts: all, build }];
  };
  const callee = (): Call["callee"] => {
    prefix.build();
    return { kind: "attribute", name, subtype: prefix.subtype ?? prefix.type.baseSubtype };
  };
  const asCallee: Applicable["asCallee"] = ({ parameters: wanted, result }) =>
    wanted.length === parameters.length && !result === !type ? callee() : undefined;
  return [{ kind: "applicable", cost: 0, parts, apply, asCallee }];
}
