// The bookkeeping of a search: its budget, and the findings and outputs of the schedules that it has run.
import type { Finding, KernelEvent, Outcome, Program, RunOptions } from "../kernel";
import { Policies } from "../kernel/state/policies";
import { MOST_FINDINGS, MOST_OUTPUTS, type Report, type ReportedFinding } from "./report";
import { shrink } from "./shrinking";
import { tellStory } from "./story";
import { keyOf, Trial, type Subject } from "./trial";

export const DEFAULT_DEPTH = 50_000;
const MOST_TASKS = 2000;
const LONGEST_OUTPUT = 1_000_000;
/** The characters of all the outputs that are kept. */
const OUTPUT_ROOM = 16_000_000;
/** After its first finding a search goes on this long, for others. */
const MILLISECONDS_AFTER_A_FINDING = 500;
/** The clock is read, and progress shown, after about this many steps. */
const STEPS_BETWEEN_CHECKS = 2000;

export interface SearchOptions {
  /** The steps of one schedule. */
  readonly depth?: number;
  /** Seconds of virtual time. */
  readonly until?: number;
  readonly anyTiming?: boolean;
  readonly strict?: boolean;
  readonly input?: string;
  readonly schedules?: number;
  readonly milliseconds?: number;
  /** A wall clock, in milliseconds. */
  now(): number;
  /** Returns false to end the search. */
  progress?(report: Report): boolean;
}

export class Session {
  readonly subject: Subject;
  readonly depth: number;
  schedules = 0;
  steps = 0;
  cut = 0;
  /** Why the schedules do not stand for all behaviours, if they do not. */
  doubt: string | null = null;
  sharesOutput = false;
  droppedOutput = false;
  private readonly findings = new Map<string, ReportedFinding>();
  private readonly outputs = new Set<string>();
  private outputRoom = OUTPUT_ROOM;
  private deadline: number;
  private nextCheck = 0;
  private stopped = false;

  constructor(
    program: Program,
    private readonly search: SearchOptions,
  ) {
    const { depth = DEFAULT_DEPTH, until, anyTiming, strict, input } = search;
    const limits = { steps: depth, until, tasks: MOST_TASKS, output: LONGEST_OUTPUT };
    this.subject = { program, input, options: { model: "explorer", anyTiming, strict, limits } };
    this.depth = depth;
    this.deadline = search.now() + (search.milliseconds ?? Infinity);
  }

  subjectWith(options: RunOptions): Subject {
    return { ...this.subject, options: { ...this.subject.options, ...options } };
  }

  /** Whether the budget allows another schedule. */
  mayGoOn(): boolean {
    if (!this.stopped && this.steps >= this.nextCheck && this.schedules > 0) {
      this.nextCheck = this.steps + STEPS_BETWEEN_CHECKS;
      this.stopped = this.search.progress?.(this.report()) === false || this.search.now() >= this.deadline;
    }
    return !this.stopped && this.schedules < (this.search.schedules ?? Infinity);
  }

  endWithin(milliseconds: number): void {
    this.deadline = Math.min(this.deadline, this.search.now() + milliseconds);
  }

  /** Takes note of a schedule. A `redundant` one was dropped by the search, not cut at a bound. */
  count(trial: Trial, outcome: Outcome, redundant = false): void {
    this.schedules++;
    if (outcome.kind === "limit" && !redundant) this.cut++;
    this.doubt ??= trial.run.kernel.approximation;
    this.sharesOutput ||= trial.sharesOutput;
    this.noteOutput(trial, outcome);
    for (const finding of trial.run.findings) this.noteFinding(trial, finding);
  }

  noteOutput({ output, run }: Trial, outcome: Outcome): void {
    this.steps += run.kernel.steps + 1;
    if (outcome.kind === "limit" || this.outputs.has(output)) return;
    if (this.outputs.size === MOST_OUTPUTS || output.length > this.outputRoom) {
      this.droppedOutput = true;
    } else {
      this.outputs.add(output);
      this.outputRoom -= output.length;
    }
  }

  report(exhaustive = false, allOutputs = false): Report {
    const { schedules, cut } = this;
    const findings = [...this.findings.values()];
    return { schedules, exhaustive, model: this.model(), cut, outputs: [...this.outputs], allOutputs, findings };
  }

  private noteFinding({ run }: Trial, finding: Finding): void {
    // Tasks switch only where they synchronize, which covers all behaviours only if nothing races.
    if (finding.kind === "data-race") this.doubt ??= "the accesses of a data race are not interleaved";
    const key = keyOf(finding);
    if (this.findings.has(key) || this.findings.size === MOST_FINDINGS) return;
    const events: KernelEvent[] = [];
    const subject = this.subjectWith({ ...shrink(this.subject, run.schedule(), key), stopOnFinding: true });
    const replay = new Trial(subject, null, (event) => events.push(event));
    const replayed = replay.reach(key);
    if (replayed === null) throw new Error(`the schedule of a ${finding.kind} did not replay`);
    const end = events.findLastIndex((event) => event.kind === "finding" && event.site === finding.site);
    this.findings.set(key, {
      finding: replayed,
      replay: replay.run.token(),
      story: tellStory(events.slice(0, end + 1)),
    });
    this.endWithin(MILLISECONDS_AFTER_A_FINDING);
  }

  private model(): string {
    const processors = new Policies(this.subject.program.configuration).prioritiesBind
      ? "one processor, dispatched by priority"
      : "any ready task may run at each synchronization point or atomic access";
    const timing = this.search.anyTiming ? "a delay may expire at any point" : "computing takes no time";
    return [processors, timing, ...(this.doubt === null ? [] : [this.doubt])].join("; ");
  }
}
