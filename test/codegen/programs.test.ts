// Each program under programs/ ends with the output that GNAT 12 gives for it, in comments that start with `-->`.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generated, outputOf } from "./running";

const folder = "test/codegen/programs";

describe("generated programs", () => {
  for (const file of readdirSync(folder)) {
    const text = readFileSync(join(folder, file), "utf8");
    const expected = [...text.matchAll(/^--> ?(.*)$/gm)].map(([, line]) => `${line}\n`).join("");
    for (const races of [false, true]) {
      it(`${file}${races ? ", built for exploring" : ""}`, async () => {
        assert.notEqual(expected, "");
        assert.equal(outputOf(await generated(file, text, races)).replace(/ +$/gm, ""), expected);
      });
    }
  }
});
