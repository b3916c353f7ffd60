/** Objects, named numbers, exceptions and their renamings (RM 3.3, 7.4, 8.5, 11.1). */
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { isVariable, nominalSubtypeOf, resolveEntities, resolveExpression, resolveRenamedObject } from "../expressions";
import { checkChain } from "../limit-exceeded";
import type * as model from "../model";
import { discriminantsOf, isAnonymousAccess, isArray, isInteger, isUnknown, typesConform } from "../queries";
import type { Scope } from "../scope";
import { constantValue } from "../static";
import { type Place, placeOf } from "../visibility/place";
import { applyAspects } from "./aspects";
import { inert, type Naming, naming, newObject, newType, newUnknown } from "./build";
import { defineArray } from "./composite-types";
import { checkObjectSubtype, checkStatic, reject } from "./legality";
import { resolveSubtypeName } from "./profiles";

type ObjectSyntax = ast.DeclarationOf<"object">;

/** `A, B : T` is two declarations, each with a subtype and an initial value of its own (RM 3.3.1(7)). */
export function declareObjects(syntax: ObjectSyntax, place: Place): model.Declaration[] {
  return syntax.names.flatMap((name) =>
    syntax.renames ? declareRenaming(name, syntax, syntax.renames, place) : declareObject(name, syntax, place),
  );
}

/** The subtype of an object or component. An array definition gives an anonymous type. */
export function resolveObjectSubtype(name: ast.Identifier, syntax: ObjectSyntax, place: Place): model.Subtype {
  if (!syntax.subtype) return place.standard.unknown;
  const written = syntax.subtype;
  if (written.kind !== "array") return place.declaring(name, () => resolveSubtypeName(written, place));
  const type = newType(naming(name, place), { kind: "unknown" });
  place.declaring(name, () => defineArray(type, written, place));
  return type.firstSubtype;
}

export function resolveInitial(
  name: ast.Identifier,
  initial: ast.Expression | undefined,
  subtype: model.Subtype,
  place: Place,
): model.Expression | undefined {
  return initial && place.declaring(name, () => resolveExpression(initial, subtype, place));
}

function declareObject(name: ast.Identifier, syntax: ObjectSyntax, place: Place): model.Declaration[] {
  const subtype = resolveObjectSubtype(name, syntax, place);
  const initial = resolveInitial(name, syntax.initial, subtype, place);
  const deferred = syntax.constant && initial ? deferredConstantNamed(name.key, place) : undefined;
  const object = deferred ?? {
    ...newObject(naming(name, place), "declared", subtype),
    constant: syntax.constant,
    aliased: syntax.aliased,
  };
  object.initial = initial;
  if (deferred) {
    if (!typesConform(deferred.subtype.type, subtype.type)) {
      reject(name, `${name.text} was declared with type ${deferred.subtype.type.name}`, "7.4(5)", place);
    }
    deferred.subtype = subtype;
    place.refer(name, deferred, "completion");
  } else {
    // A deferred constant is not static (RM 4.9(24)).
    if (syntax.constant && initial) object.value = constantValue(object);
    place.declare(name.key, object);
  }
  applyAspects(object, syntax.aspects, place);

  if (syntax.constant && !initial && place.part.kind === "visible" && !object.aspects.has("import"))
    return [inert(syntax, object)];
  checkObjectSubtype(object, syntax.subtype ?? syntax, place);
  const declaration: model.Declaration = { kind: "object", at: syntax, object };
  return syntax.subtype?.kind === "array"
    ? [{ kind: "type", at: syntax.subtype, type: subtype.type }, declaration]
    : [declaration];
}

function deferredConstantNamed(key: string, place: Place): model.ObjectEntity | undefined {
  if (place.part.kind !== "private") return undefined;
  const [earlier] = place.locals(key);
  return earlier?.kind === "object" && earlier.constant && !earlier.initial && !earlier.renames ? earlier : undefined;
}

/** An object that renames `renames`. Its constraints are that object's, whatever is written (RM 8.5.1(6)). */
export function newRenaming(
  named: Naming,
  renames: model.Expression,
  written: model.Subtype | undefined,
  place: Place,
): model.ObjectEntity {
  checkChain(renames, (name) => (name.kind === "object" ? name.object.renames : undefined));
  const keepsWritten = written && (isAnonymousAccess(written.type) || renames.type !== written.type);
  // The constraint of a component may depend on discriminants, which mean nothing outside its record.
  const isComposite = isArray(renames.type) || discriminantsOf(renames.type).length > 0;
  const own = isComposite && renames.kind !== "object" ? renames.type.baseSubtype : nominalSubtypeOf(renames);
  const object = newObject(named, "declared", keepsWritten ? written : own);
  object.renames = renames;
  object.constant = !isVariable(renames, place.region);
  object.aliased = renames.kind === "object" ? renames.object.aliased : renames.kind !== "slice";
  object.value = renames.value;
  return object;
}

function declareRenaming(
  name: ast.Identifier,
  syntax: ObjectSyntax,
  target: ast.Expression,
  place: Place,
): model.Declaration {
  const written = syntax.subtype && resolveObjectSubtype(name, syntax, place);
  const object = newRenaming(naming(name, place), resolveRenamedObject(target, written, place), written, place);
  place.declare(name.key, object);
  applyAspects(object, syntax.aspects, place);
  return { kind: "object", at: syntax, object };
}

export function declareReturnObject(syntax: ObjectSyntax, scope: Scope): model.ObjectEntity {
  const place = placeOf(scope);
  const [name] = syntax.names;
  const object = newObject(naming(name, place), "return", resolveObjectSubtype(name, syntax, place));
  object.constant = syntax.constant;
  object.aliased = syntax.aliased;
  object.initial = syntax.initial && resolveExpression(syntax.initial, object.subtype, place);
  place.declare(name.key, object);
  return object;
}

export function declareNumbers(syntax: ast.DeclarationOf<"namedNumber">, place: Place): model.Declaration[] {
  const expression = resolveExpression(syntax.value, "numeric", place);
  const { type: given, value, kind } = expression;
  checkStatic(expression, "the value of a named number", "3.3.2(4)", place);
  const { standard } = place;
  const known = kind !== "unknown" && !isUnknown(given);
  const { type } = !known ? standard.unknown : isInteger(given) ? standard.universalInteger : standard.universalReal;
  return syntax.names.map((name) => {
    const number: model.NamedNumber = { kind: "number", ...naming(name, place), type, value };
    place.declare(name.key, number);
    return inert(syntax, number);
  });
}

export function declareExceptions(syntax: ast.DeclarationOf<"exception">, place: Place): model.Declaration[] {
  const [target] = syntax.renames ? resolveEntities(syntax.renames, place) : [];
  return syntax.names.map((name) => {
    if (syntax.renames && target?.kind !== "exception") {
      if (target && target.kind !== "unknown") {
        reject(syntax.renames, `${textOf(syntax.renames)} is not an exception`, "8.5.2(3)", place);
      }
      place.declare(name.key, newUnknown(naming(name, place)));
      return inert(syntax);
    }
    const renames = target?.kind === "exception" ? (target.renames ?? target) : undefined;
    const exception: model.ExceptionEntity = { kind: "exception", ...naming(name, place), renames };
    place.declare(name.key, exception);
    return renames ? inert(syntax, exception) : { kind: "exception", at: syntax, exception };
  });
}
