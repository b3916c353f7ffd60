// Object declarations and renamings (RM 3.3.1, 8.5.1).
import type { Expression, ObjectEntity } from "../../semantics/model";
import { isElementary } from "../../semantics/queries";
import { defaultObject } from "../composites/initialization";
import { declaredHome } from "../composites/lifetimes";
import { unpackArray } from "../composites/local-arrays";
import type { Context, HomeSource } from "../core/context";
import { withTemporaries } from "../core/masters";
import { type Code, type Statements, statementsOf } from "../core/text";
import { carriesLevel, levelTakenBy } from "../expressions/accessibility";
import { allocatingFor } from "../expressions/allocators";
import { initialValue } from "../expressions/creation";
import { value } from "../expressions/expression";
import { declareAlias, isBoxed, isName, placeOf } from "../expressions/names";
import { constantInvariantCheck } from "../subprograms/invariants";
import { constrainedTo } from "../subtypes/checks";
import { elaborateIndication } from "../subtypes/constraints";
import { admitForeignObject } from "./stubs";
import { asView, introduce, noteMeaning } from "../watching/privacy";

export function elaborateObject(cx: Context, object: ObjectEntity, renamed = object.renames): Statements {
  if (renamed) return renaming(cx.with({ temporaries: cx.master }), object, renamed);
  admitForeignObject(cx, object);
  // A scalar constant of the library is used by its value.
  if (cx.predefined && object.value !== undefined && typeof object.value !== "string" && !object.aliased) return "";
  const owned = cx.with({ anonymousMaster: (tasks) => cx.master.use(tasks) });
  return (
    objectInitialization(owned, object, declaredHome(cx, object.subtype.type, object.name)) + unpackArray(cx, object)
  );
}

export function objectInitialization(outer: Context, object: ObjectEntity, home: HomeSource): Statements {
  const { subtype, initial } = object;
  return withTemporaries(initial?.kind === "allocator" ? allocatingFor(outer, object.name) : outer, (cx) => {
    const indication = elaborateIndication(cx, subtype);
    const code = initial
      ? cx.after(initialValue(cx, initial, subtype, home), (name) => constantInvariantCheck(cx, name, object))
      : defaultObject(cx, subtype, home);
    const level = initial && carriesLevel(object) ? levelTakenBy(cx, object, initial) : "0";
    return (
      introduce(cx, [object]) +
      statementsOf(
        indication,
        `${cx.variable(object)} = ${isBoxed(cx, object) ? `new Cell(${code})` : code}`,
        carriesLevel(object) ? `${cx.variable(object, "level")} = ${level}` : "",
      )
    );
  });
}

function renaming(cx: Context, object: ObjectEntity, renamed: Expression): Statements {
  const effects: Code[] = [];
  noteMeaning(cx, object, asView(cx, renamed));
  if (isElementary(renamed.type) && isName(renamed) && renamed.value === undefined) {
    const place = cx.routine.keepingTemporaries(() => placeOf(cx, renamed, effects));
    declareAlias(cx, object, place);
    if (object.subtype.excludesNull) effects.push(constrainedTo(cx, place.code, object.subtype));
  } else {
    effects.push(`${cx.variable(object)} = ${value(cx, renamed)}`);
    declareAlias(cx, object, { code: cx.name(object) });
  }
  return statementsOf(...effects);
}
