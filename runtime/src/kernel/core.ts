// The state of one run: its tasks and objects, its clock, its output, and how it ends.
import { HALT, NO_SITE, type Site } from "../values/exceptions";
import { Choices, type Strategy } from "./choices";
import type { EntryCall } from "./entry-queues";
import type { EventStream } from "./event-stream";
import type { Finding, Host, Outcome, Progress, RunOptions, Schedule } from "./host";
import { Policies } from "./policies";
import { TIME_PER_FUEL } from "./processor";
import { DEFAULT_PRIORITY, type Program, type Steps, type TaskType } from "./program";
import type { ProtectedObject } from "./protected-object";
import type { Races } from "./races";
import { CLOCK, FIRST_FREE_RESOURCE, OUTPUT, PARTS_OF_A_TASK, type Resource } from "./resources";
import type { Scheduler } from "./scheduler";
import type { Sharing } from "./sharing";
import { Task, type Role } from "./task";
import { Timers } from "./timers";

const DEFAULT_TASK_LIMIT = 500_000;
const TERMINATED_TASKS_SHOWN = 100;

export abstract class Core {
  current: Task;
  fuel = 0;
  site: Site = NO_SITE;
  /** Counts the scheduling points; the scheduler is consulted once this reaches `nextConsultation`. */
  points = 0;
  nextConsultation = 0;
  preemptionDue = false;
  /** Above 0 while steps run inside a plain function, where the task cannot leave the processor. */
  pinned = 0;
  /** True while a debugger or a snapshot evaluates the program's code. */
  inspecting = false;

  abstract readonly scheduler: Scheduler;
  abstract events: EventStream | null;
  /** These two are present in the explorer's model only. */
  abstract sharing: Sharing | null;
  abstract races: Races | null;

  readonly environment: Task;
  /** The tasks that have not terminated, and the objects that are not finalized. */
  readonly tasks = new Map<number, Task>();
  readonly objects = new Map<number, ProtectedObject>();
  readonly recentlyTerminated: Task[] = [];
  readonly schedule: Schedule;
  readonly policies: Policies;
  readonly choices: Choices;
  /** Whether the first queue in textual order is always the one served. */
  readonly takesFirstQueue: boolean;
  readonly timers = new Timers();
  /** By priority, the round-robin quanta that the program has set. */
  readonly quanta: number[] = [];
  /** Called whenever execution time has been charged. */
  watchExecutionTime: (() => void) | null = null;

  readonly findings: Finding[] = [];
  /** The ids on a deadlock's cycle. */
  cycle: number[] = [];
  /** Why this run does not stand for all the runs with its schedule, if it does not. */
  approximation: string | null = null;
  exitStatus = 0;
  outcome: Outcome | null = null;
  /** What `advance` has to return before it runs anything more. */
  readonly interruptions: Progress[] = [];
  stopRequested = false;

  /** Virtual nanoseconds, up to the last time that the spent fuel was counted. */
  time = 0;
  readonly untilTime: number;
  /** Whether each delay may expire in a step of its own, at any point. */
  readonly timeIsLocal: boolean;
  nextResource: Resource = FIRST_FREE_RESOURCE;
  steps = 0;
  private readonly timePerFuel: number;
  private readonly exitActions: (() => void)[] = [];
  private granted = 0;
  private lastId = 0;
  private taskCount = 0;
  private printed = 0;
  private states: Map<object, unknown> | null = null;

  constructor(
    readonly program: Program,
    readonly host: Host,
    readonly options: RunOptions,
    readonly strategy: Strategy | null,
  ) {
    this.schedule = {
      model: options.model ?? "processor",
      seed: options.seed ?? 0,
      strict: options.strict ?? false,
      anyTiming: options.anyTiming ?? false,
      interleaveOutput: options.interleaveOutput ?? false,
      startTime: options.startTime ?? 0,
      overrides: options.overrides ?? [],
    };
    this.policies = new Policies(program.configuration);
    this.choices = new Choices(this.schedule, this);
    this.takesFirstQueue = !this.choices.varies && !this.policies.priorityQueuing;
    this.timePerFuel = this.schedule.model === "processor" ? TIME_PER_FUEL : 0;
    this.timeIsLocal = this.schedule.anyTiming && !this.policies.prioritiesBind;
    this.untilTime = (options.limits?.until ?? Infinity) * 1e9;
    const type: TaskType = { entries: [], site: NO_SITE, body: () => this.main() };
    const priority = program.configuration.mainPriority ?? DEFAULT_PRIORITY;
    this.current = this.environment = this.newTask("main_task", type, null, priority, "task", NO_SITE);
  }

  protected abstract main(): Steps;

  newId(): number {
    return ++this.lastId;
  }

  newResources(count: number): Resource {
    this.nextResource += 2 * count;
    return this.nextResource - 2 * count;
  }

  newResourceAtFirstUse(): Resource {
    return this.newResources(1) + 1;
  }

  newTask(name: string, type: TaskType, data: unknown, priority: number, role: Role, site: Site): Task {
    if (this.tasks.size >= (this.options.limits?.tasks ?? DEFAULT_TASK_LIMIT))
      this.halt({ kind: "limit", limit: "tasks" });
    const resource = this.newResources(PARTS_OF_A_TASK);
    const task = new Task(this.newId(), this.taskCount++, resource, name, type, data, priority, role, site);
    this.tasks.set(task.id, task);
    return task;
  }

