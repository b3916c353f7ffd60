import assert from "node:assert/strict";
import * as vscode from "vscode";
import type { Snapshot } from "../../runtime/src/kernel";
import {
  eventually,
  example,
  find,
  open,
  openUntitled,
  page,
  pictures,
  screenshot,
  stoppedLine,
  treeErrors,
  treeMatching,
  treeMessageMatching,
  write,
} from "./workbench";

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

const PERIODIC = `pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
with Ada.Execution_Time; use Ada.Execution_Time;
with Ada.Real_Time; use Ada.Real_Time;
procedure Periodic is
   Start : constant Time := Clock;
   task type Job (Level, Period, Cost : Integer)
     with Priority => Level;
   task body Job is
      Next : Time := Start;
      Done : CPU_Time;
   begin
      loop
         Done := Clock + Milliseconds (Cost);
         while Clock < Done loop
            null;
         end loop;
         Next := Next + Milliseconds (Period);
         delay until Next;
      end loop;
   end Job;
   Sensor  : Job (30, Period => 70, Cost => 30);
   Control : Job (20, Period => 120, Cost => 30);
   Logger  : Job (10, Period => 200, Cost => 50);
begin
   null;
end Periodic;
`;

const SERVED = `protected Gate is
   entry Pass;
   procedure Open;
private
   Is_Open : Boolean := False;
end Gate;
protected body Gate is
   entry Pass when Is_Open is
   begin
      Is_Open := False; -- for the waiter
   end Pass;
   procedure Open is begin Is_Open := True; end Open;
end Gate;
task Teller is entry Withdraw; end Teller;
task body Teller is
   Balance : Integer := 0;
begin
   select when Balance >= 10 => accept Withdraw; or terminate; end select;
end Teller;
task Waiter;
task body Waiter is begin Gate.Pass; end Waiter;
delay 1.0;
Gate.Open;
`;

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
  await treeMatching(/1\. Arendt/);
  await screenshot(name);
}

