/** Elaborates declarations: binds objects, activates tasks, and leaves masters. */
import type { Span } from "../../syntax/source";
import type { Block, Declaration, Expression, ObjectEntity, Package, PackageBody } from "../model";
import { isAccess, isClassWide, isElementary, isLibraryLevel } from "../queries";
import { create, runHook } from "./creation";
import { valueOf } from "./expressions";
import type { Place } from "./model";
import { boundsOf, isName, newObjectPlace, placeOf, placeOfObject } from "./names";
import { traceHandled } from "./statements";
import { changedIn } from "./summaries";
import type { Master, Tracer } from "./tracer";
import { lasting, UNKNOWN } from "./values";

/** A body or a block statement. False when control cannot reach its end. */
export function traceBlock(t: Tracer, block: Block, at: Span, onElaborated?: () => void): boolean {
  const outer = t.master;
  const master: Master = {
    loopDepth: t.loop?.depth ?? 0,
    dependents: [],
    activations: [],
    finalizations: [],
    lateWalks: [],
  };
  t.master = master;
  for (const declaration of block.declarations) elaborate(t, declaration, block);
  onElaborated?.();
  activate(t);
  const goesOn = traceHandled(t, block);
  for (const walk of master.lateWalks ?? []) walk();
  // RM 7.6.1(4): the master waits for its tasks, and then finalizes its objects.
  const end = t.now(at);
  for (const dependent of master.dependents) dependent.awaited = end;
  for (const finalize of master.finalizations.toReversed()) finalize();
  t.master = outer;
  return goesOn;
}

/** RM 9.2(3). */
export function activate({ master }: Tracer): void {
  for (const start of master.activations.splice(0)) start();
}

/** `scope` holds all the code that can name what is declared. */
export function elaborate(t: Tracer, declaration: Declaration, scope?: Block): void {
  switch (declaration.kind) {
    case "object":
      return void declareObject(t, declaration.object, scope);
    case "type":
      if (isAccess(declaration.type)) t.world.accessMasters.set(declaration.type, t.master);
      return;
    case "package":
      return elaboratePackage(t, declaration.package);
    case "packageBody":
      return elaborateBody(t, declaration);
    case "stub":
      return declaration.body && elaborate(t, declaration.body);
    case "instance": {
      const { actuals, unit, generic } = declaration;
      if (generic.at.source.predefined) return;
      for (const actual of actuals) elaborate(t, actual);
      if (
        unit.kind !== "package" ||
        --t.world.parts < 0 ||
        !t.world.reach.admits(generic.at, t.world.threads.length > 1)
      )
        return;
      const body = declaration.body();
      elaboratePackage(t, unit);
      return body && elaborate(t, body);
    }
    default:
      return;
  }
}

export function elaboratePackage(t: Tracer, entity: Package): void {
  if (entity.renames) return;
  const { master } = t;
  const { length } = master.activations;
  for (const declaration of [...entity.visible, ...entity.privatePart]) elaborate(t, declaration);
  if (entity.body) t.postponed.set(entity, master.activations.splice(length));
}

export function elaborateBody(t: Tracer, body: PackageBody): void {
  const { master } = t;
  const outer = master.activations;
  master.activations = t.postponed.get(body.package) ?? [];
  for (const declaration of body.declarations) elaborate(t, declaration, body);
  if (master.activatesLate) outer.push(...master.activations);
  else activate(t);
  master.activations = outer;
  traceHandled(t, body);
}

export function declareObject(t: Tracer, object: ObjectEntity, scope?: Block): Place | undefined {
  const { renames, initial, subtype, constant, aliased, name, at } = object;
  if (renames) {
    const renamed = placeOf(t, renames);
    // The access value on the way may come to designate something else.
    const place =
      renamed?.path.some(({ kind }) => kind === "dereference") && !renamed.variable.value ? undefined : renamed;
    t.bind(object, place);
    return place;
  }
  const value = initial ? valueOf(t, initial) : UNKNOWN;
  const overlaid = overlaidBy(object);
  if (overlaid) {
    t.bind(object, placeOf(t, overlaid));
    return undefined;
  }
  if (subtype.anonymous && subtype.constraint?.kind === "index")
    for (const range of subtype.constraint.ranges) boundsOf(t, range);
  const given = initial?.kind === "conversion" ? initial.operand : initial;
  const type = given && isClassWide(subtype.type) ? given.type : subtype.type;
  const place = isLibraryLevel(object) ? placeOfObject(t, object) : newObjectPlace(t, object, { type });
  t.bind(object, place);
  if (!place) return undefined;
  const { variable } = place;
  variable.flow.take(value);
  variable.isPersonal ||= value.isPersonal;
  const isWorthKeeping = value.known !== undefined || (initial && isAccess(type));
  const changes = !isElementary(type) || aliased || !scope || constant ? "many" : changedIn(scope).get(object);
  if (constant || (isWorthKeeping && !changes)) variable.value = lasting(value);
  else variable.changes = changes === "once" && initial && initial.kind !== "null" ? "onePlace" : changes;
  if (given && isName(given)) runHook(t, "adjust", place, type, at);
  if (!isElementary(subtype.type) && object.role !== "return") {
    create(t, place, subtype, { name, creation: t.now(at), master: t.master, isInitialized: initial !== undefined });
  }
  return place;
}

/** The object of the same type at whose address it lies. */
function overlaidBy({ aspects, subtype }: ObjectEntity): Expression | undefined {
  const address = aspects.get("address")?.value;
  const prefix =
    address?.kind === "attribute" && address.prefix.kind === "value" ? address.prefix.expression : undefined;
  return prefix?.type === subtype.type && isElementary(subtype.type) ? prefix : undefined;
}
