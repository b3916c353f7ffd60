// Tries the moves from one state, and adds their edges to the graph.
import type { Finding, Task } from "../../kernel";
import { EVERYTHING, type Footprints, type Prediction, type Touch } from "./footprints";
import { Did, DID_BITS, END, FORCED_TIME, type Graph, SCHEDULED, Status, STATUS_BITS } from "./graph";
import type { Machine, Move } from "./machine";
import { canStep, StubbornSet } from "./stubborn-set";
import { NONE } from "./tables";
import type { Stop, Walker } from "./walker";

/** A task runs on unseen for this many steps in one edge, so that an endless one still comes to a stored state. */
const LONGEST_RUN_ON = 4;

export interface Listener {
  found(state: number): void;
  /** The moves of `edge`, which leaves `source`, have made these findings. */
  failed(source: number, edge: number, findings: readonly Finding[]): void;
}

export function statusesOf({ k, fingerprint }: Machine): number[] {
  const { earliest } = k.timers;
  return fingerprint.slots.map((task) => statusOf(task, earliest));
}

function statusOf(task: Task, earliest: number): number {
  const { state, call, site, actions } = task;
  const isTimed = state !== "ready" && state !== "running" && task.wakeTime !== Infinity;
  const isDue = isTimed || state === "ready" || state === "running";
  const waits = !isDue && (state === "at-lock" || state === "suspended" || (state === "calling" && call !== null));
  const flags = (isDue ? Status.Due : 0) | (waits ? Status.Waiting : 0) | (isTimed ? Status.Timed : 0);
  const rank = task.holdsDeadline || (isTimed && task.wakeTime === earliest) ? Status.Earliest : 0;
  return ((site + 1) << STATUS_BITS) | flags | rank | (actions.length > 0 ? Status.Locked : 0);
}

/** The choices after `move`'s, as a counter counts; null after the last. */
function nextChoices({ choices, counts }: Move): number[] | null {
  const at = choices.findLastIndex((choice, index) => choice + 1 < counts[index]);
  return at < 0 ? null : [...choices.slice(0, at), choices[at] + 1];
}

/** The moves of one edge, as they are made. */
class Passage {
  readonly tasks: Task[];
  readonly did: number[];
  readonly moves: number[] = [];
  events = 0;

  constructor(slots: readonly Task[]) {
    this.tasks = slots.slice();
    this.did = slots.map(() => 0);
  }

  note(slot: number, { task, choices, created, did, events }: Move): void {
    this.moves.push(slot, choices.length, ...choices);
    this.events |= events;
    for (const each of created) this.did[this.tasks.push(each) - 1] = 0;
    if (task !== null) this.did[this.tasks.indexOf(task)] |= did;
  }
}

export class Expansion {
  /** Whether some move has been left out on the strength of the footprints. */
  hasReduced = false;
  hasRetried = false;
  /** Whether the latest step did what had not been seen of it. */
  private isSurprise = false;

  constructor(
    private readonly machine: Machine,
    private readonly graph: Graph,
    private readonly walker: Walker,
    private readonly footprints: Footprints,
    private readonly listener: Listener,
    private readonly reduces: boolean,
  ) {}

  /**
   * It yields after each edge, and may find the machine anywhere when it goes on.
   * @param fully whether every task is tried, and not only a stubborn set
   */
  *expand(state: number, fully: boolean): Generator<void, void> {
    const { machine, graph, footprints } = this;
    const { k } = machine;
    const stop = this.walker.goTo(state);
    const { slots, twins } = stop;
    const ready = k.policies.prioritiesBind ? [] : slots.flatMap((task, slot) => (canStep(k, task) ? slot : []));
    if (ready.length === 0) {
      graph.full.values[state] = 1;
      return yield* this.tryAll(state, SCHEDULED, []);
    }
    const kinds = slots.map(footprints.kindOf);
    const set = new StubbornSet(k, footprints, slots, kinds);
    if (fully || !this.reduces) set.addAll();
    else set.add(this.bestSeed(stop, ready, kinds));
    const tried = this.triedFrom(state);
    for (let at = 0; at < set.steppers.length; at++) {
      const slot = set.steppers[at];
      const touches: Touch[] = [];
      if (!tried.has(twins[slot])) yield* this.tryAll(state, twins[slot], touches);
      tried.add(twins[slot]);
      if (set.steppers.length === ready.length) continue;
      // The way back may have created the tasks anew.
      set.tasks = this.walker.goTo(state).slots;
      set.add(twins[slot]);
      set.addRivalsOf(touches);
    }
    for (const slot of set.steppers) if (!tried.has(slot)) this.copyEdges(state, twins[slot], slot);
    if (set.steppers.length === ready.length) graph.full.values[state] = 1;
    else this.hasReduced = true;
  }

  *passTime(state: number): Generator<void, void> {
    yield* this.tryAll(state, FORCED_TIME, []);
  }

  private triedFrom(state: number): Set<number> {
    const { graph } = this;
    const tried = new Set<number>();
    for (let edge = graph.firstEdge.values[state]; edge !== NONE; edge = graph.nextEdge.values[edge])
      tried.add(graph.moverOf(edge));
    return tried;
  }

