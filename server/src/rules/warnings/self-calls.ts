/** Calls that wait for the caller itself: a task on its own entry, and protected objects that lock each other. */
import { Walker, type Target, type Trail } from "../../semantics/calls";
import type { Callee, ConcurrentBody, ConcurrentShape, Expression, Type } from "../../semantics/model";
import { concurrentShapeOf } from "../../semantics/queries";
import type { Place, Rule } from "../rule";
import { describeSubprogram, describeType, headOf } from "../wording";
import { actionsOf, findingsOf, isOwnObject } from "./actions";
import { evidenceOf, lastStepOf, placesOf, sentenceOf } from "./trails";

export const selfCalls: Rule = {
  body(body, place) {
    if (body.kind !== "concurrentBody") return;
    const { shape } = body.type;
    if (shape.kind === "task" && mayCallItself(body, shape)) checkOwnEntries(body, place);
    if (shape.kind === "protected" && shape.single) checkCycles(body, place);
  },
};

/** Following a task's calls is dear. An object of a task type can name itself only in its own body. */
function mayCallItself(body: ConcurrentBody, { operations, single }: ConcurrentShape): boolean {
  if (single || operations.length === 0) return operations.length > 0;
  const finder = new SelfFinder(body.type);
  finder.block(body);
  return finder.found;
}

class SelfFinder extends Walker {
  found = false;

  constructor(private readonly task: Type) {
    super();
  }

  override callee(callee: Callee): void {
    this.found ||= callee.kind === "subprogram" && callee.subprogram.concurrentType === this.task && !callee.target;
    super.callee(callee);
  }

  override expression(expression: Expression): void {
    if (expression.kind === "component" && expression.component.kind === "discriminant") return;
    if (expression.kind === "attribute" && ["count", "caller", "identity"].includes(expression.name)) return;
    this.found ||= expression.kind === "object" && expression.object === this.task.currentInstance;
    super.expression(expression);
  }
}

function checkOwnEntries(body: ConcurrentBody, place: Place): void {
  for (const { fact, trail } of findingsOf(body, place)) {
    const { callee, what } = lastStepOf(trail);
    const isRequeue = what !== undefined;
    if (!isOwnObject(fact, body.type) || !callee || isRequeue) continue;
    place.report(
      "own-entry-call",
      headOf(trail.step.at),
      `${describeType(body.type)} calls its own entry ${callee.name}`,
      {
        notes: [...evidenceOf(trail), "It cannot accept the call while it waits for it, so it waits for ever."],
        related: placesOf(trail.rest),
      },
    );
  }
}

function checkCycles(protectedBody: ConcurrentBody, place: Place): void {
  const { type } = protectedBody;
  const ways = new Map<Target, Way | undefined>();
  for (const { body } of actionsOf(protectedBody)) {
    const findings = findingsOf(body, place, protectedBody);
    // A call that comes back by itself is potentially blocking, and is reported as that.
    const reentries = new Set(findings.filter(({ fact }) => isOwnObject(fact, type)).map(({ trail }) => trail.step.at));
    for (const { fact, trail } of findings) {
      if (typeof fact === "string" || fact.type === type || reentries.has(trail.step.at)) continue;
      if (!ways.has(fact)) ways.set(fact, wayBack(fact, type, place));
      const way = ways.get(fact);
      if (!way) continue;
      const message = `${type.name} calls ${fact.name}, and ${fact.name} calls ${type.name}: two tasks may deadlock`;
      place.report("protected-call-cycle", headOf(trail.step.at), message, {
        notes: [...evidenceOf(trail), ...way.sentences, "Let the calls go one way only, or merge the objects."],
        related: way.trails.flatMap(placesOf),
      });
    }
  }
}

interface Way {
  readonly sentences: readonly string[];
  readonly trails: readonly Trail[];
}

/** How an operation of `start` comes to lock the object of type `home`, perhaps by way of other objects. */
function wayBack(start: Target, home: Type, place: Place): Way | undefined {
  const ways = new Map<Target, Way>([[start, { sentences: [], trails: [] }]]);
  for (const [target, way] of ways) {
    const shape = concurrentShapeOf(target.type);
    for (const operation of shape?.kind === "protected" ? shape.operations : []) {
      if (operation.implementation.kind === "pending") place.workspace.complete(operation);
      const { implementation } = operation;
      for (const [fact, trail] of implementation.kind === "body" ? place.calls.factsOf(implementation.body) : []) {
        if (typeof fact === "string" || ways.has(fact)) continue;
        const sentence = `The ${describeSubprogram(operation)} ${sentenceOf(trail)}`;
        const longer = { sentences: [...way.sentences, sentence], trails: [...way.trails, trail] };
        if (fact.type === home) return longer;
        ways.set(fact, longer);
      }
    }
  }
  return undefined;
}
