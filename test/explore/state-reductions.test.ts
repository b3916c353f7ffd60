// The reductions of the search of states against the unreduced one, and states against schedules, on generated programs.
import assert from "node:assert/strict";
import { isFault, type Tally, type Timing } from "../../runtime/src/explore/tally";
import { bundledSearches, type Searches, seedsUpTo } from "./bundled-searches";
import { taskingProgram } from "./generated-programs";

const MOST_STATES = 1500;
const MOST_SCHEDULES = 500;
const UNREDUCED = { partialOrder: false, symmetry: false };
const REDUCTIONS = {
  "partial order": { partialOrder: true, symmetry: false },
  symmetry: { partialOrder: false, symmetry: true },
  "both reductions": { partialOrder: true, symmetry: true },
};

/**
 * What a complete search has to find. An exception counts by its place, since the programs probe values with
 * assertions. Any of the tasks in a deadlock may be the one that it is reported at. Beside a fault, no report tells of
 * starvation.
 */
function verdictOf({ findings }: Tally): string[] {
  const shown = findings.some(isFault) ? findings.filter(isFault) : findings;
  const keys = shown.map(({ finding: { kind, site } }) => (kind === "exception" ? `${kind} ${site}` : kind));
  return [...new Set(keys)].sort();
}

/** Gives the verdict, or undefined if the program is too large to search without reductions. */
function compare(
  { buildsOf, byStates, bySchedules }: Searches,
  seed: number,
  isEndless: boolean,
): string[] | undefined {
  const text = taskingProgram(seed, isEndless);
  const builds = buildsOf(text);
  const timing: Timing = seed % 3 === 0 ? "late" : "exact";
  const reference = byStates(builds, timing, MOST_STATES, UNREDUCED);
  assert.equal(reference.obstacle, null, `seed ${seed}:\n${text}`);
  if (!reference.knowsStarvation) return undefined;
  const expected = verdictOf(reference);
  const requireSame = (name: string, tally: Tally): void => {
    const found = tally.knowsStarvation ? verdictOf(tally) : `no verdict: ${tally.obstacle}`;
    const both = `${JSON.stringify(found)}, and unreduced ${JSON.stringify(expected)}`;
    assert.deepEqual(found, expected, `seed ${seed}, ${timing} timing, ${name}: ${both}\n${text}`);
  };
  for (const [name, reductions] of Object.entries(REDUCTIONS))
    requireSame(name, byStates(builds, timing, 2 * MOST_STATES, reductions));
  const schedules = isEndless ? undefined : bySchedules(builds, timing, MOST_SCHEDULES);
  // Schedules take it that a loop which retries will get through, so they know of no starvation.
  if (schedules?.isComplete && !expected.includes("starvation")) requireSame("schedules", schedules);
  return expected;
}

describe("the reduced searches", function () {
  this.timeout(0);
  const families = [
    { name: "finite", isEndless: false, seeds: 40, kinds: ["none", "exception", "deadlock"] },
    { name: "endless", isEndless: true, seeds: 40, kinds: ["none", "exception", "deadlock", "starvation"] },
  ];
  for (const { name, isEndless, seeds, kinds } of families) {
    it(`come to the verdicts of the unreduced search of states, on ${name} programs`, async () => {
      const searches = await bundledSearches();
      const verdicts = seedsUpTo(seeds).map((seed) => compare(searches, seed, isEndless));
      const seen = verdicts.flatMap((verdict) => (verdict?.length === 0 ? ["none"] : (verdict ?? []))).join();
      for (const kind of kinds) assert.ok(seen.includes(kind), `no program's verdict is "${kind}"`);
    });
  }

  it("replay a deadlock of tasks that are alike, though symmetry has exchanged them", async () => {
    const { buildsOf, byStates } = await bundledSearches();
    const text = `procedure Main is
      protected Lock is entry Seize; private Busy : Boolean := False; end Lock;
      protected body Lock is entry Seize when not Busy is begin Busy := True; end Seize; end Lock;
      task type Worker;
      task body Worker is begin
         Lock.Seize;
         Lock.Seize;
      end Worker;
      Workers : array (1 .. 3) of Worker;
    begin null; end Main;`;
    const tally = byStates(buildsOf(text), "exact", MOST_STATES, REDUCTIONS.symmetry);
    assert.deepEqual([verdictOf(tally), tally.obstacle], [["deadlock"], null]);
  });

  it("keep the values that an instance of a library subprogram is given", async () => {
    const { buildsOf, byStates } = await bundledSearches();
    const text = `with Ada.Decimal;
    procedure Main is
      type Money is delta 0.01 digits 12;
      procedure Divide is new Ada.Decimal.Divide (Money, Money, Money, Money);
      Share, Rest : Money;
    begin Divide (10.0, 3.0, Share, Rest); end Main;`;
    const tally = byStates(buildsOf(text), "exact", MOST_STATES, UNREDUCED);
    assert.deepEqual([verdictOf(tally), tally.isComplete], [[], true]);
  });
});
