import assert from "node:assert/strict";
import { command, example, write } from "../support";
import { Client, endClients } from "./client";
import { STARVING } from "./programs";

const DYING = `procedure Main is
   task Worker;
   task body Worker is
      procedure Divide (By : Integer) is
         Share : Integer := 7;
      begin
         Share := Share / By; -- divide
      end Divide;
   begin
      Divide (0);
   end Worker;
begin
   delay 1.0;
end Main;`;

const BLOCKING = `procedure Main is
   protected Guard is
      procedure Wait (Seconds : Duration);
   end Guard;
   protected body Guard is
      procedure Wait (Seconds : Duration) is
      begin
         delay Seconds; -- wait
      end Wait;
   end Guard;
begin
   Guard.Wait (0.5);
end Main;`;

const DEVICE = `package Device is
   protected Port is
      entry Wait;
      procedure Signal with Attach_Handler => 10;
   private
      Signalled : Boolean := False;
   end Port;
end Device;
package body Device is
   protected body Port is
      entry Wait when Signalled is begin null; end Wait;
      procedure Signal is
      begin
         Signalled := True; -- signal
      end Signal;
   end Port;
end Device;
with Device;
procedure Main is
begin
   Device.Port.Wait;
   null; -- woken
end Main;`;

const HANDLING = `procedure Main is
   Empty : exception;
   Tries : Integer := 0;
   procedure Take (Left : Integer) is
   begin
      raise Empty with "nothing left"; -- raise
   end Take;
begin
   begin
      Take (4);
   exception
      when Empty =>
         Tries := 1; -- handle
   end;
   Tries := Tries / (Tries - 1); -- divide
exception
   when others =>
      null; -- last
end Main;`;

async function stoppingAtRaises(given: object, breakpoints = {}): Promise<Client> {
  const client = new Client(HANDLING);
  await client.prepare(breakpoints);
  await client.setExceptionBreakpointsRequest({ filters: [], ...given });
  await client.after("configurationDone");
  return client;
}

