import assert from "node:assert/strict";
import { EventWindow } from "../../client/webview/page/event-window";
import { ShortNames } from "../../client/webview/page/short-names";
import { rowsOf } from "../../client/webview/page/stretches";
import { ticksOf } from "../../client/webview/page/time-axis";
import type { TimelineEvent } from "../../server/src/debug/protocol";
import { TimelineLog } from "../../server/src/debug/timeline-log";
import { Client, endClients } from "../debug/client";

describe("short names", () => {
  const manager = "Runway_And_Taxiway_Allocation_Manager";
  const names = new ShortNames([
    ...["Incoming_Transatlantic_Flights(12)", "Left_Wheel_Speed_Sampler", "Right_Wheel_Speed_Sampler"],
    ...[`${manager}.Request_Clearance_For_Landing`, "Inbound_Message_Buffer.Put", "Outbound_Message_Buffer.Put"],
  ]);

  it("keep the index, and the word that tells one name from another", () => {
    assert.equal(names.name("Incoming_Transatlantic_Flights(12)", 14), "Flights(12)");
    assert.equal(names.name("Left_Wheel_Speed_Sampler", 14), "Left…Sampler");
    assert.equal(names.name("Right_Wheel_Speed_Sampler", 8), "Right…");
    assert.equal(names.name("main_task", 6), "main");
  });

  it("drop an operation's object only when no other has such an operation", () => {
    assert.equal(names.name(`${manager}.Request_Clearance_For_Landing`, 16), "Request…Landing");
    assert.equal(names.name("Inbound_Message_Buffer.Put", 14), "Inbound….Put");
  });

  it("leave the other words of a sentence", () => {
    const told = `requeues Incoming_Transatlantic_Flights(12) on ${manager}.Request_Clearance_For_Landing with abort`;
    assert.deepEqual(
      names.sentence([told], ([text]) => text.length <= 52),
      ["requeues Flights(12) on Request…Landing with abort"],
    );
  });
});

describe("the window on a run's events", () => {
  function opened(length: number, text: string = "") {
    const log = new TimelineLog();
    for (let sequence = 0; sequence < length; sequence++)
      log.add({ kind: "output", text, sequence, time: 0, task: 1, site: 0, taskName: "main" });
    const sent: number[] = [];
    const events = async (from: number, count: number) => {
      const page = log.page(from, count);
      sent.push(JSON.stringify(page).length);
      return page;
    };
    return { window: new EventWindow({ events }, () => undefined), sent };
  }

  it("fetches only what is around the present, and more when asked", async () => {
    const { window } = opened(100_000);
    await window.open(50_001);
    assert.equal(window.description, "48,501–50,500 of 100,000");
    await window.extend("earlier");
    await window.extend("later");
    assert.deepEqual([window.from, window.to], [46_500, 52_500]);
    assert.ok(window.events.every(({ sequence }, index) => sequence === window.from + index));
    await window.jump("last");
    assert.equal(window.to, 100_000);
  });

  it("gets long events in several pages, each under 1 MB", async () => {
    const { window, sent } = opened(3000, "x".repeat(1000));
    await window.open(undefined);
    assert.deepEqual([window.from, window.to, sent.length], [0, 2000, 4]);
    assert.ok(Math.max(...sent) < 1_000_000);
  });

  it("drops a page that comes after it has moved on", async () => {
    const { window } = opened(100_000);
    await Promise.all([window.open(90_000), window.open(10)]);
    assert.equal(window.from, 0);
  });
});

