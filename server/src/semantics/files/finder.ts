/** Finds the file that holds a unit, whatever its name, and chooses among variants. */
import { path } from "../../host";
import type { ScannedUnit } from "../../syntax";
import {
  isPredefinedFile,
  isUnderLibraryRoot,
  predefinedFileOf,
  predefinedSpecFiles,
  stemOf,
  usualStemsOf,
} from "./file-names";
import { isAdaFile, type Listing, listFolder } from "./folders";
import { type Project, projectHolds, readProject } from "./projects";
import { identityOf, type Sources } from "./sources";

export type UnitPart = ScannedUnit["part"];

/** Some files, by name and, once each has been scanned, by the units that they hold. */
class FileSet {
  private byStem: Map<string, string[]> | undefined;
  private byUnit: Map<string, string[]> | undefined;

  constructor(
    readonly files: readonly string[],
    readonly projects: readonly string[],
    private readonly sources: Sources,
  ) {}

  private grouped(keysOf: (file: string) => string[]): Map<string, string[]> {
    const groups = new Map<string, string[]>();
    for (const file of this.files) for (const key of keysOf(file)) groups.set(key, [...(groups.get(key) ?? []), file]);
    return groups;
  }

  named(stems: readonly string[]): string[] {
    const byStem = (this.byStem ??= this.grouped((file) => [stemOf(file)]));
    return stems.flatMap((stem) => byStem.get(stem) ?? []);
  }

  holding(key: string): string[] {
    return (this.byUnit ??= this.grouped((file) => this.sources.unitsIn(file).map((unit) => unit.key))).get(key) ?? [];
  }

  unitsChanged(): void {
    this.byUnit = undefined;
  }
}

export interface Search {
  readonly key: string;
  readonly part: UnitPart;
  /** The file that needs the unit. */
  readonly from: string;
  /** Whether to read every file when none of the usual names has the unit. */
  readonly thorough: boolean;
  readonly accepts?: (file: string) => boolean;
}

export class Finder {
  private readonly sets = new Map<string, FileSet>();
  private readonly projects = new Map<string, Project | undefined>();
  private readonly given: FileSet;

  constructor(
    private readonly sources: Sources,
    private readonly givenFiles: readonly string[],
    public folders: readonly string[],
  ) {
    this.given = new FileSet(givenFiles, [], sources);
  }

  /** Files have come or gone. */
  reset(): void {
    this.sets.clear();
    this.projects.clear();
    this.given.unitsChanged();
  }

  unitsChanged(): void {
    for (const set of [this.given, ...this.sets.values()]) set.unitsChanged();
  }

  /** Whether a listing that has been made holds the file. */
  lists(file: string): boolean {
    const [id, stem] = [identityOf(file), stemOf(file)];
    return [...this.sets.values()].some((set) => set.named([stem]).some((each) => identityOf(each) === id));
  }

  private setOf(folder: string, recursive: boolean): FileSet {
    const id = identityOf(folder);
    const cacheKey = `${recursive} ${id}`;
    let set = this.sets.get(cacheKey);
    if (!set) {
      const { files, projects }: Listing = listFolder(folder, recursive);
      const unsaved = [...this.sources.bufferPaths].filter(
        (file) => isAdaFile(file) && path.dirname(file) === id && !files.some((each) => identityOf(each) === file),
      );
      this.sets.set(cacheKey, (set = new FileSet([...files, ...unsaved], projects, this.sources)));
    }
    return set;
  }

  private besideOf(from: string): FileSet[] {
    return path.isAbsolute(identityOf(from)) && !isPredefinedFile(from) ? [this.setOf(path.dirname(from), false)] : [];
  }

  private shared(): FileSet[] {
    const beside = [
      ...new Set(this.givenFiles.filter((file) => path.isAbsolute(identityOf(file))).map((file) => path.dirname(file))),
    ];
    return [
      ...this.folders.map((folder) => this.setOf(folder, true)),
      ...beside.map((folder) => this.setOf(folder, false)),
    ];
  }

  /** The files of the listings that have been made so far. */
  listedFiles(): string[] {
    return [...this.sets.values()].flatMap((set) => set.files);
  }

  allFiles(): string[] {
    return [...new Set([this.given, ...this.shared()].flatMap((set) => set.files))];
  }

