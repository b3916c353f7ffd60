// Each program in programs/ has the fault that its first line expects. With Bug set to False, it is proved to have none.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { explore } from "../../runtime/src/explore";
import { keyOf, Trial } from "../../runtime/src/explore/trial";
import { decodeToken } from "../../runtime/src/kernel";
import { compileText } from "../kernel/ada-program";

const FOLDER = join(__dirname, "programs");
const BUDGET = { now: () => 0, schedules: 20_000 };

describe("exploring Ada programs", () => {
  for (const file of readdirSync(FOLDER)) {
    const text = readFileSync(join(FOLDER, file), "utf8");
    const [, kind] = /EXPECT: ([a-z-]+)/.exec(text) ?? [];

    it(`finds the ${kind} in ${file}, and replays it`, async () => {
      const program = await compileText(text, { races: true });
      const found = explore(program, BUDGET).findings.find(({ finding }) => finding.kind === kind);
      assert.ok(found);
      const options = { ...decodeToken(found.replay, program.sourceHash), stopOnFinding: true };
      const replay = new Trial({ program, options, input: undefined }, null);
      assert.deepEqual(replay.reach(keyOf(found.finding)), found.finding);
    });

    it(`proves ${file} once it is mended`, async () => {
      const mended = text.replace(/(Bug *: constant Boolean :=) True/, "$1 False");
      const { findings, exhaustive } = explore(await compileText(mended, { races: true }), BUDGET);
      assert.deepEqual([findings.map(({ finding }) => finding.message), exhaustive], [[], true]);
    });
  }
});
