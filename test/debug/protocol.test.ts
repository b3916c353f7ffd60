import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { write } from "../support";
import { Client, endClients } from "./client";
import { faultsOf } from "./schema";

const PLAIN = `procedure Main is
   Row : array (1 .. 3000) of Integer := (others => 7);
   type Two is record A, B : Integer := 1; end record;
   Pair : Two;
begin
   Row (1) := 0; -- here
end Main;`;

const TICKING = `task Ticker;
task body Ticker is
begin
   loop
      delay 0.5; -- tick
   end loop;
end Ticker;`;

const CHATTY = `for Line in 1 .. 30_000 loop
   Put_Line ("this is one of very many lines of output:" & Line'Image);
end loop;`;

describe("debugger: the protocol", () => {
  afterEach(endClients);

  it("is checked against a schema that can tell", () => {
    const response = { seq: 1, type: "response", request_seq: 1, success: true, command: "continue" };
    assert.match(faultsOf(response)[0], /required property 'body'/);
    assert.deepEqual(faultsOf({ ...response, body: {} }), []);
    assert.match(faultsOf({ seq: 1, type: "event", event: "exited", body: { exitCode: "0" } })[0], /integer/);
  });

  it("answers breakpoints before the launch, and verifies them after it", async () => {
    const client = new Client(PLAIN);
    await client.initializeRequest();
    const [early] = await client.breakAt({ here: {} });
    await client.configurationDoneRequest();
    const changed = client.waitForEvent("breakpoint");
    assert.equal(await client.after("launch", { program: client.program }), "here");
    const { id, verified } = (await changed).body.breakpoint;
    assert.deepEqual([early.verified, id, verified, client.stopped.hitBreakpointIds], [false, early.id, true, [id]]);
  });

  for (const linked of ["breakpoint", "program"]) {
    it(`verifies a breakpoint when the ${linked} goes through a symbolic link`, async () => {
      const client = new Client(PLAIN);
      const folder = `${path.dirname(client.program)}-link`;
      symlinkSync(path.dirname(client.program), folder);
      const spelled = (what: string) => (what === linked ? path.join(folder, "main.adb") : client.program);
      await client.prepare({}, { program: spelled("program") });
      const source = { path: spelled("breakpoint") };
      const { body } = await client.setBreakpointsRequest({ source, breakpoints: [{ line: client.lineOf("here") }] });
      assert.equal(body.breakpoints[0].verified, true);
      assert.equal(await client.after("configurationDone"), "here");
    });
  }

  it("gives all the variables when there is no count, and heeds the filter", async () => {
    const client = await Client.debug(PLAIN, { here: {} });
    assert.equal(Object.keys(await client.values("Locals", "Row")).length, 3000);
    const { variablesReference } = (await client.evaluateRequest({ expression: "Pair" })).body;
    const names = async (given: object) =>
      (await client.variablesRequest({ variablesReference, ...given })).body.variables.map(({ name }) => name);
    assert.deepEqual([await names({ filter: "indexed" }), await names({ start: 1, count: 1 })], [[], ["B"]]);
  });

  it("names the argument of a request that is wrong", async () => {
    const client = await Client.debug(PLAIN, { here: {} });
    await assert.rejects(client.send("evaluate"), /The argument "expression" must be a string/);
    await assert.rejects(client.send("adaTasking/timeline", { from: "x" }), /"from" must be a whole number/);
    await assert.rejects(client.send("setBreakpoints", { source: {} }), /"source" must be a source with a path/);
    assert.ok((await client.send("adaTasking/timeline", { from: null })).success);
  });

  it("takes stubs and data files, and says so", async () => {
    const text = `function Port return Integer with Import, Convention => C;
F : File_Type;
Open (F, In_File, "words.txt");
Put_Line (Get_Line (F) & Port'Image);`;
    const client = await Client.debug(text, {}, { stubImports: true, dataFiles: [write("words.txt", "first\n")] });
    assert.match(client.output, /^note: stub: .*Port.*\nfirst 0\n$/);
  });

  it("never stops with noDebug", async () => {
    const client = await Client.debug(CHATTY, {}, { noDebug: true, stopOnEntry: true, stopAtEvent: 1 });
    assert.equal(client.stopped, undefined);
    assert.match(client.output, / 30000\n$/);
    const endless = new Client(TICKING);
    await endless.prepare({}, { noDebug: true });
    await endless.configurationDoneRequest();
    await assert.rejects(endless.pauseRequest({ threadId: 1 }), /without debugging/);
  });

  it("pauses a flood of repeats, for a client that asks", async () => {
    const client = await Client.debug(CHATTY, {}, { holdRepeats: true });
    assert.equal(client.stopped.description, "Paused after 1000 lines that repeat");
    assert.match(client.output, / 1001\n$/);
  });

  it("sends little at a stop after a long run, and the timeline in pages", async () => {
    const client = new Client(TICKING);
    await client.prepare({}, { sendState: true });
    await client.configurationDoneRequest();
    const timeline = async (given: object) => (await client.customRequest("adaTasking/timeline", given)).body;
    while ((await timeline({ count: 1 })).first === 0) await sleep(100);
    const earlier = client.messages.length;
    await client.after("pause", { threadId: 1 });
    assert.ok(JSON.stringify(client.messages.slice(earlier)).length < 10_000);
    const { first, end, now, events } = await timeline({});
    assert.deepEqual([events.length, events[0].sequence, end], [2000, first, now]);
    assert.equal((await timeline({ from: end - 5 })).events.length, 5);
    await client.after("reverseContinue");
    await client.after("adaTasking/nextEvent");
    assert.equal((await timeline({})).first, 0, "the start is known again after going back to it");
  });

  it("sends under 1 MB at a stop among 20,000 tasks", async () => {
    const text = `task type Sleeper;
task body Sleeper is begin delay 9.0; end Sleeper;
Sleepers : array (1 .. 20_000) of Sleeper;
delay 1.0;
null; -- here`;
    const client = await Client.debug(text, { here: {} }, { sendState: true });
    await client.threadNames();
    assert.ok(JSON.stringify(client.messages).length < 1_000_000);
    assert.match(JSON.stringify(client.messages), /"omitted":1\d{4}/);
  });
});
