/** Reduces a package body to what following calls needs of it, so that its trees can be collected. */
import type { Span } from "../../syntax/source";
import type { AnalyzedFile, Declaration, Expression, PackageBody, Subprogram, SubprogramBody, Type } from "../model";
import { isInGeneric, isScalar, shapeOf, specificOf } from "../queries";
import { flowsOf } from "./access-values";
import { originOf } from "./clients";
import { type Effect, effectsOf, keepOnly } from "./effects";
import { actualsCalledBy, isLanguageDefined, languageDefinedEffectOf } from "./language-defined";
import { forgetOverriders } from "./overriders";
import { Walker } from "./walk";

const NOTHING: readonly never[] = [];

/** Whoever reads the inside of one of its bodies afterwards gets a harmless stand-in, and `onRead` is told. */
export function condense(file: AnalyzedFile, unknown: Type, onRead: () => void): void {
  flowsOf(file);
  const isOwn = (each: Subprogram): boolean => originOf(each).source === file.syntax.source && !isInGeneric(each);
  forgetOverriders(file, (each) => isOwn(each) && makesNothingTrue(each));
  const collector = new BodyCollector();
  for (const { declaration } of file.units) collector.declaration(declaration);
  const at = { source: file.syntax.source, start: 0, end: 0 };
  const standIn: Expression = { kind: "null", at, type: unknown };
  for (const body of collector.bodies) {
    const effects = body.kind === "subprogramBody" ? effectsOf(body).filter((effect) => !isInert(effect)) : [];
    keepOnly(
      body,
      effects.map((effect) => detached(effect, standIn)),
    );
  }

  const watched = (value: unknown): PropertyDescriptor => ({ get: () => (onRead(), value) });
  const [none, statements] = [watched(NOTHING), watched([{ kind: "null", at }])];
  const syntaxInside = { declarations: none, statements: none, handlers: none };
  const inside = { ...syntaxInside, statements };
  const heading = { syntax: watched({ kind: "error", ...at }), written: watched(undefined) };
  for (const { syntax } of file.units) Object.defineProperties(syntax.item, syntaxInside);
  for (const body of collector.bodies) {
    if (body.kind === "subprogramBody") {
      if (body.subprogram.syntax === body.syntax) Object.defineProperties(body.syntax, syntaxInside);
      Object.defineProperties(body, heading);
    }
    Object.defineProperties(Object.assign(body, { at: plain(body.at) }), inside);
  }
}

/** A place is often a node of the syntax tree, which would keep all that is below it. */
function plain({ source, start, end }: Span): Span {
  return { source, start, end };
}

function detached(effect: Effect, standIn: Expression): Effect {
  const at = plain(effect.at);
  if (effect.kind !== "call") return { ...effect, at };
  const { callee, dispatching, cancellable, purpose } = effect;
  const values = effect.arguments.map((value) => (leadsNowhere(value) ? standIn : value));
  return { kind: "call", at, callee, arguments: values, dispatching, cancellable, purpose };
}

/** It is no task, protected object or subprogram, and designates none. */
function leadsNowhere({ type }: Expression): boolean {
  const { kind } = shapeOf(specificOf(type));
  return kind === "record" || kind === "array" || isScalar(type);
}

function isInert(effect: Effect): boolean {
  if (effect.kind !== "call" || effect.callee.kind !== "subprogram" || effect.dispatching) return false;
  return makesNothingTrue(effect.callee.subprogram) && effect.arguments.every(leadsNowhere);
}

/** True of most of the predefined library. Any one of its subprograms would keep a whole instance alive. */
function makesNothingTrue(subprogram: Subprogram): boolean {
  const { implementation, overriddenBy, implementedBy, concurrentType } = subprogram;
  if (overriddenBy || implementedBy || concurrentType || !isLanguageDefined(subprogram)) return false;
  if (implementation.kind === "inherited") return makesNothingTrue(implementation.from);
  if (implementation.kind === "negation") return makesNothingTrue(implementation.of);
  if (implementation.kind === "renaming") return false;
  return !languageDefinedEffectOf(subprogram) && actualsCalledBy(subprogram).length === 0;
}

/** Instances copy the bodies of generics, and static expressions read expression functions, so these stay. */
class BodyCollector extends Walker {
  readonly bodies: (SubprogramBody | PackageBody)[] = [];

  override declaration(declaration: Declaration): void {
    const { kind } = declaration;
    if (kind === "genericBody" || kind === "stub") return;
    if (kind === "packageBody" || (kind === "subprogramBody" && declaration.syntax.kind === kind))
      this.bodies.push(declaration);
    super.declaration(declaration);
  }

  override expression(_expression: Expression): void {}
}
