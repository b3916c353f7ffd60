// The behaviours of a plan (final state, output and findings), as each kind of search sees them.
import { BlindStrategy } from "../../runtime/src/explore/blind-strategy";
import { randomStrategy } from "../../runtime/src/explore/random-strategies";
import { Reduction } from "../../runtime/src/explore/reduction";
import { keyOf, Trial, type Subject } from "../../runtime/src/explore/trial";
import type { Outcome, RunOptions, Task } from "../../runtime/src/kernel";
import { Random } from "../../runtime/src/kernel/state/random";
import type { Plan } from "../kernel/plan";
import { finalState, programOf } from "../kernel/plan-program";

/** Tries every task at every step, and every value of every choice. */
class Unreduced extends BlindStrategy {
  private readonly trail: { value: number; count: number }[] = [];
  private position = 0;

  pick(ready: readonly Task[]): Task {
    return ready[this.choose(ready.length)];
  }

  choose(count: number): number {
    return (this.trail[this.position++] ??= { value: 0, count }).value;
  }

  advance(): boolean {
    this.position = 0;
    for (let last = this.trail.at(-1); last !== undefined; last = this.trail.at(-1)) {
      if (++last.value < last.count) return true;
      this.trail.pop();
    }
    return false;
  }
}

export function subjectOf(plan: Plan, options: RunOptions): Subject {
  return { program: programOf(plan), input: undefined, options: { model: "explorer", ...options } };
}

function behaviourOf({ run, output }: Trial, outcome: Outcome): string {
  const findings = [...new Set(run.findings.map(keyOf))].sort();
  const printed = run.kernel.schedule.interleaveOutput ? output : "";
  return JSON.stringify([outcome.kind, finalState(run.kernel), findings, printed]);
}

/** Null if there are more than `limit` schedules. */
export function searched(subject: Subject, reduced: boolean, limit: number): Set<string> | null {
  const strategy = reduced ? new Reduction() : new Unreduced();
  const behaviours = new Set<string>();
  for (let schedules = 0; schedules < limit; schedules++) {
    const trial = new Trial(subject, strategy);
    const outcome = trial.finish();
    if (outcome.kind !== "limit") behaviours.add(behaviourOf(trial, outcome));
    if (!strategy.advance(outcome)) return behaviours;
  }
  return null;
}

export function sampled(subject: Subject, schedules: number): Set<string> {
  const behaviours = new Set<string>();
  for (let seed = 0; seed < schedules; seed++) {
    const trial = new Trial(subject, randomStrategy(new Random(seed), 30));
    behaviours.add(behaviourOf(trial, trial.finish()));
  }
  return behaviours;
}
