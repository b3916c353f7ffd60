/**
 * The limited view of a package (RM 10.1.1(12.1)), made from its syntax alone. When the package is analysed, its
 * declarations take these entities over, so that both views are of the same types.
 */
import type * as ast from "../../syntax/ast";
import { classWideOf, newPackage, newType } from "../declarations/build";
import { isWrittenTagged } from "../declarations/types";
import type * as model from "../model";
import { Part, partsOf } from "../visibility/part";
import type { UnitCompilation } from "./compilation";
import { dottedName, type UnitRecord } from "./records";

type Foreseen = Map<ast.Declaration, model.Package | model.Subtype>;

export function limitedViewOf(record: UnitRecord, compilation: UnitCompilation): model.Entity | undefined {
  const { item } = record.syntax;
  compilation.record.dependOn(record);
  compilation.analysis.limitedWiths.add(record);
  const known = record.entity ?? record.foreseen?.get(item);
  if (known || item.kind !== "package") return known;
  const parent = item.parent && compilation.library.findLibraryUnit(dottedName(item.parent).toLowerCase(), record);
  const owner = parent ? limitedViewOf(parent, compilation) : compilation.standard.package;
  if (owner?.kind !== "package") return undefined;
  if (parent) record.dependOn(parent);
  return foreseePackage(item, owner, (record.foreseen = new Map()));
}

function foreseePackage(syntax: ast.DeclarationOf<"package">, owner: model.Package, foreseen: Foreseen): model.Package {
  const view = newPackage({ name: syntax.name.text, at: syntax.name, owner });
  const part = (partsOf(view).visible = new Part(view, "visible"));
  foreseen.set(syntax, view);
  for (const item of syntax.visible) {
    if (item.kind === "package") part.add(item.name.key, foreseePackage(item, view, foreseen));
    else if (item.kind === "error") part.declaresUnknown = true;
    else if ((item.kind === "type" || (item.kind === "concurrent" && !item.single)) && !part.names.has(item.name.key)) {
      const type = newType({ name: item.name.text, at: item.name, owner: view }, { kind: "incomplete" });
      type.tagged = isWrittenTagged(item);
      classWideOf(type);
      foreseen.set(item, type.firstSubtype);
      part.add(item.name.key, type.firstSubtype);
    }
  }
  return view;
}
