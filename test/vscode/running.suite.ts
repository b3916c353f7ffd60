import assert from "node:assert/strict";
import * as vscode from "vscode";
import { STARVING } from "../debug/programs";
import {
  clickLens,
  eventually,
  example,
  find,
  open,
  openUntitled,
  outputMatching,
  page,
  pictures,
  screenshot,
  stoppedLine,
  treeMessageMatching,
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

/** The editor draws a link again when the pointer comes to it, so this goes by its place. */
async function clickOutputLink(text: string): Promise<void> {
  const link = page.locator(".output-view .detected-link").getByText(text, { exact: true }).last();
  const { x, y, height } = await eventually(() => link.boundingBox());
  await page.keyboard.down("ControlOrMeta");
  await page.mouse.click(x + 5, y + height / 2);
  await page.keyboard.up("ControlOrMeta");
}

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
    await outputMatching(
      /^\[Running only the selection, lines 4 to 5 of parts\.adb\]\npart\nparts\.adb:5:4: exception/m,
    );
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
    await executeCommand("adaTasking.tasks.focus");
    await treeMatching(/Pass ?when Is_Open: closed · 2 queued\n1\. early.*\n2\. /i);
    await page.getByRole("treeitem", { name: /1\. early/i }).click();
    await eventually(() => editor.selection.active.isEqual(find(editor.document, "Gate.Pass").start));
    await screenshot("deadlock");
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), " "));
    await treeMessageMatching(/stuck\.adb is stuck.*The source has changed since/);
  });

  it("links the places in Output, and does not show a failure in the colour of success", async () => {
    const colourOf = (text: RegExp) =>
      page
        .locator(".output-view .view-line span span", { hasText: text })
        .first()
        .evaluate((span) => getComputedStyle(span).color);
    const isMostly = (channel: number) => (colour: string) => {
      const channels = colour.match(/\d+/g)?.map(Number) ?? [];
      return channels.every((value, index) => index === channel || value < channels[channel] - 30);
    };
    await openUntitled("null;");
    await executeCommand("adaTasking.run");
    await eventually(() => colourOf(/Finished/), isMostly(1));
    const { document } = await open("raiser.adb", "null;\n   raise Program_Error;\n");
    await executeCommand("adaTasking.run");
    await eventually(() => colourOf(/Finished.*finding/), isMostly(0));
    await executeCommand("workbench.action.closeAllEditors");
    await clickOutputLink("raiser.adb:2:4");
    const editor = await eventually(() =>
      vscode.window.visibleTextEditors.find((each) => each.document.uri.path === document.uri.path),
    );
    await eventually(() => editor.selection.active.isEqual(new vscode.Position(1, 3)));
  });

  it("holds an endless program, and runs it in real time when asked", async () => {
    await open("endless.adb", 'for N in Positive loop\n   Put_Line ("sample" & N\'Image);\n   delay 0.5;\nend loop;\n');
    void executeCommand("adaTasking.run");
    const held = await outputMatching(/\[Held.*\n→ Continue \| Run in real time \| Stop/);
    assert.ok(held.split("\n").length < 100);
    await screenshot("held");
    await page.locator(".notification-toast").getByRole("button", { name: "Run in real time" }).click();
    await outputMatching(/in real time\]\nsample 1\nsample 2\n/);
    void executeCommand("adaTasking.run");
    await outputMatching(/\[Held/);
    await clickOutputLink("Stop");
    await outputMatching(/Stop\n\[Stopped\]/);
  });

  it("lets a held program go on to its end", async () => {
    await open("long.adb", 'for N in 1 .. 30_000 loop\n   Put_Line ("sample" & N\'Image);\n   delay 0.5;\nend loop;\n');
    void executeCommand("adaTasking.run");
    assert.doesNotMatch(await outputMatching(/\[Held/), /sample 30000/);
    await page.locator(".notification-toast").getByRole("button", { name: "Continue" }).click();
    await outputMatching(/sample 30000\n\[Finished/);
  });

  it("opens the pictures after a run, and debugs from a click on the timeline", async () => {
    const { document } = await open("producer_consumer.adb", example("producer_consumer"));
    await executeCommand("adaTasking.run");
    await clickOutputLink("Show Eggshell and Timeline");
    await pictures().locator(".shell .queue").getByText("Producer").waitFor();
    await screenshot("run-pictures");
    await pictures()
      .getByRole("option", { name: /Producer runs Buffer\.Put/ })
      .first()
      .click();
    assert.equal(await stoppedLine(), find(document, "Items (Tail) := Item").start.line + 1);
  });

  it("debugs the finding of a selection", async () => {
    const editor = await open(
      "chosen.adb",
      "procedure Chosen is\nbegin\n   Nowhere;\n   raise Program_Error;\nend Chosen;\n",
    );
    editor.selection = new vscode.Selection(3, 0, 4, 0);
    await executeCommand("adaTasking.run");
    await clickLens("Debug this schedule");
    assert.equal(await stoppedLine(), 4);
  });

  it("runs with an include folder that only one workspace folder has", () =>
    withSettings({ include: [".vendor"] }, async () => {
      write(".vendor/vendor.ads", "package Vendor is\n   Best : constant := 9;\nend Vendor;\n", 1);
      await open("buyer.adb", "with Vendor;\nPut_Line (Integer'Image (Vendor.Best));\n");
      await executeCommand("adaTasking.run");
      await outputMatching(/^ 9\n\[Finished/m);
    }));

  it("ends with a timing summary when asked", async () => {
    await open("periodic_task.adb", example("periodic_task"));
    await executeCommand("adaTasking.runWithSummary");
    await outputMatching(/\[Finished.*worst response.*no bound for a real board/s);
  });

  it("gives a program its data files and its stubs", () =>
    withSettings({ stubImports: true, dataFiles: ["data/words.txt"] }, async () => {
      write("data/words.txt", "first word\n");
      await openUntitled(`function Port return Integer with Import, Convention => C;
F : File_Type;
Open (F, In_File, "words.txt");
Put_Line (Get_Line (F) & Port'Image);`);
      await executeCommand("adaTasking.run");
      await outputMatching(/note: .*Port.*^first word 0$/ms);
    }));
});

describe("running from a unit with no main subprogram", () => {
  function writeMain(folder: string, name: string, unit: string): void {
    const text = `with Ada.Text_IO, ${unit};\nprocedure ${name} is\nbegin\n   ${unit}.Go;\n   Ada.Text_IO.Put_Line ("${name} ran");\nend ${name};\n`;
    write(`${folder}/${name.toLowerCase()}.adb`, text);
  }

  function openBody(folder: string, unit: string): Promise<vscode.TextEditor> {
    write(`${folder}/${unit.toLowerCase()}.ads`, `package ${unit} is\n   procedure Go;\nend ${unit};\n`);
    const text = `package body ${unit} is\n   procedure Go is\n   begin\n      null;\n   end Go;\nend ${unit};\n`;
    return open(`${folder}/${unit.toLowerCase()}.adb`, text);
  }

  it("runs and debugs the project's Main", async () => {
    write(
      "post/post.gpr",
      'project Post is\n   for Source_Dirs use ("src");\n   for Main use ("post.adb");\nend Post;\n',
    );
    writeMain("post/src", "Post", "Boxes");
    writeMain("post/src", "Try_Boxes", "Boxes");
    const { document } = await openBody("post/src", "Boxes");
    await executeCommand("adaTasking.run");
    await outputMatching(/^\[Running post\.adb\]\nPost ran/);
    vscode.debug.addBreakpoints([
      new vscode.SourceBreakpoint(new vscode.Location(document.uri, find(document, "null"))),
    ]);
    await page.keyboard.press("F5");
    assert.equal(await stoppedLine(), 4);
  });

  it("asks once which of several mains to run", async () => {
    writeMain("two", "Alpha", "Common");
    writeMain("two", "Beta", "Common");
    await openBody("two", "Common");
    const choose = (name: string) => page.locator(".quick-input-list").getByText(name, { exact: true }).click();
    await Promise.all([executeCommand("adaTasking.run"), choose("Beta")]);
    await executeCommand("adaTasking.explore");
    await outputMatching(/^\[Exploring beta\.adb/);
    await Promise.all([executeCommand("adaTasking.chooseMain"), choose("Alpha")]);
    await executeCommand("adaTasking.run");
    await outputMatching(/Alpha ran/);
  });
});

describe("exploring", () => {
  it("marks a finding, offers to debug it, and drops it on an edit of the program only", async () => {
    const editor = await openUntitled("N : Integer := 0;\ntask T;\ntask body T is begin N := 1; end T;\nN := 2;\n");
    const { uri } = editor.document;
    await clickLens("Explore Schedules");
    await outputMatching(/data-race.*How it happens.*\[Fault: 1 finding/s);
    const isFinding = ({ severity }: vscode.Diagnostic) => severity === vscode.DiagnosticSeverity.Error;
    const [{ range }] = vscode.languages.getDiagnostics(uri).filter(isFinding);
    const actions = await executeCommand<vscode.CodeAction[]>("vscode.executeCodeActionProvider", uri, range);
    const { command } = actions.find(({ title }) => title === "Debug this schedule") ?? assert.fail();
    assert.equal(typeof command?.arguments?.[1].replay, "string");
    const edit = new vscode.WorkspaceEdit();
    const unrelated = await open("unrelated.adb", "null;\n");
    await unrelated.edit((edit) => edit.insert(new vscode.Position(0, 0), " "));
    assert.equal(vscode.languages.getDiagnostics(uri).filter(isFinding).length, 1);
    edit.insert(uri, range.start, " ");
    await vscode.workspace.applyEdit(edit);
    await eventually(() => !vscode.languages.getDiagnostics(uri).some(isFinding));
  });

  it("warns of a starvation, and marks its cycle in the debugger", async () => {
    const { document } = await open("starving.adb", STARVING);
    await executeCommand("adaTasking.explore");
    await outputMatching(/warning: starvation: .*repeats for ever.*\[Proved/s);
    const marked = vscode.languages.getDiagnostics(document.uri).find(({ message }) => /Writer/.test(message));
    assert.equal(marked?.severity, vscode.DiagnosticSeverity.Warning);
    await clickLens("Debug this schedule");
    await pictures()
      .getByRole("option", { name: /starvation.*in the cycle/ })
      .waitFor();
    await screenshot("starvation");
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
      await outputMatching(/\[Undecided: .*the search was stopped/);
    }));
});
