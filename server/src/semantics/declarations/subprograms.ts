/** Subprogram declarations and renamings, and the search for the declaration that a body completes (RM 6, 8.5.4). */
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { resolveCallee, resolveExpression } from "../expressions";
import { enterGeneric } from "../generics/formals";
import { checkOverloads } from "../limit-exceeded";
import type * as model from "../model";
import { hasUnknownTypes, isTypeConformant, keyOf } from "../queries";
import type { Place } from "../visibility/place";
import { applyAspects } from "./aspects";
import { genericSubprogramNamed } from "./bodies";
import { type Draft, naming, newSubprogram } from "./build";
import { checkOperator } from "./legality";
import { enterSubprogram, readProfile, referToParameters } from "./profiles";
import { registerPrimitive } from "./primitives";

type SpecificationSyntax = ast.Declaration & ast.Specification;

/** A new entity for a specification, not yet declared. */
export function readSpecification(syntax: SpecificationSyntax, place: Place): Draft<model.Subprogram> {
  checkOverloads(place.part.names.get(syntax.name.key) ?? [], "others of its name");
  const subprogram = newSubprogram(naming(syntax.name, place), syntax.form, syntax);
  const { region } = place;
  if (region.kind === "concurrentUnit" && region.type.shape.kind === "protected")
    subprogram.concurrentType = region.type;
  readProfile(subprogram, syntax, place);
  return subprogram;
}

/** Makes a subprogram visible and primitive, with the "/=" that a Boolean "=" brings (RM 6.6(6)). */
export function introduceSubprogram(subprogram: model.Subprogram, place: Place): void {
  const key = keyOf(subprogram.name);
  checkOperator(subprogram, place);
  const canBePrimitive = place.part.kind !== "formal";
  place.declare(key, subprogram);
  if (canBePrimitive) registerPrimitive(subprogram, place);
  if (key !== '"="' || subprogram.result?.type !== place.standard.boolean.type) return;
  const negation = newSubprogram({ ...subprogram, name: '"/="' }, "function");
  negation.parameters = subprogram.parameters.map((parameter) => ({ ...parameter, owner: negation }));
  negation.result = subprogram.result;
  negation.concurrentType = subprogram.concurrentType;
  negation.implementation = { kind: "negation", of: subprogram };
  place.introduce('"/="', negation);
  if (canBePrimitive) registerPrimitive(negation, place);
}

/** How each parameter's subtype, and the result's, is written. */
function marksOf({ syntax }: model.Subprogram): string[] {
  if (!syntax || !("parameters" in syntax)) return [];
  const subtypes = syntax.parameters.flatMap((parameter) => parameter.names.map(() => parameter.subtype));
  if ("result" in syntax && syntax.result) subtypes.push(syntax.result);
  return subtypes.map((subtype) => textOf(subtype).toLowerCase().replace(/\s+/g, " "));
}

/** What two marks may have in common: all, their last names, or only whether they are access definitions. */
const LIKENESSES = [/^.*$/, /\w*$/, /\baccess\b/];

/** The earlier declaration that `written` completes. Where types are unknown, the names of marks and parameters decide. */
export function declarationCompletedBy(written: model.Subprogram, place: Place): model.Subprogram | undefined {
  const candidates = place
    .locals(keyOf(written.name))
    .filter((entity) => entity.kind === "subprogram")
    .filter((entity) => awaitsBody(entity, place) && (entity.form === "entry") === (written.form === "entry"))
    .filter((entity) => isTypeConformant(entity, written));
  if (!candidates.some(hasUnknownTypes) && !hasUnknownTypes(written)) return candidates[0];
  const namesakes = candidates.filter(({ parameters }) =>
    parameters.every(({ name }, at) => keyOf(name) === keyOf(written.parameters[at].name)),
  );
  const own = marksOf(written);
  const [hasMarks, hasLastNames, hasForms] = LIKENESSES.map(
    (part) => (other: model.Subprogram) =>
      marksOf(other).every((mark, at) => part.exec(mark)?.[0] === part.exec(own[at])?.[0]),
  );
  const isLike = (other: model.Subprogram): boolean =>
    hasForms(other) && (hasUnknownTypes(other) || !hasUnknownTypes(written));
  const alike = namesakes.filter(isLike);
  return (
    namesakes.find(hasMarks) ??
    alike.find(hasLastNames) ??
    candidates.filter(isLike).find(hasLastNames) ??
    // Where a declaration is missing, that one is the likelier.
    (place.continuesUnknown() ? undefined : alike.find(hasUnknownTypes))
  );
}

export function awaitsBody(subprogram: model.Subprogram, place: Place): boolean {
  return (
    subprogram.implementation.kind === "pending" && !subprogram.instance && !place.compilation.completed.has(subprogram)
  );
}

/** The entity for a specification that may be a completion, and the profile as it is written there. */
export function declareOrComplete(
  syntax: SpecificationSyntax,
  place: Place,
): { subprogram: model.Subprogram; written?: model.Subprogram } {
  const written = readSpecification(syntax, place);
  const declared = declarationCompletedBy(written, place);
  referToParameters(written, declared ?? written, place);
  if (!declared) {
    introduceSubprogram(written, place);
    return { subprogram: written };
  }
  place.refer(syntax.name, declared, "completion");
  return { subprogram: declared, written };
}

