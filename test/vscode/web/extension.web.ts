/**
 * `npm run test:web`: the .vsix on a virtual workspace, in VS Code's web-worker extension host and then in its Node one.
 * It is driven from outside, through the window, since mocha does not run in a web worker.
 */
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import type { Page } from "playwright-core";
import { name, publisher, version } from "../../../package.json";
import { example } from "../../support";
import { runInCodeServer } from "../code-server";
import { QUIET_SETTINGS } from "../quiet-settings";
import { writeJson } from "../write-json";

const ROOT = path.resolve(__dirname, "../../..");
const VSIX = path.join(ROOT, `${name}-${version}.vsix`);
const PATIENCE_MILLISECONDS = 90_000;

const FILES = {
  "/course/my lib/link.ads": "package Link is\n   --  Sends one word.\n   procedure Send;\nend Link;\n",
  "/course/my lib/link.adb": `with Ada.Text_IO;
package body Link is
   procedure Send is
   begin
      delay 0.1;
      Ada.Text_IO.Put_Line ("sent by Link");
   end Send;
end Link;`,
  "/course/journal.adb": `with Link;
procedure Journal is
   Count : Integer := 41;
   protected Log is
      procedure Add;
   end Log;
   protected body Log is
      procedure Add is
      begin
         Link.Send;
      end Add;
   end Log;
begin
   Count := Count + 1;
   Link.Send;
end Journal;`,
  "/course/dining_philosophers.adb": example("dining_philosophers"),
  "/course/endless.adb": 'N : Long_Integer := 0;\nPut_Line ("begun");\nfor I in Long_Integer loop N := I; end loop;',
};

function buildFileSystem(folder: string): void {
  writeJson(path.join(folder, "package.json"), {
    ...{ name: "file-system", publisher: "test", version, engines: { vscode: "^1.100.0" }, browser: "main.js" },
    activationEvents: ["onFileSystem:memory"],
    capabilities: { virtualWorkspaces: true },
    contributes: { commands: [{ command: "memory.takeOutDelay", title: "Take Out the Delay" }] },
  });
  const options = {
    bundle: true,
    format: "cjs" as const,
    external: ["vscode"],
    define: { FILES: JSON.stringify(FILES) },
  };
  buildSync({
    ...options,
    entryPoints: [path.join(__dirname, "file-system.ts")],
    outfile: path.join(folder, "main.js"),
  });
}

it("packs a .vsix of under 4 MB", () => assert.ok(statSync(VSIX).size < 4_000_000));

