/** The walkthrough, by the clicks of a new user. */
import assert from "node:assert/strict";
import * as vscode from "vscode";
import { clickLens, eventually, outputMatching, page, pictures, screenshot, treeMatching } from "./workbench";

const { executeCommand } = vscode.commands;

async function follow(step: string, button: string): Promise<vscode.TextDocument> {
  await executeCommand("adaTasking.openWalkthrough");
  await page.locator(".getting-started-step", { hasText: step }).click();
  await page.locator(".getting-started-step.expanded").getByText(button, { exact: true }).click();
  const editor = await eventually(() => vscode.window.visibleTextEditors.find(({ document }) => document.isUntitled));
  assert.equal(editor.viewColumn, vscode.ViewColumn.Two);
  return editor.document;
}

async function ticked(step: string): Promise<void> {
  await page.locator(".getting-started-step", { hasText: step }).locator(".codicon.complete").waitFor();
}

describe("the walkthrough", () => {
  it("runs a program", async () => {
    await follow("Run a tasking program", "Open Producer and Consumer");
    await clickLens("Run");
    await outputMatching(/^\[Running producer_consumer(_2)?\.adb.*\[Finished/s);
    await treeMatching(/Put ?when Used < Ring'Length: closed · 1 queued\n1\. Producer/);
    await ticked("Run a tasking program");
    await screenshot("walkthrough-run");
  });

  it("shows a blocking call", async () => {
    const { uri } = await follow("See mistakes as you type", "Open the Blocking Example");
    await eventually(() => vscode.languages.getDiagnostics(uri).some(({ message }) => message.includes("may block")));
    // The walkthrough takes the focus back when its text has loaded.
    await eventually(async () => {
      await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Two });
      await executeCommand("editor.action.marker.next");
      return page.locator(".marker-widget").isVisible();
    });
    await ticked("See mistakes as you type");
    await executeCommand("workbench.action.closePanel");
    await executeCommand("workbench.action.closeSidebar");
    await executeCommand("vscode.setEditorLayout", { orientation: 0, groups: [{ size: 0.35 }, { size: 0.65 }] });
    await screenshot("walkthrough-check");
    await executeCommand("adaTasking.tasks.focus");
  });

  it("finds the deadlock of the philosophers, and debugs its schedule", async () => {
    await follow("Find the schedule that fails", "Open Dining Philosophers");
    await clickLens("Explore Schedules");
    await outputMatching(/deadlock.*\[Fault: /s);
    await ticked("Find the schedule that fails");
    await screenshot("walkthrough-explore");
    await clickLens("Debug this schedule");
    await eventually(() => vscode.debug.activeStackItem);
    await treeMatching(/queued/);
    await screenshot("walkthrough-debug");
    // The pictures have taken the walkthrough's column.
    await executeCommand("workbench.action.focusFirstEditorGroup");
    await executeCommand("adaTasking.openWalkthrough");
    await ticked("Step through tasks and queues");
  });

  it("offers the other examples", async () => {
    void executeCommand("adaTasking.newExample");
    await page.locator(".quick-input-list").getByText("Lost update").click();
    await eventually(() => vscode.window.activeTextEditor?.document.getText().includes("procedure Lost_Update"));
    assert.equal(vscode.window.tabGroups.activeTabGroup.activeTab?.label, "lost_update.adb");
  });

  it("has the README's pictures on the extension's page", async () => {
    await executeCommand("extension.open", "ada-tasking.ada-tasking");
    const images = pictures().locator("img");
    await images.first().waitFor({ state: "attached" });
    const widths = () => images.evaluateAll((all) => all.map((image) => (image as HTMLImageElement).naturalWidth));
    await eventually(widths, (all) => all.every(Boolean));
    await screenshot("extension-page");
  });
});
