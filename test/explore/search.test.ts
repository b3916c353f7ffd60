// What a search reports: findings with their tokens and stories, outputs, and when it may say `exhaustive`.
import assert from "node:assert/strict";
import { explore, type PortfolioOptions, type Report } from "../../runtime/src/explore";
import { sampleSchedules } from "../../runtime/src/explore/schedule-searches";
import { Session } from "../../runtime/src/explore/session";
import { sum, Tally } from "../../runtime/src/explore/tally";
import { Trial } from "../../runtime/src/explore/trial";
import { decodeToken, type FindingKind } from "../../runtime/src/kernel";
import type { Action, Plan } from "../kernel/plan";
import { programOf } from "../kernel/plan-program";

const NO_CLOCK = { now: () => 0 };

function planOf(...tasks: Action[][]): Plan {
  return { objects: 2, main: [], tasks };
}

function search(plan: Plan, options: Partial<PortfolioOptions> = {}): Report {
  return explore(programOf(plan), { ...NO_CLOCK, ...options });
}

function kindsOf({ findings }: Report): FindingKind[] {
  return findings.map(({ finding }) => finding.kind);
}

const update: Action = { kind: "update", object: 0 };
const store: Action = { kind: "store", variable: 0 };
const loadAndCheck: Action[] = [{ kind: "load", variable: 0 }, { kind: "check" }];
const nested = (outer: number): Action => ({ kind: "update", object: outer, inside: { ...update, object: 1 - outer } });

describe("a search", () => {
  const faulty: [string, FindingKind, Plan][] = [
    ["locks taken in opposite orders", "deadlock", planOf([nested(0)], [nested(1)])],
    ["a check that fails in one order", "exception", planOf([store], loadAndCheck)],
    ["unordered accesses", "data-race", planOf([{ kind: "poke", variable: 0 }], [{ kind: "peek", variable: 0 }])],
    ["a spin that nothing ends", "livelock", planOf([{ kind: "spin", variable: 1 }], [store])],
    ["a poll that nothing ends", "livelock", planOf([{ kind: "poll", variable: 1 }], [store])],
    ["a delay in a protected action", "bounded-error", planOf([{ ...update, inside: { kind: "delay", time: 1 } }])],
  ];
  for (const [name, kind, plan] of faulty) {
    it(`finds ${name}, with a token that replays`, () => {
      const report = search(plan);
      assert.deepEqual(kindsOf(report), [kind]);
      const [{ finding, replay, story }] = report.findings;
      const trial = new Trial({ program: programOf(plan), input: undefined, options: decodeToken(replay, 1) }, null);
      trial.finish();
      assert.deepEqual(trial.run.findings[0], finding);
      assert.ok(story.at(-1)?.text.startsWith(`gets to the ${kind.replace("-", " ")}`));
    });
  }

  for (const kind of ["spin", "poll"] as const) {
    for (const anyTiming of [false, true]) {
      it(`proves that a ${kind} ends, ${anyTiming ? "with" : "without"} any timing`, () => {
        const report = search(planOf([{ kind, variable: 0 }], [{ kind: "delay", time: 5 }, store]), { anyTiming });
        assert.deepEqual([report.exhaustive, report.findings], [true, []]);
      });
    }
  }

  it("lets a delay expire early only with any timing", () => {
    const plan = planOf([store], [{ kind: "delay", time: 1 }, ...loadAndCheck]);
    const { verdict, findings, warnings, exhaustive } = search(plan);
    assert.deepEqual([verdict, findings, exhaustive], ["proved-for-exact-timing", [], true]);
    assert.match(warnings[0].finding.notes[0].message, /^It takes a late task: \w+ is held up for/);
    assert.deepEqual(kindsOf(search(plan, { anyTiming: true })), ["exception"]);
  });

  it("keeps to priorities under a dispatching policy", () => {
    const plan = { ...planOf([store], loadAndCheck), configuration: { dispatching: "fifo" } } as const;
    assert.deepEqual(kindsOf(search({ ...plan, priorities: [20, 10] })), []);
    assert.deepEqual(kindsOf(search({ ...plan, priorities: [10, 20] })), ["exception"]);
  });

  it("lists every order of the output", () => {
    const report = search(planOf([{ kind: "print" }, { kind: "print" }], [{ kind: "print" }]));
    assert.deepEqual(report.outputs.toSorted(), ["1\n1\n2\n", "1\n2\n1\n", "2\n1\n1\n"]);
    assert.ok(report.allOutputs);
  });

  it("is not exhaustive when a bound or the caller ends it", () => {
    const plan = planOf([update, update], [update, update]);
    assert.ok(search(plan).exhaustive);
    for (const bound of [{ schedules: 3 }, { depth: 8 }, { milliseconds: 0 }]) {
      assert.equal(search(plan, bound).exhaustive, false);
    }
    assert.ok(search(plan, { depth: 8 }).cut > 0);
  });

  it("cuts a random schedule down to few switches", () => {
    const noise = Array<Action>(12).fill(update);
    const plan = planOf([...noise, store], [...noise, ...loadAndCheck], noise, noise);
    for (let firstSeed = 1; firstSeed < 1000; firstSeed += 200) {
      const session = new Session(programOf(plan), "exact", {}, () => false);
      for (const sampler = sampleSchedules(session, firstSeed, 1); session.tally.schedules < 20;) sampler.next();
      const { story } = session.tally.findings[0];
      assert.ok(story.filter(({ task }, index) => index > 0 && task !== story[index - 1].task).length <= 2);
    }
  });

  it("adds up the tallies of threads, and keeps each finding once", () => {
    const { findings, schedules } = search(planOf([store], loadAndCheck));
    const tally = { ...new Tally(), findings: [...findings], schedules };
    assert.deepEqual(sum(tally, tally), { ...tally, schedules: 2 * schedules });
  });
});
