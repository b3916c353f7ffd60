// A proof for several processors rests on this: whatever a run there can do, the explorer's model can do too.
import assert from "node:assert/strict";
import fc from "fast-check";
import { Run, type RunOptions, type Strategy } from "../../runtime/src/kernel";
import { plans, type Plan } from "./plan";
import { finalState, programOf } from "./plan-program";

const MOST_SCHEDULES = 600;

function behaviourOf(plan: Plan, options: RunOptions, strategy: Strategy | null = null): string {
  const run = new Run(programOf(plan), { write() {}, read: () => null }, options, strategy);
  while (run.advance().kind !== "finished");
  if (run.outcome?.kind === "failed") throw run.outcome.error;
  return `${run.outcome?.kind} ${finalState(run.kernel)}`;
}

/** Null if there are too many schedules. Under a dispatching policy, a strategy is asked only to `choose`. */
function allBehaviours(plan: Plan): Set<string> | null {
  const trail: { value: number; count: number }[] = [];
  const behaviours = new Set<string>();
  for (let schedules = 0; schedules < MOST_SCHEDULES; schedules++) {
    let position = 0;
    const choose = (count: number) => (trail[position++] ??= { value: 0, count }).value;
    behaviours.add(behaviourOf(plan, { model: "explorer" }, { choose } as Strategy));
    while (trail.length > 0 && ++trail.at(-1)!.value === trail.at(-1)!.count) trail.pop();
    if (trail.length === 0) return behaviours;
  }
  return null;
}

describe("several processors", () => {
  it("the explorer reaches every result of a seeded run in which no time is waited for", () => {
    const untimed = plans(2, 2, ["exit", "spin", "poll", "delay", "transfer", "peek", "poke"]).filter(
      (plan) => !/"(timeout|or)":\d/.test(JSON.stringify(plan)),
    );
    const pair = <Value>(...values: Value[]) => fc.array(fc.constantFrom(...values), { minLength: 2, maxLength: 2 });
    const property = fc.property(untimed, pair(47, 48, 49), pair(0, 1, 2), (actions, priorities, cpus) => {
      const plan: Plan = { ...actions, priorities, cpus, configuration: { processors: 2, dispatching: "fifo" } };
      const explored = allBehaviours(plan);
      fc.pre(explored !== null);
      for (let seed = 0; seed < 20; seed++) assert.ok(explored.has(behaviourOf(plan, { seed })), `seed ${seed}`);
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 30) });
  });
});
