// Builds a cycle within one component, in which each task does what is asked of it if it can.
import type { View } from "./components";
import { type Graph, SLOTS, slotAfter } from "./graph";
import { NONE } from "./tables";

/** @param effect what the task that is being followed does on the edge */
type Goal = (edge: number, effect: number, next: number) => boolean;

export class Tour {
  readonly edges: number[] = [];
  /** By the slots of the first state: what each task has done so far. */
  readonly did: number[];
  events = 0;
  private at: number;
  /** By the slots of the first state: where each task is now. */
  private readonly slots: number[];

  constructor(
    private readonly graph: Graph,
    private readonly view: View,
    private readonly components: Int32Array,
    readonly start: number,
  ) {
    this.at = start;
    this.slots = Array.from({ length: graph.tasksIn(view.stateOf(start)) }, (_, slot) => slot);
    this.did = this.slots.map(() => 0);
  }

  /** Has the task that began in `slot` do one of `deeds`, unless it has. Returns false if it never can. */
  require(slot: number, deeds: number): boolean {
    const now = this.slots[slot];
    if (this.did[slot] & deeds || now === NONE) return true;
    return this.seek(now, (_, effect) => (effect & deeds) !== 0 || slotAfter(effect) === NONE);
  }

  requireEvent(event: number): boolean {
    return (this.events & event) !== 0 || this.seek(NONE, (edge) => (this.graph.eventsOf(edge) & event) !== 0);
  }

  close(): void {
    if (this.at !== this.start || this.edges.length === 0)
      this.seek(NONE, (_edge, _effect, next) => next === this.start);
  }

  /** Goes by the fewest edges through one that meets the goal, following the task in `slot`. */
  private seek(slot: number, goal: Goal): boolean {
    const { graph, view, components } = this;
    const first = this.at * SLOTS + slot + 1;
    const ways = new Map<number, readonly [from: number, edge: number] | null>([[first, null]]);
    for (const key of ways.keys()) {
      const [node, followed] = [Math.floor(key / SLOTS), (key % SLOTS) - 1];
      for (let edge = graph.firstEdge.values[view.stateOf(node)]; edge !== NONE; edge = graph.nextEdge.values[edge]) {
        const next = view.follow(node, edge);
        if (next === NONE || components[next] !== components[this.start]) continue;
        const effect = followed === NONE ? 0 : graph.effectOf(edge, followed);
        if (goal(edge, effect, next)) {
          const edges = [edge];
          for (let way = ways.get(key); way; way = ways.get(way[0])) edges.push(way[1]);
          edges.reverse().forEach((each) => this.take(each));
          return true;
        }
        const after = next * SLOTS + slotAfter(effect) + 1;
        if (!ways.has(after)) ways.set(after, [key, edge]);
      }
    }
    return false;
  }

  private take(edge: number): void {
    const { graph, slots, did } = this;
    this.edges.push(edge);
    this.events |= graph.eventsOf(edge);
    this.at = this.view.follow(this.at, edge);
    slots.forEach((slot, first) => {
      if (slot === NONE) return;
      const effect = graph.effectOf(edge, slot);
      did[first] |= effect;
      slots[first] = slotAfter(effect);
    });
  }
}
