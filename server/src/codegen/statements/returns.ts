// Return statements (RM 6.5). A result that needs a master is built in the statement's, and moved to the caller's.
import type { Expression, StatementOf, Subprogram } from "../../semantics/model";
import { designatedOf, isAnonymousAccess, isClassWide, isElementary, isTagged } from "../../semantics/queries";
import { needsHome, tasksOf } from "../composites/lifetimes";
import { tagOfType } from "../composites/tags";
import type { Context, HomeSource } from "../core/context";
import { type Code, type Statements, statementsOf } from "../core/text";
import { objectInitialization } from "../declarations/objects";
import { tagLevelCheck } from "../expressions/accessibility";
import { initialValue } from "../expressions/creation";
import { nameValue } from "../expressions/names";
import { homeParameterOf } from "../subprograms/bodies";
import { checked, valueFor } from "../subtypes/checks";
import { handledStatements } from "./exceptions";

interface ResultHome {
  readonly cx: Context;
  readonly opening: Statements;
  readonly home: HomeSource;
  readonly closing: Statements;
}

function resultHome(cx: Context, subprogram: Subprogram): ResultHome {
  const { type } = subprogram.result!;
  if (!needsHome(cx, type)) return { cx, opening: "", home: () => "null", closing: "" };
  const [own, callers] = [cx.routine.temporary(), homeParameterOf(cx, subprogram)];
  return {
    cx: cx.with({ anonymousMaster: () => `${own}.master` }),
    opening: `${own} = ${callers}.nestedIn(${cx.temporaries.use(tasksOf(cx, type))});\n`,
    home: () => own,
    closing: `${own}.master.moveTo(${callers}.master);\n`,
  };
}

/** A variable of the function itself is not needed after the return, so it can be the result. */
function isExpiring(cx: Context, expression: Expression, subprogram: Subprogram): boolean {
  if (expression.kind !== "object" || needsHome(cx, expression.type) || isClassWide(expression.type)) return false;
  const { owner, role, renames, aliased } = expression.object;
  return owner === subprogram && role === "declared" && !renames && !aliased && !cx.master.used;
}

/** RM 6.5(8.2): an access result that designates a specific tagged type designates an object of that very type. */
function designatedTagCheck(cx: Context, name: Code, { result }: Subprogram): Code {
  const designated = result && isAnonymousAccess(result.type) ? designatedOf(result.type)?.type : undefined;
  if (!designated || !isTagged(designated) || isClassWide(designated) || cx.forwarded || cx.predefined) return "";
  return `(${name} === null || ${name}.$tag === ${tagOfType(cx, designated)} || tagError(${cx.site()}))`;
}

export function simpleReturn(outer: Context, { value: expression }: StatementOf<"return">): Statements {
  if (!outer.exit) return statementsOf(outer.refuse(outer.at, "a return statement here"));
  const { subprogram, leave } = outer.exit;
  const { result } = subprogram;
  if (!expression || !result) return leave();
  if (isElementary(result.type) || isExpiring(outer, expression, subprogram)) {
    return leave(
      outer.after(valueFor(outer, expression, result), (name) => designatedTagCheck(outer, name, subprogram)),
    );
  }
  const { cx, opening, home, closing } = resultHome(outer, subprogram);
  const effects: Code[] = [];
  const object = cx.hold(initialValue(cx, expression, result, home), effects);
  return (
    opening +
    statementsOf(...effects, tagLevelCheck(cx, object, result.type, subprogram.owner)) +
    closing +
    leave(object)
  );
}

export function extendedReturn(outer: Context, node: StatementOf<"extendedReturn">): Statements {
  if (!outer.exit?.subprogram.result) return statementsOf(outer.refuse(outer.at, "a return statement here"));
  const { subprogram, leave } = outer.exit;
  const { object, at } = node;
  const result = subprogram.result!;
  const { cx, opening, home, closing } = resultHome(outer, subprogram);
  const label = cx.program.unique("result");
  const initialization = objectInitialization(cx, object, home);
  const effects: Code[] = [];
  const name = (): Code => nameValue(cx, { kind: "object", object, type: object.subtype.type, at });
  const level = statementsOf(tagLevelCheck(cx, name(), result.type, subprogram.owner));
  const inner = outer
    .inRegion(outer.scope.region, [object])
    .with({ exit: { subprogram, leave: () => `break ${label};\n` } });
  const body = `${label}: {\n${handledStatements(inner, node)}}\n`;
  const returned = cx.hold(
    checked(cx, name(), result, isElementary(result.type) ? { subtype: object.subtype } : {}),
    effects,
  );
  return opening + initialization + level + body + statementsOf(...effects) + closing + leave(returned);
}
