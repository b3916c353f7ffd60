/**
 * A library subprogram body needs no declaration, so nothing says that one is missing. But it may be the body of a
 * generic, or rely on the context clause of its declaration, and then its names are unknown and no errors.
 */
import type * as ast from "../../syntax/ast";
import type { Diagnostic } from "../../syntax/diagnostic";
import { contains, textOf } from "../../syntax/source";
import type * as model from "../model";
import { isLibraryLevel } from "../queries";
import type { Place } from "../visibility/place";
import { partsOf } from "../visibility/part";

type BodySyntax = ast.DeclarationOf<"subprogramBody">;

/** It is its own declaration, and its file is named after it. */
export function isLoneBody(syntax: ast.Declaration | undefined): syntax is BodySyntax {
  if (syntax?.kind !== "subprogramBody") return false;
  const stem = /(\w+)(?:\.2)?\.\w+$/.exec(syntax.source.path)?.[1].toLowerCase();
  return stem === syntax.name.key || stem?.replace(/(__\w+|_b|_body)$/, "") === syntax.name.key;
}

export function missingDeclaration(at: ast.Node, name: string): Diagnostic {
  const message = `a declaration of ${name} was not found, so what depends on it is not checked`;
  return { code: "missing-unit", severity: "hint", at, message };
}

/** A body in a package whose own declaration is missing, which has been said already. */
function isBodyOfLostDeclaration(entity: model.Entity): boolean {
  const region = entity.kind === "package" ? entity : entity.kind === "subprogram" ? entity.owner : undefined;
  return region !== undefined && partsOf(region).visible?.isLost === true;
}

/** For an instantiation. Says whether what it names may be a generic whose declaration is missing. */
export function mayBeGenericBody(entity: model.Entity, name: ast.Expression, place: Place): boolean {
  if (isBodyOfLostDeclaration(entity)) return true;
  if (entity.kind !== "subprogram" || !isLibraryLevel(entity) || !isLoneBody(entity.syntax)) return false;
  if (entity.at.source === name.source) return false;
  place.report(missingDeclaration(name, textOf(name)));
  return true;
}

export function mayNameFormal({ code }: Diagnostic): boolean {
  return code === "undeclared-name" || code === "operator-not-visible";
}

/** `from` is the index of the body's first diagnostic. One that can be a main subprogram is taken for one. */
export function excuseLoneBody(syntax: BodySyntax, from: number, place: Place): void {
  if (place.part.kind !== "context" || !isLoneBody(syntax)) return;
  const { diagnostics } = place.compilation;
  const own = diagnostics.slice(from);
  const unexplained = own.filter(({ code, rm, fixes }) => code === "undeclared-name" && rm === "8.3(24)" && !fixes);
  const profile = [...syntax.parameters, ...(syntax.result ? [syntax.result] : [])];
  const isInProfile = ({ at }: Diagnostic): boolean => profile.some((part) => contains(part, at));
  const lacksWith = own.some((each) => each.rm === "10.1.2(6)" && isInProfile(each));
  if (profile.length === 0 || (unexplained.length === 0 && !lacksWith)) return;
  // Where the profile is sound, a slip is as likely as a missing declaration.
  const isEvident = unexplained.some(isInProfile);
  const note = `If ${syntax.name.text} has a declaration, put that beside this file.`;
  const kept = own.flatMap((each): Diagnostic[] =>
    !mayNameFormal(each)
      ? [each]
      : isEvident
        ? []
        : [{ ...each, severity: "warning", notes: [...(each.notes ?? []), note] }],
  );
  diagnostics.splice(from, Infinity, ...kept, missingDeclaration(syntax.name, syntax.name.text));
}
