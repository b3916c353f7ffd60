/** Finds the project that a file belongs to, and the projects that are built with it. */
import { environmentVariable, path } from "../../../host";
import { distance, type Folders, foldersAbove } from "../folders";
import type { Sources } from "../sources";
import { Project } from "./project";
import { type ProjectFile, readProject } from "./reader";
import { isKnown, itemsOf } from "./values";

export type { Project } from "./project";

const PATH_VARIABLES = ["GPR_PROJECT_PATH", "ADA_PROJECT_PATH"];

export class Projects {
  private readonly loaded = new Map<string, Project | undefined>();
  private readonly owners = new Map<string, Project | undefined>();
  private readonly trees = new Map<Project, Project[]>();
  private readonly mentions = new Map<RegExp, string[]>();
  private readonly byNearness = new Map<string, readonly string[]>();
  private readonly aboveFolder = new Map<string, readonly string[]>();
  private readonly importsByProject = new Map<ProjectFile, readonly Project[]>();
  private importedFiles: readonly string[] | undefined;

  constructor(
    private readonly folders: Folders,
    private readonly sources: Sources,
    /** The project files in the workspace's folders. */
    private readonly listed: () => readonly string[],
    private readonly isInWorkspace: (file: string) => boolean,
  ) {}

  /** Source files have come or gone. */
  listingsChanged(): void {
    this.owners.clear();
    this.byNearness.clear();
    for (const project of this.loaded.values()) project?.listingsChanged();
  }

  /** Whether the file is a list of sources that has been read. */
  dependsOn(file: string): boolean {
    return [...this.loaded.values()].some((project) => project?.listFiles.has(file));
  }

  /** Whether a project that has been read would take the file as a source. */
  mayHold(file: string): boolean {
    return [...this.loaded.values()].some((project) => project?.mayHold(file));
  }

  at(file: string): Project | undefined {
    if (this.loaded.has(file)) return this.loaded.get(file);
    // Ends a cycle of with clauses.
    this.loaded.set(file, undefined);
    const written = this.sources.textOf(file);
    if (written === undefined) return undefined;
    const text = readProject(file, written, {
      project: (name) => this.named(name, file)?.text,
      external: (name) => environmentVariable(name) ?? this.setByAggregate(name, file),
    });
    const project = new Project(text, text.extended && this.at(text.extended.file), this.folders, this.sources);
    this.loaded.set(file, project);
    return project;
  }

  /** The project files of the folder and of those above it, the nearest first. */
  above(folder: string): readonly string[] {
    let files = this.aboveFolder.get(folder);
    if (!files) {
      files = foldersAbove(folder).flatMap((each) => this.folders.projectsIn(each));
      this.aboveFolder.set(folder, files);
    }
    return files;
  }

  /** The nearest project that has the file among its sources. */
  ownerOf(file: string): Project | undefined {
    if (!this.owners.has(file)) {
      const holds = (each: string): boolean => this.at(each)?.holds(file) ?? false;
      const owner = path.isAbsolute(file)
        ? (this.above(path.dirname(file)).find(holds) ??
          this.listedByNearness(file).find(holds) ??
          (this.isInWorkspace(file) ? undefined : nearestFirst(file, this.imported()).find(holds)))
        : undefined;
      this.owners.set(file, owner === undefined ? undefined : this.at(owner));
    }
    return this.owners.get(file);
  }

  private listedByNearness(file: string): readonly string[] {
    const folder = path.dirname(file);
    let sorted = this.byNearness.get(folder);
    if (!sorted) this.byNearness.set(folder, (sorted = nearestFirst(file, this.listed())));
    return sorted;
  }

  /** The files of the projects that those of the workspace import from outside it. */
  private imported(): readonly string[] {
    if (this.importedFiles) return this.importedFiles;
    const listed = new Set(this.listed());
    const reached = this.all(this.listed()).flatMap((project) => this.treeOf(project).map(({ text }) => text.file));
    return (this.importedFiles = [...new Set(reached)].filter((file) => !listed.has(file)));
  }

