/** Builds pragmas, aspects, and use, with and representation clauses (RM 2.8, 8.4, 10.1.2 and 13). */
import type { Aspect, Declaration, DeclarationOf, Identifier, Pragma, UseClause, WithClause } from "../ast";
import type { Span } from "../source";
import { pragmaArguments } from "./associations";
import { expression } from "./expressions";
import { identifier } from "./literals";
import type { Reader } from "./reader";

export type Unreadable = DeclarationOf<"error">;

/** Recovery puts a pragma with no name in the place of text that it had to pass over. */
export function pragma(r: Reader, { source, start, end }: Span): Pragma | Unreadable {
  r.skip();
  const name = identifier(r);
  if (name.text === "") return { kind: "error", source, start, end, names: r.namesPassedOver(start, end) };
  const list = r.at("association_list") ? r.readNested(pragmaArguments) : [];
  return { kind: "pragma", source, start, end, name, arguments: list };
}

export function pragmas(r: Reader): (Pragma | Unreadable)[] {
  return r.readAll("pragma", pragma);
}

export function aspects(r: Reader): Aspect[] {
  return r.at("aspect_specification") ? r.read(aspectList) : [];
}

function aspectList(r: Reader): Aspect[] {
  r.skip();
  return r.list(() => r.read(aspect));
}

function aspect(r: Reader, { source, start, end }: Span): Aspect {
  const mark = identifier(r);
  const key = r.accept("'") ? `${mark.key}'${identifier(r).key}` : mark.key;
  // The modes of a Global aspect have no place in the tree: nothing checks them.
  const value = r.accept("=>") && !r.at("global_definition") ? expression(r) : undefined;
  return { source, start, end, mark, key, value };
}

export function useClause(r: Reader, at: Span): UseClause {
  r.skip();
  const all = r.accept("all");
  const form = !r.accept("type") ? "package" : all ? "all type" : "type";
  return { kind: "use", ...at, form, names: r.list(expression) };
}

export function withClause(r: Reader, at: Span): WithClause {
  const limited = r.accept("limited");
  const isPrivate = r.accept("private");
  r.skip();
  return { kind: "with", ...at, limited, private: isPrivate, names: r.list(expression) };
}

export function representationClause(r: Reader, at: Span): Declaration {
  r.skip();
  const name = expression(r);
  r.skip();
  if (r.at("at")) {
    const attribute: Identifier = { kind: "identifier", ...r.take(), text: "Address", key: "address" };
    return { kind: "representation", ...at, name, attribute, value: expression(r) };
  }
  const value = expression(r);
  if (name.kind !== "attribute") return { kind: "representation", ...at, name, value };
  return { kind: "representation", ...at, name: name.prefix, attribute: name.designator, value };
}

export function recordRepresentationClause(r: Reader, at: Span): Declaration {
  r.skip();
  const name = expression(r);
  const components: DeclarationOf<"recordRepresentation">["components"] = [];
  while (!r.at("")) {
    if (r.at("component_clause")) components.push(r.read(componentClause));
    else r.skip();
  }
  return { kind: "recordRepresentation", ...at, name, components };
}

function componentClause(r: Reader): DeclarationOf<"recordRepresentation">["components"][number] {
  const name = expression(r);
  r.skip();
  const position = expression(r);
  r.skip();
  return { name, position, bits: expression(r) };
}
