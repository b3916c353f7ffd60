/** The walkthrough, by the clicks of a new user. */
import * as vscode from "vscode";
import { clickLens, eventually, outputMatching, page, screenshot, treeMatching } from "./workbench";

const { executeCommand } = vscode.commands;

async function follow(step: string, button: string): Promise<vscode.TextDocument> {
  await executeCommand("adaTasking.openWalkthrough");
  await page.locator(".getting-started-step", { hasText: step }).click();
  await page.locator(".getting-started-step.expanded").getByText(button, { exact: true }).click();
  return eventually(() => vscode.window.visibleTextEditors.find(({ document }) => document.isUntitled)?.document);
}

describe("the walkthrough", () => {
  it("runs a program", async () => {
    await follow("Run a tasking program", "Open Producer and Consumer");
    await clickLens("Run");
    await outputMatching(/\[Finished/);
    await treeMatching(/producer/i);
    await screenshot("walkthrough-run");
  });

  it("shows a blocking call", async () => {
    const { uri } = await follow("See mistakes as you type", "Open the Blocking Example");
    await eventually(() => vscode.languages.getDiagnostics(uri).some(({ message }) => message.includes("may block")));
    await executeCommand("editor.action.marker.next");
    await page.locator(".marker-widget").waitFor();
    await screenshot("walkthrough-check");
  });

  it("finds the deadlock of the philosophers, and debugs its schedule", async () => {
    await follow("Find the schedule that fails", "Open Dining Philosophers");
    await clickLens("Explore Schedules");
    await outputMatching(/deadlock.*Finished: /s);
    await screenshot("walkthrough-explore");
    await clickLens("Debug this schedule");
    await eventually(() => vscode.debug.activeStackItem);
    await treeMatching(/queued/);
    await screenshot("walkthrough-debug");
  });

  it("offers the other examples", async () => {
    void executeCommand("adaTasking.newExample");
    await page.locator(".quick-input-list").getByText("Lost update").click();
    await eventually(() => vscode.window.activeTextEditor?.document.getText().includes("procedure Lost_Update"));
  });
});
