// Where tasks are busy for ever and computing takes no time, the search has to let time pass. It must not do so at the
// cost of a timeout that those tasks would have averted: only a late task could make that expire.
import { Did, type Graph, SLOTS, slotAfter, Status } from "./graph";
import { NONE } from "./tables";

function slotsWith(graph: Graph, state: number, flag: number): number[] {
  const slots = Array.from({ length: graph.tasksIn(state) }, (_, slot) => slot);
  return slots.filter((slot) => graph.statusOf(state, slot) & flag);
}

/** The tasks on a timer that some way through the trap takes off it, each as its state and slot. */
function avertedIn(graph: Graph, states: readonly number[]): Set<number> {
  const averted = new Set<number>();
  const earlier = new Map<number, number[]>();
  for (const state of states) {
    for (const slot of slotsWith(graph, state, Status.Timed)) {
      for (let edge = graph.firstEdge.values[state]; edge !== NONE; edge = graph.nextEdge.values[edge]) {
        const [effect, target] = [graph.effectOf(edge, slot), graph.target.values[edge]];
        const next = slotAfter(effect);
        const [here, there] = [state * SLOTS + slot, target * SLOTS + next];
        if (next === NONE || effect & Did.Move || !(graph.statusOf(target, next) & Status.Timed)) averted.add(here);
        else if (earlier.has(there)) earlier.get(there)!.push(here);
        else earlier.set(there, [here]);
      }
    }
  }
  for (const each of averted) for (const before of earlier.get(each) ?? []) averted.add(before);
  return averted;
}

/**
 * The states of a trap from which time is to pass. Null if some task waits for the time, and yet in every state a
 * timeout would come first.
 */
export function statesThatAwaitTime(graph: Graph, states: readonly number[]): number[] | null {
  const averted = avertedIn(graph, states);
  const awaitsTime = (state: number, slot: number): boolean =>
    (graph.statusOf(state, slot) & Status.Timed) !== 0 && !averted.has(state * SLOTS + slot);
  const waiting = states.filter((state) => slotsWith(graph, state, Status.Timed).some(awaitsTime.bind(null, state)));
  const free = waiting.filter((state) => slotsWith(graph, state, Status.Earliest).every(awaitsTime.bind(null, state)));
  return waiting.length > 0 && free.length === 0 ? null : free;
}
