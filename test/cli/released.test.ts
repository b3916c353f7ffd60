import assert from "node:assert/strict";
import path from "node:path";
import { command } from "../support";

/** Tokens that version 0.1.0 gave out. A token holds a hash of its program, so those files must not change. */
const REPLAYS = [
  ["atomic_lost_update.adb", "r1-1FNQNx20026Xl", "", /:11:\d+: exception: /],
  ["dekker_bug.adb", "r1-1YHJSIn00668654Xp", "", /:14:\d+: data-race: /],
  ["delay_as_sync.adb", "r1-5QzLAOv00061622Rg", "", /:12:\d+: exception: /],
  ["lost_update.adb", "r1-1RzJyQl0028Y6", "balance: 10\n", /:46:\d+: exception: /],
  ["phil_once_5_bug.adb", "r1-1XIADKl002g2i2k2m.r", "", /:18:\d+: deadlock: /],
] as const;

describe("a released replay token", () => {
  for (const [program, token, output, finding] of REPLAYS) {
    it(`still replays ${program}`, () => {
      const { status, stdout, stderr } = command(["run", "--replay", token, path.join(__dirname, "released", program)]);
      assert.deepEqual([status, stdout], [1, output]);
      assert.match(stderr, finding);
    });
  }
});
