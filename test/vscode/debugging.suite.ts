import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import * as vscode from "vscode";
import type { Snapshot } from "../../runtime/src/kernel";
import { eventually, open, openUntitled, page, screenshot, treeMatching } from "./workbench";

const { executeCommand } = vscode.commands;

const CROWD = `protected Gate is
   entry Pass;
   procedure Knock;
private
   Is_Open : Boolean := False;
end Gate;
protected body Gate is
   entry Pass when Is_Open is begin null; end Pass;
   procedure Knock is null;
end Gate;
task type Visitor;
task body Visitor is
begin
   for Round in 1 .. 100 loop
      Gate.Knock;
   end loop;
   Put_Line ("</script><b>bold</b>");
   Gate.Pass;
end Visitor;
Visitors : array (1 .. 1000) of Visitor;`;

function example(name: string): string {
  const root = vscode.extensions.getExtension("ada-tasking.ada-tasking")?.extensionPath ?? "";
  return readFileSync(path.join(root, "examples", `${name}.adb`), "utf8");
}

function pictures() {
  return page.frameLocator("iframe.webview").last().frameLocator("#active-frame");
}

async function queuedCallers(): Promise<number> {
  const snapshot: Snapshot | undefined = await vscode.debug.activeDebugSession?.customRequest("adaTasking/snapshot");
  return snapshot?.objects.flatMap(({ entries }) => entries.flatMap(({ queue }) => queue)).length ?? -1;
}

async function makeRoomForPictures(): Promise<void> {
  await executeCommand("workbench.action.closePanel");
  await executeCommand("notifications.clearAll");
  await executeCommand("vscode.setEditorLayout", { orientation: 0, groups: [{ size: 0.35 }, { size: 0.65 }] });
  for (const title of ["Watch", "Breakpoints", "Call Stack"]) {
    const header = page.locator(".pane-header.expanded", { hasText: title }).locator(".twisty-container");
    if (await header.count()) await header.click();
  }
}

async function inTheme(theme: string, bodyClass: string, name: string): Promise<void> {
  await vscode.workspace.getConfiguration("workbench").update("colorTheme", theme, true);
  await pictures().locator(`body.${bodyClass}`).waitFor();
  await screenshot(name);
}

describe("debugging", () => {
  after(() => vscode.workspace.getConfiguration("workbench").update("colorTheme", undefined, true));

  it("debugs the philosophers into their deadlock with F5, reads the queues and steps back", async () => {
    await open("dining_philosophers.adb", example("dining_philosophers"));
    await page.keyboard.press("F5");
    await eventually(queuedCallers, (count) => count === 5);
    await treeMatching(/Hypatia.*queued on Forks\(1\)\.Take/);
    await pictures().locator(".cycle svg").waitFor();
    assert.equal(await pictures().locator(".shell.deadlocked .entry.closed .chip").count(), 5);
    await makeRoomForPictures();
    await inTheme("Default High Contrast", "vscode-high-contrast", "debugger-high-contrast");
    await inTheme("Default Dark Modern", "vscode-dark", "debugger-dark");
    await inTheme("Default Light Modern", "vscode-light", "debugger-light");

    await executeCommand("workbench.action.debug.stepBack");
    await eventually(queuedCallers, (count) => count === 0);
    await pictures().locator(".cycle").waitFor({ state: "detached" });
    await executeCommand("adaTasking.nextEvent");
    await eventually(queuedCallers, (count) => count === 1);

    await pictures()
      .getByRole("option", { name: /Averroes queues on/ })
      .click();
    await eventually(queuedCallers, (count) => count === 3);
    await pictures().getByRole("listbox").press("End");
    await pictures().getByRole("listbox").press("Enter");
    await eventually(queuedCallers, (count) => count === 5);
    await executeCommand("adaTasking.copyReplayToken");
    assert.match(await vscode.env.clipboard.readText(), /^r1-/);
  });

  it("stops at a breakpoint inside a protected action, and replays to an event after the run has ended", async () => {
    const { document } = await open("producer_consumer.adb", example("producer_consumer"));
    const line = document.positionAt(document.getText().search(/Used := Used - 1/));
    const breakpoint = new vscode.SourceBreakpoint(new vscode.Location(document.uri, line));
    vscode.debug.addBreakpoints([breakpoint]);
    await executeCommand("adaTasking.debug");
    await eventually(() => vscode.debug.activeStackItem instanceof vscode.DebugStackFrame);
    await executeCommand("adaTasking.showPictures");
    await pictures().locator(".shell.locked .yolk .chip").waitFor();
    await makeRoomForPictures();
    await screenshot("debugger-inside");
    vscode.debug.removeBreakpoints([breakpoint]);
    await pictures().getByRole("status").getByText("Stopped").waitFor();
    await eventually(async () => {
      await executeCommand("workbench.action.debug.continue");
      return !vscode.debug.activeDebugSession;
    });
    await pictures().getByText("The run ended").waitFor();
    await pictures().getByRole("option", { name: /calls/ }).last().click();
    await pictures().getByRole("status").getByText("Stopped").waitFor();
  });

  it("draws only what is in sight of 1,000 tasks and 100,000 events, from an untitled snippet", async () => {
    await openUntitled(CROWD);
    await executeCommand("adaTasking.debug");
    await eventually(queuedCallers, (count) => count === 1000);
    await executeCommand("adaTasking.showPictures");
    await pictures().getByText("and 992 more").waitFor();
    const last = pictures().getByRole("option", { selected: true });
    assert.ok(Number(await last.getAttribute("aria-setsize")) > 100_000);
    assert.ok((await pictures().locator("body *").count()) < 2000);
    await pictures().getByRole("option", { name: 'prints "</script><b>bold</b>"' }).last().waitFor();
    await screenshot("debugger-crowd");
  });
});
