/** Task and protected units, their entries and their bodies (RM 9.1, 9.4, 9.5.2). The rules check their legality. */
import { resolveDeclaration, resolveDeclarations } from ".";
import type * as ast from "../../syntax/ast";
import { resolveExpression, resolveRange, subtypeOfRange } from "../expressions";
import type * as model from "../model";
import { keyOf } from "../queries";
import { lostPartOf, Part, partsOf } from "../visibility/part";
import type { Place } from "../visibility/place";
import { applyAspects, resolveBodyAspects, resolveDeferredAspects } from "./aspects";
import { newSubprogramBody, referToEndName, resolveBlock } from "./bodies";
import { currentInstanceOf, type Draft, makeTagged, naming, newObject, newSubprogram, newType } from "./build";
import { reportNoDeclaration } from "./completions";
import { declareComponents, unreadableComponents } from "./composite-types";
import { inheritOperations } from "./inheritance";
import { enterSpecification } from "./packages";
import { checkFamilyBounds } from "./per-object";
import { resolvePragma } from "./pragmas";
import { enterSubprogram, readProfile, referToParameters } from "./profiles";
import { awaitsBody, declarationCompletedBy, implement } from "./subprograms";
import { declareDiscriminants, introduceType, resolveProgenitors } from "./types";
import { findImplementations, markDispatching } from "./primitives";

type UnitSyntax = ast.DeclarationOf<"concurrent">;

function defineShape(type: model.Type, syntax: UnitSyntax, place: Place): model.ConcurrentShape {
  const unit: model.ConcurrentUnit = { kind: "concurrentUnit", ...naming(syntax.name, place), type };
  const shape: model.ConcurrentShape = {
    kind: syntax.form,
    single: syntax.single,
    unit,
    operations: [],
    components: [],
    pragmas: [],
    syntax,
  };
  type.shape = shape;
  type.abstract = false;
  currentInstanceOf(type);
  return shape;
}

export function declareConcurrentUnit(syntax: UnitSyntax, place: Place): model.Declaration[] {
  const type = syntax.single
    ? newType(naming(syntax.name, place), { kind: "incomplete" })
    : introduceType(syntax, place);
  const object = syntax.single ? newObject(naming(syntax.name, place), "declared", type.firstSubtype) : undefined;
  if (object) place.declare(syntax.name.key, object);
  const shape = defineShape(type, syntax, place);
  const parts = partsOf(shape.unit);
  parts.visible = new Part(shape.unit, "visible");
  parts.private = new Part(shape.unit, "private");
  const visible = place.enter(parts.visible, { instanceOf: type.firstSubtype });
  declareDiscriminants(type, syntax, visible);
  type.progenitors = resolveProgenitors(type, syntax.progenitors, place);
  if (type.progenitors.length > 0) makeTagged(type);
  resolveItems(shape, syntax.visible, visible);
  const hidden = visible.enter(parts.private, { continues: true });
  resolveItems(shape, syntax.privatePart, hidden);
  inheritOperations(type, place);
  markDispatching(type);
  findImplementations(type, shape.operations);
  applyAspects(type.firstSubtype, syntax.aspects, place, hidden);
  // The aspects of its operations may name its components, and whatever follows the unit in its own list.
  (place.deferred ??= []).push(() => [visible, hidden].forEach(resolveDeferredAspects));
  referToEndName(syntax, object ?? type.firstSubtype, place);
  const declaration: model.Declaration = { kind: "type", at: syntax, type };
  return object ? [declaration, { kind: "object", at: syntax, object }] : [declaration];
}

function resolveItems(shape: model.ConcurrentShape, items: ast.Declaration[], inside: Place): void {
  const { type } = shape.unit;
  const earlier: model.Declaration[] = [];
  inside.compilation.places.set(items, inside);
  for (const item of items) {
    if (item.kind === "object" && !item.renames) shape.components.push(...declareComponents(type, item, inside));
    else if (item.kind === "error" && item.names && inside.part.kind === "private")
      shape.components.push(...unreadableComponents(type, item.names, inside));
    else if (item.kind === "pragma") shape.pragmas.push(resolvePragma(item, inside, earlier));
    else {
      for (const declaration of [resolveDeclaration(item, inside)].flat()) {
        earlier.push(declaration);
        const operation = "subprogram" in declaration ? declaration.subprogram : undefined;
        if (!operation?.concurrentType || shape.operations.includes(operation)) continue;
        // A duplicate has its error, and is not visible.
        if (inside.locals(keyOf(operation.name)).includes(operation)) shape.operations.push(operation);
      }
    }
  }
}

