/** Ticks a step of the walkthrough, which does not see the commands that code lenses start. */
import * as vscode from "vscode";

/** The key goes back to false: one that is already true when the walkthrough is first opened never ticks its step. */
export async function tick(step: "run" | "check" | "explore" | "debug" | "write"): Promise<void> {
  for (const done of [true, false]) await vscode.commands.executeCommand("setContext", `adaTasking.done.${step}`, done);
}
