/**
 * What calls lead to. The steps of each body are kept until something that they rest on changes, so an edit costs only
 * the bodies that it touches and a new search.
 */
import type { Source } from "../../syntax/source";
import { charge, stopIfSpent } from "../incremental/allowance";
import { countOfExpiries, noting } from "../incremental/memo";
import type { AnalyzedFile, SubprogramBody } from "../model";
import { leadingEffectsOf } from "./effects";
import { Edge, type Facts, type Links, Node, search, type Trail } from "./search";
import { seenFromCaller, StepFinder, type Fact, type Step } from "./steps";

export type { Trail } from "./search";
export type { Fact, Step } from "./steps";

/** In the unit of an allowance. */
const STEP_COST = 3;

/**
 * In a large project, what calls may dispatch to is soon everything. So a search that is past both of these follows
 * only named calls, and counts the others as unknown.
 */
const GUESSED_BODIES = 60;
const GUESSED_FILES = 20;

const nodes = new WeakMap<SubprogramBody, Node>();
const unfinished = new WeakMap<AnalyzedFile, { readonly body: SubprogramBody; readonly expiries: number }>();

export function stepsAlong(trail: Trail): Step[] {
  const steps: Step[] = [];
  for (let each: Trail | undefined = trail; each; each = each.rest) steps.push(each.step);
  return steps;
}

function nodeOf(body: SubprogramBody): Node {
  let node = nodes.get(body);
  if (!node) nodes.set(body, (node = new Node(body)));
  return node;
}

export class CallGraph extends StepFinder {
  /** All that taking the step makes true, each with the shortest way to it. If `goal` is among it, some may be left out. */
  factsAfter(step: Step, goal?: "blocks"): Facts {
    const facts = new Map<Fact, Trail>(step.facts.map((fact) => [fact, { step }]));
    for (const [inner, rest] of step.body ? this.factsOf(step.body, goal) : []) {
      const fact = seenFromCaller(inner, step);
      if (fact && !facts.has(fact)) facts.set(fact, { step, rest });
    }
    return facts;
  }

  /** Goes on with the search that the last allowance cut short, which spares the rules their way back to it. */
  resume(): void {
    const last = unfinished.get(this.file);
    if (last?.expiries === countOfExpiries()) this.factsOf(last.body);
  }

  /** The nearest come first. */
  factsOf(body: SubprogramBody, goal?: "blocks"): Facts {
    this.takeFocus();
    const root = nodeOf(body);
    if (root.found?.expiries === countOfExpiries()) return root.found.facts;
    if (goal) return this.searchFrom(root, goal);
    unfinished.set(this.file, { body, expiries: countOfExpiries() });
    root.found = { facts: this.searchFrom(root), expiries: countOfExpiries() };
    unfinished.delete(this.file);
    return root.found.facts;
  }

  private searchFrom(root: Node, goal?: Fact): Facts {
    stopIfSpent();
    const files = new Set<Source>();
    const linksOf = (node: Node, rank: number): Links => {
      if (files.size <= GUESSED_FILES) files.add(node.body.at.source);
      return this.linksOf(node, rank < GUESSED_BODIES || files.size <= GUESSED_FILES);
    };
    return search(root, linksOf, goal);
  }

  private linksOf(node: Node, guesses: boolean): Links {
    const known = guesses ? node.allLinks : node.namedLinks;
    if (known?.premise.holds) return known;
    stopIfSpent();
    const { value: steps, premise } = noting(() => this.stepsIn(node.body, guesses));
    charge(steps.length * STEP_COST);
    const own = new Map<Fact, Trail>();
    for (const step of steps) for (const fact of step.facts) if (!own.has(fact)) own.set(fact, { step });
    return (node[guesses ? "allLinks" : "namedLinks"] = {
      own: [...own].map(([fact, trail]) => ({ fact, trail })),
      edges: steps.flatMap((step) => (step.body ? new Edge(node, step, nodeOf(step.body)) : [])),
      premise,
    });
  }

  private stepsIn(body: SubprogramBody, guesses: boolean): Step[] {
    this.guesses = guesses;
    try {
      return leadingEffectsOf(body).flatMap((effect) => this.stepsOf(effect));
    } finally {
      this.guesses = true;
    }
  }
}
