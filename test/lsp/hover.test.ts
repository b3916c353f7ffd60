import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import * as lsp from "vscode-languageserver/node";
import { SHOP } from "./fixtures";
import { sessionFor, type Session } from "./session";

const TOUR = `pragma Queuing_Policy (Priority_Queuing);
with Ada.Task_Attributes;
with Ada.Task_Identification; use Ada.Task_Identification;
procedure Tour is
   package Score is new Ada.Task_Attributes (Integer, 0);
   package Points renames Score;
   function Me return Task_Id renames Current_Task;

   --  </script> [a link](command:quit) \`\`\` \${x} *stars*
   Constructor : constant String := "\`\`\`";

   task Server with Priority => 10 is
      entry Ping;
   end Server;
   task body Server is
   begin
      select
         accept Ping do
            pragma Assert (Ping'Caller /= Me);
         end Ping;
      or
         terminate;
      end select;
   end Server;
begin
   for Turn in 1 .. 2 loop
      Points.Set_Value (Turn);
   end loop;
   select
      Server.Ping;
   then abort
      Abort_Task (Current_Task);
   end select;
end Tour;
`;

/** The file, the cursor, and what the hover says, in order. */
const HOVERS: [string, string, RegExp][] = [
  [
    "tour.adb",
    "(|Current_Task)",
    /function Current_Task return Task_Id\n```.*Bounded error.*Does not block.*RM-C-7-1\.html#p8.*```ada/s,
  ],
  ["tour.adb", "|Abort_Task", /Raises:\*\* Program_Error.*Blocks:/s],
  ["tour.adb", "Points.|Set_Value", /procedure Set_Value.*Tasking_Error.*RM-C-7-2/s],
  ["tour.adb", "|Points.Set", /package Points renames Score;.*Gives every task/s],
  ["tour.adb", "/= |Me", /function Me return Task_Id renames.*The task that makes this call/s],
  ["tour.adb", "(|Turn)", /Turn : Integer/],
  ["tour.adb", "Ping'|Caller", /E'Caller return.*RM-C-7-1\.html#p14/s],
  ["tour.adb", "with |Priority", /base priority.*RM-D-1/s],
  ["tour.adb", "pragma |Queuing_Policy", /order of each entry queue/],
  ["tour.adb", "(|Priority_Queuing", /order of each entry queue/],
  ["tour.adb", "|terminate", /Lets a server end/],
  ["tour.adb", "|accept", /rendezvous/],
  ["tour.adb", "|select", /Accepts one call/],
  ["tour.adb", "then |abort", /that part is aborted/],
  ["shop.adb", "Clerk'|Identity", /T'Identity return/],
  ["shop.adb", "|requeue", /passes the call/],
  ["shop.adb", "Shelves.|Shelf;", /protected type Shelf.*Is_Full return Boolean;\n```.*Holds one item at a time/s],
  ["shop.adb", "Front.|Take", /entry Take \(Item : out Integer\);.*Barrier.*when Full\n.*May block/s],
  ["shop.adb", "Front.|Put", /Implements:\*\* Queues.Put/],
  ["shop.adb", "Shelves.|Pause", /Waits for a moment.*May block:.*Nap.*delay/s],
  ["shelves.adb", ":= |Twice", /Does not block/],
  ["shelves.adb", "|when Full", /The entry is open while/],
];

const DOCUMENTED_UNITS = /^ada-(task_|real_time|execution_time|dispatching|dynamic_priorities|a?synchronous_).*\.ads$/;

async function hoverText(session: Session, place: lsp.TextDocumentPositionParams): Promise<string> {
  const hover = await session.connection.sendRequest(lsp.HoverRequest.type, place);
  return (hover?.contents as lsp.MarkupContent | undefined)?.value ?? "";
}

describe("hover", () => {
  const session = sessionFor({ ...SHOP, "tour.adb": TOUR }, ["shop.adb", "tour.adb"]);

  for (const [file, cursor, expected] of HOVERS) {
    it(`explains ${cursor}`, async () =>
      assert.match(await hoverText(session(), session().at(file, cursor)), expected));
  }

  it("keeps the user's text as text", async () => {
    const text = await hoverText(session(), session().at("tour.adb", "|Constructor"));
    assert.equal(
      text,
      '````ada\nConstructor : constant String := "```";\n````\n\n\\</script\\> \\[a link\\](command:quit) \\`\\`\\` \\${x} \\*stars\\*',
    );
  });

  it("has a link to the manual and an example for each commented declaration of the tasking packages", async () => {
    const declaration =
      /^ *--.*\n *(?:generic\n)?(?:(?:overriding )?(?:function|procedure|type|subtype|package) (?:\w+\.)*)?(?=["\w])(?!generic|with|use|private)/gm;
    const lacking: string[] = [];
    for (const name of readdirSync("runtime/ada").filter((each) => DOCUMENTED_UNITS.test(each))) {
      const file = `${process.cwd()}/runtime/ada/${name}`;
      const document = session().document(file);
      for (const match of readFileSync(file, "utf8")
        .split(/^private$/m)[0]
        .matchAll(declaration)) {
        const position = document.positionAt(match.index + match[0].length);
        const text = await hoverText(session(), { textDocument: { uri: document.uri }, position });
        if (!/\[RM .*```ada/s.test(text) || text.includes("Intrinsic")) lacking.push(`${name}:${position.line + 1}`);
      }
    }
    assert.deepEqual(lacking, []);
  });
});

describe("hover on what tasks share", () => {
  const files = {
    "tally.ads": `package Tally is
      procedure Note;
      function Count return Natural;
      protected Bell is entry Wait; procedure Ring; private Rung : Boolean := False; end Bell;
      task Left;
    end Tally;`,
    "tally.adb": `package body Tally is
      Total, Rings : Natural := 0;
      procedure Note is Step : Natural := 1; begin Step := 2; Total := Total + Step; end Note;
      function Count return Natural is (Total);
      protected body Bell is
        entry Wait when Rung is begin null; end Wait;
        procedure Ring is begin Rung := True; Rings := 1; end Ring;
      end Bell;
      task body Left is begin Note; Bell.Ring; end Left;
    end Tally;`,
    "main.adb": "with Tally;\nprocedure Main is N : Natural; begin Tally.Bell.Wait; N := Tally.Count; end Main;",
  };
  const session = sessionFor(files, ["tally.ads", "tally.adb"]);
  const textAt = (file: string, cursor: string): Promise<string> => hoverText(session(), session().at(file, cursor));

  it("lists the tasks that write and read a variable, and says that the package is not task-safe", async () => {
    const text = await textAt("tally.adb", "|Total, Rings");
    assert.match(text, /Written by:\*\*\n- task Left, in Note \(tally.adb:3\)\n- any caller of Note \(tally.adb:3\)/);
    assert.match(text, /Read by:.*any caller of Count.*the main program, in Count \(tally.adb:4\)/s);
    assert.match(text, /Not task-safe:\*\* two tasks that call Note at once/);
  });

  it("names the lock that a writer holds", async () => {
    const text = await textAt("tally.adb", "|Rings :");
    assert.match(text, /task Left, inside Bell/);
    assert.doesNotMatch(text, /task-safe/);
  });

  it("lists the callers of a protected object, and of one entry", async () => {
    assert.match(await textAt("tally.ads", "protected |Bell"), /Called by:.*task Left: Ring.*the main program: Wait/s);
    assert.match(await textAt("tally.ads", "entry |Wait"), /Called by:\*\*\n- the main program \(main.adb:2\)$/);
  });

  it("says nothing of a variable that one call has to itself", async () =>
    assert.doesNotMatch(await textAt("tally.adb", "|Step :"), /by:/));
});

describe("hover beside AdaCore's server", () => {
  const session = sessionFor(SHOP, ["shop.adb"], { generalFeatures: "off" });
  const textAt = (cursor: string): Promise<string> => hoverText(session(), session().at("shop.adb", cursor));

  it("tells only what concerns tasking", async () => {
    assert.equal(await textAt("(|Got)"), "");
    assert.match(await textAt("Shelves.|Pause"), /^\*\*May block/);
    assert.match(await textAt(".|Image ("), /function Image.*RM-C-7-1/s);
  });
});
