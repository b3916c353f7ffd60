/** The front door of semantics: a set of files, analysed on demand and kept up to date. See `WorkspaceApi`. */
import { disk, path } from "../host";
import type * as ast from "../syntax/ast";
import type { Diagnostic } from "../syntax/diagnostic";
import type { Source } from "../syntax/source";
import { resolvePragma } from "./declarations";
import { Finder } from "./files/finder";
import { isAdaFile, isUnder, listFolder } from "./files/folders";
import { identityOf, Sources } from "./files/sources";
import type { AnalyzedFile, Partition, PragmaUse, Reference, Region, Subprogram, Unit } from "./model";
import type { Scope } from "./scope";
import { standardPlaceOf } from "./units/analysis";
import { UnitCompilation } from "./units/compilation";
import { ElaborationOrder } from "./units/elaboration-order";
import { Library, unreadableFile } from "./units/library";
import { Closure, findMain, withSubunits } from "./units/partition";
import { Analysis, type FileRecord, UnitRecord } from "./units/records";
import { innermostPlace, placeBefore } from "./units/scope-at";
import { InputError, type WorkspaceApi, type WorkspaceOptions } from "./workspace-api";

const CONFIGURATION_FILE = "gnat.adc";

export class Workspace implements WorkspaceApi {
  private readonly sources = new Sources();
  private readonly finder: Finder;
  private readonly library: Library;
  private changes = 0;
  private readonly changesByFile = new Map<string, number>();

  constructor({ files = [], folders = [] }: WorkspaceOptions = {}) {
    this.finder = new Finder(this.sources, files, folders);
    this.library = new Library(this.sources, this.finder);
  }

  setBuffer(file: string, text: string | undefined): void {
    if (!this.sources.setBuffer(file, text)) return;
    // Opening or saving a file leaves its text as it was.
    const decoded = this.sources.read(file);
    if (!("text" in decoded) || decoded.text !== this.library.files.get(identityOf(file))?.syntax.source.text)
      this.fileChanged(file);
  }

  withText<Result>(file: string, text: string, work: () => Result): Result {
    const own = this.sources.read(file);
    const swap = (buffer: string | undefined): void => {
      this.sources.setBuffer(file, buffer);
      this.library.drop(file);
    };
    swap(text);
    try {
      return work();
    } finally {
      swap("text" in own ? own.text : undefined);
    }
  }

  changesBeside(file: string): number {
    return this.changes - (this.changesByFile.get(identityOf(file)) ?? 0);
  }

  fileChanged(file: string): void {
    const id = identityOf(file);
    this.changesByFile.set(id, (this.changesByFile.get(id) ?? 0) + 1);
    this.changes++;

    if (path.basename(file) === CONFIGURATION_FILE) {
      this.library.drop(file);
      for (const each of this.library.files.values()) each.analyzed = undefined;
    } else if (isAdaFile(file)) this.adaFileChanged(file);
    else if (file.endsWith(".gpr") || this.isOrWasFolder(file)) this.startAfresh();
    else {
      this.sources.forget(file);
      this.library.drop(file);
    }
  }

  private isOrWasFolder(file: string): boolean {
    const id = identityOf(file);
    if (!path.isAbsolute(id) || this.library.files.has(id)) return false;
    const known = [...this.library.files.keys(), ...this.finder.listedFiles().map(identityOf)];
    return known.some((each) => isUnder(each, id)) || (disk.exists(file) && listFolder(file, true).files.length > 0);
  }

  private adaFileChanged(file: string): void {
    const before = this.sources.forget(file) ?? [];
    this.library.drop(file);
    const after = this.sources.unitsIn(file);
    if (this.finder.lists(file) !== "text" in this.sources.read(file)) this.finder.reset();
    if (JSON.stringify(before) === JSON.stringify(after)) return;
    this.finder.unitsChanged();
    this.library.invalidateSeekers([...before, ...after].map(({ key }) => key));
  }

  private startAfresh(): void {
    this.changes++;
    this.library.files.clear();
    this.sources.forgetAll();
    this.finder.reset();
  }

  setFolders(folders: readonly string[]): void {
    this.finder.folders = folders;
    this.startAfresh();
  }

  *index(): Iterable<{ readonly done: number; readonly total: number }> {
    const files = this.finder.allFiles();
    for (const [i, file] of files.entries()) {
      this.sources.unitsIn(file);
      yield { done: i + 1, total: files.length };
    }
  }

  filesUnder(folder: string): { readonly files: string[]; readonly skipped: Diagnostic[] } {
    const listing = listFolder(folder, true);
    const skipped = listing.skipped.map((each) => unreadableFile(each.path, each.problem, "warning"));
    const files = listing.files.filter((file) => {
      const { problem } = this.sources.read(file);
      // An archive of object code shares the extension .a with Ada text.
      if (problem && !file.endsWith(".a")) skipped.push(unreadableFile(file, problem, "warning"));
      return !problem;
    });
    return { files, skipped };
  }

  unitNames(): string[] {
    return this.finder.unitNames();
  }

  clientsOf(unit: string, pattern: RegExp): string[] {
    const key = unit.toLowerCase();
    const reaches = (name: string): boolean => name === key || name.startsWith(`${key}.`);
    return this.finder.allFiles().filter((file) => {
      if (!this.sources.withsIn(file).some(reaches) && !this.sources.unitsIn(file).some(({ key }) => reaches(key)))
        return false;
      const decoded = this.sources.read(file);
      return "text" in decoded && pattern.test(decoded.text);
    });
  }

  source(file: string): Source {
    return this.library.file(file).syntax.source;
  }

  analyze(file: string): AnalyzedFile {
    const record = this.library.file(file);
    if (record.analyzed) return record.analyzed;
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

  /** The gnat.adc of the file's folder, or of one above it within the workspace. */
  private configurationFileFor(file: string): string | undefined {
    const roots = this.finder.folders.map(identityOf);
    for (let folder = path.dirname(identityOf(file)); path.isAbsolute(folder); folder = path.dirname(folder)) {
      const candidate = path.join(folder, CONFIGURATION_FILE);
      if (disk.exists(candidate)) return candidate;
      if (folder === path.dirname(folder) || !roots.some((root) => isUnder(path.dirname(folder), root))) break;
    }
    return undefined;
  }

  private configurationOf(file: FileRecord): PragmaUse[] {
    const governing = file.syntax.source.predefined ? undefined : this.configurationFileFor(file.path);
    const files = new Set(governing ? [this.library.file(governing), file] : [file]);
    const place = standardPlaceOf(this.scratchCompilation(file)).open(this.library.standard.package, "context");
    return [...files].flatMap(({ syntax }) => syntax.pragmas.map((pragma) => resolvePragma(pragma, place)));
  }

  release(file: string): void {
    this.library.release(file);
  }

  complete(subprogram: Subprogram): void {
    const lineage: Region[] = [];
    for (let region: Region | undefined = subprogram; region; region = region.owner) lineage.push(region);
    const instances = lineage.flatMap((region) => ("instance" in region && region.instance ? [region.instance] : []));
    for (const instance of instances) instance.body();
    const declaration = instances.length === 0 ? this.library.recordOf(subprogram) : undefined;
    if (declaration) this.library.bodyOf(declaration);
  }

  bodyOf(unit: Unit): Unit | undefined {
    const declaration = this.library.file(unit.syntax.source.path).units.find(({ syntax }) => syntax === unit.syntax);
    return declaration && this.library.bodyOf(declaration)?.analysis?.unit;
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
