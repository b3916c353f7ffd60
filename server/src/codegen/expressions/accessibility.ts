// The accessibility checks that are made at run time (RM 3.10.2, 4.6(48), 4.8(10.1), 6.5(8)).
import type { Expression, ExpressionOf, ObjectEntity, Region, Subtype, Type } from "../../semantics/model";
import { designatedOf, isAnonymousAccess, isClassWide, isInInstance, rootOf, shapeOf } from "../../semantics/queries";
import type { Context } from "../core/context";
import { levelWithin } from "../core/levels";
import { type Code, sequence } from "../core/text";
import { unwrapped } from "../subtypes/nominal";

/** An access parameter or a stand-alone object of an anonymous access type has a level that changes with its value. */
export function carriesLevel({ subtype, role, renames }: ObjectEntity): boolean {
  const anonymous = isAnonymousAccess(subtype.type) && designatedOf(subtype.type) !== undefined;
  return anonymous && !renames && (role === "parameter" || role === "declared");
}

export function levelVariableOf(cx: Context, object: ObjectEntity): Code {
  return cx.name(object, "level");
}

function levelOfType(type: Type): number {
  return levelWithin(rootOf(type).owner);
}

/** The level of the object that an access value designates. */
export function levelOfAccess(cx: Context, expression: Expression): Code {
  const anonymous = isAnonymousAccess(expression.type);
  switch (expression.kind) {
    case "null":
      return "0";
    case "attribute": {
      const { name, prefix } = expression;
      if (name !== "access" || prefix.kind !== "value") return "0";
      return anonymous ? levelOfObject(cx, prefix.expression) : `${levelOfType(expression.type)}`;
    }
    case "object": {
      const { object } = expression;
      if (object.renames) return levelOfAccess(cx, object.renames);
      if (carriesLevel(object) && !cx.bindings.has(object)) return levelVariableOf(cx, object);
      break;
    }
    case "conversion":
    case "qualified":
      if (anonymous) return levelOfAccess(cx, expression.operand);
      break;
    case "component":
      if (anonymous && expression.component.kind === "discriminant") return levelOfObject(cx, expression.prefix);
      break;
    case "allocator":
      if (anonymous) return `${levelWithin(cx.scope.region) + 1}`;
  }
  return anonymous ? "0" : `${levelOfType(expression.type)}`;
}

/** The level that a stand-alone object gets with a value. What is allocated for it lives at its own (RM 3.10.2(14)). */
export function levelTakenBy(cx: Context, object: ObjectEntity, source: Expression): Code {
  const allocates = unwrapped(source).kind === "allocator" && isAnonymousAccess(source.type);
  return allocates ? `${levelWithin(object.owner)}` : levelOfAccess(cx, source);
}

export function levelOfObject(cx: Context, name: Expression): Code {
  switch (name.kind) {
    case "object": {
      const { renames, owner, role } = name.object;
      return renames ? levelOfObject(cx, renames) : role === "currentInstance" ? "0" : `${levelWithin(owner)}`;
    }
    case "component":
    case "index":
    case "slice":
      return levelOfObject(cx, name.prefix);
    case "dereference":
      return levelOfAccess(cx, name.prefix);
    case "conversion":
    case "qualified":
      return levelOfObject(cx, name.operand);
    default:
      return "0";
  }
}

/** That what lies at `level` may be designated by a value of `type`. Outside an instance, legality settles a static level. */
export function accessibilityCheck(cx: Context, level: Code, type: Type): Code {
  if (cx.predefined || isAnonymousAccess(type) || !designatedOf(type)) return "";
  const failure = `accessibilityError(${cx.site()})`;
  if (!/^\d+$/.test(level)) return `(${level} <= ${levelOfType(type)} || ${failure})`;
  return Number(level) > levelOfType(type) && isInInstance(cx.scope.region) ? failure : "";
}

/** That the type of a class-wide value lives as long as what is declared immediately within `region`. */
export function tagLevelCheck(cx: Context, name: Code, type: Type, region: Region | undefined): Code {
  if (cx.predefined || !isClassWide(type)) return "";
  return `(${name}.$tag.description.level <= ${levelWithin(region)} || accessibilityError(${cx.site()}))`;
}

/** RM 4.5.2(30.3): whether a value of an anonymous access type could be converted to `type`. */
export function accessibilityTest(cx: Context, tested: Expression, type: Type): Code {
  const [from, to] = [shapeOf(tested.type), shapeOf(type)];
  if (from.kind === "access" && to.kind === "access" && from.form === "constant" && to.form !== "constant")
    return "false";
  const applies = isAnonymousAccess(tested.type) && !isAnonymousAccess(type) && designatedOf(type);
  return applies ? `(${levelOfAccess(cx, tested)} <= ${levelOfType(type)})` : "true";
}

/** RM 4.8(10.1): what the access discriminants of a new object designate lives as long as the access type. */
export function discriminantLevelCheck(cx: Context, { subtype, initial, type }: ExpressionOf<"allocator">): Code {
  const values = initial ? discriminantValuesOf(initial) : constrainingValuesOf(subtype);
  const pointers = values.filter((each) => isAnonymousAccess(each.type) && unwrapped(each).kind !== "allocator");
  return sequence(...pointers.map((pointer) => accessibilityCheck(cx, levelOfAccess(cx, pointer), type)));
}

function constrainingValuesOf({ constraint }: Subtype): Expression[] {
  return constraint?.kind === "discriminant" ? constraint.values : [];
}

/** Only those that the expression itself gives. */
function discriminantValuesOf(expression: Expression): Expression[] {
  const inner = unwrapped(expression);
  if (inner.kind !== "record") return [];
  return inner.components.flatMap(({ component, value }) =>
    component.kind === "discriminant" && value ? [value] : [],
  );
}
