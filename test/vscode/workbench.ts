/** For the suites: the editor through its API, and its window through Playwright. */
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { chromium, type Page } from "playwright-core";
import * as vscode from "vscode";

const PATIENCE_MILLISECONDS = 60_000;
const { executeCommand } = vscode.commands;

/** The window of VS Code. It is there from the first test on. */
export let page: Page;

/** What the window's console has said against our tree views. */
export const treeErrors: string[] = [];

before(async () => {
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${process.env.WORKBENCH_PORT}`);
  [page] = browser.contexts().flatMap((context) => context.pages());
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const note = (text: string): void => void (/TreeError|adaTasking\.\w*[tT]asks/.test(text) && treeErrors.push(text));
  page.on("console", (message) => note(message.text())).on("pageerror", ({ message }) => note(message));
});

afterEach(async function () {
  if (this.currentTest?.state === "failed") await screenshot(`failed-${this.currentTest.title.replace(/\W+/g, "-")}`);
  await vscode.debug.stopDebugging();
  await executeCommand("adaTasking.stop").then(undefined, () => undefined);
  vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
  await executeCommand("workbench.action.closeQuickOpen");
  await executeCommand("notifications.clearAll");
  for (let tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs).length; tabs > 0; tabs--) {
    await executeCommand("workbench.action.focusActiveEditorGroup");
    await executeCommand("workbench.action.revertAndCloseActiveEditor");
  }
});

after(() => assert.deepEqual(treeErrors, []));

/** Saved as .cache/screenshots/NAME.png. */
export async function screenshot(name: string): Promise<void> {
  await page.screenshot({ path: path.join(process.env.SCREENSHOTS ?? "", `${name}.png`) });
}

/** Asks again until the answer is accepted; by default, until it is truthy. */
export async function eventually<Answer>(
  ask: () => Answer | PromiseLike<Answer>,
  accept: (answer: Answer) => unknown = Boolean,
): Promise<NonNullable<Answer>> {
  for (const deadline = Date.now() + PATIENCE_MILLISECONDS; ; await sleep(100)) {
    const answer = await ask();
    if (accept(answer)) return answer as NonNullable<Answer>;
    if (Date.now() > deadline) throw new Error(`waited in vain; the last answer was ${inspect(answer, { depth: 3 })}`);
  }
}

/** Writes a file in one of the two workspace folders. */
export function write(name: string, content: string | Buffer, folder: 0 | 1 = 0): vscode.Uri {
  const file = path.join(vscode.workspace.workspaceFolders?.[folder].uri.fsPath ?? "", name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return vscode.Uri.file(file);
}

export async function open(name: string, content: string | Buffer): Promise<vscode.TextEditor> {
  return vscode.window.showTextDocument(write(name, content), { preview: false });
}

/** A new buffer may come with the backup of one of that name which has just been closed. */
export async function openUntitled(content: string): Promise<vscode.TextEditor> {
  const document = await vscode.workspace.openTextDocument({ language: "ada", content });
  const editor = await vscode.window.showTextDocument(document);
  const all = new vscode.Range(0, 0, document.lineCount, 0);
  if (document.getText() !== content) await editor.edit((edit) => edit.replace(all, content));
  return editor;
}

/** The range of the first `text` in the document. */
export function find(document: vscode.TextDocument, text: string): vscode.Range {
  const start = document.getText().indexOf(text);
  if (start < 0) throw new Error(`${text} is not in ${document.uri.path}`);
  return new vscode.Range(document.positionAt(start), document.positionAt(start + text.length));
}

export async function clickLens(title: string): Promise<void> {
  await page.locator(".codelens-decoration a").getByText(title, { exact: true }).first().click();
}

/** The text of the "Ada Tasking" output, once it matches. */
export function outputMatching(pattern: RegExp): Promise<string> {
  const isOurs = ({ languageId }: vscode.TextDocument): boolean => languageId === "ada-tasking-output";
  return eventually(
    () => vscode.workspace.textDocuments.find(isOurs)?.getText() ?? "",
    (text) => pattern.test(text),
  );
}

/** The rows of "Tasks and Queues" that are in sight, one a line, once they match. */
export function treeMatching(pattern: RegExp): Promise<string> {
  const rows = page.locator(".pane:visible", { hasText: "Tasks and Queues" }).locator(".monaco-list-row");
  const read = async (): Promise<string> =>
    (await rows.allInnerTexts()).map((row) => row.replace(/\s+/g, " ")).join("\n");
  return eventually(read, (text) => pattern.test(text));
}

/** The sentence above the rows of "Tasks and Queues", once it matches. */
export function treeMessageMatching(pattern: RegExp): Promise<string> {
  const message = page.locator(".pane:visible", { hasText: "Tasks and Queues" }).locator(".message");
  return eventually(
    async () => (await message.allInnerTexts()).join(),
    (text) => pattern.test(text),
  );
}

export function pictures() {
  return page.frameLocator("iframe.webview").last().frameLocator("#active-frame");
}

export function example(name: string): string {
  const root = vscode.extensions.getExtension("ada-tasking.ada-tasking")?.extensionPath ?? "";
  return readFileSync(path.join(root, "examples", `${name}.adb`), "utf8");
}

/** The line at which the debugger stands, once it does. */
export async function stoppedLine(): Promise<number> {
  const frame = await eventually(
    () => vscode.debug.activeStackItem,
    (item) => item instanceof vscode.DebugStackFrame,
  );
  const { stackFrames } = await frame.session.customRequest("stackTrace", { threadId: frame.threadId });
  return stackFrames[0].line;
}

/** Changes settings of Ada Tasking for the length of `work`. */
export async function withSettings(settings: Record<string, unknown>, work: () => Promise<void>): Promise<void> {
  const configuration = vscode.workspace.getConfiguration("adaTasking");
  for (const [key, value] of Object.entries(settings)) await configuration.update(key, value, true);
  try {
    await work();
  } finally {
    for (const key of Object.keys(settings)) await configuration.update(key, undefined, true);
  }
}
