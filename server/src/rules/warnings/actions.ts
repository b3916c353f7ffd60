/** The code that a protected action or a task runs, and what each of its calls makes true. */
import { effectsOf, Walker, type Fact, type Trail } from "../../semantics/calls";
import type { ConcurrentBody, Declaration, Expression, Subprogram, SubprogramBody, Type } from "../../semantics/model";
import { contains } from "../../syntax/source";
import type { Place } from "../rule";

export interface Finding {
  readonly fact: Fact;
  readonly trail: Trail;
}

/** A body that runs during a protected action: that of `operation`, or of a subprogram nested in it. */
export interface Action {
  readonly operation: Subprogram;
  readonly body: SubprogramBody;
}

export function actionsOf(protectedBody: ConcurrentBody): Action[] {
  return protectedBody.declarations.flatMap((declaration) => {
    if (declaration.kind !== "subprogramBody") return [];
    const collector = new BodyCollector("subprogramBody");
    collector.declaration(declaration);
    return collector.bodies.map((body) => ({ operation: declaration.subprogram, body }));
  });
}

/** Finds the bodies of one kind. It does not look for subprograms inside a task or protected body. */
export class BodyCollector<Kind extends "subprogramBody" | "concurrentBody"> extends Walker {
  readonly bodies: Extract<Declaration, { kind: Kind }>[] = [];

  constructor(private readonly kind: Kind) {
    super();
  }

  override declaration(declaration: Declaration): void {
    if (this.isWanted(declaration)) this.bodies.push(declaration);
    else if (declaration.kind === "concurrentBody") return;
    super.declaration(declaration);
  }

  override expression(_expression: Expression): void {}

  private isWanted(declaration: Declaration): declaration is Extract<Declaration, { kind: Kind }> {
    return declaration.kind === this.kind;
  }
}

/** In the order of the text. A call on a body inside `closed` is not followed, as that body is judged in its place. */
export function findingsOf(
  body: SubprogramBody | ConcurrentBody,
  { calls }: Place,
  closed?: ConcurrentBody,
): Finding[] {
  return effectsOf(body)
    .flatMap((effect) => calls.stepsOf(effect))
    .map((step) => (closed && step.body && contains(closed.at, step.body.at) ? { ...step, body: undefined } : step))
    .flatMap((step) => [...calls.factsAfter(step)].map(([fact, trail]) => ({ fact, trail })));
}

/** Whether the target is surely the object whose body is running. */
export function isOwnObject(fact: Fact, type: Type): boolean {
  if (typeof fact === "string" || fact.type !== type) return false;
  return ("single" in type.shape && type.shape.single) || (fact.root === type.currentInstance && !fact.path);
}

export function isProtectedBody(declaration: Declaration): declaration is ConcurrentBody {
  return declaration.kind === "concurrentBody" && declaration.type.shape.kind === "protected";
}
