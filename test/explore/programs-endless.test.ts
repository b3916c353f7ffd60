// Endless programs, given to the search of states alone: no lucky schedule can make up for a false proof.
import assert from "node:assert/strict";
import { builtins } from "../../runtime/src/library";
import { effectOf, watchedBuiltin } from "../../runtime/src/library/effects";
import { bundledSearches } from "./bundled-searches";

const MOST_STATES = 2000;

/** The kinds of the findings, or else whether the search came to its end. */
async function outcomeOf(declarations: string, round: string): Promise<string> {
  const { buildsOf, byStates } = await bundledSearches();
  const builds = buildsOf(
    `with Ada.Text_IO, Ada.Real_Time, Ada.Synchronous_Task_Control, Ada.Unchecked_Conversion;
     use Ada.Text_IO, Ada.Synchronous_Task_Control;
     procedure Main is ${declarations} begin loop ${round} delay 1.0; end loop; end Main;`,
  );
  const { findings, isComplete } = byStates(builds, "exact", MOST_STATES, { partialOrder: true, symmetry: true });
  return [...new Set(findings.map(({ finding }) => finding.kind))].join() || (isComplete ? "proved" : "undecided");
}

function check(expected: RegExp, cases: Record<string, [declarations: string, round: string]>): void {
  for (const [name, parts] of Object.entries(cases))
    it(name, async () => assert.match(await outcomeOf(...parts), expected));
}

const PRINT = "Put_Line (N'Image);";
const MESSAGE = "type Message is record Kind, Count : Integer := 0; end record; M : Message;";
const HEARTBEAT = "task Heart; task body Heart is begin loop delay 1.0; end loop; end Heart;";
const FLAG = `protected P is entry Take; entry Give (X : Integer); entry Get (X : out Integer); procedure Release;
  private Busy : Boolean := False; Item : Integer := 0; end P;
  protected body P is
    entry Take when not Busy is begin Busy := True; end Take;
    entry Give (X : Integer) when Item = 0 is begin Item := X; end Give;
    entry Get (X : out Integer) when not Busy is begin X := Item; Busy := True; end Get;
    procedure Release is begin Busy := False; end Release;
  end P; ${HEARTBEAT} Never : Boolean := False; V : Integer;`;

describe("a printed value that overflows soon is part of the state", () => {
  check(/^exception$/, {
    "when it doubles": ["N : Integer := 1;", `N := @ * 2; ${PRINT}`],
    "when it is fed back twice": ["A, B, N : Integer := 1;", `N := A + B; A := B; B := N; ${PRINT}`],
    "when its type is narrow": ["N : Short_Short_Integer := 0;", `N := N + 1; ${PRINT}`],
    "when its step is large": ["N : Integer := 0;", `N := N + 100_000_000; ${PRINT}`],
    "when its step is a large variable": ["N : Integer := 0; Step : Integer := 10 ** 8;", `N := N + Step; ${PRINT}`],
    "when it doubles and is rounded": ["N : Float := 1.0;", "N := N * 2.0; Put_Line (Integer'Image (Integer (N)));"],
    "when it is a span that doubles": [
      "use Ada.Real_Time; N : Time_Span := Seconds (1);",
      "N := N * 2; Put_Line (To_Duration (N)'Image);",
    ],
    "when Put takes a narrower subtype": [
      "subtype Digit is Integer range 0 .. 9; package IO is new Integer_IO (Digit); N : Integer := 0;",
      "N := N + 1; IO.Put (N);",
    ],
    "when it starts near the limit": ["N : Integer := Integer'Last - 9;", `N := N + 1; ${PRINT}`],
    "when it is raised to a power": ["N : Integer := 0;", "N := N + 9; Put_Line (Integer'Image (N * N * N * N));"],
  });
});

describe("a counter that is only printed is left out", () => {
  check(/^proved$/, {
    "when it counts by 'Succ": ["N : Natural := 0;", `N := Natural'Succ (N); ${PRINT}`],
    "when it goes through a conditional expression or 'Max": [
      "N : Natural := 0; Up : Boolean := True;",
      `N := Natural'Max (N, (if Up then N + 1 else N)); Up := not Up; ${PRINT}`,
    ],
    "when it is summed": ["N, Sum : Integer := 0;", "N := N + 1; Sum := Sum + 2 * N; Put_Line (Sum'Image);"],
    "when it is a component": [MESSAGE, "M := (1, M.Count + 1); Put_Line (M.Count'Image); pragma Assert (M.Kind = 1);"],
  });
});

