/** The front door of semantics: a set of files, analysed on demand and kept up to date. See `WorkspaceApi`. */
import { path } from "../host";
import type * as ast from "../syntax/ast";
import type { Diagnostic } from "../syntax/diagnostic";
import type { Source, Span } from "../syntax/source";
import { resolvePragma } from "./declarations";
import { configurationFilesFor } from "./files/configuration";
import { ChosenVariants } from "./files/chosen-variants";
import { Finder } from "./files/finder";
import { isProjectFile } from "./files/folders";
import { MainFinder } from "./files/mains";
import { Mentions } from "./files/mentions";
import { mistakesIn } from "./files/projects/mistakes";
import { identityOf, Sources } from "./files/sources";
import { stopIfSpent } from "./incremental/allowance";
import { Changes } from "./incremental/changes";
import { KeptBodies } from "./incremental/kept-bodies";
import type { AnalyzedFile, Partition, PragmaUse, Reference, Region, Subprogram, Unit } from "./model";
import type { Scope } from "./scope";
import { standardPlaceOf } from "./units/analysis";
import { UnitCompilation } from "./units/compilation";
import { ElaborationOrder } from "./units/elaboration-order";
import { Library, unreadableFile } from "./units/library";
import { Closure, findMain, withSubunits } from "./units/partition";
import { Analysis, type FileRecord, UnitRecord } from "./units/records";
import { innermostPlace, placeBefore } from "./units/scope-at";
import { type FolderContents, InputError, type Main, type WorkspaceApi, type WorkspaceOptions } from "./workspace-api";

const CONCURRENT_BODY = /\b(task|protected)\s+body\b/i;

export class Workspace implements WorkspaceApi {
  private readonly sources = new Sources();
  private readonly finder: Finder;
  private readonly library: Library;
  private readonly mentions: Mentions;
  private readonly variants: ChosenVariants;
  /** The files that have been analysed by name since the last `focusOn`, and that file. */
  private readonly visited = new Set<string>();
  private readonly kept: KeptBodies;
  private readonly changes: Changes;
  private readonly currentFolder: string | undefined;

  constructor({ files = [], folders = [], isEditor = false, keepsNames = true }: WorkspaceOptions = {}) {
    this.currentFolder = isEditor ? undefined : path.resolve();
    this.finder = new Finder(this.sources, files, folders);
    this.library = new Library(this.sources, this.finder, keepsNames);
    this.kept = new KeptBodies(this.library);
    this.variants = new ChosenVariants(this.sources, this.finder);
    this.mentions = new Mentions(this.sources, this.finder, (file) => this.variants.isChosen(file));
    this.changes = new Changes(this.sources, this.finder, this.library, this.mentions, this.variants);
  }

  setBuffer(file: string, text: string | undefined): void {
    this.changes.setBuffer(file, text);
  }

  withText<Result>(file: string, text: string, work: () => Result): Result {
    const own = this.sources.textOf(file);
    const swap = (buffer: string | undefined): void => {
      if (this.sources.setBuffer(file, buffer)) this.library.drop(file);
    };
    swap(text);
    try {
      return this.library.withoutSubunits(work);
    } finally {
      swap(own);
    }
  }

  focusOn(file: string): void {
    const id = identityOf(file);
    this.kept.forgetIfCondensed(id);
    if (this.finder.adopt(id)) this.mentions.listChanged();
    if (this.variants.prefer(id)) {
      this.changes.layout.change();
      this.mentions.wantedChanged();
    }
    for (const each of this.visited) if (!this.variants.isChosen(each)) this.library.drop(each);
    this.visited.clear();
    this.visited.add(id);
    this.mentions.bringUpToDate();
  }

  changesBeside(file: string): number {
    return this.changes.countBeside(file);
  }

  fileChanged(file: string): boolean {
    return this.changes.fileChanged(file);
  }

  refresh(): boolean {
    return this.changes.refresh();
  }

  setFolders(folders: readonly string[]): void {
    this.finder.folders = folders;
    this.changes.startAfresh();
  }

  *index(): Iterable<{ readonly done: number; readonly total: number }> {
    const files = this.finder.allFiles();
    for (const [i, file] of files.entries()) {
      this.sources.unitsIn(file);
      this.sources.withsIn(file);
      yield { done: i + 1, total: files.length };
    }
  }

