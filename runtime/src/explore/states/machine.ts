// One run of the program that can make any move, and take it back.
import {
  type Finding,
  Instants,
  type Kernel,
  type Program,
  Run,
  type RunOptions,
  type Task,
  TimeSense,
} from "../../kernel";
import { passTime } from "../../kernel/moves";
import { CLOCK, FIRST_FREE_RESOURCE, isNumberedAtFirstUse, Part } from "../../kernel/state/resources";
import { NO_SITE, type Site } from "../../values/exceptions";
import { closures } from "../../values/saved-frames";
import { BlindStrategy } from "../blind-strategy";
import { Fingerprint, type TimeView } from "./fingerprint";
import { EVERYTHING, type Footprints, type Touch } from "./footprints";
import { Did, Event } from "./graph";
import { Mirror } from "./mirror";
import { RaceKnowledge } from "./race-knowledge";
import { mayBeSteered } from "./stubborn-set";

/** What a search keeps when it starts again. */
export interface Lessons {
  readonly footprints: Footprints;
  /** See race-knowledge.ts. */
  readonly exactSites: Set<Site>;
  time: TimeView;
}

/** What one move did. */
export interface Move {
  /** Null if it only let time pass. */
  readonly task: Task | null;
  /** The choices that it made, and how many there were to choose from. */
  readonly choices: number[];
  readonly counts: number[];
  readonly touches: Touch[];
  readonly created: Task[];
  readonly did: number;
  readonly events: number;
}

export interface Checkpoint {
  readonly mirror: number;
  readonly races: number;
}

class Steering extends BlindStrategy {
  task: Task | null = null;
  planned: ArrayLike<number> = [];
  choices: number[] = [];
  counts: number[] = [];
  /** Each resource, doubled, plus one for a write. */
  readonly touched: number[] = [];

  pick(_ready: readonly Task[], usual: Task): Task {
    return this.task ?? usual;
  }

  choose(count: number): number {
    const choice = this.planned[this.choices.length] ?? 0;
    this.choices.push(choice);
    this.counts.push(count);
    return choice;
  }

  override touch(resource: number, write: boolean): void {
    const touch = 2 * resource + (write ? 1 : 0);
    if (!this.touched.includes(touch)) this.touched.push(touch);
  }
}

/** The input is part of the state. The output is not, and is dropped. */
class Terminal {
  constructor(private input: string | null) {}

  write(): void {}

  read(): string | null {
    const { input } = this;
    this.input = null;
    return input;
  }
}

export class Machine {
  readonly k: Kernel;
  readonly fingerprint: Fingerprint;
  readonly races: RaceKnowledge;
  /** Those of the moves since this was last emptied. */
  findings: Finding[] = [];
  doubt: string | null = null;
  private readonly run: Run;
  private readonly mirror: Mirror;
  private readonly steering = new Steering();

  constructor(
    program: Program,
    options: RunOptions,
    input: string | undefined,
    private readonly lessons: Lessons,
    isSymmetric: boolean,
  ) {
    closures.described = true;
    this.run = new Run(program, new Terminal(input ?? null), options, this.steering);
    const k = (this.k = this.run.kernel);
    k.choices.records = false;
    k.locations = new WeakMap();
    k.instants = lessons.time.sense === TimeSense.Absolute ? null : new Instants(k);
    k.owners = [];
    k.noteOwner(k.environment);
    k.races!.journal = this.races = new RaceKnowledge(k, lessons.exactSites);
    this.mirror = new Mirror(k);
    this.fingerprint = new Fingerprint(
      k,
      this.mirror,
      this.races,
      lessons.time,
      lessons.footprints.kindOf,
      isSymmetric,
    );
  }

  get bytes(): number {
    return this.mirror.bytes + 100 * (this.races.position + this.mirror.names + (this.k.instants?.size ?? 0));
  }

  /** It is valid right after the fingerprint has been computed. */
  checkpoint(): Checkpoint {
    this.fingerprint.sweep();
    return { mirror: this.mirror.position, races: this.races.position };
  }

