import assert from "node:assert/strict";
import { Client, endClients } from "./client";

const VALUES = `with Ada.Containers.Vectors;
procedure Main is
   type Colour is (Red, Green, Blue);
   type Shape (Round : Boolean := False) is record
      Paint : Colour := Green;
      case Round is
         when True => Radius : Float := 1.5;
         when False => Side : Duration := 0.25;
      end case;
   end record;
   type Node;
   type Link is access Node;
   type Node is record
      Item : Integer;
      Next : Link;
   end record;
   type Animal is tagged null record;
   type Dog is new Animal with record
      Legs : Natural := 4;
   end record;
   package Lists is new Ada.Containers.Vectors (Positive, Colour);
   function Double (N : Integer) return Integer is (2 * N);
   Disc    : Shape (True);
   Grid    : array (Colour range Red .. Green, 1 .. 2) of Integer := ((1, 2), (3, 4));
   Many    : array (1 .. 100_000) of Integer := (others => 7);
   Ring    : constant Link := new Node'(1, null);
   Pet     : Animal'Class := Dog'(Legs => 3);
   Text    : constant String := "</script> ""\${x}""";
   Big     : Long_Long_Integer := 2**62 + 1;
   Counter : aliased Integer := 5;
   Pointer : access Integer := Counter'Access;
   Action  : access function (N : Integer) return Integer := Double'Access;
   Palette : Lists.Vector := [Blue, Red];
begin
   Ring.Next := Ring;
   null; -- here
end Main;`;

const TASKS = `with Ada.Exceptions, Ada.Task_Attributes, Ada.Task_Identification, Ada.Task_Termination;
use Ada.Task_Identification, Ada.Task_Termination;
package Shop is
   package Tickets is new Ada.Task_Attributes (Integer, -1);
   protected Gate is
      entry Pass;
      procedure Open;
      procedure Note (Cause : Cause_Of_Termination; T : Task_Id; X : Ada.Exceptions.Exception_Occurrence);
   private
      Is_Open : Boolean := False;
   end Gate;
end Shop;
package body Shop is
   protected body Gate is
      entry Pass when Is_Open is begin null; end Pass;
      procedure Open is
      begin
         Is_Open := True; -- open
      end Open;
      procedure Note (Cause : Cause_Of_Termination; T : Task_Id; X : Ada.Exceptions.Exception_Occurrence) is null;
   end Gate;
end Shop;
with Ada.Task_Identification, Ada.Task_Termination, Shop;
procedure Main is
   task type Visitor;
   task body Visitor is
   begin
      Shop.Gate.Pass; -- pass
   end Visitor;
   Visitors : array (1 .. 3) of Visitor;
   Me : constant Ada.Task_Identification.Task_Id := Ada.Task_Identification.Current_Task;
begin
   Shop.Tickets.Set_Value (42);
   Ada.Task_Termination.Set_Specific_Handler (Me, Shop.Gate.Note'Access);
   delay 1.0;
   Shop.Gate.Open; -- call
end Main;`;