describe("debugging", () => {
  after(() => vscode.workspace.getConfiguration("workbench").update("colorTheme", undefined, true));

  it("debugs the philosophers into their deadlock with F5, reads the queues and steps back", async () => {
    await open("dining_philosophers.adb", example("dining_philosophers"));
    await page.keyboard.press("F5");
    await eventually(queuedCallers, (count) => count === 5);
    await treeMatching(/Forks\(0\).*\nTake.*closed · 1 queued\n1\. Arendt/);
    await pictures().locator(".cycle svg").waitFor();
    assert.equal(await pictures().locator(".shell.deadlocked .entry.closed .chip").count(), 5);
    await makeRoomForPictures();
    await pictures().getByRole("button", { name: "Eggshell: Zoom out" }).click();
    await inTheme("Default High Contrast", "vscode-high-contrast", "debugger-high-contrast");
    await inTheme("Default Dark Modern", "vscode-dark", "debugger-dark");
    await inTheme("Default Light Modern", "vscode-light", "debugger-light");
    await pictures().getByRole("button", { name: "Eggshell: Reset the zoom" }).click();
    // In Run and Debug its height depends on when the other panes filled, and rows out of sight are not drawn.
    await executeCommand("adaTasking.tasks.focus");
    await treeMatching(/1\. Hypatia.*1\. Confucius/s);
    await executeCommand("adaTasking.debugTasks.focus");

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
    await pictures()
      .getByRole("option", { name: /deadlock/, selected: true })
      .waitFor();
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
      // The session may end under the request.
      await executeCommand("workbench.action.debug.continue").then(undefined, () => undefined);
      return !vscode.debug.activeDebugSession;
    });
    await pictures().getByText("The run ended").waitFor();
    await pictures()
      .getByRole("option", { name: /Consumer terminates/ })
      .click();
    await pictures().getByRole("status").getByText("Stopped").waitFor();
  });

  it("draws only what is in sight of 1,000 tasks and 100,000 events, from an untitled snippet", async () => {
    await openUntitled(CROWD);
    await executeCommand("adaTasking.debug");
    await eventually(queuedCallers, (count) => count === 1000);
    await executeCommand("adaTasking.showPictures");
    await pictures().getByText("and 992 more").waitFor();
    await pictures()
      .getByText(/–\d{3},\d{3} of \d{3},\d{3}$/)
      .waitFor();
    assert.ok((await pictures().locator("body *").count()) < 2000);
    await pictures().getByRole("option", { name: 'prints "</script><b>bold</b>"' }).last().waitFor();
    await screenshot("debugger-crowd");
    await pictures().getByRole("listbox").press("Home");
    await pictures().getByRole("option", { name: "main_task creates Visitors(1)," }).waitFor();
  });

  it("pauses a long run, says meanwhile that the views are behind, and draws it to scale", async () => {
    await open("periodic.adb", PERIODIC);
    await executeCommand("adaTasking.debug", undefined, { stopOnEntry: true });
    await stoppedLine();
    await executeCommand("adaTasking.showPictures");
    await executeCommand("workbench.action.debug.continue");
    await treeMessageMatching(/The program is running/);
    await executeCommand("workbench.action.debug.pause");
    await treeMessageMatching(/^Stopped at/);
    await pictures().getByRole("button", { name: "To scale" }).click();
    await pictures().locator("path.preempted").first().waitFor({ state: "attached" });
    await makeRoomForPictures();
    await pictures().getByRole("button", { name: "Eggshell", exact: true }).click();
    await pictures().locator(".eggshell").waitFor({ state: "hidden" });
    await pictures().getByRole("button", { name: "First events" }).click();
    await pictures()
      .getByText(/^0 m?s$/)
      .waitFor();
    await screenshot("debugger-to-scale");
    await pictures().getByRole("button", { name: "Eggshell", exact: true }).click();
    await pictures().getByRole("button", { name: "Events", exact: true }).click();
    await vscode.debug.stopDebugging();
    await treeMessageMatching(/Debugging has ended/);
  });

  it("shows a select's guards, and the caller whose entry body another task runs", async () => {
    const { document } = await open("served.adb", SERVED);
    const location = new vscode.Location(document.uri, find(document, "Is_Open := False; --"));
    vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(location)]);
    await executeCommand("adaTasking.debug");
    await treeMatching(/Pass ?when Is_Open: open\nWaiter#\d ?being served by main_task/);
    await executeCommand("adaTasking.tasks.focus");
    await treeMatching(/Withdraw ?when Balance >= 10: closed/);
    await executeCommand("adaTasking.showPictures");
    await pictures()
      .locator(".yolk", { hasText: /main_task.*on behalf of.*Waiter/ })
      .waitFor();
    await pictures().locator(".server").getByText("when Balance >= 10").waitFor();
    await makeRoomForPictures();
    await screenshot("debugger-proxy");
  });

  it("lets the user share out and zoom the pictures", async () => {
    await open("dining_philosophers.adb", example("dining_philosophers"));
    await executeCommand("adaTasking.debug");
    await pictures().locator(".shell.deadlocked").first().waitFor();
    await pictures().getByRole("button", { name: "Eggshell: Reset the zoom" }).click();
    const heightOf = async (selector: string) =>
      (await pictures().locator(selector).first().boundingBox())?.height ?? 0;
    const [pane, shell] = [await heightOf(".pane"), await heightOf(".shell")];
    await pictures().getByRole("separator").press("ArrowUp");
    await pictures().getByRole("button", { name: "Eggshell: Zoom out" }).click();
    assert.ok((await heightOf(".pane")) < pane && (await heightOf(".shell")) < shell);
    await pictures().getByRole("separator").dblclick();
    await pictures().getByRole("button", { name: "Eggshell: Reset the zoom" }).click();
    assert.deepEqual([await heightOf(".pane"), await heightOf(".shell")], [pane, shell]);
  });

  it("follows one program after another in Tasks and Queues, with no error from the tree", async () => {
    for (const name of ["producer_consumer", "dining_philosophers", "rendezvous", "producer_consumer"]) {
      await vscode.window.showTextDocument(write(`${name}.adb`, example(name)));
      await executeCommand("adaTasking.debug", undefined, { stopAtEvent: 45 });
      await treeMessageMatching(/^Stopped at/);
      await treeMatching(/ceiling|priority/);
      for (let step = 0; step < 3; step++) {
        await executeCommand("adaTasking.nextEvent");
        await page.waitForTimeout(400);
      }
      await vscode.debug.stopDebugging();
      await eventually(() => !vscode.debug.activeDebugSession);
    }
    assert.deepEqual(treeErrors, []);
  });

  it("starts a relative folder of launch.json at the workspace", async () => {
    write(".hidden/secrets.ads", "package Secrets is\n   Best : Integer := 7;\nend Secrets;\n");
    write("deep/teller.adb", "with Secrets;\nprocedure Teller is\nbegin\n   Secrets.Best := 8;\nend Teller;\n");
    const launch = { type: "ada-tasking", request: "launch", name: "Teller", program: "deep/teller.adb" };
    const folder = vscode.workspace.workspaceFolders?.[0];
    assert.ok(await vscode.debug.startDebugging(folder, { ...launch, include: [".hidden"], stopOnEntry: true }));
    assert.equal(await stoppedLine(), 2);
  });

  it("restarts with the text as it is now", async () => {
    const editor = await openUntitled("raise Program_Error;\n");
    await executeCommand("adaTasking.debug");
    assert.equal(await stoppedLine(), 1);
    await page.getByText("Exception has occurred: PROGRAM_ERROR").waitFor();
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), "null;\n"));
    await executeCommand("workbench.action.debug.restart");
    await eventually(
      () => stoppedLine().catch(() => 0),
      (line) => line === 2,
    );
  });
});
