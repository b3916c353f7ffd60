/** Runs a program to its end or to a limit, and supplies what the kernel leaves to a host: input, output and wall time. */
import { decodeToken, Run, type Host, type Outcome, type Program } from "../../../runtime/src/kernel";
import { loadProgram } from "../codegen";
import type { Channel } from "./channel";
import { translate, type Translation } from "./compile";
import { Outbox } from "./outbox";
import { DEFAULT_OUTPUT_LIMIT, DEFAULT_TIME_LIMIT_SECONDS } from "./protocol";
import type { Ending, JobMessage, RunJob, RunLimit } from "./protocol";
import { TIMED_OUT, within } from "./watchdog";

const SNAPSHOT_MILLISECONDS = 250;
/** The kernel gets this long past the limit to stop between two steps, before the watchdog cuts in. */
const GRACE_MILLISECONDS = 500;

class HostedRun implements Host {
  readonly listen: Host["listen"];
  private readonly run: Run;
  private readonly outbox: Outbox;
  private readonly timeLimit: number;
  private readonly outputLimit: number;
  private input: string | null | undefined;
  /** Moves on by each wait for input, so that the user's typing counts against no limit. */
  private startedAt = performance.now();
  private nextSnapshot = 0;

  constructor(
    private readonly job: RunJob,
    program: Program,
    private readonly channel: Channel,
  ) {
    this.outbox = new Outbox(channel);
    this.listen = job.events ? (event) => this.outbox.record(event) : undefined;
    this.timeLimit = (job.timeLimit ?? (job.realTime ? 0 : DEFAULT_TIME_LIMIT_SECONDS)) || Infinity;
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

  read(): string | null | undefined {
    const text = this.input;
    if (text !== null) this.input = undefined;
    return text;
  }

  async complete(): Promise<JobMessage> {
    for (;;) {
      const step = within(this.millisecondsLeft + GRACE_MILLISECONDS, () => this.advance());
      this.outbox.flush();
      if (step !== "input") return this.resultOf(step === TIMED_OUT ? this.limit("time") : step);
      this.showState(0);
      const askedAt = performance.now();
      this.input = await this.channel.askForInput();
      this.startedAt += performance.now() - askedAt;
    }
  }

  private get millisecondsLeft(): number {
    return this.startedAt + this.timeLimit * 1000 - performance.now();
  }

  private advance(): Ending | "input" {
    while (!this.channel.signals.stopRequested) {
      if (this.millisecondsLeft <= 0) return this.limit("time");
      const progress = this.run.advance();
      if (progress.kind === "finished") return this.endingOf(progress.outcome);
      if (progress.kind === "input") return "input";
      this.outbox.flush();
      const lead = progress.kind === "sleeping" ? this.startedAt + progress.until / 1e6 - performance.now() : 0;
      this.showState(lead > SNAPSHOT_MILLISECONDS ? 0 : this.nextSnapshot);
      if (lead > 0) this.channel.signals.sleep(Math.min(lead, this.millisecondsLeft));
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
    return { kind: "limit", limit, message: `stopped at ${reasons[limit]}` };
  }

  private resultOf(ending: Ending): JobMessage {
    const snapshot = this.job.snapshots || ending.kind === "limit" ? this.run.snapshot() : undefined;
    return { kind: "finished", ending, replay: this.run.token(), snapshot };
  }
}

export function translateForRun({ sources, replay }: RunJob): Translation {
  return translate(sources, { races: replay !== undefined && decodeToken(replay).model === "explorer" });
}

export function runProgram(job: RunJob, { generated, main }: Translation, channel: Channel): Promise<JobMessage> {
  const program = loadProgram(generated);
  channel.post({ kind: "started", main, sites: program.sites });
  return new HostedRun(job, program, channel).complete();
}
