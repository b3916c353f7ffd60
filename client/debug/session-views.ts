/** Keeps the tree and the pictures in step with the latest debug session, and acts on clicks in the pictures. */
import * as vscode from "vscode";
import type { SourcePosition } from "../../runtime/src/kernel";
import { EVENTS_PER_PAGE, Request, type DebugState, type TimelinePage } from "../../server/src/debug/protocol";
import { uriOf } from "../run/program";
import type { TasksView } from "../tasks-view/view";
import type { FromPage } from "../webview/messages";
import { PicturesPanel } from "../webview/panel";
import { ask } from "./commands";

interface Followed {
  readonly session: vscode.DebugSession;
  readonly state: DebugState;
}

export class SessionViews implements vscode.Disposable {
  private readonly panel: PicturesPanel;
  private readonly sessions = new WeakMap<vscode.DebugSession, Followed>();
  private readonly endings = vscode.debug.onDidTerminateDebugSession((session) => this.sessions.delete(session));
  private shown: Followed | undefined;

  constructor(
    extensionUri: vscode.Uri,
    private readonly tree: TasksView,
  ) {
    this.panel = new PicturesPanel(extensionUri, (message) => void this.answer(message));
  }

  get lastToken(): string | undefined {
    return this.shown?.state.replay;
  }

  showPictures(): void {
    this.panel.show();
  }

  follow(session: vscode.DebugSession, state: DebugState): void {
    const before = this.sessions.get(session);
    this.shown = { session, state };
    this.sessions.set(session, this.shown);
    this.tree.show(state.snapshot, state.sites);
    void this.postAll();
    const isDeadlocked = state.snapshot.cycle.length > 0 && !before?.state.snapshot.cycle.length;
    if (isDeadlocked && !state.ended) this.panel.show();
  }

  dispose(): void {
    this.endings.dispose();
    this.panel.dispose();
  }

  private async postAll(): Promise<void> {
    if (!this.shown) return;
    const { state, session } = this.shown;
    if (state.ended) return;
    const page = await ask<TimelinePage>(Request.Timeline, { from: state.now - EVENTS_PER_PAGE / 2 }, session);
    this.panel.post({ ...state, events: page?.events ?? [] });
  }

  private async answer(message: FromPage): Promise<void> {
    switch (message.kind) {
      case "ready":
        return this.postAll();
      case "reveal":
        return this.reveal(this.shown?.state.sites[message.site]);
      case "go-to-event":
        return this.goToEvent(message.sequence);
    }
  }

  /** After the session has ended, a new one replays the run up to the event. */
  private async goToEvent(sequence: number): Promise<void> {
    if (!this.shown) return;
    const { session, state } = this.shown;
    if (this.sessions.has(session)) return ask(Request.GoToEvent, { sequence }, session);
    const again = { ...session.configuration, seed: undefined, replay: state.replay, stopAtEvent: sequence };
    await vscode.debug.startDebugging(session.workspaceFolder, again, { suppressSaveBeforeStart: true });
  }

  private async reveal(place: SourcePosition | undefined): Promise<void> {
    if (!place) return;
    const position = new vscode.Position(place.line - 1, place.column - 1);
    const viewColumn = vscode.window.visibleTextEditors[0]?.viewColumn ?? vscode.ViewColumn.One;
    await vscode.window.showTextDocument(uriOf(place.file), {
      viewColumn,
      selection: new vscode.Range(position, position),
    });
  }
}
