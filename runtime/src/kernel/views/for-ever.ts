// Judges the tasks that wait for ever while the program goes on, or idles on purpose.
import { NO_SITE, type Site } from "../../values/exceptions";
import type { Lap } from "../state/lap";
import type { FindingKind } from "../state/outcome";
import type { Task } from "../state/task";
import { report } from "../watchers/findings";
import type { WatchedState } from "../watchers/watched-state";
import { listNames } from "../watchers/wording";
import { findCycle } from "./deadlock";
import { describeState } from "./describe";
import { acceptsOnce, awaitedBy, awaitsWork, idlesOnPurpose, mayRest, noteIdling, waitsOnPurpose } from "./resting";
import { notesOnWait } from "./waits";

const MOST_TASKS_NOTED = 10;

function namesOf(tasks: Iterable<Task>): string {
  return listNames([...new Set([...tasks].filter(({ role }) => role !== "timer").map(({ name }) => name))]);
}

class Judge {
  constructor(
    private readonly k: WatchedState,
    private readonly waiting: readonly Task[],
    private readonly lap: Lap,
  ) {}

  livelock(): boolean {
    const { lap } = this;
    const locked = [...lap.moved].find((task) => !lap.unlocked.has(task));
    if (locked) {
      const message = `${locked.name} never leaves its protected action on ${locked.actions[0].name}`;
      const advice = "A call that is requeued on an open entry is served again at once. Close the barrier first.";
      const calls = [...this.k.tasks.values()].flatMap(({ call }) => (call?.target === locked.actions[0] ? call : []));
      const requeues = calls.find(({ requeuedAt }) => requeuedAt !== NO_SITE)?.requeuedAt ?? NO_SITE;
      return this.say("livelock", [locked], message, requeues === NO_SITE ? undefined : [requeues, advice]);
    }
    const spinning = this.retrying;
    if (lap.changed || spinning.length === 0) return false;
    const message = `${namesOf(spinning)} ${spinning.length > 1 ? "spin" : "spins"} for ever: no task changes anything`;
    return this.say("livelock", spinning, message, [lap.retries.get(spinning[0])!]);
  }

  deadlock(): boolean {
    const { k, waiting } = this;
    const cycle = findCycle(waiting, (node) => node.kind === "protected" || waiting.includes(node));
    const onCycle = cycle.filter((node) => node.kind === "task");
    const isCyclic = onCycle.some((task) => !awaitsWork(this.k, task));
    const dead = isCyclic ? onCycle : waiting.filter((task) => this.isAbandoned(task));
    if (dead.length === 0) return false;
    if (isCyclic) k.history.cycle = cycle.map(({ id }) => id);
    const culprits = dead.toSorted((a, b) => Number(a.awaited !== null) - Number(b.awaited !== null));
    const how =
      isCyclic && dead.length > 1
        ? "wait for each other"
        : `${dead.length > 1 ? "are blocked" : `is ${describeState(dead[0])}`}, and no task will ever release ${dead.length > 1 ? "them" : "it"}`;
    return this.say("deadlock", culprits, `${namesOf(dead)} ${how}${this.meanwhile(dead)}`);
  }

  starvation(inevitable: boolean): boolean {
    const { k, lap, waiting } = this;
    const can = inevitable ? "waits" : "can wait";
    const retrying = this.retrying.filter((task) => !lap.progressed.has(task));
    if (retrying.length > 0) {
      const what = retrying.length > 1 ? "give way to each other" : "try again";
      const message = `${namesOf(retrying)} can ${what} for ever, and never get further${this.meanwhile(retrying)}`;
      return this.say("starvation", retrying, message, [lap.retries.get(retrying[0])!]);
    }
    const starved = waiting.find((task) => this.isStarved(task, inevitable));
    if (starved) {
      const state = starved.state === "ready" ? "for a processor" : `(${describeState(starved)})`;
      return this.say("starvation", [starved], `${starved.name} ${can} for ever ${state}${this.meanwhile([starved])}`);
    }
    const held = waiting.find(({ awaited, body, site }) => {
      return inevitable && awaited !== null && awaited !== body && !k.program.facts?.finalMasters.includes(site);
    });
    if (!held) return false;
    const endless = held.awaited!.busyTasks;
    const message = `${held.name} can never leave this scope, because ${namesOf(endless)} never ${endless.length > 1 ? "end" : "ends"}`;
    const advice = "A scope waits for its tasks (RM 9.3(5)). Give the task a way out of its loop, or abort it.";
    return this.say("starvation", [held], message, [held.site, advice]);
  }

  /** One that has ended has got on, whatever takes its place in the next lap. */
  private get retrying(): Task[] {
    return [...this.lap.retries.keys()].filter(({ state }) => state !== "terminated");
  }

  /** It is no server, and only it and others that are stuck keep a scope from being left. */
  private holdsScopeUp(task: Task): boolean {
    const { master } = task;
    if (!acceptsOnce(this.k, task) || master === null || master.owner.awaited !== master) return false;
    return master.busyTasks.every(
      (each) => this.waiting.includes(each) && (acceptsOnce(this.k, each) || !awaitsWork(this.k, each)),
    );
  }

  private isUntouched(task: Task): boolean {
    const resource = awaitedBy(task);
    return resource !== undefined && !this.lap.written.has(resource);
  }

  private isAbandoned(task: Task): boolean {
    const target = task.call?.target;
    if (this.holdsScopeUp(task)) return true;
    if (target?.kind === "task") return this.waiting.includes(target) || idlesOnPurpose(target);
    return this.isUntouched(task) && !mayRest(this.k, task);
  }

  private isStarved(task: Task, inevitable: boolean): boolean {
    if (task.state === "ready") return inevitable;
    if (awaitedBy(task) === undefined || waitsOnPurpose(this.k, task)) return false;
    const isPassedOver = task.call !== null && this.lap.served.has(task.call.target);
    // Others keep changing the object, and only the order in which they do keeps the barrier closed.
    const isShutOut = !inevitable && task.call?.target.kind === "protected" && !this.isUntouched(task);
    return isPassedOver || isShutOut || !mayRest(this.k, task);
  }

  private meanwhile(culprits: readonly Task[]): string {
    const others = [...this.lap.moved].filter((task) => !culprits.includes(task) && task.role !== "timer");
    return others.length === 0 ? "" : `, while ${namesOf(others)} ${others.length > 1 ? "go" : "goes"} on`;
  }

  private say(kind: FindingKind, culprits: readonly Task[], message: string, at?: [Site, advice?: string]): true {
    const [site, advice] = at ?? [culprits[0].site];
    const blocked = [...new Set([...culprits, ...(kind === "starvation" ? [] : this.waiting)])];
    const notes = blocked
      .filter((task) => !this.lap.moved.has(task))
      .slice(0, MOST_TASKS_NOTED)
      .flatMap((task) => notesOnWait(this.k, task));
    if (advice) notes.push({ message: advice, site: NO_SITE });
    report(this.k, { kind, site, task: culprits[0].id, message, notes });
    return true;
  }
}

/**
 * @param waiting the tasks that have not moved in the lap
 * @param inevitable whether they never can again; otherwise they only need not
 */
export function judgeEndlessWaits(k: WatchedState, waiting: readonly Task[], inevitable: boolean, lap: Lap): void {
  const stuck = waiting.filter((task) => task.role === "task" && task.state !== "unactivated" && !idlesOnPurpose(task));
  const judge = new Judge(k, stuck, lap);
  if (!inevitable || !(judge.livelock() || judge.deadlock())) judge.starvation(inevitable);
  if (inevitable) for (const task of stuck) noteIdling(k, task);
}
