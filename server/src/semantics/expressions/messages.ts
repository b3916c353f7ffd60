/** The words of the errors that resolution reports. */
import type { Diagnostic, RelatedPlace } from "../../syntax/diagnostic";
import { textOf, type Span } from "../../syntax/source";
import type { Entity, Profile, Subtype, Type } from "../model";
import { fullName, isInteger, isNumeric, isReal, isScalar, shapeOf } from "../queries";
import type { Scope } from "../scope";
import { rational, type Scalar } from "../static";
import { listed } from "../wording";
import { brokenOperator, meaningsOfKind, type Meaning, type Operand } from "./meanings";
import { arrayViewOf, isNumericView, isPartial } from "./views";

export type ErrorCode =
  | "undeclared-name"
  | "ambiguous-name"
  | "type-mismatch"
  | "no-matching-call"
  | "operator-not-visible"
  | "misused-name"
  | "not-a-variable"
  | "limited-assignment"
  | "invalid-aggregate"
  | "invalid-attribute"
  | "invalid-constraint"
  | "invalid-conversion"
  | "invalid-choice"
  | "missing-choice"
  | "out-of-range"
  | "misplaced-statement"
  | "missing-return"
  | "no-matching-entry"
  | "entry-index";

export type Details = Pick<Diagnostic, "notes" | "rm" | "related" | "fixes">;

export function reportError(scope: Scope, code: ErrorCode, at: Span, message: string, details: Details = {}): void {
  scope.report({ code, severity: "error", at, message, ...details });
}

/** The source text, on one line and cut short. */
export function excerpt(at: Span): string {
  const text = textOf({ source: at.source, start: at.start, end: Math.min(at.end, at.start + 200) });
  const line = text.replace(/\s+/g, " ");
  return line.length > 50 ? `${line.slice(0, 47)}...` : line;
}

export function typeName(type: Type): string {
  const { shape } = type;
  if (shape.kind === "classWide") return `${typeName(shape.root)}'Class`;
  if (shape.kind === "access" && shape.anonymous) return `access ${subtypeName(shape.designated)}`;
  if (shape.kind === "accessSubprogram" && shape.anonymous) {
    return `access ${profileText(shape.profile.result ? "function" : "procedure", shape.profile)}`;
  }
  return type.name;
}

function subtypeName(subtype: Subtype): string {
  if (!subtype.anonymous) return subtype.name;
  return subtype.mark ? subtypeName(subtype.mark) : typeName(subtype.type);
}

export function profileText(name: string, { parameters, result }: Profile): string {
  const formals = parameters.map(
    ({ name, mode, subtype }) => `${name} : ${mode && mode !== "in" ? `${mode} ` : ""}${subtypeName(subtype)}`,
  );
  return `${name}${formals.length > 0 ? ` (${formals.join("; ")})` : ""}${result ? ` return ${subtypeName(result)}` : ""}`;
}

export function valueImage(value: Scalar, type: Type): string {
  if (typeof value !== "bigint") return `${rational.toNumber(value)}`;
  const shape = shapeOf(type);
  if (shape.kind === "enumeration") return shape.literals[Number(value)]?.name ?? `${value}`;
  if (shape.kind !== "character") return `${value}`;
  return value >= 32n && value < 127n ? `'${String.fromCharCode(Number(value))}'` : `${type.name}'Val (${value})`;
}

const ENTITY_KINDS: Record<Exclude<Entity["kind"], "subprogram" | "statementName">, string> = {
  object: "an object",
  number: "a named number",
  component: "a component",
  discriminant: "a discriminant",
  literal: "an enumeration literal",
  subtype: "a type",
  package: "a package",
  generic: "a generic unit",
  exception: "an exception",
  concurrentUnit: "a task or protected unit",
  unknown: "unknown",
};

export function kindOfEntity(entity: Entity): string {
  if (entity.kind === "subprogram") return entity.form === "entry" ? "an entry" : `a ${entity.form}`;
  return entity.kind === "statementName" ? `a ${entity.of}` : ENTITY_KINDS[entity.kind];
}

/** Completes "X is ...". */
export function kindOfOperand({ meanings: [meaning], syntax }: Operand): string {
  switch (meaning?.kind) {
    case "entity":
      return kindOfEntity(meaning.entity);
    case "callable":
      return meaning.subprogram ? kindOfEntity(meaning.subprogram) : "a subprogram";
    case "value":
      if (!meaning.entity) return "a value";
      return meaning.entity.kind === "subprogram" ? "a function call" : kindOfEntity(meaning.entity);
    case "procedureCall":
      return "a procedure call";
    case "range":
      return "a range";
    case "applicable":
      return "a function that needs arguments";
    default:
      return syntax?.kind === "range" ? "a range" : syntax?.kind === "indication" ? "a subtype" : "a placeholder";
  }
}

const UNIVERSAL_VALUES = {
  integer: "an integer",
  real: "a real number",
  fixed: "a fixed-point product",
  access: "null",
};

const SELF_EVIDENT: Partial<Record<string, string>> = {
  string: "a string",
  character: "a character",
  aggregate: "an aggregate",
  allocator: "an allocator",
};

