/** The link from a unit under analysis to the library around it. */
import type * as ast from "../../syntax/ast";
import type { Diagnostic } from "../../syntax/diagnostic";
import type { Span } from "../../syntax/source";
import { newPackage, newUnknown } from "../declarations/build";
import { isUnderLibraryRoot } from "../files/file-names";
import { CopyBudget } from "../generics/budget";
import type * as model from "../model";
import { fullName, packageDenotedBy } from "../queries";
import type { Standard } from "../scope";
import type { Compilation, WithedUnit } from "../visibility/compilation";
import { Part, partsOf } from "../visibility/part";
import type { Place } from "../visibility/place";
import { analyzeSubunitAt } from "./analysis";
import { closureOf } from "./closure";
import type { Library } from "./library";
import { explainUndeclared } from "./missing-with";
import { type Analysis, namedItemOf, type UnitRecord } from "./records";

export class UnitCompilation implements Compilation {
  readonly standard: Standard;
  readonly diagnostics: Diagnostic[] = [];
  readonly references: model.Reference[] = [];
  readonly withed = new Map<model.Region, Map<string, WithedUnit>>();
  readonly places = new Map<object | number, Place>();
  /** Its declaration or an ancestor is missing, and so are their with clauses. */
  hasUnknownWiths = false;
  readonly copyBudget = new CopyBudget();
  private readonly predefinedUnits = new Map<string, model.Package>();

  constructor(
    readonly record: UnitRecord,
    readonly analysis: Analysis,
    readonly library: Library,
    readonly completed = new Set<model.Entity | model.Type>(),
  ) {
    this.standard = library.standard;
  }

  get isRunTimeUnit(): boolean {
    return isUnderLibraryRoot(this.record.key);
  }

  get excuse(): Diagnostic | undefined {
    const { parent } = this.analysis;
    if (!parent?.file.syntax.source.predefined || this.record.file.syntax.source.predefined) return undefined;
    if (["ada", "interfaces", "gnat"].includes(parent.key)) return undefined;
    const message = `GNAT's private part of ${parent.name} was not found, so what depends on it is not checked`;
    return {
      code: "missing-unit",
      severity: "hint",
      at: namedItemOf(this.record.syntax)?.name ?? this.record.syntax,
      message,
    };
  }

  get foreseen(): ReadonlyMap<ast.Declaration, model.Package | model.Subtype> {
    return this.record.foreseen ?? NOTHING_FORESEEN;
  }

  get contextEnd(): Span {
    const { separate, item, synthetic, context } = this.record.syntax;
    const { source } = item;
    const last = context.at(-1);
    // `private` or `separate (...)` may stand on a line before the item.
    const first = synthetic
      ? item.start
      : last && !separate && !this.record.syntax.private
        ? item.start
        : last
          ? nextWordAfter(last)
          : this.record.syntax.start;
    const lineStart = source.lineStarts[source.position(first).line - 1];
    const start = last && last.end > lineStart ? first : lineStart;
    return { source, start, end: start };
  }

  assign<Target extends object, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    const earlier = target[key];
    target[key] = value;
    if (this.record.part !== "spec") this.analysis.undo.push(() => (target[key] = earlier));
  }

  /** Makes the library units that another unit sees visible in this one too (RM 10.1.2(5)). */
  inheritWiths(from: Compilation | undefined): void {
    this.hasUnknownWiths ||= from?.hasUnknownWiths ?? false;
    for (const [parent, children] of from?.withed ?? [])
      this.withed.set(parent, new Map([...(this.withed.get(parent) ?? []), ...children]));
  }

  addWithed(parent: model.Region, key: string, unit: WithedUnit): void {
    const children = this.withed.get(parent) ?? new Map<string, WithedUnit>();
    const earlier = children.get(key);
    this.withed.set(
      parent,
      children.set(key, { entity: unit.entity, privateOnly: unit.privateOnly && (earlier?.privateOnly ?? true) }),
    );
  }

  /** Analyses a library unit, and makes this one depend on it. */
  need(key: string): UnitRecord | undefined {
    const needed = this.library.findLibraryUnit(key, this.record);
    if (!needed) return undefined;
    this.library.analyze(needed);
    this.record.dependOn(needed);
    if (needed.analysis?.unit) this.analysis.needs.add(needed);
    return needed;
  }

  predefinedUnit(key: string): model.Package {
    let found = this.predefinedUnits.get(key);
    if (!found) {
      const entity = this.need(key)?.entity;
      found = entity?.kind === "package" ? packageDenotedBy(entity) : unknownPackage(key, this.standard);
      this.predefinedUnits.set(key, found);
    }
    return found;
  }

  supplyUnit(parent: model.Region, key: string): readonly model.Entity[] {
    if (this.hasUnknownWiths && parent.kind === "package" && this.library.recordOf(parent)?.entity === parent)
      return [newUnknown({ name: key, at: parent.at, owner: parent })];
    if (parent.kind !== "package" || !/^\w+$/.test(key)) return [];
    if (!this.record.syntax.synthetic && !this.isLeakedByGnat(parent, key)) return [];
    const entity = this.need(parent.owner ? `${fullName(packageDenotedBy(parent)).toLowerCase()}.${key}` : key)?.entity;
    return entity ? [entity] : [];
  }

  /** In GNAT 12, Ada.Streams stays visible in whatever depends on a set container. */
  private isLeakedByGnat(parent: model.Package, key: string): boolean {
    if (key !== "streams" || fullName(parent) !== "Ada") return false;
    return [...closureOf(this.analysis)].some((unit) => SET_CONTAINER.test(unit.key));
  }

  textIoChild(parent: model.Package, key: string): model.Entity | undefined {
    const name = `${fullName(parent).toLowerCase()}.${key}`;
    if (!TEXT_IO_CHILD.test(name) || parent.at.source.predefined) return undefined;
    return this.need(name)?.entity ?? newUnknown({ name: key, at: parent.at, owner: parent });
  }

  requireBodyOf(generic: model.Generic): void {
    const declaration = this.library.recordOf(generic);
    const body = declaration && this.library.bodyOf(declaration);
    if (body) this.record.dependOn(body);
    else if (declaration) this.analysis.sought.add(declaration.key);
  }

  resolveSubunit(name: ast.Identifier, place: Place): model.Declaration | undefined {
    const subunit = this.library.findSubunit(`${this.record.key}.${name.key}`, this.record);
    if (subunit && !this.analysis.subunits.includes(subunit)) return analyzeSubunitAt(subunit, this, place);
    this.analysis.missingSubunits.push(name);
    return undefined;
  }

  explainUndeclared(diagnostic: Diagnostic, place: Place): Diagnostic {
    return explainUndeclared(diagnostic, place, (key) => this.library.findLibraryUnit(key, this.record)?.name);
  }
}

const TEXT_IO_CHILD = /^ada\.(wide_){0,2}text_io\.(integer|modular|float|fixed|decimal|enumeration)_io$/;

const SET_CONTAINER = /^ada\.containers\.\w+_sets$/;

const NOTHING_FORESEEN: ReadonlyMap<ast.Declaration, never> = new Map<ast.Declaration, never>();

function nextWordAfter({ source, end }: Span): number {
  const gap = /(?:\s|--.*)*/y;
  gap.lastIndex = end;
  gap.test(source.text);
  return gap.lastIndex;
}

function unknownPackage(key: string, standard: Standard): model.Package {
  const unknown = newPackage({ name: key, at: standard.package.at, owner: standard.package });
  const visible = (partsOf(unknown).visible = new Part(unknown, "visible"));
  visible.declaresUnknown = true;
  return unknown;
}
