// A run in which loops are not parked goes by moves, the edges of the graph of states. A move is one task's step, or the
// passing of time. A replay counts them, since its token says after which time passes, and where its cycle lies.
import { advanceTime } from "./constructs/clock";
import type { Core } from "./constructs/core";
import { Lap } from "./state/lap";
import type { CyclePlan } from "./state/options";
import { FULL_TANK } from "./state/time";
import { judgeEndlessWaits } from "./views/for-ever";
import { NO_SITE } from "../values/exceptions";

export function beginMove(k: Core): void {
  const { step } = k;
  step.over = step.progressed = step.changed = step.drew = step.madeDeadline = false;
  step.retried = NO_SITE;
  k.grantFuel(FULL_TANK);
}

/** Where the tasks that are ready would go round for ever, and computing takes no time, the clock moves on anyway. */
export function passTime(k: Core): void {
  advanceTime(k, k.timers.earliest);
}

export class MoveCounter {
  private moves = 0;

  constructor(private readonly k: Core) {}

  /** @param byTask false if the move only let time pass */
  count(byTask: boolean): void {
    const { k } = this;
    const { cycle, timePasses } = k.schedule;
    if (k.history.lap !== null) this.noteIn(k.history.lap, byTask);
    this.moves++;
    if (this.moves === cycle?.first) {
      k.history.lap = new Lap();
      k.events?.emit({ kind: "cycle" });
    }
    if (this.moves === cycle?.last) return this.close(cycle, k.history.lap!);
    beginMove(k);
    if (!timePasses.includes(this.moves) || k.timers.size === 0) return;
    passTime(k);
    this.count(false);
  }

  private noteIn(lap: Lap, byTask: boolean): void {
    const { current, step, tasks } = this.k;
    for (const task of tasks.values()) if (task.actions.length === 0) lap.unlocked.add(task);
    if (!byTask) return;
    lap.moved.add(current);
    if (current.actions.length === 0) lap.unlocked.add(current);
    lap.changed ||= step.changed;
    if (step.progressed) lap.progressed.add(current);
    if (step.retried !== NO_SITE) lap.retries.set(current, step.retried);
  }

  private close({ tasks, inevitable }: CyclePlan, lap: Lap): void {
    const { k } = this;
    const named = tasks.flatMap((id) => k.tasks.get(id) ?? []);
    // A debugger may have steered the run another way.
    if (!k.choices.leftReplay)
      judgeEndlessWaits(
        k,
        named.filter((task) => !lap.moved.has(task)),
        inevitable,
        lap,
      );
    k.end({ kind: "stuck" });
  }
}
