/** Searches the bodies that one body reaches, breadth first: so each fact has its shortest trail, at no cost in stack. */
import { charge } from "../incremental/allowance";
import type { Premise } from "../incremental/memo";
import type { SubprogramBody } from "../model";
import { type Fact, isScoped, seenFromCaller, type Step } from "./steps";

/** Why a fact holds: a step, and the rest of the way from the body that it runs. */
export interface Trail {
  readonly step: Step;
  readonly rest?: Trail;
}

export type Facts = ReadonlyMap<Fact, Trail>;

export interface Links {
  /** What a body's own steps make true. */
  readonly own: readonly { readonly fact: Fact; readonly trail: Trail }[];
  readonly edges: readonly Edge[];
  readonly premise: Premise;
}

export class Node {
  allLinks: Links | undefined;
  /** Without what dispatching calls, and those through access values, may run. */
  namedLinks: Links | undefined;
  found: { readonly facts: Facts; readonly expiries: number } | undefined;

  /** The rest is scratch for the search with this number. A search is too frequent to keep it in maps. */
  search = 0;
  depth = 0;
  /** The first and the last of the edges that have led here. */
  firstIn: Edge | undefined;
  lastIn: Edge | undefined;
  scoped: Fact[] | undefined;

  constructor(readonly body: SubprogramBody) {}
}

export class Edge {
  nextIn: Edge | undefined;

  constructor(
    readonly from: Node,
    readonly step: Step,
    readonly to: Node,
  ) {}
}

/** A fact that holds at a node, by a trail of that length. */
interface Finding {
  readonly node: Node;
  readonly fact: Fact;
  readonly trail: Trail;
  readonly length: number;
}

/** In the unit of an allowance. */
const VISIT_COST = 0.5;

let searches = 0;

/** `linksOf` is told how many bodies are nearer to the root. Once `goal` is found, no other fact is looked for. */
export function search(root: Node, linksOf: (node: Node, rank: number) => Links, goal?: Fact): Facts {
  const reached: Node[] = [];
  const links: Links[] = [];
  const current = ++searches;
  const reach = (node: Node, by: Edge | undefined): void => {
    node.search = current;
    node.depth = by ? by.from.depth + 1 : 0;
    node.firstIn = node.lastIn = by;
    node.scoped = undefined;
    reached.push(node);
  };
  try {
    reach(root, undefined);
    for (const node of reached) {
      const next = linksOf(node, links.length);
      links.push(next);
      const found = goal && next.own.find(({ fact }) => fact === goal);
      if (found) return new Map([[goal, trailFrom(root, { node, trail: found.trail })]]);
      for (const edge of next.edges) {
        const { to } = edge;
        if (to.search !== current) reach(to, edge);
        else if (to.lastIn) to.lastIn = to.lastIn.nextIn = edge;
        else to.firstIn = to.lastIn = edge;
      }
    }
    charge(reached.length * VISIT_COST);
    return new Map(nearestFindings(reached, links).map((finding) => [finding.fact, trailFrom(root, finding)]));
  } finally {
    // An edge would keep its caller alive, after an edit has replaced that.
    for (const node of reached) node.firstIn = node.lastIn = undefined;
    for (const { edges } of links) for (const edge of edges) edge.nextIn = undefined;
  }
}

/** A fact about a parameter or a local object changes from call to call, so it is carried back along every edge. */
function nearestFindings(reached: readonly Node[], links: readonly Links[]): Finding[] {
  const nearest = new Map<Fact, Finding>();
  const carried: Finding[] = [];
  const learn = (node: Node, fact: Fact, trail: Trail, length: number): void => {
    if (isScoped(fact)) {
      if (node.scoped?.includes(fact)) return;
      (node.scoped ??= []).push(fact);
      carried.push({ node, fact, trail, length });
      if (node.depth > 0) return;
    }
    const known = nearest.get(fact);
    if (!known || node.depth + length < distanceOf(known)) nearest.set(fact, { node, fact, trail, length });
  };
  reached.forEach((node, rank) => links[rank].own.forEach(({ fact, trail }) => learn(node, fact, trail, 1)));
  for (const { node, fact, trail, length } of carried) {
    for (let edge = node.firstIn; edge; edge = edge.nextIn) {
      const seen = seenFromCaller(fact, edge.step);
      if (seen) learn(edge.from, seen, { step: edge.step, rest: trail }, length + 1);
    }
  }
  return [...nearest.values()].sort((one, other) => distanceOf(one) - distanceOf(other));
}

function distanceOf({ node, length }: Finding): number {
  return node.depth + length;
}

function trailFrom(root: Node, { node, trail }: Pick<Finding, "node" | "trail">): Trail {
  for (let edge = node.firstIn; node !== root && edge; node = edge.from, edge = node.firstIn) {
    trail = { step: edge.step, rest: trail };
  }
  return trail;
}
