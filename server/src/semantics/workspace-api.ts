/** What the front doors ask of semantics. `new Workspace(options)`, from `./index`, implements it. */
import type { Diagnostic } from "../syntax/diagnostic";
import type { Source } from "../syntax/source";
import type { AnalyzedFile, Partition, Subprogram, Unit } from "./model";
import type { Scope } from "./scope";

export interface WorkspaceOptions {
  /** Searched for units, with their subfolders. The folder of a file under analysis is searched too, but not below. */
  readonly folders?: readonly string[];
  /** Files that hold units, and win over those of the folders. */
  readonly files?: readonly string[];
  /** An editor's current folder is a matter of chance, so the gnat.adc there does not count. */
  readonly isEditor?: boolean;
  /** False saves memory where only diagnostics are wanted: there are then no references, scopes or partitions. */
  readonly keepsNames?: boolean;
}

export interface Main {
  readonly file: string;
  readonly name: string;
  /** A project file names it as a Main. */
  readonly declared: boolean;
}

/** The Ada files and the project files under a folder, and what had to be skipped there. */
export interface FolderContents {
  readonly files: string[];
  readonly projects: string[];
  readonly skipped: Diagnostic[];
}

/** A request that cannot be met, such as a file that cannot be read or a program with no main subprogram. */
export class InputError extends Error {}

export interface WorkspaceApi {
  /** Text that stands in for the file, or for a buffer with no file; undefined goes back to the disk. */
  setBuffer(path: string, text: string | undefined): void;
  /**
   * Other text stands in for an open buffer while `work` runs. It declares the same units. The subunits of its stubs
   * are left out, as they change nothing in it.
   */
  withText<Result>(path: string, text: string, work: () => Result): Result;
  /** Comes before calls are followed from the file, and makes what they find the same whatever was analysed earlier. */
  focusOn(path: string): void;
  /** A count that grows whenever anything but this file changes. */
  changesBeside(path: string): number;
  /** The file was created, changed or deleted on disk. Says whether that may change any result. */
  fileChanged(path: string): boolean;
  /** Looks on the disk for changes that nobody has told. Says whether there was one that matters. */
  refresh(): boolean;
  setFolders(folders: readonly string[]): void;
  /**
   * Reads the folders, one file a step, so that the caller can show progress. Nothing waits for it: a unit is looked
   * for in the given files, then under its usual file names, and only then is the rest of the index built.
   */
  index(): Iterable<{ readonly done: number; readonly total: number }>;
  filesUnder(folder: string): FolderContents;
  /** Its own, without those of the projects that it imports. */
  sourcesOfProject(path: string): string[];
  /** The mistakes of the project files that these rest on. A project file stands for itself. */
  mistakesInProjectsOf(files: readonly string[]): Diagnostic[];
  /** An order in which few files are analysed twice, if each is released after its check. */
  inOrderOfChecking(files: readonly string[]): string[];
  /** It has no task or protected body, and is no unusual variant: so it can be checked amid another file's check. */
  followsFewCalls(path: string): boolean;
  /** The package bodies that are still whole, if the files that are held have more than that many characters. */
  surplusBodies(limit: number): string[];
  /** Keeps of such a body only what calls need. After that, work is right only if `forgetMisread` gives nothing. */
  condense(path: string): void;
  /** The condensed bodies that have been read since the last call. They are analysed anew when they are needed. */
  forgetMisread(): string[];
  /** The names of all library units, the predefined ones too. */
  unitNames(): string[];

  /** The files that can see a library unit (its own, its children's and those that with it) and whose text matches. */
  clientsOf(unit: string, ...patterns: RegExp[]): readonly string[];
  /** The file itself if it is a main; or else the mains that need it; or else its project's. Declared ones come first. */
  mainsFor(path: string): Main[];
  /** Without parsing it. Undefined if the file cannot be read. */
  textOf(path: string): string | undefined;
  source(path: string): Source;
  /** Cached until the file, or a unit that it depends on, changes. A file that cannot be used gives one diagnostic. */
  analyze(path: string): AnalyzedFile;
  /** The file is no longer needed: a plain body goes at once, unless calls lead into it, and the rest in batches. */
  release(path: string): void;
  /** Analyses the body that completes the subprogram, if it is `pending` and one can be found. */
  complete(subprogram: Subprogram): void;
  bodyOf(unit: Unit): Unit | undefined;
  /** What is visible at a place, for completion and for the debugger's watches. It reports and records nothing. */
  scopeAt(path: string, offset: number): Scope;
  /** With no `main`: the last parameterless library subprogram of the files that nothing there withs. Throws InputError. */
  partition(files: readonly string[], main?: string): Partition;
}
