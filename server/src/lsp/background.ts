/** The work that nobody asks for: after each change the open files' own errors, then what calls lead to, then the index. */
import type { Connection, WorkDoneProgressServerReporter } from "vscode-languageserver";
import { workers } from "../host";
import { converted } from "./diagnostics";
import type { Diagnostic } from "../syntax/diagnostic";
import { guarded } from "./faults";
import type { OpenDocument, Project } from "./project";
import { ProjectMistakes } from "./project-mistakes";

/** The index is built in slices of this length, so that no request waits long for it. */
const SLICE_MILLISECONDS = 20;

/** Calls are followed after this pause, so that a burst of edits does not wait for work that it makes useless. */
const LULL_MILLISECONDS = 15;

interface Indexing {
  readonly steps: Iterator<{ readonly done: number; readonly total: number }>;
  /** Shown only once the index has outlasted a slice. */
  progress?: Promise<WorkDoneProgressServerReporter>;
  percentage?: number;
}

export class Background {
  private unchecked: string[] = [];
  /** Those whose own errors are published, and whose calls are still to be followed. */
  private unfinished: string[] = [];
  private readonly published = new WeakMap<OpenDocument, string>();
  private readonly projectMistakes: ProjectMistakes;
  private areProjectsDue = false;
  private indexing: Indexing | undefined;
  private cancelStep: (() => void) | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly project: Project,
  ) {
    this.projectMistakes = new ProjectMistakes(connection, project);
  }

  /** Checks every open file again, `first` before the others. A later call drops what is left of this one. */
  recheck(first?: string, delay = this.project.settings.delay): void {
    this.unchecked = [...new Set([...(first === undefined ? [] : [first]), ...this.project.open.keys()])];
    this.unfinished = [];
    this.areProjectsDue = true;
    this.schedule(delay);
  }

  /** The editor has seen these files or folders come, change or go. */
  filesChanged(files: readonly string[]): void {
    if (files.filter((file) => this.project.workspace.fileChanged(file)).length > 0) this.recheck();
  }

  /** For the changes that no watcher tells: the editor may have none, and has none outside its folders. */
  lookForChanges(): void {
    if (this.project.workspace.refresh()) this.recheck();
  }

  reindex(): void {
    this.endIndexing();
    this.indexing = { steps: this.project.workspace.index()[Symbol.iterator]() };
    this.recheck();
  }

  private schedule(delay: number): void {
    this.cancelStep?.();
    if (delay > 0) {
      const timer = setTimeout(() => this.step(), delay);
      this.cancelStep = () => clearTimeout(timer);
    } else {
      let isCancelled = false;
      void workers.nextTurn().then(() => isCancelled || this.step());
      this.cancelStep = () => (isCancelled = true);
    }
  }

  private step(): void {
    const { connection, indexing } = this;
    const unchecked = this.unchecked.shift();
    const unfinished = unchecked === undefined ? this.unfinished.shift() : undefined;
    if (unchecked !== undefined) void guarded(connection, `checking ${unchecked}`, () => this.begin(unchecked));
    else if (unfinished !== undefined)
      void guarded(connection, `checking ${unfinished}`, () => this.advance(unfinished));
    else if (this.areProjectsDue) void guarded(connection, "checking project files", () => this.checkProjects());
    else if (indexing) void guarded(connection, "indexing", () => this.indexSlice(indexing));
    else return;
    this.schedule(unchecked !== undefined && this.unchecked.length === 0 ? LULL_MILLISECONDS : 0);
  }

  private begin(file: string): void {
    const document = this.project.open.get(file);
    if (!document) return;
    const checker = this.project.checkerOf(file);
    this.published.delete(document);
    this.publish(file, document, checker.begin(document.text));
    if (!checker.isComplete) this.unfinished.push(file);
  }

  private advance(file: string): void {
    const document = this.project.open.get(file);
    if (!document) return;
    const complete = this.project.checkerOf(file).advance();
    if (complete) this.publish(file, document, complete);
    else this.unfinished.unshift(file);
  }

  private checkProjects(): void {
    this.areProjectsDue = false;
    this.projectMistakes.publish();
  }

  /** A second stage that adds nothing is not told. */
  private publish(file: string, document: OpenDocument, found: readonly Diagnostic[]): void {
    const { project } = this;
    const diagnostics = project.shown(file, found).map((diagnostic) => converted(project, diagnostic));
    const text = JSON.stringify(diagnostics);
    if (this.published.get(document) === text) return;
    this.published.set(document, text);
    const { uri, version } = document;
    void this.connection.sendDiagnostics(project.client.diagnostics({ uri, version, diagnostics }));
  }

  private indexSlice(indexing: Indexing): void {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    for (let step = indexing.steps.next(); !step.done; step = indexing.steps.next()) {
      if (performance.now() > deadline) return this.showProgress(indexing, step.value.done, step.value.total);
    }
    this.endIndexing();
  }

  private showProgress(indexing: Indexing, done: number, total: number): void {
    const percentage = Math.floor((100 * done) / total);
    if (percentage === indexing.percentage) return;
    indexing.percentage = percentage;
    indexing.progress ??= this.connection.window.createWorkDoneProgress().then((progress) => {
      progress.begin("Indexing Ada units", 0);
      return progress;
    });
    void indexing.progress.then((progress) => progress.report(percentage, `${done} of ${total} files`));
  }

  private endIndexing(): void {
    void this.indexing?.progress?.then((progress) => progress.done());
    this.indexing = undefined;
  }
}
