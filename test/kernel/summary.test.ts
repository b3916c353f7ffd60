import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Run } from "../../runtime/src/kernel";
import { Summarizer, type Summary } from "../../server/src/run/summary";
import { summaryText } from "../../server/src/run/summary-text";
import { compileText } from "./ada-program";

const THREE_PERIODS = readFileSync(join(__dirname, "three_periods.adb"), "utf8");

async function summaryOf(source: string, until?: number): Promise<Summary> {
  const program = await compileText(source, { races: false });
  const summarizer = new Summarizer(program.configuration.processors ?? 1);
  const host = { write() {}, read: () => null, listen: summarizer.listen.bind(summarizer) };
  const run = new Run(program, host, { limits: { until } });
  while (run.advance().kind !== "finished");
  assert.deepEqual(run.findings, []);
  return summarizer.summary(run.now);
}

/** One figure of each task but the main program, in whole milliseconds. */
function milliseconds({ tasks }: Summary, figure: "worstResponse" | "longestBlocking" | "period"): number[] {
  return tasks.slice(1).map((task) => Math.round((task[figure] ?? NaN) / 1e6));
}

describe("the summary of a run", () => {
  it("agrees with response-time analysis", async () => {
    const summary = await summaryOf(THREE_PERIODS);
    assert.deepEqual(milliseconds(summary, "period"), [70, 120, 200]);
    assert.deepEqual(milliseconds(summary, "worstResponse"), [30, 60, 200]);
    assert.deepEqual(milliseconds(summary, "longestBlocking"), [0, 0, 0]);
    assert.deepEqual(
      summary.tasks.map(({ share }) => Math.round(share * 100)),
      [0, 43, 25, 25],
    );
    assert.match(summaryText(summary), /simulated times.*no bound for a real board/);
  });

  it("gives the same when each task delays before it works", async () => {
    const source = THREE_PERIODS.replace("delay until Next;", "").replace(
      "Work (Cost);",
      "delay until Next; Work (Cost);",
    );
    const summary = await summaryOf(source);
    assert.deepEqual(milliseconds(summary, "worstResponse"), [30, 60, 200]);
    assert.deepEqual(
      summary.tasks.map(({ releases }) => releases),
      [1, 60, 35, 21],
    );
  });

  it("sees no interference from another processor", async () => {
    const source = THREE_PERIODS.replace(
      "Priority => Urgency",
      "Priority => Urgency, CPU => (if Urgency = 30 then 1 else 2)",
    );
    assert.deepEqual(milliseconds(await summaryOf(source), "worstResponse"), [30, 30, 80]);
  });

  it("counts late releases, and marks a job that never finishes", async () => {
    const summary = await summaryOf(THREE_PERIODS.replace("(70, 30, 30)", "(70, 60, 30)"), 3);
    const [, fast, middle, slow] = summary.tasks;
    assert.equal(fast.lateReleases, 0);
    assert.ok(middle.lateReleases > 5 && middle.lateReleases === middle.releases - 1);
    assert.ok(slow.unfinished && slow.worstResponse >= 3e9 && slow.share < 0.001);
  });

  it("measures blocking by a ceiling, and the object's hold and queue", async () => {
    const source = THREE_PERIODS.replace(
      "task type Periodic",
      `protected Shared with Priority => 48 is procedure Hold; entry Await; private Held : Boolean := False; end Shared;
       protected body Shared is
          procedure Hold is begin Work (25); Held := True; end Hold;
          entry Await when Held is begin null; end Await;
       end Shared;
       task type Periodic`,
    )
      .replace("Work (Cost);", "if Urgency = 10 then Shared.Hold; else Work (Cost); end if;")
      .replace("4200 / Period", "3")
      .replace(/null;\nend/, "Shared.Await;\nend");
    const summary = await summaryOf(source);
    // Slow takes the lock at 60 ms and holds it until 85 ms, so the release of Fast at 70 ms waits for 15 ms.
    assert.equal(milliseconds(summary, "longestBlocking")[0], 15);
    const [{ longestHold, heldBy, longestQueue }] = summary.objects;
    assert.deepEqual([Math.round(longestHold / 1e6), heldBy, longestQueue], [25, "Shared.Hold", 1]);
  });
});
