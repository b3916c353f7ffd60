import assert from "node:assert/strict";
import { command } from "../support";
import { Client, endClients } from "./client";

const COUNTING = `with Ada.Text_IO; use Ada.Text_IO;
procedure Main is
   Total : Integer := 0; -- first
   procedure Add (Amount : Integer) is
   begin -- empty
      Total := Total + Amount; -- add
      Put_Line (Total'Image); -- print
   end Add;
begin
   Add (10); -- ten
   Add (20); -- twenty
   for Round in 1 .. 5 loop -- loop
      Total := Total + Round; -- round
   end loop;
end Main; -- end
`;

const WRITERS = `with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;
procedure Main is
   Text : Unbounded_String;
   protected Log is
      procedure Add (Name : Character);
   end Log;
   protected body Log is
      procedure Add (Name : Character) is
      begin
         Text := Text & Name; -- put
      end Add;
   end Log;
   task type Writer (Name : Character);
   task body Writer is
   begin
      delay 1.0;
      Log.Add (Name); -- once
      Log.Add (Name); -- twice
   end Writer;
   A : Writer ('a');
   B : Writer ('b');
begin
   delay 2.0;
   Ada.Text_IO.Put_Line (To_String (Text));
end Main;`;

const SERVED = `procedure Main is
   task Server is
      entry Ask (N : Integer);
      entry Nod;
   end Server;
   protected Gate is
      entry Pass;
      procedure Open;
   private
      Is_Open : Boolean := False;
   end Gate;
   protected body Gate is
      entry Pass when Is_Open is
      begin
         Is_Open := False; -- body
      end Pass;
      procedure Open is
      begin
         Is_Open := True;
      end Open;
   end Gate;
   task body Server is
      Total : Integer := 0;
   begin
      delay 1.0;
      accept Ask (N : Integer) do
         Total := N; -- accepted
      end Ask;
      select
         accept Nod; -- bare
      or
         terminate;
      end select;
      delay 1.0; -- later
      Gate.Open;
   end Server;
begin
   Server.Ask (3); -- ask
   Server.Nod; -- nod
   Gate.Pass; -- pass
   null; -- through
end Main;`;