function readEntry(
  syntax: ast.DeclarationOf<"entry" | "entryBody">,
  family: ast.Expression | undefined,
  place: Place,
): Draft<model.Subprogram> {
  const entry = newSubprogram(naming(syntax.name, place), "entry", syntax);
  if (place.region.kind === "concurrentUnit") entry.concurrentType = place.region.type;
  if (!family) readProfile(entry, syntax, place);
  else
    place.declaring(syntax.name, () => {
      entry.family = subtypeOfRange(resolveRange(family, undefined, place), place);
      if (entry.concurrentType && syntax.kind === "entry") checkFamilyBounds(entry.concurrentType, entry.family, place);
      readProfile(entry, syntax, place);
    });
  return entry;
}

export function declareEntry(syntax: ast.DeclarationOf<"entry">, place: Place): model.Declaration {
  const entry = readEntry(syntax, syntax.family, place);
  if (entry.concurrentType?.shape.kind !== "protected") entry.implementation = { kind: "accepted" };
  referToParameters(entry, entry, place);
  place.declare(syntax.name.key, entry);
  applyAspects(entry, syntax.aspects, place);
  return { kind: "subprogram", at: syntax, subprogram: entry };
}

/** By its profile; failing that by its name, so that the rules can say how the profiles differ. */
function entryCompletedBy(written: model.Subprogram, place: Place): model.Subprogram | undefined {
  const namesakes = place
    .locals(keyOf(written.name))
    .filter((entity) => entity.kind === "subprogram")
    .filter(({ form }) => form === "entry");
  const [only] = namesakes;
  const found =
    declarationCompletedBy(written, place) ?? (namesakes.length === 1 && awaitsBody(only, place) ? only : undefined);
  return found?.concurrentType === written.concurrentType ? found : undefined;
}

export function resolveEntryBody(syntax: ast.DeclarationOf<"entryBody">, place: Place): model.Declaration {
  const written = readEntry(syntax, syntax.index?.range, place);
  const declared = entryCompletedBy(written, place);
  const entry = declared ?? written;
  place.refer(syntax.name, entry, declared ? "completion" : "declaration");
  referToParameters(written, entry, place);
  const body: Draft<model.SubprogramBody> = newSubprogramBody(entry, syntax, declared && written);
  implement(entry, { kind: "body", body }, place);
  const inside = enterSubprogram(entry, place, written);
  if (syntax.index && written.family) {
    body.entryIndex = {
      ...newObject(naming(syntax.index.name, inside), "entryIndex", entry.family ?? written.family),
      constant: true,
    };
    inside.declare(syntax.index.name.key, body.entryIndex);
  }
  body.barrier = resolveExpression(syntax.barrier, "boolean", inside);
  resolveBlock(body, syntax, inside);
  referToEndName(syntax, entry, place);
  return body;
}

/** The unit that a body completes. With none, a stand-in that may declare anything. */
function unitFor(
  syntax: ast.DeclarationOf<"concurrentBody">,
  place: Place,
): { shape: model.ConcurrentShape; named?: model.Entity } {
  const [named] = place.locals(syntax.name.key);
  const type =
    named?.kind === "subtype" && named === named.type.firstSubtype
      ? named.type
      : named?.kind === "object"
        ? named.subtype.type
        : undefined;
  const shape =
    type?.shape.kind === syntax.form && type.shape.single === (named.kind === "object") ? type.shape : undefined;
  if (shape && !shape.body && !place.compilation.completed.has(named)) {
    place.refer(syntax.name, named, "completion");
    return { shape, named };
  }
  reportNoDeclaration(syntax.name, syntax.form, shape !== undefined, place);
  const declaration: UnitSyntax = {
    ...syntax,
    kind: "concurrent",
    single: true,
    progenitors: [],
    visible: [],
    privatePart: [],
  };
  const standIn = defineShape(newType(naming(syntax.name, place), { kind: "incomplete" }), declaration, place);
  partsOf(standIn.unit).visible = lostPartOf(standIn.unit);
  return { shape: standIn };
}

export function resolveConcurrentBody(syntax: ast.DeclarationOf<"concurrentBody">, place: Place): model.Declaration {
  const { shape, named } = unitFor(syntax, place);
  const { type } = shape.unit;
  const inside = enterSpecification(shape.unit, place, { instanceOf: type.firstSubtype }).open(shape.unit, "body", {
    continues: true,
    inPrivate: true,
  });
  const aspects = resolveBodyAspects(syntax.aspects);
  const body: model.ConcurrentBody = {
    kind: "concurrentBody",
    at: syntax,
    type,
    syntax,
    aspects,
    declarations: [],
    statements: [],
    handlers: [],
  };
  place.compilation.assign(shape, "body", body);
  if (syntax.form === "task") resolveBlock(body, syntax, inside);
  else resolveDeclarations(syntax.declarations, inside, body.declarations);
  if (!named) return { kind: "inert", at: syntax };
  referToEndName(syntax, named, place);
  return body;
}
