/** One pass through a run, from its start. Going back starts a new one with the same schedule and input. */
import { Run } from "../../../runtime/src/kernel";
import type { Finding, Host, KernelEvent, Outcome, Program, Schedule, Task } from "../../../runtime/src/kernel";
import { Narrator } from "../run/narration";
import { Frame, stackOf, type Evaluator } from "./frame";
import { ELABORATION } from "./instrumentation";
import type { TimelineEvent } from "./protocol";

export interface Stop {
  readonly reason: "entry" | "step" | "breakpoint" | "pause" | "exception" | "goto";
  readonly task: number;
  readonly description?: string;
  readonly breakpoint?: number;
  readonly finding?: Finding;
}

/** Where to stop. */
export interface Goal {
  atStatement?(frame: Frame): Stop | undefined;
  atEvent?(event: TimelineEvent): Stop | undefined;
  atFinding?(finding: Finding): Stop | undefined;
  write?(text: string, stream: "output" | "error"): void;
}

/** The statements between two returns to the adapter, which must go on reading requests. */
const STATEMENTS_PER_SLICE = 20_000;

export class Execution implements Host {
  readonly run: Run;
  goal: Goal = {};
  /** Counts the statements at which the run could have stopped. */
  statements = 0;
  events = 0;
  /** The task that stands just before a statement. Every other is in the middle of one. */
  standing: Task | undefined;
  private readonly narrator = new Narrator();
  private inputRead = 0;
  private reached: Stop | undefined;
  /** The stack of the latest finding, which its task may have left since. */
  private culprit: Frame | undefined;

  constructor(
    program: Program,
    schedule: Partial<Schedule>,
    private readonly input: readonly (string | null)[],
    private readonly record: (event: TimelineEvent) => void,
  ) {
    this.run = new Run(program, this, schedule);
    Object.assign(this.run.kernel, { probe: this });
  }

  private get canStop(): boolean {
    const { pinned, outcome } = this.run.kernel;
    return pinned === 0 && outcome === null;
  }

  /** Runs for a short while. */
  advance(): Stop | Outcome | "input" | undefined {
    this.standing = this.culprit = undefined;
    const progress = this.run.advance();
    const { reached } = this;
    this.reached = undefined;
    if (reached) return reached;
    if (progress.kind === "finished") return progress.outcome;
    return progress.kind === "input" ? "input" : undefined;
  }

  topFrame(id: number): Frame | undefined {
    if (this.culprit?.task.id === id) return this.culprit;
    const task = this.run.kernel.tasks.get(id);
    if (!task) return undefined;
    const { top, failure } = stackOf(task);
    // A body that an exception has left may still wait for its tasks.
    return top ?? (task.awaited?.exception ? failure?.from : undefined);
  }

  enter(routine: number): Frame {
    const { current, inspecting } = this.run.kernel;
    const { top } = stackOf(current);
    if (top?.routine === ELABORATION && current.activationComplete) top.leave();
    return new Frame(current, routine, inspecting);
  }

  /** Before a statement; says whether to yield. */
  at(place: number, evaluate: Evaluator): boolean {
    if (this.run.kernel.inspecting) return false;
    const frame = stackOf(this.run.kernel.current).top ?? this.enter(ELABORATION);
    frame.place = place;
    frame.evaluate = evaluate;
    if (!this.canStop) return false;
    frame.beganBefore = frame.began;
    frame.began = ++this.statements;
    return this.reach(frame);
  }

  private reach(frame: Frame): boolean {
    const { kernel } = this.run;
    this.stopAt(this.goal.atStatement?.(frame));
    if (this.statements % STATEMENTS_PER_SLICE === 0) kernel.pause();
    if (kernel.stopRequested) this.standing = frame.task;
    return kernel.stopRequested;
  }

  write(text: string, stream: "output" | "error"): void {
    this.goal.write?.(text, stream);
  }

  read(): string | null | undefined {
    const text: string | null | undefined = this.input[this.inputRead];
    if (typeof text === "string") this.inputRead++;
    return text;
  }

  listen(event: KernelEvent): void {
    const taskName = this.narrator.nameOf(event.task);
    const told = Object.assign(event, { taskName, told: this.narrator.tell(event) });
    this.events++;
    this.record(told);
    this.stopAt(this.goal.atEvent?.(told));
  }

  report(finding: Finding): void {
    const task = this.run.kernel.tasks.get(finding.task);
    const stack = task && stackOf(task);
    this.culprit = finding.kind === "exception" ? stack?.failure?.from : stack?.top?.frozen();
    const stop = this.goal.atFinding?.(finding);
    if (stop) this.reached = undefined;
    this.stopAt(stop);
  }

  private stopAt(stop: Stop | undefined): void {
    if (!stop) return;
    this.reached ??= stop;
    this.run.kernel.pause();
  }
}
