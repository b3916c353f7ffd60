// Subtype predicates (RM 3.2.4).
import type { Subtype } from "../../semantics/model";
import { predicatedSubtypesOf } from "../../semantics/queries";
import type { Context } from "../core/context";
import { asMaster } from "../core/masters";
import { allOf, type Code, quoted, require, sequence } from "../core/text";
import { hostText } from "../expressions/strings";
import { condition } from "../expressions/expression";
import { assertionFailure, isChecked } from "../subprograms/policies";

const PREDICATES = ["predicate", "static_predicate", "dynamic_predicate"];

function aspectsOf(subtype: Subtype): Subtype["aspects"] {
  const isFirst = subtype === subtype.type.firstSubtype;
  return isFirst ? new Map([...subtype.type.aspects, ...subtype.aspects]) : subtype.aspects;
}

/** A function of the value, placed at the subtype's declaration. */
function callOnValue(cx: Context, subtype: Subtype, part: string, name: Code, compile: (cx: Context) => Code): Code {
  const owner = subtype === subtype.type.firstSubtype ? subtype.type : subtype;
  const test = cx.program.demand(cx.name(subtype, part), owner, (inner) => {
    const instances = [subtype.currentInstance, subtype.type.currentInstance, subtype.type];
    const bound = inner.binding(...instances.filter((each) => !!each).map((each) => [each, "item"] as const));
    return { parameters: ["item"], body: `return ${asMaster(bound, compile)};\n` };
  });
  return cx.call(test, name);
}

function ownPredicateTest(cx: Context, name: Code, subtype: Subtype): Code {
  const predicates = PREDICATES.flatMap((key) => aspectsOf(subtype).get(key)?.value ?? []);
  if (predicates.length === 0) return "true";
  return callOnValue(cx, subtype, "predicate", name, (inner) =>
    allOf(predicates.map((each) => condition(inner, each))),
  );
}

export function predicateTest(cx: Context, name: Code, subtype: Subtype): Code {
  return allOf(predicatedSubtypesOf(subtype).map((each) => ownPredicateTest(cx, name, each)));
}

function failure(cx: Context, name: Code, subtype: Subtype): Code {
  const aspects = aspectsOf(subtype);
  const message = aspects.get("predicate_failure")?.value;
  if (message) {
    const text = callOnValue(cx, subtype, "failure", name, (inner) => hostText(inner, message));
    return `raise(ASSERTION_ERROR, ${text}, ${cx.site()})`;
  }
  const kind = aspects.has("static_predicate") ? "Static_" : aspects.has("dynamic_predicate") ? "Dynamic_" : "";
  return assertionFailure(cx, `${kind}Predicate failed at`, cx.at);
}

/** RM 3.2.4(8-14): the nearest subtype that has a predicate of its own decides whether all are checked. */
export function predicateCheck(cx: Context, name: Code, subtype: Subtype): Code {
  const subtypes = predicatedSubtypesOf(subtype);
  const nearest = subtypes.at(-1);
  if (!nearest) return "";
  const aspects = aspectsOf(nearest);
  const enabled = PREDICATES.some((key) => aspects.has(key) && isChecked(cx, key, nearest.owner, aspects.get(key)!.at));
  if (!enabled) return "";
  return sequence(...subtypes.map((each) => require(ownPredicateTest(cx, name, each), failure(cx, name, each))));
}

/** RM 3.2.4(29.1): what would be illegal for a subtype with a predicate is an error at run time in an instance. */
export function predicateMisuse(cx: Context, subtype: Subtype): Code {
  if (cx.predefined || predicatedSubtypesOf(subtype).length === 0) return "";
  return `raiseAt(PROGRAM_ERROR, ${quoted(`${subtype.name} has a predicate, so it is not a range`)}, ${cx.site()})`;
}
