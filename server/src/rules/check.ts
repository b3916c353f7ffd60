/** All the diagnostics of a file: those of the front end, and those of each rule. */
import { CallGraph } from "../semantics/calls";
import { stopIfSpent } from "../semantics/incremental/allowance";
import type { AnalyzedFile } from "../semantics/model";
import { isExcusedError } from "../semantics/units/doubts";
import type { WorkspaceApi } from "../semantics/workspace-api";
import type { Diagnostic } from "../syntax/diagnostic";
import { lineOf } from "../syntax/source";
import { applyRules } from "./driver";
import { accepts } from "./legality/accepts";
import { aspects, interruptHandlers } from "./legality/aspects";
import { attributes } from "./legality/attributes";
import { completions } from "./legality/completions";
import { conformance } from "./legality/conformance";
import { distantBodies } from "./legality/distant-bodies";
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
import { withoutLostFormals } from "./lone-generics";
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

export interface Check {
  readonly file: AnalyzedFile;
  readonly diagnostics: Diagnostic[];
  /** What is said of one body does not depend on the inside of any other. */
  readonly isSeparable: boolean;
}

/**
 * The diagnostics of syntax, resolution and the rules: regraded, silenced, and in the order of the text. `isChecked`
 * tells the other files that are checked with it, so that a mistake between two is reported once.
 */
export function checkFile(
  workspace: WorkspaceApi,
  path: string,
  settings: CheckSettings = {},
  isChecked?: (path: string) => boolean,
): Diagnostic[] {
  return applySettings(fullCheckOf(workspace, path, isChecked).diagnostics, settings);
}

/** What keeps the file from running. Comments do not silence these. */
export function errorsIn(workspace: WorkspaceApi, path: string): Diagnostic[] {
  const file = workspace.analyze(path);
  return merged(file, found(workspace, file, legalityRulesFor(file)))
    .filter((each) => isError(each) || isExcusedError(each))
    .map((each) => ({ ...each, severity: "error" }));
}

/** What the file's text shows, with the declarations that it depends on. */
export function ownCheckOf(workspace: WorkspaceApi, path: string): Check {
  const file = workspace.analyze(path);
  return checkWith(file, found(workspace, file, ownRulesFor(file)));
}

/** That, and what the rules find by following calls and declarations into other bodies. */
export function fullCheckOf(
  workspace: WorkspaceApi,
  path: string,
  isChecked: (path: string) => boolean = () => false,
): { readonly own: Check; readonly diagnostics: Diagnostic[] } {
  workspace.focusOn(path);
  const file = workspace.analyze(path);
  stopIfSpent();
  // These come first, as an allowance may cut them short.
  const ruleSet = { rules: [distantBodies(isChecked), ...CALL_WARNINGS], instanceRules: [] };
  const calls = new CallGraph(workspace, file);
  calls.resume();
  const distant = applyRules(workspace, file, calls, ruleSet);
  const near = found(workspace, file, ownRulesFor(file));
  const diagnostics = withoutLostFormals(merged(file, [...near, ...distant]), file, workspace);
  return { own: checkWith(file, near), diagnostics };
}

function checkWith(file: AnalyzedFile, ofRules: readonly Diagnostic[]): Check {
  return { file, diagnostics: merged(file, ofRules), isSeparable: !file.diagnostics.some(standsForOthers) };
}

function legalityRulesFor(file: AnalyzedFile): Rule[] {
  return configurationOf(file).restrictions.size > 0 ? [...LEGALITY_RULES, restrictions] : LEGALITY_RULES;
}

function ownRulesFor(file: AnalyzedFile): Rule[] {
  return [...legalityRulesFor(file), ...LOCAL_WARNINGS];
}

function found(workspace: WorkspaceApi, file: AnalyzedFile, rules: readonly Rule[]): Diagnostic[] {
  return applyRules(workspace, file, new CallGraph(workspace, file), { rules, instanceRules: INSTANCE_RULES });
}

function merged(file: AnalyzedFile, ofRules: readonly Diagnostic[]): Diagnostic[] {
  return [...frontEndDiagnosticsOf(file), ...withoutEchoes(ofRules, file)].sort((a, b) => a.at.start - b.at.start);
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
