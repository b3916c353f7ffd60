/** The sources of one project, and the other files that it names. */
import { path } from "../../../host";
import type { ScannedUnit } from "../../../syntax";
import type { Folders } from "../folders";
import type { Sources } from "../sources";
import { Naming } from "./naming";
import type { ProjectFile } from "./reader";
import { isKnown, itemsOf, type Possible, type Value } from "./values";

export const RECURSIVE = /(^|[\\/])\*\*[\\/]?$/;

function lowerNameOf(file: string): string {
  return file.slice(file.lastIndexOf(path.sep) + 1).toLowerCase();
}

/** The items that the list has in every scenario. */
function certainItemsOf([first, ...others]: Possible): string[] {
  return itemsOf(first).filter((item) => isKnown(item) && others.every((other) => itemsOf(other).includes(item)));
}

export class Project {
  readonly naming: Naming;
  /** The lists of source files that have been read for it. */
  readonly listFiles = new Set<string>();
  private readonly sourceDirs: readonly { readonly prefix: string; readonly isRecursive: boolean }[];
  private readonly byUnit = new Map<string, string[]>();
  private byName: Map<string, string[]> | undefined;
  private globalFiles: string[] | undefined;
  private localFiles: string[] | undefined;

  constructor(
    readonly text: ProjectFile,
    readonly extended: Project | undefined,
    private readonly folders: Folders,
    private readonly sources: Sources,
  ) {
    this.naming = new Naming(text);
    this.sourceDirs = [...new Set(text.attribute("", "source_dirs").flatMap(itemsOf))].map((written) => ({
      prefix: path.join(this.folderOf(written), path.sep),
      isRecursive: RECURSIVE.test(written),
    }));
  }

  get files(): string[] {
    return [...this.filesByName().values()].flat();
  }

  holds(file: string): boolean {
    return this.mayHold(file) && (this.filesByName().get(lowerNameOf(file))?.includes(file) ?? false);
  }

  /** Whether the file is its own, or is inherited and not replaced. */
  offers(file: string): boolean {
    if (this.holds(file)) return true;
    if (!this.extended?.offers(file) || this.filesByName().has(lowerNameOf(file))) return false;
    return this.notExcluded([file]).length > 0;
  }

  /** Goes by the file's folder and name alone, so it reads nothing. */
  mayHold(file: string): boolean {
    return (
      this.sourceDirs.some(
        ({ prefix, isRecursive }) =>
          file.startsWith(prefix) && (isRecursive || !file.includes(path.sep, prefix.length)),
      ) && this.naming.isSourceName(lowerNameOf(file))
    );
  }

  /** Several only where the scenario is not known. A file of its own replaces that of the project that it extends. */
  filesOf(key: string, part: ScannedUnit["part"]): string[] {
    if (this.filesByName().size === 0 && !this.extended) return [];
    let files = this.byUnit.get(`${part} ${key}`);
    if (!files) {
      const own = this.naming.fileNamesOf(key, part).flatMap((name) => this.filesByName().get(name) ?? []);
      files = own.length > 0 || !this.extended ? own : this.notExcluded(this.extended.filesOf(key, part));
      this.byUnit.set(`${part} ${key}`, files);
    }
    return files;
  }

  get mains(): string[] {
    const written = this.text.attribute("", "main").flatMap(itemsOf);
    return [...new Set(written.flatMap((name) => this.filesOfMain(name)))];
  }

  private filesOfMain(written: string): string[] {
    const own = this.naming.fileNamesOfMain(written).flatMap((name) => this.filesByName().get(name) ?? []);
    return own.length > 0 ? own : (this.extended?.filesOfMain(written) ?? []);
  }

  /** For this project's sources, and for those of all that it imports when it is the one that is built. */
  get globalPragmaFiles(): string[] {
    return (this.globalFiles ??= [
      ...this.pragmaFiles("builder", this.text.attribute("builder", "global_configuration_pragmas")),
      ...this.pragmaFiles("builder", this.text.attribute("builder", "global_config_file", "ada")),
    ]);
  }

  get localPragmaFiles(): string[] {
    return (this.localFiles ??= this.namedLocalPragmaFiles());
  }

