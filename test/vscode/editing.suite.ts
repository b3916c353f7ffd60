import assert from "node:assert/strict";
import * as vscode from "vscode";
import { SHOP } from "../lsp/fixtures";
import { eventually, find, open, openUntitled, page, screenshot, withSettings, write } from "./workbench";

const { executeCommand } = vscode.commands;

function diagnosticsOf({ uri }: vscode.TextDocument, count: number): Promise<vscode.Diagnostic[]> {
  return eventually(
    () => vscode.languages.getDiagnostics(uri),
    (found) => found.length === count,
  );
}

describe("editing", () => {
  const { "shop.adb": shop, ...library } = SHOP;
  before(() => Object.entries(library).forEach(([name, text]) => write(name, text, 1)));

  it("explains Current_Task on hover, in an untitled buffer", async () => {
    const editor = await openUntitled(
      "with Ada.Task_Identification; use Ada.Task_Identification;\nMe : Task_Id := Current_Task;\n",
    );
    const { start } = find(editor.document, "Current_Task");
    await eventually(
      () => executeCommand<unknown[]>("vscode.executeHoverProvider", editor.document.uri, start),
      (found) => found.length > 0,
    );
    editor.selection = new vscode.Selection(start, start);
    await executeCommand("editor.action.showHover");
    await page.locator(".monaco-hover", { hasText: "The task that makes this call" }).waitFor();
    await screenshot("hover");
  });

  it("marks a mistake as it is typed, and mends it with a quick fix", async () => {
    const editor = await open("typo.adb", "procedure Typo is\nbegin\n   null;\nend Typo;\n");
    const { document } = editor;
    await editor.edit((edit) => edit.replace(find(document, "end Typo"), "end Type_O"));
    const [{ range }] = await diagnosticsOf(document, 1);
    const [{ edit }] = await executeCommand<vscode.CodeAction[]>(
      "vscode.executeCodeActionProvider",
      document.uri,
      range,
    );
    await vscode.workspace.applyEdit(edit ?? assert.fail("there is no fix"));
    await diagnosticsOf(document, 0);
    assert.match(document.getText(), /end Typo;/);
  });

  it("navigates and completes across workspace folders", async () => {
    const editor = await open("shop.adb", shop);
    const { uri } = editor.document;
    const { end } = find(editor.document, "Front.Ta");
    const [target] = await eventually(
      () => executeCommand<vscode.Location[]>("vscode.executeDefinitionProvider", uri, end),
      (found) => found.length > 0,
    );
    assert.match(target.uri.path, /second é\/shelves\.ads$/);
    const { items } = await executeCommand<vscode.CompletionList>("vscode.executeCompletionItemProvider", uri, end);
    const labels = items.filter(({ kind }) => kind !== vscode.CompletionItemKind.Snippet).map(({ label }) => label);
    assert.deepEqual(labels.sort(), ["Is_Full", "Put", "Take"]);
    const [outline] = await executeCommand<vscode.DocumentSymbol[]>("vscode.executeDocumentSymbolProvider", uri);
    assert.equal(outline.name, "Shop");
  });

  it("follows a file that appears on disk", async () => {
    const { document } = await open("waiting.adb", "with Newcomer;\nprocedure Waiting is begin null; end Waiting;\n");
    await diagnosticsOf(document, 1);
    write("newcomer.ads", "package Newcomer is end Newcomer;\n", 1);
    await diagnosticsOf(document, 0);
  });

  it("reads a Latin-1 file as it was written", async () => {
    const { document } = await open(
      "latin.adb",
      Buffer.from("procedure Latin is\nbegin\n   Größe;\nend Latin;\n", "latin1"),
    );
    const marked = (): string[] =>
      vscode.languages.getDiagnostics(document.uri).map(({ range }) => document.getText(range));
    await eventually(marked, (texts) => texts.join() === "Größe");
  });

  it("leaves everyday errors to another extension while the setting says so", async () => {
    const { document } = await openUntitled("Nowhere;\n");
    await diagnosticsOf(document, 1);
    await withSettings({ generalFeatures: "off" }, async () => void (await diagnosticsOf(document, 0)));
    await diagnosticsOf(document, 1);
  });
});
