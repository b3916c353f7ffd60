// What can come between two things that look like one: an abort, and the cancelling of a timing event.
import assert from "node:assert/strict";
import { bundledSearches } from "./bundled-searches";

const MOST_WORK = 10_000;
const REDUCTIONS = { partialOrder: true, symmetry: true };

async function searched(text: string, timing: "exact" | "late", search: "states" | "schedules") {
  const { buildsOf, byStates, bySchedules } = await bundledSearches();
  const builds = buildsOf(text);
  const { findings, isComplete, caveats } =
    search === "states" ? byStates(builds, timing, MOST_WORK, REDUCTIONS) : bySchedules(builds, timing, MOST_WORK);
  const outcome = findings[0]?.finding.kind ?? (isComplete ? "proved" : "undecided");
  return { outcome, caveats: caveats.join() };
}

function both(name: string, expected: string, text: string, timing: "exact" | "late" = "exact"): void {
  it(name, async () => {
    for (const search of ["states", "schedules"] as const)
      assert.equal((await searched(text, timing, search)).outcome, expected, search);
  });
}

function main(declarations: string, statements: string): string {
  return `procedure Main is X, Y : Boolean := False; ${declarations} begin ${statements} end Main;`;
}

const SERVER = "task S is entry E; end S; task body S is begin select accept E; or terminate; end select; end S;";
const PAIR = "X := True; Y := True;";
const AGREE = "pragma Assert (X = Y);";
const GUARDED = `protected P is procedure Set; end P; protected body P is procedure Set is begin ${PAIR} end Set; end P;`;

function aborting(body: string): string {
  return `declare task T; task body T is begin ${body} end T; begin abort T; end; ${AGREE}`;
}

describe("an abort", () => {
  both("lands between two assignments of a task", "exception", main("", aborting(PAIR)));
  both("lands in a procedure", "exception", main(`procedure Set is begin ${PAIR} end Set;`, aborting("Set;")));
  both(
    "lands in a task that depends on the victim",
    "exception",
    main("", aborting(`declare task U; task body U is begin ${PAIR} end U; begin null; end;`)),
  );
  both("does not land in a protected action", "proved", main(GUARDED, aborting("P.Set;")));
  both("lands in an abortable part", "exception", main(SERVER, `select S.E; then abort ${PAIR} end select; ${AGREE}`));

  const timed = main("", `select delay 1.0; then abort ${PAIR} end select; ${AGREE}`);
  both("by a delay does not land while computing takes no time", "proved", timed);
  both("by a delay lands if the task is late", "exception", timed, "late");

  both(
    "by a delay may come before the abortable part has begun",
    "exception",
    main("", "select delay 1.0; pragma Assert (X); then abort X := True; delay 5.0; end select;"),
    "late",
  );

  it("by a delay never comes early", async () => {
    const check = "pragma Assert (Clock - Start >= Seconds (1));";
    const text = main(
      "Start : constant Time := Clock;",
      `select delay 1.0; ${check} then abort delay 5.0; end select;`,
    );
    const { outcome } = await searched(`with Ada.Real_Time; use Ada.Real_Time; ${text}`, "late", "schedules");
    assert.equal(outcome, "proved");
  });

  it("is not tried all through a long computation, and the report says so", async () => {
    const long = main("N : Natural := 0;", aborting("for I in 1 .. 100 loop N := N + I; end loop;"));
    const { outcome, caveats } = await searched(long, "exact", "schedules");
    assert.equal(outcome, "proved");
    assert.match(caveats, /an abort was tried only at its first/);
  });

  const VICTIMS = "task type T is entry E; end T; task body T is begin accept E; end T; A, B : T;";
  const WITNESS = "task W; task body W is begin pragma Assert (A'Callable or else not B'Callable); end W;";
  both("of two tasks can be seen half done", "exception", main(VICTIMS + WITNESS, "abort A, B;"));
  both(
    "of a server and its caller does not blame the caller",
    "proved",
    main(
      `task S is entry E; end S; task body S is begin delay 9.0; end S;
       task C; task body C is begin S.E; end C;`,
      "delay 1.0; abort S, C;",
    ),
  );

  const counting = (declarations: string, statements: string): string => `with Ada.Finalization;
    ${main(
      `${SERVER} protected P is procedure Add (N : Integer); function Sum return Integer; private S : Integer := 0; end P;
       protected body P is
         procedure Add (N : Integer) is begin S := S + N; end Add;
         function Sum return Integer is (S);
       end P;
       type Guard (N : Integer) is new Ada.Finalization.Limited_Controlled with null record;
       overriding procedure Finalize (G : in out Guard) is begin P.Add (G.N); end Finalize;`,
      `select S.E; then abort declare ${declarations} begin ${statements} end; end select; pragma Assert (P.Sum = 0);`,
    )}`;
  both("lands between a controlled object and the first call", "exception", counting("G : Guard (-1);", "P.Add (1);"));
  both("lands between two controlled objects", "exception", counting("G : Guard (-1); H : Guard (1);", "null;"));

  both(
    "comes after what its task did before",
    "proved",
    `with Ada.Finalization;
    ${main(
      `type Guard is new Ada.Finalization.Limited_Controlled with null record;
       overriding procedure Finalize (G : in out Guard) is begin Y := X; end Finalize;
       task T is entry Never; end T; task body T is G : Guard; begin accept Never; end T;`,
      "X := True; abort T;",
    )}`,
  );

  it("that never comes leaves no timers behind in a loop", async () => {
    const inner = "select delay 1.0; then abort Z := not Z; end select;";
    const text = main(
      "Z : Boolean := False with Atomic;",
      `loop select delay 2.0; then abort ${inner} end select; end loop;`,
    );
    assert.equal((await searched(text, "exact", "states")).outcome, "proved");
  });
});

