/** Package declarations, bodies and renamings (RM 7, 8.5.3). */
import { resolveDeclarations } from ".";
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { resolveEntities } from "../expressions";
import { enterGeneric } from "../generics/formals";
import type * as model from "../model";
import { packageDenotedBy } from "../queries";
import { resolveBodyStatements } from "../statements";
import { lostPartOf, Part, partsOf } from "../visibility/part";
import type { LinkOptions, Place } from "../visibility/place";
import { applyAspects } from "./aspects";
import { referToEndName } from "./bodies";
import { inert, naming, newPackage, newUnknown } from "./build";
import { checkCompletions, checkFullDeclarations, reportNoDeclaration } from "./completions";
import { revealInherited } from "./inheritance";
import { reject } from "./legality";

export function declarePackage(syntax: ast.DeclarationOf<"package">, place: Place): model.Declaration {
  const foreseen = place.compilation.foreseen.get(syntax);
  const entity = foreseen?.kind === "package" ? foreseen : newPackage(naming(syntax.name, place));
  place.declare(syntax.name.key, entity);
  resolveSpecification(entity, syntax, place);
  referToEndName(syntax, entity, place);
  return { kind: "package", at: syntax, package: entity };
}

export function resolveSpecification(entity: model.Package, syntax: ast.DeclarationOf<"package">, place: Place): void {
  const parts = partsOf(entity);
  parts.visible = new Part(entity, "visible");
  const visible = place.enter(parts.visible, {
    continues: entity.owner?.kind === "generic" && entity.owner.template === entity,
  });
  applyAspects(entity, syntax.aspects, visible);
  resolveDeclarations(syntax.visible, visible, entity.visible);
  // The names that our version of a GNAT package leaves out are unknown, and so no errors.
  if (
    syntax.source.predefined &&
    entity.visible.some((each) => each.kind === "pragma" && each.name === "incomplete_unit")
  )
    parts.visible.declaresUnknown = true;
  parts.private = new Part(entity, "private");
  const hidden = visible.enter(parts.private, { continues: true, inPrivate: true });
  revealInherited(entity.visible, hidden);
  resolveDeclarations(syntax.privatePart, hidden, entity.privatePart);
  checkFullDeclarations(entity, hidden);
}

/** The place at the end of a unit's private part. `options` are those of the link to that part. */
export function enterSpecification(region: model.Region, place: Place, options: LinkOptions = {}): Place {
  const { visible, private: hidden } = partsOf(region);
  const inside = visible
    ? place.enter(visible, { continues: place.part.kind === "formal", instanceOf: options.instanceOf })
    : place;
  return hidden ? inside.enter(hidden, Object.assign({}, options, { continues: true })) : inside;
}

/** The package that a body completes. With none, a stand-in that may declare anything. */
function specificationFor(name: ast.Identifier, place: Place): { entity: model.Package; generic?: model.Generic } {
  const [named] = place.locals(name.key);
  const generic = named?.kind === "generic" && !named.renames ? named : undefined;
  const entity = generic?.template ?? named;
  if (
    entity?.kind === "package" &&
    !entity.renames &&
    !entity.instance &&
    !entity.body &&
    !place.compilation.completed.has(entity)
  ) {
    place.refer(name, generic ?? entity, "completion");
    return { entity, generic };
  }
  reportNoDeclaration(name, "package", entity?.kind === "package" && !entity.renames && !entity.instance, place);
  const standIn = newPackage(naming(name, place));
  partsOf(standIn).visible = lostPartOf(standIn);
  place.refer(name, standIn, "declaration");
  if (!named || named.kind === "unknown") place.part.names.set(name.key, [standIn]);
  return { entity: standIn };
}

export function resolvePackageBody(syntax: ast.DeclarationOf<"packageBody">, place: Place): model.Declaration {
  const { entity, generic } = specificationFor(syntax.name, place);
  const body: model.PackageBody = {
    kind: "packageBody",
    at: syntax,
    package: entity,
    declarations: [],
    statements: [],
    handlers: [],
  };
  place.compilation.assign(entity, "body", body);
  const specification = enterSpecification(entity, generic ? enterGeneric(generic, place) : place);
  const inside = specification.open(entity, "body", { continues: true, inPrivate: true });
  revealInherited([...entity.visible, ...entity.privatePart], inside);
  resolveDeclarations(syntax.declarations, inside, body.declarations);
  checkCompletions([...entity.visible, ...entity.privatePart, ...body.declarations], inside, syntax.name);
  Object.assign(body, resolveBodyStatements(syntax, inside));
  referToEndName(syntax, generic ?? entity, place);
  return generic ? { kind: "genericBody", at: syntax, generic, body } : body;
}

export function declarePackageRenaming(syntax: ast.DeclarationOf<"packageRenaming">, place: Place): model.Declaration {
  const [target] = resolveEntities(syntax.renames, place);
  if (target && target.kind !== "package" && target.kind !== "unknown") {
    reject(syntax.renames, `${textOf(syntax.renames)} is not a package`, "8.5.3(3)", place);
  }
  const named = naming(syntax.name, place);
  const entity =
    target?.kind === "package" ? { ...newPackage(named), renames: packageDenotedBy(target) } : newUnknown(named);
  place.declare(syntax.name.key, entity);
  return inert(syntax, entity);
}
