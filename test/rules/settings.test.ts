import assert from "node:assert/strict";
import { toSarif } from "../../server/src/cli/sarif";
import { errorsIn, ignoreComment, type CheckSettings } from "../../server/src/rules";
import { diagnose, pathOf, workspaceOf } from "./check";

const PROGRAM = `procedure Main is
   protected Lock is procedure Hold; end Lock;
   protected body Lock is
      procedure Hold is
      begin -- above
         delay 1.0; -- beside
      end Hold;
   end Lock;
   N, N : Integer; -- twice
begin null; end Main;`;

function grades(text: string, settings?: CheckSettings): string[] {
  return diagnose(text, settings).map(({ severity, code }) => `${severity} ${code}`);
}

describe("settings", () => {
  const silence = ignoreComment("potentially-blocking");

  it("regrades a code and turns one off", () => {
    const severities = new Map([
      ["potentially-blocking", "error"],
      ["duplicate-declaration", "off"],
    ] as const);
    assert.deepEqual(grades(PROGRAM, { severities }), ["error potentially-blocking"]);
  });

  it("leaves everyday errors to another tool", () => {
    assert.deepEqual(grades(PROGRAM, { everydayErrors: false }), ["warning potentially-blocking"]);
  });

  it("silences a line by a comment beside it or alone above it", () => {
    assert.deepEqual(grades(PROGRAM.replace("-- beside", silence)), ["error duplicate-declaration"]);
    assert.deepEqual(grades(PROGRAM.replace("-- above", `\n${silence}`)), ["error duplicate-declaration"]);
    assert.equal(grades(PROGRAM.replace("-- above", silence)).length, 2);
  });

  it("does not let a comment make an illegal program runnable", () => {
    const workspace = workspaceOf({ "main.adb": PROGRAM.replace("-- twice", ignoreComment("duplicate-declaration")) });
    assert.deepEqual(
      errorsIn(workspace, pathOf("main.adb")).map(({ code }) => code),
      ["duplicate-declaration"],
    );
  });
});

describe("SARIF", () => {
  it("names the rule, the level and the place relative to the root", () => {
    const extent = { file: pathOf("my dir/log.adb"), line: 3, column: 4, endLine: 3, endColumn: 9 };
    const diagnostic = {
      ...extent,
      severity: "information",
      code: "blocking-io",
      message: "m",
      notes: ["n"],
      related: [],
      excerpt: "",
    } as const;
    const [run] = JSON.parse(JSON.stringify(toSarif([diagnostic], { version: "1.0.0", root: pathOf("") }))).runs;
    const [{ ruleIndex, level, message, locations }] = run.results;
    assert.deepEqual([run.tool.driver.rules[ruleIndex].id, level, message.text], ["blocking-io", "note", "m\nn"]);
    assert.deepEqual(locations[0].physicalLocation, {
      artifactLocation: { uri: "my%20dir/log.adb", uriBaseId: "SRCROOT" },
      region: { startLine: 3, startColumn: 4, endLine: 3, endColumn: 9 },
    });
  });
});
