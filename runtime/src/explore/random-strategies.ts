// Strategies for spaces too large to search: a random walk, and probabilistic concurrency testing (PCT).
import type { Strategy, Task } from "../kernel";
import type { Random } from "../kernel/state/random";
import { BlindStrategy } from "./blind-strategy";

const MOST_PRIORITY_CHANGES = 4;
/** A task that keeps others waiting for this many steps is probably polling for one of them. */
const LONGEST_TURN = 500;

abstract class RandomStrategy extends BlindStrategy {
  constructor(protected readonly random: Random) {
    super();
  }

  choose(count: number): number {
    return this.random.below(count);
  }
}

/** Keeps to the usual task for `patience` steps on average, then takes any. */
class RandomWalk extends RandomStrategy {
  private readonly patience = 1 << this.random.below(4);

  pick(ready: readonly Task[], usual: Task): Task {
    return this.random.below(this.patience) === 0 ? ready[this.random.below(ready.length)] : usual;
  }
}

/** Runs tasks by random priorities, and at a few random steps drops the running task below all others. */
class RandomPriorities extends RandomStrategy {
  private readonly priorities: number[] = [];
  private readonly changes: number[];
  private lowest = 0;
  private steps = 0;
  private last: Task | null = null;
  private turn = 0;

  constructor(random: Random, expectedSteps: number) {
    super(random);
    this.changes = Array.from({ length: random.below(MOST_PRIORITY_CHANGES + 1) }, () => random.below(expectedSteps));
  }

  pick(ready: readonly Task[]): Task {
    let best = ready[0];
    for (const task of ready) if (this.priorityOf(task) > this.priorityOf(best)) best = task;
    this.turn = best === this.last ? this.turn + 1 : 0;
    this.last = best;
    if (this.changes.includes(this.steps++) || this.turn > LONGEST_TURN) this.priorities[best.index] = --this.lowest;
    return best;
  }

  private priorityOf({ index }: Task): number {
    while (this.priorities.length <= index) this.priorities.push(this.random.below(2 ** 30));
    return this.priorities[index];
  }
}

export function randomStrategy(random: Random, expectedSteps: number): Strategy {
  return random.below(3) === 0 ? new RandomWalk(random) : new RandomPriorities(random, expectedSteps);
}