  unitNames(): string[] {
    const units = [...this.allFiles(), ...predefinedSpecFiles()].flatMap((file) => this.sources.unitsIn(file));
    return [...new Set(units.filter(({ part }) => part !== "subunit").map(({ name }) => name))];
  }

  find(search: Search): string | undefined {
    const { key, part, from } = search;
    const predefined = (): string | undefined => {
      const file = predefinedFileOf(key, part === "spec" ? "ads" : "adb");
      return file && (search.accepts?.(file) ?? true) ? file : undefined;
    };
    if (isPredefinedFile(from) && (part !== "spec" || !search.thorough)) return predefined();
    const variant = variantOf(from);
    const stems = [...usualStemsOf(key).flatMap((stem) => (variant ? [stem, stem + variant] : stem)), stemOf(from)];
    const beside = this.besideOf(from);
    const named =
      this.choose(this.given.holding(key), search) ??
      this.choose(
        beside.flatMap((set) => set.named(stems)),
        search,
      ) ??
      this.choose(
        this.shared().flatMap((set) => set.named(stems)),
        search,
      );
    if (named || !search.thorough) return named;
    // Only a workspace with a run-time library of its own is read through for the units of ours.
    const all = [...beside, ...this.shared()];
    const trustsNames = isUnderLibraryRoot(key) && all.every((set) => set.named(["system", "ada"]).length === 0);
    return (
      (trustsNames ? predefined() : undefined) ??
      this.choose(
        all.flatMap((set) => set.holding(key)),
        search,
      ) ??
      predefined()
    );
  }

  private choose(files: readonly string[], { key, part, from, accepts }: Search): string | undefined {
    const holds = (file: string): boolean =>
      this.sources.unitsIn(file).some((unit) => unit.key === key && unit.part === part);
    const candidates = [...new Set(files)].filter((file) => holds(file) && (accepts?.(file) ?? true));
    if (candidates.length < 2) return candidates[0];
    const origin = identityOf(from);
    const projects = this.projectsOf(origin);
    const rankOf = (file: string): number => {
      const rank = projects.findIndex((project) => projectHolds(project, identityOf(file)));
      return rank < 0 ? projects.length : rank;
    };
    return candidates.sort(
      (one, other) =>
        rankOf(one) - rankOf(other) ||
        distance(origin, one) - distance(origin, other) ||
        strangeness(from, one) - strangeness(from, other),
    )[0];
  }

  private projectAt(file: string): Project | undefined {
    if (!this.projects.has(file)) {
      const decoded = this.sources.read(file);
      this.projects.set(file, "text" in decoded ? readProject(file, decoded.text) : undefined);
    }
    return this.projects.get(file);
  }

  /** The nearest project that has the file among its sources, then those that it imports. */
  private projectsOf(file: string): Project[] {
    const known = [...this.besideOf(file), ...this.shared()].flatMap((set) => set.projects).map(identityOf);
    const nearestFirst = known
      .sort((one, other) => distance(file, one) - distance(file, other))
      .map((each) => this.projectAt(each));
    const found = new Set(
      nearestFirst
        .filter((project) => project !== undefined)
        .filter((project) => projectHolds(project, file))
        .slice(0, 1),
    );
    for (const project of found) {
      for (const imported of project.imports.map((each) => this.projectAt(each))) if (imported) found.add(imported);
    }
    return [...found];
  }
}

/** The `__linux` of `clock__linux.adb`, by which GNAT's users keep variants in one folder. */
function variantOf(file: string): string {
  return /__\w+$/.exec(stemOf(file))?.[0] ?? "";
}

/** Least for the other part of the same file name, then for the same variant, then for a file of no variant. */
function strangeness(from: string, file: string): number {
  if (stemOf(file) === stemOf(from)) return 0;
  return variantOf(file) === variantOf(from) ? 1 : variantOf(file) === "" ? 2 : 3;
}

/** Steps up from the folder of `from` count before steps down to that of `to`. */
function distance(from: string, to: string): number {
  const steps = path
    .relative(path.dirname(from), path.dirname(identityOf(to)))
    .split(path.sep)
    .filter(Boolean);
  return steps.reduce((sum, step) => sum + (step === ".." ? 1000 : 1), 0);
}