/** Completes "found ...". */
export function describeValue(operand: Operand): string {
  if (operand.values.length === 0) return operand.meanings[0]?.kind === "unknown" ? "?" : kindOfOperand(operand);
  const evident = operand.syntax && SELF_EVIDENT[operand.syntax.kind];
  if (evident) return evident;
  const names = operand.values.flatMap(({ types }) =>
    types.map((type) => (type.shape.kind === "universal" ? UNIVERSAL_VALUES[type.shape.of] : `type ${typeName(type)}`)),
  );
  return names.length > 0 ? listed([...new Set(names)], "or") : excerpt(operand.at);
}

/** "X is a package, not a type". */
export function reportMisuse(operand: Operand, wanted: string, scope: Scope): void {
  if (operand.meanings.some(({ kind }) => kind === "unknown")) return;
  const message = `${excerpt(operand.at)} is ${kindOfOperand(operand)}, not ${wanted}`;
  const [meaning] = operand.meanings;
  const generic = meaning?.kind === "entity" && meaning.entity.kind === "generic";
  reportError(scope, "misused-name", operand.at, message, { notes: generic ? [INSTANTIATE_FIRST] : undefined });
}

const INSTANTIATE_FIRST = "Declare an instance of it with `is new`, and use the instance.";

/** `wanted` completes "expected ...". */
export function reportMismatch(operand: Operand, wanted: string, scope: Scope, expected?: Type): void {
  if (operand.values.length === 0) return reportNoValue(operand, scope);
  const explain = brokenOperator(operand);
  if (explain) return explain(expected);
  const [actual] = operand.values[0].types;
  const namesake = actual && expected && typeName(actual) === typeName(expected) && actual !== expected;
  // Two variants of one unit have met, which the project's own build would keep apart.
  if (namesake && fullName(actual) === fullName(expected) && actual.at.source !== expected.at.source) return;
  const message = namesake
    ? `expected type ${fullName(expected)}, found type ${fullName(actual)}`
    : `expected ${wanted}, found ${describeValue(operand)}`;
  const details = expected ? adviceFor(operand, actual, expected, scope) : {};
  reportError(scope, "type-mismatch", operand.at, message, { rm: "8.6(28)", ...details });
}

function reportNoValue(operand: Operand, scope: Scope): void {
  const functions = meaningsOfKind(operand, "callable").filter(({ profile }) => profile.result);
  if (functions.length === 0) return reportMisuse(operand, "a value", scope);
  const notes = functions.slice(0, 5).map(({ profile }) => profileText(excerpt(operand.at), profile));
  reportError(scope, "no-matching-call", operand.at, `function ${excerpt(operand.at)} needs arguments`, { notes });
}

function adviceFor(operand: Operand, actual: Type | undefined, expected: Type, scope: Scope): Details {
  const text = textOf(operand.at);
  const rewrite = (replacement: string): Details => {
    const title = text.length > 40 ? `Convert it to ${expected.name}` : `Write ${replacement}`;
    return { notes: [`${title}.`], fixes: [{ title, edits: [{ at: operand.at, text: replacement }] }] };
  };
  if (isPartial(expected, scope))
    return { notes: [`${expected.name} is private: only its package can make its values.`] };
  if (operand.syntax?.kind === "parenthesized" && arrayViewOf(expected, scope)) {
    return { notes: ["An aggregate of one element must name its index, as in (1 => X)."] };
  }
  if (!actual) return {};
  if (/^[\d_]+$/.test(text) && isInteger(actual) && isReal(expected)) return rewrite(`${text}.0`);
  if (isNumericView(actual, scope) && isNumeric(expected)) return rewrite(`${expected.name} (${text})`);
  if (expected === scope.standard.string.type) {
    if (operand.syntax?.kind === "character") return rewrite(`"${text.slice(1, -1).replace('"', '""')}"`);
    if (actual.name === "Unbounded_String") return rewrite(`To_String (${text})`);
    if (isScalar(actual) && actual.shape.kind !== "universal") return rewrite(`${actual.name}'Image (${text})`);
  }
  if (expected.name === "Unbounded_String" && actual === scope.standard.string.type) {
    return rewrite(`To_Unbounded_String (${text})`);
  }
  return {};
}

function entityOf(meaning: Meaning): Entity | undefined {
  return meaning.kind === "callable" ? meaning.subprogram : "entity" in meaning ? meaning.entity : undefined;
}

export function reportAmbiguity(operand: Operand, rivals: readonly Meaning[], scope: Scope): void {
  if (rivals.some((rival) => rival.uncertain)) return;
  const entities = rivals.map(entityOf).filter((entity) => entity !== undefined);
  const related: RelatedPlace[] = entities.map((entity) => ({ at: entity.at, message: `${fullName(entity)} fits` }));
  const senses = rivals.map((rival) => {
    const entity = entityOf(rival);
    if (entity?.kind === "subprogram") return profileText(fullName(entity), entity);
    const [type] = rival.kind === "value" ? rival.types : [];
    return type ? `a value of type ${fullName(type)}` : "another";
  });
  const notes = [
    ...[...new Set(senses)].slice(0, 5).map((sense) => `It may be ${sense}`),
    "Give the full name, or qualify an operand, as in T'(X).",
  ];
  reportError(scope, "ambiguous-name", operand.at, `${excerpt(operand.at)} is ambiguous`, {
    notes,
    related,
    rm: "8.6(30)",
  });
}