  /** @param isHashed whether the fingerprint has been computed since the latest move */
  restore({ mirror, races }: Checkpoint, isHashed = true): void {
    if (!isHashed) this.mirror.update();
    this.mirror.undo(mirror);
    this.races.undo(races);
  }

  /** @param task null where the scheduler chooses, and "time" to let time pass although tasks are ready */
  move(task: Task | "time" | null, planned: ArrayLike<number>): Move {
    const { k, steering } = this;
    const { time, nextResource } = k;
    const { clockReadings } = k.history;
    const call = task === "time" ? undefined : task?.call;
    const callState = call?.isOver === false ? call.state : undefined;
    const wasTimed = task !== "time" && task !== null && task.state !== "ready";
    steering.task = task === "time" ? null : task;
    steering.planned = planned;
    steering.choices = [];
    steering.counts = [];
    steering.touched.length = 0;
    const isByTask = task === "time" ? void passTime(k) : this.run.move() === "task";
    const actor = isByTask ? k.current : null;
    this.collect();
    const { step } = k;
    if (actor) actor.holdsDeadline = step.madeDeadline && actor.state === "ready";
    const did = !actor
      ? 0
      : Did.Move |
        (step.progressed ? Did.Progress : 0) |
        (step.retried === NO_SITE ? 0 : Did.Retry) |
        (actor.actions.length === 0 ? Did.Unlock : 0);
    const events =
      (actor && step.changed ? Event.Change : 0) |
      (actor && step.drew ? Event.Draw : 0) |
      (k.time !== time || wasTimed ? Event.Time : 0) |
      (k.history.clockReadings === clockReadings ? 0 : Event.Clock);
    const created =
      k.nextResource === nextResource ? [] : [...k.tasks.values()].filter(({ resource }) => resource >= nextResource);
    const touches =
      actor === null || k.policies.prioritiesBind ? [] : this.learn(actor, callState !== undefined, created);
    // A call that is being served may be requeued anywhere.
    if (k.outcome !== null || (callState !== undefined && callState !== "queued")) touches.push(EVERYTHING);
    return { task: actor, choices: steering.choices, counts: steering.counts, touches, created, did, events };
  }

  private collect(): void {
    const { k } = this;
    if (k.outcome?.kind === "failed") throw k.outcome.error;
    if (k.outcome?.kind === "limit") this.doubt ??= "a schedule has too many tasks";
    this.doubt ??= k.approximation;
    if (k.findings.length > 0) this.findings.push(...k.findings.splice(0));
  }

  private learn(actor: Task, hadCall: boolean, created: readonly Task[]): Touch[] {
    const { footprints } = this.lessons;
    const kind = footprints.kindOf(actor);
    const touches: Touch[] = [];
    for (const touched of this.steering.touched) {
      const [resource, write] = [touched >> 1, (touched & 1) === 1];
      if (this.orders(resource, write, actor, hadCall))
        touches.push(footprints.touchOf(this.k, resource, write, actor));
    }
    for (const touch of touches) footprints.learn(kind, touch);
    for (const task of created) footprints.learnCreation(kind, footprints.kindOf(task));
    return touches;
  }

  /** Whether it can matter in which order two tasks that are both able to step make this touch. */
  private orders(resource: number, write: boolean, actor: Task, hadCall: boolean): boolean {
    const { k } = this;
    if (resource === CLOCK) return this.lessons.time.sense !== TimeSense.None;
    if (resource < FIRST_FREE_RESOURCE || isNumberedAtFirstUse(resource) || mayBeSteered(k)) return true;
    const owner = k.owners![resource / 2];
    if (owner.kind !== "task") return true;
    switch (resource - owner.resource) {
      case Part.Control:
        return false;
      // The caller of a simple call cannot step until the call is over.
      case Part.Calls:
        return owner === actor ? hadCall : (owner.call?.deadline ?? null) !== null;
      case Part.Status:
        return write || owner.activation?.activator !== actor;
      default:
        return true;
    }
  }
}