  retire(task: Task): void {
    this.tasks.delete(task.id);
    if (task.role !== "task") return;
    if (this.recentlyTerminated.push(task) > TERMINATED_TASKS_SHOWN) this.recentlyTerminated.shift();
  }

  switchTo(task: Task): void {
    this.current.callSite = this.site;
    this.current = task;
    task.state = "running";
    this.site = task.callSite;
    this.events?.noteSwitch(task);
  }

  /** The library's state for this run, made at its first use. */
  state<State>(key: object, create: () => State): State {
    this.states ??= new Map();
    if (!this.states.has(key)) this.states.set(key, create());
    return this.states.get(key) as State;
  }

  /** Chooses among open queues: by the priority of their first calls (RM D.4(12, 14)), or else freely. */
  selectAmong<Queue>(queues: readonly Queue[], firstCall: (queue: Queue) => EntryCall | null): Queue {
    if (!this.policies.priorityQueuing) return queues[this.choices.choose(queues.length)];
    const priorityOf = (queue: Queue): number => firstCall(queue)?.priority ?? -Infinity;
    return queues.reduce((best, queue) => (priorityOf(queue) > priorityOf(best) ? queue : best));
  }

  /** The virtual time. It creeps as fuel is spent. */
  get now(): number {
    return this.time + (this.granted - this.fuel) * this.timePerFuel;
  }

  /**
   * The time that the running task judges its deadlines by. When delays may expire at any point, that is the latest
   * time that it has seen itself, so that its steps do not depend on the delays of others.
   */
  get knownTime(): number {
    return this.timeIsLocal ? this.current.seenTime : this.now;
  }

  /** Charges the fuel spent so far to the clock and to the running task. */
  settleTime(): void {
    const spent = (this.granted - this.fuel) * this.timePerFuel;
    this.granted = this.fuel;
    this.time += spent;
    this.current.executionTime += spent;
    this.watchExecutionTime?.();
    if (this.time > this.untilTime) this.end({ kind: "limit", limit: "until" });
  }

  grantFuel(fuel: number): void {
    this.fuel = this.granted = fuel;
  }

  /** Jumps the clock, and readies the tasks that were waiting for that. */
  advanceTime(time: number): void {
    this.time = Math.min(time, this.untilTime);
    if (time > this.untilTime) return this.end({ kind: "limit", limit: "until" });
    this.sharing?.passTime();
    this.sharing?.spinners.wake(CLOCK);
    this.expireTimers();
  }

  /** Readies the tasks whose time has come. */
  expireTimers(): void {
    while (this.timers.earliest <= this.now) {
      for (const task of this.scheduler.inAnyOrder(this.timers.takeEarliest())) this.scheduler.add(task);
    }
  }

  countStep(): void {
    if (++this.steps > (this.options.limits?.steps ?? Infinity)) this.end({ kind: "limit", limit: "steps" });
  }

  print(text: string, stream: "output" | "error" = "output"): void {
    const task = this.current;
    if (this.inspecting) return;
    if (this.outcome !== null) throw HALT;
    this.sharing?.changed();
    // To let other tasks run first, the text waits to be printed in a step of its own.
    const alone = task.abortDeferral === 0 && task.accepted === null && this.pinned === 0;
    if (this.schedule.interleaveOutput && !this.policies.prioritiesBind && alone && stream === "output") {
      (task.unprinted ??= []).push(text);
      return;
    }
    this.flushOutput();
    this.emitOutput(text, stream);
    if (this.outcome !== null) throw HALT;
  }

  flushOutput(): void {
    for (const text of this.current.unprinted?.splice(0) ?? []) this.emitOutput(text, "output");
  }

  emitOutput(text: string, stream: "output" | "error"): void {
    const room = (this.options.limits?.output ?? Infinity) - this.printed;
    const shown = text.length > room ? text.slice(0, Math.max(room, 0)) : text;
    if (this.schedule.interleaveOutput) this.sharing?.claim(OUTPUT);
    this.printed += text.length;
    this.events?.emit({ kind: "output", text: shown }, this.site);
    this.host.write(shown, stream);
    if (shown !== text) this.end({ kind: "limit", limit: "output" });
  }

  /** Makes `advance` return at the running task's next yield. */
  interrupt(progress: Progress): void {
    this.interruptions.push(progress);
    this.stopRequested = true;
  }

  pause(): void {
    if (!this.inspecting && !this.interruptions.some(({ kind }) => kind === "paused"))
      this.interrupt({ kind: "paused" });
  }

  /** `action` runs when the environment task has terminated. It may still print. */
  atExit(action: () => void): void {
    this.exitActions.push(action);
  }

  complete(): void {
    for (const action of this.exitActions) action();
    this.flushOutput();
    this.end({ kind: "completed", exitStatus: this.exitStatus });
  }

  end(outcome: Outcome): void {
    this.outcome ??= outcome;
    this.stopRequested = true;
  }

  /** Ends the run from the middle of the program's code. */
  halt(outcome: Outcome): never {
    this.end(outcome);
    throw HALT;
  }

  /** The strategy has no use for the rest of this run. */
  abandon(): void {
    this.end({ kind: "limit", limit: "steps" });
  }
}