  private copyEdges(state: number, from: number, to: number): void {
    const { graph } = this;
    for (let edge = graph.firstEdge.values[state]; edge !== NONE; edge = graph.nextEdge.values[edge]) {
      if (graph.moverOf(edge) === from) graph.addTwinEdge(state, edge, to, from);
    }
  }

  private bestSeed({ slots, twins }: Stop, ready: readonly number[], kinds: readonly number[]): number {
    let [best, least] = [ready[0], ready.length];
    for (const slot of ready) {
      if (least === 1 || twins[slot] !== slot) continue;
      const { length } = new StubbornSet(this.machine.k, this.footprints, slots, kinds).predict(slot, least).steppers;
      if (length < least) [best, least] = [slot, length];
    }
    return best;
  }

  /** Makes the move under each of its choices, and adds what it touches to `touches`. */
  private *tryAll(state: number, slot: number, touches: Touch[]): Generator<void, void> {
    for (let choices: number[] | null = []; choices !== null;) {
      const first = this.travel(this.walker.goTo(state), slot, choices);
      touches.push(...first.touches);
      choices = nextChoices(first);
      yield;
    }
  }

  /** Adds one edge, and gives its first move. */
  private travel(stop: Stop, slot: number, choices: readonly number[]): Move {
    const { machine } = this;
    for (;;) {
      const passage = new Passage(stop.slots);
      const first = this.step(passage, slot, choices);
      if (this.runOn(passage)) {
        this.record(stop, passage);
        return first;
      }
      machine.restore(stop.checkpoint, false);
      machine.findings = [];
    }
  }

  private step(passage: Passage, slot: number, choices: readonly number[]): Move {
    const task = slot === FORCED_TIME ? "time" : slot === SCHEDULED ? null : passage.tasks[slot];
    const prediction = task === null || task === "time" ? undefined : this.footprints.predictionFor(task);
    const move = this.machine.move(task, choices);
    if (prediction) this.isSurprise = improve(prediction, move);
    passage.note(slot, move);
    this.hasRetried ||= (move.did & Did.Retry) !== 0;
    return move;
  }

  /**
   * A step that is a stubborn set by itself needs no state before it, so it is made as a part of the same edge.
   * Returns false if one of those did more than was expected.
   */
  private runOn(passage: Passage): boolean {
    const { machine, footprints } = this;
    const { k } = machine;
    if (!this.reduces || k.policies.prioritiesBind) return true;
    const { tasks } = passage;
    const turns = tasks.map(() => 0);
    for (let isIdle = false; !isIdle && k.outcome === null && machine.findings.length === 0;) {
      isIdle = true;
      const live = tasks.filter(({ state }) => state !== "terminated");
      const kinds = live.map(footprints.kindOf);
      const ready = [...live.keys()].filter((at) => canStep(k, live[at]));
      for (let next = 0; next < ready.length && isIdle; next++) {
        const at = ready[next];
        const prediction = footprints.predictionFor(live[at], kinds[at]);
        const { chooses, isSeen, touches } = prediction;
        const rivals = footprints.rivalsOf(prediction);
        if (chooses || !isSeen || ready.some((other) => other !== at && rivals[kinds[other]])) continue;
        const slot = tasks.indexOf(live[at]);
        if (touches.has(EVERYTHING) || turns[slot] >= LONGEST_RUN_ON) continue;
        if (new StubbornSet(k, footprints, live, kinds).predict(at, 2).steppers.length > 1) continue;
        turns[slot] = (turns[slot] ?? 0) + 1;
        this.hasReduced = true;
        this.step(passage, slot, []);
        if (this.isSurprise) return false;
        isIdle = false;
      }
    }
    return true;
  }

  private record(source: Stop, { tasks, did, moves, events }: Passage): void {
    const { machine, graph, listener } = this;
    const { fingerprint, findings } = machine;
    const isOver = machine.k.outcome !== null;
    fingerprint.compute();
    const target = isOver ? END : graph.stateOf(fingerprint.low, fingerprint.high);
    const isNew = target === graph.size;
    if (isNew) graph.addState(source.state, statusesOf(machine));
    const slots = tasks.map((task, slot) => ((fingerprint.slots.indexOf(task) + 1) << DID_BITS) | did[slot]);
    const edge = graph.addEdge(source.state, target, { events, slots, moves });
    if (isNew) {
      this.walker.arrive(target);
      listener.found(target);
    }
    if (findings.length > 0) listener.failed(source.state, edge, findings);
  }
}

/** Returns whether the prediction was wrong. */
function improve(prediction: Prediction, { touches, choices }: Move): boolean {
  const { size } = prediction.touches;
  for (const touch of touches) prediction.touches.add(touch);
  const wasWrong = prediction.touches.size > size || (choices.length > 0 && !prediction.chooses);
  prediction.chooses ||= choices.length > 0;
  prediction.isSeen = true;
  if (wasWrong) prediction.edition = -1;
  return wasWrong;
}
