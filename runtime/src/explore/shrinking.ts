// Cuts a failing schedule down to few context switches, by editing its turns and keeping each edit that still fails.
import type { Schedule, Task } from "../kernel";
import { BlindStrategy } from "./blind-strategy";
import { Trial, type Subject } from "./trial";

/** The steps that all attempts on one finding may take together. */
const EFFORT = 300_000;

/** Steps that one task takes in a row, and the choices made in them. On one processor the task is 0. */
interface Turn {
  readonly task: number;
  steps: number;
  readonly choices: number[];
}

/** Notes the turns of a run. Given a plan it follows that as far as it can, and given a schedule it repeats that. */
class Director extends BlindStrategy {
  readonly turns: Turn[] = [{ task: 0, steps: 0, choices: [] }];
  private readonly overrides: Map<number, number>;
  /** By task, the planned choices, last first. */
  private readonly choices = new Map<number, number[]>();
  private decisions = 0;
  private planned = 0;
  private stepsTaken = 0;

  constructor(
    private readonly plan: readonly Turn[],
    overrides: Schedule["overrides"],
  ) {
    super();
    this.overrides = new Map(overrides);
    for (const { task, choices } of plan.toReversed()) {
      if (choices.length > 0) this.choices.set(task, (this.choices.get(task) ?? []).concat(choices.toReversed()));
    }
  }

  pick(ready: readonly Task[], usual: Task): Task {
    const override = ready.length > 1 ? this.overrides.get(this.decisions++) : undefined;
    const task = ready.find(({ id }) => id === override) ?? this.plannedTask(ready) ?? usual;
    if (this.turn.task !== task.id) this.turns.push({ task: task.id, steps: 0, choices: [] });
    this.turn.steps++;
    return task;
  }

  choose(count: number): number {
    const choice = (this.overrides.get(this.decisions++) ?? this.choices.get(this.turn.task)?.pop() ?? 0) % count;
    this.turn.choices.push(choice);
    return choice;
  }

  private get turn(): Turn {
    return this.turns[this.turns.length - 1];
  }

  private plannedTask(ready: readonly Task[]): Task | undefined {
    for (; this.planned < this.plan.length; this.planned++, this.stepsTaken = 0) {
      const turn = this.plan[this.planned];
      const task = ready.find(({ id }) => id === turn.task);
      if (task !== undefined && this.stepsTaken++ < turn.steps) return task;
    }
    return undefined;
  }
}

interface Failure {
  readonly turns: readonly Turn[];
  readonly schedule: Schedule;
}

function isSimpler(a: Failure, b: Failure): boolean {
  return (a.turns.length - b.turns.length || a.schedule.overrides.length - b.schedule.overrides.length) < 0;
}

/** The plans near `turns`, the boldest first. */
function* edits(turns: readonly Turn[]): Generator<readonly Turn[]> {
  for (let size = turns.length; size >= 1; size >>= 1) {
    for (let end = turns.length; end > 0; end -= size)
      yield turns.toSpliced(Math.max(end - size, 0), Math.min(size, end));
  }
  for (const [index, turn] of turns.entries()) {
    yield turns.with(index, { ...turn, steps: Infinity });
    const next = turns.findIndex(({ task }, other) => other > index && task === turn.task);
    if (next >= 0) {
      yield turns.toSpliced(next, 1).toSpliced(index + 1, 0, turns[next]);
      yield turns.toSpliced(next, 0, turn).toSpliced(index, 1);
    }
    for (const [place, choice] of turn.choices.entries()) {
      if (choice !== 0) yield turns.with(index, { ...turn, choices: turn.choices.with(place, 0) });
    }
  }
}

/** A schedule that still shows the finding `key`, and that follows the model's own choices after it. */
export function shrink(subject: Subject, schedule: Schedule, key: string, isOverdue: () => boolean): Schedule {
  // A cycle is counted in moves, and the way to it is the shortest already.
  if (schedule.cycle !== null) return schedule;
  let effort = EFFORT;
  let steps = subject.options.limits?.steps ?? Infinity;
  const attempt = (director: Director, model: Schedule): Failure | null => {
    const limits = { ...subject.options.limits, steps };
    const options = { ...subject.options, ...model, overrides: [], limits, stopOnFinding: true };
    const trial = new Trial({ ...subject, options }, director);
    const found = trial.reach(key) !== null;
    const taken = trial.run.kernel.steps;
    effort -= taken + 1;
    if (!found) return null;
    // An attempt that misses the finding must not run on to the full depth of an endless program.
    steps = Math.min(steps, 2 * taken + 100);
    return { turns: director.turns, schedule: trial.run.schedule() };
  };
  const improve = (failure: Failure): Failure | null => {
    for (const plan of edits(failure.turns)) {
      if (effort <= 0 || isOverdue()) break;
      const other = attempt(new Director(plan, []), failure.schedule);
      if (other !== null && isSimpler(other, failure)) return other;
    }
    return null;
  };
  let best = schedule;
  let next = attempt(new Director([], schedule.overrides), schedule);
  if (next !== null && schedule.loopsRun) {
    // Where loops that change nothing are parked, a replay ends at a livelock, and its story is shorter.
    next = attempt(new Director(next.turns, []), { ...schedule, loopsRun: false, timePasses: [] }) ?? next;
  }
  for (; next !== null; next = improve(next)) best = next.schedule;
  return best;
}
