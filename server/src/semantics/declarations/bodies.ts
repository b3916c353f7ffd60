/** Subprogram bodies and body stubs (RM 6.3, 10.1.3). */
import { resolveDeclarativePart } from ".";
import type * as ast from "../../syntax/ast";
import { enterGeneric } from "../generics/formals";
import type * as model from "../model";
import { resolveBodyStatements } from "../statements";
import type { Place } from "../visibility/place";
import { applyAspects, resolveDeferredAspects } from "./aspects";
import { excuseLoneBody } from "./lone-bodies";
import { enterSubprogram, referToParameters } from "./profiles";
import { awaitsBody, declareOrComplete, implement, readSpecification } from "./subprograms";

/** Records the name after `end` when it repeats the unit's. */
export function referToEndName({ endName }: ast.Ended, entity: model.Entity, place: Place): void {
  const name = endName?.kind === "selected" ? endName.selector : endName;
  const text = name?.kind === "identifier" ? name.text : name?.kind === "string" ? `"${name.value}"` : undefined;
  if (name && text?.toLowerCase() === entity.name.toLowerCase()) place.refer(name, entity, "end");
}

/** Fills a body that is already in the model, so that a call inside it finds it. */
export function resolveBlock(block: model.Block, syntax: ast.Block, inside: Place): void {
  Object.assign(block, { declarations: resolveDeclarativePart(syntax.declarations, inside) });
  Object.assign(block, resolveBodyStatements(syntax, inside));
}

export function newSubprogramBody(
  subprogram: model.Subprogram,
  syntax: ast.Declaration,
  written: model.Subprogram | undefined,
): model.SubprogramBody {
  const profile = written && { parameters: written.parameters, result: written.result, family: written.family };
  return {
    kind: "subprogramBody",
    at: syntax,
    subprogram,
    syntax,
    written: profile,
    declarations: [],
    statements: [],
    handlers: [],
  };
}

export function genericSubprogramNamed(
  key: string,
  place: Place,
): { generic: model.Generic; subprogram: model.Subprogram } | undefined {
  const [generic] = place.locals(key);
  if (generic?.kind !== "generic" || generic.renames || generic.template.kind !== "subprogram") return undefined;
  return awaitsBody(generic.template, place) ? { generic, subprogram: generic.template } : undefined;
}

export function resolveSubprogramBody(syntax: ast.DeclarationOf<"subprogramBody">, outside: Place): model.Declaration {
  const reported = outside.compilation.diagnostics.length;
  const completed = genericSubprogramNamed(syntax.name.key, outside);
  const place = completed ? enterGeneric(completed.generic, outside) : outside;
  const { subprogram, written } = completed
    ? { subprogram: completed.subprogram, written: readSpecification(syntax, place) }
    : declareOrComplete(syntax, place);
  if (completed && written) {
    place.refer(syntax.name, completed.generic, "completion");
    referToParameters(written, subprogram, place);
  }
  const body = newSubprogramBody(subprogram, syntax, written);
  if (written) implement(subprogram, { kind: "body", body }, place);
  else subprogram.implementation = { kind: "body", body };
  applyAspects(subprogram, syntax.aspects, place);
  resolveDeferredAspects(place);
  const inside = enterSubprogram(subprogram, place, written).open(subprogram, "body", {
    continues: true,
    inPrivate: true,
  });
  resolveBlock(body, syntax, inside);
  referToEndName(syntax, completed?.generic ?? subprogram, place);
  if (!written) excuseLoneBody(syntax, reported, outside);
  return completed ? { kind: "genericBody", at: syntax, generic: completed.generic, body } : body;
}

/** What a stub stands for. The stub of a subprogram may also be its declaration. */
function entityOfStub(syntax: ast.DeclarationOf<"stub" | "subprogramStub">, place: Place): model.Entity | undefined {
  const [named] = place.locals(syntax.name.key);
  if (syntax.kind === "subprogramStub" && named?.kind !== "generic") {
    const { subprogram } = declareOrComplete(syntax, place);
    applyAspects(subprogram, syntax.aspects, place);
    resolveDeferredAspects(place);
    return subprogram;
  }
  if (named) place.refer(syntax.name, named, "completion");
  return named;
}

export function resolveStub(syntax: ast.DeclarationOf<"stub" | "subprogramStub">, place: Place): model.Declaration {
  const entity = entityOfStub(syntax, place);
  const body = place.compilation.resolveSubunit(syntax.name, place);
  if (entity) place.compilation.completed.add(entity.kind === "generic" ? entity.template : entity);
  return { kind: "stub", at: syntax, name: syntax.name.text, body };
}
