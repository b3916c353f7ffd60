// The moves that a search of states has made, as a strategy that makes them again in an ordinary run.
import type { Strategy, Task } from "../kernel";
import { BlindStrategy } from "./blind-strategy";

class Follower extends BlindStrategy {
  private picked = 0;
  private chosen = 0;

  constructor(
    private readonly tasks: readonly number[],
    private readonly choices: readonly number[],
  ) {
    super();
  }

  pick(ready: readonly Task[], usual: Task): Task {
    const wanted = this.tasks[this.picked++];
    return ready.find(({ id }) => id === wanted) ?? usual;
  }

  choose(): number {
    return this.choices[this.chosen++] ?? 0;
  }
}

export class Trace {
  moves = 0;
  readonly timePasses: number[] = [];
  private readonly tasks: number[] = [];
  private readonly choices: number[] = [];

  /** @param task its id; null where the scheduler has no choice of task, and "time" where time is made to pass */
  add(task: number | "time" | null, choices: readonly number[]): void {
    if (task === "time") this.timePasses.push(this.moves);
    else if (task !== null) this.tasks.push(task);
    this.choices.push(...choices);
    this.moves++;
  }

  follower(): Strategy {
    return new Follower(this.tasks, this.choices);
  }
}
