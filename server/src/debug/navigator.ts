/** Moves through a run, forwards by running and backwards by replaying it from the start. */
import type { Finding, Outcome, Program, Schedule } from "../../../runtime/src/kernel";
import { workers } from "../host";
import { Execution, type Goal, type Stop } from "./execution";
import type { Frame } from "./frame";
import type { TimelineEvent } from "./protocol";
import { eventGoal, stepGoal, type StepKind } from "./steps";
import { TimelineLog } from "./timeline-log";

export type Arrival = Stop | Outcome;

export interface Surroundings {
  /** The id of a breakpoint that stops here. Log points print only when `aloud`. */
  breakpointAt(frame: Frame, aloud: boolean): number | undefined;
  write(text: string, stream: "output" | "error"): void;
  report(finding: Finding): void;
  askForInput(): void;
  missingFile(name: string): void;
  stopsAtRaise(exception: string): boolean;
  /** Says why the move should pause, if what it has written so far is too much. */
  flood(): string | undefined;
}

const TURN_MILLISECONDS = 20;

export class Navigator {
  execution: Execution;
  readonly timeline = new TimelineLog();
  private readonly input: (string | null)[];
  private pauseRequested = false;
  private lastEventBeforeDeadlock: number | undefined;
  private wakeFromInput: (() => void) | undefined;

  constructor(
    private readonly program: Program,
    schedule: Partial<Schedule>,
    input: string | undefined,
    private readonly surroundings: Surroundings,
  ) {
    this.input = input === undefined ? [] : [input, null];
    this.execution = this.begin(schedule);
  }

  get awaitsInput(): boolean {
    return this.wakeFromInput !== undefined;
  }

  get inputGiven(): string {
    return this.input.join("");
  }

  giveInput(text: string | null): void {
    this.input.push(text);
    this.wakeFromInput?.();
  }

  pause(): void {
    this.pauseRequested = true;
    this.wakeFromInput?.();
  }

  resume(): Promise<Arrival> {
    return this.forwards({});
  }

  toEntry(): Promise<Arrival> {
    return this.forwards({ atStatement: ({ task }) => ({ reason: "entry", task: task.id }) });
  }

  step(task: number, kind: StepKind): Promise<Arrival> {
    return this.forwards(stepGoal(this.execution, task, kind));
  }

  nextEvent(): Promise<Arrival> {
    const counts = ({ told, kind }: TimelineEvent): boolean => told !== undefined && kind !== "output";
    return this.forwards(eventGoal(counts, "step"));
  }

  toEvent(sequence: number): Promise<Arrival> {
    if (sequence < this.execution.events) this.rewind();
    return this.travel(eventGoal((event) => event.sequence >= sequence, "goto"));
  }

  /** To the start of the statement that the task is in; from there to the one before, or out to the caller. */
  stepBack(task: number): Promise<Arrival> {
    const { unshown, statements } = this.execution;
    const standing = unshown ? undefined : this.execution.standing;
    const [top, ...callers] = this.execution.topFrame(task)?.withCallers() ?? [];
    const earlier = [standing?.id === task ? top?.beganBefore : top?.began, ...callers.map(({ began }) => began)];
    const target = earlier.find(Boolean) ?? (standing ? statements - 1 : statements);
    return this.backToStatement(target, { reason: "step" });
  }

  /** One pass finds the last breakpoint before this point, and a second stops there. */
  async reverse(): Promise<Arrival> {
    const last = this.execution.statements - (this.execution.standing ? 1 : 0);
    let target = 1;
    let stop: Omit<Stop, "task"> = { reason: "entry" };
    this.rewind();
    const arrival = await this.travel({
      atStatement: (frame) => {
        const breakpoint = this.surroundings.breakpointAt(frame, false);
        if (breakpoint !== undefined) [target, stop] = [frame.began, { reason: "breakpoint", breakpoint }];
        return frame.began >= last ? { reason: "step", task: frame.task.id } : undefined;
      },
    });
    return "reason" in arrival && arrival.reason === "pause" ? arrival : this.backToStatement(target, stop);
  }

  /** Call this when the user has changed the schedule. */
  leaveKnownFuture(): void {
    const { events, run } = this.execution;
    // A deadlock is final, but an interrupt can still come just before it, in another pass.
    if (run.outcome) this.lastEventBeforeDeadlock = events - 2;
    this.timeline.forgetFrom(run.outcome ? events - 1 : events);
  }

  private begin(schedule: Partial<Schedule>): Execution {
    return new Execution(this.program, schedule, this.input, (event) => this.timeline.add(event));
  }

  private rewind(): void {
    this.lastEventBeforeDeadlock = undefined;
    this.execution = this.begin(this.execution.run.schedule());
  }

  private backToStatement(target: number, stop: Omit<Stop, "task">): Promise<Arrival> {
    this.rewind();
    return this.travel({
      atStatement: ({ began, task }) => (began >= target ? { ...stop, task: task.id } : undefined),
    });
  }

  /** Adds what every forward move heeds: breakpoints, findings and output. */
  private async forwards(goal: Goal): Promise<Arrival> {
    if (this.lastEventBeforeDeadlock !== undefined) await this.toEvent(this.lastEventBeforeDeadlock);
    const { surroundings } = this;
    return this.travel({
      ...goal,
      atStatement(frame) {
        const task = frame.task.id;
        const breakpoint = surroundings.breakpointAt(frame, true);
        const arrived = goal.atStatement?.(frame);
        if (breakpoint !== undefined && arrived?.reason !== "entry") return { reason: "breakpoint", task, breakpoint };
        const flood = arrived ? undefined : surroundings.flood();
        return flood ? { reason: "pause", task, description: flood } : arrived;
      },
      atFinding(finding) {
        surroundings.report(finding);
        return { reason: "exception", task: finding.task, finding };
      },
      atRaise: (raised, task) =>
        surroundings.stopsAtRaise(raised.identity.name) ? { reason: "exception", task, raised } : undefined,
      missingFile: (name) => surroundings.missingFile(name),
      write: (text, stream) => surroundings.write(text, stream),
    });
  }

  private async travel(goal: Goal): Promise<Arrival> {
    const { execution } = this;
    execution.goal = goal;
    this.pauseRequested = false;
    for (let turnEnds = performance.now() + TURN_MILLISECONDS; !this.pauseRequested;) {
      const progress = execution.advance();
      if (progress === "input") await this.awaitInput();
      else if (progress) return progress;
      if (performance.now() < turnEnds) continue;
      await workers.nextTurn();
      turnEnds = performance.now() + TURN_MILLISECONDS;
    }
    return { reason: "pause", task: execution.run.snapshot().current };
  }

  private async awaitInput(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.wakeFromInput = resolve;
      this.surroundings.askForInput();
    });
    this.wakeFromInput = undefined;
  }
}
