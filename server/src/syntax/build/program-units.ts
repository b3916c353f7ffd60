/** Builds subprograms, packages and generic units (RM 6, 7 and 12). */
import type { Association, Block, Declaration, DeclarationOf, Expression, Parts } from "../ast";
import { textOf, type Span } from "../source";
import { aspects } from "./clauses";
import { declaration, declarations } from "./declarations";
import { unitEnding } from "./end-names";
import { designator, expression, expressionAfter } from "./expressions";
import { placed, type Place } from "./placement";
import { heading, missingResult, type Heading } from "./profiles";
import type { Reader } from "./reader";
import { handledStatements } from "./statements";

function specification(r: Reader): Heading {
  return r.read(() => heading(r, false));
}

export function subprogramDeclaration(r: Reader, at: Span): Declaration {
  const { indicator, form, name, parent, parameters, result: written } = r.read(() => heading(r, true));
  const headingEnd = r.lastEnd;
  const word = r.accept("is") ? r.type : "";
  if (r.accept("new")) {
    if (parameters.length > 0 || written) {
      const extra = parameters[0] ?? written;
      r.report(extra, "an instance takes its profile from the generic unit, and cannot repeat it", { rm: "12.3(2)" });
    }
    return { kind: "instantiation", ...at, indicator, form, name, parent, ...genericActuals(r), aspects: aspects(r) };
  }
  const { source, start, end } = at;
  const result =
    written ?? (form === "function" ? missingResult(r, { source, start: name.start, end: headingEnd }) : undefined);
  if (r.accept("separate")) {
    return { kind: "subprogramStub", ...at, indicator, form, name, parent, parameters, result, aspects: aspects(r) };
  }
  const wordAt = r.here;
  const value = word === "" || r.accept("abstract") || r.accept("null") ? undefined : resultExpression(r);
  const renames = expressionAfter(r, "renames");
  let is: DeclarationOf<"subprogram">["is"] = renames ? "renaming" : value ? "expression" : "declared";
  if (word === "abstract" || word === "null") is = word;
  if (is === "null" && form === "function") r.report(wordAt, "only a procedure can be null", { rm: "6.7(2)" });
  if (value && form === "procedure") r.report(wordAt, "only a function can be an expression", { rm: "6.8(2)" });
  return {
    kind: "subprogram",
    source,
    start,
    end,
    indicator,
    form,
    name,
    parent,
    parameters,
    result,
    is,
    expression: value,
    renames,
    aspects: aspects(r),
  };
}

/** The parentheses of an expression function belong to the declaration, not to the expression. */
function resultExpression(r: Reader): Expression {
  const value = expression(r);
  return value.kind === "parenthesized" ? value.inner : value;
}

function genericActuals(r: Reader): { generic: Expression; actuals: Association[] } {
  const name = expression(r);
  return name.kind === "apply" ? { generic: name.prefix, actuals: name.associations } : { generic: name, actuals: [] };
}

/** Reads from `is` up to `end`. */
export function body(r: Reader, place: Place, isTask = false): Block {
  const outer = r.inTaskBody;
  r.inTaskBody = isTask;
  r.skip();
  const declared = declarations(r, place);
  const { statements, handlers } = r.accept("begin") ? handledStatements(r) : { statements: [], handlers: [] };
  r.inTaskBody = outer;
  return { declarations: declared, statements, handlers };
}

export function subprogramBody(r: Reader, { source, start, end }: Span): Declaration {
  const { indicator, form, name, parent, parameters, result } = specification(r);
  const specified = aspects(r);
  const { declarations, statements, handlers } = body(r, "body");
  return {
    kind: "subprogramBody",
    source,
    start,
    end,
    indicator,
    form,
    name,
    parent,
    parameters,
    result,
    aspects: specified,
    declarations,
    statements,
    handlers,
    endName: unitEnding(r, form, name, parent),
  };
}

/** Reads the visible and private parts, up to `end`. */
export function parts(r: Reader, place: Place): Parts {
  const visible = declarations(r, place);
  const privateAt = r.at("private") ? r.take() : undefined;
  const privatePart = declarations(r, place);
  return { visible, privatePart, privateAt, endAt: r.at("end") && !r.invented ? r.here : undefined };
}

/**
 * Reports a unit that holds bodies, and is declared further up or fills a file meant for a body.
 * It is then read as the body that it was meant to be.
 */
