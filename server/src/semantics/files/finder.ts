/** Finds the file that holds a unit: the one that the project names, or else by its name or its text. */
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
import { FileSet } from "./file-set";
import { Folders, isAdaFile, isUnder, type Listing } from "./folders";
import { lineageOf, type Project, Projects } from "./projects";
import { identityOf, type Sources } from "./sources";
import { akinTo, least, plainest, variantOf } from "./variants";

export type UnitPart = ScannedUnit["part"];

export interface Search {
  readonly key: string;
  readonly part: UnitPart;
  /** The file that needs the unit. */
  readonly from: string;
  /** Whether to read every file when none of the usual names has the unit. */
  readonly thorough: boolean;
  readonly accepts?: (file: string) => boolean;
}

const EXTENDS_PROJECT = /\bproject\s+[\w.]+\s+extends\b/i;
const NAMES_FILES = /\bpackage\s+naming\b|\bextends\b/i;

const NO_PROJECTS: readonly Project[] = [];

export class Finder {
  readonly listings: Folders;
  private knownProjects: Projects | undefined;
  private readonly given: FileSet;
  private readonly beside = new Map<string, FileSet>();
  private workspace: { readonly set: FileSet; readonly projects: readonly string[] } | undefined;
  private knownFiles: Set<string> | undefined;
  private readonly adopted = new Set<string>();
  private readonly adoptedRoots = new WeakSet<Project>();
  /** Those whose files are all in `knownFiles`. */
  private readonly knownSets = new Set<FileSet | Project>();
  private readonly trees = new Map<string, readonly Project[]>();
  private readonly unitFiles = new Map<readonly Project[], Record<UnitPart, Map<string, readonly string[]>>>();

  constructor(
    private readonly sources: Sources,
    private readonly givenFiles: readonly string[],
    public folders: readonly string[],
  ) {
    this.listings = new Folders(sources);
    this.given = new FileSet(givenFiles, sources);
  }

  get projects(): Projects {
    return (this.knownProjects ??= new Projects(
      this.listings,
      this.sources,
      () => this.shared().projects,
      (file) => this.folders.some((folder) => isUnder(file, identityOf(folder))),
    ));
  }

  /** Anything may have changed. */
  reset(): void {
    this.listings.forgetAll();
    this.knownProjects = undefined;
    this.listingsChanged();
  }

  /** Source files have come or gone. */
  listingsChanged(): void {
    this.beside.clear();
    this.trees.clear();
    this.unitFiles.clear();
    this.knownSets.clear();
    this.workspace = this.knownFiles = undefined;
    this.knownProjects?.listingsChanged();
    this.unitsChanged();
  }

  unitsChanged(): void {
    for (const set of [this.given, this.workspace?.set, ...this.beside.values()]) set?.unitsChanged();
  }

  private besideOf(from: string): FileSet[] {
    if (!path.isAbsolute(identityOf(from)) || isPredefinedFile(from)) return [];
    const folder = path.dirname(from);
    let set = this.beside.get(folder);
    if (!set) this.beside.set(folder, (set = new FileSet(this.listings.list(folder, false).files, this.sources)));
    return [set];
  }

  /** The workspace's folders, and those of the given files. */
  private shared(): NonNullable<Finder["workspace"]> {
    if (this.workspace) return this.workspace;
    const onDisk = this.givenFiles.filter((file) => path.isAbsolute(identityOf(file)));
    const listings = [
      ...this.folders.map((folder) => this.listings.list(folder, true)),
      ...[...new Set(onDisk.map((file) => path.dirname(file)))].map((folder) => this.listings.list(folder, false)),
    ];
    const all = (part: "files" | "projects"): string[] => [...new Set(listings.flatMap((listing) => listing[part]))];
    return (this.workspace = { set: new FileSet(all("files"), this.sources), projects: all("projects") });
  }

