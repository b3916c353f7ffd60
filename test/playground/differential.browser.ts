import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { press, verdict, visit } from "./site";

const FOLDER = path.resolve(__dirname, "../differential/programs");

describe("the playground prints what GNAT does", () => {
  for (const file of readdirSync(FOLDER).filter((name) => /\.ad[ab]$/.test(name))) {
    it(file, async () => {
      const stem = path.join(FOLDER, path.parse(file).name);
      const input = existsSync(`${stem}.in`) ? readFileSync(`${stem}.in`, "utf8") : "";
      const page = await visit({ source: readFileSync(path.join(FOLDER, file), "utf8"), input });
      await press(page, "Run");
      await page.locator("#stop:disabled").waitFor({ state: "attached" });
      assert.match(await verdict(page, /./), /^Finished(?!.*finding)/);
      // The message of a failed check names the file, which has one name in the playground.
      const expected = readFileSync(`${stem}.out`, "utf8").replaceAll(`${file}:`, "main.adb:");
      assert.equal(await page.locator("#output").textContent(), expected);
    });
  }
});
