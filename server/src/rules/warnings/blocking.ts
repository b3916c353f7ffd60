/** Potentially blocking operations during a protected action (RM 9.5.1(8, 18)). */
import { filesNaming, stepsAlong, Walker, type Fact, type Target, type Trail } from "../../semantics/calls";
import type { Callee, ConcurrentBody, Instance, Subprogram, Type } from "../../semantics/model";
import { contains, lineOf, type Span } from "../../syntax/source";
import type { Place, Rule } from "../rule";
import { describeSubprogram, headOf, listOf, placeOf, shortName } from "../wording";
import { actionsOf, BodyCollector, findingsOf, isOwnObject, isProtectedBody, type Finding } from "./actions";
import { holdsProtectedBody } from "./generic-contents";
import { actionOf, evidenceOf, lastStepOf, placesOf } from "./trails";

export const blocking: Rule = {
  declaration(declaration, place) {
    if (declaration.kind === "instance") checkInstance(declaration, place);
    if (!isProtectedBody(declaration)) return;
    for (const group of byCause(hazardsOf(declaration, place))) reportGroup(group, place);
  },
};

interface Hazard extends Finding {
  readonly operation: Subprogram;
}

/** At most one a line, and none inside a select statement that is one itself. */
function hazardsOf(protectedBody: ConcurrentBody, place: Place): Hazard[] {
  const byLine = new Map<number, Hazard>();
  let select: Span | undefined;
  for (const { operation, body } of actionsOf(protectedBody)) {
    for (const { fact, trail } of findingsOf(body, place, protectedBody)) {
      const { at, callee } = trail.step;
      if (fact !== "blocks" && fact !== "io" && !isReentry(fact, operation, protectedBody.type, place)) continue;
      if (select && contains(select, at)) continue;
      if (!callee && /^select\b/i.test(at.source.text.slice(at.start, at.start + 7))) select = at;
      const earlier = byLine.get(lineOf(at));
      if (!earlier || (earlier.fact === "io" && fact !== "io")) byLine.set(lineOf(at), { fact, trail, operation });
    }
  }
  return [...byLine.values()];
}

/** A chain of this many steps into another file leads to a cause that is better mended once. */
const DISTANT = 3;

function lengthOf({ trail }: Hazard): number {
  return stepsAlong(trail).length;
}

/** Those that end, far away, in the same statement or the same entry. Each group has its shortest chain first. */
function byCause(hazards: readonly Hazard[]): Hazard[][] {
  const groups = new Map<unknown, Hazard[]>();
  for (const hazard of hazards) {
    const { callee, at } = lastStepOf(hazard.trail);
    const cause = callee?.form === "entry" ? `${at.source.path} ${shortName(callee)}` : `${at.source.path} ${at.start}`;
    const isDistant = lengthOf(hazard) >= DISTANT && at.source !== hazard.trail.step.at.source;
    const key = hazard.fact === "blocks" && isDistant ? cause : hazard;
    groups.set(key, [...(groups.get(key) ?? []), hazard]);
  }
  return [...groups.values()].map((group) => group.toSorted((one, other) => lengthOf(one) - lengthOf(other)));
}

/** One warning tells the cause. The other places get a hint that points to it. */
function reportGroup([first, ...others]: readonly Hazard[], place: Place): void {
  const at = headOf(first.trail.step.at);
  const lines = others.map(({ trail }) => lineOf(trail.step.at)).sort((a, b) => a - b);
  const shared = `The same cause makes line${lines.length > 1 ? "s" : ""} ${listOf(lines.map(String))} block too.`;
  report(first, at, others.length > 0 ? [shared] : [], place);
  const cause = lastStepOf(first.trail);
  for (const { trail, operation } of others) {
    const subject = trail.step.callee ? shortName(trail.step.callee) : "this";
    const message = `${subject} may block inside ${describeSubprogram(operation)}, for the same cause as line ${lineOf(at)}`;
    place.report("potentially-blocking", headOf(trail.step.at), message, {
      severity: "hint",
      notes: [`In the end it ${actionOf(cause)} (${placeOf(lastStepOf(trail).at)}).`],
      related: [{ at, message: "the warning for this cause" }, ...placesOf(trail.rest)],
    });
  }
}

