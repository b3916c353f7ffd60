import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { lineOf } from "../../server/src/syntax/source";
import { diagnose } from "./check";
import { variantsOf } from "./variants";

const folder = path.join(__dirname, "variants");

describe("one line put into a legal program", () => {
  for (const name of fs.readdirSync(folder)) {
    it(`gives one error there if it is wrong, and none if it is right: ${name}`, () => {
      const variants = variantsOf(fs.readFileSync(path.join(folder, name), "utf8"));
      const surprises = variants.flatMap(({ program, line, text, isLegal, code }) => {
        const errors = diagnose(program).filter(({ severity }) => severity === "error");
        const isAsExpected = isLegal
          ? errors.length === 0
          : errors.length === 1 && lineOf(errors[0].at) === line && (!code || errors[0].code === code);
        const found = errors.map(({ at, code, message }) => `${lineOf(at)} ${code} ${message}`);
        return isAsExpected ? [] : `${line}: ${text} => ${found.join("; ") || "no error"}`;
      });
      assert.ok(variants.length > 0);
      assert.equal(surprises.join("\n"), "");
    });
  }
});
