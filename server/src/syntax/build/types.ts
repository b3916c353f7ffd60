/** Builds type declarations, type definitions and subtype indications (RM 3). */
import type {
  AccessDefinition,
  ComponentList,
  Declaration,
  Expression,
  SubtypeName,
  TypeDefinition,
  TypeDefinitionOf,
  TypeHead,
  TypeWords,
} from "../ast";
import { textOf, type Span } from "../source";
import { whenChoices } from "./associations";
import { aspects, pragmas } from "./clauses";
import { declarations } from "./declarations";
import { expression, expressionAfter } from "./expressions";
import { identifier } from "./literals";
import { formalPart, profile } from "./profiles";
import type { Reader } from "./reader";

export function typeDeclaration(r: Reader, { source, start, end }: Span): Declaration {
  r.skip();
  const name = identifier(r);
  const discriminants = discriminantPart(r);
  const definition = r.accept("is") ? typeDefinition(r) : incomplete(r.since(r.lastEnd), false);
  const fallback = r.accept("or") ? expressionAfter(r, "use") : undefined;
  return { kind: "type", source, start, end, name, discriminants, definition, default: fallback, aspects: aspects(r) };
}

export function discriminantPart(r: Reader): TypeHead["discriminants"] {
  if (r.accept("unknown_discriminants")) return "unknown";
  if (!r.at("formal_part")) return undefined;
  const discriminants = formalPart(r);
  for (const { modeAt } of discriminants) {
    if (modeAt.end > modeAt.start) r.report(modeAt, "a discriminant has no mode", { rm: "3.7(5)" });
  }
  return discriminants;
}

function incomplete(at: Span, tagged: boolean): TypeDefinition {
  return { kind: "incomplete", ...at, tagged };
}

/** The words that may come before each definition, in their order. */
const MODIFIERS: Partial<Record<string, RegExp>> = {
  record_definition: /^((abstract )?tagged )?(limited )?$/,
  private: /^((abstract )?tagged )?(limited )?$/,
  derived_definition: /^(abstract )?(limited |synchronized )?$/,
  interface_definition: /^(limited |synchronized |task |protected )?$/,
};

function typeDefinition(r: Reader): TypeDefinition {
  if (r.at("tagged")) return incomplete(r.take(), true);
  const { source, start } = r;
  const modifiers = r.at("type_modifiers") ? r.read(childTypes) : [];
  if (modifiers.length > 0 && !MODIFIERS[r.type]?.test(`${modifiers.join(" ")} `)) {
    r.report(r.since(start), `this kind of type cannot be declared "${modifiers.join(" ")}"`, { rm: "3.2.1(4)" });
  }
  const definition = bareDefinition(r, { source, start, end: r.end }, modifiers);
  if (!r.at("extension")) return definition;
  const at = r.here;
  const extension = r.read(extensionPart);
  if (definition.kind === "derived") return { ...definition, end: at.end, extension };
  r.report(at, "only a derived type can have an extension part", { rm: "3.4(2)" });
  return definition;
}

function childTypes(r: Reader): string[] {
  const types: string[] = [];
  while (!r.at("")) types.push(r.skip());
  return types;
}

function extensionPart(r: Reader): ComponentList | "private" {
  r.skip();
  return r.at("private") ? "private" : r.read(recordComponents);
}

function bareDefinition(r: Reader, at: Span, modifiers: string[]): TypeDefinition {
  const words: TypeWords = {
    abstract: modifiers.includes("abstract"),
    tagged: modifiers.includes("tagged"),
    limited: modifiers.includes("limited"),
    synchronized: modifiers.includes("synchronized"),
  };
  switch (r.type) {
    case "enumeration_definition":
      return r.read(enumeration);
    case "numeric_definition":
      return r.read(numeric);
    case "array_definition":
      return r.read(arrayDefinition);
    case "access_definition":
      return r.readNested(accessDefinition);
    case "record_definition":
      return { kind: "record", ...at, ...words, list: r.read(recordComponents) };
    case "derived_definition":
      return r.read(() => {
        r.skip();
        return { kind: "derived", ...at, ...words, parent: expression(r), progenitors: progenitors(r) };
      });
    case "interface_definition":
      return r.read(() => {
        r.skip();
        const form = (modifiers[0] ?? "plain") as TypeDefinitionOf<"interface">["form"];
        return { kind: "interface", ...at, form, progenitors: progenitors(r) };
      });
    default:
      r.skip();
      return { kind: "private", ...at, ...words };
  }
}

function progenitors(r: Reader): Expression[] {
  return r.accept("and") ? r.list(expression, "and") : [];
}

