/** Analyses one compilation unit: its ancestors and context clause, then its item (RM 10.1). */
import type * as ast from "../../syntax/ast";
import type { Diagnostic } from "../../syntax/diagnostic";
import { resolveDeclarations, resolvePragma } from "../declarations";
import { inert } from "../declarations/build";
import { enterSpecification } from "../declarations/packages";
import { enterGeneric } from "../generics/formals";
import type * as model from "../model";
import { Part, partsOf } from "../visibility/part";
import { Place } from "../visibility/place";
import { UnitCompilation } from "./compilation";
import { referToUnitName, regionOf, reportMissingUnit, resolveContext } from "./context-clauses";
import { inViewOfDoubts } from "./doubts";
import type { Library } from "./library";
import { Analysis, dottedName, namedItemOf, type UnitRecord } from "./records";

function begin(record: UnitRecord, library: Library, completed?: Set<model.Entity | model.Type>): UnitCompilation {
  const analysis = (record.analysis = new Analysis());
  return (analysis.compilation = new UnitCompilation(record, analysis, library, completed));
}

export function standardPlaceOf(compilation: UnitCompilation): Place {
  const standard = compilation.standard.package;
  return new Place(partsOf(standard).visible ?? new Part(standard, "visible"), undefined, { compilation });
}

/** The place at the end of a library unit's declaration, where its children are declared (RM 8.1(9)). */
function placeInside(record: UnitRecord | undefined, compilation: UnitCompilation): Place {
  const { parent, context } = record?.analysis ?? {};
  if (!record || !context) return standardPlaceOf(compilation);
  const { entity } = record;
  const outside = placeInside(parent, compilation).enter(context);
  const region = regionOf(entity);
  return region
    ? enterSpecification(region, entity?.kind === "generic" ? enterGeneric(entity, outside) : outside, {
        privateOnly: true,
      })
    : outside;
}

function isPrivateDescendant(record: UnitRecord | undefined): boolean {
  return record !== undefined && (record.syntax.private || isPrivateDescendant(record.analysis?.parent));
}

/** Says whether all of the parent can be seen. */
function resolveParent(name: ast.Expression, compilation: UnitCompilation): boolean {
  const { analysis, library, record } = compilation;
  let parent = compilation.need(dottedName(name).toLowerCase());
  if (parent && !analysis.declaration && !library.fits(record, parent)) {
    analysis.unfit.set(parent.key, parent);
    parent = undefined;
  }
  if (!parent) reportMissingUnit(name, compilation);
  if (!parent?.analysis?.unit) return false;
  referToUnitName(name, parent.entity, compilation);
  if (!regionOf(parent.entity)) {
    if (parent.entity?.kind !== "unknown")
      standardPlaceOf(compilation).error(
        "illegal-declaration",
        name,
        `${parent.name} is not a package, so it cannot have a child unit`,
        "10.1.1(13)",
      );
    return false;
  }
  analysis.parent = parent;
  compilation.inheritWiths(parent.analysis.compilation);
  return true;
}

/** Analyses the declaration that a library body completes. Only one body at a time may complete it. */
function resolveDeclarationOf(compilation: UnitCompilation): UnitRecord | undefined {
  const { record, library, analysis } = compilation;
  const declaration = library.findDeclarationOf(record);
  if (!declaration) return undefined;
  library.analyze(declaration);
  if (!library.fits(record, declaration)) analysis.unfit.set(record.key, declaration);
  else declaration.analysis?.body?.invalidate();
  // A declaration can depend on its body, by way of an instance.
  library.analyze(declaration);
  record.dependOn(declaration);
  if (!declaration.analysis?.unit || analysis.unfit.has(record.key)) return undefined;
  declaration.analysis.body = record;
  analysis.declaration = declaration;
  analysis.needs.add(declaration);
  return declaration;
}

