/** A body or an accept statement repeats the profile of its declaration (RM 6.3(4), 9.5.2(14-17)). */
import type { Profile, Range, SubprogramBody, Subtype } from "../../semantics/model";
import {
  expressionsConform,
  isUnknown,
  nonconformanceOf,
  type ConformanceLevel,
  type Nonconformance,
} from "../../semantics/queries";
import { contains, textOf, type Span } from "../../syntax/source";
import { changeMode, renameParameter } from "../fixes/declarations";
import type { Details, Place, Rule } from "../rule";
import { counted, declaredHere, headOf } from "../wording";

export const conformance: Rule = {
  body(body, place) {
    if (body.kind !== "subprogramBody" || !body.written) return;
    const { subprogram, written, at } = body;
    if (subprogram.form === "entry" && !checkFamily(body, written.family, place)) return;
    const rm = subprogram.form === "entry" ? "9.5.2(16)" : "6.3(4)";
    const subject = `this body of ${subprogram.name} differs from its declaration`;
    checkProfile({ written, at, subject, expected: subprogram, level: "full", rm }, place);
  },
  statement(statement, place) {
    if (statement.kind !== "accept" || !statement.entry) return;
    const { entry, at } = statement;
    const subject = `this accept statement differs from the declaration of ${entry.name}`;
    checkProfile({ written: statement, at, subject, expected: entry, level: "full", rm: "9.5.2(14)" }, place);
  },
};

export interface Comparison {
  readonly written: Profile;
  /** The construct that holds `written`. */
  readonly at: Span;
  /** The start of the message. */
  readonly subject: string;
  readonly expected: Profile & { readonly name: string; readonly at: Span };
  readonly level: ConformanceLevel;
  readonly rm: string;
}

/** Reports the first difference, and tells whether there was none. */
export function checkProfile(comparison: Comparison, place: Place): boolean {
  const { written, at, subject, expected, level, rm } = comparison;
  const difference = nonconformanceOf(written, expected, level);
  if (!difference) return true;
  const { index, what } = difference;
  const parameter = index === undefined ? undefined : written.parameters[index];
  const isWrittenHere = parameter !== undefined && contains(at, parameter.at);
  const wanted = expected.parameters[index ?? 0];
  const fixes = [
    ...(isWrittenHere && what === "mode" ? changeMode(parameter, wanted, place.file) : []),
    ...(isWrittenHere && what === "name" ? renameParameter(parameter, wanted, at, place.file) : []),
  ];
  const details: Details = { rm, related: [declaredHere(expected)], fixes };
  const message = `${subject}: ${describeDifference(difference, written, expected)}`;
  place.report("nonconforming-profile", isWrittenHere ? parameter.at : headOf(at), message, details);
  return false;
}

export function describeDifference({ what, index }: Nonconformance, written: Profile, expected: Profile): string {
  if (what === "count") {
    const count = expected.parameters.length;
    if (count !== written.parameters.length) return `it must have ${counted(count, "parameter")}`;
    return expected.result ? "it must be a function" : "it must not be a function";
  }
  if (index === undefined) return `the result must be ${describeSubtype(expected.result)}`;
  const { name, mode = "in" } = written.parameters[index];
  const wanted = expected.parameters[index];
  switch (what) {
    case "mode":
      return `${name} must have mode "${wanted.mode ?? "in"}", not "${mode}"`;
    case "aliased":
      return `${name} must ${wanted.aliased ? "" : "not "}be aliased`;
    case "name":
      return `${name} must be named ${wanted.name}`;
    case "default":
      return wanted.initial
        ? `${name} must have the default ${textOf(wanted.initial.at)}`
        : `${name} must have no default`;
    default:
      return `${name} must be ${describeSubtype(wanted.subtype)}`;
  }
}

function describeSubtype(subtype: Subtype | undefined): string {
  return subtype?.name && !subtype.anonymous ? `of subtype ${subtype.name}` : "of the same subtype";
}

/** RM 9.5.2(17). */
function checkFamily(body: SubprogramBody, written: Subtype | undefined, place: Place): boolean {
  const { subprogram: entry, at } = body;
  const fault = familyFault(body, written);
  if (fault)
    place.report("nonconforming-profile", headOf(at), fault, { rm: "9.5.2(17)", related: [declaredHere(entry)] });
  return !fault;
}

function familyFault({ subprogram, syntax }: SubprogramBody, written: Subtype | undefined): string | undefined {
  const { family, name } = subprogram;
  if (!family) return written && `${name} is a single entry, so its body takes no "(for ... in ...)"`;
  if (!written) return `${name} is an entry family, so its body needs "(for Index in ...)"`;
  // The model does not tell S from S'Range.
  const isAttribute = subprogram.syntax?.kind === "entry" && subprogram.syntax.family?.kind === "attribute";
  const isRepeated = syntax.kind === "entryBody" && syntax.index?.range.kind === "attribute";
  if (isAttribute === isRepeated && definitionsConform(family, written)) return undefined;
  return `the index of this body must be written as in the declaration of the family ${name}`;
}

/** RM 6.3.1(24), for two discrete subtype definitions. */
function definitionsConform(left: Subtype, right: Subtype): boolean {
  if (left === right || isUnknown(left.type) || isUnknown(right.type)) return true;
  if (!left.anonymous || !right.anonymous || left.mark !== right.mark) return false;
  if (left.constraint?.kind !== "range" || right.constraint?.kind !== "range") return true;
  return rangesConform(left.constraint.range, right.constraint.range);
}

function rangesConform(left: Range, right: Range): boolean {
  if (left.kind === "bounds" && right.kind === "bounds") {
    return expressionsConform(left.low, right.low) && expressionsConform(left.high, right.high);
  }
  if (left.kind === "subtype" && right.kind === "subtype") return definitionsConform(left.subtype, right.subtype);
  if (left.kind !== "arrayRange" || right.kind !== "arrayRange" || left.dimension !== right.dimension) return false;
  const [one, other] = [left.prefix, right.prefix];
  if (one.kind === "value" && other.kind === "value") return expressionsConform(one.expression, other.expression);
  return one.kind === "subtype" && other.kind === "subtype" && one.subtype === other.subtype;
}
