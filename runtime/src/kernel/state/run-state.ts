// The state of one run: its tasks and objects, its clock, its output, and how it ends.
import { HALT, NO_SITE, type Site } from "../../values/exceptions";
import { Choices, type Strategy } from "./choices";
import type { EntryCall } from "./entry-queues";
import type { Alarm, Attachment } from "./handlers";
import { History } from "./history";
import type { Location } from "./locations";
import type { RunOptions, Schedule } from "./options";
import type { Finding, Outcome, Progress } from "./outcome";
import { Policies } from "./policies";
import { ClusterState, ProcessorState } from "./processors";
import { DEFAULT_PRIORITY, type Partition, type Steps, type TaskType } from "./program";
import type { ProtectedObject } from "./protected-object";
import type { Random } from "./random";
import { FIRST_FREE_RESOURCE, PARTS_OF_A_TASK, StepState, type Resource } from "./resources";
import { Turns } from "./scheduler";
import { Spins } from "./spins";
import { Task, type Role } from "./task";
import { TIME_PER_FUEL } from "./time";
import { Timers } from "./timers";
import type { Instants } from "./instants";

const DEFAULT_TASK_LIMIT = 500_000;

export abstract class RunState {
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

  readonly environment: Task;
  /** The tasks that have not terminated, and the objects that are not finalized. */
  readonly tasks = new Map<number, Task>();
  readonly objects = new Map<number, ProtectedObject>();
  readonly schedule: Schedule;
  readonly policies: Policies;
  readonly choices: Choices;
  /** Whether the first queue in textual order is always the one served. */
  readonly takesFirstQueue: boolean;
  /** Whether a protected action concerns no other processor, no priority and no search. */
  readonly allowsSimpleCalls: boolean;
  readonly timers = new Timers();
  /** By priority, the round-robin quanta that the program has set. */
  readonly quanta: number[] = [];
  readonly processor = new ProcessorState();
  /** Present when the program has several processors. */
  readonly cluster: ClusterState | null;
  /** Under the Sequential policy, until the library is elaborated: the tasks that wait to be activated (RM H.6). */
  deferredTasks: Task[] | null;
  /** Counted only under the restriction Max_Tasks. */
  tasksCreated = 0;
  readonly turns = new Turns();
  /** The execution-time timers and group budgets that are set. */
  alarms: Set<Alarm> | null = null;
  /** By interrupt. */
  attachments: Map<number, Attachment | undefined> | null = null;
  randomNumbers: Random | null = null;

  /** These serve the explorer's model only. */
  readonly step = new StepState();
  readonly spins = new Spins();
  locations: WeakMap<object, Map<string | number, Location>> | null = null;
  /** Whether the model is past its first revision. */
  readonly revised: boolean;
  /** No variable is watched, so that no vector clock is needed. */
  readonly watchesNothing: boolean;
  readonly abortsAnywhere: boolean;
  /** Whether a second task has been activated. */
  concurrent = false;
  /** How far the readings of a clock that creeps are ahead of `time`. */
  creep = 0;
  /** Present in a search of states, unless the program can see absolute time. */
  instants: Instants | null = null;
  /** Present in a search of states: by half of a resource, the task or protected object that has it. */
  owners: (Task | ProtectedObject)[] | null = null;

  readonly history = new History();
  readonly findings: Finding[] = [];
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
  /** Characters of output so far. */
  printed = 0;
  private readonly timePerFuel: number;
  readonly exitActions: (() => void)[] = [];
  private granted = 0;
  private lastId = 0;
  private taskCount = 0;
  private states: Map<object, unknown> | null = null;

  constructor(
    readonly program: Partition,
    readonly options: RunOptions,
    readonly strategy: Strategy | null,
  ) {
    this.schedule = {
      model: options.model ?? "processor",
      revision: options.model === "explorer" ? (options.revision ?? 2) : 1,
      seed: options.seed ?? 0,
      strict: options.strict ?? false,
      anyTiming: options.anyTiming ?? false,
      interleaveOutput: options.interleaveOutput ?? false,
      creeps: options.creeps ?? false,
      loopsRun: options.loopsRun ?? false,
      timePasses: options.timePasses ?? [],
      cycle: options.cycle ?? null,
      startTime: options.startTime ?? 0,
      overrides: options.overrides ?? [],
    };
    this.revised = this.schedule.revision > 1;
    this.watchesNothing = program.facts?.sharesNothing === true;
    this.abortsAnywhere = this.revised && program.facts?.aborts !== false;
    this.policies = new Policies(program.configuration);
    this.cluster = this.policies.processors > 1 ? new ClusterState(this.policies.processors) : null;
    this.deferredTasks = program.configuration.elaboration === "sequential" ? [] : null;
    this.choices = new Choices(this.schedule, this);
    this.takesFirstQueue = !this.choices.varies && !this.policies.followsTextualOrder;
    const { ceilings, inheritance } = this.policies;
    this.allowsSimpleCalls = this.schedule.model === "processor" && this.cluster === null && !ceilings && !inheritance;
    this.timePerFuel = this.schedule.model === "processor" ? TIME_PER_FUEL : 0;
    this.timeIsLocal = this.schedule.anyTiming && !this.policies.prioritiesBind;
    this.untilTime = (options.limits?.until ?? Infinity) * 1e9;
    const type: TaskType = { entries: [], site: NO_SITE, body: () => this.main() };
    const priority = program.configuration.main?.priority ?? DEFAULT_PRIORITY;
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
    this.noteOwner(task);
    return task;
  }

  /** `owner` has the resources that were numbered last. */
  noteOwner(owner: Task | ProtectedObject): void {
    if (this.owners !== null)
      for (let half = owner.resource / 2; half < this.nextResource / 2; half++) this.owners[half] = owner;
  }

  /** This run does not stand for all the runs with its schedule. */
  approximate(why: string): void {
    this.approximation ??= why;
  }

  /** The library's state for this run, made at its first use. */
  state<State>(key: object, create: () => State): State {
    this.states ??= new Map();
    if (!this.states.has(key)) this.states.set(key, create());
    return this.states.get(key) as State;
  }

  /** Chooses among open queues: by the age or priority of their first calls (RM D.4(7.3, 12, 14)), or else freely. */
  selectAmong<Queue>(queues: readonly Queue[], firstCall: (queue: Queue) => EntryCall | null): Queue {
    if (!this.policies.followsTextualOrder) return queues[this.choices.choose(queues.length)];
    const rankOf = (queue: Queue): number => {
      const call = firstCall(queue);
      return call === null
        ? -Infinity
        : this.policies.servesOldest
          ? -call.target.queues.seniority(call)
          : call.priority;
    };
    return queues.reduce((best, queue) => (rankOf(queue) > rankOf(best) ? queue : best));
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

  /** The time that the fuel spent since the last call stands for. */
  takeSpentTime(): number {
    const spent = (this.granted - this.fuel) * this.timePerFuel;
    this.granted = this.fuel;
    return spent;
  }

  grantFuel(fuel: number): void {
    this.fuel = this.granted = fuel;
  }

  countStep(): void {
    if (++this.steps > (this.options.limits?.steps ?? Infinity)) this.end({ kind: "limit", limit: "steps" });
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