  filesUnder(folder: string): FolderContents {
    const listing = this.finder.list(folder);
    const skipped = listing.skipped.map((each) => unreadableFile(each.path, each.problem, "warning"));
    const files = listing.files.filter((file) => {
      const { problem } = this.sources.read(file);
      // An archive of object code shares the extension .a with Ada text.
      if (problem && !file.endsWith(".a")) skipped.push(unreadableFile(file, problem, "warning"));
      return !problem;
    });
    return { files, projects: listing.projects, skipped };
  }

  sourcesOfProject(file: string): string[] {
    return this.finder.projects.at(identityOf(file))?.files.sort() ?? [];
  }

  mistakesInProjectsOf(files: readonly string[]): Diagnostic[] {
    const projectFiles = [
      ...files.filter(isProjectFile),
      ...this.finder.projectFilesFor(files.filter((file) => !isProjectFile(file))),
    ];
    return [...new Set(projectFiles.map(identityOf))].sort().flatMap((file) => {
      const decoded = this.sources.read(file);
      if (!("text" in decoded)) return unreadableFile(file, decoded.problem, "warning");
      return mistakesIn(file, decoded);
    });
  }

  inOrderOfChecking(files: readonly string[]): string[] {
    // Calls are followed from tasks and protected units. A variant that is not the usual one pushes that one out.
    const rankOf = (file: string): number =>
      (this.hasConcurrentBody(file) ? 0 : 2) + (this.variants.isChosen(identityOf(file)) ? 0 : 1);
    const ranks = new Map(files.map((file) => [file, rankOf(file)]));
    return files.toSorted((one, other) => ranks.get(one)! - ranks.get(other)!);
  }

  private hasConcurrentBody(file: string): boolean {
    return CONCURRENT_BODY.test(this.sources.textOf(file) ?? "");
  }

  followsFewCalls(file: string): boolean {
    return this.variants.areAllUsual && this.variants.isChosen(identityOf(file)) && !this.hasConcurrentBody(file);
  }

  surplusBodies(limit: number): string[] {
    return this.kept.surplus(limit);
  }

  condense(file: string): void {
    const record = this.library.files.get(identityOf(file));
    if (record?.units.every(({ analysis }) => analysis))
      this.kept.condense(record, record.analyzed ?? this.analyzeRecord(record));
  }

  forgetMisread(): string[] {
    return this.kept.forgetMisread();
  }

  unitNames(): string[] {
    return this.finder.unitNames();
  }

  clientsOf(unit: string, ...patterns: RegExp[]): readonly string[] {
    return this.mentions.filesMatching(unit.toLowerCase(), patterns);
  }

  mainsFor(file: string): Main[] {
    return new MainFinder(this.sources, this.finder, this.mentions).mainsFor(file);
  }

  textOf(file: string): string | undefined {
    return this.sources.textOf(file);
  }

  source(file: string): Source {
    return this.library.file(file).syntax.source;
  }

  analyze(file: string): AnalyzedFile {
    if (!this.library.files.get(identityOf(file))?.analyzed) stopIfSpent();
    const record = this.library.file(file);
    const analyzed = record.analyzed ?? this.analyzeRecord(record);
    record.meaning.relyOn();
    return analyzed;
  }

  private analyzeRecord(record: FileRecord): AnalyzedFile {
    if (!record.syntax.source.predefined) this.visited.add(identityOf(record.path));
    const results = record.units.map((unit) => {
      this.library.analyze(unit);
      return unit.analysis;
    });
    const { syntax } = record;
    const units = results.flatMap((analysis) => analysis?.unit ?? []);
    let references: Reference[] | undefined;
    return (record.analyzed = {
      syntax,
      units,
      configuration: this.configurationOf(record),
      diagnostics: [
        ...syntax.diagnostics,
        ...units.flatMap((unit) => unit.diagnostics).filter(({ at }) => at.source === syntax.source),
      ],
      get references() {
        return (references ??= inTextOrder(
          results.flatMap((analysis) => analysis?.compilation?.references ?? []),
          syntax.source,
        ));
      },
    });
  }

  /** A compilation whose reports and dependencies go nowhere. It sees the library units that `like` sees. */
  private scratchCompilation(file: FileRecord, like?: UnitRecord): UnitCompilation {
    const at = { source: file.syntax.source, start: 0, end: 0 };
    const empty: ast.CompilationUnit = {
      kind: "compilationUnit",
      ...at,
      context: [],
      private: false,
      item: { kind: "error", ...at },
      pragmas: [],
    };
    const record = new UnitRecord(file, like?.syntax ?? empty);
    record.dependOn = (): void => undefined;
    const compilation = new UnitCompilation(record, new Analysis(), this.library);
    compilation.inheritWiths(like?.analysis?.compilation);
    return compilation;
  }