export function lacksWordBody(r: Reader, { source, start }: Span, name: Span): boolean {
  const { remaining } = r;
  if (!r.at("is") || remaining.includes("private") || !remaining.some((type) => type.endsWith("_body"))) return false;
  const before = source.text.slice(0, start).replace(/--.*/g, "").toLowerCase();
  const declared = [...before.matchAll(/\b(?:package|protected)\s+(?:type\s+)?([^\s(;]+)/g)].map((match) => match[1]);
  const fillsBodyFile = /\.adb$/i.test(source.path) && !/\b(is|begin)\b/.test(before);
  if (!declared.includes(textOf(name).toLowerCase()) && !fillsBodyFile) return false;
  const fixes = [{ title: 'Add "body"', edits: [{ at: { ...name, end: name.start }, text: "body " }] }];
  r.report(name, `"body" is missing before "${textOf(name)}"`, { fixes });
  return true;
}

export function packageDeclaration(r: Reader, at: Span): Declaration {
  r.skip();
  const nameAt = r.here;
  const { name, parent } = designator(r);
  if (lacksWordBody(r, at, nameAt)) return packageBodyAfterName(r, at, { name, parent });
  const specified = aspects(r);
  r.skip();
  const contents = parts(r, "package");
  const endName = unitEnding(r, "package", name, parent);
  return { kind: "package", ...at, name, parent, aspects: specified, ...contents, endName };
}

export function packageBody(r: Reader, at: Span): Declaration {
  r.skip();
  r.skip();
  return packageBodyAfterName(r, at, designator(r));
}

function packageBodyAfterName(r: Reader, at: Span, { name, parent }: ReturnType<typeof designator>): Declaration {
  const specified = aspects(r);
  const block = body(r, "body");
  const endName = unitEnding(r, "package body", name, parent);
  return { kind: "packageBody", ...at, name, parent, aspects: specified, ...block, endName };
}

export function packageRenaming(r: Reader, at: Span): Declaration {
  r.skip();
  const named = designator(r);
  r.skip();
  return { kind: "packageRenaming", ...at, ...named, renames: expression(r), aspects: aspects(r) };
}

export function packageInstantiation(r: Reader, at: Span): Declaration {
  r.skip();
  const named = designator(r);
  r.skip();
  r.skip();
  return { kind: "instantiation", ...at, form: "package", ...named, ...genericActuals(r), aspects: aspects(r) };
}

export function bodyStub(r: Reader, at: Span): Declaration {
  const form = r.skip() as DeclarationOf<"stub">["form"];
  r.skip();
  const named = designator(r);
  r.skip();
  r.skip();
  return { kind: "stub", ...at, form, ...named, aspects: aspects(r) };
}

export function genericDeclaration(r: Reader, at: Span): Declaration {
  r.skip();
  const formals: Declaration[] = [];
  while (r.following !== "") formals.push(placed(r, declaration(r)!, "generic formal part"));
  const unit = r.at("package_renaming") || r.at("package_declaration") ? declaration(r)! : r.read(genericSubprogram);
  if (unit.kind === "packageRenaming") return { ...unit, ...at, kind: "genericRenaming", form: "package" };
  return unit.kind === "genericRenaming" ? { ...unit, ...at } : { kind: "generic", ...at, formals, unit };
}

function genericSubprogram(r: Reader, at: Span): Declaration {
  const renaming = r.following === "renames";
  const head = r.read(() => heading(r, renaming));
  if (r.accept("renames"))
    return { kind: "genericRenaming", ...at, ...head, renames: expression(r), aspects: aspects(r) };
  const specified = aspects(r);
  if (r.at("is"))
    r.report(r.here, "a generic subprogram is declared first, and completed separately", { rm: "12.1(3)" });
  return { kind: "subprogram", ...at, ...head, is: "declared", aspects: specified };
}

export function formalSubprogram(r: Reader, at: Span): Declaration {
  r.skip();
  const head = specification(r);
  const hasIs = r.accept("is");
  const abstract = r.accept("abstract");
  const fallback = hasIs && !r.at(";") && !r.at("aspect_specification") ? expression(r) : undefined;
  if (fallback?.kind === "parenthesized" || fallback?.kind === "aggregate")
    r.noteExtension(fallback, "an expression as a default", "Declare a function, and name it here.");
  return { kind: "formalSubprogram", ...at, ...head, abstract, default: fallback, aspects: aspects(r) };
}

export function formalPackage(r: Reader, at: Span): Declaration {
  r.skip();
  return r.read(() => packageInstantiation(r, at));
}