function withAlarm(fire: string, declarations: string, statements: string): string {
  return `with Ada.Real_Time.Timing_Events; use Ada.Real_Time.Timing_Events;
    package Alarms is
      Event : Timing_Event;
      protected Bell is
        procedure Ring (E : in out Timing_Event); procedure Silence; entry Wait;
      private Rung, Silent : Boolean := False; end Bell;
    end Alarms;
    package body Alarms is
      protected body Bell is
        procedure Ring (E : in out Timing_Event) is begin ${fire} Rung := True; end Ring;
        procedure Silence is Was_Set : Boolean; begin Event.Cancel_Handler (Was_Set); Silent := True; end Silence;
        entry Wait when Rung is begin Rung := False; end Wait;
      end Bell;
    end Alarms;
    with Alarms, Ada.Real_Time; use Alarms, Ada.Real_Time;
    ${main(declarations, statements)}`;
}

describe("a task that waits for an interrupt beside a heartbeat", () => {
  const driver = (statements: string): string => `with Ada.Interrupts.Names;
    package Device is
      protected Port is
        entry Wait; procedure Clear;
        procedure Handle with Attach_Handler => Ada.Interrupts.Names.SIGUSR1;
      private Done : Boolean := False; end Port;
    end Device;
    package body Device is
      protected body Port is
        entry Wait when Done is begin null; end Wait;
        procedure Clear is begin Done := False; end Clear;
        procedure Handle is begin Done := True; end Handle;
      end Port;
    end Device;
    with Device, Ada.Interrupts.Names, Ada.Interrupts.Simulation; use Device, Ada.Interrupts;
    ${main("task H; task body H is begin loop delay 1.0; end loop; end H;", `${statements} Port.Clear; Port.Wait;`)}`;

  it("is deadlocked if it has lost the one that the program generated", async () => {
    const { outcome } = await searched(driver("Simulation.Generate (Names.SIGUSR1);"), "exact", "states");
    assert.equal(outcome, "deadlock");
  });

  it("is idle if only a device could send one, and the report says so", async () => {
    const { outcome, caveats } = await searched(driver(""), "exact", "states");
    assert.equal(outcome, "proved");
    assert.match(caveats, /an interrupt may come/);
  });
});

describe("a conditional call whose barrier counts it", () => {
  const calling = (served: string, refused: string): string =>
    main(
      "protected P is entry E; end P; protected body P is entry E when E'Count > 0 is begin null; end E; end P;",
      `select P.E; ${served} else ${refused} end select;`,
    );
  both("may be served", "exception", calling("raise Program_Error;", "null;"));
  both("may be refused", "exception", calling("null;", "raise Program_Error;"));
});

describe("a loop that only lowers a ceiling", () => {
  both(
    "is not taken to change nothing",
    "exception",
    `pragma Locking_Policy (Ceiling_Locking);
    ${main(
      `protected P with Priority => 52 is procedure Lower; end P;
       protected body P is procedure Lower is begin P'Priority := P'Priority - 1; end Lower; end P;`,
      "loop P.Lower; end loop;",
    )}`,
  );
});

describe("a timing event", () => {
  const SET = "Event.Set_Handler (Seconds (2), Bell.Ring'Access);";
  const TIED = `${SET} delay 2.0; Bell.Silence;`;
  both(
    "that its own object cancels never fires afterwards",
    "proved",
    withAlarm("pragma Assert (not Silent);", "", TIED),
  );
  both("may still fire just before", "exception", withAlarm("pragma Assert (Silent);", "", TIED));

  const waiting = (round: string): string =>
    withAlarm(
      "",
      `task T; task body T is begin loop ${round} end loop; end T;`,
      "delay 1.0; Bell.Silence; loop delay 1.0; end loop;",
    );

  it("that is cancelled deadlocks the loop that set it and waits", async () => {
    assert.equal((await searched(waiting(`${SET} Bell.Wait;`), "exact", "states")).outcome, "deadlock");
  });

  it("that is never set leaves its waiter idle, and the report says so", async () => {
    const { outcome, caveats } = await searched(waiting("Bell.Wait;"), "exact", "states");
    assert.equal(outcome, "proved");
    assert.match(caveats, /can stay at line \d+ for good/);
  });
});