  /** With the files that only a project's naming shows to be Ada. */
  list(folder: string): Listing {
    const listing = this.listings.list(folder, true);
    const id = identityOf(folder);
    const named = this.projects
      .mentioning(NAMES_FILES, path.join(id, "*"))
      .flatMap(({ files }) => files.filter((file) => !isAdaFile(file) && isUnder(file, id)));
    return { ...listing, files: [...new Set([...listing.files, ...named])].sort() };
  }

  /** The given files, those of the folders, and the neighbours of the files that have been under check. */
  allFiles(): string[] {
    return [...this.everything()];
  }

  private everything(): Set<string> {
    return (this.knownFiles ??= new Set(
      [
        ...this.givenFiles,
        ...this.shared().set.files,
        ...this.folders.flatMap((folder) => this.list(folder).files),
        ...[...this.adopted].flatMap((file) => [file, ...this.neighboursOf(file)]),
      ].map(identityOf),
    ));
  }

  /** Makes the file and its neighbours part of the workspace. Says whether any was not. */
  adopt(id: string): boolean {
    const known = this.everything();
    const [root] = this.treeFor(id);
    if (known.has(id) && (!root || this.adoptedRoots.has(root))) return false;
    if (root) this.adoptedRoots.add(root);
    const isKnown = (set: FileSet | Project): boolean =>
      this.knownSets.has(set) || (set.files.every((each) => known.has(identityOf(each))) && !!this.knownSets.add(set));
    if (known.has(id) && [...this.besideOf(id), ...this.treeFor(id)].every(isKnown)) return false;
    this.adopted.add(id);
    this.knownFiles = undefined;
    return true;
  }

  /** The files of its folder and of its projects, which need not be in the workspace. */
  private neighboursOf(file: string): string[] {
    return [...this.besideOf(file), ...this.treeFor(file)].flatMap(({ files }) => files);
  }

  unitNames(): string[] {
    const units = [...this.allFiles(), ...predefinedSpecFiles()].flatMap((file) => this.sources.unitsIn(file));
    return [...new Set(units.filter(({ part }) => part !== "subunit").map(({ name }) => name))];
  }

  /** The projects whose sources the file can name. Those of an extended project see its extension, if it has just one. */
  treeFor(file: string): readonly Project[] {
    let tree = this.trees.get(file);
    if (!tree) {
      const root = isPredefinedFile(file) ? undefined : this.rootFor(identityOf(file));
      this.trees.set(file, (tree = root ? this.projects.treeOf(root) : NO_PROJECTS));
    }
    return tree;
  }

  /** Those of their projects. A mistake may keep a project from having a file, so one with none gets the nearest. */
  projectFilesFor(files: readonly string[]): string[] {
    const onDisk = files.map(identityOf).filter((id) => path.isAbsolute(id));
    const projects = new Set([...new Set(onDisk.map((id) => this.treeFor(id)))].flat());
    const homes = new Set(onDisk.filter((id) => this.treeFor(id).length === 0).map((id) => path.dirname(id)));
    const nearest = [...homes].flatMap((home) =>
      this.projects.above(home).filter((each, _, [first]) => path.dirname(each) === path.dirname(first)),
    );
    return [...[...projects].flatMap(lineageOf).map(({ text }) => text.file), ...nearest];
  }

  /** The project of the one given file, if it is built with this one. */
  builtProjectWith(id: string): Project | undefined {
    const { projects, givenFiles } = this;
    const built = givenFiles.length === 1 ? projects.ownerOf(identityOf(givenFiles[0])) : undefined;
    return built && projects.treeOf(built).some((project) => project.offers(id)) ? built : undefined;
  }

  private rootFor(id: string): Project | undefined {
    const { projects } = this;
    const built = this.builtProjectWith(id);
    if (built) return built;
    let root = projects.ownerOf(id);
    for (const extending = root ? projects.mentioning(EXTENDS_PROJECT, id) : []; ;) {
      const heirs = extending.filter((each) => each.extended === root && each.offers(id));
      if (heirs.length !== 1) return root;
      [root] = heirs;
    }
  }

