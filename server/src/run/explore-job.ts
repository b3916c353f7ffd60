/** Spends a search's budget: systematic search first, for a proof, and random schedules if that does not end. */
import { explore, mergeReports, type Report } from "../../../runtime/src/explore";
import { InputError } from "../semantics/workspace-api";
import type { Channel } from "./channel";
import { compile } from "./compile";
import { DEFAULT_EXPLORE_SECONDS, type ExploreJob, type JobMessage } from "./protocol";
import { sampleInParallel } from "./sampling";
import { TIMED_OUT, within } from "./watchdog";

const SYSTEMATIC_SHARE = 0.6;
const PROGRESS_MILLISECONDS = 100;
/** One schedule may overrun the budget by this much before the program is taken to compute without end. */
const GRACE_MILLISECONDS = 10_000;

export async function exploreProgram(job: ExploreJob, channel: Channel): Promise<JobMessage> {
  const { program, generated, main } = compile(job.sources, { races: true });
  channel.post({ kind: "started", main, sites: program.sites });
  const { depth, until, anyTiming, strict, input, schedules } = job;
  const model = { depth, until, anyTiming, strict, input };
  const budget = (job.seconds ?? DEFAULT_EXPLORE_SECONDS) * 1000;
  const startedAt = performance.now();
  const elapsed = (): number => performance.now() - startedAt;

  let nextProgress = 0;
  const showProgress = (tried: number): void => {
    if (elapsed() < nextProgress) return;
    nextProgress = elapsed() + PROGRESS_MILLISECONDS;
    const fraction = Math.min(1, Math.max(elapsed() / budget, tried / (schedules ?? Infinity)));
    channel.post({ kind: "progress", text: `${tried} schedules tried`, fraction });
  };

  const systematic = within(budget + GRACE_MILLISECONDS, () =>
    explore(program, {
      ...model,
      now: elapsed,
      milliseconds: budget * SYSTEMATIC_SHARE,
      schedules,
      progress(report: Report) {
        showProgress(report.schedules);
        return !channel.signals.stopRequested;
      },
    }),
  );
  if (systematic === TIMED_OUT) {
    throw new InputError(
      "a single schedule computes for longer than the whole search may take; raise the search time, or give the program less work",
    );
  }

  const reports = [systematic];
  const left = { milliseconds: budget - elapsed(), schedules: schedules && schedules - systematic.schedules };
  const settled = systematic.exhaustive || systematic.findings.length > 0 || channel.signals.stopRequested;
  if (!settled && left.milliseconds > 0 && left.schedules !== 0) {
    const observe = (report: Report, threads: number): void =>
      showProgress(systematic.schedules + report.schedules * threads);
    reports.push(...(await sampleInParallel(generated, { ...model, ...left }, channel.signals, observe)));
  }
  return { kind: "explored", exploration: mergeReports(reports), seconds: Math.round(elapsed()) / 1000 };
}
