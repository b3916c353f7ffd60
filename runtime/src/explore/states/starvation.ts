// Finds the fair cycles in which one task gets nowhere: it stays queued, or keeps trying in vain.
//
// A cycle is fair if every task that is ready or on a timer moves in it, and if it does not count on the luck of a
// random number. Which open entry is served is left to the implementation, so that choice need not be fair.
import { type Components, componentsOf, type View } from "./components";
import { Did, Event, type Graph, slotAfter, Status, STATUS_BITS } from "./graph";
import { NONE } from "./tables";
import { Tour } from "./tour";
import type { Cycle } from "./traps";

/** The judge may find no fault in one cycle, and yet find it in another for the same place. */
const CYCLES_PER_SITE = 3;

/** A node for each task in each state that lies on a cycle. An edge follows the task, as long as it gets nowhere. */
class Threads implements View {
  readonly size: number;
  /** The components of the round before: a draw is kept only if all its values stay in one. */
  earlier: Int32Array | undefined;
  private readonly firstNodes: Int32Array;
  private readonly states: Int32Array;

  constructor(
    private readonly graph: Graph,
    { of, cyclic }: Components,
    /** What counts as getting somewhere. */
    private readonly escape: number,
  ) {
    const isCyclic = new Set(cyclic);
    this.firstNodes = new Int32Array(graph.size).fill(NONE);
    let size = 0;
    for (let state = 0; state < graph.size; state++) {
      if (!isCyclic.has(of[state])) continue;
      this.firstNodes[state] = size;
      size += graph.tasksIn(state);
    }
    this.size = size;
    this.states = new Int32Array(size).fill(NONE);
    this.firstNodes.forEach((first, state) => {
      for (let slot = 0; first !== NONE && slot < graph.tasksIn(state); slot++) {
        if (escape !== Did.Move || graph.statusOf(state, slot) & Status.Waiting) this.states[first + slot] = state;
      }
    });
  }

  stateOf(node: number): number {
    return this.states[node];
  }

  slotOf(node: number): number {
    return node - this.firstNodes[this.states[node]];
  }

  follow(node: number, edge: number): number {
    const { graph, earlier } = this;
    if (earlier === undefined || !(graph.eventsOf(edge) & Event.Draw)) return this.along(node, edge);
    for (let other = graph.firstEdge.values[this.states[node]]; other !== NONE; other = graph.nextEdge.values[other]) {
      if (graph.moverOf(other) === graph.moverOf(edge) && earlier[this.along(node, other)] !== earlier[node])
        return NONE;
    }
    return this.along(node, edge);
  }

  private along(node: number, edge: number): number {
    const effect = this.graph.effectOf(edge, this.slotOf(node));
    const first = this.firstNodes[this.graph.target.values[edge]];
    if (effect & this.escape || slotAfter(effect) === NONE || first === NONE) return NONE;
    return this.states[first + slotAfter(effect)] === NONE ? NONE : first + slotAfter(effect);
  }
}

function someEdge({ target }: Graph, test: (edge: number) => boolean): boolean {
  for (let edge = 0; edge < target.length; edge++) if (test(edge)) return true;
  return false;
}

function* luckFreeComponents(graph: Graph, threads: Threads): Generator<void, Components> {
  let components = yield* componentsOf(graph, threads);
  if (!someEdge(graph, (edge) => (graph.eventsOf(edge) & Event.Draw) !== 0)) return components;
  for (;;) {
    const earlier = (threads.earlier = components.of);
    components = yield* componentsOf(graph, threads);
    if (new Set(components.of).size === new Set(earlier).size) return components;
  }
}

function fairCycle(graph: Graph, threads: Threads, of: Int32Array, node: number, retries: boolean): Cycle | undefined {
  const [state, victim] = [threads.stateOf(node), threads.slotOf(node)];
  const tour = new Tour(graph, threads, of, node);
  if (retries && !tour.require(victim, Did.Retry)) return undefined;
  for (let slot = 0; slot < graph.tasksIn(state); slot++) {
    if (graph.statusOf(state, slot) & Status.Due && !tour.require(slot, Did.Move)) return undefined;
  }
  tour.close();
  return { state, edges: tour.edges, waiting: retries ? [] : [victim], inevitable: false };
}

/** Gives each cycle to `judge`, which says whether it is worth a warning. */
export function* findStarvation(
  graph: Graph,
  components: Components,
  anyRetry: boolean,
  judge: (cycle: Cycle) => boolean,
): Generator<void, void> {
  if (components.cyclic.length === 0) return;
  for (const retries of anyRetry ? [true, false] : [false]) {
    const threads = new Threads(graph, components, retries ? Did.Progress : Did.Move);
    const { of, cyclic } = yield* luckFreeComponents(graph, threads);
    const judged = new Map<number, number>();
    for (const node of cyclic) {
      const site = graph.statusOf(threads.stateOf(node), threads.slotOf(node)) >> STATUS_BITS;
      if ((judged.get(site) ?? 0) >= CYCLES_PER_SITE) continue;
      yield;
      const cycle = fairCycle(graph, threads, of, node, retries);
      if (cycle === undefined) continue;
      const isFault = judge(cycle);
      judged.set(site, isFault ? CYCLES_PER_SITE : (judged.get(site) ?? 0) + 1);
      // Those who wait for the tasks that give way to each other would only repeat the warning.
      if (isFault && retries) return;
    }
  }
}
