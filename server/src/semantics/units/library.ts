/** The environment of RM 10.1.4: parses files, finds units in them and analyses each unit once. */
import { path } from "../../host";
import { parse } from "../../syntax";
import type { Diagnostic } from "../../syntax/diagnostic";
import { Source } from "../../syntax/source";
import { isPredefinedFile } from "../files/file-names";
import type { Finder, Search, UnitPart } from "../files/finder";
import { identityOf, type Sources } from "../files/sources";
import { charge } from "../incremental/allowance";
import { mayTakeOtherVariants } from "../files/variants";
import type { Entity, Type } from "../model";
import { requiresBody } from "../declarations/completions";
import { analyzeLibraryUnit, analyzeOrphanSubunit } from "./analysis";
import { FileRecord, type UnitRecord } from "./records";
import { createStandard } from "./standard";

export function unreadableFile(path: string, problem: string, severity: Diagnostic["severity"]): Diagnostic {
  const at = { source: new Source(path, ""), start: 0, end: 0 };
  return {
    code: "unreadable-file",
    severity,
    at,
    message: `${path} ${problem}${severity === "error" ? "" : ", so it is skipped"}`,
  };
}

/** The variant that the unit's declaration, or an ancestor, has taken. */
function seenAlready(key: string, from: UnitRecord): UnitRecord | undefined {
  for (let outer = from.analysis?.declaration ?? from.analysis?.parent; outer?.analysis;) {
    const { needs, declaration, parent } = outer.analysis;
    for (const needed of needs) if (needed.key === key) return needed;
    outer = declaration ?? parent;
  }
  return undefined;
}

/**
 * Declarations, the bodies of generics and those with tasks are often needed again after their release. So they are
 * dropped only once they hold this many characters.
 */
const RELEASED_TEXT_LIMIT = 4_000_000;

export class Library {
  readonly standard = createStandard();
  readonly files = new Map<string, FileRecord>();
  /** The subunits that were asked for by file, which their stubs prefer to other variants. */
  private pinned: readonly UnitRecord[] = [];
  private drafts: Set<UnitRecord> | undefined;

  private readonly released: FileRecord[] = [];
  private releasedText = 0;

  constructor(
    private readonly sources: Sources,
    readonly finder: Finder,
    private readonly keepsNames: boolean,
  ) {}

  file(path: string): FileRecord {
    const id = identityOf(path);
    let file = this.files.get(id);
    if (!file) {
      const decoded = this.sources.read(path);
      if ("text" in decoded)
        file = new FileRecord(parse(new Source(path, decoded.text, isPredefinedFile(path), decoded.encoding)));
      else {
        const diagnostic = unreadableFile(path, decoded.problem, "error");
        file = new FileRecord({ source: diagnostic.at.source, units: [], pragmas: [], diagnostics: [diagnostic] });
      }
      this.files.set(id, file);
    }
    return file;
  }

  drop(path: string): void {
    const id = identityOf(path);
    for (const unit of this.files.get(id)?.units ?? []) unit.invalidate();
    this.files.delete(id);
  }

  release(path: string, isOftenRead: boolean): void {
    const file = this.files.get(identityOf(path));
    if (!file || file.meaning.isReliedOn) return;
    const isDoneWith = (unit: UnitRecord): boolean =>
      unit.part === "body" && unit.analysis?.unit?.declaration.kind !== "genericBody" && !unit.isNeeded;
    if (!isOftenRead && file.units.every(isDoneWith)) return this.drop(path);
    this.released.push(file);
    this.releasedText += file.syntax.source.text.length;
    if (this.releasedText < RELEASED_TEXT_LIMIT) return;
    this.releasedText = 0;
    // Clients are analysed after what they need, so going backwards frees both.
    for (const each of this.released.splice(0).reverse()) {
      if (
        this.files.get(identityOf(each.path)) === each &&
        each.units.every(
          (unit) => !unit.isNeeded && (unit.part === "spec" || (unit.part === "body" && !each.meaning.isReliedOn)),
        )
      )
        this.drop(each.path);
    }
  }

