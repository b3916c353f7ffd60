/** Spends a search's budget: schedules on this thread and, if they do not settle it at once, states on another. */
import { allowsStates, Portfolio, reportOf, type SearchBounds, type Tallies } from "../../../runtime/src/explore";
import type { Program } from "../../../runtime/src/kernel";
import { type Generated, loadProgram } from "../codegen";
import { workers } from "../host";
import type { Channel } from "./channel";
import { translator } from "./compile";
import { DEFAULT_EXPLORE_SECONDS, type ExploreJob, type JobMessage } from "./protocol";
import { loadForStates, StateThread } from "./state-thread";
import { TIMED_OUT, within } from "./watchdog";
import { counted } from "./report-text";

const TURN_MILLISECONDS = 25;
const PROGRESS_MILLISECONDS = 100;
/** Most small programs are settled by then, sooner than a thread would have started. */
const MILLISECONDS_ALONE = 40;
/** What schedules have not found by then, they seldom find, so the states get the processor first. */
const MILLISECONDS_ON_EQUAL_TERMS = 2000;
/** The search gets this long past its budget to stop between two steps, before the watchdog cuts in. */
const GRACE_MILLISECONDS = 200;

function progressText({ exact, late }: Tallies): string {
  const states = exact.states + late.states;
  const tried = `${counted(exact.schedules + late.schedules, "schedule")} tried`;
  return `${states > 0 ? `${counted(states, "state")} seen, ` : ""}${tried}${exact.isComplete ? "; now with late tasks" : ""}`;
}

class Search {
  private readonly startedAt = performance.now();
  private readonly portfolio: Portfolio;
  private thread: StateThread | undefined;
  private nextProgress = 0;
  private hasGivenWay = false;

  /** @param generateForStates absent if no other thread is to search states */
  constructor(
    private readonly program: Program,
    private readonly generated: Generated,
    private readonly bounds: SearchBounds,
    private readonly budget: number,
    private readonly channel: Channel,
    private readonly states: { stateProgram?: Program; generateForStates?: () => Generated },
  ) {
    const { stateProgram, generateForStates } = states;
    this.portfolio = new Portfolio(program, { ...bounds, stateProgram, milliseconds: budget, now: () => this.elapsed });
    this.portfolio.awaitsOthers = generateForStates !== undefined;
  }

  private get elapsed(): number {
    return performance.now() - this.startedAt;
  }

  async complete(): Promise<JobMessage> {
    const { portfolio, channel } = this;
    try {
      while (this.elapsed < this.budget && !channel.signals.stopRequested) {
        const left = this.budget + GRACE_MILLISECONDS - this.elapsed;
        const state = within(left, () => portfolio.advance(TURN_MILLISECONDS));
        if (state === "done" || state === TIMED_OUT) break;
        if (state === "waiting" || this.elapsed > MILLISECONDS_ALONE) this.keepThread();
        this.showProgress();
        await channel.rest(state === "waiting" ? 5 : 0);
      }
    } finally {
      this.thread?.end();
    }
    const report = reportOf(this.program, this.bounds, portfolio.tallies, channel.signals.stopRequested);
    const stubs = report.exhaustive ? this.generated.stubs.map(({ text }) => `It assumes a stub: ${text}.`) : [];
    const exploration = { ...report, caveats: [...report.caveats, ...stubs] };
    return { kind: "explored", exploration, seconds: Math.round(this.elapsed) / 1000 };
  }

  private keepThread(): void {
    const { portfolio, thread, generated, bounds } = this;
    const { generateForStates } = this.states;
    if (!this.hasGivenWay && thread && portfolio.awaitsOthers && this.elapsed > MILLISECONDS_ON_EQUAL_TERMS) {
      this.hasGivenWay = true;
      workers.giveWay?.();
    }
    const others = portfolio.tallies;
    if (generateForStates === undefined || others.exact.findings.length > 0) return;
    // The thread reads no messages, so it is replaced when what it works on has been settled here.
    const isOutdated =
      portfolio.own.exact.isComplete && !portfolio.others.exact.isComplete && !thread?.share.others.exact.isComplete;
    if (thread !== undefined && !isOutdated) return;
    thread?.end();
    const forStates = thread?.share.forStates ?? generateForStates();
    const known = { exact: { ...others.exact, outputs: [] }, late: { ...others.late, outputs: [] } };
    this.thread = new StateThread(portfolio, { generated, forStates, bounds, others: known }, this.channel.signals);
  }

  private showProgress(): void {
    if (this.elapsed < this.nextProgress) return;
    this.nextProgress = this.elapsed + PROGRESS_MILLISECONDS;
    const { tallies } = this.portfolio;
    const tried = (tallies.exact.schedules + tallies.late.schedules) / (this.bounds.schedules ?? Infinity);
    const fraction = Math.min(1, Math.max(this.elapsed / this.budget, tried));
    this.channel.post({ kind: "progress", text: progressText(tallies), fraction });
  }
}

export async function exploreProgram(job: ExploreJob, channel: Channel): Promise<JobMessage> {
  const translate = translator(job.sources);
  const { generated, main, files } = translate({ races: true });
  const program = loadProgram(generated);
  channel.post({ kind: "started", main, sites: program.sites, files });
  const { depth, until, anyTiming, strict, input, schedules, wantsOutputs } = job;
  const bounds = { depth, until, anyTiming, strict, input, schedules, wantsOutputs };
  const generateForStates = (): Generated => translate({ races: true, states: true }).generated;
  const states = !allowsStates(bounds)
    ? {}
    : workers.available() > 1
      ? { generateForStates }
      : { stateProgram: await loadForStates(generateForStates()) };
  const budget = (job.seconds ?? DEFAULT_EXPLORE_SECONDS) * 1000;
  return new Search(program, generated, bounds, budget, channel, states).complete();
}
