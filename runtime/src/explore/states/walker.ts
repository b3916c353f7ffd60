// Takes the machine along the edges of the graph, to any state that has been seen.
import type { Task } from "../../kernel";
import type { Trace } from "../trace";
import { FORCED_TIME, type Graph, SCHEDULED, slotAfter } from "./graph";
import type { Checkpoint, Machine } from "./machine";
import { NONE } from "./tables";

export const START = 1;

/** A state on the way from the start to where the machine is. */
export interface Stop {
  readonly state: number;
  readonly checkpoint: Checkpoint;
  readonly slots: readonly Task[];
  readonly twins: readonly number[];
}

export class Walker {
  private readonly path: Stop[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly graph: Graph,
  ) {}

  /** The machine has just been hashed, and is in `state`, one edge on. */
  arrive(state: number): Stop {
    const { slots, twins } = this.machine.fingerprint;
    const stop = { state, checkpoint: this.machine.checkpoint(), slots, twins };
    this.path.push(stop);
    return stop;
  }

  /** Goes back to the latest stop on the way to `state`, and on from there by the edges that first led to it. */
  goTo(state: number): Stop {
    const { machine, graph, path } = this;
    const ahead: number[] = [];
    let known = state;
    for (; path[graph.depth.values[known]]?.state !== known; known = graph.parent.values[known]) ahead.push(known);
    path.length = graph.depth.values[known] + 1;
    let stop = path[path.length - 1];
    machine.restore(stop.checkpoint);
    for (const next of ahead.reverse()) {
      this.take(graph.parentEdge.values[next], stop.slots);
      machine.fingerprint.compute();
      stop = this.arrive(next);
    }
    machine.findings = [];
    return stop;
  }

  /** Follows `edges` from the start, and notes the moves in `trace`. Gives the tasks of the last state by slot. */
  follow(edges: readonly number[], trace: Trace, from = this.goTo(START).slots): readonly Task[] {
    const slots = edges.reduce((before, edge) => this.take(edge, before, trace), from);
    this.machine.fingerprint.compute();
    return slots;
  }

  /** The fewest edges from the start to `goal`. */
  wayTo(goal: number): number[] {
    const { firstEdge, nextEdge, target, size } = this.graph;
    const [via, source] = [new Int32Array(size).fill(NONE), new Int32Array(size)];
    const queue = [START];
    for (let at = 0; via[goal] === NONE && goal !== START; at++) {
      for (let edge = firstEdge.values[queue[at]]; edge !== NONE; edge = nextEdge.values[edge]) {
        const next = target.values[edge];
        if (via[next] !== NONE || next === START) continue;
        via[next] = edge;
        source[next] = queue[at];
        queue.push(next);
      }
    }
    const edges: number[] = [];
    for (let state = goal; state !== START; state = source[state]) edges.push(via[state]);
    return edges.reverse();
  }

  private take(edge: number, slots: readonly Task[], trace?: Trace): Task[] {
    const { graph, machine } = this;
    const tasks = [...slots];
    const moves = graph.movesOf(edge);
    for (let at = 0; at < moves.length; at += 2 + moves[at + 1]) {
      const slot = moves[at];
      const task = slot === FORCED_TIME ? "time" : slot === SCHEDULED ? null : tasks[graph.swapped(edge, slot)];
      const { choices, created } = machine.move(task, moves.subarray(at + 2, at + 2 + moves[at + 1]));
      trace?.add(task === "time" ? task : (task?.id ?? null), choices);
      tasks.push(...created);
    }
    if (trace === undefined) return tasks;
    const after: Task[] = [];
    tasks.forEach((task, slot) => {
      const next = slotAfter(graph.effectOf(edge, slot));
      if (next !== NONE) after[next] = task;
    });
    return after;
  }
}
