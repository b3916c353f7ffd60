import assert from "node:assert/strict";
import { checkFile } from "../../server/src/rules";
import { lineOf } from "../../server/src/syntax/source";
import { diagnose, pathOf, workspaceOf } from "./check";

const COUNTER = {
  "counter.ads": "package Counter is procedure Add; end Counter;",
  "counter.adb": `package body Counter is
    N : Natural := 0;
    procedure Add is begin N := N + 1; end Add;
  end Counter;`,
};

function taskPackage(name: string): Record<string, string> {
  return {
    [`${name}.ads`]: `package ${name} is pragma Elaborate_Body; end ${name};`,
    [`${name}.adb`]: `with Counter;\npackage body ${name} is task Of_${name};
      task body Of_${name} is begin Counter.Add; end Of_${name};\nend ${name};`,
  };
}

function found(files: Record<string, string>, name: string): string[] {
  return checkFile(workspaceOf(files), pathOf(name)).map(({ at, message }) => `${lineOf(at)}: ${message}`);
}

describe("hazards across files", () => {
  it("shows both chains into another package, and follows an edit there", () => {
    const workspace = workspaceOf({
      ...COUNTER,
      "main.adb": `with Counter;\nprocedure Main is task Other;
        task body Other is begin Counter.Add; end Other;\nbegin Counter.Add; end Main;`,
    });
    const [warning, ...others] = checkFile(workspace, pathOf("main.adb"));
    assert.deepEqual([lineOf(warning.at), others], [3, []]);
    assert.deepEqual(warning.notes?.slice(0, 2), [
      "Task Other calls Counter.Add (main.adb:3), which updates N (counter.adb:3)",
      "The main program calls Counter.Add (main.adb:4), which updates N (counter.adb:3)",
    ]);
    workspace.setBuffer(pathOf("counter.adb"), COUNTER["counter.adb"].replace("N := N + 1", "null"));
    assert.deepEqual(checkFile(workspace, pathOf("main.adb")), []);
  });

  it("pairs the tasks of two packages of one program", () => {
    const files = { ...COUNTER, ...taskPackage("a"), ...taskPackage("b") };
    const main = (name: string, units: string) => ({
      [`${name}.adb`]: `with ${units};\nprocedure ${name} is begin null; end;`,
    });
    const race = ["3: task Of_a and task Of_b both write N, and nothing orders them"];
    assert.deepEqual(found(files, "a.adb"), race);
    assert.deepEqual(found({ ...files, ...main("both", "A, B") }, "a.adb"), race);
    assert.deepEqual(found({ ...files, ...main("one", "A"), ...main("other", "B") }, "a.adb"), []);
  });

  it("pairs a main subprogram with the task of a package that it names", () => {
    const files = {
      ...COUNTER,
      ...taskPackage("a"),
      "main.adb": "with A, Counter;\nprocedure Main is begin Counter.Add; end;",
    };
    assert.deepEqual(found(files, "main.adb"), [
      "2: the main program and task Of_a both write N, and nothing orders them",
    ]);
  });

  it("reports the tasks of another package's type where they are declared", () => {
    const files = {
      ...COUNTER,
      "crew.ads": "package Crew is task type Hand; end Crew;",
      "crew.adb": "with Counter; package body Crew is task body Hand is begin Counter.Add; end Hand; end Crew;",
      "main.adb": "with Crew;\nprocedure Main is\n Hands : array (1 .. 2) of Crew.Hand;\nbegin null; end;",
    };
    assert.deepEqual(found(files, "main.adb"), ["3: two tasks of Hands write N, and nothing orders them"]);
    assert.deepEqual(found(files, "crew.adb"), []);
  });

  it("reports a race in a subunit", () => {
    const files = {
      "main.adb": "procedure Main is N : Integer := 0; task T; task body T is separate; begin N := 2; end;",
      "main-t.adb": "separate (Main)\ntask body T is begin N := 1; end T;",
    };
    assert.deepEqual(found(files, "main-t.adb"), [
      "2: task T and the main program both write N, and nothing orders them",
    ]);
  });

  it("does not take a library procedure that a task calls for a main one", () => {
    const files = {
      "locks.ads": "package Locks is protected Low with Priority => 5 is procedure Hold; end Low; end Locks;",
      "step.adb": "pragma Profile (Ravenscar);\nwith Locks;\nprocedure Step is begin Locks.Low.Hold; end;",
    };
    assert.match(found(files, "step.adb").join(), /default priority 48/);
    assert.deepEqual(found({ ...files, "user.adb": "with Step;\nprocedure User is begin Step; end;" }, "step.adb"), []);
  });

  it("groups blocking calls under their distant cause, with the shortest chain", () => {
    const files = {
      "link.ads": "package Link is procedure Send; procedure Resend; end Link;",
      "link.adb": `package body Link is
        procedure Nap is begin delay 1.0; end Nap;
        procedure Send is begin Nap; end Send;
        procedure Resend is begin Send; end Resend;
      end Link;`,
      "log.adb": `with Link; procedure Log is protected Lines is procedure Add; end Lines;
        protected body Lines is procedure Add is begin
          Link.Resend;
          Link.Send;
          Link.Resend;
        end Add; end Lines; begin null; end Log;`,
    };
    const diagnostics = checkFile(workspaceOf(files), pathOf("log.adb"));
    assert.deepEqual(
      diagnostics.map(({ severity }) => severity),
      ["hint", "warning", "hint"],
    );
    assert.match(diagnostics[1].notes?.join() ?? "", /Link.Send calls Link.Nap.*makes lines 3 and 5 block too/);
  });
});

describe("the fix for a task that dies silently", () => {
  for (const handlers of ["", "\n   exception\n      when Tasking_Error => null;"]) {
    it(`adds a handler to a body with ${handlers ? "another" : "none"}`, () => {
      const text = `procedure Main is\n   task T;\n   task body T is\n   begin\n      raise Program_Error;${handlers}\n   end T;\nbegin null; end Main;`;
      const edits = diagnose(text)[0].fixes?.[0].edits ?? [];
      const fixed = edits.reduceRight(
        (all, { at, text: inserted }) => all.slice(0, at.start) + inserted + all.slice(at.end),
        text,
      );
      assert.match(
        fixed,
        /^with Ada.Exceptions;\nwith Ada.Text_IO;\n.*\n {3}exception\n.* {6}when Error : others =>\n/s,
      );
      assert.deepEqual(diagnose(fixed), []);
    });
  }
});
