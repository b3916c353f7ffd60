import assert from "node:assert/strict";
import * as vscode from "vscode";
import {
  clickLens,
  eventually,
  find,
  open,
  openUntitled,
  outputMatching,
  page,
  screenshot,
  treeMatching,
  withSettings,
  write,
} from "./workbench";

const { executeCommand } = vscode.commands;

const STUCK = `protected Gate is
   entry Pass;
private
   Is_Open : Boolean := False;
end Gate;
protected body Gate is
   entry Pass when Is_Open is begin null; end Pass;
end Gate;
task Early;
task body Early is begin Gate.Pass; end Early;
delay 1.0;
Gate.Pass;
`;

describe("running", () => {
  it("prints 42 from the code lens of the benchmark snippet", async () => {
    const source = await vscode.workspace.fs.readFile(vscode.Uri.file(`${__dirname}/../../bench/programs/snippet.adb`));
    await open("snippet.adb", Buffer.from(source));
    await clickLens("Run");
    await outputMatching(/^ 42\n\[Finished/m);
  });

  it("runs unsaved text from the title bar, with a unit of another folder", async () => {
    write("answers.ads", "package Answers is\n   Best : constant Integer := 7;\nend Answers;\n", 1);
    const editor = await open("asker.adb", "with Answers;\nPut_Line (Answers.Best'Image);\n");
    await editor.edit((edit) => edit.insert(new vscode.Position(2, 0), 'Put_Line ("</script> ${unsaved}");'));
    await page.locator(".editor-actions").getByLabel("Run Snippet").first().click();
    await outputMatching(/^ 7\n<\/script> \$\{unsaved\}\n\[Finished/m);
  });

  it("has the whole library, also the units that the build derives", async () => {
    await openUntitled(
      "package Lists is new Ada.Containers.Vectors (Positive, Integer);\nPut (Lists.To_Vector (3).Length'Image);",
    );
    await executeCommand("adaTasking.run");
    await outputMatching(/^ 3\n\[Finished/m);
  });

  it("runs only the selection, and keeps its line numbers", async () => {
    const editor = await open(
      "parts.adb",
      'procedure Parts is\nbegin\n   Nowhere;\n   Put_Line ("part");\n   raise Program_Error;\nend Parts;\n',
    );
    editor.selection = new vscode.Selection(3, 0, 5, 0);
    await executeCommand("adaTasking.run");
    await outputMatching(/^part\nparts\.adb:5:4: exception/m);
  });

  it("runs an Ada block of a Markdown file", async () => {
    await open("notes.md", '# Notes\n\n```ada\nPut_Line ("from Markdown");\n```\n');
    await clickLens("Run");
    await outputMatching(/^from Markdown\n\[Finished/m);
  });

  it("refuses an illegal program, and says where", async () => {
    await openUntitled("null;\nNowhere;\n");
    await executeCommand("adaTasking.run");
    await outputMatching(/Untitled-\d+:2:1: error: .*Nowhere.*Not run/s);
  });

  it("asks for input", async () => {
    await openUntitled('Put ("Name? ");\nPut_Line ("Hello, " & Get_Line);\n');
    void executeCommand("adaTasking.run");
    await page.getByPlaceholder("Name?").fill("Ada");
    await page.keyboard.press("Enter");
    await outputMatching(/^Name\? Ada\nHello, Ada$/m);
  });

  it("streams output, and stops a program that would never end", () =>
    withSettings({ "run.timeLimit": 0 }, async () => {
      await openUntitled('Put_Line ("spinning");\nloop null; end loop;\n');
      void executeCommand("adaTasking.run");
      await outputMatching(/^spinning$/m);
      await page.locator(".statusbar").getByText("Running Ada").click();
      await outputMatching(/\[Stopped\]/);
    }));

  it("ends at a limit, and names its setting", () =>
    withSettings({ "run.until": 3 }, async () => {
      await openUntitled("loop delay 1.0; end loop;\n");
      await executeCommand("adaTasking.run");
      await outputMatching(/Stopped at 3 s of virtual time.*adaTasking\.run\.until/s);
    }));

  it("shows a deadlock's queue in order, and goes from a row to its source", async () => {
    const editor = await open("stuck.adb", STUCK);
    await executeCommand("adaTasking.run");
    await outputMatching(/deadlock/);
    await treeMatching(/Pass ?when Is_Open: closed · 2 queued\n1\. early.*\n2\. /i);
    await page.getByRole("treeitem", { name: /1\. early/i }).click();
    await eventually(() => editor.selection.active.isEqual(find(editor.document, "Gate.Pass").start));
    await screenshot("deadlock");
  });
});

describe("exploring", () => {
  it("marks a finding, offers to debug it, and drops it on an edit", async () => {
    const editor = await openUntitled("N : Integer := 0;\ntask T;\ntask body T is begin N := 1; end T;\nN := 2;\n");
    const { uri } = editor.document;
    await clickLens("Explore Schedules");
    await outputMatching(/data-race.*How it happens.*Finished: 1 finding/s);
    const [{ range }] = vscode.languages.getDiagnostics(uri);
    const [{ command }] = await executeCommand<vscode.CodeAction[]>("vscode.executeCodeActionProvider", uri, range);
    assert.deepEqual([command?.title, typeof command?.arguments?.[1].replay], ["Debug this schedule", "string"]);
    await editor.edit((edit) => edit.insert(range.start, " "));
    await eventually(() => vscode.languages.getDiagnostics(uri).length === 0);
  });

  it("shows progress, and can be cancelled", () =>
    withSettings({ "explore.seconds": 600 }, async () => {
      await openUntitled(`N : Integer := 0 with Atomic;
task type T;
task body T is begin for I in 1 .. 9 loop N := N + 1; end loop; end T;
All_Tasks : array (1 .. 9) of T;
`);
      void executeCommand("adaTasking.explore");
      await page
        .locator(".notification-toast", { hasText: /Exploring schedules: .*\d/ })
        .getByRole("button", { name: "Cancel" })
        .click();
      await outputMatching(/did not try every schedule/);
    }));
});
