/** Formal parts, results and access definitions (RM 3.10, 6.1). */
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import { resolveSubtypeIndication } from "../expressions";
import { noteForgottenModes } from "../expressions/variables";
import type * as model from "../model";
import { keyOf, typesConform } from "../queries";
import type { Scope } from "../scope";
import { type Place, placeOf } from "../visibility/place";
import { type Draft, naming, newObject, newSubprogram, newType } from "./build";
import { reject } from "./legality";
import { resolveInitial } from "./objects";

export function resolveSubtypeName(syntax: ast.SubtypeName, scope: Scope): model.Subtype {
  if (syntax.kind !== "access" && syntax.kind !== "accessSubprogram") return resolveSubtypeIndication(syntax, scope);
  const name = textOf(syntax).replace(/\s+/g, " ");
  const type = newType({ name, at: syntax, owner: scope.region }, { kind: "unknown" });
  defineAccess(type, syntax, placeOf(scope), true);
  return type.firstSubtype;
}

export function defineAccess(type: model.Type, syntax: ast.AccessDefinition, outside: Place, anonymous: boolean): void {
  const namesTypes = anonymous || syntax.kind !== "access";
  const place = namesTypes ? outside.open(outside.region, "type", { namesTypes }) : outside;
  type.firstSubtype.excludesNull = syntax.notNull;
  if (syntax.kind === "access") {
    const designated = resolveSubtypeIndication(syntax.designated, place);
    type.shape = { kind: "access", designated, form: syntax.modifier ?? (anonymous ? "all" : "pool"), anonymous };
    return;
  }
  const designated = newSubprogram(
    { name: "", at: syntax, owner: place.region },
    syntax.result ? "function" : "procedure",
  );
  resolveProfile(designated, syntax, place);
  const profile = { parameters: designated.parameters, result: designated.result };
  type.shape = { kind: "accessSubprogram", profile, protected: syntax.protected, anonymous };
}

function resolveParameter(name: ast.Identifier, syntax: ast.Parameter, place: Place): model.ObjectEntity {
  const subtype = place.declaring(name, () => resolveSubtypeName(syntax.subtype, place));
  const parameter = newObject(naming(name, place), "parameter", subtype);
  parameter.mode = syntax.mode;
  parameter.constant = syntax.mode === "in";
  parameter.aliased = syntax.aliased;
  parameter.initial = resolveInitial(name, syntax.initial, subtype, place);
  if (syntax.initial && syntax.mode !== "in") {
    reject(syntax.initial, `an ${syntax.mode} parameter cannot have a default value`, "6.1(19)", place);
  }
  return parameter;
}

function resolveParameters(syntax: ast.Parameter[], formalPart: Place): model.ObjectEntity[] {
  const parameters: model.ObjectEntity[] = [];
  for (const specification of syntax) {
    for (const name of specification.names) {
      const parameter = resolveParameter(name, specification, formalPart);
      formalPart.introduce(name.key, parameter);
      parameters.push(parameter);
    }
  }
  return parameters;
}

/**
 * Fills in the parameters and result. Their defining names are not recorded as references: the caller may yet find
 * that they repeat those of an earlier declaration.
 */
export function readProfile(subprogram: Draft<model.Subprogram>, syntax: ast.Profile, place: Place): void {
  subprogram.parameters = resolveParameters(syntax.parameters, place.open(subprogram, "parameters"));
  subprogram.result = syntax.result && resolveSubtypeName(syntax.result, place);
}

export function referToParameters(written: model.Profile, declared: model.Profile, place: Place): void {
  written.parameters.forEach((parameter, i) => {
    const entity = declared.parameters[i] ?? parameter;
    place.refer(parameter.at, entity, entity === parameter ? "declaration" : "completion");
  });
}

export function resolveProfile(subprogram: Draft<model.Subprogram>, syntax: ast.Profile, place: Place): void {
  readProfile(subprogram, syntax, place);
  referToParameters(subprogram, subprogram, place);
}

export function declareParameters(syntax: ast.Parameter[], scope: Scope): model.ObjectEntity[] {
  const place = placeOf(scope);
  place.compilation.places.set(syntax, place);
  const parameters = resolveParameters(syntax, place.open(place.region, "parameters"));
  for (const parameter of parameters) {
    place.refer(parameter.at, parameter, "declaration");
    place.part.names.set(keyOf(parameter.name), [parameter]);
  }
  return parameters;
}

/** RM 13.1.1(12): the contract of an access-to-subprogram type sees the parameters of its profile. */
export function enterProfile({ parameters }: model.Profile, place: Place): Place {
  const inside = place.open(place.region, "type");
  for (const parameter of parameters) inside.part.names.set(keyOf(parameter.name), [parameter]);
  return inside;
}

/** The inside of a subprogram. Where a body names its parameters otherwise than the declaration, its names count. */
export function enterSubprogram(
  subprogram: model.Subprogram,
  place: Place,
  written: model.Profile = subprogram,
): Place {
  const { owner } = subprogram;
  const inside = place.open(subprogram, "body", {
    continues: owner?.kind === "generic" && owner.template === subprogram,
  });
  if (written !== subprogram) noteForgottenModes(written.parameters, subprogram.parameters);
  written.parameters.forEach((parameter, i) => {
    const declared: model.ObjectEntity | undefined = subprogram.parameters[i];
    const agrees =
      declared && declared.mode === parameter.mode && typesConform(declared.subtype.type, parameter.subtype.type);
    inside.part.names.set(keyOf(parameter.name), [agrees ? declared : parameter]);
  });
  return inside;
}