export function analyzeLibraryUnit(record: UnitRecord, library: Library): void {
  const compilation = begin(record, library);
  const { analysis } = compilation;
  const named = namedItemOf(record.syntax);
  const declaration =
    record.part === "body" && !record.syntax.synthetic ? resolveDeclarationOf(compilation) : undefined;
  const seesParent = !named?.parent || resolveParent(named.parent, compilation);
  compilation.inheritWiths(declaration?.analysis?.compilation);
  const outside = placeInside(analysis.parent, compilation);
  const declared = declaration?.analysis?.context;
  const inPrivate = record.part === "body" || isPrivateDescendant(record);
  const place = (declared ? outside.enter(declared) : outside).open(outside.region, "context", {
    continues: declared !== undefined,
    inPrivate,
  });
  const { kind } = record.syntax.item;
  // RM 10.1.1(17): the child of a generic is generic, so it has a declaration.
  const isGenericChild = kind === "subprogramBody" && analysis.parent?.entity?.kind === "generic";
  const lacksDeclaration = (kind === "packageBody" || isGenericChild) && !declaration;
  if (lacksDeclaration && named && seesParent)
    reportMissingUnit(
      named.name,
      compilation,
      `the declaration of ${isGenericChild ? "generic" : "package"} ${record.name}`,
    );
  place.part.declaresUnknown = !seesParent || lacksDeclaration;
  compilation.hasUnknownWiths ||= place.part.declaresUnknown;
  resolveUnit(compilation, place);
}

/** The subunit sees what its stub sees, and its own context clause (RM 10.1.3(16)). */
export function analyzeSubunitAt(subunit: UnitRecord, parent: UnitCompilation, stub: Place): model.Declaration {
  subunit.invalidate();
  const compilation = begin(subunit, parent.library, parent.completed);
  compilation.analysis.parent = parent.record;
  compilation.inheritWiths(parent);
  parent.analysis.subunits.push(subunit);
  subunit.dependOn(parent.record);
  parent.record.dependOn(subunit);
  if (subunit.syntax.separate) referToUnitName(subunit.syntax.separate, enclosingUnitOf(stub.region), compilation);
  return resolveUnit(compilation, stub.open(stub.region, "body", { continues: true, compilation })).declaration;
}

function enclosingUnitOf(region: model.Region): model.Entity {
  return region.kind === "concurrentUnit" ? region.type.firstSubtype : region;
}

/** A subunit whose stub cannot be found: any name in it may be its parent's. */
export function analyzeOrphanSubunit(subunit: UnitRecord, library: Library, parent: UnitRecord | undefined): void {
  const compilation = begin(subunit, library);
  const place = standardPlaceOf(compilation).open(library.standard.package, "context", { inPrivate: true });
  const { separate } = subunit.syntax;
  const stubbed = namedItemOf(subunit.syntax)?.name;
  place.part.declaresUnknown = compilation.hasUnknownWiths = true;
  for (let key = subunit.key; key.includes(".");)
    compilation.analysis.sought.add((key = key.slice(0, key.lastIndexOf("."))));
  if (parent) subunit.dependOn(parent);
  if (
    parent?.analysis &&
    stubbed &&
    parent.file.syntax.diagnostics.length === 0 &&
    !parent.analysis.subunits.some(({ key }) => key === subunit.key)
  ) {
    // It may belong to a variant of the parent for another platform.
    reportMissingUnit(stubbed, compilation, `a body of ${parent.name} with the stub \`${stubbed.text} is separate;\``);
  } else if (separate && !parent) reportMissingUnit(separate, compilation, `the body of ${dottedName(separate)}`);
  resolveUnit(compilation, place);
}

function resolveUnit(compilation: UnitCompilation, place: Place): model.Unit {
  const { record, analysis } = compilation;
  const { syntax } = record;
  analysis.context = place.part;
  compilation.places.set(syntax, place);
  const { withs, pragmas } = resolveContext(compilation, place);
  const declarations = resolveDeclarations([syntax.item], place);
  for (const pragma of syntax.pragmas) pragmas.push(resolvePragma(pragma, place, declarations));
  return (analysis.unit = {
    name: record.name,
    part: record.part === "spec" ? "declaration" : record.part,
    syntax,
    declaration: declarations.at(-1) ?? inert(syntax.item),
    withs,
    pragmas,
    diagnostics: isUnimplemented(syntax) ? [] : inViewOfDoubts(distinct(compilation.diagnostics), compilation),
  });
}

/** `A, B : T` resolves T twice; and one missing with clause is one mistake, however often the unit is named. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ at, code, rm, fixes }) => {
    const identity = rm === "10.1.2(6)" && fixes ? fixes[0].title : `${at.start} ${at.end} ${code}`;
    return !seen.has(identity) && seen.add(identity);
  });
}

/** GNAT reads no further than this pragma, so the rest need not be legal. */
function isUnimplemented({ item }: ast.CompilationUnit): boolean {
  const unit = item.kind === "generic" ? item.unit : item;
  return (
    unit.kind === "package" &&
    unit.visible.some((each) => each.kind === "pragma" && each.name.key === "unimplemented_unit")
  );
}
