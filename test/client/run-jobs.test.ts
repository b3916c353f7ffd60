/** What the editor asks of a run beyond the command: to hold a flood, and to record for the pictures. */
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import type { KernelEvent } from "../../runtime/src/kernel";
import type { JobMessage, MessageOf, RunJob } from "../../server/src/run/protocol";
import { Client, endClients } from "../debug/client";
import { COMMAND, example, write } from "../support";

const ENDLESS = 'for N in Positive loop Put_Line ("sample" & N\'Image); delay 0.5; end loop;';

let count = 0;

/** `answer` replies to a hold. */
async function run(text: string, options: Partial<RunJob>, answer: object = { kind: "stop" }) {
  const child = fork(COMMAND, ["serve"], { execArgv: [] });
  const heard = { output: "", linesAtHolds: [] as number[] };
  child.send({ kind: "run", sources: { files: [write(`job-${++count}/main.adb`, text)] }, ...options });
  const last = await new Promise<MessageOf<"finished">>((resolve, reject) => {
    child.on("message", (message: JobMessage) => {
      if (message.kind === "output") heard.output += message.text;
      if (message.kind === "held") heard.linesAtHolds.push(heard.output.split("\n").length - 1);
      if (message.kind === "needs-input") child.send(answer);
      if (message.kind === "finished") resolve(message);
      if (message.kind === "failed" || message.kind === "refused") reject(new Error(JSON.stringify(message)));
    });
  });
  return { ...heard, ...last };
}

function numbersIn(output: string): number[] {
  return output.match(/\d+(?=\n)/g)?.map(Number) ?? [];
}

describe("a run that holds repeats", () => {
  it("is held after a screenful, and shows no more when it is stopped", async () => {
    const { output, linesAtHolds, ending } = await run(ENDLESS, { holdRepeats: true });
    assert.deepEqual([linesAtHolds, numbersIn(output).length, ending.kind], [[61], 61, "stopped"]);
  });

  it("loses no line when it goes on, and is not held again", async () => {
    const options = { holdRepeats: true, until: 10_000 };
    const { output, linesAtHolds } = await run(ENDLESS, options, { kind: "input", text: "" });
    assert.equal(linesAtHolds.length, 1);
    assert.ok(numbersIn(output).length >= 20_000 && numbersIn(output).every((number, index) => number === index + 1));
  });

  it("is not held when it is only long", async () => {
    const { output, linesAtHolds } = await run(ENDLESS.replace("Positive", "1 .. 1000"), { holdRepeats: true });
    assert.deepEqual([linesAtHolds, numbersIn(output).length], [[], 1000]);
  });

  it("is held when it prints no line breaks", async () => {
    const { output, linesAtHolds } = await run('loop Put ("."); delay 1.0; end loop;', { holdRepeats: true });
    assert.deepEqual([linesAtHolds.length, output.length < 40_000], [1, true]);
  });
});

describe("a recorded run", () => {
  it("keeps the moment at which its queues were longest", async () => {
    const { recording } = await run(example("producer_consumer"), { record: true });
    const { tasks, objects } = recording?.busiest ?? assert.fail();
    const [queued] = objects[0].entries[0].queue;
    assert.match(tasks.find(({ id }) => id === queued)?.state ?? "", /^queued on Buffer\.Put/);
    assert.deepEqual([objects[0].holder, recording?.cut], [null, false]);
  });

  for (const name of ["producer_consumer", "rendezvous", "periodic_task", "resource", "dining_philosophers"]) {
    it(`numbers the events of ${name} as the debugger does`, async () => {
      const { events } = (await run(example(name), { record: true })).recording ?? assert.fail();
      const client = await Client.debug(example(name), {}, { noDebug: true });
      const { body } = await client.customRequest("adaTasking/timeline");
      const essence = ({ kind, task, time }: KernelEvent) => `${kind} by ${task} at ${time}`;
      assert.deepEqual(body.events.map(essence), events.map(essence));
      await endClients();
    });
  }

  it("keeps only the start of a long run, and takes the same course", async () => {
    const { recording, output } = await run(ENDLESS, { record: true, until: 10_000 });
    assert.deepEqual([recording?.events.length, recording?.cut], [20_000, true]);
    assert.equal(output, (await run(ENDLESS, { until: 10_000 })).output);
  });
});
