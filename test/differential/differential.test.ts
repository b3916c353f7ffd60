// Each program in programs/ must print what it printed with GNAT. `scripts/differential.mjs --record` stores that.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { run } from "../library/run";

const FOLDER = path.join(__dirname, "programs");

describe("the same output as GNAT", () => {
  for (const file of readdirSync(FOLDER).filter((name) => /\.ad[ab]$/.test(name))) {
    it(file, () => {
      const stem = path.join(FOLDER, path.parse(file).name);
      const input = existsSync(`${stem}.in`) ? readFileSync(`${stem}.in`, "utf8") : "";
      const { output, findings } = run({ files: [path.join(FOLDER, file)] }, input);
      assert.deepEqual(
        findings.map(({ message }) => message),
        [],
      );
      assert.equal(output, readFileSync(`${stem}.out`, "utf8"));
    });
  }
});
