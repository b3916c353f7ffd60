/** An exception that leaves a task body goes nowhere: the task just ends (RM 11.4(4)). */
import type { ConcurrentBody, Unit } from "../../semantics/model";
import type { Edit, Fix } from "../../syntax/diagnostic";
import { contains } from "../../syntax/source";
import { indentationOf, indented, linesAfter } from "../fixes/layout";
import type { Place, Rule } from "../rule";
import { placesAlong, sentenceAlong } from "../warnings/trails";
import { describeType } from "../wording";
import { conductsAt } from "./conducts";

export const silentDeaths: Rule = {
  body(body, place) {
    if (body.kind !== "concurrentBody" || body.type.shape.kind !== "task") return;
    if (body.handlers.some(({ exceptions }) => exceptions === "others")) return;
    const { raises } = conductsAt(place).of(body);
    const raise = raises.find(({ isCheck }) => !isCheck) ?? raises.at(0);
    if (!raise || hasTerminationHandler(place)) return;
    const { exception, chain } = raise;
    place.report(
      "task-dies-silently",
      body.syntax.name,
      `${describeType(body.type)} would end without a word on ${exception}`,
      {
        notes: [`It ${sentenceAlong(chain)}`, "Add a handler to its body, or set one with Ada.Task_Termination."],
        related: placesAlong(chain),
        fixes: handlerFix(body, place),
      },
    );
  },
};

/** Another file's handler for a specific task is taken to be for a task of its own. */
function hasTerminationHandler({ file, workspace }: Place): boolean {
  if (/\bset_(dependents_fallback|specific)_handler\b/i.test(file.syntax.source.text)) return true;
  return workspace.clientsOf("Ada.Task_Termination", /\bset_dependents_fallback_handler\b/i).length > 0;
}

function handlerFix(body: ConcurrentBody, { file }: Place): Fix[] {
  const { syntax, type, at } = body;
  const last = syntax.handlers.at(-1) ?? syntax.statements.at(-1);
  const unit = file.units.find((each) => contains(each.syntax, at)) ?? file.units.at(0);
  if (!last || !unit) return [];
  const handler = indented([
    "when Error : others =>",
    ...indented([
      "Ada.Text_IO.Put_Line",
      "  (Ada.Text_IO.Standard_Error,",
      `   "${type.name} died: " & Ada.Exceptions.Exception_Information (Error));`,
    ]),
  ]);
  const lines = syntax.handlers.length > 0 ? handler : ["exception", ...handler];
  const edits = [
    ...withClauses(["Ada.Exceptions", "Ada.Text_IO"], unit),
    linesAfter(at.source, last.end, indentationOf(at), lines),
  ];
  return [{ title: "Add a handler that reports the exception", edits }];
}

function withClauses(names: readonly string[], { withs, syntax }: Unit): Edit[] {
  const missing = names.filter((name) => !withs.some((each) => each.name.toLowerCase() === name.toLowerCase()));
  const { source, start } = syntax.context.at(0) ?? syntax;
  const text = missing.map((name) => `with ${name};\n`).join("");
  return text ? [{ at: { source, start, end: start }, text }] : [];
}