/** RM 9.5(60). An object of a protected type counts when some file calls that very operation on it. */
function isReentry(fact: Fact, operation: Subprogram, type: Type, place: Place): boolean {
  if (typeof fact === "string" || fact.type !== type) return false;
  if (isOwnObject(fact, type)) return true;
  if (fact.root.role !== "declared" || operation.name.startsWith('"')) return false;
  const finder = new CallFinder(operation, fact, place);
  const files = new Set([place.file, ...filesNaming(fact.root, place.workspace, { also: `\\.\\s*${operation.name}` })]);
  for (const { declaration } of [...files].flatMap(({ units }) => units)) finder.declaration(declaration);
  return finder.found;
}

class CallFinder extends Walker {
  found = false;

  constructor(
    private readonly operation: Subprogram,
    private readonly target: Target,
    private readonly place: Place,
  ) {
    super();
  }

  override callee(callee: Callee): void {
    super.callee(callee);
    if (callee.kind !== "subprogram" || callee.subprogram !== this.operation || !callee.target) return;
    this.found ||= this.place.calls.targets.of(callee.target, this.target.type) === this.target;
  }
}

function report({ fact, trail, operation }: Hazard, at: Span, context: readonly string[], place: Place): void {
  const { step, rest } = trail;
  const inside = `inside ${describeSubprogram(operation)}`;
  const subject = step.callee && shortName(step.callee);
  const related = placesOf(at.start === step.at.start && at.source === step.at.source ? rest : trail);
  const notes = [...evidenceOf(trail), ...context];
  if (fact === "io") {
    notes.push("The language counts this as potentially blocking, though GNAT lets it pass. Others wait meanwhile.");
    place.report("blocking-io", at, `${subject} does input or output ${inside}`, { notes, related });
  } else if (fact !== "blocks") {
    notes.push(`${operation.concurrentType?.name} is locked until the action ends. ${adviceOnReentry(trail)}`);
    const message = `${subject} ${rest ? "calls back into" : "is an external call on"} the same object ${inside}`;
    place.report("potentially-blocking", at, message, { notes, related, rm: "9.5(60)" });
  } else {
    const isEntryCall = !rest && step.callee?.form === "entry";
    const canRequeue = isEntryCall && operation.form === "entry";
    notes.push(canRequeue ? "Use requeue to wait on another entry." : "Do this before or after the protected action.");
    const message =
      subject && !isEntryCall ? `${subject} may block ${inside}` : `this ${actionOf(step)} ${inside}, and so may block`;
    place.report("potentially-blocking", at, message, { notes, related });
  }
}

/** Only a call that is written in the protected body can be made an internal one. */
function adviceOnReentry({ step: { route, callee }, rest }: Trail): string {
  if (typeof route === "object")
    return `Let the object be ${/final/.test(route.purpose) ? "finalized" : "made or used"} outside the action.`;
  if (!rest && route === "named") return "Call the operation by its simple name.";
  if (!rest && route === "access")
    return `A call through an access value is always external: write ${callee?.name} instead.`;
  return "Make this call before or after the action.";
}

/** A protected body in a generic may block through the actual subprograms of one instance only. */
function checkInstance(instance: Instance, place: Place): void {
  const actuals = instance.actuals.flatMap((each) => (each.kind === "subprogram" ? [each.subprogram] : []));
  if (actuals.length === 0 || !holdsProtectedBody(instance.generic, place.workspace)) return;
  const steps = actuals.flatMap((subprogram) =>
    place.calls.stepTo({ kind: "subprogram", subprogram }, instance.at, "named", []),
  );
  // Expanding a body is dear, and few actuals do anything that matters here.
  const telling = steps.filter((step) => [...place.calls.factsAfter(step).keys()].some((fact) => fact !== "unknown"));
  if (telling.length === 0) return;
  const passed = new Set(telling.map(({ callee }) => callee));
  const collector = new BodyCollector("concurrentBody");
  collector.instanceContents(instance);
  for (const hazard of collector.bodies.filter(isProtectedBody).flatMap((body) => hazardsOf(body, place))) {
    if (!stepsAlong(hazard.trail).some(({ callee }) => callee && passed.has(callee))) continue;
    const { at } = hazard.trail.step;
    const context = [`In the instance ${instance.unit.name} (${placeOf(instance.at)})`];
    report(hazard, headOf(at.source === instance.at.source ? at : instance.at), context, place);
  }
}