  private all(files: readonly string[]): Project[] {
    return files.flatMap((file) => this.at(file) ?? []);
  }

  /** The projects that are built with this one in them, and that no other project imports. */
  rootsOver(project: Project, file: string): Project[] {
    const reachedFrom = (root: Project): Project[] => this.treeOf(root).flatMap(lineageOf);
    const over = this.all([...new Set([...this.above(path.dirname(file)), ...this.listed()])]).filter((each) =>
      reachedFrom(each).includes(project),
    );
    const imported = new Set(over.flatMap((root) => reachedFrom(root).filter((each) => each !== root)));
    return over.filter((each) => !imported.has(each));
  }

  /** The project and all that it imports. An extending project stands for the one that it extends. */
  treeOf(root: Project): readonly Project[] {
    let tree = this.trees.get(root);
    if (!tree) {
      const reached = new Set([root]);
      for (const { text, extended } of reached) {
        for (const each of [extended, ...this.importsOf(text)]) if (each) reached.add(each);
      }
      const replaced = new Set([...reached].map(({ extended }) => extended));
      this.trees.set(root, (tree = [...reached].filter((each) => !replaced.has(each))));
    }
    return tree;
  }

  private importsOf(text: ProjectFile): readonly Project[] {
    let imports = this.importsByProject.get(text);
    if (!imports) {
      imports = text.withs.flatMap((name) => this.named(name, text.file) ?? []);
      this.importsByProject.set(text, imports);
    }
    return imports;
  }

  /** The projects of the workspace, and of the folders above the file, whose text matches. */
  mentioning(pattern: RegExp, file: string): Project[] {
    const matches = (each: string): boolean => pattern.test(this.sources.textOf(each) ?? "");
    const listed = this.mentions.get(pattern) ?? this.listed().filter(matches);
    this.mentions.set(pattern, listed);
    const unlisted = this.above(path.dirname(file)).filter((each) => !this.listed().includes(each) && matches(each));
    return this.all([...listed, ...unlisted]);
  }

  /** Beside the importing project, on the project path, or else the nearest in the workspace with that name. */
  private named(written: string, importer: string): Project | undefined {
    const name = written.replaceAll("\\", "/").replace(/(\.gpr)?$/i, ".gpr");
    const separator = path.sep === "\\" ? ";" : ":";
    const projectPath = PATH_VARIABLES.flatMap((variable) => environmentVariable(variable)?.split(separator) ?? []);
    const ending = path.sep + name;
    const file =
      [path.dirname(importer), ...projectPath]
        .map((folder) => path.resolve(folder, name))
        .find((each) => this.folders.projectsIn(path.dirname(each)).includes(each)) ??
      nearestFirst(
        importer,
        this.listed().filter((each) => each.endsWith(ending)),
      ).at(0);
    return file === undefined ? undefined : this.at(file);
  }

  /** An aggregate project sets the scenario of those that it lists, if all that list this one agree. */
  private setByAggregate(variable: string, file: string): string | undefined {
    const values = this.mentioning(SETS_EXTERNAL, file)
      .filter(({ text }) => aggregates(text, file))
      .flatMap(({ text }) => text.attribute("", "external", variable));
    const [value] = values;
    return isKnown(value) && values.every((each) => each === value) ? value : undefined;
  }
}

/** The project, the one that it extends, and so on. */
export function lineageOf(project: Project | undefined): Project[] {
  return project ? [project, ...lineageOf(project.extended)] : [];
}

const SETS_EXTERNAL = /^[ \t]*for\s+external\b|\bis\s+for\s+external\b|;[ \t]*for\s+external\b/im;

function aggregates(aggregate: ProjectFile, file: string): boolean {
  const listed = aggregate.attribute("", "project_files").flatMap(itemsOf);
  return listed.some((each) => path.resolve(path.dirname(aggregate.file), each) === file);
}

function nearestFirst(file: string, others: readonly string[]): string[] {
  const ranked = others.map((other) => ({ other, distance: distance(file, other) }));
  return ranked.sort((one, other) => one.distance - other.distance).map(({ other }) => other);
}
