// The strongly connected components of a graph, by Tarjan's method without recursion.
import type { Graph } from "./graph";
import { NONE } from "./tables";

/** A graph whose nodes stand for states, and whose edges are some of theirs. */
export interface View {
  readonly size: number;
  /** NONE for a node that is left out. */
  stateOf(node: number): number;
  /** NONE for an edge that is left out. */
  follow(node: number, edge: number): number;
}

export interface Components {
  /** By node: the first node of its component to be visited, which stands for the component. */
  readonly of: Int32Array;
  /** Those that hold a cycle. */
  readonly cyclic: readonly number[];
}

const NODES_PER_TURN = 20_000;

export function viewOfAll({ size, target }: Graph): View {
  return { size, stateOf: (node) => node, follow: (_node, edge) => target.values[edge] };
}

export function* componentsOf({ firstEdge, nextEdge }: Graph, view: View): Generator<void, Components> {
  const of = new Int32Array(view.size).fill(NONE);
  const order = new Int32Array(view.size);
  const [cyclic, open] = [[] as number[], [] as number[]];
  // For each node on the path: its next edge, the earliest node that it reaches, and whether it reaches itself.
  const [path, edges, lows, loops] = [[] as number[], [] as number[], [] as number[], [] as boolean[]];
  let visited = 0;
  const enter = (node: number): void => {
    order[node] = ++visited;
    open.push(node);
    path.push(node);
    edges.push(firstEdge.values[view.stateOf(node)]);
    lows.push(visited);
    loops.push(false);
  };
  for (let start = 0, work = 0; start < view.size; start++) {
    if (order[start] === 0 && view.stateOf(start) !== NONE) enter(start);
    while (path.length > 0) {
      const top = path.length - 1;
      const [node, edge] = [path[top], edges[top]];
      if (edge !== NONE) {
        edges[top] = nextEdge.values[edge];
        const next = view.follow(node, edge);
        if (next === NONE || of[next] !== NONE) continue;
        if (next === node) loops[top] = true;
        if (order[next] === 0) enter(next);
        else lows[top] = Math.min(lows[top], order[next]);
        continue;
      }
      const [low, loop] = [lows.pop()!, loops.pop()!];
      path.pop();
      edges.pop();
      if (low < order[node]) lows[top - 1] = Math.min(lows[top - 1], low);
      else {
        if (loop || open[open.length - 1] !== node) cyclic.push(node);
        while (of[node] === NONE) of[open.pop()!] = node;
      }
      if (++work % NODES_PER_TURN === 0) yield;
    }
  }
  return { of, cyclic };
}
