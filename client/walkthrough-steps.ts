/** Ticks a step of the walkthrough. A command that a code lens starts does not count as one there, so each step has a context key. */
import * as vscode from "vscode";

export function tick(step: "run" | "check" | "explore" | "debug" | "write"): void {
  void vscode.commands.executeCommand("setContext", `adaTasking.done.${step}`, true);
}
