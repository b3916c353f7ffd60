/** The editor's side of debugging: launch configurations, commands, and the views that follow each stop. */
import * as vscode from "vscode";
import { Notification, type DebugState } from "../../server/src/debug/protocol";
import type { TasksView } from "../tasks-view/view";
import { askForInput, copyReplayToken, fireInterrupt, nextEvent, runTaskNext } from "./commands";
import { configurationProvider, DEBUG_TYPE, startDebugging } from "./launching";
import { SessionViews } from "./session-views";

export function registerDebugging(context: vscode.ExtensionContext, tree: TasksView): void {
  const views = new SessionViews(context.extensionUri, tree);
  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    views,
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, configurationProvider),
    vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
      if (session.type !== DEBUG_TYPE) return;
      if (event === Notification.State) views.follow(session, body as DebugState);
      if (event === Notification.NeedsInput) void askForInput(session);
    }),
    registerCommand("adaTasking.debug", startDebugging),
    registerCommand("adaTasking.showPictures", () => views.showPictures()),
    registerCommand("adaTasking.nextEvent", nextEvent),
    registerCommand("adaTasking.runTaskNext", runTaskNext),
    registerCommand("adaTasking.copyReplayToken", () => copyReplayToken(views.lastToken)),
    registerCommand("adaTasking.fireInterrupt", fireInterrupt),
  );
}