  /** Undefined too when the unit has variants, and nothing tells which is meant. */
  find(search: Search): string | undefined {
    const files = this.variants(search);
    return files.length === 1 ? files[0] : undefined;
  }

  variants(search: Search): readonly string[] {
    const { key, part, from } = search;
    const predefined = (): string[] => {
      const file = predefinedFileOf(key, part === "spec" ? "ads" : "adb");
      return file && (search.accepts?.(file) ?? true) ? [file] : [];
    };
    if (isPredefinedFile(from) && (part !== "spec" || !search.thorough)) return predefined();
    const given = this.holders(this.given.holding(key), search);
    if (given.length === 1) return given;
    const ofProject = this.holders(this.filesInTree(this.treeFor(from), key, part), search);
    if (ofProject.length > 0) return akinTo(from, ofProject);
    if (given.length > 0) return this.chosenAmongGiven(given, from);

    const variant = variantOf(from);
    const stems = [...usualStemsOf(key).flatMap((stem) => (variant ? [stem, stem + variant] : stem)), stemOf(from)];
    const sets = [...this.besideOf(from), this.shared().set];
    // Only a workspace with a run-time library of its own is read through for the units of ours.
    const hasRunTime = (set: FileSet): boolean => ["system", "ada"].every((stem) => set.named([stem]).length > 0);
    const trustsNames = isUnderLibraryRoot(key) && !sets.some(hasRunTime);
    // A copy of a predefined unit that is no source of the file's project is for some other build.
    const isPredefined = trustsNames && this.treeFor(from).length > 0 && predefinedFileOf(key, "ads") !== undefined;
    // So is a System that lies elsewhere with no library around it.
    for (const set of isPredefined ? [] : trustsNames && key === "system" ? this.besideOf(from) : sets) {
      const named = this.holders(set.named(stems), search);
      if (named.length > 0) return this.chosen(named, from);
    }
    if (!search.thorough) return [];
    if (trustsNames && predefined().length > 0) return predefined();
    const scanned = this.holders(
      sets.flatMap((set) => set.holding(key)),
      search,
    );
    return scanned.length > 0 ? this.chosen(scanned, from) : predefined();
  }

  private filesInTree(tree: readonly Project[], key: string, part: UnitPart): readonly string[] {
    let byUnit = this.unitFiles.get(tree);
    if (!byUnit) this.unitFiles.set(tree, (byUnit = { spec: new Map(), body: new Map(), subunit: new Map() }));
    let files = byUnit[part].get(key);
    if (!files) byUnit[part].set(key, (files = tree.flatMap((project) => project.filesOf(key, part))));
    return files;
  }

  private holders(files: readonly string[], { key, part, accepts }: Search): string[] {
    const distinct =
      files.length < 2
        ? files
        : [...new Map(files.toReversed().map((file) => [identityOf(file), file])).values()].reverse();
    return distinct.filter((file) => this.sources.holds(file, key, part) && (accepts?.(file) ?? true));
  }

  private chosen(files: readonly string[], from: string): readonly string[] {
    if (files.length < 2) return files;
    const roots = this.folders.map(identityOf);
    // As with GNAT's -I, an earlier folder wins. Of folders within each other, the innermost is the file's.
    const orderOf = (file: string): number => {
      const holding = roots.filter((root) => isUnder(identityOf(file), root));
      return holding.length === 0 ? roots.length : roots.indexOf(least(holding, ({ length }) => -length)[0]);
    };
    const left = plainest(from, least(akinTo(from, files), orderOf));
    return left.length > 1 && new Set(left.map((file) => this.sources.textOf(file))).size === 1
      ? left.slice(0, 1)
      : left;
  }

  /** Among files that were named side by side, the order of the naming decides. */
  private chosenAmongGiven(files: readonly string[], from: string): readonly string[] {
    const left = this.chosen(files, from);
    return new Set(left.map((file) => path.dirname(file))).size === 1 ? left.slice(0, 1) : left;
  }
}
