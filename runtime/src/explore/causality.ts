// The happens-before order of a schedule's steps. Each pair of steps that race is marked to be tried the other way
// round, by the source sets of Abdulla, Aronis, Jonsson and Sagonas.
import type { Resource } from "../kernel/state/resources";
import { isWrite, resourceOf } from "./footprint";
import { NONE_WOKEN, type Step } from "./step";
import { END, StepLog } from "./step-log";

export class Causality {
  /** By resource; writes are marked. */
  private readonly accesses = new StepLog();
  /** By task: its own steps, which are marked, and the steps that its next one has to wait for. */
  private readonly causes = new StepLog();
  private readonly contributions = new StepLog();

  constructor(private readonly steps: readonly Step[]) {}

  dropFrom(position: number): void {
    this.accesses.dropFrom(position);
    this.causes.dropFrom(position);
    this.contributions.dropFrom(position);
  }

  begin(step: Step): void {
    const { causes } = this;
    const previous = causes.latestMarked(step.task);
    step.touches = [];
    step.clock = previous === END ? [] : this.steps[causes.steps[previous]].clock.slice();
    for (let entry = causes.latest(step.task); entry !== previous; entry = causes.earlier[entry]) {
      step.join(this.steps[causes.steps[entry]]);
    }
    step.tick();
    causes.add(step.task, step.position, true);
  }

  precede(step: Step, task: number): void {
    this.causes.add(task, step.position, false);
  }

  contribute(step: Step, resource: Resource): void {
    this.contributions.add(resource, step.position, false);
  }

  collect(step: Step, resource: Resource, task: number): void {
    const { contributions } = this;
    for (let entry = contributions.latest(resource); entry !== END; entry = contributions.earlier[entry]) {
      this.causes.add(task, step.position, false, contributions.steps[entry]);
    }
  }

  /** A `final` step has ended the program, so it races with the latest step of every task. */
  end(step: Step): void {
    const rivals = step.final ? this.latestSteps(step) : this.conflictingSteps(step);
    if (rivals.length > 1) rivals.sort((a, b) => b.position - a.position);
    for (const rival of rivals) {
      if (step.follows(rival)) continue;
      this.reverse(rival, step);
      step.join(rival);
    }
    for (const touch of step.touches) this.accesses.add(resourceOf(touch), step.position, isWrite(touch));
    this.watchSleepers(step);
  }

  /**
   * The step that wakes a sleeper may change what the sleeper does, as an abort would, and so hide its races. Any other
   * step that could have woken it is therefore tried first too.
   */
  private watchSleepers(step: Step): void {
    let woken = step.position > step.epoch ? this.steps[step.position - 1].woken : NONE_WOKEN;
    for (const wakening of woken) {
      const { sleeper, by } = wakening;
      if (sleeper.task === step.task && sleeper.isWithin(step.touches)) {
        woken = woken.filter((other) => other !== wakening);
      } else if (!step.follows(by) && sleeper.conflictsWith(step.touches)) {
        this.reverse(by, step);
      }
    }
    step.stillAsleep = step.asleep;
    for (const sleeper of step.asleep) {
      if (!step.final && !sleeper.conflictsWith(step.touches)) continue;
      step.stillAsleep = step.stillAsleep.filter((other) => other !== sleeper);
      woken = [...woken, { sleeper, by: step }];
    }
    step.woken = woken;
  }

  private latestSteps(step: Step): Step[] {
    return this.steps.slice(step.epoch, step.position).filter((earlier) => !step.follows(earlier));
  }

  private conflictingSteps(step: Step): Step[] {
    const { accesses } = this;
    const rivals: Step[] = [];
    for (const touch of step.touches) {
      const write = accesses.latestMarked(resourceOf(touch));
      let entry = isWrite(touch) ? accesses.latest(resourceOf(touch)) : write;
      for (; entry !== END && entry >= write && accesses.steps[entry] >= step.epoch; entry = accesses.earlier[entry]) {
        const rival = this.steps[accesses.steps[entry]];
        if (!step.follows(rival)) rivals.push(rival);
      }
    }
    return rivals;
  }

  /** Sees to it that some schedule takes, in place of `first`, a step that leads to `second`. */
  private reverse(first: Step, second: Step): void {
    const initials: Step[] = [];
    let lead: Step | undefined;
    for (let position = first.position + 1; position < second.position; position++) {
      const step = this.steps[position];
      if (step.follows(first)) continue;
      let root = initials.find((initial) => step.follows(initial));
      if (root === undefined) {
        if (first.covers(step.task)) return;
        initials.push((root = step));
      }
      if (lead === undefined && second.follows(step)) lead = root;
    }
    // A spinning task is not enabled until some other step has woken it.
    const candidates = lead === undefined ? [second, ...initials] : [lead, ...initials];
    const chosen = candidates.find(({ task }) => first.enabled.includes(task));
    if (chosen !== undefined) first.want(chosen.task);
  }
}
