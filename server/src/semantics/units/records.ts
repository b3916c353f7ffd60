/** What is cached for each file and compilation unit, and what must go when one of them changes. */
import type * as ast from "../../syntax/ast";
import { textOf } from "../../syntax/source";
import type { UnitPart } from "../files/finder";
import { Changeable } from "../incremental/memo";
import type { AnalyzedFile, Entity, Package, Subtype, Unit } from "../model";
import type { Compilation } from "../visibility/compilation";
import type { Part } from "../visibility/part";

export class FileRecord {
  readonly units: UnitRecord[];
  analyzed: AnalyzedFile | undefined;
  /** The analysis of its units, and of the bodies that complete them. */
  readonly meaning = new Changeable();

  constructor(readonly syntax: ast.SourceFile) {
    this.units = syntax.units.map((unit) => new UnitRecord(this, unit));
  }

  get path(): string {
    return this.syntax.source.path;
  }
}

/** A dotted name as it is written, without spaces and comments. */
export function dottedName(name: ast.Expression): string {
  if (name.kind === "selected") return `${dottedName(name.prefix)}.${name.selector.text}`;
  return name.kind === "identifier" ? name.text : textOf(name);
}

/** The declaration that carries the name of a library item. */
export function namedItemOf({ item }: ast.CompilationUnit): (ast.Declaration & ast.Named) | undefined {
  const named = item.kind === "generic" ? item.unit : item;
  return "aspects" in named && "name" in named ? named : undefined;
}

/** All that analysing a unit gives. A subunit is analysed with the body that holds its stub. */
export class Analysis {
  /** Set when the analysis has ended. */
  unit: Unit | undefined;
  compilation: Compilation | undefined;
  /** Its use clauses, and the name that it declares. */
  context: Part | undefined;
  /** The parent unit; for a subunit, the body that holds its stub. */
  parent: UnitRecord | undefined;
  /** Of a body: the declaration that it completes. */
  declaration: UnitRecord | undefined;
  /** Of a declaration: the one body that is analysed against it. */
  body: UnitRecord | undefined;
  /** The units that it withs, or that the language makes it use. */
  readonly needs = new Set<UnitRecord>();
  readonly limitedWiths = new Set<UnitRecord>();
  readonly subunits: UnitRecord[] = [];
  /** The stubs whose subunits cannot be found. */
  readonly missingSubunits: ast.Identifier[] = [];
  /** By key, the units that were found and not taken, as they go with other variants. */
  readonly unfit = new Map<string, UnitRecord>();
  /** The keys of the units that were looked for, whether they were found or not. */
  readonly sought = new Set<string>();
  readonly undo: (() => void)[] = [];
}

export class UnitRecord {
  readonly name: string;
  readonly key: string;
  readonly part: UnitPart;
  /** Present from the start of its analysis. */
  analysis: Analysis | undefined;
  /** The entities of its limited view, by the declarations that will take them over (RM 10.1.1(12.1)). */
  foreseen: Map<ast.Declaration, Package | Subtype> | undefined;
  private readonly dependents = new Set<UnitRecord>();
  private readonly dependencies = new Set<UnitRecord>();

  constructor(
    readonly file: FileRecord,
    readonly syntax: ast.CompilationUnit,
  ) {
    const named = namedItemOf(syntax);
    const parent = syntax.separate ?? named?.parent;
    const own = named?.name ?? (syntax.item.kind === "error" ? syntax.item.names?.[0] : undefined);
    this.name = (parent ? `${dottedName(parent)}.` : "") + (own?.text ?? "");
    this.key = this.name.toLowerCase();
    this.part = syntax.separate ? "subunit" : syntax.item.kind.endsWith("Body") ? "body" : "spec";
  }

  /** The library unit that it declares or completes, as soon as that has been declared. */
  get entity(): Entity | undefined {
    const { declaration, context } = this.analysis ?? {};
    return declaration?.entity ?? context?.names.get(this.key.slice(this.key.lastIndexOf(".") + 1))?.[0];
  }

  dependOn(other: UnitRecord): void {
    if (other === this) return;
    other.dependents.add(this);
    this.dependencies.add(other);
  }

  /** Whether a unit other than its own subunits would have to go with it. */
  get isNeeded(): boolean {
    return [...this.dependents].some(
      (dependent) => dependent.analysis?.parent !== this || dependent.part !== "subunit",
    );
  }

  /** Drops the references and scopes that its analysis has recorded. */
  forgetNames(): void {
    const { compilation, subunits = [] } = this.analysis ?? {};
    if (compilation) compilation.references.length = 0;
    compilation?.places.clear();
    for (const subunit of subunits) subunit.forgetNames();
  }

  /** Forgets its analysis and that of all that depends on it. */
  invalidate(): void {
    const stale = new Set<UnitRecord>([this]);
    for (const record of stale) for (const dependent of record.dependents) stale.add(dependent);
    for (const record of [...stale].reverse()) {
      for (const undo of record.analysis?.undo.reverse() ?? []) undo();
      record.file.meaning.change();
      record.analysis?.declaration?.file.meaning.change();
      const completed = record.analysis?.declaration?.analysis;
      if (completed?.body === record) completed.body = undefined;
      for (const dependency of record.dependencies) dependency.dependents.delete(record);
      record.dependencies.clear();
      record.analysis = record.foreseen = record.file.analyzed = undefined;
    }
  }
}
