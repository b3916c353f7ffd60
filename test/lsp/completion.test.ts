import assert from "node:assert/strict";
import * as lsp from "vscode-languageserver/node";
import { SHOP } from "./fixtures";
import { sessionFor } from "./session";

/** The file, and the text before which a line is being typed. */
const PLACES = {
  main: ["shop.adb", "Clerk.Order (1);"],
  accept: ["shop.adb", "requeue Later;"],
  entry: ["shelves.adb", "Item := Value;"],
  top: ["shop.adb", "procedure Shop"],
} as const;

type Place = keyof typeof PLACES;

/** The place, what is typed, and all that is offered; or, with a fourth part, some that are and some that are not. */
const OFFERS: [Place, string, string, string?][] = [
  ["main", "Front.", "Is_Full Put Take"],
  ["main", "Back (1).Ta", "Is_Full Put Take"],
  ["main", "Clerk.", "Later Order"],
  ["main", "Got := Corner.", "X Y all"],
  ["main", "Got := Corner.all.", "X Y"],
  ["main", "Shelves.", "Pause Put Shelf Twice"],
  ["main", "Ada.Task_Identification.", "Current_Task Null_Task_Id Task_Id", "Put_Line"],
  ["main", "Ada.", "Task_Identification Text_IO", "Calendar"],
  ["main", "if Clerk'", "Callable Identity Terminated", "Count First Length Priority"],
  ["main", "for I in Back'", "First Length Range", "Callable Succ"],
  ["main", "Got := Integer'", "First Image Succ Value", "Length Identity Class"],
  ["main", "Got := Clerk.Order'", ""],
  ["accept", "if Order'", "Caller Count"],
  ["accept", "if Later'", "Count"],
  ["entry", "if Take'", "Caller Count"],
  ["entry", "if Put'", "Count"],
  ["entry", "Item := Shelf'", "Priority", "Callable"],
  ["entry", "Item := Shelf.", "Full Retry Value", "Twice"],
  ["entry", "Item := V", "Full Integer Item Twice Value", "Front Nap requeue"],
  ["entry", "r", "Retry requeue", "Front Nap"],
  ["top", "task T", ""],
  ["main", "--  Front.", ""],
  ["main", 'Ada.Text_IO.Put ("Front.', ""],
  ["main", "delay 1.", ""],
  ["top", "with Ada.Task_", "Task_Attributes Task_Termination", "Ada Shelves"],
  ["top", "with ", "Ada Queues System", "Real_Time"],
  ["top", "pragma ", "Detect_Blocking Profile", "Shelves"],
];

/** What is typed in the main procedure, and the active signature, with its active parameter in brackets. */
const SIGNATURES: [string, string | undefined][] = [
  ["Front.Take (", "Take ([Item : out Integer])"],
  ["Shelves.Pause (Shelves.Twice (1), ", "Pause (Times : Positive := 1; [Loudly : Boolean := False])"],
  ["Shelves.Pause (Loudly => ", "Pause (Times : Positive := 1; [Loudly : Boolean := False])"],
  ["Shelves.Pause (1 + (", "Pause ([Times : Positive := 1]; Loudly : Boolean := False)"],
  ["Shelves.Pause (Shelves.Twice (", "Twice ([N : Integer]) return Integer"],
  ["Shelves.Pause (1); ", undefined],
];

describe("completion", () => {
  const session = sessionFor(SHOP);

  async function askAfter<Answer>(place: Place, typed: string, request: string): Promise<Answer> {
    const [file, before] = PLACES[place];
    await session().open(file, SHOP[file].replace(before, `${typed}\n${before}`));
    const answer: Answer = await session().connection.sendRequest(request, session().at(file, `${typed}|\n${before}`));
    await session().close(file);
    return answer;
  }

  for (const [place, typed, offered, withheld] of OFFERS) {
    it(`offers what is legal after ${typed} (${place})`, async () => {
      const items = await askAfter<lsp.CompletionItem[]>(place, typed, lsp.CompletionRequest.method);
      const judged = `${offered} ${withheld}`.split(" ");
      const labels = items
        .map(({ label }) => label)
        .filter((label) => withheld === undefined || judged.includes(label));
      assert.equal(labels.sort().join(" "), offered);
    });
  }

  it("knows what is visible where a file stops short", async () => {
    const whole = SHOP["shelves.adb"];
    const typed = `${whole.slice(0, whole.indexOf("Item := Value;"))}if Full then Shelves.Pause (V`;
    await session().open("shelves.adb", typed);
    const place = session().at("shelves.adb", "Pause (V|");
    const items = await session().connection.sendRequest<lsp.CompletionItem[]>(lsp.CompletionRequest.method, place);
    const help = await session().connection.sendRequest(lsp.SignatureHelpRequest.type, place);
    assert.deepEqual(
      items
        .map(({ label }) => label)
        .filter((label) => /^(Item|Value)$/.test(label))
        .sort(),
      ["Item", "Value"],
    );
    assert.match(help?.signatures[0].label ?? "", /^Pause/);
    await session().close("shelves.adb");
  });

  it("offers the file's other words where a missing unit may declare them", async () => {
    await session().open("untitled:1", "with Gone; use Gone;\nprocedure P is begin Limit; L\nend P;");
    const items = await session().connection.sendRequest<lsp.CompletionItem[]>(
      lsp.CompletionRequest.method,
      session().at("untitled:1", "; L|"),
    );
    assert.ok(items.some(({ label }) => label === "Limit"));
  });

  it("describes each item", async () => {
    const items = await askAfter<lsp.CompletionItem[]>("main", "Shelves.", lsp.CompletionRequest.method);
    const { detail, documentation } = items.find(({ label }) => label === "Pause") ?? {};
    assert.equal(detail, "procedure Pause (Times : Positive := 1; Loudly : Boolean := False)");
    assert.equal((documentation as lsp.MarkupContent).value, "Waits for a moment.");
  });

  for (const [typed, expected] of SIGNATURES) {
    it(`shows the signature after ${typed}`, async () => {
      const help = await askAfter<lsp.SignatureHelp | null>("main", typed, lsp.SignatureHelpRequest.method);
      const { label, parameters } = help?.signatures[help.activeSignature ?? 0] ?? {};
      const [start, end] = (parameters?.[help?.activeParameter ?? 0].label ?? []) as number[];
      assert.equal(label && `${label.slice(0, start)}[${label.slice(start, end)}]${label.slice(end)}`, expected);
    });
  }
});
