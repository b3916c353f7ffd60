// The bookkeeping of the searches under one timing: the findings and outputs of what they have run.
import type { CyclePlan, Finding, Kernel, Outcome, Program, RunOptions } from "../kernel";
import { Policies } from "../kernel/state/policies";
import { DozeJudge } from "./dozing";
import { shrink } from "./shrinking";
import { isFault, MOST_FINDINGS, MOST_OUTPUTS, Tally, type Timing } from "./tally";
import type { Trace } from "./trace";
import { keyOf, Trial, type Subject } from "./trial";
import { witness } from "./witness";

const DEFAULT_DEPTH = 50_000;
const MOST_TASKS = 2000;
const LONGEST_OUTPUT = 1_000_000;
/** The characters of all the outputs that are kept. */
const OUTPUT_ROOM = 16_000_000;

/** What the user has asked for. */
export interface SearchBounds {
  /** The steps of one schedule. */
  readonly depth?: number;
  /** Seconds of virtual time. */
  readonly until?: number;
  readonly anyTiming?: boolean;
  readonly strict?: boolean;
  readonly input?: string;
  readonly schedules?: number;
  /** Whether the outputs are worth the rest of the budget. */
  readonly wantsOutputs?: boolean;
}

/** The clock has to creep from now on, so every search starts again. */
export class ModelChange extends Error {}

export class Session {
  readonly tally = new Tally();
  readonly depth: number;
  sharesOutput = false;
  droppedOutput = false;
  private readonly keys = new Set<string>();
  private readonly outputs = new Set<string>();
  private readonly dozes = new DozeJudge();
  private outputRoom = OUTPUT_ROOM;

  /** @param isOverdue whether the budget is spent */
  constructor(
    readonly program: Program,
    readonly timing: Timing,
    private readonly bounds: SearchBounds,
    private readonly isOverdue: () => boolean,
  ) {
    this.depth = bounds.depth ?? DEFAULT_DEPTH;
  }

  get isTimeLocal(): boolean {
    return this.timing === "late" && !new Policies(this.program.configuration).prioritiesBind;
  }

  /** Nearly any task can starve if others may be late at will, so that is worth a warning only where delays are vague. */
  get seeksStarvation(): boolean {
    return !this.isOnlyLate || this.tally.delaysAtRandom;
  }

  get hasStarvation(): boolean {
    return !this.tally.findings.every(isFault);
  }

  private get isOnlyLate(): boolean {
    return this.timing === "late" && !this.bounds.anyTiming;
  }

  subject(more: RunOptions = {}): Subject {
    const { until, strict, input } = this.bounds;
    const limits = { steps: this.depth, until, tasks: MOST_TASKS, output: LONGEST_OUTPUT, ...more.limits };
    const model = { model: "explorer", anyTiming: this.timing === "late", creeps: this.tally.creeps, strict } as const;
    return { program: this.program, input, options: { ...model, ...more, limits } };
  }

  /** Takes note of a schedule. A `redundant` one was dropped by the search, not cut at a bound. */
  count(trial: Trial, outcome: Outcome, redundant = false): void {
    const { tally } = this;
    tally.schedules++;
    if (outcome.kind === "limit" && !redundant) tally.cut++;
    tally.doubt ??= trial.run.kernel.approximation;
    this.sharesOutput ||= trial.sharesOutput;
    this.noteOutput(trial, outcome);
    this.noteRun(trial);
  }

  /** It may be called before the run has ended. */
  noteRun(trial: Trial): void {
    this.noteHistory(trial.run.kernel);
    const news = trial.run.findings.filter((finding) => this.isNews(finding));
    if (news.length === 0 || (this.timing === "exact" && this.dozes.madeLate(this.subject(), trial.run))) return;
    for (const finding of news) if (this.isNews(finding)) this.noteFinding(trial, finding);
  }

  noteHistory({ history }: Kernel): void {
    this.tally.setsTimers ||= history.timersSet > 0;
    this.tally.delaysAtRandom ||= history.delaysAtRandom;
    for (const caveat of history.caveats) if (!this.tally.caveats.includes(caveat)) this.tally.caveats.push(caveat);
  }

  noteOutput({ output }: Trial, outcome: Outcome): void {
    if (outcome.kind === "limit" || this.outputs.has(output)) return;
    if (this.outputs.size === MOST_OUTPUTS || output.length > this.outputRoom) {
      this.droppedOutput = true;
    } else {
      this.outputs.add(output);
      this.tally.outputs.push(output);
      this.outputRoom -= output.length;
    }
  }

  isNews(finding: Finding): boolean {
    return !this.keys.has(keyOf(finding)) && (this.keys.size < MOST_FINDINGS || !this.tally.findings.some(isFault));
  }

  /** Returns whether an ordinary run of the trace comes to the finding. */
  noteTrace(trace: Trace, key: string): boolean {
    const trial = this.follow(trace, null);
    // A deadlock is placed at the first of its tasks, and symmetry may have exchanged them.
    const isLike = ({ kind }: Finding): boolean => kind === "deadlock" && key.startsWith(kind);
    const finding = trial.reach(key) ?? trial.run.findings.find(isLike) ?? null;
    if (finding !== null && this.isNews(finding)) this.noteFinding(trial, finding);
    return finding !== null;
  }

  /** Returns whether the run, at the end of the cycle, finds fault with it. */
  noteCycle(trace: Trace, cycle: CyclePlan): boolean {
    const trial = this.follow(trace, cycle);
    trial.finish();
    this.noteHistory(trial.run.kernel);
    const finding = trial.run.findings.findLast(({ kind }) => /deadlock|livelock|starvation/.test(kind));
    if (finding === undefined || (finding.kind === "starvation" && !this.seeksStarvation)) return false;
    if (this.isNews(finding)) this.noteFinding(trial, finding);
    return true;
  }

  private follow(trace: Trace, cycle: CyclePlan | null): Trial {
    const limits = { steps: trace.moves + this.depth, output: Infinity };
    const options = { loopsRun: true, timePasses: trace.timePasses, cycle, limits, stopOnFinding: true };
    return new Trial(this.subject(options), trace.follower());
  }

  private noteFinding({ run }: Trial, finding: Finding): void {
    const { tally } = this;
    const key = keyOf(finding);
    const subject = this.subject({ limits: run.kernel.options.limits });
    if (!tally.creeps && finding.kind === "exception" && run.kernel.history.clockReadings > 1) {
      // Two readings of a real clock differ, so a fault that needs them equal is none.
      const options = { ...subject.options, ...run.schedule(), creeps: true, stopOnFinding: true };
      if (new Trial({ ...subject, options }, null).reach(key) === null) throw new ModelChange();
    }
    const schedule = shrink(subject, run.schedule(), key, this.isOverdue);
    tally.findings.push(witness(subject, schedule, key, this.isOnlyLate));
    this.keys.add(key);
  }
}
