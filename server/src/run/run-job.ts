/** Runs a program to its end or to a limit, and supplies what the kernel leaves to a host: input, output and wall time. */
import { decodeToken, Run, type Host, type KernelEvent, type Outcome, type Program } from "../../../runtime/src/kernel";
import { loadProgram } from "../codegen";
import type { Channel } from "./channel";
import { buildFor, translate, type Translation } from "./compile";
import { missingFileAdvice } from "./data-files";
import { Floodgate } from "./floodgate";
import { Outbox } from "./outbox";
import { DEFAULT_OUTPUT_LIMIT } from "./protocol";
import type { Ending, JobMessage, RunJob, RunLimit } from "./protocol";
import { Recorder } from "./recorder";
import { Summarizer } from "./summary";
import { timeLimitOf } from "./time-limit";
import { TIMED_OUT, within } from "./watchdog";

const SNAPSHOT_MILLISECONDS = 250;
/** The kernel gets this long past the limit to stop between two steps, before the watchdog cuts in. */
const GRACE_MILLISECONDS = 500;

class HostedRun implements Host {
  readonly listen: Host["listen"];
  private readonly run: Run;
  private readonly gate: Floodgate;
  private readonly outbox: Outbox;
  private readonly recorder: Recorder | undefined;
  private readonly summarizer: Summarizer | undefined;
  private readonly timeLimit: number;
  private readonly outputLimit: number;
  /** Milliseconds, which count against the time limit. */
  private readonly compiling: number;
  private input: string | null | undefined;
  /** Moves on by each wait for input, so that the user's typing counts against no limit. */
  private startedAt = performance.now();
  private nextSnapshot = 0;
  private readonly missingFiles = new Set<string>();

  constructor(
    private readonly job: RunJob,
    program: Program,
    private readonly channel: Channel,
  ) {
    this.gate = new Floodgate(channel, job.holdRepeats === true && !job.realTime);
    this.outbox = new Outbox(this.gate);
    this.recorder = job.record ? new Recorder(() => this.run) : undefined;
    this.summarizer = job.summary ? new Summarizer(program.configuration.processors ?? 1) : undefined;
    this.listen = job.events || job.record || job.summary ? (event) => this.hear(event) : undefined;
    this.timeLimit = timeLimitOf(job);
    this.compiling = this.startedAt - channel.begunAt;
    this.outputLimit = (job.outputLimit ?? DEFAULT_OUTPUT_LIMIT) || Infinity;
    const schedule = job.replay === undefined ? { seed: job.seed ?? 0 } : decodeToken(job.replay, program.sourceHash);
    this.run = new Run(program, this, {
      ...schedule,
      ...(job.strict && { strict: true }),
      limits: { until: job.until, output: this.outputLimit },
      paced: job.realTime,
      arguments: job.arguments,
    });
  }

  write: Host["write"] = (text, stream) => this.outbox.write(text, stream);

  report: Host["report"] = (finding) => this.outbox.post({ kind: "finding", finding });

  get keepsBytes(): boolean {
    return this.job.keepsBytes === true;
  }

  missingFile(name: string): void {
    const text = this.missingFiles.has(name) ? undefined : missingFileAdvice(name, this.job.sources.files);
    this.missingFiles.add(name);
    if (text) this.outbox.post({ kind: "notice", text });
  }

  read(): string | null | undefined {
    const text = this.input;
    if (text !== null) this.input = undefined;
    return text;
  }

  async complete(): Promise<JobMessage> {
    for (;;) {
      const step = within(this.millisecondsLeft + GRACE_MILLISECONDS, () => this.advance());
      this.outbox.flush();
      if (typeof step === "number") {
        await this.channel.rest(step);
        continue;
      }
      if (step !== "held") this.gate.open();
      if (step !== "input" && step !== "held") return this.resultOf(step === TIMED_OUT ? this.limit("time") : step);
      this.showState(0);
      const askedAt = performance.now();
      if (step === "held") await this.gate.hold(() => this.channel.askForInput());
      else this.input = await this.channel.askForInput();
      this.startedAt += performance.now() - askedAt;
    }
  }

  private hear(event: KernelEvent): void {
    if (this.job.events) this.outbox.record(event);
    this.recorder?.listen(event);
    this.summarizer?.listen(event);
  }

  private get millisecondsLeft(): number {
    return this.startedAt + this.timeLimit * 1000 - this.compiling - performance.now();
  }

  /** A number is the milliseconds for which to rest. */
  private advance(): Ending | "input" | "held" | number {
    while (!this.channel.signals.stopRequested) {
      if (this.millisecondsLeft <= 0) return this.limit("time");
      const progress = this.run.advance();
      if (progress.kind === "finished") return this.endingOf(progress.outcome);
      if (progress.kind === "input") return "input";
      this.outbox.flush();
      if (this.gate.isFull()) return "held";
      if (this.recorder?.cut && !this.job.events && !this.job.summary) this.run.stopEvents();
      const lead = progress.kind === "sleeping" ? this.startedAt + progress.until / 1e6 - performance.now() : 0;
      this.showState(lead > SNAPSHOT_MILLISECONDS ? 0 : this.nextSnapshot);
      if (lead > 0 || this.channel.isTurnOver) return Math.min(lead, this.millisecondsLeft);
    }
    return { kind: "stopped" };
  }

  private showState(notBefore: number): void {
    const now = performance.now();
    if (!this.job.snapshots || now < notBefore) return;
    this.outbox.post({ kind: "snapshot", snapshot: this.run.snapshot() });
    // With very many tasks, snapshots may take a tenth of the time at most.
    this.nextSnapshot = now + Math.max(SNAPSHOT_MILLISECONDS, 10 * (performance.now() - now));
  }

  private endingOf(outcome: Outcome): Ending {
    if (outcome.kind === "failed") throw outcome.error;
    return outcome.kind === "limit" ? this.limit(outcome.limit) : outcome;
  }

  private limit(limit: RunLimit): Ending {
    const reasons: Record<RunLimit, string> = {
      until: `${this.job.until} s of virtual time`,
      output: `the output limit of ${this.outputLimit} characters`,
      time: `the time limit of ${this.timeLimit} s`,
      tasks: "the limit on tasks alive at once",
      steps: "the limit on steps of an explored schedule",
    };
    return { kind: "limit", limit, message: `stopped at ${reasons[limit]}`, cause: this.run.explain() };
  }

  private resultOf(ending: Ending): JobMessage {
    const snapshot = this.job.snapshots || ending.kind === "limit" ? this.run.snapshot() : undefined;
    const summary = this.summarizer?.summary(this.run.now);
    return {
      kind: "finished",
      ending,
      replay: this.run.token(),
      snapshot,
      summary,
      recording: this.recorder?.recording,
    };
  }
}

export function translateForRun({ sources, replay }: RunJob): Translation {
  return translate(sources, buildFor(replay));
}

export function runProgram(
  job: RunJob,
  { generated, main, files }: Translation,
  channel: Channel,
): Promise<JobMessage> {
  const program = loadProgram(generated);
  channel.post({ kind: "started", main, sites: program.sites, files });
  for (const { text, ...at } of generated.stubs) channel.post({ kind: "notice", text: `stub: ${text}`, at });
  return new HostedRun(job, program, channel).complete();
}
