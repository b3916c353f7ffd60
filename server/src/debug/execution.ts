/** One pass through a run, from its start. Going back starts a new one with the same schedule and input. */
import { Run } from "../../../runtime/src/kernel";
import type { Finding, Host, KernelEvent, Outcome, Program, Schedule, Task } from "../../../runtime/src/kernel";
import { Occurrence } from "../../../runtime/src/values";
import { Narrator } from "../run/narration";
import { Frame, stackOf, type Evaluator } from "./frame";
import { ELABORATION } from "./instrumentation";
import type { TimelineEvent } from "./protocol";
import { narrated } from "./timeline-log";

export interface Stop {
  readonly reason: "entry" | "step" | "breakpoint" | "pause" | "exception" | "goto";
  readonly task: number;
  readonly description?: string;
  readonly breakpoint?: number;
  readonly finding?: Finding;
  readonly raised?: Occurrence;
  /** Where to show the task, when that is no statement of its own. */
  readonly site?: number;
}

/** Where to stop. */
export interface Goal {
  atStatement?(frame: Frame): Stop | undefined;
  atEvent?(event: TimelineEvent): Stop | undefined;
  atFinding?(finding: Finding): Stop | undefined;
  atRaise?(raised: Occurrence, task: number): Stop | undefined;
  write?(text: string, stream: "output" | "error"): void;
  missingFile?(name: string): void;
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
  /** The frame of a statement that the run has reached, though the stop shows an earlier place. */
  unshown: Frame | undefined;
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
    const { unshown } = this;
    this.unshown = this.culprit = undefined;
    const here = unshown && this.goal.atStatement?.(unshown);
    if (here) return here;
    this.standing = undefined;
    const progress = this.run.advance();
    const { reached } = this;
    this.reached = undefined;
    if (reached) return reached;
    if (progress.kind === "finished") return progress.outcome;
    return progress.kind === "input" ? "input" : undefined;
  }

  topFrame(id: number): Frame | undefined {
    return this.culprit?.task.id === id ? this.culprit : this.liveFrame(id);
  }

  /** Where the task is now, which may be past the place of the latest finding. */
  liveFrame(id: number): Frame | undefined {
    const task = this.run.kernel.tasks.get(id);
    if (!task) return undefined;
    const { top, failure } = stackOf(task);
    // A body that an exception has left may still wait for its tasks.
    return top ?? (task.awaited?.exception ? failure?.from : undefined);
  }

  /** The task whose call this frame serves, as an accept statement or an entry body. */
  callerServedBy(frame: Frame): number | undefined {
    const service = stackOf(frame.task).services.at(-1);
    return service && service.base === (service.kind === "accept" ? frame : frame.caller) ? service.caller : undefined;
  }

  enter(routine: number): Frame {
    const { current } = this.run.kernel;
    const { top } = stackOf(current);
    if (top?.routine === ELABORATION && current.activationComplete) top.leave();
    return new Frame(current, routine);
  }

  /** Something is thrown out of the frame. */
  fail(frame: Frame, thrown: unknown): unknown {
    const stack = stackOf(frame.task);
    if (this.run.kernel.inspecting || stack.failure?.thrown === thrown) return thrown;
    stack.failure = { thrown, from: frame };
    if (thrown instanceof Occurrence) this.noteRaise(frame, thrown);
    return thrown;
  }

  /** Before a statement; says whether to yield. In an exception handler, `handled` is its occurrence. */
  at(place: number, evaluate: Evaluator, handled: Occurrence | undefined): boolean {
    if (this.run.kernel.inspecting) return false;
    const frame = stackOf(this.run.kernel.current).top ?? this.enter(ELABORATION);
    if (handled) this.noteRaise(frame, handled);
    frame.place = place;
    frame.evaluate = evaluate;
    if (!this.canStop) return false;
    frame.beganBefore = frame.began;
    frame.began = ++this.statements;
    return this.reach(frame);
  }

  private reach(frame: Frame): boolean {
    const { kernel } = this.run;
    const showsEarlierPlace = this.culprit !== undefined || this.reached?.site !== undefined;
    if (this.reached && showsEarlierPlace) this.unshown = frame;
    else this.stopAt(this.goal.atStatement?.(frame));
    if (this.statements % STATEMENTS_PER_SLICE === 0) kernel.pause();
    if (kernel.stopRequested) this.standing = frame.task;
    return kernel.stopRequested;
  }

  /** The frame is still at the statement that raised the exception, or that made the call which did. */
  private noteRaise(frame: Frame, raised: Occurrence): void {
    const known = (stackOf(frame.task).raised ??= new WeakSet());
    if (known.has(raised)) return;
    known.add(raised);
    const stop = this.goal.atRaise?.(raised, frame.task.id);
    if (stop && !this.reached) this.culprit = frame.frozen();
    this.stopAt(stop);
  }

  write(text: string, stream: "output" | "error"): void {
    this.goal.write?.(text, stream);
  }

  missingFile(name: string): void {
    this.goal.missingFile?.(name);
  }

  read(): string | null | undefined {
    const text: string | null | undefined = this.input[this.inputRead];
    if (typeof text === "string") this.inputRead++;
    return text;
  }

  listen(event: KernelEvent): void {
    const told = narrated(event, this.narrator);
    this.events++;
    this.noteService(event);
    this.record(told);
    this.stopAt(this.goal.atEvent?.(told));
  }

  private noteService(event: KernelEvent): void {
    const task = "caller" in event && this.run.kernel.tasks.get(event.task);
    if (!task) return;
    const { services, top } = stackOf(task);
    const { kind, caller } = event;
    if (kind === "accept" || kind === "entry-body") services.push({ kind, caller, base: top });
    else if (services.at(-1)?.caller === caller) services.pop();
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
