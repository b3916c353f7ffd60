/** The constructs that make access values: allocators (RM 4.8) and the Access attributes (RM 3.10.2). */
import type * as ast from "../../syntax/ast";
import type { Span } from "../../syntax/source";
import { isCompletedInBody } from "../declarations/subprograms";
import type * as model from "../model";
import {
  hasUnknownAncestor,
  hasUnknownTypes,
  isDefinite,
  isTagged,
  isTypeConformant,
  isUnknown,
  shapeOf,
  ultimateSubprogramOf,
} from "../queries";
import type { Scope } from "../scope";
import { checkObjectLevel, checkSubprogramLevel } from "./accessibility";
import { boundCallee } from "./callees";
import { buildOption, resolveOperand, salvageAll, wantOf } from "./choosing";
import { designatedMatch } from "./matching";
import { Cost, meaningsOfKind, NO_FIT, optionsOf } from "./meanings";
import type { Callable, Meaning, Operand, Option, Value, Want } from "./meanings";
import { excerpt, reportError } from "./messages";
import { subtypeDenotedBy } from "./names";
import { operandFrom, operandOf } from "./operands";
import { constrained, markOf, resolveMarkOperand } from "./subtypes";
import { isVariable, nominalSubtypeOf } from "./variables";
import { isPartial, viewOf } from "./views";

function designatesFit(type: model.Type, designated: model.Type, scope: Scope): number {
  const view = viewOf(type, scope);
  return view.kind === "access" && designatedMatch(designated, view.designated.type) ? Cost.Exact : NO_FIT;
}

export function allocatorMeanings(syntax: ast.ExpressionOf<"allocator">, scope: Scope): Meaning[] {
  const { subject, subpool } = syntax;
  const mark = operandOf(subject.kind === "qualified" ? subject.mark : markOf(subject), scope);
  const designated = (subtypeDenotedBy(mark) ?? scope.standard.unknown).type;
  const build = ({ type }: Want): model.Expression => {
    if (subpool) salvageAll([operandOf(subpool, scope)], scope);
    if (designated.abstract) {
      reportError(scope, "misused-name", subject, `${designated.name} is abstract, so no object of it can be made`, {
        rm: "3.9.3(8)",
      });
    }
    if (subject.kind === "qualified") {
      const subtype = subtypeDenotedBy(mark) ?? scope.standard.unknown;
      return {
        kind: "allocator",
        at: syntax,
        type,
        subtype,
        initial: resolveOperand(operandOf(subject, scope), wantOf(subtype), scope),
      };
    }
    const subtype = constrained(resolveMarkOperand(mark, scope), subject, scope);
    if (
      subtype.anonymous === false &&
      subject.kind !== "apply" &&
      !isPartial(subtype.type, scope) &&
      !isDefinite(subtype)
    ) {
      const message = `new ${subtype.name} needs a constraint or an initial value`;
      const notes = [
        `Write new ${subtype.name} (...) with its bounds or discriminants, or new ${subtype.name}'(Value).`,
      ];
      reportError(scope, "invalid-constraint", subject, message, { notes, rm: "4.8(4)" });
    }
    return { kind: "allocator", at: syntax, type, subtype };
  };
  const uncertain = hasUnknownAncestor(designated);
  return [
    { kind: "value", types: [], cost: 0, uncertain, fit: (type) => designatesFit(type, designated, scope), build },
  ];
}

/** The type of an Unrestricted_Access that has no expected type. */
function anonymousAccessType(shape: model.Shape, at: Span, scope: Scope): model.Type {
  const type: model.Type = { ...scope.standard.universalAccess.type, name: "", at, owner: scope.region, shape };
  type.baseSubtype = type.firstSubtype = {
    ...type.firstSubtype,
    name: "",
    at,
    owner: scope.region,
    type,
    anonymous: true,
  };
  return type;
}

export function anonymousAccessTo(designated: model.Subtype, at: Span, scope: Scope): model.Type {
  return anonymousAccessType({ kind: "access", designated, form: "all", anonymous: true }, at, scope);
}

interface AccessAttribute {
  readonly name: string;
  readonly prefix: Operand;
  readonly at: Span;
  readonly scope: Scope;
}

/** One meaning for each of the prefix's, so that the expected type picks among them (RM 3.10.2(2)). */
export function accessMeanings(name: string, prefix: Operand, at: Span, scope: Scope): Meaning[] {
  const attribute = { name, prefix, at, scope };
  const callables = meaningsOfKind(prefix, "callable");
  // A name of a function denotes it here; it is not a call.
  const objects = callables.length > 0 ? operandFrom(prefix.at, meaningsOfKind(prefix, "value"), scope) : prefix;
  return [
    ...callables.map((callable) => subprogramAccess(callable, attribute)),
    ...optionsOf(objects).map((option) => objectAccess(option, attribute)),
  ];
}

