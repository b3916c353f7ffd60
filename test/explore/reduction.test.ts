// The reduced search against searches that assume nothing about which steps commute.
import assert from "node:assert/strict";
import fc from "fast-check";
import { explore } from "../../runtime/src/explore";
import type { RunOptions } from "../../runtime/src/kernel";
import { plans, type Action, type Plan } from "../kernel/plan";
import { programOf } from "../kernel/plan-program";
import { sampled, searched, subjectOf } from "./behaviours";

function assertCovers(plan: Plan, options: RunOptions, samples: number): void {
  const subject = subjectOf(plan, options);
  const reduced = searched(subject, true, 1000);
  fc.pre(reduced !== null);
  assert.deepEqual(
    [...sampled(subject, samples)].filter((behaviour) => !reduced.has(behaviour)),
    [],
  );
}

function schedulesOf(plan: Plan): number {
  const report = explore(programOf(plan), { now: () => 0 });
  assert.ok(report.exhaustive);
  return report.schedules;
}

describe("partial-order reduction", () => {
  it("finds the same findings and final states as an unreduced search", () => {
    const property = fc.property(fc.oneof(plans(1, 3), plans(2, 1)), (plan) => {
      const subject = subjectOf(plan, {});
      const unreduced = searched(subject, false, 1500);
      fc.pre(unreduced !== null);
      assert.deepEqual(searched(subject, true, Infinity), unreduced);
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  for (const options of [{}, { anyTiming: true }, { interleaveOutput: true }]) {
    it(`misses nothing that random schedules of larger programs do, with ${JSON.stringify(options)}`, () => {
      const property = fc.property(plans(3, 2), (plan) => assertCovers(plan, options, 60));
      fc.assert(property, { seed: 2, numRuns: 40 });
    });
  }

  it("finds the races of a step that an abort has cut short", () => {
    const trigger = { on: "object", target: 0, entry: 0 } as const;
    const tasks: Action[][] = [[{ kind: "transfer", trigger, body: [] }], [{ kind: "abort", task: 0 }]];
    assertCovers({ objects: 1, main: [{ kind: "update", object: 0 }], tasks }, {}, 500);
  });

  const updates = (object: number): Action[] => [
    { kind: "update", object },
    { kind: "update", object },
  ];

  it("runs one schedule for each order of the conflicting calls", () => {
    assert.equal(schedulesOf({ objects: 1, main: [], tasks: [updates(0), updates(0)] }), 6);
  });

  it("runs no more schedules for eight tasks that keep to their own objects", () => {
    const rivals = [updates(0), updates(0), updates(0)];
    const loners = Array.from({ length: 8 }, (_, index) => updates(index + 1));
    const alone = schedulesOf({ objects: 1, main: [], tasks: rivals });
    assert.equal(schedulesOf({ objects: 9, main: [], tasks: [...rivals, ...loners] }), alone);
    assert.equal(schedulesOf({ objects: 9, main: [], tasks: [...loners, ...rivals] }), alone);
    assert.equal(schedulesOf({ objects: 9, main: [], tasks: loners.toSpliced(4, 0, ...rivals) }), alone);
  });
});
