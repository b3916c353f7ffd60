/** The editor's side of debugging: launch configurations, commands, and the views that follow each stop. */
import * as vscode from "vscode";
import { Notification, type DebugState } from "../../server/src/debug/protocol";
import type { Jobs } from "../run/jobs";
import type { Mains } from "../run/mains";
import type { Views } from "../views";
import { tick } from "../walkthrough-steps";
import { askForInput, copyReplayToken, fireInterrupt, nextEvent, runTaskNext } from "./commands";
import { DEBUG_TYPE, Launcher, refreshBuffers, startDebugging } from "./launching";
import { SessionViews } from "./session-views";

export function registerDebugging(context: vscode.ExtensionContext, views: Views, mains: Mains, replays: Jobs): void {
  const sessions = new SessionViews(views, replays);
  const createDebugAdapterTracker = (session: vscode.DebugSession): vscode.DebugAdapterTracker => ({
    onWillReceiveMessage({ command, arguments: launch }) {
      if (command !== "launch") return;
      refreshBuffers(launch);
      sessions.begin(session, launch);
      void tick("debug");
    },
    onDidSendMessage({ event, body }) {
      if (event === Notification.State) sessions.arrive(session, body as DebugState);
      if (event === Notification.Moving) sessions.move(session);
      if (event === Notification.NeedsInput) void askForInput(session);
    },
    onWillStopSession: () => sessions.end(session),
  });
  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, new Launcher(mains)),
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, { createDebugAdapterTracker }),
    registerCommand("adaTasking.debug", startDebugging),
    registerCommand("adaTasking.showPictures", () => views.showPictures()),
    registerCommand("adaTasking.nextEvent", nextEvent),
    registerCommand("adaTasking.runTaskNext", runTaskNext),
    registerCommand("adaTasking.copyReplayToken", () => copyReplayToken(sessions.lastToken)),
    registerCommand("adaTasking.fireInterrupt", fireInterrupt),
  );
}
