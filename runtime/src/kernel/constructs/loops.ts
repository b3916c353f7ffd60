// The end of a loop's iteration in the explorer's model, where a task that spins or polls is made to wait.
import type { MustYield } from "../state/program";
import type { Loop } from "../state/spins";
import type { Spinners } from "../watchers/spinning";
import type { WatchedState } from "../watchers/watched-state";
import { checkAbort } from "./abort";
import { advanceTime } from "./clock";
import type { Core } from "./core";
import { block, refuel } from "./dispatching";

/** A loop that polls this often without blocking, but counts or does other work, is made to wait a little. */
const POLLS_BEFORE_DOZING = 100;
/** An endless loop that only computes is run again from every state, so its moves are kept short. */
const ENDLESS_FUEL = 100;

export function iterate(k: Core, spinners: Spinners, loop: Loop): MustYield {
  const task = k.current;
  const reads = task.reads ?? [];
  task.site = loop.site;
  task.history.inEndlessLoop = loop.endless && k.revised;
  if (k.schedule.loopsRun) return runOn(k, spinners, loop);
  const idle = task.changes === loop.changes;
  const log = idle ? reads.splice(loop.firstRead) : [];
  const delayed = task.delays !== loop.delays;
  const polled = k.points !== loop.points && k.time === loop.time;
  loop.polls = polled ? loop.polls + 1 : 0;
  spinners.beginIteration(loop);
  if (k.pinned > 0) return false;
  checkAbort(k);
  if (idle && !spinners.isStale(log)) {
    // Where a delay may take any time, the task may as well wait until there is something new to see.
    if (!delayed || (k.timeIsLocal && log.length > 0)) {
      spinners.park(task, log);
      block(k, "spinning");
      return task.push(endSpin);
    }
    (k.spins.pollers ??= new Map()).set(task, { changes: task.changes, log });
  }
  if (loop.polls >= POLLS_BEFORE_DOZING && k.timers.earliest !== Infinity) return doze(k, loop);
  return --k.fuel < 0 && refuel(k, loop.site);
}

/** A search of states knows a spin by its cycle. It needs only to be told which iterations got something done. */
function runOn(k: Core, spinners: Spinners, loop: Loop): MustYield {
  const task = k.current;
  const refused = task.refusals !== loop.refusals && task.grants === loop.grants;
  const changes = task.changes - loop.changes;
  // To lower a flag and raise it again is how a task gives way.
  const backedOff = !loop.endless && changes > 1 && changes === task.atomicChanges - loop.atomicChanges;
  if (changes > 0 && !refused && !backedOff) k.step.progressed = true;
  else if (!loop.endless) k.step.retried = loop.site;
  spinners.beginIteration(loop);
  if (k.pinned > 0) return false;
  checkAbort(k);
  k.fuel -= loop.endless ? ENDLESS_FUEL : 1;
  return k.fuel < 0 && refuel(k, loop.site);
}

function endSpin(k: WatchedState): void {
  k.sharing?.spinners.unpark(k.current);
  checkAbort(k);
}

function doze(k: Core, loop: Loop): MustYield {
  loop.polls = 0;
  if (k.time >= (k.options.sleeplessFrom ?? Infinity)) {
    k.history.keptAwake.set(loop.site, k.steps);
    k.choices.leaveReplay();
    return refuel(k, loop.site);
  }
  k.approximation = "a loop that polls was made to let time pass";
  k.history.dozeEnd = k.timers.earliest;
  if (!k.history.dozes.has(loop.site)) k.history.dozes.set(loop.site, k.time);
  if (k.policies.prioritiesBind) {
    advanceTime(k, k.timers.earliest);
    return refuel(k, loop.site);
  }
  block(k, "delayed", k.timers.earliest);
  return k.current.push(checkAbort);
}
