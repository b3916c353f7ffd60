/** The work that nobody asks for: checking the open files after each change, and then indexing the folders. */
import type { Connection, WorkDoneProgressServerReporter } from "vscode-languageserver";
import { workers } from "../host";
import { diagnosticsOf } from "./diagnostics";
import { guarded } from "./faults";
import type { Project } from "./project";

/** The index is built in slices of this length, so that no request waits long for it. */
const SLICE_MILLISECONDS = 20;

interface Indexing {
  readonly steps: Iterator<{ readonly done: number; readonly total: number }>;
  /** Shown only once the index has outlasted a slice. */
  progress?: Promise<WorkDoneProgressServerReporter>;
  percentage?: number;
}

export class Background {
  private unchecked: string[] = [];
  private indexing: Indexing | undefined;
  private cancelStep: (() => void) | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly project: Project,
  ) {}

  /** Checks every open file again, `first` before the others. A later call drops what is left of this one. */
  recheck(first?: string, delay = this.project.settings.delay): void {
    this.unchecked = [...new Set([...(first === undefined ? [] : [first]), ...this.project.open.keys()])];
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
    const { indexing } = this;
    const file = this.unchecked.shift();
    if (file !== undefined) void guarded(this.connection, `checking ${file}`, () => this.publish(file));
    else if (indexing) void guarded(this.connection, "indexing", () => this.indexSlice(indexing));
    else return;
    this.schedule(0);
  }

  private publish(file: string): void {
    const document = this.project.open.get(file);
    if (!document) return;
    const { uri, version, text } = document;
    const diagnostics = diagnosticsOf(this.project, file, text);
    void this.connection.sendDiagnostics(this.project.client.diagnostics({ uri, version, diagnostics }));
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
