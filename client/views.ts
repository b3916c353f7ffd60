/** Keeps "Tasks and Queues" and the pictures on one run, and has them say what they show. */
import * as vscode from "vscode";
import type { Scene, TimelinePage } from "../server/src/debug/protocol";
import { onDidEdit, revealing } from "./documents";
import { TasksView } from "./tasks-view/view";
import { PicturesPanel } from "./webview/panel";

export interface ShownRun {
  /** A sentence on what the scene is, or on why there is none. */
  readonly status: string;
  readonly scene?: Scene;
  /** The number of the next event, if the scene is the moment before it. */
  readonly now?: number;
  /** The run has moved on since the scene. */
  readonly stale?: boolean;
  /** Those of the program. */
  readonly files?: readonly string[];
  readonly timeline?: Timeline;
}

export interface Timeline {
  events(from: number, count: number): Promise<TimelinePage | undefined>;
  goToEvent(sequence: number): void;
  /** Going to an event starts the program again, which takes the same sources. */
  readonly restarts: boolean;
}

export class Views implements vscode.Disposable {
  private readonly tree = new TasksView();
  private readonly panel: PicturesPanel;
  private run: ShownRun = { status: "Nothing has run yet." };
  /** One of the run's files has been edited since it began. */
  private edited = false;
  private readonly edits = onDidEdit(
    () => (this.edited ? [] : (this.run.files ?? [])),
    () => this.noteEdit(),
  );

  constructor(context: vscode.ExtensionContext) {
    this.panel = new PicturesPanel(context, {
      events: async (from, count) => this.run.timeline?.events(from, count),
      goToEvent: (sequence) => this.goToEvent(sequence),
      reveal: (site) => this.reveal(site),
    });
    this.panel.post({ status: this.run.status });
  }

  /** Another run takes the views. */
  begin(status: string): void {
    this.edited = false;
    this.show({ status });
  }

  show(run: ShownRun): void {
    this.run = run;
    const { scene, now, stale, timeline } = run;
    const omitted = scene?.omitted ? ` ${scene.omitted} more tasks and objects are left out.` : "";
    const edited = this.edited ? " The source has changed since." : "";
    const status = run.status + omitted + edited;
    this.tree.show(scene, status, timeline?.restarts === false);
    this.panel.post({ status, snapshot: scene?.snapshot, now, stale });
  }

  showPictures(): void {
    this.panel.show();
  }

  /** Only where they cover nothing, and not once the user has closed them. */
  offerPictures(): void {
    if (!this.panel.hasBeenShown && vscode.window.tabGroups.all.length === 1) this.panel.show();
  }

  dispose(): void {
    vscode.Disposable.from(this.tree, this.panel, this.edits).dispose();
  }

  private noteEdit(): void {
    this.edited = true;
    this.show(this.run);
  }

  private goToEvent(sequence: number): void {
    const { timeline } = this.run;
    if (!timeline?.restarts || !this.edited) return timeline?.goToEvent(sequence);
    void vscode.window.showInformationMessage(
      "The program has changed since this run. Run it again, then pick an event.",
    );
  }

  private reveal(site: number): void {
    const place = this.run.scene?.sites[site];
    if (!place) return;
    const { command, arguments: given = [] } = revealing(place, false);
    void vscode.commands.executeCommand(command, ...given);
  }
}
