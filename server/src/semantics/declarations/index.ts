/** Resolves declarations into the model (RM 3.1, 3.11). The exports are those of `DeclarationResolution`. */
import type * as ast from "../../syntax/ast";
import { declareGeneric, declareGenericRenaming } from "../generics/formals";
import { declareInstance } from "../generics/instantiation";
import { LimitExceeded } from "../limit-exceeded";
import type * as model from "../model";
import type { Scope } from "../scope";
import { type Place, placeOf } from "../visibility/place";
import { resolveDeferredAspects } from "./aspects";
import { resolveStub, resolveSubprogramBody } from "./bodies";
import { inert, naming, newUnknown } from "./build";
import { resolveRepresentationClause } from "./clauses";
import { checkCompletions } from "./completions";
import { declareConcurrentUnit, declareEntry, resolveConcurrentBody, resolveEntryBody } from "./concurrent-units";
import { declareExceptions, declareNumbers, declareObjects } from "./objects";
import { declarePackage, declarePackageRenaming, resolvePackageBody } from "./packages";
import { resolvePragma } from "./pragmas";
import { declareSubprogram } from "./subprograms";
import { declareSubtype, declareType } from "./types";
import { resolveUseClause } from "./use-clauses";

export { declareReturnObject } from "./objects";
export { resolvePragma } from "./pragmas";
export { declareParameters, resolveSubtypeName } from "./profiles";

export function resolveDeclarativePart(syntax: ast.Declaration[], scope: Scope): model.Declaration[] {
  const place = placeOf(scope);
  const declarations = resolveDeclarations(syntax, place);
  checkCompletions(declarations, place);
  return declarations;
}

const BODIES = new Set<ast.Declaration["kind"]>([
  "subprogramBody",
  "packageBody",
  "concurrentBody",
  "entryBody",
  "stub",
  "subprogramStub",
]);

/** Resolves a list of declarations and then their aspects. They are added to `declarations` one by one. */
export function resolveDeclarations(
  syntax: ast.Declaration[],
  place: Place,
  declarations: model.Declaration[] = [],
): model.Declaration[] {
  place.compilation.places.set(syntax, place);
  for (const item of syntax) {
    try {
      // A body freezes all that comes before it (RM 13.14(3)).
      if (BODIES.has(item.kind)) resolveDeferredAspects(place);
      const resolved =
        item.kind === "pragma" ? resolvePragma(item, place, declarations) : resolveDeclaration(item, place);
      if (Array.isArray(resolved)) declarations.push(...resolved);
      else declarations.push(resolved);
    } catch (fault) {
      reportFault(fault, item, place);
      // What follows would run into the same limit, or lack what was not declared.
      if (fault instanceof LimitExceeded) break;
    }
  }
  resolveDeferredAspects(place);
  return declarations;
}

/** A fault of ours costs one declaration, not the file. */
function reportFault(fault: unknown, syntax: ast.Declaration, place: Place): void {
  place.part.declaresUnknown = true;
  const at = "name" in syntax ? syntax.name : syntax;
  if (fault instanceof LimitExceeded) {
    // Once the unit has copied too much, each further instance fails for that reason.
    const diagnostic = fault.at(at);
    if (!place.compilation.diagnostics.some(({ message }) => message === diagnostic.message)) place.report(diagnostic);
    return;
  }
  const cause =
    fault instanceof RangeError ? "it is too large or too deeply nested" : `of an internal fault (${String(fault)})`;
  place.report({
    code: "analysis-failed",
    severity: "warning",
    at,
    message: `this declaration was not checked, because ${cause}`,
  });
}

export function resolveDeclaration(syntax: ast.Declaration, place: Place): model.Declaration | model.Declaration[] {
  switch (syntax.kind) {
    case "pragma":
      return resolvePragma(syntax, place);
    case "use":
      resolveUseClause(syntax, place);
      return [];
    case "object":
      return declareObjects(syntax, place);
    case "namedNumber":
      return declareNumbers(syntax, place);
    case "exception":
      return declareExceptions(syntax, place);
    case "type":
      return declareType(syntax, place);
    case "subtype":
      return declareSubtype(syntax, place);
    case "subprogram":
      return declareSubprogram(syntax, place);
    case "subprogramBody":
      return resolveSubprogramBody(syntax, place);
    case "subprogramStub":
    case "stub":
      return resolveStub(syntax, place);
    case "package":
      return declarePackage(syntax, place);
    case "packageBody":
      return resolvePackageBody(syntax, place);
    case "packageRenaming":
      return declarePackageRenaming(syntax, place);
    case "generic":
      return declareGeneric(syntax, place);
    case "genericRenaming":
      return declareGenericRenaming(syntax, place);
    case "instantiation":
      return declareInstance(syntax, place);
    case "concurrent":
      return declareConcurrentUnit(syntax, place);
    case "concurrentBody":
      return resolveConcurrentBody(syntax, place);
    case "entry":
      return declareEntry(syntax, place);
    case "entryBody":
      return resolveEntryBody(syntax, place);
    case "representation":
    case "recordRepresentation":
      resolveRepresentationClause(syntax, place);
      return inert(syntax);
    case "formalSubprogram":
      return declareUnreadable(syntax, [syntax.name], place);
    case "error":
      return declareUnreadable(syntax, syntax.names ?? [], place);
  }
}

/** What could not be read may declare or complete anything. */
function declareUnreadable(syntax: ast.Declaration, names: ast.Identifier[], place: Place): model.Declaration {
  const unknowns = names.map((name) => newUnknown(naming(name, place)));
  unknowns.forEach((unknown, i) => place.part.add(names[i].key, unknown));
  place.part.declaresUnknown ||= names.length === 0;
  return inert(syntax, unknowns[0] ?? newUnknown({ name: "", at: syntax, owner: place.region }));
}
