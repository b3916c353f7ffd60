import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { command, example, write } from "../support";
import { filesServedDuring, press, screenshot, textOnceIt, verdict, visit } from "./site";

const LOST_UPDATE = example("lost_update");

async function type(page: Page, text: string): Promise<void> {
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
}

async function nextMoment(page: Page, step: () => Promise<unknown>): Promise<string> {
  const before = await page.locator("#moment").textContent();
  await step();
  await page.waitForFunction((text) => document.getElementById("moment")!.textContent !== text, before);
  await page.locator("#stop:disabled").waitFor();
  return (await page.locator("#moment").textContent())!;
}

describe("the playground", () => {
  it("loads at most 1.5 MB compressed, and only the library units that are named", async () => {
    const files = await filesServedDuring(async () => {
      const page = await visit();
      await press(page, "Run");
      await textOnceIt(page, "#findings", /deadlock/);
    });
    const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
    console.log(`\n  The first load and run: ${files.length} files, ${bytes} bytes with gzip`);
    assert.ok(bytes <= 1_500_000);
    const names = files.map((file) => path.basename(file));
    assert.ok(names.includes("ada-text_io.ads"));
    assert.ok(!names.some((name) => /containers|library\.json/.test(name)), names.join(" "));
  });

  it("checks, explains and completes as one types", async () => {
    const page = await visit();
    await type(page, example("blocking_in_protected"));
    await page.locator(".cm-lintRange-warning").first().hover();
    await textOnceIt(page, ".cm-tooltip-lint", /may block/);
    await type(page, "with Ada.Text_IO;\nprocedure P is\nbegin\n   Ada.Text_IO.New_Line;\n   Missing;\nend P;");
    await textOnceIt(page, ".cm-lintRange-error", /^Missing$/);
    await page.locator(".cm-line", { hasText: "New_Line" }).hover({ position: { x: 160, y: 8 } });
    await textOnceIt(page, ".cm-lsp-hover-tooltip", /procedure.*New_Line/);
    await screenshot(page, "hover");
    await press(page, "Run");
    await verdict(page, /Not run: 1 problem/);
    await type(page, "with Ada.Containers");
    await page.keyboard.type(".Vec", { delay: 50 });
    await textOnceIt(page, ".cm-completionLabel", /Vectors/);
  });

  it("opens every example, and gives the old text back on Undo", async () => {
    const page = await visit();
    await type(page, "null; -- mine");
    await page.selectOption("#examples", "rendezvous");
    await press(page, "Run");
    await verdict(page, /^Finished/);
    assert.equal(
      await page.locator("#output").textContent(),
      command(["run", write("r.adb", example("rendezvous"))]).stdout,
    );
    await page.locator(".cm-content").press("Control+Z");
    await textOnceIt(page, ".cm-content", /^null; -- mine$/);
  });

  it("gives a program its input, at once or line by line", async () => {
    const source = 'while not End_Of_File loop Put_Line ("<" & Get_Line & ">"); end loop;';
    const page = await visit({ source, input: "one\ntwo\n" });
    await press(page, "Run");
    await verdict(page, /^Finished/);
    assert.equal(await page.locator("#output").textContent(), "<one>\n<two>\n");
    await page.fill("#input", "");
    await press(page, "Run");
    await page.locator("#line").fill("three");
    await page.keyboard.press("Enter");
    await textOnceIt(page, "#output", /three/);
    await press(page, "End input");
    await verdict(page, /^Finished/);
    assert.equal(await page.locator("#output").textContent(), "three\n<three>\n");
  });

  it("proves a mended program", async () => {
    const page = await visit({ source: example("dining_philosophers").replace(":= False", ":= True") });
    await press(page, "Explore");
    await verdict(page, /^Proved/);
    await screenshot(page, "proved");
  });

  it("proves a program that never ends, by its states", async () => {
    const source = `task Server is entry Ping; end Server;
      task body Server is begin loop accept Ping; end loop; end Server;
      loop Server.Ping; end loop;`;
    const page = await visit({ source });
    await press(page, "Explore");
    await verdict(page, /^Proved/);
  });

  it("sets a starvation's cycle apart, in its story, its timeline and its replay", async () => {
    const page = await visit({ source: example("starving_writer") });
    await press(page, "Explore");
    await textOnceIt(page, "#findings article.warning", /starvation: Writer .* go on \(line 55\)/);
    await page.getByText("How it happens").click();
    const wayIn = await page.locator("#findings details > ol > li").allTextContents();
    assert.match(wayIn.join("\n"), /Writer is queued/);
    assert.equal(await page.locator("#findings .repeats ol").getAttribute("start"), String(wayIn.length + 1));
    await textOnceIt(page, "#findings .repeats", /repeats for ever.*Stop_Reading/);
    await screenshot(page, "starvation");
    await press(page, "Show the timeline");
    await textOnceIt(page, "#pictures .key", /repeats for ever/);
    await textOnceIt(page, "#pictures .finding .label", /^starvation: Writer/);
    await screenshot(page, "starvation-timeline");
    await page.locator("#settings summary").click();
    await press(page, "Replay");
    await verdict(page, /^Stopped after one turn of a cycle/);
  });

  for (const colorScheme of ["light", "dark"] as const) {
    it(`leads from a finding to its pictures, stepping both ways, in ${colorScheme}`, async () => {
      const page = await visit("", { colorScheme });
      await press(page, "Explore");
      await textOnceIt(page, "#findings article", /deadlock/);
      await press(page, "Show the timeline");
      const atFinding = await textOnceIt(page, "#moment", /wait for each other/);
      await textOnceIt(page, "#pictures", /Deadlock/);
      await page.locator(".cm-line.marked").waitFor();
      await screenshot(page, `deadlock-${colorScheme}`);
      const one = await nextMoment(page, () => press(page, "Back"));
      await nextMoment(page, () => press(page, "Back"));
      assert.equal(await page.locator("#pictures .cycle").count(), 0);
      assert.equal(await nextMoment(page, () => press(page, "Forward")), one);
      assert.equal(await nextMoment(page, () => press(page, "Forward")), atFinding);
      await nextMoment(page, () => page.locator("#pictures").getByRole("option").nth(3).click({ force: true }));
    });
  }

  it("works by keyboard alone", async () => {
    const page = await visit();
    const tabTo = async (name: string) => {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press("Tab");
        if (await page.evaluate((text) => document.activeElement?.textContent === text, name)) return;
      }
      assert.fail(`Tab does not lead to ${name}`);
    };
    await tabTo("Explore");
    await page.keyboard.press("Enter");
    await textOnceIt(page, "#findings", /deadlock/);
    await tabTo("Show the timeline");
    await page.keyboard.press("Enter");
    await textOnceIt(page, "#moment", /wait for each other/);
    await nextMoment(page, () => page.keyboard.press("Enter"));
    await page.locator(".cm-content").press("Control+Enter");
    await textOnceIt(page, "#output", /takes fork/);
  });

  it("fits a phone", async () => {
    const page = await visit("", { viewport: { width: 360, height: 720 }, isMobile: true, hasTouch: true });
    await press(page, "Run");
    await textOnceIt(page, "#findings", /deadlock/);
    await screenshot(page, "phone");
    await press(page, "Show the timeline");
    await textOnceIt(page, "#moment", /wait for each other/);
    await screenshot(page, "phone-pictures");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });

  it("keeps unsaved text across a reload, also after a link has been opened", async () => {
    const page = await visit({ source: "null; -- theirs" });
    await type(page, "null; -- mine");
    await page.reload();
    await textOnceIt(page, ".cm-content", /^null; -- mine$/);
  });

  describe("and a program that does not end", () => {
    const endless = {
      prints: 'loop Put_Line ("again and again"); end loop;',
      waits: "loop delay 1.0; end loop;",
      computes: "N : Long_Integer := 0;\nfor I in Long_Integer loop N := I; end loop;",
    };
    for (const [what, source] of Object.entries(endless)) {
      for (const action of ["Run", "Explore"]) {
        it(`can ${action.toLowerCase()} and stop one that ${what}`, async () => {
          const page = await visit({ source });
          await press(page, action);
          await page.waitForTimeout(2000);
          await page.locator("#stop").dispatchEvent("click");
          await page.locator("#stop:disabled").waitFor();
          assert.doesNotMatch((await page.locator("#verdict").textContent())!, /…|fault in Ada Tasking/);
          await type(page, 'Put_Line ("still here");');
          await press(page, "Run");
          await textOnceIt(page, "#output", /^still here/);
        });
      }
    }

    it("holds one that repeats itself, and shows the end of a flood", async () => {
      const page = await visit({ source: 'loop Put_Line ("again and again"); delay 1.0; end loop;' });
      await press(page, "Run");
      await verdict(page, /^Held/);
      await press(page, "Continue");
      await verdict(page, /output limit/);
      await textOnceIt(page, "#output", /^\[[\d,]+ earlier characters are not shown\]/);
      await screenshot(page, "flood");
    });

    it("ends a computation at the time limit", async () => {
      const page = await visit({ source: endless.computes });
      await press(page, "Run");
      await verdict(page, /time limit of 15 s/);
    });

    it("ends one that allocates before the page runs out of memory", async () => {
      const source =
        "type N; type A is access N; type N is record Next : A; end record;\nH : A;\nloop H := new N'(Next => H); end loop;";
      const page = await visit({ source });
      await press(page, "Run");
      await verdict(page, /memory limit of 10,000,000 allocated objects/);
    });

    it("reports endless recursion as Storage_Error", async () => {
      const source = "function F (N : Integer) return Integer is (F (N + 1) - 1);\nPut_Line (F (0)'Image);";
      const page = await visit({ source });
      await press(page, "Run");
      await textOnceIt(page, "#findings", /STORAGE_ERROR/);
    });
  });

  it("leaves a program no way to make code or to reach the network", async () => {
    const attempts = [
      '[].constructor.constructor("")',
      'setTimeout("")',
      "eval",
      "fetch",
      "importScripts",
      "XMLHttpRequest",
      "Worker",
      "WebSocket",
      "indexedDB",
      "caches",
      "postMessage",
      "Math",
    ];
    const tries = attempts.map(
      (attempt) => `try { ${attempt}; k.host.write(${JSON.stringify(attempt)}, "output"); } catch {}`,
    );
    const generated = {
      code: `return function* (k) { ${tries.join("\n")} };`,
      sites: [],
      configuration: {},
      sourceHash: 0,
      stubs: [],
    };
    const order = { job: { kind: "run", sources: { files: [] } }, translation: { generated } };
    const page = await visit();
    const reached = await page.evaluate((message) => {
      const worker = new Worker("worker.js");
      worker.postMessage({ kind: "start", role: "job", shipped: { root: "/", given: {}, fetched: [] }, files: [] });
      worker.postMessage({ kind: "message", message: { ...message, signals: new ArrayBuffer(8) } });
      let output = "";
      return new Promise((resolve) =>
        worker.addEventListener("message", ({ data: { message } }) => {
          if (message?.kind === "output") output += message.text;
          if (message?.kind === "finished" || message?.kind === "failed") resolve(message.message ?? output);
        }),
      );
    }, order);
    assert.equal(reached, "Math");
  });

  describe("and its links", () => {
    it("shares a schedule that replays in another browser and in the command, and runs nothing until asked", async () => {
      const sender = await visit({ source: LOST_UPDATE }, { permissions: ["clipboard-read", "clipboard-write"] });
      await press(sender, "Explore");
      await textOnceIt(sender, "#findings", /exception/);
      await press(sender, "Share");
      await textOnceIt(sender, "#notice", /Copied a link to this program and its schedule/);
      const link = await sender.evaluate(() => navigator.clipboard.readText());
      const replayed = command(["run", "--replay", await sender.inputValue("#token"), write("lost.adb", LOST_UPDATE)]);
      assert.match(replayed.stderr, /: exception: /);

      const reader = await visit(new URL(link).hash.slice(1));
      await verdict(reader, /Nothing has run yet/);
      await reader.waitForTimeout(1000);
      assert.deepEqual([reader.workers().length, await reader.locator("#output").textContent()], [1, ""]);
      await screenshot(reader, "link");
      await reader.locator("#findings").getByRole("button", { name: "Replay" }).click();
      await textOnceIt(reader, "#findings", /exception/);
      assert.equal(await reader.locator("#output").textContent(), replayed.stdout);
    });

    it("replays the command's token, and refuses one of another program", async () => {
      const [{ replay }] = JSON.parse(
        command(["explore", "--format", "json", write("lost.adb", LOST_UPDATE)]).stdout,
      ).findings;
      const page = await visit({ source: LOST_UPDATE });
      await page.locator("#settings summary").click();
      await page.fill("#token", replay);
      await page.keyboard.press("Enter");
      await textOnceIt(page, "#findings", /exception/);
      await type(page, "null;");
      await page.fill("#token", replay);
      await page.keyboard.press("Enter");
      await verdict(page, /token/);
    });

    it("shows a link's markup as text", async () => {
      const markup = "<img src=x onerror=alert(1)><b id=theirs>bold</b> [here](javascript:alert(1))";
      const source = `procedure P is\n   --  ${markup}\n   Noted : String := "${markup}";\nbegin\n   raise Program_Error with Noted;\nend P;`;
      const page = await visit({ source, input: markup });
      await page.locator(".cm-line", { hasText: "Noted :" }).hover({ position: { x: 50, y: 8 } });
      await textOnceIt(page, ".cm-lsp-hover-tooltip", /Noted/);
      const theirs = page.locator('img, #theirs, a[href^="javascript"]');
      assert.equal(await theirs.count(), 0);
      await press(page, "Run");
      assert.ok((await textOnceIt(page, "#findings", /PROGRAM_ERROR/)).includes(markup));
      await press(page, "Show the timeline");
      await textOnceIt(page, "#moment", /<img/);
      assert.equal(await theirs.count(), 0);
    });

    it("says that a link is damaged, and keeps the text that was there", async () => {
      const page = await visit("v1.eJyrVirOLy1KTlWyUsor");
      await textOnceIt(page, "#notice", /damaged or cut short/);
      await textOnceIt(page, ".cm-content", /Dining_Philosophers/);
    });
  });
});
