/** An access value must not outlive what it designates: the rules that hold before the run (RM 3.10.2(28, 32)). */
import type { Span } from "../../syntax/source";
import { wholeObjectOf } from "../calls";
import type { Entity, Expression, Region, Subprogram, Type } from "../model";
import { descendsFromFormal, isAnonymousAccess, isWithin, rootOf } from "../queries";
import type { Scope } from "../scope";
import { excerpt, reportError } from "./messages";
import { enclosing } from "./views";

/** The subprogram, task or block on leaving which the entity ceases to exist. */
function masterOf({ owner }: Entity | Type): Region | undefined {
  const isMaster = (region: Region): boolean =>
    region.kind === "statementName" ? region.of !== "loop" : region.kind !== "package" && region.kind !== "generic";
  return owner && enclosing(owner, isMaster);
}

/** Undefined where only the run can tell. */
function masterOfObject(name: Expression): Region | undefined {
  const whole = wholeObjectOf(name);
  if (whole.kind === "dereference")
    return hasOwnLevel(whole.prefix.type) ? masterOf(rootOf(whole.prefix.type)) : undefined;
  if (whole.kind !== "object") return undefined;
  const { role, aliased } = whole.object;
  return role === "declared" || (role === "parameter" && !aliased) ? masterOf(whole.object) : undefined;
}

function hasOwnLevel(type: Type): boolean {
  return !isAnonymousAccess(type) && !descendsFromFormal(type);
}

function checkMaster(what: string, master: Region | undefined, type: Type, at: Span, rm: string, scope: Scope): void {
  if (!master || !hasOwnLevel(type) || isWithin(rootOf(type), master) || type.shape.kind === "unknown") return;
  reportError(scope, "invalid-attribute", at, `${what} may cease to exist before a value of type ${type.name}`, {
    notes: [`Declare it no deeper than ${rootOf(type).name}, or declare the access type beside it.`],
    related: [{ at: rootOf(type).at, message: `${rootOf(type).name} is declared here` }],
    rm,
  });
}

/** For `name'Access`, or an Access of one of its protected operations, of the given type. */
export function checkObjectLevel(name: Expression, type: Type, at: Span, scope: Scope): void {
  checkMaster(excerpt(name.at), masterOfObject(name), type, at, "3.10.2(28)", scope);
}

export function checkSubprogramLevel(subprogram: Subprogram, type: Type, at: Span, scope: Scope): void {
  checkMaster(subprogram.name, masterOf(subprogram), type, at, "3.10.2(32)", scope);
}

/** RM 3.10.2(19.3): an access result outlives all that its function declares. */
export function checkResultLevel(result: Expression, subprogram: Region, scope: Scope): void {
  if (result.kind !== "attribute" || result.name !== "access" || result.prefix.kind !== "value") return;
  const whole = wholeObjectOf(result.prefix.expression);
  if (!isAnonymousAccess(result.type) || whole.kind !== "object" || whole.object.role !== "declared") return;
  if (!isWithin(whole.object, subprogram)) return;
  reportError(
    scope,
    "invalid-attribute",
    result.at,
    `${whole.object.name} ceases to exist when ${subprogram.name} returns`,
    {
      notes: ["Declare it outside the function, or return an object made by new."],
      rm: "3.10.2(28)",
    },
  );
}
