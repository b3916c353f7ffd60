// One run of a program, which its host advances in bounded slices.
import { advanceTime } from "./constructs/clock";
import { switchTo } from "./constructs/dispatching";
import { attachedInterrupts } from "./constructs/interrupts";
import { Kernel, type Program } from "./kernel";
import type { Strategy } from "./state/choices";
import { runTopFrame } from "./state/frames";
import type { RunOptions, Schedule } from "./state/options";
import type { Finding, Outcome, Progress } from "./state/outcome";
import { encodeToken } from "./token";
import { reportStandstill } from "./views/deadlock";
import { explainEndlessRun, type Cause } from "./views/endless";
import { takeSnapshot } from "./views/snapshot";
import type { Snapshot } from "./views/snapshot-types";
import { visibleNote } from "./watchers/findings";
import type { Host } from "./watchers/host";
import { beginMove, MoveCounter } from "./moves";
import { Lap } from "./state/lap";
import { judgeEndlessWaits } from "./views/for-ever";
import { idlesOnPurpose } from "./views/resting";

const RUNNING: Progress = { kind: "running" };

export class Run {
  readonly kernel: Kernel;
  /** The time that the clock jumps to next, once the host has been told. */
  private announcedJump: number | null = null;
  private readonly moves: MoveCounter | null;

  constructor(program: Program, host: Host, options: RunOptions = {}, strategy: Strategy | null = null) {
    this.kernel = new Kernel(program, host, options, strategy);
    this.moves = this.kernel.schedule.loopsRun ? new MoveCounter(this.kernel) : null;
  }

  get findings(): readonly Finding[] {
    return this.kernel.findings;
  }

  get outcome(): Outcome | null {
    return this.kernel.outcome;
  }

  /** Virtual nanoseconds since the start. */
  get now(): number {
    return this.kernel.now;
  }

  /** Runs until the program has yielded `slice` times, which it does at least every 10,000 iterations of a loop. */
  advance(slice = 1000): Progress {
    const k = this.kernel;
    for (let left = slice; left > 0 && !k.stopRequested; left--) {
      const ended = this.turn();
      if (ended !== null && k.outcome === null) this.moves?.count(ended === "task");
    }
    const interruption = k.interruptions.shift();
    k.stopRequested = k.interruptions.length > 0 || k.outcome !== null;
    return interruption ?? (k.outcome === null ? RUNNING : { kind: "finished", outcome: k.outcome });
  }

  /** For a search of states: makes one move, and says whose it was. */
  move(): "task" | "time" {
    const k = this.kernel;
    beginMove(k);
    for (;;) {
      const ended = this.turn();
      if (ended !== null || k.outcome !== null) return ended ?? "task";
    }
  }

  snapshot(): Snapshot {
    return takeSnapshot(this.kernel);
  }

  /** Why the run has not ended, for a host that stops it at a limit. */
  explain(): Cause | undefined {
    const cause = explainEndlessRun(this.kernel);
    return cause && { ...visibleNote(cause), notes: cause.notes.map(visibleNote) };
  }

  /** The host gets no more events, and the run goes on at full speed. */
  stopEvents(): void {
    this.kernel.events = null;
  }

  /** Makes a ready task run at the next scheduling point. Returns false if that cannot be done. */
  runNext(id: number): boolean {
    const k = this.kernel;
    const task = k.tasks.get(id);
    const fixed = k.schedule.model === "explorer" && k.policies.prioritiesBind;
    if (task?.state !== "ready" || fixed) return false;
    k.scheduler.force(task);
    return true;
  }

  /** The interrupts that have a handler. */
  attachedInterrupts(): number[] {
    return attachedInterrupts(this.kernel);
  }

  /**
   * Fires an interrupt at the next scheduling point. Returns false if that cannot be done. A run that is stuck stays
   * so, but in a new run with its `schedule()` the interrupt comes just before that.
   */
  fireInterrupt(interrupt: number): boolean {
    const k = this.kernel;
    const over = k.outcome !== null && k.outcome.kind !== "stuck";
    if (over || k.schedule.model === "explorer" || !this.attachedInterrupts().includes(interrupt)) return false;
    k.choices.plan(k.outcome === null ? k.points + 1 : k.points, -interrupt);
    k.nextConsultation = 0;
    return true;
  }

  /** The schedule that repeats this run, with the part of a replayed schedule that is still to come. */
  schedule(): Schedule {
    return { ...this.kernel.schedule, overrides: this.kernel.choices.overrides() };
  }

  token(): string {
    return encodeToken(this.schedule(), this.kernel.program.sourceHash);
  }

  /** Dispatches, or runs the task up to its next yield. If that ends a move, says whose. */
  private turn(): "task" | "time" | null {
    const k = this.kernel;
    const task = k.current;
    if (task.state === "running") {
      if (task.frames.length > 0) runTopFrame(k, task);
      else k.end({ kind: "failed", error: task.failure?.thrown });
      return task.state !== "running" || k.step.over ? "task" : null;
    }
    const next = this.announcedJump === null ? k.scheduler.dispatch() : null;
    if (next !== null) switchTo(k, next);
    else if (k.outcome === null) this.idle();
    return next === null && this.announcedJump === null ? "time" : null;
  }

  private standStill(): void {
    const k = this.kernel;
    const tasks = [...k.tasks.values()];
    const isLivelock = tasks.some(
      (task) => task.state === "ready" || (task.state === "spinning" && !idlesOnPurpose(task)),
    );
    if (k.revised && !isLivelock && tasks.some(idlesOnPurpose)) judgeEndlessWaits(k, tasks, true, new Lap());
    else reportStandstill(k);
    k.end({ kind: "stuck" });
  }

  /** No task can run: the clock jumps to the next thing that can happen, if there is one. */
  private idle(): void {
    const k = this.kernel;
    k.sharing?.spinners.stopFutilePolling();
    const next = this.announcedJump ?? Math.min(k.timers.earliest, k.sharing?.spinners.nextClockTick() ?? Infinity);
    if (next === Infinity) {
      this.standStill();
    } else if (k.options.paced && this.announcedJump === null) {
      this.announcedJump = next;
      k.interrupt({ kind: "sleeping", until: Math.min(next, k.untilTime) });
    } else {
      this.announcedJump = null;
      advanceTime(k, next);
    }
  }
}