  /** Forgets each analysis that looked for one of these units, since it might now find another. */
  invalidateSeekers(keys: readonly string[]): void {
    for (const file of this.files.values()) {
      for (const unit of file.units) if (keys.some((key) => unit.analysis?.sought.has(key))) unit.invalidate();
    }
  }

  find(
    key: string,
    part: UnitPart,
    from: UnitRecord,
    options: Partial<Pick<Search, "thorough" | "accepts">> = {},
  ): UnitRecord | undefined {
    from.analysis?.sought.add(key);
    const matches = (unit: UnitRecord): boolean => unit.key === key && unit.part === part && !unit.syntax.synthetic;
    // Of several in one file, each replaces the one before it (RM 10.1.4(6)).
    const own = from.file.units.filter(matches);
    if (own.length > 0)
      return part === "spec" ? (own.findLast((unit) => unit.syntax.start < from.syntax.start) ?? own[0]) : own.at(-1);
    const path = this.finder.find({ key, part, from: from.file.path, thorough: true, ...options });
    return path === undefined ? undefined : this.file(path).units.findLast(matches);
  }

  /** Why a unit could not be had. It goes on a sentence that starts with the unit. */
  absenceOf(key: string, parts: readonly UnitPart[], from: UnitRecord): string {
    const { path: file } = from.file;
    const variants = parts
      .map((part) => this.finder.variants({ key, part, from: file, thorough: true }))
      .find(({ length }) => length > 1);
    const unfit = from.analysis?.unfit.get(from.key.endsWith(`.${key}`) ? from.key : key);
    if (unfit) return `is in ${path.basename(unfit.file.path)}, which goes with other variants than this file does`;
    if (!variants) return "was not found";
    const names = variants.map((each) => path.relative(path.dirname(file), each)).sort();
    return `has variants (${names.join(", ")}) that no project file chooses between`;
  }

  /** What a with clause names: a declaration, or a subprogram body that has none. */
  findLibraryUnit(key: string, from: UnitRecord): UnitRecord | undefined {
    const bodyOf = (thorough: boolean): UnitRecord | undefined => {
      const body = this.find(key, "body", from, { thorough });
      return body?.syntax.item.kind === "subprogramBody" ? (this.findDeclarationOf(body) ?? body) : undefined;
    };
    const isOwnBody = from.file.units.some((unit) => unit.key === key && unit.syntax.item.kind === "subprogramBody");
    const own = (isOwnBody ? bodyOf(false) : undefined) ?? this.find(key, "spec", from) ?? bodyOf(true);
    const inherited = seenAlready(key, from);
    if (!own || !inherited || own.file === inherited.file) return own ?? inherited;
    // One unit cannot see two variants of another, and nothing tells which of them it is meant for.
    from.analysis?.unfit.set(key, inherited);
    return undefined;
  }

  /** Whether the unit would take the same variants as its declaration or its parent, whose with clauses reach it. */
  fits(inner: UnitRecord, first: UnitRecord): boolean {
    const isTaken = ({ key, file }: UnitRecord): boolean => (this.findLibraryUnit(key, inner)?.file ?? file) === file;
    for (let outer: UnitRecord | undefined = first; outer?.analysis; outer = outer.analysis.parent) {
      const mayDiffer = !outer.syntax.source.predefined && mayTakeOtherVariants(inner.file.path, outer.file.path);
      if (mayDiffer && ![...outer.analysis.needs].every(isTaken)) return false;
    }
    return true;
  }

  findDeclarationOf(body: UnitRecord): UnitRecord | undefined {
    const isPackage = body.syntax.item.kind === "packageBody";
    const accepts = (file: string): boolean => isPredefinedFile(file) === body.file.syntax.source.predefined;
    const found = this.find(body.key, "spec", body, { thorough: isPackage, accepts });
    const item = found?.syntax.item.kind === "generic" ? found.syntax.item.unit : found?.syntax.item;
    // A main subprogram is no completion of an unrelated package or instance that shares its name.
    return isPackage || item?.kind === "subprogram" || item?.kind === "error" ? found : undefined;
  }

