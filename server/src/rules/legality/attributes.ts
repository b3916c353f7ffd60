/** Where the Count, Caller, Index and Priority attributes may stand (RM 9.9(5), C.7.1(14), 6.1.1, D.5.2(3)). */
import type { ExpressionOf, Subprogram, SubprogramCallee } from "../../semantics/model";
import { isProtected, keyOf } from "../../semantics/queries";
import { contains, textOf, type Span } from "../../syntax/source";
import { innermostBody, type Construct, type Place, type Rule } from "../rule";
import { declaredHere, describeType } from "../wording";

export const attributes: Rule = {
  expression(expression, place) {
    if (expression.kind !== "attribute") return;
    const { name, prefix, at } = expression;
    if (name === "priority") return checkPriority(expression, place);
    if (prefix.kind !== "callee" || prefix.callee.kind !== "subprogram") return;
    if (prefix.callee.subprogram.form !== "entry") return;
    if (name === "count") checkCount(prefix.callee, at, place);
    else if (name === "caller") checkCaller(prefix.callee, at, place);
    else if (name === "index") checkIndex(prefix.callee.subprogram, at, place);
  },
};

function checkCount({ subprogram: entry, target }: SubprogramCallee, at: Span, place: Place): void {
  const type = entry.concurrentType;
  if (!type) return;
  const isItsBody = (each: Construct | undefined): boolean => each?.kind === "concurrentBody" && each.type === type;
  const inner = place.enclosing.slice(place.enclosing.findLastIndex(isItsBody) + 1);
  const isInInnerUnit =
    !isItsBody(innermostBody(place)) || inner.some(({ kind }) => kind === "package" || kind === "subprogram");
  const report = (message: string, note: string): void =>
    place.report("misplaced-attribute", at, message, { notes: [note], rm: "9.9(5)", related: [declaredHere(entry)] });
  if (!place.enclosing.some(isItsBody)) {
    const note = isProtected(type)
      ? "Add a protected function that returns the count."
      : "Ask the task through an entry.";
    report(`${entry.name}'Count can be read only in the body of ${describeType(type)}`, note);
  } else if (target) {
    report(`'Count cannot be read through the object ${textOf(target.at)}`, `Write ${entry.name}'Count.`);
  } else if (type.shape.kind === "task" && isInInnerUnit) {
    report(
      `${entry.name}'Count cannot be read in a unit inside ${describeType(type)}`,
      "Pass the count as a parameter.",
    );
  }
}

function checkCaller({ subprogram: entry, target }: SubprogramCallee, at: Span, place: Place): void {
  const { enclosing } = place;
  const serving = enclosing.findLastIndex((each) => serves(each, entry) && !isInIndex(each, at));
  const isInBarrier = enclosing[serving + 1]?.kind === "barrier";
  if (serving >= 0 && !isInBarrier && !target) return;
  const where = entry.concurrentType?.shape.kind === "task" ? "an accept statement for" : "the body of";
  const message =
    serving >= 0 && isInBarrier
      ? `${entry.name}'Caller cannot be read in the barrier: no call has been chosen yet`
      : `${textOf(at)} is allowed only inside ${where} ${entry.name}`;
  place.report("misplaced-attribute", at, message, {
    notes: [`Read ${entry.name}'Caller while the call is being served, and keep it in a variable.`],
    rm: "C.7.1(14)",
    related: [declaredHere(entry)],
  });
}

/** The index of an accept statement is evaluated before there is a caller. */
function isInIndex(construct: Construct, at: Span): boolean {
  return construct.kind === "accept" && construct.index !== undefined && contains(construct.index.at, at);
}

/** By name, as the prefix of the attribute may be overloaded. */
function serves(construct: Construct, entry: Subprogram): boolean {
  if (construct.kind === "accept" && !construct.entry) return true;
  const served =
    construct.kind === "accept"
      ? construct.entry
      : construct.kind === "subprogramBody"
        ? construct.subprogram
        : undefined;
  return (
    served?.form === "entry" &&
    served.concurrentType === entry.concurrentType &&
    keyOf(served.name) === keyOf(entry.name)
  );
}

function checkIndex(entry: Subprogram, at: Span, place: Place): void {
  if (entry.family && place.enclosing.includes(entry)) return;
  const message = entry.family
    ? `${entry.name}'Index is allowed only in the Pre or Post of ${entry.name}`
    : `${entry.name} is a single entry, so it has no Index`;
  place.report("misplaced-attribute", at, message, { rm: "6.1.1(30.2)" });
}

function checkPriority({ prefix, at }: ExpressionOf<"attribute">, place: Place): void {
  if (prefix.kind !== "value" || !isProtected(prefix.expression.type)) return;
  const { type } = prefix.expression;
  if (place.enclosing.some((each) => each.kind === "concurrentBody" && each.type === type)) return;
  place.report("misplaced-attribute", at, `${textOf(at)} is allowed only in the body of ${describeType(type)}`, {
    notes: ["Add a protected operation that reads or sets the ceiling."],
    rm: "D.5.2(3)",
  });
}
