// Turns a schedule that fails into what the user gets: the finding, a token and a story.
import type { Finding, KernelEvent, Note, Schedule } from "../kernel";
import { NO_SITE } from "../values/exceptions";
import { notesOnLateness } from "./lateness";
import { type Story, tellStory } from "./story";
import { keyOf, type Subject, Trial } from "./trial";

export interface ReportedFinding extends Story {
  readonly finding: Finding;
  /** A token for the schedule. */
  readonly replay: string;
}

function notesOnInput({ kind, message }: Finding, trial: Trial): Note[] {
  if (kind !== "exception" || !trial.lackedInput || !message.includes("END_ERROR")) return [];
  return [
    {
      message:
        "The standard input is empty in a search. Give the program some with --input FILE, or in the editor with adaTasking.explore.input.",
      site: NO_SITE,
    },
  ];
}

/** @param isLate whether the schedule is there to show what a late task can do */
export function witness(subject: Subject, schedule: Schedule, key: string, isLate: boolean): ReportedFinding {
  const heard: KernelEvent[] = [];
  const options = { ...subject.options, ...schedule, stopOnFinding: true };
  const trial = new Trial({ ...subject, options }, null, (event) => heard.push(event));
  const finding = trial.reach(key);
  if (finding === null) throw new Error(`the schedule of a finding (${key}) did not replay`);
  const events = heard.slice(
    0,
    heard.findLastIndex(({ kind, site }) => kind === "finding" && site === finding.site) + 1,
  );
  const lateness = isLate ? notesOnLateness(events, trial.run.kernel.history.delaysAtRandom) : [];
  const notes = [...lateness, ...finding.notes, ...notesOnInput(finding, trial)];
  return { finding: { ...finding, notes }, replay: trial.run.token(), ...tellStory(events) };
}

/** Of two tellings of one finding, the shorter is kept. */
export function distinct(all: readonly ReportedFinding[]): ReportedFinding[] {
  const findings = new Map<string, ReportedFinding>();
  for (const reported of all) {
    const key = keyOf(reported.finding);
    if (reported.story.length < (findings.get(key)?.story.length ?? Infinity)) findings.set(key, reported);
  }
  return [...findings.values()];
}
