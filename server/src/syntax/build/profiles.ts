/** Builds parameters, results and subprogram specifications (RM 6.1). */
import type { Expression, Overriding, Parameter, Profile, Specification, SubtypeName } from "../ast";
import type { Span } from "../source";
import { aspects } from "./clauses";
import { designator, expressionAfter } from "./expressions";
import { identifier } from "./literals";
import type { Reader } from "./reader";
import { subtypeName } from "./types";

const OPERATOR_SYMBOL = /^"(and|or|xor|not|abs|mod|rem|[-+&*/=<>]|\*\*|[/<>]=)"$/;

/** A specification, but for the aspects, which come later in the text. */
export type Heading = Omit<Specification, "aspects">;

export function heading(r: Reader, mayBeInstance: boolean): Heading {
  const indicator = overridingIndicator(r);
  const form = r.skip() as Heading["form"];
  const { name, parent } = designator(r);
  if (name.key.startsWith('"') && !(form === "function" && OPERATOR_SYMBOL.test(name.key))) {
    r.report(name, `only a function can have a name in quotes, and that must be an operator, such as "+"`, {
      rm: "6.1(10)",
    });
  }
  const { parameters, result } = profile(r, mayBeInstance && r.at("") ? "procedure" : form);
  return { indicator, form, name, parent, parameters, result };
}

export function overridingIndicator(r: Reader): Overriding["indicator"] {
  return r.at("overriding_indicator") ? r.read((_, at) => ({ not: r.at("not"), ...at })) : undefined;
}

export function profile(r: Reader, form: "procedure" | "function" | "entry"): Profile {
  const parameters = formalPart(r);
  const { start } = r;
  const result = r.accept("return") ? subtypeMark(r, "a result") : undefined;
  if (form === "function") return { parameters, result: result ?? missingResult(r) };
  if (result) {
    const notes = [form === "entry" ? "Give the result back in an out parameter." : "Make it a function."];
    const rm = form === "entry" ? "9.5.2(2)" : "6.1(4.1)";
    r.report(r.since(start), `${form === "entry" ? "an" : "a"} ${form} cannot return a value`, { notes, rm });
  }
  return { parameters, result: undefined };
}

export function missingResult(r: Reader, at = r.since(r.lastEnd)): Expression {
  r.report(at, 'a function needs "return" and the subtype of its result', { rm: "6.1(13)" });
  return { kind: "error", ...at };
}

export function formalPart(r: Reader): Parameter[] {
  return r.at("formal_part") ? r.read(parameterList) : [];
}

function parameterList(r: Reader): Parameter[] {
  r.skip();
  return r.list(() => r.read(parameter), ";");
}

function parameter(r: Reader, { source, start, end }: Span): Parameter {
  const names = r.list(identifier);
  r.skip();
  const aliased = r.accept("aliased");
  const modeStart = r.start;
  const mode = parameterMode(r) ?? "in";
  const modeAt = r.since(modeStart);
  const subtype = subtypeMark(r, "a parameter");
  const initial = expressionAfter(r, ":=");
  return { kind: "parameter", source, start, end, names, aliased, mode, modeAt, subtype, initial, aspects: aspects(r) };
}

export function parameterMode(r: Reader): Parameter["mode"] | undefined {
  if (r.accept("in")) return r.accept("out") ? "in out" : "in";
  return r.accept("out") ? "out" : undefined;
}

/** A subtype that must be named: it can be neither constrained nor defined in place. */
function subtypeMark(r: Reader, owner: string): SubtypeName {
  const rm = "6.1(15)";
  if (r.at("array_definition")) {
    const notes = ["Declare the array type first, and use its name."];
    r.report(r.here, `an array type cannot be defined in ${owner}`, { notes, rm });
    return { kind: "error", ...r.take() };
  }
  const subtype = subtypeName(r);
  const constrained = subtype.kind === "indication" && (subtype.range ?? subtype.digits ?? subtype.delta);
  if (!constrained && subtype.kind !== "apply") return subtype;
  const notes = ["Declare a subtype with this constraint, and use its name."];
  r.report(subtype, `the subtype of ${owner} cannot have a constraint here`, { notes, rm });
  return subtype.kind === "apply" ? subtype.prefix : subtype.mark;
}