describe("debugger: inspecting", () => {
  afterEach(endClients);

  it("shows values as Ada", async () => {
    const client = await Client.debug(VALUES, { here: {} });
    const { Many, Ring, ...locals } = await client.values("Locals");
    assert.deepEqual(locals, {
      Disc: "(Round => True, Paint => Green, Radius => 1.5)",
      Grid: "((1, 2), (3, 4))",
      Pet: "Dog'(Legs => 3)",
      Text: '"</script> ""${x}"""',
      Big: "4611686018427387905",
      Counter: "5",
      Pointer: "access 5",
      Action: "Main.Double'Access",
      Palette: "[BLUE, RED]",
    });
    assert.match(Many, /^\(7, 7, .*\.\.\.\)$/);
    assert.match(Ring, /^access \(Item => 1, Next => access/);
    assert.equal((await client.values("Locals", "Ring", "Next", "Next")).Item, "1");
    assert.deepEqual(await client.values("Locals", "Grid", "(Green)"), { "(1)": "3", "(2)": "4" });
    const [{ id }] = await client.frames();
    const { variablesReference, indexedVariables } = (await client.evaluateRequest({ expression: "Many", frameId: id }))
      .body;
    const page = await client.variablesRequest({ variablesReference, filter: "indexed", start: 99_998, count: 10 });
    assert.deepEqual(
      [indexedVariables, page.body.variables.map(({ name }) => name)],
      [100_000, ["(99999)", "(100000)"]],
    );
  });

  it("evaluates Ada expressions, and explains those that fail", async () => {
    const client = await Client.debug(VALUES, { here: {} });
    assert.equal(await client.watch("Double (Grid (Green, 2)) + Pointer.all"), "13");
    assert.equal(await client.watch("disc.paint", "hover"), "Green");
    assert.equal(await client.watch("Text (3 .. 8) & Colour'Last'Image"), '"scriptBLUE"');
    assert.equal(await client.watch("(for all N of Many => N = 7)"), "True");
    await assert.rejects(client.watch("Disc.Side"), /raises CONSTRAINT_ERROR/);
    await assert.rejects(client.watch("Nobody"), /Nobody/);
    await assert.rejects(client.watch("1 +"), /expression/);
  });

  it("completes names, components and attributes in the console", async () => {
    const client = await Client.debug(VALUES, { here: {} });
    const offered = async (text: string, column = text.length + 1) =>
      (await client.send("completions", { text, column })).body.targets;
    const labels = async (text: string) => (await offered(text)).map(({ label }) => label);
    const counter = (await offered("1 + Cou + 2", 8)).find(({ label }) => label === "Counter");
    assert.deepEqual([counter.type, counter.length], ["variable", 3]);
    assert.deepEqual(await labels("Ring.Next."), ["Item", "Next"]);
    assert.ok((await labels("Grid'")).includes("Length"));
    assert.deepEqual(await labels('"Disc.'), []);
  });

  it("sees the objects of a generic instance", async () => {
    const program = `procedure Main is
      generic
         type Item is private;
      procedure Keep (Given : Item);
      procedure Keep (Given : Item) is
      begin
         null; -- keep
      end Keep;
      procedure Keep_Number is new Keep (Integer);
      procedure Keep_Truth is new Keep (Boolean);
    begin
      Keep_Number (3);
      Keep_Truth (True);
    end Main;`;
    const client = await Client.debug(program, { keep: {} });
    assert.equal(await client.watch("Given + 1"), "4");
    await client.after("continue");
    assert.deepEqual(await client.values("Locals"), { Given: "True" });
  });

  it("shows tasks, queues, protected components, attributes and handlers", async () => {
    const client = await Client.debug(TASKS, { call: {} });
    const second = await client.idOf("Visitors(2)");
    assert.ok((await client.threadNames()).includes(`Visitors(2)#${second}: queued on Gate.Pass, 2nd of 3`));
    assert.equal(await client.mark(second), "pass");
    assert.equal(await client.watch("Visitors (1)'Callable and not Visitors (1)'Terminated"), "True");
    assert.equal(await client.watch("Shop.Gate.Pass'Count"), "3");
    assert.equal(await client.watch("Me"), "main_task#1");
    const task = await client.values("Task");
    assert.deepEqual([task["Tickets.Value"], task["specific handler"]], ["42", "Gate.Note'Access"]);

    assert.equal(await client.after("stepIn"), "open");
    assert.equal(await client.watch("Pass'Count"), "3");
    assert.deepEqual(await client.values("Protected object"), {
      Is_Open: "False",
      "entry Pass": "closed (when Is_Open), queue: Visitors(1), Visitors(2), Visitors(3)",
    });
    const [{ holder, components, entries }] = (await client.snapshot()).objects;
    assert.deepEqual([holder, components], [1, [{ name: "Is_Open", value: "False" }]]);
    assert.deepEqual([entries[0].name, entries[0].open, entries[0].queue[1]], ["Pass", false, second]);
  });
});