/** Completed where the declaration's clients cannot see: an instance gets these only with the generic's body. */
const completedInBody = new WeakSet<model.Implementation>();

export function isCompletedInBody(implementation: model.Implementation): boolean {
  return completedInBody.has(implementation);
}

export function markCompletedInBody(implementation: model.Implementation): void {
  completedInBody.add(implementation);
}

export function implement(subprogram: model.Subprogram, implementation: model.Implementation, place: Place): void {
  if (place.part.kind !== "visible" && place.part.kind !== "private") completedInBody.add(implementation);
  place.compilation.assign(subprogram, "implementation", implementation);
}

export function declareSubprogram(syntax: ast.DeclarationOf<"subprogram">, place: Place): model.Declaration {
  if (syntax.renames) return declareRenaming(syntax, syntax.renames, place);
  if (syntax.is === "null" || syntax.is === "expression") return declareWithImplicitBody(syntax, place);
  const subprogram = readSpecification(syntax, place);
  referToParameters(subprogram, subprogram, place);
  if (syntax.is === "abstract") subprogram.implementation = { kind: "abstract" };
  introduceSubprogram(subprogram, place);
  applyAspects(subprogram, syntax.aspects, place);
  return { kind: "subprogram", at: syntax, subprogram };
}

function declareRenaming(
  syntax: ast.DeclarationOf<"subprogram">,
  name: ast.Expression,
  place: Place,
): model.Declaration {
  const written = readSpecification(syntax, place);
  const declared = declarationCompletedBy(written, place);
  // The new name is not visible in its own renaming (RM 8.3(16)).
  const target = resolveCallee(name, written, place);
  const subprogram = declared ?? written;
  referToParameters(written, subprogram, place);
  if (declared) {
    place.refer(syntax.name, declared, "completion");
    implement(declared, { kind: "renaming", target }, place);
  } else {
    written.implementation = { kind: "renaming", target };
    takeSubtypesOf(target, written);
    introduceSubprogram(written, place);
  }
  applyAspects(subprogram, syntax.aspects, place);
  return { kind: "subprogram", at: syntax, subprogram };
}

/** A renaming has the parameter and result subtypes of what it renames, whatever it writes (RM 8.5.4(7)). */
export function takeSubtypesOf(target: model.Callee, renaming: Draft<model.Subprogram>): void {
  if (target.kind === "unknown") return;
  const profile =
    target.kind === "subprogram" ? target.subprogram : target.kind === "access" ? target.profile : undefined;
  const chosen = (written: model.Subtype, renamed: model.Subtype | undefined): model.Subtype => {
    if (renamed) return renamed.type === written.type ? renamed : written;
    return target.kind === "operator" && written.type.shape.kind !== "classWide" ? written.type.baseSubtype : written;
  };
  // A prefixed view has lost its first parameter.
  const skipped = profile ? profile.parameters.length - renaming.parameters.length : 0;
  renaming.parameters.forEach(
    (parameter, i) => (parameter.subtype = chosen(parameter.subtype, profile?.parameters[i + skipped]?.subtype)),
  );
  renaming.result &&= chosen(renaming.result, profile?.result);
}

/** A null procedure or an expression function (RM 6.7, 6.8). */
function declareWithImplicitBody(syntax: ast.DeclarationOf<"subprogram">, place: Place): model.Declaration {
  const completed = genericSubprogramNamed(syntax.name.key, place);
  if (completed) {
    const inside = enterGeneric(completed.generic, place);
    const written = readSpecification(syntax, inside);
    place.refer(syntax.name, completed.generic, "completion");
    referToParameters(written, completed.subprogram, inside);
    const body = implicitBodyOf(completed.subprogram, syntax, syntax.expression, inside, written);
    return { kind: "genericBody", at: syntax, generic: completed.generic, body };
  }
  const { subprogram, written } = declareOrComplete(syntax, place);
  const body = implicitBodyOf(subprogram, syntax, syntax.expression, place, written);
  applyAspects(subprogram, syntax.aspects, place);
  return body;
}

export function implicitBodyOf(
  subprogram: model.Subprogram,
  syntax: ast.Declaration,
  result: ast.Expression | undefined,
  place: Place,
  written?: model.Profile,
): model.SubprogramBody {
  const body: model.SubprogramBody = {
    kind: "subprogramBody",
    at: syntax,
    subprogram,
    syntax,
    written,
    declarations: [],
    statements: [],
    handlers: [],
  };
  if (written) implement(subprogram, { kind: "body", body }, place);
  else subprogram.implementation = { kind: "body", body };
  if (result) {
    const inside = enterSubprogram(subprogram, place, written);
    place.compilation.places.set(result, inside);
    const value = resolveExpression(result, subprogram.result ?? place.standard.unknown, inside);
    body.statements.push({ kind: "return", at: result, value });
  }
  return body;
}