describe("debugger: moving", () => {
  afterEach(endClients);

  it("steps in, over and out", async () => {
    const client = await Client.debug(COUNTING, {}, { stopOnEntry: true });
    assert.deepEqual([client.stopped.reason, await client.mark()], ["entry", "first"]);
    assert.deepEqual(await client.path("next", "next", "stepIn"), ["ten", "twenty", "add"]);
    assert.deepEqual(
      (await client.frames()).map(({ name }) => name),
      ["Add", "Main"],
    );
    assert.deepEqual(await client.path("stepOut", "next", "continue"), ["loop", "round", "the end"]);
    assert.equal(client.output, " 10\n 30\n");
  });

  it("steps into the accept statement or entry body of a call, and out to the caller", async () => {
    const client = await Client.debug(SERVED, { ask: {} });
    const server = await client.idOf("Server");
    assert.deepEqual([await client.after("stepIn"), client.stopped.threadId], ["accepted", server]);
    assert.equal(await client.watch("N"), "3");
    assert.deepEqual([await client.after("stepOut"), client.stopped.threadId], ["nod", 1]);
    assert.deepEqual(await client.path("stepIn", "next"), ["bare", "later"]);
    assert.equal(await client.after("next", { threadId: 1 }), "pass");
    assert.deepEqual([await client.after("stepIn"), client.stopped.threadId], ["body", server]);
    assert.deepEqual([await client.after("stepOut"), client.stopped.threadId], ["through", 1]);
  });

  it("moves a breakpoint down to a statement, and says when there is none", async () => {
    const client = await Client.debug(COUNTING, { empty: {} });
    assert.equal(await client.mark(), "add");
    const [moved, none] = await client.breakAt({ empty: {}, end: {} });
    assert.deepEqual([moved.line, moved.verified, none.verified], [client.lineOf("add"), true, false]);
  });

  it("takes breakpoints before the launch", async () => {
    const client = new Client(COUNTING);
    await client.hitBreakpoint({ program: client.program }, { path: client.program, line: client.lineOf("twenty") });
    assert.equal(await client.watch("Total"), "10");
  });

  it("heeds conditions and log points", async () => {
    const breakpoints = { round: { condition: "Round = 4" }, add: { logMessage: 'adding {Amount} {"to"} {Nobody}' } };
    const client = await Client.debug(COUNTING, breakpoints);
    assert.equal(await client.watch("Total"), "36");
    assert.match(client.output, /^adding 10 to <.*Nobody.*>\n 10\nadding 20/);
  });

  it("stops at a condition that is wrong, and says why", async () => {
    const client = await Client.debug(COUNTING, { round: { condition: "Round + 1" } });
    assert.equal(await client.watch("Round"), "1");
    assert.match(client.output, /the condition "Round \+ 1" fails/);
  });

  it("steps back, with the values of that time", async () => {
    const client = await Client.debug(COUNTING, { print: { condition: "Amount = 20" } });
    assert.deepEqual(await client.path("stepBack", "stepBack"), ["add", "twenty"]);
    assert.equal(await client.watch("Total"), "10");
    assert.deepEqual(await client.path("stepBack", "stepBack", "stepBack"), ["ten", "first", "first"]);
    assert.equal(client.output, " 10\n", "going back prints nothing");
  });

  it("continues backwards to each breakpoint, and then to the start", async () => {
    const client = await Client.debug(COUNTING, { round: { condition: "Round = 3" } });
    await client.breakAt({ add: {} });
    assert.equal(await client.after("reverseContinue"), "add");
    assert.equal(await client.watch("Amount"), "20");
    assert.deepEqual(await client.path("reverseContinue", "reverseContinue"), ["add", "first"]);
    assert.equal(client.stopped.reason, "entry");
  });

  it("pauses an endless loop", async () => {
    const client = new Client("N : Natural := 0;\nloop\n   N := (N + 1) mod 7; -- spin\nend loop;");
    await client.prepare();
    await client.configurationDoneRequest();
    await assert.rejects(client.nextRequest({ threadId: 1 }), /running/);
    assert.equal(await client.after("pause", { threadId: 1 }), "spin");
    assert.equal(client.stopped.reason, "pause");
  });

  it("steps the chosen task, while the others run in between", async () => {
    const client = await Client.debug(WRITERS, { once: {} });
    await client.breakAt({});
    const b = await client.idOf("B");
    assert.equal(await client.after("next", { threadId: b }), "once");
    assert.equal(client.stopped.threadId, b);
    assert.equal(await client.watch("Text"), '"aa"');
    assert.equal(await client.after("stepIn"), "put");
  });

  it("steps from event to event, and jumps to one on the timeline", async () => {
    const client = await Client.debug(WRITERS, { once: {} });
    await client.breakAt({});
    const told = [];
    for (let step = 0; step < 4; step++) {
      await client.after("adaTasking/nextEvent");
      told.push(client.stopped.description);
    }
    assert.deepEqual(told, ["A calls Log.Add", "A calls Log.Add", "A terminates", "B calls Log.Add"]);
    const { events } = (await client.customRequest("adaTasking/timeline")).body;
    const calls = events.filter(({ told }) => told === "calls Log.Add");
    assert.equal(await client.after("adaTasking/goToEvent", { sequence: calls[1].sequence }), "put");
    assert.equal(await client.watch("Text"), '"a"');
    const later = (await client.customRequest("adaTasking/timeline")).body;
    assert.equal(later.events.length, events.length, "the events that are now ahead stay known");
    await client.after("adaTasking/goToEvent", { sequence: calls[2].sequence });
    assert.equal(await client.watch("Text"), '"aa"');
    await assert.rejects(client.customRequest("adaTasking/goToEvent", { sequence: 1e6 }), /no event/);
  });

  it("forces an interleaving, which its token replays", async () => {
    const client = await Client.debug(WRITERS, { twice: {} });
    await client.breakAt({});
    await assert.rejects(client.customRequest("adaTasking/runTaskNext", { threadId: 1 }), /main_task cannot run next/);
    assert.equal(await client.after("adaTasking/runTaskNext", { threadId: await client.idOf("B") }), "once");
    const { token } = (await client.customRequest("adaTasking/replayToken")).body;
    assert.deepEqual(await client.path("next", "stepBack", "continue"), ["twice", "once", "the end"]);
    assert.equal(client.output, "abba\n");
    assert.equal(command(["run", client.program]).stdout, "aabb\n");
    assert.equal(command(["run", "--replay", token, client.program]).stdout, "abba\n");
  });

  it("runs the schedule that the command runs with the same seed", async () => {
    for (const seed of [1, 2, 3]) {
      const client = await Client.debug(WRITERS, {}, { seed });
      assert.equal(client.output, command(["run", "--seed", `${seed}`, client.program]).stdout);
    }
  });

  it("asks for input once, and uses it again after going back", async () => {
    const client = new Client("Name : constant String := Get_Line; -- read\nPut_Line (Name); -- greet");
    await client.prepare({ greet: {} });
    await Promise.all([client.waitForEvent("adaTasking/needsInput"), client.configurationDoneRequest()]);
    assert.equal(await client.after("evaluate", { expression: "Ada", context: "repl" }), "greet");
    assert.deepEqual(await client.path("stepBack", "next"), ["read", "greet"]);
    assert.equal(await client.watch("Name"), '"Ada"');
  });
});
