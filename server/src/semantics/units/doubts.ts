/** Errors that may come from a unit that is missing, or was taken from the wrong file, are only warnings. */
import { path } from "../../host";
import type { Diagnostic } from "../../syntax/diagnostic";
import type { Finder } from "../files/finder";
import { identityOf } from "../files/sources";
import { variantOf } from "../files/variants";
import { closureOf } from "./closure";
import type { UnitCompilation } from "./compilation";
import type { Analysis, UnitRecord } from "./records";

/** What another text of a unit could put right. */
const RESOLUTION_ERRORS = new Set([
  "undeclared-name",
  "type-mismatch",
  "no-matching-call",
  "ambiguous-name",
  "operator-not-visible",
  "invalid-aggregate",
  "invalid-conversion",
]);

const DOUBT = "This may be no mistake:";

/** It is a warning only because a unit may be missing or wrong, so the program still cannot run. */
export function isExcusedError({ code, severity, notes = [] }: Diagnostic): boolean {
  return severity === "warning" && (RESOLUTION_ERRORS.has(code) || notes.some((note) => note.startsWith(DOUBT)));
}

export function inViewOfDoubts(diagnostics: Diagnostic[], compilation: UnitCompilation): Diagnostic[] {
  if (diagnostics.every(({ severity }) => severity !== "error")) return diagnostics;
  const { record, analysis, library } = compilation;
  const wrongFile = mixedVariants(record, analysis) ?? guessedUnit(record, analysis, library.finder);
  const presumed = presumedTypesIn(compilation);
  const doubtOn = ({ code, message }: Diagnostic): string | undefined => {
    if (wrongFile && RESOLUTION_ERRORS.has(code)) return wrongFile;
    const type = message.match(/\w+/g)?.find((word) => presumed.has(word));
    return type && `a unit that was not found may declare its own ${type}.`;
  };
  return diagnostics.map((each) => {
    const doubt = each.severity === "error" && doubtOn(each);
    return doubt ? { ...each, severity: "warning", notes: [...(each.notes ?? []), `${DOUBT} ${doubt}`] } : each;
  });
}

/**
 * Where a parent or a declaration is missing, a predefined type is taken to be what it seems, so that calls can still
 * be followed. These are the names of the types that were, in this unit or in one that it needs.
 */
function presumedTypesIn(compilation: UnitCompilation): Set<string> {
  const names = new Set<string>();
  const needed = [...closureOf(compilation.analysis)].flatMap(({ analysis }) => analysis?.compilation ?? []);
  for (const { references, hasUnknownWiths } of [compilation, ...needed]) {
    for (const { entity } of hasUnknownWiths ? references : []) {
      if (entity.kind === "subtype" && entity.at.source.predefined) names.add(entity.name).add(entity.type.name);
    }
  }
  return names;
}

/** No build has two variants of a unit, so some of the units around were found in another build's files. */
function mixedVariants(record: UnitRecord, analysis: Analysis): string | undefined {
  const declarations = new Map<string, UnitRecord>();
  for (const unit of closureOf(analysis)) {
    if (unit.part !== "spec" || unit.syntax.source.predefined) continue;
    const rival = declarations.get(unit.key);
    if (rival && rival.file !== unit.file) {
      const files = `${pathFrom(record, rival)} and ${pathFrom(record, unit)}`;
      return `the units that ${record.name} needs take ${unit.name} from both ${files}.`;
    }
    declarations.set(unit.key, unit);
  }
  return undefined;
}

function guessedUnit(record: UnitRecord, analysis: Analysis, finder: Finder): string | undefined {
  const seen = new Set(analysis.needs);
  for (let outer: Analysis | undefined = analysis; (outer = (outer.declaration ?? outer.parent)?.analysis);)
    outer.needs.forEach((needed) => seen.add(needed));
  const guess = [...seen].find((unit) => isGuess(unit, record.file.path, finder));
  return guess && `${guess.name} was taken from ${pathFrom(record, guess)}, which may be meant for another build.`;
}

/** No project chose the unit's file for this one, and something shows that it belongs elsewhere. */
function isGuess({ key, part, file, syntax }: UnitRecord, from: string, finder: Finder): boolean {
  if (syntax.source.predefined) return false;
  const [taken, tree] = [identityOf(file.path), finder.treeFor(from)];
  if (tree.some((project) => project.filesOf(key, part).includes(taken))) return false;
  if (variantOf(taken) !== "") return variantOf(taken) !== variantOf(from);
  if (path.dirname(taken) === path.dirname(identityOf(from))) return false;
  if (tree.some((project) => project.offers(taken))) return false;
  const hasProject = (each: string): boolean =>
    finder.treeFor(each).length > 0 || finder.listings.projectsIn(path.dirname(identityOf(each))).length > 0;
  if (!hasProject(taken)) return false;
  // A namesake in an unrelated project, or the variant for a scenario that leaves this file out.
  const isRival = (other: string): boolean => other !== taken && path.basename(other) === path.basename(taken);
  return hasProject(from) || finder.allFiles().some(isRival);
}

function pathFrom(record: UnitRecord, unit: UnitRecord): string {
  return path.relative(path.dirname(record.file.path), unit.file.path);
}
