/** Builds task and protected units, entries and accept statements (RM 9.1, 9.4 and 9.5.2). */
import type { Declaration, DeclarationOf, Expression, Identifier, Statement } from "../ast";
import { textOf, type Span } from "../source";
import { parenthesizedIndex } from "./associations";
import { aspects } from "./clauses";
import { declarations } from "./declarations";
import { unitEnding } from "./end-names";
import { designator, expression, expressionAfter } from "./expressions";
import { identifier } from "./literals";
import { formalPart, overridingIndicator, profile } from "./profiles";
import { body, lacksWordBody, parts } from "./program-units";
import type { Reader } from "./reader";
import { handledStatements } from "./statements";
import { discriminantPart } from "./types";

export function concurrentDeclaration(r: Reader, at: Span): Declaration {
  const form = r.skip() as "task" | "protected";
  const single = !r.accept("type");
  const name = identifier(r);
  if (form === "protected" && single && lacksWordBody(r, at, name)) return bodyAfterName(r, at, form, name);
  const discriminantsAt = r.here;
  const discriminants = discriminantPart(r);
  const rm = form === "task" ? "9.1(2)" : "9.4(2)";
  if (discriminants === "unknown") {
    r.report(discriminantsAt, `a ${form} unit cannot have unknown discriminants`, { rm });
  } else if (discriminants && single) {
    const notes = [`Write "${form} type ${name.text}", and declare an object of that type.`];
    r.report(discriminantsAt, `only a ${form} type can have discriminants`, { notes, rm });
  }
  const head = { name, discriminants: discriminants === "unknown" ? undefined : discriminants, aspects: aspects(r) };
  const hasDefinition = r.accept("is");
  if (!hasDefinition && form === "protected") {
    r.report(name, `the protected unit ${name.text} needs "is", its operations and "end ${name.text};"`, { rm });
  }
  const progenitors = r.accept("new") ? r.list(expression, "and") : [];
  r.accept("with");
  const contents = parts(r, form);
  const endName = hasDefinition ? unitEnding(r, form, name) : undefined;
  return { kind: "concurrent", ...at, form, single, progenitors, ...head, ...contents, endName };
}

export function concurrentBody(r: Reader, at: Span): Declaration {
  const form = r.skip() as "task" | "protected";
  r.skip();
  const rm = form === "task" ? "9.1(6)" : "9.4(7)";
  const name = simpleName(r, `a ${form} body`, rm);
  if (r.at("formal_part")) {
    const { lastEnd } = r;
    const repeated = r.take();
    const fixes = [{ title: "Remove the discriminants", edits: [{ at: r.since(lastEnd), text: "" }] }];
    r.report(repeated, `only the declaration of ${name.text} gives its discriminants, not its body`, { rm, fixes });
  }
  return bodyAfterName(r, at, form, name);
}

function bodyAfterName(r: Reader, at: Span, form: "task" | "protected", name: Identifier): Declaration {
  const specified = aspects(r);
  const block = form === "task" ? body(r, "body", true) : body(r, "protected body");
  if (r.at("private")) {
    const notes = ["Remove it: nothing in a body can be seen from outside."];
    r.report(r.take(), "a protected body has no private part", { notes, rm: "9.4(7)" });
    block.declarations.push(...declarations(r, "protected body"));
  }
  const endName = unitEnding(r, `${form} body`, name);
  return { kind: "concurrentBody", ...at, form, name, aspects: specified, ...block, endName };
}

function simpleName(r: Reader, owner: string, rm: string): Identifier {
  const at = r.here;
  const { name, parent } = designator(r);
  if (parent) {
    const fixes = [{ title: `Change to ${name.text}`, edits: [{ at, text: name.text }] }];
    r.report(at, `${owner} takes a simple name: write ${name.text}, not ${textOf(at)}`, { rm, fixes });
  }
  return name;
}

function entryIndex(r: Reader): Expression | undefined {
  return r.at("entry_index") ? r.read(parenthesizedIndex) : undefined;
}

