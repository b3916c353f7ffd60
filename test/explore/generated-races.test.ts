// The searches against programs whose race, or lack of one, is known, and against a search that trusts no variable to be
// private and switches tasks at every access.
import assert from "node:assert/strict";
import type { Tally } from "../../runtime/src/explore/tally";
import { bundledSearches, seedsUpTo } from "./bundled-searches";
import { racingProgram } from "./racing-programs";

const MOST_WORK = 3000;
/** To switch at every access gives too many schedules to run them all. */
const SAMPLES = 30;

function kindsOf({ findings }: Tally): string[] {
  return [...new Set(findings.map(({ finding }) => finding.kind))];
}

describe("races over the ways to name an object", function () {
  this.timeout(0);
  it("are found by each search where there is one, and nowhere else", async () => {
    const { buildsOf, byStates, bySchedules, bySamples } = await bundledSearches();
    for (const seed of seedsUpTo(100)) {
      const { text, races } = racingProgram(seed);
      const builds = buildsOf(text);
      const schedules = bySchedules(builds, "exact", MOST_WORK);
      const states = byStates(builds, "exact", MOST_WORK, { partialOrder: true, symmetry: true });
      const everyAccess = bySamples(buildsOf(text, { watchesEveryAccess: true }), "exact", SAMPLES);
      for (const [name, tally] of Object.entries({ schedules, states, everyAccess })) {
        const kinds = kindsOf(tally);
        assert.deepEqual(
          kinds,
          races ? ["data-race"] : [],
          `seed ${seed}: ${name} finds [${kinds.join()}] in\n${text}`,
        );
      }
      assert.ok(races || (schedules.isComplete && states.isComplete), `seed ${seed}: no proof of\n${text}`);
    }
  });
});
