/** Tells the way from a call to what it leads to, as a sentence and as places. */
import { stepsAlong, type Step, type Trail } from "../../semantics/calls";
import type { Subprogram } from "../../semantics/model";
import type { Link } from "../../semantics/sharing";
import type { RelatedPlace } from "../../syntax/diagnostic";
import { describeSubprogram, headOf, placeOf, shortName } from "../wording";

/** A longer chain shows only this many steps at each end. */
const SHOWN_STEPS = 4;

function calleeName(callee: Subprogram): string {
  return callee.concurrentType ? describeSubprogram(callee) : shortName(callee);
}

/** What a step does, to go on a sentence: "calls Back_Off". */
export function actionOf({ what, callee, route }: Step): string {
  if (what || !callee) return what ?? "makes a call";
  const name = calleeName(callee);
  if (typeof route === "object") return `calls ${name} ${route.purpose}`;
  if (route === "named") return `calls ${name}`;
  return route === "dispatching" ? `may dispatch to ${name}` : `may call ${name} through an access value`;
}

function linksOf(trail: Trail | undefined): Link[] {
  return (trail ? stepsAlong(trail) : []).map((step) => ({ at: step.at, action: actionOf(step) }));
}

function actionOfLink({ action, callee }: Link): string {
  return action ?? (callee ? `calls ${calleeName(callee)}` : "makes a call");
}

/** Such as "calls Back_Off (link.adb:15), which runs a delay statement (link.adb:7)". */
export function sentenceAlong(links: readonly Link[]): string {
  const clauses = shownOf(links).map((link) => `${actionOfLink(link)} (${placeOf(link.at)})`);
  const hidden = links.length - clauses.length;
  if (hidden > 0) clauses[SHOWN_STEPS] = `after ${hidden} more calls ${clauses[SHOWN_STEPS]}`;
  return clauses.join(", which ");
}

export function placesAlong(links: readonly Link[], subject = "this"): RelatedPlace[] {
  return shownOf(links).map((link) => ({ at: headOf(link.at), message: `${subject} ${actionOfLink(link)}` }));
}

export function sentenceOf(trail: Trail): string {
  return sentenceAlong(linksOf(trail));
}

export function placesOf(trail: Trail | undefined): RelatedPlace[] {
  return placesAlong(linksOf(trail));
}

/** The evidence beyond the place that is reported: none when the first step says it all. */
export function evidenceOf({ step, rest }: Trail): string[] {
  if (step.route !== "named") return [`This ${actionOf(step)}${rest ? `, which ${sentenceOf(rest)}` : ""}`];
  return rest && step.callee ? [`${shortName(step.callee)} ${sentenceOf(rest)}`] : [];
}

export function lastStepOf(trail: Trail): Step {
  while (trail.rest) trail = trail.rest;
  return trail.step;
}

function shownOf(steps: readonly Link[]): readonly Link[] {
  return steps.length <= 2 * SHOWN_STEPS + 1 ? steps : [...steps.slice(0, SHOWN_STEPS), ...steps.slice(-SHOWN_STEPS)];
}