export function entryDeclaration(r: Reader, at: Span): Declaration {
  const indicator = overridingIndicator(r);
  r.skip();
  const name = identifier(r);
  const family = r.at("entry_index_specification") ? namedIndex(r) : entryIndex(r);
  const { parameters } = profile(r, "entry");
  const specified = aspects(r);
  const { start } = r;
  if (expressionAfter(r, "when")) {
    const notes = ["A protected entry has its barrier in its body. A task guards the accept in a select statement."];
    r.report(r.since(start), `the declaration of entry ${name.text} cannot have a barrier`, { notes, rm: "9.5.2(2)" });
  }
  return { kind: "entry", ...at, indicator, name, family, parameters, aspects: specified };
}

function namedIndex(r: Reader): Expression {
  const at = r.here;
  const { range } = r.read(indexSpecification);
  const text = `(${textOf(range)})`;
  const fixes = [{ title: `Change to ${text}`, edits: [{ at, text }] }];
  r.report(at, `only the body of a family names its index: write ${text}`, { rm: "9.5.2(2)", fixes });
  return range;
}

export function entryBody(r: Reader, at: Span): Declaration {
  const indicator = overridingIndicator(r);
  if (indicator) {
    const fixes = [{ title: "Remove the indicator", edits: [{ at: { ...indicator, end: r.start }, text: "" }] }];
    r.report(indicator, "an entry body cannot have an overriding indicator", { rm: "9.5.2(5)", fixes });
  }
  r.skip();
  const name = identifier(r);
  const index = r.at("entry_index_specification") ? r.read(indexSpecification) : unnamedIndex(r);
  const { parameters } = profile(r, "entry");
  const specified = aspects(r);
  const barrier = expressionAfter(r, "when") ?? missingBarrier(r, name);
  const block = body(r, "body");
  const isStub = r.at("separate");
  if (isStub)
    r.report(r.here, "an entry body cannot be separate", { notes: ["The whole protected body can."], rm: "10.1.3(2)" });
  const endName = isStub ? undefined : unitEnding(r, "entry", name);
  return { kind: "entryBody", ...at, name, index, parameters, aspects: specified, barrier, ...block, endName };
}

type EntryBodyIndex = DeclarationOf<"entryBody">["index"];

function indexSpecification(r: Reader): NonNullable<EntryBodyIndex> {
  r.skip();
  r.skip();
  const name = identifier(r);
  r.skip();
  return { name, range: expression(r) };
}

function unnamedIndex(r: Reader): EntryBodyIndex {
  const range = entryIndex(r);
  if (!range) return undefined;
  r.report(range, `the body of a family names its index: write (for I in ${textOf(range)})`, { rm: "9.5.2(8)" });
  return { name: { kind: "identifier", ...r.since(range.start), end: range.start, text: "", key: "" }, range };
}

function missingBarrier(r: Reader, name: Identifier): Expression {
  const at = r.since(r.lastEnd);
  r.report(name, `the entry body ${name.text} needs a barrier`, {
    notes: ['Write "when Condition" before "is". An entry that is always open has "when True".'],
    rm: "9.5.2(5)",
    fixes: [{ title: 'Add "when True"', edits: [{ at, text: " when True" }] }],
  });
  return { kind: "error", ...at };
}

export function acceptStatement(r: Reader, at: Span): Statement {
  r.skip();
  const name = simpleName(r, "an accept statement", "9.5.2(3)");
  const index = oneIndex(r, entryIndex(r));
  const parameters = formalPart(r);
  const hasBody = r.accept("do");
  const handled = hasBody ? handledStatements(r) : { statements: [], handlers: [] };
  const endName = hasBody ? unitEnding(r, "accept", name) : undefined;
  return { kind: "accept", ...at, name, index, parameters, hasBody, ...handled, endName };
}

function oneIndex(r: Reader, index: Expression | undefined): Expression | undefined {
  if (index?.kind !== "range" && index?.kind !== "indication") return index;
  r.report(index, "an accept statement takes one member of a family, not a range", { rm: "9.5.2(4)" });
  return { ...index, kind: "error" };
}
