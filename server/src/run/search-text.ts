/** The words of a search's report, wherever it is shown. */
import type { Limitation, StoryLine } from "../../../runtime/src/explore";
import type { Exploration, ExploredFinding } from "./protocol";
import { counted } from "./report-text";

/** What the user would change to let a search go further, as this front door names it. */
export interface Remedies {
  readonly time: string;
  readonly bounds: string;
}

export interface Closing {
  /** One sentence or two. */
  readonly verdict: string;
  /** The reason, the next thing to try, and what a proof leaves open. */
  readonly details: readonly string[];
  readonly effort: string;
}

function explain(limitation: Limitation, { time, bounds }: Remedies): [reason: string, next: string] {
  const smaller = "use fewer tasks, rounds or values";
  switch (limitation.kind) {
    case "time":
      return ["the time ran out", `Try again with ${time}, or ${smaller}.`];
    case "slow":
      return ["the time ran out in the first schedule", `Try again with ${time}, or give the program less work.`];
    case "schedules":
      return ["the limit on schedules was reached", "Try again without that limit."];
    case "bound":
      return ["schedules were cut short at the bound that you set", `Try again without ${bounds}.`];
    case "stopped":
      return ["the search was stopped", "Try again, and let it finish."];
    case "program":
      return [limitation.text, `To get further, ${smaller}, or make the loops end.`];
    case "model":
      return [limitation.text, "More time may find a fault, but only a change to that part can give a proof."];
    case "late":
      return ["one can make it fail", "If tasks can be that late, order them by an entry call and not by a delay."];
    case "clock":
      return [
        "the program decides by the clock",
        "The search does not try the readings that slow computing would give.",
      ];
  }
}

function verdictOf({ verdict, findings, warnings, exhaustive }: Exploration, reason: string): string {
  const warned =
    warnings.length === 0 ? "" : ` See the ${warnings.length > 1 ? `${warnings.length} warnings` : "warning"}.`;
  switch (verdict) {
    case "fault":
      return `Fault: ${counted(findings.length, "finding")}.${exhaustive ? " The search was exhaustive." : ""}`;
    case "proved":
      return `Proved for any timing: no schedule has a fault.${warned}`;
    case "proved-for-exact-timing":
      return `Proved only if delays are kept exactly. For late tasks there is no proof, as ${reason}.${warned}`;
    case "undecided":
      return `Undecided: no fault was found, but ${reason}.${warned}`;
  }
}

function effortOf({ schedules, states, outputs, allOutputs }: Exploration, seconds: number): string {
  const work = [counted(states, "state"), counted(schedules, "schedule")].filter((text) => !text.startsWith("0 "));
  const searched = `Searched ${work.length > 0 ? `${work.join(" and ")} in` : "for"} ${seconds.toFixed(1)} s.`;
  if (outputs.length > 1) {
    const ways = `${allOutputs ? "" : "at least "}${counted(outputs.length, "way")}`;
    return `${searched} The output can come out in ${ways}.`;
  }
  return allOutputs && outputs[0] ? `${searched} The output is always the same.` : searched;
}

export function closingOf(exploration: Exploration, seconds: number, remedies: Remedies): Closing {
  const [reason = "", ...next] = exploration.limitation ? explain(exploration.limitation, remedies) : [];
  return {
    verdict: verdictOf(exploration, reason),
    details: [...next, ...exploration.caveats],
    effort: effortOf(exploration, seconds),
  };
}

/** The numbered steps of a finding: the way in and, if it has one, the cycle. */
export function storyText({ story, cycleStart }: ExploredFinding, textOf: (line: StoryLine) => string): string {
  const width = String(story.length).length;
  const steps = story.map((line, index) => {
    const heading = index === cycleStart ? "  Then this repeats for ever:\n" : "";
    return `${heading}    ${String(index + 1).padStart(width)}. ${textOf(line)}\n`;
  });
  return `  How it happens:\n${steps.join("")}`;
}