for (const [kind, otherEntry] of [
  ["web", "extension.js"],
  ["workspace", "web-extension.js"],
]) {
  describe(`a virtual workspace, in the ${kind} extension host`, function () {
    this.timeout(5 * PATIENCE_MILLISECONDS);
    const home = mkdtempSync(path.join(tmpdir(), "ada-tasking-web-"));
    let page: Page;
    let leave: (() => void) | undefined;
    let session: Promise<void>;

    const screenshot = (title: string) =>
      page.screenshot({
        path: path.join(ROOT, ".cache/screenshots", `${kind}-host-${title.replace(/\W+/g, "-")}.png`),
      });
    const shows = (selector: string, text: string | RegExp) => page.locator(selector).getByText(text).first().waitFor();
    const command = async (title: string) => {
      await page.locator(".statusbar").click({ position: { x: 700, y: 8 } });
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(`>${title}`);
      await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
    };
    const open = async (file: string) => {
      await command("Focus on Folders View");
      await page.locator(".explorer-folders-view").getByText(file, { exact: true }).dblclick();
      await shows(".tab.active", file);
      // The lines move when the lenses come, which would take a line from under the pointer.
      await shows(".codelens-decoration", "Explore Schedules");
    };

    before(async () => {
      const [data, extensions, fileSystem] = ["data", "extensions", "file-system"].map((each) => path.join(home, each));
      const settings = { ...QUIET_SETTINGS, "remote.extensionKind": { [`${publisher}.${name}`]: [kind] } };
      writeJson(path.join(data, "User/settings.json"), settings);
      buildFileSystem(fileSystem);
      const setup = {
        home,
        vsix: VSIX,
        debuggingPort: 0,
        env: {},
        profileFlags: ["--user-data-dir", data, "--extensions-dir", extensions],
      };
      const folder = process.env.CODE_SERVER_DIR ?? path.join(ROOT, ".cache/code-server");
      await new Promise<void>((ready, reject) => {
        session = runInCodeServer(folder, setup, async (window, address) => {
          // Whatever works then has worked in the host that is meant.
          const installed = readdirSync(extensions).find((each) => each.startsWith(publisher))!;
          rmSync(path.join(extensions, installed, "dist", otherEntry));
          const payload = JSON.stringify([["extensionDevelopmentPath", `vscode-remote://${address}${fileSystem}`]]);
          (page = window).setDefaultTimeout(PATIENCE_MILLISECONDS);
          await page.goto(`http://${address}/?${new URLSearchParams({ folder: "memory://host/course", payload })}`);
          await shows(".explorer-folders-view", "journal.adb");
          ready();
          await new Promise<void>((resolve) => (leave = resolve));
        }).catch(reject);
      });
    });

    afterEach(async function () {
      if (this.currentTest?.state === "failed") await screenshot(`failed-${this.currentTest.title}`);
    });

    after(async () => {
      leave?.();
      await session;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    });

    it("follows a blocking call into a file that is not open", async () => {
      await open("journal.adb");
      await command("Focus on Problems View");
      await shows(".markers-panel", /Link\.Send may block/);
    });

    it("shows a hover, and goes to a definition in another folder", async () => {
      const name = page.locator(".editor-instance .view-line", { hasText: "Link.Send" }).last();
      await name.hover({ position: { x: 80, y: 8 } });
      await shows(".monaco-hover", "Sends one word");
      await screenshot("hover");
      await name.click({ position: { x: 80, y: 8 } });
      await page.keyboard.press("F12");
      await shows(".tab.active", /^link\.ad[sb]$/);
    });

    it("runs a program of several files", async () => {
      await open("journal.adb");
      await command("Run Snippet");
      await shows(".panel", /sent.by.Link/);
    });

    it("notices a change to a file that is not open", async () => {
      await command("Take Out the Delay");
      await command("Focus on Problems View");
      await page
        .locator(".markers-panel")
        .getByText(/Link\.Send may block/)
        .waitFor({ state: "detached" });
      await shows(".markers-panel", /input or output/);
    });

    it("stops at a breakpoint, and shows a variable", async () => {
      await open("journal.adb");
      await page.locator(".editor-instance .view-line", { hasText: "Link.Send" }).last().click();
      await page.keyboard.press("F9");
      await command("Ada Tasking: Debug");
      await page.locator(".debug-variables .monaco-list-row", { hasText: /Count.*42/ }).waitFor();
      await screenshot("breakpoint");
      await command("Debug: Stop");
      await page.locator(".debug-toolbar").waitFor({ state: "hidden" });
    });

    it("stops an endless run", async () => {
      await open("endless.adb");
      await command("Run Snippet");
      await shows(".panel", "begun");
      await command("Ada Tasking: Stop");
      await shows(".panel", /\[Stopped\]/);
    });

    it("explores, and draws the deadlock in the debugger", async () => {
      await open("dining_philosophers.adb");
      await command("Explore Schedules");
      await shows(".panel", /Fault:.1.finding/);
      await command("Ada Tasking: Debug");
      const pictures = page.frameLocator("iframe.webview").frameLocator("#active-frame");
      await pictures.locator(".cycle").waitFor();
      await pictures.getByRole("option").first().waitFor();
      await screenshot("deadlock");
    });

    it("opens an example", async () => {
      await command("New Tasking Example");
      await page.locator(".quick-input-list .monaco-list-row", { hasText: "Lost update" }).click();
      await shows(".editor-instance", "Lost_Update");
    });
  });
}
