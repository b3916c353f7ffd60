/** Builds declarative parts, and the declarations of objects and exceptions (RM 3.1, 3.3, 3.11 and 11.1). */
import type { Declaration, DeclarationOf, Identifier } from "../ast";
import type { Span } from "../source";
import { aspects, pragma, recordRepresentationClause, representationClause, useClause } from "./clauses";
import { expressionAfter } from "./expressions";
import { identifier } from "./literals";
import { placed, type Place } from "./placement";
import { parameterMode } from "./profiles";
import * as units from "./program-units";
import type { Reader } from "./reader";
import * as tasking from "./tasking";
import { arrayDefinition, subtypeDeclaration, subtypeName, typeDeclaration } from "./types";

export function declarations(r: Reader, place: Place): Declaration[] {
  const list: Declaration[] = [];
  for (;;) {
    if (r.accept("null_statement")) continue;
    const next = declaration(r);
    if (!next) return list;
    list.push(placed(r, next, place));
    // One message is enough for a package that lacks the word `body`.
    if (place === "package" && next.kind.endsWith("Body")) place = "body";
  }
}

/** Reads the next child, if it is a declaration. */
export function declaration(r: Reader): Declaration | undefined {
  switch (r.type) {
    case "object_declaration":
      return r.read(objectDeclaration);
    case "pragma":
      return r.read(pragma);
    case "subprogram_declaration":
      return r.read(units.subprogramDeclaration);
    case "subprogram_body":
      return r.readNested(units.subprogramBody);
    case "type_declaration":
      return r.read(typeDeclaration);
    case "subtype_declaration":
      return r.read(subtypeDeclaration);
    case "exception_declaration":
      return r.read(exceptionDeclaration);
    case "use_clause":
      return r.read(useClause);
    case "representation_clause":
      return r.read(representationClause);
    case "record_representation_clause":
      return r.read(recordRepresentationClause);
    case "package_declaration":
      return r.readNested(units.packageDeclaration);
    case "package_body":
      return r.readNested(units.packageBody);
    case "package_renaming":
      return r.read(units.packageRenaming);
    case "package_instantiation":
      return r.read(units.packageInstantiation);
    case "body_stub":
      return r.read(units.bodyStub);
    case "generic_declaration":
      return r.read(units.genericDeclaration);
    case "formal_subprogram":
      return r.read(units.formalSubprogram);
    case "formal_package":
      return r.read(units.formalPackage);
    case "task_declaration":
    case "protected_declaration":
      return r.readNested(tasking.concurrentDeclaration);
    case "task_body":
    case "protected_body":
      return r.readNested(tasking.concurrentBody);
    case "entry_declaration":
      return r.read(tasking.entryDeclaration);
    case "entry_body":
      return r.readNested(tasking.entryBody);
    default:
      return undefined;
  }
}

function objectDeclaration(r: Reader, at: Span): Declaration {
  const names = r.list(identifier);
  const object = objectAfterNames(r, at, names);
  if (object.subtype || object.renames) return object;
  if (object.initial) return { kind: "namedNumber", ...at, names, value: object.initial };
  r.report(at, `the constant ${names[0].text} needs a subtype or a value`, { rm: "3.3.2(2)" });
  return { kind: "error", ...at, names };
}

export function objectAfterNames(
  r: Reader,
  { source, start, end }: Span,
  names: Identifier[],
): DeclarationOf<"object"> {
  r.accept(":");
  const aliased = r.accept("aliased");
  const constantAt = r.at("constant") ? r.take() : undefined;
  const mode = parameterMode(r);
  const named = r.at("subtype_indication") || r.at("access_definition");
  const subtype = named ? subtypeName(r) : r.at("array_definition") ? r.read(arrayDefinition) : undefined;
  const initial = expressionAfter(r, ":=");
  const renames = expressionAfter(r, "renames");
  if (renames && constantAt) r.report(constantAt, 'a renaming cannot have the word "constant"', { rm: "8.5.1(2)" });
  const constant = constantAt !== undefined;
  const specified = aspects(r);
  return {
    kind: "object",
    source,
    start,
    end,
    names,
    aliased,
    constant,
    mode,
    subtype,
    initial,
    renames,
    aspects: specified,
  };
}

function exceptionDeclaration(r: Reader, at: Span): Declaration {
  const names = r.list(identifier);
  r.skip();
  r.skip();
  return { kind: "exception", ...at, names, renames: expressionAfter(r, "renames"), aspects: aspects(r) };
}