  private namedLocalPragmaFiles(): string[] {
    const switches = ["default_switches", "switches"].flatMap((name) =>
      certainItemsOf(this.text.attribute("compiler", name, "ada")),
    );
    return [
      ...this.pragmaFiles("compiler", this.text.attribute("compiler", "local_configuration_pragmas")),
      ...this.pragmaFiles("compiler", this.text.attribute("compiler", "local_config_file", "ada")),
      ...switches.flatMap((each) => /^-gnatec=?(.+)/.exec(each)?.slice(1) ?? []).map((name) => this.resolved(name)),
    ];
  }

  private pragmaFiles(owner: string, values: Possible): string[] {
    const [declaredIn = this.text.file] = certainItemsOf(this.text.attribute(owner, "declared_in"));
    return certainItemsOf(values).map((name) => this.resolved(name, declaredIn));
  }

  listingsChanged(): void {
    this.byName = undefined;
    this.byUnit.clear();
  }

  private resolved(written: string, beside = this.text.file): string {
    return path.resolve(path.dirname(beside), written.replaceAll("\\", "/"));
  }

  private folderOf(written: string): string {
    return this.resolved(written.replace(RECURSIVE, "$1"));
  }

  private filesByName(): Map<string, string[]> {
    if (this.byName) return this.byName;
    const byName = (this.byName = new Map<string, string[]>());
    const hasAda = (value: Value): boolean => !value || itemsOf(value).some((each) => /^ada$|\0/i.test(each));
    if (!this.text.attribute("", "languages").some(hasAda)) return byName;
    const listed = this.listedNames();
    const files = this.text.attribute("", "source_dirs").flatMap((value) => this.filesIn(itemsOf(value)));
    for (const file of this.notExcluded([...new Set(files)])) {
      const name = lowerNameOf(file);
      if ((listed?.has(name) ?? true) && this.naming.isSourceName(name))
        byName.set(name, [...(byName.get(name) ?? []), file]);
    }
    return byName;
  }

  /** A name in an earlier item of Source_Dirs hides the same name in a later one. */
  private filesIn(sourceDirs: readonly string[]): string[] {
    const excluded = new Set(
      certainItemsOf(this.text.attribute("", "excluded_source_dirs")).flatMap((each) => this.foldersOf(each)),
    );
    const taken = new Set<string>();
    return sourceDirs.filter(isKnown).flatMap((written) => {
      const files = this.foldersOf(written)
        .filter((folder) => !excluded.has(folder))
        .flatMap((folder) => this.folders.filesIn(folder))
        .filter((file) => !taken.has(lowerNameOf(file)));
      for (const file of files) taken.add(lowerNameOf(file));
      return files;
    });
  }

  private foldersOf(written: string): string[] {
    const root = this.folderOf(written);
    if (!RECURSIVE.test(written)) return [root];
    const ignored = certainItemsOf(this.text.attribute("", "ignore_source_sub_dirs"));
    return this.folders.treeOf(root, (name) => ignored.some((pattern) => matchesGlob(name, pattern)));
  }

  /** Undefined where some scenario takes every file of its folders. */
  private listedNames(): Set<string> | undefined {
    const [named, listFiles] = ["source_files", "source_list_file"].map((name) => this.text.attribute("", name));
    const lists = named.every((value) => value !== undefined)
      ? named.map(itemsOf)
      : listFiles.map((file) => (isKnown(file) ? this.namesListedIn(file) : undefined));
    if (!lists.every((list): list is string[] => list?.every(isKnown) ?? false)) return undefined;
    return new Set(lists.flat().map((name) => name.toLowerCase()));
  }

  private notExcluded(files: string[]): string[] {
    const listFiles = certainItemsOf(this.text.attribute("", "excluded_source_list_file"));
    const names = [
      ...certainItemsOf(this.text.attribute("", "excluded_source_files")),
      ...listFiles.flatMap((file) => this.namesListedIn(file) ?? []),
    ];
    const excluded = new Set(names.map((name) => name.toLowerCase()));
    return files.filter((file) => !excluded.has(lowerNameOf(file)));
  }

  private namesListedIn(written: string): string[] | undefined {
    const file = this.resolved(written);
    this.listFiles.add(file);
    const lines = this.sources.textOf(file)?.split("\n");
    return lines?.map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("--"));
  }
}

function matchesGlob(name: string, pattern: string): boolean {
  const escaped = pattern.replace(/[^\w*?]/g, "\\$&");
  return new RegExp(`^${escaped.replace(/\*+/g, ".*").replaceAll("?", ".")}$`).test(name);
}