function subprogramAccess(callable: Callable, { name, prefix, at, scope }: AccessAttribute): Value {
  const { profile } = callable;
  const shape: model.Shape = { kind: "accessSubprogram", profile, protected: false, anonymous: true };
  return {
    kind: "value",
    types: name === "unrestricted_access" ? [anonymousAccessType(shape, at, scope)] : [],
    cost: callable.cost,
    uncertain: callable.uncertain || hasUnknownTypes(profile),
    entity: callable.subprogram,
    parts: [prefix],
    fit: (type) => {
      const view = viewOf(type, scope);
      return view.kind === "accessSubprogram" && isTypeConformant(view.profile, profile) ? Cost.Exact : NO_FIT;
    },
    build: ({ type }) => {
      const callee = boundCallee(callable, "use");
      if (name === "access" && callee.kind === "subprogram") checkDesignatedSubprogram(callee, type, at, scope);
      return { kind: "attribute", at, type, name, prefix: { kind: "callee", callee }, arguments: [] };
    },
  };
}

/** RM 3.10.2(32). */
function checkDesignatedSubprogram(callee: model.SubprogramCallee, type: model.Type, at: Span, scope: Scope): void {
  const shape = shapeOf(type);
  const ultimate = ultimateSubprogramOf(callee.subprogram);
  const { name, form, concurrentType, implementation } = ultimate;
  // A renaming-as-body has a convention of its own (RM 8.5.4(5)).
  const own = callee.subprogram.implementation;
  const isHidden = own.kind === "renaming" && isCompletedInBody(own);
  if (
    shape.kind !== "accessSubprogram" ||
    implementation.kind === "renaming" ||
    isHidden ||
    callee.subprogram.implementedBy
  )
    return;
  const report = (message: string, note: string): void =>
    reportError(scope, "invalid-attribute", at, message, { notes: [note], rm: "3.10.2(32)" });
  if (form === "entry")
    report(`${name} is an entry, so no access value can designate it`, "Call it from a procedure, and designate that.");
  else if (concurrentType && !shape.protected)
    report(`${name} is a protected ${form}`, `It needs an \`access protected ${form}\` type.`);
  else if (!concurrentType && shape.protected)
    report(`${name} is not a protected ${form}`, "Name an operation of a protected object.");
  else if (concurrentType && callee.target) checkObjectLevel(callee.target, type, at, scope);
  else if (!concurrentType) checkSubprogramLevel(ultimate, type, at, scope);
}

function objectAccess(option: Option, { name, prefix, at, scope }: AccessAttribute): Value {
  return {
    kind: "value",
    types: name === "unrestricted_access" ? [anonymousAccessTo(option.type.baseSubtype, at, scope)] : [],
    typeAsPrefix: () => anonymousAccessTo(option.type.baseSubtype, at, scope),
    cost: option.cost,
    uncertain: option.value.uncertain || isUnknown(option.type),
    parts: [prefix],
    fit: (type) => designatesFit(type, option.type, scope),
    build: ({ type }) => {
      const wanted = shapeOf(type);
      const form = wanted.kind === "access" ? wanted.form : "constant";
      const expression = buildOption(option, scope, form !== "constant");
      if (name !== "unrestricted_access") checkAccessPrefix(expression, form, type, at, scope);
      if (name === "access" && wanted.kind === "access") checkObjectLevel(expression, type, at, scope);
      return { kind: "attribute", at, type, name, prefix: { kind: "value", expression }, arguments: [] };
    },
  };
}

/** RM 3.10(9). */
function isAliased(name: model.Expression): boolean {
  switch (name.kind) {
    case "object": {
      const { aliased, renames, role, subtype } = name.object;
      if (renames) return isAliased(renames);
      return (
        aliased || (role !== "declared" && (role !== "parameter" || isTagged(subtype.type))) || isUnknown(subtype.type)
      );
    }
    case "component":
      return name.component.kind === "component" && name.component.aliased;
    case "index": {
      const shape = shapeOf(name.prefix.type);
      return shape.kind !== "array" || shape.aliasedComponents;
    }
    case "conversion":
      return isAliased(name.operand);
    default:
      return name.kind !== "slice" && name.kind !== "literal";
  }
}

function checkAccessPrefix(
  name: model.Expression,
  form: model.AccessShape["form"],
  type: model.Type,
  at: Span,
  scope: Scope,
): void {
  const text = excerpt(name.at);
  const report = (message: string, note: string, rm: string): void =>
    reportError(scope, "invalid-attribute", at, message, { notes: [note], rm });
  if (form === "pool") {
    report(
      `${type.name} designates only objects made by new`,
      `Declare it as \`type ${type.name} is access all ...\`.`,
      "3.10.2(24)",
    );
  } else if (!isAliased(name)) {
    report(`${text} is not aliased`, `Declare it as \`aliased ${nominalSubtypeOf(name).name}\`.`, "3.10.2(24)");
  } else if (form === "all" && !isVariable(name, scope.region)) {
    report(`${text} is a constant, but the access type allows changes`, "Use an `access constant` type.", "3.10.2(25)");
  }
}