function enumeration(r: Reader, at: Span): TypeDefinition {
  r.skip();
  return r.at("box") ? { kind: "discrete", ...at } : { kind: "enumeration", ...at, literals: r.list(identifier) };
}

function numeric(r: Reader, at: Span): TypeDefinition {
  if (r.accept("mod")) return { kind: "modular", ...at, modulus: expression(r) };
  const delta = constraint(r, "delta_constraint");
  const digits = constraint(r, "digits_constraint");
  const range = constraint(r, "range_constraint");
  if (delta) return { kind: "fixed", ...at, delta, digits, range };
  return digits ? { kind: "float", ...at, digits, range } : { kind: "signed", ...at, range: range! };
}

function constraint(r: Reader, type: string): Expression | undefined {
  return r.at(type) ? r.read(constraintValue) : undefined;
}

function constraintValue(r: Reader): Expression {
  const isRange = r.skip() === "range";
  const value = expression(r);
  const head = value.kind === "apply" ? value.prefix : value;
  if (!isRange || /^(range|box|error|attribute)$/.test(head.kind)) return value;
  r.report(value, `a range is needed here, such as 1 .. 10 or ${textOf(value)}'Range`, { rm: "3.5(3)" });
  return { ...value, kind: "error" };
}

export function arrayDefinition(r: Reader, at: Span): TypeDefinitionOf<"array"> {
  r.skip();
  r.skip();
  const indexes = r.list(expression);
  r.skip();
  r.skip();
  return { kind: "array", ...at, indexes, aliased: r.accept("aliased"), component: subtypeName(r) };
}

function recordComponents(r: Reader, at: Span): ComponentList {
  return r.skip() === "null" ? { kind: "componentList", ...at, items: [] } : componentList(r);
}

function componentList(r: Reader): ComponentList {
  const { start } = r;
  if (r.at("end") && !r.invented) r.report(r.here, 'a record needs a component, or "null;"', { rm: "3.8(4)" });
  const items = declarations(r, "record");
  const variantPart = r.at("variant_part") ? r.readNested(variants) : undefined;
  items.push(...pragmas(r));
  if (variantPart && !r.at("") && !r.at("end")) {
    r.report(r.here, "the variant part must come last in a record", { rm: "3.8(4)" });
    items.push(...declarations(r, "record"));
  }
  return { kind: "componentList", ...r.since(start), items, variantPart };
}

function variants(r: Reader): ComponentList["variantPart"] {
  r.skip();
  const discriminant = identifier(r);
  r.skip();
  pragmas(r);
  return { discriminant, variants: r.readAll("variant", () => variant(r)) };
}

function variant(r: Reader): NonNullable<ComponentList["variantPart"]>["variants"][number] {
  const { start } = r;
  const choices = whenChoices(r);
  const head = r.since(start);
  const list = componentList(r);
  if (r.since(start).end === head.end) r.report(head, 'a variant needs a component, or "null;"', { rm: "3.8.1(3)" });
  return { choices, list };
}

export function subtypeName(r: Reader): SubtypeName {
  return r.at("access_definition") ? r.readNested(accessDefinition) : expression(r);
}

function nullExclusion(r: Reader): boolean {
  return r.accept("not") && r.accept("null");
}

function accessDefinition(r: Reader, { source, start, end }: Span): AccessDefinition {
  const notNull = nullExclusion(r);
  r.skip();
  const modifier = r.at("all") || r.at("constant") ? (r.skip() as "all" | "constant") : undefined;
  if (r.at("subtype_indication")) {
    return { kind: "access", source, start, end, notNull, modifier, designated: expression(r) };
  }
  const isProtected = r.accept("protected");
  const form = r.skip() as "procedure" | "function";
  return { kind: "accessSubprogram", source, start, end, notNull, protected: isProtected, ...profile(r, form) };
}

export function subtypeIndication(r: Reader, { source, start, end }: Span): Expression {
  const notNull = nullExclusion(r);
  const mark = expression(r);
  if (r.at("") && !notNull) return mark;
  const delta = constraint(r, "delta_constraint");
  const digits = constraint(r, "digits_constraint");
  const range = constraint(r, "range_constraint");
  return { kind: "indication", source, start, end, notNull, mark, digits, delta, range };
}

export function subtypeDeclaration(r: Reader, { source, start, end }: Span): Declaration {
  r.skip();
  const name = identifier(r);
  r.skip();
  return { kind: "subtype", source, start, end, name, indication: expression(r), aspects: aspects(r) };
}
