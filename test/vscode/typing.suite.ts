/** Types whole programs key by key, with pauses in which completions and formatting can get in the way. */
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import * as vscode from "vscode";
import { programsIn, unindented } from "../lsp/typed-programs";
import { eventually, find, open, page, screenshot, withSettings, write } from "./workbench";

const { executeCommand } = vscode.commands;
const EXAMPLES = `${vscode.extensions.getExtension("ada-tasking.ada-tasking")?.extensionPath}/examples`;
const [KEY_MILLISECONDS, LINE_END_MILLISECONDS] = [10, 200];

/** A file with a line in it, once the server has shown that it reads the file. The line is then taken out. */
async function emptyEditor(name: string): Promise<vscode.TextEditor> {
  const editor = await open(name, "Nowhere;");
  const { document } = editor;
  await eventually(() => vscode.languages.getDiagnostics(document.uri).length);
  await editor.edit((edit) => edit.delete(find(document, "Nowhere;")));
  await executeCommand("workbench.action.focusActiveEditorGroup");
  return editor;
}

async function type(text: string): Promise<void> {
  for (const [index, line] of text.split("\n").entries()) {
    if (index > 0) await page.keyboard.press("Enter", { delay: 4 * KEY_MILLISECONDS });
    await page.keyboard.type(line, { delay: line.startsWith("--") ? 0 : KEY_MILLISECONDS });
    if (line) await sleep(LINE_END_MILLISECONDS);
  }
}

async function becomes(document: vscode.TextDocument, text: string): Promise<void> {
  await eventually(() => document.getText() === text).catch(() => assert.equal(document.getText(), text));
}

/** The command comes back only once the window has the new selection. */
async function moveTo(editor: vscode.TextEditor, text: string): Promise<void> {
  const { end } = find(editor.document, text);
  editor.selection = new vscode.Selection(end, end);
  await executeCommand("workbench.action.focusActiveEditorGroup");
}

function suggested(label: string): Promise<void> {
  return page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: label }).waitFor();
}

const GATES = {
  spec: "package Gates is\n   protected Gate is\n      entry Pass;\n   end Gate;\nend Gates;\n",
  body: `package body Gates is
   protected body Gate is
      entry Pass when True is
      begin
         null;
      end Pass;
   end Gate;
end Gates;
`,
};

describe("typing", () => {
  for (const [name, text] of Object.entries(programsIn(EXAMPLES))) {
    it(`gives back ${name}, typed with no leading blanks`, async function () {
      this.timeout(600_000);
      const { document } = await emptyEditor(`typed/${name}`);
      await type(unindented(text));
      await becomes(document, text);
      await screenshot(`typed-${name}`);
    });
  }

  it("takes Enter for a completion only while the word is unfinished", async () => {
    const { document } = await emptyEditor("words.adb");
    await type("Counter : Integer;\nloop");
    await suggested("loop");
    await type("\nCoun");
    await suggested("Counter");
    await type("\n := 1;\nselect");
    await suggested("select");
    await type("\nd");
    await becomes(document, "Counter : Integer;\nloop\n   Counter := 1;\n   select\n      d");
  });

  it("brings the with clause of the periodic snippet", async () => {
    const editor = await emptyEditor("ticker.adb");
    await type("procedure Ticker is\nperio");
    await suggested("periodic");
    await page.keyboard.press("Tab");
    await eventually(() => editor.document.getText().includes("end Sampler;"));
    await type("Pulse");
    await executeCommand("leaveSnippet");
    await executeCommand("cursorBottom");
    await type("\nbegin\nnull;\nend Ticker;");
    assert.match(
      editor.document.getText(),
      /^with Ada.Real_Time;\nprocedure Ticker is\n {3}task Pulse;[^]*\n {3}end Pulse;\nbegin/,
    );
    await eventually(() => vscode.languages.getDiagnostics(editor.document.uri).length === 0);
    await screenshot("periodic");
  });

  it("formats a selection and a document, unless another extension does", async () => {
    const editor = await emptyEditor("formatted/gates.adb");
    const { document } = editor;
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), unindented(GATES.body)));
    editor.selection = new vscode.Selection(1, 0, 2, 0);
    await executeCommand("editor.action.formatSelection");
    await becomes(document, unindented(GATES.body).replace("protected", "   protected"));
    const edits = () =>
      executeCommand<unknown[] | undefined>("vscode.executeFormatDocumentProvider", document.uri, editor.options);
    await withSettings({ generalFeatures: "off" }, async () => void (await eventually(edits, (found) => !found)));
    await eventually(edits);
    await executeCommand("editor.action.formatDocument");
    await becomes(document, GATES.body);
  });

  it("switches between spec and body, and renames in both", async () => {
    const body = write("renamed/doors.adb", GATES.body.replaceAll("Gates", "Doors"));
    const editor = await open("renamed/doors.ads", GATES.spec.replaceAll("Gates", "Doors"));
    await eventually(() => executeCommand<unknown[]>("vscode.executeDocumentSymbolProvider", editor.document.uri));
    await moveTo(editor, "entry Pa");
    await page.keyboard.press("Alt+o");
    const other = await eventually(
      () => vscode.window.activeTextEditor,
      (active) => active?.document.uri.path === body.path && active.selection.active.line === 2,
    );
    await page.keyboard.press("F2");
    await page.locator(".rename-box input").fill("Enter_Room");
    await page.keyboard.press("Enter");
    await becomes(other.document, GATES.body.replaceAll("Gates", "Doors").replaceAll("Pass", "Enter_Room"));
    assert.match(editor.document.getText(), /entry Enter_Room;/);
  });

  it("writes the body of an entry that is typed into a spec, in a file that is closed", async () => {
    const body = write("closed/locks.adb", GATES.body.replaceAll("Gates", "Locks"));
    const editor = await open("closed/locks.ads", GATES.spec.replaceAll("Gates", "Locks"));
    const messages = () => vscode.languages.getDiagnostics(editor.document.uri).map(({ message }) => message);
    await moveTo(editor, "Pass;");
    await type("\nentry Leave;");
    await eventually(messages, ([first]) => /Leave/.test(first));
    await moveTo(editor, "entry Lea");
    await page.keyboard.press("Control+.");
    await page.locator(".action-widget .monaco-list-row.focused", { hasText: "Write the body of Leave" }).waitFor();
    await screenshot("closed-body");
    await page.keyboard.press("Enter");
    await eventually(messages, (found) => found.length === 0);
    assert.match((await vscode.workspace.openTextDocument(body)).getText(), /\n {6}entry Leave when True is\n/);
  });

  it("opens a wrong and a right example from a diagnostic's code", async () => {
    const editor = await open("explained.adb", GATES.spec + GATES.body.replace("null", "delay 1.0"));
    await eventually(() => vscode.languages.getDiagnostics(editor.document.uri).length);
    await moveTo(editor, "del");
    await executeCommand("editor.action.showHover");
    await page.locator(".monaco-hover a.code-link", { hasText: "potentially-blocking" }).click();
    const preview = page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await preview.getByRole("heading", { name: "Right" }).waitFor();
    assert.match(await preview.locator("pre").first().innerText(), /Back_Off; +-- +wrong/);
    await screenshot("explanation");
  });
});
