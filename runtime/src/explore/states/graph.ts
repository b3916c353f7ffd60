// The states that have been seen, and the edges between them. A state is only its fingerprint: to get back to one, the
// search takes the edges that first led there.
//
// A task is known by its slot, which is its place in the fingerprint's order. An edge says where each slot goes.
import { Column, Index, Lists, NONE } from "./tables";

/** What a task is doing in a state. Above these bits is its site. */
export const Status = {
  /** It is ready or on a timer, so that in a fair run it has to move. */
  Due: 1,
  /** It waits for another task to let it through. */
  Waiting: 2,
  Timed: 4,
  Locked: 8,
  /** No timer expires before its own, or it is about to set one. */
  Earliest: 16,
} as const;
export const STATUS_BITS = 5;

/** What a task does on an edge. Above these bits is its new slot, plus one; 0 if it has ended. */
export const Did = { Move: 1, Progress: 2, Retry: 4, Unlock: 8 } as const;
export const DID_BITS = 4;

/** What happens on an edge. */
export const Event = { Change: 1, Draw: 2, Time: 4, Clock: 8 } as const;

/** The slot of a move that the scheduler chooses, and of the passing of time while tasks are ready. */
export const SCHEDULED = -1;
export const FORCED_TIME = -2;

/** More than any state has. */
export const SLOTS = 4096;

/** Where the program has ended. */
export const END = 0;

export interface Label {
  readonly events: number;
  /** By the slots of the source, and then for each task that is created. */
  readonly slots: readonly number[];
  /** For each move: its slot, the number of its choices, and those. */
  readonly moves: readonly number[];
}

export class Graph {
  /** By state. */
  readonly firstEdge = new Column();
  readonly parent = new Column();
  readonly parentEdge = new Column();
  readonly depth = new Column();
  /** 1 once every move from it has been tried. */
  readonly full = new Column();
  /** By edge. */
  readonly target = new Column();
  readonly nextEdge = new Column();

  private readonly highs = new Column();
  private readonly statuses = new Column();
  private readonly effects = new Column();
  private readonly moves = new Column();
  /** Two slots, in 16 bits each, that change places before the edge's label applies. */
  private readonly swaps = new Column();
  private readonly index = new Index();
  private readonly lists = new Lists();
  private sought = 0;

  constructor() {
    this.stateOf(0, 0);
    this.addState(NONE, []);
    this.full.values[END] = 1;
  }

  get size(): number {
    return this.firstEdge.length;
  }

  get bytes(): number {
    return 7 * this.highs.values.byteLength + 5 * this.target.values.byteLength + this.index.bytes + this.lists.bytes;
  }

  /** For a new fingerprint it gives `size`, and `addState` has to follow. */
  stateOf(low: number, high: number): number {
    this.sought = high;
    return this.index.numberOf(low, this);
  }

  is(state: number): boolean {
    return this.highs.values[state] === this.sought;
  }

  /** The next edge to be added is the one that leads to it. */
  addState(parent: number, status: readonly number[]): void {
    this.highs.push(this.sought);
    this.firstEdge.push(NONE);
    this.parent.push(parent);
    this.parentEdge.push(this.target.length);
    this.depth.push(parent === NONE ? 0 : this.depth.values[parent] + 1);
    this.full.push(0);
    this.statuses.push(this.lists.numberOf(status));
  }

  addEdge(source: number, target: number, { events, slots, moves }: Label): number {
    return this.link(source, target, this.lists.numberOf([events, ...slots]), this.lists.numberOf(moves), 0);
  }

  /** The same edge, taken by the twin of the task that took it. */
  addTwinEdge(source: number, edge: number, slot: number, twin: number): void {
    this.link(
      source,
      this.target.values[edge],
      this.effects.values[edge],
      this.moves.values[edge],
      (slot << 16) | twin,
    );
  }

  tasksIn(state: number): number {
    return this.lists.lengthOf(this.statuses.values[state]);
  }

  statusOf(state: number, slot: number): number {
    return this.lists.at(this.statuses.values[state], slot);
  }

  eventsOf(edge: number): number {
    return this.lists.at(this.effects.values[edge], 0);
  }

  /** The slot as the edge's label has it, and the other way round. */
  swapped(edge: number, slot: number): number {
    const swap = this.swaps.values[edge];
    return slot === swap >> 16 ? swap & 0xffff : slot === (swap & 0xffff) ? swap >> 16 : slot;
  }

  /** What the task in `slot` does on the edge: see `Did`. */
  effectOf(edge: number, slot: number): number {
    return this.lists.at(this.effects.values[edge], 1 + this.swapped(edge, slot));
  }

  movesOf(edge: number): Int32Array {
    return this.lists.get(this.moves.values[edge]);
  }

  /** The slot of its first move. */
  moverOf(edge: number): number {
    return this.swapped(edge, this.lists.at(this.moves.values[edge], 0));
  }

  private link(source: number, target: number, effects: number, moves: number, swap: number): number {
    this.nextEdge.push(this.firstEdge.values[source]);
    this.effects.push(effects);
    this.moves.push(moves);
    this.swaps.push(swap);
    return (this.firstEdge.values[source] = this.target.push(target));
  }
}

/** The slot that an effect leads to; NONE if the task has ended. */
export function slotAfter(effect: number): number {
  return (effect >> DID_BITS) - 1;
}
