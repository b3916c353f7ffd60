/** The built playground, on a plain host and under a folder of it, in real Chromium. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { fragmentOf, type Shared } from "../../playground/link";

const ROOT = path.resolve(__dirname, "../..");
const PATIENCE_MILLISECONDS = 60_000;

let server: Server;
let browser: Browser;
let complaints: string[] = [];
let address: string;

before(async () => {
  const { serveFolder } = await import("../../scripts/static-server.mjs");
  server = await serveFolder(path.join(ROOT, "out"), 0);
  address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/playground/`;
  browser = await chromium.launch({
    executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
});

after(async () => {
  await browser?.close();
  server?.close();
});

/** No test may meet a script's error, a breach of the content policy, or a request to another host. */
afterEach(async function () {
  const [page] = browser.contexts().flatMap((context) => context.pages());
  if (page && this.currentTest?.state === "failed") await screenshot(page, `failed-${this.currentTest.title}`);
  await Promise.all(browser.contexts().map((context) => context.close()));
  const met = complaints;
  complaints = [];
  assert.deepEqual(met, []);
});

/** The files that the host is asked for while `work` goes on. */
export async function filesServedDuring(work: () => Promise<unknown>): Promise<string[]> {
  const files = new Set<string>();
  const note = ({ url }) => files.add(path.join(ROOT, "out", url.replace(/\/$/, "/index.html")));
  server.on("request", note);
  await work().finally(() => server.off("request", note));
  return [...files];
}

/** `link` is a fragment, or what one is to hold. */
export async function visit(link: Shared | string = "", options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1360, height: 860 }, ...options });
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  context.on("weberror", (error) => complaints.push(String(error.error().stack)));
  context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  context.on("request", (request) => request.url().startsWith(address) || complaints.push(request.url()));
  const page = await context.newPage();
  await page.goto(`${address}#${typeof link === "string" ? link : await fragmentOf(link)}`);
  if (typeof link !== "string") await verdict(page, /came in a link/);
  return page;
}

export async function textOnceIt(page: Page, selector: string, matches: RegExp): Promise<string> {
  const element = page.locator(selector).filter({ hasText: matches }).first();
  await element.waitFor({ state: "attached" }).catch(async () => {
    assert.fail(`${selector} is not ${matches}, but: ${await page.locator(selector).allTextContents()}`);
  });
  return (await element.textContent()) ?? "";
}

export function verdict(page: Page, matches: RegExp): Promise<string> {
  return textOnceIt(page, "#verdict", matches);
}

export async function press(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name }).first().click();
}

/** Saved as .cache/screenshots/playground-NAME.png. */
export async function screenshot(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: path.join(ROOT, ".cache/screenshots", `playground-${name.replace(/\W+/g, "-")}.png`) });
}
