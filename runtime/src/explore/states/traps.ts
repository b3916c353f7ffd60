// The traps of the graph: the sets of states that a run, once in, goes round for ever.
import { type Components, viewOfAll } from "./components";
import { Did, Event, type Graph, Status } from "./graph";
import { NONE } from "./tables";
import { Tour } from "./tour";

export interface Trap {
  readonly states: number[];
  /** Of all its edges together. */
  events: number;
  deeds: number;
  hasFullState: boolean;
}

/** A way round from `state` back to it, and the slots of the tasks that wait meanwhile. */
export interface Cycle {
  readonly state: number;
  readonly edges: readonly number[];
  readonly waiting: readonly number[];
  readonly inevitable: boolean;
}

export function trapsIn(graph: Graph, { of, cyclic }: Components): Trap[] {
  const traps = new Map(
    cyclic.map((root): [number, Trap] => [root, { states: [], events: 0, deeds: 0, hasFullState: false }]),
  );
  for (let state = 0; state < of.length; state++) {
    const trap = traps.get(of[state]);
    if (trap === undefined) continue;
    trap.states.push(state);
    trap.hasFullState ||= graph.full.values[state] === 1;
    const tasks = graph.tasksIn(state);
    for (let edge = graph.firstEdge.values[state]; edge !== NONE; edge = graph.nextEdge.values[edge]) {
      if (of[graph.target.values[edge]] !== of[state]) traps.delete(of[state]);
      trap.events |= graph.eventsOf(edge);
      for (let slot = 0; slot < tasks; slot++) trap.deeds |= graph.effectOf(edge, slot);
    }
  }
  return [...traps.values()];
}

/** A cycle that shows each task at its best, so that what is missing from it is missing from the whole trap. */
export function cycleThrough(graph: Graph, { of }: Components, { states: [state], events, deeds }: Trap): Cycle {
  const tour = new Tour(graph, viewOfAll(graph), of, state);
  const waiting: number[] = [];
  for (let slot = 0; slot < graph.tasksIn(state); slot++) {
    if (!tour.require(slot, Did.Move)) {
      waiting.push(slot);
      continue;
    }
    if (graph.statusOf(state, slot) & Status.Locked) tour.require(slot, Did.Unlock);
    // A task that can get on is not stuck in its retries.
    if (deeds & Did.Retry && !tour.require(slot, Did.Progress)) tour.require(slot, Did.Retry);
  }
  if (events & Event.Change) tour.requireEvent(Event.Change);
  tour.close();
  return { state, edges: tour.edges, waiting, inevitable: true };
}
