// What the searches under one timing have come to, as plain data that threads can add up.
import { distinct, type ReportedFinding } from "./witness";

export const MOST_FINDINGS = 10;
export const MOST_OUTPUTS = 1000;

/** Under `exact` timing computing takes no time. Under `late` timing any task may be held up anywhere. */
export type Timing = "exact" | "late";

export class Tally {
  schedules = 0;
  /** How many schedules were cut short at a bound. */
  cut = 0;
  states = 0;
  /** Whether some search has covered every behaviour. */
  isComplete = false;
  /** Whether nothing more is to be learned of starvation. */
  knowsStarvation = false;
  /** Whether the proof is by states, which leave out what is only printed. */
  isByStates = false;
  /** What the model of the schedules leaves out of this program. */
  doubt: string | null = null;
  /** Why the search of states cannot end in a proof. */
  obstacle: string | null = null;
  /** What a proof would leave open, in sentences. */
  caveats: string[] = [];
  setsTimers = false;
  delaysAtRandom = false;
  /** Whether each reading of the clock is later than the one before. */
  creeps = false;
  findings: ReportedFinding[] = [];
  outputs: string[] = [];
  allOutputs = false;
}

export type Tallies = Readonly<Record<Timing, Tally>>;

export function noTallies(): Tallies {
  return { exact: new Tally(), late: new Tally() };
}

export function sum(a: Tally, b: Tally): Tally {
  return {
    schedules: a.schedules + b.schedules,
    cut: a.cut + b.cut,
    states: Math.max(a.states, b.states),
    isComplete: a.isComplete || b.isComplete,
    knowsStarvation: a.knowsStarvation || b.knowsStarvation,
    isByStates: (a.isComplete || b.isComplete) && [a, b].every((each) => each.isByStates || !each.isComplete),
    doubt: a.doubt ?? b.doubt,
    obstacle: a.obstacle ?? b.obstacle,
    caveats: [...new Set([...a.caveats, ...b.caveats])],
    setsTimers: a.setsTimers || b.setsTimers,
    delaysAtRandom: a.delaysAtRandom || b.delaysAtRandom,
    creeps: a.creeps || b.creeps,
    findings: distinct([...a.findings, ...b.findings]).slice(0, MOST_FINDINGS),
    outputs: b.outputs.length === 0 ? a.outputs : [...new Set([...a.outputs, ...b.outputs])].slice(0, MOST_OUTPUTS),
    allOutputs: a.allOutputs || b.allOutputs,
  };
}

export function sums(a: Tallies, b: Tallies): Tallies {
  return { exact: sum(a.exact, b.exact), late: sum(a.late, b.late) };
}

export function isFault({ finding }: ReportedFinding): boolean {
  return finding.kind !== "starvation";
}