  private configurationOf(file: FileRecord): PragmaUse[] {
    const { predefined } = file.syntax.source;
    const governing = predefined ? [] : configurationFilesFor(file.path, this.finder, this.currentFolder);
    const files = new Set([...governing.map((each) => this.library.file(each)), file]);
    const place = standardPlaceOf(this.scratchCompilation(file)).open(this.library.standard.package, "context");
    return [...files].flatMap(({ syntax }) => syntax.pragmas.map((pragma) => resolvePragma(pragma, place)));
  }

  release(file: string): void {
    this.library.release(file, this.hasConcurrentBody(file));
  }

  complete(subprogram: Subprogram): void {
    const isPending = (): boolean => subprogram.implementation.kind === "pending";
    if (isPending()) this.analyzeBodyOf(subprogram);
    const { implementation, at } = subprogram;
    this.relyOnBody(at, implementation.kind === "body" ? implementation.body.at : undefined, isPending());
  }

  private analyzeBodyOf(subprogram: Subprogram): void {
    stopIfSpent();
    const lineage: Region[] = [];
    for (let region: Region | undefined = subprogram; region; region = region.owner) lineage.push(region);
    const instances = lineage.flatMap((region) => ("instance" in region && region.instance ? [region.instance] : []));
    for (const instance of instances) instance.body();
    const declaration = instances.length === 0 ? this.library.recordOf(subprogram) : undefined;
    if (declaration) this.library.bodyOf(declaration);
  }

  bodyOf(unit: Unit): Unit | undefined {
    const declaration = this.library.file(unit.syntax.source.path).units.find(({ syntax }) => syntax === unit.syntax);
    if (!declaration?.analysis?.body) stopIfSpent();
    const body = declaration && this.library.bodyOf(declaration)?.analysis?.unit;
    this.relyOnBody(unit.syntax, body?.syntax, false);
    return body;
  }

  /** `isLacking`: a body must be somewhere, so an edit anywhere may supply it. */
  private relyOnBody(declaration: Span, body: Span | undefined, isLacking: boolean): void {
    this.changes.layout.relyOn();
    for (const { source } of [declaration, body ?? declaration])
      this.library.files.get(identityOf(source.path))?.meaning.relyOn();
    if (isLacking) this.changes.anyText.relyOn();
  }

  scopeAt(file: string, offset: number): Scope {
    this.analyze(file);
    const record = this.library.file(file);
    const unit = record.units.findLast(({ syntax }) => syntax.start <= offset) ?? record.units.at(0);
    const compilation = this.scratchCompilation(record, unit);
    const places = unit?.analysis?.compilation?.places;
    const place = unit && places && innermostPlace(unit.syntax, offset, places);
    return placeBefore(place ?? standardPlaceOf(compilation), record.syntax.source, offset, compilation);
  }

  partition(files: readonly string[], name?: string): Partition {
    const record = findMain(files, name, this.library);
    const { records, problems } = new Closure(record, this.library);
    const elaboration = new ElaborationOrder(records, record);
    const main = record.entity;
    if (main?.kind !== "subprogram") throw new InputError(`${record.name} is not a subprogram`);
    const holders = [...records].flatMap(withSubunits).map(({ file }) => file);
    const analyzed = [...new Set(holders)]
      .filter(({ syntax }) => !syntax.source.predefined)
      .map((file) => this.analyze(file.path));
    const onlyPragmas = files.map((file) => this.library.file(file)).filter(({ units }) => units.length === 0);
    const configuration = [...onlyPragmas.map((file) => this.analyze(file.path)), ...analyzed].flatMap(
      (file) => file.configuration,
    );
    return {
      main,
      units: [...elaboration.order].flatMap(({ analysis }) => analysis?.unit ?? []),
      files: analyzed,
      configuration: [...new Map(configuration.map((pragma) => [pragma.at, pragma])).values()],
      problems: [...problems, ...elaboration.problems],
    };
  }
}

/** One reference for each name: `A, B : T` resolves T twice. */
function inTextOrder(references: Reference[], source: Source): Reference[] {
  const sorted = references
    .filter(({ at }) => at.source === source && at.end > at.start)
    .sort((one, other) => one.at.start - other.at.start);
  return sorted.filter(
    ({ at }, i) => i === 0 || at.start !== sorted[i - 1].at.start || at.end !== sorted[i - 1].at.end,
  );
}