describe("a component that may decide something is part of the state", () => {
  const counting = "M.Count := M.Count + 1;";
  check(/^exception$/, {
    "when it is compared": [MESSAGE, `${counting} pragma Assert (M.Count < 9);`],
    "when a predicate reads it": [
      "type Message is record Count : Integer := 0; end record with Dynamic_Predicate => Message.Count < 9; M : Message;",
      "M := (Count => M.Count + 1);",
    ],
    "when its record is compared": [MESSAGE, `${counting} pragma Assert (M /= (0, 9));`],
    "when its record is tested for membership": [MESSAGE, `${counting} pragma Assert (M not in (0, 8) | (0, 9));`],
    "when its record is converted": [
      `${MESSAGE} type Copy is new Message;`,
      `${counting} pragma Assert (Copy (M).Count < 9);`,
    ],
    "when its record is given to the library": [
      `${MESSAGE} function Bits is new Ada.Unchecked_Conversion (Message, Long_Long_Integer);`,
      `${counting} pragma Assert (Bits (M) < 9 * 2 ** 32);`,
    ],
    "when it shares its value with another": [MESSAGE, "M := (others => M.Kind + 1); pragma Assert (M.Kind < 9);"],
  });
});

describe("an endless loop that is blocked for ever beside a heartbeat", () => {
  check(/^deadlock/, {
    "is deadlocked if it waits for a lock": [FLAG, "P.Take; if Never then P.Release; end if;"],
    "is deadlocked if it waits for a lock in a procedure": [
      `${FLAG} procedure Lock is begin P.Take; end Lock; procedure Unlock is begin P.Release; end Unlock;`,
      "Lock; if Never then Unlock; end if;",
    ],
    "is deadlocked if it waits for room": [FLAG, "P.Give (1);"],
    "is deadlocked if it waits for an answer": [
      `${HEARTBEAT} Question, Answer : Suspension_Object;`,
      "Set_True (Question); Suspend_Until_True (Answer);",
    ],
  });
  check(/^proved$/, {
    "is idle if it waits for an event": [FLAG, "P.Take;"],
    "is idle if it waits for an item": [FLAG, "P.Get (V); if Never then P.Release; end if;"],
  });
});

describe("a composite object that another task only passes as a parameter", () => {
  const passing = (declaration: string, call: string): string =>
    `${MESSAGE} ${declaration} task T; task body T is begin ${call} end T;`;
  check(/^data-race$/, {
    "races if the callee writes it": [
      passing("procedure Clear (X : out Message) is begin X.Kind := 0; end Clear;", "Clear (M);"),
      "M.Kind := 1;",
    ],
    "races if it is converted": [
      passing("function Bits is new Ada.Unchecked_Conversion (Message, Long_Long_Integer);", "Put (Bits (M)'Image);"),
      "M.Kind := 1;",
    ],
  });
});

describe("tasks that lower and raise their flags in turn", () => {
  check(/^starvation$/, {
    "give way to each other for ever": [
      `Mine, Yours : Boolean := False with Atomic; task Other;
       task body Other is begin loop
         Yours := True; while Mine loop Yours := False; Yours := True; end loop; Yours := False;
       end loop; end Other;`,
      "Mine := True; while Yours loop Mine := False; Mine := True; end loop; Mine := False;",
    ],
  });
});

describe("tasks that a loop creates anew", () => {
  const scope = (declarations: string): string => `declare ${declarations} begin null; end;`;
  check(/^deadlock$/, {
    "deadlock at an accept statement that nobody can call": [
      HEARTBEAT,
      scope("task W is entry Stop; end W; task body W is begin accept Stop; end W;"),
    ],
  });
  check(/^proved$/, {
    "do not starve by polling once in each round": [
      "",
      scope(`task W; task body W is begin delay 0.1; end W;
             task R; task body R is begin while not W'Terminated loop delay 0.04; end loop; end R;`),
    ],
  });
});

describe("an atomic record that is passed as a variable", () => {
  check(/^exception$/, {
    "is copied back over another task's store": [
      `type Pair is record A, B : Boolean := False; end record with Size => 16, Alignment => 2;
       Status : Pair with Atomic;
       task T is entry Store; end T;
       task body T is begin accept Store do Status := (True, False); end Store; end T;
       procedure Hold (P : in out Pair) is begin T.Store; end Hold;`,
      "Hold (Status); pragma Assert (Status.A);",
    ],
  });
});

describe("a generator that is given one seed twice", () => {
  it("gives the same numbers again", async () => {
    const { buildsOf, bySchedules } = await bundledSearches();
    const text = `with Ada.Numerics.Discrete_Random;
      procedure Main is
        package Coins is new Ada.Numerics.Discrete_Random (Boolean);
        function First return Boolean is G : Coins.Generator; begin Coins.Reset (G, 4); return Coins.Random (G); end;
      begin pragma Assert (First = First); end Main;`;
    assert.deepEqual(bySchedules(buildsOf(text), "exact", 100).findings, []);
  });
});

describe("the effects of built-in bodies", () => {
  it("are declared for each", () => {
    assert.deepEqual(
      [...builtins.keys()].filter((key) => effectOf(key) === undefined),
      [],
    );
  });

  it("prevent a proof where they are not", () => {
    const doubts: string[] = [];
    const table = builtins as Map<string, unknown>;
    table.set("undeclared.body", { run: () => {} });
    try {
      watchedBuiltin("undeclared.body")({ races: {}, approximate: (why: string) => doubts.push(why) } as never);
    } finally {
      table.delete("undeclared.body");
    }
    assert.match(doubts.join(), /undeclared.body does not say/);
  });
});
