// Under exact timing the searches let time pass while tasks are busy. That must not make a task late.
import assert from "node:assert/strict";
import { bundledSearches } from "./bundled-searches";

const REDUCTIONS = { partialOrder: true, symmetry: true };
const SERVER = "task S is entry E; end S; task body S is begin loop accept E; end loop; end S;";
const CALLING = "loop select S.E; or delay 1.0; raise Program_Error; end select; end loop;";
const LOCKING = "loop select L.Seize; L.Release; or delay 1.0; raise Program_Error; end select; end loop;";
const CALLERS = `${SERVER} task T; task body T is begin ${CALLING} end T;`;

function sleeper(statements: string): string {
  return `task H; task body H is begin ${statements} end H;`;
}

async function kindsIn(declarations: string, statements: string, search: "states" | "samples"): Promise<string> {
  const { buildsOf, byStates, bySamples } = await bundledSearches();
  const builds = buildsOf(`procedure Main is ${declarations} begin ${statements} end Main;`);
  const { findings, isComplete } =
    search === "states" ? byStates(builds, "exact", 5000, REDUCTIONS) : bySamples(builds, "exact", 12);
  return findings[0]?.finding.kind ?? (isComplete || search === "samples" ? "none" : "undecided");
}

describe("tasks that are busy under exact timing", () => {
  const COUNTER = `protected P is procedure Add; function Sum return Natural; private N : Natural := 0; end P;
    protected body P is
      procedure Add is begin N := N + 1; end Add;
      function Sum return Natural is (N);
    end P;`;
  const cases: Record<string, [expected: string, declarations: string, statements: string]> = {
    "do not time out a call that is served": ["none", CALLERS, CALLING],
    "do not time it out beside a heartbeat": ["none", CALLERS + sleeper("loop delay 1.0; end loop;"), CALLING],
    "do not time out a call for a lock that is soon free": [
      "none",
      `protected L is entry Seize; procedure Release; private Held : Boolean := False; end L;
       protected body L is
         entry Seize when not Held is begin Held := True; end Seize;
         procedure Release is begin Held := False; end Release;
       end L;
       task T; task body T is begin ${LOCKING} end T; ${sleeper("loop delay 1.0; end loop;")}`,
      LOCKING,
    ],
    "let a delay expire": ["exception", SERVER + sleeper("delay 0.5; raise Constraint_Error;"), "loop S.E; end loop;"],
    "finish a long loop before a delay expires": [
      "none",
      COUNTER + sleeper("while P.Sum < 300 loop P.Add; end loop;"),
      "delay 1.0; pragma Assert (P.Sum = 300);",
    ],
  };
  for (const [name, [expected, ...parts]] of Object.entries(cases)) {
    it(name, async () => {
      for (const search of ["states", "samples"] as const)
        assert.equal(await kindsIn(...parts, search), expected, search);
    });
  }

  it("let a call that nobody serves time out", async () => {
    const deaf = "task D is entry E; end D; task body D is begin loop S.E; end loop; accept E; end D;";
    const call = "select D.E; or delay 1.0; raise Program_Error; end select;";
    assert.equal(await kindsIn(SERVER + deaf, call, "states"), "exception");
  });
});
