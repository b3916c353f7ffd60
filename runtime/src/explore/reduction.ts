// The systematic search: depth first over schedules, with dynamic partial-order reduction and sleep sets.
// Each schedule is run from the start; the part that it shares with the last one is replayed without analysis.
import type { Outcome, Strategy, Task } from "../kernel";
import type { Resource } from "../kernel/state/resources";
import { Causality } from "./causality";
import { touchOf, type Footprint } from "./footprint";
import { Step } from "./step";

/** A choice within a step. All of its values are tried. */
interface Choice {
  /** The position of its step; -1 on one processor, where there are no steps to pick. */
  readonly position: number;
  readonly count: number;
  value: number;
}

/** Every step keeps a clock with a place for each task, so the search gives up on more tasks than this. */
const MOST_TASKS = 500;
const NO_SLEEPERS: readonly Footprint[] = [];

export class Reduction implements Strategy {
  /** Whether the current schedule was dropped because all that could follow has been seen. */
  redundant = false;
  overwhelmed = false;
  private readonly steps: Step[] = [];
  private readonly choices: Choice[] = [];
  private readonly causality = new Causality(this.steps);
  /** The step under way, unless it is only being replayed. */
  private current: Step | null = null;
  private position = -1;
  private firstChanged = 0;
  private choicesMade = 0;
  private epoch = 0;

  pick(ready: readonly Task[], usual: Task, fresh: Resource): Task | null {
    this.endStep(false);
    const position = ++this.position;
    const step = position < this.steps.length ? this.steps[position] : this.extend(ready, usual, fresh);
    if (step === null) return null;
    if (position >= this.firstChanged) this.causality.begin((this.current = step));
    if (usual.index === step.task) return usual;
    for (const task of ready) if (task.index === step.task) return task;
    throw new Error("the program did not repeat itself under the same schedule");
  }

  choose(count: number): number {
    if (this.choicesMade === this.choices.length) this.choices.push({ position: this.position, count, value: 0 });
    return this.choices[this.choicesMade++].value;
  }

  touch(resource: Resource, write: boolean): void {
    if (this.current === null) return;
    const { touches } = this.current;
    const read = touchOf(resource, false);
    for (let index = 0; index < touches.length; index++) {
      if ((touches[index] & ~1) !== read) continue;
      if (write) touches[index] = touchOf(resource, true);
      return;
    }
    touches.push(touchOf(resource, write));
  }

  precede(task: Task): void {
    if (this.current !== null) this.causality.precede(this.current, task.index);
  }

  disable(task: Task): void {
    this.current?.want(task.index);
  }

  contribute(resource: Resource): void {
    if (this.current !== null) this.causality.contribute(this.current, resource);
  }

  collect(resource: Resource, task: Task): void {
    if (this.current !== null) this.causality.collect(this.current, resource, task.index);
  }

  passTime(): void {
    this.epoch = this.position + 1;
  }

  /** Ends a schedule and prepares the next one. Returns false if there is none. */
  advance(outcome: Outcome): boolean {
    const final = outcome.kind === "completed";
    // The end of the program takes their turn from the tasks that could still run.
    if (final) for (const task of this.current?.enabled ?? []) this.current?.want(task);
    this.endStep(final);
    this.position = -1;
    this.choicesMade = this.epoch = 0;
    this.redundant = false;
    return !this.overwhelmed && this.backtrack();
  }

  private extend(ready: readonly Task[], usual: Task, fresh: Resource): Step | null {
    const { position } = this;
    const enabled = ready.map(({ index }) => index);
    const asleep = position === 0 ? NO_SLEEPERS : this.steps[position - 1].stillAsleep;
    const isAwake = (index: number): boolean => !asleep.some(({ task }) => task === index);
    const task = asleep.length === 0 || isAwake(usual.index) ? usual.index : enabled.find(isAwake);
    this.redundant = task === undefined;
    this.overwhelmed ||= ready.length > MOST_TASKS || (task ?? 0) > MOST_TASKS;
    if (task === undefined || this.overwhelmed) return null;
    const step = new Step(position, task, enabled, asleep, fresh, this.epoch);
    this.steps.push(step);
    return step;
  }

  private endStep(final: boolean): void {
    const step = this.current;
    if (step === null) return;
    this.current = null;
    step.final = final;
    this.causality.end(step);
  }

  private backtrack(): boolean {
    const { steps, choices } = this;
    for (;;) {
      const position = steps.length - 1;
      const choice = choices.at(-1);
      if (choice !== undefined && choice.position >= position) {
        if (++choice.value < choice.count) break;
        choices.pop();
      } else if (position < 0) {
        return false;
      } else if (steps[position].advance()) {
        return this.resumeAt(position);
      } else {
        steps.pop();
      }
    }
    steps.at(-1)?.recordFootprint();
    return this.resumeAt(Math.max(steps.length - 1, 0));
  }

  private resumeAt(position: number): true {
    this.firstChanged = position;
    this.causality.dropFrom(position);
    return true;
  }
}