describe("debugger: findings and faults", () => {
  afterEach(endClients);

  it("stops on a deadlock, with the queues intact, and steps back out of it", async () => {
    const client = await Client.debug(example("dining_philosophers"));
    assert.equal(client.stopped.reason, "exception");
    const info = await client.exceptionInfoRequest({ threadId: client.stopped.threadId ?? 0 });
    assert.equal(info.body.exceptionId, "deadlock");
    const queued = async () => (await client.snapshot()).objects.flatMap(({ entries }) => entries[0].queue).length;
    assert.deepEqual([await queued(), (await client.snapshot()).cycle.length], [5, 10]);
    await client.after("stepBack");
    assert.ok((await queued()) < 5);
    await client.after("continue");
    assert.equal(await queued(), 5);
    const exited = client.waitForEvent("exited");
    assert.equal(await client.after("continue"), "the end");
    assert.equal((await exited).body.exitCode, 1);
  });

  it("stops on the exception that kills a task, where it was raised", async () => {
    const client = await Client.debug(DYING);
    assert.deepEqual([client.stopped.reason, await client.mark()], ["exception", "divide"]);
    assert.match(client.stopped.text ?? "", /Worker.*CONSTRAINT_ERROR/);
    assert.deepEqual(
      (await client.frames()).map(({ name }) => name),
      ["Worker.Divide", "Worker"],
    );
    const { body } = await client.exceptionInfoRequest({ threadId: client.stopped.threadId ?? 0 });
    assert.deepEqual(
      [body.exceptionId, client.stopped.description],
      ["CONSTRAINT_ERROR", "Paused on CONSTRAINT_ERROR"],
    );
    assert.deepEqual(await client.values("Locals"), { By: "0", Share: "7" });
    assert.equal(await client.after("stepBack"), "divide");
    assert.equal(client.stopped.reason, "step");
  });

  it("stops once where each exception is raised, though it is handled", async () => {
    const client = await stoppingAtRaises({ filters: ["raised"] }, { last: {} });
    const { body } = await client.exceptionInfoRequest({ threadId: 1 });
    assert.deepEqual(
      [await client.mark(), body.exceptionId, body.description],
      ["raise", "MAIN.EMPTY", "nothing left"],
    );
    assert.equal(await client.watch("Left"), "4");
    assert.deepEqual(await client.path("next", "continue", "stepBack", "continue"), [
      "handle",
      "divide",
      "divide",
      "divide",
    ]);
    assert.deepEqual(await client.path("continue", "continue"), ["last", "the end"]);
  });

  for (const [condition, mark] of Object.entries({
    constraint_error: "divide",
    Empty: "raise",
    "not Empty": "divide",
  })) {
    it(`stops at the raised exceptions that "${condition}" picks`, async () => {
      const client = await stoppingAtRaises({ filterOptions: [{ filterId: "raised", condition }] });
      assert.deepEqual([await client.mark(), await client.after("continue")], [mark, "the end"]);
    });
  }

  for (const strict of [false, true]) {
    it(`stops on a bounded error${strict ? " that raises" : ""}, inside the protected action`, async () => {
      const client = await Client.debug(BLOCKING, {}, { strict });
      assert.deepEqual([client.stopped.reason, await client.mark()], ["exception", "wait"]);
      assert.equal(await client.watch("Seconds"), "0.5");
      assert.match(client.output, /main\.adb:8:10: bounded-error: /);
    });
  }

  it("replays the schedule that explore found", async () => {
    const text = example("lost_update");
    const { findings } = JSON.parse(command(["explore", "--format", "json", write("lost.adb", text)]).stdout);
    const client = await Client.debug(text, {}, { replay: findings[0].replay });
    assert.equal(client.stopped.text, findings[0].message);
    const other = new Client(DYING);
    await assert.rejects(other.prepare({}, { replay: findings[0].replay }), /made for other sources/);
  });

  it("replays a starvation, and tells the timeline where its cycle lies", async () => {
    const { warnings } = JSON.parse(command(["explore", "--format", "json", write("starving.adb", STARVING)]).stdout);
    const client = await Client.debug(STARVING, {}, { replay: warnings[0].replay });
    assert.deepEqual([client.stopped.description, client.stopped.text], ["Paused on starvation", warnings[0].message]);
    const { events, cycle } = (await client.customRequest("adaTasking/timeline")).body;
    const actors = new Set(
      events
        .slice(cycle.from + 1, cycle.to)
        .filter(({ told }) => told)
        .map(({ taskName }) => taskName),
    );
    assert.deepEqual([[...actors].sort(), events[cycle.to].kind], [["Left", "Right"], "finding"]);
    await client.after("adaTasking/goToEvent", { sequence: cycle.from });
    assert.deepEqual((await client.customRequest("adaTasking/timeline")).body.cycle, cycle);
    await client.after("continue");
    assert.equal(client.stopped.description, "Paused on starvation");
  });

  it("fires an interrupt into a program that waits for it", async () => {
    const client = await Client.debug(DEVICE, { signal: {}, woken: {} });
    assert.equal(client.stopped.reason, "exception");
    await assert.rejects(client.customRequest("adaTasking/fireInterrupt", { interrupt: 11 }), /No handler/);
    await client.customRequest("adaTasking/fireInterrupt", { interrupt: 10 });
    assert.deepEqual(await client.path("continue", "continue", "reverseContinue"), ["signal", "woken", "signal"]);
  });

  it("runs through findings with noDebug", async () => {
    const client = await Client.debug(DYING, { divide: {} }, { noDebug: true });
    assert.equal(client.stopped, undefined);
    assert.match(client.output, /exception: task Worker dies/);
  });

  it("says why a launch fails", async () => {
    const client = new Client("procedure Main is begin Missing; end Main;");
    await assert.rejects(client.prepare(), /main\.adb:1:25: .*Missing/);
    await assert.rejects(client.send("launch", {}), /"program" must be/);
    await assert.rejects(client.send("launch", { program: "absent.adb" }), /no such file/);
    await assert.rejects(client.send("launch", { program: client.program, seed: "x" }), /"seed" must be/);
  });
});
