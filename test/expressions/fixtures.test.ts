/** Each fixture gives exactly the errors that it marks with `-- ERROR code`, and `: words` that the message holds. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { lineOf } from "../../server/src/syntax/source";
import { analyze, errorsOf } from "./analysis";

const folder = path.join(__dirname, "fixtures");

describe("resolution", () => {
  for (const name of readdirSync(folder)) {
    it(name, async () => {
      const text = readFileSync(path.join(folder, name), "utf8");
      const marks = text.split("\n").map((line) => /-- ERROR ([\w-]+)(?:: (.*))?/.exec(line));
      const expected = marks.flatMap((mark, index) => (mark ? [`${index + 1} ${mark[1]} ${mark[2] ?? ""}`] : []));
      const found = errorsOf(await analyze(text))
        .toSorted((a, b) => a.at.start - b.at.start)
        .map(({ at, code, message, notes }) => {
          const mark = marks[lineOf(at) - 1];
          const said = [message, ...(notes ?? [])].join(" ");
          const words = mark?.[2] ?? "";
          return `${lineOf(at)} ${code} ${mark && said.includes(words) ? words : said}`;
        });
      assert.deepEqual(found, expected);
    });
  }
});