describe("the timeline to scale", () => {
  afterEach(endClients);

  /** Each task's stretches of a millisecond or more, as "running 0-30", and its releases. */
  async function chartOf(tasks: string, lastMillisecond: number) {
    const client = await Client.debug(
      `pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
pragma Locking_Policy (Ceiling_Locking);
with Ada.Execution_Time; with Ada.Real_Time; use Ada.Real_Time;
procedure Main with Priority => 90 is
   Start : constant Time := Clock;
   procedure Work (Length : Integer) is
      use type Ada.Execution_Time.CPU_Time;
      Done : constant Ada.Execution_Time.CPU_Time := Ada.Execution_Time.Clock + Milliseconds (Length);
   begin
      while Ada.Execution_Time.Clock < Done loop null; end loop;
   end Work;
${tasks}
begin
   delay until Start + Milliseconds (${lastMillisecond});
   null; -- last
end Main;`,
      { last: {} },
    );
    const events: TimelineEvent[] = (await client.customRequest("adaTasking/timeline")).body.events;
    const milliseconds = (time: number) => Math.round(time / 1e6);
    return Object.fromEntries(
      rowsOf(events).map(({ name, stretches, releases, lateReleases }) => {
        const spans = stretches.flatMap(({ from, occupation }, index) => {
          const [start, end] = [from, stretches[index + 1]?.from ?? from].map(milliseconds);
          return end > start && occupation !== "idle" ? `${occupation} ${start}-${end}` : [];
        });
        return [
          name,
          { spans, releases: releases.map(milliseconds).filter(Boolean), late: lateReleases.map(milliseconds) },
        ];
      }),
    );
  }

  it("has the preemptions and releases that response-time analysis gives", async () => {
    const { High, Low } = await chartOf(
      `task type Periodic (Level, Period, Cost : Integer) with Priority => Level;
   task body Periodic is
   begin
      for Job in 1 .. 9 loop
         Work (Cost);
         delay until Start + Milliseconds (Job * Period);
      end loop;
   end Periodic;
   High : Periodic (20, 70, 30);
   Low : Periodic (10, 200, 50);`,
      150,
    );
    assert.deepEqual(High, {
      spans: ["running 0-30", "running 70-100", "running 140-150"],
      releases: [70, 140],
      late: [],
    });
    assert.deepEqual(Low.spans, ["preempted 0-30", "running 30-70", "preempted 70-100", "running 100-110"]);
  });

  it("marks a release that comes before the last job has ended", async () => {
    const { Slow } = await chartOf(
      `task Slow;
   task body Slow is
   begin
      for Job in 0 .. 2 loop
         delay until Start + Milliseconds (Job * 20);
         Work (25);
      end loop;
   end Slow;`,
      100,
    );
    assert.deepEqual(Slow.late, [20, 40]);
  });

  it("tells the wait for a lower priority that holds a ceiling from the wait in a queue", async () => {
    const { High, Low } = await chartOf(
      `protected Shared with Priority => 30 is
      procedure Use_It;
      entry Wait;
      procedure Open;
   private
      Is_Open : Boolean := False;
   end Shared;
   protected body Shared is
      procedure Use_It is begin Work (20); end Use_It;
      entry Wait when Is_Open is begin null; end Wait;
      procedure Open is begin Is_Open := True; end Open;
   end Shared;
   task High with Priority => 20;
   task Low with Priority => 10;
   task body High is begin delay until Start + Milliseconds (5); Work (5); Shared.Wait; end High;
   task body Low is begin Shared.Use_It; Work (10); Shared.Open; end Low;`,
      50,
    );
    assert.deepEqual(High.spans, ["inverted 5-20", "running 20-25", "blocked 25-35"]);
    assert.deepEqual(Low.spans, ["inside 0-20", "preempted 20-25", "running 25-35"]);
  });

  it("has round times on its axis, in one unit", () => {
    const labels = (from: number, to: number) => ticksOf(from, to, 400 / (to - from)).map(({ label }) => label);
    assert.deepEqual(labels(0, 210e6), ["0 ms", "50 ms", "100 ms", "150 ms", "200 ms"]);
    assert.deepEqual(labels(3600e9, 3600.002e9), ["3600 s", "3600.0005 s", "3600.001 s", "3600.0015 s", "3600.002 s"]);
    assert.deepEqual(labels(5, 5), []);
  });
});
