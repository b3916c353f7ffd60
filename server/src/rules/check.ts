/** All the diagnostics of a file: those of the front end, and those of each rule. */
import { CallGraph } from "../semantics/calls";
import type { AnalyzedFile } from "../semantics/model";
import type { WorkspaceApi } from "../semantics/workspace-api";
import type { Diagnostic } from "../syntax/diagnostic";
import { lineOf } from "../syntax/source";
import { applyRules } from "./driver";
import { accepts } from "./legality/accepts";
import { aspects, interruptHandlers } from "./legality/aspects";
import { attributes } from "./legality/attributes";
import { completions } from "./legality/completions";
import { conformance } from "./legality/conformance";
import { interfaces } from "./legality/interfaces";
import { limitedTypes } from "./legality/limited-types";
import { nonblocking } from "./legality/nonblocking";
import { indicators, overriding } from "./legality/overriding";
import { pragmas } from "./legality/pragmas";
import { progenitors } from "./legality/progenitors";
import { protectedOperations } from "./legality/protected-operations";
import { requeues } from "./legality/requeues";
import { selects } from "./legality/selects";
import { synchronization } from "./legality/synchronization";
import { unitItems } from "./legality/unit-items";
import { restrictions } from "./restrictions";
import { configurationOf } from "./restrictions/configuration";
import type { Rule } from "./rule";
import { applySettings, type CheckSettings } from "./settings";
import { CALL_WARNINGS, LOCAL_WARNINGS } from "./warnings";

const INSTANCE_RULES = [progenitors, interfaces, synchronization, interruptHandlers, indicators];

/** Where two rules find fault with one line, the earlier one speaks. */
const LEGALITY_RULES = [
  unitItems,
  accepts,
  requeues,
  completions,
  conformance,
  ...INSTANCE_RULES,
  overriding,
  limitedTypes,
  selects,
  attributes,
  protectedOperations,
  pragmas,
  aspects,
  nonblocking,
];

const WARNINGS = [...CALL_WARNINGS, ...LOCAL_WARNINGS];

export interface Check {
  readonly file: AnalyzedFile;
  readonly diagnostics: Diagnostic[];
  /** What is said of a subprogram body did not depend on the inside of any other. */
  readonly isLocal: boolean;
}

/** The diagnostics of syntax, resolution and the rules: regraded, silenced, and in the order of the text. */
export function checkFile(workspace: WorkspaceApi, path: string, settings: CheckSettings = {}): Diagnostic[] {
  return applySettings(fullCheckOf(workspace, path).diagnostics, settings);
}

/** What keeps the file from running. Comments do not silence these. */
export function errorsIn(workspace: WorkspaceApi, path: string): Diagnostic[] {
  return checkOf(workspace, path, []).diagnostics.filter(isError);
}

export function fullCheckOf(workspace: WorkspaceApi, path: string): Check {
  return checkOf(workspace, path, WARNINGS);
}

function checkOf(workspace: WorkspaceApi, path: string, warnings: readonly Rule[]): Check {
  const file = workspace.analyze(path);
  const isRestricted = configurationOf(file).restrictions.size > 0;
  let hasConcurrentBody = false;
  const survey: Rule = { body: ({ kind }) => void (hasConcurrentBody ||= kind === "concurrentBody") };
  const rules = [...LEGALITY_RULES, ...(isRestricted ? [restrictions] : []), ...warnings, survey];
  const calls = new CallGraph(workspace, file);
  const found = applyRules(workspace, file, calls, { rules, instanceRules: INSTANCE_RULES });
  return {
    file,
    diagnostics: [...frontEndDiagnosticsOf(file), ...withoutEchoes(found, file)].sort(
      (a, b) => a.at.start - b.at.start,
    ),
    isLocal: !hasConcurrentBody && !calls.isUsed && !file.diagnostics.some(standsForOthers),
  };
}

/** It is given once in a file, however often its cause comes up. */
function standsForOthers({ code, rm }: Diagnostic): boolean {
  return code === "preprocessor-line" || rm === "10.1.2(6)";
}

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** A line that is not Ada is resolved as the parser guessed it, so what resolution says of it is no news. */
function frontEndDiagnosticsOf({ diagnostics, syntax }: AnalyzedFile): Diagnostic[] {
  const ofSyntax = new Set(syntax.diagnostics);
  const guessedLines = new Set(syntax.diagnostics.filter(isError).map(({ at }) => lineOf(at)));
  return diagnostics.filter((each) => ofSyntax.has(each) || !isError(each) || !guessedLines.has(lineOf(each.at)));
}

/** One mistake gives one message: a line that has an error gets nothing more, and no line gets a code twice. */
function withoutEchoes(found: readonly Diagnostic[], { diagnostics, syntax }: AnalyzedFile): Diagnostic[] {
  const faultyLines = new Set(diagnostics.filter(isError).map(({ at }) => lineOf(at)));
  const given = new Set<string>();
  return [...found.filter(isError), ...found.filter((each) => !isError(each))].filter((diagnostic) => {
    const line = lineOf(diagnostic.at);
    const key = `${line} ${diagnostic.code}`;
    if (diagnostic.at.source !== syntax.source || faultyLines.has(line) || given.has(key)) return false;
    if (isError(diagnostic)) faultyLines.add(line);
    given.add(key);
    return true;
  });
}
