/**
 * What the calls of one file lead to. The graph grows from the calls that are asked about, and facts flow back along
 * it with work lists, so that neither a long chain nor recursion costs stack.
 */
import type { SubprogramBody } from "../model";
import { effectsOf } from "./effects";
import { StepFinder, type Fact, type Step } from "./steps";

export type { Fact, Step } from "./steps";

/** Why a fact holds: a step, and the rest of the way from the body that it runs. */
export interface Trail {
  readonly step: Step;
  readonly rest?: Trail;
}

export function stepsAlong(trail: Trail): Step[] {
  const steps: Step[] = [];
  for (let each: Trail | undefined = trail; each; each = each.rest) steps.push(each.step);
  return steps;
}

interface Node {
  readonly facts: Map<Fact, Trail>;
  readonly callers: { readonly node: Node; readonly step: Step }[];
}

export class CallGraph extends StepFinder {
  private readonly nodes = new Map<SubprogramBody, Node>();

  /** All that taking the step makes true, each with a short way to it. */
  factsAfter(step: Step): ReadonlyMap<Fact, Trail> {
    const facts = new Map<Fact, Trail>(step.facts.map((fact) => [fact, { step }]));
    for (const [inner, rest] of step.body ? this.factsOf(step.body) : []) {
      const fact = this.seenFromCaller(inner, step);
      if (fact && !facts.has(fact)) facts.set(fact, { step, rest });
    }
    return facts;
  }

  factsOf(body: SubprogramBody): ReadonlyMap<Fact, Trail> {
    return (this.nodes.get(body) ?? this.explore(body)).facts;
  }

  private explore(root: SubprogramBody): Node {
    const unexplored: [SubprogramBody, Node][] = [];
    const learnt: [Node, Fact, Trail][] = [];
    const nodeOf = (body: SubprogramBody): Node => {
      let node = this.nodes.get(body);
      if (!node) {
        this.nodes.set(body, (node = { facts: new Map(), callers: [] }));
        unexplored.push([body, node]);
      }
      return node;
    };
    const learn = (node: Node, fact: Fact | undefined, trail: Trail): void => {
      if (!fact || node.facts.has(fact)) return;
      node.facts.set(fact, trail);
      learnt.push([node, fact, trail]);
    };
    const first = nodeOf(root);
    for (const [body, node] of unexplored) {
      const steps = effectsOf(body).flatMap((effect) => this.stepsOf(effect));
      for (const step of steps) for (const fact of step.facts) learn(node, fact, { step });
      for (const step of steps) {
        if (!step.body) continue;
        const callee = nodeOf(step.body);
        callee.callers.push({ node, step });
        for (const [fact, rest] of callee.facts) learn(node, this.seenFromCaller(fact, step), { step, rest });
      }
    }
    for (const [callee, fact, rest] of learnt) {
      for (const { node, step } of callee.callers) learn(node, this.seenFromCaller(fact, step), { step, rest });
    }
    return first;
  }

  /** A call on a parameter is a call on its argument; one on the callee's own object or locals is no news outside. */
  private seenFromCaller(fact: Fact, { callee, arguments: values }: Step): Fact | undefined {
    if (typeof fact === "string" || !callee) return fact;
    const { root, path, type } = fact;
    if (root.role === "currentInstance") return root.subtype.type === callee.concurrentType ? undefined : fact;
    const index = callee.parameters.indexOf(root);
    if (index < 0) return root.owner === callee ? undefined : fact;
    const argument = values[index + values.length - callee.parameters.length];
    return argument && !path ? this.targets.of(argument, type) : undefined;
  }
}
