/** A place in the text, as a chain of parts from the innermost to Standard, and what is visible there (RM 8). */
import type { Diagnostic } from "../../syntax/diagnostic";
import { MAX_CURED_ERRORS, MAX_ERRORS } from "../../syntax/limits";
import { lineOf, type Span } from "../../syntax/source";
import type { Entity, ObjectEntity, Package, Reference, Region, Subtype, Type } from "../model";
import { specificOf } from "../queries";
import type { Scope, Standard } from "../scope";
import type { Compilation } from "./compilation";
import { areHomographs, isOverridable } from "./homographs";
import { keysAt, lookUpDirect, lookUpExpanded } from "./look-up";
import { Part, type PartKind } from "./part";

export interface LinkOptions {
  /** The part continues the declarative region of the one outside it. */
  readonly continues?: boolean;
  /** The private part of an ancestor, which the visible part of a public child does not see (RM 8.2(4)). */
  readonly privateOnly?: boolean;
  /** The subtype whose name denotes its current instance from here in. */
  readonly instanceOf?: Subtype;
  /** From here in, the name of an enclosing type denotes the type again (RM 8.6(17)). */
  readonly namesTypes?: boolean;
  /** From here in, the private parts of ancestors and the private withs count. */
  readonly inPrivate?: boolean;
  readonly compilation?: Compilation;
}

export class Place implements Scope {
  readonly compilation: Compilation;
  readonly continues: boolean;
  readonly privateOnly: boolean;
  readonly inPrivate: boolean;
  readonly instanceOf: Subtype | undefined;
  private readonly namesTypes: boolean;
  /** Aspects that wait for the end of the declaration list (RM 13.1.1(11)). */
  deferred: (() => void)[] | undefined = undefined;

  constructor(
    readonly part: Part,
    readonly outer: Place | undefined,
    options: LinkOptions,
  ) {
    const compilation = options.compilation ?? outer?.compilation;
    if (!compilation) throw new Error("The outermost place needs a compilation");
    this.compilation = compilation;
    this.continues = options.continues ?? false;
    this.privateOnly = options.privateOnly ?? false;
    this.inPrivate = options.inPrivate ?? outer?.inPrivate ?? false;
    this.instanceOf = options.instanceOf;
    this.namesTypes = options.namesTypes ?? false;
  }

  get standard(): Standard {
    return this.compilation.standard;
  }

  get contextEnd(): Span {
    return this.compilation.contextEnd;
  }

  get region(): Region {
    return this.part.region;
  }

  get hasUnknownNames(): boolean {
    return this.anyPart((part) => part.declaresUnknown || part.usesUnknown);
  }

  get hasUnknownOperators(): boolean {
    return this.anyPart((part) => part.declaresUnknown || part.usesUnknown || part.usesUnknownType);
  }

  get seeksCures(): boolean {
    return this.compilation.diagnostics.length < MAX_CURED_ERRORS;
  }

  /** Whether any part that can be seen from here passes the test. */
  anyPart(test: (part: Part) => boolean): boolean {
    if (test(this.part)) return true;
    for (let link = this.outer; link; link = link.outer) {
      if ((this.inPrivate || !link.privateOnly) && test(link.part)) return true;
    }
    return false;
  }

  enter(part: Part, options: LinkOptions = {}): Place {
    return new Place(part, this, options);
  }

  open(region: Region, kind: PartKind, options: LinkOptions = {}): Place {
    return new Place(new Part(region, kind), this, options);
  }

  nested(region: Region): Place {
    return this.open(region, "body");
  }

  lookUp(key: string): readonly Entity[] {
    const found = lookUpDirect(this, key);
    return found.length > 0 ? found : this.compilation.supplyUnit(this.standard.package, key);
  }

  lookUpIn(region: Region, key: string): readonly Entity[] {
    const found = lookUpExpanded(this, region, key);
    return found.length > 0 ? found : this.compilation.supplyUnit(region, key);
  }

  keys(region?: Region, wanted: (key: string, entity: Entity) => boolean = () => true): Set<string> {
    return keysAt(this, region, wanted);
  }

  /** The declarations of that name in the innermost declarative region. */
  locals(key: string): readonly Entity[] {
    const own = this.part.names.get(key) ?? [];
    const further = this.continues && this.outer ? this.outer.locals(key) : undefined;
    return further?.length ? own.concat(further) : own;
  }

  /** Whether the innermost declarative region may hold declarations that we cannot know. */
  continuesUnknown(): boolean {
    return this.part.declaresUnknown || (this.continues && this.outer?.continuesUnknown() === true);
  }

  seesPrivatePartOf(region: Region | undefined): boolean {
    return this.anyPart((part) => part.region === region && part.kind === "private");
  }

  seesFullDeclarationOf(type: Type): boolean {
    return !type.partialView || (type.shape.kind !== "private" && this.seesPrivatePartOf(type.owner));
  }

  viewOf(type: Type): "full" | "partial" | "incomplete" {
    for (let each = specificOf(type); ; each = each.parent.type) {
      if (each.shape.kind === "incomplete") return "incomplete";
      if (!this.seesFullDeclarationOf(each)) return "partial";
      if (each.shape.kind !== "derived" || !each.parent) return "full";
    }
  }

  seesOperatorsOf(type: Type): boolean {
    const specific = specificOf(type);
    const { owner } = specific;
    if (!owner?.owner) return true;
    return this.anyPart(
      (part) =>
        part.region === owner ||
        part.usedPackages.includes(owner) ||
        part.usedTypes.some((used) => used.type === specific),
    );
  }

