/** Run, Debug and Explore Schedules, above whatever can be a main subprogram. */
import type { CodeLens } from "vscode-languageserver";
import type { CompilationUnit } from "../syntax/ast";
import type { Source } from "../syntax/source";
import { rangeOf } from "./places";
import type { Project } from "./project";
import { declaredName } from "./text/nodes";

const COMMANDS = [
  ["Run", "adaTasking.run"],
  ["Debug", "adaTasking.debug"],
  ["Explore Schedules", "adaTasking.explore"],
];

function lensesOf({ item, separate, synthetic }: CompilationUnit, uri: string | undefined): CodeLens[] {
  if (separate || item.kind !== "subprogramBody" || item.parameters.length > 0) return [];
  const range = rangeOf({ ...item, end: item.start });
  const options = synthetic ? {} : { main: declaredName(item) };
  return COMMANDS.map(([title, command]) => ({ range, command: { title, command, arguments: [uri, options] } }));
}

export function codeLenses(project: Project, source: Source): CodeLens[] {
  if (!project.settings.codeLens || source.predefined) return [];
  const { units } = project.workspace.analyze(source.path).syntax;
  return units.flatMap((unit) => lensesOf(unit, project.uriOf(source)));
}
