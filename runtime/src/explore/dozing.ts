// A run of schedules makes a loop that keeps polling wait, so that time can pass. That holds its task up, so under
// exact timing what follows counts only if the loop could not have got on without it.
import type { Run } from "../kernel";
import type { Site } from "../values/exceptions";
import { type Subject, Trial } from "./trial";

/** A loop that is still busy after so many more steps is taken to wait for the time. */
const PATIENCE = 100_000;

export class DozeJudge {
  private readonly verdicts = new Map<Site, boolean>();

  /** Whether `run` needs a late task to get where it is. */
  madeLate(subject: Subject, run: Run): boolean {
    const { dozes, timedOutInDoze } = run.kernel.history;
    return timedOutInDoze || [...dozes.keys()].some((site) => this.endsByItself(subject, run, site));
  }

  private endsByItself(subject: Subject, run: Run, site: Site): boolean {
    let verdict = this.verdicts.get(site);
    if (verdict === undefined) {
      const time = run.kernel.history.dozes.get(site)!;
      const limits = { ...subject.options.limits, steps: run.kernel.steps + PATIENCE, output: Infinity };
      const trial = new Trial({ ...subject, options: { ...run.schedule(), limits, sleeplessFrom: time } }, null);
      const k = trial.run.kernel;
      let outcome = null;
      while (outcome === null && k.time <= time) outcome = trial.advance();
      // Other loops may go on after this one has ended.
      verdict = outcome?.kind !== "limit" || k.steps - (k.history.keptAwake.get(site) ?? 0) > PATIENCE / 2;
      this.verdicts.set(site, verdict);
    }
    return verdict;
  }
}
