/** The attributes whose prefix is neither a value nor picked by its type: Class, Base, Result, Count and Caller. */
import type { Expression, Subtype, Type } from "../../model";
import { constraintOf, hasUnknownAncestor, isClassWide, isUnknown, shapeOf } from "../../queries";
import { boundCallee } from "../callees";
import { reportMissingIndex } from "../calls";
import { meaningsOfKind, mistake, valueOfType, type Meaning } from "../meanings";
import { reportError, reportAmbiguity } from "../messages";
import { subtypeDenotedBy } from "../names";
import { resolveAttributeMark } from "../subtypes";
import { encloses } from "../views";
import { predefinedSubtype } from "./forms";
import type { Attribute } from "./index";

const constrainedClasses = new WeakMap<Subtype, Subtype>();

/** RM 3.9(15): S'Class holds only the values that belong to S. */
function classOf(subtype: Subtype): Subtype | undefined {
  const { type, name, at, owner } = subtype;
  const whole = (isClassWide(type) ? type : type.classWide)?.firstSubtype;
  if (!whole || constraintOf(subtype) === constraintOf(type.firstSubtype)) return whole;
  if (!constrainedClasses.has(subtype))
    constrainedClasses.set(subtype, { ...whole, name: `${name}'Class`, at, owner, mark: subtype });
  return constrainedClasses.get(subtype);
}

function isSurelyUntagged(type: Type): boolean {
  return (
    !type.tagged &&
    !isClassWide(type) &&
    !["incomplete", "private"].includes(type.shape.kind) &&
    !hasUnknownAncestor(type)
  );
}

export function classAttribute({ at, name, prefix, scope }: Attribute): Meaning[] | undefined {
  const subtype = subtypeDenotedBy(prefix);
  if (!subtype || isUnknown(subtype.type)) return undefined;
  if (name === "class" && isSurelyUntagged(subtype.type)) {
    const message = `${subtype.name} is not tagged, so it has no class-wide type`;
    return [mistake(() => reportError(scope, "invalid-attribute", at, message, { rm: "3.9(14)" }))];
  }
  const entity = name === "base" ? subtype.type.baseSubtype : classOf(subtype);
  if (!entity) return undefined;
  return [{ kind: "entity", cost: 0, entity, refer: () => void resolveAttributeMark(prefix, scope) }];
}

/** RM 6.1.1(27). */
export function resultAttribute({ name, prefix, at, scope }: Attribute): Meaning[] | undefined {
  const functions = meaningsOfKind(prefix, "callable").filter(({ profile }) => profile.result);
  const callable = functions.find(({ subprogram }) => encloses(subprogram, scope)) ?? functions[0];
  const type = callable?.profile.result?.type;
  if (type) {
    const build = (): Expression => ({
      kind: "attribute",
      at,
      type,
      name,
      prefix: { kind: "callee", callee: boundCallee(callable, "use") },
      arguments: [],
    });
    return [valueOfType(type, build)];
  }
  const subtype = subtypeDenotedBy(prefix);
  const shape = subtype && shapeOf(subtype.type);
  const result = shape?.kind === "accessSubprogram" ? shape.profile.result?.type : undefined;
  if (!result) return undefined;
  return [
    valueOfType(result, () => ({
      kind: "attribute",
      at,
      type: result,
      name,
      prefix: { kind: "subtype", subtype: resolveAttributeMark(prefix, scope) },
      arguments: [],
    })),
  ];
}

/** RM 9.9(5), C.7.1(14), 6.1.1(30.2). Where they may stand is for the rules to say. */
export function entryAttribute({ name, designator, prefix, at, scope }: Attribute): Meaning[] | undefined {
  const named = meaningsOfKind(prefix, "callable").filter(({ subprogram }) => subprogram?.form === "entry");
  if (named.length === 0) return undefined;
  // In an entry body or accept statement, Caller is of that entry, whatever others have its name.
  const accepted = name !== "count" ? named.filter(({ subprogram }) => encloses(subprogram, scope)) : [];
  const entries = accepted.length > 0 ? accepted : named;
  const [entry] = entries;
  if (entries.length > 1 && name === "count") return [mistake(() => reportAmbiguity(prefix, entries, scope))];
  if (entry.subprogram?.family && !entry.family && name !== "count") {
    const message = `name the family with no index: ${entry.subprogram.name}'${designator.text}`;
    return [mistake(() => reportError(scope, "invalid-attribute", at, message, { rm: "C.7.1(14)" }), [prefix])];
  }
  if (entry.family && name === "count") return [mistake(() => reportMissingIndex(prefix, entry, scope), [prefix])];
  const { type } =
    name === "count"
      ? scope.standard.universalInteger
      : name === "index"
        ? (entry.subprogram?.family ?? scope.standard.boolean)
        : predefinedSubtype("ada.task_identification.task_id", scope);
  return [
    valueOfType(type, () => ({
      kind: "attribute",
      at,
      type,
      name,
      prefix: { kind: "callee", callee: boundCallee(entry, "use") },
      arguments: [],
    })),
  ];
}
