// What a search has found, as plain data.
import type { Finding } from "../kernel";
import type { StoryLine } from "./story";
import { keyOf } from "./trial";

export const MOST_FINDINGS = 10;
export const MOST_OUTPUTS = 1000;

export interface ReportedFinding {
  readonly finding: Finding;
  /** A token for the schedule. */
  readonly replay: string;
  readonly story: readonly StoryLine[];
}

export interface Report {
  readonly schedules: number;
  readonly exhaustive: boolean;
  /** What `exhaustive` is true of, in words. */
  readonly model: string;
  /** How many schedules were cut short at a bound. */
  readonly cut: number;
  readonly outputs: readonly string[];
  /** Whether `outputs` holds every output that the model allows. */
  readonly allOutputs: boolean;
  readonly findings: readonly ReportedFinding[];
}

/** Of two tellings of one finding, the shorter is kept. */
export function mergeReports(reports: readonly Report[]): Report {
  const findings = new Map<string, ReportedFinding>();
  for (const reported of reports.flatMap((report) => report.findings)) {
    const key = keyOf(reported.finding);
    if (reported.story.length < (findings.get(key)?.story.length ?? Infinity)) findings.set(key, reported);
  }
  return {
    schedules: reports.reduce((sum, { schedules }) => sum + schedules, 0),
    exhaustive: reports.some(({ exhaustive }) => exhaustive),
    model: reports[0].model,
    cut: reports.reduce((sum, { cut }) => sum + cut, 0),
    outputs: [...new Set(reports.flatMap(({ outputs }) => outputs))].slice(0, MOST_OUTPUTS),
    allOutputs: reports.some(({ allOutputs }) => allOutputs),
    findings: [...findings.values()].slice(0, MOST_FINDINGS),
  };
}