  sees(entity: Entity): boolean {
    if (entity.kind === "discriminant") {
      return this.seesFullDeclarationOf(entity.of) || entity.of.partialView?.discriminants.includes(entity) === true;
    }
    if (entity.kind === "component" && !this.seesFullDeclarationOf(entity.of)) return false;
    if (!entity.private || this.seesPrivatePartOf(entity.owner)) return true;
    return entity.kind === "subprogram" && entity.overrides.some((overridden) => this.sees(overridden));
  }

  currentInstanceOf(subtype: Subtype): ObjectEntity | undefined {
    if (this.instanceOf === subtype) return subtype.currentInstance ?? subtype.type.currentInstance;
    return this.namesTypes ? undefined : this.outer?.currentInstanceOf(subtype);
  }

  declare(key: string, entity: Entity): void {
    this.refer(entity.at, entity, "declaration");
    if (entity.kind === "object" && entity.role !== "declared") this.compilation.places.set(entity.at.start, this);
    this.introduce(key, entity);
  }

  /** Resolves part of a declaration, in which its own name already hides any outer one (RM 8.3(16)). */
  declaring<Result>(name: Span & { readonly key: string; readonly text: string }, resolve: () => Result): Result {
    if (this.locals(name.key).length > 0) return resolve();
    const pending: Entity = { kind: "unknown", name: name.text, at: name, owner: undefined, isBeingDeclared: true };
    this.part.names.set(name.key, [pending]);
    try {
      return resolve();
    } finally {
      this.part.names.delete(name.key);
    }
  }

  /** Makes an explicit declaration visible, in place of the implicit ones that it overrides. */
  introduce(key: string, entity: Entity): void {
    for (const other of this.locals(key)) {
      if (!areHomographs(entity, other)) continue;
      if (isOverridable(other)) this.part.remove(key, other);
      else {
        this.reportDuplicate(entity, other);
        // Either may be meant, so the uses of the name give no further errors.
        if (entity.kind !== "subprogram" || other.kind !== "subprogram") {
          this.part.names.set(key, [{ kind: "unknown", name: entity.name, at: entity.at, owner: entity.owner }]);
        }
        return;
      }
    }
    this.part.add(key, entity);
  }

  private reportDuplicate(entity: Entity, other: Entity): void {
    // Labels are declared after the declarative part, but a statement name may still come first in the text.
    const [first, second] =
      other.at.source === entity.at.source && other.at.start > entity.at.start ? [entity, other] : [other, entity];
    const where = first.at.source === second.at.source ? ` at line ${lineOf(first.at)}` : "";
    const overloads = entity.kind === "subprogram" && other.kind === "subprogram" && !entity.family && !other.family;
    this.report({
      code: "duplicate-declaration",
      severity: "error",
      at: second.at,
      message: `${second.name} is already declared${where}${overloads ? " with the same parameter and result types" : ""}`,
      rm: "8.3(26)",
      related: [{ at: first.at, message: `The first declaration of ${first.name}` }],
    });
  }

  report(diagnostic: Diagnostic): void {
    const { compilation } = this;
    if (compilation.diagnostics.length >= MAX_ERRORS) return this.reportFlood(diagnostic.at);
    const excuse = diagnostic.severity === "error" ? compilation.excuse : undefined;
    if (excuse) return void compilation.diagnostics.push(excuse);
    const explains = diagnostic.code === "undeclared-name" && this.seeksCures;
    compilation.diagnostics.push(explains ? compilation.explainUndeclared(diagnostic, this) : diagnostic);
  }

  private reportFlood(at: Span): void {
    const { diagnostics } = this.compilation;
    if (diagnostics.at(-1)?.code === "input-limit") return;
    const message = `this unit has more than ${MAX_ERRORS.toLocaleString("en")} errors; the rest are not shown`;
    diagnostics.push({ code: "input-limit", severity: "error", at, message });
  }

  error(code: string, at: Span, message: string, rm?: string): void {
    this.report({ code, severity: "error", at, message, rm });
  }

  refer(at: Span, entity: Entity, role: Reference["role"]): void {
    if (entity.kind === "unknown" && entity.isBeingDeclared) {
      const message = `${entity.name} cannot be used in its own declaration, where it hides any outer ${entity.name}`;
      return this.error("illegal-declaration", at, message, "8.3(16)");
    }
    this.compilation.references.push({ at, entity, role });
    if (this.part.kind === "parameters" && role === "use" && entity.kind === "object" && entity.owner === this.region) {
      this.error(
        "illegal-declaration",
        at,
        `parameter ${entity.name} cannot be used in its own formal part`,
        "6.1(21)",
      );
    }
  }

  /** The result of `resolve` if it reports nothing; otherwise it leaves no trace. */
  attempt<Result>(resolve: () => Result): Result | undefined {
    const { diagnostics, references } = this.compilation;
    const [reported, referred] = [diagnostics.length, references.length];
    const result = resolve();
    if (diagnostics.length === reported) return result;
    diagnostics.length = reported;
    references.length = referred;
    return undefined;
  }

  predefinedUnit(key: string): Package {
    return this.compilation.predefinedUnit(key);
  }
}

/** Every Scope is a Place: the interface only keeps the rest from expressions and statements. */
export function placeOf(scope: Scope): Place {
  if (scope instanceof Place) return scope;
  throw new Error("A scope that is not a place");
}