  /** The body of a declaration that has been analysed; never the body of another variant. */
  findBodyOf(declaration: UnitRecord): UnitRecord | undefined {
    const { entity, analysis, key, file, syntax } = declaration;
    if (declaration.part !== "spec" || !["package", "subprogram", "generic"].includes(syntax.item.kind))
      return undefined;
    if (analysis?.body) return analysis.body;
    const unit = entity?.kind === "generic" ? entity.template : entity;
    const thorough =
      unit?.kind === "package"
        ? requiresBody(unit) || unit.aspects.has("elaborate_body")
        : unit?.kind === "subprogram" && unit.implementation.kind === "pending";
    const accepts = (body: string): boolean => {
      const found = this.finder.find({ key, part: "spec", from: body, thorough: true });
      return found === undefined || identityOf(found) === identityOf(file.path);
    };
    const body = this.find(key, "body", declaration, {
      thorough: thorough || file.syntax.source.predefined,
      accepts: file.syntax.source.predefined ? undefined : accepts,
    });
    return body && this.findDeclarationOf(body) === declaration && this.fits(body, declaration) ? body : undefined;
  }

  findSubunit(key: string, parent: UnitRecord): UnitRecord | undefined {
    const accepts = (subunit: string): boolean => {
      const found = this.finder.find({ key: parent.key, part: parent.part, from: subunit, thorough: true });
      return found === undefined || identityOf(found) === identityOf(parent.file.path);
    };
    const pinned = this.pinned.find((unit) => unit.key === key);
    return pinned ?? (this.isDraft(parent) ? undefined : this.find(key, "subunit", parent, { accepts }));
  }

  /** Runs `work` without the subunits that are not asked for by file, and then forgets the bodies that lack them. */
  withoutSubunits<Result>(work: () => Result): Result {
    const drafts = (this.drafts = new Set<UnitRecord>());
    try {
      return work();
    } finally {
      this.drafts = undefined;
      for (const draft of drafts) draft.invalidate();
    }
  }

  private isDraft(parent: UnitRecord): boolean {
    return this.drafts?.add(parent) !== undefined;
  }

  /** Does nothing for a unit whose analysis has begun. */
  analyze(record: UnitRecord): void {
    if (record.analysis) return;
    const { source, start, end } = record.syntax;
    if (!source.predefined) charge(end - start);
    if (record.part === "subunit") this.analyzeSubunit(record);
    else analyzeLibraryUnit(record, this);
    if (!this.keepsNames) record.forgetNames();
  }

  private analyzeSubunit(subunit: UnitRecord): void {
    const lineage = [subunit];
    for (let last = subunit; last.part === "subunit";) {
      const key = last.key.slice(0, last.key.lastIndexOf("."));
      const parent =
        this.find(key, "subunit", last, { thorough: false }) ??
        this.find(key, "body", last) ??
        this.find(key, "subunit", last);
      if (!parent) return analyzeOrphanSubunit(subunit, this, undefined);
      lineage.push((last = parent));
    }
    const root = lineage[lineage.length - 1];
    root.invalidate();
    this.pinned = lineage.slice(0, -1);
    this.analyze(root);
    this.pinned = [];
    if (!subunit.analysis) analyzeOrphanSubunit(subunit, this, lineage[1]);
  }

  /** The analysed body of a library unit. */
  bodyOf(declaration: UnitRecord): UnitRecord | undefined {
    const body = this.findBodyOf(declaration);
    if (body) this.analyze(body);
    return body;
  }

  /** The unit in whose text an entity is declared. */
  recordOf({ at }: Entity | Type): UnitRecord | undefined {
    const file = this.files.get(identityOf(at.source.path));
    return file?.syntax.source === at.source ? file.units.findLast((unit) => unit.syntax.start <= at.start) : undefined;
  }
}
